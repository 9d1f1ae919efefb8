"""The lecture's box: webs at y = ±a, in which tendons rise b above the centroid or sink c below."""

import numpy as np
from numpy.typing import ArrayLike

from bachmann.drawing import plots
from bachmann.drawing.canvas import Canvas, Plot
from bachmann.drawing.girders import in_plan
from bachmann.drawing.style import Style
from bachmann.mechanics.checks import Array
from bachmann.mechanics.girder import Girder

__all__ = ["SpatialBox", "cross_section", "dimensioned_plot", "dimensioned_section", "web_tendons"]

# Shares of the girder's length: a true section would be too thin to see into.
_HALF_WIDTH, _DEPTH = 0.15, 0.11
_RECEDING = (0.5, 0.48)  # where a unit of plan depth goes on the page


def cross_section(canvas: Canvas, a: float, b: float, c: float) -> None:
    """The box seen looking along +s, so that the front web (+y) is on the left: page x = -y."""
    canvas.area([-a, a, a, -a], [-c, -c, b, b], fill=0.08)
    canvas.line([-a, a], 0, "axis")
    canvas.text(-a, -c, "front", "faint", place="below")
    canvas.text(a, -c, "rear", "faint", place="below")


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
    canvas.line(s, front, "front", label="front tendon (+y)")
    canvas.line(s, rear, "rear", label="rear tendon (−y)")


class SpatialBox:
    """Draws the box as a glass body, seen from above its -y side, and then what lies in it.

    The canvas must be true to shape. The section is drawn enlarged.
    """

    def __init__(self, canvas: Canvas, girder: Girder, a: float, b: float, c: float) -> None:
        self._canvas, self._girder, self._a = canvas, girder, a
        self._y_scale = _HALF_WIDTH * girder.length / a
        self._z_scale = _DEPTH * girder.length / (b + c)
        s = np.linspace(0, girder.length, 25)
        y, z = np.array([a, a, -a, -a]), np.array([-c, b, b, -c])
        edges = np.stack(self.project(s, y[:, None], z[:, None]), axis=-1)
        for low, high in (edges[:2], edges[2:]):
            canvas.lines([np.concatenate([low, high[::-1]])], "concrete", fill=0.13)
        at = np.array(girder.support_positions)[:, None]
        ring = np.stack(self.project(at, np.append(y, a), np.append(z, -c)), axis=-1)
        canvas.lines(ring, "concrete")

    def project(self, s: ArrayLike, y: ArrayLike, z: ArrayLike) -> tuple[Array, Array]:
        """The page coordinates of points (s, y, z) of the girder."""
        s, y, z = np.broadcast_arrays(s, y, z)
        X, Y = in_plan(self._girder, s, y * self._y_scale)
        return X + _RECEDING[0] * Y, z * self._z_scale + _RECEDING[1] * Y

    def tendon(
        self, s: ArrayLike, e_y: ArrayLike, e_z: ArrayLike, style: str | Style, *, label: str = ""
    ) -> None:
        """A tendon with an anchor at either end."""
        x, y = self.project(s, e_y, e_z)
        self._canvas.line(x, y, style, label=label)
        self._canvas.dots(x[[0, -1]], y[[0, -1]], style)

    def web_tendons(self, s: ArrayLike, front: ArrayLike, rear: ArrayLike) -> None:
        """The tendons of the two webs, from their heights e_z."""
        self.tendon(s, self._a, front, "front", label="front tendon (+y)")
        self.tendon(s, -self._a, rear, "rear", label="rear tendon (−y)")
