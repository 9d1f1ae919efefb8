"""A bridge against closed forms, loads that are really solved, and refusals."""

import math
from dataclasses import replace

import numpy as np
import pytest

import bachmann as bm
from bachmann.bridge import Bridge, Code, Materials, MPa, Prestressed, Traffic, example, mm
from bachmann.mechanics.bridge import losses

tw = bm.thin_walled


@pytest.fixture(scope="module")
def span():
    return example()


@pytest.fixture(scope="module")
def continuous(span):
    """Two unlike spans with a skew end and a single bearing at the pier."""
    supports = [bm.Fork(spacing=5, stiffness=2e6), bm.Point(), bm.Skew(70, spacing=5)]
    spans = [bm.Span(36, radius=-150), bm.Span(30)]
    bridge = replace(span.bridge, spans=spans, supports=supports, eccentricity=0.4)
    return Prestressed(bridge, bridge.design(extra_force=0.5).tendons)


def test_the_loss_of_sofistik_dce_en18():
    data = {"A": 1, "I": 1 / 12, "A_p": 2850 * mm**2, "z": 0.39, "E_p": 195e6, "E_c": 34.08e6}
    lost = losses.lost_force(**data, phi=1.393, eps_cs=1.885e-4, sigma_r=0, sigma_c=4.82 * MPa)
    assert lost == pytest.approx(195.1, rel=1e-3)  # Its inputs are given to three digits.


def test_relaxation_is_that_of_formula_3_29_and_ends():
    strands, stress = Materials(), 0.7 * 1860 * MPa
    after_1000_hours = 0.66 * 2.5 * math.exp(6.37) * 1e-5 * stress
    assert losses.relaxation(strands, stress, 1000 / 24) == pytest.approx(after_1000_hours)
    assert losses.relaxation(strands, stress, 1e6) == pytest.approx(after_1000_hours * 500**0.225)


def test_the_loss_starts_at_zero_and_grows(continuous):
    lost = continuous.loss(10, [0, 1, 30, 1000, 36_500])
    assert lost[0] == 0
    assert (np.diff(lost) > 0).all()


def test_the_description_gives_weight_stiffness_and_room(span):
    bridge, parts = span.bridge, np.array([10 * 0.26, 2 * 2.1 * 0.4, 5.4 * 0.2])
    z = parts @ [2.1, 1.05, 0] / parts.sum()
    I = parts @ (np.array([2.1, 1.05, 0]) - z) ** 2 + 0.8 * 2.1**3 / 12
    K = 4 * (5.4 * 2.1) ** 2 / (5.4 / 0.26 + 5.4 / 0.2 + 4.2 / 0.4)
    E, box = 22e6 * 4.3**0.3, bridge.box
    assert bridge.permanent.p == pytest.approx(25 * parts.sum() + 40)
    stiffness = bridge.girder.EI, bridge.girder.GK
    assert stiffness == pytest.approx((E * I, E / 2.4 * K))
    assert (box.a, box.b, box.c) == pytest.approx((2.7, 2.23 - z - 0.25, z + 0.1 - 0.25))


def test_a_warm_deck_lifts_the_girder_off_its_pier(span):
    two = replace(span.bridge, spans=[bm.Span(30)] * 2, supports=[bm.Fork(spacing=5)] * 3)
    pier = two.girder.solve(two.temperature(10)).reactions[1].force
    assert pier == pytest.approx(-3 * two.girder.EI * 1e-4 / 2.33 / 30)


@pytest.mark.parametrize("name", "MQT")
def test_the_envelope_is_the_studios(continuous, name):
    bridge = continuous.bridge
    tracks = [
        bm.studio.envelope(bridge.girder, name, P=600, p=27, eccentricity=e, parts=20)[1:]
        for e in (3.3, -3.3)
    ]
    expected = np.array([np.min(tracks, axis=(0, 1)), np.max(tracks, axis=(0, 1))])
    assert bridge.envelope(**{name: 1}) == pytest.approx(expected, abs=1e-3 * abs(expected).max())


def test_the_outer_web_is_designed_for_loads_that_act_together(span):
    lane, vehicle = (
        bm.UniformLoad(27, eccentricity=-3.3),
        bm.PointLoad(600, 1e-4, eccentricity=-3.3),
    )
    loaded = span.bridge.girder.solve(span.bridge.permanent, lane, vehicle)
    total = 1.35 * loaded + span.kept * span.prestress
    flow = span.bridge.section.shear_flow(Q=total.Q(0), T=total.T(0))
    assert span.forces.shear["right web"][0] == pytest.approx(flow.integral("rear web"), rel=1e-4)


def test_the_transverse_moment_is_that_of_one_slice_with_all_loads(span):
    """At midspan the inner web's top is worst with the traffic on one track or the other."""
    bridge, found = span.bridge, []
    M, centre = span.permanent.M(18), bridge.section.centroid[1]
    for y in (3.3, -3.3):
        for kept in (1, span.kept):
            loads = [tw.SelfWeight(1.35 * 25), tw.LineLoad((y, 2.1), down=1.35 * (27 + 60))]
            loads += [
                tw.WallLoad(x, down=1.35 * 4) for x in ("front cantilever", "rear cantilever")
            ]
            loads += [tw.WallLoad("deck", down=1.35 * 4)]
            loads += [tw.Bending(1.35 * (M + bridge.envelope(M=1)[1, 10]))]
            for tendon in span.tendons:
                V = kept * bridge.girder.tendon_force(tendon, 18)
                at = (tendon.e_y, centre + tendon.e_z(18))
                loads.append(tw.TendonForce(at, V, up=V * tendon.e_z.curvature(9)))
            found.append(tw.solve_slice(bridge.section, loads, R=120).M.at("front web", [0, 1]))
    assert span.forces.moment["left web"][10] == pytest.approx(np.abs(found).max(), rel=1e-6)


def test_the_least_bearing_force_is_that_of_a_real_combination(continuous):
    bridge, girder = continuous.bridge, continuous.bridge.girder
    assert continuous.bearings.names == ["0 left", "0 right", "1", "2 left", "2 right"]
    traffic = bm.studio.envelope(girder, "bearings", P=600, p=27, eccentricity=3.3).lowest(1).result
    cases = [
        0.95 * continuous.permanent + kept * continuous.prestress + 1.35 * traffic + 0.9 * sun
        for kept in (1, continuous.kept)
        for sun in (girder.solve(bridge.temperature(warmer)) for warmer in (10, -5))
    ]
    least = min(case.reactions[0].bearings[1] for case in cases)
    assert continuous.bearings.least[1] == pytest.approx(least)


def test_stresses_at_transfer_are_naviers(continuous):
    bridge, section = continuous.bridge, continuous.bridge.section
    young = bridge.girder.solve(bridge.self_weight, continuous.tendons)
    N, M = young.N(bridge.stations[5]), young.M(bridge.stations[5])
    expected = [N / section.A - M * z / section.I_y for z in bridge.edges]
    assert continuous.stresses("transfer")[:, 0, 5] == pytest.approx(expected)


@pytest.mark.parametrize("force", [7000, 9000, 10_500, 14_000])
def test_the_tendon_is_in_its_zone_just_where_the_stresses_are_allowed(span, force):
    other = Prestressed(span.bridge, span.bridge.parabolas(force))
    stress = np.reshape([other.stresses(state) for state in other.states], (8, -1))
    allowed = ((stress >= -21 * MPa) & (stress <= 0.3 * 35 ** (2 / 3) * MPa)).all(axis=0)
    lowest, highest = other.zone
    assert list((lowest <= other.height) & (other.height <= highest)) == list(allowed)
    assert allowed.all() == (force > 10_000)


def test_a_mirrored_bridge_swaps_left_and_right(span):
    bridge = replace(span.bridge, spans=[bm.Span(36, radius=-120)])
    mirrored = Prestressed(bridge, bridge.parabolas(10_500, left=0.3, right=-0.7))
    assert mirrored.bearings.least[1] == pytest.approx(span.bearings.least[0])
    for first, second in (("left web", "right web"), ("right web", "left web"), ("bars", "bars")):
        assert mirrored.steel().mass[first] == pytest.approx(span.steel().mass[second])


def test_the_mass_of_a_straight_span_with_a_central_lane(span):
    """It has no torsion, so the slabs get their least stirrups and there are no bars."""
    bridge = replace(span.bridge, spans=[bm.Span(36)], traffic=Traffic(track=0))
    mass = Prestressed(bridge, bridge.parabolas(10_000)).steel().mass
    assert mass["bars"] == pytest.approx(0, abs=1e-6)
    assert mass["deck"] == pytest.approx(7850 * 0.08 * 35**0.5 / 500 * 0.26 * 5.4 * 36)


def test_checks_fail_where_they_should(span):
    assert all(check.utilisation <= 1 for check in span.checks())
    tight = replace(span.bridge, spans=[bm.Span(36, radius=30)], code=Code(tension=0))
    failed = [c.name for c in Prestressed(tight, span.tendons).checks() if c.utilisation > 1]
    assert failed[:3] == ["uplift, bearing 0 left", "tension, service", "struts, right web"]


def test_ordinates_count_from_the_soffit_and_are_never_overwritten(span, tmp_path):
    ordinates, path = span.ordinates(), tmp_path / "ordinates.csv"
    assert ordinates.rows[10][:3] == [18, 0.25, 0.25]
    assert ordinates.rows[0][2] - ordinates.rows[0][1] == pytest.approx(1)
    ordinates.save(path)
    written = path.read_bytes()
    assert np.loadtxt(path, delimiter=",", skiprows=1, encoding="utf-8-sig").shape == (21, 5)
    with pytest.raises(bm.InputError, match="exists already"):
        ordinates._replace(rows=[]).save(path)
    assert path.read_bytes() == written


def slanted():
    return tw.box(5, 2, t_deck=0.25, t_web=0.4, t_bottom=0.2, b_bottom=4)


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda x: Materials(f_ck=35), r"20 \* MPa"),
        (lambda x: Materials(humidity=0.7), "40 to 99 %"),
        (lambda x: Code(cot_theta="2"), "without quotes"),
        (lambda x: x.steel(30), "1 to 2.5"),
        (lambda x: Code().listing("gamma"), "choose from"),
        (lambda x: Bridge(x.bridge.spans, [bm.Fork()] * 2, x.bridge.section), "spacing"),
        (lambda x: replace(x.bridge, section=slanted()), "upright webs"),
        (lambda x: replace(x.bridge, section=x.bridge.box), "thin_walled.box"),
        (lambda x: replace(x.bridge, ducts=200), "room for under 0.4 m"),
        (lambda x: replace(x.bridge, traffic=Traffic(track=6)), "deck ends"),
        (lambda x: replace(x.bridge, code=Materials()), "Code"),
        (lambda x: x.bridge.parabolas(10_000, right=0.6), "right anchors"),
        (lambda x: x.bridge.envelope(N=1), "M, Q or T"),
        (lambda x: x.bridge.along(x.permanent, V=1), "no quantity"),
        (lambda x: Prestressed(x.bridge, x.tendons[::-1]), "two stressed tendons"),
        (lambda x: Prestressed(x.bridge, x.bridge.parabolas(0)), "two stressed tendons"),
        (lambda x: Prestressed(x.bridge, [replace(t, e_z=-2) for t in x.tendons]), "leaves"),
        (lambda x: x.loss(18, -1), "zero or more"),
        (lambda x: x.stresses("later"), "service"),
    ],
)
def test_refusals_name_the_cure(span, make, words):
    with pytest.raises(bm.InputError, match=words):
        make(span)
