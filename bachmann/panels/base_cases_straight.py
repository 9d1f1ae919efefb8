"""Panels for base cases 1 to 6, the straight spans (Bachmann 1.3.3)."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from bachmann.drawing import box, girders, plots
from bachmann.live.controls import Choice, Slider
from bachmann.live.panel import Panel
from bachmann.mechanics.girder import DistributedTorque, Fork, Point, PointLoad, UniformLoad
from bachmann.panels.shared import shifted_tendons
from bachmann.panels.shared.derived import Layout, Tendons, symbol_in
from bachmann.panels.shared.shifted_tendons import SHARES
from bachmann.panels.shared.spans import girder_on
from bachmann.plotting.canvas import Canvas
from bachmann.plotting.text import fmt
from bachmann.symbolic.formulas import formula

__all__ = ["both_ends", "one_end", "pure_torque", "system"]

# Assumed: the lecture gives no numbers for its base cases.
L, A, B, C = 40.0, 3.0, 0.9, 1.5
P, UNIFORM = 2000.0, 100.0
SIZES = {"l": L, "a": A, "b": B, "c": C, "P": P, "p": UNIFORM, "m": 100.0}
S = SHARES * L
ON_FORKS = girder_on(Fork(), Fork(), l=L)
POINT_AND_FORK = girder_on(Point(), Fork(), l=L)


def system() -> Panel:
    """The span on its two kinds of support, and its section."""

    def draw(forks: Canvas, section: Canvas, point: Canvas) -> None:
        for plan, girder, first in ((forks, ON_FORKS, "fork"), (point, POINT_AND_FORK, "point")):
            girders.plan(plan, girder, A)
            plan.text(-0.5, 0, first, place="left")
            plan.text(L + 0.5, 0, "fork", place="right")
        forks.arrow((0, 0), (7, 0), text="s")
        point.dimension((0, -A - 1.5), (L, -A - 1.5), "ℓ", place="below")
        box.dimensioned_section(section, A, B, C, eps=0.6)

    section = box.dimensioned_plot(A)
    rows = [
        [plots.drawing("Plan of cases 1 to 5", xlim=(-5, L + 5)), section],
        [plots.drawing("Plan of case 6", xlim=(-5, L + 5), height=1.25), section],
    ]
    return Panel(draw, rows, height=260)


def pure_torque(
    torsions: Mapping[int, Any], webs: Mapping[int, Tendons], flanges: Mapping[int, Tendons]
) -> Panel:
    """Cases 1 and 2. By the case's number: the load's torsion, and two pairs that cancel it."""
    names = {1: "1, uniform torque", 2: "2, sine-shaped torque"}
    cases = {
        names[n]: (
            formula(T),
            formula(T.diff(symbol_in(T, "s"))),
            {"webs": Layout(webs[n]), "flanges": Layout(flanges[n])},
        )
        for n, T in torsions.items()
    }
    labels = {"webs": ("left", "right"), "flanges": ("bottom", "top")}

    def draw(
        side: Canvas, space: Canvas, plan: Canvas, torsion: Canvas, case: str, place: str, b: float
    ) -> str:
        values, (T, m, layouts) = SIZES | {"b": b}, cases[case]
        layout = layouts[place]
        girders.elevation(side, ON_FORKS, b=b, c=C)
        girders.plan(plan, ON_FORKS, A)
        glass = box.SpatialBox(space, ON_FORKS, A, b, C)
        for tendon, name, pen in zip(layout.tendons, labels[place], ("front", "rear"), strict=True):
            e_y, e_z = tendon.e_y(s=S, **values), tendon.e_z(s=S, **values)
            glass.tendon(S, e_y, e_z, pen, label=f"{name}: {fmt(tendon.V(**values), 0)} kN")
            side.line(S, e_z, pen)
            plan.line(S, e_y, pen)
        side.handle("b", lambda b: (0, b))
        girders.balance(torsion, S, T(s=S, **values), layout.T(s=S, **values))
        solved = ON_FORKS.solve(
            DistributedTorque(lambda s: m(s=s, **values)),
            *layout.for_solver(values),
        )
        girders.solver_dots(torsion, solved, "T")
        return f"Both tendons together: {fmt(layout.total(**values), 0)} kN."

    space = plots.in_the_box(width=0.8)
    rows = [
        [plots.elevation(), space],
        [plots.elevation("Plan"), space],
        [plots.torsion(xlabel=plots.ALONG, height=1.5), space],
    ]
    controls: dict[str, Any] = {
        "case": Choice("case", list(cases)),
        "place": Choice("tendons in the", list(labels)),
        "b": Slider("rise b", 0.3, C, B, step=0.05, unit="m"),
    }
    return Panel(draw, rows, controls, height=420)


def both_ends(loads: Mapping[int, Any], steps: Mapping[int, list[Tendons]]) -> Panel:
    """Cases 3 and 4. By the case's number: the load's M and T, the tendons after steps 2 to 4."""
    numbers = {"3, load P at midspan": 3, "4, uniform load p": 4}
    stages = ["2, bending tendons", "3, shift", "4, torsion tendons"]
    forces = {n: (formula(M), formula(T)) for n, (M, T) in loads.items()}
    layouts = {n: dict(zip(stages, map(Layout, steps[n]), strict=True)) for n in loads}

    def draw(
        side: Canvas, space: Canvas, moment: Canvas, torsion: Canvas,
        case: str, step: str, eps: float, b: float,
    ) -> str:  # fmt: skip
        values, n = SIZES | {"varepsilon": eps, "b": b}, numbers[case]
        layout, (M, T) = layouts[n][step], forces[n]
        used = [tendon for tendon in layout.tendons if tendon.V(**values) > 1e-6]
        heights = [tendon.e_z(s=S, **values) for tendon in used]
        bridge = shifted_tendons.in_webs(side, space, ON_FORKS, values, heights)
        shifted_tendons.eccentric_load(bridge, S[[21]] if n == 3 else S[::7], eps, A, b)
        side.handle("b", lambda b: (L / 2, b))
        girders.balance(moment, S, M(s=S, **values), layout.M(s=S, **values))
        girders.balance(torsion, S, T(s=S, **values), layout.T(s=S, **values))
        e = eps * A
        load = (
            PointLoad(P, L / 2, eccentricity=e) if n == 3 else UniformLoad(UNIFORM, eccentricity=e)
        )
        solved = ON_FORKS.solve(load, *layout.for_solver(values))
        girders.solver_dots(moment, solved, "M")
        girders.solver_dots(torsion, solved, "T")
        V_M, V_T = used[0].V(**values), sum(tendon.V(**values) for tendon in used[2:3])
        return (
            f"b/c = {fmt(b / C, 2)}. In each web: {fmt(V_M, 0)} kN for bending and "
            f"{fmt(V_T, 0)} kN for torsion."
        )

    controls: dict[str, Any] = {
        "case": Choice("case", list(numbers), "4, uniform load p"),
        "step": Choice("up to step", stages, "3, shift"),
        "eps": Slider("eccentricity ε", 0, 1.2, 0.4, step=0.02),
        "b": Slider("rise b", 0.3, C, B, step=0.05, unit="m"),
    }
    presets: dict[str, dict[str, Any]] = {
        "Case 3, at the limit": {"case": "3, load P at midspan", "eps": 0.6},
        "Case 4, at the limit": {"eps": 0.6},
        "Case 4, past the limit": {"eps": 1},
        "Case 4, with torsion tendons": {"eps": 1, "step": stages[2]},
    }
    rows = [
        [plots.elevation(), plots.in_the_box()],
        [
            plots.moment(xlabel=plots.ALONG, height=1.2),
            plots.torsion(xlabel=plots.ALONG, ylim=(-4000, 4000)),
        ],
    ]
    return Panel(draw, rows, controls, presets=presets, height=400)


def one_end(
    torsions: Mapping[int, Any],
    tendons: Mapping[int, Tendons],
    restraints: Mapping[int, Any],
    factors: Mapping[int, Any],
) -> Panel:
    """Cases 5 and 6. By the case's number: the load's torsion, the tendons and the restraint
    torque for any factor lambda on the shift, and the lecture's value of that factor.
    """
    numbers = {"5, two forks": 5, "6, point and fork": 6}
    supported = {5: ON_FORKS, 6: POINT_AND_FORK}
    cases = {
        n: (formula(T), Layout(tendons[n]), formula(restraints[n]), formula(factors[n]))
        for n, T in torsions.items()
    }

    def draw(
        side: Canvas, space: Canvas, parts: Canvas, torsion: Canvas,
        case: str, eps: float, share: int,
    ) -> str:  # fmt: skip
        girder, (T, layout, restraint, factor) = supported[numbers[case]], cases[numbers[case]]
        values = SIZES | {"varepsilon": eps, "lambda": share / 100 * factor(**SIZES)}
        heights = layout.heights(s=S, **values)
        bridge = shifted_tendons.in_webs(side, space, girder, values, heights)
        shifted_tendons.eccentric_load(bridge, S[::7], eps, A, B)
        end = 0 if girder is ON_FORKS else L
        shifted_tendons.mark_unshifted_end(side, L - end, B)
        rise = layout.tendons[0].e_z(s=end, **values | {"lambda": factor(**SIZES)})
        side.handle("share", lambda share: (end, share / 100 * rise))
        primary, X = layout.T(s=S, **values), restraint(s=S, **values)
        shifted_tendons.torsion_parts(parts, torsion, S, T(s=S, **values), primary, X)
        load = UniformLoad(UNIFORM, eccentricity=eps * A)
        halves = shifted_tendons.in_halves(layout.for_solver(values), L)
        girders.solver_dots(torsion, girder.solve(load, *halves), "T")
        peak = np.abs(T(s=S, **values) + primary + X).max() / (UNIFORM * eps * A * L)
        return (
            f"λ = {fmt(values['lambda'], 2)}. The peak torsion left is {fmt(peak, 3)} p ε a ℓ. "
            + shifted_tendons.fit_in_words(heights, B, C)
        )

    controls: dict[str, Any] = {
        "case": Choice("case", list(numbers)),
        "eps": Slider("eccentricity ε", 0.05, 0.6, 0.3, step=0.01),
        "share": Slider("λ / lecture's λ", 0, 200, 100, step=5, unit="%"),
    }
    presets: dict[str, dict[str, Any]] = {
        "Case 5, at the limit": {"eps": 0.45},
        "Case 6, at the limit": {"case": "6, point and fork"},
    }
    return Panel(draw, shifted_tendons.one_end_plots(), controls, presets=presets, height=420)
