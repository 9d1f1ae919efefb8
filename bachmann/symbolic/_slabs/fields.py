"""Moment fields and the regions they cover. Equation numbers are those of the notes "Platten"."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import sympy as sp

from bachmann.inputs.checks import InputError, store, whole_number
from bachmann.symbolic.formulas import as_expression

x, y = sp.symbols("x y", real=True)
Point = tuple[sp.Expr, sp.Expr]

MAX_REGIONS = 64
MAX_OPERATIONS = 2000
MAX_POWER = 24
_KINKS = (sp.Piecewise, sp.Abs, sp.sign, sp.Heaviside, sp.DiracDelta, sp.Max, sp.Min, sp.floor)


def expression(value: Any, name: str) -> sp.Expr:
    """An exact sympy expression. Any symbols called x and y become the slab's own."""
    result = as_expression(value, name)
    if result.has(sp.nan, sp.zoo, sp.oo, -sp.oo, sp.I):
        raise InputError(f"{name} is {result}: it must be real and finite")
    for function in sorted(result.atoms(sp.sin, sp.cos, sp.tan, sp.cot), key=str):
        if (angle := function.args[0]).is_Integer and abs(angle) > 6:
            raise InputError(
                f"{name} holds {function}: angles are in radians, so use sp.rad({angle})"
            )
    own = {"x": x, "y": y}
    exact = {number: sp.nsimplify(number, rational=True) for number in result.atoms(sp.Float)}
    return result.xreplace(exact | {s: own[s.name] for s in result.free_symbols if s.name in own})


def constant(value: Any, name: str) -> sp.Expr:
    """An expression that is the same all over the slab."""
    result = expression(value, name)
    if result.has(x, y):
        raise InputError(f"{name} is {result}: it cannot depend on x or y")
    return result


@dataclass(frozen=True)
class MomentField:
    """Bending moments mx, my and the twisting moment mxy in kNm/m, as expressions in x and y.

    They are positive with tension at the bottom (Platten 8.1). Fields add, subtract and scale.
    """

    mx: sp.Expr
    my: sp.Expr
    mxy: sp.Expr

    def __post_init__(self) -> None:
        for name in ("mx", "my", "mxy"):
            moment = expression(getattr(self, name), name)
            if any(kink.has(x, y) for kink in moment.atoms(*_KINKS)):
                raise InputError(
                    f"{name} has a kink or a jump, which could hide a force: cut the slab there "
                    "into regions, each with a smooth field"
                )
            powers = [abs(p.exp) for p in moment.atoms(sp.Pow) if p.exp.is_Number and p.has(x, y)]
            if sp.count_ops(moment) > MAX_OPERATIONS or max(powers, default=0) > MAX_POWER:
                raise InputError(
                    f"{name} is too long: keep to {MAX_OPERATIONS} operations "
                    f"and powers up to {MAX_POWER}"
                )
            store(self, **{name: moment})

    @classmethod
    def polar(cls, mr: Any, mphi: Any, *, centre: Any = (0, 0)) -> "MomentField":
        """The field whose principal moments are mr along the rays from `centre` and mphi across.

        Write both in x and y: the squared radius about the origin is x**2 + y**2.
        """
        mr, mphi, (x0, y0) = expression(mr, "mr"), expression(mphi, "mphi"), _point(centre)
        dx, dy = x - x0, y - y0
        excess = sp.factor(mr - mphi) / (dx**2 + dy**2)
        return cls(mphi + excess * dx**2, mphi + excess * dy**2, excess * dx * dy)

    @property
    def moments(self) -> tuple[sp.Expr, sp.Expr, sp.Expr]:
        """(mx, my, mxy) in kNm/m."""
        return self.mx, self.my, self.mxy

    @cached_property
    def shear(self) -> tuple[sp.Expr, sp.Expr]:
        """(vx, vy) in kN/m, from moment equilibrium: Platten (8.5)."""
        return (
            sp.factor(self.mx.diff(x) + self.mxy.diff(y)),
            sp.factor(self.my.diff(y) + self.mxy.diff(x)),
        )

    @cached_property
    def load(self) -> sp.Expr:
        """The load q in kN/m², positive downward, that the field carries: Platten (8.4)."""
        return sp.factor(-self.shear[0].diff(x) - self.shear[1].diff(y))

    def on(self, corners: Any) -> "Region":
        """This field on a convex polygon, given by its corners (x, y) in m, in order."""
        try:
            points = tuple(_point(corner) for corner in corners)
        except TypeError:
            raise InputError("corners must be a list of points (x, y)") from None
        if len(points) > 3 and points[0] == points[-1]:
            points = points[:-1]
        if len(points) < 3:
            raise InputError(f"a region needs 3 corners or more, not {len(points)}")
        return Region(self, points)

    def on_disc(self, radius: Any) -> "Region":
        """This field on a circular slab about the origin, of `radius` m."""
        return Region(self, (), radius=constant(radius, "radius"))

    def __add__(self, other: "MomentField") -> "MomentField":
        if not isinstance(other, MomentField):
            return NotImplemented
        return MomentField(self.mx + other.mx, self.my + other.my, self.mxy + other.mxy)

    def __radd__(self, other: int) -> "MomentField":
        return self if other == 0 else NotImplemented  # sum() starts at 0

    def __sub__(self, other: "MomentField") -> "MomentField":
        return self + -other

    def __mul__(self, factor: Any) -> "MomentField":
        return MomentField(*(constant(factor, "the factor") * moment for moment in self.moments))

    __rmul__ = __mul__

    def __truediv__(self, divisor: Any) -> "MomentField":
        if constant(divisor, "the divisor") == 0:
            raise InputError("the divisor is 0: a field cannot be divided by zero")
        return self * (1 / constant(divisor, "the divisor"))

    def __neg__(self) -> "MomentField":
        return self * -1

    def _repr_latex_(self) -> str:
        pairs = zip(("m_x", "m_y", "m_{xy}"), self.moments, strict=True)
        equations = r",\quad ".join(f"{name} = {sp.latex(moment)}" for name, moment in pairs)
        return rf"$\displaystyle {equations}$"


def _point(point: Any) -> Point:
    try:
        first, second = point
    except (TypeError, ValueError):
        raise InputError(f"{point!r:.60} is no point: give a pair (x, y)") from None
    return constant(first, "a point's x"), constant(second, "a point's y")


@dataclass(frozen=True)
class Region:
    """A moment field on a part of a slab. `MomentField.on` and `MomentField.on_disc` make one.

    A mirrored or turned copy keeps the field and corners as written, so the algebra is done once.
    """

    moment_field: MomentField
    corners: tuple[Point, ...]
    radius: sp.Expr | None = field(default=None, kw_only=True)
    turn: sp.Expr = field(default=sp.S.Zero, kw_only=True)
    flipped: bool = field(default=False, kw_only=True)

    def mirrored(self) -> "Region":
        """The mirror image in the x axis."""
        return replace(self, turn=-self.turn, flipped=not self.flipped)

    def around(self, count: int) -> tuple["Region", ...]:
        """`count` copies, turned about the origin in equal steps; the first is this one."""
        count = whole_number(count, "count", 1, MAX_REGIONS)
        return tuple(replace(self, turn=self.turn + 2 * sp.pi * k / count) for k in range(count))


def placement(region: Region) -> sp.Matrix:
    """The orthogonal matrix that takes a region from where it was written to where it lies."""
    cos, sin, flip = sp.cos(region.turn), sp.sin(region.turn), -1 if region.flipped else 1
    return sp.Matrix([[cos, -sin * flip], [sin, cos * flip]])
