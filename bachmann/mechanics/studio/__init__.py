"""The design studio: tendons by the general rule of Bachmann 1.3.2, and moving loads."""

from bachmann.mechanics.studio.box import Box
from bachmann.mechanics.studio.influence import InfluenceLine, influence_line
from bachmann.mechanics.studio.moving_loads import Envelope, Placement, envelope
from bachmann.mechanics.studio.outcome import Design
from bachmann.mechanics.studio.rule import design

__all__ = [
    "Box",
    "Design",
    "Envelope",
    "InfluenceLine",
    "Placement",
    "design",
    "envelope",
    "influence_line",
]
