"""What the panels of lesson 320 draw."""

import numpy as np
import pytest

from tests.panels.labels import numbers, value_near, values
from tests.panels.reading import Reading
from tests.workbook import derived


@pytest.fixture
def lesson():
    return derived("320")


def test_the_charts_start_clamped_and_the_pier_moment_first_grows(lesson):
    panel = lesson.panels.charts(lesson.f1, lesson.f2, lesson.f3, lesson.f4)
    reading = Reading(panel, "Resinger's example")
    assert reading["One span, P"].markers("first")[0] == pytest.approx([2 / 3, -1 / 18])
    assert reading["One span, p"].markers("first")[0] == pytest.approx([2 / 3, 0.09333], abs=1e-5)
    two = reading["Two spans"]
    assert [two.markers(x)[0][1] for x in ("first", "third")] == pytest.approx(
        [0.2513, -1.3286], abs=1e-4
    )
    assert numbers(reading.caption)[-3:] == [6, 6, 45]
    assert Reading(panel, alpha=0.02)["Two spans"]["third"]([0, 0.99]) == pytest.approx(
        [-1, -1.5], abs=0.03
    )
    narrow, wide = (Reading(panel, alpha=x)["Two spans"]["third"] for x in (0.2, 1))
    assert 0 < wide.x[wide.y.argmin()] < narrow.x[narrow.y.argmin()] < 1


def test_the_skew_bridge_trades_moment_for_torsion(lesson):
    panel = lesson.panels.along_the_bridge(
        lesson.alone, lesson.under_point, lesson.both, lesson.left_only
    )
    for case, square, skew in [
        ("one span, p", 100 * 36**2 / 8, 1.0622 * 100 * 30**2 / 8),
        ("one span, P", 1000 * 36 / 4, 0.9722 * 1000 * 30 / 4),
    ]:
        reading = Reading(panel, "Resinger's example", case=case)
        assert reading["Bending"]["square bridge"](15) == pytest.approx(square)
        assert reading["Bending"]["skew bridge"](15) == pytest.approx(skew, rel=1e-4)
    # Under P, the obtuse corner's P/2 at b/2, and the end moment times -b/a.
    assert reading["Torsion"]["skew bridge"](10) == pytest.approx(500 * 3 + 1000 * 30 / 8 / 18)
    assert Reading(panel, case="two spans, p")["Bending"]["skew bridge"](30) == pytest.approx(
        -1.32861 * 100 * 30**2 / 12, rel=1e-4
    )


@pytest.mark.parametrize(("degrees", "ratio"), [(45, 2), (30, 1), (50, 0.6), (90, 2)])
def test_the_obtuse_bearings_gain_what_the_acute_ones_lose(lesson, degrees, ratio):
    reading = Reading(
        lesson.panels.bearing_forces(), case="one span, p", degrees=degrees, ratio=ratio
    )
    tan = np.tan(np.radians(degrees))
    couple = 100 * 36**2 / 12 / (1 + ratio * tan**2) * tan / 6
    acute, obtuse = 900 - couple, 900 + couple
    (bridge,) = reading.bridges
    assert [x.force for x in bridge.bearings] == pytest.approx([acute, obtuse, obtuse, acute])
    assert [x.y for x in bridge.bearings] == [3, -3, 3, -3]
    assert value_near(reading["Plan"], -3 / tan, 3) == pytest.approx(acute, abs=0.5)
    assert (acute < 0) == (ratio < 1)
    assert bridge.factor == 100


def test_a_load_on_one_span_lifts_a_bearing_at_the_far_end(lesson):
    forces = values(Reading(lesson.panels.bearing_forces(), case="two spans, p on one")["Plan"])
    assert (len(forces), sum(forces)) == (6, 3600)
    assert min(forces[:4]) > 0 > min(forces[4:])


def test_the_axis_ends_in_the_middle_of_the_bearing_lines(lesson):
    plan = Reading(lesson.panels.charts(lesson.f1, lesson.f2, lesson.f3, lesson.f4))
    plan = next(plot for plot in plan.plots if plot.curves("axis"))
    lines = plan.curves("ink")
    assert plan["axis"].x == pytest.approx([lines[0].x.mean(), lines[-1].x.mean()])
