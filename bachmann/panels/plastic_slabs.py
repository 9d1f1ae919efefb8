"""Panels for the plastic design of slabs ("Platten", 8.5 and 8.6)."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from bachmann.drawing import plots, slabs
from bachmann.live.controls import Slider
from bachmann.live.panel import Panel
from bachmann.mechanics.slabs import Resistance
from bachmann.panels.shared.slab_maps import gallery
from bachmann.plotting.canvas import Canvas, Plot
from bachmann.plotting.text import fmt
from bachmann.symbolic.formulas import formula

__all__ = ["design_moments", "gallery", "strips", "system"]


def system() -> Panel:
    """An oblique section through the bars of both directions."""

    def draw(plan: Canvas) -> None:
        width, height = 3.0, 4.0
        plan.area([0, width, 0], [0, 0, height])
        rows, columns = np.arange(0.4, height, 0.8), np.arange(0.3, width, 0.6)
        ends = np.column_stack([width * (1 - rows / height), rows])
        tops = np.column_stack([columns, height * (1 - columns / width)])
        plan.lines([[(0, y), (x, y)] for x, y in ends], "first", label="bars along x")
        plan.lines([[(x, 0), (x, y)] for x, y in tops], "second", label="bars along y")
        plan.arrow((0, 2), (-1.3, 2), "load")
        plan.text(-1.3, 2, "m_xu cos φ", "load", place="left")
        plan.arrow((1.5, 0), (1.5, -1), "load")
        plan.text(1.5, -0.7, "m_yu sin φ", "load", place="right")
        plan.arrow((1.5, 2), (3.1, 3.2), "load", text="m_nu")
        plan.line([1.5, 3.6], 2, "axis")
        plan.text(2.5, 2.3, "φ", place="centre")
        plan.text(3.6, 2, "x", place="right")

    title = "An oblique section of length 1, in plan"
    return Panel(draw, plots.drawing(title, xlim=(-4, 6)), height=240)


def design_moments(needed: Sequence[Any]) -> Panel:
    """The resistances needed along x and y at the bottom, in m_x, m_y, m_xy ≥ 0 and k."""
    along_x, along_y = map(formula, needed)
    slopes, reach = np.geomspace(0.002, 500, 121), 130

    def draw(
        bottom: Canvas, top: Canvas, m_x: int, m_y: int, m_xy: int, k: float, k_top: float
    ) -> str:
        layers: list[float] = []
        for canvas, sign, slope in (bottom, 1, k), (top, -1, k_top):
            state = {"m_x": sign * m_x, "m_y": sign * m_y, "m_xy": m_xy}
            x, y = (np.clip(f(k=slopes, **state), 0, reach) for f in (along_x, along_y))
            x, y = np.array([x[0], *x, reach]), np.array([reach, *y, y[-1]])
            # Of the points cut back to the chart's top and right side, one each is enough.
            seen = slice(np.flatnonzero(y == reach)[-1], np.flatnonzero(x == reach)[0] + 1)
            safe = np.column_stack([[*x[seen], reach], [*y[seen], reach]])
            canvas.lines([safe], "concrete", fill=0.2, outline=False, label="safe resistances")
            canvas.line(*safe[:-1].T, label="least resistances")
            chosen = [max(f(k=slope, **state), 0) for f in (along_x, along_y)]
            canvas.marker(
                chosen[0], chosen[1], "load", text=f"({fmt(chosen[0], 1)}, {fmt(chosen[1], 1)})"
            )
            layers += chosen
        text = f"Sum of the four resistances: {fmt(sum(layers), 1)} kNm/m."
        if any(layers):
            used = [
                fmt(100 * max(float(u), 0), 0)
                for u in Resistance(*layers).utilisation(m_x, m_y, m_xy)
            ]
            text += f" The solver finds the bottom {used[0]} % used, and the top {used[1]} %."
        return text

    row = [
        Plot(
            f"{face}: m{mark}_yu",
            unit="kNm/m",
            xlabel=f"m{mark}_xu [kNm/m]",
            xlim=(0, reach),
            ylim=(0, reach),
        )
        for face, mark in (("Bottom", ""), ("Top", "′"))
    ]
    controls = {
        "m_x": Slider("m_x", -40, 40, 30, step=1, unit="kNm/m"),
        "m_y": Slider("m_y", -40, 40, 0, step=1, unit="kNm/m"),
        "m_xy": Slider("|m_xy|", 0, 30, 20, step=1, unit="kNm/m"),
        "k": Slider("k, bottom", 0.35, 3, 1, step=0.05),
        "k_top": Slider("k′, top", 0.35, 3, 1, step=0.05),
    }
    presets: dict[str, Any] = {
        "Example 8.8": {},
        "Example 8.8, least steel": {"k_top": 1.5},
        "Pure twist": {"m_x": 0},
    }
    return Panel(draw, [row], controls, presets=presets, height=300)


def strips(middle: Any, edge: Any, volume: Any) -> Panel:
    """The moments of a middle and an edge strip for x ≥ 0, and the moment volume, in q, l and b."""
    curves = [(formula(middle), "first", "middle strip"), (formula(edge), "second", "edge strip")]
    steel = formula(volume)
    x, bands, unit = np.linspace(-0.5, 0.5, 101), np.linspace(0, 0.5, 51), {"q": 1, "l": 1}

    def draw(plan: Canvas, moment: Canvas, chart: Canvas, b: float) -> str:
        inner, centre = 0.5 - b, 0.5 - b / 2
        slabs.edges(
            plan,
            "simply supported",
            [0.5 * np.array([(1, -1), (1, 1), (-1, 1), (-1, -1), (1, -1)])],
        )
        borders = [[(-0.5, side), (0.5, side)] for side in (inner, -inner)]
        slabs.edges(plan, "in equilibrium", [*borders, *np.flip(borders, axis=2)])
        for i, j in np.ndindex(3, 3):
            at = centre * np.array([i - 1, j - 1])
            size = min(2 * inner if index == 1 else b for index in (i, j))
            if size > 0.05:
                ways = np.eye(2)[[j == 1 or i != 1, i == 1 or j != 1]] * min(0.4 * size, 0.09)
                plan.arrow(np.tile(at, (2 * len(ways), 1)), [*(at + ways), *(at - ways)], "load")
        plan.dimension((inner, -0.58), (0.5, -0.58), "b", place="below")
        plan.handle("b", lambda b: (0.5 - b, -0.5))
        for curve, style, name in curves:
            if b != (0.5 if name == "middle strip" else 0):  # else the strip has no width
                moment.diagram(x, 1000 * curve(x=np.abs(x), b=b, **unit), style, label=name)
        chart.line(bands, 1000 * steel(b=bands, **unit), "ink")
        chart.marker(b, 1000 * steel(b=b, **unit), "load")
        return (
            "A cross sends half of q each way; a single arrow carries all of it. The moment volume "
            f"is {fmt(100 * steel(b=b, **unit) / steel(b=0, **unit), 2)} % of field 3's."
        )

    row = [
        plots.drawing("Where the load goes"),
        Plot("m_x, in q ℓ²/1000", xlabel="x/ℓ", flip=True, ylim=(0, 125)),
        Plot("Volume, in q ℓ⁴/1000", xlabel="b/ℓ", ylim=(60, 90)),
    ]
    controls = {"b": Slider("band width b/ℓ", 0, 0.5, 0.25, step=0.01)}
    return Panel(draw, [row], controls, presets={"Field 3": {"b": 0}, "Field 4": {}}, height=290)
