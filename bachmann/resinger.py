"""Resinger's f1 to f4 for skew bridges."""

from bachmann.mechanics.resinger import *  # noqa: F403
from bachmann.mechanics.resinger import __all__ as __all__
