"""The box girder in space, with its tendons, loads, bearings and deformed shape."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from bachmann.inputs.checks import Array, positive
from bachmann.mechanics.girder import Clamp, Fork, Girder, Point, Result, Skew
from bachmann.plotting.canvas import Canvas
from bachmann.plotting.items import Body, Item, LegendEntry, Shape, Turn
from bachmann.plotting.style import GREY, INK, WHITE, Style, pen
from bachmann.plotting.text import fmt

__all__ = ["SpatialBox"]

# Least shares of the girder's length: a slender section would be too thin to see into.
_HALF_WIDTH, _DEPTH = 0.085, 0.085
_DECK = 1.4  # its half width over that of the box
_MOTION = 0.7  # of the depth as drawn: what a displacement should come to
_MOST_MOTION = 1.6
_RIBS = Style("#7d8791", 0.6, data=False)
_REST = Style(GREY, 0.7, (4, 4), data=False)
# Colour and opacity of the bottom slab, the webs and the deck, seen from inside and from outside.
_INSIDE = (("#c3c9cf", 0.9), ("#d3d8dd", 0.9), ("#d3d8dd", 0.9))
_OUTSIDE = (("#98a2ac", 0.6), ("#aab3bc", 0.7), ("#f6f7f8", 0.5))
_BEARING = [(0, 0), (-6, -9), (6, -9), (0, 0)]
_MOST_LABELS = 8


@dataclass(frozen=True)
class Path:
    """A tendon as rows of (s, y, z) in m."""

    points: Array
    style: Style


@dataclass(frozen=True)
class Bearing:
    """Where a bearing stands, (s, y) in m, and its force in kN, upward."""

    s: float
    y: float
    force: float | None


class SpatialBox(Body):
    """A girder with webs at y = ±a, from c below the centroid to b above it, which can be turned.

    The canvas must be true to shape. A slender section is drawn enlarged. The eye starts on the -y
    side, `around` degrees toward the girder's start.
    """

    def __init__(
        self, canvas: Canvas, girder: Girder, a: float, b: float, c: float, *, around: float = 25
    ) -> None:
        self._canvas, self.girder, self._around = canvas, girder, around
        self._a, self._b, self._c = a, b, c
        least_radius = min(abs(span.radius or math.inf) for span in girder.spans)
        wide = min(_HALF_WIDTH * girder.length, 0.3 * least_radius, 3 * a)
        self._y_scale = max(wide / a, 1)
        self._z_scale = min(max(_DEPTH * girder.length / (b + c), 1), 1.5 * self._y_scale)
        self._stations = _stations(girder)
        self.paths: list[Path] = []
        self.result: Result | None = None
        self.factor = 0.0
        self.bearings = _bearings(girder, a, None)
        self._loads: list[tuple[Array, str]] = []
        self._handles: list[tuple[str, Callable[[float], ArrayLike]]] = []
        canvas._add(self)

    def deform(self, result: Result, factor: float | None = None) -> None:
        """Show the deflection and twist of a result, `factor` times too large.

        Give a factor where sliders move, so that the shape can be seen to grow. It drops only
        where the shape would leave the picture. The picture states the factor in use.
        """
        s = self._stations
        largest = float((np.abs(result.w(s)) + self._a * np.abs(result.twist(s))).max())
        fitting = (self._b + self._c) * self._z_scale / largest if largest > 1e-12 else math.inf
        if factor is None:
            factor = _round_down(_MOTION * fitting) if fitting < math.inf else 1.0
        elif positive(factor, "the factor on the displacements") > _MOST_MOTION * fitting:
            factor = _round_down(_MOST_MOTION * fitting)
        self.result, self.factor = result, factor

    def reactions(self, result: Result) -> None:
        """Show each bearing's force. Without a spacing, a pair stands under the two webs."""
        self.bearings = _bearings(self.girder, self._a, result)

    def tendon(
        self, s: ArrayLike, e_y: ArrayLike, e_z: ArrayLike, style: str | Style, *, label: str = ""
    ) -> None:
        """A tendon with an anchor at either end."""
        self.paths.append(Path(np.column_stack(np.broadcast_arrays(s, e_y, e_z)), pen(style)))
        if label:
            self._canvas._add(LegendEntry(label, pen(style)))

    def web_tendons(self, s: ArrayLike, front: ArrayLike, rear: ArrayLike) -> None:
        """The tendons of the webs at +y and at -y, from their heights e_z."""
        self.tendon(s, self._a, front, "front", label="left tendon (+y)")
        self.tendon(s, -self._a, rear, "rear", label="right tendon (−y)")

    def load(self, s: ArrayLike, y: ArrayLike, *, text: str = "") -> None:
        """Arrows down onto the deck."""
        self._loads.append((np.column_stack(np.broadcast_arrays(s, y, self._b)), text))

    def handle(self, control: str, place: Callable[[float], ArrayLike]) -> None:
        """As on a canvas, but `place(value)` is a point (s, y, z) of the girder."""
        self._handles.append((control, place))

    def position(self, s: ArrayLike, y: ArrayLike, z: ArrayLike, *, moved: bool = True) -> Array:
        """(X, Y, Z) of points of the girder as drawn, with X along the chord between its ends."""
        s, y, z = np.broadcast_arrays(*(np.asarray(x, float) for x in (s, y, z)))
        girder = self.girder
        # Sections are drawn parallel to the bearing lines, as rigid arms from the axis.
        ahead = y * np.interp(s, girder.support_positions, list(map(_lead, girder.supports)))
        aside, up = y * self._y_scale, z * self._z_scale
        if self.result is not None and moved:
            twist = self.factor * self.result.twist(s)
            sinking = self.result.w(s) + ahead * self.result.rotation(s)
            aside = aside - twist * up / self._y_scale
            up = up + twist * y - self.factor * sinking
        X, Y = girder.plan(np.append(s, girder.length))
        axis = X + 1j * Y
        plan = axis[:-1].reshape(s.shape) + (ahead + 1j * aside) * np.exp(1j * girder.heading(s))
        plan = plan * np.exp(-1j * np.angle(axis[-1]))
        return np.stack([plan.real, plan.imag, up], axis=-1)

    def seen(self, turn: Turn) -> list[Item]:
        canvas = Canvas(self._canvas.plot, self._canvas._travel)
        eye = _eye(self._around + turn.around, turn.above)
        a, b, c = self._a, self._b, self._c
        # The section's corners, ordered so that each wall's outside is on its right.
        y = np.array([a, -a, -a, a, _DECK * a, -_DECK * a])
        z = np.array([-c, -c, b, b, b, b])
        sections = np.stack(np.broadcast_arrays(self._stations[:, None], y, z), axis=-1)
        travels = [canvas._travel(name) if canvas._travel else [] for name, _ in self._handles]
        (corners, feet), paths, loads, tracks = self._on_page(
            eye,
            [sections, [(bearing.s, bearing.y, -c) for bearing in self.bearings]],
            [path.points for path in self.paths],
            [rows for rows, _ in self._loads],
            [list(map(place, x)) for (_, place), x in zip(self._handles, travels, strict=True)],
        )
        at_rest = corners = corners.reshape(sections.shape)
        if self.result is not None:
            at_rest = self.position(self._stations[:, None], y, z, moved=False) @ eye

        self._draw_rest(canvas, at_rest, eye)
        self._draw_bearings(canvas, feet[:, :2], veiled=False)
        for run in _runs_far_to_near(at_rest[:, :4].mean(axis=1)):
            self._draw_run(canvas, corners[run], self._stations[run], paths)
        self._draw_bearings(canvas, feet[:, :2], veiled=True)
        for path, points in zip(self.paths, paths, strict=True):
            canvas.dots(points[[0, -1], 0], points[[0, -1], 1], path.style)
        for (_, text), points in zip(self._loads, loads, strict=True):
            canvas.force(points[:, 0], points[:, 1], (0, -20), text=text)
        for (control, _), values, track in zip(self._handles, travels, tracks, strict=True):
            canvas.handle(control, dict(zip(values, track[:, :2], strict=True)).__getitem__)
        return canvas._items

    def _on_page(self, eye: Array, *groups: Sequence[Any]) -> list[list[Array]]:
        """Groups of parts, each rows of (s, y, z), as the eye sees them. One call is quickest."""
        rows = [np.array(part, float).reshape(-1, 3) for group in groups for part in group]
        ends = np.cumsum([len(part) for part in rows])
        parts = iter(np.split(self.position(*np.concatenate(rows).T) @ eye, ends[:-1]))
        return [[next(parts) for _ in group] for group in groups]

    def _draw_rest(self, canvas: Canvas, at_rest: Array, eye: Array) -> None:
        """What does not move: the clamps, and the deck's outline before it is deformed."""
        for s, support in zip(self.girder.support_positions, self.girder.supports, strict=True):
            if isinstance(support, Clamp):
                y, z = 1.6 * self._a * np.array([1, 1, -1, -1]), (-self._c, self._b)
                wall = self.position(s, y, 1.4 * np.array([*z, *z[::-1]]), moved=False) @ eye
                canvas.lines([wall[:, :2]], replace(_RIBS, colour=INK), fill=0.25)
        if self.result is not None:
            deck = np.concatenate([at_rest[:, 4], at_rest[::-1, 5], at_rest[:1, 4]])
            canvas.lines([deck[:, :2]], _REST)
            # Unseen points keep room for the shape, so that the scale stands still.
            room = 0.4 * (self._b + self._c) * self._z_scale
            (left, low, _), (right, high, _) = at_rest.min(axis=(0, 1)), at_rest.max(axis=(0, 1))
            canvas.glyph([left - room / 2, right + room / 2], [low - room, high + room], [])
            canvas.note(f"displacements × {fmt(self.factor)}")

    def _draw_bearings(self, canvas: Canvas, feet: Array, *, veiled: bool) -> None:
        """Drawn under the girder, then faintly over it, so that the far ones shine through."""
        ink, alarm = (replace(pen(name), opacity=0.4 if veiled else 1) for name in ("ink", "alarm"))
        if len(feet):
            canvas.glyph(feet[:, 0], feet[:, 1], [_BEARING], ink, fill=None if veiled else WHITE)
        forces = [bearing.force for bearing in self.bearings if bearing.force is not None]
        largest = max(map(abs, forces), default=0)
        for force, (x, y) in zip(forces, feet, strict=False):
            lifts = round(force) < 0
            text = f"{fmt(force, 0)} kN" if lifts or len(forces) <= _MOST_LABELS else ""
            if lifts:
                canvas.glyph(x, y, [_BEARING], alarm, fill=alarm.colour)
                text = f"lifts: {text}"
            length = 22 + 22 * abs(force) / (largest or 1)
            up, style = (-length, alarm) if lifts else (length, ink)
            canvas.reaction(x, y, up, style, text if veiled else "")

    def _draw_run(self, canvas: Canvas, corners: Array, s: Array, paths: list[Array]) -> None:
        """A stretch that does not hide itself: the inside, the tendons, then the outside."""
        walls = [
            _plates(corners, (0, 1)),
            np.concatenate([_plates(corners, (1, 2)), _plates(corners, (3, 0))]),
            _plates(corners, (5, 4)),
        ]
        outward = list(map(_faces_the_eye, walls))
        for plates, is_outer, paint in zip(walls, outward, _INSIDE, strict=True):
            _fill(canvas, plates[~is_outer], *paint)
        # The walls have no thickness here, so a tendon in a near web is drawn on top of it.
        near: list[tuple[Array, Style]] = []
        right_is_near, left_is_near = (2 * web.mean() > 1 for web in outward[1].reshape(2, -1))
        for path, points in zip(self.paths, paths, strict=True):
            along, y = path.points[:, 0], path.points[:, 1].mean() / self._a
            first, last = along.searchsorted(s[0], "right") - 1, along.searchsorted(s[-1])
            line = points[max(first, 0) : last + 1, :2]
            if (y > 0.9 and left_is_near) or (y < -0.9 and right_is_near):
                near.append((line, path.style))
            else:
                canvas.lines([line], path.style)
        for index, paint in enumerate(_OUTSIDE):
            _fill(canvas, walls[index][outward[index]], *paint)
            for line, style in near if index == 1 else []:
                canvas.lines([line], style)
        edges = [corners[:, 4], corners[:, 5], corners[0, 4:], corners[-1, 4:]]
        canvas.lines([edge[:, :2] for edge in edges], "faint")


def _eye(around: float, above: float) -> Array:
    """The columns are the directions to the right, up the page, and toward the eye."""
    (cos_a, cos_e), (sin_a, sin_e) = (f(np.radians([around, above])) for f in (np.cos, np.sin))
    return np.array(
        [
            [cos_a, sin_a * sin_e, -sin_a * cos_e],
            [-sin_a, cos_a * sin_e, -cos_a * cos_e],
            [0, cos_e, sin_e],
        ]
    )


def _stations(girder: Girder) -> Array:
    parts = min(max(36 // len(girder.spans), 4), 14)
    spans = (np.linspace(*ends, parts + 1) for ends in pairwise(girder.support_positions))
    return np.unique(np.concatenate([*spans, girder.hinges]).round(9)).clip(0, girder.length)


def _lead(support: object) -> float:
    """How far a bearing line advances along s for each metre toward +y."""
    return math.tan(math.radians(90 - support.degrees)) if isinstance(support, Skew) else 0.0


def _bearings(girder: Girder, a: float, result: Result | None) -> list[Bearing]:
    found = []
    reactions = result.reactions if result else [None] * len(girder.supports)
    for s, support, given in zip(girder.support_positions, girder.supports, reactions, strict=True):
        if isinstance(support, Point):
            found.append(Bearing(s, support.eccentricity, given and given.force))
        elif isinstance(support, Fork | Skew):
            half = support.spacing / 2 if support.spacing else a
            for y in (half, -half):
                found.append(Bearing(s, y, given and (given.force + given.torque / y) / 2))
    return found


def _runs_far_to_near(axis: Array) -> list[slice]:
    """A girder can hide itself only after it has turned back across the page."""
    rightward = np.diff(axis[:, 0]) > -1e-9
    cuts = [0, *(np.flatnonzero(np.diff(rightward)) + 1), len(rightward)]
    runs = [slice(first, last + 1) for first, last in pairwise(cuts)]
    return sorted(runs, key=lambda run: axis[run, 2].mean())


def _plates(corners: Array, edge: tuple[int, int]) -> Array:
    """A wall's four-cornered pieces between the stations, on the page."""
    first, second = (corners[:, index, :2] for index in edge)
    return np.stack([first[:-1], first[1:], second[1:], second[:-1]], axis=1)


def _faces_the_eye(plates: Array) -> NDArray[np.bool_]:
    (x1, y1), (x2, y2) = (plates[:, 2] - plates[:, 0]).T, (plates[:, 3] - plates[:, 1]).T
    return x1 * y2 > y1 * x2


def _fill(canvas: Canvas, plates: Array, colour: str, opacity: float) -> None:
    if len(plates):
        canvas._add(Shape(tuple(plates), _RIBS, opacity, fill_colour=colour))


def _round_down(value: float) -> float:
    """To 1, 2 or 5 times a power of ten."""
    power = 10.0 ** math.floor(math.log10(value))
    return max(step * power for step in (1, 2, 5) if step * power <= value * (1 + 1e-9))
