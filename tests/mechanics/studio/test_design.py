"""What every design must satisfy, and what the studio says when it is stopped."""

from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from scipy.optimize import linprog

import bachmann as bm
from bachmann import Clamp, Fork, Free, Point, Skew, Span
from bachmann.mechanics.studio import Box, design, programme

BOX = Box(3, 0.9, 1.5)
LOAD = bm.UniformLoad(100, eccentricity=1.2)


def girder(spans, supports=None, **options):
    spans = [span if isinstance(span, Span) else Span(span) for span in spans]
    return bm.Girder(spans, supports or [Fork()] * (len(spans) + 1), 1.4e8, 1e8, **options)


def peak(result, quantity="T"):
    return result.extremes(quantity).peak


def assert_buildable(found, least_radius):
    """Radii are measured on the tendon's own points in space, span by span."""
    a, b, c = found.box.a, found.box.b, found.box.c
    spans = list(pairwise(found.girder.support_positions))
    pieces = [(tendon, span) for tendon in found.web_tendons for span in spans]
    pieces += [(x, (x.start, x.end)) for pair in found.torsion_tendons for x in pair]
    for tendon, span in pieces:
        s = np.linspace(*span, 401)
        y, z = (e(s) if callable(e) else np.full_like(s, e) for e in (tendon.e_y, tendon.e_z))
        assert np.abs(y).max() <= a + 1e-9
        assert -c - 1e-9 <= z.min() <= z.max() <= b + 1e-9
        chords = np.diff(np.column_stack((*found.girder.plan(s, y), z)), axis=0)
        lengths = np.linalg.norm(chords, axis=1)
        turn = np.linalg.norm(np.diff(chords / lengths[:, None], axis=0), axis=1)
        assert (2 * turn / (lengths[1:] + lengths[:-1])).max() < (1 + 1e-3) / least_radius


@settings(max_examples=10, phases=[Phase.generate])
@given(
    st.lists(
        st.builds(Span, st.floats(20, 50), st.sampled_from([None, 45, -80])), min_size=1, max_size=3
    ),
    st.sampled_from([Fork(), Point(), Skew(55), Clamp()]),
    st.floats(-2, 2),
    st.sampled_from([None, 400]),
)
def test_tendons_fit_and_leave_what_the_solver_finds(spans, support, e, allowed):
    bridge = girder(spans, [Fork()] + [support] * (len(spans) - 1) + [Skew(70)])
    load = bm.UniformLoad(120, eccentricity=e)
    found = design(bridge, BOX, load, allowed_torsion=allowed, least_radius=7)
    assert_buildable(found, 7)
    again = bridge.solve(load, found.tendons)
    assert max(peak(again - found.residual, name) for name in "MT") < 1e-6
    assert peak(again) <= peak(bridge.solve(load, found.bending_tendons)) + 1e-6
    if allowed and not found.limits:
        assert peak(again) < allowed + 0.02 * peak(found.load)


def test_no_nearby_shift_leaves_a_lower_peak():
    bridge = girder([Span(30, 60), 36], [Fork(), Point(), Skew(60)], shear_centre=(0.2, 0))
    found = design(bridge, BOX, LOAD, friction=0, least_radius=0.01)
    s, generator = np.linspace(0, 66, 661), np.random.default_rng(0)
    room = np.minimum(BOX.b - found.height(s), BOX.c + found.height(s))
    for _ in range(6):
        shares = bm.Spline(np.column_stack((s[::66], generator.uniform(-1, 1, 11))))(s)
        other = bm.Polyline(np.column_stack((s, room * shares.clip(-1, 1))))
        shift = 0.95 * found.shift + 0.05 * other
        tendons = [
            replace(tendon, e_z=found.height + side * shift)
            for tendon, side in zip(found.web_tendons, (1, -1), strict=True)
        ]
        assert peak(bridge.solve(LOAD, tendons)) > peak(found.residual)


def test_tendons_rise_over_the_pier_and_use_the_whole_web():
    found = design(girder([40, 40]), BOX, bm.UniformLoad(100), friction=0, least_radius=0.5)
    # A parabola from 0 at the end to b at the pier, with its vertex at -c.
    sag = (np.sqrt(BOX.c) + np.sqrt(BOX.b + BOX.c)) ** 2 / 4
    assert 2 * found.force == pytest.approx(100 * 40**2 / (8 * sag), rel=1e-3)
    assert found.height(40) == pytest.approx(BOX.b, abs=0.03)
    assert peak(found.residual, "M") < 0.02 * peak(found.load, "M")
    assert found.shift(np.linspace(0, 80, 9)) == pytest.approx(0, abs=1e-8)


def test_bending_tendons_alone_cancel_the_torsion_of_skew_supports():
    found = design(girder([29], [Skew(40), Skew(30)]), BOX, bm.UniformLoad(168), friction=0)
    assert peak(found.residual) < 1e-6 * peak(found.load)
    assert found.force == pytest.approx(168 * 29**2 / (16 * BOX.c))


@pytest.mark.parametrize(
    "bridge",
    [
        girder([30, 40, 30], hinges=[38, 62]),
        girder([30, 8], [Fork(), Fork(), Free()]),
        girder([12, 30], [Free(), Clamp(), Fork()]),
        girder([Span(30, 50)] * 3, [Point()] * 4),
        girder([5, 25, 5], [Point(eccentricity=e) for e in (3, -3, 3, -3)]),
    ],
    ids=["Gerber", "overhang", "inner clamp", "point supports", "staggered bearings"],
)
def test_other_systems_lose_most_of_their_moment(bridge):
    found = design(bridge, BOX, bm.UniformLoad(100))
    assert peak(found.residual, "M") < 0.15 * peak(found.load, "M")
    assert_buildable(found, 6)


def test_force_depth_and_degree_set_the_sag():
    beam, M = girder([40]), 100 * 40**2 / 8
    assert design(beam, BOX, LOAD, friction=0, force=10_000).height(20) == pytest.approx(
        -M / 20_000
    )
    assert design(beam, BOX, LOAD, friction=0, depth=1).force == pytest.approx(M / 2)
    assert design(beam, BOX, LOAD, friction=0, degree=0.7).residual.M(20) == pytest.approx(0.3 * M)


def test_with_friction_the_jack_makes_up_for_it_and_the_shift_allows_for_it():
    found = design(girder([Span(26.18, 50)]), BOX, bm.UniformLoad(160), stressed_from="start")
    assert peak(found.residual, "M") < 0.04 * peak(found.load, "M")
    ideal = design(found.girder, BOX, bm.UniformLoad(160), friction=0).web_tendons
    unaware = [replace(real, e_z=x.e_z) for real, x in zip(found.web_tendons, ideal, strict=True)]
    assert peak(found.residual) < peak(found.load + found.girder.solve(unaware)) / 5


def test_torsion_tendons_reach_what_is_allowed_and_bend_nothing():
    bridge = girder([60, 70, 60])
    found = design(bridge, BOX, LOAD, allowed_torsion=500, friction=0)
    assert peak(found.residual) <= 500.01
    added = bridge.solve(*found.torsion_tendons)
    assert max(peak(added, "M"), peak(added, "M_z")) < 1e-6
    assert not design(girder([40]), BOX, LOAD, allowed_torsion=500).torsion_tendons


@pytest.mark.parametrize(
    ("load", "options", "limit"),
    [
        (bm.UniformLoad(100, eccentricity=2.7), {}, "the top of the web"),
        (LOAD, {"held_anchor": "both"}, "a held anchor"),
        (LOAD, {"least_radius": 125}, "the least radius"),
        (bm.PointLoad(1000, 20, eccentricity=1), {}, "a jump in T"),
        (bm.PointLoad(1000, 20, eccentricity=1), {"allowed_torsion": 0}, "a jump in T"),
        (bm.DistributedTorque(100), {}, "the lack of bending tendons"),
    ],
)
def test_a_design_names_the_limit_that_stops_it(load, options, limit):
    found = design(girder([40]), BOX, load, friction=0, **options)
    assert limit in found.limits
    assert limit in repr(found)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"force": 5000}, r"bottom of the web \(c = 1.5 m\).*6667 kN.*1.33 times"),
        ({"force": 7000, "depth": 1}, "depth = 1 m.*10000 kN"),
        ({"force": 9e6}, "newtons"),
        ({"depth": 1000}, "millimetres"),
        ({"depth": 1e-4}, "The depth is"),
        ({"force": 5000, "girder": girder([20], [Free(), Clamp()])}, r"top of the web \(b = 0.9"),
        ({"least_radius": 400}, "least radius of 400 m stops the bending tendons"),
        ({"girder": girder([Span(10, radius=8)])}, "inner web of span 1 has a radius of only 5 m"),
        ({"girder": girder([60] * 6), "friction": 0.9, "wobble": 0.06}, "Friction stops"),
        ({"girder": girder([10] * 101)}, "up to 100 spans"),
        ({"depth": 2}, "bottom of the web"),
        ({"degree": 70}, "share"),
        ({"extra_force": 50}, "share"),
        ({"extra_force": 0.5, "force": 8000}, "only one"),
        ({"held_anchor": "left"}, "start"),
        ({"least_radius": 6000}, "millimetres"),
        ({"allowed_torsion": -1}, "zero or more"),
        ({"box": (3, 1, 1)}, "Box"),
        ({"load": girder([40]).solve(LOAD)}, "not its result"),
        ({"load": 100}, "UniformLoad"),
    ],
)
def test_an_impossible_design_names_its_cause(options, cause):
    with pytest.raises(bm.InputError, match=cause):
        design(**{"girder": girder([40]), "box": BOX, "load": LOAD, "friction": 0} | options)


@pytest.mark.parametrize(
    ("sizes", "cause"), [((3000, 900, 1500), "millimetres"), ((3, 0, 1), "zero")]
)
def test_an_impossible_box(sizes, cause):
    with pytest.raises(bm.InputError, match=cause):
        Box(*sizes)


def test_a_moment_that_more_force_cannot_cure():
    assert "degree is 0.4" in design(girder([40]), BOX, LOAD, degree=0.4).warning
    assert "settlement" in design(girder([30, 30]), BOX, bm.Settlement(0.02, support=1)).warning
    assert "couple" in design(girder([30]), BOX, bm.Couple(5000, 12), force=8000).warning
    assert not design(girder([40]), BOX, bm.DistributedTorque(100), force=5000).warning


def test_a_hollow_outline_takes_the_tendons_in_its_webs():
    def rectangle(y, bottom, top):
        return [(-y, bottom), (y, bottom), (y, top), (-y, top)]

    hollow = girder([40], outline=[rectangle(3.2, -1.7, 1.1), rectangle(2.8, -1.4, 0.8)])
    assert design(hollow, BOX, LOAD).force == pytest.approx(design(girder([40]), BOX, LOAD).force)


def test_the_layout_does_not_depend_on_the_path_that_the_solver_takes(monkeypatch):
    def backwards(cost, A_ub, b_ub, A_eq, b_eq, bounds, **_):
        A_ub, A_eq = (None if A is None else A.tocsc()[:, ::-1] for A in (A_ub, A_eq))
        found = linprog(cost[::-1], A_ub, b_ub, A_eq, b_eq, bounds[::-1], method="highs-ipm")
        found.x = found.x[::-1]
        return found

    bridge = girder([Span(30, 80), 34], [Fork(), Point(), Skew(60)])
    usual = design(bridge, BOX, LOAD, depth=1).ordinates().rows
    monkeypatch.setattr(programme, "linprog", backwards)
    other = design(bridge, BOX, LOAD, depth=1).ordinates().rows
    assert np.array(other) == pytest.approx(np.array(usual), rel=1e-6, abs=1e-5)


def test_no_load_needs_no_tendons():
    assert design(girder([40]), BOX, bm.UniformLoad(0), allowed_torsion=0).force == 0


def test_ordinates():
    header, rows = design(girder([40]), BOX, LOAD, friction=0).ordinates(parts=2)
    V = 100 * 40**2 / (16 * 1.5)
    expected = [[0, 0.6, -0.6, V, V], [20, -1.5, -1.5, V, V], [40, 0.6, -0.6, V, V]]
    assert np.array(rows) == pytest.approx(np.array(expected), abs=1e-5)
    assert "front e_z" in repr(bm.table(header, rows))
    torque = bm.DistributedTorque(100, end=40)
    found = design(girder([40, 30]), BOX, torque, friction=0, allowed_torsion=0)
    _, rows = found.ordinates(parts=2)
    assert [row[5] for row in rows] == pytest.approx([3, -3, 3, None, None, None])
