"""The force along a tendon after friction and anchor set."""

from collections.abc import Callable

import numpy as np

from bachmann.mechanics.checks import Array, InputError
from bachmann.mechanics.girder.axis import Axis
from bachmann.mechanics.girder.functions import approximate
from bachmann.mechanics.girder.piecewise import Piecewise, reach, with_edges

MAX_EXPONENT = 30.0


def angle_turned(path: Piecewise, axis: Axis, wobble: float) -> Piecewise:
    """The angle in space through which the tendon has turned since its start, wobble included."""
    derivatives = Piecewise(path.edges, path.series[1:])

    def turning(s: Array) -> Array:
        # The tangent is (1, y, z) in axes that themselves turn with the girder's curvature.
        (y, z), (bend_y, bend_z) = derivatives.on(np.atleast_2d(s)).reshape(2, 2, *s.shape)
        curvature = axis.curvature(s)
        rate_s, rate_y = -curvature * y, curvature + bend_y
        normal = (y * bend_z - z * rate_y, z * rate_s - bend_z, rate_y - y * rate_s)
        return np.sqrt(sum(part**2 for part in normal)) / (1 + y**2 + z**2) + wobble

    rate = approximate(turning, path.edges, "The tendon's curvature", accuracy=1e-10)
    joints = rate.edges[1:-1]
    (y0, z0), (y1, z1) = path[1](joints, left=True), path[1](joints)
    sine = np.sqrt((y1 - y0) ** 2 + (z1 - z0) ** 2 + (y0 * z1 - z0 * y1) ** 2)
    return rate.integral(steps=np.arctan2(sine, 1 + y0 * y1 + z0 * z1))


def after_losses(
    jack_force: float, exponent: Piecewise, stressed_from: str, lost_area: float
) -> Piecewise:
    """V(s), where friction takes exp(-exponent) from the start to s.

    As the wedges slip, friction reverses near the anchor, until the area between the force
    before and after is `lost_area`: the anchor set times the axial stiffness.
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
        return jack_force * np.maximum(at_start * np.exp(-g), at_end * np.exp(g - total))

    if not lost_area:
        return Piecewise.resolving(lambda nodes: jacked(exponent.on(nodes)), edges)

    def shapes(nodes: Array) -> Array:
        g = exponent.on(nodes)
        return np.array((jacked(g), np.exp(g), np.exp(-g)))

    curves = Piecewise.resolving(shapes, edges)
    areas = curves.integral()
    whole = areas.at_cell_ends()[:, -1]
    if whole[0] <= (at_start + at_end) * lost_area:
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
