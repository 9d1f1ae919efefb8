"""The forces that one region needs along its sides and at its corners: (8.10), (8.13), (8.16).

Sides run anticlockwise, so the outward normal n lies to the right of the tangent t.
"""

import random
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import sympy as sp

from bachmann.inputs.checks import InputError
from bachmann.symbolic._slabs import plan
from bachmann.symbolic._slabs.fields import MomentField, Point, x, y
from bachmann.symbolic._slabs.plan import Values

u = sp.Dummy("u", positive=True)  # the share of the way along a side
phi = sp.Symbol("varphi", real=True)
_near = sp.Dummy("near", positive=True)
_NOT_FINITE = (sp.nan, sp.zoo, sp.oo, -sp.oo, sp.AccumBounds)
_WORTH_SIMPLIFYING = 120  # operations; simplify takes seconds on more


class Side(NamedTuple):
    """mn, the downward force vn + ∂mtn/∂t, and mtn."""

    moment: sp.Expr
    force: sp.Expr
    twist: sp.Expr


@lru_cache(maxsize=2048)
def tidy(expr: sp.Expr) -> sp.Expr:
    """A short form of `expr`, in which zero is written 0."""
    expr = sp.factor(expr)
    roots = [power for power in expr.atoms(sp.Pow) if not power.exp.is_Integer]
    if not (roots or expr.has(sp.Function)) or expr.has(sp.Integral, *_NOT_FINITE):
        return expr
    # An expression with branches may vanish on one of them only.
    branches = expr.has(sp.Abs, sp.sign) or any(root.free_symbols for root in roots)
    if not branches and _vanishes(expr):
        return sp.S.Zero
    if not expr.has(sp.Function) and not branches:
        number, rest = expr.as_independent(*expr.free_symbols, as_Add=False)
        return min(number, sp.factor(sp.radsimp(number)), key=sp.count_ops) * rest
    return sp.simplify(expr) if sp.count_ops(expr) < _WORTH_SIMPLIFYING else expr


def _vanishes(expr: sp.Expr) -> bool:
    draw, symbols = random.Random(0), sorted(expr.free_symbols, key=str)
    for _ in range(3):
        value = expr.xreplace({s: sp.Float(draw.uniform(0.3, 0.9), 60) for s in symbols}).evalf(60)
        if not (value.is_finite and abs(value) < 1e-45):
            return False
    return True


def _at(expr: sp.Expr, point: Point) -> sp.Expr:
    return expr.xreplace({x: point[0], y: point[1]})


def _arm(start: Point, end: Point) -> Point:
    return end[0] - start[0], end[1] - start[1]


def _moved(start: Point, arm: Point, share: sp.Expr) -> Point:
    return start[0] + share * arm[0], start[1] + share * arm[1]


def _bending(field: MomentField, tangent: Point) -> sp.Expr:
    tx, ty = tangent
    return (field.mx * ty**2 + field.my * tx**2 - 2 * field.mxy * tx * ty) / (tx**2 + ty**2)


def _twisting(field: MomentField, tangent: Point) -> sp.Expr:
    tx, ty = tangent
    return ((field.mx - field.my) * tx * ty + field.mxy * (ty**2 - tx**2)) / (tx**2 + ty**2)


def _flow(field: MomentField, tangent: Point) -> sp.Expr:
    """vn times the length of `tangent`."""
    return field.shear[0] * tangent[1] - field.shear[1] * tangent[0]


def _length(arm: Point, values: Values) -> sp.Expr:
    """Free of absolute values: `values` settle which of two lengths is the greater."""
    square = tidy(arm[0] ** 2 + arm[1] ** 2)
    real = {symbol: sp.Dummy(real=True) for symbol in square.free_symbols}
    back = {dummy: symbol for symbol, dummy in real.items()}
    root = sp.sqrt(square.xreplace(real)).replace(
        sp.Abs, lambda inner: inner if inner.xreplace(back).xreplace(values) > 0 else -inner
    )
    return root.xreplace(back)


def side(field: MomentField, start: Point, end: Point, values: Values) -> Side:
    """The forces on a straight side, as functions of u."""
    arm = _arm(start, end)
    point, twist = _moved(start, arm, u), _twisting(field, arm)
    force = _flow(field, arm) + arm[0] * twist.diff(x) + arm[1] * twist.diff(y)
    return Side(
        tidy(_at(_bending(field, arm), point)),
        tidy(_at(force, point) / _length(arm, values)),
        _at(twist, point),
    )


def rim(field: MomentField, radius: sp.Expr) -> Side:
    """The forces on the rim of a disc, as functions of the polar angle."""
    tangent = (-y, x)
    twist = sp.factor(_twisting(field, tangent))
    force = (_flow(field, tangent) - y * twist.diff(x) + x * twist.diff(y)) / radius
    point = (radius * sp.cos(phi), radius * sp.sin(phi))
    return Side(
        *(
            tidy(_at(sp.factor(sp.factor(part).subs(y**2, radius**2 - x**2)), point))
            for part in (_bending(field, tangent), force, twist)
        )
    )


def singular(field: MomentField, point: Point) -> bool:
    """Whether a moment or a shear force has no value at the point."""
    parts = (*field.moments, *field.shear)
    return any(_at(part, point).has(*_NOT_FINITE) for part in parts if not part.is_polynomial(x, y))


def _limit(expr: sp.Expr, point: Point) -> sp.Expr:
    expr = sp.factor(expr, deep=True)
    value = expr.xreplace({_near: sp.S.Zero})
    if value.has(*_NOT_FINITE):
        try:
            value = sp.limit(expr, _near, 0)
        except (NotImplementedError, sp.PoleError):
            value = sp.nan
    if value.has(sp.Limit, *_NOT_FINITE):
        raise InputError(
            f"the field needs a force without a finite limit at {point}: keep its moments finite"
        )
    return value


def corner_force(
    field: MomentField, before: Point, point: Point, after: Point, values: Values
) -> sp.Expr:
    """The downward force at a corner: the jump in mtn, and the shear that runs into the point."""
    onward, back = _arm(point, after), _arm(point, before)
    if not singular(field, point):
        return tidy(_at(_twisting(field, onward) - _twisting(field, back), point))
    ahead, behind = (
        _limit(_at(_twisting(field, arm), _moved(point, arm, _near)), point)
        for arm in (onward, back)
    )
    return tidy(ahead - behind + inflow(field, point, onward, back, values))


def inflow(
    field: MomentField, point: Point, first: Point, second: Point, values: Values
) -> sp.Expr:
    """The downward force that balances the shear between two rays, close to their common point."""
    chord = _arm(first, second)
    ray = _moved(first, chord, u)
    density = tidy(_limit(-_near * _at(_flow(field, chord), _moved(point, ray, _near)), point))
    if density.is_polynomial(u):
        return sp.Poly(density, u).integrate().as_expr().xreplace({u: sp.S.One})
    cross = first[0] * second[1] - first[1] * second[0]
    dot = tidy(first[0] * second[0] + first[1] * second[1])
    per_radian = tidy(density * (ray[0] ** 2 + ray[1] ** 2) / cross)
    if not per_radian.has(u):
        if dot == 0 or dot.xreplace(values) == 0:
            return per_radian * (sp.pi / 2 - sp.atan(tidy(dot / cross)))
        obtuse = sp.pi if dot.xreplace(values) < 0 else 0
        return per_radian * (sp.atan(sp.radsimp(tidy(cross / dot))) + obtuse)
    factor, shape = density.as_independent(u, as_Add=False)
    integral = sp.Integral(shape, (u, 0, 1))
    # sympy integrates a quotient of polynomials quickly and surely only with rational coefficients.
    plain = shape.is_rational_function(u) and all(
        sp.Poly(part, u).domain.is_ZZ for part in sp.fraction(sp.cancel(shape))
    )
    quick = plain and all(sp.degree(f, u) <= 2 for f, _ in sp.factor_list(sp.denom(shape))[1])
    return factor * (integral.doit() if quick else integral)


class Forces(NamedTuple):
    """What one region needs. Side k starts at corner k; a disc has its rim and its centre."""

    sides: tuple[Side, ...]
    corners: tuple[sp.Expr, ...]


def forces(piece: plan.Piece, values: Values) -> Forces:
    """The forces on all sides and corners of a region."""
    plan.refuse_poles(piece, values)
    piece.moments(values)
    field, ring = piece.region.moment_field, piece.corners
    if piece.radius:
        zero, one = sp.S.Zero, sp.S.One
        rays = [(one, zero), (zero, one), (-one, zero), (zero, -one), (one, zero)]
        pairs = pairwise(rays) if singular(field, (zero, zero)) else ()
        centre = sp.Add(*(inflow(field, (zero, zero), *pair, values) for pair in pairs))
        found = Forces((rim(field, piece.region.radius),), (tidy(centre),))
    else:
        before, after = ring[-1:] + ring[:-1], ring[1:] + ring[:1]
        found = Forces(
            tuple(side(field, *ends, values) for ends in zip(ring, after, strict=True)),
            tuple(corner_force(field, *at, values) for at in zip(before, ring, after, strict=True)),
        )
    _refuse_hidden_force(piece, found, values)
    return found


def _refuse_hidden_force(piece: plan.Piece, found: Forces, values: Values) -> None:
    """If the forces found do not add up to zero, a singular point inside takes the rest."""
    field, nodes, weights = piece.region.moment_field, plan.GAUSS_POINTS, plan.GAUSS_WEIGHTS
    if all(moment.is_polynomial(x, y) for moment in field.moments):
        return
    at, areas = piece.quadrature()
    lengths = (
        [2 * np.pi * piece.radius] if piece.radius else np.roll(piece.written, -1) - piece.written
    )
    along = [side.force.xreplace({u: x, phi: 2 * sp.pi * x}) for side in found.sides]
    parts = np.concatenate(
        [
            (plan.sampled([field.load], values, at) * areas).ravel(),
            (plan.sampled(along, values, nodes) * weights * np.abs(lengths)[:, None]).ravel(),
            [float(force.xreplace(values)) for force in found.corners],
        ]
    )
    if not abs(parts.sum()) <= 1e-4 * np.abs(parts).sum():
        raise plan.singular_inside(piece.region)
