import sympy as sp

import bachmann as bm
from bachmann.exercises import straight_cantilevers
from tests.exercises.solved import assert_solved


def test_solutions():
    girder = bm.Girder([bm.Span(15)], [bm.Free(), bm.Clamp()], EI=1e8, GK=1e8)
    excess = girder.solve(bm.UniformLoad(120, eccentricity=3.5 - 2.5))
    unit = bm.Tendon(1, e_z=lambda s: 0.9 * (2 * s**2 / 15**2 - 1), e_y=2.5, small_angle=True)
    s, l, a, b, p, eps = sp.symbols("s l a b p varepsilon", positive=True)
    load = bm.section_forces(s, p=p * s / l, m=p * s / l * eps * a)
    V = -load.M.subs(s, l) / (2 * b)
    assert_solved(
        straight_cantilevers,
        bending_force=-excess.M(15) / (2 * 0.9),
        past_the_limit=-excess.T(15) / (2 * girder.solve(unit).T(15)),
        triangular_load=sp.integrate(load.T / (2 * V * a), (s, l, s)),
    )
