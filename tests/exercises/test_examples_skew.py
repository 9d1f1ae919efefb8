import sympy as sp

import bachmann as bm
from bachmann.exercises import examples_skew
from tests.exercises.solved import assert_solved


def torque(load, degrees=45):
    return bm.Girder([bm.Span(24)], [bm.Skew(degrees)] * 2, 2, 1).solve(load).T(0)


def test_solutions():
    dead = torque(bm.UniformLoad(150))
    unit = torque(bm.Tendon(1, bm.Parabola((0, 0), (12, -0.9), (24, 0)), small_angle=True))
    largest = max(-torque(bm.UniformLoad(1), degrees) for degrees in range(15, 90, 4))
    g, l, r = sp.symbols("g l r", positive=True)
    assert_solved(
        examples_skew,
        skew_torque=dead,
        partly_balanced=(-600 - dead) / unit,
        worst_angle=largest / 24**2 * 2**0.5 * g * l**2 / sp.sqrt(r),
    )
