"""Concrete sections with bars and bonded tendons, under an axial force and two moments.

Units are kN and m, so stresses are in kN/m²: write `30 * MPa` and `150 * mm**2`.
"""

from bachmann.mechanics.concrete.laws import Law
from bachmann.mechanics.concrete.parts import Bar, Polygon
from bachmann.mechanics.concrete.results import Curve, ResistanceError, State
from bachmann.mechanics.concrete.section import Section
from bachmann.mechanics.concrete.units import GPa, MPa, mm

__all__ = [
    "Bar",
    "Curve",
    "GPa",
    "Law",
    "MPa",
    "Polygon",
    "ResistanceError",
    "Section",
    "State",
    "mm",
]
