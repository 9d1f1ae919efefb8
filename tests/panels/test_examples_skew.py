import numpy as np
import pytest

from bachmann.plotting.items import Glyph
from tests.panels.girder_readings import grips, near, read


def test_example_i_under_its_load():
    reading = read("190", 1, "Example i, dead load")
    assert reading["Bending"]["load"]([0, 14.5, 29]) == near([-5760, 10_595, -8372])
    assert reading["Torsion"]["load"](9) == near(-4834)
    corner = (29 + 3.29 * np.sqrt(3), 3.29)
    assert grips(reading)["beta"] == near(corner)
    assert reading["Plan"]["concrete"].x.max() == near(corner[0])


@pytest.mark.parametrize(("alpha", "r"), [(40, 1.4), (70, 0.2), (120, 5)])
def test_the_same_force_cancels_the_torsion_whatever_the_skew(alpha, r):
    reading = read("190", 1, "Example i, shape-true", alpha=alpha, r=r)
    for plot in (reading["Bending"], reading["Torsion"]):
        assert plot["sum"].peak < 0.001 * plot["load"].peak


@pytest.mark.parametrize("preset", ["Square supports", "Trapezoid in plan"])
def test_symmetric_supports_cause_no_torsion(preset):
    assert read("190", 1, preset)["Torsion"]["load"].peak == near(0)


def test_example_k_needs_no_shift():
    torsion = read("190", 2)["Torsion"]
    assert torsion["load"](40) == near(-2201)
    assert torsion["sum"].peak < 101
    assert read("190", 2, force=90)["Torsion"]["sum"](40) == near(-220, 0.4)


def test_all_ten_show_what_is_left_and_how_they_are_held():
    reading = read("190", 3)
    left = [plot["sum"].peak for plot in reading.plots]
    printed = [152 / 1338, 1087 / 1619, 1, 250 / 2460]
    assert left[:4] == pytest.approx(printed, abs=0.02)
    assert max(left[8:]) < 0.05 < 1 < min(left[6:8])
    assert reading["a:"]["load"](0) == near(-1)
    assert reading["d:"]["load"](0) == near(1)
    fork, point = (sum(len(x.parts) for x in reading[t].of_kind(Glyph)) for t in ("e:", "f:"))
    assert fork > point
