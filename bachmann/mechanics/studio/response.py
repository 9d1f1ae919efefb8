"""M and T as linear functions of tendon shapes.

M is linear in a tendon's height and T in its slope, so each step of the design is a linear program.
Friction is not linear: each round takes the forces, and all else that the linear model misses,
from the round before.
"""

from collections.abc import Callable
from typing import Any

import numpy as np
from scipy.sparse.linalg import spsolve

from bachmann.inputs.checks import Array
from bachmann.mechanics.girder import Result
from bachmann.mechanics.studio.bending import breaks_of
from bachmann.mechanics.studio.parabolas import stations_in
from bachmann.mechanics.studio.programme import Programme, Terms
from bachmann.mechanics.studio.restraint import Restraint

# Torsion below this share of the load's peak counts as cancelled.
NEGLIGIBLE = 0.005


def negligible(load: Result) -> float:
    """The torsion in kNm that counts as none, also under a load that causes none itself."""
    return NEGLIGIBLE * load.extremes("T").peak + 1e-6 * load.extremes("M").peak


def jumps(result: Result, quantity: str) -> tuple[Array, Array]:
    """Where "M" or "T" jumps, and by how many kNm."""
    s, values = result.diagram(quantity, points=2)
    is_jump = s[1:] == s[:-1]
    return s[1:][is_jump], np.abs(np.diff(values))[is_jump]


def jump_within_spans(result: Result, quantity: str) -> float:
    """The largest jump of "M" or "T" away from the supports, in kNm."""
    s, steps = jumps(result, quantity)
    return float(steps[~np.isin(s, result.girder.support_positions)].max(initial=0.0))


class Response:
    """The girder's answer, at the check stations `s`, to some tendons' control points."""

    def __init__(self, load: Result, knots: Array) -> None:
        self.girder = load.girder
        self.s, self.shares = stations_in(knots, breaks_of(load))
        self._restraint = Restraint(self.girder, knots)
        self._secondary = {name: self._restraint.reading(name, self.s) for name in "MT"}

    def programme(
        self, primary: Callable[[Array], dict[str, Any]], now: dict[str, Array], points: Array
    ) -> tuple[Programme, dict[str, tuple[Terms, Array]]]:
        """A program in the unknowns "points", and each of "M" and "T" as terms + known.

        `primary(s)` gives the matrices from the points to the tendons' own moments, and `now`
        holds the total moments at the present `points`.
        """
        restraint, imposed = self._restraint, self._restraint.imposed(primary)
        programme = Programme()
        programme.unknowns("restraint", restraint.count)
        programme.equal("fit", {"restraint": restraint.equations, "points": imposed})
        state = spsolve(restraint.equations, -imposed @ points)
        moments = {}
        for name, direct in primary(self.s).items():
            known = now[name] - direct @ points - self._secondary[name] @ state
            moments[name] = {"points": direct, "restraint": self._secondary[name]}, known
        return programme, moments
