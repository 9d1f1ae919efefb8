"""Panels for the yield-line method ("Platten", 8.6.2 and 8.7)."""

from typing import Any

import numpy as np

from bachmann.drawing import plots, slabs
from bachmann.live.controls import Choice, Slider
from bachmann.live.panel import Panel
from bachmann.mechanics.slabs import Resistance
from bachmann.mechanics.yield_lines import Mechanism
from bachmann.panels.shared.slab_maps import field_map
from bachmann.plotting.canvas import Canvas, Plot
from bachmann.plotting.text import fmt
from bachmann.symbolic.formulas import formula

__all__ = [
    "cantilever",
    "cantilever_angles",
    "clamped_square",
    "corner_angles",
    "field_map",
    "system",
    "two_edges",
]

UNIT = {"m_u": 1, "l": 1}
SQUARE = np.array([(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)])
FACET = np.radians(3)  # a fan is drawn and solved as plane facets of at most this angle


def _fan(start: float, end: float) -> Any:
    return np.linspace(start, end, int(np.ceil((end - start) / FACET - 1e-9)) + 1)


def _pyramid(rim: Any, apex: complex, *, closed: bool) -> Mechanism:
    """Facets from a sunken apex to points x + iy, along which the slab is held or at rest."""
    count = len(rim)
    sides = [(k, (k + 1) % count) for k in range(count if closed else count - 1)]
    points = np.column_stack([np.append(rim, apex).view(float).reshape(-1, 2), [0] * count + [1]])
    return Mechanism(points, [(*side, count) for side in sides], clamped=sides)


def _angle(plan: Canvas, radius: float, start: float, end: float, name: str) -> None:
    """An arc round the origin between two directions in degrees, with its name."""
    arc = radius * np.exp(1j * np.radians(np.linspace(start, end, 11)))
    plan.line(arc.real, arc.imag, "ink")
    label = arc[5] * (1 + 0.07 / radius)
    plan.text(label.real, label.imag, name, place="centre")


def _bounds(chart: Canvas, at: float, upper: float, lower: float, solved: float, name: str) -> str:
    chart.marker(at, upper, "load")
    chart.dots(at, solved, label="solver")
    return (
        f"{fmt(lower, 2)} ≤ {name} ≤ {fmt(upper, 2)}: the lower bound is "
        f"{fmt(100 * lower / upper, 0)} % of the upper. From the drawn geometry the solver finds "
        f"{fmt(solved, 2)}."
    )


def _chart(title: str, xlabel: str, ylim: tuple[float, float] | None = None) -> Plot:
    return Plot(title, xlabel=xlabel, ylim=ylim, width=1.25)


def system() -> Panel:
    """A simply supported square slab at collapse."""
    corners = [(*corner, 0) for corner in SQUARE[:4]]
    mechanism = Mechanism([*corners, (0.5, 0.5, 1)], [(k, (k + 1) % 4, 4) for k in range(4)])

    def draw(plan: Canvas, space: Canvas) -> None:
        slabs.yield_lines(plan, mechanism)
        slabs.edges(plan, "simply supported", [SQUARE])
        plan.text(0.5, 0, "ℓ", place="below")
        slabs.folded(space, mechanism, SQUARE, 0.42)

    return Panel(draw, [[plots.drawing("Plan"), plots.drawing("Four rigid parts")]], height=220)


def two_edges(upper: Any, lower: Any) -> Panel:
    """Both bounds on q for the slab on two adjacent edges, in m_u, l and a."""
    bound, safe = formula(upper), formula(lower)(**UNIT)
    positions = np.linspace(0.2, 1, 81)

    def draw(plan: Canvas, space: Canvas, chart: Canvas, a: float) -> str:
        points = [(1 - a, 0, 1), (1, 0, 0), (1, 1, 0), (0, 1, 0), (0, 0, 1)]
        mechanism = (
            Mechanism(points, [(0, 1, 2), (0, 2, 3, 4)])
            if a < 1
            else Mechanism(points[:4], [(0, 1, 2), (0, 2, 3)])
        )
        slabs.yield_lines(plan, mechanism)
        slabs.edges(plan, "free", [SQUARE[[3, 0, 1]]])
        slabs.edges(plan, "simply supported", [SQUARE[1:4]])
        plan.dimension((1 - a, -0.08), (1, -0.08), "a", place="below")
        plan.handle("a", lambda a: (1 - a, 0))
        slabs.folded(space, mechanism, SQUARE, 0.25)
        chart.line(positions, bound(a=positions, **UNIT), "load", label="upper bound")
        chart.line([0.2, 1], safe, "reference", label="lower bound")
        solved = mechanism.dissipation(1) / mechanism.volume
        return _bounds(chart, a, bound(a=a, **UNIT), safe, solved, "q ℓ²/m_u")

    row = [plots.drawing("Plan"), plots.drawing("Mechanism"), _chart("q ℓ²/m_u", "a/ℓ", (4, 12))]
    controls = {"a": Slider("a/ℓ", 0.2, 1, 0.3, step=0.01)}
    return Panel(draw, [row], controls, presets={"The notes' optimum": {"a": 0.72}}, height=290)


def corner_angles() -> Panel:
    """A quarter of the clamped square, with the angles of its triangles and its fan."""

    def draw(plan: Canvas) -> None:
        arc = np.exp(1j * np.radians(np.linspace(27, 63, 7))) / np.cos(np.radians(27))
        slabs.edges(plan, "clamped", [[(1, 0), (1, 1), (0, 1)]])
        slabs.yield_lines(plan, _pyramid([1, *arc, 1j], 0j, closed=False))
        plan.lines([[(1, 0), (0, 0), (0, 1)], [(0, 0), (1, 1)]], "axis")
        _angle(plan, 0.55, 0, 27, "θ")
        _angle(plan, 0.8, 27, 45, "φ")
        plan.dimension((0, -0.08), (1, -0.08), "ℓ/2", place="below")
        plan.text(0, 0, "centre", place="left")

    return Panel(draw, plots.drawing("A quarter of the slab", xlim=(-0.5, 1.5)), height=280)


def clamped_square(upper: Any, lower: Any) -> Panel:
    """Both bounds on q, in m_u, l, the fans' half angle varphi and the top bars' share lamda."""
    bound, safe = formula(upper), formula(lower)
    degrees = np.linspace(0, 45, 46)

    def draw(plan: Canvas, space: Canvas, chart: Canvas, phi: float, share: float) -> str:
        half, values = np.radians(phi), UNIT | {"lamda": share}
        arc = np.pi / 4 + _fan(-half, half)[: -1 if phi == 45 else None]
        rim = np.outer([1, 1j, -1, -1j], np.exp(1j * arc)).ravel() / (2 * np.cos(np.pi / 4 - half))
        mechanism = _pyramid(rim + (0.5 + 0.5j), 0.5 + 0.5j, closed=True)
        slabs.edges(plan, "clamped", [SQUARE])
        slabs.yield_lines(plan, mechanism)
        plan.handle("phi", lambda phi: (1, 0.5 + np.tan(np.radians(45 - phi)) / 2))
        slabs.folded(space, mechanism, SQUARE, 0.42)
        chart.line(
            degrees, bound(varphi=np.radians(degrees), **values), "load", label="upper bound"
        )
        chart.line([0, 45], safe(**values), "reference", label="lower bound")
        solved = mechanism.dissipation(Resistance(1, 1, share, share)) / mechanism.volume
        return _bounds(chart, phi, bound(varphi=half, **values), safe(**values), solved, "q ℓ²/m_u")

    row = [plots.drawing("Plan"), plots.drawing("Mechanism"), _chart("q ℓ²/m_u", "φ [°]")]
    controls = {
        "phi": Slider("half fan φ", 0, 45, 30, step=0.5, unit="°"),
        "share": Slider("top bars λ", 0, 1, 1, step=0.05),
    }
    presets = {"Best fan": {"phi": 14}, "Cone": {"phi": 45}, "No top bars": {"phi": 14, "share": 0}}
    return Panel(draw, [row], controls, presets=presets, height=290)


def cantilever_angles() -> Panel:
    """The cantilever with the angle α of its shape, and the angle β of the fan's side parts."""

    def draw(plan: Canvas) -> None:
        end, arc = 1.9, 0.7 * np.exp(1j * _fan(np.pi / 4, 3 * np.pi / 4))
        tip = 0.7 * np.sqrt(2)
        slabs.edges(plan, "clamped", [[(-end, 1), (end, 1)]])
        slabs.edges(plan, "free", [[(-end, 1), (-end, 0), (end, 0), (end, 1)]])
        slabs.yield_lines(plan, _pyramid([tip, *arc, -tip], 0j, closed=False))
        plan.line([0, end], [0, 1], "axis")
        _angle(plan, 1.3, 0, np.degrees(np.arctan(1 / end)), "α")
        _angle(plan, 0.35, 135, 180, "β")
        slabs.point_force(plan, 0, 0, 1)
        plan.text(0, -0.06, "Q", place="below")
        plan.text(0, 0.72, "radius r", place="above")
        plan.dimension((end + 0.15, 0), (end + 0.15, 1), "ℓ", place="right")

    return Panel(draw, plots.drawing("Plan, with x up the page"), height=250)


def cantilever(fan: Any, straight: Any, lower: Any) -> Panel:
    """Two upper bounds and the lower bound on Q, in m_u and the angles alpha and beta."""
    by_fan, by_line, safe = map(formula, (fan, straight, lower))
    degrees = np.linspace(0.01, 70, 71)
    steep = degrees[degrees > 13]

    def draw(plan: Canvas, chart: Canvas, alpha: float, beta: float, kind: str) -> str:
        # The clamp is drawn along the top, and the load stands at the origin.
        values = UNIT | {"alpha": np.radians(alpha), "beta": np.radians(beta)}
        end = 1 / np.tan(values["alpha"])
        if kind == "fan":
            radius = min(1, end * np.cos(values["beta"]))
            tip = radius / np.cos(values["beta"])
            arc = radius * np.exp(1j * _fan(values["beta"], np.pi - values["beta"]))
            mechanism, bound = _pyramid([tip, *arc, -tip], 0j, closed=False), by_fan
        else:
            points = [(-end, 0, 1), (end, 0, 1), (end, 1, 0), (-end, 1, 0)]
            mechanism, bound = Mechanism(points, [(0, 1, 2, 3)], clamped=[(2, 3)]), by_line
        slabs.edges(plan, "clamped", [[(-end, 1), (end, 1)]])
        slabs.edges(plan, "free", [[(-end, 1), (-end, 0), (end, 0), (end, 1)]])
        slabs.yield_lines(plan, mechanism)
        plan.line([0, end], [0, 1], "axis", label="line at α")
        _angle(plan, 0.8 * min(end, 2), 0, alpha, "α")
        slabs.point_force(plan, 0, 0, 1)
        plan.text(0, -0.06, "Q", place="below")
        chart.handle("alpha", lambda alpha: (alpha, safe(alpha=np.radians(alpha), **UNIT)))
        chart.line([0, 70], by_fan(**values), "load", label="Q, fan")
        chart.line(steep, by_line(alpha=np.radians(steep), **UNIT), "third", label="Q, one line")
        chart.line(
            degrees, safe(alpha=np.radians(degrees), **UNIT), "reference", label="lower bound"
        )
        return _bounds(
            chart, alpha, bound(**values), safe(**values), mechanism.dissipation(1), "Q/m_u"
        )

    controls: dict[str, Any] = {
        "alpha": Slider("shape α", 15, 70, 20, step=1, unit="°"),
        "beta": Slider("side parts β", 5, 75, 15, step=1, unit="°"),
        "kind": Choice("mechanism", ["fan", "one line"]),
    }
    row = [plots.drawing("Plan", width=1.5), _chart("Q/m_u", "α [°]", (0, 9))]
    presets: dict[str, Any] = {
        "Wide slab": {"alpha": 15, "beta": 45},
        "Narrow slab": {"alpha": 50, "kind": "one line"},
    }
    return Panel(draw, [row], controls, presets=presets, height=290)
