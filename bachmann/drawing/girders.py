"""Girders in elevation and plan, their loads, and their diagrams."""

import numpy as np
from numpy.typing import ArrayLike

from bachmann.inputs.checks import Array
from bachmann.mechanics.girder import Clamp, Fork, Free, Girder, Point, Result, Skew
from bachmann.plotting.canvas import CIRCLE, Canvas
from bachmann.plotting.style import INK, WHITE
from bachmann.plotting.text import fmt

_TRIANGLE = [(0, 0), (-8, -13), (8, -13)]
_GROUND = [(-12, -13), (12, -13)]
_PRONGS = [[(-6, 12), (-6, 0), (6, 0), (6, 12)]]
_SLASH = [[(-7, -6), (7, 9)]]


def elevation(canvas: Canvas, girder: Girder, *, b: float = 0.0, c: float = 0.0) -> None:
    """The girder unrolled along s: a web from -c to +b, or else a line; supports and hinges.

    A point support is a triangle; a fork has prongs on top, and a skew bearing line a slash.
    """
    length = girder.length
    if b or c:
        canvas.area([0, length, length, 0], [-c, -c, b, b], fill=0.12)
    canvas.line([0, length], 0, "axis" if b or c else "ink")
    for s, support in zip(girder.support_positions, girder.supports, strict=True):
        if isinstance(support, Clamp):
            side = -1 if s == 0 else 1
            canvas.line(s, [-c, b], "ink")
            canvas.glyph(s, [-c, b], [[(0, -14), (0, 14)]])
            hatching = [[(0, z), (7 * side, z - 6)] for z in (-8, -1, 6, 13)]
            if b or c:
                canvas.glyph(s, np.linspace(-c, b, 8), [[(0, 3), (7 * side, -3)]])
            else:
                canvas.glyph(s, 0, hatching)
        elif not isinstance(support, Free):
            canvas.glyph(s, -c, [_TRIANGLE], fill=WHITE)
            extra = {Fork: _PRONGS, Skew: _SLASH}.get(type(support), [])
            canvas.glyph(s, -c, [_GROUND, *extra])
    if len(girder.hinges):
        hinges(canvas, girder.hinges)


def in_plan(girder: Girder, s: ArrayLike, y: ArrayLike = 0.0) -> tuple[Array, Array]:
    """Page coordinates of points (s, y), turned so that the girder's ends lie level."""
    s, y = np.broadcast_arrays(np.asarray(s, float), np.asarray(y, float))
    X, Y = girder.plan(np.append(s, girder.length), np.append(y, 0))  # with the far end
    turned = ((X + 1j * Y)[:-1] * np.exp(-1j * np.arctan2(Y[-1], X[-1]))).reshape(s.shape)[()]
    return turned.real, turned.imag


def page_point(girder: Girder, s: float, y: float) -> tuple[float, float]:
    """One point of `in_plan`."""
    X, Y = in_plan(girder, s, y)
    return float(X), float(Y)


def plan(canvas: Canvas, girder: Girder, half_width: float, *, bearings: bool = True) -> None:
    """The deck from above with its axis, bearings and hinges. The +y side is at the top.

    A pair's `bearings` are drawn at the deck's edges, or left to the caller.
    """
    s = np.union1d(np.linspace(0, girder.length, 41), girder.support_positions)
    lines = [
        _across(girder, at, support, half_width)
        for at, support in zip(girder.support_positions, girder.supports, strict=True)
    ]
    right, left = (np.column_stack(in_plan(girder, s, y)) for y in (-half_width, half_width))
    # A skew end cuts the edges short on one side and draws them out on the other.
    first, last = (_lead(girder.supports[end], half_width) for end in (0, -1))
    right = right[(s > -first) & (s < girder.length - last)]
    left = left[(s > first) & (s < girder.length + last)]
    outline = np.concatenate([lines[0][:1], right, lines[-1], left[::-1], lines[0][1:]])
    canvas.area(*outline.T, fill=0.15)
    canvas.line(*in_plan(girder, s), "axis")
    for at, support, line in zip(girder.support_positions, girder.supports, lines, strict=True):
        if isinstance(support, Point):
            canvas.glyph(*in_plan(girder, at, support.eccentricity), [4.5 * CIRCLE], fill=INK)
        elif isinstance(support, Clamp):
            heading = (line[1] - line[0])[::-1] * (1, -1) * (-0.15 if at == 0 else 0.15)
            wall = line + 0.2 * (line - line[::-1])
            canvas.lines([np.concatenate([wall, wall[::-1] + heading])], "ink", fill=0.6)
        elif not isinstance(support, Free):
            canvas.lines([line])
            if bearings:
                canvas.glyph(line[:, 0], line[:, 1], [4.5 * CIRCLE], fill=INK)
    for at in girder.hinges:
        canvas.line(*in_plan(girder, at, [-half_width, half_width]), "faint")
        hinges(canvas, *in_plan(girder, at))


def skew_handle(canvas: Canvas, control: str, s: float, y: float) -> None:
    """A grip at y on the bearing line through s, in a straight plan. `control` is its angle."""
    canvas.handle(control, lambda degrees: (s + y / np.tan(np.radians(degrees)), y))


def hinges(canvas: Canvas, x: ArrayLike, y: ArrayLike = 0.0) -> None:
    """An open circle at each point."""
    canvas.glyph(x, y, [4.5 * CIRCLE], fill=WHITE)


def note(canvas: Canvas, girder: Girder, s: float, y: float, text: str, place: str) -> None:
    """A label at the point (s, y) of a plan."""
    canvas.text(*page_point(girder, s, y), text, place=place)


def opening_angle(canvas: Canvas, girder: Girder, text: str) -> None:
    """The two radii that bound the girder in plan, and the angle between them."""
    R, length = 1 / girder.curvature(0), girder.length
    canvas.line(*in_plan(girder, [0, 0, length], [0, R, 0]), "faint")
    canvas.line(*in_plan(girder, np.linspace(0, length, 41), 0.75 * R), "faint")
    note(canvas, girder, length / 2, 0.75 * R, text, "below")
    note(canvas, girder, length, 0.55 * R, "R", "right")


def span_lengths(canvas: Canvas, girder: Girder) -> None:
    """Each span's length, above the axis of an elevation or of a straight plan."""
    for start, span in zip(girder.support_positions, girder.spans, strict=False):
        canvas.text(start + span.length / 2, 0, f"{fmt(span.length)} m", place="above")


def line_load(
    canvas: Canvas, start: float, end: float, p: float, *, z: float = 0.0, text: str = ""
) -> None:
    """A row of arrows above the level z. They point down for a positive load, as it acts."""
    _arrows(canvas, np.linspace(start, end, 13), p, z, 18, text)


def point_load(canvas: Canvas, at: float, P: float, *, z: float = 0.0, text: str = "") -> None:
    """One arrow above the level z. It points down for a positive load, as it acts."""
    _arrows(canvas, np.array([at]), P, z, 30, text)


def balance(canvas: Canvas, s: ArrayLike, load: ArrayLike, prestress: ArrayLike) -> None:
    """The diagrams of the load, the prestress and their sum."""
    canvas.diagram(s, load, "load", label="load")
    canvas.diagram(s, prestress, "prestress", label="prestress")
    canvas.diagram(s, np.add(load, prestress), "total", label="sum")


def solver_dots(
    canvas: Canvas, result: Result, quantity: str, *, count: int = 10, scale: float = 1.0
) -> None:
    """The solver's values of "M", "T", … times `scale` as dots, to lie on a derived curve."""
    s = (np.arange(count) + 0.5) / count * result.girder.length
    canvas.dots(s, scale * getattr(result, quantity)(s), label="solver")


def _arrows(canvas: Canvas, s: Array, load: float, z: float, size: float, text: str) -> None:
    if load:
        canvas.force(s, z, (0, -size if load > 0 else size), text=text, pulling=load < 0)


def _lead(support: object, half_width: float) -> float:
    """How far the +y end of a bearing line lies ahead of the axis."""
    return half_width / np.tan(np.radians(support.degrees)) if isinstance(support, Skew) else 0.0


def _across(girder: Girder, s: float, support: object, half_width: float) -> Array:
    """The ends of a bearing line on the page, the -y one first."""
    ends = np.column_stack(in_plan(girder, s, [-half_width, half_width]))
    ahead = (ends[1] - ends[0])[::-1] * (1, -1) / (2 * half_width)
    return ends + np.outer([-1, 1], ahead * _lead(support, half_width))
