"""Tables of results, rounded so as to read the same on any machine."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import sympy as sp

from bachmann.inputs.checks import InputError, number
from bachmann.plotting.text import fmt
from bachmann.symbolic.latex import latex

__all__ = ["table"]

MAX_DECIMALS = 30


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
    header = _entries(header, "header", '["s", "M"]')
    listed = [
        _entries(row, f"row {index}", "[0, 1.5], inside the list of rows")
        for index, row in enumerate(_entries(rows, "rows", "[[0, 1.5], [10, 2.5]]"), 1)
    ]
    if isinstance(decimals, Iterable) and not isinstance(decimals, str | Mapping):
        places = [_decimals(each) for each in decimals]
    else:
        places = [_decimals(decimals)] * len(header)
    named = {"decimals": places} | {f"row {index}": row for index, row in enumerate(listed, 1)}
    for name, row in named.items():
        if len(row) != len(header):
            raise InputError(
                f"{name} has {len(row)} entries for {len(header)} columns: give one for each"
            )
    cells = [
        [_cell(*entry, index) for entry in zip(row, places, header, strict=True)]
        for index, row in enumerate(listed, 1)
    ]
    numeric = [
        any(isinstance(row[i], int | float | sp.Float) for row in listed)
        for i in range(len(header))
    ]
    return Table([str(name) for name in header], cells, numeric)


def _entries(given: Any, name: str, example: str) -> list[Any]:
    try:
        entries = iter(given)
    except TypeError:
        raise InputError(f"{name} is {given!r:.40}: give a list, such as {example}") from None
    return list(entries)


def _decimals(given: Any) -> int | None:
    if given is None:
        return None
    count = number(given, "decimals")
    if count % 1 or not 0 <= count <= MAX_DECIMALS:
        raise InputError(f"decimals is {count:g}: give a whole number from 0 to {MAX_DECIMALS}")
    return int(count)


def _cell(value: Any, decimals: int | None, column: Any, row: int) -> str:
    if value is None:
        return "–"
    if isinstance(value, str):
        return value
    is_one_flag = getattr(value, "dtype", None) == bool and value.size == 1  # noqa: E721
    if isinstance(value, bool) or is_one_flag:
        return "yes" if value else "no"
    if isinstance(value, sp.Basic | sp.MatrixBase) and not isinstance(value, sp.Float):
        return rf"$\displaystyle {latex(value)}$"
    return fmt(number(value, f"the entry in row {row} under {column!r}"), decimals)


def _escaped(cell: str) -> str:
    """Text that can neither end its cell nor open a tag."""
    pieces = cell.replace("\n", " ").split("$")
    for index, piece in enumerate(pieces):
        is_maths = index % 2 == 1 and index < len(pieces) - 1
        bar, less = (r"\vert ", r"\lt ") if is_maths else ("&#124;", "&lt;")
        pieces[index] = piece.replace("|", bar).replace("<", less)
    return "$".join(pieces)
