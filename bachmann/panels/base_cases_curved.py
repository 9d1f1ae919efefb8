"""Panels for base cases 7 to 9, the curved spans (Bachmann 1.3.3)."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from bachmann.drawing import box, girders, plots
from bachmann.inputs.checks import Array
from bachmann.live.controls import Choice, Slider
from bachmann.live.panel import Panel
from bachmann.mechanics.girder import Fork, Point, UniformLoad
from bachmann.panels.shared import shifted_tendons
from bachmann.panels.shared.derived import Layout, Tendons, symbol_in
from bachmann.panels.shared.shifted_tendons import SHARES
from bachmann.panels.shared.spans import girder_on, on_true_curve
from bachmann.plotting.canvas import Canvas, Plot
from bachmann.plotting.text import fmt
from bachmann.symbolic.formulas import formula
from bachmann.symbolic.statics import SectionForces

__all__ = ["both_ends", "limit_ratio", "one_end", "system", "true_curve"]

# a, R and p are those of the lecture's example d; c is assumed from its example i.
A, C, P, RADIUS = 3.29, 1.12, 160.0, 50.0
SIZES = {"a": A, "b": C / 2, "c": C, "p": P, "R": RADIUS}
ANGLES = np.radians(np.linspace(1, 76, 101))
RATIOS = np.linspace(0.06, 1, 17) ** 2 / 10  # a/R, close together where the chart is steep
DEPTH_RATIOS = (0.2, 0.4, 0.6, 0.8, 1.0)
PRINTED_RATIO = 0.68  # of the limit angles of cases 8 and 7, as Bild 54 reads


def system() -> Panel:
    """The span in plan, and its section."""

    def draw(plan: Canvas, section: Canvas) -> None:
        girder = girder_on(Fork(), Fork(), l=38, R=27)
        girders.plan(plan, girder, A)
        girders.opening_angle(plan, girder, "φ_0 = 2h")
        plan.line(*girders.in_plan(girder, 19, [-A, A]), "faint")
        middle, ahead = np.column_stack(girders.in_plan(girder, [19, 26]))
        plan.arrow(middle, ahead, text="ψ")
        girders.note(plan, girder, 19, A, "left (inner)", "above")
        girders.note(plan, girder, 19, -A, "right (outer)", "below")
        box.dimensioned_section(section, A, 0.9, 1.5, eps=0)

    return Panel(draw, [[plots.drawing("Plan"), box.dimensioned_plot(A)]], height=280)


def both_ends(load: SectionForces, shifted: Tendons, rise: Any) -> Panel:
    """Case 7: the shifted tendons, and the chart of where the outer anchor's `rise` reaches b."""
    M, T, rise = map(formula, (load.M, load.T, rise))
    layout = Layout(shifted, along="psi", R=symbol_in(load, "R"))
    rises = rise(**SIZES | {"R": A / RATIOS[:, None], "h": ANGLES / 2})
    family = [shifted_tendons.degrees_at_one(ANGLES, rises / (each * C)) for each in DEPTH_RATIOS]

    def draw(
        side: Canvas, space: Canvas, moment: Canvas, chart: Canvas, torsion: Canvas,
        degrees: float, ratio: float, depths: float,
    ) -> str:  # fmt: skip
        R, h, b = A / ratio, np.radians(degrees) / 2, depths * C
        values = SIZES | {"R": R, "h": h, "b": b}
        s, along = 2 * R * h * SHARES, values | {"psi": h * (2 * SHARES - 1)}
        girder = girder_on(Fork(), Fork(), l=2 * R * h, R=R)
        heights = layout.heights(**along)
        shifted_tendons.in_webs(side, space, girder, values, heights)
        girders.balance(moment, s, M(**along), layout.M(**along))
        girders.balance(torsion, s, T(**along), layout.T(**along))
        tendons = layout.for_solver(values, lambda s: s / R - h)
        solved = girder.solve(UniformLoad(P), *tendons)
        girders.solver_dots(moment, solved, "M")
        girders.solver_dots(torsion, solved, "T")

        chart.lines([np.column_stack([RATIOS, limits]) for limits in family], "faint")
        for each, limits in zip(DEPTH_RATIOS, family, strict=True):
            chart.text(RATIOS[-1], limits[-1], fmt(each, 1), "faint", place="right")
        chart.line(
            RATIOS, shifted_tendons.degrees_at_one(ANGLES, rises / b), "first", label="limit"
        )
        chart.marker(ratio, degrees)
        chart.handle("degrees", lambda degrees: (ratio, degrees))
        (limit,) = shifted_tendons.degrees_at_one(ANGLES, rise(**values | {"h": ANGLES / 2}) / b)
        return (
            f"R = {fmt(R, 0)} m, ℓ = {fmt(girder.length, 1)} m. The limit angle is "
            f"{fmt(limit, 1)}°. {shifted_tendons.fit_in_words(heights, b, C)}"
        )

    chart = Plot(
        "Limit angle, by b/c (Bild 53)",
        unit="°",
        xlabel="a/R",
        xlim=(0, 0.11),
        ylim=(0, 60),
        width=0.7,
    )
    rows = shifted_tendons.limit_angle_plots(chart, top_height=1.1)
    controls = {
        "degrees": Slider("opening angle φ_0", 5, 57, 30, step=0.5, unit="°"),
        "ratio": Slider("a/R", 0.03, 0.1, 0.0658, step=0.0002),
        "depths": Slider("b/c", 0.2, 1, 0.5, step=0.05),
    }
    presets: dict[str, dict[str, Any]] = {
        "Example d": {},
        "Example d, at its limit": {"degrees": 32},
        "The inner tendon leaves first": {"degrees": 56, "ratio": 0.1, "depths": 1},
    }
    return Panel(draw, rows, controls, presets=presets, height=480)


def true_curve(load: SectionForces, tendons: Tendons, true_torsion: Any) -> Panel:
    """Example d, with the share k of the lecture's shift and the share j of the added one.

    `true_torsion` is the tendons' torsion with the slopes that they have in their own webs.
    """
    T, true_T = formula(load.T), formula(true_torsion)
    layout = Layout(tendons, along="psi", R=symbol_in(load, "R"))
    h = np.radians(15)
    girder = girder_on(Fork(), Fork(), l=2 * RADIUS * h, R=RADIUS)
    s, loaded = girder.length * SHARES, girder.solve(UniformLoad(P))

    def draw(space: Canvas, side: Canvas, torsion: Canvas, k: float, j: float) -> str:
        values = SIZES | {"h": h, "k": k, "j": j}
        along = values | {"psi": h * (2 * SHARES - 1)}
        heights = layout.heights(**along)
        pair = on_true_curve(layout.for_solver(values, lambda s: s / RADIUS - h))
        solved = loaded + girder.solve(pair)
        bridge = shifted_tendons.in_webs(side, space, girder, values, heights)
        bridge.deform(solved, 2000)
        outer = layout.tendons[1].e_z
        side.handle("k", lambda k: (0, outer(**values | {"psi": -h, "k": k})))
        of_load = T(**along)
        left = of_load + true_T(**along)
        torsion.line(s, of_load, "load", label="load")
        torsion.line(s, of_load + layout.T(**along), "reference", label="sum by the lecture")
        torsion.diagram(s, left, "total", label="sum on the true curve")
        girders.solver_dots(torsion, solved, "T")
        return (
            f"The outer anchor rises {fmt(heights[1][0], 3)} m. On the true curve "
            f"{fmt(100 * left[0] / of_load[0], 0)} % of the torsion is left."
        )

    space = plots.drawing("Example d, on the true curve", width=1.1)
    rows = [
        [space, plots.elevation("Elevation, unrolled", ylim=(-C, 0.7), height=0.6)],
        [space, plots.torsion(xlabel=plots.ALONG, ylim=(-2600, 2600))],
    ]
    controls = {
        "k": Slider("lecture's shift k", 0, 1, 0, step=0.02),
        "j": Slider("added shift j", 0, 1, 0, step=0.02),
    }
    presets: dict[str, dict[str, Any]] = {
        "The lecture's shift": {"k": 1},
        "The larger shift": {"k": 1, "j": 1},
    }
    return Panel(draw, rows, controls, presets=presets, height=400)


def one_end(
    torsions: Mapping[int, Any], tendons: Mapping[int, Tendons], restraints: Mapping[int, Any]
) -> Panel:
    """Cases 8 and 9. By the case's number: the load's torsion, tendons and restraint torque."""
    numbers = {"8, two forks": 8, "9, point and fork": 9}
    cases = {
        n: (
            formula(T),
            Layout(tendons[n], along="psi", R=symbol_in(T, "R")),
            formula(restraints[n]),
        )
        for n, T in torsions.items()
    }

    def draw(
        side: Canvas, space: Canvas, parts: Canvas, torsion: Canvas, case: str, degrees: float
    ) -> str:
        n, h = numbers[case], np.radians(degrees) / 2
        values, (T, layout, restraint) = SIZES | {"h": h}, cases[n]
        s, along = 2 * RADIUS * h * SHARES, values | {"psi": h * (2 * SHARES - 1)}
        girder = girder_on(Fork() if n == 8 else Point(), Fork(), l=s[-1], R=RADIUS)
        heights = layout.heights(**along)
        shifted_tendons.in_webs(side, space, girder, values, heights)
        shifted_tendons.mark_unshifted_end(side, s[-1] if n == 8 else 0, SIZES["b"])
        load, primary, X = T(**along), layout.T(**along), restraint(**along)
        shifted_tendons.torsion_parts(parts, torsion, s, load, primary, X)
        tendons = layout.for_solver(values, lambda s: s / RADIUS - h)
        halves = shifted_tendons.in_halves(tendons, girder.length)
        girders.solver_dots(torsion, girder.solve(UniformLoad(P), *halves), "T")
        share = np.abs(load + primary + X).max() / np.abs(load).max()
        fit = shifted_tendons.fit_in_words(heights, SIZES["b"], C)
        return f"{fmt(100 * share, 1)} % of the peak torsion is left. {fit}"

    controls: dict[str, Any] = {
        "case": Choice("case", list(numbers)),
        "degrees": Slider("opening angle φ_0", 10, 40, 24, step=0.1, unit="°"),
    }
    presets: dict[str, dict[str, Any]] = {
        "Case 8 at 0.68 of case 7's limit": {"degrees": 21.9},
        "Case 8, at its limit": {"degrees": 26.7},
        "Case 9, at its limit": {"case": "9, point and fork", "degrees": 22.7},
    }
    return Panel(draw, shifted_tendons.one_end_plots(), controls, presets=presets, height=420)


def limit_ratio(rise: Any, factors: Mapping[int, Any]) -> Panel:
    """The outer anchor's height in each case, which is `rise` times that case's factor."""
    rises = {n: formula(factor * rise) for n, factor in {7: 1, **factors}.items()}
    shares = np.linspace(0.1, 1.1, 21)

    def draw(chart: Canvas, ratio: float, depths: float) -> str:
        def height(n: int, angles: Any) -> Array:
            return rises[n](**SIZES | {"R": A / ratio, "h": angles / 2}) / (depths * C)

        limits = {
            n: np.radians(shifted_tendons.degrees_at_one(ANGLES, height(n, ANGLES))[0])
            for n in rises
        }
        chart.hline(1, text="top of the web")
        for n, pen in zip(rises, ("reference", "first", "second"), strict=True):
            angles, limit = shares * limits[n], np.degrees(limits[n])
            label = f"case {n}: {fmt(limit, 1)}° = {fmt(limits[n] / limits[7], 3)} φ_7"
            chart.line(np.degrees(angles), height(n, angles), pen, label=label)
            chart.marker(limit, 1, pen)
        printed = PRINTED_RATIO * limits[7]
        reached = float(height(8, printed))
        chart.marker(np.degrees(printed), reached, "limit", text=f"{PRINTED_RATIO} φ_7")
        return f"At the printed angle, case 8 uses {fmt(100 * reached, 0)} % of b."

    controls = {
        "ratio": Slider("a/R", 0.01, 0.1, 0.0658, step=0.0002),
        "depths": Slider("b/c", 0.2, 1, 0.5, step=0.05),
    }
    chart = Plot(
        "Height of the outer anchor, as a share of b", xlabel="opening angle φ_0 [°]", xlim=(0, 62)
    )
    return Panel(draw, chart, controls, height=340)
