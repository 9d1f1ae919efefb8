"""Put each label near its point: inside its plot, clear of other labels, off the lines."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from bachmann.inputs.checks import Array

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
_CANDIDATES = {
    place: [(dx, dy, gap) for gap in _GAPS for dx, dy in sides] for place, sides in PLACES.items()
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
        self._ink = _inked_cells(room, polylines)

    def place(
        self, x: float, y: float, size: tuple[float, float], place: str, *, optional: bool = False
    ) -> Box | None:
        """The best box of this size. An optional label that finds no free place gets None."""
        room, (width, height) = self._room, size
        least, best, is_free = math.inf, room, False
        for rank, (dx, dy, gap) in enumerate(_CANDIDATES[place]):
            if (cost := 0.6 * rank) >= least:
                break
            wanted_left = x + dx * (width / 2 + gap) - width / 2
            wanted_top = y + dy * (height / 2 + gap) - height / 2
            left = min(max(wanted_left, room.left), room.right - width)
            top = min(max(wanted_top, room.top), room.bottom - height)
            box = Box(left, top, left + width, top + height)
            covered, ink = self._covered_by(box), self._ink_in(box)
            cost += (1000 + covered if covered > 0 else 0) + 2 * ink
            cost += 0.05 * (abs(left - wanted_left) + abs(top - wanted_top))
            if cost < least:
                least, best, is_free = cost, box, not (covered or (place == "centre" and ink))
        if optional and not is_free:
            return None
        self._taken.append(best)
        return best

    def _covered_by(self, box: Box) -> float:
        """The area that the box shares with earlier labels, which keep 4 pixels to either side."""
        return sum(
            (min(box.right, right) - max(box.left, left) + 4)
            * (min(box.bottom, bottom) - max(box.top, top))
            for left, top, right, bottom in self._taken
            if top < box.bottom
            and box.top < bottom
            and left - 4 < box.right
            and box.left < right + 4
        )

    def _ink_in(self, box: Box) -> int:
        left, top = self._room[:2]
        edges = box.left - left, box.right - 2 - left, box.top - top, box.bottom - 2 - top
        x0, x1, y0, y1 = [max(int(edge / _CELL), 0) + 1 for edge in edges]
        return int(np.count_nonzero(self._ink[x0:x1, y0:y1]))


def _inked_cells(room: Box, polylines: list[Array]) -> NDArray[np.bool_]:
    """Whether a line runs through each cell of the room, by column and row."""
    shape = int((room.right - room.left) / _CELL) + 2, int((room.bottom - room.top) / _CELL) + 2
    inked = np.zeros(shape, dtype=bool)
    if polylines:
        starts = np.concatenate([line[:-1] for line in polylines]).T
        steps = np.concatenate([line[1:] for line in polylines]).T - starts
        counts = (np.maximum(*np.abs(steps)) / _CELL).astype(int) + 1
        firsts = np.repeat(counts.cumsum() - counts, counts)
        along = (np.arange(len(firsts)) - firsts) / np.repeat(counts, counts)
        cells = [
            ((start.repeat(counts) + step.repeat(counts) * along - edge) / _CELL).astype(int)
            for start, step, edge in zip(starts, steps, room[:2], strict=True)
        ]
        np.put(inked, np.ravel_multi_index(cells, shape, mode="clip"), True)
    return inked
