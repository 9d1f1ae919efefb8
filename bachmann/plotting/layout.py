"""Where each plot lies on the page, in pixels from the top left corner."""

from collections.abc import Sequence
from dataclasses import dataclass

from bachmann.inputs.checks import InputError
from bachmann.plotting.canvas import Plot
from bachmann.plotting.labels import Box

PAGE_WIDTH = 960
LINE_HEIGHT = 20

Rows = Plot | Sequence[Plot | Sequence[Plot]]


@dataclass(frozen=True)
class Slot:
    """A plot's whole `cell`, the `frame` of its axes, and the `room` that its labels may use."""

    plot: Plot
    cell: Box
    frame: Box
    room: Box

    @property
    def heading(self) -> str:
        plot = self.plot
        return f"{plot.title} [{plot.unit}]" if plot.title and plot.unit else plot.title

    @property
    def heading_at(self) -> tuple[float, float]:
        """The left end of the heading's base line."""
        return self.cell.left + 12, self.frame.top - 7

    @property
    def xlabel_at(self) -> tuple[float, float]:
        """The middle of the label's base line."""
        return (self.frame.left + self.frame.right) / 2, self.frame.bottom + 34


def arrange(rows: Rows, height: float) -> list[Slot]:
    """Slots in the order in which the plots first appear. A repeated plot spans its cells."""
    rows = rows if isinstance(rows, list | tuple) else [rows]  # type: ignore[list-item]
    grid = [list(row) if isinstance(row, list | tuple) else [row] for row in rows]
    checked = [[plot for plot in row if isinstance(plot, Plot)] for row in grid]
    if not grid or not all(grid) or checked != grid:
        raise InputError("plots must be a Plot, a list of Plots, or a list of rows of Plots")
    # A plot that spans several rows leaves each row's height to the others.
    spanning = {plot for row in checked for plot in row if sum(plot in r for r in checked) > 1}
    weights = [max((p.height for p in row if p not in spanning), default=1) for row in checked]
    margins = [
        max((sum(_margins(p)) for p in row if p not in spanning), default=0) for row in checked
    ]
    if (spare := height - sum(margins)) < 30 * len(grid):
        raise InputError(f"{len(grid)} rows of plots do not fit: give the panel a greater height")
    cells: dict[Plot, Box] = {}
    top = 0.0
    for row, weight, margin in zip(checked, weights, margins, strict=True):
        bottom, left = top + margin + spare * weight / sum(weights), 0.0
        for plot in row:
            right = left + PAGE_WIDTH * plot.width / sum(p.width for p in row)
            first = cells.get(plot, Box(left, top, right, bottom))
            cells[plot] = Box(first.left, first.top, right, bottom)
            left = right
        top = bottom
    return [_slot(plot, cell) for plot, cell in cells.items()]


def _margins(plot: Plot) -> tuple[float, float]:
    """Above and below the frame."""
    return 24 if plot.title else 6, 40 if plot.axes and plot.xlabel else 4


def _slot(plot: Plot, cell: Box) -> Slot:
    above, below = _margins(plot)
    # An elevation keeps the margins of a diagram, so that the two line up.
    left = 8 if plot.equal and not plot.axes else 72
    frame = Box(cell.left + left, cell.top + above, cell.right - 12, cell.bottom - below)
    room = Box(cell.left + 4, frame.top, cell.right - 2, frame.bottom)
    if plot.axes:
        room = Box(frame.left + 3, frame.top + 1, frame.right - 3, frame.bottom - 1)
    return Slot(plot, cell, frame, room)
