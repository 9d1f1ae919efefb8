"""What the panels on shifted tendons and curved girders share."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from bachmann.drawing import box, girders, plots
from bachmann.drawing.canvas import Canvas, Plot
from bachmann.drawing.text import fmt
from bachmann.mechanics.checks import Array
from bachmann.mechanics.girder import Girder, Span, Tendon
from bachmann.mechanics.girder.supports import Support
from bachmann.panels._derived import SymbolicTendon

Tendons = Sequence[SymbolicTendon]

GK = 1e8  # kNm², assumed. Section forces depend on EI/GK at most.
# Shares of a span, with both sides of midspan, where diagrams jump.
SHARES = np.union1d(np.linspace(0, 1, 41), [0.5 - 1e-9, 0.5 + 1e-9])


def girder_on(
    *supports: Support, l: float, R: float | None = None, ratio: float = 1.4, z_O: float = 0.0
) -> Girder:
    """Equal spans of length l and radius R between the supports, with EI = ratio · GK."""
    spans = [Span(l, radius=R)] * (len(supports) - 1)
    return Girder(spans, supports, EI=ratio * GK, GK=GK, shear_centre=(0.0, z_O))


def in_halves(tendons: Sequence[Tendon], l: float) -> list[Tendon]:
    """Each tendon cut at midspan, so that the solver need not search for where a shift begins."""
    return [half for t in tendons for half in (replace(t, end=l / 2), replace(t, start=l / 2))]


def section_plot(a: float) -> Plot:
    return plots.drawing("Section, looking along s", xlim=(-a, a + 1.2))


def dimensioned_section(section: Canvas, a: float, b: float, c: float, *, eps: float) -> None:
    """The box with its a, b and c, and the load p at eps · a from the axis."""
    box.cross_section(section, a, b, c)
    section.line(0, [-c, b], "axis")
    section.force(-eps * a, b, text="p")
    if eps:
        section.dimension((-eps * a, b / 2), (0, b / 2), "ε a", place="above")
    section.dimension((0, -0.7 * c), (a, -0.7 * c), "a", place="above")
    section.dimension((a + 0.5, 0), (a + 0.5, b), "b", place="right")
    section.dimension((a + 0.5, 0), (a + 0.5, -c), "c", place="right")


def note(plan: Canvas, girder: Girder, s: float, y: float, text: str, place: str) -> None:
    """A label at the point (s, y) of a plan."""
    X, Y = girders.in_plan(girder, s, y)
    plan.text(float(X), float(Y), text, place=place)


def opening_angle(plan: Canvas, girder: Girder, text: str) -> None:
    """The two radii that bound the girder, and the angle between them."""
    R = 1 / girder.curvature(0)
    plan.line(*girders.in_plan(girder, [0, 0, girder.length], [0, R, 0]), "faint")
    plan.line(*girders.in_plan(girder, SHARES * girder.length, 0.75 * R), "faint")
    x, y = girders.in_plan(girder, [girder.length / 2, girder.length], [0.75 * R, 0.55 * R])
    plan.text(x[0], y[0], text, place="below")
    plan.text(x[1], y[1], "R", place="right")


def in_webs(
    side: Canvas, space: Canvas, girder: Girder, sizes: dict[str, Any], heights: Sequence[Array]
) -> None:
    """Tendons at SHARES, in elevation and in the box: front and rear, then any torsion pair."""
    s, (front, rear, *added) = SHARES * girder.length, heights
    a, b, c = (sizes[name] for name in "abc")
    girders.elevation(side, girder, b=b, c=c)
    glass = box.SpatialBox(space, girder, a, b, c)
    box.web_tendons(side, s, front, rear)
    glass.web_tendons(s, front, rear)
    for e_y, e_z in zip((a, -a), added, strict=False):
        side.line(s, e_z, "torsion tendon", label="torsion tendons")
        glass.tendon(s, e_y, e_z, "torsion tendon")


def fit_in_words(heights: Sequence[Array], b: float, c: float) -> str:
    """Whether the front and the rear tendon stay in their webs, to the millimetre."""
    faults = [
        f"the {name} tendon is {fmt(excess, 3)} m too {way}"
        for name, e_z in zip(("front", "rear"), heights, strict=True)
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
        [plots.elevation(), plots.drawing("In the box")],
        [
            plots.torsion(title="Torsion of the prestress", xlabel=plots.ALONG, height=1.5),
            plots.torsion(xlabel=plots.ALONG),
        ],
    ]
