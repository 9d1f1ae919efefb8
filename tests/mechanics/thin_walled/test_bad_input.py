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
    "count must be": lambda: BOX.shear_flow(Q=1).sample(1),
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


def test_the_most_cells_still_solve():
    wide = tw.box(100, 2, cells=50, **SIZES)
    result = tw.solve_slice(wide, tw.SelfWeight())
    assert result.M.at("deck", 0) == pytest.approx(result.M.at("deck", 1))
    assert result.M.at("deck", 0.5) == pytest.approx(-25 * 0.25 * 2**2 / 12, rel=0.2)
