"""What the panels on shifted tendons share."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from bachmann.drawing import box, girders, plots
from bachmann.inputs.checks import Array
from bachmann.mechanics.girder import Girder, Tendon
from bachmann.plotting.canvas import Canvas, Plot
from bachmann.plotting.text import fmt

# Shares of a span, with both sides of midspan, where diagrams jump.
SHARES = np.union1d(np.linspace(0, 1, 41), [0.5 - 1e-9, 0.5 + 1e-9])


def in_halves(tendons: Sequence[Tendon], l: float) -> list[Tendon]:
    """Each tendon cut at midspan, so that the solver need not search for where a shift begins."""
    return [half for t in tendons for half in (replace(t, end=l / 2), replace(t, start=l / 2))]


def in_webs(
    side: Canvas, space: Canvas, girder: Girder, sizes: dict[str, Any], heights: Sequence[Array]
) -> box.SpatialBox:
    """Tendons at SHARES, in elevation and in the box: left and right, then any torsion pair."""
    s, (left, right, *added) = SHARES * girder.length, heights
    a, b, c = (sizes[name] for name in "abc")
    girders.elevation(side, girder, b=b, c=c)
    glass = box.SpatialBox(space, girder, a, b, c)
    for e_z in (left, right):
        box.mark_outside(side, s, e_z, b, c)
    box.web_tendons(side, s, left, right)
    glass.web_tendons(s, left, right)
    for e_y, e_z in zip((a, -a), added, strict=False):
        side.line(s, e_z, "torsion tendon", label="torsion tendons")
        glass.tendon(s, e_y, e_z, "torsion tendon")
    return glass


def eccentric_load(bridge: box.SpatialBox, s: Array, eps: float, a: float, b: float) -> None:
    """Arrows at eps · a from the axis, with a handle for the slider "eps" on the middle one."""
    bridge.load(s, eps * a)
    bridge.handle("eps", lambda eps: (s[len(s) // 2], eps * a, b))


def mark_unshifted_end(side: Canvas, s: float, b: float) -> None:
    """Name the end at which a base case keeps its tendons together."""
    side.text(s, b, "no shift at this end", "faint", place="below")


def fit_in_words(heights: Sequence[Array], b: float, c: float) -> str:
    """Whether the left and the right tendon stay in their webs, to the millimetre."""
    faults = [
        f"the {name} tendon is {fmt(excess, 3)} m too {way}"
        for name, e_z in zip(("left", "right"), heights, strict=True)
        for way, excess in (("high", e_z.max() - b), ("low", -c - e_z.min()))
        if excess > 5e-4
    ]
    return (" and ".join(faults) or "both tendons fit").capitalize() + "."


def degrees_at_one(angles: Array, rising: Array) -> Array:
    """For each row of a ratio that rises with the angles in rad, where it reaches 1, in degrees.

    Such ratios grow nearly with the square of the angle, so that is what is interpolated.
    """
    return np.degrees(np.sqrt([np.interp(1, row, angles**2) for row in np.atleast_2d(rising)]))


def torsion_parts(
    parts: Canvas, torsion: Canvas, s: Array, load: Array, primary: Array, restraint: Array
) -> None:
    """The two parts of the tendons' torsion, and what they leave of the load's."""
    parts.diagram(s, primary, "first", label="primary")
    parts.diagram(s, restraint, "second", label="restraint X")
    torsion.line(s, load, "load", label="load")
    torsion.line(s, primary + restraint, "prestress", label="prestress")
    torsion.diagram(s, load + primary + restraint, "total", label="sum")


def one_end_plots() -> list[list[Plot]]:
    return [
        [plots.elevation(), plots.in_the_box(height=1.2)],
        [
            plots.torsion(title="Torsion of the prestress", xlabel=plots.ALONG, height=1.5),
            plots.torsion(xlabel=plots.ALONG),
        ],
    ]


def limit_angle_plots(chart: Plot, *, top_height: float) -> list[list[Plot]]:
    """The tendons over their M and T, with the chart of the limit angle beside the diagrams."""
    return [
        [
            plots.elevation("Elevation, unrolled"),
            plots.in_the_box(width=chart.width, height=top_height),
        ],
        [plots.moment(), chart],
        [plots.torsion(xlabel=plots.ALONG), chart],
    ]
