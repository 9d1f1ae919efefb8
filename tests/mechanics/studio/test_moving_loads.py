"""Influence lines against a unit load that really stands there, and envelopes by hand."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import bachmann as bm
from bachmann.mechanics.studio import envelope, influence_line

BEAM = bm.Girder([bm.Span(20)], [bm.Fork()] * 2, 1, 1)
TWO_SPANS = bm.Girder([bm.Span(20)] * 2, [bm.Fork()] * 3, 1, 1)
MIXED = bm.Girder(
    [bm.Span(26, radius=50), bm.Span(24), bm.Span(6, radius=-40)],
    [bm.Clamp(), bm.Skew(50), bm.Point(eccentricity=1), bm.Free()],
    lambda s: 2e8 if 22 < s < 30 else 1e8,
    0.7e8,
    hinges=[8],
    shear_centre=(0.3, 0),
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
    ],
)
def test_the_message_names_the_cause(attempt, cause):
    with pytest.raises(bm.InputError, match=cause):
        attempt()
