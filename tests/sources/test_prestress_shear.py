"""Lecture notes "Vorspannung", 7.4 to 7.6: what notebook 520 derives, against what is printed."""

import pytest
import sympy as sp
from sympy import cos, sin

from tests.sources.derivations import same
from tests.workbook import derived

N, Q, M, D, F_t, F_c, V, z_m, e_z, alpha, beta, delta = sp.symbols(
    "N Q M D F_t F_c V z_m e_z alpha beta delta"
)
d, b_w, l_x, l_y, f_x, f_y, u_0 = sp.symbols("d b_w l_x l_y f_x f_y u_0", positive=True)
cot = cos(alpha) / sin(alpha)


@pytest.fixture(scope="module")
def lesson():
    return derived("520")


def test_principal_stresses(lesson):
    # The printed form, σ/2 (1 ± √(1 + 4τ²/σ²)), gives (4, −1) and, swapped, (−4, 1).
    for stress, expected in ((3, [4, -1]), (-3, [1, -4])):
        assert [x.subs({lesson.sigma: stress, lesson.tau: 2}) for x in lesson.principal] == expected


def test_example_7_4_shear(lesson):
    coarse, fine = ([float(x) for x in lesson.shares(step)] for step in (2, 0.01))
    assert coarse == pytest.approx([46, 60, 47], abs=0.5)
    assert sum(fine) == pytest.approx(25 * (10 - 4), abs=0.01)


def test_equations_7_27_to_7_29(lesson):
    left = Q - F_t * sin(beta) - F_c * sin(delta)
    printed = F_t * cos(beta) - F_c * cos(delta) - N - left * cot
    assert same(lesson.lengthwise.subs(D, lesson.strut), printed)
    assert same(lesson.stirrups.subs(D, lesson.strut), left / (d * cot))
    assert same(
        lesson.strut_stress.subs(D, lesson.strut), left / (b_w * d * sin(alpha) * cos(alpha))
    )


def test_equations_7_31_to_7_33(lesson):
    e, e_p, H, left = -z_m, z_m - e_z, V * cos(beta), Q - V * sin(beta)
    half = sp.S.Half
    compression = M / d - N * (half + e / d) + H * (half - e_p / d) - left * cot / 2
    tension = M / d + N * (half - e / d) - H * (half + e_p / d) + left * cot / 2
    assert same(lesson.truss[D], left / sin(alpha))
    assert same(lesson.truss[F_c], compression)
    assert same(lesson.truss[F_t], tension)
    assert same(lesson.web[0], left / (d * cot))
    assert same(lesson.web[1], left / (b_w * d * sin(alpha) * cos(alpha)))


def test_detailing_rules(lesson):
    assert [rule.subs(lesson.A_p, 2500) for rule in lesson.rules.values()] == [6250, 400, 100, 15]
    assert lesson.under_duct.free_symbols == lesson.behind_anchor.free_symbols == {lesson.sigma_p}


def test_bursting_force(lesson):
    assert lesson.bursting.subs(lesson.a, 0) == V / 4
    assert lesson.bursting.subs(lesson.a, lesson.h) == 0


def test_flat_slab(lesson):
    assert same(lesson.total_x, u_0 * l_x**2 * l_y / (8 * f_x))
    assert same(lesson.total_y, u_0 * l_y**2 * l_x / (8 * f_y))
    assert same(lesson.on_column, u_0 * l_x * l_y)
    in_y_strips = (lesson.slab[lesson.V_y] / lesson.total_y).subs(lesson.eta, sp.Rational(6, 10))
    assert in_y_strips == sp.Rational(4, 10)


def test_flat_slab_steel(lesson):
    assert float(lesson.example) == pytest.approx(5.4, abs=0.05)
