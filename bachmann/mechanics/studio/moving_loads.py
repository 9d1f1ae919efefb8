"""The envelope of traffic that travels along the girder, and where it stands for each extreme."""

from dataclasses import dataclass, field
from itertools import pairwise
from numbers import Integral
from typing import Any, NamedTuple

import numpy as np

from bachmann.inputs.checks import Array, InputError, index, numbers
from bachmann.mechanics.girder import Clamp, Girder, PointLoad, Result, UniformLoad
from bachmann.mechanics.girder.limits import (
    USUAL_LINE_LOAD,
    USUAL_POINT_LOAD,
    magnitude,
    metres,
    offset,
)
from bachmann.mechanics.girder.piecewise import Piecewise, nodes_of, with_edges
from bachmann.mechanics.studio.influence import (
    REACTIONS,
    SECTION_FORCES,
    InfluenceLine,
    check_quantity,
    hair,
    influence_line,
)

MAX_AXLES = 50
# Each section costs one solution of the whole girder, so the limit is on sections times spans.
MAX_WORK = 200_000
# A peak between the stations is looked for around this many of their best.
_HUMPS = 6


class _Place(NamedTuple):
    """A section, or a support, or one of its bearings."""

    s: float
    side: str = "right"
    support: int | None = None
    bearing: int | None = None


@dataclass(frozen=True)
class Placement:
    """The traffic that gives an extreme `value` at the section (s, side), or at a `support`.

    `axles` holds the s of each axle, which may be off the girder, and is empty if the vehicle
    would only relieve. `lanes` are the stretches (start, end) under the lane load. `result` is
    the girder under these `loads`: result.Q(s, side) is the shear that goes with the extreme.
    """

    value: float
    s: float
    side: str
    support: int | None
    bearing: int | None
    axles: tuple[float, ...]
    lanes: tuple[tuple[float, float], ...]
    loads: tuple[PointLoad | UniformLoad, ...] = field(repr=False)
    result: Result = field(repr=False)


@dataclass(frozen=True, eq=False)
class _Traffic:
    """A vehicle and a lane load on a girder, and the quantity that is watched."""

    girder: Girder
    quantity: str
    axles: Array
    offsets: Array
    p: float
    eccentricity: float

    def places(self, parts: int) -> list[_Place]:
        joints = self.girder.support_positions
        if self.quantity in SECTION_FORCES:
            return [
                _Place(s, "left" if s == end else "right")
                for start, end in pairwise(joints)
                for s in np.linspace(start, end, parts + 1).tolist()
            ]
        if self.quantity in REACTIONS:
            return [_Place(s, support=support) for support, s in enumerate(joints)]
        places = [
            _Place(joints[number], support=number, bearing=bearing)
            for number, support in enumerate(self.girder.supports)
            if not isinstance(support, Clamp)
            for bearing in range(len(support._shares()))
        ]
        if not places:
            raise InputError('A Clamp has no single bearings: ask for "force" or "torque"')
        return places

    def line(self, place: _Place) -> InfluenceLine:
        at = place.s if place.support is None else None
        where: dict[str, Any] = {"support": place.support, "bearing": place.bearing}
        return influence_line(
            self.girder, self.quantity, at, eccentricity=self.eccentricity, side=place.side, **where
        )

    def extreme(self, line: InfluenceLine, sign: int) -> tuple[float, Array]:
        """The greatest value (sign 1) or the least (-1), and where the axles then stand."""
        best, positions = 0.0, np.zeros(0)
        directions = (1, -1) if len(self.axles) > 1 else (1,)
        for direction in directions if self.axles.any() else ():
            ahead = direction * self.offsets
            effect = _summed(line._curve, sign * self.axles, ahead)
            places, values = effect.peaks()
            if values[cell := values.argmax()] > best:
                # Just inside its cell, an axle is on the right side of a jump in the line.
                start, end = effect.edges[cell : cell + 2]
                inset = min(16 * hair(self.girder), (end - start) / 2)
                best, positions = (
                    values[cell],
                    places[cell].clip(start + inset, end - inset) + ahead,
                )
        lane = max(sign * self.p * area for area in line.areas) if self.p else 0.0
        return sign * float(best + lane) + 0.0, positions

    def placement(self, place: _Place, sign: int) -> Placement:
        line, e = self.line(place), self.eccentricity
        value, positions = self.extreme(line, sign)
        positions[np.abs(positions - place.s) < hair(self.girder)] = place.s
        lanes = line._stretches(sign * self.p)
        loads: list[PointLoad | UniformLoad] = [
            PointLoad(P, s, eccentricity=e)
            for P, s in zip(self.axles, positions, strict=False)
            if 0 <= s <= self.girder.length
        ]
        loads += [UniformLoad(self.p, eccentricity=e, start=a, end=b) for a, b in lanes]
        axles = tuple((positions.round(6) + 0.0).tolist())
        return Placement(value, *place, axles, lanes, tuple(loads), self.girder.solve(loads))

    def worst_place(self, sign: int) -> _Place:
        """Where the extreme of the whole girder occurs, between the stations too."""
        from scipy.optimize import minimize_scalar

        def shortfall(place: _Place) -> float:
            return -sign * self.extreme(self.line(place), sign)[0]

        places = self.places(16)
        values = np.array([shortfall(place) for place in places])
        near = 1e-9 * np.abs(values).max()
        first = int((values <= values.min() + near).argmax())
        worst, least = places[first], values[first]
        if self.quantity not in SECTION_FORCES:
            return worst
        for gap in np.minimum(values[:-1], values[1:]).argsort(kind="stable")[: 2 * _HUMPS]:
            if (start := places[gap].s) < (end := places[gap + 1].s):
                found = minimize_scalar(
                    lambda s: shortfall(_Place(s)),
                    bounds=(start, end),
                    method="bounded",
                    options={"xatol": 1e-4 * (end - start)},
                )
                if found.fun < least - near:
                    worst, least = _Place(float(found.x)), found.fun
        return worst


class _Rows(NamedTuple):
    s: Array
    low: Array
    high: Array


class Envelope(_Rows):
    """The least and the greatest value in each row: at a section, a support or a bearing.

    For section forces each pier occurs twice: left, then right. Bearings come support by
    support, the +y one first, each with its support's s.
    """

    _traffic: _Traffic
    _places: list[_Place]

    def lowest(self, row: int | None = None) -> Placement:
        """The traffic behind low[row], or behind the least value anywhere, between rows too."""
        return self._placement(row, -1)

    def highest(self, row: int | None = None) -> Placement:
        """The traffic behind high[row], or behind the greatest value anywhere, between rows too."""
        return self._placement(row, 1)

    def _placement(self, row: int | None, sign: int) -> Placement:
        if row is None:
            return self._traffic.placement(self._traffic.worst_place(sign), sign)
        return self._traffic.placement(self._places[index(row, len(self._places), "row")], sign)


def envelope(
    girder: Girder,
    quantity: str,
    *,
    P: Any = 0.0,
    spacing: Any = (),
    p: float = 0.0,
    eccentricity: float = 0.0,
    parts: int = 16,
) -> Envelope:
    """The extremes of a quantity under traffic, without the dead load.

    "M", "T" and "Q" have a row at the ends of `parts` equal parts of each span; "force", "torque"
    and "moment" one for each support; "bearings" one for each bearing.

    A vehicle with the axle load or loads P kN, `spacing` m apart, drives over in both directions.
    A lane load of p kN/m lies wherever it adds. Both are `eccentricity` m left of the axis.
    """
    check_quantity(girder, quantity)
    axles, gaps = numbers(P, "The axle load P").ravel(), numbers(spacing, "The spacing").ravel()
    p = USUAL_LINE_LOAD.check(magnitude(p, "The lane load p"), "The lane load p")
    if not 1 <= len(axles) <= MAX_AXLES:
        raise InputError(f"There are {len(axles)} axle loads: give 1 to {MAX_AXLES}")
    if len(gaps) != len(axles) - 1 or (gaps <= 0).any():
        raise InputError("Give one spacing above zero between each two axle loads")
    USUAL_POINT_LOAD.check(magnitude(np.abs(axles).max(), "The axle load P"), "The axle load P")
    metres(gaps.max(initial=0.0), "The spacing")
    if not (p or axles.any()):
        raise InputError("Nothing moves: give an axle load P, a lane load p or both")
    most = max(MAX_WORK // (len(girder.spans) * (len(girder.spans) + 20)), 2)
    if quantity in SECTION_FORCES and not (isinstance(parts, Integral) and 1 <= parts <= most):
        raise InputError(f"parts is {parts!r:.60}: give a whole number, 1 to {most} here")

    e = offset(eccentricity, "The load's eccentricity")
    traffic = _Traffic(girder, quantity, axles.copy(), np.append(0.0, gaps.cumsum()), p, e)
    places, rows = traffic.places(parts), []
    for place in places:
        line = traffic.line(place)
        rows.append((place.s, traffic.extreme(line, -1)[0], traffic.extreme(line, 1)[0]))
    result = Envelope(*np.array(rows).T)
    result._traffic, result._places = traffic, places
    return result


def _summed(line: Piecewise, axles: Array, ahead: Array) -> Piecewise:
    """The effect of all axles, as a function of where the first one stands."""
    if len(axles) == 1:
        return Piecewise(line.edges, axles[0] * line.series)
    places = (line.edges - ahead[:, None]).ravel()
    edges = with_edges(np.array([places.min(), places.max()]), places)
    nodes = nodes_of(edges)
    values = [axle * line.on(nodes + gap) for axle, gap in zip(axles, ahead, strict=True)]
    return Piecewise.through(edges, np.sum(values, axis=0))
