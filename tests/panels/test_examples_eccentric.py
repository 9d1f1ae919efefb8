import pytest

from tests.panels.girder_readings import grips, load_on_page, near, read, solver, webs

EXAMPLE = {"b": "b: eccentric, two spans", "c": "c: eccentric, three spans"}


def test_a_shift_at_one_end_leaves_two_thirds_at_the_other():
    one, both = read("180", 1, "One end, base case 5"), read("180", 1, "Both ends, base case 4")
    unit = 214 * 0.25 * 50
    assert webs(one, 0) == near([0.217, -0.217])
    assert grips(one) == {"A": (0, 0.217), "B": (50, 0)}
    assert one["Torsion"]["load"](0) == near(-unit / 2)
    assert one["Torsion"]["sum"]([0, 25, 50]) == near([0, -unit / 6, unit / 3])
    assert both["Torsion"]["sum"].peak < 0.002 * unit


def test_example_a_keeps_a_tenth_at_the_far_end_and_says_so():
    reading = read("180", 2)
    left, right = webs(reading, 0)
    assert left == near(-right)
    assert left > 0
    assert reading["Force"]["prestress"]([0, 50]) == near([27_000, 24_200])
    assert reading["Bending"]["prestress"](25) == near(-45_700)
    assert reading["Torsion"]["sum"]([0, 50]) == near([0, 152], 0.05)
    assert f"+{reading['Torsion']['sum'].peak:.0f} kNm" in reading["Torsion"].texts
    assert read("180", 2, force=50)["Bending"]["prestress"](25) == near(-45_700 / 2)


@pytest.mark.parametrize(("letter", "s", "T"), [("b", 59.999, 1087), ("c", 60.001, -1873)])
def test_the_shift_does_not_reach_the_pier(letter, s, T):
    left = read("180", 2, example=EXAMPLE[letter], step="what is left")
    assert left["Torsion"]["sum"]([0, s]) == near([0, T], 0.04)
    unshifted = read("180", 2, example=EXAMPLE[letter], step="bending tendons")
    assert unshifted["Torsion"]["prestress"].peak == near(0)
    assert webs(unshifted, 0) == near([0, 0])


def test_a_stiffer_pier_attracts_moment_and_torque():
    constant, fitted = read("180", 3, "Constant section"), read("180", 3, "The printed moment")
    assert solver(constant["M at"])[0][1] == near(-214 * 60**2 / 8)
    assert constant["T at"]["derived"](1) == near(214 * 0.25 * 30)
    assert fitted["M at"]["derived"](1.08) == near(-98_500, 0.002)
    assert fitted["Example b"]["stiffer zone"].x[:2] == near([48, 72])
    assert grips(fitted)["zeta"] == near((48, 0))


def test_the_load_stands_toward_the_left_web():
    assert load_on_page(read("180", 0)["Section"]) == near([-0.25, 0.91])
