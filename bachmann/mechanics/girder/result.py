"""Section forces, deformations and reactions of a solved girder."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from bachmann.inputs.checks import Array, InputError, number, numbers, whole_number
from bachmann.mechanics.girder.axis import is_left, like_input
from bachmann.mechanics.girder.limits import MAX_STATIONS, magnitude
from bachmann.mechanics.girder.piecewise import TERMS, Piecewise, with_edges
from bachmann.mechanics.girder.solver import FIELDS, Solution
from bachmann.mechanics.girder.supports import Fork, Support
from bachmann.mechanics.girder.tendons import PRIMARY

if TYPE_CHECKING:
    from bachmann.mechanics.girder.model import Girder

QUANTITIES = ("N", "Q", "M", "T", "M_z", "Q_y", "w", "twist", "rotation")
_DEFORMATIONS = ("w", "twist", "rotation")
# Below this share of a load case's size a value is round-off, and reads as a plain 0.
_ROUND_OFF = 2e-13
_REMEMBERED = 2000


class _Resultants(NamedTuple):
    s: float
    force: float
    torque: float
    moment: float


class Reaction(_Resultants):
    """What a support at s gives the girder, each part positive against a positive load.

    `force` in kN acts upward. `torque` in kNm, about the axis, lifts the +y side. `moment` in
    kNm lifts the +s side.
    """

    _support: Support = Fork()

    @property
    def bearings(self) -> tuple[float, ...]:
        """Each bearing's force in kN, upward, the +y one first. A negative one would lift off."""
        return tuple(a * self.force + b * self.torque for a, b, _ in self._support._shares())


class Extremes(NamedTuple):
    """The least and the greatest value, in the quantity's unit, each with its first s in m."""

    min: float
    min_at: float
    max: float
    max_at: float

    @property
    def peak(self) -> float:
        """The greatest absolute value."""
        return max(abs(self.min), abs(self.max))


class Result:
    """What `Girder.solve` gives. Results of one girder add, subtract and scale.

    Each quantity takes s in m, a number or an array. On a jump, `side` picks the value to the
    "left" or the "right"; at the girder's two ends both give the value inside.
    """

    __array_ufunc__ = None  # so that a numpy number times a result is a result

    def __init__(self, girder: "Girder", factors: dict[Solution, tuple[float, float]]) -> None:
        self._girder = girder
        self._factors = factors  # on each solution's primary part, and on the rest of it
        self._curves: dict[str, Piecewise] = {}
        self._last_read: tuple[Any, Any] = (None, None)

    @property
    def girder(self) -> "Girder":
        """The girder that was solved."""
        return self._girder

    def N(self, s: Any, side: str = "right") -> Any:
        """Normal force in the concrete in kN, positive in tension."""
        return self._read("N", s, side)

    def Q(self, s: Any, side: str = "right") -> Any:
        """Shear force in kN, with dQ/ds = -p."""
        return self._read("Q", s, side)

    def M(self, s: Any, side: str = "right") -> Any:
        """Bending moment in kNm, positive sagging."""
        return self._read("M", s, side)

    def T(self, s: Any, side: str = "right") -> Any:
        """Torsion about the shear centre in kNm, right-handed on the face whose normal is +s."""
        return self._read("T", s, side)

    def M_z(self, s: Any, side: str = "right") -> Any:
        """The tendons' primary lateral moment V_x e_y in kNm, positive with tension at -y."""
        return self._read("M_z", s, side)

    def Q_y(self, s: Any, side: str = "right") -> Any:
        """The tendons' primary lateral shear V_x e_y' in kN."""
        return self._read("Q_y", s, side)

    def w(self, s: Any, side: str = "right") -> Any:
        """Deflection of the axis in m, positive downward."""
        return self._read("w", s, side)

    def twist(self, s: Any, side: str = "right") -> Any:
        """Twist in rad, right-handed about +s: positive lifts the +y side."""
        return self._read("twist", s, side)

    def rotation(self, s: Any, side: str = "right") -> Any:
        """The slope dw/ds in rad: positive where the axis falls toward +s."""
        return self._read("rotation", s, side)

    @property
    def reactions(self) -> tuple[Reaction, ...]:
        """One for each support, in their order."""
        places = self.girder.support_positions
        total = np.zeros((len(places), 3))
        for solution, (_, factor) in self._factors.items():
            total += factor * self.girder._solver.reactions(solution)
        total[np.abs(total) <= [self._noise(name) for name in "QTM"]] = 0.0
        reactions = tuple(Reaction(s, *row) for s, row in zip(places, total.tolist(), strict=True))
        for reaction, support in zip(reactions, self.girder.supports, strict=True):
            reaction._support = support
        return reactions

    @property
    def primary(self) -> "Result":
        """The tendons' own section forces, as in a determinate girder. Loads are left out."""
        return Result(self.girder, {part: (f, 0.0) for part, (f, _) in self._prestress()})

    @property
    def secondary(self) -> "Result":
        """The section forces of the reactions that the tendons cause. Loads are left out."""
        return Result(self.girder, {part: (0.0, f) for part, (_, f) in self._prestress()})

    def extremes(self, quantity: str) -> Extremes:
        """The extremes of a quantity such as "M", with both sides of each jump counted."""
        curve, noise = self._curve(quantity), self._noise(quantity)
        found = []
        for sign in (-1.0, 1.0):
            places, values = Piecewise(curve.edges, sign * curve.series).peaks()
            first = (values >= values.max() - 50 * noise).argmax()
            value = sign * values[first] if abs(values[first]) > noise else 0.0
            found += [float(value), float(places[first])]
        return Extremes(*found)

    def diagram(self, quantity: str, *, points: int | None = None) -> tuple[Array, Array]:
        """(s, values) to draw: `points` even stations, each kink, and both sides of each jump."""
        curve, noise = self._curve(quantity), self._noise(quantity)
        if points is None:
            points = max(200, 24 * len(self.girder.spans)) + 1
        points = whole_number(points, "points", 2, MAX_STATIONS)
        s = with_edges(curve.edges, np.linspace(0, self.girder.length, points))
        values = curve(s)
        before, after = curve.at_cell_ends()[:-1], curve.at_cell_starts()[1:]
        jumps = np.abs(after - before) > 5e3 * noise
        places = curve.edges[1:-1][jumps]
        index = s.searchsorted(places)
        values = np.insert(values, index, before[jumps])
        return np.insert(s, index, places), np.where(np.abs(values) > noise, values, 0.0)

    def _prestress(self) -> Iterator[tuple[Solution, tuple[float, float]]]:
        return (item for item in self._factors.items() if item[0].primary is not None)

    def _read(self, quantity: str, s: Any, side: str) -> Any:
        curve, at, left = self._curve(quantity), numbers(s, "The station s"), is_left(side)
        # M, Q, T and w are mostly asked for at the same stations, and all have the same cells.
        key = (at.shape, at.tobytes(), left) if at.size <= _REMEMBERED else None
        last_key, located = self._last_read
        if key is None or key != last_key:
            located = curve.locate(self.girder._axis.stations(at), left)
            self._last_read = (key, located if key else None)
        values = curve.read(*located)
        return like_input(np.where(np.abs(values) > self._noise(quantity), values, 0.0))

    def _noise(self, quantity: str) -> float:
        length = self.girder._axis.typical_span
        deforms = quantity in _DEFORMATIONS
        size = 0.0
        for part, (a, b) in self._factors.items():
            size += max(abs(a), abs(b)) * (part.rotation_scale if deforms else part.moment_scale)
        power = 1 if quantity == "w" else -1 if quantity in ("N", "Q", "Q_y") else 0
        return float(_ROUND_OFF * size * length**power)

    def _curve(self, quantity: str) -> Piecewise:
        if not isinstance(quantity, str) or quantity not in QUANTITIES:
            raise InputError(f"There is no quantity {quantity!r:.60}: give {', '.join(QUANTITIES)}")
        if quantity not in self._curves:
            parts = [self._part(quantity, part, *f) for part, f in self._factors.items()]
            self._curves[quantity] = parts[0] if len(parts) == 1 else self._sum(parts)
        return self._curves[quantity]

    def _sum(self, parts: list[Piecewise]) -> Piecewise:
        edges = with_edges(self.girder._solver.nodes.s, *(part.edges for part in parts))
        series = np.zeros((len(edges) - 1, TERMS))
        for part in parts:
            series += part.recut(edges).series
        return Piecewise(edges, series)

    def _part(self, quantity: str, solution: Solution, primary: float, rest: float) -> Piecewise:
        fields = solution.fields
        if quantity in _DEFORMATIONS and primary != rest:
            if np.abs(fields.series[1:3]).max() > 1e-9 * solution.moment_scale:
                raise InputError(
                    f"{quantity} has no primary and secondary part where the supports restrain "
                    "the prestress, for they would depend on the primary system: ask the whole"
                )
            rest = primary
        if solution.primary is None and quantity in FIELDS:
            return Piecewise(fields.edges, rest * fields.series[FIELDS.index(quantity)])
        series = np.zeros(fields.series.shape[1:])
        if quantity in FIELDS:
            series += rest * fields.series[FIELDS.index(quantity)]
        if quantity in PRIMARY and solution.primary is not None:
            series += primary * solution.primary.series[PRIMARY.index(quantity)]
        return Piecewise(fields.edges, series)

    def __add__(self, other: "Result | int") -> "Result":
        if isinstance(other, int) and other == 0:  # where sum() starts
            return self
        if not isinstance(other, Result):
            raise InputError(f"A result adds to a result, not to {other!r:.60}: solve that first")
        if other.girder is not self.girder and other.girder != self.girder:
            raise InputError("These results belong to different girders, so they do not add")
        factors = dict(self._factors)
        for solution, (primary, rest) in other._factors.items():
            own = factors.get(solution, (0.0, 0.0))
            factors[solution] = (own[0] + primary, own[1] + rest)
        return Result(self.girder, factors)

    __radd__ = __add__

    def __mul__(self, factor: float) -> "Result":
        k = magnitude(factor, "The result's factor")
        return Result(self.girder, {part: (k * a, k * b) for part, (a, b) in self._factors.items()})

    __rmul__ = __mul__

    def __truediv__(self, divisor: float) -> "Result":
        if number(divisor, "The result's divisor") == 0:
            raise InputError("A result cannot be divided by zero")
        return self * (1 / float(divisor))

    def __neg__(self) -> "Result":
        return self * -1

    def __sub__(self, other: "Result") -> "Result":
        return -(-self + other)

    def __repr__(self) -> str:
        M, T = self.extremes("M"), self.extremes("T")
        return f"<Result: M from {M.min:.5g} to {M.max:.5g}, T from {T.min:.5g} to {T.max:.5g} kNm>"
