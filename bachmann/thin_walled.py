"""Thin-walled sections and their slices."""

from bachmann.mechanics.thin_walled import *  # noqa: F403
from bachmann.mechanics.thin_walled import __all__ as __all__
