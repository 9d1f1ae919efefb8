"""The file that keeps a student's answers. docs/exercises.md gives its format.

Lines are only ever appended. So two kernels cannot undo each other's answers, a crash spoils one
line at most, and whatever this release cannot read stays in the file.
"""

import json
import os
from pathlib import Path
from typing import NamedTuple

FILE = "bachmann-progress.jsonl"
VERSION = 1
NAME = ("", "name")  # the lesson and exercise of a line that holds the student's name


class Attempt(NamedTuple):
    """One typed answer."""

    lesson: str
    exercise: str
    answer: str
    correct: bool


def open_notebook() -> Path | None:
    """The notebook that JupyterLab started this kernel for. Voilà and nbval name none."""
    name = os.environ.get("JPY_SESSION_NAME")
    if not name or os.environ.get("SERVER_SOFTWARE", "").startswith("voila"):
        return None
    return Path(name) if Path(name).is_absolute() else Path.cwd() / Path(name).name


def lesson_of(notebook: Path) -> str:
    """A notebook's name without its number, which may change from one release to the next."""
    return notebook.stem.lstrip("0123456789_")


def attempts(folder: Path) -> list[Attempt]:
    """All that can be read of the folder's file, oldest first."""
    try:
        lines = (folder / FILE).read_text(encoding="utf-8-sig", errors="replace").split("\n")
    except OSError:
        return []
    return [attempt for line in lines if (attempt := _attempt(line))]


def keep(folder: Path, attempt: Attempt) -> None:
    """Append an attempt, in one write. Raises an OSError if the file cannot be written."""
    line = json.dumps({"version": VERSION} | attempt._asdict())
    with (folder / FILE).open("ab") as file:
        # The line break comes first, and so ends a line that a crash has cut off.
        file.write(f"\n{line}".encode())
        file.flush()
        os.fsync(file.fileno())


def _attempt(line: str) -> Attempt | None:
    try:
        record = json.loads(line)
        attempt = Attempt(*(record[name] for name in Attempt._fields))
    except (ValueError, KeyError, TypeError, RecursionError):
        return None
    is_sound = [type(value) for value in attempt] == [str, str, str, bool]
    return attempt if is_sound and record.get("version") == VERSION else None
