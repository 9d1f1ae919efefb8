"""Rows of results that can be read, or taken to a spreadsheet."""

import csv
from io import StringIO
from pathlib import Path
from typing import Any, NamedTuple

from bachmann.inputs.checks import InputError


class Listing(NamedTuple):
    """Column names and rows, as `bm.table(*listing)` takes them. It shows itself as CSV."""

    header: list[str]
    rows: list[list[Any]]

    def csv(self) -> str:
        """With commas between the columns, and decimal points."""
        text = StringIO()
        rows = [self.header, *([_inert(cell) for cell in row] for row in self.rows)]
        csv.writer(text, lineterminator="\n").writerows(rows)
        return text.getvalue()

    def save(self, path: str | Path) -> None:
        """Write a new CSV file. One that exists is never overwritten."""
        write_new(path, self.csv().encode("utf-8-sig"))  # By its mark, Excel knows UTF-8.

    def __repr__(self) -> str:
        return self.csv().rstrip()


def write_new(path: str | Path, content: bytes) -> None:
    try:
        with Path(path).open("xb") as file:
            file.write(content)
    except FileExistsError:
        raise InputError(f"{path} exists already: give another name, or delete it") from None


def _inert(cell: Any) -> Any:
    """A spreadsheet would run text that starts like a formula."""
    return f"'{cell}" if isinstance(cell, str) and cell.startswith(tuple("=+-@")) else cell
