"""Bachmann 1.2.1 and 1.3.1: what the notebook derives, against closed forms and the solver."""

import numpy as np
import pytest
import sympy as sp

from bachmann.panels.shared import bild_8
from tests.panels.invariants import assert_dots_on_curves
from tests.workbook import derived

s, l, a, c, p, A, W, M_p, EI, EI_z, GK = sp.symbols("s l a c p A W M_p EI EI_z GK", positive=True)
eps = sp.Symbol("varepsilon", real=True)


@pytest.fixture(scope="module")
def lesson():
    return derived("120")


def test_the_five_conditions(lesson):
    unmet = {
        name: [x for x, left in lesson.left.items() if sp.expand(left.subs(layout)) != 0]
        for name, layout in lesson.found.items()
    }
    assert list(lesson.left) == ["M", "M_z", "Q_y", "Q", "T"]
    assert unmet == {"twin tendons": ["T"], "unequal forces": ["M_z"], "shifted tendons": []}


def test_the_shape_true_layout_is_base_case_4(lesson):
    layout, force = lesson.found["shifted tendons"], p * l**2 / (16 * c)
    assert [layout[x] for x in lesson.unknowns] == [force, force, eps * c, -eps * c]


def test_deflection_and_twist_vanish_together(lesson):
    layout, rest = lesson.found["shifted tendons"], 1 - lesson.share
    w, v, twist = lesson.at_midspan.subs(layout)
    assert sp.expand(w - rest * 5 * p * l**4 / (384 * EI)) == v == 0
    assert sp.expand(twist + rest * p * eps * a * l**2 / (8 * GK)) == 0
    for motion in (lesson.w, lesson.v, lesson.twist):
        assert sp.expand(motion.subs(layout).subs(lesson.share, 1)) == 0


def test_unequal_forces_bend_the_girder_away_from_the_shorter_web(lesson):
    v = lesson.at_midspan[1].subs(lesson.found["unequal forces"]).subs(lesson.share, 1)
    M_z = p * l**2 / (8 * c) * eps * a
    assert sp.expand(v + M_z * l**2 / (8 * EI_z)) == 0


def test_friction_leaves_a_few_per_cent(lesson):
    assert all(0.01 < left / load < 0.1 for load, left in lesson.peaks.values())


def test_shape_true_against_full_prestress(lesson):
    assert lesson.stress.subs(lesson.V, lesson.V_true) == -M_p / (A * c)
    assert sp.cancel(lesson.V_full - (M_p - lesson.allowed * W) / (c + W / A)) == 0
    assert lesson.ratio == 1 + W / (A * c)


def test_the_constants_of_bild_8_fit_its_outline():
    totals = np.zeros(4)
    for ring in bild_8.RINGS:
        (y, z), (Y, Z) = ring[:-1].T, ring[1:].T
        weights = [y * 0 + 6, 2 * (z + Z), z * z + z * Z + Z * Z, y * y + y * Y + Y * Y]
        totals += np.dot(weights, y * Z - Y * z) / 12
    assert totals == pytest.approx([bild_8.AREA, 0, bild_8.I_Y, bild_8.I_Z], abs=0.003)


def test_the_panels_agree_with_the_solver(lesson):
    x, w = lesson, lesson.w.subs(lesson.found["shifted tendons"])
    assert_dots_on_curves(x.panels.straightening(x.pair, x.found, x.w, x.v, x.twist))
    assert_dots_on_curves(x.panels.full_or_shape_true(x.stress, x.V_full, x.V_true, w))
