"""Panels for the curved cantilever (Bachmann 1.2.2, example 4)."""

from typing import Any

import numpy as np

from bachmann.drawing import box, girders, plots
from bachmann.live.controls import Choice, Slider
from bachmann.live.panel import Panel
from bachmann.mechanics.girder import Clamp, Free, UniformLoad
from bachmann.panels.shared import shifted_tendons
from bachmann.panels.shared.derived import Layout, Tendons, symbol_in
from bachmann.panels.shared.shifted_tendons import SHARES
from bachmann.panels.shared.spans import girder_on
from bachmann.plotting.canvas import Canvas, Plot
from bachmann.plotting.text import fmt
from bachmann.symbolic.formulas import formula
from bachmann.symbolic.statics import SectionForces

__all__ = ["bending_tendons", "limit_angle", "system"]

# The lecture's example has a = 3 m; the rest is assumed.
A, B, C, P = 3.0, 1.0, 1.5, 50.0
SIZES = {"a": A, "b": B, "c": C, "p": P}
ANGLES = np.linspace(1e-4, 1.3, 131)
RATIOS = np.linspace(0.02, 1, 21) ** 2 / 10  # a/R, close together where the chart is steep
ECCENTRICITIES = 1 - 2 * np.linspace(1, 0, 31) ** 2


def system() -> Panel:
    """The cantilever in plan, a slice of it, and its section."""

    def draw(plan: Canvas, piece: Canvas, section: Canvas) -> None:
        _slice(piece)
        girder = girder_on(Free(), Clamp(), l=36, R=26)
        girders.plan(plan, girder, A)
        girders.opening_angle(plan, girder, "φ_0")
        start, ahead = np.column_stack(girders.in_plan(girder, [0, 7]))
        plan.arrow(start, ahead)
        girders.note(plan, girder, 4, -A, "s = R φ", "left")
        girders.note(plan, girder, 18, A, "left (inner)", "above")
        girders.note(plan, girder, 18, -A, "right (outer)", "below")
        box.dimensioned_section(section, A, B, C, eps=0.6)

    views = [plots.drawing("Plan"), plots.drawing("Moments on a slice, in plan", width=1.1)]
    return Panel(draw, [[*views, box.dimensioned_plot(A)]], height=280)


def _slice(plan: Canvas) -> None:
    """A free body, with T and M as vectors. A sagging M points along -y on the +s face."""
    girder = girder_on(Free(), Free(), Clamp(), l=3, R=12)
    s = np.linspace(0, 6, 9)
    plan.area(*girders.in_plan(girder, [*s, *s[::-1]], np.repeat([-1.2, 1.2], len(s))), fill=0.15)
    plan.line(*girders.in_plan(girder, [0, 0, 6, 6], [1.2, 5, 5, 1.2]), "faint")
    girders.note(plan, girder, 3, 5, "dφ = ds/R", "below")
    girders.note(plan, girder, 3, 0, "ds", "centre")
    for at, face, names in ((0, -1, ("T", "M")), (6, 1, ("T + dT", "M + dM"))):
        foot, inward = np.column_stack(girders.in_plan(girder, at, [0, 1]))
        y = inward - foot
        ahead = np.array([y[1], -y[0]])
        start = foot + 0.4 * face * ahead
        for name, vector, style in zip(names, (ahead, -y), ("third", "second"), strict=True):
            tip = start + 3 * face * vector
            plan.arrow(start, tip, style, heads=2)
            plan.text(tip[0], tip[1], name, style, place="above" if tip[1] > start[1] else "below")


def bending_tendons(load: SectionForces, bending: Tendons) -> Panel:
    """What two equal tendons (V, e_y, e_z) leave of a central load, on 40 m of girder."""
    Q, M, T = map(formula, load)
    layout = Layout(bending, along="varphi", R=symbol_in(load, "R"))
    l = 40.0
    s = SHARES * l

    def draw(
        plan: Canvas, space: Canvas, moment: Canvas, torsion: Canvas, shear: Canvas, degrees: int
    ) -> str:
        R = l / np.radians(degrees)
        values = SIZES | {"R": R, "varphi_0": l / R, "varepsilon": 0}
        along = values | {"varphi": s / R}
        girder = girder_on(Free(), Clamp(), l=l, R=R)
        girders.plan(plan, girder, A)
        axis = np.column_stack(girders.in_plan(girder, (np.arange(200) + 0.5) * l / 200))
        clamp, inward = np.column_stack(girders.in_plan(girder, l, [0, 1]))
        resultant, across = axis.mean(axis=0), inward - clamp
        foot = resultant - across * ((resultant - clamp) @ across)
        plan.lines([[clamp, foot]], "reference", label="tangent at the clamp")
        plan.lines([[foot, resultant]], "load")
        plan.marker(resultant[0], resultant[1], "load", text="resultant")

        shear_left = Q(**along) + layout.Q(**along)
        girders.balance(moment, s, M(**along), layout.M(**along))
        torsion.diagram(s, T(**along) + layout.T(**along), "total")
        shear.diagram(s, shear_left, "total")
        tendons = layout.for_solver(values, lambda s: s / R)
        solved = girder.solve(UniformLoad(P), *tendons)
        bridge = box.SpatialBox(space, girder, A, B, C, around=45)
        bridge.deform(solved, 200)
        bridge.web_tendons(s, *layout.heights(**along))
        for canvas, quantity in ((moment, "M"), (torsion, "T"), (shear, "Q")):
            girders.solver_dots(canvas, solved, quantity)
        return (
            f"R = {fmt(R, 1)} m. The resultant lies {fmt(np.hypot(*resultant - foot), 2)} m beside "
            f"the tangent. Of the shear at the clamp, {fmt(-100 * shear_left[-1] / (P * l), 1)} % "
            "is left."
        )

    rows = [
        [plots.drawing("Plan", width=0.7), plots.drawing("Under load and prestress", height=1.7)],
        [
            plots.moment(xlabel=plots.ALONG),
            plots.torsion(title="Remaining torsion T", xlabel=plots.ALONG, ylim=(0, 13_000)),
            plots.shear(title="Remaining shear Q", xlabel=plots.ALONG, ylim=(-300, 0)),
        ],
    ]
    angle = Slider("opening angle φ_0", 2, 57, 28, step=1, unit="°")
    return Panel(draw, rows, {"degrees": angle}, height=460)


def limit_angle(
    load: SectionForces, shifted: Tendons, demand: Any, series: Any, *, eccentric: bool = False
) -> Panel:
    """The tendons with the share k of their shift, and the chart of the limit angle.

    The limit is where `demand` reaches 1; `series` is its square, to first order. The chart runs
    over a/R, or, for an `eccentric` load, over the eccentricity.
    """
    M, T, demand, series = map(formula, (load.M, load.T, demand, series))
    layout = Layout(shifted, along="varphi", R=symbol_in(load, "R"))
    chart_x = ECCENTRICITIES if eccentric else RATIOS

    def draw(
        side: Canvas, space: Canvas, moment: Canvas, chart: Canvas, torsion: Canvas,
        degrees: float, ratio: float, shift: str, eps: float = 0.0,
    ) -> str:  # fmt: skip
        R, angle = A / ratio, np.radians(degrees)
        values = SIZES | {"R": R, "varphi_0": angle, "varepsilon": eps}
        shares = {"in full": 1, "as far as it fits": 1 / max(1, demand(**values)), "not at all": 0}
        values["k"] = shares[shift]
        s, along = SHARES * R * angle, values | {"varphi": SHARES * angle}
        girder = girder_on(Free(), Clamp(), l=R * angle, R=R)
        heights = layout.heights(**along)
        bridge = shifted_tendons.in_webs(side, space, girder, values, heights)
        if eccentric:
            shifted_tendons.eccentric_load(bridge, s[::6], eps, A, B)
        girders.balance(moment, s, M(**along), layout.M(**along))
        girders.balance(torsion, s, T(**along), layout.T(**along))
        tendons = layout.for_solver(values, lambda s: s / R)
        solved = girder.solve(UniformLoad(P, eccentricity=eps * A), *tendons)
        girders.solver_dots(moment, solved, "M")
        girders.solver_dots(torsion, solved, "T")

        name, varied = ("varepsilon", chart_x) if eccentric else ("R", A / chart_x)
        grid = demand(**values | {name: varied[:, None], "varphi_0": ANGLES})
        limits = shifted_tendons.degrees_at_one(ANGLES, grid)
        chart.area([*chart_x, chart_x[-1], chart_x[0]], [*limits, 0, 0], fill=0.15, outline=False)
        chart.line(chart_x, limits, "first", label="exact")
        by_series = np.degrees(np.sqrt(series(**values | {name: varied}).clip(0)))
        chart.line(chart_x, by_series, "second", label="series")
        chart.text(-0.3 if eccentric else 0.06, 3, "shifting is enough", "faint", place="above")
        chart.marker(eps if eccentric else ratio, degrees)
        chart.handle("degrees", lambda degrees: (eps if eccentric else ratio, degrees))
        (limit,) = shifted_tendons.degrees_at_one(ANGLES, demand(**values | {"varphi_0": ANGLES}))
        return (
            f"R = {fmt(R, 0)} m, ℓ = {fmt(R * angle, 1)} m. The limit angle is {fmt(limit, 1)}°. "
            + shifted_tendons.fit_in_words(heights, B, C)
        )

    controls: dict[str, Any] = {
        "degrees": Slider("opening angle φ_0", 5, 50, 18, step=0.5, unit="°"),
        "ratio": Slider("a/R", 0.02, 0.1, 0.03, step=0.002),
        "shift": Choice("shift", ["in full", "as far as it fits", "not at all"]),
    }
    presets: dict[str, dict[str, Any]] = {
        "The lecture's example": {"degrees": 24},
        "Past the limit": {"degrees": 40},
        "Past the limit, shift cut back": {"degrees": 40, "shift": "as far as it fits"},
    }
    if eccentric:
        controls["eps"] = Slider("eccentricity ε", -1, 1, -0.5, step=0.05)
        presets = {
            "Load over the outer web": {"eps": -1, "degrees": 33.5},
            "Load on the axis": {"eps": 0, "degrees": 24},
            "Load over the inner web": {"eps": 1, "degrees": 24},
        }
    chart = Plot(
        "Limit angle" if eccentric else "Limit angle (Bild 44)",
        unit="°",
        xlabel="ε, from the outer to the inner web" if eccentric else "a/R",
        ylim=(0, 50),
        width=0.7,
    )
    rows = shifted_tendons.limit_angle_plots(chart, top_height=1.3)
    return Panel(draw, rows, controls, presets=presets, height=490)
