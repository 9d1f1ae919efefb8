import numpy as np
import sympy as sp

import bachmann as bm
from bachmann.exercises import prestress_basics
from tests.exercises.solved import assert_solved


def girder(*lengths):
    return bm.Girder([bm.Span(l) for l in lengths], [bm.Fork()] * (len(lengths) + 1), 1e7, 1e7)


def test_solutions():
    bottom_stress = (
        -1 / 1.2 - 0.45 * 6 / 1.2**2,
        girder(20).solve(bm.UniformLoad(30)).M(10) * 6 / 1.2**2,
    )

    arc = bm.Girder([bm.Span(60, radius=60 / np.radians(40))], [bm.Clamp(), bm.Free()], 1e7, 1e7)
    far_end = arc.tendon_force(bm.Tendon(4000, e_z=0, friction=0.14, wobble=0.007), 60)

    def secondary(e_1):
        low = (0.5 + e_1) / 2 - 1
        spans = (
            bm.Parabola((0, 0.5), (10, low), (20, e_1)),
            bm.Parabola((20, e_1), (30, low), (40, 0.5)),
        )
        tendon = bm.Tendon(1, e_z=bm.Profile.join(*spans), small_angle=True)
        return girder(20, 20).solve(tendon).secondary.M(20)

    assert_solved(
        prestress_basics,
        full_prestress=-bottom_stress[1] / bottom_stress[0] / 0.85,
        plastic_duct=4000 - far_end,
        concordant_tendon=sp.Symbol("f") * secondary(0) / (secondary(0) - secondary(1)),
    )
