"""Panels for shear, anchor zones and flat slabs (Vorspannung 7.4 to 7.6)."""

from dataclasses import replace
from typing import Any

import numpy as np

from bachmann.drawing import girders, plots
from bachmann.live.controls import Slider
from bachmann.live.panel import Panel
from bachmann.mechanics.concrete import MPa, mm
from bachmann.mechanics.girder import Fork, Tendon, UniformLoad
from bachmann.panels.shared.spans import girder_on, parabola
from bachmann.plotting.canvas import Canvas, Plot
from bachmann.plotting.style import INK, pen
from bachmann.plotting.text import fmt
from bachmann.symbolic.formulas import formula

__all__ = ["bursting", "flat_slab", "shear_stress", "stirrups_and_chords", "system"]

# Example 7.4 under its design load. The chords lie in its stress block and at its tendon.
L, H, LOAD, TOP, BOTTOM = 20.0, 1.0, 23.0, 0.43, -0.4
WEB = 0.4 - 0.5 * 2 * np.sqrt(1050) * mm
BEAM = girder_on(Fork(), Fork(), l=L)
S = np.linspace(0, L, 81)
# The tendon of example 7.1 at 1239 MPa, and the slab of 7.6.2.
ANCHOR_FORCE, TIE_STRESS = 3531.0, 250 * MPa
LIFT, SLAB_SAG, FORCE_PER_LINE = 8.25, 0.16, 300.0


def system() -> Panel:
    """The four forces on a cut through a cracked web."""

    def draw(cut: Canvas) -> None:
        cut.area([-2.6, 0, 0, -2.6], [-0.75, -0.75, 0.85, 0.85], fill=0.12)
        cut.line([-2.6, 0], 0, "axis")
        cut.lines(
            [[(x - 1.2, -0.5), (x, 0.7)] for x in np.arange(-1.2, 0.1, 0.4)]
            + [[(-0.8, -0.5), (0, 0.3)], [(-0.4, -0.5), (0, -0.1)]],
            "faint",
        )
        cut.lines([[(-2.6, z), (0, z)] for z in (-0.5, 0.7)])
        cut.line([-2.6, 0], [0.37, -0.15], "tendon")
        for tail, tip, name, style, at in (
            ((1.1, 0.7), (0, 0.7), "F_c", "ink", (1.1, 0.7)),
            ((0, -0.5), (1.1, -0.5), "F_t", "ink", (1.1, -0.52)),
            ((0.4, 0.5), (0, 0.1), "D, at the angle α", "ink", (0.42, 0.42)),
            ((0, -0.15), (0.9, -0.33), "V, at the angle β", "tendon", (0.9, -0.26)),
        ):
            cut.arrow(tail, tip, style)
            cut.text(*at, name, style, place="right")
        cut.dimension((-2.85, -0.5), (-2.85, 0.7), "d", place="left")
        cut.lines([[(0, z), (2.3, z)] for z in (0.1, 0, -0.15)], "faint")
        for z, name in ((0.16, "height z_m"), (0, "axis"), (-0.17, "height e_z")):
            cut.text(2.3, z, name, place="right")

    title = "A cut through the cracked web; the support is on the left"
    return Panel(draw, plots.drawing(title, xlim=(-3.1, 3)), height=240)


def shear_stress(z: Any, sigma: Any, tau: Any) -> Panel:
    """The concrete's normal and shear stress in kN/m², at heights z from the top to the tendon."""

    def draw(*charts: Canvas) -> None:
        for chart, stress in zip(charts, (sigma, tau), strict=True):
            chart.area(np.r_[0, stress / MPa, 0], np.r_[z[0], z, z[-1]], "first")
            chart.hline(z[-1], "tendon", text="tendon")

    names = "normal stress σ [MPa]", "shear stress τ [MPa]"
    row = [Plot("Height z", unit="m", xlabel=name, ylim=(-H / 2, H / 2)) for name in names]
    return Panel(draw, [row], height=240)


def stirrups_and_chords(F_c: Any, F_t: Any, stirrups: Any, strut_stress: Any) -> Panel:
    """The chord forces, the stirrups' force a metre and the struts' stress along example 7.4."""
    F_c, F_t, stirrups, strut_stress = map(formula, (F_c, F_t, stirrups, strut_stress))
    load, lever = BEAM.solve(UniformLoad(LOAD)), TOP - BOTTOM
    M, Q, side_of = load.M(S), load.Q(S), np.where(S <= L / 2, 1, -1)
    fixed = {"N": 0, "d": lever, "z_m": (TOP + BOTTOM) / 2, "b_w": WEB}

    def draw(
        side: Canvas,
        chords: Canvas,
        shear: Canvas,
        links: Canvas,
        V: float,
        f: float,
        degrees: float,
    ) -> str:
        path, alpha = parabola(L, f), np.radians(degrees)
        beta, reach = -np.arctan(path.slope(S)), lever / np.tan(alpha)
        # The right half is the mirror image of the left.
        values = fixed | {"V": V, "alpha": alpha, "e_z": path(S), "M": M}
        values |= {"Q": side_of * Q, "beta": side_of * beta}
        girders.elevation(side, BEAM, b=H / 2, c=H / 2)
        feet = np.arange(0, L / 2 - reach, 0.7)
        struts = np.array([[(s, BOTTOM), (s + reach, TOP)] for s in feet])
        side.lines([*struts, *((L, 0) + struts * (-1, 1))], "faint")
        side.line(S, path(S), "tendon")
        side.handle("f", lambda f: (L / 2, -f))
        girders.balance(shear, S, Q, -V * np.sin(beta))
        girders.solver_dots(shear, load + BEAM.solve(Tendon(V, e_z=path)), "Q")
        chords.line(S, F_c(**values), "first", label="compression F_c")
        chords.line(S, F_t(**values), "second", label="tension F_t")
        needed = stirrups(**values)
        links.diagram(S, needed, "third", peaks=False)
        checked = np.interp(reach, S, needed)
        links.marker(reach, checked, "third", text=f"{fmt(checked, 0)} kN/m")
        stress = np.interp(reach, S, strut_stress(**values))
        tension = F_t(**values)
        return (
            f"Struts at d cot α: {fmt(stress / MPa, 2)} MPa. F_t is {fmt(tension[0], 0)} kN at the "
            f"support and {fmt(tension[len(S) // 2], 0)} kN at midspan."
        )

    return Panel(
        draw,
        [
            [
                plots.elevation("Tendon and struts, heights stretched"),
                Plot("Chord forces", unit="kN", ylim=(-600, 1500)),
            ],
            [
                plots.shear(xlabel=plots.ALONG, height=1.3),
                Plot("Force in the stirrups", unit="kN/m", xlabel=plots.ALONG, ylim=(0, 280)),
            ],
        ],
        {
            "V": Slider("force V", 0, 1300, 948, step=4, unit="kN"),
            "f": Slider("sag f", 0, 0.4, 0.4, step=0.02, unit="m"),
            "degrees": Slider("strut angle α", 25, 45, 45, step=1, unit="°"),
        },
        presets={"Example 7.4": {}, "No prestress": {"V": 0}},
        height=400,
    )


def bursting(Z: Any) -> Panel:
    """The truss behind an anchor plate, for the tie force Z in V, a and h."""
    Z = formula(Z)
    ratios = np.linspace(0, 1, 11)

    def draw(zone: Canvas, chart: Canvas, ratio: float) -> str:
        tie, ends = Z(V=ANCHOR_FORCE, a=ratio, h=1), np.array([-1, 1])
        zone.area([0, 1.2, 1.2, 0], np.repeat(ends, 2) / 2, fill=0.12)
        zone.area([-0.03, 0, 0, -0.03], np.repeat(ends, 2) * ratio / 2, "tendon", fill=0.8)
        paths = [[(0, k * ratio / 4), (0.5, k / 4), (1.2, k / 4)] for k in ends]
        zone.lines([*paths, [(0.01, -ratio / 4), (0.01, ratio / 4)]], "reference", label="struts")
        zone.line(0.5, ends / 4, "third", label="tie")
        zone.text(0.5, 0, "Z", "third", place="right")
        zone.text(-0.03, -ratio / 2, "a", "tendon", place="left")
        zone.handle("ratio", lambda ratio: (-0.015, ratio / 2))
        zone.force(-0.03, 0, (44, 0), "prestress", text="V")
        zone.force(1.2, np.linspace(-0.45, 0.45, 7), (-18, 0), "ink")
        zone.dimension((0, -0.58), (0.5, -0.58), "h/2", place="below")
        chart.line(ratios, Z(V=ANCHOR_FORCE, a=ratios, h=1), "third")
        chart.marker(ratio, tie, "third")
        return (
            f"V = {fmt(ANCHOR_FORCE)} kN, from 2850 mm² of strand, gives Z = {fmt(tie, 0)} kN. "
            f"That needs {fmt(tie / TIE_STRESS / mm**2, 0)} mm² of bars."
        )

    row = [
        plots.drawing("Behind the anchor", xlim=(-0.4, 1.4), ylim=(-0.7, 0.5)),
        Plot("Bursting force Z", unit="kN", xlabel="a/h"),
    ]
    return Panel(draw, [row], {"ratio": Slider("plate a/h", 0.1, 1, 0.2, step=0.02)}, height=260)


def flat_slab(V_x: Any, v_x: Any, V_y: Any, v_y: Any) -> Panel:
    """The forces of a column strip, and of the distributed tendons a metre, in each direction."""
    forces = [(formula(V_x), formula(v_x)), (formula(V_y), formula(v_y))]
    square = [[(-6, -6), (6, -6), (6, 6), (-6, 6)]]

    def draw(plan: Canvas, *charts: Canvas, share: float, l_x: float, l_y: float) -> str:
        sizes = {"l_x": l_x, "l_y": l_y, "f_x": SLAB_SAG, "f_y": SLAB_SAG, "u_0": LIFT}
        values = sizes | {"eta": np.array([0, share / 100, 1])}
        plan.area([-1, l_x + 1, l_x + 1, -1], [-1, -1, l_y + 1, l_y + 1], fill=0.1, outline=False)
        sentences = []
        for chart, (banded, spread), (span, width), name, order in zip(
            charts, forces, ((l_x, l_y), (l_y, l_x)), "xy", (1, -1), strict=True
        ):
            in_strip, in_panel = banded(**values), spread(**values) * width
            band, count = (round(force[1] / FORCE_PER_LINE) for force in (in_strip, in_panel))
            offsets = (np.arange(band) - (band - 1) / 2) * 1.4 / max(band, 9)
            for places, force, style, label in (
                (np.r_[offsets, width + offsets], in_strip, "tendon", "column strip"),
                (
                    (np.arange(count) + 0.5) * width / max(count, 1),
                    in_panel,
                    "second",
                    "distributed",
                ),
            ):
                lines = [np.array([(-1, at), (span + 1, at)])[:, ::order] for at in places]
                if lines:
                    plan.lines(lines, replace(pen(style), width=1.0))
                chart.line([0, share, 100], force, style, label=label)
                chart.marker(share, force[1], style)
            chart.line([0, share, 100], in_strip + in_panel, "first", label="their sum")
            sentences.append(f"In {name}: {fmt(in_strip[1], 0)} + {fmt(in_panel[1], 0)} kN.")
        plan.glyph([0, l_x, l_x, 0], [0, 0, l_y, l_y], square, fill=INK)
        return " ".join([*sentences, f"A line in the plan stands for {fmt(FORCE_PER_LINE)} kN."])

    view = plots.drawing("Plan, x to the right")
    in_x = Plot("Tendons in x, for one bay", unit="kN", ylim=(0, 4000))
    in_y = Plot("Tendons in y, for one bay", unit="kN", xlabel="share η [%]", ylim=(0, 4000))
    return Panel(
        draw,
        [[view, in_x], [view, in_y]],
        {
            "share": Slider("share η", 0, 100, 60, step=5, unit="%"),
            "l_x": Slider("span ℓ_x", 7, 10, 8.4, step=0.2, unit="m"),
            "l_y": Slider("span ℓ_y", 7, 10, 7.8, step=0.2, unit="m"),
        },
        presets={"The notes' 60 %": {}, "Strips in x, distributed in y": {"share": 100}},
        height=380,
    )
