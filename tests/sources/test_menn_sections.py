"""Menn, sections 5 and 6: the cross-section of a curved girder. All sizes are assumed."""

import numpy as np
import pytest
import sympy as sp

from bachmann.mechanics import thin_walled as tw
from bachmann.panels.shared.slice_pictures import BILD_8, OnWalls, constants
from tests.workbook import derived

BOX = tw.box(5.2, 2, t_deck=0.25, t_web=0.4, t_bottom=0.15, cantilever=2.4)
SLAB_FORCES = [tw.LineLoad((0, 2), left=-100), tw.LineLoad((0, 0), left=100)]


def test_deviation_forces_give_the_torque_of_equation_13():
    assert tw.solve_slice(BOX, tw.Bending(10_000), R=-50).m_t == pytest.approx(-200)


def test_wall_forces_of_equations_21_and_22():
    result = tw.solve_slice(BOX, SLAB_FORCES)
    assert result.flow.integral("deck") == pytest.approx(-100 / 2)
    assert result.flow.integral("rear web") == pytest.approx(-100 / 2 * 2 / 5.2)
    assert result.M.at("rear web", [0, 1]) == pytest.approx([-39.65, 10.35], abs=0.005)


def test_equal_torques_of_two_couples_distort_in_opposite_senses():
    webs = [tw.LineLoad((2.6, 2), down=-200 / 5.2), tw.LineLoad((-2.6, 2), down=200 / 5.2)]
    horizontal, vertical = tw.solve_slice(BOX, SLAB_FORCES), tw.solve_slice(BOX, webs)
    assert vertical.m_t == pytest.approx(horizontal.m_t)
    assert vertical.M.at("deck", 0) == pytest.approx(-horizontal.M.at("deck", 0))


def test_two_ribs():
    ribs = tw.ribbed_deck(5, 1.6, t_deck=0.25, t_web=0.5, cantilever=2)
    rib_forces = [tw.LineLoad((2.5, 1), down=200 / 5), tw.LineLoad((-2.5, 1), down=-200 / 5)]
    result = tw.solve_slice(ribs, [tw.Bending(10_000), *rib_forces], R=50)
    assert result.M.at("deck", [0, 0.5, 1]) == pytest.approx([100, 0, -100], abs=1e-9)


def test_symmetric_prestress_gives_no_torque_as_in_equation_33():
    result = tw.solve_slice(BOX, [tw.TendonForce((y, 0.5), 7000) for y in (2.6, -2.6)], R=50)
    assert result.m_t == 0
    assert np.abs(result.M.at("front web", 0.25)) > 10  # but the webs bend locally


def test_opposed_tendons_in_the_slabs():
    V, f, L = 2000, 1.5, 30
    u = 8 * f * V / L**2
    tendons = [tw.TendonForce((-f, 2), V, left=u), tw.TendonForce((f, 0), V, left=-u)]
    assert tw.solve_slice(BOX, tendons, R=50).m_t * L / 2 == pytest.approx(-4 * f * V * 2 / L)


def test_the_lesson_derives_the_printed_equations():
    lesson = derived("240")
    a, b, h, M, R = lesson.a, lesson.b, lesson.h, lesson.M, lesson.R
    assert (a * h, lesson.in_slab, lesson.in_web) == (M / R, a / 2, a * h / (2 * b))
    assert lesson.at_deck == M / (2 * R)
    assert sp.expand(lesson.of_steel + lesson.of_concrete) == 0
    assert lesson.by_summing == lesson.directly == 4 * lesson.f * lesson.V * h / lesson.L


def test_secondary_moments_twist_the_girder_as_in_equation_30():
    *_, by_equation, of_slice, of_girder, _ = derived("240").compare(12)
    assert abs(by_equation) > 10
    assert (of_slice, of_girder) == pytest.approx((by_equation, by_equation), rel=1e-5)


def test_local_bending_of_the_webs():
    solved = tw.solve_slice(BOX, [tw.TendonForce((y, 0.5), 7000) for y in (2.6, -2.6)], R=50)
    values = BILD_8 | constants(BOX) | {"V": 7000, "R": 50, "z_0": 0.5}
    found = OnWalls(derived("240").local)(BOX, values, cut=0.5)
    assert len(found) == 6
    for (wall, low, high), M in found.items():
        assert pytest.approx(solved.M.at(wall, np.linspace(low, high, len(M))), abs=1e-5) == M
