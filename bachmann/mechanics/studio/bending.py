"""Step 2 of the general rule: bending tendons that follow the moment diagram."""

from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from bachmann.inputs.checks import Array, InputError
from bachmann.mechanics.girder import Fork, Girder, MechanismError, Result, Skew
from bachmann.mechanics.studio.box import Box, spare_curvature
from bachmann.mechanics.studio.parabolas import Parabolas, knots_for, stations_in
from bachmann.mechanics.studio.programme import Programme
from bachmann.mechanics.studio.restraint import Restraint

# Against the force, as moments over c: restraint that brings torsion with it is worth avoiding,
# and of layouts with equal force the one that lies highest over the piers is best.
_TORSION_COST, _HEIGHT_REWARD = 3.0, 0.3
_JUMP_COST = 5.0
# Reactions never need to hold this many times the peak moment; the bound steadies long girders.
_MOST_HELD = 1e3
# A given force may fall short by this share, and the rounded tendon miss its line by that one.
_SHORTFALL, _WORST_FIT = 0.02, 0.1


@dataclass(frozen=True)
class Bending:
    """The working force of both tendons together, and the control points of their height."""

    force: float
    shapes: Parabolas
    points: Array


def square_girder(girder: Girder) -> Girder:
    """Forks for skew supports: tendons laid out for these cancel the skew's restraint (1.3.5)."""
    supports = [Fork() if isinstance(support, Skew) else support for support in girder.supports]
    try:
        return replace(girder, supports=supports)
    except MechanismError:
        return girder


def breaks_of(load: Result) -> Array:
    """The supports, the hinges, and each place where the load's Q, M or T jumps."""
    drawn = (load.diagram(quantity, points=2)[0] for quantity in "QMT")
    jumps = [s[1:][s[1:] == s[:-1]] for s in drawn]
    return np.unique(np.concatenate([load.girder._solver.nodes.s, *jumps]))


class MomentLine:
    """The moment that the tendons must give: minus the load's, plus any that reactions can hold.

    This freedom raises the tendons over the piers (Bild 45b). `least_force` uses the whole web.
    """

    def __init__(self, load: Result, box: Box) -> None:
        self._load, self._box, self._girder = load, box, load.girder
        self._breaks = breaks_of(load)
        M = load.extremes("M")
        self._scale = M.peak
        even = [np.linspace(*span, 33) for span in pairwise(self._girder.support_positions)]
        grid = np.unique(np.concatenate(even))
        self._s, shares = stations_in(grid, np.append(self._breaks, (M.min_at, M.max_at)))
        self._restraint = Restraint(self._girder, grid[:1])
        self._held = self._restraint.reading("M", self._s)
        self._M = load.M(self._s) / (self._scale or 1.0)

        self._programme = programme = Programme()
        programme.unknowns("restraint", self._restraint.count, -_MOST_HELD, _MOST_HELD)
        programme.unknowns("force", 1, low=0.0)
        programme.equal("equilibrium", {"restraint": self._restraint.equilibrium})
        ones = np.ones((len(self._s), 1))
        programme.at_most("top", {"restraint": self._held, "force": -ones * box.b / box.c}, self._M)
        programme.at_most("bottom", {"restraint": -self._held, "force": -ones}, -self._M)
        # A tendon cannot jump, as the moment does at an inner clamp: let the clamp take the jump.
        after = self._s.searchsorted(self._breaks[1:-1])
        jumps = {"restraint": self._held[after] - self._held[after - 1]}
        parts = programme.split("jump", jumps, self._M[after - 1] - self._M[after])
        self._least = dict.fromkeys(parts, _JUMP_COST * max(1, box.c / box.b)) | {"force": 1.0}
        least = programme.minimise(self._least)["force"][0] if self._scale else 0.0
        self.least_force = float(least * self._scale / box.c) if least > 1e-7 else 0.0
        if self.least_force:
            s, weights = (grid[:-2:2] + grid[2::2]) / 2, np.diff(grid[::2]) / grid[-1]
            torsion = {"restraint": self._restraint.reading("T", s)}
            parts = programme.split("torsion", torsion, -load.T(s) / self._scale)
            self._costs = dict.fromkeys(parts, _TORSION_COST * weights)
            self._costs["restraint"] = -_HEIGHT_REWARD * shares @ self._held

    def tendons(self, least_radius: float, at_least: float = 0.0) -> Bending:
        """Parabolas as near to the line as the web and the radius allow, with `at_least` kN."""
        if not self.least_force:
            shapes = Parabolas(knots_for(self._girder, self._breaks, []))
            return Bending(0.0, shapes, np.zeros(shapes.count))
        found = self._programme.minimise(self._costs | self._least)
        force = max(float(found["force"][0] * self._scale / self._box.c), at_least)

        line = self._held @ found["restraint"] - self._M
        spans = np.split(np.arange(len(line)), self._s.searchsorted(self._girder.support_positions))
        vertices = [self._s[span[line[span].argmin()]] for span in spans if span.size]
        shapes = Parabolas(knots_for(self._girder, self._breaks[1:-1], vertices))
        s, shares = stations_in(shapes.knots, self._breaks)
        held = self._restraint.reading("M", s) @ found["restraint"] * self._scale
        height = (held - self._load.M(s)) / force
        return Bending(force, shapes, self._fit(shapes, s, shares, height, least_radius))

    def _fit(
        self, shapes: Parabolas, s: Array, shares: Array, height: Array, least_radius: float
    ) -> Array:
        box, programme = self._box, Programme()
        programme.unknowns("points", shapes.count, -box.c, box.b)
        spare = spare_curvature(self._girder, box, shapes.knots, least_radius)
        programme.within("radius", {"points": shapes.curvatures / spare[:, None]}, 0.0, {}, 1.0)
        values = shapes.values(s)
        parts = programme.split("miss", {"points": values}, -height)
        points = programme.minimise(dict.fromkeys(parts, shares * len(s)))["points"]
        miss = np.abs(values @ points - height)
        if shares @ miss > _WORST_FIT * shares @ np.abs(height):
            raise InputError(
                f"The least radius of {least_radius:g} m stops the bending tendons: they cannot "
                f"turn fast enough to follow the moment, and miss their line by {miss.max():.2f} m "
                f"at s = {s[miss.argmax()]:.1f} m. Allow a smaller radius, or give a larger force, "
                "which makes them flatter"
            )
        return points.clip(-box.c, box.b)

    def check_force(self, force: float, at_jack: float, c: float) -> None:
        """Refuse a working `force` that is too small. The line may be held above the web's `c`."""
        if force >= (1 - _SHORTFALL) * self.least_force:
            return
        box, ratio = self._box, self.least_force / force
        found = self._programme.minimise(self._least)
        line = (self._held @ found["restraint"] - self._M) * self._scale / self.least_force
        bottom = f"the bottom of the web (c = {c:g} m)" if box.c == c else f"depth = {box.c:g} m"
        used = {f"the top of the web (b = {box.b:g} m)": line.max() / box.b}
        used[bottom] = -line.min() / box.c
        limits = [name for name, share in used.items() if share > 0.999]
        raise InputError(
            f"The bending tendons do not fit their box: at {at_jack:g} kN they pass "
            f"{' and '.join(limits)}. They need about {at_jack * ratio:.0f} kN in each web, or "
            f"at least {ratio:.2f} times the room. Raise the force, or leave it out"
        )
