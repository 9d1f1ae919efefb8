"""Plane regions, each given by its edges: an array (edge, start or end, y or z).

Outlines run anticlockwise in the (y, z) plane and holes clockwise.
"""

import numpy as np
from numpy.typing import NDArray

from bachmann.inputs.checks import Array


def ring_edges(corners: Array, *, hole: bool = False) -> Array:
    """The edges of a closed ring, turned the right way round."""
    edges = np.stack([corners, np.roll(corners, -1, axis=0)], axis=1)
    return edges[:, ::-1] if (area(edges) < 0) != hole else edges


def _doubled_triangles(edges: Array) -> Array:
    (y0, z0), (y1, z1) = (edges - edges[0, 0]).transpose(1, 2, 0)
    return y0 * z1 - y1 * z0


def area(edges: Array) -> float:
    return float(_doubled_triangles(edges).sum() / 2)


def centroid(edges: Array) -> Array:
    centres = (edges.sum(axis=1) + edges[0, 0]) / 3
    return np.average(centres, axis=0, weights=_doubled_triangles(edges))


def _crossings(edges: Array, levels: Array) -> tuple[Array, Array]:
    """For each level and edge: the y at which they meet, and +1 into the region, −1 out, or 0."""
    (y0, z0), (y1, z1) = edges.transpose(1, 2, 0)
    z = levels[:, None]
    steps = (z1 <= z).astype(float) - (z0 <= z)
    share = np.clip((z - z0) / np.where(z1 == z0, 1, z1 - z0), 0, 1)
    return y0 + share * (y1 - y0), steps


def contains(edges: Array, points: Array) -> NDArray[np.bool_]:
    """Which of the points (y, z) lie in the region or on its boundary."""
    reach = 1e-9
    nudges = reach * np.array(
        [(0, 1), (0, -1), (1, 0), (-1, 0), (1, 1), (1, -1), (-1, 1), (-1, -1)]
    )
    y, z = (points + nudges[:, None]).reshape(-1, 2).T
    at, steps = _crossings(edges, z)
    inside = (steps * (at < y[:, None])).sum(axis=1).reshape(len(nudges), -1).any(axis=0)
    # The nudges can all miss a sharp corner.
    return inside | (np.abs(points[:, None] - edges[:, 0]).max(axis=2) < reach).any(axis=1)


def covers_once(edges: Array) -> bool:
    """False if edges cross, parts overlap or a hole sticks out. Touching is allowed."""
    heights = np.unique(edges[:, 0, 1])
    thick = np.diff(heights) > 1e-9
    levels = heights[:-1][thick] + np.outer([1e-4, 0.5, 1 - 1e-4], np.diff(heights)[thick])
    at, steps = _crossings(edges, levels.ravel())
    order = at.argsort(axis=1)
    layers = np.take_along_axis(steps, order, axis=1).cumsum(axis=1)[:, :-1]
    wide = np.diff(np.take_along_axis(at, order, axis=1), axis=1) > 1e-9
    return not (wide & ((layers < 0) | (layers > 1))).any()
