import numpy as np
import pytest

from tests.panels.girder_readings import grips, near, read, webs


@pytest.mark.parametrize(("h", "f"), [(0, 1.2), (0.8, 0.8 + np.sqrt(2.4) / 2)])
def test_lifting_moves_moment_from_the_redundant_to_the_primary_system(h, f):
    reading, V = read("150", 1, h=h), 150 * 25**2 / (8 * f)
    assert reading["Elevation"]["tendon"]([12.5, 25, 37.5]) == near([h / 2 - f, h, h / 2 - f])
    assert reading["M in the primary"]["sum"](25) == near(V * h)
    assert reading["M of the redundant"]["load"](25) == near(-150 * 25**2 / 8)
    assert reading["M of the redundant"]["prestress"](25) == near(V * (f - h))
    assert reading["Together"]["sum"].peak == near(0)
    assert grips(reading)["h"] == (25, h)


def test_theorem_6_and_what_the_true_curve_leaves():
    reading, R = read("150", 2, "Theorem 6"), 25 / np.radians(15)
    assert reading["Compatibility"]["total"].peak == near(0)
    assert reading["Compatibility"]["load"](0) < 0 < reading["Compatibility"]["prestress"](0)
    assert reading["Torsion"]["sum"].peak == near(0)
    inner, outer = webs(reading, 0)
    assert inner < 0 < outer
    assert reading["Torsion"]["sum on the true curve"](0) == near(150 * 12.5 * 3**2 / R, 0.02)


def test_theorem_7_leaves_a_torque_that_the_second_shift_removes():
    reading, angle = read("150", 2, "Theorem 7"), np.radians(15)
    V = 2 * reading.solved[1].force
    left = -V * 0.8 * (1 / np.tan(angle) - 1 / angle)
    torsion = reading["Torsion"]
    assert torsion["sum"]([24.999, 25.001]) == near([left, -left], 0.01)
    assert torsion["sum"].peak > torsion["load"].peak
    gentle, tight = (read("150", 2, f"Both shifts, {x} curve") for x in ("gentle", "tight"))
    assert max(gentle["Torsion"]["sum"].peak, tight["Torsion"]["sum"].peak) == near(0)
    assert gentle["Elevation"].curves("outside the web") == []
    assert len(tight["Elevation"].curves("outside the web")) == 2


def test_the_sketch_measures_the_sag_down_from_the_chord():
    assert read("150", 0)["Real system"]["tendon"]([12.5, 25]) == near([0.3 - 1.5, 0.6])
