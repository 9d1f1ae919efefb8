"""Join the regions of a slab and report every force that their moment fields need."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise
from typing import Any, TypeVar

import numpy as np
import sympy as sp

from bachmann.inputs.checks import InputError, store
from bachmann.mechanics.slabs import Resistance, YieldMap, as_resistance
from bachmann.symbolic._slabs import plan, reading, round_off, statics, table
from bachmann.symbolic._slabs.fields import Point, Region, constant, placement, x, y
from bachmann.symbolic._slabs.plan import CLOSE, Piece, Values
from bachmann.symbolic._slabs.statics import Side, tidy, u

T = TypeVar("T")


class _UnknownName(InputError, KeyError):
    __str__ = InputError.__str__


class _Named(dict[str, T]):
    def __missing__(self, name: str) -> T:
        raise _UnknownName(f"there is no {name!r} here: choose among {', '.join(self)}")


@dataclass(frozen=True)
class Line:
    """An edge of the slab, or an `inner` line between two regions: (8.16).

    `moment` is mn in kNm/m at an edge, and on an inner line its jump (left less right), which
    must be zero. `force` is the line force on the slab in kN/m, positive downward. Both are
    written in x, or in y if the line is steeper than 45°, or on a rim in the polar angle.
    """

    start: str
    end: str
    inner: bool
    moment: sp.Expr
    force: sp.Expr
    _shear: sp.Expr = field(repr=False)

    @cached_property
    def shear(self) -> sp.Expr:
        """The shear force in kN carried along the line, signed as in a beam from start to end."""
        return tidy(self._shear)

    @property
    def kind(self) -> str:
        """What the line must be for the field to stand."""
        if self.inner:
            loaded = "line load or support" if self.force != 0 else "in equilibrium"
            return "not in equilibrium" if self.moment != 0 else loaded
        return "clamped" if self.moment != 0 else "simply supported" if self.force != 0 else "free"


@dataclass(frozen=True, eq=False, repr=False)
class FieldCheck:
    """What `check_field` found. Every force on the slab is positive downward.

    `loads` maps each region, named by its corners, to its load in kN/m². `lines` maps names such
    as "AB" to a Line, `points` maps "A" to the force there in kN, and `places` to its (x, y).
    `values` holds the numbers that stand for the symbols in the plan and the yield map.
    """

    loads: dict[str, sp.Expr]
    lines: dict[str, Line]
    points: dict[str, sp.Expr]
    places: dict[str, tuple[float, float]]
    values: dict[sp.Symbol, sp.Expr]
    _pieces: tuple[Piece, ...]
    _unset: tuple[sp.Symbol, ...] = ()  # symbols that count as 1 for want of a value

    def __post_init__(self) -> None:
        for name in ("loads", "lines", "points", "places"):
            store(self, **{name: _Named(getattr(self, name))})

    @property
    def load(self) -> sp.Expr:
        """The load in kN/m², if it is the same expression in all regions."""
        first, *others = self.loads.values()
        if any(tidy(other - first) != 0 for other in others):
            raise InputError("the regions carry different loads: read them from .loads")
        return first

    @property
    def in_equilibrium(self) -> bool:
        """False if the bending moment jumps across an inner line."""
        return all(line.moment == 0 for line in self.lines.values() if line.inner)

    def yield_map(self, resistance: Any) -> YieldMap:
        """The utilisation under (8.40), for a Resistance or one value for all layers, in kNm/m."""
        if isinstance(resistance, list | tuple):
            raise InputError(
                "for unequal bars give Resistance(bottom_x, bottom_y, top_x, top_y), "
                "from bachmann.mechanics.slabs"
            )
        if isinstance(resistance, Resistance) or constant(resistance, "resistance").is_number:
            self._refuse_unset_symbols()
        else:
            resistance = constant(resistance, "resistance")
            by_name = {symbol.name: value for symbol, value in self.values.items()}
            resistance = resistance.xreplace(
                {symbol: by_name.get(symbol.name, symbol) for symbol in resistance.free_symbols}
            )
            if unknown := sorted(map(str, resistance.free_symbols)):
                raise InputError(
                    f"the resistance holds the symbols {', '.join(unknown)}, which the slab does "
                    f"not: give a number, or write it in the slab's symbols {list(self.values)}"
                )
        at, *moments = self._samples
        return YieldMap(at.real, at.imag, *as_resistance(resistance).utilisation(*moments))

    def _refuse_unset_symbols(self) -> None:
        """A resistance in kNm/m says nothing about moments of an arbitrary size."""
        for symbol in self._unset:
            values = self.values | plan.nudged({symbol: sp.S.One})
            moved = [Piece.of(piece.region, values).moments(values)[1:] for piece in self._pieces]
            now = np.array(self._samples[1:])
            if np.abs(np.concatenate(moved, axis=1) - now).max() > 1e-7 * np.abs(now).max():
                raise InputError(
                    f"the resistance is a number, but the moments depend on {symbol}: write it in "
                    f"the slab's symbols, or give check_field(…, values={{{symbol}: …}})"
                )

    @cached_property
    def _samples(self) -> list[Any]:
        samples = [piece.moments(self.values) for piece in self._pieces]
        return [np.concatenate(part) for part in zip(*samples, strict=True)]

    def __repr__(self) -> str:
        return table.text(self)

    def _repr_markdown_(self) -> str:
        return table.markdown(self)


def check_field(*regions: Any, values: Mapping[Any, Any] | None = None) -> FieldCheck:
    """The loads, line forces and point forces that keep moment fields in equilibrium.

    Give the regions of one slab, singly or in lists. The results keep their symbols. To lay out
    the plan and the yield map each symbol counts as 1, unless `values` maps it to another number.
    """
    given = reading.regions_in(regions)
    values = {} if values is None else values
    numbers = reading.values_for(given, values)
    unset = tuple(symbol for symbol in numbers if symbol.name not in map(str, values))
    reading.refuse_coordinates(given, unset)
    pieces = tuple(Piece.of(region, numbers) for region in given)
    plan.refuse_slips(pieces)
    plan.refuse_overlap(pieces)
    plan.refuse_coincidence(pieces, numbers)
    originals = {(piece.region.moment_field, piece.corners): piece for piece in pieces}
    forces = {key: statics.forces(piece, numbers) for key, piece in originals.items()}
    found = [forces[piece.region.moment_field, piece.corners] for piece in pieces]
    if pieces[0].radius:
        ((moment, force, twist),), (centre,) = found[0]
        lines = {"rim": Line("", "", False, moment, force, -twist)}
        loads = {"disc": _load(given[0])}
        check = FieldCheck(loads, lines, {"O": centre}, {"O": (0.0, 0.0)}, numbers, pieces)
    else:
        check = _joined(pieces, found, numbers)
    if round_off.has_long_numbers([*reading.expressions(given), *numbers.values()]):
        check = round_off.cleared(check)
    return replace(check, _unset=unset)


def _load(region: Region) -> sp.Expr:
    load = region.moment_field.load
    if load.has(x, y):
        load = load.xreplace(
            dict(zip((x, y), placement(region).T * sp.Matrix([x, y]), strict=True))
        )
    return tidy(load)


def _name(index: int) -> str:
    return chr(ord("A") + index % 26) + (str(index // 26) if index >= 26 else "")


def _joined(pieces: tuple[Piece, ...], found: list[statics.Forces], values: Values) -> FieldCheck:
    """Name the corners, split sides where other corners touch them, and add up the forces."""
    laid = [piece.laid(piece.written) for piece in pieces]
    close = CLOSE * np.abs(np.concatenate(laid) - laid[0][0]).max()
    places: list[complex] = []
    exact: list[Point] = []
    rings: list[list[int]] = []
    points: dict[int, sp.Expr] = defaultdict(lambda: sp.S.Zero)
    for piece, ring, forces in zip(pieces, laid, found, strict=True):
        rings.append([])
        for k, place in enumerate(ring):
            index = next((i for i, p in enumerate(places) if abs(p - place) < close), len(places))
            if index == len(places):
                places.append(complex(place))
                exact.append(piece.corner(k))
            rings[-1].append(index)
            points[index] += forces.corners[k]

    touching: dict[tuple[int, int], list[tuple[int, Side]]] = defaultdict(list)
    for piece, ring, forces in zip(pieces, rings, found, strict=True):
        hand = -1 if piece.region.flipped else 1
        for i, j, side in zip(ring, ring[1:] + ring[:1], forces.sides, strict=True):
            for (a, from_a), (b, to_b) in pairwise(_stops(i, j, places, exact, close)):
                turn = -1 if (b, a) in touching else 1
                share = from_a + (to_b - from_a) * (u if turn == 1 else 1 - u)
                moment, force, twist = (part.xreplace({u: share}) for part in side)
                part = Side(moment, force, turn * twist)
                touching[(a, b) if turn == 1 else (b, a)].append((turn * hand, part))

    lines = {}
    for (a, b), sides in touching.items():
        arm = places[b] - places[a]
        axis = 1 if abs(arm.imag) > abs(arm.real) + close else 0
        share = ((x, y)[axis] - exact[a][axis]) / (exact[b][axis] - exact[a][axis])
        inner = len(sides) > 1
        moment = tidy(sum((left if inner else 1) * side.moment for left, side in sides))
        force = tidy(sum(side.force for _, side in sides))
        moment, force = (tidy(part.xreplace({u: share})) for part in (moment, force))
        shear = -sp.Add(*(side.twist for _, side in sides)).xreplace({u: share})
        lines[_name(a) + _name(b)] = Line(_name(a), _name(b), inner, moment, force, shear)
    return FieldCheck(
        {"".join(map(_name, ring)): _load(p.region) for p, ring in zip(pieces, rings, strict=True)},
        lines,
        {_name(i): tidy(force) for i, force in points.items()},
        {_name(i): (place.real, place.imag) for i, place in enumerate(places)},
        dict(values),
        pieces,
    )


def _stops(
    i: int, j: int, places: list[complex], exact: list[Point], close: float
) -> list[tuple[int, sp.Expr]]:
    """The corners on the side from i to j, in order, each with its share of the way."""
    arm = places[j] - places[i]
    axis = 1 if abs(arm.imag) > abs(arm.real) else 0
    along = (np.array(places) - places[i]) * abs(arm) / arm
    between = (abs(along.imag) < close) & (along.real > close) & (along.real < abs(arm) - close)
    inner = [
        (int(k), tidy((exact[k][axis] - exact[i][axis]) / (exact[j][axis] - exact[i][axis])))
        for k in np.argsort(along.real)
        if between[k]
    ]
    return [(i, sp.S.Zero), *inner, (j, sp.S.One)]
