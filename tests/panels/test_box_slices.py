"""What the panels of lesson 210 draw."""

import numpy as np
import pytest

from tests.panels.labels import DOWN, UP, arrow_near, numbers, value_near, values
from tests.panels.reading import Reading
from tests.workbook import derived


@pytest.fixture
def lesson():
    return derived("210")


def test_a_tendon_stretches_the_web_below_it(lesson):
    panel = lesson.panels.web(lesson.N_load, lesson.N_prestress, lesson.peak)
    reading = Reading(panel, zeta_0=0.75)
    N = reading["Height"]["prestress"]
    assert (N.x.max(), N.x.min()) == pytest.approx((84.4, -15.6), abs=0.1)
    assert N.y[N.x.argmax()] < 0.75 < N.y[N.x.argmin()]
    assert reading["Peak"].markers("prestress")[0] == pytest.approx([0.75, 0.844], abs=1e-3)
    assert arrow_near(reading[0], "prestress", 0, 1.5) == UP
    assert arrow_near(reading[0], "first", 0, 1) == DOWN
    assert Reading(panel, "Bild 69: self-weight")[1]["load"].x.max() == pytest.approx(
        9.62, abs=0.05
    )
    assert Reading(panel, u=0, p_o=100)[1]["load"].x.min() == pytest.approx(-100)
    balanced = Reading(panel, "Hung load balanced")
    assert numbers(balanced.caption) == [100]
    assert balanced[0].arrows("first") == []


def test_symmetric_forces_bend_nothing_and_stretch_a_deck_with_short_cantilevers(lesson):
    panel = lesson.panels.symmetric_box(lesson.N_box)
    reading = Reading(panel, c=2.4)
    by_hand = 0.25 * 100 * (2.6**2 - 2.4**2) * (2 - 1.3525) / 3.2071
    assert numbers(reading.caption) == pytest.approx([by_hand, 0], abs=0.06)
    assert numbers(Reading(panel, c=3).caption)[0] < 0
    for x in -2.6, 2.6:
        assert arrow_near(reading[0], "prestress", x, 1) == UP
        assert arrow_near(reading[0], "first", x, 1) == DOWN
    assert max(values(Reading(panel, "Bild 72: hung load")[1])) > 75


def test_a_load_on_the_left_web_distorts_the_box_until_the_tendons_cancel_it(lesson):
    panel = lesson.panels.twisted_box(lesson.M_frame, lesson.rigid)
    loaded = Reading(panel, "Bild 76: one-sided load")
    assert numbers(loaded.caption) == [10.54, 11.25]
    assert loaded[2]["rigid webs"].y == pytest.approx(11.25)
    assert loaded[2]["frame"](0.3) == pytest.approx(9.91, abs=0.01)
    assert arrow_near(loaded[0], "load", -3, 2.5) == DOWN
    assert value_near(loaded[1], -3, 2) == pytest.approx(10.54, abs=0.05)
    tendons = Reading(panel, "Bild 75: torsion tendons")
    assert numbers(tendons.caption) == [-10.54, -11.25]
    assert [arrow_near(tendons[0], "prestress", x, 1) for x in (-3, 3)] == [UP, DOWN]
    assert numbers(Reading(panel, "Both").caption) == [0, 0]


@pytest.mark.parametrize("l", [25, 50])
def test_the_end_frames_take_back_what_the_span_gathers(lesson, l):
    reading = Reading(lesson.panels.end_frame(lesson.M_frame, lesson.bearing), l=l)
    along = reading["Top left"]["load"]
    assert along(l / 2) == pytest.approx(10.54, abs=0.01)
    assert np.diff(along.x) @ along.y[1:] == pytest.approx(0, abs=1e-6)
    assert numbers(reading.caption) == pytest.approx(np.array([-1, 1]) * 263.45 * l / 50, abs=0.1)
    assert [arrow_near(reading[0], "ink", x, 0) for x in (-3, 3)] == [UP, DOWN]
