"""What the panels of lesson 630 draw."""

import numpy as np
import pytest

from tests.panels.labels import numbers
from tests.panels.reading import Reading
from tests.workbook import derived


@pytest.fixture
def lesson():
    return derived("630")


def test_a_line_beside_the_diagonal_gives_the_lowest_load(lesson):
    panel = lesson.panels.two_edges(lesson.two_edges_upper, lesson.two_edges_check.load)
    reading = Reading(panel, "The notes' optimum")
    assert numbers(reading.caption) == [4.5, 5.55, 81, 5.55]
    assert reading[2]["upper bound"]([0.72, 1]) == pytest.approx([5.55, 6], abs=0.005)
    assert reading[2]["lower bound"].y == pytest.approx(4.5)


def test_fans_lower_the_bound_of_the_clamped_square(lesson):
    panel = lesson.panels.clamped_square(lesson.clamped_upper, lesson.clamped_lower)
    reading = Reading(panel, "Best fan")
    assert numbers(reading.caption) == pytest.approx([37.96, 43.5, 87, 43.5], abs=0.06)
    assert reading[2]["upper bound"]([0, 45]) == pytest.approx(48)
    assert numbers(Reading(panel, "No top bars").caption)[:2] == pytest.approx(
        [16, 21.75], abs=0.03
    )


def test_the_cantilevers_bounds_meet_for_narrow_and_endless_slabs(lesson):
    panel = lesson.panels.cantilever(lesson.by_fan, lesson.by_one_line, lesson.cantilever_lower)
    wide, narrow = Reading(panel, "Wide slab"), Reading(panel, "Narrow slab")
    assert wide[1]["Q, fan"].y == pytest.approx(2 + np.pi)
    assert wide[1]["lower bound"]([0, 30]) == pytest.approx([2 + np.pi, 3.047], abs=2e-3)
    assert numbers(wide.caption)[-1] == 5.14
    assert numbers(narrow.caption) == [1.68, 1.68, 100, 1.68]  # 2 cot 50°
