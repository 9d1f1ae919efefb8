"""Tables of results, rounded so as to read the same on any machine."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import sympy as sp

from bachmann.drawing.text import fmt
from bachmann.mechanics.checks import InputError
from bachmann.symbolic.latex import latex

__all__ = ["table"]


@dataclass(frozen=True)
class Table:
    """Rows of finished text. A notebook shows it as Markdown."""

    header: list[str]
    rows: list[list[str]]
    numeric: list[bool]

    def _repr_markdown_(self) -> str:
        rule = ["--:" if numeric else ":--" for numeric in self.numeric]
        lines = [[_escaped(cell) for cell in row] for row in (self.header, rule, *self.rows)]
        return "\n".join(f"| {' | '.join(line)} |" for line in lines)

    def __repr__(self) -> str:
        return "\n".join(" | ".join(row) for row in (self.header, *self.rows))


def table(
    header: Sequence[str],
    rows: Iterable[Sequence[Any]],
    *,
    decimals: int | Sequence[int | None] | None = None,
) -> Table:
    """A table of text (`$…$` is maths), numbers and sympy expressions; None leaves a dash.

    `decimals` holds for all columns, or is given for each. Without it, numbers keep four
    significant digits.
    """
    places = list(decimals) if isinstance(decimals, Sequence) else [decimals] * len(header)
    listed = [list(row) for row in rows]
    for row in (places, *listed):
        if len(row) != len(header):
            raise InputError(f"{len(row)} entries for {len(header)} columns: give one for each")
    cells = [[_cell(value, d) for value, d in zip(row, places, strict=True)] for row in listed]
    numeric = [
        any(isinstance(row[i], int | float | sp.Float) for row in listed)
        for i in range(len(header))
    ]
    return Table([str(name) for name in header], cells, numeric)


def _cell(value: Any, decimals: int | None) -> str:
    if value is None:
        return "–"
    if isinstance(value, str):
        return value
    if isinstance(value, bool) or getattr(value, "dtype", None) == bool:  # noqa: E721
        return "yes" if value else "no"
    if isinstance(value, sp.Basic | sp.MatrixBase) and not isinstance(value, sp.Float):
        return rf"$\displaystyle {latex(value)}$"
    return fmt(value, decimals)


def _escaped(cell: str) -> str:
    """Text that can neither end its cell nor open a tag."""
    pieces = cell.replace("\n", " ").split("$")
    for index, piece in enumerate(pieces):
        is_maths = index % 2 == 1 and index < len(pieces) - 1
        bar, less = (r"\vert ", r"\lt ") if is_maths else ("&#124;", "&lt;")
        pieces[index] = piece.replace("|", bar).replace("<", less)
    return "$".join(pieces)
