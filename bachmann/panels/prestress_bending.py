"""Panels for prestressed sections in bending (Vorspannung 7.3)."""

from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from typing import Any

import numpy as np

from bachmann.drawing import plots
from bachmann.live.controls import Slider
from bachmann.live.panel import Panel
from bachmann.live.tables import Table, table
from bachmann.mechanics.concrete import Curve, GPa, MPa, Section, mm
from bachmann.panels.shared.concrete_section import any_section
from bachmann.panels.shared.load_deflection import F_PY, load_deflection
from bachmann.plotting.canvas import Canvas, Plot
from bachmann.plotting.text import fmt
from bachmann.symbolic.formulas import formula

__all__ = ["any_section", "beside_print", "load_deflection", "moment_curvature", "system"]

# The slab strip of 7.3.1.
STRIP = {"b": 1.0, "h": 0.2, "e_z": -0.07, "E_c": 30 * GPa, "E_p": 200 * GPa}
F_CT = 3 * MPa
CURVATURE = "curvature χ [mrad/m]"


def beside_print(header: Sequence[str], rows: Iterable[tuple[Any, Any, Any]]) -> Table:
    """A table of rows (name, our values, the printed ones), the latter in brackets unless None."""
    return table(
        header,
        [
            [
                name,
                *(
                    fmt(a) + ("" if b is None else f" ({fmt(b)})")
                    for a, b in zip(ours, printed, strict=True)
                ),
            ]
            for name, ours, printed in rows
        ],
    )


def system() -> Panel:
    """A cracked rectangle, its strains and its forces."""

    def draw(section: Canvas, strain: Canvas, forces: Canvas) -> None:
        top, neutral, e_z = 0.5, 0.1, -0.35
        section.area([-0.3, 0.3, 0.3, -0.3], [-top, -top, top, top])
        section.area([-0.3, 0.3, 0.3, -0.3], [neutral, neutral, top, top], fill=0.4)
        section.line([-0.3, 0.3], 0, "axis")
        section.marker(0, e_z, "tendon")
        section.text(-0.03, e_z, "A_p", "tendon", place="left")
        section.dimension((0.12, 0), (0.12, e_z), "−e_z", place="left")
        section.dimension((0.42, neutral), (0.42, top), "c", place="right")
        section.dimension((-0.42, -top), (-0.42, top), "h", place="left")
        section.dimension((-0.3, -0.6), (0.3, -0.6), "b", place="below")
        strain.area([0, -0.2, 0.3, 0], [top, top, -top, -top], "first", fill=0.1)
        strain.text(-0.2, top - 0.05, "slope χ", place="left")
        strain.arrow((0.225, e_z), (0.9, e_z), "tendon")
        strain.text(0.6, e_z, "prestrain Δε", "tendon", place="above")
        forces.line(0, [-top, top], "ink")
        forces.area([0, 0.5, 0], [top, top, neutral], fill=0.4)
        forces.arrow((0.85, 0.367), (0, 0.367))
        forces.text(0.7, 0.367, "V", place="above")
        forces.arrow((0, e_z), (0.85, e_z), "tendon")
        forces.text(0.7, e_z, "V", "tendon", place="above")
        forces.dimension((1, e_z), (1, 0.367), "M/V", place="right")

    views = {"Section": (-0.6, 0.6), "Strain": (-0.6, 1), "Forces": (-0.1, 1.4)}
    row = [plots.drawing(title, xlim=xlim, ylim=(-0.72, 0.52)) for title, xlim in views.items()]
    return Panel(draw, [row], height=230)


def moment_curvature(
    uncracked: Any, M_edge: Any, cracked: Sequence[Any], strip: Callable[[float, float], Section]
) -> Panel:
    """χ(M), the moment for the edge stress sigma, and (χ, V, M) of c, beside strip(area, force)."""
    uncracked, M_edge, chi_c, V_c, M_c = map(formula, (uncracked, M_edge, *cracked))
    depths = STRIP["h"] * np.geomspace(1, 0.05, 600)
    heights = np.linspace(0.5, -0.5, 101) * STRIP["h"]

    @lru_cache(maxsize=8)
    def analysed(area: float, force: float) -> tuple[Section, Curve]:
        section = strip(area, force)
        return section, section.moment_curvature(points=36)

    def draw(
        early: Canvas, whole: Canvas, stresses: Canvas, M: float, stress: float, area: float
    ) -> str:
        A_p = area * mm**2
        values = STRIP | {"A_p": A_p, "A_0": A_p, "V_0": stress * MPa * A_p}
        ends = np.array([0, M_edge(sigma=F_CT, **values)])
        early.line(1000 * uncracked(M=ends, **values), ends, "first", label="uncracked")
        forces = V_c(c=depths, **values)
        # Past its pole the force falls again, so keep the greatest so far.
        at_yield = np.interp(F_PY * A_p, np.maximum.accumulate(forces), depths)
        c = np.geomspace(STRIP["h"], at_yield, 40)
        early.line(1000 * chi_c(c=c, **values), M_c(c=c, **values), "second", label="cracked")

        section, curve = analysed(A_p, values["V_0"])
        chi = 1000 * curve.curvature
        shown = curve.curvature <= (curve.first_yield or curve.failure).curvature
        early.dots(chi[shown], curve.M[shown], label="solver")
        whole.line(chi, curve.M, "solver")
        whole.dots(chi, curve.M)
        for canvas, event, name, place in (
            (early, curve.decompression, "decompression", "right"),
            (early, curve.cracking, "cracking", "above"),
            (early, curve.first_yield, "yield", "above"),
            (whole, curve.failure, curve.cause, "above"),
        ):
            if event is not None:
                canvas.text(1000 * event.curvature, event.M, name, place=place)
        early.hline(M, "load")
        whole.hline(M, "load")
        early.handle("M", lambda M: (14, M))
        if curve.resistance < M:
            stresses.text(-20, 0, "no equilibrium", "load", place="centre")
            return f"M = {fmt(M)} kNm is past the resistance of {fmt(curve.resistance, 1)} kNm."
        state = section.state(M=M)
        for canvas in [whole] if state.curvature > curve.curvature[shown][-1] else [early, whole]:
            canvas.marker(1000 * state.curvature, M, "load")
        z, sigma = heights / mm, state.stress(z=heights) / MPa
        stresses.area(np.r_[0, sigma, 0], np.r_[z[0], z, z[-1]], "first")
        stresses.text(sigma[0], z[0], f"{fmt(sigma[0], 1)} MPa", place="above")
        V = state.bar_forces[0]
        return (
            f"The tendon holds {fmt(V, 0)} kN on a lever arm of {fmt(M / V / mm, 0)} mm. "
            f"The resistance is {fmt(curve.resistance, 1)} kNm."
        )

    row = [
        Plot("Up to yield: M", unit="kNm", xlabel=CURVATURE, xlim=(-2, 16), ylim=(0, 110)),
        Plot(
            "Up to failure: M",
            unit="kNm",
            xlabel=CURVATURE,
            xlim=(0, 200),
            ylim=(0, 110),
            width=0.9,
        ),
        Plot(
            "Concrete: height z",
            unit="mm",
            xlabel="stress [MPa]",
            xlim=(-40, 4),
            ylim=(-100, 100),
            width=0.7,
        ),
    ]
    controls = {
        "M": Slider("moment M", 0, 110, 50, step=0.2, unit="kNm"),
        "stress": Slider("initial stress", 500, 1300, 1239, step=1, unit="MPa"),
        "area": Slider("steel A_p", 80, 400, 300, step=10, unit="mm²"),
    }
    presets: dict[str, dict[str, float]] = {
        "Stressing": {"M": 0},
        "Decompression": {"M": 39.2},
        "About to crack": {"M": 59},
        "Yield": {"M": 72},
        "Too little steel": {"M": 25, "area": 80},
    }
    return Panel(draw, [row], controls, presets=presets, height=360)
