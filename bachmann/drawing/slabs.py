"""Slabs in plan: edges, forces, contour bands, yield maps and yield lines."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import Any

import contourpy
import numpy as np
from numpy.typing import ArrayLike

from bachmann.inputs.checks import Array
from bachmann.mechanics.slabs import YieldMap
from bachmann.mechanics.yield_lines import Mechanism
from bachmann.plotting.canvas import Canvas
from bachmann.plotting.style import AMBER, GREY, INK, PURPLE, WHITE, Style
from bachmann.plotting.text import fmt

EDGES = {
    "free": Style(GREY, 1.2, data=False),
    "simply supported": Style(INK, 3.5, data=False),
    "clamped": Style("#c4c4c4", 10, data=False),
    "in equilibrium": Style(GREY, 1.0, (4, 3), data=False),
    "line load or support": Style(INK, 3.0, (8, 4), data=False),
    "not in equilibrium": Style(PURPLE, 4.0, (3, 3), data=False),
}
_EDGE_NAMES = {"in equilibrium": "cut"}
SAGGING, FAN, HOGGING = Style(AMBER, 2.6), Style(AMBER, 0.7), Style(PURPLE, 2.6, (6, 3))
_AMBERS = ("#fdf6e4", "#f8e6b8", "#efcf85", "#e0b455")
_PURPLES = ("#f6ebf3", "#e8cbe0", "#d5a3c6", "#be7aa9")
_USE = [
    (0.005, "to 25 %", "#edf0f3"),
    (0.25, "50 %", "#d3dae1"),
    (0.5, "75 %", "#b1bdc9"),
    (0.75, "99.5 %", "#8c9cad"),
    (0.995, "at yield", "#f0b840"),
    (1.005, "past yield", "#6e1f4f"),
]
_ANGLES = np.linspace(0, 2 * np.pi, 17)
_RING = np.column_stack([np.cos(_ANGLES), np.sin(_ANGLES)])


def edges(canvas: Canvas, kind: str, polylines: Iterable[ArrayLike]) -> None:
    """Lines of one of the kinds in EDGES, such as "free", "simply supported" or "clamped"."""
    canvas.lines(polylines, EDGES[kind], label=_EDGE_NAMES.get(kind, kind))


def point_force(canvas: Canvas, x: ArrayLike, y: ArrayLike, downward: float) -> None:
    """An arrow seen from above: a cross for a downward force, a dot for an upward one."""
    if abs(downward) < 1e-9:
        return
    canvas.glyph(x, y, [8 * _RING], fill=WHITE)
    if downward > 0:
        canvas.glyph(x, y, [[(-5.5, -5.5), (5.5, 5.5)], [(-5.5, 5.5), (5.5, -5.5)]])
    else:
        canvas.glyph(x, y, [2.5 * _RING[::2]], fill=INK)


def band(canvas: Canvas, x: Array, y: Array, values: Array, label: str) -> None:
    """Shade where the values on a grid are above zero."""
    (rings,) = _bands(x, y, values, [1e-9, 1e300])
    _fill(canvas, rings, _PURPLES[1], label)


def signed_bands(canvas: Canvas, x: Array, y: Array, values: Array, step: float) -> None:
    """A map in four bands of `step` each side of zero: amber positive, purple negative."""
    inner = step * np.array([1e-6, 1, 2, 3])
    levels = [-1e300, *-inner[::-1], *inner, 1e300]
    marks = [fmt(k * step) for k in range(-3, 4)]
    names = [f"< {marks[0]}", *map("…".join, pairwise(marks)), f"> {marks[-1]}"]
    colours = [*_PURPLES[::-1], *_AMBERS]
    rings = _bands(x, y, values, levels)
    del rings[4]
    for parts, colour, name in zip(rings, colours, names, strict=True):
        _fill(canvas, parts, colour, name if parts else "")


def utilisation(canvas: Canvas, found: YieldMap, values: Array) -> None:
    """One face of a yield map: `values` is its `bottom` or its `top`."""
    levels = [*(low for low, _, _ in _USE), 1e300]
    rings = _bands(found.x, found.y, np.minimum(values, 1e3), levels)
    for parts, (_, name, colour) in zip(rings, _USE, strict=True):
        _fill(canvas, parts, colour, name)


def yield_lines(canvas: Canvas, mechanism: Mechanism) -> None:
    """The folds of a mechanism in plan."""
    sharpest = max((abs(line.rotation) for line in mechanism.lines), default=0)
    kinds: dict[tuple[Style, str], list[Any]] = defaultdict(list)
    for start, end, rotation in mechanism.lines:
        if rotation < 0:
            kinds[HOGGING, "hogging line"].append((start, end))
        else:
            kinds[(SAGGING, "sagging line") if rotation > 0.1 * sharpest else (FAN, "fan")].append(
                (start, end)
            )
    for (style, name), lines in kinds.items():
        canvas.lines(_chained(lines), style, label=name)


def folded(canvas: Canvas, mechanism: Mechanism, outline: ArrayLike, depth: float) -> None:
    """A mechanism seen from the front and above, with w = 1 drawn `depth` deep."""
    view = np.array([[1, 0], [0.3, 0.6], [0, -depth]])
    canvas.lines([np.asarray(outline) @ view[:2]], Style(GREY, 1.0, (4, 3), data=False))
    seen = mechanism.points @ view
    faces = [seen[list(part)] for part in mechanism.parts]
    canvas.lines(faces, Style(AMBER, 1.4 if len(faces) < 10 else 0.5, data=False), fill=0.16)


def _fill(canvas: Canvas, rings: list[Array], colour: str, label: str) -> None:
    canvas.lines(rings, Style(colour, data=False), label=label, fill=1, outline=False)


def _bands(x: Array, y: Array, values: Array, levels: Sequence[float]) -> list[list[Array]]:
    """For each pair of levels, the rings around the values between them, on one grid or a stack."""
    grids = np.array([x, y, values], dtype=float).reshape(3, -1, *np.shape(x)[-2:])
    # Grids of one hand give rings of one sense, which join without a seam.
    at = grids[0] + 1j * grids[1]
    mirrored = (np.conj(at[:, -1, -1] - at[:, 0, 0]) * (at[:, -1, 0] - at[:, 0, -1])).imag < 0
    grids[:, mirrored] = grids[:, mirrored, ::-1]
    grids = np.concatenate([grids, grids[:, :, -1:]], axis=2)
    grids[2, :, -1] = np.nan  # a row without values parts each grid from the next
    xs, ys, zs = grids.reshape(3, -1, grids.shape[-1])
    contours = contourpy.contour_generator(
        xs, ys, np.ma.masked_invalid(zs), fill_type="ChunkCombinedOffset", corner_mask=False
    )
    size = float(max(np.ptp(xs), np.ptp(ys)))
    filled: list[Any] = [contours.filled(low, high) for low, high in pairwise(levels)]
    return [_thinned(points[0], offsets[0], size) for points, offsets in filled]


def _thinned(points: Array | None, offsets: Any, size: float) -> list[Array]:
    """The rings without the points that lie on straight stretches: most of a frame's bytes."""
    if points is None:
        return []
    steps = np.diff(points @ [1, 1j])
    keep = np.ones(len(points), bool)
    turn = np.conj(steps[:-1]) * steps[1:]
    keep[1:-1] = (np.abs(turn.imag) > 1e-6 * turn.real) | (np.abs(turn) < 1e-14 * size**2)
    keep[offsets[:-1]] = keep[offsets[1:] - 1] = True
    rings = np.split(points[keep], np.cumsum(keep)[offsets[1:-1] - 1])
    return [ring for ring in rings if len(ring) > 3]


def _chained(lines: Sequence[Sequence[tuple[float, float]]]) -> list[list[tuple[float, float]]]:
    """Short lines that follow each other as one polyline, so that its dashes run on."""
    chains: list[list[tuple[float, float]]] = []
    for start, end in lines:
        if chains and chains[-1][-1] == start:
            chains[-1].append(end)
        else:
            chains.append([start, end])
    return chains
