"""A frame as a matplotlib figure, for stored and saved pictures."""

from collections.abc import Callable
from io import BytesIO
from typing import Any

import matplotlib.style
import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import PathPatch, Rectangle
from matplotlib.path import Path
from matplotlib.patheffects import withStroke
from matplotlib.text import Text
from matplotlib.transforms import Affine2D, Transform
from PIL import Image

from bachmann.inputs.checks import Array
from bachmann.plotting.layout import PAGE_WIDTH, Slot
from bachmann.plotting.page import Frame, Page
from bachmann.plotting.scene import LABEL_SIZE, TICK_SIZE, Layer, Scene
from bachmann.plotting.style import BORDER, GREY, INK, PALE, WHITE, Style
from bachmann.plotting.svg import BASELINE
from bachmann.plotting.text import as_mathtext, fonts_for

_COLOURS, _EXACT_COLOURS = 128, 24
_DPI = 96
_POINTS = 72 / _DPI  # to a pixel


class _Picture(Figure):
    """A figure that shows itself in a notebook without pyplot having been loaded."""

    def _repr_png_(self) -> bytes:
        buffer = BytesIO()
        self.savefig(buffer, format="png", dpi=_DPI)
        return buffer.getvalue()


def figure(page: Page, frame: Frame) -> Figure:
    """The page with one Axes for each plot."""
    # A reader's own rcParams must not make it differ from the live picture.
    with matplotlib.style.context("default"):
        result = _Picture(figsize=(PAGE_WIDTH / _DPI, page.height / _DPI), dpi=_DPI)
        to_figure = Affine2D().scale(1 / PAGE_WIDTH, -1 / page.height).translate(0, 1)
        pixels = to_figure + result.transFigure
        for scene in frame.scenes:
            _paint_slot(result, scene.slot, pixels)
            corners = to_figure.transform(np.reshape(scene.slot.frame, (2, 2)))
            (left, top), (right, bottom) = corners
            _paint_scene(result.add_axes((left, bottom, right - left, top - bottom)), scene)
        _paint_layer(frame.footer, result.add_artist, pixels, lambda points: points)
    return result


def png(picture: Figure, density: float) -> bytes:
    """A palette PNG, a third the size of a full-colour one, at `density` dots to a pixel."""
    picture.set_dpi(_DPI * density)
    canvas = FigureCanvasAgg(picture)
    canvas.draw()
    rgba = np.asarray(canvas.buffer_rgba())
    coarse = Image.fromarray(rgba).convert("RGB").quantize(_COLOURS, Image.Quantize.FASTOCTREE)
    indices = np.array(coarse)
    palette = np.resize(np.array(coarse.getpalette(), dtype=np.uint8), (_COLOURS, 3)).tobytes()
    # The octree merges pale fills with white, so the commonest colours are kept as they are.
    packed = rgba.view(np.uint32)[..., 0]
    colours, counts = np.unique(packed[::3, ::3], return_counts=True)
    for index, colour in enumerate(colours[np.argsort(-counts)[:_EXACT_COLOURS]], _COLOURS):
        indices[packed == colour] = index
        palette += colour.tobytes()[:3]
    image = Image.fromarray(indices)
    image.putpalette(palette)
    buffer = BytesIO()
    image.save(buffer, format="png")
    return buffer.getvalue()


def _paint_slot(picture: Figure, slot: Slot, pixels: Transform) -> None:
    plot, box = slot.plot, slot.frame
    font: dict[str, Any] = {"size": LABEL_SIZE * _POINTS, "color": INK, "transform": pixels}
    if slot.heading:
        x, y = slot.heading_at
        picture.text(x, y, weight="bold", **_words(slot.heading), **font)
    if plot.axes:
        x, y = slot.xlabel_at
        picture.text(x, y, ha="center", **_words(plot.xlabel), **font)
        size = box.right - box.left, box.bottom - box.top
        picture.add_artist(
            Rectangle(box[:2], *size, fill=False, color=BORDER, lw=_POINTS, transform=pixels)
        )


def _words(text: str) -> dict[str, Any]:
    return {"s": as_mathtext(text), "family": fonts_for(text)}


def _paint_scene(axes: Axes, scene: Scene) -> None:
    plot = scene.slot.plot
    (left, top), (right, bottom) = scene.scale.to_points(np.reshape(scene.slot.frame, (2, 2)))
    axes.set(xlim=(left, right), ylim=(bottom, top), frame_on=False, axisbelow=True)
    axes.set_label(plot.title)
    if plot.axes:
        for axis, marks in zip((axes.xaxis, axes.yaxis), scene.ticks, strict=True):
            axis.set_ticks([value for value, _ in marks], [text for _, text in marks])
        axes.tick_params(length=0, pad=4, labelsize=TICK_SIZE * _POINTS, labelcolor=INK)
        axes.tick_params(labelbottom=bool(plot.xlabel))
        axes.grid(color=PALE, linewidth=_POINTS)
        for (value, _), line in zip(scene.ticks[1], axes.get_ygridlines(), strict=True):
            line.set_color(PALE if value else GREY)
    else:
        axes.set_axis_off()
    _paint_layer(scene.layer, axes.add_artist, axes.transData, scene.scale.to_points)


def _paint_layer(
    layer: Layer,
    add: Callable[[Artist], Artist],
    transform: Transform,
    from_pixels: Callable[[Array], Array],
) -> None:
    common: dict[str, Any] = {"transform": transform, "clip_on": False, "zorder": 2}
    for stroke in layer.strokes:
        if not (parts := [from_pixels(part) for part in stroke.parts]):
            continue
        if stroke.fill_colour:
            rings = [np.concatenate([part, part[:1]]) for part in parts]
            path = Path.make_compound_path(*(Path(ring, closed=True) for ring in rings))
            colour = (stroke.fill_colour, stroke.fill_opacity)
            add(PathPatch(path, facecolor=colour, edgecolor="none", **common))
            parts = rings
        if stroke.style:
            gap = np.full((1, 2), np.nan)
            x, y = np.concatenate([piece for part in parts for piece in (gap, part)][1:]).T
            add(Line2D(x, y, **_line_properties(stroke.style), **common))
    halo = [withStroke(linewidth=3 * _POINTS, foreground=WHITE)]
    for label in layer.labels:
        at = np.reshape(label.box, (2, 2)).mean(axis=0) + np.array([0, BASELINE * label.size])
        font: dict[str, Any] = {"size": label.size * _POINTS, "path_effects": halo, "ha": "center"}
        if len(label.text) > 40:  # Hinting widens text, which would push a caption off the page.
            at[0], font["ha"] = label.box.left, "left"
        x, y = from_pixels(at)
        font["family"] = fonts_for(label.text)
        add(Text(x, y, as_mathtext(label.text), color=label.colour, **font, **common))


def _line_properties(pen: Style) -> dict[str, Any]:
    dashes = (0, [length / pen.width for length in pen.dash]) if pen.dash else "-"
    return {
        "color": pen.colour,
        "linewidth": pen.width * _POINTS,
        "linestyle": dashes,
        "alpha": pen.opacity,
        "solid_capstyle": "butt",
    }
