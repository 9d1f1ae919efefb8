"""Krätzig et al. 5.2: what the notebook derives, against the print and the solver."""

import numpy as np
import pytest
import sympy as sp

import bachmann as bm
from bachmann.panels import gerber_beams as panels
from tests.workbook import derived


@pytest.fixture(scope="module")
def lesson():
    return derived("330")


def test_counting_rule(lesson):
    assert lesson.hinges_needed == lesson.m - 1
    assert lesson.in_the_book == 0


def test_admissible_layouts(lesson):
    def obeys_the_book(counts):
        most = [1, 2, 2, 2, 1]
        beside_two = [j for i in (1, 2, 3) if counts[i] == 2 for j in (i - 1, i + 1)]
        return all(n <= most[i] - (i in beside_two) for i, n in enumerate(counts))

    assert lesson.by_the_book == list(filter(obeys_the_book, lesson.layouts))
    assert lesson.by_our_rule == list(filter(lesson.stands, lesson.layouts))
    assert set(lesson.by_the_book) - set(lesson.by_our_rule) == {(1, 1, 2, 0, 0), (0, 0, 2, 1, 1)}


def test_the_panel_names_an_inadmissible_layout(lesson):
    panel = panels.five_spans(lesson.overfull)
    panel.set(hinge_1=3.5, hinge_2=7.5)
    assert "Too many in span 1. The girder is a mechanism" in repr(panel)


def test_equilibrium_and_hinge_conditions(lesson):
    assert lesson.matrix.tolist() == [
        [0, 0, 0, 0, 0, 3],
        [0, 0, 0, 1, 4, 8],
        [0, 0, 0, 4, 7, 11],
        [-1, 0, 0, 0, 0, 0],
        [0, -1, -1, -1, -1, -1],
        [0, 0, 3, 8, 11, 15],
    ]
    assert list(-lesson.right_side) == [-9, -36, -63, 4, 16, -117]
    found = [lesson.first_method[x].subs(lesson.book_loads) for x in lesson.unknowns]
    assert found == [4, 1, 6, 4, 2, 3]


def test_hinge_forces(lesson):
    for x in lesson.unknowns:
        assert sp.expand(lesson.second_method[x] - lesson.first_method[x]) == 0
    forces = [float(G.subs(lesson.book_loads)) for G in (lesson.G_1, -lesson.G_2, lesson.G_3)]
    assert forces == pytest.approx(lesson.solved.Q([4, 7, 12]))


def test_section_forces(lesson):
    s = np.linspace(0.05, 14.95, 41)
    for expression, solver in ((lesson.M_book, lesson.solved.M), (lesson.Q_book, lesson.solved.Q)):
        curve = bm.formula(expression.subs(lesson.book_loads))
        assert curve(s=s, s_0=9.5) == pytest.approx(solver(s))


@pytest.mark.parametrize("hinges", [[], [16]])
def test_settlement(lesson, hinges):
    girder = bm.Girder([bm.Span(20)] * 2, [bm.Fork()] * 3, 1e7, 1e7, hinges)
    sinking, s = girder.solve(bm.Settlement(0.03, support=1)), np.linspace(0, 20, 7)
    curve = bm.formula(lesson.M_hinged if hinges else lesson.M_continuous)
    total = sinking + girder.solve(bm.UniformLoad(100))
    assert curve(s=s, l=20, q=100, EI=1e7, w=0.03, x=4) == pytest.approx(total.M(s), abs=1e-6)
    assert sinking.M(20) == pytest.approx(0 if hinges else 3 * 1e7 * 0.03 / 20**2, abs=1e-6)


def test_equal_moments(lesson):
    x = float(lesson.x_equal.subs(lesson.l, 20))
    girder = bm.Girder([bm.Span(20)] * 2, [bm.Fork()] * 3, 1, 1, [20 - x])
    extremes = girder.solve(bm.UniformLoad(1)).extremes("M")
    assert extremes.max == pytest.approx(-extremes.min)
