"""The lecture's box: webs at y = ±a, in which tendons rise b above the centroid or sink c below."""

import numpy as np
from numpy.typing import ArrayLike

from bachmann.drawing import plots
from bachmann.drawing.space import SpatialBox
from bachmann.plotting.canvas import Canvas, Plot
from bachmann.plotting.style import Style, pen

__all__ = ["SpatialBox", "cross_section", "dimensioned_plot", "dimensioned_section", "web_tendons"]


def cross_section(canvas: Canvas, a: float, b: float, c: float) -> None:
    """The box seen looking along +s, so that the web at +y is on the left: page x = -y."""
    canvas.area([-a, a, a, -a], [-c, -c, b, b], fill=0.08)
    canvas.line([-a, a], 0, "axis")
    canvas.text(-a, -c, "left", "faint", place="below")
    canvas.text(a, -c, "right", "faint", place="below")


def dimensioned_section(canvas: Canvas, a: float, b: float, c: float, *, eps: float) -> None:
    """The box with its a, b and c, and the load p at eps · a from the axis."""
    cross_section(canvas, a, b, c)
    canvas.line(0, [-c, b], "axis")
    canvas.force(-eps * a, b, text="p")
    if eps:
        canvas.dimension((-eps * a, b / 2), (0, b / 2), "ε a", place="above")
    canvas.dimension((0, -0.7 * c), (a, -0.7 * c), "a", place="above")
    canvas.dimension((a + 0.5, 0), (a + 0.5, b), "b", place="right")
    canvas.dimension((a + 0.5, 0), (a + 0.5, -c), "c", place="right")


def dimensioned_plot(a: float) -> Plot:
    """The plot for `dimensioned_section`, with room for the labels on its right."""
    return plots.section(xlim=(-a, a + 1.2))


def web_tendons(canvas: Canvas, s: ArrayLike, front: ArrayLike, rear: ArrayLike) -> None:
    """The heights e_z of the tendons in the two webs, on an elevation."""
    canvas.line(s, front, "front", label="left tendon (+y)")
    canvas.line(s, rear, "rear", label="right tendon (−y)")


def mark_outside(canvas: Canvas, s: ArrayLike, e_z: ArrayLike, b: float, c: float) -> None:
    """Mark any stretch on which a tendon leaves its web by over half a millimetre."""
    heights = np.broadcast_to(e_z, np.shape(s))
    mark(canvas, s, heights, (heights > b + 5e-4) | (heights < -c - 5e-4), "outside the web")


def mark(canvas: Canvas, s: ArrayLike, e_z: ArrayLike, is_wrong: ArrayLike, label: str) -> None:
    """A broad band along those stretches of a tendon on which something is wrong."""
    points = np.column_stack([s, e_z])
    changes = np.flatnonzero(np.diff(is_wrong, prepend=False, append=False))
    stretches = [points[max(first - 1, 0) : last + 1] for first, last in changes.reshape(-1, 2)]
    if stretches:
        band = Style(pen("alarm").colour, 11, opacity=0.45, data=False)
        canvas.lines(stretches, band, label=label)
