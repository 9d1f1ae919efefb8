"""Step 3 of the general rule: shift the bending tendons for the least peak torsion."""

from typing import Any

import numpy as np
from scipy import sparse

from bachmann.mechanics.checks import Array
from bachmann.mechanics.girder import Result
from bachmann.mechanics.studio.bending import Bending
from bachmann.mechanics.studio.box import Box, spare_curvature
from bachmann.mechanics.studio.programme import Programme
from bachmann.mechanics.studio.torsion import TorsionModel

TOP, BOTTOM, RADIUS = "the top of the web", "the bottom of the web", "the least radius"
ANCHOR, JUMP, NO_FORCE = "a held anchor", "a jump in T", "the lack of bending tendons"
# The last per cent of the least peak is bought with tendons that weave, and with peak torsion all
# along. So the peak may rise a little, where the mean torsion falls ten times as much.
_SLACK, _PEAK_COST = 0.02, 10.0
# Smaller costs: the turning that the shift adds, which loses force by friction, and its size.
_TURNING_COST, _SIZE_COST = 0.05, 0.01
# Torsion tendons cannot follow a sharp turn of the shift, so before them it may curve only this
# many times as much as a parabola that fills the web's depth over the span.
_GENTLE = 1.5


class Shifter:
    """Finds the shift of the front tendon. The rear one moves as far the other way."""

    def __init__(
        self, model: TorsionModel, bending: Bending, box: Box, least_radius: float, held: list[int]
    ) -> None:
        self._model, self._bending, self._box = model, bending, box
        self._least_radius, self._held = least_radius, held

    def linearise(self, left: Result, pair: Result, points: Array, scale: float) -> None:
        """Start from the shift `points`, at which the `pair` of tendons leaves `left`."""
        shapes, model = self._bending.shapes, self._model

        def primary(s: Array) -> Any:
            return sparse.diags(self._box.a * pair.N(s) / scale) @ shapes.slopes(s)

        self._scale = scale
        self._programme, self._terms, self._known = model.programme(
            primary, left.T(model.s) / scale, points
        )
        self._programme.unknowns("peak", 1, low=0.0)
        peak = {"peak": np.ones((len(model.s), 1))}
        self._programme.within("T", self._terms, self._known, peak)
        self._peak = self._least_peak(self._least_radius, self._held)

    def limits(self, negligible: float) -> tuple[str, ...]:
        """Those limits that, eased a little and one at a time, would lower the peak."""
        box, radius, held = self._box, self._least_radius, self._held
        more = 0.05 * (box.b + box.c)
        eased = {
            TOP: self._least_peak(radius, held, above=more),
            BOTTOM: self._least_peak(radius, held, below=more),
            RADIUS: self._least_peak(radius / 2, held),
            ANCHOR: self._least_peak(radius, []) if held else self._peak,
        }
        gains = {name: self._peak - peak for name, peak in eased.items()}
        worth = min(negligible / self._scale, max(gains.values()) / 2)
        return tuple(name for name, gain in gains.items() if gain > max(worth, 1e-4)) or (JUMP,)

    def best(self, *, mind_peak: bool = True) -> Array:
        """The control points of the calmest shift that leaves the least peak, or nearly."""
        shapes, model, box = self._bending.shapes, self._model, self._box
        programme = self._programme.without("T")
        room = self._confine(programme, self._least_radius, self._held, 0.0, 0.0)
        most = self._peak * (1 + _SLACK) + 1e-7 if mind_peak else np.inf
        programme.unknowns("peak", 1, 0.0, most)
        if not mind_peak:
            axis = model.girder._axis
            spans = axis.lengths[axis.span_at(shapes.knots[:-1])]
            bend = sparse.diags(spans**2 / (8 * (box.b + box.c))) @ shapes.curvatures
            programme.within("gentle", {"points": bend}, 0.0, {}, _GENTLE)
        parts = programme.split("T", self._terms, self._known)
        sizes = dict.fromkeys(parts, sparse.identity(len(model.s)))
        programme.at_most("peak", sizes | {"peak": -np.ones((len(model.s), 1))})
        costs: dict[str, Any] = dict.fromkeys(parts, model.shares) | {
            "peak": _PEAK_COST * mind_peak
        }
        unit = box.a * self._bending.force / self._scale  # the T of a unit slope
        turning = sparse.diags(shapes.widths) @ shapes.curvatures
        for name in programme.split("turning", {"points": turning}, 0.0):
            costs[name] = _TURNING_COST * unit / (8 * len(model.girder.spans))
        for name in programme.split("size", {"points": sparse.identity(shapes.count)}, 0.0):
            costs[name] = _SIZE_COST * unit / shapes.count * len(model.girder.spans)
            costs[name] /= model.girder.length
        points = programme.minimise({k: 100 * cost for k, cost in costs.items()})["points"]
        return points.clip(-room, room)

    def _least_peak(
        self, radius: float, held: list[int], *, above: float = 0.0, below: float = 0.0
    ) -> float:
        self._confine(self._programme, radius, held, above, below)
        return float(self._programme.minimise({"peak": 1.0})["peak"][0])

    def _confine(
        self, programme: Programme, radius: float, held: list[int], above: float, below: float
    ) -> Array:
        """Keep both tendons in a web that is `above` and `below` m deeper, and above the radius."""
        shapes, height, box = self._bending.shapes, self._bending.points, self._box
        room = np.minimum(box.b + above - height, box.c + below + height)
        room[held] = 0.0
        programme.unknowns("points", shapes.count, -room, room)
        spare = spare_curvature(self._model.girder, box, shapes.knots, radius)
        unused = np.maximum(1 - np.abs(shapes.curvatures @ height) / spare, 0.0)
        programme.within("radius", {"points": shapes.curvatures / spare[:, None]}, 0.0, {}, unused)
        return room
