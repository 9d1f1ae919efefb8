"""The solver's own equations as rows of a linear program, which keeps it sparse."""

from collections.abc import Callable
from typing import Any

import numpy as np
from scipy import sparse

from bachmann.inputs.checks import Array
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

    def imposed(self, primary: Callable[[Array], dict[str, Any]]) -> Any:
        """What enters the equations for a primary "M" and "T", which `primary(s)` gives as rows."""
        mesh, nodes, element = self._mesh, self._nodes, self._mesh.element[:, None]
        lengths = TO_INTEGRAL[:, TERMS] * np.diff(mesh.edges)[:, None] / 2
        rest, curvature = nodes.s[element + 1] - mesh.s, nodes.curvatures[element]
        arm, cos, sin = chord(rest, curvature), np.cos(rest * curvature), np.sin(rest * curvature)
        # How a unit moment over each node's length moves (w, twist, slope) at the element's end.
        motions = {
            "M": lengths * mesh.bending * (-arm.real, -sin, -cos),
            "T": lengths * mesh.torsion * (mesh.y_O - arm.imag, cos, -sin),
        }
        rows = 6 * element + np.zeros(TERMS, int) + np.arange(3, 6)[:, None, None]
        places = (rows.ravel(), np.tile(np.arange(mesh.s.size), 3))
        total = sum(
            self._from_ends
            @ sparse.csr_array((motions[name].ravel(), places), shape=(self.count, mesh.s.size))
            @ moments
            for name, moments in primary(mesh.s.ravel()).items()
        )
        hinges = np.flatnonzero(nodes.hinged)
        if hinges.size and "M" in (at_hinges := primary(nodes.s[hinges])):
            # A hinge's row holds the secondary moment just before it, which cancels the primary.
            factors = self._from_ends[6 * hinges + 2, 6 * hinges - 4]
            places = (6 * hinges + 2, np.arange(hinges.size))
            spread = sparse.csr_array((factors, places), shape=(self.count, hinges.size))
            total += spread @ at_hinges["M"]
        return total
