"""Panels for inclined webs, curved walls, several cells and open sections (Bachmann 2.4 to 2.7)."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from bachmann.drawing import plots
from bachmann.drawing.sections import SectionView
from bachmann.live.controls import Choice, Slider
from bachmann.live.panel import Panel
from bachmann.mechanics import thin_walled as tw
from bachmann.panels.shared import slice_pictures
from bachmann.plotting.canvas import Canvas, Plot
from bachmann.plotting.text import fmt
from bachmann.symbolic.formulas import formula

__all__ = ["curved_wall", "cut_ring", "inclined_webs", "open_section", "system", "two_cells"]

# All sizes are assumed: the lecture gives none that can be read.
INCLINED = {"a_o": 3.5, "h": 2.0, "t_o": 0.25, "t_s": 0.4, "t_u": 0.2}
CELLS = {"b": 4.0, "h": 2.0, "t_o": 0.25, "t_u": 0.2}
OPEN = {"h": 1.5, "t_s": 0.25}
RADIUS = 2.0


def _inclined(beta: float, c: float) -> tw.Section:
    bottom = 7 - 4 * math.tan(beta)
    return tw.box(7, 2, t_deck=0.25, t_web=0.4, t_bottom=0.2, cantilever=c, b_bottom=bottom)


def _round(t_o: float, t_s: float) -> tw.Section:
    return tw.round_box(2 * RADIUS, RADIUS, t_deck=t_o, t_shell=t_s)


def _cells(t_s: float) -> tw.Section:
    return tw.box(8, 2, t_deck=0.25, t_web=t_s, t_bottom=0.2, cells=2)


def _open(f: float) -> tw.Section:
    return tw.ribbed_deck(4, 1.5, t_deck=0.2, t_web=0.25, flange=f)


def system() -> Panel:
    """The four sections of the lesson."""

    def draw(inclined: Canvas, curved: Canvas, cells: Canvas, opened: Canvas) -> None:
        SectionView(inclined, _inclined(math.pi / 6, 1.5))
        inclined.dimension((0, 2.5), (3.5, 2.5), "a_o", place="above")
        inclined.dimension((3.5, 2.5), (5, 2.5), "c", place="above")
        inclined.dimension((0, -0.5), (2.35, -0.5), "a_u", place="below")
        inclined.line([-2.35, -2.35], [0, 1.7], "faint")
        inclined.text(-2.7, 1.3, "β", place="centre")
        SectionView(curved, _round(0.2, 0.15))
        curved.line([0, 0, -1.41], [0, 2, 0.59], "faint")
        curved.text(-0.3, 1.2, "φ", place="centre")
        curved.text(-0.9, 1.1, "r", place="left")
        SectionView(cells, _cells(0.4))
        cells.dimension((0, -0.5), (4, -0.5), "b", place="below")
        SectionView(opened, _open(1))
        opened.dimension((2, -0.4), (3, -0.4), "f", place="below")

    rows = [
        [plots.drawing("Inclined webs"), plots.drawing("Curved wall")],
        [plots.drawing("Two cells"), plots.drawing("Open section")],
    ]
    return Panel(draw, rows, height=380)


def inclined_webs(
    prestress: Mapping[str, Any], load: Mapping[str, Any], end: Mapping[str, Any]
) -> Panel:
    """N in each wall: for u in the webs' planes, for p on top, and for bearing forces B."""
    cases = {"prestress": prestress, "load on top": load, "end element": end}
    derived = {name: slice_pictures.OnWalls(N) for name, N in cases.items()}

    def draw(loads: Canvas, forces: Canvas, case: str, degrees: float, c: float) -> str:
        beta = math.radians(degrees)
        section = _inclined(beta, c)
        share, down, left, style, unit = {
            "prestress": (0.25, -100 * math.cos(beta), 100 * math.sin(beta), "prestress", "kN/m"),
            "load on top": (1.0, 100.0, 0.0, "load", "kN/m"),
            "end element": (0.0, -100.0, 0.0, "load", "kN"),
        }[case]
        y, z = section.wall("front web").point(share)
        pair = [tw.LineLoad((side * y, z), down=down, left=side * left) for side in (1, -1)]
        result = tw.solve_slice(section, pair)
        slice_pictures.show_loads(loads, result, style, unit=unit)
        values = (
            INCLINED | slice_pictures.constants(section) | dict.fromkeys(("u", "p", "B"), 100.0)
        )
        view = SectionView(forces, section)
        along = derived[case](section, values | {"beta": beta, "c": c, "z_0": z}, cut=z)
        view.diagram(along, style, full=120, peaks=5)
        view.dots(result.N)
        deck, bottom = (fmt(result.N.at(w, 0.5), 1, sign=True) for w in ("deck", "bottom slab"))
        return f"N at mid-deck: {deck} {unit}; in the middle of the bottom slab: {bottom} {unit}."

    controls: dict[str, Any] = {
        "case": Choice("case", list(cases)),
        "degrees": Slider("inclination β", 0, 50, 30, step=1, unit="°"),
        "c": Slider("cantilever c", 0, 3.5, 1.5, step=0.1, unit="m"),
    }
    titles = slice_pictures.FLOW, "Normal force N, tension positive"
    row = [slice_pictures.section_plot(title, 5, -0.9, 2.8) for title in titles]
    return Panel(draw, [row], controls, height=260)


def cut_ring() -> Panel:
    """The shell from its lowest point to the angle φ, as a free body."""

    def at(degrees: Any, radius: float = RADIUS) -> Any:
        angle = np.radians(degrees)
        return np.stack([radius * np.sin(angle), RADIUS - radius * np.cos(angle)], axis=-1)

    def draw(ring: Canvas) -> None:
        ring.lines([[(0, 2), *at(np.arange(90, 74, -5))]], "reference")
        ring.lines([at(np.arange(0, 76, 5))], "first")
        ring.lines([[(0, 2), at(degrees)] for degrees in (0, 25, 50, 75)], "faint")
        for degrees, name in (25, "ψ"), (50, "φ_0"), (75, "φ"):
            arc = at(np.linspace(0, degrees, 11), 1.9 - degrees / 55)
            ring.lines([arc], "faint")
            x, y = at(degrees - 12, 2.05 - degrees / 55)
            ring.text(x, y, name, place="centre")
        ring.arrow(at(17, 2.13), at(33, 2.13), "second")
        ring.text(1, 0.04, "q r dψ", place="below")
        x, y = at(50)
        ring.force(x, y, (0, -34), text="P", pulling=True)
        ring.force(0, 0, (-50, 0), "ink", pulling=True)
        ring.text(-0.65, 0, "X_2", place="left")
        slice_pictures.show_moment(ring, 0j, 110, 250, "X_1")
        slice_pictures.show_moment(ring, complex(*at(75)), 150, 0, "M")
        ring.text(0, 1, "r", place="left")

    title = "The right half of the shell, cut at its lowest point and at φ"
    return Panel(draw, plots.drawing(title, xlim=(-1.5, 3), ylim=(-0.45, 2.1)), height=270)


def curved_wall(M: Any) -> Panel:
    """M in the half ring against φ, for two downward forces P at ±φ_0."""
    moment, angles = formula(M), np.linspace(0, np.pi / 2, 97)

    def draw(
        loads: Canvas, moments: Canvas, P: float, degrees: float, t_o: float, t_s: float
    ) -> str:
        section, style = _round(t_o, t_s), "load" if P >= 0 else "prestress"
        y, z = section.wall("shell").point(0.5 + degrees / 180)
        result = tw.solve_slice(section, [tw.LineLoad((side * y, z), down=P) for side in (1, -1)])
        slice_pictures.show_loads(loads, result, style, full=30).deformed(
            result, "reference", full=5e-4
        )
        loads.handle("degrees", lambda angle: section.wall("shell").point(0.5 + angle / 180))
        values = {"P": P, "varphi_0": math.radians(degrees), "t_o": t_o, "t_s": t_s, "r": RADIUS}
        half = moment(varphi=angles, **values, **slice_pictures.constants(section))
        along = {("shell", 0.0, 1.0): np.append(half[:0:-1], half), ("deck", 0.0, 1.0): half[-1:]}
        view = SectionView(moments, section)
        view.diagram(along, style, full=12)
        view.dots(result.M)
        stress = 6 * np.abs(half).max() / t_s**2 / 1000
        return f"Largest bending stress in the shell: {fmt(stress, 1)} MPa."

    controls = {
        "P": Slider("downward force P", -50, 50, 50, step=5, unit="kN/m"),
        "degrees": Slider("its place φ_0", 5, 90, 90, step=5, unit="°"),
        "t_o": Slider("deck t_o", 0.1, 0.4, 0.2, step=0.01, unit="m"),
        "t_s": Slider("shell t_s", 0.1, 0.4, 0.15, step=0.01, unit="m"),
    }
    presets: dict[str, dict[str, float]] = {
        "Bild 94: load": {},
        "Bild 95: prestress": {"P": -50, "degrees": 25},
    }
    row = [
        slice_pictures.section_plot(t, 2.9, -0.7, 2.7)
        for t in ("Loads, flow and bent shape", slice_pictures.MOMENT)
    ]
    return Panel(draw, [row], controls, presets=presets, height=320)


def two_cells(M_o: Any) -> Panel:
    """The outer top corner's moment with rigid webs, for net upward web forces n_a and n_i."""
    corner, weights = formula(M_o), np.array([75.0, 150.0, 75.0])

    def draw(
        loads: Canvas, chart: Canvas, moments: Canvas, share: float, u: float, t_s: float
    ) -> str:
        section = _cells(t_s)

        def net(percent: Any) -> dict[str, Any]:
            return {
                "n_a": u * (100 - percent) / 200 - weights[0],
                "n_i": u * percent / 100 - weights[1],
            }

        n_a, n_i = net(share).values()
        forces = [tw.LineLoad((y, 2), down=-n) for y, n in ((4, n_a), (0, n_i), (-4, n_a))]
        result = tw.solve_slice(section, forces)
        slice_pictures.show_loads(loads, result, "total", full=60, unit="")
        SectionView(moments, section).diagram(result.M, "total", full=60)
        values, ends = CELLS | slice_pictures.constants(section) | {"t_s": t_s}, np.array([0, 100])
        chart.line(ends, corner(**net(ends), **values), "first", label="rigid webs")
        chart.dots(share, result.M.at("deck", 0), label="solver")
        return (
            f"Outer top corner: {fmt(result.M.at('deck', 0), 1)} kNm/m in the frame, "
            f"{fmt(corner(**net(share), **values), 1)} with rigid webs."
        )

    controls = {
        "share": Slider("middle web's share", 0, 100, 30, step=1, unit="%"),
        "u": Slider("total uplift u", 0, 400, 300, step=10, unit="kN/m"),
        "t_s": Slider("webs t_s", 0.25, 0.8, 0.4, step=0.05, unit="m"),
    }
    chart = Plot("M_o", unit="kNm/m", xlabel="middle web's share [%]", ylim=(-100, 100), width=0.7)
    rows = [
        [slice_pictures.section_plot("Net web forces [kN/m] and flow", 4.8, -0.2, 2.9), chart],
        [slice_pictures.section_plot(slice_pictures.MOMENT, 4.8, -0.6, 2.9), chart],
    ]
    return Panel(draw, rows, controls, presets={"Less uplift": {"u": 200}}, height=420)


def open_section(M: Mapping[str, Any]) -> Panel:
    """M in the webs and the deck, for upward forces u at the webs' feet and flanges f."""
    derived = slice_pictures.OnWalls(M)

    def draw(loads: Canvas, moments: Canvas, u: float, f: float) -> str:
        section, style = _open(f), "prestress" if u >= 0 else "load"
        result = tw.solve_slice(section, [tw.LineLoad((y, 0), down=-u) for y in (2, -2)])
        slice_pictures.show_loads(loads, result, style, full=40).deformed(
            result, "reference", full=3e-3
        )
        loads.handle("f", lambda f: (2 + f, 0))
        view = SectionView(moments, section)
        values = OPEN | slice_pictures.constants(section) | {"u": u, "f": f}
        view.diagram(derived(section, values), style, full=25, peaks=1)
        view.dots(result.M)
        gap = 2000 * result.displacements(30e6)[0].at("front web", 0)
        return f"The feet move apart by {fmt(gap, 1, sign=True)} mm, for E = 30 000 MPa."

    controls = {
        "u": Slider("uplift u", -50, 50, 50, step=5, unit="kN/m"),
        "f": Slider("flange f", -1.5, 1.5, 1, step=0.1, unit="m"),
    }
    presets: dict[str, dict[str, float]] = {"Bild 98: prestress": {}, "Load": {"u": -50}}
    row = [
        slice_pictures.section_plot(t, 3.7, -0.9, 2.3)
        for t in ("Loads, flow and bent shape", slice_pictures.MOMENT)
    ]
    return Panel(draw, [row], controls, presets=presets, height=260)
