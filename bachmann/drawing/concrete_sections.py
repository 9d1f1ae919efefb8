"""A concrete section in a state of strain."""

import numpy as np

from bachmann.inputs.checks import Array
from bachmann.mechanics.concrete import Section, State
from bachmann.mechanics.concrete.parts import ring_edges
from bachmann.plotting.canvas import Canvas
from bachmann.plotting.text import fmt

# Seen along +s, +y is on the left of the page.
_TO_PAGE = np.array([-1, 1])


def compression_zone(canvas: Canvas, section: Section, state: State) -> None:
    """The outline, its compressed part, the neutral axis and each bar's force."""
    rings = [
        ring_edges(ring, hole=index > 0)
        for polygon in section.polygons
        for index, ring in enumerate([polygon.corners, *polygon.holes])
    ]
    canvas.lines([edges[:, 0] * _TO_PAGE for edges in rings], "concrete", fill=0.1)
    parts, crossings = zip(*(_clipped(edges, state) for edges in rings), strict=True)
    if zone := [part * _TO_PAGE for part in parts if len(part)]:
        canvas.lines(zone, "concrete", label="in compression", fill=0.55)
    if len(axis := np.vstack(crossings)):
        order = np.argsort(axis @ [state.curvature, -state.curvature_z])
        canvas.lines([axis[order[[0, -1]]] * _TO_PAGE], "third", label="neutral axis")
    for bar, force, prestrain in zip(
        section.bars, state.bar_forces, section.prestrains, strict=True
    ):
        text = f"{fmt(force, 0, sign=True)} kN"
        canvas.marker(-bar.y, bar.z, "tendon" if prestrain else "ink", text=text)


def _clipped(edges: Array, state: State) -> tuple[Array, Array]:
    """The corners of a ring's compressed part, and the points where its strain is zero."""
    first, second = state.strain(y=edges[..., 0], z=edges[..., 1]).T
    crosses = (first < 0) != (second < 0)
    share = first / np.where(crosses, first - second, 1)
    zeros = edges[:, 0] + share[:, None] * (edges[:, 1] - edges[:, 0])
    kept = np.column_stack([first < 0, crosses])
    return np.stack([edges[:, 0], zeros], axis=1)[kept], zeros[crosses]
