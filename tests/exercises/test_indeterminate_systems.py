import numpy as np
from scipy.optimize import brentq

import bachmann as bm
from bachmann.exercises import indeterminate_systems
from tests.exercises.solved import assert_solved


def profile(middle):
    return bm.Profile.join(
        bm.Parabola((0, 0), (15, middle), (30, 0.69)),
        bm.Parabola((30, 0.69), (45, middle), (60, 0)),
    )


def test_solutions():
    straight = bm.Girder([bm.Span(30)] * 2, [bm.Fork()] * 3, EI=1.4e8, GK=1e8)
    middle = brentq(lambda e: profile(e)(np.linspace(0, 30, 601)).min() + 1, -1, -0.5)
    unit = straight.solve(bm.Tendon(1, profile(middle), small_angle=True))
    V = -straight.solve(bm.UniformLoad(200)).M(30) / unit.M(30)

    # All that is not balanced is the lift itself, here a straight line in each span.
    curved = bm.Girder([bm.Span(30, radius=30 / np.radians(10))] * 2, [bm.Fork()] * 3, 1.4e8, 1e8)
    lift = bm.Tendon(12_000, bm.Polyline((0, 0), (30, 1), (60, 0)), small_angle=True)
    assert_solved(
        indeterminate_systems,
        lifted_force=V,
        secondary_moment=V * unit.secondary.M(30),
        torque_left=curved.solve(lift).T(30, "left"),
    )
