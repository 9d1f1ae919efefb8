"""Influence lines, and the envelope of a load that travels along the girder."""

from itertools import pairwise
from numbers import Integral
from typing import Any, NamedTuple

import numpy as np

from bachmann.mechanics.checks import Array, InputError, number, numbers
from bachmann.mechanics.girder import Girder
from bachmann.mechanics.girder.axis import is_left, like_input
from bachmann.mechanics.girder.limits import magnitude, metres
from bachmann.mechanics.girder.piecewise import Piecewise, basis, nodes_of, reach, with_edges

MAX_AXLES = 50
# Each section costs one solution of the whole girder, so the limit is on sections times spans.
MAX_WORK = 200_000
_GRID = basis(np.linspace(-1, 1, 129)).T


class InfluenceLine:
    """The section force at one place, as a function of where a load of 1 kN stands."""

    def __init__(self, girder: Girder, curve: Piecewise) -> None:
        self._girder, self._curve = girder, curve

    def __call__(self, s: Any) -> Any:
        """In kNm, or kN for Q, with the load at s: a number or an array."""
        return like_input(self._curve(self._girder._axis.stations(s)))

    def __repr__(self) -> str:
        values = self.diagram()[1]
        low, high = (round(float(x), 3) + 0.0 for x in (values.min(), values.max()))
        return f"<InfluenceLine: {low:g} to {high:g} for 1 kN; call it with the load's s>"

    def diagram(self) -> tuple[Array, Array]:
        """(s, values) to draw, with both sides of the jump at the section."""
        edges = self._curve.edges
        s = with_edges(edges, np.linspace(0, edges[-1], max(120, 24 * len(self._girder.spans)) + 1))
        index = s.searchsorted(edges[1:-1])
        before = self._curve.at_cell_ends()[:-1]
        return np.insert(s, index, edges[1:-1]), np.insert(self._curve(s), index, before)

    @property
    def areas(self) -> tuple[float, float]:
        """The negative and the positive area: the extremes under 1 kN/m, placed at will."""
        steps = np.diff(self._curve.integral().series @ _GRID, axis=1)
        return float(np.minimum(steps, 0).sum()), float(np.maximum(steps, 0).sum())


class Envelope(NamedTuple):
    """The least and the greatest value at each s. Each pier occurs twice: left, then right."""

    s: Array
    low: Array
    high: Array


def influence_line(
    girder: Girder, quantity: str, at: float, *, eccentricity: float = 0.0, side: str = "right"
) -> InfluenceLine:
    """The influence line of "M", "T" or "Q" at s = `at`, for a load `eccentricity` m to the left.

    By reciprocity it is the deflection of the load's path when the girder is cut at the section
    and given a unit kink, twist or step there. On a support, `side` says where the cut lies.
    """
    if not isinstance(girder, Girder):
        raise InputError(f"Give the Girder first, then the quantity, not {girder!r:.60}")
    motions = {"M": (0.0, 0.0, -1.0), "T": (girder.shear_centre[0], 1.0, 0.0), "Q": (1.0, 0.0, 0.0)}
    if not isinstance(quantity, str) or quantity not in motions:
        raise InputError(f'There is no influence line of {quantity!r:.60}: give "M", "T" or "Q"')
    e = metres(eccentricity, "The load's eccentricity")
    at = girder._axis.place(number(at, "The section's position"), "The section at s")
    # The cut lies a hair to the side, so that a load on the section itself is beyond it.
    hair = 8 * reach(girder._axis.joints)
    cut = min(max(at - hair if is_left(side) else at + hair, hair), girder.length - hair)
    fields = girder._solver.for_dislocation(cut, motions[quantity]).fields
    series = fields.series[3] - e * fields.series[4]
    noise = 1e-9 * (girder._axis.typical_span if quantity != "Q" else 1.0)
    series[np.abs(series).sum(axis=1) < noise] = 0.0
    return InfluenceLine(girder, Piecewise(fields.edges, series))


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
    """The extremes of "M", "T" or "Q" at the ends of `parts` equal parts of each span.

    A vehicle with the axle load or loads P kN, `spacing` m apart, drives over in both directions.
    A lane load of p kN/m lies wherever it adds. Both are `eccentricity` m left of the axis.
    """
    if not isinstance(girder, Girder):
        raise InputError(f"Give the Girder first, then the quantity, not {girder!r:.60}")
    axles, gaps = numbers(P, "The axle load P").ravel(), numbers(spacing, "The spacing").ravel()
    p = magnitude(p, "The lane load p")
    if not 1 <= len(axles) <= MAX_AXLES:
        raise InputError(f"There are {len(axles)} axle loads: give 1 to {MAX_AXLES}")
    if len(gaps) != len(axles) - 1 or (gaps <= 0).any():
        raise InputError("Give one spacing above zero between each two axle loads")
    magnitude(np.abs(axles).max(), "The axle load P")
    metres(gaps.max(initial=0.0), "The spacing")
    if not (p or axles.any()):
        raise InputError("Nothing moves: give an axle load P, a lane load p or both")
    most = MAX_WORK // (len(girder.spans) * (len(girder.spans) + 20))
    if not isinstance(parts, Integral) or not 1 <= parts <= max(most, 2):
        raise InputError(f"parts is {parts!r:.60}: give a whole number, 1 to {max(most, 2)} here")

    offsets = np.append(0.0, gaps.cumsum())
    rows = []
    for start, end in pairwise(girder.support_positions):
        for s in np.linspace(start, end, parts + 1):
            side = "left" if s == end else "right"
            line = influence_line(girder, quantity, s, eccentricity=eccentricity, side=side)
            lane = sorted(p * area for area in line.areas)
            low, high = _under_vehicle(line._curve, axles, offsets) if axles.any() else (0, 0)
            rows.append((s, lane[0] + low, lane[1] + high))
    return Envelope(*np.array(rows).T)


def _under_vehicle(line: Piecewise, axles: Array, offsets: Array) -> tuple[float, float]:
    """The least and the greatest effect, counting the empty girder."""
    low = high = 0.0
    for ahead in (offsets, -offsets)[: 1 + (len(axles) > 1)]:
        effect = line if len(axles) == 1 else _summed(line, axles, ahead)
        factor = axles[0] if len(axles) == 1 else 1.0
        high = max(high, Piecewise(effect.edges, factor * effect.series).peaks()[1].max())
        low = min(low, -Piecewise(effect.edges, -factor * effect.series).peaks()[1].max())
    return float(low), float(high)


def _summed(line: Piecewise, axles: Array, ahead: Array) -> Piecewise:
    """The effect of all axles, as a function of where the first one stands."""
    places = (line.edges - ahead[:, None]).ravel()
    edges = with_edges(np.array([places.min(), places.max()]), places)
    nodes = nodes_of(edges)
    values = [axle * line.on(nodes + offset) for axle, offset in zip(axles, ahead, strict=True)]
    return Piecewise.through(edges, np.sum(values, axis=0))
