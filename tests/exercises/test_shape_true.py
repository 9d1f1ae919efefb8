import numpy as np
from scipy.optimize import brentq

import bachmann as bm
from bachmann.exercises import shape_true
from tests.exercises.solved import assert_solved

GIRDER = bm.Girder([bm.Span(30)], [bm.Fork()] * 2, EI=1e8, GK=1e8)


def tendon(anchor, e_y):
    profile = bm.Parabola((0, anchor), (15, -1), (30, anchor))
    return GIRDER.solve(bm.Tendon(1, profile, e_y, small_angle=True))


def test_solutions():
    load = GIRDER.solve(bm.UniformLoad(160, eccentricity=0.9))
    front, rear = tendon(0, 3), tendon(0, -3)
    effects = [[x.M(15) for x in (front, rear)], [x.T(0) for x in (front, rear)]]
    V_1, V_2 = np.linalg.solve(effects, [-load.M(15), -load.T(0)])

    def torque_left(d):
        return (load + (V_1 + V_2) / 2 * (tendon(-d, 3) + tendon(d, -3))).T(0)

    def fully(V):
        return load + V * tendon(0, 0)

    V_full = brentq(lambda V: fully(V).M(15) / 2.5 + fully(V).N(15) / 5, 0, 1e5)
    assert_solved(
        shape_true,
        anchor_height=brentq(torque_left, -1, 1),
        sideways_moment=(V_1 * front + V_2 * rear).M_z(15),
        full_prestress=fully(V_full).w(15) / load.w(15),
    )
