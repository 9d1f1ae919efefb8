"""Scales that hold everything drawn, and change as seldom as they can."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from matplotlib.ticker import MaxNLocator
from numpy.typing import ArrayLike

from bachmann.inputs.checks import Array
from bachmann.plotting.canvas import DrawingError
from bachmann.plotting.items import Arrows, Glyph, Handle, Item, Rule, Shape, Text
from bachmann.plotting.layout import Slot
from bachmann.plotting.text import fmt, significant_decimals

Range = tuple[float, float]

_SIDE_PADDING = 16.0  # pixels between the outermost point and the frame
_LEAST_FILL = 0.3  # of the y range; below it the scale closes in
_HEADROOM = 0.2  # added on a side that a curve has outgrown
_ROUND_OFF = 1e-9
_LARGEST = 1e30


@dataclass(frozen=True)
class Scale:
    """pixel = origin + factor * point. `held` is the y range that the next frame tries to keep."""

    origin: Array
    factor: Array
    held: Range

    def to_pixels(self, points: Array) -> Array:
        return self.origin + self.factor * points

    def to_points(self, pixels: Array) -> Array:
        return (pixels - self.origin) / self.factor


def fit(slot: Slot, items: list[Item], held: Range | None) -> Scale:
    """A scale on which no item leaves the plot, and the same as before where that will do."""
    plot, frame = slot.plot, slot.frame
    (x_low, x_high), needed = _extents(slot, items)
    y_range = _steady(needed, held) if plot.axes and not plot.equal else _opened(needed)
    low, high = np.array([_opened((x_low, x_high)), y_range]).T
    corner, size = np.array(frame[:2]), np.array(frame[2:]) - frame[:2]
    direction = np.array([1, 1 if plot.flip else -1])
    before = after = np.array([_SIDE_PADDING, min(max(0.16 * size[1], 8), 22) if plot.axes else 10])
    anchors, offsets = _symbol_corners(items)
    for _ in range(4):
        inner = np.maximum(size - before - after, 0.2 * size)
        factor = inner / (high - low)
        if plot.equal:
            factor = np.full(2, factor.min())
        factor = factor * direction
        scale = Scale(corner + before + inner / 2 - factor * (low + high) / 2, factor, y_range)
        if not len(anchors):
            break
        # Symbols keep their size in pixels, so they need more padding, not a wider range.
        pixels = scale.to_pixels(anchors) + offsets
        over_before = np.maximum(np.array(slot.room[:2]) - pixels.min(axis=0), 0)
        over_after = np.maximum(pixels.max(axis=0) - slot.room[2:], 0)
        if not (over_before.any() or over_after.any()):
            break
        before, after = before + 1.2 * over_before, after + 1.2 * over_after
    return scale


@lru_cache(maxsize=128)
def ticks(low: float, high: float, count: int) -> tuple[tuple[float, str], ...]:
    """Round values between low and high, at most about `count`, with their labels."""
    values = MaxNLocator(max(count, 2), steps=[1, 2, 5, 10]).tick_values(low, high)
    step = values[1] - values[0]
    values = [float(v) if abs(v) > step / 2 else 0.0 for v in values if low <= v <= high]
    if max(abs(low), abs(high)) >= 1e6 or step < 1e-4:
        return tuple((v, f"{v:.4g}".replace("e+0", "e").replace("-", "−")) for v in values)
    return tuple((v, fmt(v, significant_decimals(step, 1))) for v in values)


def _extents(slot: Slot, items: list[Item]) -> list[Range]:
    points: list[Array] = [np.empty((0, 2))]
    xs, ys = values = [list(slot.plot.xlim or ()), list(slot.plot.ylim or ())]
    for item in items:
        if isinstance(item, Shape):
            points += item.parts
        elif isinstance(item, Glyph):
            points.append(item.anchors)
        elif isinstance(item, Arrows):
            points += [item.tails, item.tips]
        elif isinstance(item, Handle):
            points.append(item.track)
        elif isinstance(item, Text):
            xs.append(item.x)
            ys.append(item.y)
        elif isinstance(item, Rule):
            values[item.axis].append(item.value)
    for column, more in zip(np.concatenate(points).T, values, strict=True):
        more += [column.min(), column.max()] if column.size else []
    extents = [(float(min(v, default=0)), float(max(v, default=0))) for v in values]
    if any(max(-low, high) > _LARGEST for low, high in extents):
        raise DrawingError(f"a value is above {_LARGEST:g}: look for a division by nearly zero")
    return extents


def _opened(extent: Range) -> Range:
    """The extent, or some room around it if it has no size."""
    low, high = extent
    if high - low > _ROUND_OFF * max(abs(low), abs(high), 1):
        return extent
    half = abs(low) / 10 if abs(low) > _ROUND_OFF else 1.0
    return low - half, high + half


def _steady(needed: Range, held: Range | None) -> Range:
    if held is None:
        return _opened(needed)
    span, held_span = needed[1] - needed[0], held[1] - held[0]
    noise = _ROUND_OFF * held_span
    below, above = needed[0] < held[0] - noise, needed[1] > held[1] + noise
    # A curve that has vanished keeps the scale on which it was seen to vanish.
    if not (below or above) and not 1e-6 * held_span < span < _LEAST_FILL * held_span:
        return held
    low, high = _opened(needed)
    room = _HEADROOM * (high - low)
    return low - room if below else low, high + room if above else high


def _symbol_corners(items: list[Item]) -> tuple[Array, Array]:
    """Anchors and pixel offsets (y down) of whatever is drawn at a fixed size."""
    anchors: list[Array] = []
    corners: list[ArrayLike] = []
    for item in items:
        if isinstance(item, Glyph) and item.parts:
            outline = np.concatenate(item.parts)
            anchors += [item.anchors, item.anchors]
            corners += [outline.min(axis=0), outline.max(axis=0)]
        elif isinstance(item, Arrows) and any(item.reach):
            anchors.append(item.tails)
            corners.append(item.reach)
        elif isinstance(item, Text) and item.room is None and item.place in ("above", "below"):
            anchors.append(np.array([[item.x, item.y]]))
            corners.append((item.shift[0], item.shift[1] + (22 if item.place == "above" else -22)))
    if not anchors:
        return np.empty((0, 2)), np.empty((0, 2))
    offsets = np.array(corners).repeat([len(at) for at in anchors], axis=0)
    return np.concatenate(anchors), offsets * (1, -1)
