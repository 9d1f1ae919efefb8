"""A plot, and the canvas on which a panel's function draws one frame of it."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import KW_ONLY, dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from bachmann.inputs.checks import Array, InputError, number, numbers, positive, store
from bachmann.inputs.keywords import names_its_keywords
from bachmann.plotting.items import (
    Arrows,
    Glyph,
    Handle,
    Item,
    LegendEntry,
    Note,
    Rule,
    Shape,
    Text,
)
from bachmann.plotting.labels import PLACES
from bachmann.plotting.style import INK, WHITE, Style, pen
from bachmann.plotting.text import fmt, significant_decimals

__all__ = ["Canvas", "Plot"]

MAX_POINTS = 20_000
_ANGLES = np.linspace(0, 2 * np.pi, 11)
CIRCLE = np.column_stack([np.cos(_ANGLES), np.sin(_ANGLES)])

Point = tuple[float, float]
# For a slider's name: its present value, and then values in equal shares from end to end.
Travel = Callable[[str], Sequence[float]]


class DrawingError(InputError):
    """Something that cannot be drawn, as against a structure that cannot stand."""


@names_its_keywords
@dataclass(frozen=True, eq=False)
class Plot:
    """One pair of axes in a panel.

    `unit` is that of the y values. `flip` draws positive values downward, so that moments lie on
    the tension side. `xlabel` also turns on the numbers along x. `xlim` and `ylim` are ranges
    that are always in view; they grow where a curve needs more. `axes=False` makes a drawing
    without scales, and `equal=True` one that is true to shape. `width` and `height` are weights
    within the row and among the rows.
    """

    title: str = ""
    _: KW_ONLY
    unit: str = ""
    xlabel: str = ""
    flip: bool = False
    xlim: Point | None = None
    ylim: Point | None = None
    axes: bool = True
    equal: bool = False
    width: float = 1.0
    height: float = 1.0

    def __post_init__(self) -> None:
        for name in ("width", "height"):
            store(self, **{name: positive(getattr(self, name), f"a plot's {name}")})
        for name in ("xlim", "ylim"):
            if (given := getattr(self, name)) is not None:
                limits = numbers(given, name)
                if limits.shape != (2,) or limits[0] >= limits[1]:
                    raise InputError(f"{name} is {given!r}: give (low, high), with low below high")
                store(self, **{name: tuple(limits.tolist())})


class Canvas:
    """Collects one frame of one plot. A `style` is a name such as "load", or a Style.

    A `label` goes into the legend, and a `text` beside the thing it names.
    """

    def __init__(self, plot: Plot, travel: Travel | None = None) -> None:
        self.plot, self._travel = plot, travel
        self._items: list[Item] = []

    def line(
        self, x: ArrayLike, y: ArrayLike, style: str | Style = "first", *, label: str = ""
    ) -> None:
        """A curve through the points."""
        self._add(Shape((self._points(x, y),), pen(style)), label)

    def lines(
        self,
        polylines: Iterable[ArrayLike],
        style: str | Style = "ink",
        *,
        label: str = "",
        fill: float = 0.0,
        outline: bool = True,
    ) -> None:
        """Many polylines of (x, y) rows at once. Filled, a reversed ring is a hole."""
        parts = tuple(self._rows(line) for line in polylines if np.size(line))
        shape = Shape(parts, pen(style), number(fill, "fill"), outline)
        self._add(shape, label, "area" if fill else "line", shape.fill)

    def area(
        self,
        x: ArrayLike,
        y: ArrayLike,
        style: str | Style = "concrete",
        *,
        label: str = "",
        fill: float = 0.2,
        outline: bool = True,
    ) -> None:
        """A closed polygon, filled at the opacity `fill`."""
        self.lines([self._points(x, y)], style, label=label, fill=fill, outline=outline)

    def diagram(
        self,
        s: ArrayLike,
        values: ArrayLike,
        style: str | Style = "load",
        *,
        label: str = "",
        peaks: bool = True,
    ) -> None:
        """A section-force diagram: shaded to its base line, signs marked, peaks labelled."""
        points, style = self._points(s, values), pen(style)
        base = np.array([[points[-1, 0], 0.0], [points[0, 0], 0.0]])
        self._add(Shape((np.concatenate([points, base]),), style, fill=0.12, outline=False))
        self._add(Shape((points,), style), label)
        if peaks:
            self._mark_peaks(points, style)

    def dots(
        self, x: ArrayLike, y: ArrayLike, style: str | Style = "solver", *, label: str = ""
    ) -> None:
        """Open circles, as for the solver's values on top of a derived curve."""
        style = replace(pen(style), dash=(), width=1.2)
        self._add(Glyph(self._points(x, y), (3.2 * CIRCLE,), style, WHITE), label, "dot")

    def marker(self, x: float, y: float, style: str | Style = "ink", *, text: str = "") -> None:
        """A solid dot, as for the present setting in a chart."""
        style = replace(pen(style), dash=(), width=1.0)
        self._add(Glyph(self._points(x, y), (5 * CIRCLE,), style, style.colour))
        self.text(x, y, text, style)

    def glyph(
        self,
        x: ArrayLike,
        y: ArrayLike,
        outlines: Iterable[ArrayLike],
        style: str | Style = "ink",
        *,
        fill: str | None = None,
    ) -> None:
        """A symbol of fixed size at each point: polylines in pixels, x right and y up."""
        colour = None if fill is None else Style(fill).colour
        self._add(Glyph(self._points(x, y), tuple(map(self._rows, outlines)), pen(style), colour))

    def arrow(
        self,
        tail: ArrayLike,
        tip: ArrayLike,
        style: str | Style = "ink",
        *,
        text: str = "",
        heads: int = 1,
    ) -> None:
        """An arrow between two points, or many between rows of points. A moment has two heads."""
        tails, tips = self._rows(tail), self._rows(tip)
        if tails.shape != tips.shape:
            raise DrawingError(f"{len(tails)} arrow tails for {len(tips)} tips: give one for each")
        self._add(Arrows(tails, tips, replace(pen(style), dash=(), width=1.6), heads))
        x, y = tips[len(tips) // 2]
        self.text(x, y, text, style)

    def force(
        self,
        x: ArrayLike,
        y: ArrayLike,
        direction: Point = (0, -32),
        style: str | Style = "load",
        *,
        text: str = "",
        heads: int = 1,
        pulling: bool = False,
    ) -> None:
        """Arrows that end at the points, or start there if `pulling`.

        `direction` is in pixels, x right and y up.
        """
        points, style = self._points(x, y), replace(pen(style), dash=(), width=1.6)
        dx, dy = self._rows(direction)[0] * (1 if pulling else -1)
        reach = (float(dx), float(dy))
        self._add(Arrows(points, points, style, heads, reach, pulling))
        if text:
            middle = points[len(points) // 2]
            place = "above" if reach[1] > 0 else "below" if reach[1] < 0 else "auto"
            self._add(Text(middle[0], middle[1], str(text), style.colour, place, reach))

    def reaction(self, x: float, y: float, up: float, style: str | Style, text: str = "") -> None:
        """An arrow under a bearing's symbol, `up` pixels long: down if that is negative."""
        points, style = self._points(x, y), replace(pen(style), dash=(), width=2.0)
        reach = (0.0, -abs(up))
        self._add(Arrows(points, points, style, 1, reach, up < 0, gap=10))
        if text:
            self._add(Text(x, y, text, style.colour, "below", (0.0, 5 - abs(up))))

    def note(self, text: str) -> None:
        """A remark in the lower right corner."""
        self._add(Note(str(text)))

    def dimension(self, start: Point, end: Point, text: str, *, place: str = "auto") -> None:
        """A dimension line between two points."""
        ends = self._rows([start, end])
        self.lines([ends], "faint")
        self.glyph(ends[:, 0], ends[:, 1], [[(-4, -4), (4, 4)]])
        x, y = ends.mean(axis=0)
        self.text(x, y, text, place=place)

    def hline(self, y: float, style: str | Style = "limit", *, text: str = "") -> None:
        """A level line across the plot."""
        self._add(Rule(1, self._points(0, y)[0, 1], pen(style), str(text)))

    def vline(self, x: float, style: str | Style = "limit", *, text: str = "") -> None:
        """An upright line across the plot."""
        self._add(Rule(0, self._points(x, 0)[0, 0], pen(style), str(text)))

    def text(
        self, x: float, y: float, text: str, style: str | Style = "ink", *, place: str = "auto"
    ) -> None:
        """A label: above, below, left, right, centre or auto. It steps aside where it must."""
        if place not in PLACES:
            raise DrawingError(f"there is no place {place!r}: choose one of {', '.join(PLACES)}")
        if text := str(text):
            x, y = self._points(x, y)[0]
            self._add(Text(x, y, text, pen(style).colour, place))

    def handle(self, control: str, place: Callable[[float], Point]) -> None:
        """A grip for the slider `control`. `place(value)` is its point (x, y) at any value.

        Dragging it moves the slider. Saved and stored pictures leave it out.
        """
        if not callable(place):
            raise DrawingError(
                f"a handle's place is a function of its value, such as lambda {control}: "
                f"({control}, 0), not {place!r:.60}"
            )
        if self._travel is not None:
            points = self._rows([place(value) for value in self._travel(control)])
            self._add(Handle(control, points[0], points[1:]))

    def _add(self, item: Item, label: str = "", sample: str = "line", fill: float = 0.0) -> None:
        self._items.append(item)
        if label and isinstance(item, Shape | Glyph):
            self._items.append(LegendEntry(str(label), item.style, sample, fill))

    def _mark_peaks(self, points: Array, style: Style) -> None:
        s, values = points.T
        largest = np.abs(values).max()
        decimals = significant_decimals(largest, 3)
        for sign in (1, -1):
            lobe = sign * values
            if (peak := lobe.max()) < max(0.004 * largest, 1e-9):
                continue
            # Of equal peaks take the middle of the first run, whatever the round-off.
            near = np.flatnonzero(lobe >= peak * (1 - 1e-6))
            if len(near) > 1:
                near = near[near - near[0] == np.arange(len(near))]
            place = "above" if (sign > 0) != self.plot.flip else "below"
            text = f"{fmt(sign * peak, decimals, sign=True)} {self.plot.unit}".strip()
            at = (s[near[0]] + s[near[-1]]) / 2
            self._add(Text(at, sign * peak, text, style.colour, place, room=peak * 8))
            # The sign goes a little inward, where the lobe is still tall.
            inward = min(max(at, s[0] + 0.05 * (s[-1] - s[0])), s[0] + 0.95 * (s[-1] - s[0]))
            if (height := float(np.interp(inward, s, lobe))) > 0:
                mark = "+" if sign > 0 else "−"
                self._add(Text(inward, sign * height / 2, mark, INK, "centre", room=height))

    def _finite(self, values: ArrayLike) -> Array:
        try:
            result = numbers(values, f"what is drawn in {self.plot.title or 'the plot'!r}")
        except InputError as error:
            raise DrawingError(str(error)) from None
        if not 0 < result.size <= 2 * MAX_POINTS:
            raise DrawingError(f"a curve has {result.size} values: give 1 to {MAX_POINTS} points")
        return result

    def _points(self, x: ArrayLike, y: ArrayLike) -> Array:
        xs, ys = self._finite(x).ravel(), self._finite(y).ravel()
        if xs.size != ys.size and 1 not in (xs.size, ys.size):
            raise DrawingError(f"{xs.size} x values for {ys.size} y values: give one for each")
        points = np.empty((max(xs.size, ys.size), 2))
        points[:, 0], points[:, 1] = xs, ys
        return points

    def _rows(self, points: ArrayLike) -> Array:
        rows = self._finite(points)
        if rows.shape[-1:] != (2,):
            raise DrawingError(f"points of shape {rows.shape}: give rows of (x, y)")
        return rows.reshape(-1, 2).copy()
