"""Panels for shape-true prestress (Bachmann 1.2.1 and 1.3.1), on the box of Bild 8."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import sympy as sp

from bachmann.drawing import box, girders, plots
from bachmann.live.controls import Choice, Slider
from bachmann.live.panel import Panel
from bachmann.mechanics.girder import Fork, Girder, Parabola, Span, Tendon, UniformLoad
from bachmann.panels.shared import bild_8
from bachmann.panels.shared.derived import Layout
from bachmann.panels.shared.spans import parabola
from bachmann.plotting.canvas import Canvas, Plot
from bachmann.plotting.style import GREEN, Style
from bachmann.plotting.text import fmt
from bachmann.symbolic.formulas import formula

__all__ = ["full_or_shape_true", "straightening", "system"]

# Assumed: span, load, moduli, and the room for the tendons.
L, LOAD, E, G = 40.0, 150.0, 35e6, 14.5e6
A, B, C = bild_8.HALF_SPACING, 0.6, 1.2
STIFFNESS = {"EI": E * bild_8.I_Y, "EI_z": E * bild_8.I_Z, "GK": G * bild_8.K}
GIVEN = {"l": L, "a": A, "c": C, "p": LOAD} | STIFFNESS
GIRDER = Girder([Span(L)], [Fork(), Fork()], STIFFNESS["EI"], STIFFNESS["GK"])
S = np.linspace(0, L, 41)
# Enlargements of w, v and the twist: a box is far stiffer in plan and in torsion.
SAG, SWAY, ROLL = 30, 150, 500
MOVED = Style(GREEN, 1.4)


def system() -> Panel:
    """The simple span and its section."""

    def draw(side: Canvas, section: Canvas) -> None:
        girders.elevation(side, GIRDER, b=B, c=C)
        girders.line_load(side, 0, L, 1, z=B, text="p")
        side.line(S, Parabola((0, 0.3), (L / 2, -C), (L, 0.3))(S), "tendon")
        side.text(8, -0.65, "tendon", "tendon", place="right")
        side.dimension((L + 1, 0), (L + 1, 0.3), "d", place="right")
        side.dimension((0, -2), (L, -2), "ℓ", place="below")
        box.dimensioned_section(section, A, B, C, eps=0.5)

    row = [plots.elevation(width=1.5), box.dimensioned_plot(A)]
    return Panel(draw, [row], height=220)


def straightening(
    pair: sp.Tuple, layouts: Mapping[str, Mapping[Any, Any]], w: sp.Expr, v: sp.Expr, twist: sp.Expr
) -> Panel:
    """The deformed girder. Each named layout gives values to the unknowns of the tendon pair."""
    tendons = {name: Layout(pair.subs(layout)) for name, layout in layouts.items()}
    motions = {
        name: [formula(motion.subs(layout)) for motion in (w, v, twist)]
        for name, layout in layouts.items()
    }
    corner_y, corner_z = A * np.array([1, 1, -1, -1, 1]), np.array([-C, B, B, -C, -C])

    def draw(
        space: Canvas, section: Canvas, side: Canvas, sagging: Canvas, twisting: Canvas,
        share: float, eps: float, layout: str,
    ) -> str:  # fmt: skip
        values = GIVEN | {"varepsilon": eps, "lambda": share}
        down, across, turned = (motion(s=S, **values) for motion in motions[layout])
        middle = len(S) // 2
        moved = (corner_y + 1j * corner_z) * np.exp(1j * ROLL * turned[middle])
        moved += SWAY * across[middle] - 1j * SAG * down[middle]
        section.area(-corner_y, corner_z, fill=0.15)
        section.area(-moved.real, moved.imag, MOVED, fill=0.25)
        section.force(-eps * A, B, text="p")
        section.handle("eps", lambda eps: (-eps * A, B))

        forces = [tendon.V(**values) * share for tendon in tendons[layout].tendons]
        heights = tendons[layout].heights(s=S, **values)
        girders.elevation(side, GIRDER, b=B, c=C)
        box.web_tendons(side, S, *heights)
        solved = GIRDER.solve(
            UniformLoad(LOAD, eccentricity=eps * A),
            [
                Tendon(force, Parabola(np.column_stack([S, e_z])[::middle]), e_y, small_angle=True)
                for force, e_z, e_y in zip(forces, heights, (A, -A), strict=True)
            ],
        )
        bridge = box.SpatialBox(space, GIRDER, A, B, C)
        bridge.deform(solved, SAG)
        bridge.web_tendons(S, *heights)
        bridge.load(S[::5], eps * A)
        alone = [motion(s=S, **values | {"lambda": 0}) for motion in motions[layout][::2]]
        for canvas, name, of_load, total in zip(
            (sagging, twisting), ("w", "twist"), alone, (down, turned), strict=True
        ):
            canvas.line(S, 1000 * of_load, "load", label="load")
            canvas.diagram(S, 1000 * total, "total", label="sum")
            girders.solver_dots(canvas, solved, name, scale=1000)
        return (
            f"Left and right tendon: {fmt(forces[0], 0)} and {fmt(forces[1], 0)} kN. At midspan "
            f"w = {fmt(1000 * down[middle], 1)} mm, v = {fmt(1000 * across[middle], 1)} mm, "
            f"twist {fmt(1000 * turned[middle], 2)} mrad."
        )

    enlarged = f"Midspan: w × {SAG}, v × {SWAY}, twist × {ROLL}"
    return Panel(
        draw,
        [
            [
                plots.drawing("Deflection and twist, without v", height=1.15),
                plots.drawing(enlarged, xlim=(-4, 4), ylim=(-3, 1.9), width=0.8),
            ],
            [
                plots.elevation(ylim=(-2, 1.2)),
                Plot("Deflection w", unit="mm", flip=True, xlabel=plots.ALONG, ylim=(-25, 50)),
                Plot("Twist", unit="mrad", flip=True, xlabel=plots.ALONG, ylim=(-0.45, 0.25)),
            ],
        ],
        {
            "share": Slider("prestress λ", 0, 1.5, 0.2, step=0.02),
            "eps": Slider("eccentricity ε", 0, 0.5, 0.5, step=0.05),
            "layout": Choice("layout", list(layouts), list(layouts)[-1]),
        },
        presets={"Load alone": {"share": 0}}
        | {f"Full force, {name}": {"share": 1, "layout": name} for name in layouts},
        height=440,
    )


def full_or_shape_true(stress: sp.Expr, V_full: sp.Expr, V_true: sp.Expr, w: sp.Expr) -> Panel:
    """The stress at midspan as the force V grows. `w` is in lambda, the share of `V_true`."""
    at_edge, full, true, deflection = map(formula, (stress, V_full, V_true, w))
    edges = np.array([0, bild_8.DEPTH]) - bild_8.CENTROID
    forces = np.array([0.0, 40_000])
    load = GIRDER.solve(UniformLoad(LOAD))

    def draw(
        depth: Canvas, chart: Canvas, sagging: Canvas, V: float, c: float, allowed: float
    ) -> str:
        values = GIVEN | {"c": c, "varepsilon": 0, "s": L / 2, "sigma_adm": 1000 * allowed}
        # The section modulus of the top edge is negative.
        bottom, top = -bild_8.I_Y / edges
        values |= {"M_p": LOAD * L**2 / 8, "A": bild_8.AREA, "W": bottom}
        stresses = at_edge(V=V, **values | {"W": np.array([bottom, top])}) / 1000
        heights = edges + bild_8.CENTROID
        depth.area([0, *stresses, 0], heights[[0, 0, 1, 1]], "total", outline=False)
        depth.line(stresses, heights, "total", label="sum")
        for sigma, height, place in zip(stresses, heights, ("below", "above"), strict=True):
            depth.text(sigma, height, fmt(sigma, 1, sign=True), "total", place=place)

        needed = {"full": full(**values), "shape-true": true(**values)}
        chart.line(forces / 1000, at_edge(V=forces, **values) / 1000, "total")
        chart.hline(allowed)
        chart.marker(V / 1000, stresses[0])
        shares = np.append(forces, V) / needed["shape-true"]
        sags = 1000 * deflection(**values | {"lambda": shares})
        sagging.line(forces / 1000, sags[:2], "total")
        sagging.marker(V / 1000, sags[2])
        tendon = Tendon(V, parabola(L, c), small_angle=True)
        sagging.dots(V / 1000, 1000 * (load + GIRDER.solve(tendon)).w(L / 2), label="solver")
        for name, force in needed.items():
            chart.vline(force / 1000, "faint")
            chart.text(force / 1000, 11, name, place="left" if name == "full" else "right")
            sagging.vline(force / 1000, "faint")
        return (
            f"Full prestress needs {fmt(needed['full'], 0)} kN. Shape-true prestress needs "
            f"{fmt(needed['shape-true'], 0)} kN, or "
            f"{fmt(100 * (needed['shape-true'] / needed['full'] - 1), 0)} % more."
        )

    over_depth = Plot(
        "Height in the section", unit="m", xlabel="stress at midspan [MPa], tension positive",
        xlim=(-14, 14), ylim=(-0.2, 2.4), width=0.8,
    )  # fmt: skip
    over_force = "force of all tendons V [1000 kN]"
    return Panel(
        draw,
        [
            [over_depth, Plot("Stress at the bottom edge", unit="MPa")],
            [
                over_depth,
                Plot(
                    "Deflection at midspan", unit="mm", flip=True, xlabel=over_force, ylim=(-50, 50)
                ),
            ],
        ],
        {
            "V": Slider("force V", 0, 40_000, 10_000, step=50, unit="kN"),
            "c": Slider("tendon depth c", 1, 1.3, C, step=0.05, unit="m"),
            "allowed": Slider("allowed σ_adm", 0, 3, 0, step=0.5, unit="MPa"),
        },
        presets={"Full prestress": {"V": 17_950}, "Shape-true": {"V": 25_000}},
        height=400,
    )
