"""Find out from rigid-body motion alone whether a girder can move, and how."""

from typing import Any

import numpy as np

from bachmann.inputs.checks import Array, InputError
from bachmann.mechanics.girder.axis import Axis, chord
from bachmann.mechanics.girder.nodes import Nodes
from bachmann.mechanics.girder.supports import SINK, TWIST

# A support that resists a motion by less than this share of its size does not hold it.
_LOOSE = 1e-5


class MechanismError(InputError):
    """The girder can move without straining.

    `stations`, `w` and `twist` are arrays that show one such motion, scaled so that the largest
    w is 1 m, or the largest twist 1 rad if the axis stays in place.
    """

    def __init__(self, message: str, stations: Array, w: Array, twist: Array) -> None:
        super().__init__(message)
        self.stations, self.w, self.twist = stations, w, twist

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (str(self), self.stations, self.w, self.twist)


def check_stable(axis: Axis, nodes: Nodes) -> None:
    """Walk along the girder with the motions that the supports passed so far still allow."""
    if _plainly_stable(nodes, axis):
        return
    unit = axis.typical_span
    motions = np.eye(3)  # orthonormal columns of (w / unit, twist, slope)
    for node, (held, hinged) in enumerate(zip(nodes.held, nodes.hinged, strict=True)):
        if node and motions.size:
            motions = _carried(nodes, node - 1, unit) @ motions
            motions = _orthonormal(motions)
        for restraint in held:
            if motions.size:
                direction = np.array((restraint[0] * unit, restraint[1], restraint[2]))
                motions = _restrained(motions, direction / np.sqrt(direction @ direction))
        if hinged:
            fold = np.array((0.0, 0.0, 1.0)) - motions @ motions[2]
            if (size := np.sqrt(fold @ fold)) < _LOOSE:
                raise _error(axis, nodes, node)
            motions = np.column_stack((motions, fold / size))
    if motions.size:
        raise _error(axis, nodes, len(nodes.s) - 1)


def _plainly_stable(nodes: Nodes, axis: Axis) -> bool:
    """The usual case: no hinges, and a first span on a fork and at least a central bearing."""
    if nodes.hinged.any() or nodes.held[0] != (SINK, TWIST) or SINK not in nodes.held[1]:
        return False
    length = float(axis.lengths[0])
    return length > axis.typical_span / 100 and abs(length * float(axis.curvatures[0])) < 3


def _carried(nodes: Nodes, element: int, unit: float) -> Array:
    """A rigid element's motion at its end from that at its start."""
    length, curvature = nodes.s[element + 1] - nodes.s[element], nodes.curvatures[element]
    cos, sin = np.cos(length * curvature), np.sin(length * curvature)
    end = chord(length, curvature) / unit
    return np.array(((1.0, -end.imag, end.real), (0.0, cos, sin), (0.0, -sin, cos)))


def _orthonormal(motions: Array) -> Array:
    if motions.shape[1] == 1:
        return motions / np.sqrt((motions**2).sum())
    return np.linalg.qr(motions)[0]


def _restrained(motions: Array, direction: Array) -> Array:
    """The motions that have no part in `direction`, found by a Householder reflection."""
    part = direction @ motions
    size = np.sqrt(part @ part)
    if size < _LOOSE:
        return motions
    part[0] += size if part[0] > 0 else -size
    return motions[:, 1:] - (motions @ part)[:, None] * (part[1:] * (2 / (part @ part)))


def _error(axis: Axis, nodes: Nodes, last: int) -> MechanismError:
    """Describe a motion of the girder up to the node `last`, beyond which it stays at rest."""
    unit = axis.typical_span
    hinges = nodes.s[: last + 1][nodes.hinged[: last + 1]]

    def shapes(s: Array) -> Array:
        """(w / unit, twist, slope) at s: three motions of the whole, and a fold at each hinge."""
        pivots = np.concatenate(([0.0, 0.0], hinges))
        axes = np.exp(1j * axis.heading(pivots)) * np.append(1, np.full(len(hinges) + 1, 1j))
        moves = s[:, None] >= pivots
        arms = (axis.position(s)[:, None] - axis.position(pivots)) / unit
        turn = axes * np.exp(-1j * axis.heading(s))[:, None]
        rotations = np.array(((axes * arms.conj()).imag, turn.real, turn.imag)) * moves
        sinking = np.zeros((3, len(s), 1))
        sinking[0] = 1.0
        return np.concatenate((sinking, rotations), axis=2)

    at_nodes = shapes(nodes.s[: last + 1])
    rows = [np.zeros(at_nodes.shape[2])]
    for node, held in enumerate(nodes.held[: last + 1]):
        rows += [
            np.array((w, twist / unit, slope / unit)) @ at_nodes[:, node]
            for w, twist, slope in held
        ]
    if last < len(nodes.s) - 1:
        rows += list(at_nodes[:, last])
    motion = np.linalg.svd(np.array(rows))[2][-1]

    s = np.union1d(np.linspace(0, axis.length, 201), nodes.s)
    w, twist, _ = shapes(s) @ motion * (s <= nodes.s[last])
    twists_only = np.abs(w).max() < 10 * _LOOSE * np.abs(twist).max()
    leading = twist if twists_only else w * unit
    # The first of equal peaks, so that the shape has the same sign on every machine.
    peak = leading[(np.abs(leading) > (1 - 1e-9) * np.abs(leading).max()).argmax()]
    moving = np.flatnonzero(np.abs(w) + np.abs(twist) > 1e-7 * np.abs(motion).max())
    start, end = s[max(moving[0] - 1, 0)], s[min(moving[-1] + 1, len(s) - 1)]
    folds = hinges[np.abs(motion[3:]) > 1e-7]
    message = _in_words(nodes, twists_only, folds, start, end)
    return MechanismError(message, s, w * unit / peak, twist / peak)


def _in_words(nodes: Nodes, twists_only: bool, folds: Array, start: float, end: float) -> str:
    supported = sum(map(bool, nodes.held))
    if not supported:
        return "The girder is free to fall: no support holds it. Give it a Clamp or two Forks"
    if twists_only:
        return (
            "The girder is free to twist: no support holds torsion. "
            "Make at least one support a Fork, a Skew or a Clamp"
        )
    if folds.size:
        places = ", ".join(f"{s:g}" for s in folds[:6]) + (", …" if len(folds) > 6 else "")
        return (
            f"The girder is a mechanism: the part from s = {start:g} to {end:g} m is free to "
            f"fold at the hinge{'s' if len(folds) > 1 else ''} at s = {places} m. "
            "Remove or move a hinge, or add a support there"
        )
    if supported == 1:
        return (
            "The girder is a mechanism: it is free to tip over its only support. "
            "Make that a Clamp, or add a support"
        )
    return (
        "The girder is a mechanism: it is free to tip about the line through its bearings. "
        "Add a support off that line, or one that holds this rotation"
    )
