"""Steps 2 and 3 of the general rule at once: force, height and shift for the least M and T.

The unknowns are the force, as a multiple of the least, and each tendon's control points times that
multiple. In these, both moments and all limits are linear.
"""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from scipy import sparse

from bachmann.inputs.checks import Array
from bachmann.mechanics.girder import Clamp
from bachmann.mechanics.studio.box import anchor_margin, spare_curvature
from bachmann.mechanics.studio.brief import Layout
from bachmann.mechanics.studio.programme import Programme
from bachmann.mechanics.studio.response import Response

# Costs, beside that of 1 on each peak left as a share of the load's peak. The mean calms the rest
# of the girder, and costs more where the peak is not minded. A tenth more steel must take 3 % off.
_MEAN_COST, _FORCE_COST = {True: 0.3, False: 3.0}, 0.3
# Above a fair share, a peak costs this much more. Moment is not given up lightly for torsion, and
# hardly at all beyond what plain bending tendons leave.
_FAIR, _UNFAIR_COST, _WORSE_COST = {"M": 0.125, "T": 0.25}, {"M": 5.0, "T": 1.0}, 100.0
# Small costs on the turning of a tendon, which loses force, and on the size of the shift.
_TURNING_COST, _SIZE_COST = 0.02, 0.002
# Torsion below this share of the load's moment is not worth weighing in full.
_LEAST_TORSION = 0.004
# Torsion tendons cannot follow a sharp turn of the shift, so before them it may curve only this
# many times as much as a parabola that fills the web's depth over the span.
_GENTLE = 1.5
# The anchors' margin fades over this share of the span, or a tendon would hook round it.
_ANCHOR_ZONE = 0.25


@dataclass(frozen=True)
class Room:
    """What a round may do. `senses` has +1 where a tendon must sag, -1 where it must hog, or 0."""

    forces: tuple[float, float]
    top: float
    bottom: float
    least_radius: float
    held: list[int]
    senses: Array | float = 0.0
    is_gentle: bool = False


class Optimiser:
    """Improves layouts of the same shapes as `plain`, the bending tendons of least force."""

    def __init__(self, plain: Layout) -> None:
        self._brief, self._shapes = plain.brief, plain.shapes
        load, self.unit = plain.brief.load, plain.force
        self.response = Response(load, plain.shapes.knots)
        M, T = (load.extremes(name).peak for name in "MT")
        self._scales = {"M": M or T or 1.0, "T": max(T, _LEAST_TORSION * M)}
        self._plain_moment = np.abs(self._left(plain)["M"]).max() / self._scales["M"]

    def cost(self, layout: Layout, *, is_gentle: bool = False) -> float:
        """What `improved` minimises, but for the small costs, and by the solver itself."""
        total = _FORCE_COST * layout.force / self.unit
        for name, left in self._left(layout).items():
            shares = np.abs(left) / self._scales[name]
            minds_peak = name == "M" or not is_gentle
            total += _MEAN_COST[minds_peak] * float(self.response.shares @ shares)
            if minds_peak:
                total += shares.max() + _UNFAIR_COST[name] * max(shares.max() - _FAIR[name], 0)
        return float(total)

    def improved(self, layout: Layout, room: Room) -> tuple[Layout, float]:
        """The best layout if the friction were that of this one, and its peak torsion in kNm."""
        unit, M_scale = self.unit, self._scales["M"]
        now = {name: left / M_scale for name, left in self._left(layout).items()}
        points = layout.heights.ravel() * layout.force / unit
        programme, moments = self.response.programme(
            lambda s: self._primary(layout, s, unit / M_scale), now, points
        )
        programme.unknowns("force", 1, *np.divide(room.forces, unit))
        programme.unknowns("points", len(points))
        costs = self._confine(programme, room, layout.force) | {"force": _FORCE_COST}
        for name, (terms, known) in moments.items():
            factor = M_scale / self._scales[name]
            parts = programme.split(name, {k: factor * x for k, x in terms.items()}, factor * known)
            minds_peak = name == "M" or not room.is_gentle
            costs |= dict.fromkeys(parts, _MEAN_COST[minds_peak] * self.response.shares)
            if minds_peak:
                costs |= self._weigh_peak(programme, name, parts)

        found = programme.minimise({name: 100 * cost for name, cost in costs.items()})
        multiple = float(found["force"][0])
        heights = (found["points"].reshape(2, -1) / multiple).clip(-room.bottom, room.top)
        force = float(np.clip(multiple * unit, *room.forces))
        peak_T = (found["T+"] + found["T-"]).max() * self._scales["T"]
        return replace(layout, force=force, heights=heights), float(peak_T)

    def _weigh_peak(self, programme: Programme, name: str, parts: list[str]) -> dict[str, Any]:
        """The costs on the peak of "M" or "T", and on what it has above each threshold."""
        peak, excess, count = f"peak {name}", f"excess {name}", len(self.response.s)
        steps = [(_FAIR[name], _UNFAIR_COST[name])]
        if name == "M":
            steps.append((self._plain_moment, _WORSE_COST))
        thresholds, costs = np.array(steps).T
        programme.unknowns(peak, 1, low=0.0)
        programme.unknowns(excess, len(steps), low=0.0)
        sizes = dict.fromkeys(parts, sparse.identity(count))
        programme.at_most(peak, sizes | {peak: -np.ones((count, 1))})
        above = {peak: np.ones((len(steps), 1)), excess: -np.eye(len(steps))}
        programme.at_most(excess, above, thresholds)
        return {peak: 1.0, excess: costs}

    def _left(self, layout: Layout) -> dict[str, Array]:
        """At the stations: the moment beyond the share that is meant to stay, and the torsion."""
        s, load = self.response.s, self._brief.load
        meant = (1 - self._brief.degree) * load.M(s)
        return {"M": layout.residual.M(s) - meant, "T": layout.residual.T(s)}

    def _primary(self, layout: Layout, s: Array, factor: float) -> dict[str, Any]:
        """M = V_x e_z and T = -V_x (e_y - y_O) de_z/ds of both tendons (lecture 1.1.2)."""
        girder, values, slopes = (
            self.response.girder,
            self._shapes.values(s),
            self._shapes.slopes(s),
        )
        M, T = [], []
        for tendon, result in zip(layout.tendons, layout.prestress, strict=True):
            e_y: Any = tendon.e_y
            V_x = -result.N(s) * factor / layout.force
            along = 1 - e_y * girder.curvature(s) if tendon.true_curve else 1.0
            M.append(sparse.diags(V_x) @ values)
            T.append(sparse.diags(V_x * (girder.shear_centre[0] - e_y) / along) @ slopes)
        return {"M": sparse.hstack(M, "csr"), "T": sparse.hstack(T, "csr")}

    def _confine(self, programme: Programme, room: Room, force: float) -> dict[str, Any]:
        """Keep the tendons in their webs and above the least radius. Gives the small costs."""
        shapes, brief, girder = self._shapes, self._brief, self.response.girder
        each, depth = sparse.identity(shapes.count, format="csr"), brief.box.b + brief.box.c
        both = sparse.identity(2 * shapes.count)
        height, shift = (sparse.hstack([each / 2, side * each / 2], "csr") for side in (1, -1))
        for side, size in ((1, room.top), (-1, room.bottom)):
            edge = np.tile(size - self._anchor_margins(force, size), 2)[:, None]
            programme.at_most(f"edge {side}", {"points": side * both, "force": -edge})
        if brief.depth < brief.box.c:
            lowest = np.full((shapes.count, 1), -brief.depth)
            programme.at_most("depth", {"points": -height, "force": lowest})
        if room.held:
            programme.equal("held", {"points": shift[room.held]})

        spare = spare_curvature(girder, brief.box, shapes.knots, room.least_radius)
        bends = sparse.block_diag([sparse.diags(1 / spare) @ shapes.curvatures] * 2)
        parts, count = programme.split("bend", {"points": bends}, 0.0), bends.shape[0]
        for part, sense in zip(parts, (1, -1), strict=True):
            is_barred = np.ravel(room.senses) == -sense
            programme.unknowns(part, count, 0.0, np.where(is_barred, 0.0, np.inf))
        sizes = dict.fromkeys(parts, sparse.identity(count))
        programme.at_most("radius", sizes | {"force": -np.ones((count, 1))})
        if room.is_gentle:
            spans = girder._axis.lengths[girder._axis.span_at(shapes.knots[:-1])]
            bend = sparse.diags(spans**2 / (8 * depth)) @ shapes.curvatures @ shift
            programme.within("gentle", {"points": bend}, 0.0, {}, _GENTLE)

        # A parabola that fills the web turns by 8 depth / span.
        usual_turning = 8 * depth * len(girder.spans) ** 2 / girder.length
        costs: dict[str, Any] = dict.fromkeys(
            parts, _TURNING_COST * np.tile(spare * shapes.widths, 2) / (2 * usual_turning)
        )
        parts = programme.split("shift", {"points": shift}, 0.0)
        return costs | dict.fromkeys(parts, _SIZE_COST / (depth * shapes.count))

    def _anchor_margins(self, force: float, size: float) -> Array:
        """At each control point. A tendon that ends in a clamp is anchored behind it."""
        girder, knots = self.response.girder, self._shapes.knots
        s = np.concatenate((knots[:1], (knots[1:] + knots[:-1]) / 2, knots[-1:]))
        shares = np.zeros(len(s))
        for end in (0, -1):
            if not self._brief.is_ideal and not isinstance(girder.supports[end], Clamp):
                fading = np.abs(s - s[end]) / (_ANCHOR_ZONE * girder.spans[end].length)
                shares = np.maximum(shares, 1 - fading)
        return shares * min(anchor_margin(force), size / 2)
