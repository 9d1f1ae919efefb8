import math

import pytest
import sympy as sp

import bachmann as bm
from bachmann.exercises import menn_curved_girders
from tests.exercises.solved import assert_solved


def girder(l, R, supports):
    return bm.Girder([bm.Span(l, radius=R)] * (len(supports) - 1), supports, EI=1e8, GK=1e8)


def test_solutions():
    l, R, P = sp.symbols("l R P")
    slight = girder(1, 100, [bm.Fork()] * 2).solve(bm.PointLoad(1, at=0.5))
    straight = girder(40, None, [bm.Fork()] * 2).solve(bm.UniformLoad(1))
    points = girder(10 * math.pi, 40, [bm.Point()] * 3).solve(bm.UniformLoad(120))
    assert_solved(
        menn_curved_girders,
        point_load=100 * slight.T(0) * P * l**2 / R,
        error_check=100 * straight.M(20) / 100**2,
        three_points=points.reactions[0].force,
    )


def test_the_true_moment_that_the_second_solution_quotes():
    curved = girder(40, 100, [bm.Fork()] * 2).solve(bm.UniformLoad(1))
    assert curved.M(20) / 200 == pytest.approx(1.017, abs=5e-4)
