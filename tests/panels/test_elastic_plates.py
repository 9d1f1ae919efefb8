"""What the panels of lesson 610 draw."""

import pytest

from tests.panels.labels import numbers
from tests.panels.reading import Reading
from tests.workbook import derived


@pytest.fixture
def lesson():
    return derived("610")


def test_clamping_shifts_the_moments_of_a_circular_plate(lesson):
    panel = lesson.panels.circle(lesson.load, lesson.simple, lesson.clamped)
    for fixity, sag, rim in (0, 5.2 / 1.2, 0), (1, 1, -2):
        reading = Reading(panel, fixity=fixity)
        assert reading["Deflection"]["load"](0) == pytest.approx(sag)
        assert reading["Moments"]["radial m_r"]([0, 1]) == pytest.approx([3.2 + rim, rim], abs=1e-9)
        assert reading["Moments"]["ring m_φ"](1) == pytest.approx(1.6 + rim)
        assert numbers(reading.caption)[0] == 3.2


def test_a_long_slab_is_a_beam_strip(lesson):
    panel = lesson.panels.rectangle(lesson.wave, lesson.moments_of(lesson.wave))
    square = Reading(panel, nu=0.3)  # Timoshenko and Woinowsky-Krieger, table 8
    assert [square[x]["load"](0.5) for x in ("m_x", "m_y")] == pytest.approx([47.9, 47.9], abs=0.1)
    assert numbers(square.caption)[-3:] == pytest.approx([0.00406, 0.00406, 0.065], rel=0.02)
    for ratio, share in (2, 0.8), (2.5, 0.9):
        across = Reading(panel, ratio=ratio)["m_x"]
        assert across["beam strip"](0.5) == pytest.approx(125)
        assert across["load"](0.5) == pytest.approx(125 * share, rel=0.01)
