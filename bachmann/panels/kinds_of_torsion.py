"""Panels for equilibrium and compatibility torsion (Bachmann 1.1.4). All numbers are assumed."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import sympy as sp
from numpy.typing import ArrayLike

from bachmann.drawing import box, girders, plots
from bachmann.live.controls import Choice, Slider
from bachmann.live.panel import Panel
from bachmann.mechanics.girder import (
    Clamp,
    Free,
    Girder,
    Point,
    PointLoad,
    Polyline,
    Skew,
    Span,
    Tendon,
    UniformLoad,
)
from bachmann.panels.shared.spans import EI
from bachmann.plotting.canvas import Canvas, Plot
from bachmann.plotting.text import fmt
from bachmann.symbolic.formulas import formula

__all__ = ["cantilever", "propped_cantilever", "skew_span", "system", "two_primary_systems"]

L, P, V, LINE_LOAD, HALF_WIDTH = 20.0, 500.0, 6000.0, 150.0, 3.0
GIVEN = {"l": L, "EI": EI, "P": P, "V": V, "p": LINE_LOAD}
S = np.linspace(0, L, 41)
STIFFNESS = Slider("GK/EI", 1e-4, 1e4, 1, step=0.1, log=True)
POWERS = np.linspace(-4, 4, 65)
LIMITS = {"GK almost 0": {"kappa": 1e-4}, "GK almost infinite": {"kappa": 1e4}}
OVER_STIFFNESS = "GK/EI, as a power of ten"

Pairs = Sequence[tuple[sp.Expr, sp.Expr]]


def system() -> Panel:
    """The lesson's three girders in plan."""

    def draw(free: Canvas, propped: Canvas, skew: Canvas) -> None:
        girders.plan(free, _cantilever(1), HALF_WIDTH)
        free.marker(0, 2, "load")
        free.text(0, 2, " P, downward", "load", place="right")
        free.dimension((-1.5, 0), (-1.5, 2), "e_y", place="left")
        girders.plan(propped, _propped(1, 2.5), HALF_WIDTH)
        propped.marker(0, 0, "load")
        propped.text(2, 0, "P", "load", place="above")
        propped.text(3.5, -1.5, "prop", place="centre")
        propped.dimension((-1.5, 0), (-1.5, -2.5), "c", place="left")
        for canvas in (free, propped):
            canvas.dimension((0, -5), (L, -5), "ℓ", place="below")
        _skew_plan(skew, _skew(1, 45, 45), 1.5)
        skew.dimension((0, -5), (L, -5), "ℓ", place="below")

    titles = ("Bild 14, plan", "Bild 16, turned by 90°, plan", "Bild 18, plan")
    views = [plots.drawing(title, xlim=(-5, L + 5), ylim=(-7, 5)) for title in titles]
    return Panel(draw, [views], height=190)


def cantilever(torques: Sequence[sp.Expr], twists: Sequence[sp.Expr]) -> Panel:
    """Torque and twist of Bild 14 and of Bild 15, in that order."""
    e_y, slope = 2.0, 0.05
    causes: dict[str, PointLoad | Tendon] = {
        "load (Bild 14)": PointLoad(P, at=0, eccentricity=e_y),
        "tendon (Bild 15)": Tendon(V, Polyline((0, 0), (L, slope * L)), e_y),
    }
    derived = {n: (formula(T), formula(x)) for n, T, x in zip(causes, torques, twists, strict=True)}
    outline = np.array([-3 - 1.5j, 3 - 1.5j, 3 + 1j, -3 + 1j, -3 - 1.5j])

    def draw(section: Canvas, torsion: Canvas, twisting: Canvas, kappa: float, cause: str) -> str:
        values = GIVEN | {"s": S, "kappa": kappa, "e_y": e_y, "alpha": np.arctan(slope)}
        T, twist = (each(**values) for each in derived[cause])
        style = "load" if isinstance(causes[cause], PointLoad) else "prestress"
        # Seen along +s, a right-handed twist turns the section clockwise.
        turn = np.exp(-1j * twist[0])
        section.line(outline.real, outline.imag, "faint")
        section.area((outline * turn).real, (outline * turn).imag, fill=0.3)
        if style == "load":
            top = (-e_y + 1j) * turn
            section.force(top.real, top.imag, text="P")
        else:
            section.marker((-e_y * turn).real, (-e_y * turn).imag, "tendon", text="anchor")
        solved = _cantilever(kappa).solve(causes[cause])
        torsion.diagram(S, T, style, label=style)
        girders.solver_dots(torsion, solved, "T")
        twisting.diagram(S, 1000 * twist, style)
        girders.solver_dots(twisting, solved, "twist", scale=1000)
        return f"The torque is {fmt(T[0], 0)} kNm. The tip twists by {fmt(1000 * twist[0])} mrad."

    view = plots.drawing("Free end, true twist", xlim=(-3.5, 3.5), ylim=(-3.5, 3.5), width=0.6)
    return Panel(
        draw,
        [
            [view, plots.torsion(ylim=(-1000, 1200))],
            [view, Plot("Twist", unit="mrad", xlabel=plots.ALONG, flip=True, ylim=(-1, 1))],
        ],
        {"kappa": STIFFNESS, "cause": Choice("caused by the", list(causes))},
        presets=LIMITS,
        height=360,
    )


def propped_cantilever(cases: Pairs) -> Panel:
    """(M, T) of Bild 16 and of Bild 17, both turned by 90° so that they bend in elevation."""
    e_z = 0.8
    causes: dict[str, PointLoad | Tendon] = {
        "load (Bild 16)": PointLoad(P, at=0),
        "tendon (Bild 17)": Tendon(V, e_z),
    }
    derived = {name: list(map(formula, pair)) for name, pair in zip(causes, cases, strict=True)}

    def draw(
        space: Canvas, moment: Canvas, chart: Canvas, torsion: Canvas,
        kappa: float, c: float, cause: str,
    ) -> str:  # fmt: skip
        values, (M, T) = GIVEN | {"c": c, "e_z": e_z, "kappa": kappa}, derived[cause]
        style = "load" if isinstance(causes[cause], PointLoad) else "prestress"
        solved = _propped(kappa, c).solve(causes[cause])
        bridge = box.SpatialBox(space, solved.girder, HALF_WIDTH, 1, 1.5, around=50)
        bridge.deform(solved, 100)
        bridge.reactions(solved)
        if style == "load":
            bridge.load(0, 0, text="P")
        else:
            bridge.tendon(S, 0, e_z, "tendon")
        bridge.handle("c", lambda c: (0, -c, -1.5))
        moment.line(S, M(s=S, **values | {"kappa": 0}), "reference", label="without the prop")
        for canvas, name, force in ((moment, "M", M), (torsion, "T", T)):
            canvas.diagram(S, force(s=S, **values), style, label=style)
            girders.solver_dots(canvas, solved, name)
        torque = T(s=0, **values)
        chart.line(POWERS, T(s=0, **values | {"kappa": 10**POWERS}), style)
        chart.marker(np.log10(kappa), torque)
        given = f"P = {fmt(P)} kN" if style == "load" else f"V e_z = {fmt(V * e_z)} kNm"
        return (
            f"For {given} the prop gives B = {fmt(torque / c, 0)} kN, and the clamp "
            f"M = {fmt(M(s=L, **values), 0)} kNm."
        )

    over = plots.torsion(title="T as the stiffness varies", xlabel=OVER_STIFFNESS, width=0.8)
    return Panel(
        draw,
        [
            [plots.drawing("Seen from the propped end", width=0.8, height=1.7), plots.moment()],
            [over, plots.torsion(xlabel=plots.ALONG, ylim=(-1100, 1500))],
        ],
        {
            "kappa": replace(STIFFNESS, value=0.1),
            "c": Slider("prop at c", 1, 3, 3, step=0.1, unit="m"),
            "cause": Choice("caused by the", list(causes)),
        },
        presets={
            f"{cause[-8:-1]}, {name}": limit | {"cause": cause}
            for cause in causes
            for name, limit in LIMITS.items()
        },
        height=460,
    )


def skew_span(M: sp.Expr, equilibrium: sp.Expr, compatibility: sp.Expr) -> Panel:
    """Bild 18: the moment and the two parts of the torque, in k_1 and k_2 = cot β."""
    bending, needed, attracted = map(formula, (M, equilibrium, compatibility))

    def draw(
        plan: Canvas, moment: Canvas, chart: Canvas, torsion: Canvas,
        kappa: float, first: float, second: float, e_y: float,
    ) -> str:  # fmt: skip
        values = GIVEN | {"kappa": kappa, "e_y": e_y, "k_1": _cot(first), "k_2": _cot(second)}
        girder = _skew(kappa, first, second)
        _skew_plan(plan, girder, e_y)
        plan.handle("e_y", lambda e_y: (0.6 * L, e_y))
        girders.skew_handle(plan, "first", 0, HALF_WIDTH)
        girders.skew_handle(plan, "second", L, HALF_WIDTH)
        moment.diagram(S, bending(s=S, **values), "load")
        _split(torsion, needed(s=S, **values), attracted(s=S, **values))
        solved = girder.solve(UniformLoad(LINE_LOAD, eccentricity=e_y))
        girders.solver_dots(moment, solved, "M")
        girders.solver_dots(torsion, solved, "T")
        middle = values | {"s": L / 2}
        chart.line(POWERS, attracted(**middle | {"kappa": 10**POWERS}), "third")
        chart.marker(np.log10(kappa), attracted(**middle))
        return (
            f"At midspan M = {fmt(bending(**middle), 0)} kNm. The compatibility torsion is "
            f"{fmt(attracted(**middle), 0)} kNm."
        )

    over = plots.torsion(
        title="Compatibility torsion", xlabel=OVER_STIFFNESS, ylim=(-5000, 0), width=0.7
    )
    return Panel(
        draw,
        [
            [
                plots.drawing("Plan", width=0.7, xlim=(-5.5, L + 5.5)),
                plots.moment(ylim=(-5000, 7500)),
            ],
            [over, plots.torsion(xlabel=plots.ALONG, ylim=(-5000, 1500), height=1.2)],
        ],
        {
            "kappa": STIFFNESS,
            "e_y": Slider("eccentricity e_y", 0, 2.5, 1, step=0.1, unit="m"),
            "first": Slider("angle β_1, start", 30, 90, 45, step=5, unit="°"),
            "second": Slider("angle β_2, end", 30, 90, 45, step=5, unit="°"),
        },
        presets=LIMITS
        | {
            "Central load, stiff": {"e_y": 0, "kappa": 1e4},
            "Central load, soft": {"e_y": 0, "kappa": 1e-4},
            "Square supports": {"first": 90, "second": 90},
        },
        height=420,
    )


def two_primary_systems(splits: Pairs) -> Panel:
    """Bild 19: (equilibrium, compatibility) torsion of a central load, by each primary system."""
    derived = [list(map(formula, pair)) for pair in splits]

    def draw(first: Canvas, second: Canvas, kappa: float, angle: float) -> str:
        values = GIVEN | {"s": S, "kappa": kappa, "k_1": _cot(angle), "k_2": _cot(angle)}
        solved = _skew(kappa, angle, angle).solve(UniformLoad(LINE_LOAD))
        told = []
        for canvas, pair in zip((first, second), derived, strict=True):
            needed, attracted = (part(**values) for part in pair)
            _split(canvas, needed, attracted)
            girders.solver_dots(canvas, solved, "T")
            told.append(f"{fmt(needed[0], 0)} and {fmt(attracted[0], 0)} kNm")
        return f"Equilibrium and compatibility torsion: {told[0]}, or else {told[1]}."

    titles = ("T, split by system 1: no torque at midspan", "T, split by system 2: a hinge there")
    return Panel(
        draw,
        [[plots.torsion(title=t, xlabel=plots.ALONG, ylim=(-13_000, 13_000)) for t in titles]],
        {"kappa": STIFFNESS, "angle": Slider("both angles β", 30, 60, 45, step=5, unit="°")},
        presets=LIMITS,
        height=300,
    )


def _cantilever(kappa: float) -> Girder:
    return Girder([Span(L)], [Free(), Clamp()], EI, kappa * EI)


def _propped(kappa: float, c: float) -> Girder:
    return Girder([Span(L)], [Point(eccentricity=-c), Clamp()], EI, kappa * EI)


def _skew(kappa: float, first: float, second: float) -> Girder:
    return Girder([Span(L)], [Skew(first), Skew(second)], EI, kappa * EI)


def _cot(degrees: float) -> float:
    """Exactly zero at 90°."""
    return float(np.tan(np.radians(90 - degrees)))


def _skew_plan(canvas: Canvas, girder: Girder, e_y: float) -> None:
    girders.plan(canvas, girder, HALF_WIDTH)
    canvas.line([0, L], e_y, "load")
    canvas.text(L / 2, e_y, "p", "load", place="below")
    # At the start the opposite angle is marked, as it lies clear of the deck.
    for end, sense, name, place in ((0, -1, "β_1", "left"), (-1, 1, "β_2", "right")):
        support, at = girder.supports[end], girder.support_positions[end]
        assert isinstance(support, Skew)
        arc = at + sense * 2 * np.exp(1j * np.radians(np.linspace(0, support.degrees, 7)))
        canvas.line([at, at + sense * 3], 0, "faint")
        canvas.line(arc.real, arc.imag, "faint")
        canvas.text(at + sense * 2.2, sense * 1.1, name, place=place)


def _split(canvas: Canvas, equilibrium: ArrayLike, compatibility: ArrayLike) -> None:
    canvas.diagram(S, np.add(equilibrium, compatibility), "load", label="load")
    canvas.line(S, equilibrium, "second", label="its equilibrium torsion")
    canvas.line(S, compatibility, "third", label="its compatibility torsion")
