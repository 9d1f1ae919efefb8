"""Panels for elastic plates ("Platten", 8.3 and 8.4)."""

from collections.abc import Sequence
from functools import cache
from typing import Any

import numpy as np
import sympy as sp

from bachmann.drawing import plots, slabs
from bachmann.live.controls import Choice, Slider
from bachmann.live.panel import Panel
from bachmann.mechanics.plates import circular_plate, rectangular_plate
from bachmann.mechanics.slabs import principal_moments
from bachmann.plotting.canvas import Canvas, Plot
from bachmann.plotting.text import fmt
from bachmann.symbolic.formulas import formula
from bachmann.symbolic.slabs import MomentField
from bachmann.symbolic.slabs import x as slab_x
from bachmann.symbolic.slabs import y as slab_y

__all__ = ["circle", "rectangle", "system"]

R = np.linspace(1e-6, 1, 41)


def system() -> Panel:
    """A cut through a bent plate, with a normal that stays straight."""

    def draw(cut: Canvas) -> None:
        x = np.linspace(0, 10, 41)
        middle = x - 1.1j * np.sin(np.pi * x / 10)
        up = 1j * np.gradient(middle) / np.abs(np.gradient(middle))
        ring = np.concatenate([middle + 0.5 * up, (middle - 0.5 * up)[::-1]])
        cut.area(ring.real, ring.imag)
        cut.line(middle.real, middle.imag, "axis")
        cut.line([0, 10.6], 0, "faint")
        cut.arrow((10.6, 0), (11.3, 0), text="x")
        cut.arrow((10.6, 0), (10.6, 0.7))
        cut.text(10.6, 0.6, "z", place="right")
        normals = (middle[4:-1:4, None] + np.outer(up[4:-1:4], [-0.5, 0.5])).view(float)
        cut.lines(
            normals.reshape(-1, 2, 2),
            "load",
            label="normals stay straight and square to the middle plane",
        )
        cut.arrow((5.5, 0), (5.5, -1.08))
        cut.text(5.5, -0.3, "w", place="right")
        cut.text(-0.2, 0, "h", place="left")

    return Panel(draw, plots.drawing("A cut through the bent plate"), height=190)


def circle(load: Any, simple: Sequence[Any], clamped: Sequence[Any]) -> Panel:
    """The load, and (w, m_r, m_φ) for each rim, in r, r_0, q, D and nu."""
    unit = {"r_0": 1, "q": 1, "D": 1}
    curves = [[formula(expression) for expression in case] for case in (simple, clamped)]
    intensity = formula(load)
    solver_load = cache(lambda r: intensity(r=r, **unit))

    def draw(sag: Canvas, moment: Canvas, fixity: float, nu: float) -> str:
        shares = [1 - fixity, fixity]
        derived = [[curve(r=R, nu=nu, **unit) for curve in case] for case in curves]
        solved = [
            circular_plate(1, solver_load, D=1, nu=nu, clamped=held) for held in (False, True)
        ]
        w, mr, mphi = np.tensordot(shares, derived, 1)
        r, *dots = np.tensordot(shares, solved, 1)[:, ::5]
        sag.diagram(R, 64 * w)
        moment.diagram(R, 16 * mr, "first", label="radial m_r")
        moment.line(R, 16 * mphi, "second", label="ring m_φ")
        for canvas, values in (sag, 64 * dots[0]), (moment, 16 * dots[1]), (moment, 16 * dots[2]):
            canvas.dots(r, values, label="solver")
        fall = fmt(16 * (mr[0] - mr[-1]), 2)
        return f"From the centre to the rim m_r falls by {fall} q r_{{0}}²/16."

    row = [
        Plot("Deflection w, in q r_{0}⁴/(64 D)", xlabel="r/r_0", flip=True, ylim=(0, 5)),
        Plot("Moments, in q r_{0}²/16", xlabel="r/r_0", flip=True, ylim=(-2.3, 3.7)),
    ]
    controls = {
        "fixity": Slider("rim fixity", 0, 1, 0, step=0.02),
        "nu": Slider("Poisson's ratio ν", 0, 0.5, 0.2, step=0.01),
    }
    presets = {"Simply supported": {}, "Clamped, example 8.7": {"fixity": 1}}
    return Panel(draw, [row], controls, presets=presets, height=280)


def rectangle(wave: Any, field: MomentField) -> Panel:
    """One term (j, k) of the series, and its moments, in x, y, l_x, l_y, q, D and nu."""
    # Each term is a function of x times one of y, which makes the sum a matrix product.
    factors = [[formula(part) for part in _separated(term)] for term in (wave, *field.moments)]
    share = np.linspace(0, 1, 41)

    def draw(
        plan: Canvas, across: Canvas, along: Canvas, ratio: float, terms: int, nu: float, name: str
    ) -> str:
        odd = np.arange(1.0, 2 * terms, 2)
        values = {"l_x": 1, "l_y": ratio, "q": 1, "D": 1, "nu": nu}
        w, mx, my, mxy = (
            in_x(x=share[:, None], j=odd, **values)
            @ size(j=odd[:, None], k=odd, **values)
            @ in_y(y=ratio * share, k=odd[:, None], **values)
            for size, in_x, in_y in factors
        )
        maps = {"mx": mx, "my": my, "mxy": mxy, "m₂": principal_moments(mx, my, mxy)[1]}
        x, y = np.meshgrid(share, ratio * share, indexing="ij")
        slabs.signed_bands(plan, x, y, 1000 * maps[name], 32 if name == "mx" else 16)
        plan.line([0, 1, 1, 0, 0], [0, 0, ratio, ratio, 0], slabs.EDGES["simply supported"])
        plan.lines([[(0, ratio / 2), (1, ratio / 2)], [(0.5, 0), (0.5, ratio)]], "axis")
        plan.text(0.5, 0, "ℓ_x", place="below")
        plan.text(1, ratio / 2, "ℓ_y", place="right")

        solved = rectangular_plate(1, ratio, 1, D=1, nu=nu)
        across.diagram(share, 1000 * mx[:, 20])
        across.line(share, 500 * share * (1 - share), "reference", label="beam strip")
        across.dots(share[::4], 1000 * solved.mx[::6, 30], label="solver")
        along.diagram(share, 1000 * my[20])
        along.dots(share[::4], 1000 * solved.my[30, ::6])
        return (
            f"Map of {name}. Centre: w = {fmt(w[20, 20], 5)} q ℓ_{{x}}⁴/D "
            f"(solver {fmt(solved.w[30, 30], 5)}). "
            f"Each corner is held down by {fmt(-2 * mxy[0, 0], 3)} q ℓ_{{x}}²."
        )

    plan = plots.drawing("Plan, in q ℓ_{x}²/1000", width=0.7)
    return Panel(
        draw,
        [
            [
                plan,
                Plot(
                    "m_x on the short centre line, in q ℓ_{x}²/1000",
                    xlabel="x/ℓ_x",
                    flip=True,
                    ylim=(0, 150),
                ),
            ],
            [
                plan,
                Plot(
                    "m_y on the long centre line, in q ℓ_{x}²/1000",
                    xlabel="y/ℓ_y",
                    flip=True,
                    ylim=(0, 80),
                ),
            ],
        ],
        {
            "ratio": Slider("ℓ_y/ℓ_x", 1, 3, 1, step=0.05),
            "terms": Slider("terms each way", 1, 15, 8, step=1),
            "nu": Slider("Poisson's ratio ν", 0, 0.5, 0.2, step=0.01),
            "name": Choice("map of", ["m₂", "mx", "my", "mxy"]),
        },
        height=380,
    )


def _separated(term: Any) -> tuple[Any, Any, Any]:
    """A product as its factor without x and y, that with x, and that with y."""
    rest, in_x = sp.factor(term).as_independent(slab_x, as_Add=False)
    size, in_y = rest.as_independent(slab_y, as_Add=False)
    return size, in_x, in_y
