"""The result of a check as a table, with equal rows joined."""

from collections import defaultdict
from collections.abc import Callable
from typing import TYPE_CHECKING

import sympy as sp

if TYPE_CHECKING:
    from bachmann.symbolic._slabs.check import FieldCheck

_HEAD = ("Where", "What it must be", "Force on the slab, downward", "Bending moment across it")


def _rows(check: "FieldCheck", write: Callable[[sp.Expr], str]) -> list[tuple[str, ...]]:
    def way(force: sp.Expr) -> str:
        value = force.xreplace(check.values)
        if value.free_symbols or force == 0:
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
        return "$" + latex.replace("<", r"\lt ").replace(">", r"\gt ").strip() + "$"

    rows = [_HEAD, 4 * (":--",), *_rows(check, write)]
    return "\n".join(f"| {' | '.join(row)} |" for row in rows)
