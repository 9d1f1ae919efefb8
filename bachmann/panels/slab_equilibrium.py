"""Panels for the equilibrium of slabs ("Platten", 8.1 and 8.2)."""

from functools import partial
from typing import Any

import numpy as np
import sympy as sp

from bachmann.drawing import plots, slabs
from bachmann.live.controls import Slider
from bachmann.live.panel import Panel
from bachmann.mechanics.slabs import principal_moments, trajectories
from bachmann.panels.shared.slab_maps import field_map
from bachmann.plotting.canvas import Canvas, Plot
from bachmann.plotting.style import INK, SKY, Style
from bachmann.plotting.text import fmt
from bachmann.symbolic.formulas import formula
from bachmann.symbolic.slabs import MomentField

__all__ = ["element", "field_map", "mohr", "twist"]

SQUARE = np.array([(1, -1), (1, 1), (-1, 1), (-1, -1), (1, -1)])
X, Y = np.meshgrid(*2 * [np.linspace(-1, 1, 31)])


def _on_four_sides(points: Any) -> Any:
    turned = np.outer([1, 1j, -1, -1j], points).ravel()
    return np.column_stack([turned.real, turned.imag])


def element() -> Panel:
    """An element in plan with its positive shear forces and moments."""

    def draw(shear: Canvas, bending: Canvas, twisting: Canvas) -> str:
        for canvas in shear, bending, twisting:
            canvas.area(*SQUARE.T)
        shear.arrow([(-0.5, -0.5)] * 2, [(0.1, -0.5), (-0.5, 0.1)])
        shear.text(0.1, -0.5, "x", place="right")
        shear.text(-0.5, 0.1, "y", place="above")
        slabs.point_force(shear, 0.3, 0.3, 1)
        shear.text(0.45, 0.3, "q", place="right")
        for name, (nx, ny) in ("x", (1, 0)), ("y", (0, 1)):
            normal, along = np.array([nx, ny]), np.array([ny, nx])
            for side in 1, -1:
                slabs.point_force(shear, 1.2 * side * nx, 1.2 * side * ny, side)
                bending.arrow(side * normal, 1.6 * side * normal, "load")
                middle = 1.2 * side * normal
                twisting.arrow(middle - 0.5 * side * along, middle + 0.5 * side * along, "load")
            shear.text(1.6 * nx, 1.6 * ny, f"v_{name}", place="centre")
            bending.text(
                1.4 * nx + 0.35 * ny, 1.4 * ny + 0.35 * nx, f"m_{name}", "load", place="centre"
            )
            twisting.text(1.6 * nx, 1.6 * ny, "m_xy", "load", place="centre")
        return (
            "Seen from above; ⊗ pushes down, ⊙ up.\nEach moment is drawn as its force in the "
            "bottom of the slab. The top carries the opposite force."
        )

    titles = "Shear forces", "Bending moments", "Twisting moments"
    row = [plots.drawing(title, xlim=(-1.8, 1.8), ylim=(-1.7, 1.8)) for title in titles]
    return Panel(draw, [row], height=250)


def mohr(m_n: Any, m_tn: Any) -> Panel:
    """The moments on a section, as expressions in m_x, m_y, m_xy and varphi."""
    bending, twisting = formula(m_n), formula(m_tn)
    angles = np.linspace(0, np.pi, 73)

    def draw(plan: Canvas, circle: Canvas, phi: float, **state: float) -> str:
        def point(angle: Any) -> tuple[Any, Any]:
            return bending(varphi=angle, **state), twisting(varphi=angle, **state)

        m1, m2, phi_1 = map(float, principal_moments(state["m_x"], state["m_y"], state["m_xy"]))
        mn, mtn = point(np.radians(phi))
        circle.line(*point(angles), label="all sections")
        circle.dots([m1, m2], 0, label="solver's m_1, m_2")
        circle.line(*point(np.array([0, np.pi / 2])), "faint")
        circle.text(*point(0.0), "x")
        circle.text(*point(np.pi / 2), "y")
        circle.line([(m1 + m2) / 2, mn], [0, mtn], "load")
        circle.marker(mn, mtn, "load", text="n")

        n = np.array([np.cos(np.radians(phi)), np.sin(np.radians(phi))])
        t = np.array([-n[1], n[0]])
        plan.area(*np.transpose([t, -t, -t - 1.1 * n, t - 1.1 * n]))
        plan.lines([[(0, 0), (1.45, 0)], [(0, 0), 1.3 * n]], "axis")
        arc = 1.2 * np.exp(1j * np.radians(np.linspace(0, phi, 19)))
        plan.line(arc.real, arc.imag, "faint")
        plan.text(1.45, 0, "x", place="right")
        plan.text(1.42 * n[0], 1.42 * n[1], "n", place="centre")
        if abs(phi) > 20:
            plan.text(1.12 * arc[4].real, 1.12 * arc[4].imag, "φ", place="centre")
        plan.handle(
            "phi", lambda phi: (1.2 * np.cos(np.radians(phi)), 1.2 * np.sin(np.radians(phi)))
        )
        first = np.array([np.cos(phi_1), np.sin(phi_1)])
        plan.lines([[-1.5 * first, 1.5 * first]], "second", label="direction of m_1")
        for start, force, name in (
            (0 * n, mn * n, "m_n"),
            (0.12 * n - mtn * t / 120, mtn * t, "m_tn"),
        ):
            if np.abs(force).max() > 1:
                plan.arrow(start, start + force / 60, "load", text=name)
        return (
            f"m_n = {fmt(mn, 1)}, m_tn = {fmt(mtn, 1)}; m_1 = {fmt(m1, 1)} at "
            f"{fmt(np.degrees(phi_1), 1)}°, m_2 = {fmt(m2, 1)} kNm/m."
        )

    controls = {
        "m_x": Slider("m_x", -40, 40, 30, step=1, unit="kNm/m"),
        "m_y": Slider("m_y", -40, 40, 0, step=1, unit="kNm/m"),
        "m_xy": Slider("m_xy", -30, 30, 20, step=1, unit="kNm/m"),
        "phi": Slider("angle φ", -90, 90, 60, step=0.5, unit="°"),
    }
    row = [
        plots.drawing(
            "The section, and its forces at the bottom", xlim=(-1.6, 1.7), ylim=(-1.6, 1.6)
        ),
        Plot(
            "m_tn",
            unit="kNm/m",
            xlabel="m_n [kNm/m]",
            xlim=(-70, 70),
            ylim=(-50, 50),
            equal=True,
            width=1.3,
        ),
    ]
    presets = {
        "Example 8.8": {},
        "Pure twist": {"m_x": 0, "phi": 45},
        "Equal bending": {"m_y": 30, "m_xy": 0},
    }
    return Panel(draw, [row], controls, presets=presets, height=340)


def twist(field: MomentField, edge_force: Any, corner_force: Any) -> Panel:
    """A field in m_u, l and c on the centred square, with its downward support forces."""
    mx, my, mxy = map(formula, field.moments)
    q, edge, corner = map(formula, (field.load, edge_force, corner_force))
    vx, vy = map(formula, field.shear)
    principal = formula(sp.atan2(2 * field.mxy, field.mx - field.my + 1e-12) / 2)
    flow = formula(sp.atan2(field.shear[1], field.shear[0] + 1e-12))
    across = _on_four_sides([0.2, 0.4, 0.6, 0.8, 0.97])
    inward = _on_four_sides(0.97 + 1j * np.array([-0.7, -0.35, -0.08, 0.08, 0.35, 0.7]))
    families = [
        (0, across, 14, Style(INK, 1.3, data=False), "trajectories of m_1"),
        (np.pi / 2, inward, 15, Style(SKY, 2.0, data=False), "of m_2"),
    ]

    def direction(turn: float, values: dict[str, float], x: Any, y: Any) -> Any:
        return principal(x=x, y=y, **values) + turn

    def draw(moments: Canvas, shear: Canvas, forces: Canvas, c: float) -> str:
        drawn, unit = {"m_u": 1, "l": 2, "c": c}, {"m_u": 1, "l": 1, "c": c}
        _, m2, _ = principal_moments(*(m(x=X, y=Y, **drawn) for m in (mx, my, mxy)))
        slabs.band(moments, X, Y, -m2, "m_2 < 0: top bars needed")
        for turn, seeds, steps, style, label in families:
            lines = trajectories(partial(direction, turn, drawn), seeds, steps=steps)
            moments.lines(lines, style, label=label)
        shear.lines(
            trajectories(lambda x, y: flow(x=x, y=y, **drawn), 0.6 * inward, steps=9), "faint"
        )
        tails = 0.48 * inward[1::3]
        at = {"x": tails[:, 0], "y": tails[:, 1]} | drawn
        shear.arrow(tails, tails - np.column_stack([vx(**at), vy(**at)]) / 6, "load")
        for canvas in moments, shear:
            canvas.lines([SQUARE], "faint")

        load, line, point = q(x=0, y=0, **unit), edge(y=0, **unit), corner(**unit)
        slabs.edges(forces, "simply supported" if abs(line) > 1e-9 else "free", [SQUARE])
        slabs.point_force(forces, SQUARE[:4, 0], SQUARE[:4, 1], point)
        slabs.point_force(forces, [1, 0, -1, 0], [0, 1, 0, -1], line)
        slabs.point_force(forces, 0, 0, load)
        forces.text(0, -0.1, f"q = {fmt(load, 1)} m_u/ℓ²", "load", place="below")
        forces.text(0, 0.9, f"edges: {fmt(abs(line), 1)} m_u/ℓ", place="below")
        forces.text(0, -0.9, f"corners: {fmt(abs(point), 1)} m_u", place="above")
        return "⊗ pushes down, ⊙ up. The arrows point the way the load travels."

    titles = "Principal moments", "Principal shear", "Forces on the slab"
    return Panel(
        draw,
        [[plots.drawing(title, xlim=(-1.05, 1.05), ylim=(-1.05, 1.05)) for title in titles]],
        {"c": Slider("twist c", -1, 1, -1, step=0.05)},
        presets={
            "Field 1, example 8.5": {"c": -1},
            "Field 2, example 8.6": {"c": 1},
            "Field 3, strips": {"c": 0},
        },
        height=320,
    )
