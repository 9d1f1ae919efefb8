import numpy as np

import bachmann as bm
from bachmann.exercises import prestress_shear
from tests.exercises.solved import assert_solved


def test_solutions():
    girder = bm.Girder([bm.Span(7.5)], [bm.Fork(), bm.Fork()], EI=1e7, GK=1e7)
    sloping = bm.Tendon(3000, e_z=lambda s: -s * np.tan(np.radians(7)))
    left_over = 1100 + girder.solve(sloping).Q(1)
    # The moment about the axis of half the even stress, less that of half the plate.
    turning = 2200 / 1.2 * 0.6**2 / 2 - 2200 / 0.3 * 0.15**2 / 2
    assert_solved(
        prestress_shear,
        stirrup_area=left_over * np.tan(np.radians(30)) / 1.2 * 1000 / 435,
        bursting_steel=turning / 0.6 * 1000 / 250,
        column_strip=girder.solve(bm.UniformLoad(0.3 * 7 * 9)).M(3.75) / 0.18,
    )
