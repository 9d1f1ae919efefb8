"""The force along a tendon after friction and anchor set."""

from collections.abc import Callable

import numpy as np

from bachmann.inputs.checks import Array, InputError
from bachmann.mechanics.girder.axis import Axis
from bachmann.mechanics.girder.functions import approximate
from bachmann.mechanics.girder.piecewise import Piecewise, reach, with_edges

MAX_EXPONENT = 30.0


def tangent(path: Array, curvature: Array | float) -> Array:
    """The tendon's advance along (s, y, z) for each metre of an axis of this curvature."""
    (e_y, _), (slope_y, slope_z) = path[:2]
    return np.array((1 - curvature * e_y, slope_y, slope_z))


def angle_turned(path: Piecewise, axis: Axis, wobble: float, true_curve: bool) -> Piecewise:
    """The angle in space through which the tendon has turned since its start, wobble included."""

    def turning(s: Array) -> Array:
        values = path.on(np.atleast_2d(s)).reshape(3, 2, *s.shape)
        curvature, (bend_y, bend_z) = axis.curvature(s), values[2]
        shortening = curvature if true_curve else 0.0
        x, y, z = tangent(values, shortening)
        # The tangent's rate of change, in axes that themselves turn with the girder.
        rate_x, rate_y = -(curvature + shortening) * y, curvature * x + bend_y
        normal = (y * bend_z - z * rate_y, z * rate_x - x * bend_z, x * rate_y - y * rate_x)
        square = x**2 + y**2 + z**2
        unintended = wobble * np.sqrt(square) if true_curve else wobble
        return np.sqrt(sum(part**2 for part in normal)) / square + unintended

    rate = approximate(turning, path.edges, "The tendon's curvature", accuracy=1e-10)
    joints = rate.edges[1:-1]
    before, after = (
        tangent(path(joints, left), axis.curvature(joints, left) if true_curve else 0.0)
        for left in (True, False)
    )
    sine = np.linalg.norm(np.cross(before, after, axis=0), axis=0)
    return rate.integral(steps=np.arctan2(sine, (before * after).sum(axis=0)))


def after_losses(
    jack_force: float,
    exponent: Piecewise,
    stressed_from: str,
    lost_area: float,
    own_length: Callable[[Array], Array] = np.ones_like,
) -> Piecewise:
    """V(s), where friction takes exp(-exponent) from the start to s.

    As the wedges slip, friction reverses near the anchor, until the area between the force
    before and after is `lost_area`: the anchor set times the axial stiffness. That area counts
    `own_length` metres of tendon for each metre of s.
    """
    start, end = exponent.edges[0], exponent.edges[-1]
    total = float(exponent.at_cell_ends()[-1])
    if total > MAX_EXPONENT:
        raise InputError("Friction takes the tendon's whole force: use several shorter tendons")
    at_start, at_end = stressed_from != "end", stressed_from != "start"
    edges = exponent.edges
    if at_start and at_end:
        edges = with_edges(edges, [_crossing(lambda s: exponent.at(s) - total / 2, exponent)])

    def jacked(g: Array) -> Array:
        return jack_force * np.maximum(
            np.exp(-g) if at_start else 0.0, np.exp(g - total) if at_end else 0.0
        )

    if not lost_area:
        return Piecewise.resolving(lambda nodes: jacked(exponent.on(nodes)), edges)

    def shapes(nodes: Array) -> Array:
        g = exponent.on(nodes)
        return np.array((jacked(g), np.exp(g), np.exp(-g)))

    curves = Piecewise.resolving(shapes, edges)
    areas = Piecewise.resolving(lambda s: curves.on(s) * own_length(s), curves.edges).integral()
    whole = areas.at_cell_ends()[:, -1]
    if whole[0] <= (2 if stressed_from == "both" else 1) * lost_area:
        raise InputError(
            "The anchor set leaves the tendon slack: give it in m, and axial_stiffness in kN"
        )

    # Slip from the start to s leaves rising · exp(g); slip from the end leaves falling · exp(-g).
    def rising(s: float) -> float:
        before, shape, _ = areas(np.asarray(s))
        return float((before - lost_area) / max(shape, reach(edges)))

    def falling(s: float) -> float:
        before, _, shape = whole - areas(np.asarray(s))
        return float((before - lost_area) / max(shape, reach(edges)))

    def from_start(s: float) -> float:
        (before, shape, _), (force, growth, _) = areas(np.asarray(s)), curves(np.asarray(s))
        return float(before - force / growth * shape - lost_area)

    def from_end(s: float) -> float:
        (before, _, shape), (force, _, decay) = whole - areas(np.asarray(s)), curves(np.asarray(s))
        return float(lost_area - before + force / decay * shape)

    first = _crossing(from_start, exponent) if at_start else start
    last = _crossing(from_end, exponent) if at_end else end
    if at_start and at_end and first >= last:
        # The two slips meet, at the place where both leave the same force.
        first = last = _crossing(
            lambda s: rising(s) * curves[1].at(s) - falling(s) * curves[2].at(s), exponent
        )
    near_start, near_end = rising(first), falling(last)

    def locked(nodes: Array) -> Array:
        force, growth, decay = curves.on(nodes)
        force = np.where(nodes < first, near_start * growth, force)
        return np.where(nodes > last, near_end * decay, force)

    return Piecewise.resolving(locked, with_edges(curves.edges, [first, last]))


def _crossing(function: Callable[[float], float], tendon: Piecewise) -> float:
    """Where a rising function passes zero along the tendon, or the end nearest to that."""
    from scipy.optimize import brentq

    start, end = float(tendon.edges[0]), float(tendon.edges[-1])
    if function(start) >= 0:
        return start
    if function(end) <= 0:
        return end
    return float(brentq(function, start, end, xtol=reach(tendon.edges) / 4, maxiter=500))
