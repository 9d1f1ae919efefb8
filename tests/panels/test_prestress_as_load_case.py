import numpy as np
import pytest

from tests.panels.girder_readings import grips, near, place_of, read


def test_both_readings_give_the_mirrored_tendon():
    reading = read("100", 1, "High anchors")
    s = np.array([0, 5, 10, 20])
    e = 0.4 - 4 * 0.7 * s * (20 - s) / 400
    assert reading[2]["prestress"](s) == near(3000 * e)
    assert reading[3]["prestress"](s) == near(3000 * e)
    assert reading[3]["from the anchor"](s) == near(3000 * (0.4 - 0.14 * s))
    assert reading[3]["from the deviation forces"](20) == near(42 * 20**2 / 2)
    assert grips(reading)["f"] == near((10, -0.3))
    assert grips(reading)["e_0"] == near((0, 0.4))


def test_anchors_push_inward_and_down_and_the_curve_lifts():
    reading = read("100", 1)
    start, end = reading[1].arrows("second")
    assert (np.sign([*start, *end]) == [1, -1, -1, -1]).all()
    assert reading[1].arrows("third")[0][1] > 0
    assert reading[0].arrows("prestress")[0][0] < 0


def test_the_readings_agree_only_with_the_friction_forces():
    counted, left_out = (read("100", 2, friction_forces=x) for x in ("counted", "left out"))
    for title in ("Normal", "Bending", "Torsion"):
        assert counted[title]["their sum"].y == near(counted[title]["first reading"].y)
    assert counted["Normal"]["friction"](20) > 0
    assert left_out["Normal"]["their sum"](20) < left_out["Normal"]["first reading"](20) - 250


def test_friction_takes_its_share_of_the_force():
    plane = read("100", 2, swing=0)
    assert plane["Tendon force"]["tendon"](20) == near(3000 * np.exp(-0.4 * np.arctan(0.24)))
    # At the anchor the tendon lies 0.8 m to the right, and falls by 0.24.
    push = 3000 / np.hypot(1, 0.24)
    assert read("100", 2)["Torsion"]["first reading"](0) == near(-push * 0.8 * 0.24)


@pytest.mark.parametrize(("way", "e_y"), [(0.5, 2.6), (1.5, 2.6), (4.6, 0), (8, -2.6)])
def test_a_rising_tendon_twists_with_its_lever_arm(way, e_y):
    reading = read("100", 3, way=way)
    assert reading["Torsion"].markers("prestress")[0] == near([way, -5000 * e_y * 0.15 / 1.0112])
    assert reading["Bild 8"].markers("tendon")[0][0] == near(-e_y)
    assert grips(reading)["way"] == near(reading["Bild 8"].markers("tendon")[0])
    assert reading["Bild 8"].arrows("prestress")[0][1] < 0


def test_a_parallel_tendon_has_no_torque():
    assert read("100", 3, "Parallel to the axis")["Torsion"]["prestress"].peak == 0


def test_curvature_twists_the_load_and_an_inner_tendon_works_against_it():
    angle = np.pi / 6
    R, central, inner = 30 / angle, read("100", 4), read("100", 4, "In the inner web")
    assert central["Torsion"]["load"](30) == near(50 * R**2 * (angle - 0.5))
    assert central["Torsion"]["prestress"].peak == 0
    assert central["Bending"]["prestress"](30) == near(15_000 * 1.5)
    assert inner["Torsion"]["prestress"](30) == near(-15_000 * 3 * 0.1)
    assert inner["Torsion"]["prestress with the true slope"](30) == near(-4500 * R / (R - 3))
    assert inner["Plan"]["tendon"].y[20] - central["Plan"]["tendon"].y[20] == near(3)


def test_a_tendon_that_heads_left_pushes_to_the_right():
    reading = read("100", 3, "In the deck, sloping in plan")
    section = reading["Bild 8"]
    assert np.sign(section.arrows("prestress")[0]).tolist() == [1, 0]
    assert place_of(section, "left")[0] < 0 < place_of(section, "right")[0]
    assert reading["Torsion"].markers("prestress")[0][1] == near(5000 * 0.743 * 0.15 / 1.0112)
