"""Bearing forces and uplift: a curved span, a skew span, and two spans on a single bearing."""

from dataclasses import replace
from typing import Any

import numpy as np

from bachmann.drawing import bridges, plots
from bachmann.live.controls import Slider
from bachmann.live.panel import Panel
from bachmann.mechanics.bridge import Bridge, Prestressed
from bachmann.mechanics.girder import Fork, Point, Skew
from bachmann.panels.shared.one_bridge import bent, on_its_bearings, shift_slider, shifted, system
from bachmann.plotting.canvas import Canvas, Plot
from bachmann.plotting.text import fmt
from bachmann.symbolic.formulas import formula

__all__ = ["curved_span", "offset_bearing", "skew_span", "system"]

SPACE = plots.drawing("Permanent load and prestress", width=1.4)
SPACING = Slider("spacing b", 2, 7, 4.2, step=0.1, unit="m")


def curved_span(span: Prestressed, A_left: Any, A_right: Any) -> Panel:
    """The forces are expressions in p, e, b, R and the half angle h."""
    load, l = span.bridge.permanent, span.bridge.girder.length
    curves = {"inner (left)": (formula(A_left), "first"), "outer": (formula(A_right), "second")}
    radii = np.geomspace(30, 200, 40)

    def draw(space: Canvas, chart: Canvas, R: float, b: float, shift: float) -> str:
        now = shifted(span, shift, bent(span.bridge, R, supports=[Fork(spacing=b)] * 2))
        total = now.permanent + now.prestress
        body = on_its_bearings(space, now.bridge, total)
        s = now.bridge.stations
        body.web_tendons(s, *(tendon.e_z(s) for tendon in now.tendons))  # type: ignore[operator]
        body.handle("b", lambda b: (0, -b / 2, -now.bridge.box.c))
        values = {"p": load.p, "e": load.eccentricity, "b": b, "R": radii, "h": l / (2 * radii)}
        for (name, (force, style)), solved in zip(
            curves.items(), total.reactions[0].bearings, strict=True
        ):
            chart.line(radii, force(**values), style, label=name)
            chart.dots(R, solved, label="solver")
        chart.hline(0, text="lift-off")
        return f"Peak torsion in the concrete: {fmt(total.extremes('T').peak, 0)} kNm."

    controls = {"R": Slider("R", 30, 200, 120, step=2, unit="m"), "b": SPACING}
    chart = Plot("Bearing forces", unit="kN", xlabel="R [m]")
    controls["shift"], presets = shift_slider(0), {"A tight curve": {"R": 50}}
    return Panel(draw, [[SPACE, chart]], controls, presets=presets, height=340)


def skew_span(bridge: Bridge, A_acute: Any) -> Panel:
    """The force is an expression in p, l, b, alpha, EI, GK, k, kappa, V and f."""
    acute, girder, b = formula(A_acute), bridge.girder, SPACING.value
    data = {"p": bridge.permanent.p, "l": girder.length, "b": b, "f": bridge.box.c}
    data |= {"EI": girder.EI, "GK": girder.GK}  # type: ignore[dict-item]
    angles = np.linspace(30, 90, 41)

    def draw(space: Canvas, chart: Canvas, alpha: float, k: float, V: float, warmer: float) -> str:
        line = Skew(alpha, spacing=b, stiffness=1000 * k)
        skew = bent(bridge, None, supports=[line, line], eccentricity=0)
        sun = skew.temperature(warmer)
        tendons = skew.parabolas(V, friction=0, small_angle=True, true_curve=False)
        total = skew.girder.solve(skew.permanent, sun, tendons)
        on_its_bearings(space, skew, total)
        values = data | {"alpha": np.radians(angles), "k": 1000 * k}
        alone = acute(**values, V=0, kappa=0)
        chart.line(angles, alone, "load", label="permanent load")
        chart.line(angles, acute(**values, V=V, kappa=sun.curvature), "total", label="all together")
        chart.dots(alpha, force := total.reactions[0].bearings[1], label="solver")
        chart.hline(0, text="lift-off")
        return f"Each acute bearing has {fmt(force, 0)} kN."

    controls = {
        "alpha": Slider("α", 30, 90, 70, step=1, unit="°"),
        "k": Slider("k", 100, 100_000, 100_000, step=0.1, unit="kN/mm", log=True),
        "V": Slider("V in each web", 0, 10_500, 0, step=500, unit="kN"),
        "warmer": Slider("deck warmer by", -5, 10, 0, step=1, unit="K"),
    }
    space = replace(SPACE, title="Load, prestress and temperature")
    return Panel(
        draw,
        [[space, Plot("Acute bearing", unit="kN", xlabel="α [°]")]],
        controls,
        presets={"Lifting": {"alpha": 60}},
        height=340,
    )


def offset_bearing(span: Prestressed) -> Panel:
    """Two spans on a single bearing at the pier. The tendons stay as they are."""

    def draw(space: Canvas, parts: Canvas, offset: float, b: float) -> str:
        supports = [Fork(spacing=b), Point(eccentricity=offset), Fork(spacing=b)]
        now = Prestressed(replace(span.bridge, supports=supports), span.tendons)
        bridge, found = now.bridge, now.bearings
        body = on_its_bearings(space, bridge, now.permanent + now.prestress)
        body.handle("offset", lambda y: (bridge.girder.support_positions[1], y, -bridge.box.c))
        side = int(found.least[:2].argmin())
        names = ["permanent", "prestress", "traffic", "temperature", "factored sum"]
        styles = [
            "load",
            "tendon",
            "second",
            "third",
            "alarm" if found.least[side] < 0 else "total",
        ]
        forces = [part[side] for part in found[1:]]
        rows = [(n, x, style, fmt(x, 0)) for n, x, style in zip(names, forces, styles, strict=True)]
        bridges.bars(parts, rows, min(-1500, *forces))
        parts.note(f"the {('inner', 'outer')[side]} one")
        inner, outer = (fmt(force, 0) for force in found.least[:2])
        return f"Least design force at an abutment: {inner} kN inside, and {outer} kN outside."

    parts = Plot("The worse bearing at an abutment", unit="kN", axes=False, xlim=(-3600, 2500))
    wider = replace(SPACING, value=5.4)
    controls = {"offset": Slider("offset", -1.6, 0.6, 0, step=0.05, unit="m"), "b": wider}
    return Panel(draw, [[SPACE, parts]], controls, presets={"Narrow": {"b": 4.2}}, height=340)
