"""Panels for the shear centre (Bachmann, appendix)."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from bachmann.drawing import plots
from bachmann.drawing.sections import SectionView
from bachmann.live.controls import Slider
from bachmann.live.panel import Panel
from bachmann.mechanics.thin_walled import Section
from bachmann.panels.shared.slice_pictures import BILD_8, OnWalls, box, section_plot, show_sizes
from bachmann.plotting.canvas import Canvas, Plot
from bachmann.plotting.style import AMBER, Style
from bachmann.plotting.text import fmt
from bachmann.symbolic.formulas import formula

__all__ = ["any_section", "close_the_slit", "shape", "system"]

FLOW = Style(AMBER)


def system() -> Panel:
    """The box of Bild 8."""

    def draw(canvas: Canvas) -> None:
        show_sizes(canvas, {name: f"{name} = {size:.2f}" for name, size in BILD_8.items()})

    return Panel(draw, plots.drawing("The box of Bild 8, looking along s; sizes in m"), height=250)


def close_the_slit(flows: Mapping[str, Any], slip: Any, height: Any) -> Panel:
    """The flow, the slip at the slit and the height of the flow's resultant, for any X."""
    flow, slip_of, height_of = OnWalls(flows), formula(slip), formula(height)
    section, ends = box(**BILD_8), np.array([0.0, 4.0])

    def draw(picture: Canvas, chart: Canvas, X: float) -> str:
        values = BILD_8 | {"X": X}
        along, z, gap = flow(section, values), height_of(**values), slip_of(**values)
        view = SectionView(picture, section)
        view.diagram(along, FLOW, label="shear flow q", full=6, peaks=3)
        view.flow(along, full=5)
        view.centres()
        picture.glyph(0, 0, [[(side, -9), (side, 9)] for side in (-2, 2)])
        picture.text(0, -0.2, "slit", place="below")
        picture.line([-3.6, 3.6], z, "axis")
        picture.force(-3.6, z, (-30, 0), "load", text="resultant", pulling=True)
        chart.line(ends, slip_of(X=ends, **BILD_8))
        chart.marker(X, gap)
        chart.handle("X", lambda X: (X, slip_of(X=X, **BILD_8)))
        return f"Slip {fmt(gap, 1)}. The resultant lies {fmt(z, 3)} m above the bottom centre line."

    row = [
        section_plot("Shear flow for Q_y/I_z = 1", 5.2, -0.8, 3.2, width=2.2),
        Plot("Slip at the slit", xlabel="X"),
    ]
    controls = {"X": Slider("circling flow X", 0, 4, 0, step=0.01)}
    return Panel(draw, [row], controls, presets={"The lecture's value": {"X": 2.05}}, height=300)


def shape(flows: Mapping[str, Any], z_S: Any, z_O: Any) -> Panel:
    """The closed box's flow, centroid and shear centre, for any sizes."""
    flow, centroid, centre = OnWalls(flows), formula(z_S), formula(z_O)
    thicknesses = np.linspace(0.05, 0.6, 34)

    def draw(picture: Canvas, chart: Canvas, **sizes: float) -> str:
        section, h, t_u = box(**sizes), sizes["h"], sizes["t_u"]
        view = SectionView(picture, section)
        view.diagram(flow(section, sizes), FLOW, peaks=0)
        view.dots(section.shear_flow(Q_y=section.I_z))
        view.centres()
        sweep = sizes | {"t_u": thicknesses}
        chart.line(thicknesses, centroid(**sweep) / h, "first", label="centroid S")
        chart.line(thicknesses, centre(**sweep) / h, "third", label="shear centre O")
        chart.dots(t_u, [section.centroid[1] / h, section.shear_centre[1] / h])
        return (
            f"Above the bottom centre line: z_S = {fmt(centroid(**sizes), 3)} m, "
            f"z_O = {fmt(centre(**sizes), 3)} m."
        )

    controls = {
        "b": Slider("web spacing b", 3, 8, 5.2, step=0.1, unit="m"),
        "h": Slider("depth h", 1.2, 4, 2, step=0.1, unit="m"),
        "c": Slider("cantilever c", 0, 4, 2.4, step=0.1, unit="m"),
        "t_o": Slider("deck t_o", 0.15, 0.5, 0.25, step=0.01, unit="m"),
        "t_s": Slider("webs t_s", 0.2, 0.8, 0.4, step=0.01, unit="m"),
        "t_u": Slider("bottom t_u", 0.05, 0.6, 0.15, step=0.01, unit="m"),
    }
    row = [
        section_plot("Shear flow from a horizontal force", 5.2, -0.8, 3.2, width=1.8),
        Plot("Height z/h", xlabel="t_u [m]", ylim=(0.2, 1)),
    ]
    presets: dict[str, dict[str, float]] = {"Bild 8": {}, "Symmetric": {"c": 0, "t_u": 0.25}}
    return Panel(draw, [row], controls, presets=presets, height=300)


def any_section(section: Section) -> Panel:
    """A section's walls, its two centres, and its flow under a downward shear force."""

    def draw(walls: Canvas, flow: Canvas) -> None:
        SectionView(walls, section).names()
        view, shear = SectionView(flow, section), section.shear_flow(Q=1000)
        view.diagram(shear, FLOW, peaks=2)
        view.flow(shear)
        view.centres()

    row = [plots.drawing("Walls"), plots.drawing("Shear flow for Q = 1000 kN [kN/m]")]
    return Panel(draw, [row], height=270)
