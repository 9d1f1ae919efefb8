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
    rubbing = bm.Tendon(20_000, 1.5 * (both - 1), friction=0.2, wobble=0.006)
    g, e, l, zeta, s, T_B = sp.symbols("g e l zeta s T_B", positive=True)
    twist = sp.integrate(T_B - g * e * (l - s), (s, 0, l - zeta * l))
    assert_solved(
        examples_eccentric,
        anchor_shift=-load.T(0) / shifted_by_one_metre(both).T(0),
        friction_loss=20_000 - girder.tendon_force(rubbing, 40),
        rigid_pier_zone=sp.solve(twist, T_B)[0],
    )
