"""Join the regions of a slab and report every force that their moment fields need."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace
from itertools import pairwise
from typing import Any

import numpy as np
import sympy as sp

from bachmann.symbolic._slabs import plan, reading, round_off, statics
from bachmann.symbolic._slabs.fields import Point, Region, placement, x, y
from bachmann.symbolic._slabs.findings import FieldCheck, Line
from bachmann.symbolic._slabs.plan import CLOSE, Piece, Values
from bachmann.symbolic._slabs.statics import Side, tidy, u


def check_field(*regions: Any, values: Mapping[Any, Any] | None = None) -> FieldCheck:
    """The loads, line forces and point forces that moment fields need (Platten 8.1 and 8.2).

    Give the regions of one slab, singly or in lists. The results keep their symbols. To lay out
    the plan and the yield map each symbol counts as 1, unless `values` maps it to another number.
    """
    given = reading.regions_in(regions)
    values = {} if values is None else values
    numbers = reading.values_for(given, values)
    unset = tuple(symbol for symbol in numbers if symbol.name not in map(str, values))
    reading.refuse_coordinates(given, unset)
    pieces = tuple(Piece.of(region, numbers) for region in given)
    plan.refuse_slips(pieces)
    plan.refuse_coincidence(pieces, numbers)
    originals = {(piece.region.moment_field, piece.corners): piece for piece in pieces}
    forces = {key: statics.forces(piece, numbers) for key, piece in originals.items()}
    found = [forces[piece.region.moment_field, piece.corners] for piece in pieces]
    if pieces[0].radius:
        ((moment, force, twist),), (centre,) = found[0]
        lines = {"rim": Line("", "", False, moment, force, -twist)}
        loads = {"disc": _load(given[0])}
        check = FieldCheck(loads, lines, {"O": centre}, {"O": (0.0, 0.0)}, numbers, pieces)
    else:
        check = _joined(pieces, found, numbers)
    if round_off.holds_floats([*reading.expressions(given), *numbers.values()]):
        check = round_off.cleared(check)
    return replace(check, _unset=unset)


def _load(region: Region) -> sp.Expr:
    load = region.moment_field.load
    if load.has(x, y):
        load = load.xreplace(
            dict(zip((x, y), placement(region).T * sp.Matrix([x, y]), strict=True))
        )
    return tidy(load)


def _name(index: int) -> str:
    return chr(ord("A") + index % 26) + (str(index // 26) if index >= 26 else "")


def _joined(pieces: tuple[Piece, ...], found: list[statics.Forces], values: Values) -> FieldCheck:
    """Name the corners, split sides where other corners touch them, and add up the forces."""
    laid = [piece.laid(piece.written) for piece in pieces]
    close = CLOSE * np.abs(np.concatenate(laid) - laid[0][0]).max()
    places: list[complex] = []
    exact: list[Point] = []
    rings: list[list[int]] = []
    points: dict[int, sp.Expr] = defaultdict(lambda: sp.S.Zero)
    for piece, ring, forces in zip(pieces, laid, found, strict=True):
        rings.append([])
        for k, place in enumerate(ring):
            index = next((i for i, p in enumerate(places) if abs(p - place) < close), len(places))
            if index == len(places):
                places.append(complex(place))
                exact.append(piece.corner(k))
            rings[-1].append(index)
            points[index] += forces.corners[k]

    touching: dict[tuple[int, int], list[tuple[int, Side]]] = defaultdict(list)
    for piece, ring, forces in zip(pieces, rings, found, strict=True):
        hand = -1 if piece.region.flipped else 1
        for i, j, side in zip(ring, ring[1:] + ring[:1], forces.sides, strict=True):
            for (a, from_a), (b, to_b) in pairwise(_stops(i, j, places, exact, close)):
                turn = -1 if (b, a) in touching else 1
                share = from_a + (to_b - from_a) * (u if turn == 1 else 1 - u)
                moment, force, twist = (part.xreplace({u: share}) for part in side)
                part = Side(moment, force, turn * twist)
                touching[(a, b) if turn == 1 else (b, a)].append((turn * hand, part))

    lines = {}
    for (a, b), sides in touching.items():
        arm = places[b] - places[a]
        axis = 1 if abs(arm.imag) > abs(arm.real) + close else 0
        share = ((x, y)[axis] - exact[a][axis]) / (exact[b][axis] - exact[a][axis])
        inner = len(sides) > 1
        moment = tidy(sum((left if inner else 1) * side.moment for left, side in sides))
        force = tidy(sum(side.force for _, side in sides))
        moment, force = (tidy(part.xreplace({u: share})) for part in (moment, force))
        shear = -sp.Add(*(side.twist for _, side in sides)).xreplace({u: share})
        lines[_name(a) + _name(b)] = Line(_name(a), _name(b), inner, moment, force, shear)
    return FieldCheck(
        {"".join(map(_name, ring)): _load(p.region) for p, ring in zip(pieces, rings, strict=True)},
        lines,
        {_name(i): tidy(force) for i, force in points.items()},
        {_name(i): (place.real, place.imag) for i, place in enumerate(places)},
        dict(values),
        pieces,
    )


def _stops(
    i: int, j: int, places: list[complex], exact: list[Point], close: float
) -> list[tuple[int, sp.Expr]]:
    """The corners on the side from i to j, in order, each with its share of the way."""
    arm = places[j] - places[i]
    axis = 1 if abs(arm.imag) > abs(arm.real) else 0
    along = (np.array(places) - places[i]) * abs(arm) / arm
    between = (abs(along.imag) < close) & (along.real > close) & (along.real < abs(arm) - close)
    inner = [
        (int(k), tidy((exact[k][axis] - exact[i][axis]) / (exact[j][axis] - exact[i][axis])))
        for k in np.argsort(along.real)
        if between[k]
    ]
    return [(i, sp.S.Zero), *inner, (j, sp.S.One)]
