"""Panels for Menn's approximation for curved girders (Menn 3, 4 and 7, and Hartenbach)."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from bachmann.drawing import girders, plots
from bachmann.inputs.checks import Array
from bachmann.live.controls import Choice, Slider
from bachmann.live.panel import Panel
from bachmann.mechanics.girder import Clamp, Fork, Point, UniformLoad
from bachmann.panels.shared.spans import GK, STIFFNESS_RATIO, girder_on, mirrored
from bachmann.plotting.canvas import Canvas, Plot
from bachmann.plotting.text import fmt
from bachmann.symbolic.formulas import formula
from bachmann.symbolic.statics import SectionForces

__all__ = ["hartenbach", "iteration", "point_supports", "system"]

# Assumed: Menn gives no numbers for his example.
L, P, HALF_WIDTH = 30.0, 100.0, 3.0
SIZES = {"l": L, "p": P, "GK": GK}
S = np.linspace(0, L, 61)
ANGLES = np.linspace(0.1, 1.5, 15)
ANGLE = Slider("opening angle ℓ/R", 0.1, 1.5, 0.6, step=0.02, unit="rad")

Pair = tuple[Any, Any]


def system() -> Panel:
    """The clamped span, and an element of it with its moment vectors."""

    def draw(plan: Canvas, element: Canvas) -> None:
        girder = girder_on(Clamp(), Clamp(), l=L, R=L)
        girders.plan(plan, girder, 2)
        girders.opening_angle(plan, girder, "ℓ/R")
        girders.note(plan, girder, L / 2, -2, "ℓ, along the arc", "below")

        piece = girder_on(Fork(), Fork(), l=10, R=22)
        s = np.linspace(0, 10, 11)
        outline = girders.in_plan(piece, [*s, *s[::-1]], np.repeat([-1.5, 1.5], len(s)))
        element.area(*outline, fill=0.15)
        element.line(*girders.in_plan(piece, s), "axis")
        girders.note(element, piece, 5, -1.5, "ds", "below")
        for at, face, names in ((0, -1, ("T", "M")), (10, 1, ("T + dT", "M + dM"))):
            centre, inner = np.column_stack(girders.in_plan(piece, at, [0, 1]))
            n = inner - centre
            t = np.array([n[1], -n[0]])
            start = centre + 0.5 * face * t
            for way, name in zip((t, -n), names, strict=True):
                element.arrow(start, start + 3 * face * way, "load", text=name, heads=2)
        centre, inner = np.column_stack(girders.in_plan(piece, 5, [0, 2.6]))
        element.arrow([centre, centre], [inner, centre + np.array([2.6, 0])])
        element.text(inner[0], inner[1], "n", place="above")
        element.text(centre[0] + 2.6, centre[1], "t", place="below")

    row = [plots.drawing("Plan"), plots.drawing("An element, from above", width=1.3)]
    return Panel(draw, [row], height=280)


def iteration(rounds: Mapping[str, Sequence[Pair]], exact: Mapping[str, Pair]) -> Panel:
    """For "clamps" and "forks": (M, T) after each round, and exactly."""
    supports = {"clamps": Clamp(), "forks": Fork()}
    approximate = {
        ends: [[formula(f) for f in pair] for pair in pairs] for ends, pairs in rounds.items()
    }
    true = {ends: [formula(f) for f in pair] for ends, pair in exact.items()}

    def error(found: Array, wanted: Array) -> Array:
        return 100 * np.abs(found - wanted).max(axis=-1) / np.abs(wanted).max(axis=-1)

    def draw(
        moment: Canvas, moment_error: Canvas, torsion: Canvas, torsion_error: Canvas,
        angle: float, ratio: float, number: int, ends: str,
    ) -> str:  # fmt: skip
        values = SIZES | {"s": S, "R": L / angle, "EI": ratio * GK}
        grid = values | {"R": L / ANGLES[:, None]}
        girder = girder_on(supports[ends], supports[ends], l=L, R=L / angle, ratio=ratio)
        solved, errors = girder.solve(UniformLoad(P)), []
        views = (("M", moment, moment_error), ("T", torsion, torsion_error))
        for index, (name, diagram, chart) in enumerate(views):
            first, chosen = approximate[ends][0][index], approximate[ends][number - 1][index]
            found, wanted = chosen(**values), true[ends][index]
            diagram.diagram(S, found, "first", label=f"round {number}")
            diagram.line(S, wanted(**values), "third", label="exact")
            girders.solver_dots(diagram, solved, name)
            on_grid = wanted(**grid)
            if number > 1:
                chart.line(ANGLES, error(first(**grid), on_grid), "reference", label="round 1")
            chart.line(ANGLES, error(chosen(**grid), on_grid), "first")
            errors.append(float(error(found, getattr(solved, name)(S))))
            chart.marker(angle, errors[-1])
        return (
            f"R = {fmt(L / angle, 0)} m. Against the solver, round {number} misses M by "
            f"{fmt(errors[0], 2)} % and T by {fmt(errors[1], 2)} % of their peaks."
        )

    controls: dict[str, Any] = {
        "angle": ANGLE,
        "ratio": STIFFNESS_RATIO,
        "number": Slider("round", 1, min(map(len, rounds.values())), 1, step=1),
        "ends": Choice("ends on", list(rounds)),
    }
    presets: dict[str, dict[str, Any]] = {
        "Menn's bound, ℓ = R": {"angle": 1},
        "ℓ = R, iterated": {"angle": 1, "number": 3},
        "ℓ = R on forks, iterated": {"angle": 1, "number": 3, "ends": "forks"},
    }
    rows = [
        [plots.moment(), Plot("Largest error in M", unit="%", ylim=(0, 10), width=0.7)],
        [
            plots.torsion(xlabel=plots.ALONG),
            Plot("Largest error in T", unit="%", xlabel="ℓ/R [rad]", ylim=(0, 20), width=0.7),
        ],
    ]
    return Panel(draw, rows, controls, presets=presets, height=420)


def hartenbach(m_t: Any, T: Any, twist: Any, tilt: Any) -> Panel:
    """A span on forks: torque, torsion, the twist that it sums to, and the tilt from sagging."""
    m_t, T, twist, tilt = map(formula, (m_t, T, twist, tilt))

    def draw(torque: Canvas, torsion: Canvas, turned: Canvas, angle: float, ratio: float) -> str:
        values = SIZES | {"s": S, "R": L / angle, "EI": ratio * GK}
        girder = girder_on(Fork(), Fork(), l=L, R=L / angle, ratio=ratio)
        solved = girder.solve(UniformLoad(P))
        torque.diagram(S, m_t(**values), "first", label="Hartenbach's steps")
        torsion.diagram(S, T(**values), "first")
        summed, whole = 1000 * twist(**values), 1000 * (twist(**values) + tilt(**values))
        turned.diagram(S, summed, "first")
        turned.line(S, whole, "second", label="with w/R added")
        at = S[3::6]
        torque.dots(at, solved.M(at) * angle / L, label="solver")
        girders.solver_dots(torsion, solved, "T")
        girders.solver_dots(turned, solved, "twist", scale=1000)
        return (
            f"Twist at midspan: {fmt(summed.max(), 3)} mrad from T alone, {fmt(whole.max(), 3)} "
            f"with w/R, and {fmt(1000 * solved.twist(L / 2), 3)} by the solver."
        )

    rows = [
        Plot("The “load”: torque m_t = M/R", unit="kNm/m", flip=True, ylim=(0, 250)),
        plots.torsion(title="Its “shear”: torsion T", ylim=(-2500, 2500)),
        Plot(
            "Its “moment”, over GK: twist", unit="mrad", flip=True, xlabel=plots.ALONG, height=1.2
        ),
    ]
    controls = {
        "angle": Slider(ANGLE.label, 0.1, 1, 0.4, step=0.02, unit="rad"),
        "ratio": STIFFNESS_RATIO,
    }
    return Panel(draw, rows, controls, height=480)


def point_supports(first_span: SectionForces, straight: Pair) -> Panel:
    """Two equal spans: the first one's forces on three points, and Menn's (M, T) for it."""
    on_points = [formula(first_span.M), formula(first_span.T)]
    by_menn = [formula(f) for f in straight]
    layouts = {
        "three points": (Point(), Point(), Point()),
        "fork, point, fork": (Fork(), Point(), Fork()),
        "three forks": (Fork(), Fork(), Fork()),
    }
    both_spans = np.concatenate([S, L + S])

    def draw(plan: Canvas, moment: Canvas, torsion: Canvas, angle: float, supports: str) -> str:
        R = L / angle
        values = SIZES | {"s": S, "R": R, "varphi": S / R, "varphi_0": angle}
        girder = girder_on(*layouts[supports], l=L, R=R)
        solved = girder.solve(UniformLoad(P))
        girders.plan(plan, girder, HALF_WIDTH)
        if supports == "three points":
            plan.line(*girders.in_plan(girder, [0, L, 2 * L, 0]), "limit")
        views = zip((moment, torsion), "MT", (1, -1), on_points, by_menn, strict=True)
        for canvas, name, mirror, derived, approximate in views:
            curve = mirrored(approximate(**values), mirror)
            canvas.line(both_spans, curve, "reference", label="first approximation")
            if supports == "three points":
                canvas.diagram(both_spans, mirrored(derived(**values), mirror), label="load")
            else:
                canvas.diagram(*solved.diagram(name, points=81), label="load")
            girders.solver_dots(canvas, solved, name)
        times = solved.M(L) / by_menn[0](**values)[-1]
        return (
            f"R = {fmt(R, 0)} m. The pier moment is {fmt(times, 2)} times the straight beam's. "
            f"The girder twists by up to {fmt(1000 * solved.extremes('twist').peak, 2)} mrad."
        )

    plan = plots.drawing("Plan", width=0.6)
    rows = [[plan, plots.moment()], [plan, plots.torsion(xlabel=plots.ALONG)]]
    controls: dict[str, Any] = {
        "angle": Slider("opening angle ℓ/R", 0.02, 1, 0.6, step=0.02, unit="rad"),
        "supports": Choice("supports", list(layouts)),
    }
    return Panel(draw, rows, controls, presets={"Almost straight": {"angle": 0.02}}, height=380)
