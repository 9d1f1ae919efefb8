import sympy as sp
from scipy.optimize import brentq

import bachmann as bm
from bachmann.exercises import gerber_beams
from tests.exercises.solved import assert_solved


def beam(spans, hinges):
    return bm.Girder([bm.Span(l) for l in spans], [bm.Fork()] * (len(spans) + 1), 1, 1, hinges)


def test_solutions():
    book = beam([3, 5, 3, 4], [4, 7, 12])
    others = book.solve(bm.PointLoad(4, 1.5), bm.Couple(-3, 9), bm.PointLoad(6, 13.5))
    unit = book.solve(bm.UniformLoad(1, start=4, end=7))

    def imbalance(x):
        return sum(beam([1] * 3, [1 + x, 2 - x]).solve(bm.UniformLoad(1)).M([1, 1.5]))

    assert_solved(
        gerber_beams,
        lift_off=-others.reactions[0].force / unit.reactions[0].force,
        hinge_drop=1000 * book.solve(bm.Settlement(0.03, support=2)).w(12),
        inner_span=brentq(imbalance, 0.01, 0.4) * sp.Symbol("l", positive=True),
    )
