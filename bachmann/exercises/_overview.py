"""What a student has solved, lesson by lesson."""

from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from urllib.parse import quote

from IPython.display import Markdown

from bachmann.live.exercise import Exercise
from bachmann.live.progress import NAME, Attempt, attempts, lesson_of, open_notebook


def progress() -> Markdown:
    """A table of the lessons beside this notebook in which an exercise has been tried."""
    if not (notebook := open_notebook()):
        return Markdown("*When this page runs in JupyterLab, it lists here what you have solved.*")
    kept = [attempt for attempt in attempts(notebook.parent) if attempt[:2] != NAME]
    if not kept:
        return Markdown("*You have not answered an exercise yet.*")
    paths = {lesson_of(path): path for path in sorted(notebook.parent.glob("*.ipynb"))}
    rows = [
        f"| {_title(lesson, paths.get(lesson))} | {_score(lesson, tried)} |"
        for lesson in dict.fromkeys([*paths, *(attempt.lesson for attempt in kept)])
        if (tried := [attempt for attempt in kept if attempt.lesson == lesson])
    ]
    return Markdown("\n".join(["| Lesson | Exercises | Solved |", "|:--|:--|:--|", *rows]))


def _title(lesson: str, path: Path | None) -> str:
    # A file's name is the student's, and must not become Markdown.
    title = "".join(c if c.isalnum() else " " for c in (path.stem if path else lesson))
    return f"[{title}]({quote(path.name)})" if path else title


def _score(lesson: str, tried: list[Attempt]) -> str:
    solved = {attempt.exercise for attempt in tried if attempt.correct}
    # Exercises that a notebook makes as it runs are known only once they have been tried.
    keys = dict.fromkeys([*_keys_of(lesson), *(attempt.exercise for attempt in tried)])
    marks = " ".join("✓" if key in solved else "○" for key in keys)
    return f"{marks} | {len(solved)} of {len(keys)}"


def _keys_of(lesson: str) -> list[str]:
    module = f"bachmann.exercises.{lesson}"
    if not lesson.isidentifier() or find_spec(module) is None:
        return []
    members = vars(import_module(module)).items()
    return [value.key or name for name, value in members if isinstance(value, Exercise)]
