"""Primary and secondary forces, friction and anchor set."""

import math
from dataclasses import replace

import numpy as np
import pytest
from scipy.integrate import quad, trapezoid

import bachmann as bm

l, V, f = 30.0, 9000.0, 1.2
s = np.linspace(0, l, 13)
SAG = bm.Parabola((0, 0), (l / 2, -f), (l, 0))
BEAM = bm.Girder([bm.Span(l)], [bm.Fork()] * 2, 1.4e8, 1e8)


@pytest.mark.parametrize("small_angle", [False, True])
@pytest.mark.parametrize("radius", [None, 40])
def test_section_forces_of_a_spatial_tendon(small_angle, radius):
    girder = bm.Girder(
        [bm.Span(l, radius)], [bm.Free(), bm.Clamp()], 1e8, 1e8, shear_centre=(0.3, -0.4)
    )
    tendon = bm.Tendon(
        V, lambda x: math.cos(x / 4), lambda x: 2 - x**2 / 200, small_angle=small_angle
    )
    result = girder.solve(tendon)
    z, dz, y, dy = np.cos(s / 4), -np.sin(s / 4) / 4, 2 - s**2 / 200, -s / 100
    V_x = V * np.ones(13) if small_angle else V / np.sqrt(1 + dy**2 + dz**2)
    expected = {"N": -1, "M": z, "Q": dz, "M_z": y, "Q_y": dy, "T": (z + 0.4) * dy - (y - 0.3) * dz}
    for name, lever in expected.items():
        assert getattr(result, name)(s) == pytest.approx(V_x * lever, abs=1e-9 * V), name


def test_a_tendon_equals_its_deviation_forces():
    girder = bm.Girder([bm.Span(l)] * 2, [bm.Skew(50), bm.Point(), bm.Clamp()], 1.4e8, 1e8)
    profile = bm.Profile.join(SAG, bm.Parabola((l, 0), (1.5 * l, -f), (2 * l, 0)))
    prestress = girder.solve(bm.Tendon(V, profile, 2.0, small_angle=True))
    u, end = 8 * f * V / l**2, 4 * f * V / l
    forces = girder.solve(
        bm.UniformLoad(-u, eccentricity=2),
        [bm.PointLoad(k * end, at, eccentricity=2) for k, at in ((1, 0), (2, l), (1, 2 * l))],
    )
    for name in ("Q", "M", "T", "w", "twist"):
        assert (prestress - forces).extremes(name).peak < 1e-10 * forces.extremes(name).peak
    assert np.array(prestress.reactions) == pytest.approx(np.array(forces.reactions), abs=1e-7)


def test_primary_and_secondary_are_the_parts_of_the_prestress():
    girder = replace(BEAM, supports=[bm.Clamp()] * 2)
    prestress = girder.solve(bm.Tendon(V, SAG, small_angle=True))
    total = prestress + girder.solve(bm.UniformLoad(100))
    assert total.primary.M(s) == pytest.approx(V * SAG(s), abs=1e-8)
    assert total.secondary.M(s) == pytest.approx(2 * V * f / 3)
    assert total.primary.reactions[0].moment == 0
    assert (total.primary + total.secondary).w(s) == pytest.approx(prestress.w(s))
    with pytest.raises(bm.InputError, match="primary system"):
        total.primary.w(3)


def test_a_tendon_acts_only_between_its_anchors():
    tendon = bm.Tendon(V, -0.5, start=10, end=20)
    result = BEAM.solve(tendon)
    assert result.M([5, 10, 20, 25]) == pytest.approx([0, -V / 2, 0, 0])
    assert result.N([10, 20], side="left") == pytest.approx([0, -V])
    assert result.w(15) == pytest.approx(-V / 2 * (15**2 - 10**2) / 2 / 1.4e8)
    assert list(BEAM.tendon_force(tendon, [5, 10, 20, 25])) == [0, V, V, 0]


def test_a_tendon_across_a_hinge_causes_reactions_and_one_anchored_there_does_not():
    gerber = bm.Girder([bm.Span(l)], [bm.Clamp(), bm.Fork()], 1e8, 1e8, hinges=[10])
    across = gerber.solve(bm.Tendon(V, -0.5))
    assert across.M(10) == 0
    assert across.reactions[1].force == pytest.approx(V * 0.5 / 20)
    anchored = gerber.solve(bm.Tendon(V, -0.5, end=10), bm.Tendon(V, 0.3, start=10))
    assert anchored.secondary.extremes("M").peak == 0


def test_friction_on_a_parabola_from_each_end():
    tendon = bm.Tendon(V, SAG, friction=0.2, wobble=0.006)
    turned = np.arctan(4 * f / l * (2 * s / l - 1)) + math.atan(4 * f / l)
    left = V * np.exp(-0.2 * (turned + 0.006 * s))
    for end, expected in (
        ("start", left),
        ("end", left[::-1]),
        ("both", np.maximum(left, left[::-1])),
    ):
        force = BEAM.tendon_force(replace(tendon, stressed_from=end), s)
        assert force == pytest.approx(expected, rel=1e-10)


@pytest.mark.parametrize(
    "profile", [bm.Polyline((0, 0), (12, -1.2), (l, 0.6)), lambda x: abs(x - 12) / 10 - 1.2]
)
def test_a_kink_counts_in_the_friction_angle(profile):
    tendon = bm.Tendon(V, profile, friction=0.25)
    assert BEAM.tendon_force(tendon, 12, "left") == pytest.approx(V)
    assert BEAM.tendon_force(tendon, 12) == pytest.approx(V * math.exp(-0.5 * math.atan(0.1)))


def test_friction_counts_the_angle_turned_in_space():
    girder = replace(BEAM, spans=[bm.Span(l, -50)])
    level = girder.tendon_force(bm.Tendon(V, 0.3, 2.0, friction=0.2), l)
    assert level == pytest.approx(V * math.exp(-0.2 * l / 50), rel=1e-12)
    x = np.linspace(0, l, 20001)
    plan = (1 + 1j * np.cos(x / 5) / 5) * np.exp(-1j * x / 50)
    tangent = np.array([plan.real, plan.imag, -np.sin(x / 3) / 3])
    tangent /= np.linalg.norm(tangent, axis=0)
    turned = np.linalg.norm(np.diff(tangent), axis=0).sum()
    tendon = bm.Tendon(V, lambda x: np.cos(x / 3), lambda x: np.sin(x / 5), friction=0.2)
    assert girder.tendon_force(tendon, l) == pytest.approx(V * math.exp(-0.2 * turned), rel=1e-8)


def test_friction_through_points_of_contraflexure():
    tendon = bm.Tendon(V, lambda x: np.cos(x / 3), friction=0.2)
    turned = quad(
        lambda x: abs(math.cos(x / 3)) / 9 / (1 + math.sin(x / 3) ** 2 / 9),
        0,
        l,
        points=3 * math.pi * np.array([0.5, 1.5, 2.5]),
    )[0]
    assert BEAM.tendon_force(tendon, l) == pytest.approx(V * math.exp(-0.2 * turned), rel=1e-9)


def test_anchor_set_on_a_straight_tendon():
    EA, slip, k = 1.2e6, 0.002, 0.25 * 0.02
    tendon = bm.Tendon(V, 0, friction=0.25, wobble=0.02, anchor_set=slip, axial_stiffness=EA)
    reach = -math.log(1 - math.sqrt(slip * EA * k / V)) / k
    expected = V * np.exp(-k * np.maximum(s, 2 * reach - s))
    assert BEAM.tendon_force(tendon, s) == pytest.approx(expected, rel=1e-10)
    for end, slips in (("start", 1), ("end", 1), ("both", 2)):
        smooth = replace(tendon, friction=0, stressed_from=end)
        assert BEAM.tendon_force(smooth, s) == pytest.approx(V - slips * slip * EA / l)


@pytest.mark.parametrize("end", ["start", "end", "both"])
@pytest.mark.parametrize("slip", [1e-9, 0.001, 0.006, 0.03])
def test_anchor_set_takes_away_the_area_of_the_slip(end, slip):
    profile = bm.Polyline((0, 0), (8, -1.2), (19, -1), (l, 0.5))
    jacked = bm.Tendon(V, profile, friction=0.2, wobble=0.006, stressed_from=end)
    locked = replace(jacked, anchor_set=slip, axial_stiffness=1.2e6)
    x = np.linspace(0, l, 30001)
    loss = BEAM.tendon_force(jacked, x) - BEAM.tendon_force(locked, x)
    assert loss.min() > -1e-6
    assert trapezoid(loss, x) == pytest.approx((1 + (end == "both")) * slip * 1.2e6, abs=0.5)


def test_a_tendon_outside_its_section_is_refused():
    outer, void = (
        [(-3, -1.3), (3, -1.3), (3, 0.7), (-3, 0.7)],
        [(-2, -1), (2, -1), (2, 0.4), (-2, 0.4)],
    )
    solid, hollow = replace(BEAM, outline=outer), replace(BEAM, outline=[outer, void])
    assert hollow.solve(bm.Tendon(V, SAG * (1.3 / f), 3.0)).M(15) == pytest.approx(-1.3 * V)
    assert solid.solve(bm.Tendon(V, SAG)).M(15) == pytest.approx(-f * V)
    with pytest.raises(bm.InputError, match=r"0.5 m outside its section at s = 15 m"):
        solid.solve(bm.Tendon(V, 1.5 * SAG))
    with pytest.raises(bm.InputError, match="outside its section"):
        hollow.solve(bm.Tendon(V, SAG))


def test_on_its_true_curve_the_inner_tendon_is_steeper():
    girder = bm.Girder([bm.Span(30, radius=50)], [bm.Fork()] * 2, 1.4e8, 1e8)
    sag = bm.Parabola((0, 0), (15, -1), (30, 0))
    result = girder.solve(bm.Tendon(9000, sag, 3.3, true_curve=True))
    at_the_anchor = (result.N(0), result.Q(0), result.T(0))
    assert at_the_anchor == pytest.approx((-8909.67, -1271.90, 4197.28), abs=0.006)
    assert (result.M(7.5), result.T(7.5)) == pytest.approx((-6732.87, 2114.53), abs=0.006)


def test_wobble_and_anchor_set_act_on_the_true_curve_s_own_length():
    def left_in(girder, e_y, **options):
        losses = {"friction": 0.2, "wobble": 0.006, "anchor_set": 0.006, "axial_stiffness": 1e6}
        tendon = bm.Tendon(7000, 0, e_y, **losses, **options)
        return girder.tendon_force(tendon, np.linspace(0, girder.length, 9))

    # A level tendon 5 m inside the axis is the axis of a girder of 45 m radius.
    wide = bm.Girder([bm.Span(30, radius=50)], [bm.Fork()] * 2, 1, 1)
    narrow = bm.Girder([bm.Span(27, radius=45)], [bm.Fork()] * 2, 1, 1)
    assert left_in(wide, 5, true_curve=True) == pytest.approx(left_in(narrow, 0), rel=1e-9)


def test_the_true_curve_kinks_where_the_girder_s_curvature_changes():
    girder = bm.Girder([bm.Span(10), bm.Span(10, radius=20)], [bm.Fork()] * 3, 1, 1)
    tendon = bm.Tendon(1000, bm.Polyline((0, -1), (20, 1)), 4, friction=0.2, true_curve=True)
    before, after = (girder.tendon_force(tendon, 10, side) for side in ("left", "right"))
    assert after / before == pytest.approx(np.exp(-0.2 * (np.arctan(0.1 / 0.8) - np.arctan(0.1))))


def test_a_wobble_per_metre_is_given_as_its_ratio_to_the_friction():
    girder, mu, K = bm.Girder([bm.Span(30, 50)], [bm.Fork()] * 2, 1, 1), 0.2, 0.0015
    tendon = bm.Tendon(1000, 0, friction=mu, wobble=K / mu)
    assert girder.tendon_force(tendon, 30) == pytest.approx(1000 * np.exp(-(mu * 0.6 + K * 30)))
