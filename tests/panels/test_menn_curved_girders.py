"""What the panels of lesson 300 draw."""

import numpy as np
import pytest

from tests.panels.labels import numbers
from tests.panels.reading import Reading
from tests.workbook import derived


@pytest.fixture
def lesson():
    return derived("300")


def test_iterating_converges_on_forks_and_stalls_between_clamps(lesson):
    panel = lesson.panels.iteration(lesson.rounds, lesson.exact)
    first = Reading(panel)
    assert first["Bending"]["round 1"]([0, 15]) == pytest.approx(
        [-100 * 30**2 / 12, 100 * 30**2 / 24]
    )
    peak = 3**0.5 * 100 * 30**3 / (216 * 50)
    assert first["Torsion"]["round 1"]([6.34, 23.66]) == pytest.approx([peak, -peak], rel=0.01)
    assert first["Largest error in M"].markers()[0] == pytest.approx([0.6, 2], abs=0.1)
    assert numbers(Reading(panel, ends="forks").caption)[2] == pytest.approx(4, abs=0.3)
    assert numbers(Reading(panel, "ℓ = R on forks, iterated").caption)[2] < 0.2
    assert numbers(Reading(panel, "ℓ = R, iterated").caption)[2] > 3


def test_the_twist_needs_the_tilt_from_sagging(lesson):
    reading = Reading(
        lesson.panels.hartenbach(
            lesson.M_held / lesson.R, lesson.analogy.Q, lesson.twist, lesson.tilt
        )
    )
    R, twist = 75, 1000 * 5 * 100 * 30**4 / (384 * 1e8 * 75)
    assert reading[0]["first"](15) == pytest.approx(100 * 30**2 / 8 / R)
    assert reading[1]["first"](0) == pytest.approx(100 * 30**3 / (24 * R))
    assert reading[2]["first"](15) == pytest.approx(twist)
    assert reading[2]["second"](15) == pytest.approx(twist * (1 + 1 / 1.4))
    assert numbers(reading.caption)[2] == pytest.approx(twist * (1 + 1 / 1.4), rel=0.05)


def test_three_points_never_act_like_the_straight_beam(lesson):
    panel = lesson.panels.point_supports(
        lesson.on_points, (lesson.M_straight, lesson.T_summed - lesson.mean(lesson.T_summed))
    )
    reading = Reading(panel, "Almost straight")
    assert reading["Bending"]["load"](30) == pytest.approx(-100 * 30**2 / 6, rel=1e-3)
    assert reading["Bending"]["first approximation"](30) == pytest.approx(-100 * 30**2 / 8)
    assert numbers(reading.caption)[1] == 1.33
    assert numbers(reading.caption)[2] > 10 * numbers(Reading(panel).caption)[2]
    forks = Reading(panel, supports="three forks")["Torsion"]
    ends = np.array([1, -1]) * 100 * 30**3 / (48 * 50)
    assert forks["first approximation"]([0, 60]) == pytest.approx(ends)
    assert forks["load"]([0, 60]) == pytest.approx(ends, rel=0.1)
