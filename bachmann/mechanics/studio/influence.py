"""Influence lines of section forces, reactions and single bearings."""

from typing import Any

import numpy as np

from bachmann.inputs.checks import Array, InputError, index, number
from bachmann.mechanics.girder import Girder
from bachmann.mechanics.girder.axis import is_left, like_input
from bachmann.mechanics.girder.limits import offset
from bachmann.mechanics.girder.piecewise import Piecewise, basis, reach, with_edges
from bachmann.mechanics.girder.solver import Solution

SECTION_FORCES = ("M", "T", "Q")
# Each part of a reaction, as factors on (force, torque, moment).
REACTIONS = {"force": (1.0, 0.0, 0.0), "torque": (0.0, 1.0, 0.0), "moment": (0.0, 0.0, 1.0)}
_STEPS = np.linspace(-1, 1, 129)
_GRID = basis(_STEPS).T


class InfluenceLine:
    """A section force or a reaction at one place, as a function of where a load of 1 kN stands."""

    def __init__(self, girder: Girder, curve: Piecewise) -> None:
        self._girder, self._curve = girder, curve

    def __call__(self, s: Any) -> Any:
        """In kNm, or kN for a force, with the load at s: a number or an array."""
        return like_input(self._curve(self._girder._axis.stations(s)))

    def __repr__(self) -> str:
        values = self.diagram()[1]
        low, high = (round(float(x), 3) + 0.0 for x in (values.min(), values.max()))
        return f"<InfluenceLine: {low:g} to {high:g} for 1 kN; call it with the load's s>"

    def diagram(self) -> tuple[Array, Array]:
        """(s, values) to draw, with both sides of the jump at the section."""
        edges = self._curve.edges
        s = with_edges(edges, np.linspace(0, edges[-1], max(120, 24 * len(self._girder.spans)) + 1))
        places = s.searchsorted(edges[1:-1])
        before = self._curve.at_cell_ends()[:-1]
        return np.insert(s, places, edges[1:-1]), np.insert(self._curve(s), places, before)

    @property
    def areas(self) -> tuple[float, float]:
        """The negative and the positive area: the extremes under 1 kN/m, placed at will."""
        steps = self._area_steps()
        return float(np.minimum(steps, 0).sum()), float(np.maximum(steps, 0).sum())

    def _area_steps(self) -> Array:
        return np.diff(self._curve.integral().series @ _GRID, axis=1)

    def _stretches(self, sign: float) -> tuple[tuple[float, float], ...]:
        """The stretches that make up the area of this sign."""
        edges = self._curve.edges
        starts = edges[:-1, None] + np.diff(edges)[:, None] * (_STEPS[:-1] + 1) / 2
        s = np.append(starts, edges[-1])
        wide = np.diff(s) > hair(self._girder)
        adds = sign * self._area_steps().ravel()[wide] > 0
        s = np.append(s[:-1][wide], edges[-1]).round(8).clip(0, edges[-1])
        turns = s[np.flatnonzero(np.diff(np.concatenate(([0], adds, [0]))))].tolist()
        return tuple((a, b) for a, b in zip(turns[::2], turns[1::2], strict=True) if b > a)


def hair(girder: Girder) -> float:
    """How far beside a section its cut lies, so that a load on the section is on one side."""
    return 8 * reach(girder._axis.joints)


def influence_line(
    girder: Girder,
    quantity: str,
    at: float | None = None,
    *,
    eccentricity: float = 0.0,
    side: str = "right",
    support: int | None = None,
    bearing: int | None = None,
) -> InfluenceLine:
    """The influence line of a quantity, for a load `eccentricity` m to the left of the axis.

    "M", "T" and "Q" are those at s = `at`; on a support, `side` says where the section lies.
    "force", "torque" and "moment" are the reaction of the support with the index `support`.
    "bearings" is the force in its bearing with the index `bearing`: 0 is the one at +y.

    By reciprocity the line is the deflection of the load's path after a unit kink, twist or step
    at the section, or after a unit motion of the support.
    """
    check_quantity(girder, quantity)
    e = offset(eccentricity, "The load's eccentricity")
    if abs(e) * girder._axis.tightest >= 1:
        girder._axis.check_offset(e, girder._axis.joints[:-1], "The load")
    if quantity in SECTION_FORCES:
        if at is None or support is not None or bearing is not None:
            raise InputError(f"{quantity} belongs to a section: give at=… in m, and no support")
        fields = _cut(girder, quantity, at, side).fields
    else:
        if at is not None or support is None:
            raise InputError(f'"{quantity}" belongs to a support: give support=0 for the first')
        fields = _moved(girder, quantity, support, bearing).fields
    series = fields.series[3] - e * fields.series[4]
    is_moment = quantity in ("M", "T", "torque", "moment")
    noise = 1e-9 * (girder._axis.typical_span if is_moment else 1.0)
    series[np.abs(series).sum(axis=1) < noise] = 0.0
    return InfluenceLine(girder, Piecewise(fields.edges, series))


def check_quantity(girder: Girder, quantity: str) -> None:
    if not isinstance(girder, Girder):
        raise InputError(f"Give the Girder first, then the quantity, not {girder!r:.60}")
    if not isinstance(quantity, str) or quantity not in (*SECTION_FORCES, *REACTIONS, "bearings"):
        raise InputError(
            f'There is no influence line of {quantity!r:.60}: give "M", "T" or "Q", or for '
            'supports "force", "torque", "moment" or "bearings"'
        )


def _cut(girder: Girder, quantity: str, at: float, side: str) -> Solution:
    motions = {"M": (0.0, 0.0, -1.0), "T": (girder.shear_centre[0], 1.0, 0.0), "Q": (1.0, 0.0, 0.0)}
    at = girder._axis.place(number(at, "The section's position"), "The section at s")
    gap = hair(girder)
    cut = min(max(at - gap if is_left(side) else at + gap, gap), girder.length - gap)
    return girder._solver.for_dislocation(cut, motions[quantity])


def _moved(girder: Girder, quantity: str, support: int, bearing: int | None) -> Solution:
    support = index(support, len(girder.supports), "support")
    if quantity in REACTIONS:
        if bearing is not None:
            raise InputError(f'"{quantity}" is the whole support\'s: for one, ask for "bearings"')
        force, torque, moment = REACTIONS[quantity]
    else:
        shares = girder.supports[support]._shares()
        if not shares:
            raise InputError(f"Support {support} is Free, so it has no bearings")
        if bearing is None and len(shares) > 1:
            raise InputError("This support has two bearings: give bearing=0 for +y, or 1 for -y")
        force, torque, moment = shares[index(bearing or 0, len(shares), "bearing")]
    return girder._solver.for_moved_support(support, (force, -torque, moment))
