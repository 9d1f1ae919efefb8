import pytest

from tests.panels.girder_readings import grips, load_in_space, near, read, webs


@pytest.mark.parametrize("place", ["webs", "flanges"])
def test_either_pair_cancels_the_torque_with_the_same_steel(place):
    reading = read("130", 1, place=place)
    assert reading["Torsion"]["prestress"]([0, 20]) == near([-1500, -1500])
    assert sum(tendon.force for tendon in reading.solved[1:]) == near(1500 * 20 / (2 * 3))
    first = reading.bridges[0].paths[0].points[[0, -1], 1:].ravel()
    assert first == near([3, -1, 3, 1] if place == "webs" else [-3, -1.5, 3, -1.5])


@pytest.mark.parametrize(("case", "power"), [("end load P", 1), ("uniform load p", 2)])
def test_the_tendon_under_the_load_sinks(case, power):
    reading, mean = read("130", 2, case=case), 0.5**power
    assert webs(reading, 0) == near([-0.6, 0.6])
    assert webs(reading, 10) == near([mean - 0.6 * (1 - mean), mean + 0.6 * (1 - mean)])
    assert load_in_space(reading) == near(1.8) == grips(reading)["eps"][1]
    assert reading["Bending"]["load"](20) == near(-10_000)
    assert reading["Torsion"]["load"](20) == near(500 * power * 1.8)
    assert max(reading["Torsion"]["sum"].peak, reading["Bending"]["sum"].peak) == near(0)


def test_rule_2_saves_a_third_at_the_limit_and_needs_torsion_tendons_past_it():
    limit, past = (read("130", 2, f"Example 3, {x} the limit") for x in ("at", "past"))
    assert webs(limit, 7)[1] == near(1)
    assert limit["All"].markers()[0] == near([1, 10_000])
    assert read("130", 2, "Example 3, by rule 1")["All"].markers()[0] == near([1, 15_000])
    assert limit["Elevation"].curves("torsion tendon") == []
    assert [x(0) for x in past["Elevation"].curves("torsion tendon")] == near([-1, 1])
    assert past["Torsion"]["sum"].peak == near(0)


def test_rule_3_lifts_the_load_in_its_web():
    for bridge in read("130", 3).bridges:
        lifting, level = (path.points[[0, -1], 1:].ravel() for path in bridge.paths)
        assert lifting == near([3, -1.5, 3, 1])
        assert level == near([-2, 1, -2, 1])
