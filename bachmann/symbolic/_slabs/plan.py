"""The regions of a slab in numbers: where they lie, how they touch, and samples of their fields."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np
import shapely
import sympy as sp
from scipy.special import roots_sh_legendre

from bachmann.inputs.checks import Array, InputError, number, positive
from bachmann.symbolic._slabs.fields import Point, Region, placement, x, y

Values = Mapping[sp.Symbol, sp.Expr]
CLOSE = 1e-9  # of the slab's size
_DIVISIONS = 24
_NEAR_MISS = 3e-3  # of the slab's size
_MOST_SLENDER = 500
GAUSS_POINTS, GAUSS_WEIGHTS = roots_sh_legendre(40)  # on 0…1


@lru_cache(maxsize=256)
def _compiled(exprs: tuple[sp.Expr, ...]) -> Callable[..., Any]:
    # numpy takes no root of an integer past 64 bits.
    huge = {n: sp.Float(n, 17) for n in sp.Tuple(*exprs).atoms(sp.Integer) if abs(n) > 2**62}
    exprs = tuple(expr.xreplace(huge) for expr in exprs)
    return sp.lambdify((x, y), exprs, "numpy", docstring_limit=0)


def sampled(exprs: Sequence[sp.Expr], values: Values, at: Any) -> Array:
    """Expressions in x and y at the points x + iy. NaN stands where one has no real value."""
    numeric = tuple(expr.xreplace(values) for expr in exprs)
    if any(expr.has(sp.zoo, sp.nan, sp.I) for expr in numeric):
        raise InputError(
            "the field, or a force that it needs, is infinite or has no real value: keep the "
            "moments and their slopes finite. Symbols count as 1 unless values= says otherwise"
        )
    try:
        with np.errstate(all="ignore"):
            parts = _compiled(numeric)(at.real, at.imag)
            return np.array([np.broadcast_to(part, at.shape) for part in parts], dtype=float)
    except (NameError, TypeError, NotImplementedError):
        raise InputError(
            "the field holds a function that has no numerical value: write it out in x and y"
        ) from None


def _place(point: Point, values: Values) -> complex:
    return complex(*(number(part.xreplace(values), "a corner") for part in point))


def cross(a: Any, b: Any) -> Any:
    """The cross product of two plane vectors, each written x + iy."""
    return (np.conj(a) * b).imag


@dataclass(frozen=True, eq=False)
class Piece:
    """A region with numbers put in. Its corners run anticlockwise as written; a disc has none."""

    region: Region
    corners: tuple[Point, ...]
    written: Any  # corners x + iy before the region is turned
    radius: float

    @classmethod
    def of(cls, region: Region, values: Values) -> "Piece":
        if region.radius is not None:
            return cls(region, (), np.zeros(0), positive(region.radius.xreplace(values), "radius"))
        places = np.array([_place(corner, values) for corner in region.corners])
        sides = np.roll(places, -1) - places
        least = CLOSE * np.abs(sides).max() ** 2
        for step in (1, -1):
            order = step * np.arange(len(places))
            ring = places[order]
            left = cross((np.roll(ring, -1) - ring)[:, None], ring - ring[:, None]) > least
            if (left.sum(axis=1) == len(ring) - 2).all():
                return cls(region, tuple(region.corners[k] for k in order), ring, 0.0)
        raise InputError(
            f"the corners {list(region.corners)} make no convex polygon: list them in order, no "
            "three in line, and cut a slab with an inner corner into several regions. "
            "Symbols count as 1 unless values= says otherwise"
        )

    def laid(self, written: Any) -> Any:
        """Points x + iy, moved from where the region was written to where it lies."""
        turn = np.exp(1j * float(self.region.turn))
        return turn * (np.conj(written) if self.region.flipped else written)

    def corner(self, index: int) -> Point:
        """A corner where it lies, as expressions."""
        first, second = placement(self.region) * sp.Matrix(self.corners[index])
        return first, second

    def grids(self) -> Any:
        """Curved grids of points x + iy, as written, that cover the region."""
        s, t = np.meshgrid(*2 * [np.linspace(0, 1, _DIVISIONS + 1)])
        if self.radius:
            return np.array([self.radius * s * np.exp(0.5j * np.pi * (t + k)) for k in range(4)])
        p = list(self.written)
        quads = [[p[0], *(p[i : i + 3] + p[:1])[:3]] for i in range(1, len(p) - 1, 2)]
        return np.array(
            [(a + s * (b - a)) * (1 - t) + (d + s * (c - d)) * t for a, b, c, d in quads]
        )

    def moments(self, values: Values) -> tuple[Any, Array, Array, Array]:
        """Grids of points x + iy where the region lies, and mx, my, mxy at them."""
        grids, field = self.grids(), self.region.moment_field
        read = grids
        if not all(moment.is_polynomial(x, y) for moment in field.moments):
            # At a singular corner the value depends on the direction, so come from the next point.
            inward = np.concatenate([grids[..., 1:], grids[..., -2:-1]], axis=-1)
            inward = inward + 1e-3 * (grids.mean(axis=(1, 2), keepdims=True) - inward)
            ends = np.append(self.written, 0) if self.radius else self.written
            at_end = np.abs(grids[..., None] - ends).min(axis=-1) < CLOSE * np.abs(grids).max()
            read = np.where(at_end, grids + 1e-6 * (inward - grids), grids)
        mx, my, mxy = sampled(field.moments, values, read)
        if not np.isfinite([mx, my, mxy]).all():
            raise singular_inside(self.region)
        deviator = self.laid((mx - my) / 2 + 1j * mxy) * self.laid(1.0)
        mean = (mx + my) / 2
        return self.laid(grids), mean + deviator.real, mean - deviator.real, deviator.imag

    def quadrature(self) -> tuple[Any, Array]:
        """Gauss points x + iy, as written, and their areas. They crowd toward singular points."""
        s, t = np.meshgrid(GAUSS_POINTS, GAUSS_POINTS)
        weight = s * np.outer(GAUSS_WEIGHTS, GAUSS_WEIGHTS)
        if self.radius:
            return self.radius * s * np.exp(2j * np.pi * t), 2 * np.pi * self.radius**2 * weight
        tip = np.tile(self.written, 2)[:, None, None]
        neighbour = np.append(np.roll(self.written, 1), np.roll(self.written, -1))[:, None, None]
        a, b = (neighbour - tip) / 2, self.written.mean() - tip
        return tip + s * (a + t * (b - a)), np.abs(cross(a, b)) * weight


def singular_inside(region: Region) -> InputError:
    """The error for a field that breaks down where no force can be reported."""
    return InputError(
        f"the field {region.moment_field.moments} is singular or not real inside its region or "
        "along a side: cut the slab so that each singular point is a corner of its regions, and "
        "keep the total load near that corner finite"
    )


def refuse_poles(piece: Piece, values: Values) -> None:
    """A denominator that changes sign in a region has a line of infinite moments there."""
    moments = piece.region.moment_field.moments
    bases = {p.base for m in moments for p in m.atoms(sp.Pow) if p.exp.is_negative and p.has(x, y)}
    factors = [f.as_base_exp()[0] for base in bases for f in sp.Mul.make_args(sp.factor(base))]
    if factors:
        samples = sampled(factors, values, piece.quadrature()[0]).reshape(len(factors), -1)
        if (samples.min(axis=1) * samples.max(axis=1) < 0).any():
            raise singular_inside(piece.region)


def refuse_slips(pieces: Sequence[Piece]) -> None:
    """Regions may not overlap, slit the slab by a rounded corner, or be a needle of mm by m."""
    if any(piece.radius for piece in pieces):
        if len(pieces) > 1:
            raise InputError("a disc is a whole slab: check it without other regions")
        return
    rings = [piece.laid(piece.written) for piece in pieces]
    shapes = [shapely.Polygon(np.column_stack([ring.real, ring.imag])) for ring in rings]
    places = np.concatenate(rings)
    gaps = np.abs(places[:, None] - places)
    size, area = gaps.max(), shapely.area(shapes).sum()
    if size**2 > _MOST_SLENDER * area:
        raise InputError(
            f"the slab is {size:g} long and only {area / size:.3g} wide: give all lengths in m. "
            "Symbols count as 1 unless values= says otherwise"
        )
    same = gaps < CLOSE * size
    owners = np.repeat(np.eye(len(rings)), [len(ring) for ring in rings], axis=0)
    meeting = same @ owners  # the regions that have a corner at each place
    if (misses := (gaps < _NEAR_MISS * size) & (meeting @ meeting.T == 0)).any():
        place = places[np.argwhere(misses)[0, 0]]
        raise InputError(
            f"two regions just fail to meet at ({place.real:z.4g}, {place.imag:z.4g}): "
            "write shared corners exactly, such as sp.tan(sp.pi / 6) for 0.577"
        )
    cores = shapely.buffer(shapes, -CLOSE * size)
    if (overlaps := np.triu(shapely.intersects(cores[:, None], cores), 1)).any():
        i, j = np.argwhere(overlaps)[0] + 1
        raise InputError(f"regions {i} and {j} overlap: add their fields, or mend the corners")


def nudged(values: Values) -> dict[sp.Symbol, sp.Expr]:
    """The values, each moved a little and by another share."""
    return {s: v * (1 + 1e-4 * (k + 2) ** 0.5) for k, (s, v) in enumerate(values.items())}


def refuse_coincidence(pieces: Sequence[Piece], values: Values) -> None:
    """Regions that touch only for these values would give results that hold only for them."""

    def contacts(numbers: Values) -> Any:
        rings = [p.laid(np.array([_place(c, numbers) for c in p.corners])) for p in pieces]
        start, end = np.concatenate(rings), np.concatenate([np.roll(ring, -1) for ring in rings])
        along = (start[:, None] - start) / (end - start)
        on_side = (np.abs(along.imag) < CLOSE) & (np.abs(along.real - 0.5) < 0.5 + CLOSE)
        return np.array([on_side, np.abs(along) < CLOSE])

    if len(pieces) > 1 and (contacts(values) != contacts(nudged(values))).any():
        raise InputError(
            f"the regions meet only by chance for {dict(values)}: write shared corners with the "
            "same symbols, or give other values="
        )
