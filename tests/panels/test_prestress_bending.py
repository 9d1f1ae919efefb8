"""What the panels of lesson 510 draw."""

import numpy as np
import pytest

from tests.panels.labels import numbers, values
from tests.panels.reading import Reading
from tests.workbook import derived


@pytest.fixture
def lesson():
    return derived("510")


def test_prestress_delays_cracking_and_hardly_changes_the_resistance(lesson):
    panel = lesson.panels.moment_curvature(
        lesson.chi_of_M, lesson.M_edge, lesson.cracked, lesson.slab_strip
    )
    full, half = Reading(panel, "Decompression"), Reading(panel, stress=620)
    uncracked, cracked = full[0]["uncracked"], full[0]["cracked"]
    assert uncracked.points.ravel() == pytest.approx([-1.30, 0, 1.64, 59.6], abs=0.05)
    assert cracked([0.64, 12.4]) == pytest.approx([39.2, 72.1], abs=0.3)
    assert full[0].markers("load")[0] == pytest.approx([0.63, 39.2], abs=0.02)
    assert values(full[2]) == pytest.approx([-3.79], abs=0.15)
    assert numbers(full.caption)[:2] == [380, 103]
    assert half[0]["uncracked"].y[1] < 0.7 * 59.6
    assert numbers(half.caption)[-1] == pytest.approx(numbers(full.caption)[-1], rel=0.02)
    assert "past the resistance" in Reading(panel, M=100).caption


def test_the_deflection_of_example_7_4_grows_eightfold(lesson):
    panel = lesson.panels.load_deflection(lesson.along_beam)
    reading = Reading(panel, "25 kN/m")
    curve = reading["Load"]["linear laws"]
    assert np.interp([0, 16, 25], curve.y, curve.x) == pytest.approx([-15.2, 14.1, 114], abs=0.3)
    assert reading["Curvature"]["first"](10) == pytest.approx(2.943, abs=0.002)
    assert reading["Load"].markers("load")[0] == pytest.approx([114, 25], rel=0.1)
    assert reading[0]["in compression, linear laws"].y[41] == pytest.approx(0.5 - 0.268, abs=1e-3)


def test_a_lopsided_beam_bends_sideways_until_a_moment_in_plan_levels_it(lesson):
    outline = lesson.concrete.Polygon(lesson.outline, lesson.concrete.Law.concrete(38 * lesson.MPa))
    panel = lesson.panels.any_section(lesson.concrete.Section(outline, lesson.steel))
    _, sagging, in_plan = numbers(Reading(panel).caption)
    assert sagging > 0 > in_plan
    assert in_plan < numbers(Reading(panel, Mz=200).caption)[2]
