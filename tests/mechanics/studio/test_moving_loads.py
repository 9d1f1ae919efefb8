"""Influence lines against a unit load that really stands there, and envelopes by hand."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import bachmann as bm
from bachmann.mechanics.studio import envelope, influence_line

BEAM = bm.Girder([bm.Span(20)], [bm.Fork()] * 2, 1, 1)
TWO_SPANS = bm.Girder([bm.Span(20)] * 2, [bm.Fork()] * 3, 1, 1)
TIGHT = bm.Girder([bm.Span(8, radius=8)], [bm.Fork()] * 2, 1, 1)
MIXED = bm.Girder(
    [bm.Span(26, radius=50), bm.Span(24), bm.Span(6, radius=-40)],
    [bm.Clamp(), bm.Skew(50), bm.Point(eccentricity=1), bm.Free()],
    lambda s: 2e8 if 22 < s < 30 else 1e8,
    0.7e8,
    hinges=[8],
    shear_centre=(0.3, 0),
)
SPRUNG = bm.Girder(
    [bm.Span(20, radius=60), bm.Span(24, radius=60), bm.Span(20)],
    [
        bm.Skew(50, spacing=5, stiffness=4e5),
        bm.Point(eccentricity=-0.5, stiffness=8e5),
        bm.Fork(spacing=3),
        bm.Skew(115, spacing=6),
    ],
    1.4e8,
    1e8,
)


@given(
    st.sampled_from("MTQ"),
    st.floats(0, 56) | st.sampled_from([0, 8, 26, 50, 56]),
    st.sampled_from(["left", "right"]),
    st.floats(-3, 3),
)
def test_an_influence_line_is_the_effect_of_a_unit_load(quantity, at, side, e):
    line = influence_line(MIXED, quantity, at, eccentricity=e, side=side)
    for x in (3.14159, 17.71828, 33.3331, 54.1234):
        effect = getattr(MIXED.solve(bm.PointLoad(1, x, eccentricity=e)), quantity)(at, side)
        assert line(x) == pytest.approx(effect, abs=1e-7)


def test_the_torsion_line_jumps_by_the_eccentricity():
    line = influence_line(BEAM, "T", 5, eccentricity=2)
    s, values = line.diagram()
    assert values[np.isclose(s, 5)][[0, -1]] == pytest.approx([0.5, -1.5])
    assert line.areas == pytest.approx((-1.5 * 15 / 2, 0.5 * 5 / 2))


def test_envelope_of_a_simple_span():
    s, low, high = envelope(BEAM, "M", P=300, p=9)
    assert high == pytest.approx(300 * s * (20 - s) / 20 + 9 * s * (20 - s) / 2, abs=1e-5)
    assert low == pytest.approx(0, abs=1e-5)
    s, low, high = envelope(BEAM, "T", P=300, eccentricity=2)
    assert high == pytest.approx(600 * s / 20, abs=1e-5)
    assert low == pytest.approx(-600 * (1 - s / 20), abs=1e-5)


def test_envelope_over_two_spans():
    lane = envelope(TWO_SPANS, "M", p=10)
    assert lane.low.min() == pytest.approx(-10 * 20**2 / 8)
    assert lane.high.max() == pytest.approx(49 / 512 * 10 * 20**2)
    assert envelope(TWO_SPANS, "M", P=100).low.min() == pytest.approx(-100 * 20 / (6 * 3**0.5))


def test_a_vehicle_drives_both_ways():
    shear = envelope(BEAM, "Q", P=[200, 100], spacing=[4])
    assert (shear.high[0], shear.low[-1]) == pytest.approx((280, -280))
    assert envelope(BEAM, "M", P=[200, 100], spacing=4).high[8] == pytest.approx(1000 + 300)


@given(st.integers(0, 3), st.floats(0, 64), st.floats(-3, 3))
def test_a_support_s_lines_are_its_reactions_under_a_unit_load(support, x, e):
    for girder, at in ((SPRUNG, x), (MIXED, min(x, 56))):
        reaction = girder.solve(bm.PointLoad(1, at, eccentricity=e)).reactions[support]
        for part in ("force", "torque", "moment"):
            line = influence_line(girder, part, support=support, eccentricity=e)
            assert line(at) == pytest.approx(getattr(reaction, part), abs=1e-7)
    reaction = SPRUNG.solve(bm.PointLoad(1, x, eccentricity=e)).reactions[support]
    for bearing, force in enumerate(reaction.bearings):
        line = influence_line(SPRUNG, "bearings", support=support, bearing=bearing, eccentricity=e)
        assert line(x) == pytest.approx(force, abs=1e-7)


def test_envelopes_of_reactions_and_bearings():
    s, low, high = envelope(TWO_SPANS, "force", p=10)
    assert s == pytest.approx([0, 20, 40])
    assert low == pytest.approx([-200 / 16, 0, -200 / 16], abs=1e-6)
    assert high == pytest.approx([200 * 7 / 16, 200 * 10 / 8, 200 * 7 / 16])
    beam = bm.Girder([bm.Span(20)], [bm.Fork(spacing=4)] * 2, 1, 1)
    bearings = envelope(beam, "bearings", P=100, eccentricity=3)
    assert bearings.high == pytest.approx([125, 0, 125, 0], abs=1e-6)
    assert bearings.low == pytest.approx([0, -25, 0, -25], abs=1e-6)
    uplift = bearings.lowest()
    assert (uplift.support, uplift.bearing, uplift.axles) == (0, 1, (0,))


def test_the_peak_between_the_stations_is_found():
    # Two equal axles d apart: the peak lies d/4 from the middle.
    peak = envelope(BEAM, "M", P=[300, 300], spacing=2.4, parts=1).highest()
    assert peak.value == pytest.approx(2 * 300 / 20 * (10 - 0.6) ** 2)
    assert abs(peak.s - 10) == pytest.approx(0.6, abs=1e-3)
    assert min(abs(axle - peak.s) for axle in peak.axles) < 1e-5
    u = np.linspace(0, 1, 100_001)
    under_the_axle = 100 * 20 * u * (1 - u) * (1 - u * (1 + u) / 4)
    assert envelope(TWO_SPANS, "M", P=100).highest().value == pytest.approx(under_the_axle.max())


def test_the_shear_that_goes_with_the_greatest_torque():
    case = envelope(BEAM, "T", P=300, p=10, eccentricity=2, parts=4).highest(1)
    assert (case.s, case.axles, case.lanes) == (5, (5,), ((0, 5),))
    assert case.result.Q(case.s, case.side) == pytest.approx(-300 / 4 - 50 / 8)
    assert case.value == pytest.approx(2 * (300 / 4 + 50 / 8))


@given(
    st.sampled_from([MIXED, SPRUNG]),
    st.sampled_from("MTQ"),
    st.integers(0, 8),
    st.sampled_from([([200], []), ([200, 100, 150], [1.5, 6])]),
    st.floats(-3, 3),
)
@settings(max_examples=40)
def test_a_placement_gives_its_extreme(girder, quantity, row, vehicle, e):
    P, spacing = vehicle
    rows = envelope(girder, quantity, P=P, spacing=spacing, p=12, eccentricity=e, parts=2)
    for case, value in ((rows.lowest(row), rows.low[row]), (rows.highest(row), rows.high[row])):
        assert case.value == value
        assert getattr(case.result, quantity)(case.s, case.side) == pytest.approx(value, abs=1e-3)


@pytest.mark.parametrize(
    ("attempt", "cause"),
    [
        (lambda: influence_line(BEAM, "w", 3), "no influence line"),
        (lambda: influence_line(BEAM, "M", 21), "off the girder"),
        (lambda: influence_line("M", BEAM, 3), "Girder first"),
        (lambda: envelope(BEAM, "M"), "Nothing moves"),
        (lambda: envelope(BEAM, "M", P=[1, 2]), "spacing"),
        (lambda: envelope(BEAM, "M", P=[1, 2], spacing=1200), "millimetres"),
        (lambda: envelope(BEAM, "M", P=1, parts=10**6), "whole number"),
        (lambda: influence_line(BEAM, "M"), "give at="),
        (lambda: influence_line(BEAM, "force", 0), "give support=0"),
        (lambda: influence_line(BEAM, "force", support=2), "no support 2"),
        (lambda: influence_line(SPRUNG, "bearings", support=0), "two bearings"),
        (lambda: influence_line(SPRUNG, "bearings", support=1, bearing=1), "no bearing 1"),
        (lambda: influence_line(SPRUNG, "force", support=0, bearing=1), "whole support"),
        (lambda: envelope(BEAM, "bearings", P=1), "give the support a spacing"),
        (lambda: envelope(BEAM, "M", P=1).highest(7.5), "no row 7.5"),
        (lambda: influence_line(TIGHT, "M", 3, eccentricity=9), "beyond the centre"),
        (lambda: envelope(TIGHT, "force", P=1, eccentricity=9), "beyond the centre"),
    ],
)
def test_the_message_names_the_cause(attempt, cause):
    with pytest.raises(bm.InputError, match=cause):
        attempt()
