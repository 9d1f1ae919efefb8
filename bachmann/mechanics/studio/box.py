"""The room that a box section gives its tendons."""

from dataclasses import dataclass

import numpy as np

from bachmann.mechanics.checks import Array, InputError, positive
from bachmann.mechanics.girder import Girder
from bachmann.mechanics.girder.limits import metres, store

MIN_SIZE = 1e-3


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


def plan_curvature(girder: Girder, box: Box, knots: Array) -> Array:
    """The size of the inner web's curvature in plan between each two knots, in 1/m."""
    axis = np.abs(girder.curvature((knots[:-1] + knots[1:]) / 2))
    return axis / (1 - axis * box.a)


def spare_curvature(girder: Girder, box: Box, knots: Array, least_radius: float) -> Array:
    """The curvature in elevation that, with the web's own in plan, makes the least radius."""
    return np.sqrt(least_radius**-2 - plan_curvature(girder, box, knots) ** 2)


def check_plan_radius(girder: Girder, box: Box, least_radius: float) -> None:
    for number, span in enumerate(girder.spans, 1):
        if span.radius is not None and abs(span.radius) - box.a <= least_radius:
            raise InputError(
                f"The least radius of {least_radius:g} m stops the design: the inner web of span "
                f"{number} has a radius of only {abs(span.radius) - box.a:g} m in plan. "
                "Ease the curve, narrow the box or allow a smaller radius"
            )
