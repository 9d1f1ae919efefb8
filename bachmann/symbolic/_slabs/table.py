"""The result of a check as a table, with equal rows joined."""

from collections import defaultdict
from collections.abc import Callable
from typing import TYPE_CHECKING

import sympy as sp

from bachmann.symbolic._slabs.round_off import has_long_numbers

if TYPE_CHECKING:
    from bachmann.symbolic._slabs.check import FieldCheck

_HEAD = ("Where", "What it must be", "Force on the slab, downward", "Bending moment across it")


def _readable(expr: sp.Expr) -> sp.Expr:
    """Decimals in place of the long fractions that a field in decimals leads to."""
    huge = any(abs(n.p) > 10**9 for n in expr.atoms(sp.Rational))
    if not (huge or has_long_numbers([expr], 99)):
        return expr
    terms = sp.Add.make_args(sp.expand(expr).evalf())
    sizes = [abs(term.as_coeff_Mul()[0]) for term in terms]
    kept = sp.Add(*(t for t, size in zip(terms, sizes, strict=True) if size > 1e-20 * max(sizes)))
    long = [n for n in kept.atoms(sp.Number) if n.is_Float or n.q > 99]
    return kept.xreplace({n: sp.Float(f"{float(n):.5g}", 5) for n in long})


def _rows(check: "FieldCheck", printer: Callable[[sp.Expr], str]) -> list[tuple[str, ...]]:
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


def text(check: "FieldCheck") -> str:
    """The table as plain text."""
    rows = [_HEAD, *_rows(check, str)]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)


def markdown(check: "FieldCheck") -> str:
    """The table with typeset formulas."""

    def write(expr: sp.Expr) -> str:
        # A symbol's name is the user's text: it may neither end the formula nor open a tag.
        latex = sp.latex(expr).replace("$", r"\$").replace("|", r"\vert ").replace("\n", " ")
        return r"$\displaystyle " + latex.replace("<", r"\lt ").replace(">", r"\gt ").strip() + "$"

    rows = [_HEAD, 4 * (":--",), *_rows(check, write)]
    return "\n".join(f"| {' | '.join(row)} |" for row in rows)
