"""Checks on what a user gives, for every layer."""
