"""Step 4 of the general rule: torsion tendons in the flanges, anchored span by span.

As in base case 1, the bottom tendon has the force V_u and the top one V_u c/b, and the top one
swings b/c times as far the other way. The pair gives T = -V_u (b + c) e_y', and no M or M_z.
"""

from collections.abc import Callable
from itertools import pairwise
from typing import Any

import numpy as np
from scipy import sparse

from bachmann.mechanics.checks import Array
from bachmann.mechanics.studio.box import spare_in_plan
from bachmann.mechanics.studio.parabolas import Parabolas
from bachmann.mechanics.studio.torsion import NEGLIGIBLE
from bachmann.mechanics.studio.webs import Brief, Pair, WebTendons

# Torsion above the allowed costs this many times the tendons that would cancel as much.
_EXCESS_COST = 100.0
_ROUNDS = 6
# Small costs on bends, and on leaving the last round's shape, so that the rounds settle.
_TURNING_COST, _MOVE_COST = 0.002, 0.01


def torsion_tendons(brief: Brief, webs: WebTendons, allowed: float) -> tuple[Pair, ...]:
    """The (bottom, top) pairs of least steel that bring the webs' torsion down to `allowed`."""
    box, tendon, model, left = brief.box, brief.tendon, webs.model, webs.left
    girder, knots, scale = model.girder, webs.bending.shapes.knots, left.extremes("T").peak
    joints = np.array(girder.support_positions)
    spans = [Parabolas(knots[(knots >= a) & (knots <= b)]) for a, b in pairwise(joints)]
    lengths, typical = np.diff(joints), girder.length / len(spans)
    widest = max(1.0, box.b / box.c)
    swing = box.a / widest
    # The unknowns are V_u and V_u e_y, as multiples of `unit` and of `unit` times `swing`.
    unit = scale * typical / (swing * (box.b + box.c))
    slopes = {}

    def primary(s: Array) -> Any:
        if len(s) not in slopes:
            parts = np.split(s, s.searchsorted(joints[1:-1]))
            slopes[len(s)] = sparse.block_diag(list(map(Parabolas.slopes, spans, parts)), "csr")
        jacked = forces[joints[1:-1].searchsorted(s)] * unit * (1 + box.c / box.b)
        kept = np.divide(-added.N(s), jacked, out=np.ones_like(s), where=jacked > 0)
        return sparse.diags(-typical * kept) @ slopes[len(s)]

    def each_span(count: Callable[[Parabolas], int]) -> Any:
        columns = [sparse.coo_array(np.ones((count(span), 1))) for span in spans]
        return sparse.block_diag(columns, "csr")

    curvatures = sparse.block_diag([span.curvatures for span in spans], "csr")
    spare = spare_in_plan(girder, box, knots, brief.least_radius)
    points, forces = np.zeros(curvatures.shape[1]), np.zeros(len(spans))
    added, aim = girder.solve(), allowed
    tried: list[tuple[float, tuple[Pair, ...]]] = []
    for _ in range(_ROUNDS):
        T = (left + added).T(model.s) / scale
        programme, terms, known = model.programme(primary, T, points)
        programme.unknowns("points", len(points))
        programme.unknowns("forces", len(spans), low=0.0)
        programme.unknowns("excess", len(spans), low=0.0)
        excess = sparse.identity(len(spans), format="csr")[joints[1:-1].searchsorted(model.s)]
        programme.within("T", terms, known, {"excess": excess}, aim / scale)
        inside = {"forces": each_span(lambda span: span.count)}
        programme.within("flange", {"points": sparse.identity(len(points))}, 0.0, inside)
        bends = {"points": sparse.diags(box.a / spare) @ curvatures}
        programme.within("radius", bends, 0.0, {"forces": each_span(lambda span: span.count - 2)})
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
        if len(tried) > 1 or brief.is_linear:  # What is still too much lies between the stations.
            aim = max(aim - 1.2 * (peak - allowed), 0.0)
    return min(tried, key=lambda attempt: attempt[0])[1]
