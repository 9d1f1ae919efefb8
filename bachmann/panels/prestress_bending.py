"""Panels for prestressed sections in bending (Vorspannung 7.3)."""

from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from typing import Any

import numpy as np

from bachmann.drawing import concrete_sections, girders, plots
from bachmann.drawing.canvas import Canvas, Plot
from bachmann.drawing.text import fmt
from bachmann.live.controls import Choice, Slider
from bachmann.live.panel import Panel
from bachmann.live.tables import Table, table
from bachmann.mechanics.checks import Array, InputError
from bachmann.mechanics.concrete import (
    Bar,
    Curve,
    GPa,
    Law,
    MPa,
    Polygon,
    ResistanceError,
    Section,
    mm,
)
from bachmann.mechanics.girder import Fork, Girder, Span
from bachmann.symbolic.formulas import formula

__all__ = ["any_section", "beside_print", "load_deflection", "moment_curvature", "system"]

# The slab strip of 7.3.1.
STRIP = {"b": 1.0, "h": 0.2, "e_z": -0.07, "E_c": 30 * GPa, "E_p": 200 * GPa}
F_CT, F_PY, F_PK = 3 * MPa, 1570 * MPa, 1770 * MPa
CURVATURE = "curvature χ [mrad/m]"

# Example 7.4. The laws past the linear range are assumed.
L, B, H, SAG, A_P, SELF_WEIGHT = 20.0, 0.4, 1.0, 0.4, 1050 * mm**2, 10.0
E_C, E_P, F_CM = 36.6 * GPa, 195 * GPa, 49 * MPa
BEAM = Girder([Span(L)], [Fork(), Fork()], EI=E_C * B * H**3 / 12, GK=1e6)
S = np.linspace(0, L, 81)
# Closer towards midspan, where the curvature gathers once the tendon yields.
HALF = np.array([0, 1.5, 3, 4, 5, 6, 7, 8, 9, 9.5, 10])


def beside_print(header: Sequence[str], rows: Iterable[tuple[Any, Any, Any]]) -> Table:
    """A table of rows (name, our values, the printed ones), the latter in brackets unless None."""
    return table(
        header,
        [
            [
                name,
                *(
                    fmt(a) + ("" if b is None else f" ({fmt(b)})")
                    for a, b in zip(ours, printed, strict=True)
                ),
            ]
            for name, ours, printed in rows
        ],
    )


def system() -> Panel:
    """A cracked rectangle, its strains and its forces."""

    def draw(section: Canvas, strain: Canvas, forces: Canvas) -> None:
        top, neutral, e_z = 0.5, 0.1, -0.35
        section.area([-0.3, 0.3, 0.3, -0.3], [-top, -top, top, top])
        section.area([-0.3, 0.3, 0.3, -0.3], [neutral, neutral, top, top], fill=0.4)
        section.line([-0.3, 0.3], 0, "axis")
        section.marker(0, e_z, "tendon")
        section.text(-0.03, e_z, "A_p", "tendon", place="left")
        section.dimension((0.12, 0), (0.12, e_z), "−e_z", place="left")
        section.dimension((0.42, neutral), (0.42, top), "c", place="right")
        section.dimension((-0.42, -top), (-0.42, top), "h", place="left")
        section.dimension((-0.3, -0.6), (0.3, -0.6), "b", place="below")
        strain.area([0, -0.2, 0.3, 0], [top, top, -top, -top], "first", fill=0.1)
        strain.text(-0.2, top - 0.05, "slope χ", place="left")
        strain.arrow((0.225, e_z), (0.9, e_z), "tendon")
        strain.text(0.6, e_z, "prestrain Δε", "tendon", place="above")
        forces.line(0, [-top, top], "ink")
        forces.area([0, 0.5, 0], [top, top, neutral], fill=0.4)
        forces.arrow((0.85, 0.367), (0, 0.367))
        forces.text(0.7, 0.367, "V", place="above")
        forces.arrow((0, e_z), (0.85, e_z), "tendon")
        forces.text(0.7, e_z, "V", "tendon", place="above")
        forces.dimension((1, e_z), (1, 0.367), "M / V", place="right")

    views = {"Section": (-0.6, 0.6), "Strain": (-0.6, 1), "Forces": (-0.1, 1.4)}
    row = [plots.drawing(title, xlim=xlim, ylim=(-0.72, 0.52)) for title, xlim in views.items()]
    return Panel(draw, [row], height=230)


def moment_curvature(
    uncracked: Any, M_edge: Any, cracked: Sequence[Any], strip: Callable[[float, float], Section]
) -> Panel:
    """χ(M), the moment for the edge stress sigma, and (χ, V, M) of c, beside strip(area, force)."""
    uncracked, M_edge, chi_c, V_c, M_c = map(formula, (uncracked, M_edge, *cracked))
    depths = STRIP["h"] * np.geomspace(1, 0.05, 600)
    heights = np.linspace(0.5, -0.5, 101) * STRIP["h"]

    @lru_cache(maxsize=8)
    def analysed(area: float, force: float) -> tuple[Section, Curve]:
        section = strip(area, force)
        return section, section.moment_curvature(points=36)

    def draw(
        early: Canvas, whole: Canvas, stresses: Canvas, M: float, stress: float, area: float
    ) -> str:
        A_p = area * mm**2
        values = STRIP | {"A_p": A_p, "A_0": A_p, "V_0": stress * MPa * A_p}
        ends = np.array([0, M_edge(sigma=F_CT, **values)])
        early.line(1000 * uncracked(M=ends, **values), ends, "first", label="uncracked")
        forces = V_c(c=depths, **values)
        # Past its pole the force falls again, so keep the greatest so far.
        at_yield = np.interp(F_PY * A_p, np.maximum.accumulate(forces), depths)
        c = np.geomspace(STRIP["h"], at_yield, 40)
        early.line(1000 * chi_c(c=c, **values), M_c(c=c, **values), "second", label="cracked")

        section, curve = analysed(A_p, values["V_0"])
        chi = 1000 * curve.curvature
        shown = curve.curvature <= (curve.first_yield or curve.failure).curvature
        early.dots(chi[shown], curve.M[shown], label="solver")
        whole.line(chi, curve.M, "solver")
        whole.dots(chi, curve.M)
        for canvas, event, name, place in (
            (early, curve.decompression, "decompression", "right"),
            (early, curve.cracking, "cracking", "above"),
            (early, curve.first_yield, "yield", "above"),
            (whole, curve.failure, curve.cause, "above"),
        ):
            if event is not None:
                canvas.text(1000 * event.curvature, event.M, name, place=place)
        early.hline(M, "load")
        whole.hline(M, "load")
        if curve.resistance < M:
            stresses.text(-20, 0, "no equilibrium", "load", place="centre")
            return f"M = {fmt(M)} kNm is past the resistance of {fmt(curve.resistance, 1)} kNm."
        state = section.state(M=M)
        for canvas in [whole] if state.curvature > curve.curvature[shown][-1] else [early, whole]:
            canvas.marker(1000 * state.curvature, M, "load")
        z, sigma = heights / mm, state.stress(z=heights) / MPa
        stresses.area(np.r_[0, sigma, 0], np.r_[z[0], z, z[-1]], "first")
        stresses.text(sigma[0], z[0], f"{fmt(sigma[0], 1)} MPa", place="above")
        V = state.bar_forces[0]
        return (
            f"The tendon holds {fmt(V, 0)} kN on a lever arm of {fmt(M / V / mm, 0)} mm. "
            f"The resistance is {fmt(curve.resistance, 1)} kNm."
        )

    row = [
        Plot("Up to yield: M", unit="kNm", xlabel=CURVATURE, xlim=(-2, 16), ylim=(0, 110)),
        Plot(
            "Up to failure: M",
            unit="kNm",
            xlabel=CURVATURE,
            xlim=(0, 200),
            ylim=(0, 110),
            width=0.9,
        ),
        Plot(
            "Concrete: height z",
            unit="mm",
            xlabel="stress [MPa]",
            xlim=(-40, 4),
            ylim=(-100, 100),
            width=0.7,
        ),
    ]
    controls = {
        "M": Slider("moment M", 0, 110, 50, step=0.2, unit="kNm"),
        "stress": Slider("initial stress", 500, 1300, 1239, step=1, unit="MPa"),
        "area": Slider("steel A_p", 80, 400, 300, step=10, unit="mm²"),
    }
    presets: dict[str, dict[str, float]] = {
        "Stressing": {"M": 0},
        "Decompression": {"M": 39.2},
        "About to crack": {"M": 59},
        "Yield": {"M": 72},
        "Too little steel": {"M": 25, "area": 80},
    }
    return Panel(draw, [row], controls, presets=presets, height=360)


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
        girders.elevation(side, BEAM, b=H / 2, c=H / 2)
        side.line(S, _height(S), "tendon", label="tendon")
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


def any_section(section: Section) -> Panel:
    """The compression zone and the bar forces of a section under N, M and Mz."""
    if not isinstance(section, Section):
        raise InputError("any_section takes a bm.concrete.Section")

    def draw(view: Canvas, N: float, M: float, Mz: float) -> str:
        try:
            state = section.state(N=N, M=M, Mz=Mz)
        except ResistanceError as error:
            for polygon in section.polygons:
                view.area(-polygon.corners[:, 0], polygon.corners[:, 1])
            return str(error).rsplit(":", 1)[0].replace(" (", "\n(") + "."
        concrete_sections.compression_zone(view, section, state)
        y, z = np.vstack([polygon.corners for polygon in section.polygons]).T
        compression = max(0, -state.stress(y=y, z=z).min() / MPa)
        return (
            f"Greatest compression: {fmt(compression, 1)} MPa. Curvature: "
            f"{fmt(1000 * state.curvature, 2)} mrad/m, in plan {fmt(1000 * state.curvature_z, 2)}."
        )

    # The sliders fit the section, which the reader may change.
    push, moment = 6 * MPa * section.area, _reach(section)
    controls = {
        "N": _slider("normal force N", "kN", push, -1, 0.2, 0),
        "M": _slider("moment M", "kNm", moment, 0, 1.1, 2 / 3),
        "Mz": _slider("in plan M_z", "kNm", moment / 2, -0.2, 0.8, 0),
    }
    return Panel(draw, plots.drawing("Section, looking along s"), controls, height=300)


def _reach(section: Section) -> float:
    """The sagging resistance, or a moment of that order if there is none."""
    usual = 1 * MPa * section.area**1.5
    try:
        return max(section.moment_curvature(points=10).resistance, usual / 10)
    except InputError:
        return usual


def _slider(label: str, unit: str, size: float, *shares: float) -> Slider:
    """From the shares of `size` that are its two ends and its start, on round steps."""
    step = float(f"{size / 100:.1g}")
    low, high, start = (step * round(share * size / step) for share in shares)
    return Slider(label, low, high, start, step=step, unit=unit)


def _height(s: Any) -> Any:
    return -4 * SAG * s * (L - s) / L**2


def _curves_along(force: float) -> list[Curve]:
    """The solver's curve at each station. As in the notes, Δε is that of an uncracked beam."""
    strand = Law.steel(F_PY, E=E_P, strength=F_PK, rupture_strain=0.035)
    uncracked, real = (
        Polygon.rectangle(B, H, law) for law in (Law.elastic(E_C), Law.concrete(F_CM, E=E_C))
    )
    curves = []
    for z in _height(HALF):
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
