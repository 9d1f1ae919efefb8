"""Turn what was drawn on a canvas into strokes and labels on the page, in pixels."""

from dataclasses import dataclass, field, replace

import numpy as np

from bachmann.inputs.checks import Array
from bachmann.plotting import text
from bachmann.plotting.items import Arrows, Body, Glyph, Handle, Item, Note, Rule, Shape, Text, Turn
from bachmann.plotting.labels import Box, Placer
from bachmann.plotting.layout import Slot
from bachmann.plotting.scales import Scale, fit, ticks
from bachmann.plotting.style import GREY, Style

LABEL_SIZE = 14
TICK_SIZE = 13
_LABEL_HEIGHT = 16
_HEAD_LENGTH = 9.0
_HAIRLINE = 0.75  # pixels; a label may lie on thinner lines
_Y_DOWN = np.array([1.0, -1.0])


@dataclass(frozen=True)
class Stroke:
    """Polylines in pixels, outlined with a pen and filled with a colour, or only one of the two."""

    parts: list[Array]
    style: Style | None
    fill_colour: str | None = None
    fill_opacity: float = 1.0


@dataclass(frozen=True)
class Label:
    """Text centred in its box."""

    box: Box
    text: str
    colour: str
    size: float = LABEL_SIZE


@dataclass
class Layer:
    """Strokes, and labels on top of them."""

    strokes: list[Stroke] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)


@dataclass(frozen=True)
class Scene:
    """One plot, ready to paint. `ticks` holds (value, label) pairs along x and along y.

    `handles` are in pixels. A plot that holds something in space `turns`.
    """

    slot: Slot
    scale: Scale
    ticks: list[tuple[tuple[float, str], ...]]
    layer: Layer
    handles: list[Handle]
    turns: bool


def compose(slot: Slot, drawn: list[Item], turn: Turn, last: Scale | None, keep: bool) -> Scene:
    """Scale the items into their slot and place their labels.

    The `last` scale stays as far as it serves, or in any case if told to `keep` it.
    """
    items = [x for item in drawn for x in (item.seen(turn) if isinstance(item, Body) else [item])]
    scale = last if last and keep else fit(slot, items, last.held if last else None)
    frame = slot.frame
    corners = scale.to_points(np.array([frame[:2], frame[2:]]))
    layer = Layer()
    texts = [item for item in items if isinstance(item, Text)]
    for item in items:
        if isinstance(item, Shape):
            colour = (item.fill_colour or item.style.colour) if item.fill else None
            parts = [scale.to_pixels(part) for part in item.parts]
            outline = item.style if item.outline else None
            layer.strokes.append(Stroke(parts, outline, colour, item.fill))
        elif isinstance(item, Glyph):
            anchors = scale.to_pixels(item.anchors)[:, None]
            parts = [copy for part in item.parts for copy in anchors + part * _Y_DOWN]
            layer.strokes.append(Stroke(parts, item.style, item.fill_colour))
        elif isinstance(item, Arrows):
            layer.strokes += _arrows(item, scale)
        elif isinstance(item, Note):
            texts.insert(0, Text(corners[1, 0], corners[1, 1], item.text, GREY, "above"))
        elif isinstance(item, Rule):
            ends = corners.copy()
            ends[:, item.axis] = item.value
            layer.strokes.append(Stroke([scale.to_pixels(ends)], item.style))
            if item.text:
                x, y = ends[0] + (0.1 if item.axis == 0 else 0.8) * (ends[1] - ends[0])
                place = "right" if item.axis == 0 else "above"
                texts.append(Text(x, y, item.text, item.style.colour, place))
    if texts:
        layer.labels = _labels(slot, scale, texts, layer.strokes)
    counts = int((frame.right - frame.left) / 75), int((frame.bottom - frame.top) / 28)
    # A number on the top edge would run into the title.
    numbered = scale.to_points(np.array([(frame.left, frame.top + 5), frame[2:]]))
    marks = [
        ticks(float(ends.min()), float(ends.max()), min(count, 8)) if slot.plot.axes else ()
        for ends, count in zip(numbered.T, counts, strict=True)
    ]
    handles = [
        Handle(item.control, scale.to_pixels(item.at), scale.to_pixels(item.track))
        for item in items
        if isinstance(item, Handle)
    ]
    turns = any(isinstance(item, Body) for item in drawn)
    return Scene(slot, scale, marks, layer, handles, turns)


def _arrows(item: Arrows, scale: Scale) -> list[Stroke]:
    tails, tips = scale.to_pixels(item.tails), scale.to_pixels(item.tips)
    reach = np.array(item.reach) * _Y_DOWN
    gap = item.gap * reach / (np.linalg.norm(reach) or 1)
    tails, tips = (tails + gap, tips + reach) if item.pulling else (tails + reach, tips + gap)
    lengths = np.hypot(*(tips - tails).T)
    seen = lengths > 1
    tails, tips, lengths = tails[seen], tips[seen], lengths[seen, None]
    head = (tips - tails) / lengths * np.minimum(_HEAD_LENGTH, 0.7 * lengths / item.heads)
    across = 0.36 * head[:, ::-1] * _Y_DOWN
    heads: list[Array] = []
    for index in range(item.heads):
        point = tips - index * head
        heads += list(np.stack([point, point - head + across, point - head - across], axis=1))
    shafts = list(np.stack([tails, tips - 0.8 * head], axis=1))
    return [Stroke(shafts, item.style), Stroke(heads, None, item.style.colour)]


def _labels(slot: Slot, scale: Scale, texts: list[Text], strokes: list[Stroke]) -> list[Label]:
    drawn = [s for s in strokes if s.style is not None and s.style.width >= _HAIRLINE]
    placer = Placer(slot.room, [part for stroke in drawn for part in stroke.parts])
    labels = []
    points = scale.to_pixels(np.array([(item.x, item.y) for item in texts])).tolist()
    # Where curves coincide, so do their peaks: the one drawn last speaks for all.
    spots = {
        (item.text, round(x), round(y), item.shift): (item, x + item.shift[0], y - item.shift[1])
        for item, (x, y) in zip(texts, points, strict=True)
    }
    for item, x, y in sorted(spots.values(), key=lambda spot: _turn(spot[0])):
        if item.room is not None and item.room * abs(scale.factor[1]) < 22:
            continue
        size = text.width(item.text, LABEL_SIZE), _LABEL_HEIGHT
        optional = item.room is not None and item.place == "centre"
        if box := placer.place(x, y, size, item.place, optional=optional):
            labels.append(Label(box, item.text, item.colour))
    return labels


def _turn(item: Text) -> int:
    """Labels that cannot move come first, and signs, which may be left out, last."""
    if item.place != "centre":
        return 0
    return 1 if item.room else -1


def ghosts(items: list[Item]) -> list[Item]:
    """The curves of results among the items, as pale solid lines."""
    return [
        Shape(item.parts, replace(item.style, dash=(), width=4.0, opacity=0.3))
        for item in items
        if isinstance(item, Shape) and item.outline and item.style.data
    ]
