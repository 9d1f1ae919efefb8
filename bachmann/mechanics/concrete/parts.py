"""What a section is made of: polygons of concrete, and bars or tendons. y is left, z is up."""

import warnings
from collections.abc import Iterator
from dataclasses import KW_ONLY, dataclass, field
from typing import Any

import numpy as np

from bachmann.inputs.checks import Array, InputError, not_negative, number, numbers, positive
from bachmann.inputs.keywords import names_its_keywords
from bachmann.mechanics.concrete import geometry, units
from bachmann.mechanics.concrete.laws import Law

MAX_CORNERS = 400
LARGEST_SIZE = 60.0
LARGEST_AREA = 150.0


@names_its_keywords
@dataclass(frozen=True, eq=False)
class Polygon:
    """One material inside the corners (y, z), in m and in either order, less any holes."""

    corners: Any
    law: Law
    _: KW_ONLY
    holes: Any = ()
    _edges: Array = field(init=False, repr=False)

    def __post_init__(self) -> None:
        _check_law(self.law)
        corners = _ring(self.corners, "corners")
        if not isinstance(self.holes, list | tuple | np.ndarray):
            raise InputError("holes must be a list, with one list of corners for each hole")
        holes = tuple(_ring(hole, "each hole in the list of holes") for hole in self.holes)
        rings = [geometry.ring_edges(hole, hole=True) for hole in holes]
        edges = np.concatenate([geometry.ring_edges(corners), *rings])
        check_corner_count(len(edges))
        if not geometry.covers_once(edges):
            raise InputError(
                "the polygon crosses itself, or a hole is not inside it: "
                "list the corners in order round the outline"
            )
        if geometry.area(edges) < 1e-6:
            raise InputError("the polygon has an area below 1 mm²: check its corners, in m")
        if geometry.area(edges) > LARGEST_AREA:
            raise InputError(
                f"the polygon has {geometry.area(edges):g} m², over {LARGEST_AREA:g} m²: "
                "lengths are in m, not cm or mm"
            )
        for name, value in (("corners", corners), ("holes", holes), ("_edges", edges)):
            object.__setattr__(self, name, value)

    @classmethod
    def rectangle(cls, width: float, height: float, law: Law) -> "Polygon":
        """A rectangle with its centre at y = z = 0."""
        y, z = positive(width, "width") / 2, positive(height, "height") / 2
        return cls([(-y, -z), (y, -z), (y, z), (-y, z)], law)


@names_its_keywords
@dataclass(frozen=True)
class Bar:
    """A bonded bar or tendon of `area` m² at the point (y, z).

    A tendon has either a `prestrain`, the Δε of (7.14) by which its strain exceeds that of the
    concrete beside it, or the `force` in kN that it holds when it is grouted.
    """

    area: float
    law: Law
    _: KW_ONLY
    z: float
    y: float = 0.0
    prestrain: float = 0.0
    force: float | None = None

    def __post_init__(self) -> None:
        _check_law(self.law)
        object.__setattr__(self, "area", positive(self.area, "area"))
        for name in ("y", "z", "prestrain"):
            object.__setattr__(self, name, number(getattr(self, name), name))
        if not 1e-7 <= self.area <= 1:
            raise InputError(f"area is {self.area:g} m²: write for example 150 * mm**2")
        low, high = np.clip(self.law.limits, -units.LARGEST_STRAIN, units.LARGEST_STRAIN)
        if not low < self.prestrain < high:
            raise InputError(
                f"prestrain is {self.prestrain:g}, past the bar's limit: {units.STRAIN_HINT}"
            )
        if self.force is not None:
            object.__setattr__(self, "force", not_negative(self.force, "force"))
            if self.prestrain:
                raise InputError("the tendon has a force and a prestrain: give one of them")
            if 0 < (stress := self.force / self.area / units.MPa) < 2:
                warnings.warn(
                    f"force = {self.force:g} kN stresses the tendon to only {stress:.2g} MPa: "
                    "if that is in MN, give it in kN",
                    stacklevel=4,
                )


def check_corner_count(count: int) -> None:
    if count > MAX_CORNERS:
        raise InputError(f"{count} corners are too many: a section may have {MAX_CORNERS}")


def _check_law(law: Any) -> None:
    if not isinstance(law, Law):
        raise InputError(
            f"law is {law!r:.40}: give a Law, such as Law.concrete(30 * MPa) or "
            "Law.from_function(stress, strains)"
        )


def _ring(given: Any, name: str) -> Array:
    corners = numbers(list(given) if isinstance(given, Iterator) else given, name).copy()
    if corners.ndim != 2 or corners.shape[1] != 2 or len(corners) < 3:
        raise InputError(f"{name} must be three or more points (y, z)")
    size = np.ptp(corners, axis=0).max()
    if size > LARGEST_SIZE:
        raise InputError(
            f"the polygon is {size:g} m across, over {LARGEST_SIZE:g} m: "
            "lengths are in m, so write for example 200 * mm"
        )
    corners.flags.writeable = False
    return corners
