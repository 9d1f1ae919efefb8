"""The ten practical examples of Bachmann 1.3.4, and their tendons by the lecture's hand rule."""

from bachmann.mechanics.practical_examples.data import EXAMPLES
from bachmann.mechanics.practical_examples.rebuilt import printed_tendons
from bachmann.mechanics.practical_examples.rule import hand_rule

__all__ = ["EXAMPLES", "hand_rule", "printed_tendons"]
