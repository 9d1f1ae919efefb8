"""The room that a box section gives its tendons."""

import math
from dataclasses import dataclass

import numpy as np

from bachmann.inputs.checks import Array, InputError, positive, store
from bachmann.mechanics.girder import Girder
from bachmann.mechanics.girder.limits import metres

MIN_SIZE = 1e-3
# A tendon that runs aslant across a curve bends up to this many times as much as the curve.
_ASLANT = 1.09
_JACKING_STRESS = 1.3e6  # kN/m², 0.7 f_pk of strands with 1860 N/mm²


@dataclass(frozen=True)
class Box:
    """Webs at y = ±a, in which a tendon can rise b above the centroid and sink c below it, in m."""

    a: float
    b: float
    c: float

    def __post_init__(self) -> None:
        for name in "abc":
            size = metres(positive(getattr(self, name), f"The box's {name}"), f"The box's {name}")
            if size < MIN_SIZE:
                raise InputError(f"The box's {name} is {size:g} m: give at least {MIN_SIZE:g} m")
            store(self, **{name: size})


def anchor_margin(force: float) -> float:
    """How much farther from an edge, in m, the anchors of `force` kN must stay than their duct.

    Anchors need a square of side 8 √A_p (Vorspannung 7.11), however many cables share the steel.
    A duct is 2 √A_p wide (7.12), and its strands lie 0.3 √A_p off its centre (7.13).
    """
    return (8 / 2 - 2 / 2 - 0.3) * math.sqrt(force / _JACKING_STRESS)


def inner_web(girder: Girder, box: Box, knots: Array) -> tuple[Array, Array]:
    """Between each two knots, the inner web's curvature in plan and its length per metre of s."""
    axis = np.abs(girder.curvature((knots[:-1] + knots[1:]) / 2))
    return axis / (1 - axis * box.a), 1 - axis * box.a


def spare_curvature(girder: Girder, box: Box, knots: Array, least_radius: float) -> Array:
    """The d²e_z/ds² that, with the inner web's own curvature in plan, makes the least radius."""
    in_plan, length = inner_web(girder, box, knots)
    return np.sqrt(least_radius**-2 - in_plan**2) * length**2


def spare_in_plan(girder: Girder, box: Box, knots: Array, least_radius: float) -> Array:
    """The same for d²e_y/ds² in a flange, where the two curvatures simply add."""
    in_plan, length = inner_web(girder, box, knots)
    return (1 / least_radius - _ASLANT * in_plan) * length**2


def check_plan_radius(girder: Girder, box: Box, least_radius: float) -> None:
    for number, span in enumerate(girder.spans, 1):
        if span.radius is not None and abs(span.radius) - box.a <= _ASLANT * least_radius:
            raise InputError(
                f"The least radius of {least_radius:g} m stops the design: the inner web of span "
                f"{number} has a radius of only {abs(span.radius) - box.a:g} m in plan. "
                "Ease the curve, narrow the box or allow a smaller radius"
            )
