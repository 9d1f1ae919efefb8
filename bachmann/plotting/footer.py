"""The legend and the caption under the plots."""

import numpy as np

from bachmann.plotting import text
from bachmann.plotting.canvas import CIRCLE
from bachmann.plotting.items import LegendEntry
from bachmann.plotting.labels import Box
from bachmann.plotting.layout import LINE_HEIGHT, PAGE_WIDTH
from bachmann.plotting.scene import LABEL_SIZE, Label, Layer, Stroke
from bachmann.plotting.style import INK, WHITE

_LEFT, _SAMPLE, _GAP = 12, 34, 16
_WIDTH = PAGE_WIDTH - 2 * _LEFT


def lines_needed(legend: list[LegendEntry], caption: str, size: float = LABEL_SIZE) -> int:
    """How many lines the footer takes at a font size."""
    return len(_legend_rows(legend, size)) + len(_caption_rows(caption, size))


def compose_footer(legend: list[LegendEntry], caption: str, top: float, lines: int) -> Layer:
    """The footer within the height of `lines`; the type shrinks if it has more to say."""
    size: float = LABEL_SIZE
    while size > 6 and lines_needed(legend, caption, size) * size > lines * LABEL_SIZE:
        size -= 0.5
    layer, pitch = Layer(), LINE_HEIGHT * size / LABEL_SIZE

    def write(words: str, left: float) -> float:
        right = left + text.width(words, size)
        layer.labels.append(Label(Box(left, top, right, top + pitch), words, INK, size))
        return right

    for row in _legend_rows(legend, size):
        left: float = _LEFT
        for entry in row:
            layer.strokes.append(_sample(entry, left, top + pitch / 2))
            left = write(entry.text, left + _SAMPLE) + _GAP
        top += pitch
    for line in _caption_rows(caption, size):
        write(line, _LEFT)
        top += pitch
    return layer


def _sample(entry: LegendEntry, left: float, middle: float) -> Stroke:
    at = np.array([left, middle])
    if entry.sample == "dot":
        return Stroke([at + (18, 0) + 3.2 * CIRCLE], entry.style, WHITE)
    if entry.sample == "area":
        patch = at + np.array([(8, -6), (28, -6), (28, 6), (8, 6)])
        return Stroke([patch], None, entry.style.colour, entry.fill)
    return Stroke([at + np.array([(0, 0), (28, 0)])], entry.style)


def _wrap(widths: list[float], gap: float) -> list[slice]:
    rows, start, used = [], 0, 0.0
    for index, width in enumerate(widths):
        if index > start and used + width > _WIDTH:
            rows.append(slice(start, index))
            start, used = index, 0.0
        used += width + gap
    return [*rows, slice(start, None)] if widths else []


def _legend_rows(legend: list[LegendEntry], size: float) -> list[list[LegendEntry]]:
    widths = [_SAMPLE + text.width(entry.text, size) for entry in legend]
    return [legend[row] for row in _wrap(widths, _GAP)]


def _caption_rows(caption: str, size: float) -> list[str]:
    rows = []
    for line in caption.splitlines():
        words = line.split(" ")
        widths = [text.width(word, size) for word in words]
        rows += [" ".join(words[row]) for row in _wrap(widths, text.width(" ", size))]
    return rows
