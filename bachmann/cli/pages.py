"""Read a notebook, and make it fit for a static page."""

import re
from pathlib import Path
from typing import Any

import nbformat
from nbformat import NotebookNode

from bachmann.cli.faults import Fault

WIDGET = "application/vnd.jupyter.widget-view+json"
DETAILS_TAG = re.compile(r"<(/?)details\b[^>]*>")
SOLUTION_TAG = re.compile(r"""<details\b[^>]*\bclass=["']?solution\b[^>]*>""")


def read_notebook(path: Path) -> NotebookNode:
    """The notebook in this file."""
    try:
        return nbformat.read(path, as_version=4)
    except (ValueError, AttributeError, nbformat.ValidationError):
        raise Fault(f"{path} is not a readable notebook: mend it or move it away") from None


def drop_own_widgets(notebook: dict[str, Any]) -> None:
    """Leave each panel its picture and each exercise its text. Other widgets have no such twin."""
    for cell in notebook.get("cells", []):
        for output in cell.get("outputs", []):
            data = output.get("data", {})
            # Text is stored whole or as a list of lines.
            is_panel = "".join(data.get("text/plain", "")).startswith("<Panel:")
            is_exercise = "bachmann" in output.get("metadata", {})
            if (is_panel and "image/png" in data) or (is_exercise and "text/markdown" in data):
                data.pop(WIDGET, None)


def make_static(notebook: NotebookNode, name: str, *, solutions: bool) -> None:
    """Leave the notebook stored pictures in place of widgets, and solutions only if wanted."""
    notebook.metadata.pop("widgets", None)
    for cell in notebook.cells:
        if not solutions and cell.cell_type == "markdown":
            cell.source = without_solutions(cell.source)
        for output in cell.get("outputs", []):
            data = output.get("data", {})
            data.pop(WIDGET, None)
            for kind in ("text/markdown", "text/html"):
                if not solutions and SOLUTION_TAG.search(data.get(kind, "")):
                    # The output's other forms may tell the solution too.
                    output.data = {kind: without_solutions(data[kind])}
    if not any(c.cell_type == "markdown" and c.source.startswith("# ") for c in notebook.cells):
        # A page without a title would be missing from the contents.
        notebook.cells.insert(0, nbformat.v4.new_markdown_cell(f"# {name}"))


def without_solutions(text: str) -> str:
    """The text less every `<details class="solution">`, with all that is nested in it."""
    while opening := SOLUTION_TAG.search(text):
        depth, end = 0, len(text)
        for tag in DETAILS_TAG.finditer(text, opening.start()):
            depth += -1 if tag[1] else 1
            if depth == 0:
                end = tag.end()
                break
        text = text[: opening.start()] + text[end:]
    return text
