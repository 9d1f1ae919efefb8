import sympy as sp

import bachmann as bm
from bachmann.exercises import resinger_skew_bridges
from tests.exercises.solved import assert_solved
from tests.mechanics.test_resinger import bar


def test_solutions():
    alpha, beta = sp.symbols("alpha beta", positive=True)
    narrow = bm.Girder([bm.Span(30)], [bm.Skew(degrees=30)] * 2, EI=1.5e8, GK=1e8)
    assert_solved(
        resinger_skew_bridges,
        corner_moment=bar(40, 8, 4, 1.6).solve(bm.PointLoad(600, at=28)).M(8),
        no_restraint=sp.solve(1 - 2 * alpha * beta, beta)[0],  # his printed load term
        narrow_deck=-100 * narrow.solve(bm.UniformLoad(1)).M(0) / (30**2 / 12),
    )
