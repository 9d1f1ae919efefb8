"""The walls' shear forces, their stirrups and struts, and what the shift saves."""

from functools import cache
from typing import Any

import numpy as np
from scipy.interpolate import PchipInterpolator

from bachmann.drawing import plots
from bachmann.drawing.sections import SectionView
from bachmann.live.controls import Slider
from bachmann.live.panel import Panel
from bachmann.mechanics.bridge import Bridge, Prestressed, mm
from bachmann.mechanics.bridge.description import WALLS
from bachmann.panels.shared.one_bridge import bent, shift_slider, shifted, system
from bachmann.plotting.canvas import Canvas, Plot
from bachmann.plotting.text import fmt
from bachmann.symbolic.formulas import formula

__all__ = ["four_walls", "saving", "stirrups", "system"]

STYLES = dict(zip(WALLS, ("front", "rear", "second", "third"), strict=True))
COT_THETA = Slider("cot θ", 1, 2.5, 2, step=0.1)
RADII = np.arange(40, 201, 20)


def four_walls(bridge: Bridge, F_left: Any, F_right: Any, F_slab: Any) -> Panel:
    """The forces are expressions in Q, T, b and h: downward in the webs, clockwise in the slabs."""
    forces = dict(zip(WALLS, map(formula, (F_left, F_right, F_slab, F_slab)), strict=True))
    b, h, torques = (
        bridge.wall("deck").length,
        bridge.wall("left web").length,
        np.array([0, 20_000]),
    )
    # On the page: where each wall's arrow stands, and its positive direction.
    arrows = [(-b / 2, h / 2, 0, -1), (b / 2, h / 2, 0, -1), (0, h, 1, 0), (0, 0, -1, 0)]

    def draw(section: Canvas, chart: Canvas, Q: float, T: float) -> None:
        SectionView(section, bridge.section)
        flow = bridge.section.shear_flow(Q=Q, T=T)
        for (wall, force), (x, y, right, up) in zip(forces.items(), arrows, strict=True):
            F, middle = force(Q=Q, T=T, b=b, h=h), np.array([x, y])
            if abs(F) > 1:
                half = np.array([right, up]) * F / 4000
                section.arrow(middle - half, middle + half, STYLES[wall])
            place = ("left" if x < 0 else "right") if up else ("above" if y else "below")
            beside = middle + 0.3 * np.sign([x, y - h / 2])
            section.text(beside[0], beside[1], f"{fmt(F, 0)} kN", STYLES[wall], place=place)
            if wall != "bottom slab":
                name = "each slab" if wall == "deck" else wall
                chart.line(torques, force(Q=Q, T=torques, b=b, h=h), STYLES[wall], label=name)
                # The left web runs upward.
                chart.dots(T, flow.integral(WALLS[wall]) * (-1 if x < 0 else 1), label="solver")

    controls = {
        "Q": Slider("Q", 0, 4000, 2000, step=100, unit="kN"),
        "T": Slider("T", 0, 20_000, 0, step=200, unit="kNm"),
    }
    chart = Plot("Shear in a wall", unit="kN", xlabel="T [kNm]", ylim=(-1000, 5000))
    return Panel(
        draw, [[plots.section(width=1.3, ylim=(-1.2, h + 1.2)), chart]], controls, height=300
    )


def stirrups(span: Prestressed, a_shear: Any, a_bending: Any) -> Panel:
    """Areas per metre: expressions in F, d, theta and f_yd, and in m, d_w and f_yd."""
    for_shear, for_bending, bridge = formula(a_shear), formula(a_bending), span.bridge
    s, web = bridge.stations, bridge.wall("left web")
    data = {"d": web.length, "d_w": web.t - 2 * bridge.bar_cover}
    data["f_yd"] = bridge.materials.f_yk / bridge.code.gamma_s
    with_shift = cache(lambda shift: shifted(span, shift))

    def draw(left: Canvas, right: Canvas, struts: Canvas, shift: float, cot: float) -> str:
        now = with_shift(shift)
        steel, forces = now.steel(cot), now.forces
        for canvas, wall in ((left, "left web"), (right, "right web")):
            needed = for_shear(F=forces.shear[wall], theta=np.arctan(1 / cot), **data)
            both = needed + for_bending(m=forces.moment[wall], **data)
            canvas.line(s, needed / mm**2, "load", label="for shear and torsion")
            canvas.line(s, both / mm**2, "total", label="with transverse bending")
        for wall, used in steel.struts.items():
            struts.line(s, 100 * used, STYLES[wall], label=wall)
        struts.hline(100, text="crushing")
        bars = steel.mass["bars"]
        in_walls = sum(steel.mass.values()) - bars
        return f"{fmt(in_walls, 0)} kg of stirrups, and {fmt(bars, 0)} kg of longitudinal bars."

    webs = [
        Plot(f"Stirrups, {name} web", unit="mm²/m", xlabel=plots.ALONG, ylim=(0, 5000))
        for name in ("inner", "outer")
    ]
    struts = Plot("Struts used", unit="%", xlabel=plots.ALONG, ylim=(0, 115))
    return Panel(draw, [[*webs, struts]], {"shift": shift_slider(0), "cot": COT_THETA}, height=320)


def saving(span: Prestressed) -> Panel:
    """The shift grows with 1/R from the span's own, up to the end of its slider."""
    left, right = (tendon.e_z(0) for tendon in span.tendons)  # type: ignore[operator]
    shifts = (right - left) / (2 * RADII * span.bridge.girder.curvature(0))
    shifts = shifts.clip(max=shift_slider(0).high)
    curved = [bent(span.bridge, float(R)) for R in RADII]
    designs = {
        "without the shift": [shifted(span, 0, bridge) for bridge in curved],
        "with it": [shifted(span, *pair) for pair in zip(shifts, curved, strict=True)],
    }

    def draw(weight: Canvas, struts: Canvas, R: int, cot: float) -> str:
        row, masses, fails = RADII.tolist().index(R), [], []
        for (name, spans), style in zip(designs.items(), ("load", "total"), strict=True):
            steels = [each.steel(cot) for each in spans]
            mass = [sum(steel.mass.values()) for steel in steels]
            used = np.array([100 * np.max(list(steel.struts.values())) for steel in steels])
            for canvas, values in ((weight, mass), (struts, used)):
                canvas.line(RADII, values, style, label=name)
                canvas.marker(R, values[row], style)
            masses.append(mass[row])
            fails.append(f"{name.capitalize()} the struts {_failing(used)}.")
        struts.hline(100, text="crushing")
        return (
            f"At R = {R} m a shift of {fmt(shifts[row], 2)} m saves "
            f"{fmt(masses[0] - masses[1], 0)} of {fmt(masses[0], 0)} kg.\n{' '.join(fails)}"
        )

    weight = Plot("Stirrups and bars", unit="kg", xlabel="R [m]", ylim=(0, 20_000))
    struts = Plot("Struts used, at worst", unit="%", xlabel="R [m]", ylim=(50, 130))
    controls = {"R": Slider("R", 40, 200, 120, step=20, unit="m"), "cot": COT_THETA}
    return Panel(draw, [[weight, struts]], controls, height=340)


def _failing(used: Any) -> str:
    """Between the radii, the use of the struts is a gentle curve in 1/R."""
    if used[0] <= 100 or used[-1] > 100:
        return f"{'hold' if used[0] <= 100 else 'fail'} at all these radii"
    curvatures = PchipInterpolator(1 / RADII[::-1], used[::-1]).solve(100, extrapolate=False)
    return f"fail below R = {fmt(1 / curvatures.min(), 0)} m"
