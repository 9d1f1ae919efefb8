"""A tendon, and the section forces that it causes in a determinate girder (lecture 1.1.2)."""

from dataclasses import KW_ONLY, dataclass

import numpy as np

from bachmann.inputs.checks import Array, InputError, between, flag, not_negative, positive, store
from bachmann.inputs.keywords import names_its_keywords
from bachmann.mechanics.girder.axis import Axis
from bachmann.mechanics.girder.friction import after_losses, angle_turned, tangent
from bachmann.mechanics.girder.functions import Function, number_or_function
from bachmann.mechanics.girder.limits import (
    MAX_ANCHOR_SET,
    MAX_OFFSET,
    USUAL_ANCHOR_SET,
    USUAL_PRESTRESS,
    magnitude,
    metres,
)
from bachmann.mechanics.girder.loads import checked_stretch
from bachmann.mechanics.girder.outline import Outline, check_inside
from bachmann.mechanics.girder.piecewise import Piecewise, nodes_of, with_edges
from bachmann.mechanics.girder.profiles import check_unbroken, curve_of

# An ordinate beyond both this, in m, and the girder's length is in other units.
_WIDEST_BOX = 20.0
# The rows of a tendon's primary forces.
PRIMARY = ("Q", "T", "M", "N", "M_z", "Q_y")


@names_its_keywords
@dataclass(frozen=True)
class Tendon:
    """A tendon jacked to `force` kN, e_z m above the centroid and e_y m to its left.

    e_z and e_y are numbers, functions of the girder's s, or profiles. The anchors are at s =
    `start` and `end` in m, or at the girder's ends. The section forces are those of Bachmann
    1.1.2, and on a curve of his theorem 3. `small_angle` takes V_x = V, as the lecture does.

    Like the lecture, the default measures slopes and lengths along the girder's axis. With
    `true_curve` they are the tendon's own, so on a curve its slopes gain the factor R/(R - e_y).

    Friction leaves V = force · exp(-friction · (angle turned in space + wobble · distance)), with
    wobble in rad/m, counted from the end or ends that `stressed_from` names: "start", "end" or
    "both". There the wedges slip by `anchor_set` m, which needs `axial_stiffness`, E_p A_p in kN.
    These are (7.6) of Vorspannung, and (7.7) without its linearisation.
    """

    force: float
    e_z: float | Function
    e_y: float | Function = 0.0
    _: KW_ONLY
    start: float | None = None
    end: float | None = None
    small_angle: bool = False
    friction: float = 0.0
    wobble: float = 0.0
    stressed_from: str = "start"
    anchor_set: float = 0.0
    axial_stiffness: float | None = None
    true_curve: bool = False

    def __post_init__(self) -> None:
        slip = not_negative(self.anchor_set, "The anchor set")
        store(
            self,
            force=magnitude(not_negative(self.force, "The tendon's force"), "The tendon's force"),
            e_z=number_or_function(self.e_z, "The tendon's e_z"),
            e_y=number_or_function(self.e_y, "The tendon's e_y"),
            friction=not_negative(self.friction, "The friction coefficient"),
            wobble=not_negative(self.wobble, "The wobble"),
            anchor_set=metres(slip, "The anchor set", MAX_ANCHOR_SET),
            **checked_stretch(self.start, self.end, "The tendon"),
        )
        USUAL_PRESTRESS.check(self.force, "The tendon's force")
        USUAL_ANCHOR_SET.check(self.anchor_set, "The anchor set")
        flag(self.small_angle, "small_angle")
        flag(self.true_curve, "true_curve")
        between(self.friction, "The friction coefficient", 0, 1, "0.2 is usual, 1 most")
        between(self.wobble, "The wobble", 0, 0.1, "give it in rad/m, such as 0.005")
        if self.stressed_from not in ("start", "end", "both"):
            raise InputError(
                f'stressed_from is {self.stressed_from!r:.60}: give "start", "end" or "both"'
            )
        if self.axial_stiffness is not None:
            store(self, axial_stiffness=positive(self.axial_stiffness, "The axial stiffness"))
        elif self.anchor_set:
            raise InputError("An anchor set needs the tendon's axial_stiffness, E_p A_p in kN")


def path_of(tendon: Tendon, axis: Axis, outline: Outline | None) -> Piecewise:
    """Ordinate, slope and curvature (first index) of e_y and e_z (second index)."""
    edges = axis.stretch(tendon.start, tendon.end, "The tendon")
    curves, limit = [], min(max(axis.length, _WIDEST_BOX), MAX_OFFSET)
    for profile, name in ((tendon.e_y, "The tendon's e_y"), (tendon.e_z, "The tendon's e_z")):
        curve = curve_of(profile, edges, name)
        if np.abs(curve.series[0]).sum(axis=1).max() > limit:
            ordinates = curve[0].on(nodes_of(curve.edges))
            metres(ordinates.flat[np.abs(ordinates).argmax()], name, limit)
        check_unbroken(curve, name)
        curves.append(curve)
    edges = with_edges(edges, *(curve.edges for curve in curves))
    path = Piecewise(edges, np.stack([curve.recut(edges).series for curve in curves], axis=1))
    if np.abs(path.series[0, 0]).sum(axis=1).max() * axis.tightest >= 1:
        nodes = nodes_of(edges)
        axis.check_offset(path[0][0].on(nodes), nodes, "The tendon")
    if outline is not None:
        check_inside(outline, path[0])
    return path


def force_of(tendon: Tendon, path: Piecewise, axis: Axis) -> Piecewise:
    """V(s) between the anchors."""
    if tendon.friction:
        angle = angle_turned(path, axis, tendon.wobble, tendon.true_curve)
        exponent = Piecewise(angle.edges, tendon.friction * angle.series)
    elif tendon.anchor_set:
        exponent = Piecewise.constant(0.0, path.edges[0], path.edges[-1])
    else:
        return Piecewise.constant(tendon.force, path.edges[0], path.edges[-1])
    lost_area = tendon.anchor_set * (tendon.axial_stiffness or 0.0)

    def own_length(nodes: Array) -> Array:
        return np.linalg.norm(tangent(path.on(nodes), axis.curvature(nodes)), axis=0)

    if not tendon.true_curve:
        return after_losses(tendon.force, exponent, tendon.stressed_from, lost_area)
    exponent = exponent.recut(with_edges(exponent.edges, path.edges))
    return after_losses(tendon.force, exponent, tendon.stressed_from, lost_area, own_length)


def primary_forces(
    tendon: Tendon, axis: Axis, shear_centre: tuple[float, float], outline: Outline | None
) -> Piecewise:
    """The rows PRIMARY between the anchors: the concrete takes the tendon's force, reversed."""
    path = path_of(tendon, axis, outline)
    force = force_of(tendon, path, axis)
    place_and_slope = Piecewise(path.edges, path.series[:2])
    y_O, z_O = shear_centre

    def forces(nodes: Array) -> Array:
        (e_y, e_z), (slope_y, slope_z) = place_and_slope.on(nodes)
        if tendon.true_curve:
            along = 1 - e_y * axis.curvature(nodes)
            slope_y, slope_z = slope_y / along, slope_z / along
        V_x = force.on(nodes)
        if not tendon.small_angle:
            V_x = V_x / np.sqrt(1 + slope_y**2 + slope_z**2)
        lever = (e_z - z_O) * slope_y - (e_y - y_O) * slope_z
        return V_x * np.array((slope_z, lever, e_z, np.full_like(e_z, -1.0), e_y, slope_y))

    return Piecewise.resolving(forces, with_edges(path.edges, force.edges))
