from dataclasses import replace

import sympy as sp
from scipy.optimize import brentq

import bachmann as bm
from bachmann.exercises import examples_curved
from bachmann.mechanics.practical_examples import EXAMPLES, hand_rule
from tests.exercises.solved import assert_solved


def end_torque(f, b=0.5, l=26):
    girder = bm.Girder([bm.Span(l, 2000)] * 2, [bm.Fork(), bm.Point(), bm.Fork()], 1, 1)
    height = bm.Profile.join(
        bm.Parabola((0, 0), (l / 2, b / 2 - f), (l, b)),
        bm.Parabola((l, b), (1.5 * l, b / 2 - f), (2 * l, 0)),
    )
    tendon = bm.Tendon(l**2 / (8 * f), height, small_angle=True)
    return girder.solve(bm.UniformLoad(1), tendon).T(0)


def test_solutions():
    # On a gentle curve the shift falls with 1/R. A small sag keeps the slopes out of it.
    gentle = replace(EXAMPLES["d"], spans=[bm.Span(30, 1000)], a=3, depth=0.12)
    shift_for_full_sag = -10 * hand_rule(gentle, friction=False).shift
    girder = bm.Girder([bm.Span(30, 75)], [bm.Fork()] * 2, 1, 1)
    tendon = bm.Tendon(100, bm.Parabola((0, 0), (15, -1.2), (30, 0)), friction=0.2, wobble=0.006)
    assert_solved(
        examples_curved,
        tightest_radius=1000 * shift_for_full_sag / 0.6,
        friction_in_space=100 - girder.tendon_force(tendon, 30),
        harmless_sag=brentq(end_torque, 0.1, 1, xtol=1e-4) / 0.5 * sp.Symbol("b", positive=True),
    )
