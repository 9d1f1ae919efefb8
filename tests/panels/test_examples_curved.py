import numpy as np
import pytest

from bachmann.mechanics.practical_examples import EXAMPLES
from tests.panels.girder_readings import grips, near, read, webs

L = 50 * np.pi / 6


def example(letter):
    return f"{letter}: {EXAMPLES[letter].title}"


def test_one_factor_gives_the_printed_pier_moment():
    moment = read("185", 1, "Fitted to example e")["Bending"]
    assert moment["load"](L) == near(-14_450, 0.001)
    assert moment["constant section"](L) == near(-13_688, 0.001)


@pytest.mark.parametrize(("pier", "before", "share"), [("Fork", 1.6, 11 / 16), ("Point", 2.8, 1)])
def test_raising_the_outer_tendon_relieves_the_end(pier, before, share):
    reading = read("185", 2, f"{pier}, full shift")
    before *= 155 * L**3 / (48 * 50)
    relief = share * 155 * L**2 / 8 * 3.29 * 3.2 * 0.4 / L
    assert webs(reading, 0) == near([-0.4, 0.4])
    assert grips(reading)["f"] == near((L / 2, webs(reading, L / 2)[0]))
    assert reading["Torsion"]["sum before the shift"](0) == near(before)
    assert reading["Torsion"]["sum"](0) == near(before - relief)
    circles = reading["Torsion"].labelled("solver, exact")[0].anchors
    assert circles[:, 1] == pytest.approx(
        reading["Torsion"]["sum"](circles[:, 0]), abs=0.06 * before
    )


def test_example_d_in_both_readings():
    lecture, true = read("185", 3), read("185", 3, slopes="on the true curve")
    assert webs(lecture, 0) == near([-0.48, 0.48], 0.02)
    assert lecture["Torsion"]["prestress"]([0, L]) == near([-2460, 2210], 0.01)
    assert lecture["Force"]["prestress"](L) == near(11_600)
    assert true["Torsion"]["sum"](0) == near(160 * L / 2 * 3.29**2 / 50, 0.02)


def test_example_g_shows_the_printed_tendons():
    reading = read("185", 3, example=example("g"))
    assert webs(reading, 0) == near([0.48 - 0.88, 0.48 - 0.08])
    assert webs(reading, L / 4) == near([0.48 - 1.29, 0.48 - 1.03], 0.025)
    assert reading["Force"]["prestress"]([0, L / 2, L]) == near([11_202, 10_360, 14_402])
    assert reading["Bending"]["prestress"]([L / 4, L]) == near([-6384, 11_203], 0.015)
    assert reading["Torsion"]["sum"].peak > reading["Torsion"]["load"].peak


@pytest.mark.parametrize("letter", "ef")
def test_bending_tendons_raise_the_peak_and_the_shift_halves_it(letter):
    bent, shifted = (
        read("185", 3, example=example(letter), step=f"{x} tendons") for x in ("bending", "shifted")
    )
    peak = bent["Torsion"]["load"].peak
    assert bent["Torsion"]["sum"].peak > 1.3 * peak
    assert shifted["Torsion"]["sum"].peak == near(peak / 2, 0.1)
    assert shifted["Force"]["prestress"].peak == near(18_900)


def test_with_flatter_tendons_the_shift_fits():
    reading = read("185", 2, "Fork, flatter tendons")
    assert abs(reading["Torsion"]["sum"](0)) < 0.01 * reading["Torsion"]["sum before the shift"](0)
    assert reading[0].curves("outside the web") == []
