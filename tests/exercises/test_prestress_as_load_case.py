import numpy as np

import bachmann as bm
from bachmann.exercises import prestress_as_load_case
from tests.exercises.solved import assert_solved


def test_solutions():
    beam = bm.Girder([bm.Span(24)], [bm.Fork(), bm.Point()], 1e8, 1e8, shear_centre=(0, -0.083))
    unit = bm.Tendon(1, bm.Parabola((0, 0), (12, -0.8), (24, 0)), small_angle=True)
    three = [
        bm.Tendon(2000, lambda s: 0.08 * s, 2.6, small_angle=True),
        bm.Tendon(2000, lambda s: 0.05 * s, -2.6, small_angle=True),
        bm.Tendon(2000, 0.66, lambda s: 0.15 * s, small_angle=True),
    ]
    arc = bm.Girder([bm.Span(1, radius=40)], [bm.Free(), bm.Clamp()], 1e8, 1e8)
    on_axis, inside = (np.hypot(*np.diff(arc.plan([0, 1], y)).ravel()) for y in (0, 4))
    assert_solved(
        prestress_as_load_case,
        lifting_force=-beam.solve(bm.UniformLoad(50)).w(12) / beam.solve(unit).w(12),
        three_tendons=beam.solve(three).T(0),
        inside_the_curve=900 * on_axis / inside,
    )
