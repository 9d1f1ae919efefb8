"""Bachmann ch. 2 and the appendix: printed figures, and closed forms for what he sketches."""

import numpy as np
import pytest

from bachmann.mechanics import thin_walled as tw

BILD_8 = tw.box(5.2, 2, t_deck=0.25, t_web=0.4, t_bottom=0.15, cantilever=2.4)
WEB = tw.rectangle(2, 0.4)


def example_box(t_web):
    """b and I_o/I_u are those of 2.3; the depth and the thicknesses are assumed."""
    return tw.box(6, 2.5, t_deck=0.2 * 3 ** (1 / 3), t_web=t_web, t_bottom=0.2)


def test_appendix_shear_centre_and_centroid():
    assert BILD_8.shear_centre[1] + 0.075 == pytest.approx(1.332, abs=0.0005)
    # The printed 1.415 is that of the solid; centre lines count the corners differently.
    assert BILD_8.centroid[1] + 0.075 == pytest.approx(1.4275, abs=0.00005)


def test_appendix_shear_flow():
    flow = BILD_8.shear_flow(Q_y=BILD_8.I_z)
    assert flow.at("bottom slab", [0.5, 1]) == pytest.approx([2.0511, 1.544], abs=0.0005)
    assert flow.at("front web", 1) == pytest.approx(-0.536, abs=0.0005)
    assert flow.at("deck", [0, 0.5]) == pytest.approx([-2.816, -3.661], abs=0.0005)
    forces = [flow.integral(wall) for wall in ("front cantilever", "deck", "bottom slab")]
    assert forces == pytest.approx([-3.024, -17.5725, 2 * 4.8932], abs=0.001)
    assert flow.integral("front web") == pytest.approx(1.1461 - 0.1381, abs=0.001)


@pytest.mark.parametrize(("height", "tension"), [(0, 0), (0.25, 5 / 32), (0.5, 0.5), (1, 1)])
def test_web_tension_against_tendon_height(height, tension):
    result = tw.solve_slice(WEB, tw.TendonForce((0, 2 * height), 1000, up=1))
    assert result.N.max() == pytest.approx(tension, abs=1e-9)


def test_self_weight_and_hung_load():
    weight = tw.solve_slice(WEB, tw.SelfWeight()).N
    assert (weight.min(), weight.max()) == pytest.approx(
        np.array([-20, 20]) / (6 * 3**0.5), rel=1e-6
    )
    assert tw.solve_slice(WEB, tw.LineLoad((0, 0), down=7)).N.max() == pytest.approx(7)
    assert tw.solve_slice(WEB, tw.LineLoad((0, 2), down=7)).N.max() == pytest.approx(0, abs=1e-9)


def test_symmetric_prestress_bends_nothing_and_deck_force_ignores_tendon_height():
    low, high = (
        tw.solve_slice(BILD_8, [tw.LineLoad((y, z), down=-100) for y in (2.6, -2.6)])
        for z in (0.2, 1.7)
    )
    assert (low.M.min(), low.M.max()) == pytest.approx((0, 0), abs=1e-9)
    assert low.N.at("deck", 0.5) == pytest.approx(high.N.at("deck", 0.5))


def test_one_sided_load_with_rigid_webs():
    result = tw.solve_slice(example_box(t_web=6), tw.LineLoad((3, 2.5), down=20))
    assert result.M.at("front web", [1, 0]) == pytest.approx([11.25, -3.75], abs=0.001)


@pytest.mark.parametrize(("t_web", "M_o"), [(0.6, 11.01), (0.4, 10.54), (0.3, 9.91)])
def test_one_sided_load_with_real_webs(t_web, M_o):
    result = tw.solve_slice(example_box(t_web), tw.LineLoad((3, 2.5), down=20))
    assert result.M.at("front web", [1, 0]) == pytest.approx([M_o, M_o - 15], abs=0.005)


def test_end_without_diaphragm():
    bearings = [tw.LineLoad((3, 0), down=-(250 + 250)), tw.LineLoad((-3, 0), down=-(250 - 250))]
    result = tw.solve_slice(example_box(t_web=6), bearings)
    assert result.m_t == pytest.approx(1500)
    assert result.M.at("front web", 1) == pytest.approx(-281.25, abs=0.01)


def test_inclined_webs_under_load_and_at_the_end():
    box = tw.box(6, 2, t_deck=0.25, t_web=0.4, t_bottom=0.2, cantilever=3, b_bottom=4)
    span = tw.solve_slice(box, [tw.LineLoad((y, 2), down=10) for y in (3, -3)])
    end = tw.solve_slice(box, [tw.LineLoad((y, 0), down=-10) for y in (2, -2)])
    # With cantilevers of half the deck's width, the flow adds nothing at mid-deck.
    assert span.N.at("deck", 0.5) == pytest.approx(10 * 0.5)
    assert span.N.at("bottom slab", 0.5) + end.N.at("bottom slab", 0.5) == pytest.approx(-10 * 0.5)


def test_tendons_that_balance_each_web_remove_the_bending():
    box = tw.box(8, 2, t_deck=0.25, t_web=0.4, t_bottom=0.2, cells=2)
    webs = {4: 40, 0: 90, -4: 40}
    loads = [tw.LineLoad((y, 2), down=g) for y, g in webs.items()]
    tendons = [tw.TendonForce((y, 0.4), 5000, up=g) for y, g in webs.items()]
    assert tw.solve_slice(box, loads).M.max() > 5
    assert tw.solve_slice(box, loads + tendons).M.max() == pytest.approx(0, abs=1e-9)


@pytest.mark.parametrize(
    ("eta", "share"), [(-1 / 2, 1), (-1 / 6, 4 / 9), (0, 1 / 2), (1 / 6, 5 / 9)]
)
def test_stirrup_force_under_vertical_curvature(eta, share):
    result = tw.solve_slice(WEB, tw.TendonForce((0, 1 + 2 * eta), 3000), R_vertical=30)
    assert result.N.at("web", 0.5 + eta) == pytest.approx(100 * share, abs=1e-9)


def test_top_tendon_needs_no_stirrups_at_its_own_level_but_some_further_down():
    N = tw.solve_slice(WEB, tw.TendonForce((0, 2 - 1e-6), 3000), R_vertical=30).N
    assert N.at("web", 1 - 5e-7) == pytest.approx(0, abs=1e-3)
    assert (N.max(), N.at("web", 1 / 3)) == pytest.approx((100 / 3, 100 / 3), rel=1e-5)


@pytest.mark.parametrize(("height", "factor"), [(0.5, 1 / 8), (0.25, 9 / 128)])
def test_rectangle_curved_in_plan(height, factor):
    result = tw.solve_slice(WEB, tw.TendonForce((0, 2 * height), 5000), R=50)
    # The tendon presses to the left, so the web's left face is stretched.
    assert result.M.at("web", height) == pytest.approx(-100 * 2 * factor)


def test_i_section_curved_in_plan():
    girder = tw.i_section(2, 2, t_flange=0.3, t_web=0.001)
    result = tw.solve_slice(girder, tw.TendonForce((0, 1), 5000), R=50)
    assert result.M.min() == pytest.approx(-100 * 2 / 4, rel=0.001)


def test_curved_box_of_bild_109_and_112():
    tendon = tw.solve_slice(BILD_8, tw.TendonForce((2.6, 1), 7070), R=50)
    assert tendon.line_loads[0].left == pytest.approx(141.4)
    load = tw.solve_slice(BILD_8, tw.Bending(160 * 50**2 * (1 / np.cos(np.radians(16)) - 1)), R=50)
    assert np.ptp(load.M.at("rear web", [0, 1])) == pytest.approx(80.6, abs=0.05)


def test_curved_compression_slab():
    result = tw.solve_slice(BILD_8, tw.WallLoad("bottom slab", down=-15))
    assert result.M.at("bottom slab", [0, 0.5]) == pytest.approx([-33.36, 17.34], abs=0.005)
    assert result.M.at("deck", 0.5) == pytest.approx(0.98, abs=0.005)
