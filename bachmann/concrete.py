"""Concrete sections from prestress to failure."""

from bachmann.mechanics.concrete import *  # noqa: F403
from bachmann.mechanics.concrete import __all__ as __all__
