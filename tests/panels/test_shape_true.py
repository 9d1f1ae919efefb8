import numpy as np
import pytest

from tests.panels.girder_readings import (
    grips,
    load_in_space,
    load_on_page,
    near,
    read,
    solver,
    webs,
)

SAG = 1000 * 5 * 150 * 40**4 / (384 * 35e6 * 3.1925)
TWIST = -1000 * 150 * 1.3 * 40**2 / (8 * 14.5e6 * 6.61)


@pytest.mark.parametrize("share", [0, 0.4, 1, 1.5])
def test_deflection_and_twist_vanish_together(share):
    reading = read("120", 1, share=share)
    assert reading["Deflection w"]["sum"](20) == near((1 - share) * SAG)
    assert reading["Twist"]["sum"](20) == near((1 - share) * TWIST)
    assert reading["Twist"]["load"](20) == near(TWIST)
    assert webs(reading, 0) == near([0.6, -0.6])
    assert load_in_space(reading) == 1.3
    assert grips(reading)["eps"] == near((-1.3, 0.6))
    (bridge,) = reading.bridges
    assert (1000 * bridge.result.w(20), bridge.factor) == (near((1 - share) * SAG), 30)


def moved_section(preset):
    """How far each corner of the midspan section has moved on the page, and the corners."""
    section = read("120", 1, preset)["Midspan"]
    at_rest, moved = section.curves()
    return (moved.points - at_rest.points)[:4], at_rest.points[:4]


def test_twin_tendons_leave_the_loaded_side_low():
    moves, corners = moved_section("Full force, twin tendons")
    assert (np.sign(moves[:, 1]) == np.sign(corners[:, 0])).all()
    assert moved_section("Load alone")[0][:, 1].mean() == near(-30 * SAG / 1000, 0.01)


def test_unequal_forces_push_the_section_to_the_right():
    sway = 2.6 * 40**4 * 150 * 0.5 / (64 * 35e6 * 32.78 * 1.2)
    moves, _ = moved_section("Full force, unequal forces")
    assert moves.ravel() == near([150 * sway, 0] * 4)


def test_a_fully_prestressed_girder_still_sags():
    full, true = read("120", 2, "Full prestress"), read("120", 2, "Shape-true")
    assert full["Height"]["sum"].x[0] == pytest.approx(0, abs=0.02)
    assert full["Height"]["sum"].x[1] < -5
    assert solver(full["Deflection"])[0] == near([17.95, SAG * (1 - 17_950 / 25_000)])
    assert true["Height"]["sum"].x == near([-25 / 4.78] * 2)
    assert true["Deflection"].markers()[0] == near([25, 0])
    assert "39 % more" in true.caption


def test_the_load_stands_on_the_left_of_each_section():
    assert load_on_page(read("120", 0)["Section"]) == near([-1.3, 0.6])
    assert load_on_page(read("120", 1)["Midspan"]) == near([-1.3, 0.6])
