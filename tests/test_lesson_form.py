"""Every notebook says how to run it, leaves something to predict, and needs no Python to answer."""

import itertools
import re

import nbformat
import pytest

from tests.workbook import NOTEBOOKS, code_cells

FOLDED = re.compile(
    r"<details><summary><b>What happens, and why</b></summary>\n\n[^#].+?\n\n</details>(\n\n|$)",
    re.DOTALL,
)
each_notebook = pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)


def cells_of(path):
    return nbformat.read(path, as_version=4).cells


@each_notebook
def test_the_line_under_the_title_says_how_to_run_the_lesson(path):
    title, line, *_ = cells_of(path)[0].source.split("\n\n")
    assert title.startswith("# ")
    assert line.startswith('<p class="how-to-run">Click <b>Run lesson</b>')


@each_notebook
def test_the_answer_to_each_prediction_is_folded(path):
    runs = itertools.groupby(cells_of(path), lambda cell: cell.cell_type == "markdown")
    prose = ["\n\n".join(cell.source for cell in run) for is_prose, run in runs if is_prose]
    for before, after in itertools.pairwise([*prose, ""]):
        assert "**Predict, then" not in before or FOLDED.match(after), after[:80]


@each_notebook
def test_exercises_are_answered_in_their_boxes(path):
    assert not [source for source in code_cells(path) if ".check(...)" in source]
    assert not [cell.source for cell in cells_of(path) if "Replace `...`" in cell.source]


def test_the_start_page_shows_what_is_solved():
    assert any(source.endswith("progress()") for source in code_cells(NOTEBOOKS[0]))
