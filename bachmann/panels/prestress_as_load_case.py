"""Panels for prestress as a load case (Bachmann 1.1.1 to 1.1.3). Loads and spans are assumed."""

from collections.abc import Mapping

import numpy as np
import sympy as sp

from bachmann.drawing import box, girders, plots
from bachmann.live.controls import Choice, Slider
from bachmann.live.panel import Panel
from bachmann.mechanics.girder import (
    Clamp,
    Fork,
    Free,
    Parabola,
    Point,
    Spline,
    Tendon,
    UniformLoad,
)
from bachmann.panels.shared.second_reading import SLOPE_Y, SLOPE_Z, SecondReading
from bachmann.panels.shared.spans import girder_on
from bachmann.panels.shared.tendon_in_section import round_the_section
from bachmann.plotting.canvas import Canvas, Plot
from bachmann.plotting.text import fmt
from bachmann.symbolic.formulas import formula
from bachmann.symbolic.statics import SectionForces

__all__ = ["curved_cantilever", "round_the_section", "system", "two_readings", "with_friction"]

L = 20.0
S = np.linspace(0, L, 41)
# A second fork would make the beam indeterminate in torsion.
BEAM = girder_on(Fork(), Point(), l=L)
CENTRED = {"y_O": 0.0, "z_O": 0.0}
PART_STYLES = {"anchor": "second", "deviation": "third", "friction": "fourth"}


def system() -> Panel:
    """A simple beam with one tendon, and the axes of its section."""

    def draw(side: Canvas, section: Canvas) -> None:
        girders.elevation(side, BEAM, b=1, c=1)
        side.line(S, Parabola((0, 0.5), (L / 2, -0.7), (L, 0.5))(S), "tendon")
        side.dots([0, L], 0.5, "tendon")
        side.text(15.5, -0.4, "tendon, force V", "tendon", place="below")
        side.line([0, L], 0.5, "faint")
        side.text(0, 1, "anchor", "tendon", place="above")
        side.arrow((0, 0), (1.5, 0))
        side.text(1.5, 0, "s", place="below")
        side.dimension((L / 2, 0.5), (L / 2, -0.7), "f", place="right")
        side.dimension((L + 0.5, 0), (L + 0.5, 0.5), "e_0", place="right")
        side.dimension((0, -1.7), (L, -1.7), "ℓ", place="below")
        section.area([-0.8, 0.8, 0.8, -0.8], [-1, -1, 1, 1], fill=0.12)
        section.arrow((0, 0), (-1.2, 0), text="y")
        section.arrow((0, 0), (0, 1.3), text="z")
        section.text(0, 0, "centroid S", place="below")
        section.marker(-0.5, 0.55, "tendon", text="(e_y, e_z)")

    row = [plots.elevation(width=2.4), plots.section()]
    return Panel(draw, [row], height=230)


def two_readings(
    e: sp.Expr, u: sp.Expr, M_cut: sp.Expr, M_anchor: sp.Expr, M_deviation: sp.Expr
) -> Panel:
    """A plane tendon of height e: its moment from the cut, and from the forces that it exerts."""
    height, lift, from_cut, *from_forces = map(formula, (e, u, M_cut, M_anchor, M_deviation))

    def draw(
        inside: Canvas, outside: Canvas, first: Canvas, second: Canvas, cut: float, **values: float
    ) -> str:
        values["l"] = L
        profile = Spline(np.column_stack([S, height(s=S, **values)]))

        def push(canvas: Canvas, s: float, sense: int, style: str, text: str) -> None:
            tip = np.array([s, profile(s)])
            tail = tip - sense * (1.5 + values["V"] / 4000) * np.array([1, profile.slope(s)])
            canvas.arrow(tail, tip, style)
            canvas.text(tail[0], tail[1], text, style, place="above")

        kept = np.linspace(0, cut, 21)
        inside.area([0, L, L, 0], [-1, -1, 1, 1], fill=0.02)
        inside.area([0, cut, cut, 0], [-1, -1, 1, 1], fill=0.15)
        inside.line([0, L], 0, "axis")
        inside.line(kept, profile(kept), "tendon")
        push(inside, cut, -1, "prestress", "V")
        girders.elevation(outside, BEAM, b=1, c=1)
        outside.line(S, profile(S), "faint")
        push(outside, 0, 1, "second", "V")
        push(outside, L, -1, "second", "V")
        at = S[2::4]
        if (lifts := lift(s=at, **values)).any():
            tails = np.column_stack([at, profile(at)])
            outside.arrow(tails, tails + np.outer(lifts / 90, (0, 1)), "third", text="u")

        anchor, deviation = (part(s=S, **values) for part in from_forces)
        first.diagram(S, from_cut(s=S, **values), "prestress", label="prestress")
        second.line(S, anchor, "second", label="from the anchor")
        second.line(S, deviation, "third", label="from the deviation forces")
        second.diagram(S, anchor + deviation, "prestress")
        girders.solver_dots(first, BEAM.solve(Tendon(values["V"], profile, small_angle=True)), "M")
        for canvas in (outside, first, second):
            canvas.vline(cut, "faint")
        inside.handle("cut", lambda cut: (cut, -1))
        outside.handle("e_0", lambda e_0: (0, e_0))
        outside.handle("f", lambda f: (L / 2, values["e_0"] - f))
        A, D, M = (fmt(part(s=cut, **values), 0) for part in (*from_forces, from_cut))
        return f"At the cut, V e = {M} kNm. The anchor gives {A} and the deviation forces {D} kNm."

    wide = {"xlim": (-3, L + 3)}
    moment = {"xlabel": plots.ALONG, "ylim": (-8000, 8000), "height": 1.7, **wide}
    return Panel(
        draw,
        [
            [
                plots.elevation("First reading: the push on the concrete in the cut", **wide),
                plots.elevation("Second reading: forces in place of the tendon", **wide),
            ],
            [plots.moment(**moment), plots.moment(**moment)],
        ],
        {
            "f": Slider("sag f", 0, 0.8, 0.7, step=0.05, unit="m"),
            "e_0": Slider("anchor height e_0", -0.1, 0.7, 0, step=0.05, unit="m"),
            "V": Slider("force V", 1000, 4000, 3000, step=100, unit="kN"),
            "cut": Slider("cut at s", 1, 19, 7, step=0.5, unit="m"),
        },
        presets={"Straight tendon": {"f": 0, "e_0": 0.5}, "High anchors": {"e_0": 0.4}},
        height=400,
    )


def with_friction(exact: Mapping[str, sp.Expr], deviation: sp.Matrix, friction: sp.Matrix) -> Panel:
    """A spatial tendon: the six section forces by name, against the sum of its force vectors."""
    first = {name: formula(force) for name, force in exact.items()}
    second = SecondReading(deviation, friction)
    s, jack_force, shown = np.linspace(0, L, 161), 3000.0, slice(None, None, 4)

    def draw(
        space: Canvas, force: Canvas, normal: Canvas, moment: Canvas, torsion: Canvas,
        mu: float, f: float, swing: float, friction_forces: str,
    ) -> str:  # fmt: skip
        e_y = Spline((0, -swing), (L, swing), slopes=(0, 0))
        e_z = Parabola((0, 0.6), (L / 2, 0.6 - f), (L, 0.6))
        values, parts = second.along(s, e_y, e_z, jack_force, mu)
        if friction_forces == "left out":
            del parts["friction"]
        cut = {name: each(**values, **CENTRED) for name, each in first.items()}
        summed = {name: np.sum([part[name] for part in parts.values()], axis=0) for name in cut}

        bridge = box.SpatialBox(space, BEAM, 1, 1, 1)
        bridge.tendon(S, e_y(S), e_z(S), "tendon")
        bridge.handle("f", lambda f: (L / 2, 0, 0.6 - f))
        bridge.handle("swing", lambda swing: (0, -swing, 0.6))
        force.line(S, values["V"][shown], "tendon")
        force.marker(L, values["V"][-1], "tendon", text=f"{fmt(values['V'][-1], 0)} kN")
        solved = BEAM.solve(Tendon(jack_force, e_z, e_y, friction=mu))
        for canvas, name in ((normal, "N"), (moment, "M"), (torsion, "T")):
            for kind, part in parts.items():
                canvas.line(S, part[name][shown], PART_STYLES[kind], label=kind)
            canvas.line(S, summed[name][shown], "first", label="their sum")
            canvas.diagram(S, cut[name][shown], "prestress", label="first reading")
            girders.solver_dots(canvas, solved, name)
        gaps = {name: np.abs(cut[name] - summed[name]).max() for name in cut}
        if max(gaps.values()) < 0.01:
            return "The readings agree in all six section forces, to 0.01 kN or kNm."
        N, M, T = (fmt(gaps[name], 0) for name in "NMT")
        return f"The readings differ by up to {N} kN in N, {M} kNm in M and {T} kNm in T."

    return Panel(
        draw,
        [
            [
                plots.drawing("The tendon, jacked at s = 0"),
                Plot("Tendon force V", unit="kN", ylim=(2000, 3200)),
            ],
            [
                Plot("Normal force N", unit="kN", xlabel=plots.ALONG, height=1.4),
                plots.moment(xlabel=plots.ALONG),
                plots.torsion(xlabel=plots.ALONG),
            ],
        ],
        {
            "mu": Slider("friction μ", 0, 0.4, 0.2, step=0.02),
            "f": Slider("sag f", 0.5, 1.5, 1.2, step=0.05, unit="m"),
            "swing": Slider("swing in plan", 0, 0.9, 0.8, step=0.05, unit="m"),
            "friction_forces": Choice("friction forces", ["counted", "left out"]),
        },
        presets={"No friction": {"mu": 0}},
        height=440,
    )


def curved_cantilever(
    load: SectionForces, small_angle: Mapping[str, sp.Expr], true_slope: sp.Expr
) -> Panel:
    """Bild 13: a uniform load and a parabolic tendon, on a cantilever that is bent in plan."""
    of_load = {"M": formula(load.M), "T": formula(load.T)}
    of_tendon, steeper = {name: formula(small_angle[name]) for name in "MT"}, formula(true_slope)
    length, p, rise = 30.0, 50.0, 1.5
    s, V = np.linspace(0, length, 41), p * length**2 / (2 * rise)
    e_z = Parabola((0, 0), (length / 2, rise / 4), (length, rise))

    def draw(plan: Canvas, moment: Canvas, torsion: Canvas, angle: float, e_y: float) -> str:
        R = length / np.radians(angle)
        girder = girder_on(Free(), Clamp(), l=length, R=R)
        girders.plan(plan, girder, 3.6)
        plan.line(*girders.in_plan(girder, s, e_y), "tendon", label="tendon")
        plan.handle("e_y", lambda e_y: girders.page_point(girder, length / 2, e_y))
        values = CENTRED | {"V": V, "p": p, "R": R, "varphi": s / R, "e_y": e_y, SLOPE_Y: 0}
        values |= {"e_z": e_z(s), SLOPE_Z: e_z.slope(s)}
        true = of_tendon["T"](**values | {SLOPE_Z: steeper(**values)})
        torsion.line(s, true, "reference", label="prestress with the true slope")
        solved = girder.solve(UniformLoad(p), Tendon(V, e_z, e_y, small_angle=True))
        for canvas, name in ((moment, "M"), (torsion, "T")):
            girders.balance(canvas, s, of_load[name](**values), of_tendon[name](**values))
            girders.solver_dots(canvas, solved, name)
        factor = steeper(**values | {SLOPE_Z: 1})[-1]
        return f"R = {fmt(R, 0)} m. The true slope is {fmt(factor, 3)} times that of theorem 3."

    view = plots.drawing("Plan, +y at the top", width=0.7, ylim=(-8, 4))
    return Panel(
        draw,
        [[view, plots.moment()], [view, plots.torsion(xlabel=plots.ALONG, ylim=(-6000, 8000))]],
        {
            "angle": Slider("opening angle", 1, 57, 30, step=1, unit="°"),
            "e_y": Slider("tendon at e_y", -3.2, 3.2, 0, step=0.1, unit="m"),
        },
        presets={"Almost straight": {"angle": 1}, "In the inner web": {"e_y": 3}},
        height=400,
    )
