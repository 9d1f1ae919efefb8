"""What the panels of lesson 500 draw."""

import pytest

from tests.panels.labels import arrow_near, numbers, value_near
from tests.panels.reading import Reading
from tests.workbook import derived


@pytest.fixture
def lesson():
    return derived("500")


def test_example_7_1_and_the_balanced_beam(lesson):
    panel = lesson.panels.stresses(
        lesson.load.M, lesson.parabola, lesson.beam_stress, lesson.V_full, lesson.V_balance
    )
    for preset, edges in ("at stressing", [-1.32, -1.37]), ("in the long term", [-3.65, 1.36]):
        reading = Reading(panel, f"Example 7.1, {preset}")
        assert [reading["Edge"][x](8) for x in ("top", "bottom")] == pytest.approx(edges, abs=0.006)
        assert [value_near(reading["Midspan"], 0, z) for z in (9, -9)] == edges
    assert reading[0]["line of thrust"](8) == pytest.approx(-0.6 + 3444 / 3001)
    assert numbers(reading.caption) == pytest.approx([3444 / 0.85, 3444 / 0.6], abs=0.5)
    balanced = Reading(panel, "Balanced")
    assert balanced[0]["tendon"](8) == pytest.approx(-0.6)
    assert balanced[0]["line of thrust"].peak < 1e-9
    assert balanced["Bending"]["prestress"](8) == pytest.approx(-2400)


def test_friction_takes_most_far_from_the_jack_and_the_set_near_it(lesson):
    panel = lesson.panels.losses(
        lesson.rate, lesson.jacked, lesson.locked, lesson.linearised, lesson.elongation
    )
    force = Reading(panel, "Example 7.3")["Tendon force"]
    assert force["while the jack pulls"]([0, 8, 16]) == pytest.approx([3783, 3643, 3508], abs=1)
    assert force["linearised"]([0, 13.93]) == pytest.approx([3783 - 479, 3544], abs=2)
    assert force["in the long term"](16) == pytest.approx(0.85 * 3508, abs=1)
    other = Reading(panel, end="right end")
    assert other["Tendon force"]["locked off"](0) == pytest.approx(force["locked off"](16))
    assert arrow_near(other[0], "prestress", 16, 0)[0] == 1
    assert Reading(panel, end="both ends")["Tendon force"]["locked off"](8) < force["locked off"](8)


@pytest.mark.parametrize("e_1", [0, 0.5])
def test_raising_the_tendon_at_a_clamp_changes_nothing(lesson, e_1):
    panel = lesson.panels.secondary_moments(
        lesson.profile, lesson.propped, lesson.continuous, lesson.clamped
    )
    reading = Reading(panel, e_1=e_1)
    assert reading[0]["tendon"]([8, 16]) == pytest.approx([e_1 / 2 - 0.6, e_1])
    assert reading["Primary"]["primary"](16) == pytest.approx(3000 * e_1)
    assert reading["Primary"]["secondary"](16) == pytest.approx(3000 * (0.6 - e_1))
    assert reading["Their sum"]["prestress"]([8, 16]) == pytest.approx([-900, 1800])
    assert Reading(panel, "Straight, two clamps", e_1=e_1)["Their sum"]["prestress"].peak < 1e-9
