import numpy as np
import sympy as sp

import bachmann as bm
from bachmann.exercises import examples_eccentric
from tests.exercises.solved import assert_solved


def test_solutions():
    girder = bm.Girder([bm.Span(40)], [bm.Fork()] * 2, 1, 1)
    load = girder.solve(bm.UniformLoad(180, eccentricity=0.4))

    def shifted_by_one_metre(shape):
        return girder.solve(
            [bm.Tendon(10_000, y * shape, y * 2.5, small_angle=True) for y in (1, -1)]
        )

    both = bm.Parabola((0, 1), (20, 0), (40, 1))
    one = shifted_by_one_metre(
        bm.Profile.join(bm.Profile.of(both, 0, 20), bm.Profile.of(0, 20, 40))
    )
    s = np.linspace(0, 40, 21)
    peaks = abs(load.T(s) + np.linspace(0, 1, 2001)[:, None] * one.T(s)).max(axis=1)
    rubbing = bm.Tendon(20_000, 1.5 * (both - 1), friction=0.2, wobble=0.006)
    g, e, l = sp.symbols("g e l", positive=True)
    assert_solved(
        examples_eccentric,
        anchor_shift=-load.T(0) / shifted_by_one_metre(both).T(0),
        friction_loss=20_000 - girder.tendon_force(rubbing, 40),
        least_peak=peaks.min() / (180 * 0.4 * 40) * g * e * l,
    )
