"""Panels for the skew bridges and the conclusions (Bachmann 1.3.4 i and k, and 1.3.5)."""

from dataclasses import replace
from typing import Any

import numpy as np

from bachmann.drawing import girders, plots
from bachmann.live.controls import Slider
from bachmann.live.panel import Panel
from bachmann.mechanics.girder import Skew, Tendon
from bachmann.mechanics.practical_examples import EXAMPLES
from bachmann.panels.shared import practical_bridges
from bachmann.panels.shared.spans import STIFFNESS_RATIO, girder_on, parabola
from bachmann.plotting.canvas import Canvas, Plot
from bachmann.plotting.text import fmt
from bachmann.symbolic.formulas import formula

__all__ = ["all_ten", "skew_span", "steps", "system"]

SINGLE = EXAMPLES["i"]


def system() -> Panel:
    """The two girders in plan."""

    def draw(*views: Canvas) -> None:
        for canvas, letter in zip(views, "ik", strict=True):
            girder = EXAMPLES[letter].girder
            girders.plan(canvas, girder, SINGLE.a)
            for at, support in zip(girder.support_positions, girder.supports, strict=True):
                if isinstance(support, Skew):
                    x = at + SINGLE.a / np.tan(np.radians(support.degrees))
                    canvas.text(x, SINGLE.a + 0.5, f"{fmt(support.degrees)}°", place="above")
            girders.span_lengths(canvas, girder)

    row = [plots.drawing("Example i, plan", width=0.7), plots.drawing("Example k, plan")]
    return Panel(draw, [row], height=170)


def skew_span(M_load: Any, T_load: Any, M_tendon: Any, T_tendon: Any) -> Panel:
    """Example i without friction, between bearing lines at the angles alpha and beta."""
    M_g, T_g, M_V, T_V = map(formula, (M_load, T_load, M_tendon, T_tendon))
    l, c = SINGLE.spans[0].length, SINGLE.c
    s, height = np.linspace(0, l, 41), parabola(l, c)

    def draw(
        plan: Canvas, moment: Canvas, torsion: Canvas, alpha: int, beta: int, r: float, V: int
    ) -> str:
        values = {"s": s, "l": l, "c": c, "g": SINGLE.g, "r": r, "V": V}
        values |= {"alpha": np.radians(alpha), "beta": np.radians(beta)}
        girder = girder_on(Skew(alpha), Skew(beta), l=l, ratio=r)
        girders.plan(plan, girder, SINGLE.a)
        girders.skew_handle(plan, "alpha", 0, SINGLE.a)
        girders.skew_handle(plan, "beta", l, SINGLE.a)
        girders.balance(moment, s, M_g(**values), M_V(**values))
        girders.balance(torsion, s, T_g(**values), T_V(**values))
        solved = girder.solve(SINGLE.load, Tendon(V, height, small_angle=True))
        girders.solver_dots(moment, solved, "M")
        girders.solver_dots(torsion, solved, "T")
        return f"The tendon lifts {fmt(100 * 8 * V * c / l**2 / SINGLE.g, 0)} % of the load."

    return Panel(
        draw,
        [
            plots.drawing("Plan", xlim=(-8, l + 8), height=0.45),
            [plots.moment(xlabel=plots.ALONG), plots.torsion(xlabel=plots.ALONG)],
        ],
        {
            "alpha": Slider("angle α, start", 25, 155, 40, step=1, unit="°"),
            "beta": Slider("angle β, end", 25, 155, 30, step=1, unit="°"),
            "r": replace(STIFFNESS_RATIO, label="r = EI/GK"),
            "V": Slider("force V", 0, 20_000, 10_000, step=10, unit="kN"),
        },
        presets={
            "Example i, dead load": {"V": 0},
            "Example i, shape-true": {"V": 15_770},
            "Square supports": {"alpha": 90, "beta": 90},
            "Trapezoid in plan": {"beta": 140},
        },
        height=400,
    )


def steps() -> Panel:
    """Examples k and i through the lecture's steps."""
    return practical_bridges.steps("ki", shifts=False)


def all_ten() -> Panel:
    """The torsion of each example under dead load, and what its tendons leave, with friction."""

    def draw(*views: Canvas) -> str:
        for canvas, letter in zip(views, EXAMPLES, strict=True):
            design, _, shifted = practical_bridges.solved(letter, True)
            dead = design.example.dead_load
            left, peak = dead + shifted, dead.extremes("T").peak
            for result, style, label in ((dead, "load", "load"), (left, "total", "sum")):
                s, T = result.diagram("T", points=61)
                canvas.diagram(s, T / peak, style, label=label, peaks=False)
            girders.elevation(canvas, dead.girder)
        return (
            "Torsion, positive downward, to the scale of each load's peak. A fork has prongs, a "
            "skew line a slash, a point support neither."
        )

    def titled(letter: str) -> Plot:
        title = EXAMPLES[letter].title.partition(" at the pier")[0]
        return plots.elevation(f"{letter}: {title}", flip=True, ylim=(-1.15, 1.15))

    rows = [[titled(letter) for letter in row] for row in ("abc", "def", "gh", "ik")]
    return Panel(draw, rows, height=580)
