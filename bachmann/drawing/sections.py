"""Thin-walled sections, seen looking along +s: page x is -y, so the front web is on the left."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from bachmann.inputs.checks import Array, numbers
from bachmann.mechanics.thin_walled import Distribution, LineLoad, Section, Slice, Wall
from bachmann.plotting.canvas import CIRCLE, Canvas
from bachmann.plotting.style import INK, PURPLE, Style, pen
from bachmann.plotting.text import fmt, significant_decimals

__all__ = ["SectionView"]

Page = NDArray[np.complex128]  # points of the page as x + iy
Values = Distribution | Mapping[tuple[str, float, float], ArrayLike]

_SAMPLES = 193  # on each piece of wall: enough to read a peak to three digits
_NOTHING = 1e-7  # smaller forces and moments are round-off
_CENTRE_LINE = Style(INK, 0.8, data=False)
_SHEAR_CENTRE = Style(PURPLE, 1.8, data=False)


class SectionView:
    """Draws a section's concrete on a canvas that is true to shape, and then what acts in it.

    Wherever a method takes `full`, that value gets the full drawn size, so that a picture shrinks
    with its load. Larger values take its place.
    """

    def __init__(self, canvas: Canvas, section: Section) -> None:
        self._canvas, self._section = canvas, section
        self._lines = [
            _centre_line(wall, np.linspace(0, 1, 49 if wall.turn else 2)) for wall in section.walls
        ]
        places = np.concatenate([points for points, _ in self._lines])
        sides = sorted([np.ptp(places.real), np.ptp(places.imag)])
        self._reach = float(np.clip(0.42 * (sides[0] or sides[1]), 0.1 * sides[1], 0.2 * sides[1]))
        self._spacing = max(sides[1] / 12, sides[0] / 3.6) if sides[0] else sides[1] / 7
        self._per_unit = 0.0
        self._drawn = slice(None, None, 3 if any(wall.turn for wall in section.walls) else 12)
        canvas.lines(map(_rows, self._concrete()), "concrete", fill=0.3, outline=False)
        canvas.lines([_rows(points) for points, _ in self._lines], _CENTRE_LINE)

    def names(self) -> None:
        """Each wall's name, and an arrow in its direction."""
        for wall in self._section.walls:
            points, tangents = _centre_line(wall, np.linspace(0, 1, 3))
            half = tangents[1] * min(self._spacing, 0.8 * wall.length) / 2
            self._canvas.arrow(_rows(points[1] - half), _rows(points[1] + half))
            self._label(points[1] + 0.5j * wall.t * tangents[1], 1j * tangents[1], wall.name, "ink")

    def centres(self) -> None:
        """The centroid S and the shear centre O."""
        (y_S, z_S), (y_O, z_O) = self._section.centroid, self._section.shear_centre
        self._canvas.glyph(-y_O, z_O, [3.5 * CIRCLE], _SHEAR_CENTRE, fill=PURPLE)
        self._canvas.glyph(-y_S, z_S, [[(-6, 0), (6, 0)], [(0, -6), (0, 6)]])
        self._canvas.text(-y_S, z_S, "S ", place="left")
        self._canvas.text(-y_O, z_O, " O", _SHEAR_CENTRE, place="right")

    def diagram(
        self,
        values: Values,
        style: str | Style = "first",
        *,
        label: str = "",
        full: float = 0.0,
        peaks: int = 4,
    ) -> None:
        """Values across the walls, positive on the right-hand side: M lies on the tension side.

        `values` comes from a section or a slice, or maps (wall, first share, last share) to evenly
        spaced values. Positive parts are shaded darker. The largest `peaks` values are labelled.
        """
        points, tangents, heights = self._sampled(values)
        largest, style = np.abs(heights).max(), pen(style)
        self._per_unit = self._reach / max(largest, full, _NOTHING)
        across = -1j * tangents * self._per_unit
        if largest > _NOTHING:
            self._mark_peaks(points + across * heights, across, heights, style, peaks)
        drawn = self._drawn
        points, across, heights = points[:, drawn], across[:, drawn], heights[:, drawn]
        for part, fill in (np.maximum(heights, 0), 0.34), (np.minimum(heights, 0), 0.12):
            lobes = np.hstack([points + across * part, points[:, ::-1]])
            self._canvas.lines(_rows(lobes[_loaded(part)]), style, fill=fill, outline=False)
        curves = np.hstack([points[:, :1], points + across * heights, points[:, -1:]])
        self._canvas.lines(_rows(curves[_loaded(heights)]), replace(style, width=1.8), label=label)

    def dots(self, values: Distribution, *, label: str = "solver") -> None:
        """Open circles on the scale of the last diagram."""
        points, tangents, heights = self._spaced(values, 1.0)
        places = points - 1j * tangents * self._per_unit * heights
        shown = np.abs(heights) > _NOTHING
        places = places[shown] if shown.any() else places
        self._canvas.dots(places.real, places.imag, label=label)

    def flow(self, values: Values, style: str | Style = "first", *, full: float = 0.0) -> None:
        """Shear flow as arrows in the walls, longer where it is stronger."""
        points, tangents, flows = self._spaced(values, 1.0)
        share = flows / max(np.abs(flows).max(), full, _NOTHING)
        shown = np.abs(share) > 0.03
        if shown.any():
            half = tangents * self._spacing * (0.1 * np.sign(share) + 0.34 * share)
            self._canvas.arrow(_rows((points - half)[shown]), _rows((points + half)[shown]), style)

    def forces(
        self, loads: Iterable[LineLoad], style: str | Style = "load", *, unit: str = "kN/m"
    ) -> None:
        """An arrow for each line load, with its size. It keeps out of the flow arrows' way."""
        shares = np.linspace(0, 1, 41)
        walls = np.concatenate([_centre_line(wall, shares)[0] for wall in self._section.walls])
        for load in loads:
            force, at = complex(-load.left, -load.down), complex(-load.at[0], load.at[1])
            if abs(force) <= _NOTHING:
                continue
            way, text = force / abs(force), f"{_figures(abs(force))} {unit}".strip()
            behind, ahead = (
                np.abs(walls - at - side * way * self._spacing / 2).min() < self._spacing / 4
                for side in (-1, 1)
            )
            if behind and ahead:
                aside = 1j * way * np.copysign(1, ((at - walls.mean()) / (1j * way)).real)
                self._canvas.marker(at.real, at.imag, style)
                at += (0.6 * aside - 0.5 * way) * self._spacing
                self._label(at + (0.5 * way + 0.1 * aside) * self._spacing, aside, text, style)
                text = ""
            arrow = 30 * way.real, 30 * way.imag
            self._canvas.force(at.real, at.imag, arrow, style, text=text, pulling=bool(behind))

    def spread(self, result: Slice, style: str | Style = "load", *, full: float = 0.0) -> None:
        """Arrows for the loads that are spread over a slice's walls."""
        (_, tangents, left), (_, _, down) = (self._sampled(part, 5) for part in result.spread)
        # Arrows across a wall may stand closer than arrows along it.
        local = (-left - 1j * down) / tangents
        gaps = np.where(np.abs(local.imag).sum(axis=1) > np.abs(local.real).sum(axis=1), 0.45, 1)
        (points, _, left), (_, _, down) = (self._spaced(part, gaps) for part in result.spread)
        forces = -left - 1j * down
        forces = forces / max(np.abs(forces).max(), full, _NOTHING)
        shown = np.abs(forces) > 0.05
        if shown.any():
            tips = points + 0.85 * self._spacing * forces
            self._canvas.arrow(_rows(points[shown]), _rows(tips[shown]), style)

    def deformed(
        self, result: Slice, style: str | Style = "first", *, label: str = "", full: float = 0.0
    ) -> None:
        """The bent slice, much enlarged. `full` is in m, for E = 30 000 MPa."""
        (points, _, left), (_, _, down) = map(self._sampled, result.displacements(30e6))
        moved = -left - 1j * down
        moved = moved * 0.6 * self._reach / max(np.abs(moved).max(), full, 1e-10)
        self._canvas.lines(_rows((points + moved)[:, self._drawn]), style, label=label)

    def _sampled(self, values: Values, count: int = _SAMPLES) -> tuple[Page, Page, Array]:
        """Points, tangents and values, as (piece, sample)."""
        if isinstance(values, Distribution):
            points, tangents, heights = values.sample(count)
            return _page(points), _page(tangents), heights
        shares, lines, rows = np.linspace(0, 1, count), [], []
        for (name, low, high), given in values.items():
            row = numbers(given, f"the values of wall {name!r}").ravel()
            rows.append(np.interp(shares, np.linspace(0, 1, len(row)), row))
            lines.append(_centre_line(self._section.wall(name), low + (high - low) * shares))
        points, tangents = np.array(lines).swapaxes(0, 1)
        return points, tangents, np.array(rows)

    def _spaced(self, values: Values, gaps: float | Array) -> tuple[Page, Page, Array]:
        """The same, about `gaps` arrow lengths apart, in flat arrays."""
        points, tangents, heights = self._sampled(values, 97)
        counts = np.round(np.abs(np.diff(points)).sum(axis=1) / self._spacing / gaps).astype(int)
        counts[counts.argmax()] = max(counts.max(), 1)
        piece = np.repeat(np.arange(len(counts)), counts)
        shares = np.concatenate([(np.arange(count) + 0.5) / count for count in counts if count])
        at = piece, np.round(shares * (points.shape[1] - 1)).astype(int)
        return points[at], tangents[at], heights[at]

    def _mark_peaks(
        self, curves: Page, across: Page, heights: Array, style: Style, count: int
    ) -> None:
        largest = np.abs(heights).max()
        rows = np.repeat(np.arange(len(heights)), 2)
        rounded = np.round(heights / largest, 6)  # so that round-off picks no favourite
        columns = np.column_stack([rounded.argmax(axis=1), rounded.argmin(axis=1)]).ravel()
        columns[np.ptp(rounded, axis=1)[rows] == 0] = heights.shape[1] // 2
        labelled: list[float] = []
        for index in np.argsort(-np.abs(rounded[rows, columns]), kind="stable"):
            at = rows[index], columns[index]
            value = heights[at]
            if len(labelled) < count and all(
                abs(value - other) > 0.03 * largest for other in (0, *labelled)
            ):
                labelled.append(value)
                text = fmt(value, significant_decimals(largest, 3), sign=True)
                # At a corner, a label a little way along the wall shows whose it is.
                margin = heights.shape[1] // 12
                at = at[0], np.clip(at[1], margin, heights.shape[1] - 1 - margin)
                self._label(curves[at], across[at] * value, text, style)

    def _label(self, at: complex, outward: complex, text: str, style: str | Style) -> None:
        if abs(outward.real) > abs(outward.imag):
            place = "right" if outward.real > 0 else "left"
        else:
            place = "above" if outward.imag > 0 else "below"
        self._canvas.text(at.real, at.imag, text, style, place=place)

    def _concrete(self) -> list[Page]:
        """Strips and the outer corners between them, all clockwise, so that they merge."""
        parts: list[Page] = []
        joints: dict[tuple[float, float], list[tuple[complex, float]]] = {}
        for wall, (points, tangents) in zip(self._section.walls, self._lines, strict=True):
            side = 0.5j * wall.t * tangents
            parts.append(np.concatenate([points + side, (points - side)[::-1]]))
            joints.setdefault(wall.start, []).append((tangents[0], wall.t / 2))
            joints.setdefault(wall.end, []).append((-tangents[-1], wall.t / 2))
        for (y, z), leaving in joints.items():
            if len(leaving) == 2:
                if (leaving[1][0] / leaving[0][0]).imag < 0:
                    leaving.reverse()
                (first, half), (second, other_half) = leaving
                if (sine := (second / first).imag) > 0.3:
                    mitre = -(first * other_half + second * half) / sine
                    corner = [0, -1j * first * half, mitre, 1j * second * other_half]
                    parts.append(complex(-y, z) + np.array(corner))
        return parts


def _centre_line(wall: Wall, shares: Array) -> tuple[Page, Page]:
    """The points of a wall on the page at shares of its length, and its tangents there."""
    start, end = (complex(-y, z) for y, z in (wall.start, wall.end))
    turn = wall.turn
    first = (end - start) / abs(end - start) * np.exp(0.5j * turn)
    tangents = first * np.exp(-1j * turn * shares)
    if not turn:
        return start + (end - start) * shares, tangents
    return start + 1j * (tangents - first) * wall.length / turn, tangents


def _loaded(heights: Array) -> NDArray[np.bool_]:
    return np.abs(heights).max(axis=1) > _NOTHING


def _page(points: Array) -> Page:
    return np.asarray(-points[..., 0] + 1j * points[..., 1], dtype=complex)


def _rows(points: Any) -> Array:
    return np.stack([np.real(points), np.imag(points)], axis=-1)


def _figures(value: float) -> str:
    return fmt(value, significant_decimals(value, 3))
