"""The solver's own equations as rows of a linear program, which keeps it sparse."""

from typing import Any

import numpy as np
from scipy import sparse

from bachmann.mechanics.checks import Array
from bachmann.mechanics.girder import Girder
from bachmann.mechanics.girder.axis import chord
from bachmann.mechanics.girder.piecewise import TERMS, TO_INTEGRAL, Piecewise
from bachmann.mechanics.girder.solver import FIELDS


class Restraint:
    """Section forces that come from reactions alone. The unknowns are six for each element."""

    def __init__(self, girder: Girder, knots: Array) -> None:
        solver = girder._solver
        self._nodes, self._mesh = solver.nodes, solver.mesh_with(knots)
        self.equations, self._from_ends = solver.equations.as_matrices()
        self.count = self.equations.shape[1]
        self.points = self._mesh.s.ravel()
        forces = self._mesh.unit_fields[:3, :3] * solver.equations.units[:3, None, None]
        self._unit_forces = Piecewise.through(self._mesh.edges, forces)

    @property
    def equilibrium(self) -> Any:
        """Those of the equations that hold no deformation."""
        deforms = abs(self.equations) @ (np.arange(self.count) % 6 >= 3)
        return self.equations[np.flatnonzero(deforms == 0)]

    def reading(self, quantity: str, s: Array) -> Any:
        """The matrix that takes the unknowns to "M" or "T" at s."""
        values = self._unit_forces[FIELDS.index(quantity)](s)
        columns = 6 * self._nodes.s[1:-1].searchsorted(s)[:, None] + np.arange(3)
        layout = (values.T.ravel(), columns.ravel(), np.arange(0, values.size + 1, 3))
        return sparse.csr_array(layout, shape=(len(s), self.count))

    def twisting(self, primary_T: Any) -> Any:
        """What enters the equations for a primary T at `points`, given as a matrix's columns."""
        mesh, element = self._mesh, self._mesh.element[:, None]
        twist = TO_INTEGRAL[:, TERMS] * np.diff(mesh.edges)[:, None] / 2 * mesh.torsion
        rest, curvature = self._nodes.s[element + 1] - mesh.s, self._nodes.curvatures[element]
        angle = rest * curvature
        at_end = twist * (mesh.y_O - chord(rest, curvature).imag, np.cos(angle), -np.sin(angle))
        rows = 6 * element + np.zeros(TERMS, int) + np.arange(3, 6)[:, None, None]
        places = (rows.ravel(), np.tile(np.arange(twist.size), 3))
        ends = sparse.csr_array((at_end.ravel(), places), shape=(self.count, twist.size))
        return self._from_ends @ ends @ primary_T
