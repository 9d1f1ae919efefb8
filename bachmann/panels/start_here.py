"""Panels for the first page."""

import numpy as np

from bachmann.drawing import box, girders, plots
from bachmann.live.controls import Slider
from bachmann.live.panel import Panel
from bachmann.mechanics.girder import (
    Clamp,
    Fork,
    Free,
    Girder,
    Parabola,
    Point,
    Skew,
    Span,
    Tendon,
    UniformLoad,
)
from bachmann.panels.shared.spans import EI, GK, girder_on
from bachmann.plotting.canvas import CIRCLE, Canvas
from bachmann.plotting.style import BLUE
from bachmann.plotting.text import fmt

__all__ = ["first_look", "signs"]

L, A, B, C, LOAD = 40.0, 3.0, 0.9, 1.5, 150.0  # assumed


def first_look() -> Panel:
    """An eccentric load, and two tendons whose anchors the reader shifts."""
    girder = girder_on(Fork(), Fork(), l=L)
    force, s = LOAD * L**2 / (16 * C), np.linspace(0, L, 41)

    def draw(space: Canvas, moment: Canvas, torsion: Canvas, e: float, shift: float) -> str:
        webs = {A: shift, -A: -shift}
        heights = {y: Parabola((0, d), (L / 2, -C), (L, d)) for y, d in webs.items()}
        front, rear = (Tendon(force, e_z, y, small_angle=True) for y, e_z in heights.items())
        load, prestress = girder.solve(UniformLoad(LOAD, eccentricity=e)), girder.solve(front, rear)
        bridge = box.SpatialBox(space, girder, A, B, C, around=52)
        bridge.deform(load + prestress, 1000)
        bridge.web_tendons(s, heights[A](s), heights[-A](s))
        bridge.load(s[::4], e)
        bridge.handle("e", lambda e: (L / 2, e, B))
        bridge.handle("shift", lambda shift: (0, A, shift))
        bridge.handle("shift", lambda shift: (0, -A, -shift))
        girders.balance(moment, s, load.M(s), prestress.M(s))
        girders.balance(torsion, s, load.T(s), prestress.T(s))
        return f"Torsion left at the supports: {fmt(abs((load + prestress).T(0)), 0)} kNm."

    space = plots.drawing("A box girder with a tendon in each web", width=1.5)
    return Panel(
        draw,
        [
            [space, plots.moment()],
            [space, plots.torsion(xlabel=plots.ALONG, ylim=(-5400, 5400))],
        ],
        {
            "e": Slider("eccentricity e", -1.8, 1.8, 1.2, step=0.1, unit="m"),
            "shift": Slider("shift Δe", -B, B, 0, step=0.05, unit="m"),
        },
        height=380,
    )


def signs() -> Panel:
    """Positive forces on a slice, the axes in a section and in plan, and the support symbols."""

    def draw(side: Canvas, section: Canvas, plan: Canvas, supports: Canvas) -> None:
        _slice(side)
        _section(section)
        _plan(plan)
        kinds = {
            "free": Free(),
            "point": Point(),
            "fork": Fork(),
            "skew": Skew(degrees=45),
            "clamp": Clamp(),
        }
        girder = Girder([Span(10)] * 4, list(kinds.values()), EI, GK, hinges=[35])
        girders.elevation(supports, girder)
        for s, name in zip((*girder.support_positions, 35), (*kinds, "hinge"), strict=True):
            supports.text(s, 0.5, name, place="above")

    row = [plots.drawing("Slice, from the side", height=3), plots.section(), plots.drawing("Plan")]
    return Panel(draw, [row, plots.elevation("Supports", ylim=(-0.5, 0.5))], height=380)


def _slice(side: Canvas) -> None:
    side.area([-1, 1, 1, -1], [-1, -1, 1, 1])
    side.force(np.linspace(-0.7, 0.7, 5), 1, (0, -18), text="p")
    side.arrow((-0.4, -0.4), (0.5, -0.4), text="s")
    side.arrow((-0.4, -0.4), (-0.4, 0.5), text="z")
    angle = np.linspace(-0.8, 0.8, 9)
    for face in (-1, 1):
        arc = np.column_stack([face * (0.8 + 1.1 * np.cos(angle)), 1.1 * np.sin(angle)])
        side.lines([arc[:-1]], "ink")
        side.arrow(arc[-2], arc[-1], text="M")
        side.arrow((1.2 * face, 0.7 * face), (1.2 * face, -0.7 * face))
        side.text(1.53 * face, 0, "Q", place="centre")
        side.arrow((2.1 * face, 0.25), (3 * face, 0.25), text="N")
        side.arrow((2.1 * face, -0.25), (3 * face, -0.25), heads=2)
        side.text(2.7 * face, -0.35, "T", place="below")


def _section(section: Canvas) -> None:
    box.cross_section(section, A, 1.4, 2)
    section.arrow((0, 0), (-1.5, 0), text="y")
    section.arrow((0, 0), (0, 1.1))
    section.text(0, 0.8, "z", place="right")
    section.force(-2, 1.4, text="p")
    section.dimension((-2, 1.9), (0, 1.9), "e", place="above")
    section.glyph(-A, -1.2, [4 * CIRCLE], "tendon", fill=BLUE)
    section.text(-A + 0.1, -1.2, "tendon at (e_y, e_z)", "tendon", place="right")


def _plan(plan: Canvas) -> None:
    girder = girder_on(Fork(), Fork(), l=24, R=22)
    girders.plan(plan, girder, 2)
    middle = np.ravel(girders.in_plan(girder, 12))
    plan.arrow(middle, middle + np.array([5, 0]), text="s")
    plan.arrow(middle, middle + np.array([0, 5]), text="y")
    centre, on_axis = zip(*girders.in_plan(girder, [12, 3], [22, 0]), strict=True)
    plan.dimension(centre, on_axis, "R > 0", place="left")
    plan.marker(*centre, text="centre")
