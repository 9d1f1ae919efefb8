"""The panel for the beam of Vorspannung example 7.4, from cracking to failure."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from bachmann.drawing import girders, plots
from bachmann.inputs.checks import Array
from bachmann.live.controls import Choice, Slider
from bachmann.live.panel import Panel
from bachmann.mechanics.concrete import Bar, Curve, GPa, Law, MPa, Polygon, Section, mm
from bachmann.mechanics.girder import Fork
from bachmann.panels.shared.spans import girder_on, parabola
from bachmann.plotting.canvas import Canvas, Plot
from bachmann.plotting.text import fmt

# Example 7.4. The laws past the linear range are assumed.
L, B, H, SAG, A_P, SELF_WEIGHT = 20.0, 0.4, 1.0, 0.4, 1050 * mm**2, 10.0
E_C, E_P, F_CM = 36.6 * GPa, 195 * GPa, 49 * MPa
F_PY, F_PK = 1570 * MPa, 1770 * MPa  # of the strand, here and in the strip of 7.3.1
BEAM, TENDON = girder_on(Fork(), Fork(), l=L), parabola(L, SAG)
S = np.linspace(0, L, 81)
# Closer towards midspan, where the curvature gathers once the tendon yields.
HALF = np.array([0, 1.5, 3, 4, 5, 6, 7, 8, 9, 9.5, 10])


def load_deflection(along_beam: Callable[[Any, Array, float], Sequence[Array]]) -> Panel:
    """Example 7.4. `along_beam(p, s, force)` gives the zone's depth, the curvature and V."""
    grid = np.linspace(0, 34, 69)

    def linear(force: float) -> tuple[Array, Array]:
        """Loads up to yield, and their deflections."""
        _, chi, V = along_beam(grid[:, None], S[:41], force)
        elastic = V[:, -1] <= F_PY * A_P
        return grid[elastic], _midspan_deflection(S[:41], chi[elastic])

    # Worked out now, so that no pick of the control has to wait for its eleven curves.
    forces = {f"{share} %": share / 100 * F_PK * A_P for share in (40, 50, 60, 70)}
    cases = {name: (V, _curves_along(V), *linear(V)) for name, V in forces.items()}

    def draw(side: Canvas, chart: Canvas, bent: Canvas, p: float, share: str) -> str:
        force, curves, elastic_loads, elastic_w = cases[share]
        failure = 8 * curves[-1].resistance / L**2
        loads = failure - (failure - SELF_WEIGHT) * np.linspace(0, 1, 16) ** 2
        chart.line(elastic_w / mm, elastic_loads, "first", label="linear laws")
        w = _midspan_deflection(HALF, _curvatures(curves, loads))
        chart.line(w / mm, loads, "faint")
        chart.dots(w / mm, loads, label="solver")
        chart.text(w[0] / mm, failure, curves[-1].cause, place="above")
        chart.hline(p, "load")
        chart.handle("p", lambda p: (0, p))
        girders.elevation(side, BEAM, b=H / 2, c=H / 2)
        side.line(S, TENDON(S), "tendon", label="tendon")
        if p > failure:
            bent.text(L / 2, 1.5, "no equilibrium", "load", place="centre")
            return f"p = {fmt(p)} kN/m is past the resistance of {fmt(failure, 1)} kN/m."
        c, chi, _ = along_beam(p, S, force)
        side.area(
            np.r_[0, S, L], H / 2 - np.r_[0, c, 0], label="in compression, linear laws", fill=0.45
        )
        bent.diagram(S, 1000 * chi, "first", peaks=False)
        solved = _curvatures(curves, np.array([p]))[0]
        bent.dots(np.r_[HALF, L - HALF], 1000 * np.r_[solved, solved])
        w_solver, w_linear = (
            _midspan_deflection(HALF, solved),
            _midspan_deflection(S[:41], chi[:41]),
        )
        chart.marker(w_solver / mm, p, "load")
        return (
            f"Deflection: {fmt(w_linear / mm, 1)} mm by the linear laws, {fmt(w_solver / mm, 1)} "
            f"mm by the solver. The beam fails at {fmt(failure, 1)} kN/m."
        )

    chart = Plot("Load p", unit="kN/m", xlabel="midspan deflection w [mm]", ylim=(0, 34), width=0.8)
    curvature = Plot(
        "Curvature χ", unit="mrad/m", xlabel=plots.ALONG, flip=True, xlim=(0, L), ylim=(0, 3.5)
    )
    return Panel(
        draw,
        [[plots.elevation(height=0.55), chart], [curvature, chart]],
        {
            "p": Slider("load p", SELF_WEIGHT, 33, 16, step=0.1, unit="kN/m"),
            "share": Choice("stressed to", list(cases), "60 %"),
        },
        presets={"Decompression": {"p": 13.1}, "16 kN/m": {}, "25 kN/m": {"p": 25}},
        height=380,
    )


def _curves_along(force: float) -> list[Curve]:
    """The solver's curve at each station. As in the notes, Δε is that of an uncracked beam."""
    strand = Law.steel(F_PY, E=E_P, strength=F_PK, rupture_strain=0.035)
    uncracked, real = (
        Polygon.rectangle(B, H, law) for law in (Law.elastic(E_C), Law.concrete(F_CM, E=E_C))
    )
    curves = []
    for z in TENDON(HALF):
        (prestrain,) = Section(uncracked, Bar(A_P, strand, z=z, force=force), net=False).prestrains
        tendon = Bar(A_P, strand, z=z, prestrain=prestrain)
        curves.append(Section(real, tendon, net=False).moment_curvature(points=100))
    return curves


def _curvatures(curves: Sequence[Curve], loads: Array) -> Array:
    moments = np.outer(HALF * (L - HALF) / 2, loads)
    return np.array([curve.curvature_at(M) for curve, M in zip(curves, moments, strict=True)]).T


def _midspan_deflection(s: Array, chi: Array) -> Any:
    """Both halves of the work integral of χ s/2, with χ straight between the stations."""
    a, b = s[:-1], s[1:]
    return (chi[..., :-1] * (2 * a + b) + chi[..., 1:] * (a + 2 * b)) @ (b - a) / 6
