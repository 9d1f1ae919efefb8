"""Bachmann 1.2.2, example 4: what the notebook derives, against the print and the solver."""

import math

import numpy as np
import pytest
import sympy as sp
from hypothesis import given, settings
from hypothesis import strategies as st

import bachmann as bm
from tests.sources.derivations import same, tendons_for_solver
from tests.workbook import derived

phi, phi_0, R, a, b, p, V = sp.symbols("varphi varphi_0 R a b p V")


@pytest.fixture(scope="module")
def lesson():
    return derived("140")


@pytest.fixture(scope="module")
def shifted(lesson):
    return tendons_for_solver(lesson.shifted)


def test_section_forces_and_bending_tendons(lesson):
    assert same(lesson.central(lesson.load.M), -p * R**2 * (1 - sp.cos(phi)))
    assert same(lesson.central(lesson.load.T), p * R**2 * (phi - sp.sin(phi)))
    assert same(lesson.central(lesson.V_M), p * R**2 * (1 - sp.cos(phi_0)) / (2 * b))
    assert same(lesson.e_M, b * (1 - sp.cos(phi)) / (1 - sp.cos(phi_0)))


def test_shift(lesson):
    shape = (phi_0**2 - phi**2) / 2 + sp.cos(phi_0) - sp.cos(phi)
    assert same(lesson.central(lesson.shift), -p * R**3 / (2 * a * V) * shape)


def test_theorem_5(lesson):
    assert same(lesson.central(lesson.shear_left), -p * R * (phi - sp.sin(phi)))
    assert same(lesson.shear_left, -lesson.load.T / R)


def test_true_slopes_leave_no_shear(lesson):
    assert lesson.true_shear_left == 0
    # With the outer tendon level, the inner one lifts all the load at the lever a: T = -a Q.
    angle = math.radians(lesson.true_limit)
    assert 100 * (angle - math.sin(angle)) == pytest.approx(3 * angle)


def test_limit_angle_of_bild_44(lesson):
    assert same(lesson.central(lesson.limit_squared), 6 * (a / R) / (1 + a / R))
    _, series, exact, by_solver, length = lesson.limits(0)
    assert (round(series), round(exact), round(length)) == (24, 24, 42)
    assert exact == pytest.approx(by_solver)
    assert "The limit angle is 24.1°" in repr(
        lesson.panels.limit_angle(lesson.load, lesson.shifted, lesson.demand, lesson.limit_squared)
    )


def test_an_outward_load_raises_the_limit_angle(lesson):
    _, _, exact, by_solver, _, _ = zip(*lesson.rows, strict=True)
    assert exact == pytest.approx(by_solver)
    assert list(by_solver) == sorted(by_solver, reverse=True)
    assert same(lesson.eps_limit, R / (R + a))


@pytest.mark.parametrize("eps", [-1, 0, 0.5])
def test_the_outer_tendon_leaves_its_web_just_past_the_limit(lesson, eps):
    height, limit = bm.formula(lesson.shifted[1][2]), math.radians(lesson.limits(eps)[2])
    values = {"a": 3, "R": 100, "b": 1, "p": 1, "k": 1, "varepsilon": eps}
    below, above = (
        height(varphi=np.linspace(0, angle, 400), varphi_0=angle, **values).max()
        for angle in (0.99 * limit, 1.01 * limit)
    )
    assert below <= 1 + 1e-12 < 1 + 1e-5 < above


@settings(max_examples=15, deadline=None)
@given(angle=st.floats(0.1, 1.2), R=st.floats(30, 200), eps=st.floats(-1, 1))
def test_the_solver_finds_no_moment_and_no_torsion_left(shifted, angle, R, eps):
    values = {"a": 3, "b": 1, "p": 50, "k": 1, "R": R, "varphi_0": angle, "varepsilon": eps}
    girder = bm.Girder([bm.Span(R * angle, radius=R)], [bm.Free(), bm.Clamp()], EI=1e8, GK=1e8)
    load = girder.solve(bm.UniformLoad(50, eccentricity=3 * eps))
    total = load + girder.solve(shifted(lambda s: values | {"varphi": s / R}))
    for quantity in "MT":
        assert total.extremes(quantity).peak < 1e-7 * load.extremes("M").peak


def test_the_slice_gives_the_equations_of_the_arc():
    lesson = derived("140")
    s, R, Q, M, T, m = (getattr(lesson, name) for name in "sRQMTm")
    assert (lesson.rates[M.diff(s)] - Q - T / R).expand() == 0
    assert (lesson.rates[T.diff(s)] - m + M / R).expand() == 0


def test_on_the_true_curve_the_lecture_s_shift_overshoots():
    load, lecture, true = derived("140").at_clamp.values()
    assert lecture == pytest.approx(0, abs=0.01)
    assert true == pytest.approx(-50 * 41.8879 * 3**2 * 100 / (100**2 - 3**2), rel=1e-4)
    assert true / load == pytest.approx(-0.03, abs=0.002)
