"""Tendon profiles: curves with exact slope and curvature that add, subtract, scale and join."""

from itertools import pairwise
from typing import Any

import numpy as np

from bachmann.inputs.checks import Array, InputError, number, numbers
from bachmann.mechanics.girder.axis import OVERSHOOT, is_left, like_input, stations
from bachmann.mechanics.girder.functions import Function, as_piecewise, number_or_function
from bachmann.mechanics.girder.limits import magnitude
from bachmann.mechanics.girder.piecewise import TERMS, Piecewise, reach, with_edges

MAX_POINTS = 20_000
# A tendon's ordinate may miss by this much, in m, where two pieces meet.
MAX_GAP = 1e-3
# Powers of u = (x + 1)/2, which runs from 0 to 1 over a cell, as Chebyshev series in x.
_POWERS = np.array([[32, 0, 0, 0], [16, 16, 0, 0], [12, 16, 4, 0], [10, 15, 6, 1]]) / 32


class Profile:
    """An ordinate e(s) in m from `start` to `end`, called like a function.

    Make one with Parabola, Polyline, Spline, Profile.of or Profile.join. Profiles over the same
    stretch add and subtract, also with numbers and functions of s, and scale by a number.
    """

    __array_ufunc__ = None  # so that a numpy number times a profile is a profile

    def __init__(self, curve: Piecewise) -> None:
        if not isinstance(curve, Piecewise):
            raise InputError("Make a profile with Parabola, Polyline, Spline or Profile.of")
        self._curve = curve  # rows: ordinate, slope, curvature

    @staticmethod
    def of(function: "float | Function", start: float, end: float) -> "Profile":
        """A number, a function of s or a longer profile, from s = `start` to `end` in m."""
        start, end = number(start, "The profile's start"), number(end, "The profile's end")
        if end <= start:
            raise InputError(f"The profile ends at s = {end:g} m: that must lie after its start")
        given = number_or_function(function, "The profile")
        return Profile(curve_of(given, np.array([start, end]), "The profile"))

    @staticmethod
    def join(*pieces: "Profile") -> "Profile":
        """One profile from pieces, each of which starts where the one before it ends."""
        if not pieces or not all(isinstance(piece, Profile) for piece in pieces):
            raise InputError("Profile.join takes profiles one by one: Profile.join(first, second)")
        slack = OVERSHOOT * max(abs(pieces[0].start), abs(pieces[-1].end))
        for before, after in pairwise(pieces):
            if abs(after.start - before.end) > slack:
                raise InputError(
                    f"One piece ends at s = {before.end:.10g} m and the next starts at "
                    f"{after.start:.10g} m: each must start where the one before it ends"
                )
        edges = np.concatenate([piece.knots[:-1] for piece in pieces] + [[pieces[-1].end]])
        curve = Piecewise(edges, np.concatenate([piece._curve.series for piece in pieces], axis=1))
        check_unbroken(curve, "The joined profile")
        return Profile(curve)

    @property
    def start(self) -> float:
        """The first s, in m."""
        return float(self._curve.edges[0])

    @property
    def end(self) -> float:
        """The last s, in m."""
        return float(self._curve.edges[-1])

    @property
    def knots(self) -> Array:
        """The s in m of the ends, and of the places between which the profile is smooth."""
        return self._curve.edges.copy()

    def __call__(self, s: Any) -> Any:
        return self._read(0, s, "right")

    def slope(self, s: Any, side: str = "right") -> Any:
        """de/ds, on either side of a kink."""
        return self._read(1, s, side)

    def curvature(self, s: Any, side: str = "right") -> Any:
        """d²e/ds² in 1/m."""
        return self._read(2, s, side)

    def _read(self, row: int, s: Any, side: str) -> Any:
        at = stations(s, self.start, self.end, "The station s", "the profile")
        return like_input(self._curve[row](at, is_left(side)))

    def __add__(self, other: "float | Function") -> "Profile":
        if isinstance(other, Profile):
            slack = OVERSHOOT * max(abs(self.start), abs(self.end))
            if max(abs(other.start - self.start), abs(other.end - self.end)) > slack:
                raise InputError(
                    f"One profile runs from s = {self.start:.10g} to {self.end:.10g} m, the other "
                    f"from {other.start:.10g} to {other.end:.10g} m: to add them, lengthen one "
                    "with Profile.join or shorten the other with Profile.of"
                )
        name = "What is added to the profile"
        added = curve_of(number_or_function(other, name), self._curve.edges[[0, -1]], name)
        edges = with_edges(self._curve.edges, added.edges)
        series = self._curve.recut(edges).series + added.recut(edges).series
        return Profile(Piecewise(edges, series))

    __radd__ = __add__

    def __mul__(self, factor: float) -> "Profile":
        series = self._curve.series * magnitude(factor, "The profile's factor")
        return Profile(Piecewise(self._curve.edges, series))

    __rmul__ = __mul__

    def __truediv__(self, divisor: float) -> "Profile":
        if number(divisor, "The profile's divisor") == 0:
            raise InputError("A profile cannot be divided by zero")
        return self * (1 / float(divisor))

    def __neg__(self) -> "Profile":
        return self * -1

    def __sub__(self, other: "float | Function") -> "Profile":
        return -(-self + other)

    def __rsub__(self, other: "float | Function") -> "Profile":
        return -self + other

    def __repr__(self) -> str:
        return f"<{type(self).__name__} from s = {self.start:g} to {self.end:g} m>"


class Parabola(Profile):
    """The parabola through three points (s, e) in m, from the first to the last."""

    def __init__(self, *points: Any) -> None:
        s, e = _points(points, "A parabola")
        if len(s) != 3:
            raise InputError(f"A parabola takes three points (s, e), not {len(s)}")
        u, rise = (s[1] - s[0]) / (s[2] - s[0]), e[2] - e[0]
        bow = (e[1] - e[0] - rise * u) / (u * (u - 1))
        super().__init__(cubics(s[::2], np.array([[e[0], rise - bow, bow, 0.0]])))


class Polyline(Profile):
    """Straight lines through two or more points (s, e) in m."""

    def __init__(self, *points: Any) -> None:
        s, e = _points(points, "A polyline")
        super().__init__(cubics(s, np.column_stack((e[:-1], np.diff(e)))))


class Spline(Profile):
    """The cubic spline through points (s, e) in m. Points on a parabola give that parabola.

    `slopes` sets de/ds at the first and the last point; None leaves an end free.
    """

    def __init__(self, *points: Any, slopes: tuple[float | None, float | None] = (None, None)):
        from scipy.interpolate import CubicSpline

        s, e = _points(points, "A spline")
        if not isinstance(slopes, tuple | list) or len(slopes) != 2:
            raise InputError("slopes must be a pair: the slope at the start and that at the end")
        ends: Any = ["not-a-knot" if x is None else (1, number(x, "The slope")) for x in slopes]
        powers = CubicSpline(s, e, bc_type=ends).c[::-1].T * np.diff(s)[:, None] ** np.arange(4)
        super().__init__(cubics(s, powers))


def _points(points: Any, name: str) -> tuple[Array, Array]:
    """Points given one by one, or as one list, array or zip."""
    if len(points) == 1:
        points = list(points[0]) if isinstance(points[0], zip) else points[0]
    table = numbers(points, f"{name}'s list of points")
    if table.ndim != 2 or table.shape[1] != 2 or not 2 <= len(table) <= MAX_POINTS:
        raise InputError(
            f"{name} takes up to {MAX_POINTS} points (s, e), such as (0, 0), (15, -1.2), (30, 0)"
        )
    s, e = table.T.copy()
    magnitude(np.abs(table).max(), f"{name}'s largest coordinate")
    if (s[1:] - s[:-1]).min() <= 4 * reach(s):
        raise InputError(f"{name}'s points (s, e) must come in the order of rising s, each s once")
    return s, e


def cubics(edges: Array, powers: Array) -> Piecewise:
    """A profile's curve from each cell's factors on 1, u, u², u³, with u from 0 to 1."""
    series = np.zeros((len(powers), TERMS))
    series[:, :4] = powers @ _POWERS[: powers.shape[1]]
    return _with_derivatives(Piecewise(edges, series))


def _with_derivatives(ordinate: Piecewise) -> Piecewise:
    slope = ordinate.derivative()
    rows = (ordinate.series, slope.series, slope.derivative().series)
    return Piecewise(ordinate.edges, np.array(rows))


def curve_of(profile: float | Function, edges: Array, name: str) -> Piecewise:
    """Ordinate, slope and curvature of any kind of profile, from the first edge to the last."""
    if not isinstance(profile, Profile):
        return _with_derivatives(as_piecewise(profile, edges, name))
    start, end = edges[0], edges[-1]
    slack = OVERSHOOT * max(abs(start), abs(end))
    if profile.start > start + slack or profile.end < end - slack:
        raise InputError(
            f"{name} runs from s = {profile.start:.10g} to {profile.end:.10g} m but is needed "
            f"from {start:.10g} to {end:.10g} m: lengthen it, or give the tendon a start and an end"
        )
    own = profile._curve.edges
    inner = own[(own > start + slack) & (own < end - slack)]
    return profile._curve.recut(np.concatenate(([start], inner, [end])))


def check_unbroken(curve: Piecewise, name: str) -> None:
    ordinate = curve[0]
    gaps = np.abs(ordinate.at_cell_starts()[1:] - ordinate.at_cell_ends()[:-1])
    if gaps.size and gaps.max() > MAX_GAP:
        raise InputError(
            f"{name} jumps by {gaps.max():.3g} m at s = {curve.edges[1 + gaps.argmax()]:.6g} m, "
            "and a tendon cannot: close the gap, or use two tendons that are anchored there"
        )
