"""Slab moments in numbers: principal values, the yield condition and trajectories.

Moments are in kNm/m and positive with tension at the bottom. Equation numbers are those of the
lecture notes "Platten" (chapter 8 of the notes to SIA 262).
"""

from collections.abc import Callable
from dataclasses import dataclass, fields
from typing import Any

import numpy as np

from bachmann.inputs.checks import (
    Array,
    InputError,
    in_one_shape,
    not_negative,
    numbers,
    positive,
    store,
    whole_number,
)

__all__ = ["Resistance", "YieldMap", "principal_moments", "trajectories"]

# A missing layer of bars gets this share of the strongest one, so that rounding does not yield it.
_TRACE_OF_STEEL = 1e-9
_BEYOND_ANY_STEEL = 1e3


def principal_moments(mx: Any, my: Any, mxy: Any) -> tuple[Array, Array, Array]:
    """m1 ≥ m2 in kNm/m, and the direction of m1 in radians from x toward y: (8.14), (8.15)."""
    mx, my, mxy = in_one_shape(mx=mx, my=my, mxy=mxy)
    centre, radius = (mx + my) / 2, np.hypot((mx - my) / 2, mxy)
    return centre + radius, centre - radius, np.arctan2(2 * mxy, mx - my) / 2


@dataclass(frozen=True)
class Resistance:
    """Bending resistances in kNm/m, all zero or more, of the bars that run along x and along y.

    The notes write mxu, myu for the bottom layers and m'xu, m'yu for the top layers.
    """

    bottom_x: float
    bottom_y: float
    top_x: float
    top_y: float

    def __post_init__(self) -> None:
        for name in (field.name for field in fields(self)):
            store(self, **{name: not_negative(getattr(self, name), name)})
        if not self._strongest:
            raise InputError("all four resistances are zero: give the slab some reinforcement")

    @property
    def _strongest(self) -> float:
        return max(self.bottom_x, self.bottom_y, self.top_x, self.top_y)

    def utilisation(self, mx: Any, my: Any, mxy: Any) -> tuple[Array, Array]:
        """The least factors on the bottom and on the top resistances that satisfy Platten (8.40).

        A factor of 1 is yield. It is infinite where the moments need a layer that is missing,
        and between −1 and 0 where the face is nowhere in tension.
        """
        mx, my, mxy = in_one_shape(mx=mx, my=my, mxy=mxy)
        return (
            self._factor(mx, my, mxy, self.bottom_x, self.bottom_y),
            self._factor(-mx, -my, mxy, self.top_x, self.top_y),
        )

    def _factor(self, mx: Array, my: Array, mxy: Array, mxu: float, myu: float) -> Array:
        missing = not (mxu and myu)
        mxu, myu = (value or _TRACE_OF_STEEL * self._strongest for value in (mxu, myu))
        # The larger root f of mxy² = (f·mxu − mx)(f·myu − my) is a principal value.
        factor = np.maximum(principal_moments(mx / mxu, my / myu, mxy / np.sqrt(mxu * myu))[0], -1)
        return np.where(missing & (factor > _BEYOND_ANY_STEEL), np.inf, factor)


def as_resistance(resistance: Any) -> Resistance:
    """A Resistance as it is; one number stands for four equal layers."""
    if isinstance(resistance, Resistance):
        return resistance
    return Resistance(*4 * [positive(resistance, "resistance")])


@dataclass(frozen=True, eq=False)
class YieldMap:
    """The utilisation of a slab's bottom and top bars, sampled on curved grids.

    Each array has the shape (grids, rows, columns). x and y are in m. A utilisation of 1 is yield,
    and one of 0 or less needs no bars.
    """

    x: Array
    y: Array
    bottom: Array
    top: Array

    @property
    def peak(self) -> float:
        """The highest utilisation sampled. The field divided by it satisfies (8.40) there."""
        return float(max(self.bottom.max(), self.top.max()))

    def __repr__(self) -> str:
        bottom, top = (abs(100 * face.max(initial=0)) for face in (self.bottom, self.top))
        return f"YieldMap(bottom bars used up to {bottom:.1f} %, top bars up to {top:.1f} %)"


def trajectories(
    direction: Callable[[Array, Array], Array], seeds: Any, *, steps: int = 30
) -> list[Array]:
    """Polylines, one through each seed (x, y), that follow a direction field over |x|, |y| ≤ 1.

    `direction(x, y)` gives radians from x toward y; angles that differ by π are the same. A line
    takes up to `steps` steps of 0.08 each way and ends at the square's edge or at a singular point.
    """
    start = numbers(seeds, "seeds")
    if start.ndim != 2 or start.shape[1] != 2 or not start.size or np.abs(start).max() >= 1:
        raise InputError("seeds must be a list of points (x, y) inside the square |x|, |y| < 1")
    steps = whole_number(steps, "steps", 1, 1000)

    def unit(at: Any) -> Any:
        return np.exp(1j * direction(at.real, at.imag)) * np.ones(len(at))

    def onward(at: Any, heading: Any) -> Any:
        found = unit(at)
        return found * np.copysign(1, (found / heading).real)

    length, count = 0.08, len(start)
    at = np.tile(start @ [1, 1j], 2)
    heading = unit(at) * np.repeat([1, -1], count)
    path, taken, running = [at], np.zeros(2 * count, int), np.ones(2 * count, bool)
    while running.any() and len(path) <= steps:
        middle = onward(at + length / 2 * onward(at, heading), heading)
        running &= (middle / heading).real > 0.8
        step = length * middle
        room = np.minimum(
            (1 - at.real * np.sign(step.real)) / (np.abs(step.real) + 1e-15),
            (1 - at.imag * np.sign(step.imag)) / (np.abs(step.imag) + 1e-15),
        )
        at, heading = at + running * np.minimum(room, 1) * step, middle
        taken += running
        running &= room > 1
        path.append(at)
    points = np.array(path)
    lines = (
        np.concatenate([points[taken[count + i] : 0 : -1, count + i], points[: taken[i] + 1, i]])
        for i in range(count)
    )
    return [np.column_stack([line.real, line.imag]) for line in lines]
