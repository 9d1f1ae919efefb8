"""The work equation of a yield-line mechanism, from its geometry alone ("Platten", 8.7)."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from bachmann.inputs.checks import Array, InputError, numbers, store
from bachmann.mechanics.slabs import as_resistance

__all__ = ["Mechanism"]

MAX_POINTS = 1000
# A corner may miss its part's plane by this share of the part's fall, as a rounded w does.
ROUNDING = 1e-3


class YieldLine(NamedTuple):
    """A straight fold. Its rotation is positive where it opens at the bottom (sagging)."""

    start: tuple[float, float]
    end: tuple[float, float]
    rotation: float


@dataclass(frozen=True, eq=False)
class Mechanism:
    """Rigid plane parts of a slab that fold along the sides they share (Platten 8.7).

    `points` are rows (x, y, w): a place in m and its virtual deflection, positive downward.
    Each of the `parts` lists the numbers of its corners in order, counted from 0. `clamped` lists
    the sides, as pairs of point numbers, beyond which the slab is held or stays at rest.
    `volume` is the integral of w over the parts, so a uniform load q does the work q · volume.
    `lines` are the yield lines, each with `start`, `end` and `rotation`, positive where it sags.
    """

    points: Any
    parts: Sequence[Sequence[int]]
    clamped: Sequence[Sequence[int]] = field(default=(), kw_only=True)
    volume: float = field(init=False)
    lines: tuple[YieldLine, ...] = field(init=False, repr=False)

    def __post_init__(self) -> None:
        points = numbers(self.points, "points").copy()
        if points.ndim != 2 or points.shape[1] != 3 or not 3 <= len(points) <= MAX_POINTS:
            raise InputError(f"points must be 3 to {MAX_POINTS} rows (x, y, w)")
        if not points[:, 2].any():
            raise InputError("every w is zero: let a point of the mechanism move")
        parts = _point_numbers(self.parts, "parts", len(points))
        clamped = _point_numbers(self.clamped, "clamped", len(points))
        if not parts:
            raise InputError("parts is empty: list the corners of each rigid part")
        volume, slopes = 0.0, dict[tuple[int, ...], complex]()
        rows = points.tolist()
        for part in parts:
            area, swept, slope = _plane([rows[i] for i in part], part)
            volume += swept
            corners = part if area > 0 else part[::-1]
            for side in zip(corners, corners[1:] + corners[:1], strict=True):
                if side in slopes:
                    raise InputError(f"two parts overlap at the side {side}: check their corners")
                slopes[side] = slope
        _refuse_loose_points(points, [side for side in slopes if side[::-1] not in slopes])
        for held in clamped:
            if (held in slopes) == (held[::-1] in slopes):
                raise InputError(f"clamped names {held}, which is no outer side of a part")
            if np.abs(points[list(held), 2]).max() > 1e-9 * np.abs(points[:, 2]).max():
                raise InputError(f"the clamped side {held} moves: give both its ends w = 0")
            slopes[held[::-1] if held in slopes else held] = 0j
        store(self, points=points, parts=parts, clamped=clamped)
        store(self, volume=volume, lines=_folds(rows, slopes))

    def dissipation(self, resistance: Any) -> float:
        """The work in all yield lines, Platten (8.54), for a Resistance or one value in kNm/m."""
        bars, total = as_resistance(resistance), 0.0
        for (x0, y0), (x1, y1), rotation in self.lines:
            mxu, myu = (bars.bottom_x, bars.bottom_y) if rotation > 0 else (bars.top_x, bars.top_y)
            dx, dy = x1 - x0, y1 - y0
            total += abs(rotation) * (mxu * dy**2 + myu * dx**2) / (dx**2 + dy**2) ** 0.5
        return total


def _point_numbers(groups: Any, name: str, count: int) -> tuple[tuple[int, ...], ...]:
    try:
        result = tuple(tuple(group) for group in groups)
    except TypeError:
        raise InputError(f"{name} must be a list of lists of point numbers") from None
    for group in result:
        known = all(isinstance(i, int | np.integer) and 0 <= i < count for i in group)
        if not known or len(set(group)) < len(group):
            raise InputError(f"{name} holds {group}: use numbers from 0 to {count - 1}, each once")
    return tuple(tuple(map(int, group)) for group in result)


def _plane(corners: list[list[float]], part: tuple[int, ...]) -> tuple[float, float, complex]:
    """A part's signed area, the volume it sweeps, and its slope ∂w/∂x + i ∂w/∂y."""
    if len(corners) < 3:
        raise InputError(f"the part {part} needs three corners or more")
    x0, y0, w0 = corners[0]
    arms = [(complex(x - x0, y - y0), w - w0) for x, y, w in corners[1:]]
    area, swept, slope = 0.0, 0.0, 0j
    for (a, wa), (b, wb) in pairwise(arms):
        triangle = (a.conjugate() * b).imag / 2
        area += triangle
        swept += triangle * (w0 + (wa + wb) / 3)
        slope += 0.5j * (wb * a - wa * b)
    size = max(abs(arm) for arm, _ in arms)
    places = {arm for arm, _ in arms} | {0j}
    if abs(area) <= 1e-12 * size**2 or len(places) < len(corners):
        raise InputError(f"the part {part} has no area, or two corners at one place")
    slope /= area
    fall = max(abs(w) for _, w in arms)
    allowed = max(ROUNDING * fall, 1e-6 * abs(slope) * size)
    if any(abs((slope.conjugate() * a).real - w) > allowed for a, w in arms):
        odd, fitting = _odd_corner(np.array(corners))
        raise InputError(
            f"the part {part} is not plane: point {part[odd]} has w = {corners[odd][2]:g}, but "
            f"the other corners put it at {fitting:z.6g}. Mend a w, or fold the part in two"
        )
    return area, swept if area > 0 else -swept, slope


def _odd_corner(corners: Array) -> tuple[int, float]:
    """The corner that most likely has a wrong w, and the w that the plane of the others gives."""
    places, w = (
        np.column_stack([corners[:, :2] - corners[0, :2], np.ones(len(corners))]),
        corners[:, 2],
    )
    largest, candidates = np.abs(w).max(), []
    for i in range(len(w)):
        others = np.arange(len(w)) != i
        plane, _, rank, _ = np.linalg.lstsq(places[others], w[others], rcond=1e-9)
        misfit = max(np.abs(places[others] @ plane - w[others]).max(), ROUNDING * largest)
        # Any one of four corners can be blamed, but a w of 0 or the largest is seldom mistyped.
        is_round = abs(w[i]) in (0, largest)
        fitting = round(float(places[i] @ plane), 12)
        candidates.append((rank < 3, misfit, is_round, abs(fitting - w[i]), i, fitting))
    return min(candidates)[-2:]


def _refuse_loose_points(points: Array, outer: list[tuple[int, ...]]) -> None:
    """Parts that touch without sharing point numbers would fold for free."""
    place = points[:, 0] + 1j * points[:, 1]
    start, end = np.array(outer, dtype=int).reshape(-1, 2).T
    along = (place[start, None] - place[start]) / (place[end] - place[start])
    on_side = (np.abs(along.imag) < 1e-4) & (along.real > -1e-9) & (along.real < 1 + 1e-9)
    loose = on_side & (start[:, None] != start) & (start[:, None] != end)
    if loose.any():
        i, j = np.argwhere(loose)[0]
        raise InputError(
            f"point {start[i]} lies on the side {outer[j]} of another part: "
            "let neighbouring parts list the same points"
        )


def _folds(
    rows: list[list[float]], slopes: dict[tuple[int, ...], complex]
) -> tuple[YieldLine, ...]:
    steepest, lines = max(map(abs, slopes.values())), []
    for (i, j), left in slopes.items():
        if i < j and (j, i) in slopes:
            start, end = (rows[i][0], rows[i][1]), (rows[j][0], rows[j][1])
            along = complex(*end) - complex(*start)
            rightward = -1j * along / abs(along)
            rotation = ((left - slopes[j, i]).conjugate() * rightward).real
            if abs(rotation) > 1e-9 * steepest:
                lines.append(YieldLine(start, end, rotation))
    return tuple(lines)
