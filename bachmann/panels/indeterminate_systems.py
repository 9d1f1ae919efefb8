"""Panels for indeterminate systems (Bachmann 1.2.3). All numbers are assumed."""

from collections.abc import Mapping, Sequence

import numpy as np
import sympy as sp

from bachmann.drawing import box, girders, plots
from bachmann.inputs.checks import Array
from bachmann.live.controls import Choice, Slider
from bachmann.live.panel import Panel
from bachmann.mechanics.girder import Fork, Girder, Profile, Span, Spline, Tendon, UniformLoad
from bachmann.panels.shared.spans import EI, GK, girder_on, mirrored, on_true_curve
from bachmann.plotting.canvas import Canvas
from bachmann.plotting.text import fmt
from bachmann.symbolic.formulas import formula

__all__ = ["curved_spans", "system", "two_spans"]

L, LOAD, A, B, C = 25.0, 150.0, 3.0, 0.8, 1.2
GIVEN = {"l": L, "p": LOAD, "a": A, "c": C, "EI": EI, "GK": GK}
FIRST_SPAN = np.linspace(0, L, 33)
S = np.concatenate([FIRST_SPAN, L + FIRST_SPAN])
STRAIGHT = girder_on(Fork(), Fork(), Fork(), l=L)

Pair = tuple[sp.Expr, sp.Expr]


def system() -> Panel:
    """The two spans with their tendon, and the primary system."""

    def draw(real: Canvas, primary: Canvas) -> None:
        x, sag = FIRST_SPAN / L, 1.5
        girders.elevation(real, STRAIGHT, b=B, c=C)
        girders.line_load(real, 0, 2 * L, 1, z=B, text="p")
        real.line(S, mirrored(0.6 * x - 4 * sag * x * (1 - x)), "tendon")
        real.line([0, L], [0, 0.6], "faint")
        real.dimension((L / 2, 0.3), (L / 2, 0.3 - sag), "f", place="right")
        real.dimension((L, 0), (L, 0.6), "h", place="right")
        real.dimension((2 * L + 1.5, 0), (2 * L + 1.5, B), "b", place="right")
        real.dimension((2 * L + 1.5, 0), (2 * L + 1.5, -C), "c", place="right")
        for start in (0, L):
            real.dimension((start, -2), (start + L, -2), "ℓ", place="below")
        girders.elevation(primary, Girder([Span(L)] * 2, [Fork()] * 3, EI, GK, hinges=[L]))
        primary.text(L, 0.25, "hinge, with the redundant X", place="above")

    row = [
        plots.elevation("Real system", width=1.8),
        plots.elevation("Primary system", ylim=(-2, 2)),
    ]
    return Panel(draw, [row], height=220)


def two_spans(e: sp.Expr, V: sp.Expr, parts: Sequence[Pair]) -> Panel:
    """Bild 45. `parts` are the moments (load, prestress) in the primary system, then those of X."""
    height, force = formula(e), formula(V)
    moments = [list(map(formula, pair)) for pair in parts]
    load = STRAIGHT.solve(UniformLoad(LOAD))

    def draw(side: Canvas, primary: Canvas, redundant: Canvas, real: Canvas, h: float) -> str:
        values = GIVEN | {"h": h}
        e_z = height(s=FIRST_SPAN, **values)
        girders.elevation(side, STRAIGHT, b=B, c=C)
        side.line(S, mirrored(height(s=FIRST_SPAN, **GIVEN, h=0)), "reference", label="Bild 45a")
        side.line(S, mirrored(e_z), "tendon", label="tendon")
        side.handle("h", lambda h: (L, h))
        both = np.array([[mirrored(M(s=FIRST_SPAN, **values)) for M in pair] for pair in moments])
        girders.balance(primary, S, *both[0])
        girders.balance(redundant, S, *both[1])
        girders.balance(real, S, *both.sum(axis=0))
        prestress = STRAIGHT.solve(Tendon(force(**values), _profile(e_z), small_angle=True))
        girders.solver_dots(real, load + prestress, "M")
        girders.solver_dots(redundant, prestress.secondary, "M")
        saving = 100 * (1 - force(**values) / force(**GIVEN, h=0))
        return f"V = {fmt(force(**values), 0)} kN, which is {fmt(saving, 0)} % less than for h = 0."

    same = {"ylim": (-12_000, 12_000)}
    return Panel(
        draw,
        [
            [plots.elevation(), plots.moment(title="M in the primary system", **same)],
            [
                plots.moment(title="M of the redundant", xlabel=plots.ALONG, height=1.15, **same),
                plots.moment(title="Together: M in the real system", xlabel=plots.ALONG, **same),
            ],
        ],
        {"h": Slider("height at the pier h", 0, B, 0.4, step=0.02, unit="m")},
        presets={"Bild 45a, primary system": {"h": 0}, "Bild 45b, real system": {"h": B}},
        height=440,
    )


def curved_spans(
    mean: sp.Expr, designs: Mapping[str, Sequence[sp.Expr]], load: Pair, unit: Pair, X_load: sp.Expr
) -> Panel:
    """Two curved spans. A design is its shift, the sum of the redundants, and the M and T left.

    `load` and `unit` are (M, T) in the primary system, of the load and of X = 1.
    """
    height, redundant = formula(mean), formula(X_load)
    derived = {name: list(map(formula, design)) for name, design in designs.items()}
    (M_0, T_0), (M_1, T_1) = (map(formula, pair) for pair in (load, unit))

    def draw(
        side: Canvas, compatibility: Canvas, moment: Canvas, torsion: Canvas,
        h: float, angle: float, design: str,
    ) -> str:  # fmt: skip
        R = L / np.radians(angle)
        whole = GIVEN | {"h": h, "R": R, "varphi_0": L / R}
        values = whole | {"varphi": FIRST_SPAN / R}
        shift, X_sum, M_left, T_left = derived[design]

        def heights(V: float) -> Array:
            apart = _pinned(shift(V=V, **values))
            return np.asarray(height(V=V, **values) + np.outer([1, -1], apart))

        V = _least_force(heights(1e4), heights(2e4), 1e4)
        inner, outer = heights(V)
        girder = girder_on(Fork(), Fork(), Fork(), l=L, R=R)
        girders.elevation(side, girder, b=B, c=C)
        for e_z in (inner, outer):
            box.mark_outside(side, S, mirrored(e_z), B, C + 0.005)
        box.web_tendons(side, S, mirrored(inner), mirrored(outer))
        side.handle("h", lambda h: (L, h))

        X_p, unit_torque = redundant(**whole), mirrored(T_1(**values), -1)
        X_V = X_sum(V=V, **whole) - X_p
        compatibility.line(S, X_p * unit_torque, "load")
        compatibility.line(S, X_V * unit_torque, "prestress")
        compatibility.diagram(S, (X_p + X_V) * unit_torque, "total")
        pair = [
            Tendon(V / 2, _profile(e_z), e_y, small_angle=True)
            for e_z, e_y in ((inner, A), (outer, -A))
        ]
        solved = girder.solve(UniformLoad(LOAD), pair)
        true = girder.solve(UniformLoad(LOAD), on_true_curve(pair))
        torsion.line(*true.diagram("T", points=41), "reference", label="sum on the true curve")
        for canvas, name, sign, (primary, of_unit, left) in (
            (moment, "M", 1, (M_0, M_1, M_left)),
            (torsion, "T", -1, (T_0, T_1, T_left)),
        ):
            of_load = mirrored(primary(**values) + X_p * of_unit(**values), sign)
            total = mirrored(left(V=V, **values), sign)
            canvas.diagram(S, of_load, "load", label="load")
            canvas.line(S, total - of_load, "prestress", label="prestress")
            canvas.diagram(S, total, "total", label="sum")
            girders.solver_dots(canvas, solved, name)
        excess = max(inner.max(), outer.max()) - B
        fit = f"A tendon leaves its web by {fmt(excess, 2)} m." if excess > 0.005 else "They fit."
        return f"R = {fmt(R, 0)} m. The two tendons have V = {fmt(V, 0)} kN. {fit}"

    return Panel(
        draw,
        [
            [
                plots.elevation("Elevation, unrolled"),
                plots.torsion(title="Compatibility torsion X T_1"),
            ],
            [plots.moment(xlabel=plots.ALONG, height=1.15), plots.torsion(xlabel=plots.ALONG)],
        ],
        {
            "h": Slider("height at the pier h", 0, B, 0.4, step=0.02, unit="m"),
            "angle": Slider("opening angle φ_0", 5, 40, 15, step=1, unit="°"),
            "design": Choice("tendons with", list(designs)),
        },
        presets={
            "Theorem 6": {"h": 0},
            "Theorem 7": {"h": B},
            "Both shifts, gentle curve": {"h": B, "design": list(designs)[-1]},
            "Both shifts, tight curve": {"h": B, "angle": 35, "design": list(designs)[-1]},
        },
        height=440,
    )


def _profile(first_span: Array) -> Profile:
    """The tendon of both spans, for the solver, from its heights in the first."""
    return Profile.join(
        Spline(np.column_stack([FIRST_SPAN, first_span])),
        Spline(np.column_stack([L + FIRST_SPAN, first_span[::-1]])),
    )


def _pinned(shift: Array) -> Array:
    """The shift, less the straight line through its values at midspan and at the pier."""
    middle, pier = shift[len(shift) // 2], shift[-1]
    return np.asarray(shift - middle - (pier - middle) * (2 * FIRST_SPAN / L - 1))


def _least_force(heights: Array, at_twice: Array, V: float) -> float:
    """The least force that keeps tendons above -c, from their heights at V and at 2V.

    A height is a fixed part plus a part that goes with 1/V.
    """
    fixed = 2 * at_twice - heights
    return float((V * (fixed - heights) / (C + fixed)).max())
