"""Torsion as a linear function of tendon shapes, for steps 3 and 4 of the general rule.

T is linear in a tendon's slope, so each step is a linear program. Friction is not linear: each
round takes the forces, and all else that the linear model misses, from the round before.
"""

from collections.abc import Callable
from typing import Any

from scipy.sparse.linalg import spsolve

from bachmann.mechanics.checks import Array
from bachmann.mechanics.girder import Result
from bachmann.mechanics.studio.bending import breaks_of
from bachmann.mechanics.studio.parabolas import stations_in
from bachmann.mechanics.studio.programme import Programme
from bachmann.mechanics.studio.restraint import Restraint

# Torsion below this share of the load's peak counts as cancelled.
NEGLIGIBLE = 0.005


def negligible(load: Result) -> float:
    """The torsion in kNm that counts as none, also under a load that causes none itself."""
    return NEGLIGIBLE * load.extremes("T").peak + 1e-6 * load.extremes("M").peak


class TorsionModel:
    """T at the check stations as a linear function of some tendons' control points."""

    def __init__(self, load: Result, knots: Array) -> None:
        self.girder = load.girder
        self.s, self.shares = stations_in(knots, breaks_of(load))
        self._restraint = Restraint(self.girder, knots)
        self._secondary = self._restraint.reading("T", self.s)

    def programme(
        self, primary: Callable[[Array], Any], T: Array, points: Array
    ) -> tuple[Programme, dict[str, Any], Array]:
        """A program in the unknowns "points", and T = terms + known, given T at `points`."""
        restraint, direct = self._restraint, primary(self.s)
        imposed = restraint.twisting(primary(restraint.points))
        programme = Programme()
        programme.unknowns("restraint", restraint.count)
        programme.equal("fit", {"restraint": restraint.equations, "points": imposed})
        state = spsolve(restraint.equations, -imposed @ points)
        known = T - direct @ points - self._secondary @ state
        return programme, {"points": direct, "restraint": self._secondary}, known
