"""Lecture notes "Vorspannung", 7.2: what notebook 500 derives, against the print and the solver."""

import numpy as np
import pytest
import sympy as sp

import bachmann as bm
from tests.sources.derivations import same
from tests.workbook import derived

l, h, f, p, V, l_2, f_2 = sp.symbols("l h f p V l_2 f_2", positive=True)
e_0, e_1, e_2, X_0, X_1 = sp.symbols("e_0 e_1 e_2 X_0 X_1")


@pytest.fixture(scope="module")
def lesson():
    return derived("500")


def test_kern_full_prestress_and_load_balancing(lesson):
    assert lesson.kern == [-h / 6, h / 6]
    assert same(lesson.V_full, p * l**2 / (8 * (f + h / 6)))
    assert same(lesson.u, 8 * V * f / l**2)
    assert same(lesson.V_balance, p * l**2 / (8 * f))


def test_example_7_1(lesson):
    states = lesson.young, lesson.old
    stresses = [edge(**state) for state in states for edge in (lesson.top, lesson.bottom)]
    assert stresses == pytest.approx([-1.32, -1.37, -3.65, 1.36], abs=0.005)
    assert [state["V"] for state in states] == pytest.approx([3531, 3001], abs=0.5)


def test_example_7_2(lesson):
    forces = [float(lesson.V_s.subs(lesson.s, s)) for s in (0, 8, 16)]
    assert forces == pytest.approx([3783, 3643, 3508], abs=0.5)


def test_example_7_3(lesson):
    reach, loss, peak = map(
        float, lesson.set_figures(lesson.l_linear.subs(lesson.example), lesson.lines)
    )
    assert reach == pytest.approx(13.93, abs=0.015)  # the notes round the slope to 17.2 kN/m
    assert (loss, peak) == pytest.approx((479, 3544), abs=0.5)


@pytest.mark.parametrize(("mu", "ends"), [(0.2, "start"), (0.05, "start"), (0.3, "both")])
def test_exact_anchor_set_and_elongation_against_the_solver(lesson, mu, ends):
    EA, L = 555_750, 16 if ends == "start" else 8
    values = {"V_0": 3783, "mu": mu, r"\Delta\varphi": 0.005, "f": 0.6, "l": 16, "L": L}
    values |= {"k": bm.formula(lesson.rate)(**values), "Delta": 0.006, "EA": EA}
    duct = lesson.duct | {"friction": mu, "stressed_from": ends}
    s = np.linspace(0, L, 81)
    locked = lesson.girder.tendon_force(
        bm.Tendon(3783, **duct, anchor_set=0.006, axial_stiffness=EA), s
    )
    pulled = lesson.girder.tendon_force(bm.Tendon(3783, **duct), (s[1:] + s[:-1]) / 2)
    assert bm.formula(lesson.locked)(s=s, **values) == pytest.approx(locked, abs=1)
    assert bm.formula(lesson.elongation)(**values) == pytest.approx(
        pulled.mean() * L / EA, rel=1e-4
    )


def test_secondary_moments_as_printed(lesson):
    downward = {e: -e for e in (e_0, e_1, e_2)}
    two_spans = e_1 + (l * f + l_2 * f_2) / (l + l_2) + (l * e_0 + l_2 * e_2) / (2 * (l + l_2))
    assert same(lesson.propped[X_1].xreplace(downward), V * (e_0 / 2 + e_1 + f))
    assert same(lesson.continuous[X_1].xreplace(downward), V * two_spans)
    assert same(lesson.clamped[X_0].xreplace(downward), V * (e_0 + 2 * f / 3))
    assert same(lesson.clamped[X_1].xreplace(downward), V * (e_1 + 2 * f / 3))


@pytest.mark.parametrize(
    ("system", "supports"),
    [
        ("propped", [bm.Fork(), bm.Clamp()]),
        ("continuous", [bm.Fork()] * 3),
        ("clamped", [bm.Clamp()] * 2),
    ],
)
def test_secondary_moments_against_the_solver(lesson, system, supports):
    values = {V: 3000, l: 16, l_2: 12, f: 0.6, f_2: 0.3, e_0: 0.1, e_1: 0.5, e_2: -0.1}
    spans = len(supports) - 1
    pieces = (
        bm.Parabola((0, 0.1), (8, -0.3), (16, 0.5)),
        bm.Parabola((16, 0.5), (22, -0.1), (28, -0.1)),
    )
    girder = bm.Girder([bm.Span(16), bm.Span(12)][:spans], supports, EI=1e7, GK=1e7)
    result = girder.solve(bm.Tendon(3000, e_z=bm.Profile.join(*pieces[:spans]), small_angle=True))
    moments = [float(getattr(lesson, system)[X].subs(values)) for X in (X_0, X_1)]
    assert moments == pytest.approx(result.secondary.M([0, 16]))
