"""Typed answers outlive the kernel, whatever happens to their file."""

import errno
import json
import subprocess
import sys
from pathlib import Path
from unittest import mock

import pytest

import bachmann as bm
from bachmann.exercises import gerber_beams, progress
from bachmann.live import exercise as exercise_module
from bachmann.live.answer_box import AnswerBox
from bachmann.live.progress import Attempt, attempts, keep

# As version 1 defines it. Every later release must go on reading this.
STORED = (
    '{"version": 1, "lesson": "gerber_beams", "exercise": "lift_off", '
    '"answer": "4 kN/m", "correct": true}'
)


@pytest.fixture
def file(tmp_path, monkeypatch):
    """The answers' file, in a kernel that JupyterLab has started for a lesson."""
    (tmp_path / "330_gerber_beams.ipynb").touch()
    monkeypatch.setenv("JPY_SESSION_NAME", str(tmp_path / "330_gerber_beams.ipynb"))
    return tmp_path / "bachmann-progress.jsonl"


def shown(output):
    """The box that a cell with this output shows."""
    boxes = []

    def record(*arguments, **keywords):
        boxes.append(AnswerBox(*arguments, **keywords))
        return boxes[-1]

    with mock.patch.object(exercise_module, "AnswerBox", record):
        output._repr_mimebundle_()
    return boxes[0]


def typed(exercise, text):
    box = shown(exercise)
    box.field.value = text
    return box._verdict.value


def made(answer, **options):
    return bm.Exercise("What is the torque?", answer=answer, hint="", solution="", **options)


def test_an_answer_is_stored_once_and_comes_back_marked(file):
    typed(gerber_beams.lift_off, "4 kN/m")
    for output in (gerber_beams.lift_off, gerber_beams.lift_off.check(...)):
        box = shown(output)
        assert box.field.value == "4 kN/m"
        assert "Correct" in box._verdict.value
    assert file.read_text().strip() == STORED
    assert shown(gerber_beams.hinge_drop).field.value == ""


def test_an_answer_in_a_released_notebooks_cell_stands_in_the_box_and_counts(file):
    assert shown(gerber_beams.hinge_drop.check(-10)).field.value == "-10"
    assert attempts(file.parent) == [("gerber_beams", "hinge_drop", "-10", True)]


def test_exercises_made_at_run_time_are_told_apart(file):
    typed(made(70), "70")
    typed(made(80, key="bridge 17: torque"), "81")
    assert shown(made(70)).field.value == "70"
    assert shown(made(71)).field.value == ""
    assert shown(made(81, key="bridge 17: torque")).field.value == "81"
    assert "| ○ ○ ○ ✓ ○ | 1 of 5 |" in progress().data
    with pytest.raises(bm.InputError, match="key must be text"):
        made(1, key=17)


def test_the_overview_counts_what_was_ever_right_also_in_a_notebook_that_is_gone(file):
    assert "not answered" in progress().data
    file.write_text(STORED)
    typed(gerber_beams.lift_off, "5")
    typed(gerber_beams.hinge_drop, "10")
    keep(file.parent, Attempt("<b>own|", "first", "1", True))
    assert progress().data.splitlines()[2:] == [
        "| [330 gerber beams](330_gerber_beams.ipynb) | ✓ ○ ○ | 1 of 3 |",
        "|  b own  | ✓ | 1 of 1 |",
    ]


@pytest.mark.parametrize(
    "damage",
    [
        STORED[:50].encode(),  # as after a crash in mid-write
        b"\xff\xfe\x00\x00",
        b"[1]\nnull\n{}\n" + b"[" * 5000,
        STORED.replace('"4 kN/m"', "4").encode(),
        STORED.replace("1", "2").encode(),  # from a later release
    ],
    ids=["cut off", "binary", "other JSON", "wrong type", "later version"],
)
def test_damage_costs_no_other_answer_and_stays_in_the_file(file, damage):
    before = b"\xef\xbb\xbf" + STORED.encode() + b"\r\n" + damage
    file.write_bytes(before)
    typed(gerber_beams.hinge_drop, "−1 cm")
    assert [attempt.answer for attempt in attempts(file.parent)] == ["4 kN/m", "−1 cm"]
    assert file.read_bytes().startswith(before)


def test_two_kernels_lose_nothing(file):
    code = (
        "import sys, pathlib; from bachmann.live.progress import *; input()\n"
        "for i in range(100):\n"
        "    keep(pathlib.Path(sys.argv[1]), Attempt(sys.argv[2], '', str(i), True))"
    )
    command = [sys.executable, "-c", code, file.parent]
    kernels = [subprocess.Popen([*command, name], stdin=subprocess.PIPE) for name in "ab"]
    for kernel in kernels:
        kernel.stdin.write(b"\n")
        kernel.stdin.close()
    assert [kernel.wait() for kernel in kernels] == [0, 0]
    assert len(set(attempts(file.parent))) == 200


def test_in_a_read_only_folder_the_answer_is_marked_and_the_box_says_that_it_is_not_saved(file):
    # Permissions would not stop root, as whom CI runs.
    refusal = OSError(errno.EROFS, "Read-only file system")
    with mock.patch.object(Path, "open", side_effect=refusal):
        verdict = typed(gerber_beams.lift_off, "4")
    assert "Correct. Not saved" in verdict
    assert "Read-only file system" in verdict


def test_without_jupyterlab_the_file_is_neither_read_nor_written(file, monkeypatch):
    file.write_text(STORED)
    monkeypatch.chdir(file.parent)
    monkeypatch.delenv("JPY_SESSION_NAME")
    assert shown(gerber_beams.lift_off).field.value == ""
    assert "Correct" in typed(gerber_beams.hinge_drop, "-10")
    assert "gerber" not in progress().data
    assert json.loads(file.read_text()) == json.loads(STORED)


def test_typed_markup_stays_text(file):
    assert "<" not in typed(gerber_beams.lift_off, "4 <img src=x>").partition(">")[2][:-6]
