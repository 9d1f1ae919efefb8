"""Menn 3, 4 and 7, and Hartenbach's steps: the notebook against the print and the solver."""

import numpy as np
import pytest
import sympy as sp
from hypothesis import given, settings
from hypothesis import strategies as st

import bachmann as bm
from tests.sources.derivations import same
from tests.workbook import derived

l, R, p = sp.symbols("l R p")
S = np.linspace(0, 30, 13)
ENDS = {"clamps": [bm.Clamp()] * 2, "forks": [bm.Fork()] * 2}


@pytest.fixture(scope="module")
def lesson():
    return derived("300")


@pytest.fixture(scope="module")
def exact(lesson):
    return {ends: [bm.formula(f) for f in pair] for ends, pair in lesson.exact.items()}


def solved(supports, R, ratio=1.4):
    spans = [bm.Span(30, radius=R)] * (len(supports) - 1)
    return bm.Girder(spans, supports, EI=ratio * 1e8, GK=1e8).solve(bm.UniformLoad(100))


def along(expression, R):
    return bm.formula(expression)(s=S, l=30, R=R, p=100, EI=1.4e8, GK=1e8)


def test_the_three_equations(lesson):
    x = lesson
    e_outward, t = -x.e, -x.m
    assert x.dQ == -x.p
    assert sp.expand(x.dT + x.M / x.R - (-e_outward * x.p - t)) == 0
    assert sp.expand(x.dM - x.T / x.R - x.Q) == 0


def test_first_approximation_of_the_clamped_span(lesson):
    assert same(lesson.M_1.subs(lesson.s, 0), -p * l**2 / 12)
    assert same(abs(lesson.T_peak), p * l**3 / (72 * sp.sqrt(3) * R))
    slight = solved(ENDS["clamps"], 3000)
    assert along(lesson.T_1, 3000) == pytest.approx(
        slight.T(S), abs=1e-4 * slight.extremes("T").peak
    )


@settings(max_examples=20, deadline=None)
@given(ends=st.sampled_from(list(ENDS)), R=st.floats(20, 300), ratio=st.floats(0.2, 5))
def test_the_exact_solution_is_the_solvers(exact, ends, R, ratio):
    result = solved(ENDS[ends], R, ratio)
    for formula, wanted in zip(exact[ends], (result.M, result.T), strict=True):
        assert formula(s=S, l=30, R=R, p=100, EI=ratio, GK=1) == pytest.approx(wanted(S), abs=1e-4)


def test_the_iteration_converges_on_forks_and_stalls_between_clamps(lesson):
    errors = {
        ends: [np.abs(along(M, 50) - solved(ENDS[ends], 50).M(S)).max() for M, _ in rounds]
        for ends, rounds in lesson.rounds.items()
    }
    # Each round gains (l/(πR))², the ratio of the added load to the load for a half sine.
    gains = np.divide(errors["forks"][1:], errors["forks"][:-1])
    assert gains == pytest.approx((0.6 / np.pi) ** 2, rel=0.01)
    assert errors["clamps"][3] == pytest.approx(errors["clamps"][2], rel=1e-3)
    assert errors["clamps"][3] > errors["clamps"][0] / 2


def test_hartenbachs_steps(lesson):
    slight = solved(ENDS["forks"], 1000)
    assert along(lesson.analogy.Q, 1000) == pytest.approx(slight.T(S), rel=1e-3, abs=1e-9)
    assert along(lesson.twist, 1000) == pytest.approx(
        slight.twist(S) - slight.w(S) / 1000, rel=1e-3
    )
    assert along(lesson.twist + lesson.tilt, 1000) == pytest.approx(slight.twist(S), rel=1e-3)


def test_point_supports(lesson):
    assert all(map(same, lesson.almost_straight, (p * l / 3, -p * l**2 / 6)))
    assert same(lesson.M_straight.subs(lesson.s, lesson.l), -p * l**2 / 8)
    for radius in (50, 1500):
        result = solved([bm.Point()] * 3, radius)
        for name in "QMT":
            found = bm.formula(getattr(lesson.on_points, name))
            values = found(varphi=S / radius, varphi_0=30 / radius, R=radius, p=100)
            assert values == pytest.approx(getattr(result, name)(S, "left"), abs=1e-3)
