"""What a check finds, and its table."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, TypeVar

import numpy as np
import sympy as sp

from bachmann.inputs.checks import InputError, store
from bachmann.mechanics.slabs import Resistance, YieldMap, as_resistance
from bachmann.symbolic._slabs import plan
from bachmann.symbolic._slabs.fields import constant
from bachmann.symbolic._slabs.plan import Piece
from bachmann.symbolic._slabs.statics import tidy

T = TypeVar("T")
_HEAD = ("Where", "What it must be", "Force on the slab, downward", "Bending moment across it")


class _UnknownName(InputError, KeyError):
    __str__ = InputError.__str__


class _Named(dict[str, T]):
    def __missing__(self, name: str) -> T:
        raise _UnknownName(f"there is no {name!r} here: choose among {', '.join(self)}")


@dataclass(frozen=True)
class Line:
    """An edge of the slab, or an `inner` line between two regions: Platten (8.16).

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
    A disc has the line "rim" and the point "O". `values` holds the numbers that stand for the
    symbols in the plan and the yield map.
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
        """The utilisation under Platten (8.40), for a Resistance or one value in kNm/m.

        Write that value in the field's symbols. For a plain number or a Resistance, `check_field`
        needs `values` for each symbol that changes the moments.
        """
        if isinstance(resistance, list | tuple):
            raise InputError(
                "for unequal bars give bm.slabs.Resistance(bottom_x, bottom_y, top_x, top_y)"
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
        rows = [_HEAD, *_rows(self, str)]
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)

    def _repr_markdown_(self) -> str:
        rows = [_HEAD, 4 * (":--",), *_rows(self, _typeset)]
        return "\n".join(f"| {' | '.join(row)} |" for row in rows)


def _typeset(expr: sp.Expr) -> str:
    # A symbol's name is the user's text: it may neither end the formula nor open a tag.
    latex = sp.latex(expr).replace("$", r"\$").replace("|", r"\vert ").replace("\n", " ")
    return r"$\displaystyle " + latex.replace("<", r"\lt ").replace(">", r"\gt ").strip() + "$"


def _readable(expr: sp.Expr) -> sp.Expr:
    """Decimals in place of the long fractions that a field in decimals leads to."""
    if all(abs(n.p) <= 10**9 and n.q <= 99 for n in expr.atoms(sp.Rational)):
        return expr
    terms = sp.Add.make_args(sp.expand(expr).evalf())
    sizes = [abs(term.as_coeff_Mul()[0]) for term in terms]
    kept = sp.Add(*(t for t, size in zip(terms, sizes, strict=True) if size > 1e-20 * max(sizes)))
    long = [n for n in kept.atoms(sp.Number) if n.is_Float or n.q > 99]
    return kept.xreplace({n: sp.Float(f"{float(n):.5g}", 5) for n in long})


def _rows(check: FieldCheck, printer: Callable[[sp.Expr], str]) -> list[tuple[str, ...]]:
    def write(expr: sp.Expr) -> str:
        return printer(_readable(expr))

    def way(force: sp.Expr) -> str:
        value = force.xreplace(check.values)
        if value.free_symbols or value == 0:
            return write(force)
        return write(force) + (" ↑" if value < 0 else " ↓")

    names: dict[tuple[str, ...], list[str]] = defaultdict(list)
    for name, load in check.loads.items():
        names["Area", "loaded" if load != 0 else "unloaded", way(load), ""].append(name)
    for name, line in sorted(check.lines.items(), key=lambda item: item[1].inner):
        moment = write(line.moment)
        if line.inner:
            moment = f"jumps by {moment}" if line.moment != 0 else "continuous"
        names["Line" if line.inner else "Edge", line.kind, way(line.force), moment].append(name)
    for name, force in check.points.items():
        if force != 0:
            names["Point", "point load or support", way(force), ""].append(name)
    return [(f"{what} {', '.join(group)}", *rest) for (what, *rest), group in names.items()]
