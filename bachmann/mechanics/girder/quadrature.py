"""Statics and kinematics along the elements, as four integrals in a row.

In the fixed axes of an element's start, with horizontal vectors written as along + i·left and
the tangent t = exp(i s/R):

    Q' = -p                                moment = T - iM, in the section's own axes
    (t · moment)' = t · (m - iQ)           rotation = twist + i·slope
    (t · rotation)' = t · (T/GK - iM/EI)
    w' = slope

Nothing divides by the curvature, so a straight span is no special case.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np

from bachmann.inputs.checks import Array
from bachmann.mechanics.girder.nodes import Nodes
from bachmann.mechanics.girder.piecewise import NODES, TERMS, TO_INTEGRAL, Piecewise, nodes_of

Flexibility = float | Piecewise

_WITH_EDGES = np.concatenate(([0.0], NODES + 1, [2.0]))
_IDENTITY = np.eye(6)[..., None]


@dataclass(frozen=True)
class Actions:
    """What acts on a mesh: values at its nodes, and jumps of (Q, T, M) at its edges."""

    load: Array | float = 0.0
    torque: Array | float = 0.0
    jumps: Array | None = None
    primary: Array | None = None  # the tendons' T and M
    curvature: Array | None = None  # imposed, sagging positive
    dislocations: Array | None = None  # jumps of (w, twist, slope) at each cell's start


class Mesh:
    """Cells along the girder, in each of which everything is smooth."""

    def __init__(
        self, edges: Array, nodes: Nodes, flexibilities: tuple[Flexibility, ...], y_O: float
    ) -> None:
        self.edges, self.y_O = edges, y_O
        self.s = nodes_of(edges)
        self.bending, self.torsion = (
            f.on(self.s) if isinstance(f, Piecewise) else f for f in flexibilities
        )
        node_edges = edges.searchsorted(nodes.s)
        self._first, self._last = node_edges[:-1], node_edges[1:] - 1
        self.element = nodes.s[1:-1].searchsorted(edges[:-1], "right")
        self._half_widths = (edges[1:] - edges[:-1])[:, None] / 2
        along = (edges[:-1] - nodes.s[self.element])[:, None] + self._half_widths * _WITH_EDGES
        tangents = np.exp(along * (1j * nodes.curvatures[self.element, None]))
        self._tangent_at_edge, self._tangent = tangents[:, 0], tangents[:, 1:-1]
        self._back, self._back_at_end = self._tangent.conj(), tangents[self._last, -1].conj()
        self._zero = np.zeros(self.s.shape)
        unit_states = _IDENTITY.repeat(len(self._first), axis=2)
        # By (quantity, unit state at the element's start, element or cell, ...).
        self.transfer, values = self.march(unit_states, Actions())
        self.unit_fields = np.array(values)

    def march(self, start: Array, actions: Actions) -> tuple[Array, tuple[Array, ...]]:
        """From (Q, T, M, w, twist, slope) at each element's start to those at its end.

        These T are about the axis. Also gives (Q, T, M, w, twist, dw/ds) at the cells' nodes,
        with T about the shear centre. `start` has the shape (6, ..., elements).
        """
        force_jumps = moment_jumps = steps = kinks = None
        if actions.jumps is not None:
            force_jumps, torques, couples = actions.jumps[:, :-1]
            moment_jumps = (torques - 1j * couples) * self._tangent_at_edge
        if actions.dislocations is not None:
            steps, twists, slopes = actions.dislocations
            kinks = (twists + 1j * slopes) * self._tangent_at_edge
        Q, Q_end = self._integrate(self._zero - actions.load, start[0], force_jumps)
        moment, moment_end = self._integrate(
            self._tangent * (actions.torque - 1j * Q), start[1] - 1j * start[2], moment_jumps
        )
        moment = moment * self._back
        T, M = moment.real + self.y_O * Q if self.y_O else moment.real, -moment.imag
        twisting, bending = T * self.torsion, M * self.bending
        if actions.primary is not None:
            twisting += actions.primary[0] * self.torsion
            bending += actions.primary[1] * self.bending
        if actions.curvature is not None:
            bending += actions.curvature
        rotation, rotation_end = self._integrate(
            self._tangent * (twisting - 1j * bending),
            start[4] + 1j * start[5],
            kinks,
        )
        rotation = rotation * self._back
        # Sections twist about the shear centre, which moves the axis up or down.
        slope = rotation.imag + self.y_O * twisting if self.y_O else rotation.imag
        w, w_end = self._integrate(slope, start[3], steps)
        moment_end, rotation_end = moment_end * self._back_at_end, rotation_end * self._back_at_end
        end = (
            Q_end,
            moment_end.real,
            -moment_end.imag,
            w_end,
            rotation_end.real,
            rotation_end.imag,
        )
        return np.array(end), (Q, T, M, w, rotation.real, slope)

    def _integrate(self, rate: Any, start: Any, jumps: Any = None) -> tuple[Any, Any]:
        """The running integral at the nodes and at each element's end; it restarts at `start`."""
        within = (rate.reshape(-1, TERMS) @ TO_INTEGRAL).reshape(*rate.shape[:-1], -1)
        within *= self._half_widths
        gain = within[..., TERMS]
        if len(self.element) == len(self._first):
            offset = start if jumps is None else start + jumps
            return within[..., :TERMS] + offset[..., None], offset + gain
        rise = gain if jumps is None else gain + jumps
        running = rise.cumsum(axis=-1)
        before = (running - rise)[..., self._first]
        at_ends = running - before[..., self.element] + start[..., self.element]
        return within[..., :TERMS] + (at_ends - gain)[..., None], at_ends[..., self._last]
