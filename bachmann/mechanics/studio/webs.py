"""The tendons in the two webs: steps 2 and 3 of the general rule, with their friction."""

from collections.abc import Callable
from copy import copy
from dataclasses import dataclass, replace

import numpy as np

from bachmann.mechanics.checks import Array, InputError
from bachmann.mechanics.girder import Result, Tendon
from bachmann.mechanics.studio.bending import Bending, MomentLine
from bachmann.mechanics.studio.box import Box
from bachmann.mechanics.studio.shifts import NO_FORCE, Shifter
from bachmann.mechanics.studio.torsion import NEGLIGIBLE, TorsionModel, negligible

Pair = tuple[Tendon, Tendon]

# Past this loss, the force at the jack says little about that in the girder.
_MOST_LOST = 0.8


@dataclass(frozen=True)
class Brief:
    """What is asked. `tendon` makes a Tendon with the friction; `held` lists control points."""

    load: Result
    box: Box
    force: float | None
    least_radius: float
    held: list[int]
    tendon: Callable[..., Tendon]
    is_linear: bool


class WebTendons:
    """Bending tendons that follow a moment line, their best `shift`, and what is then `left`."""

    def __init__(self, brief: Brief, line: MomentLine) -> None:
        self._brief, radius = brief, brief.least_radius
        if brief.force is None:
            self.bending = line.tendons(None, radius)
            self._force = self.bending.force / 2 / self._kept(self.bending)
        else:
            first = line.tendons(max(2 * brief.force, line.least_force), radius)
            working = 2 * brief.force * self._kept(first)
            line.check_force(working, brief.force, brief.box.c)
            self.bending = line.tendons(working, radius)
            self._force = brief.force
        self.model = TorsionModel(brief.load, self.bending.shapes.knots)
        self._shifter = Shifter(self.model, self.bending, brief.box, radius, brief.held)
        self._unshifted_peak = 0.0
        self.shift, self.left = self._best_shift()

    def pair(self, shift: Array) -> Pair:
        shapes, height, a = self.bending.shapes, self.bending.points, self._brief.box.a
        front = self._brief.tendon(self._force, shapes.profile(height + shift), a)
        return front, self._brief.tendon(self._force, shapes.profile(height - shift), -a)

    def gentle(self) -> "WebTendons":
        """These, shifted for the least mean torsion: the peaks are left to torsion tendons."""
        other, load = copy(self), self._brief.load
        if self.shift.any():
            other.shift = self._shifter.best(mind_peak=False)
            other.left = load + load.girder.solve(self.pair(other.shift))
        return other

    def limits(self) -> tuple[str, ...]:
        slack = max(negligible(self._brief.load), NEGLIGIBLE * self._unshifted_peak)
        if self.left.extremes("T").peak <= 4 * slack:
            return ()
        return self._shifter.limits(slack) if self.bending.force else (NO_FORCE,)

    def _kept(self, bending: Bending) -> float:
        """The share of the jack force that acts along s, weighted as it counts for M."""
        shapes, girder = bending.shapes, self._brief.load.girder
        if girder.outline is not None:  # The tendon that stands for both lies in the box's void.
            girder = replace(girder, outline=None)
        unit = self._brief.tendon(1.0, shapes.profile(bending.points))
        N = girder.solve(unit).N(shapes.knots[:-1] + shapes.widths / 2)
        share = float(np.average(-N, weights=shapes.widths * (bending.points[1:-1] ** 2 + 1e-12)))
        if share < 1 - _MOST_LOST:
            raise InputError(
                f"Friction stops the design: tendons from end to end lose {100 - 100 * share:.0f} %"
                " of their force. Design a shorter part of the girder, or give friction=0"
            )
        return share

    def _best_shift(self) -> tuple[Array, Result]:
        load, shift = self._brief.load, np.zeros(self.bending.shapes.count)
        prestress = load.girder.solve(self.pair(shift))
        left = load + prestress
        self._unshifted_peak = scale = left.extremes("T").peak
        if scale <= negligible(load) or not self.bending.force:
            return shift, left
        tried = [(scale, shift, left)]
        for _ in range(1 if self._brief.is_linear else 2):
            self._shifter.linearise(left, prestress, shift, scale)
            shift = self._shifter.best()
            prestress = load.girder.solve(self.pair(shift))
            left = load + prestress
            # A later round wins a near tie: it has calmed the torsion beside the peak as well.
            tried.append((left.extremes("T").peak * (1 - 1e-3 * len(tried)), shift, left))
        return min(tried, key=lambda attempt: attempt[0])[1:]
