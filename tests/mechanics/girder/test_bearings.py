"""Pairs of bearings, springs, imposed curvature and the slope, against closed forms."""

import math
import pickle

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import bachmann as bm

EI, GK = 1.4e8, 1e8


def bearings(result):
    return np.array([reaction.bearings for reaction in result.reactions])


@pytest.mark.parametrize(
    ("stiffness", "expected"),
    [
        (None, [(2086.25, 223.75), (463.75, 1726.25)]),
        (5e5, [(1850.53, 459.47), (699.47, 1490.53)]),
    ],
)
def test_a_skew_span_loads_its_obtuse_corners(stiffness, expected):
    line = bm.Skew(degrees=45, spacing=6, stiffness=stiffness)
    girder = bm.Girder([bm.Span(30)], [line, line], EI, GK)
    result = girder.solve(bm.UniformLoad(150, eccentricity=0.4))
    assert bearings(result) == pytest.approx(np.array(expected), abs=0.006)


def test_a_symmetric_shift_leaves_the_bearings_of_a_curved_span_as_they_are():
    girder = bm.Girder([bm.Span(36, radius=90)], [bm.Fork(spacing=4.5)] * 2, EI, GK)
    load = bm.UniformLoad(170, eccentricity=-0.3)
    sag, shift = bm.Parabola((0, 0), (18, -1), (36, 0)), bm.Parabola((0, 0.4), (18, 0), (36, 0.4))
    tendons = [bm.Tendon(14_000, sag - side * shift, side * 3) for side in (1, -1)]
    for result in (girder.solve(load), girder.solve(load, tendons)):
        assert bearings(result) == pytest.approx(np.array([(493.97, 2566.03)] * 2), abs=0.006)


def test_a_spring_under_the_middle_of_a_beam():
    k, l = 2e4, 40
    girder = bm.Girder([bm.Span(l / 2)] * 2, [bm.Fork(), bm.Point(stiffness=k), bm.Fork()], EI, GK)
    flexibility = l**3 / (48 * EI) + 1 / k
    (force,) = girder.solve(bm.UniformLoad(100)).reactions[1].bearings
    assert force == pytest.approx(5 * 100 * l**4 / (384 * EI) / flexibility)
    settled = girder.solve(bm.Settlement(0.01, support=1))
    assert settled.reactions[1].force == pytest.approx(-0.01 / flexibility)


@given(st.floats(25, 155), st.floats(1, 8), st.floats(4, 9), st.floats(-2, 2))
def test_each_spring_is_squeezed_by_its_force(degrees, spacing, exponent, e):
    k = 10**exponent
    supports = [
        bm.Skew(degrees, spacing=spacing, stiffness=k),
        bm.Point(eccentricity=e, stiffness=k),
        bm.Fork(spacing=spacing, stiffness=k),
    ]
    girder = bm.Girder([bm.Span(25, radius=60), bm.Span(30)], supports, EI, GK)
    result = girder.solve(bm.UniformLoad(150, eccentricity=0.5), bm.ImposedCurvature(-5e-5))
    for reaction, places in zip(result.reactions, girder.bearing_positions, strict=True):
        s = reaction.s
        sinks = [
            result.w(s) - b.y * result.twist(s) + (b.s - s) * result.rotation(s) for b in places
        ]
        assert reaction.bearings == pytest.approx(k * np.array(sinks), abs=1e-3)


def test_where_the_bearings_stand():
    supports = [bm.Skew(45, spacing=6), bm.Point(eccentricity=1), bm.Fork()]
    girder = bm.Girder([bm.Span(25 * math.pi, radius=50), bm.Span(20)], supports, EI, GK)
    skew, point, fork = girder.bearing_positions
    assert np.array(skew) == pytest.approx(np.array([(3, 3, 3, 3), (-3, -3, -3, -3)]))
    assert point[0] == pytest.approx((25 * math.pi, 1, 49, 50))
    assert fork == ()


def test_a_reaction_stays_four_numbers_and_keeps_its_bearings_in_a_copy():
    girder = bm.Girder([bm.Span(10)], [bm.Fork(spacing=2)] * 2, EI, GK)
    reaction = girder.solve(bm.UniformLoad(10, eccentricity=0.5)).reactions[0]
    assert tuple(reaction) == pytest.approx((0, 50, 25, 0))
    assert pickle.loads(pickle.dumps(reaction)).bearings == pytest.approx((37.5, 12.5))
    assert repr(girder.supports[0]) == "Fork(spacing=2.0)"


def test_an_imposed_curvature_is_restrained_at_a_pier():
    girder = bm.Girder([bm.Span(10)] * 2, [bm.Fork()] * 3, 180_000, GK)
    assert girder.solve(bm.ImposedCurvature(1e-4)).M(10) == pytest.approx(-27.0)
    assert girder.solve(bm.ImposedCurvature(1e-4, end=10)).M(10) == pytest.approx(-13.5)
    assert girder.solve(bm.ImposedCurvature(lambda s: 1e-5 * s, end=10)).M(10) == pytest.approx(-9)


def test_an_imposed_curvature_bends_a_simple_span_without_force():
    result = bm.Girder([bm.Span(20)], [bm.Fork()] * 2, EI, GK).solve(bm.ImposedCurvature(1e-4))
    assert result.extremes("M").peak == 0
    assert result.w(10) == pytest.approx(1e-4 * 20**2 / 8)
    assert result.rotation([0, 10, 20]) == pytest.approx([1e-3, 0, -1e-3])


def test_an_imposed_curvature_twists_a_clamped_arc():
    # By symmetry the one redundant gives M = X cos(phi) and T = -X sin(phi), from the middle.
    R, h, kappa = 50, 0.3, 1e-4
    girder = bm.Girder([bm.Span(2 * h * R, radius=R)], [bm.Clamp()] * 2, EI, GK)
    result = girder.solve(bm.ImposedCurvature(kappa))
    sines, cosines = h - math.sin(2 * h) / 2, h + math.sin(2 * h) / 2
    X = -2 * kappa * math.sin(h) / (cosines / EI + sines / GK)
    assert (result.M(h * R), result.T(0)) == pytest.approx((X, X * math.sin(h)))


def test_the_rotation_is_the_slope_of_the_deflection_beside_the_shear_centre_too():
    supports = [bm.Clamp(), bm.Skew(60), bm.Free()]
    spans = [bm.Span(25, radius=60), bm.Span(8)]
    girder = bm.Girder(spans, supports, EI, GK, shear_centre=(0.8, -0.3))
    result = girder.solve(bm.UniformLoad(100, eccentricity=1), bm.Tendon(5000, -0.5, 2))
    s = np.array([3.0, 17.0, 30.0])
    assert result.rotation(s) == pytest.approx((result.w(s + 1e-4) - result.w(s - 1e-4)) / 2e-4)


def test_macneal_and_harder_s_curved_cantilever():
    # Beam theory without shear deformation; K is that of a solid rectangle of sides 2 to 1.
    R, E, wide, deep = 4.22, 1e7, 0.2, 0.1
    K = 0.2287 * wide * deep**3
    spans = [bm.Span(R * math.pi / 2, radius=R)]
    girder = bm.Girder(spans, [bm.Clamp(), bm.Free()], E * wide * deep**3 / 12, E / 2.5 * K)
    tip = girder.solve(bm.PointLoad(1, girder.length)).w(girder.length)
    assert tip == pytest.approx(0.5004, abs=1e-4)


def reaction_of(support):
    return bm.Girder([bm.Span(10)], [support, bm.Fork()], 1, 1).solve().reactions[0]


@pytest.mark.parametrize(
    ("attempt", "cause"),
    [
        (lambda: bm.Fork(stiffness=5e5), "give their spacing"),
        (lambda: bm.Fork(spacing=0), "greater than zero"),
        (lambda: bm.Fork(spacing=1e-9), "use Point"),
        (lambda: bm.Skew(45, spacing=4500), "millimetres"),
        (lambda: bm.Point(stiffness=0), "Free"),
        (lambda: bm.Point(stiffness="5e5"), "without quotes"),
        (lambda: reaction_of(bm.Fork()).bearings, r"Fork\(spacing="),
        (lambda: reaction_of(bm.Clamp()).bearings, "no single bearings"),
        (lambda: bm.ImposedCurvature(1e-4, start=5, end=2), "after its start"),
        (lambda: bm.Tendon(1, 0, true_curve="yes"), "True or False"),
    ],
)
def test_the_message_names_the_cause(attempt, cause):
    with pytest.raises(bm.InputError, match=cause):
        attempt()
