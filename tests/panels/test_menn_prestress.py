"""What the panels of lesson 310 draw."""

import numpy as np
import pytest

from tests.panels.labels import numbers
from tests.panels.reading import Reading
from tests.workbook import derived


@pytest.fixture
def lesson():
    return derived("310")


def test_the_curvature_drops_out_of_a_tendons_torsion(lesson):
    panel = lesson.panels.two_routes(
        (lesson.V, *lesson.path),
        lesson.torques(*lesson.path),
        lesson.route_1,
        lesson.direct(*lesson.path),
    )
    for angle in 0.2, 1:
        outer = Reading(panel, "In the outer web", angle=angle)
        assert outer["Torsion"]["route 1"](0) == pytest.approx(-5000 * 3 * 4 / 30)
        assert outer["Torque"]["their sum"].y == pytest.approx(-5000 * 3 * 8 / 30**2)
        assert outer["Torque"]["concrete"](15) == pytest.approx(5000 * (-1 + 0.2) * angle / 30)
    assert outer["Section"]["tendon"].x == pytest.approx(3)
    assert Reading(panel, "In the plane of symmetry")["Torsion"]["route 1"].peak < 1e-9
    assert numbers(Reading(panel).caption) == pytest.approx([5000 * 0.4 * (8 - 2) / 90], abs=0.5)


def test_a_sagging_secondary_moment_twists_like_the_dead_load(lesson):
    panel = lesson.panels.secondary_moments(lesson.height, lesson.secondary, lesson.T_secondary)
    reading, pier = Reading(panel), 15_000 * (2 - 0.6) / 2
    assert reading[0]["tendon"]([15, 30, 45]) == pytest.approx([-1, 0.6, -1])
    assert reading["Secondary"]["prestress"](30) == pytest.approx(pier)
    assert reading["Torsion"]["prestress"]([0, 60]) == pytest.approx(
        np.array([1, -1]) * pier * 0.5 / 6
    )
    assert Reading(panel, "No secondary moment")["Torsion"]["prestress"].peak < 1e-6


def test_slab_tendons_cancel_the_torsion_at_the_forks_and_leave_a_fifth(lesson):
    reading = Reading(
        lesson.panels.slab_tendons(lesson.slabs, lesson.T_load), "No torsion at the forks"
    )
    torsion = reading["Torsion"]
    assert torsion["load"](0) == pytest.approx(160 * 50**2 * (np.tan(0.3) - 0.3))
    assert torsion["prestress"](0) == pytest.approx(-4 * 5 * 2800 * 2 / 30)
    assert numbers(reading.caption) == pytest.approx([20], abs=1)
    top, bottom = (path.points[20] for path in reading.bridges[0].paths)
    assert [*top, *bottom] == pytest.approx([15, -2.5, 0.8, 15, 2.5, -1.2])


def test_what_the_true_curves_leave(lesson):
    assert lesson.mirrored["Menn's method"].T(0) == pytest.approx(0, abs=1e-6)
    assert lesson.mirrored["true curves"].T(0) == pytest.approx(
        10_000 * 4 / 30 * 3**2 / 50, rel=0.03
    )
    assert lesson.left_over["true curves"] / lesson.alone[1] == pytest.approx(1 / 6, abs=0.01)
