"""What the panels of lesson 620 draw."""

import numpy as np
import pytest

from tests.panels.labels import numbers
from tests.panels.reading import Reading
from tests.workbook import derived


@pytest.fixture
def lesson():
    return derived("620")


def test_example_8_8_needs_top_bars_for_its_twist(lesson):
    panel = lesson.panels.design_moments(lesson.needed)
    plain, least = Reading(panel, "Example 8.8"), Reading(panel, "Example 8.8, least steel")
    assert plain["Bottom"].markers("load")[0] == pytest.approx([50, 20])
    assert plain["Top"].markers("load")[0] == pytest.approx([0, 20])
    assert least["Top"].markers("load")[0] == pytest.approx([0, 20 / 1.5])
    assert numbers(least.caption) == [83.3, 100, 100]
    assert plain["Bottom"]["least resistances"](70) == pytest.approx(20**2 / 40, rel=0.01)


def test_bands_save_three_sixteenths_of_the_steel(lesson):
    reading = Reading(lesson.panels.strips(*lesson.diagrams, lesson.volume), "Field 4")
    peaks = [reading["m_x"][x](0) for x in ("middle strip", "edge strip")]
    assert peaks == pytest.approx([5000 / 64, 1000 / 64])
    assert reading["Volume"]["ink"]([0, 0.25, 0.5]) == pytest.approx(
        1000 / 12 * np.array([1, 13 / 16, 1])
    )


def test_which_fields_need_top_bars(lesson):
    panel = lesson.panels.gallery(lesson.checks)
    for name in "3, strips", "4, bands", "12, on corners, hexagon", "circle, point load":
        assert Reading(panel, name=name, ratio=0.1).caption.endswith(" 0 % at the top. Safe.")
    triangle = "6, point load, triangle"
    assert Reading(panel, name=triangle, ratio=2.9).caption.endswith("Not safe.")
    assert Reading(panel, name=triangle, ratio=3).caption.endswith("100 % at the top. Safe.")
    assert "Centre: 8.00 m_u up" in Reading(panel, name="5, column").caption
