import numpy as np
import pytest

from tests.panels.girder_readings import grips, load_in_space, near, place_of, read, webs


@pytest.mark.parametrize("place", ["webs", "flanges"])
@pytest.mark.parametrize(
    ("case", "T", "V"),
    [("1, uniform torque", 1 / 2, 1 / 16), ("2, sine-shaped torque", 1 / np.pi, 0.5 / np.pi**2)],
)
def test_a_crossed_pair_cancels_a_pure_torque(case, T, V, place):
    reading = read("160", 1, case=case, place=place)
    assert reading["Torsion"]["load"]([0, 40]) == near([-4000 * T, 4000 * T])
    assert reading["Torsion"]["sum"].peak == near(0)
    assert sum(x.force for x in reading.solved[1:]) == near(V * 100 * 40**2 / (3 * 0.9))
    swinging, size = ("Elevation", 0.9) if place == "webs" else ("Plan", 3)
    assert reading[swinging]["front"]([0, 20]) == near([size, -size])


@pytest.mark.parametrize(
    ("case", "T"), [("3, load P at midspan", 1200), ("4, uniform load p", 2400)]
)
def test_the_anchors_under_the_load_rise(case, T):
    reading = read("160", 2, case=case)
    assert [*webs(reading, 0), *webs(reading, 40)] == near([0.6, -0.6] * 2)
    assert webs(reading, 20) == near([-1.5, -1.5])
    assert load_in_space(reading) == near(1.2)
    assert reading["Torsion"]["load"](0) == near(-T)
    assert reading["Bending"]["load"](20) == near(20_000)
    assert max(reading["Torsion"]["sum"].peak, reading["Bending"]["sum"].peak) == near(0)


def test_past_the_limit_only_torsion_tendons_clear_the_rest():
    past = read("160", 2, "Case 4, past the limit")
    assert webs(past, 0) == near([0.9, -0.9])
    assert past["Torsion"]["sum"](0) == near(-100 * 0.4 * 3 * 20)
    assert read("160", 2, "Case 4, with torsion tendons")["Torsion"]["sum"].peak == near(0)


@pytest.mark.parametrize(
    ("case", "eps", "end", "left", "X"),
    [(5, 0.45, 0, [0, -1 / 6, 1 / 3], -1 / 6), (6, 0.3, 40, [0, 1 / 2, 0], 0)],
)
def test_a_shift_at_one_end(case, eps, end, left, X):
    reading, unit = read("160", 3, f"Case {case}, at the limit"), 100 * eps * 3 * 40
    assert webs(reading, end) == near([0.9, -0.9])
    assert webs(reading, 40 - end) == near([0, 0])
    assert grips(reading)["share"] == near((end, 0.9))
    assert reading["Torsion of"]["restraint X"](10) == near(X * unit)
    assert reading["Torsion T"]["sum"]([0, 20, 40]) == near(unit * np.array(left))
    assert "Both tendons fit" in reading.caption
    assert (
        "left tendon is 0.450 m too high"
        in read("160", 3, f"Case {case}, at the limit", share=150).caption
    )


def test_the_primary_torsion_acts_in_the_shifted_half_alone():
    reading = read("160", 3, eps=0.3)
    assert reading["Torsion of"]["primary"]([0, 30]) == near([4 / 3 * 100 * 0.9 * 20, 0])
    assert place_of(reading["Elevation"], "no shift at this end")[0] == 40
