"""Slabs: moment fields for lower bounds, and yield-line mechanisms for upper bounds."""

from bachmann.mechanics.slabs import Resistance
from bachmann.mechanics.yield_lines import Mechanism
from bachmann.symbolic.slabs import FieldCheck, Line, MomentField, Region, check_field, x, y

__all__ = [
    "FieldCheck",
    "Line",
    "Mechanism",
    "MomentField",
    "Region",
    "Resistance",
    "check_field",
    "x",
    "y",
]
