"""What a section is made of: polygons of concrete, and bars or tendons. y is left, z is up."""

from collections.abc import Iterator, Sequence
from dataclasses import KW_ONLY, dataclass, field
from functools import reduce
from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray

from bachmann.inputs.checks import (
    Array,
    InputError,
    not_negative,
    number,
    numbers,
    positive,
    store,
    warn,
)
from bachmann.inputs.keywords import names_its_keywords
from bachmann.mechanics.concrete import units
from bachmann.mechanics.concrete.laws import Law

MAX_CORNERS = 400
LARGEST_SIZE = 60.0
LARGEST_AREA = 150.0
_ON_THE_EDGE = 1e-9  # m


@names_its_keywords
@dataclass(frozen=True, eq=False)
class Polygon:
    """One material inside the corners (y, z), in m and in either order, less any holes."""

    corners: Any
    law: Law
    _: KW_ONLY
    holes: Any = ()
    _edges: Array = field(init=False, repr=False)
    _shape: shapely.Geometry = field(init=False, repr=False)

    def __post_init__(self) -> None:
        _check_law(self.law)
        corners = _ring(self.corners, "corners")
        if not isinstance(self.holes, list | tuple | np.ndarray):
            raise InputError("holes must be a list, with one list of corners for each hole")
        holes = tuple(_ring(hole, "each hole in the list of holes") for hole in self.holes)
        edges = np.concatenate([ring_edges(corners), *(ring_edges(h, hole=True) for h in holes)])
        check_corner_count(len(edges))
        # Rings may touch. Where they cross, the area that they cover differs from the signed one.
        rings = shapely.make_valid([shapely.Polygon(ring) for ring in (corners, *holes)])
        shape = reduce(shapely.difference, rings)
        if abs(shape.area - _signed_area(edges)) > _ON_THE_EDGE * shape.length:
            raise InputError(
                "the polygon crosses itself, or a hole is not inside it: "
                "list the corners in order round the outline"
            )
        if shape.area < 1e-6:
            raise InputError("the polygon has an area below 1 mm²: check its corners, in m")
        if shape.area > LARGEST_AREA:
            raise InputError(
                f"the polygon has {shape.area:g} m², over {LARGEST_AREA:g} m²: "
                "lengths are in m, not cm or mm"
            )
        store(self, corners=corners, holes=holes, _edges=edges, _shape=shape)

    @classmethod
    def rectangle(cls, width: float, height: float, law: Law) -> "Polygon":
        """A rectangle with its centre at y = z = 0 and its sizes in m."""
        y, z = positive(width, "width") / 2, positive(height, "height") / 2
        return cls([(-y, -z), (y, -z), (y, z), (-y, z)], law)


@names_its_keywords
@dataclass(frozen=True)
class Bar:
    """A bonded bar or tendon of `area` m² at the point (y, z) in m.

    A tendon has either a `prestrain`, the Δε of Vorspannung (7.14) by which its strain exceeds
    that of the concrete beside it, or the `force` in kN that it holds when it is grouted.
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
        store(self, area=positive(self.area, "area"), y=number(self.y, "y"), z=number(self.z, "z"))
        store(self, prestrain=number(self.prestrain, "prestrain"))
        if not 1e-7 <= self.area <= 1:
            raise InputError(f"area is {self.area:g} m²: write for example 150 * mm**2")
        low, high = np.clip(self.law.limits, -units.LARGEST_STRAIN, units.LARGEST_STRAIN)
        if not low < self.prestrain < high:
            raise InputError(
                f"prestrain is {self.prestrain:g}, past the bar's limit: {units.STRAIN_HINT}"
            )
        if self.force is not None:
            store(self, force=not_negative(self.force, "force"))
            if self.prestrain:
                raise InputError("the tendon has a force and a prestrain: give one of them")
            if 0 < (stress := self.force / self.area / units.MPa) < 2:
                warn(
                    f"force = {self.force:g} kN stresses the tendon to only {stress:.2g} MPa: "
                    "if that is in MN, give it in kN"
                )


def ring_edges(corners: Array, *, hole: bool = False) -> Array:
    """A ring as (edge, start or end, y or z): anticlockwise in (y, z), or clockwise for a hole."""
    edges = np.stack([corners, np.roll(corners, -1, axis=0)], axis=1)
    return edges[:, ::-1] if (_signed_area(edges) < 0) != hole else edges


def _signed_area(edges: Array) -> float:
    (y0, z0), (y1, z1) = (edges - edges[0, 0]).transpose(1, 2, 0)
    return float((y0 * z1 - y1 * z0).sum() / 2)


def joined(polygons: Sequence[Polygon]) -> shapely.Geometry:
    """All the concrete of polygons that may touch but not overlap."""
    whole = shapely.GeometryCollection([polygon._shape for polygon in polygons])
    overlap = whole.area - shapely.union_all(whole).area if len(polygons) > 1 else 0.0
    if overlap > _ON_THE_EDGE * whole.length:
        raise InputError("two polygons overlap: let them touch, or cut a hole into one")
    return whole


def covers(shapes: Sequence[shapely.Geometry], points: Array) -> NDArray[np.bool_]:
    """For each shape and each point (y, z), whether it lies inside or on the edge."""
    return shapely.dwithin(np.reshape(shapes, (-1, 1)), shapely.points(points), _ON_THE_EDGE)


def hosts(polygons: Sequence[Polygon], points: Array, name: str) -> NDArray[np.intp]:
    """The index of the polygon in which each point lies."""
    inside = covers([polygon._shape for polygon in polygons], points)
    if len(strays := points[~inside.any(axis=0)]):
        (y, z), corners = strays[0], np.concatenate([polygon.corners for polygon in polygons])
        low, high = corners.min(axis=0), corners.max(axis=0)
        cure = "lengths are in m, and z points up"
        if (low <= (y, z)).all() and (high >= (y, z)).all():
            cure = "it is in a hole or beside a web, so check y too, which is 0 if left out"
        raise InputError(
            f"{name} at y = {y:g}, z = {z:g} lies outside the concrete, whose y runs from "
            f"{low[0]:g} to {high[0]:g} and z from {low[1]:g} to {high[1]:g}: {cure}"
        )
    return inside.argmax(axis=0)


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
