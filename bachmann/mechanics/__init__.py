"""Girders, tendons and sections in numbers: numpy and scipy alone."""
