import sympy as sp

import bachmann as bm
from bachmann.exercises import menn_prestress
from tests.exercises.solved import assert_solved


def span(l, R):
    return bm.Girder([bm.Span(l, radius=R)], [bm.Fork(), bm.Fork()], EI=1e8, GK=1e8)


def test_solutions():
    girder, bow = span(36, 120), bm.Parabola((0, 0), (18, -4.5), (36, 0))
    slabs = [bm.Tendon(1, e_z=1.1 * side, e_y=side * bow, small_angle=True) for side in (1, -1)]
    end_moments = span(40, 150).solve(bm.Couple(6000, at=0), bm.Couple(-6000, at=40))

    # Tendons of force 1 and sag 1 in both webs lift p = 16/l².
    gentle, sag = span(30, 600), bm.Parabola((0, 0), (15, -1), (30, 0))
    outer, inner = (gentle.solve(bm.Tendon(1, sag, y, small_angle=True)) for y in (-3, 3))
    delta = -gentle.solve(bm.UniformLoad(16 / 30**2)).T(0) / (outer - inner).T(0)
    l, R, a = sp.symbols("l R a")
    assert_solved(
        menn_prestress,
        slab_force=-girder.solve(bm.UniformLoad(200)).T(0) / girder.solve(slabs).T(0),
        middle_span=end_moments.T(0),
        stronger_outer_web=delta * (l / 30) ** 2 * (600 / R) * (3 / a),
    )
