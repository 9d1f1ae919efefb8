"""One module per notebook: its exercises, kept here so that no cell shows an answer."""

from bachmann.exercises._overview import progress

__all__ = ["progress"]
