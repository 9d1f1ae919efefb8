"""Panels for the cross-section of a curved girder (Menn, sections 5 and 6)."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from bachmann.drawing import plots
from bachmann.drawing.sections import SectionView
from bachmann.live.controls import Slider
from bachmann.live.panel import Panel
from bachmann.mechanics import thin_walled as tw
from bachmann.panels.shared import slice_pictures
from bachmann.plotting.canvas import Canvas, Plot
from bachmann.plotting.text import fmt
from bachmann.symbolic.formulas import formula

__all__ = ["cut_web", "distortion", "symmetric_prestress", "system", "two_ribs"]

# Menn gives no sizes: these are assumed, and the box is that of Bachmann's Bild 8.
RIBS = {"h": 1.6, "t_s": 0.5}
BOX = slice_pictures.box(**slice_pictures.BILD_8)
MOMENT = Slider("moment M", -15_000, 15_000, 10_000, step=500, unit="kNm")
RADIUS = Slider("radius R", 40, 300, 50, step=10, unit="m")


def system() -> Panel:
    """The deviation forces of a sagging moment in a box."""

    def draw(sizes: Canvas, forces: Canvas) -> None:
        slice_pictures.show_sizes(sizes)
        SectionView(forces, BOX)
        forces.force(-0.6, 2.35, (50, 0), text="compression pushes outward", pulling=True)
        forces.force(0.6, -0.35, (-50, 0), pulling=True)
        forces.text(0, -0.5, "tension pulls inward", "load", place="below")
        forces.text(-2.9, 0.9, "left (inner)", place="left")
        forces.text(2.9, 0.9, "right (outer)", place="right")

    titles = "Section, looking along s", "Deviation forces of a sagging moment"
    return Panel(draw, [[plots.drawing(title, ylim=(-1.1, 3)) for title in titles]], height=230)


def two_ribs(moments: Mapping[str, Any], rib_force: Any) -> Panel:
    """The transverse moment in ribs and deck, and the load that the outer rib gains."""
    derived, gain = slice_pictures.OnWalls(moments), formula(rib_force)

    def draw(loads: Canvas, bending: Canvas, M: float, R: float, b: float) -> str:
        section = tw.ribbed_deck(b, 1.6, t_deck=0.25, t_web=0.5, cantilever=1.5)
        values = RIBS | slice_pictures.constants(section) | {"M": M, "R": R, "b": b}
        force = gain(**values)
        ribs = [tw.LineLoad((side * b / 2, 0), down=side * force) for side in (1, -1)]
        result = tw.solve_slice(section, [tw.Bending(M), *ribs], R=R)
        view = SectionView(loads, section)
        view.spread(result, full=60)
        view.forces(ribs, "ink")
        view = SectionView(bending, section)
        view.diagram(derived(section, values), "load", full=120, peaks=2)
        view.dots(result.M)
        return (
            f"m_t = {fmt(M / R, 0)} kNm/m. The outer rib's load changes by "
            f"{fmt(force, 1, sign=True)} kN/m. The centre of curvature is on the left."
        )

    controls = {"M": MOMENT, "R": RADIUS, "b": Slider("rib spacing b", 3, 7, 5, step=0.1, unit="m")}
    titles = "Deviation forces, and the ribs' answer", slice_pictures.MOMENT
    row = [slice_pictures.section_plot(title, 4.5, -1, 2.6) for title in titles]
    return Panel(draw, [row], controls, height=260)


def distortion(moment: Any, m_t: Any) -> Panel:
    """The box's transverse moment in y and z, and the torque, under M and a load p at e."""
    derived = slice_pictures.round_the_cell(moment)
    corner, torque, ends = formula(moment), formula(m_t), np.array([-2.6, 2.6])

    def draw(bent: Canvas, chart: Canvas, bending: Canvas, M: float, R: float, e: float) -> str:
        values = slice_pictures.BILD_8 | {"M": M, "R": R, "e": e, "p": 100.0}
        webs = [tw.LineLoad((y, 2), down=50 * (1 + e / y)) for y in (2.6, -2.6)]
        result = tw.solve_slice(BOX, [tw.Bending(M), *webs], R=R)
        view = SectionView(bent, BOX)
        view.deformed(result, "load", full=3e-3)
        bent.force(-e, 2.15, (0, -24), text="p")
        bent.handle("e", lambda e: (-e, 2.15))
        view = SectionView(bending, BOX)
        view.diagram(derived(BOX, values), "load", full=50)
        view.dots(result.M)
        sweep = values | {"e": ends, "y": 2.6}
        chart.line(ends, torque(**sweep), "first", label="torque m_t")
        both = corner(z=2, **sweep) - corner(z=0, **sweep)
        chart.line(ends, 4 * both, "second", label="distortion 4 (M_o + M_u)")
        chart.dots(e, [result.m_t, 4 * np.diff(result.M.at("front web", [0, 1]))[0]])
        return (
            f"Torque {fmt(torque(**values), 0)} kNm/m; "
            f"top left corner {fmt(corner(y=2.6, z=2, **values), 1)} kNm/m."
        )

    controls = {
        "M": MOMENT,
        "R": RADIUS,
        "e": Slider("eccentricity e", -2.6, 2.6, 0, step=0.1, unit="m"),
    }
    presets: dict[str, dict[str, float]] = {"No torque": {"e": 2}, "No distortion": {"e": -2}}
    chart = Plot(
        "Torque and distortion",
        unit="kNm/m",
        xlabel="eccentricity e [m], inward",
        ylim=(-100, 500),
        width=0.8,
    )
    rows = [
        [slice_pictures.section_plot("The bent slice, enlarged", 5.3, -0.5, 2.9), chart],
        [slice_pictures.section_plot(slice_pictures.MOMENT, 5.3, -0.5, 2.9), chart],
    ]
    return Panel(draw, rows, controls, presets=presets, height=420)


def cut_web() -> Panel:
    """The left web from its foot to the height z, as a free body."""

    def draw(web: Canvas) -> None:
        web.lines([[(0, 1.6), (0, 2)], [(-0.8, 2), (1.6, 2)], [(0, 0), (1.6, 0)]], "reference")
        web.line(0, [0, 1.6], "first")
        heights = np.linspace(0.2, 1.4, 5)
        web.arrow(np.c_[0 * heights, heights], np.c_[0.9 - 0.4 * heights, heights])
        web.text(0.65, 0.8, "the web's concrete: |σ| t_s/R", place="right")
        web.arrow((0, 0), (1.2, 0))
        web.text(0.9, -0.05, "half of the bottom slab", place="below")
        web.force(0, 0.65, (-50, 0), "prestress", pulling=True)
        web.text(-0.35, 0.7, "V/R", "prestress", place="above")
        slice_pictures.show_moment(web, 0j, 310, 170, "X")
        slice_pictures.show_moment(web, 1.6j, 30, 200, "M")
        web.dimension((-1, 0), (-1, 0.65), "z_0", place="left")
        web.dimension((-1.5, 0), (-1.5, 1.6), "z", place="left")

    title = "The left web, cut at its foot and at z; the centre of curvature is on the left"
    return Panel(draw, plots.drawing(title, xlim=(-2, 3), ylim=(-0.4, 2.1)), height=250)


def symmetric_prestress(moments: Mapping[str, Any]) -> Panel:
    """The transverse moment in a curved box with a tendon V at the height z_0 in each web."""
    derived = slice_pictures.OnWalls(moments)

    def draw(loads: Canvas, bending: Canvas, z_0: float, R: float, t_s: float) -> str:
        sizes = slice_pictures.BILD_8 | {"t_s": t_s}
        section = slice_pictures.box(**sizes)
        result = tw.solve_slice(section, [tw.TendonForce((y, z_0), 7000) for y in (2.6, -2.6)], R=R)
        view = SectionView(loads, section)
        view.spread(result, "ink", full=25)
        slice_pictures.show_tendons(loads, [(2.6, z_0), (-2.6, z_0)])
        loads.handle("z_0", lambda z_0: (-2.6, z_0))
        loads.force([-2.6, 2.6], z_0, (-36, 0), "prestress", text="V/R", pulling=True)
        values = sizes | slice_pictures.constants(section) | {"V": 7000, "R": R, "z_0": z_0}
        view = SectionView(bending, section)
        view.diagram(derived(section, values, cut=z_0), "prestress", full=55)
        view.dots(result.M)
        return f"V/R = {fmt(7000 / R, 0)} kN/m in each web. Torque: {fmt(result.m_t, 1)} kNm/m."

    controls = {
        "z_0": Slider("tendon height z_0", 0, 2, 0.8, step=0.1, unit="m"),
        "R": RADIUS,
        "t_s": Slider("webs t_s", 0.2, 0.8, 0.4, step=0.05, unit="m"),
    }
    titles = "Deviation forces; the concrete's in black", slice_pictures.MOMENT
    row = [slice_pictures.section_plot(title, 5.2, -0.6, 2.6) for title in titles]
    return Panel(draw, [row], controls, height=240)
