"""Profiles, and the slopes found for plain functions."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import bachmann as bm

s = np.linspace(0, 30, 61)


def test_parabola_through_uneven_points():
    parabola = bm.Parabola((0, 1), (10, 0), (30, 4))
    assert parabola(s) == pytest.approx((s - 10) ** 2 / 100, abs=1e-14)
    assert parabola.slope(s) == pytest.approx((s - 10) / 50, abs=1e-14)
    assert parabola.curvature(7) == pytest.approx(0.02)


def test_polyline_has_two_slopes_at_a_corner():
    line = bm.Polyline([(0, 0), (10, -1), (30, 1)])
    assert (line.slope(10, "left"), line.slope(10), line.curvature(10)) == pytest.approx(
        (-0.1, 0.1, 0)
    )


def test_spline_through_a_cubic_is_that_cubic():
    x = np.array([0, 4, 11, 22, 30])
    for slopes in ((None, None), (0, 0.27)):
        spline = bm.Spline(zip(x, x**3 / 1e4, strict=True), slopes=slopes)
        assert spline.slope(s) == pytest.approx(3 * s**2 / 1e4, abs=1e-13)


def test_profiles_add_subtract_scale_and_join():
    bending = bm.Parabola((0, 0), (15, -1), (30, 0))
    shift = bm.Profile.join(bm.Parabola((0, 0.4), (7.5, 0.1), (15, 0)), bm.Profile.of(0, 15, 30))
    mixed = 1 - (np.float64(2) * bending - shift / 2 + np.sin) + (-shift)
    own = 1 - 2 * s * (s - 30) / 225 - 0.2 * np.maximum(1 - s / 15, 0) ** 2 - np.sin(s)
    slope = -2 * (2 * s - 30) / 225 + 0.4 / 15 * np.maximum(1 - s / 15, 0) - np.cos(s)
    assert mixed(s) == pytest.approx(own, abs=1e-11)
    assert mixed.slope(s) == pytest.approx(slope, abs=1e-9)
    assert bm.Profile.of(bending, 5, 15).slope(15) == pytest.approx(0, abs=1e-14)


@given(st.floats(0.001, 29.999), st.sampled_from([1e-4, 0.01, 0.2]))
def test_slope_beside_an_undeclared_kink(at, kink):
    profile = bm.Profile.of(lambda x: kink * abs(x - at) + math.cos(x / 6), 0, 30)
    x = np.append(s[np.abs(s - at) > 1e-7], [at - 1e-7, at + 1e-7])
    assert profile.slope(x) == pytest.approx(kink * np.sign(x - at) - np.sin(x / 6) / 6, abs=1e-8)


@given(st.floats(1, 29), st.sampled_from([2, 3]), st.sampled_from([0.05, 0.002]))
def test_slope_where_parabolas_meet_tangentially(at, power, size):
    profile = bm.Profile.of(lambda x: size / 30 ** (power - 2) * max(x - at, 0) ** power - 1, 0, 30)
    x = np.append(s, [at - 1e-7, at, at + 1e-7])
    exact = size / 30 ** (power - 2) * power * np.maximum(x - at, 0) ** (power - 1)
    assert profile.slope(x) == pytest.approx(exact, abs=1e-6)


def test_both_slopes_exactly_on_a_kink():
    for at in (12.3, 10 * math.pi / 3):
        profile = bm.Profile.of(lambda x, at=at: abs(x - at) / 10, 0, 30)
        assert (profile.slope(at, "left"), profile.slope(at)) == pytest.approx((-0.1, 0.1))


def test_a_table_of_ordinates_by_interpolation():
    x = np.linspace(0, 30, 41)
    e = np.cos(x / 5)
    profile = bm.Profile.of(lambda at: np.interp(at, x, e), 0, 30)
    assert profile.slope(x[:-1]) == pytest.approx(np.diff(e) / 0.75, abs=1e-8)


def test_a_formula_that_loses_digits_still_gives_its_slope():
    R = 500
    profile = bm.Profile.of(lambda x: R**2 * (1 - np.cos(x / R)) / 400, 0, 30)
    assert profile.slope(s) == pytest.approx(R * np.sin(s / R) / 400, abs=1e-8)
    single = bm.Profile.of(lambda x: np.float32(x * x / 900), 0, 30)
    assert single.slope(s) == pytest.approx(s / 450, abs=1e-5)
