"""Chains of parabolas that meet without a kink: the studio's tendon shapes."""

from collections.abc import Iterable
from itertools import pairwise
from typing import Any

import numpy as np
from scipy import sparse
from scipy.interpolate import BSpline

from bachmann.inputs.checks import Array
from bachmann.mechanics.girder import Girder, Profile
from bachmann.mechanics.girder.piecewise import with_edges
from bachmann.mechanics.girder.profiles import cubics

# Knots as shares of a span. They crowd where a tendon turns over a support or under a load.
_EVEN = np.arange(1, 16) / 16
_CROWDED = np.array([1, 2, 4, 6]) / 128
_CLOSEST = 1 / 200


class Parabolas:
    """A quadratic B-spline. It never leaves the range of its control points, the unknowns.

    `values`, `slopes` and `curvatures` are the matrices that take control points to those.
    """

    def __init__(self, knots: Array) -> None:
        self.knots, self.count = knots, len(knots) + 1
        self.widths = np.diff(knots)
        reach = (np.append(self.widths, 0) + np.append(0, self.widths)) / 2
        self._knot_slopes = _differences(reach)
        self.curvatures = _differences(self.widths) @ self._knot_slopes

    def values(self, s: Array) -> Any:
        return BSpline.design_matrix(s, np.pad(self.knots, 2, "edge"), 2)

    def slopes(self, s: Array) -> Any:
        return BSpline.design_matrix(s, np.pad(self.knots, 1, "edge"), 1) @ self._knot_slopes

    def profile(self, points: Array) -> Profile:
        rise = (self._knot_slopes @ points)[:-1] * self.widths
        bow = self.curvatures @ points * self.widths**2 / 2
        return Profile(cubics(self.knots, np.column_stack((points[1:-1] - rise / 2, rise, bow))))


def _differences(lengths: Array) -> Any:
    shape = (len(lengths), len(lengths) + 1)
    return sparse.csr_array(sparse.diags(np.outer((-1, 1), 1 / lengths), [0, 1], shape=shape))


def knots_for(girder: Girder, corners: Array, vertices: Iterable[float]) -> Array:
    """Sixteen parabolas a span, more around each of the `corners`, and a knot on each vertex."""
    knots = []
    for start, end in pairwise(girder.support_positions):
        length, taken = end - start, [start, end]
        near = corners[(corners >= start) & (corners <= end)]
        around = near[:, None] + length * np.append(_CROWDED, -_CROWDED)
        for s in (*near, *vertices, *(start + length * _EVEN), *around.ravel()):
            if start < s < end and min(abs(s - other) for other in taken) > _CLOSEST * length:
                taken.append(s)
        knots += taken
    return np.unique(knots)


def stations_in(knots: Array, breaks: Array) -> tuple[Array, Array]:
    """Places to check, on both sides of each break, and the share of the length each stands for."""
    edges = with_edges(knots, breaks)
    starts, widths = edges[:-1], np.diff(edges)
    before_break = np.isin(edges[1:], edges[((edges[1:] + starts) / 2).searchsorted(breaks)])
    inset = np.minimum(1e-10 * edges[-1], widths / 4)
    s = np.concatenate((starts + inset, starts + widths / 2, (edges[1:] - inset)[before_break]))
    s.sort()
    borders = np.concatenate((edges[:1], (s[1:] + s[:-1]) / 2, edges[-1:]))
    return s, np.diff(borders) / (edges[-1] - edges[0])
