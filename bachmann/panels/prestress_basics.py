"""Panels for stresses, losses and secondary moments (Vorspannung 7.2)."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from bachmann.drawing import girders, plots
from bachmann.inputs.checks import InputError, positive
from bachmann.live.controls import Choice, Slider
from bachmann.live.panel import Panel
from bachmann.mechanics.concrete import GPa, MPa, mm
from bachmann.mechanics.girder import (
    Clamp,
    Fork,
    Girder,
    Parabola,
    Profile,
    Span,
    Tendon,
    UniformLoad,
)
from bachmann.panels.shared.spans import EI, GK, girder_on, parabola
from bachmann.plotting.canvas import Canvas, Plot
from bachmann.plotting.text import fmt
from bachmann.symbolic.formulas import formula

__all__ = ["losses", "secondary_moments", "stresses", "system"]

# Example 7.1. The second span is our own choice; the stiffness changes no force.
L, B, H, SECOND_SPAN = 16.0, 1.75, 1.5, 12.0
A_P, E_P, F_PK = 2850 * mm**2, 195 * GPa, 1770 * MPa
SIZES = {"l": L, "b": B, "h": H}
S = np.linspace(0, L, 65)
BEAM = girder_on(Fork(), Fork(), l=L)
SAG = Slider("sag f", 0.1, 0.65, 0.6, step=0.01, unit="m")


def system() -> Panel:
    """The beam of example 7.1, with the forces that its tendon puts on the concrete."""

    def draw(side: Canvas, section: Canvas) -> None:
        tendon, lifted = parabola(L, 0.6), S[[8, 16, 24, 40, 48, 56]]
        girders.elevation(side, BEAM, b=H / 2, c=H / 2)
        girders.line_load(side, 0, L, 1, z=H / 2, text="p")
        side.line(S, tendon(S), "tendon")
        side.force(lifted, tendon(lifted), (0, 16), "prestress", pulling=True)
        side.text(lifted[1], -0.25, "u", "prestress", place="right")
        side.force(0, 0, (34, -9), "prestress", text="V")
        side.force(L, 0, (-34, -9), "prestress", text="V")
        side.dimension((L / 2, 0), (L / 2, -0.6), "f", place="right")
        side.arrow((0, 0.3), (2, 0.3))
        side.text(2, 0.3, "s", place="right")
        side.dimension((0, -1.3), (L, -1.3), "ℓ", place="below")
        section.area(np.array([-1, 1, 1, -1]) * B / 2, np.array([-1, -1, 1, 1]) * H / 2)
        section.line([-B / 2, B / 2], 0, "axis")
        section.arrow((0, 0), (0, 0.45), text="z")
        section.marker(0, -0.6, "tendon")
        section.dimension((0.2, 0), (0.2, -0.6), "−e_z", place="right")
        section.dimension((-B / 2, -0.95), (B / 2, -0.95), "b", place="below")
        section.dimension((1.1, -H / 2), (1.1, H / 2), "h", place="right")

    row = [plots.elevation(width=3, xlim=(-1.2, L + 1.2)), plots.drawing("Midspan", xlim=(-1, 1.4))]
    return Panel(draw, [row], height=220)


def stresses(M: Any, e_z: Any, stress: Any, V_full: Any, V_balance: Any) -> Panel:
    """The load's moment, the tendon's height, the stress at (s, z), and two notable forces."""
    M, e_z, stress, V_full, V_balance = map(formula, (M, e_z, stress, V_full, V_balance))
    edges = np.array([H / 2, -H / 2])

    def draw(
        side: Canvas, middle: Canvas, moment: Canvas, along: Canvas, V: float, f: float, p: float
    ) -> str:
        values = SIZES | {"V": V, "f": f, "p": p}
        height, load = e_z(s=S, **values), M(s=S, **values)
        girders.elevation(side, BEAM, b=H / 2, c=H / 2)
        side.area([0, L, L, 0], np.repeat(edges, 2) / 3, "limit", label="kern", outline=False)
        side.line(S, height, "tendon", label="tendon")
        side.line(S, height + load / V, "third", label="line of thrust")
        side.handle("f", lambda f: (L / 2, -f))
        girders.balance(moment, S, load, V * height)
        tendon = Tendon(V, e_z=parabola(L, f), small_angle=True)
        girders.solver_dots(moment, BEAM.solve(UniformLoad(p), tendon), "M")

        top, bottom = stress(s=S, z=edges[:, None], **values) / MPa
        along.line(S, top, "first", label="top")
        along.line(S, bottom, "second", label="bottom")
        at_middle = [top[len(S) // 2], bottom[len(S) // 2]]
        middle.area([0, *at_middle, 0], np.repeat(edges, 2), "total")
        for value, z, place in zip(at_middle, edges, ("above", "below"), strict=True):
            middle.text(value, z, f"{fmt(value, 2, sign=True)} MPa", "total", place=place)
        return (
            f"Full prestress needs {fmt(V_full(**values), 0)} kN, "
            f"and load balancing {fmt(V_balance(**values), 0)} kN."
        )

    middle = Plot(
        "Midspan: height z",
        unit="m",
        xlabel="stress [MPa]",
        xlim=(-8, 5),
        ylim=(-0.9, 0.9),
        width=0.55,
    )
    return Panel(
        draw,
        [
            [plots.elevation(ylim=(-1, 1)), middle],
            [plots.moment(ylim=(-3500, 4000), height=1.4), middle],
            [
                Plot("Edge stress, tension positive", unit="MPa", xlabel=plots.ALONG, ylim=(-6, 3)),
                middle,
            ],
        ],
        {
            "V": Slider("force V", 2000, 6000, 3001, step=1, unit="kN"),
            "f": SAG,
            "p": Slider("load p", 0, 120, 107.625, step=0.125, unit="kN/m"),
        },
        presets={
            "Example 7.1, at stressing": {"V": 3531, "p": 65.625},
            "Example 7.1, in the long term": {},
            "Balanced": {"V": 4000, "p": 75},
        },
        height=500,
    )


def losses(
    rate: Any, jacked: Any, locked: Any, linearised: Any, elongation: Any, *, lasting: float = 0.85
) -> Panel:
    """The friction's rate k, three forces at the distance s from a jack, and that jack's travel.

    `lasting` is the share of the force that time leaves.
    """
    rate, jacked, locked, linearised, elongation = map(
        formula, (rate, jacked, locked, linearised, elongation)
    )
    lasting = positive(lasting, "lasting")
    jacks = {
        "left end": ("start", [0.0]),
        "right end": ("end", [L]),
        "both ends": ("both", [0.0, L]),
    }
    s, dotted = np.linspace(0, L, 129), np.linspace(0, L, 9)

    def draw(
        side: Canvas, force: Canvas,
        V_0: float, f: float, mu: float, wobble: float, slip: float, end: str,
    ) -> str:  # fmt: skip
        name, places = jacks[end]
        values = SIZES | {"V_0": V_0, "f": f, "mu": mu, r"\Delta\varphi": wobble / 1000}
        values |= {"Delta": slip * mm, "EA": E_P * A_P, "L": L / len(places)}
        values |= {"k": rate(**values)}
        girders.elevation(side, BEAM, b=H / 2, c=H / 2)
        side.line(S, parabola(L, f)(S), "tendon")
        side.handle("f", lambda f: (L / 2, -f))
        for at in places:
            side.force(at, 0, (24 if at else -24, 3), "prestress", pulling=True)
            side.text(abs(at - 0.7), 0.4, "jack", "prestress", place="centre")

        distance = np.abs(s[:, None] - places).min(axis=1)
        before, after, lines = (V(s=distance, **values) for V in (jacked, locked, linearised))
        force.hline(0.7 * F_PK * A_P, text="0.7 f_{pk} A_p")
        force.line(s, before, "first", label="while the jack pulls")
        force.line(s, after, "tendon", label="locked off")
        force.line(s, lasting * after, "reference", label="in the long term")
        # (7.7) holds only if the far end keeps its force.
        if lines[distance.argmax()] >= before.min() * (1 - 1e-9):
            force.line(s, lines, "second", label="linearised")
        tendon = Tendon(
            V_0, e_z=parabola(L, f), friction=mu, wobble=wobble / 1000, stressed_from=name,
            anchor_set=slip * mm, axial_stiffness=E_P * A_P,
        )  # fmt: skip
        force.dots(dotted, BEAM.tendon_force(tendon, dotted), label="solver")
        return (
            f"Elongation at a jack: {fmt(elongation(**values) / mm, 0)} mm. Locked off: "
            f"{fmt(after[len(s) // 2], 0)} kN at midspan, at most {fmt(after.max(), 0)} kN."
        )

    return Panel(
        draw,
        [
            plots.elevation(height=0.25),
            Plot("Tendon force V", unit="kN", xlabel=plots.ALONG, ylim=(2600, 4000)),
        ],
        {
            "V_0": Slider("jack force V_0", 3000, 4000, 3783, step=1, unit="kN"),
            "f": SAG,
            "mu": Slider("friction μ", 0.05, 0.3, 0.2, step=0.01),
            "wobble": Slider("wobble Δφ", 0, 10, 5, step=0.5, unit="mrad/m"),
            "slip": Slider("set Δ", 0, 10, 6, step=0.5, unit="mm"),
            "end": Choice("jack at", list(jacks)),
        },
        presets={
            "Example 7.2": {"slip": 0},
            "Example 7.3": {},
            "Plastic duct": {"mu": 0.14, "wobble": 7},
        },
        height=400,
    )


def secondary_moments(
    profile: Any,
    propped: Mapping[Any, Any],
    continuous: Mapping[Any, Any],
    clamped: Mapping[Any, Any],
) -> Panel:
    """The tendon's height in one span, and the moments X_0 and X_1 of each of three systems."""
    height = formula(profile)
    systems = {
        name: (Girder(spans, supports, EI, GK), [formula(X[k]) for k in sorted(X, key=str)])
        for name, spans, supports, X in (
            ("one clamp", [Span(L)], [Fork(), Clamp()], propped),
            ("two spans", [Span(L), Span(SECOND_SPAN)], [Fork(), Fork(), Fork()], continuous),
            ("two clamps", [Span(L)], [Clamp(), Clamp()], clamped),
        )
    }

    def draw(
        side: Canvas, parts: Canvas, total: Canvas, system: str, e_0: float, e_1: float, f: float
    ) -> str:
        girder, ends = systems[system]
        V, f_2 = 3000.0, f * (SECOND_SPAN / L) ** 2
        values = {"V": V, "l": L, "f": f, "e_0": e_0, "e_1": e_1}
        values |= {"l_2": SECOND_SPAN, "f_2": f_2, "e_2": e_0}
        s, e_z = S, height(s=S, **values)
        path: Profile = Parabola((0, e_0), (L / 2, (e_0 + e_1) / 2 - f), (L, e_1))
        if len(girder.spans) == 2:
            beyond, end = S[::2] * SECOND_SPAN / L, girder.length
            s = np.r_[S, L + beyond]
            e_z = np.r_[e_z, height(s=beyond, l=SECOND_SPAN, f=f_2, e_0=e_1, e_1=e_0)]
            low = ((L + end) / 2, (e_0 + e_1) / 2 - f_2)
            path = Profile.join(path, Parabola((L, e_1), low, (end, e_0)))
        if e_z.min() < -H / 2:
            raise InputError("The tendon leaves the beam: raise its ends, or lessen its sag.")
        X = [moment(**values) for moment in ends]
        secondary = np.interp(s, [0, L, L + SECOND_SPAN], [*X, 0])
        girders.elevation(side, girder, b=H / 2, c=H / 2)
        side.line(s, e_z, "tendon")
        side.handle("e_0", lambda e: (0, e))
        side.handle("e_1", lambda e: (L, e))
        side.handle("f", lambda f: (L / 2, (e_0 + e_1) / 2 - f))
        side.line(girder.support_positions, [e_0, e_1, e_0][: len(girder.supports)], "faint")
        parts.diagram(s, V * e_z, "first", label="primary", peaks=False)
        parts.diagram(s, secondary, "second", label="secondary")
        total.diagram(s, V * e_z + secondary, "prestress", label="prestress")
        solved = girder.solve(Tendon(V, e_z=path, small_angle=True))
        girders.solver_dots(parts, solved.secondary, "M")
        girders.solver_dots(total, solved, "M")
        return f"V = {fmt(V)} kN gives X_0 = {fmt(X[0], 0)} kNm and X_1 = {fmt(X[1], 0)} kNm."

    return Panel(
        draw,
        [
            plots.elevation(height=0.6),
            plots.moment(title="Primary and secondary moment", ylim=(-2000, 2000)),
            plots.moment(title="Their sum", xlabel=plots.ALONG, ylim=(-2000, 2500)),
        ],
        {
            "system": Choice("system", list(systems)),
            "e_0": Slider("height e_0", -0.2, 0.6, 0, step=0.02, unit="m"),
            "e_1": Slider("height e_1", 0, 0.6, 0.3, step=0.02, unit="m"),
            "f": Slider("sag f", 0, 0.8, 0.6, step=0.02, unit="m"),
        },
        presets={"Straight, two clamps": {"system": "two clamps", "f": 0}},
        height=420,
    )
