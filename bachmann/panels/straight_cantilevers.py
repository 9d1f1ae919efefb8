"""Panels for straight cantilevers (Bachmann 1.2.2, examples 1 to 3)."""

from typing import Any

import numpy as np

from bachmann.drawing import box, girders, plots
from bachmann.live.controls import Choice, Slider
from bachmann.live.panel import Panel
from bachmann.mechanics.girder import (
    Clamp,
    Couple,
    DistributedLoad,
    DistributedTorque,
    Free,
    PointLoad,
    Torque,
)
from bachmann.panels.shared.derived import Layout, Tendons, symbol_in
from bachmann.panels.shared.shifted_tendons import SHARES, eccentric_load, in_webs
from bachmann.panels.shared.spans import girder_on
from bachmann.plotting.canvas import Canvas, Plot
from bachmann.plotting.text import fmt
from bachmann.symbolic.formulas import formula
from bachmann.symbolic.statics import SectionForces

__all__ = ["rule_3", "rules_1_and_2", "system", "webs_or_flanges"]

# Assumed: the lecture gives no numbers for these examples.
L, A, B, C = 20.0, 3.0, 1.0, 1.5
SIZES = {"l": L, "a": A, "b": B, "c": C}
LOADS = {"end load P": {"P": 500.0, "p": 0.0}, "uniform load p": {"P": 0.0, "p": 50.0}}
S = SHARES * L
GIRDER = girder_on(Free(), Clamp(), l=L)


def system() -> Panel:
    """The cantilever and its section."""

    def draw(side: Canvas, section: Canvas) -> None:
        girders.elevation(side, GIRDER, b=B, c=C)
        girders.line_load(side, 1.5, L - 0.5, 1, z=B, text="p")
        girders.point_load(side, 0, 1, z=B, text="P")
        side.arrow((0, 0), (3, 0), text="s")
        side.dimension((0, -2.2), (L, -2.2), "ℓ", place="below")
        box.dimensioned_section(section, A, B, C, eps=0.6)

    row = [plots.elevation(width=1.5), box.dimensioned_plot(A)]
    return Panel(draw, [row], height=220)


def webs_or_flanges(webs: Tendons, flanges: Tendons) -> Panel:
    """Two ways to cancel an end torque T_0. Each is a pair of tendons (V, e_y, e_z)."""
    names = {"webs": ("left", "right"), "flanges": ("bottom", "top")}
    layouts = {"webs": Layout(webs), "flanges": Layout(flanges)}

    def draw(space: Canvas, torsion: Canvas, place: str, b: float) -> str:
        values, layout = SIZES | {"b": b, "T_0": 1500.0}, layouts[place]
        glass = box.SpatialBox(space, GIRDER, A, b, C)
        for tendon, name, style in zip(
            layout.tendons, names[place], ("front", "rear"), strict=True
        ):
            label = f"{name}: {fmt(tendon.V(**values), 0)} kN"
            glass.tendon(
                S, tendon.e_y(s=S, **values), tendon.e_z(s=S, **values), style, label=label
            )
        glass.handle("b", lambda b: (0, -A, b))
        girders.balance(torsion, S, np.full_like(S, values["T_0"]), layout.T(s=S, **values))
        solved = GIRDER.solve(Torque(values["T_0"], at=0), *layout.for_solver(values))
        girders.solver_dots(torsion, solved, "T")
        return f"Both tendons together: {fmt(layout.total(**values), 0)} kN."

    controls: dict[str, Any] = {
        "place": Choice("tendons in the", list(layouts)),
        "b": Slider("rise b", 0.5, C, B, step=0.05, unit="m"),
    }
    row = [plots.in_the_box(width=1.3), plots.torsion(xlabel=plots.ALONG)]
    return Panel(draw, [row], controls, height=280)


def rules_1_and_2(load: SectionForces, rule_1: Tendons, rule_2: Tendons) -> Panel:
    """Each rule is four tendons: left and right for bending, then left and right for torsion."""
    M, T, Q = map(formula, (load.M, load.T, load.Q))
    # The solver's loads are read off the derivation too, so that they follow a reader's edits.
    p, m = (formula(force.diff(symbol_in(load, "s"))) for force in (-load.Q, load.T))
    layouts = {"rule 1": Layout(rule_1), "rule 2": Layout(rule_2)}
    eccentricities = np.linspace(0, 2, 21)

    def draw(
        side: Canvas, space: Canvas, moment: Canvas, cost: Canvas, torsion: Canvas,
        eps: float, rule: str, case: str,
    ) -> str:  # fmt: skip
        values, layout = SIZES | LOADS[case] | {"varepsilon": eps}, layouts[rule]
        V_M, _, V_T, _ = (tendon.V(**values) for tendon in layout.tendons)
        heights = layout.heights(s=S, **values)
        bridge = in_webs(side, space, GIRDER, values, heights if V_T > 0 else heights[:2])
        eccentric_load(bridge, S[::6] if values["p"] else S[:1], eps, A, B)

        girders.balance(moment, S, M(s=S, **values), layout.M(s=S, **values))
        girders.balance(torsion, S, T(s=S, **values), layout.T(s=S, **values))
        solved = GIRDER.solve(
            PointLoad(-Q(s=0, **values), at=0),
            Couple(M(s=0, **values), at=0),
            Torque(T(s=0, **values), at=0),
            DistributedLoad(lambda s: p(s=s, **values)),
            DistributedTorque(lambda s: m(s=s, **values)),
            *layout.for_solver(values),
        )
        girders.solver_dots(moment, solved, "M")
        girders.solver_dots(torsion, solved, "T")

        for (name, each), style in zip(layouts.items(), ("second", "first"), strict=True):
            totals = each.total(**values | {"varepsilon": eccentricities})
            cost.line(eccentricities, totals, style)
            cost.text(eccentricities[-4], totals[-4], name, style)
        cost.marker(eps, layout.total(**values))
        return f"In each web: {fmt(V_M, 0)} kN for bending and {fmt(V_T, 0)} kN for torsion."

    chart = Plot("All tendons", unit="kN", xlabel="eccentricity ε", ylim=(0, 20_000), width=0.7)
    return Panel(
        draw,
        [
            [plots.elevation(), plots.in_the_box(width=0.7, height=1.3)],
            [plots.moment(), chart],
            [plots.torsion(xlabel=plots.ALONG, ylim=(-3000, 3000)), chart],
        ],
        {
            "eps": Slider("eccentricity ε", 0, 2, 0.6, step=0.02),
            "rule": Choice("design by", list(layouts), "rule 2"),
            "case": Choice("load", list(LOADS), "uniform load p"),
        },
        presets={
            "Example 2, at the limit": {"eps": 1, "case": "end load P"},
            "Example 3, at the limit": {"eps": 1},
            "Example 3, past the limit": {"eps": 1.5},
            "Example 3, by rule 1": {"eps": 1, "rule": "rule 1"},
        },
        height=490,
    )


def rule_3(tendons: Tendons) -> Panel:
    """The tendon that lifts the load and the one that makes up for it, under either load."""
    pair, names = Layout(tendons).tendons, ("V_1, in the left web", "V_2, in the top flange")

    def draw(*views: Canvas) -> None:
        for space, load in zip(views, LOADS.values(), strict=True):
            values, glass = SIZES | load, box.SpatialBox(space, GIRDER, A, B, C)
            for tendon, style, name in zip(pair, ("front", "rear"), names, strict=True):
                label = f"{name}: {fmt(tendon.V(**values), 0)} kN"
                e_y, e_z = tendon.e_y(s=S, **values), tendon.e_z(s=S, **values)
                glass.tendon(S, e_y, e_z, style, label=label)
            s = np.linspace(0, L, 11) if load["p"] else 0
            glass.load(s, A)

    return Panel(draw, [[plots.drawing(f"Rule 3, {name}") for name in LOADS]], height=220)
