"""Every exercise takes its right answer as a student types it, and names one usual slip."""

import importlib
import pkgutil
from pathlib import Path

import pytest

import bachmann as bm
from bachmann import exercises

LINES = Path(__file__).with_name("typed_answers.txt").read_text(encoding="utf-8").splitlines()
ROWS = [line.split(" | ") for line in LINES if line and not line.startswith("#")]
EXERCISES = {
    f"{module.name}.{name}": value
    for module in pkgutil.iter_modules(exercises.__path__)
    for name, value in vars(importlib.import_module(f"bachmann.exercises.{module.name}")).items()
    if isinstance(value, bm.Exercise)
}


def test_every_exercise_has_a_row_in_the_table():
    assert {row[0] for row in ROWS} == set(EXERCISES)


@pytest.mark.parametrize("row", ROWS, ids=lambda row: row[0])
def test_the_right_answer_passes_and_the_slip_is_named(row):
    name, right, slip, words = row
    assert EXERCISES[name].check(right).message == "✓ Correct."
    verdict = EXERCISES[name].check(slip)
    assert not verdict
    assert words in verdict.message
