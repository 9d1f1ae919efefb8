"""Tendon design, influence lines and envelopes."""

from bachmann.mechanics.studio import *  # noqa: F403
from bachmann.mechanics.studio import __all__ as __all__
