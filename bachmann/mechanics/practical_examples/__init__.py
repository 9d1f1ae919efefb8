"""The ten practical examples of Bachmann 1.3.4, and their tendons by the lecture's hand rule."""

from bachmann.mechanics.practical_examples.data import EXAMPLES
from bachmann.mechanics.practical_examples.example import Example, Printed
from bachmann.mechanics.practical_examples.rule import Design, hand_rule

__all__ = ["EXAMPLES", "Design", "Example", "Printed", "hand_rule"]
