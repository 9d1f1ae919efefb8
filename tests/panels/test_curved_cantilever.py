import numpy as np

from tests.panels.girder_readings import grips, load_in_space, near, place_of, read, webs


def test_the_slice_carries_positive_moments():
    piece = read("140", 0)["Moments on a slice"]
    assert [np.sign(x) for x, _ in piece.arrows("third")] == [-1, 1]
    assert [np.sign(y) for _, y in piece.arrows("second")] == [1, -1]


def test_bending_tendons_leave_the_torsion_and_the_tip_sinks_inward():
    reading, angle = read("140", 1, degrees=30), np.pi / 6
    R = 40 / angle
    T = 50 * R**2 * (angle - 0.5)
    assert reading["Remaining torsion"]["total"](40) == near(T)
    assert reading["Remaining shear"]["total"](40) == near(-T / R)
    assert reading["Bending"]["sum"].peak == near(0)
    foot, resultant = reading["Plan"]["load"].points
    assert np.hypot(*resultant - foot) == near(T / (50 * 40))
    assert resultant[1] > foot[1]
    (bridge,) = reading.bridges
    assert bridge.result.twist(0) < 0 < bridge.result.w(0)
    assert bridge.factor == read("140", 1, degrees=57).bridges[0].factor == 200


def test_the_inner_tendon_sinks_and_the_outer_one_arrives_level_at_the_limit():
    reading, angle = read("140", 2, "The lecture's example"), np.radians(24)
    rise = 100 / 3 * (angle**2 / 2 / (1 - np.cos(angle)) - 1)
    assert webs(reading, 0) == near([-rise, rise])
    inner, outer = (np.diff(x)[0] for x in webs(reading, 100 * angle - np.array([1, 0])))
    assert abs(outer) < 0.02 * inner
    assert reading["Torsion"]["load"].y[-1] == near(50 * 100**2 * (angle - np.sin(angle)))
    assert reading["Torsion"]["sum"].peak == near(0)
    assert reading["Limit"]["exact"](0.03) == near(24.058)
    assert reading["Limit"]["series"](0.03) == near(23.952, 0.003)
    assert grips(reading)["degrees"] == near((0.03, 24))
    assert reading["Elevation"].curves("outside the web") == []


def test_past_the_limit_the_outer_tendon_leaves_before_the_clamp():
    reading = read("140", 2, degrees=30)
    band = reading["Elevation"]["outside the web"]
    assert 20 < band.x.min() < band.x.max() == near(100 * np.pi / 6)
    assert "right tendon" in reading.caption
    assert "too high" in reading.caption
    cut_back = read("140", 2, "Past the limit, shift cut back")
    assert "Both tendons fit" in cut_back.caption
    assert cut_back["Torsion"]["sum"].y[-1] > 0


def test_an_outward_load_raises_the_limit_angle():
    reading = read("140", 3, "Load over the outer web")
    assert load_in_space(reading) == -3
    assert reading["Limit"]["exact"]([-1, 0, 0.5]) == near([33.92, 24.06, 16.84])
    assert reading["Torsion"]["load"](10) < 0


def test_the_left_web_lies_toward_the_centre():
    plan = read("140", 0)["Plan"]
    heights = [place_of(plan, text)[1] for text in ("φ_0", "left (inner)", "right (outer)")]
    assert (np.diff(heights) < -1).all()
