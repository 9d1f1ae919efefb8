"""A box-girder bridge from its plan to its reinforcement. For teaching: it is no code check.

Units are kN and m, so stresses are in kN/m²: write `35 * MPa`.
"""

from bachmann.mechanics.bridge.assumptions import Code, Materials, Traffic
from bachmann.mechanics.bridge.description import Bridge
from bachmann.mechanics.bridge.examples import answers, example, own
from bachmann.mechanics.bridge.prestressed import Prestressed
from bachmann.mechanics.concrete import MPa, mm

__all__ = [
    "Bridge",
    "Code",
    "MPa",
    "Materials",
    "Prestressed",
    "Traffic",
    "answers",
    "example",
    "mm",
    "own",
]
