"""Bachmann 1.1.4, Bild 14 to 19: what the notebook derives, against the print and the solver."""

import numpy as np
import pytest
import sympy as sp
from hypothesis import given, settings
from hypothesis import strategies as st

import bachmann as bm
from tests.panels.invariants import assert_dots_on_curves
from tests.workbook import derived

s, l, c, p, P, V, e_z, kappa = sp.symbols("s l c p P V e_z kappa", positive=True)
e_y, alpha, k_1, k_2 = sp.symbols("e_y alpha k_1 k_2", real=True)


@pytest.fixture(scope="module")
def lesson():
    return derived("110")


@pytest.fixture(scope="module")
def skew_forces(lesson):
    return bm.formula(lesson.M_skew), bm.formula(lesson.loaded.T + lesson.X * lesson.unit.T)


def limits(expression):
    return [sp.expand(sp.limit(expression, kappa, end)) for end in (sp.oo, 0)]


def test_bild_14_and_15(lesson):
    assert tuple(lesson.bild_14) == (-P, -P * s, P * e_y)
    assert lesson.torques == [P * e_y, -V * sp.sin(alpha) * e_y]
    assert not any((twist * kappa).has(kappa) for twist in lesson.twists)


def test_bild_16(lesson):
    assert limits(lesson.B[0]) == [P, 0]
    assert limits(-lesson.M_16) == [0, P * s]
    assert limits(lesson.T_16) == [P * c, 0]


def test_bild_17(lesson):
    assert limits(lesson.M_17) == [V * e_z - 3 * V * e_z * s / (2 * l), V * e_z]
    assert limits(-lesson.T_17) == [3 * V * e_z * c / (2 * l), 0]


def test_bild_18_limits(lesson):
    assert limits(lesson.end_moment) == [-p * l**2 / 12, 0]
    assert lesson.X.subs(kappa, 0) == lesson.X.subs({k_1: 0, k_2: 0}) == 0
    assert sp.expand(lesson.loaded.T - p * e_y * (s - l / 2)) == 0


@settings(max_examples=25, deadline=None)
@given(angles=st.tuples(*[st.integers(20, 160)] * 2), power=st.floats(-4, 4), e=st.floats(-3, 3))
def test_bild_18_against_the_solver(skew_forces, angles, power, e):
    girder = bm.Girder([bm.Span(29)], list(map(bm.Skew, angles)), EI=1e8, GK=1e8 * 10**power)
    result, at = girder.solve(bm.UniformLoad(168, eccentricity=e)), np.linspace(0, 29, 5)
    k = 1 / np.tan(np.radians(angles))
    values = {"s": at, "l": 29, "p": 168, "e_y": e, "kappa": 10**power, "k_1": k[0], "k_2": k[1]}
    for force, expected in zip(skew_forces, (result.M, result.T), strict=True):
        assert force(**values) == pytest.approx(expected(at), rel=1e-6, abs=1e-3)


def test_bild_19(lesson):
    first, second = lesson.splits
    assert first[0] == 0
    assert sp.cancel(second[0] + p * l**2 / (4 * (k_1 + k_2))) == 0
    assert sp.cancel(sum(first) - sum(second)) == 0


def test_the_panels_agree_with_the_solver(lesson):
    x, panels = lesson, lesson.panels
    assert_dots_on_curves(panels.cantilever(x.torques, x.twists))
    assert_dots_on_curves(panels.propped_cantilever(x.propped))
    assert_dots_on_curves(panels.skew_span(x.M_skew, x.loaded.T, x.X * x.unit.T))
    assert_dots_on_curves(panels.two_primary_systems(x.splits))
