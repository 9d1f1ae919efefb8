"""A frame as SVG, for a live panel.

It is written directly: matplotlib's SVG renderer takes over twice as long, and with the grid and
its numbers in every frame a new scale costs nothing more.
"""

import json
from collections.abc import Iterator
from functools import lru_cache
from html import escape
from itertools import islice
from xml.sax.saxutils import quoteattr

import numpy as np

from bachmann.inputs.checks import Array
from bachmann.plotting.layout import PAGE_WIDTH, Slot
from bachmann.plotting.page import Frame, Page
from bachmann.plotting.scene import LABEL_SIZE, TICK_SIZE, Label, Scene, Stroke
from bachmann.plotting.style import BORDER, GREY, INK, PALE, WHITE
from bachmann.plotting.text import FONT, SUBSCRIPT_SCALE, runs

_UNITS = 5  # to a pixel: whole numbers make short paths
BASELINE = 0.36  # below the middle of a line of text, in font sizes


def picture(page: Page, frame: Frame | None) -> str:
    """The page with a frame on it. Without a frame: only titles and borders."""
    body = "".join(map(_slot, page.slots))
    if frame is not None:
        layers = [*(scene.layer for scene in frame.scenes), frame.footer]
        strokes = [stroke for layer in layers for stroke in layer.strokes if stroke.parts]
        body += (
            "".join(map(_grid, frame.scenes))
            + f'<g transform="scale({1 / _UNITS})" fill="none">{"".join(_paths(strokes))}</g>'
            + f'<g stroke="{WHITE}" stroke-width="3" paint-order="stroke">'
            + "".join(_text(label) for layer in layers for label in layer.labels)
            + "</g>"
        )
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{PAGE_WIDTH}" height="{page.height}" '
        f'viewBox="0 0 {PAGE_WIDTH} {page.height}" font-family="{FONT},Verdana,sans-serif" '
        f'font-size="{LABEL_SIZE}" fill="{INK}" text-anchor="middle" stroke-linejoin="round" '
        f'style="background:{WHITE}" xml:space="preserve"{_grips(frame)}>{body}</svg>'
    )


def _grips(frame: Frame | None) -> str:
    """What the pointer can take hold of, in pixels, as an attribute that picture.js reads."""
    scenes = frame.scenes if frame else []
    turning = [list(map(round, scene.slot.frame)) for scene in scenes if scene.turns]
    handles = [
        {
            "control": handle.control,
            "plot": index,
            "at": handle.at.round(1).tolist(),
            "track": handle.track.round(1).tolist(),
        }
        for index, scene in enumerate(scenes)
        for handle in scene.handles
    ]
    if not turning and not handles:
        return ""
    data = json.dumps({"turning": turning, "handles": handles}, separators=(",", ":"))
    return f" data-grips={quoteattr(data)}"


def _slot(slot: Slot) -> str:
    box, body = slot.frame, ""
    if slot.heading:
        x, y = slot.heading_at
        body += (
            f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="start" font-weight="bold">'
            f"{_markup(slot.heading, LABEL_SIZE)}</text>"
        )
    if slot.plot.axes:
        body += (
            f'<path d="M{box.left:.1f} {box.top:.1f}H{box.right:.1f}V{box.bottom:.1f}'
            f'H{box.left:.1f}z" fill="none" stroke="{BORDER}"/>'
        )
        if slot.plot.xlabel:
            x, y = slot.xlabel_at
            body += f'<text x="{x:.1f}" y="{y:.1f}">{_markup(slot.plot.xlabel, LABEL_SIZE)}</text>'
    return body


def _grid(scene: Scene) -> str:
    box, scale = scene.slot.frame, scene.scale
    (x0, y0), (per_x, per_y) = scale.origin.tolist(), scale.factor.tolist()
    lines, zero, numbers = "", "", ""
    for value, text in scene.ticks[0]:
        x = x0 + per_x * value
        lines += f"M{x:.1f} {box.top:.1f}V{box.bottom:.1f}"
        if scene.slot.plot.xlabel:
            numbers += f'<text x="{x:.1f}" y="{box.bottom + 16:.1f}">{text}</text>'
    for value, text in scene.ticks[1]:
        y = y0 + per_y * value
        level = f"M{box.left:.1f} {y:.1f}H{box.right:.1f}"
        lines, zero = (lines + level, zero) if value else (lines, level)
        y += BASELINE * TICK_SIZE
        numbers += f'<text x="{box.left - 5:.1f}" y="{y:.1f}" text-anchor="end">{text}</text>'
    if not lines:
        return ""
    return (
        f'<path d="{lines}" stroke="{PALE}"/><path d="{zero}" stroke="{GREY}"/>'
        f'<g font-size="{TICK_SIZE}">{numbers}</g>'
    )


def _paths(strokes: list[Stroke]) -> Iterator[str]:
    if not strokes:
        return
    steps, sizes = map(iter, _steps([part for stroke in strokes for part in stroke.parts]))
    for stroke in strokes:
        own = list(islice(sizes, len(stroke.parts)))
        end = "z" if stroke.fill_colour else ""
        pattern = "".join(
            [("M%d %dl" if n > 1 else "M%d %d") + "%d %d " * (n - 1) + end for n in own]
        )
        data = pattern % tuple(islice(steps, 2 * sum(own)))
        yield f'<path d="{data.replace(" -", "-")}"{_paint(stroke)}/>'


def _steps(parts: list[Array]) -> tuple[list[int], list[int]]:
    """Each part's first point and its steps from there, as x, y, x, …; and each part's count."""
    points = np.concatenate(parts)
    sizes = np.array([len(part) for part in parts])
    starts = sizes.cumsum() - sizes
    # A point within a straight run only costs the browser time.
    dx, dy = np.diff(points, axis=0).T
    ahead, aside = dx[1:] * dx[:-1] + dy[1:] * dy[:-1], dx[1:] * dy[:-1] - dy[1:] * dx[:-1]
    needed = np.ones(len(points), dtype=bool)
    needed[1:-1] = np.abs(aside) >= 1e-8 * ahead
    needed[starts] = needed[starts - 1] = True
    sizes = np.add.reduceat(needed, starts, dtype=int)
    starts = sizes.cumsum() - sizes
    whole = np.rint(points[needed] * _UNITS).astype(int)
    steps = np.diff(whole, axis=0, prepend=0)
    steps[starts] = whole[starts]
    return steps.ravel().tolist(), sizes.tolist()


def _paint(stroke: Stroke) -> str:
    paint = ""
    if stroke.fill_colour:
        paint += f' fill="{stroke.fill_colour}" fill-opacity="{stroke.fill_opacity:.2g}"'
    if pen := stroke.style:
        paint += f' stroke="{pen.colour}" stroke-width="{pen.width * _UNITS:g}"'
        if pen.dash:
            paint += f' stroke-dasharray="{" ".join(f"{d * _UNITS:g}" for d in pen.dash)}"'
        if pen.opacity < 1:
            paint += f' stroke-opacity="{pen.opacity:g}"'
    return paint


def _text(label: Label) -> str:
    box = label.box
    x, y = (box.left + box.right) / 2, (box.top + box.bottom) / 2 + BASELINE * label.size
    size = "" if label.size == LABEL_SIZE else f' font-size="{label.size:g}"'
    colour = "" if label.colour == INK else f' fill="{label.colour}"'
    return f'<text x="{x:.1f}" y="{y:.1f}"{size}{colour}>{_markup(label.text, label.size)}</text>'


@lru_cache(maxsize=512)
def _markup(text: str, size: float) -> str:
    body, lowered = "", False
    for piece, low in runs(text):
        # dy, because Firefox does not know baseline-shift.
        step = 0.0 if low == lowered else (0.22 if low else -0.22) * size
        small = f' font-size="{SUBSCRIPT_SCALE * size:g}"' if low else ""
        body += (
            f'<tspan dy="{step:g}"{small}>{escape(piece)}</tspan>' if low or step else escape(piece)
        )
        lowered = low
    return body
