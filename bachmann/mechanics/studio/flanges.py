"""Step 4 of the general rule: torsion tendons in the flanges, anchored span by span.

As in base case 1, the bottom tendon has the force V_u and the top one V_u c/b, and the top one
swings b/c times as far the other way. The pair gives T = -V_u (b + c) e_y', and no M or M_z.
"""

import math
from collections.abc import Callable
from itertools import pairwise
from typing import Any

import numpy as np
from scipy import sparse

from bachmann.inputs.checks import Array
from bachmann.mechanics.girder import Result
from bachmann.mechanics.studio.box import spare_in_plan
from bachmann.mechanics.studio.brief import Layout, Pair
from bachmann.mechanics.studio.parabolas import Parabolas
from bachmann.mechanics.studio.response import NEGLIGIBLE, Response, jump_within_spans, negligible
from bachmann.mechanics.studio.webs import JUMP, RADIUS, WebTendons

FLANGES = "the room in the flanges"
# Torsion above the allowed costs this many times the tendons that would cancel as much.
_EXCESS_COST = 100.0
_ROUNDS = 6
# The steepest slope in plan, but in the lecture's model: 20°.
_STEEPEST = 0.364
# Small costs on bends, and on leaving the last round's shape, so that the rounds settle.
_TURNING_COST, _MOVE_COST = 0.002, 0.01


def with_torsion_tendons(
    webs: WebTendons, allowed: float
) -> tuple[Layout, tuple[Pair, ...], Result, tuple[str, ...]]:
    """The web tendons, the flanges' pairs, what all leave, and what keeps that above `allowed`."""
    load = webs.layout.brief.load
    slack, is_full = negligible(load), False
    best: tuple[Layout, tuple[Pair, ...], Result] = webs.layout, (), webs.layout.residual
    for find_layout in (webs.gentle, lambda: webs.layout):
        if (peak := best[2].extremes("T").peak) <= allowed + (4 if best[1] else 0.2) * slack:
            break
        layout = find_layout()
        pairs = _least_steel(layout, webs.response, allowed)
        is_full |= any(u.force + o.force > 0.999 * _most_force(layout) for u, o in pairs)
        left = layout.residual + load.girder.solve(*pairs)
        if left.extremes("T").peak < peak:
            best = layout, pairs, left
    if best[2].extremes("T").peak <= allowed + 4 * slack:
        return *best, ()
    if jump_within_spans(best[2], "T") > 2 * allowed + slack:
        return *best, (JUMP,)
    return *best, (FLANGES if is_full else RADIUS,)


def _most_force(webs: Layout) -> float:
    """In kN, for both flanges of a span: that of one web, or 10 MN. The lecture sets no limit."""
    return math.inf if webs.brief.is_ideal else max(webs.force, 10_000.0)


def _least_steel(webs: Layout, model: Response, allowed: float) -> tuple[Pair, ...]:
    """The (bottom, top) pairs of least steel that bring the webs' torsion down to `allowed`."""
    brief, left = webs.brief, webs.residual
    box, tendon = brief.box, brief.tendon
    girder, knots, scale = model.girder, webs.shapes.knots, left.extremes("T").peak
    joints = np.array(girder.support_positions)
    spans = [Parabolas(knots[(knots >= a) & (knots <= b)]) for a, b in pairwise(joints)]
    lengths, typical = np.diff(joints), girder.length / len(spans)
    widest = max(1.0, box.b / box.c)
    swing = box.a / widest
    # The unknowns are V_u and V_u e_y, as multiples of `unit` and of `unit` times `swing`.
    unit = scale * typical / (swing * (box.b + box.c))
    most, slopes = _most_force(webs), {}

    def primary(s: Array) -> dict[str, Any]:
        if len(s) not in slopes:
            parts = np.split(s, s.searchsorted(joints[1:-1]))
            slopes[len(s)] = sparse.block_diag(list(map(Parabolas.slopes, spans, parts)), "csr")
        jacked = forces[joints[1:-1].searchsorted(s)] * unit * (1 + box.c / box.b)
        kept = np.divide(-added.N(s), jacked, out=np.ones_like(s), where=jacked > 0)
        return {"T": sparse.diags(-typical * kept) @ slopes[len(s)]}

    def each_span(count: Callable[[Parabolas], int]) -> Any:
        columns = [sparse.coo_array(np.ones((count(span), 1))) for span in spans]
        return sparse.block_diag(columns, "csr")

    curvatures = sparse.block_diag([span.curvatures for span in spans], "csr")
    at_knots = sparse.block_diag([span.slopes(span.knots) for span in spans])
    steepness = {"points": at_knots * box.a / _STEEPEST}
    spare = spare_in_plan(girder, box, knots, brief.least_radius)
    points, forces = np.zeros(curvatures.shape[1]), np.zeros(len(spans))
    added, aim = girder.solve(), allowed
    tried: list[tuple[float, tuple[Pair, ...]]] = []
    for _ in range(_ROUNDS):
        T = (left + added).T(model.s) / scale
        programme, moments = model.programme(primary, {"T": T}, points)
        programme.unknowns("points", len(points))
        programme.unknowns("forces", len(spans), 0.0, most / (unit * (1 + box.c / box.b)))
        programme.unknowns("excess", len(spans), low=0.0)
        excess = sparse.identity(len(spans), format="csr")[joints[1:-1].searchsorted(model.s)]
        programme.within("T", *moments["T"], {"excess": excess}, aim / scale)
        inside = {"forces": each_span(lambda span: span.count)}
        programme.within("flange", {"points": sparse.identity(len(points))}, 0.0, inside)
        bends = {"points": sparse.diags(box.a / spare) @ curvatures}
        programme.within("radius", bends, 0.0, {"forces": each_span(lambda span: span.count - 2)})
        if not brief.is_ideal:
            programme.within("slope", steepness, 0.0, {"forces": each_span(lambda x: x.count - 1)})
        turning = sparse.diags(np.diff(knots) * typical) @ curvatures
        costs: dict[str, Any] = dict.fromkeys(
            programme.split("turning", {"points": turning}, 0.0), _TURNING_COST
        )
        costs |= {"forces": lengths / typical, "excess": _EXCESS_COST * lengths / typical}
        if tried:
            moves = programme.split("move", {"points": sparse.identity(len(points))}, -points)
            costs |= dict.fromkeys(moves, _MOVE_COST)
        found = programme.minimise(costs)
        forces = np.where(found["forces"] > 1e-4, found["forces"], 0.0)
        points, pairs = found["points"], []
        own_points = np.split(points, np.cumsum([span.count for span in spans])[:-1])
        for span, force, own in zip(spans, forces, own_points, strict=True):
            if force:
                e_y = span.profile((own / force).clip(-1, 1) * swing)
                ends = {"start": e_y.start, "end": e_y.end}
                bottom = tendon(force * unit, -box.c, e_y, **ends)
                top = tendon(force * unit * box.c / box.b, box.b, e_y * (-box.b / box.c), **ends)
                pairs.append((bottom, top))
        added = girder.solve(*pairs)
        peak = (left + added).extremes("T").peak
        tried.append((peak, tuple(pairs)))
        out_of_reach = found["excess"].max() * scale
        if peak <= allowed + 1e-6 * scale or (
            out_of_reach and peak < aim + out_of_reach + NEGLIGIBLE * scale
        ):
            break
        if len(tried) > 1 or brief.is_ideal:  # What is still too much lies between the stations.
            aim = max(aim - 1.2 * (peak - allowed), 0.0)
    return min(tried, key=lambda attempt: attempt[0])[1]
