"""Panels for slices of a web and of a box (Bachmann 2.1 to 2.3)."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from bachmann.drawing import girders, plots
from bachmann.drawing.sections import SectionView
from bachmann.live.controls import Slider
from bachmann.live.panel import Panel
from bachmann.mechanics import thin_walled as tw
from bachmann.mechanics.girder import Fork
from bachmann.panels.shared import slice_pictures
from bachmann.panels.shared.spans import girder_on
from bachmann.plotting.canvas import Canvas, Plot
from bachmann.plotting.text import fmt
from bachmann.symbolic.formulas import formula

__all__ = ["end_frame", "half_box", "symmetric_box", "system", "twisted_box", "web"]

# The lecture gives b = 6 m and I_o/I_u = 3. The rest is assumed.
EXAMPLE = {"b": 6.0, "h": 2.5, "c": 0.0, "t_u": 0.2}


def _example(t_s: float, ratio: float) -> dict[str, float]:
    return EXAMPLE | {"t_s": t_s, "t_o": EXAMPLE["t_u"] * ratio ** (1 / 3)}


def system() -> Panel:
    """A girder with the slice marked, and its section."""

    def draw(side: Canvas, section: Canvas) -> None:
        girders.elevation(side, girder_on(Fork(), Fork(), l=20), b=0.7, c=1.3)
        girders.line_load(side, 0.5, 19.5, 1, z=0.7, text="p")
        s = np.linspace(0, 20, 41)
        side.line(s, -1.1 * (1 - (s / 10 - 1) ** 2), "tendon")
        side.area([5, 6, 6, 5], [-1.3, -1.3, 0.7, 0.7], "ink", fill=0.2)
        side.force(5.5, -0.88, (0, 26), "prestress", text="u", pulling=True)
        side.text(5.5, -1.3, "slice, 1 m long", place="below")
        slice_pictures.show_sizes(section)

    row = [plots.elevation(ylim=(-2.6, 1.8)), plots.section()]
    return Panel(draw, [row], height=220)


def web(N_load: Any, N_prestress: Any, peak: Any) -> Panel:
    """The vertical force in a rectangle, in ζ, and the tendon's peak tension over u, in ζ_0."""
    load, prestress, total, share = map(formula, (N_load, N_prestress, N_load + N_prestress, peak))
    section, heights = tw.rectangle(2, 0.4), np.linspace(0, 1, 41)

    def draw(picture: Canvas, force: Canvas, chart: Canvas, **values: float) -> str:
        zeta_0, u = values["zeta_0"], values["u"]
        loads = [
            tw.LineLoad((0, 2), down=values["p_o"]),
            tw.LineLoad((0, 0), down=values["p_u"]),
            tw.LineLoad((0, 2 * zeta_0), down=-u),
        ]
        result = tw.solve_slice(section, [*loads, tw.WallLoad("web", down=values["g"] / 2)])
        view = SectionView(picture, section)
        view.flow(result.flow, full=75)
        slice_pictures.show_tendons(picture, [(0, 2 * zeta_0)])
        picture.handle("zeta_0", lambda zeta_0: (0, 2 * zeta_0))
        for name, z, pulling in ("p_o", 2, False), ("p_u", 0, True):
            if values[name]:
                picture.force(0, z, (0, -24), text=name, pulling=pulling)
        if u:
            picture.force(0.35, 2 * zeta_0, (0, 24), "prestress", text="u", pulling=True)
        slice_pictures.up_the_web(force, load, values, "load", "load")
        slice_pictures.up_the_web(force, prestress, values, "prestress", "prestress")
        slice_pictures.up_the_web(force, total, values, "total", "sum")
        force.vline(0, "faint")
        slice_pictures.web_dots(force, result)
        chart.line(heights, share(zeta_0=heights), "prestress")
        chart.marker(zeta_0, share(zeta_0=zeta_0), "prestress")
        return f"Largest tension: {fmt(max(result.N.max(), 0), 1)} kN/m."

    controls = {
        "zeta_0": Slider("tendon height ζ_0", 0, 1, 0.5, step=0.05),
        "u": Slider("uplift u", 0, 100, 100, step=5, unit="kN/m"),
        "p_o": Slider("load on top p_o", 0, 100, 0, step=5, unit="kN/m"),
        "p_u": Slider("hung load p_u", 0, 100, 0, step=5, unit="kN/m"),
        "g": Slider("self-weight g", 0, 100, 0, step=5, unit="kN/m"),
    }
    presets: dict[str, dict[str, float]] = {
        "Bild 68: tendon at the top": {"zeta_0": 1},
        "Bild 69: self-weight": {"u": 0, "g": 100},
        "Bild 70: hung load": {"u": 0, "p_u": 100},
        "Top load balanced": {"p_o": 100},
        "Hung load balanced": {"p_u": 100},
    }
    row = [
        slice_pictures.section_plot("Slice and flow", 0.6, -0.45, 2.45, width=0.55),
        Plot("Height ζ", xlabel="N [kN/m], tension positive", xlim=(-100, 100), width=1.4),
        Plot("Peak tension from u alone, over u", xlabel="tendon height ζ_0"),
    ]
    return Panel(draw, [row], controls, presets=presets, height=320)


def half_box() -> Panel:
    """Free bodies under an uplift u in each web: the left half, and the lower part of its web."""

    def draw(half: Canvas, web: Canvas) -> None:
        half.lines([[(-5, 2), (0, 2)], [(-2.6, 2), (-2.6, 0), (0, 0)]], "first")
        half.line(0, [-0.7, 2.7], "axis")
        for tail, tip, name, place in (
            ((-4.6, 2.2), (-3, 2.2), "q_tip", "above"),
            ((-0.6, 2.2), (-2.2, 2.2), "q_deck", "above"),
            ((-2.35, 1.7), (-2.35, 0.3), "q_web", "right"),
            ((-2.2, -0.2), (-0.6, -0.2), "q_bottom", "below"),
        ):
            half.arrow(tail, tip, "second")
            x, y = np.mean([tail, tip], axis=0)
            half.text(x, y, name, place=place)
        half.force(0, [0, 2], (30, 0), "ink", pulling=True)
        half.text(0.4, 2.05, "N", place="above")
        half.text(0.4, 0.05, "N", place="above")
        half.force(-2.85, 0.6, (0, 30), "prestress", text="u", pulling=True)
        web.line(0, [0, 1.5], "first")
        web.arrow((0.25, 1.3), (0.25, 0.2), "second")
        web.text(0.25, 0.75, "q_web", place="right")
        web.force(0, 1.5, (0, 26), "ink", text="N", pulling=True)
        web.force(-0.25, 0.6, (0, 30), "prestress", text="u", pulling=True)
        web.dimension((-0.7, 0), (-0.7, 0.6), "z_0", place="left")
        web.dimension((-1.4, 0), (-1.4, 1.5), "z", place="left")

    row = [
        plots.drawing("The left half of the slice", xlim=(-5.2, 1), width=1.5),
        plots.drawing("Its web, cut at z", xlim=(-1.8, 1.2), ylim=(-0.7, 2.7)),
    ]
    return Panel(draw, [row], height=230)


def symmetric_box(N: Mapping[str, Any]) -> Panel:
    """N in each wall of a box, for an upward force u in each web at the height z_0."""
    derived = slice_pictures.OnWalls(N)

    def draw(loads: Canvas, forces: Canvas, u: float, z_0: float, c: float) -> str:
        sizes = slice_pictures.BILD_8 | {"c": c}
        section, style = slice_pictures.box(**sizes), "prestress" if u >= 0 else "load"
        result = tw.solve_slice(section, [tw.LineLoad((y, z_0), down=-u) for y in (2.6, -2.6)])
        slice_pictures.show_loads(loads, result, style, full=55)
        loads.handle("z_0", lambda z_0: (-2.6, z_0))
        view = SectionView(forces, section)
        values = sizes | slice_pictures.constants(section) | {"u": u, "z_0": z_0}
        view.diagram(derived(section, values, cut=z_0), style, full=80, peaks=5)
        view.dots(result.N)
        return (
            f"Mid-deck: N = {fmt(result.N.at('deck', 0.5), 1, sign=True)} kN/m. "
            f"Largest transverse moment: {fmt(result.M.max(), 1)} kNm/m."
        )

    controls = {
        "u": Slider("uplift u", -100, 100, 100, step=10, unit="kN/m"),
        "z_0": Slider("its height z_0", 0, 2, 1, step=0.1, unit="m"),
        "c": Slider("cantilever c", 0, 3, 1, step=0.1, unit="m"),
    }
    presets: dict[str, dict[str, float]] = {
        "Bild 71: prestress": {},
        "Bild 72: hung load": {"u": -100, "z_0": 0},
    }
    titles = slice_pictures.FLOW, "Normal force N [kN/m], tension positive"
    row = [slice_pictures.section_plot(title, 3.8, -0.9, 2.9) for title in titles]
    return Panel(draw, [row], controls, presets=presets, height=280)


def twisted_box(M: Any, rigid: Any) -> Panel:
    """The frame's M in y and z for the couple P, and the top corner's moment with rigid webs."""
    derived, exact, estimate = slice_pictures.round_the_cell(M), formula(M), formula(rigid)
    thicknesses = np.linspace(0.2, 1, 33)

    def draw(
        loads: Canvas, moments: Canvas, chart: Canvas, p: float, u: float, t_s: float, ratio: float
    ) -> str:
        values = _example(t_s, ratio) | {"P": p / 2 - u}
        section = slice_pictures.box(**values)
        tendons = [tw.LineLoad((3, 1), down=-u), tw.LineLoad((-3, 1), down=u)]
        result = tw.solve_slice(section, [load := tw.LineLoad((3, 2.5), down=p), *tendons])
        view = SectionView(loads, section)
        view.flow(result.flow, full=6)
        view.forces([load])
        view.forces(tendons, "prestress", unit="")
        view = SectionView(moments, section)
        view.diagram(derived(section, values), "total", full=14)
        view.dots(result.M)
        corner = values | {"y": 3.0, "z": 2.5}
        chart.line(thicknesses, exact(**corner | {"t_s": thicknesses}), "total", label="frame")
        chart.line([0.2, 1], estimate(**values), "reference", label="rigid webs")
        chart.dots(t_s, result.M.at("deck", 0))
        return (
            f"Top left corner: {fmt(exact(**corner), 2)} kNm/m in the frame, "
            f"{fmt(estimate(**values), 2)} with rigid webs."
        )

    controls = {
        "p": Slider("load p", 0, 40, 20, step=1, unit="kN/m"),
        "u": Slider("tendon couple u", 0, 20, 0, step=1, unit="kN/m"),
        "t_s": Slider("webs t_s", 0.2, 1, 0.4, step=0.02, unit="m"),
        "ratio": Slider("I_o/I_u", 0.5, 6, 3, step=0.5),
    }
    presets: dict[str, dict[str, float]] = {
        "Bild 76: one-sided load": {},
        "Bild 75: torsion tendons": {"p": 0, "u": 10},
        "Both": {"u": 10},
    }
    row = [
        slice_pictures.section_plot(slice_pictures.FLOW, 3.6, -0.8, 3.6),
        slice_pictures.section_plot(slice_pictures.MOMENT, 3.8, -0.8, 3.6),
        Plot("M_o", unit="kNm/m", xlabel="t_s [m]", ylim=(0, 12), width=0.8),
    ]
    return Panel(draw, [row], controls, presets=presets, height=280)


def end_frame(M: Any, bearing: Any) -> Panel:
    """The frame's M for a couple P, and the couple's forces at the bearings, in p and l."""
    derived, corner, force = slice_pictures.round_the_cell(M), formula(M), formula(bearing)

    def draw(frame: Canvas, along: Canvas, l: float, length: float, t_s: float) -> str:
        sizes = _example(t_s, 3)
        section, A = slice_pictures.box(**sizes), force(p=20, l=l, **sizes)
        result = tw.solve_slice(
            section, [tw.LineLoad((3, 0), down=-A), tw.LineLoad((-3, 0), down=A)]
        )
        view = SectionView(frame, section)
        view.diagram(derived(section, sizes | {"P": -A}), "load", full=400)
        view.dots(result.M)
        view.forces(result.line_loads, "ink", unit="kN")
        span, end = (corner(P=P, y=3, z=2.5, **sizes) for P in (10, -A))
        s = np.repeat([0, length, l - length, l], [1, 2, 2, 1])
        along.diagram(s, span + end / length * np.array([1, 1, 0, 0, 1, 1]))
        return (
            f"Each end frame: {fmt(end, 1)} kNm. "
            f"Half the span: {fmt(span * l / 2, 1, sign=True)} kNm."
        )

    controls = {
        "l": Slider("span ℓ", 20, 70, 50, step=1, unit="m"),
        "length": Slider("end frame's length", 0.5, 5, 2, step=0.1, unit="m"),
        "t_s": Slider("webs t_s", 0.2, 1, 0.4, step=0.02, unit="m"),
    }
    row = [
        slice_pictures.section_plot("End frame: total M [kNm]", 4.2, -1.4, 3.6),
        Plot(
            "Top left corner, along the girder",
            unit="kNm/m",
            xlabel=plots.ALONG,
            flip=True,
            ylim=(-100, 40),
        ),
    ]
    return Panel(draw, [row], controls, height=300)
