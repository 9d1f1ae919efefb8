import numpy as np
import pytest

from tests.panels.girder_readings import grips, load_on_page, near, read


@pytest.mark.parametrize("kappa", [1e-3, 1, 1e4])
def test_equilibrium_torsion_stays_and_the_twist_grows(kappa):
    reading = read("110", 1, kappa=kappa)
    assert reading["Torsion"]["load"].y == near(np.full(41, 500 * 2))
    assert reading["Twist"]["load"](0) == near(-1000 * 1000 * 20 / (kappa * 1.4e8))
    tendon = read("110", 1, kappa=kappa, cause="tendon (Bild 15)")
    assert tendon["Torsion"]["prestress"](7) == near(-6000 * 2 * np.sin(np.arctan(0.05)))


def test_the_loaded_side_of_the_free_end_sinks():
    section = read("110", 1, kappa=1e-3)["Free end"]
    at_rest, turned = section["faint"], section["concrete"]
    assert (np.sign(turned.y - at_rest.y) == np.sign(at_rest.x)).all()


@pytest.mark.parametrize("kappa", [1e-4, 0.1, 1e4])
def test_a_soft_girder_rolls_about_its_prop_and_sheds_the_torque(kappa):
    reading, B = read("110", 2, kappa=kappa, c=2), 500 / (1 + 3 * 2**2 / (kappa * 400))
    assert reading["Torsion"]["load"](5) == near(2 * B)
    assert reading["Bending"]["load"](20) == near((B - 500) * 20)
    assert reading["Bending"]["without the prop"](20) == near(-10_000)
    assert reading["T as"].markers()[0] == near([np.log10(kappa), 2 * B])
    (bridge,) = reading.bridges
    ((y, force),) = [(bearing.y, bearing.force) for bearing in bridge.bearings]
    assert (y, force, bridge.factor) == (-2, near(B), 100)
    assert bridge.result.w(0) == pytest.approx(-2 * bridge.result.twist(0))
    assert grips(reading)["c"][:2] == (0, -2)


def test_the_prop_holds_the_prestressed_girder_down():
    reading = read("110", 2, "Bild 17, GK almost infinite")
    assert reading["Torsion"]["prestress"](5) == near(-1.5 * 4800 * 3 / 20)
    assert reading.bridges[0].bearings[0].force == near(-1.5 * 4800 / 20)


def test_a_stiff_skew_span_is_clamped_and_a_soft_one_is_a_simple_beam():
    stiff, soft = (read("110", 3, f"Central load, {x}") for x in ("stiff", "soft"))
    assert stiff["Bending"]["load"]([0, 10]) == near([-5000, 2500])
    assert stiff["Torsion"]["its compatibility torsion"](3) == near(-5000)
    assert soft["Bending"]["load"]([0, 10]) == near([0, 7500])
    eccentric = read("110", 3, "GK almost 0")
    assert eccentric["Torsion"]["its equilibrium torsion"]([0, 20]) == near([-1500, 1500])
    assert eccentric["Plan"]["load"](10) == 1
    assert grips(eccentric)["second"] == near((23, 3))
    assert read("110", 3, "Square supports")["Torsion"]["its compatibility torsion"].peak == 0


def test_two_splits_have_one_sum():
    first, second = read("110", 4).plots
    assert [first["load"](5), second["load"](5)] == near([-2500, -2500])
    assert first["its equilibrium torsion"].peak == 0
    assert second["its equilibrium torsion"](5) == near(-7500)
    assert second["its compatibility torsion"](5) == near(5000)


def test_load_and_anchor_stand_on_the_left_and_the_prop_on_the_right():
    assert load_on_page(read("110", 1, kappa=1e4)["Free end"]) == near([-2, 1])
    anchored = read("110", 1, kappa=1e4, cause="tendon (Bild 15)")
    assert anchored["Free end"].markers("tendon")[0] == near([-2, 0])
    free, propped, _ = read("110", 0).plots
    assert free.markers("load")[0] == near([0, 2])
    assert propped.markers()[0] == near([0, -2.5])
    assert read("110", 3, "Central load, stiff")["Compatibility"].markers()[0] == near([4, -5000])


def test_the_anchor_turns_with_the_free_end():
    section = read("110", 1, kappa=1e-3, cause="tendon (Bild 15)")["Free end"]
    (left, right, *_), (anchor,) = section["concrete"].points, section.markers("tendon")
    assert anchor == near(-2 * (right - left) / 6)
