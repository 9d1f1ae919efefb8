"""Bachmann 1.2.2, examples 1 to 3: what the notebook derives, against what is printed."""

import pytest
import sympy as sp

from tests.panels.invariants import assert_dots_on_curves
from tests.sources.derivations import same
from tests.workbook import NOTEBOOKS, code_cells, derived, run_cell

s, l, a, b, c, P, p, eps, T_0 = sp.symbols("s l a b c P p varepsilon T_0", positive=True)


@pytest.fixture(scope="module")
def lesson():
    return derived("130")


def test_example_1_webs_or_flanges(lesson):
    (bottom, _, _), (top, _, _) = lesson.in_flanges
    assert same(2 * lesson.V_web, T_0 * l / (2 * a * b))
    assert same(bottom + top, T_0 * l / (2 * a * b))
    assert same(top, bottom * c / b)


def test_example_2_end_load(lesson):
    assert same(lesson.V_M.subs(p, 0), P * l / (2 * b))
    assert same(lesson.V_T.subs(p, 0), P * eps * l / (4 * b))
    assert same(lesson.shift.subs(p, 0), -eps * b * (l - s) / l)
    assert same(lesson.third[lesson.V_1].subs(p, 0), P * l / (b + c))


def test_example_3_uniform_load(lesson):
    assert same(lesson.V_M.subs(P, 0), p * l**2 / (4 * b))
    assert same(lesson.V_T.subs(P, 0), p * eps * l**2 / (8 * b))
    assert same(lesson.shift.subs(P, 0), -eps * b * (l**2 - s**2) / l**2)
    assert same(lesson.third[lesson.V_1].subs(P, 0), p * l**2 / (2 * (b + c)))


def test_the_three_rules_and_the_limit(lesson):
    assert lesson.eps_limit == 1
    assert lesson.saving.subs(eps, 1) == sp.Rational(1, 3)
    assert same(lesson.third[lesson.V_1] + lesson.third[lesson.V_2], 2 * lesson.V_M)


def test_theorem_4(lesson):
    assert lesson.shear_left == 0


def test_table_1(lesson):
    orders = [
        [sp.degree(sp.expand(x.subs(other, 0)), s) for x in (lesson.load.T, lesson.shift)]
        for other in (p, P)
    ]
    assert orders == [[0, 1], [1, 2]]


def test_the_solver_agrees(lesson):
    assert_dots_on_curves(lesson.panels.webs_or_flanges(lesson.in_webs, lesson.in_flanges))
    assert_dots_on_curves(lesson.panels.rules_1_and_2(lesson.load, lesson.rule_1, lesson.rule_2))


@pytest.mark.parametrize(
    ("line_load", "end_load", "clamp_moment"),
    [
        ("p * s / l", "0", p * l**2 / 6),
        ("p * sp.sin(sp.pi * s / l)", "P", P * l + p * l**2 / sp.pi),
    ],
)
def test_the_lesson_follows_an_edited_load(line_load, end_load, clamp_moment):
    (path,) = [path for path in NOTEBOOKS if path.name.startswith("130")]
    edit = "line_load = p\nend_load = P", f"line_load = {line_load}\nend_load = {end_load}"
    names = {}
    for source in code_cells(path):
        output = run_cell(source.replace(*edit), names)
        assert getattr(output, "_error", None) is None
    assert same(2 * names["V_M"] * b, clamp_moment)
    assert_dots_on_curves(
        names["panels"].rules_1_and_2(names["load"], names["rule_1"], names["rule_2"])
    )
