"""A frame as an SVG overlay.

It is written directly: matplotlib's SVG renderer takes over twice as long, and with the grid and
its numbers in the overlay a new scale costs no more than any other frame.
"""

from html import escape

import numpy as np

from bachmann.drawing.layout import PAGE_WIDTH
from bachmann.drawing.page import Frame
from bachmann.drawing.scene import TICK_SIZE, Label, Layer, Scene, Stroke
from bachmann.drawing.style import GREY, INK, PALE
from bachmann.drawing.text import FONT, SUBSCRIPT_SCALE, runs

_UNITS = 5  # to a pixel: whole numbers make short paths
BASELINE = 0.36  # below the middle of a line of text, in font sizes


def overlay(frame: Frame | None, height: int) -> str:
    """The SVG of a frame, or an empty one of the same size."""
    body = ""
    if frame is not None:
        body = "".join(_grid(scene) + _layer(scene.layer) for scene in frame.scenes)
        body += _layer(frame.footer)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{PAGE_WIDTH}" height="{height}" '
        f'viewBox="0 0 {PAGE_WIDTH} {height}" font-family="{FONT},Verdana,sans-serif" '
        f'text-anchor="middle" stroke-linejoin="round" xml:space="preserve">{body}</svg>'
    )


def _grid(scene: Scene) -> str:
    box, scale = scene.slot.frame, scene.scale
    lines, zero, numbers = "", "", ""
    for value, text in scene.ticks[0]:
        x = scale.origin[0] + scale.factor[0] * value
        lines += f"M{x:.1f} {box.top:.1f}V{box.bottom:.1f}"
        if scene.slot.plot.xlabel:
            numbers += f'<text x="{x:.1f}" y="{box.bottom + 16:.1f}">{text}</text>'
    for value, text in scene.ticks[1]:
        y = scale.origin[1] + scale.factor[1] * value
        level = f"M{box.left:.1f} {y:.1f}H{box.right:.1f}"
        lines, zero = (lines + level, zero) if value else (lines, level)
        y += BASELINE * TICK_SIZE
        numbers += f'<text x="{box.left - 5:.1f}" y="{y:.1f}" text-anchor="end">{text}</text>'
    if not lines:
        return ""
    return (
        f'<path d="{lines}" stroke="{PALE}"/><path d="{zero}" stroke="{GREY}"/>'
        f'<g font-size="{TICK_SIZE}" fill="{INK}">{numbers}</g>'
    )


def _layer(layer: Layer) -> str:
    return (
        f'<g transform="scale({1 / _UNITS})" fill="none">{"".join(map(_path, layer.strokes))}</g>'
        '<g stroke="#fff" stroke-width="3" paint-order="stroke">'
        f"{''.join(map(_text, layer.labels))}</g>"
    )


def _path(stroke: Stroke) -> str:
    if not stroke.parts:
        return ""
    # Each point is a step from the one before; each part starts afresh.
    points = np.rint(np.concatenate(stroke.parts) * _UNITS).astype(int)
    sizes = [len(part) for part in stroke.parts]
    starts = np.cumsum([0, *sizes[:-1]])
    steps = points.copy()
    steps[1:] -= points[:-1]
    steps[starts] = points[starts]
    end = "z" if stroke.fill_colour else ""
    pattern = "".join("M%d %d" + "l" * (n > 1) + "%d %d " * (n - 1) + end for n in sizes)
    data = (pattern % tuple(steps.ravel().tolist())).replace(" -", "-")
    paint = ""
    if stroke.fill_colour:
        paint += f' fill="{stroke.fill_colour}" fill-opacity="{stroke.fill_opacity:.2g}"'
    if pen := stroke.style:
        paint += f' stroke="{pen.colour}" stroke-width="{pen.width * _UNITS:g}"'
        if pen.dash:
            paint += f' stroke-dasharray="{" ".join(f"{d * _UNITS:g}" for d in pen.dash)}"'
        if pen.opacity < 1:
            paint += f' stroke-opacity="{pen.opacity:g}"'
    return f'<path d="{data}"{paint}/>'


def _text(label: Label) -> str:
    box, body, lowered = label.box, "", False
    for piece, low in runs(label.text):
        # dy, because Firefox does not know baseline-shift.
        step = (low - lowered) * 0.22 * label.size
        size = f' font-size="{SUBSCRIPT_SCALE * label.size:g}"' if low else ""
        body += (
            f'<tspan dy="{step:g}"{size}>{escape(piece)}</tspan>' if low or step else escape(piece)
        )
        lowered = low
    x, y = (box.left + box.right) / 2, (box.top + box.bottom) / 2 + BASELINE * label.size
    return (
        f'<text x="{x:.1f}" y="{y:.1f}" font-size="{label.size:g}" fill="{label.colour}">'
        f"{body}</text>"
    )
