"""Resinger 1964: what the notebook derives, against what is printed."""

import numpy as np
import pytest
import sympy as sp

import bachmann as bm
from bachmann.panels import resinger_skew_bridges as panels
from tests.workbook import derived


@pytest.fixture(scope="module")
def lesson():
    return derived("320")


def test_the_work_integrals_give_all_his_coefficients(lesson):
    assert list(lesson.differences.values()) == [0] * 8


def test_the_six_bearings_carry_the_load_and_meet_the_solver(lesson):
    a, found = 6, lesson.bearings(lesson.both)
    assert sum(found) == pytest.approx(100 * 72)
    bar = panels._bar(a, a, panels._bearings(a, 2), panels.TWO_SPANS)
    assert found == pytest.approx([reaction.force for reaction in bar.reactions], rel=1e-3)


def test_the_acute_bearing_of_the_first_exercise_lifts(lesson):
    sizes = {"a": 8, "b": 4, "l": 40, "alpha": 0.2, "beta": 0.4, "P": 600}
    assert bm.formula(lesson.under_point[0][0])(**sizes) == pytest.approx(-1500 / 8)


@pytest.mark.parametrize("name", ["f1", "f2", "f3", "f4"])
def test_charts(lesson, name):
    value = bm.formula(getattr(lesson, name))(alpha=0.35, beta=1.7)
    assert value == pytest.approx(getattr(bm.resinger, name)(0.35, 1.7))


def test_example(lesson):
    assert (lesson.mid_P, lesson.mid_p) == pytest.approx((0.9722, 1.0622), abs=5e-5)
    assert (lesson.mid_P, lesson.mid_p) == pytest.approx((0.975, 1.05), abs=0.015)  # off a chart


@pytest.mark.parametrize(
    ("state", "case"),
    [
        ("alone", panels.ONE_SPAN),
        ("under_point", panels.POINT_LOAD),
        ("both", panels.TWO_SPANS),
        ("left_only", panels.LEFT_ONLY),
    ],
)
def test_diagrams_and_superposition_meet_the_solver_on_a_narrow_deck(lesson, state, case):
    parts, a = getattr(lesson, state), 0.03
    solved = panels._bar(a, a, panels._bearings(a, len(parts) // 2), case)
    values = panels.LOADS | {"a": a, "b": a, "l": 30, "alpha": a / 30, "beta": 2, "u": 0.3}
    found = [bm.formula(f)(**values) for f in sp.Matrix(parts[1])[1:]]
    assert found == pytest.approx([solved.M(a + 9), solved.T(a + 9)], rel=2e-3)


@pytest.mark.filterwarnings("ignore:.*eccentricity is above")
def test_the_split_for_one_loaded_span_is_as_close_as_the_lesson_says(lesson):
    u = np.linspace(0.01, 0.99, 15)
    curves = [[bm.formula(part[row]) for part in lesson.left_only] for row in (1, 2)]

    def misses(alpha, beta):
        a, b = panels._dimensions(alpha, beta)
        bearings = panels._bearings(a, 2)
        s = a + (bearings[:-1, None] + np.diff(bearings)[:, None] * u).ravel()
        solved = panels._bar(a, b, bearings, panels.LEFT_ONLY)
        values = panels.LOADS | {"a": a, "b": b, "l": 30, "alpha": alpha, "beta": beta, "u": u}
        split = np.array([np.concatenate([f(**values) for f in parts]) for parts in curves])
        return np.abs(split - [solved.M(s), solved.T(s)]).max(axis=1) / np.abs(split).max(axis=1)

    narrow, wide = (np.max([misses(x, y) for y in (0.02, 2, 20)], axis=0) for x in (0.2, 0.5))
    assert (narrow < [0.03, 0.07]).all()
    assert wide / narrow == pytest.approx(2, rel=0.2)
