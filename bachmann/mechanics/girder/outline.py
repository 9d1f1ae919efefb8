"""The section's outline, against which tendons are checked."""

from functools import reduce
from typing import Any

import numpy as np

from bachmann.inputs.checks import InputError, numbers
from bachmann.mechanics.girder.limits import listed, metres
from bachmann.mechanics.girder.piecewise import Piecewise, basis

Outline = tuple[tuple[tuple[float, float], ...], ...]

MAX_CORNERS = 1000
_ON_THE_EDGE = 1e-6
_GRID = np.linspace(-1, 1, 65)
_EXAMPLE = "[(-3, -1), (3, -1), (3, 0.6), (-3, 0.6)]"


def checked_outline(outline: Any) -> Outline:
    """Corners (y, z) of one polygon, or several polygons: the outer one and its voids."""
    given = listed(outline, "The outline", _EXAMPLE)
    one_polygon = not given or numbers(given[0], "The outline").ndim < 2
    polygons = [numbers(polygon, "The outline") for polygon in ([given] if one_polygon else given)]
    for polygon in polygons:
        if polygon.ndim != 2 or polygon.shape[1] != 2 or len(polygon) < 3:
            raise InputError(f"The outline takes three or more corners (y, z), such as {_EXAMPLE}")
        metres(np.abs(polygon).max(), "The outline's largest coordinate")
    if sum(map(len, polygons)) > MAX_CORNERS:
        raise InputError(f"The outline has too many corners: the limit is {MAX_CORNERS}")
    return tuple(tuple((y, z) for y, z in polygon.tolist()) for polygon in polygons)


def check_inside(outline: Outline, place: Piecewise) -> None:
    """Refuse a tendon whose rows (e_y, e_z) leave the concrete."""
    import shapely

    y, z = place.series @ basis(_GRID).T
    rings = shapely.make_valid([shapely.Polygon(ring) for ring in outline])
    concrete = reduce(shapely.symmetric_difference, rings)
    outside, distance = ~shapely.intersects_xy(concrete, y, z), np.zeros(y.shape)
    distance[outside] = shapely.distance(concrete, shapely.points(y[outside], z[outside]))
    if not distance.max() <= _ON_THE_EDGE:
        cell, point = np.unravel_index(distance.argmax(), distance.shape)
        s = np.interp(_GRID[point], (-1, 1), place.edges[cell : cell + 2])
        raise InputError(
            f"The tendon lies {distance.max():.3g} m outside its section at s = {s:.4g} m, where "
            f"e_y = {y[cell, point]:.3f} and e_z = {z[cell, point]:.3f} m: "
            "give both in metres from the centroid, with z upward"
        )
