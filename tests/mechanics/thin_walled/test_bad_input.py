import numpy as np
import pytest
import sympy as sp

from bachmann import InputError
from bachmann.mechanics import thin_walled as tw

W = tw.Wall
SIZES = {"t_deck": 0.25, "t_web": 0.4, "t_bottom": 0.15}
BOX = tw.box(5.2, 2, **SIZES)
RIBS = tw.ribbed_deck(4, 1.5, t_deck=0.2, t_web=0.3)
DECK = W((3, 2), (-3, 2), 0.25, name="deck")


def with_deck(start, end, **options):
    return lambda: tw.Section([DECK, W(start, end, 0.3, name="web", **options)])


REFUSED = {
    "'web' is not connected to wall 'deck'": with_deck((0, 0), (0, 1)),
    "'web' ends at .* inside wall 'deck' but 0.125 m off": with_deck((0, 0), (0, 1.875)),
    r"'deck' and 'web' cross near \(0, 2\)": with_deck((0, 0), (0, 3)),
    "'deck' and 'web' cross near": with_deck((3, 2), (-2, 3), through=(0, 1)),
    "'deck' and 'web' lie on top of each other": with_deck((1, 2), (5, 2)),
    "'web' has no length": with_deck((1, 2), (1, 2)),
    "'web' has next to no length": with_deck((1, 2), (1, 2.0005)),
    "no arc of wall 'web'": with_deck((0, 2), (0, 1), through=(0, 0)),
    "start of wall 'web' must be a point": with_deck((1, 5, 2), (0, 2)),
    "y of the start of wall 'web' is the text '1,5'": with_deck(("1,5", 0), (0, 2)),
    "thickness of wall 'web' is 0": lambda: W((0, 0), (0, 1), 0, name="web"),
    r"thickness of the wall from \(0, 0\) to \(0, 1\) is nan": lambda: W((0, 0), (0, 1), np.nan),
    "name must be text": lambda: W((0, 0), (0, 1), 0.1, name=1),
    "2 walls are named 'deck'": lambda: tw.Section([DECK, DECK]),
    "needs a list of walls": lambda: tw.Section([((0, 0), (0, 1), 0.2)]),
    "at most 300 walls": lambda: tw.Section(W((i, 0), (i, 1), 0.1) for i in np.zeros(10**6)),
    "400 m thick: give metres": lambda: tw.rectangle(2, 400),
    "from the origin: give metres": lambda: tw.box(5200, 2, **SIZES),
    "not thin-walled": lambda: tw.rectangle(0.3, 2),
    "cells is 1.5": lambda: tw.box(5, 2, cells=1.5, **SIZES),
    "flanges meet": lambda: tw.ribbed_deck(4, 2, t_deck=0.2, t_web=0.3, flange=-2),
    "E is 30000: give it in kN/m²": lambda: BOX.stiffness(30_000),
    "poisson is 20": lambda: BOX.stiffness(30e6, poisson=20),
    "open section has no shear flow": lambda: RIBS.shear_flow(T=1),
    "open, and the loads twist it with -20": lambda: tw.solve_slice(
        RIBS, tw.LineLoad((2, 1.5), down=10)
    ),
    "open, and the loads twist it with 20": lambda: tw.solve_slice(RIBS, tw.Bending(1000), R=50),
    "on one line": lambda: tw.solve_slice(tw.rectangle(2, 0.3), tw.LineLoad((0, 1), left=1)),
    "outside the concrete, 0.4 m from wall 'front web'": lambda: tw.solve_slice(
        BOX, tw.TendonForce((2, 1), 1000)
    ),
    "no wall named 'slab'": lambda: tw.solve_slice(BOX, tw.WallLoad("slab", down=1)),
    "20 is no load": lambda: tw.solve_slice(BOX, 20),
    "at most 300 loads": lambda: tw.solve_slice(BOX, [tw.SelfWeight()] * 301),
    "needs a Section": lambda: tw.solve_slice([DECK], []),
    "give the radius, not the curvature": lambda: tw.solve_slice(BOX, [], R=0.02),
    "V of a TendonForce is -1": lambda: tw.TendonForce((0, 0), -1),
    "25 for concrete": lambda: tw.SelfWeight(2500),
    "holds the symbols p": lambda: tw.LineLoad((0, 0), down=sp.Symbol("p")),
    "share must lie between": lambda: BOX.shear_flow(Q=1).at("deck", 2.6),
    "'deck' and 'bottom slab' are 2.5 and 2 m thick but only 2 m apart": lambda: tw.box(
        5.2, 2, t_deck=2.5, t_web=0.4, t_bottom=2
    ),
    "only 0.26 m apart, which leaves no gap": lambda: tw.box(5.2, 2, cells=20, **SIZES),
    "'deck' and 'shell' .* no gap": lambda: tw.round_box(4, 0.1, t_deck=0.2, t_shell=0.2),
    "180 m deep": lambda: tw.box(5.2, 180, **SIZES),
    r"list of walls, not \(Wall": lambda: tw.Section([BOX.walls, DECK]),
    "misjudge its stiffness": lambda: tw.Section(
        [W((-4, 0), (0, 0.05), 0.5), W((0, 0.05), (4, 0), 0.5)]
    ).stiffness(30e6),
    "EI and GK of the solid": lambda: tw.rectangle(1, 1).stiffness(30e6),
    "too thick for the section's depth": lambda: tw.Section([DECK]).stiffness(30e6),
    "0.15 m from wall 'web'": lambda: tw.solve_slice(
        tw.rectangle(2, 0.4), tw.TendonForce((0, 2.15), 1000)
    ),
    r"\(2.6, 2.2\) lies outside": lambda: tw.solve_slice(BOX, tw.TendonForce((2.6, 2.2), 1000)),
    "not from the centroid": lambda: tw.solve_slice(BOX, tw.TendonForce((2.6, -0.9), 1000)),
    "give kN, not N": lambda: tw.TendonForce((0, 0), 7e6),
    "Q is 1e.308: give kN and m": lambda: BOX.shear_flow(Q=1e308),
    "R must be one real number": lambda: tw.solve_slice(BOX, [], R=[50, [1]]),
    "SelfWeight lacks its brackets": lambda: tw.solve_slice(BOX, [tw.SelfWeight]),
    "'deck' is no load": lambda: tw.solve_slice(BOX, "deck"),
    "name in quotes, such as 'deck'": lambda: BOX.shear_flow(Q=1).at(BOX.wall("deck"), 0),
    "count is 1: give a whole number": lambda: BOX.shear_flow(Q=1).sample(1),
}


@pytest.mark.parametrize("message", REFUSED)
def test_refusal_names_the_cause(message):
    with pytest.raises(InputError, match=message):
        REFUSED[message]()


def test_numbers_of_every_kind():
    box = tw.box(sp.Rational(26, 5), np.int64(2), cells=sp.Integer(1), **SIZES)
    assert box == BOX
    load = tw.LineLoad(np.array([2.6, 2]), down=sp.sqrt(4))
    assert tw.solve_slice(box, (load,), R=sp.oo).m_t == pytest.approx(-5.2)


def test_a_stub_and_a_wide_slit_are_no_near_misses():
    assert tw.box(5.2, 2, cantilever=0.05, **SIZES).cells == 1
    assert tw.ribbed_deck(4, 2, t_deck=0.2, t_web=0.3, flange=-1.9).cells == 0


@pytest.mark.parametrize("place", [(2.8, 2.125), (2.8, -0.075), (2.7, -0.05), (1, 2.1255)])
def test_a_load_may_stand_on_a_face_or_an_outer_corner(place):
    assert tw.solve_slice(BOX, tw.LineLoad(place, down=10)).m_t == pytest.approx(-10 * place[0])


def test_a_sweep_may_pass_through_zero():
    nearly_zero = np.arange(-1, 1, 0.1)[10]
    assert nearly_zero != 0
    assert tw.ribbed_deck(4, 1.5, t_deck=0.2, t_web=0.3, flange=nearly_zero) == RIBS
    assert tw.box(5.2, 2, cantilever=1e-12, **SIZES) == BOX


def test_a_box_without_a_bottom_slab_is_a_triangle():
    bredt = 4 * (6 * 4 / 2) ** 2 / (6 / 0.25 + 2 * 5 / 0.4)
    assert pytest.approx(bredt) == tw.box(6, 4, b_bottom=0, **SIZES).K


def test_a_sharp_wedge_and_a_stepped_haunch_leave_a_gap():
    wedge = [W((3, 2), (0, 1.6), 0.2), W((0, 1.6), (-3, 2), 0.2)]
    assert tw.Section([DECK, *wedge]).cells == 1
    steps = [W((3 + i / 10, 2), (3 + (i + 1) / 10, 2), 0.5 - i / 50) for i in range(10)]
    assert pytest.approx(1.5 + 0.41) == tw.Section([DECK, *steps]).A


def test_the_most_cells_still_solve():
    wide = tw.box(100, 2, cells=50, **SIZES)
    result = tw.solve_slice(wide, tw.SelfWeight())
    assert result.M.at("deck", 0) == pytest.approx(result.M.at("deck", 1))
    assert result.M.at("deck", 0.5) == pytest.approx(-25 * 0.25 * 2**2 / 12, rel=0.2)


def slit_tube(slit, arcs, r=3.875, t=0.25):
    half = np.arcsin(slit / 2 / r)
    angles = np.linspace(half, 2 * np.pi - half, 2 * arcs + 1)
    places = list(zip(r * np.cos(angles), r * np.sin(angles), strict=True))
    return tw.Section(
        [W(places[i], places[i + 2], t, through=places[i + 1]) for i in range(0, 2 * arcs, 2)]
    )


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("arcs", [1, 2, 5])
@pytest.mark.parametrize("slit", [0.002, 0.01, 0.1])
def test_a_narrow_slit_opens_a_tube(slit, arcs):
    tube = slit_tube(slit, arcs)
    assert tube.cells == 0
    assert pytest.approx((2 * np.pi * 3.875 - slit) * 0.25**3 / 3, rel=1e-5) == tube.K  # 0.127
    assert tube.shear_centre == pytest.approx((-2 * 3.875, 0), abs=0.01)


def test_a_gap_within_rounding_is_closed_but_not_silently():
    with pytest.warns(UserWarning, match="gap of 1 mm .* is taken as closed"):
        assert slit_tube(0.001, 2).cells == 1
    with pytest.raises(InputError, match="ends where it starts"):
        slit_tube(0.001, 1)


def test_a_small_gap_that_would_cut_a_wall_off_is_a_joint():
    deck = tw.Section([W((-3, 0), (0, 0), 0.25), W((0.002, 0), (3, 0), 0.25), W((3, 0), (3, 2), 1)])
    assert pytest.approx(6 * 0.25 + 2) == deck.A
