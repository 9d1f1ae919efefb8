import numpy as np
import pytest

from tests.panels.girder_readings import grips, near, place_of, read, webs


def case_7(degrees):
    """The span of example d's box, its support torsion and the rise of its outer anchor."""
    h = np.radians(degrees) / 2
    rise = 1.12 * 50 / 3.29 * (1 - h**2 * np.cos(h) / (2 * (1 - np.cos(h))))
    return 100 * h, 160 * 50**2 * (np.tan(h) - h), rise


def test_the_outer_tendon_rises():
    reading, (l, T, rise) = read("170", 1, "Example d"), case_7(30)
    assert webs(reading, 0) == near([-rise, rise])
    assert reading["Bending"]["load"](l / 2) == near(14_110)
    assert reading["Torsion"]["load"]([0, l]) == near([T, -T])
    assert reading["Torsion"]["sum"].peak == near(0)
    assert reading["Limit"]["limit"](0.0658) == near(32.2)
    assert reading["Limit"].markers()[0] == near([0.0658, 30])
    assert "left tendon" in read("170", 1, "The inner tendon leaves first").caption


def test_only_the_larger_shift_levels_the_span():
    presets = (None, "The lecture's shift", "The larger shift")
    none, lecture, larger = (read("170", 2, preset) for preset in presets)
    l, T, rise = case_7(30)
    remainder = 160 * l / 2 * 3.29**2 * 50 / (50**2 - 3.29**2)
    assert (round(remainder), round(rise, 2)) == (455, 0.49)
    assert webs(lecture, 0) == near([-rise, rise])
    assert grips(lecture)["k"] == near((0, rise))
    assert webs(larger, 0)[1] == near(rise + 3.29 * 1.12 / 50)
    assert lecture["Torsion"]["sum by the lecture"].peak == near(0)
    assert lecture["Torsion"]["sum on the true curve"]([0, l]) == near([remainder, -remainder])
    assert none["Torsion"]["sum on the true curve"](0) > none["Torsion"]["load"](0) == near(T)
    assert larger["Torsion"]["sum on the true curve"].peak == near(0)
    bridges = [reading.bridges[0] for reading in (none, lecture, larger)]
    rolls = [bridge.result.twist(l / 2) for bridge in bridges]
    assert rolls[0] > rolls[1] == near(remainder * l / 4 / 1e8)
    assert rolls[2] == pytest.approx(0, abs=1e-12)
    assert {bridge.factor for bridge in bridges} == {2000}


@pytest.mark.parametrize(
    ("case", "degrees", "end", "left"),
    [(8, 26.7, 0, [0, 5 / 11, -6 / 11]), (9, 22.7, 1, [0, -1, 0])],
)
def test_a_shift_at_one_end(case, degrees, end, left):
    reading, (l, T, _) = read("170", 3, f"Case {case}, at its limit"), case_7(degrees)
    assert webs(reading, end * l) == near([-0.56, 0.56], 0.01)
    assert webs(reading, l - end * l) == near([0, 0])
    assert reading["Torsion T"]["sum"]([0, l / 2, l]) == near(T * np.array(left))


def test_the_limit_angles_keep_their_ratio():
    chart = read("170", 4)[0]
    limits = [chart.markers(style)[0][0] for style in ("reference", "first", "second")]
    assert limits == near([32.213, 26.704, 22.773])
    assert chart.markers("limit")[0][1] == near(0.68**2 * 16 / 11)


def test_the_left_web_lies_toward_the_centre():
    plan = read("170", 0)["Plan"]
    heights = [place_of(plan, text)[1] for text in ("φ_0 = 2h", "left (inner)", "right (outer)")]
    assert (np.diff(heights) < -1).all()
