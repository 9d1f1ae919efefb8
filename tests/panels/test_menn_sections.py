"""What the panels of lesson 240 draw."""

import numpy as np
import pytest

from bachmann.plotting.items import Arrows, Glyph
from tests.panels.labels import DOWN, LEFT, RIGHT, UP, arrow_near, numbers, values
from tests.panels.reading import Reading
from tests.workbook import derived


@pytest.fixture
def lesson():
    return derived("240")


@pytest.mark.parametrize("b", [4, 5])
def test_the_outer_rib_pushes_up_and_the_deck_takes_half_the_torque(lesson, b):
    reading = Reading(lesson.panels.two_ribs(lesson.ribbed, lesson.rib_force), b=b)
    assert numbers(reading.caption) == [200, 200 / b]
    assert [arrow_near(reading[0], "ink", x, 0) for x in (-2, 2)] == [DOWN, UP]
    assert [arrow_near(reading[0], "load", 2, z) for z in (0, 1.6)] == [LEFT, RIGHT]
    assert sorted(values(reading[1])) == [-100, 100]


def test_a_load_that_cancels_the_torque_doubles_the_distortion(lesson):
    panel = lesson.panels.distortion(lesson.in_box, lesson.m_t)
    inward = Reading(panel, "No torque")
    assert numbers(Reading(panel).caption) == pytest.approx([200, 39.65], abs=0.06)
    assert numbers(inward.caption) == pytest.approx([0, 79.3], abs=0.06)
    assert numbers(Reading(panel, "No distortion").caption) == [400, 0]
    chart = inward["Torque and"]
    assert chart["first"]([-2, 2]) == pytest.approx([400, 0])
    assert chart["second"]([-2, 2]) == pytest.approx([0, 400])
    solver = np.concatenate([dots.anchors for dots in chart.of_kind(Glyph)])
    assert solver == pytest.approx(np.array([(2, 0), (2, 400)]), abs=1)
    assert inward[0].of_kind(Arrows)[0].tips[0, 0] == -2


def test_symmetric_prestress_bends_the_webs_and_hardly_the_slabs(lesson):
    panel = lesson.panels.symmetric_prestress(lesson.local)
    middle, foot = Reading(panel, z_0=1), Reading(panel, z_0=0.1)
    assert numbers(middle.caption) == [140, 0]
    assert 140 * 2 / 8 < max(values(middle[1])) < 140 * 2 / 4
    assert max(values(foot[1])) < max(values(middle[1])) / 2
    assert [arrow_near(middle[0], x, -2.6, 1) for x in ("prestress", "ink")] == [LEFT, RIGHT]


def test_true_curves_add_the_uplift_times_a_squared_over_R(lesson):
    *_, by_menn, truly = lesson.compare(15)
    assert truly - by_menn == pytest.approx(14_000 * 8 * 1.25 / 30**2 * 2.6**2 / 50, rel=0.05)
