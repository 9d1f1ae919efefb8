"""Solve a girder for loads, or for tendons."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from bachmann.inputs.checks import Array, InputError, index, positive
from bachmann.mechanics.girder import loads as kinds
from bachmann.mechanics.girder.axis import Axis
from bachmann.mechanics.girder.equations import Equations
from bachmann.mechanics.girder.functions import Function, approximate, as_piecewise, sampler
from bachmann.mechanics.girder.limits import (
    MAX_MAGNITUDE,
    USUAL_CURVATURE,
    USUAL_LINE_LOAD,
    magnitude,
    offset,
)
from bachmann.mechanics.girder.nodes import Nodes
from bachmann.mechanics.girder.piecewise import Piecewise, nodes_of, reach, with_edges
from bachmann.mechanics.girder.quadrature import Actions, Flexibility, Mesh
from bachmann.mechanics.girder.supports import Motion

# The rows of a solution's fields.
FIELDS = ("Q", "T", "M", "w", "twist", "rotation")
# Up to this angle, in rad, one cell holds an arc's sines and cosines to round-off.
_CELL_ANGLE = 1.2


@dataclass(frozen=True, eq=False)
class Solution:
    """One load case. For tendons, `fields` holds the secondary forces and the whole deformation.

    `starts` is the state at each element's start, and `loaded_ends` that at its end under its
    loads alone. `moment_scale` and `rotation_scale` tell round-off from zero.
    """

    fields: Piecewise
    starts: Array
    loaded_ends: Array
    primary: Piecewise | None
    moment_scale: float
    rotation_scale: float


class Solver:
    """A girder's elements and their factorised equations."""

    def __init__(
        self, axis: Axis, nodes: Nodes, EI: float | Function, GK: float | Function, y_O: float
    ) -> None:
        self.axis, self.nodes, self._y_O = axis, nodes, y_O
        self._flexibilities = (_flexibility(EI, axis, "EI"), _flexibility(GK, axis, "GK"))
        cuts = [f.edges for f in self._flexibilities if isinstance(f, Piecewise)]
        for span, angle in enumerate((axis.lengths * axis.curvatures).tolist()):
            if more := int(abs(angle) / _CELL_ANGLE):
                cuts.append(np.linspace(axis.joints[span], axis.joints[span + 1], more + 2))
        self._mesh = Mesh(with_edges(nodes.s, *cuts), nodes, self._flexibilities, y_O)

        length = axis.typical_span
        bending = self._mesh.bending
        rotation = length * (bending if isinstance(bending, float) else float(bending.mean()))
        self.span_stiffness = 48 / (rotation * length**2)  # of a simple span at its middle, kN/m
        units = np.array([1 / length, 1.0, 1.0, rotation * length, rotation, rotation])
        self.equations = Equations(nodes, self._mesh.transfer.transpose(2, 0, 1), units)

    def for_loads(self, loads: Sequence[kinds.Load]) -> Solution:
        spread, imposed, p, m = [], [], 0.0, 0.0
        for load in loads:
            self._check_eccentricity(load)
            if isinstance(load, kinds.UniformLoad) and load.start is None and load.end is None:
                p, m = p + load.p, m + load.p * load.eccentricity
            elif isinstance(load, kinds.SpreadLoad):
                spread.append(self._spread(load))
            elif isinstance(load, kinds.ImposedCurvature):
                imposed.append(self._imposed(load))
        local = [load for load in loads if isinstance(load, kinds.LocalLoad)]
        places = np.array([self.axis.place(load.at, "The load at s") for load in local])
        cuts = [part.edges for part in spread + imposed] + ([places] if local else [])
        mesh = self.mesh_with(*cuts)
        intensities = sum((part.on(mesh.s) for part in spread), np.array([[[p]], [[m]]]))
        settlements = np.zeros((len(self.nodes.s), 3))
        for settlement in loads:
            if isinstance(settlement, kinds.Settlement):
                settlements[self._settling_node(settlement.support), 0] += settlement.w
        jumps = self._jumps(local, places, mesh.edges) if local else None
        curvature = np.sum([part.on(mesh.s) for part in imposed], axis=0) if imposed else None
        actions = Actions(intensities[0], intensities[1], jumps, curvature=curvature)
        return self._solve(mesh, actions, settlements=settlements)

    def for_tendons(self, primaries: Sequence[Piecewise]) -> Solution:
        """The primary forces curve and twist the girder; the supports answer with secondary."""
        mesh = self.mesh_with(*(primary.edges for primary in primaries))
        forces = sum((primary.on(mesh.s) for primary in primaries), np.zeros((6, 1, 1)))
        hinge_moments = np.zeros(len(self.nodes.s))
        if self.nodes.hinged.any():
            near = reach(mesh.edges)
            for primary in primaries:
                s, M = self.nodes.s, primary[2]
                crossed = self.nodes.hinged & (s > M.edges[0] + near) & (s < M.edges[-1] - near)
                hinge_moments -= crossed * (M(s) + M(s, left=True)) / 2
        actions = Actions(primary=forces[1:3])
        primary = Piecewise.through(mesh.edges, forces)
        return self._solve(mesh, actions, hinge_moments=hinge_moments, primary=primary)

    def for_dislocation(self, s: float, motion: Motion) -> Solution:
        """Cut the girder at s, short of its end, and make (w, twist, slope) jump by `motion`."""
        mesh = self.mesh_with(np.array([s]))
        dislocations = np.zeros((3, len(mesh.s)))
        dislocations[:, np.abs(mesh.edges[:-1] - s).argmin()] = motion
        return self._solve(mesh, Actions(dislocations=dislocations))

    def for_moved_support(self, support: int, motion: Motion) -> Solution:
        """Move the ground under a support by (w, twist, slope)."""
        node = self.nodes.of_supports[support]
        settlements = np.zeros((len(self.nodes.s), 3))
        for row, held in enumerate(self.nodes.held[node]):
            settlements[node, row] = np.dot(held, motion)
        return self._solve(self._mesh, Actions(), settlements=settlements)

    def reactions(self, solution: Solution) -> Array:
        """Rows of (force, torque, moment): the steps in Q, T and M that no load explains."""
        starts = solution.starts[:3]
        steps = np.zeros((3, len(self.nodes.s)))
        steps[:, :-1] = starts
        steps[:, 1:] -= solution.loaded_ends[:3] + (self._mesh.transfer[:3, :3] * starts).sum(
            axis=1
        )
        return steps[:, self.nodes.of_supports].T * (1.0, -1.0, -1.0)

    def _solve(
        self,
        mesh: Mesh,
        actions: Actions,
        *,
        settlements: Array | None = None,
        hinge_moments: Array | float = 0.0,
        primary: Piecewise | None = None,
    ) -> Solution:
        if settlements is None:
            settlements = np.zeros((len(self.nodes.s), 3))
        loaded_ends, values = mesh.march(np.zeros((6, len(settlements) - 1)), actions)
        if actions.jumps is not None:
            loaded_ends[:3, -1] += actions.jumps[:, -1]
        starts = self.equations.solve(loaded_ends.T, settlements, hinge_moments).T
        fields = np.einsum("qucn,uc->qcn", mesh.unit_fields, starts[:, mesh.element]) + values
        Q, T, M, w, twist = np.abs(fields[:5]).max(axis=(1, 2)).tolist()
        length = self.axis.typical_span
        moment = max(Q * length, T, M)
        if primary is not None:
            moment = max(moment, float(np.abs(primary.series[1:3]).max()))
        if actions.jumps is not None:
            moment = max(moment, float(np.abs(actions.jumps.T * (length, 1, 1)).max()))
        if actions.curvature is not None:
            moment = max(moment, float(np.abs(actions.curvature).max() / np.max(mesh.bending)))
        if settlements.any():
            softest = max(np.max(mesh.bending), np.max(mesh.torsion))
            moment = max(moment, float(np.abs(settlements).max() / (length**2 * softest)))
        series = Piecewise.through(mesh.edges, fields)
        return Solution(series, starts, loaded_ends, primary, moment, max(w / length, twist))

    def mesh_with(self, *cuts: Array) -> Mesh:
        edges = with_edges(self._mesh.edges, *cuts)
        if edges is self._mesh.edges:
            return self._mesh
        return Mesh(edges, self.nodes, self._flexibilities, self._y_O)

    def _check_eccentricity(self, load: kinds.Load) -> None:
        e = getattr(load, "eccentricity", 0.0)
        if callable(e) or abs(e) * self.axis.tightest < 1:
            return
        if isinstance(load, kinds.PointLoad):
            self.axis.check_offset(e, np.array([load.at]), "The load")
        elif isinstance(load, kinds.SpreadLoad):
            edges = self.axis.stretch(load.start, load.end, "The load")
            self.axis.check_offset(e, edges[:-1], "The load")

    def _spread(self, load: kinds.SpreadLoad) -> Piecewise:
        """The rows p and m = p·e of a distributed load."""
        edges = self.axis.stretch(load.start, load.end, "The load")
        if isinstance(load, kinds.UniformLoad):
            p = Piecewise.constant(load.p, edges[0], edges[-1])
            return Piecewise(p.edges, np.array((p.series, p.series * load.eccentricity)))
        if isinstance(load, kinds.DistributedTorque):
            m = as_piecewise(load.m, edges, "The torque m")
            magnitude(np.abs(m.series).max(), "The torque m")
            return Piecewise(m.edges, np.array((0 * m.series, m.series)))
        p = as_piecewise(load.p, edges, "The load p")
        e = as_piecewise(load.eccentricity, edges, "The load's eccentricity")
        USUAL_LINE_LOAD.check(magnitude(np.abs(p.series).max(), "The load p"), "The load p")
        nodes = nodes_of(with_edges(edges, e.edges))
        offset(np.abs(e.on(nodes)).max(), "The load's eccentricity")
        self.axis.check_offset(e.on(nodes), nodes, "The load")
        return Piecewise.resolving(
            lambda s: p.on(s) * np.array((np.ones_like(s), e.on(s))), with_edges(p.edges, e.edges)
        )

    def _imposed(self, load: kinds.ImposedCurvature) -> Piecewise:
        name = "The imposed curvature"
        edges = self.axis.stretch(load.start, load.end, name)
        curvature = as_piecewise(load.curvature, edges, name)
        USUAL_CURVATURE.check(magnitude(np.abs(curvature.series).max(), name), name)
        return curvature

    def _jumps(self, loads: Sequence[kinds.LocalLoad], places: Array, edges: Array) -> Array:
        jumps = np.zeros((3, len(edges)))
        nearest = ((edges[:-1] + edges[1:]) / 2).searchsorted(places)
        for load, edge in zip(loads, nearest, strict=True):
            if isinstance(load, kinds.PointLoad):
                jumps[:2, edge] += (-load.P, load.P * load.eccentricity)
            elif isinstance(load, kinds.Torque):
                jumps[1, edge] += load.T
            elif load.M and edges[edge] in self.nodes.s[self.nodes.hinged]:
                raise InputError(
                    f"The couple at s = {load.at:g} m acts on a hinge, which cannot take it: "
                    "move it a little to the left or right, onto the part that it turns"
                )
            else:
                jumps[2, edge] += load.M
        return jumps

    def _settling_node(self, support: int) -> int:
        node = int(self.nodes.of_supports[index(support, len(self.nodes.of_supports), "support")])
        if not self.nodes.held[node]:
            raise InputError(f"Support {support} is Free, so it cannot settle")
        return node


def checked_stiffness(value: float, name: str) -> float:
    if not 1 / MAX_MAGNITUDE <= positive(value, name) <= MAX_MAGNITUDE:
        raise InputError(f"{name} is {value:g}: give it in kNm², between 1e-30 and 1e30")
    return value


def _flexibility(stiffness: float | Function, axis: Axis, name: str) -> Flexibility:
    if not callable(stiffness):
        return 1 / checked_stiffness(stiffness, name)
    sample = sampler(stiffness, name)

    def inverse(s: Array) -> Array:
        values = sample(s)
        for place in (values.argmin(), values.argmax()):
            checked_stiffness(values.flat[place], f"{name} at s = {s.flat[place]:.6g} m")
        return 1 / values

    return approximate(inverse, axis.joints, f"1/{name}")
