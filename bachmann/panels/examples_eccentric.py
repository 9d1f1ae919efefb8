"""Panels for the eccentrically loaded bridges (Bachmann 1.3.4, examples a to c)."""

from dataclasses import replace
from typing import Any

import numpy as np

from bachmann.drawing import box, girders, plots
from bachmann.live.controls import Slider
from bachmann.live.panel import Panel
from bachmann.live.tables import Table
from bachmann.mechanics.girder import Fork, Profile, Tendon, UniformLoad
from bachmann.mechanics.practical_examples import EXAMPLES
from bachmann.panels.shared import practical_bridges
from bachmann.panels.shared.spans import girder_on, parabola
from bachmann.plotting.canvas import Canvas, Plot
from bachmann.plotting.text import fmt
from bachmann.symbolic.formulas import formula

__all__ = ["assumptions", "shifted_ends", "steps", "stiffer_pier", "system"]

BOX = EXAMPLES["a"]


def system() -> Panel:
    """The three girders and their common section."""

    def draw(side: Canvas, section: Canvas, *others: Canvas) -> None:
        for canvas, letter in zip((side, *others), "abc", strict=True):
            girder = EXAMPLES[letter].girder
            girders.elevation(canvas, girder)
            girders.span_lengths(canvas, girder)
        a, b, c = BOX.a, BOX.b, BOX.c
        box.cross_section(section, a, b, c)
        section.force(-BOX.eccentricity, b, text="g, at e = 0.25 m")
        section.dimension((0, -1.2), (a, -1.2), "a = 2.75", place="above")
        section.dimension((a + 0.5, 0), (a + 0.5, b), "b = 0.91", place="right")
        section.dimension((a + 0.5, 0), (a + 0.5, -c), "c = 1.79", place="right")

    section = plots.section(xlim=(-BOX.a, BOX.a + 2.6), width=0.7)
    rows = [[plots.elevation(f"Example {letter}", xlim=(0, 190)), section] for letter in "abc"]
    return Panel(draw, rows, height=260)


def shifted_ends(T_load: Any, T_tendons: Any, shift: Any) -> Panel:
    """One span between forks, whose tendons are shifted by delta_A and delta_B at its ends."""
    load, tendons, offset = map(formula, (T_load, T_tendons, shift))
    l, a, b, c, g = 50.0, BOX.a, BOX.b, BOX.c, BOX.g
    girder, s = girder_on(Fork(), Fork(), l=l), np.linspace(0, l, 41)
    height, V = parabola(l, c), g * l**2 / (8 * c)

    def draw(side: Canvas, torsion: Canvas, e: float, A: float, B: float) -> str:
        values = {"l": l, "a": a, "g": g, "V": V, "e": e, "delta_A": A, "delta_B": B}
        moved = Profile.of(lambda s: offset(s=s, **values), 0, l)
        girders.elevation(side, girder, b=b, c=c)
        box.web_tendons(side, s, height(s) + moved(s), height(s) - moved(s))
        side.handle("A", lambda A: (0, A))
        side.handle("B", lambda B: (l, B))
        T_g, T_V = load(s=s, **values), tendons(s=s, **values)
        girders.balance(torsion, s, T_g, T_V)
        pair = [Tendon(V / 2, height + y * moved, y * a, small_angle=True) for y in (1, -1)]
        girders.solver_dots(torsion, girder.solve(UniformLoad(g, eccentricity=e), pair), "T")
        left = ", ".join(fmt(T, 0, sign=True) for T in (T_g + T_V)[::20])
        return f"T left at A, at midspan and at B: {left} kNm."

    return Panel(
        draw,
        [plots.elevation(height=0.6), plots.torsion(xlabel=plots.ALONG)],
        {
            "e": Slider("eccentricity e", 0, 2, 0.25, step=0.01, unit="m"),
            "A": Slider("shift δ_A", 0, b, 0.1, step=0.001, unit="m"),
            "B": Slider("shift δ_B", 0, b, 0, step=0.001, unit="m"),
        },
        presets={
            "Both ends, base case 4": {"A": 0.163, "B": 0.163},
            "One end, base case 5": {"A": 0.217, "B": 0},
            "Both ends, at the limit": {"e": 1.4, "A": b, "B": b},
        },
        height=360,
    )


def assumptions() -> Table:
    """What we assume about examples a to c."""
    return practical_bridges.assumptions("abc")


def steps() -> Panel:
    """Examples a to c through the lecture's steps."""
    return practical_bridges.steps("abc")


def stiffer_pier(M_pier: Any, T_pier: Any) -> Panel:
    """Example b with EI and GK k times greater within zeta times the span of its pier."""
    example, factors = EXAMPLES["b"], np.linspace(1, 1.5, 26)
    sizes = {"l": 60, "g": example.g, "e": example.eccentricity}
    derived = formula(M_pier), formula(T_pier)

    def draw(side: Canvas, moment: Canvas, torsion: Canvas, k: float, zeta: float) -> str:
        stiffer = replace(example, pier_EI=k, pier_GK=k, pier_zone=zeta)
        practical_bridges.pier_zones(side, stiffer)
        for chart, curve, printed in zip((moment, torsion), derived, example.printed, strict=True):
            chart.line(factors, curve(k=factors, zeta=zeta, **sizes), "load", label="derived")
            chart.hline(printed.value, text="printed")
            chart.dots(k, printed.computed(stiffer.dead_load), label="solver")
        return practical_bridges.against_print(stiffer)

    charts = [
        Plot("M at the pier", unit="kNm", xlabel="factor k", flip=True, ylim=(-110e3, -95e3)),
        Plot("T at the pier", unit="kNm", xlabel="factor k", ylim=(1590, 1780)),
    ]
    return Panel(
        draw,
        [plots.elevation("Example b", height=0.4), charts],
        {"k": Slider("factor k", 1, 1.5, 1.2, step=0.01), "zeta": practical_bridges.zone_slider()},
        presets={"Constant section": {"k": 1}, "The printed moment": {"k": 1.08}},
        height=340,
    )
