import sympy as sp

import bachmann as bm
from bachmann.exercises import design_studio
from tests.exercises.solved import assert_solved


def test_solutions():
    s, l, a, b, c, p, eps = sp.symbols("s l a b c p varepsilon", positive=True)
    slope = 2 * p * eps * a * (s - l / 2) / (2 * a * p * l**2 / (16 * c))
    (limit,) = sp.solve(sp.integrate(slope, (s, l / 2, 0)) - b, eps)

    def left(force):
        girder = bm.Girder([bm.Span(36)], [bm.Fork()] * 2, 1, 1)
        load, box = bm.UniformLoad(150, eccentricity=2), bm.studio.Box(3, 0.7, 1.6)
        return (
            bm.studio.design(girder, box, load, force=force, friction=0).residual.extremes("T").peak
        )

    # What is left falls linearly with the force.
    weak, stronger = left(8000), left(8400)
    span = bm.Girder([bm.Span(30)], [bm.Fork()] * 2, 1, 1)
    assert_solved(
        design_studio,
        limit_at_the_best_factor=limit,
        force_for_the_shift=8000 + 400 * weak / (weak - stronger),
        torsion_envelope=bm.studio.envelope(span, "T", P=600, p=20, eccentricity=3, parts=2).high[
            1
        ],
    )
