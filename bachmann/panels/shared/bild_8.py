"""The lecture's box of Bild 8, in m from its centroid."""

import numpy as np

from bachmann.inputs.checks import Array

CENTROID, DEPTH = 1.415, 2.2
Z_SHEAR_CENTRE = -0.083
HALF_SPACING = 2.6  # of the webs' centre lines
AREA, I_Y, I_Z, K = 4.78, 3.1925, 32.78, 6.61  # of the solid section; K by Bredt's formula


def _ring(half: list[tuple[float, float]]) -> Array:
    side = np.array(half) - (0, CENTROID)
    return np.concatenate([side, side[::-1] * (-1, 1), side[:1]])


# The concrete's outline and, reversed, its cell. Being symmetric, they serve as page points too.
RINGS = (
    _ring([(2.8, 0), (2.8, 1.95), (5, 1.95), (5, DEPTH)]),
    _ring([(2.4, 0.15), (2.4, 1.95)])[::-1],
)
