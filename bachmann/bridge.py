"""One bridge, from its plan to its reinforcement."""

from bachmann.mechanics.bridge import *  # noqa: F403
from bachmann.mechanics.bridge import __all__ as __all__
