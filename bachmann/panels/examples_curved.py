"""Panels for the curved bridges (Bachmann 1.3.4, examples d to h)."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from bachmann.drawing import box, girders, plots
from bachmann.live.controls import Choice, Slider
from bachmann.live.panel import Panel
from bachmann.live.tables import Table
from bachmann.mechanics.girder import Fork, Point, Profile, Tendon, UniformLoad
from bachmann.mechanics.practical_examples import EXAMPLES
from bachmann.panels.shared import practical_bridges
from bachmann.panels.shared.spans import girder_on
from bachmann.plotting.canvas import Canvas
from bachmann.plotting.text import fmt
from bachmann.symbolic.formulas import formula

__all__ = ["assumptions", "end_span", "steps", "stiffer_piers", "system"]

BOX = EXAMPLES["e"]


def system() -> Panel:
    """The five girders in plan."""

    def draw(*views: Canvas) -> None:
        for canvas, letter in zip(views, "defgh", strict=True):
            girders.plan(canvas, EXAMPLES[letter].girder, BOX.a)

    d, e, f = (plots.drawing(name) for name in ("d: 30°", "e: 2 × 30°, fork", "f: point support"))
    g, h = (
        plots.drawing(name, height=1.5)
        for name in ("g: 30° + 35.5° + 30°, forks", "h: point supports")
    )
    return Panel(draw, [[d, e, f], [g, h]], height=300)


def end_span(
    force: Any, height: Any, shift: Any, unshifted: Mapping[str, Any], shifted: Mapping[str, Any]
) -> Panel:
    """One of two equal curved spans. The torsion left is given for a "fork" and a "point" pier."""
    V, mean, offset = map(formula, (force, height, shift))
    before, after = ({pier: formula(T) for pier, T in x.items()} for x in (unshifted, shifted))
    l, a, b, c, g = BOX.spans[0].length, BOX.a, BOX.b, BOX.c, BOX.g
    s, dots = np.linspace(0, l, 41), np.linspace(0.05, 0.95, 10) * l
    piers = {"fork": Fork(), "point": Point()}

    def draw(side: Canvas, torsion: Canvas, pier: str, R: int, f: float, delta: float) -> str:
        values = {"l": l, "a": a, "b": b, "g": g, "R": R, "f": f, "delta": delta}
        middle, moved = mean(s=s, **values), offset(s=s, **values)
        girders.elevation(side, girder_on(Fork(), piers[pier], l=l), b=b, c=c)
        for e_z in (middle + moved, middle - moved):
            box.mark_outside(side, s, e_z, b, c)
        box.web_tendons(side, s, middle + moved, middle - moved)
        side.handle("delta", lambda delta: (0, delta))
        side.handle("f", lambda f: (l / 2, b / 2 - f))
        torsion.line(s, before[pier](s=s, **values), "reference", label="sum before the shift")
        torsion.diagram(s, after[pier](s=s, **values), "total", label="sum")

        def both_spans(y: int) -> Profile:
            def at(s: Any) -> Any:
                return mean(s=s, **values) + y * offset(s=s, **values)

            quarters = [Profile.of(at, i * l / 2, (i + 1) * l / 2) for i in (0, 1)]
            quarters += [
                Profile.of(lambda s: at(2 * l - s), i * l / 2, (i + 1) * l / 2) for i in (2, 3)
            ]
            return Profile.join(*quarters)

        girder = girder_on(Fork(), piers[pier], Fork(), l=l, R=R, ratio=BOX.EI_over_GK)
        pair = [Tendon(V(**values) / 2, both_spans(y), y * a, small_angle=True) for y in (1, -1)]
        torsion.dots(dots, girder.solve(UniformLoad(g), pair).T(dots), label="solver, exact")
        return f"V = {fmt(V(**values), 0)} kN. The span turns through {math.degrees(l / R):.0f}°."

    return Panel(
        draw,
        [
            plots.elevation("From the end support to the pier", height=0.6),
            plots.torsion(xlabel=plots.ALONG, ylim=(-2000, 2600)),
        ],
        {
            "pier": Choice("at the pier", list(piers)),
            "R": Slider("radius R", 40, 200, 50, step=1, unit="m"),
            "f": Slider("sag f", 0.6, 1, 1, step=0.01, unit="m"),
            "delta": Slider("shift δ", 0, b, 0.2, step=0.01, unit="m"),
        },
        presets={
            "Fork, full shift": {"delta": b},
            "Point, full shift": {"pier": "point", "delta": b},
            "Fork, flatter tendons": {"f": 0.8, "delta": 0.38},
        },
        height=360,
    )


def assumptions() -> Table:
    """What we assume about examples d to h."""
    return practical_bridges.assumptions("defgh")


def steps() -> Panel:
    """Examples d to h through the lecture's steps."""
    return practical_bridges.steps("defgh", curved=True)


def stiffer_piers() -> Panel:
    """The dead-load moment of examples e to h, with a greater EI near the piers."""

    def draw(side: Canvas, moment: Canvas, example: str, k: float, zeta: float) -> str:
        constant = EXAMPLES[example[0]]
        stiffer = replace(constant, pier_EI=k, pier_zone=zeta)
        practical_bridges.pier_zones(side, stiffer)
        curve = constant.dead_load.diagram("M", points=91)
        moment.line(*curve, "reference", label="constant section")
        moment.diagram(*stiffer.dead_load.diagram("M", points=91), label="load", peaks=False)
        for printed in stiffer.printed:
            moment.hline(printed.value, text="printed")
        return practical_bridges.against_print(stiffer)

    return Panel(
        draw,
        [plots.elevation(height=0.3), plots.moment(xlabel=plots.ALONG, ylim=(-17_000, 9000))],
        {
            "example": practical_bridges.example_choice("efgh"),
            "k": Slider("factor k on EI", 1, 2, 1.1, step=0.01),
            "zeta": practical_bridges.zone_slider(),
        },
        presets={"Constant section": {"k": 1}, "Fitted to example e": {"k": 1.21}},
        height=380,
    )
