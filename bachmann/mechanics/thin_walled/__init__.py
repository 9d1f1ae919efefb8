"""Thin-walled sections: their constants, their shear flow, and the frame action of a slice.

Points are (y, z) in m, y to the left and z up for someone who looks along +s. Forces are in kN.
"""

from bachmann.mechanics.thin_walled.distribution import Distribution
from bachmann.mechanics.thin_walled.loads import (
    Bending,
    LineLoad,
    SelfWeight,
    TendonForce,
    WallLoad,
)
from bachmann.mechanics.thin_walled.section import Section
from bachmann.mechanics.thin_walled.shapes import (
    box,
    i_section,
    rectangle,
    ribbed_deck,
    round_box,
)
from bachmann.mechanics.thin_walled.slices import Slice, solve_slice
from bachmann.mechanics.thin_walled.walls import Wall

__all__ = [
    "Bending",
    "Distribution",
    "LineLoad",
    "Section",
    "SelfWeight",
    "Slice",
    "TendonForce",
    "Wall",
    "WallLoad",
    "box",
    "i_section",
    "rectangle",
    "ribbed_deck",
    "round_box",
    "solve_slice",
]
