"""Bachmann 1.3.2, and base cases 1 to 6 (Bild 46 to 51), against the print and the solver."""

import numpy as np
import pytest
import sympy as sp
from hypothesis import given, settings
from hypothesis import strategies as st

import bachmann as bm
from tests.sources.derivations import same, tendons_for_solver, torsion_at_ends_and_middle
from tests.workbook import derived

s, l, a, b, c, m, P, p, eps = sp.symbols("s l a b c m P p varepsilon")
SIZES = {"l": 40, "a": 3, "b": 0.9, "c": 1.5, "p": 100, "P": 2000, "m": 100}
ON_FORKS = bm.Girder([bm.Span(40)], [bm.Fork(), bm.Fork()], EI=1.4e8, GK=1e8)


@pytest.fixture(scope="module")
def lesson():
    return derived("160")


@pytest.fixture(scope="module")
def after_step_4(lesson):
    return {n: tendons_for_solver(lesson.steps(n)[-1]) for n in (3, 4)}


def check_pure_torque(lesson, n, torque, web, bottom):
    (V_u, _, _), (V_o, _, _) = lesson.in_flanges[n]
    assert same(lesson.pairs[n][0], web)
    assert same(V_u, bottom)
    assert same(V_o, bottom * c / b)
    for layout in (lesson.in_webs[n], lesson.in_flanges[n]):
        tendons = tendons_for_solver(layout)(lambda s: SIZES | {"s": s})
        total = ON_FORKS.solve(bm.DistributedTorque(torque), tendons)
        assert max(total.extremes(x).peak for x in ("M", "T", "M_z")) < 1e-5


def test_case_1(lesson):
    assert same(lesson.pure[1], m * (s - l / 2))
    check_pure_torque(lesson, 1, 100, m * l**2 / (32 * a * b), m * l**2 / (16 * a * (b + c)))


def test_case_2(lesson):
    assert same(lesson.pairs[2][1], b - 2 * b * sp.sin(sp.pi * s / l))
    web, bottom = m * l**2 / (4 * sp.pi**2 * a * b), m * l**2 / (2 * sp.pi**2 * a * (b + c))
    check_pure_torque(lesson, 2, lambda s: 100 * np.sin(np.pi * s / 40), web, bottom)


def test_case_3(lesson):
    assert same(lesson.V_M[3], P * l / (8 * c))
    assert same(lesson.e_M[3], -2 * c * s / l)
    assert same(lesson.shift[3], eps * c * (1 - 2 * s / l))
    assert same(lesson.limit[3], b / c)


def test_case_4(lesson):
    assert same(lesson.V_M[4], p * l**2 / (16 * c))
    assert same(lesson.shift[4], eps * c - 4 * eps * c * (l * s - s**2) / l**2)
    assert same(lesson.limit[4], b / c)


@settings(max_examples=12, deadline=None)
@given(n=st.sampled_from([3, 4]), percent=st.integers(1, 150), b=st.floats(0.3, 1.5))
def test_the_general_rule_leaves_nothing_and_fits_the_webs(after_step_4, n, percent, b):
    values, e = SIZES | {"varepsilon": percent / 100, "b": b}, 3 * percent / 100
    load = bm.PointLoad(2000, 20, eccentricity=e) if n == 3 else bm.UniformLoad(100, eccentricity=e)
    tendons = after_step_4[n](lambda s: values | {"s": s})
    total = ON_FORKS.solve(load, tendons)
    assert max(total.extremes(x).peak for x in "QMT") < 1e-3
    heights = np.array([tendon.e_z(np.linspace(0, 40, 41)) for tendon in tendons])
    assert -1.5 - 1e-9 <= heights.min() < heights.max() <= b + 1e-9


def check_one_sided(lesson, n, first_support, limit, ordinates):
    assert same(lesson.one_sided_limit[n], limit)
    assert [float(x) for x in lesson.ordinates[n]] == pytest.approx(ordinates)
    values = SIZES | {"varepsilon": 0.2, "lambda": float(lesson.factor[n])}
    girder = bm.Girder([bm.Span(40)], [first_support, bm.Fork()], EI=1.4e8, GK=1e8)
    tendons = tendons_for_solver(lesson.one_sided[n])(lambda s: values | {"s": s})
    total = girder.solve(bm.UniformLoad(100, eccentricity=0.6), tendons)
    assert torsion_at_ends_and_middle(total) / (100 * 0.6 * 40) == pytest.approx(
        ordinates, abs=1e-7
    )


def test_case_5(lesson):
    check_one_sided(lesson, 5, bm.Fork(), 3 * b / (4 * c), [0, -1 / 6, 1 / 3])


def test_case_6(lesson):
    check_one_sided(lesson, 6, bm.Point(), b / (2 * c), [0, 1 / 2, 0])
