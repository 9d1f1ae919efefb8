"""Six slices after Bachmann ch. 2, which prints no numbers for them.

All inputs are assumed. The expected values come from a separate frame analysis of each case.
"""

import numpy as np
import pytest

from bachmann.mechanics import thin_walled as tw

BILD_8 = tw.box(5.2, 2, t_deck=0.25, t_web=0.4, t_bottom=0.15, cantilever=2.4)
ENDS = [0, 1]


def two_decimals(expected):
    return pytest.approx(expected, abs=0.0051)


def four_decimals(expected):
    return pytest.approx(expected, abs=0.000051)


def test_single_cell_in_torsion():
    couple = [tw.LineLoad((-2.6, 2), down=-100), tw.LineLoad((2.6, 2), down=100)]
    result = tw.solve_slice(BILD_8, couple)
    assert result.m_t == pytest.approx(-520)
    assert result.flow.at("deck", 0.2) == pytest.approx(25)
    assert result.M.at("rear web", ENDS) == two_decimals([-103.10, 26.90])
    assert result.M.at("front web", ENDS) == two_decimals([-26.90, 103.10])
    assert result.N.at("deck", ENDS) == pytest.approx([65, -65])
    assert result.N.at("bottom slab", ENDS) == pytest.approx([65, -65])


def test_inclined_webs():
    box = tw.box(6, 2, t_deck=0.25, t_web=0.4, t_bottom=0.2, cantilever=2, b_bottom=4)
    tendons = [tw.LineLoad((side * 2.25, 0.5), left=side * 50, down=-100) for side in (1, -1)]
    result = tw.solve_slice(box, tendons)
    assert (box.A, box.centroid[1], box.I_y) == four_decimals((5.0889, 1.3341, 3.3284))
    assert (result.M.min(), result.M.max()) == pytest.approx((0, 0), abs=1e-9)
    assert result.N.at("deck", [0, 0.5, 1]) == two_decimals([-20.01, 25.01, -20.01])
    assert result.N.at("bottom slab", 0.5) == two_decimals(-32.07)
    assert result.N.at("front web", 0.25, before=True) == two_decimals(22.31)
    assert result.N.at("front web", 0.25) == two_decimals(-89.49)


def test_semicircular_cell():
    cell = tw.round_box(4, 2, t_deck=0.2, t_shell=0.15)
    result = tw.solve_slice(cell, [tw.LineLoad((y, 2), down=50) for y in (2, -2)])
    assert (cell.A, cell.centroid[1] - 2, cell.I_y) == four_decimals((1.7425, -0.6887, 1.0585))
    assert cell.shear_centre[1] - 2 == four_decimals(-0.8924)
    assert pytest.approx(2.552, abs=0.0005) == cell.K
    assert result.M.at("deck", [0, 0.3, 1]) == two_decimals([3.11] * 3)
    assert (result.M.min(), result.M.at("shell", 0.5)) == two_decimals((-4.89, 4.09))
    assert result.M.at("shell", np.arange(91) / 180).argmin() == 27
    assert result.N.at("deck", [0, 0.5]) == two_decimals([18.70, -7.32])
    assert result.N.at("shell", [0, 0.5]) == two_decimals([-50, 15.70])


def test_two_cells():
    box = tw.box(8, 2, t_deck=0.25, t_web=0.4, t_bottom=0.2, cells=2)
    lifts = [tw.LineLoad((y, 0), down=-u) for y, u in ((4, 60), (0, 180), (-4, 60))]
    result = tw.solve_slice(box, lifts)
    assert (box.A, box.centroid[1], box.I_y) == four_decimals((6, 1.0667, 4.3733))
    assert result.flow.integral("front web") == two_decimals(-85.65)
    assert result.flow.integral("inner web 1") == two_decimals(-128.69)
    assert result.M.at("deck", [0, 0.5]) == two_decimals([32.13, -34.01])
    assert result.M.at("bottom slab", [0, 0.5]) == two_decimals([-18.19, 18.28])
    assert result.M.at("inner web 1", ENDS) == pytest.approx([0, 0], abs=1e-9)


def test_open_section():
    ribs = tw.ribbed_deck(4, 1.5, t_deck=0.2, t_web=0.25, flange=1)
    result = tw.solve_slice(ribs, [tw.LineLoad((y, 0), down=-50) for y in (2, -2)])
    constants = ribs.A, ribs.centroid[1], ribs.I_y, ribs.shear_centre[1]
    assert constants == four_decimals((2.05, 0.8598, 0.8472, 2.1912))
    assert result.flow.integral("rear flange") == two_decimals(12.69)
    assert result.M.at("front web", [0, 0.5, 1]) == two_decimals([0, 19.03 / 2, 19.03])
    assert result.M.at("deck", [0, 0.5]) == two_decimals([19.03, 19.03])
    assert result.N.at("deck", [0, 0.5]) == two_decimals([12.69, 42.92])
    assert result.displacements(30e6)[0].at("front web", 0) > 0  # it opens


def test_curved_box():
    result = tw.solve_slice(BILD_8, tw.Bending(10_000), R=50)
    assert result.m_t == pytest.approx(200)
    assert result.flow.at("deck", 0.5) == pytest.approx(-9.615, abs=0.0005)
    assert result.M.at("rear web", ENDS) == two_decimals([-39.92, 10.08])
    assert result.M.at("front web", ENDS) == two_decimals([-10.08, 39.92])
