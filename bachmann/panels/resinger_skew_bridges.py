"""Panels for Resinger's skew bridges."""

import warnings
from dataclasses import replace
from typing import Any

import numpy as np

from bachmann.drawing import box, girders, plots
from bachmann.inputs.checks import Array
from bachmann.live.controls import Choice, Slider
from bachmann.live.panel import Panel
from bachmann.mechanics.girder import (
    DistributedLoad,
    Fork,
    Girder,
    Point,
    PointLoad,
    Result,
    Skew,
    Span,
    UniformLoad,
)
from bachmann.plotting.canvas import CIRCLE, Canvas, Plot
from bachmann.plotting.style import INK, pen
from bachmann.plotting.text import fmt
from bachmann.symbolic.formulas import formula

__all__ = ["along_the_bridge", "bearing_forces", "charts", "system"]

L, STIFFNESS_RATIO = 30.0, 2.0  # those of Resinger's example
EI, LOADS = 1e8, {"p": 100.0, "P": 1000.0}  # assumed
ALPHA = Slider("α = a/ℓ", 0.02, 1, 0.2, step=0.01)
BETA = Slider("β", 0.02, 20, 2, log=True)
PRESETS = {
    "Resinger's example": {"alpha": 0.2, "beta": 2},
    "Sharp skew, stiff box": {"alpha": 0.4, "beta": 0.2},
    "Nearly square": {"alpha": 0.05, "beta": 20},
}
ONE_SPAN, POINT_LOAD, TWO_SPANS, LEFT_ONLY = CASES = (
    "one span, p",
    "one span, P",
    "two spans, p",
    "two spans, p on one",
)


def system() -> Panel:
    """The deck's plan with Resinger's dimensions."""

    def draw(plan: Canvas) -> None:
        a, b = 6.0, 8.0
        _deck(plan, a, b, spans=1)
        for start, end, name in ((-a, 0, "a"), (0, L, "ℓ"), (L, L + a, "a")):
            plan.dimension((start, -6.5), (end, -6.5), name, place="below")
        plan.dimension((L + a + 2, -b / 2), (L + a + 2, b / 2), "b", place="right")
        plan.text(-a, b / 2, "acute corner", place="above")
        plan.text(L, b / 2, "obtuse corner", place="above")
        plan.lines([[(s, -b / 2), (s, b / 2)] for s in (0, L)], "faint")
        for s, y, name in (
            (-a / 3, b / 4, "tip"),
            (L / 2, b / 4, "span"),
            (L + a / 3, -b / 4, "tail"),
        ):
            plan.text(s, y, name, "faint", place="centre")
        plan.arrow((0, 0), (3, 0), text="s")
        plan.arrow((0, 0), (0, 2.5), text="y")

    return Panel(draw, plots.drawing("Plan"), height=270)


def charts(f1: Any, f2: Any, f3: Any, f4: Any) -> Panel:
    """Resinger's figures 5 to 7, from expressions in alpha and beta."""
    functions = dict(zip(("f_1", "f_2", "f_3", "f_4"), map(formula, (f1, f2, f3, f4)), strict=True))
    share = 1 - np.linspace(1, 0.02, 41) ** 2  # dense where f_4 turns sharply
    betas, alphas = share / (1 - share), (0.0, 0.2, 0.5, 1.0)
    families = {
        name: [np.column_stack([share, f(alpha=alpha, beta=betas)]) for alpha in alphas]
        for name, f in functions.items()
    }

    def draw(
        plan: Canvas, point: Canvas, uniform: Canvas, two: Canvas, alpha: float, beta: float
    ) -> str:
        a, b = _dimensions(alpha, beta)
        _deck(plan, a, b, spans=1)
        curves = [
            (point, "f_2", "first"),
            (uniform, "f_1", "first"),
            (two, "f_3", "first"),
            (two, "f_4", "third"),
        ]
        for chart, name, style in curves:
            f = functions[name]
            chart.lines(families[name], replace(pen(style), width=0.8, dash=(), data=False))
            chart.line(share, f(alpha=alpha, beta=betas), style)
            value = f(alpha=alpha, beta=beta)
            chart.marker(beta / (1 + beta), value, style, text=f"{name} = {fmt(value, 3)}")
            for each, curve in zip(alphas, families[name], strict=True):
                if name != "f_4" or each == 0:
                    chart.text(1, curve[-1, 1], fmt(each), "faint", place="right")
        f_1 = functions["f_1"]
        uniform.handle("beta", lambda beta: (beta / (1 + beta), f_1(alpha=alpha, beta=beta)))
        return f"Thin lines: α = 0, 0.2, 0.5 and 1. Thick lines: your α.\n{_describe(a, b)}"

    titles = ("One span, P: f_2", "One span, p: f_1", "Two spans, p: f_3, f_4")
    row = [Plot(title, xlabel="β/(1 + β)", xlim=(0, 1.12), height=2.6) for title in titles]
    controls = {"alpha": ALPHA, "beta": BETA}
    return Panel(draw, [plots.drawing("Plan"), row], controls, presets=PRESETS, height=440)


def along_the_bridge(uniform: Any, point: Any, two_spans: Any, left_only: Any) -> Panel:
    """M and T of four load cases. Each is a list, part by part, of (Q, M, T) in u."""
    derived = {
        case: {name: [formula(part[row]) for part in parts] for row, name in ((1, "M"), (2, "T"))}
        for case, parts in zip(CASES, (uniform, point, two_spans, left_only), strict=True)
    }
    u = np.linspace(0, 1, 21)

    def draw(
        moment: Canvas, plan: Canvas, torsion: Canvas, alpha: float, beta: float, case: str
    ) -> str:
        a, b = _dimensions(alpha, beta)
        spans = 1 if case in (ONE_SPAN, POINT_LOAD) else 2
        bearings = _bearings(a, spans)
        s = (bearings[:-1, None] + np.diff(bearings)[:, None] * u).ravel()
        values = LOADS | {"a": a, "b": b, "l": L, "alpha": alpha, "beta": beta, "u": u}
        stations = np.linspace(-a, bearings[-1], 27)[1::2]
        with warnings.catch_warnings():  # the caption says when a deck is too wide
            warnings.filterwarnings("ignore", ".*eccentricity is above")
            solved = _bar(a, b, bearings, case)

        square_s, square_M = _square_bridge(a, spans, case).diagram("M", points=41)
        moment.line(square_s - a / 2, square_M, "reference", label="square bridge")
        for canvas, name in ((moment, "M"), (torsion, "T")):
            curve = np.concatenate([part(**values) for part in derived[case][name]])
            canvas.diagram(s, curve, label="skew bridge")
            canvas.dots(stations, getattr(solved, name)(stations + a), label="solver")

        _deck(plan, a, b, spans)
        if case == POINT_LOAD:
            plan.marker(L / 2, 0, "load", text="P")
        else:
            end = L if case == LEFT_ONLY else bearings[-2]
            plan.area(
                [-a, 0, end + a, end], np.array([1, -1, -1, 1]) * b / 2, "load", outline=False
            )
        return f"{_describe(a, b)} Greatest M of the square bridge: {fmt(square_M.max(), 0)} kNm."

    plan = plots.drawing("Plan", width=0.55)
    return Panel(
        draw,
        [[plots.moment(), plan], [plots.torsion(xlabel=plots.ALONG), plan]],
        {"alpha": ALPHA, "beta": BETA, "case": Choice("case", CASES)},
        presets=PRESETS,
    )


def bearing_forces() -> Panel:
    """A box on skew bearing lines, deformed, with the force on each bearing."""
    l, b, depth = 36.0, 6.0, 2.0  # Resinger's example, but for the depth

    def draw(space: Canvas, plan: Canvas, degrees: float, ratio: float, case: str) -> None:
        spans = 1 if case in (ONE_SPAN, POINT_LOAD) else 2
        line = Skew(degrees=180 - degrees, spacing=b)
        girder = Girder([Span(l)] * spans, [line] * (spans + 1), EI, EI / ratio)
        bridge = box.SpatialBox(space, girder, b / 2, depth / 2, depth / 2)
        if case == POINT_LOAD:
            result = girder.solve(PointLoad(LOADS["P"], at=l / 2))
            bridge.load(l / 2, 0, text="P")
        else:
            end = l if case == LEFT_ONLY else girder.length
            result = girder.solve(UniformLoad(LOADS["p"], end=end))
            bridge.load(np.arange(3, end, 6), 0, text="p")
        bridge.deform(result, 100)
        bridge.reactions(result)
        girders.plan(plan, girder, b / 2)
        plan.handle("degrees", lambda angle: (-b / 2 / np.tan(np.radians(angle)), b / 2))
        for s, reaction in zip(girder.support_positions, result.reactions, strict=True):
            for y, force in zip((b / 2, -b / 2), reaction.bearings, strict=True):
                style, place = "alarm" if round(force) < 0 else "ink", "above" if y > 0 else "below"
                plan.text(s - y / np.tan(np.radians(degrees)), y, fmt(force, 0), style, place=place)

    controls: dict[str, Any] = {
        "degrees": Slider("lines to the axis", 25, 90, 45, step=1, unit="°"),
        "ratio": Slider("EI/GK", 0.5, 5, STIFFNESS_RATIO, step=0.1),
        "case": Choice("case", CASES, TWO_SPANS),
    }
    presets: dict[str, dict[str, Any]] = {
        "Resinger's example": {"case": ONE_SPAN},
        "Stiff box": {"degrees": 50, "ratio": 0.6, "case": ONE_SPAN},
        "Square": {"degrees": 90},
    }
    rows = [
        plots.drawing("The deformed bridge", height=2.2),
        plots.drawing("Plan, with the bearing forces in kN", ylim=(-6, 6)),
    ]
    return Panel(draw, rows, controls, presets=presets, height=480)


def _dimensions(alpha: float, beta: float) -> tuple[float, float]:
    return alpha * L, alpha * L * (beta / STIFFNESS_RATIO) ** 0.5


def _describe(a: float, b: float) -> str:
    warning = " Wider than long: this is no bar." if b > L else ""
    angle = fmt(np.degrees(np.arctan2(b, a)), 0)
    return f"a = {fmt(a, 1)} m, b = {fmt(b, 1)} m, bearing lines at {angle}° to the axis.{warning}"


def _bearings(a: float, spans: int) -> Array:
    """Where the bearings stand along s; they alternate between y = +b/2 and -b/2."""
    return np.cumsum([-a, a, *[L, a] * spans])


def _deck(plan: Canvas, a: float, b: float, spans: int) -> None:
    s = _bearings(a, spans)
    y = np.resize([b / 2, -b / 2], len(s))
    plan.area(s[[0, 1, -1, -2]], y[[0, 1, -1, -2]], fill=0.15)
    plan.line([-a / 2, s[-1] - a / 2], 0, "axis")
    plan.lines(np.column_stack([s, y]).reshape(-1, 2, 2))
    plan.glyph(s, y, [4 * CIRCLE], fill=INK)


def _bar(a: float, b: float, bearings: Array, case: str) -> Result:
    """Resinger's bar in the solver, whose s starts at the first bearing."""
    at = bearings + a

    def width(s: Array) -> Array:
        """As a share of b, and never quite zero, which the solver would refuse."""
        return np.clip(np.minimum(s, at[-1] - s) / a, 0.01, 1)

    girder = Girder(
        [Span(length) for length in np.diff(at)],
        [Point(eccentricity=y) for y in np.resize([b / 2, -b / 2], len(at))],
        EI=lambda s: EI * width(s),
        GK=lambda s: EI / STIFFNESS_RATIO * np.where(width(s) < 1, 0.5, 1),
    )
    if case == POINT_LOAD:
        return girder.solve(PointLoad(LOADS["P"], at=a + L / 2))
    # The loaded strip has its left edge at +b/2 in the tip, and its right edge at -b/2 in the tail.
    end = at[3] if case == LEFT_ONLY else at[-1]

    def share(s: Array) -> Array:
        return np.minimum(np.minimum(s, end - s) / a, 1)

    def offset(s: Array) -> Array:
        return np.sign(end / 2 - s) * (1 - share(s)) * b / 2

    return girder.solve(
        DistributedLoad(lambda s: LOADS["p"] * share(s), eccentricity=offset, end=end)
    )


def _square_bridge(a: float, spans: int, case: str) -> Result:
    girder = Girder([Span(L + a)] * spans, [Fork()] * (spans + 1), EI=EI, GK=EI)
    if case == POINT_LOAD:
        return girder.solve(PointLoad(LOADS["P"], at=(L + a) / 2))
    return girder.solve(UniformLoad(LOADS["p"], end=L + a if case == LEFT_ONLY else None))
