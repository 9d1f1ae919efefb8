"""What the panels of lesson 200 draw."""

import numpy as np
import pytest

from tests.panels.labels import DOWN, LEFT, arrow_near, numbers
from tests.panels.reading import Reading
from tests.workbook import derived


@pytest.fixture
def lesson():
    return derived("200")


def test_the_slip_vanishes_where_the_resultant_meets_the_shear_centre(lesson):
    panel = lesson.panels.close_the_slit(lesson.flows, lesson.slip, lesson.height)
    slit, closed = Reading(panel), Reading(panel, "The lecture's value")
    assert slit[0]["axis"].y == pytest.approx(2.534, abs=1e-3)
    assert slit[1].markers()[0] == pytest.approx([0, -67.14], abs=0.01)
    assert closed[0]["axis"].y == pytest.approx(1.332 - 0.075, abs=1e-3)
    assert closed[1].markers()[0] == pytest.approx([2.05, 0], abs=0.05)
    assert closed[1]["first"](2.0511) == pytest.approx(0, abs=0.01)
    for place in (-3.6, 1.3), (0, 2), (0, 0):  # the resultant, and the flow in both slabs
        assert arrow_near(closed[0], "first" if place[0] == 0 else "load", *place) == LEFT


def test_the_shear_centre_moves_further_than_the_centroid(lesson):
    panel = lesson.panels.shape(lesson.closed, lesson.z_S, lesson.z_O)
    reading = Reading(panel, "Bild 8")
    S, O = reading[1]["centroid S"], reading[1]["shear centre O"]
    assert numbers(reading.caption) == pytest.approx([1.4275 - 0.075, 1.332 - 0.075], abs=1e-3)
    assert [S(0.15), O(0.15)] == pytest.approx([1.3525 / 2, 1.257 / 2], abs=2e-3)
    assert np.ptp(O.y) > np.ptp(S.y)
    assert O(0.05) > S(0.05)
    assert numbers(Reading(panel, "Symmetric").caption) == [1, 1]
    assert np.diff(numbers(Reading(panel, c=0).caption)) > 0


def test_a_downward_shear_force_flows_down_the_web(lesson):
    assert arrow_near(Reading(lesson.panels.any_section(lesson.own))[1], "first", 3, 1) == DOWN
