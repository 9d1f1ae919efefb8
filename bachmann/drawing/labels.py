"""Put each label near its point: inside its plot, clear of other labels, off the lines."""

from typing import NamedTuple

import numpy as np

from bachmann.mechanics.checks import Array

_CELL = 3  # pixels a cell of the map of inked places
_UP, _DOWN, _LEFT, _RIGHT = (0, -1), (0, 1), (-1, 0), (1, 0)
_UPPER, _LOWER = [(1, -1), (-1, -1)], [(1, 1), (-1, 1)]
PLACES = {
    "auto": [_UP, _RIGHT, _DOWN, _LEFT, *_UPPER, *_LOWER],
    "above": [_UP, *_UPPER, _RIGHT, _LEFT, _DOWN, *_LOWER],
    "below": [_DOWN, *_LOWER, _RIGHT, _LEFT, _UP, *_UPPER],
    "left": [_LEFT, (-1, -1), (-1, 1), _UP, _DOWN],
    "right": [_RIGHT, (1, -1), (1, 1), _UP, _DOWN],
    "centre": [(0, 0)],
}
_GAPS = (7, 13, 24)
_ALL_CANDIDATES = {
    place: np.array([(dx, dy, gap) for gap in _GAPS for dx, dy in sides], dtype=float)
    for place, sides in PLACES.items()
}


class Box(NamedTuple):
    """A rectangle in pixels; y runs down the page."""

    left: float
    top: float
    right: float
    bottom: float


class Placer:
    """Places the labels of one plot, one after the other."""

    def __init__(self, room: Box, polylines: list[Array]) -> None:
        self._room = room
        self._taken: list[Box] = []
        self._ink = self._summed_ink(polylines)

    def place(
        self, at: Array, size: tuple[float, float], place: str, *, optional: bool = False
    ) -> Box | None:
        """The best box of this size. An optional label that finds no free place gets None."""
        candidates, extent = _ALL_CANDIDATES[place], np.array(size)
        wanted = at + candidates[:, :2] * (extent / 2 + candidates[:, 2:]) - extent / 2
        low = np.clip(wanted, self._room[:2], self._room[2:] - extent)
        high = low + extent
        covered = np.zeros(len(low))
        if self._taken:
            taken = np.array(self._taken)
            shared = np.minimum(high[:, None], taken[:, 2:]) - np.maximum(
                low[:, None], taken[:, :2]
            )
            covered = np.maximum(shared + np.array([4, 0]), 0).prod(axis=2).sum(axis=1)
        ink = self._ink_in(low, high)
        cost = 1000 * (covered > 0) + covered + 2 * ink + 0.6 * np.arange(len(low))
        best = int(np.argmin(cost + 0.05 * np.abs(low - wanted).sum(axis=1)))
        if optional and (covered[best] or (place == "centre" and ink[best])):
            return None
        self._taken.append(Box(*low[best].tolist(), *high[best].tolist()))
        return self._taken[-1]

    def _cells(self, points: Array, shape: tuple[int, ...]) -> np.ndarray:
        cells = ((points - self._room[:2]) / _CELL).astype(int)
        return np.maximum(np.minimum(cells, np.array(shape) - 1), 0)

    def _summed_ink(self, polylines: list[Array]) -> np.ndarray:
        room = self._room
        shape = int((room.right - room.left) / _CELL) + 2, int((room.bottom - room.top) / _CELL) + 2
        inked = np.zeros(shape, dtype=np.int32)
        if polylines:
            starts = np.concatenate([line[:-1] for line in polylines])
            steps = np.concatenate([line[1:] for line in polylines]) - starts
            counts = (np.abs(steps).max(axis=1) / _CELL).astype(int) + 1
            segment = np.repeat(np.arange(len(counts)), counts)
            along = (np.arange(len(segment)) - (counts.cumsum() - counts)[segment]) / counts[
                segment
            ]
            cells = self._cells(starts[segment] + steps[segment] * along[:, None], shape)
            inked[cells[:, 0], cells[:, 1]] = 1
        return inked.cumsum(axis=0).cumsum(axis=1)

    def _ink_in(self, low: Array, high: Array) -> np.ndarray:
        (x0, y0), (x1, y1) = (self._cells(p, self._ink.shape).T for p in (low, high - 2))
        return self._ink[x1, y1] - self._ink[x0, y1] - self._ink[x1, y0] + self._ink[x0, y0]
