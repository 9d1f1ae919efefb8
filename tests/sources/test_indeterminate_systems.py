"""Bachmann 1.2.3: what the notebook derives, against the print and the solver."""

import numpy as np
import pytest
import sympy as sp
from hypothesis import given, settings
from hypothesis import strategies as st

import bachmann as bm
from tests.panels.invariants import assert_dots_on_curves
from tests.workbook import derived

l, p, V, f, c = sp.symbols("l p V f c", positive=True)
h = sp.Symbol("h", nonnegative=True)


@pytest.fixture(scope="module")
def lesson():
    return derived("150")


@pytest.fixture(scope="module")
def curved(lesson):
    designs = {
        name: [bm.formula(x) for x in (shift, M, T)]
        for name, (shift, _, M, T) in lesson.designs.items()
    }
    return bm.formula(lesson.mean), designs


def test_bild_45(lesson):
    assert lesson.V_needed == p * l**2 / (8 * f)
    assert sp.simplify(lesson.f_most.subs(h, 0)) == c
    e = bm.formula(lesson.e.subs(f, lesson.f_most))(s=np.linspace(0, 1, 2001), l=1, c=1.2, h=0.8)
    assert e.min() == pytest.approx(-1.2, abs=1e-6)


def test_theorem_6(lesson):
    redundants = (lesson.X_p + lesson.X_V).subs(f, p * l**2 / (8 * V))
    assert sp.expand(redundants) == -V * h
    assert list(lesson.left.subs(h, 0)) == [0, 0]


@settings(max_examples=12, deadline=None)
@given(
    degrees=st.floats(5, 55),
    lift=st.floats(0, 1),
    ratio=st.floats(0.5, 10),
    design=st.sampled_from(["first shift", "both shifts"]),
)
def test_theorem_7_against_the_solver(curved, degrees, lift, ratio, design):
    mean, (shift, M, T) = curved[0], curved[1][design]
    R = 30 / np.radians(degrees)
    values = {"R": R, "varphi_0": 30 / R, "h": lift, "EI": ratio, "GK": 1}
    values |= {"p": 150, "V": 14_000, "a": 3}
    s = np.linspace(0, 30, 121)
    middle, apart = mean(varphi=s / R, **values), shift(varphi=s / R, **values)
    tendons = []
    for side in (1, -1):
        e_z = middle + side * (apart - apart[60])
        halves = bm.Spline(zip(s, e_z, strict=True)), bm.Spline(zip(30 + s, e_z[::-1], strict=True))
        tendons.append(bm.Tendon(7000, bm.Profile.join(*halves), 3 * side, small_angle=True))
    girder = bm.Girder([bm.Span(30, radius=R)] * 2, [bm.Fork()] * 3, EI=ratio * 1e8, GK=1e8)
    result = girder.solve(bm.UniformLoad(150), tendons)
    assert M(varphi=s / R, **values) == pytest.approx(result.M(s), abs=0.05)
    assert T(varphi=s / R, **values) == pytest.approx(result.T(s, "left"), abs=0.05)


def test_theorem_7_leaves_a_torque_that_a_second_shift_removes(lesson):
    torque = lesson.at_pier[2](varphi_0=0.05, V=1, h=1, R=1, EI=1, GK=1)
    assert torque == pytest.approx(0.05 / 3, rel=1e-3)
    assert list(lesson.left_twice) == [0, 0]


def test_lifting_leaves_no_torsion_in_straight_girders(lesson):
    for system in lesson.systems.values():
        load, left = lesson.peak_torques(*system, 0.8)
        assert left < 1e-9 * load


def test_pier_moments_fall_a_little_short_of_the_print(lesson):
    # The lecture's girders are stiffer at the pier.
    assert 0.94 < lesson.example_b / -98_500 < 1
    assert 0.94 < lesson.example_e / -14_450 < 1
    girder = bm.Girder([bm.Span(50 * np.pi / 6, radius=50)] * 2, [bm.Fork()] * 3, EI=1.4, GK=1)
    assert lesson.example_e == pytest.approx(girder.solve(bm.UniformLoad(155)).extremes("M").min)


def test_the_panels_agree_with_the_solver(lesson):
    x, sag = lesson, {f: lesson.f_most}
    assert_dots_on_curves(x.panels.two_spans(x.e.subs(sag), x.V_needed.subs(sag), x.parts))
    states = (x.M_0, x.T_load), (x.M_X, x.T_X)
    assert_dots_on_curves(x.panels.curved_spans(x.mean, x.designs, *states, x.X_load))
