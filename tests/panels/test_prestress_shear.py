"""What the panels of lesson 520 draw."""

import numpy as np
import pytest

from tests.panels.labels import RIGHT, arrow_near, numbers
from tests.panels.reading import Reading
from tests.workbook import derived


@pytest.fixture
def lesson():
    return derived("520")


def test_the_concretes_shear_stress_carries_what_the_tendon_leaves(lesson):
    reading = Reading(
        lesson.panels.shear_stress(
            lesson.heights, lesson.here.stress(z=lesson.heights), lesson.shear_stress
        )
    )
    sigma, tau = (plot["first"] for plot in reading.plots)
    assert sigma.x[1] < 0 == sigma.x[-2]
    assert -np.diff(tau.y) @ tau.x[1:] * 1000 * 0.4 == pytest.approx(150 - 60, rel=0.01)
    assert np.ptp(tau.x[1:-1][tau.y[1:-1] < 0.1]) == 0


def test_the_tendon_takes_a_third_of_the_shear_from_the_stirrups(lesson):
    panel = lesson.panels.stirrups_and_chords(
        lesson.truss[lesson.F_c], lesson.truss[lesson.F_t], *lesson.web
    )
    reading, lifted = Reading(panel, "Example 7.4"), 948 * np.sin(np.arctan(0.08))
    assert reading["Shear"]["load"]([0, 20]) == pytest.approx([230, -230])
    assert reading["Shear"]["prestress"]([0, 20]) == pytest.approx([-lifted, lifted])
    assert reading["Force in"]["third"]([0, 20]) == pytest.approx((230 - lifted) / 0.83)
    assert reading["Force in"].markers("third")[0][0] == pytest.approx(0.83)
    tension = reading["Chord"]["tension F_t"]
    assert tension(10) + 948 == pytest.approx(1386, abs=1)
    assert reading["Chord"]["compression F_c"](10) == pytest.approx(1386, abs=1)
    assert tension(0) < 0
    flat = Reading(panel, "No prestress", degrees=30)
    assert flat["Chord"]["tension F_t"](0) == pytest.approx(230 / 2 * 3**0.5)
    assert flat["Force in"]["third"](0) == pytest.approx(230 / 0.83 / 3**0.5)


def test_the_bursting_force_falls_from_a_quarter_to_nothing(lesson):
    reading = Reading(lesson.panels.bursting(lesson.bursting))
    assert reading["Bursting"]["third"]([0, 1]) == pytest.approx([3531 / 4, 0])
    assert numbers(reading.caption)[2:] == pytest.approx([3531 / 5, 3531 / 5 / 0.25], abs=0.5)
    assert arrow_near(reading[0], "prestress", 0, 0) == RIGHT


def test_each_direction_of_a_flat_slab_carries_the_whole_load(lesson):
    reading = Reading(
        lesson.panels.flat_slab(
            *(lesson.slab[x] for x in (lesson.V_x, lesson.v_x, lesson.V_y, lesson.v_y))
        )
    )
    for name, span, share in ("x", 8.4, 0.6), ("y", 7.8, 0.4):
        chart, total = reading[f"Tendons in {name}"], 8.25 * 8.4 * 7.8 * span / (8 * 0.16)
        assert chart["their sum"].y == pytest.approx(total)
        assert chart["column strip"](60) == pytest.approx(share * total)
