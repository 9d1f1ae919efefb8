"""Bachmann's base cases 7 to 9 (Bild 52 to 55), against the print and the solver."""

import math

import numpy as np
import pytest
import sympy as sp
from hypothesis import given, settings
from hypothesis import strategies as st

import bachmann as bm
from tests.sources.derivations import same, tendons_for_solver, torsion_at_ends_and_middle
from tests.workbook import derived

psi, h, R, a, b, c, p = sp.symbols("psi h R a b c p")
phi = psi + h
EXAMPLE_D = {"R": 50, "a": 3.29, "c": 1.12, "p": 160}  # c is assumed, and so is b = c/2


@pytest.fixture(scope="module")
def lesson():
    return derived("170")


@pytest.fixture(scope="module")
def design(lesson):
    """The solver's results for the load alone and with the tendons of a case, and the tendons."""
    layouts = {n: tendons_for_solver(x) for n, x in {7: lesson.shifted, **lesson.one_sided}.items()}

    def solve(n, degrees, *, ratio=1.4, **changes):
        values = EXAMPLE_D | changes | {"h": math.radians(degrees) / 2}
        R, h = values["R"], values["h"]
        supports = [bm.Point() if n == 9 else bm.Fork(), bm.Fork()]
        girder = bm.Girder([bm.Span(2 * R * h, radius=R)], supports, EI=ratio * 1e8, GK=1e8)
        tendons = layouts[n](lambda s: values | {"psi": s / R - h})
        load = girder.solve(bm.UniformLoad(160))
        return load, load + girder.solve(tendons), tendons

    return solve


def test_case_7(lesson):
    shape = sp.tan(h) * sp.sin(phi) - 1 + sp.cos(phi)
    assert same(lesson.M, p * R**2 * shape)
    assert same(lesson.T, p * R**2 * (sp.tan(h) * sp.cos(phi) + phi - sp.sin(phi) - h))
    assert same(lesson.V_M, p * R**2 * (1 - sp.cos(h)) / (2 * c * sp.cos(h)))
    assert same(lesson.e_M, -c * sp.cos(h) / (1 - sp.cos(h)) * shape)
    assert same(lesson.shear_left, -lesson.T / R)
    assert [row[1] for row in lesson.rows[:2]] == pytest.approx([14_110, 2_460], abs=1)


@settings(max_examples=12, deadline=None)
@given(degrees=st.floats(8, 60), R=st.floats(30, 200), ratio=st.floats(0.2, 5))
def test_case_7_leaves_nothing_whatever_the_stiffness(design, degrees, R, ratio):
    load, total, _ = design(7, degrees, ratio=ratio, R=R)
    for quantity in "MT":
        assert total.extremes(quantity).peak < 1e-6 * load.extremes(quantity).peak


def test_limit_angle_of_bild_53(lesson, design):
    assert round(lesson.limits[7]) == 32
    assert same((2 * lesson.half_angle) ** 2, 48 * a * b / (5 * R * c))
    for n, limit in lesson.limits.items():
        _, total, (_, outer) = design(n, limit)
        assert outer.e_z(np.array([0, total.girder.length])).max() == pytest.approx(0.56)


@pytest.mark.parametrize(("depth_ratio", "dips"), [(0.8, False), (0.87, True)])
def test_the_inner_tendon_dips_first_if_b_exceeds_five_sixths_of_c(
    lesson, design, depth_ratio, dips
):
    assert same(lesson.depth_ratio, 5 * c / 6)
    _, total, (inner, _) = design(7, math.degrees(math.sqrt(9.6 * 0.0658 * depth_ratio)))
    assert (inner.e_z(np.linspace(0, total.girder.length, 201)).min() < -1.12 - 1e-9) == dips


def check_one_sided(lesson, design, n, ordinates):
    found = torsion_at_ends_and_middle(design(n, 30)[1]) / design(7, 30)[0].T(0)
    assert found == pytest.approx(ordinates, abs=5e-4)
    # At midspan the solver must itself find the place where the shift begins.
    assert lesson.ordinates[n] == pytest.approx(found, abs=1e-5)


def test_case_8(lesson, design):
    check_one_sided(lesson, design, 8, [0, 0.455, -0.545])


def test_case_8_reaches_083_of_case_7_and_the_printed_068_is_one_over_lambda(lesson, design):
    assert lesson.limits[8] / lesson.limits[7] == pytest.approx(0.829, abs=5e-4)
    assert float(1 / lesson.first_term(lesson.lambda_8)) == pytest.approx(0.68, abs=0.01)
    _, _, (_, outer) = design(8, 0.68 * lesson.limits[7])
    assert outer.e_z(0.0) / 0.56 == pytest.approx(2 / 3, abs=0.01)


def test_case_9(lesson, design):
    assert lesson.lambda_9 == 2
    assert same(lesson.T_load[9], p * R**2 * (sp.tan(h) * (sp.cos(phi) - 1) + phi - sp.sin(phi)))
    assert lesson.limits[9] / lesson.limits[7] == pytest.approx(math.sqrt(0.5), abs=5e-4)
    check_one_sided(lesson, design, 9, [0, -1, 0])


def test_the_true_curve_leaves_a_torque_that_a_larger_shift_removes():
    lesson = derived("170")
    R, a, c, l, h = lesson.R, lesson.a, lesson.c, lesson.l, lesson.h
    assert same(lesson.remainder, lesson.load.Q * a**2 * R / (R**2 - a**2))
    leading = lesson.first_term(lesson.share_left).subs(h, l / (2 * R))
    assert same(leading, 12 * a**2 / l**2 / (1 - a**2 / R**2))
    assert same(lesson.T + lesson.true_torsion(lesson.shift + lesson.added), 0)
    assert same(lesson.first_term(-lesson.added.subs(lesson.psi, h)), a * c / R)
    assert lesson.limit_angle(lesson.true_rise) == pytest.approx(30, abs=0.1)
