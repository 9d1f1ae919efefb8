"""The panel for theorem 2 (Bachmann 1.1.2)."""

import numpy as np
import sympy as sp

from bachmann.drawing import plots
from bachmann.live.controls import Slider
from bachmann.live.panel import Panel
from bachmann.mechanics.girder import Clamp, Free, Polyline, Tendon
from bachmann.panels.shared import bild_8
from bachmann.panels.shared.second_reading import SLOPE_Y, SLOPE_Z
from bachmann.panels.shared.spans import girder_on
from bachmann.plotting.canvas import Canvas
from bachmann.plotting.text import fmt
from bachmann.symbolic.formulas import formula


def round_the_section(T: sp.Expr) -> Panel:
    """The torque of a tendon that is moved along the walls of the box of Bild 8."""
    torque, V, z_O = formula(T), 5000.0, bild_8.Z_SHEAR_CENTRE
    corners = np.array([0, 2, 7.2, 9.2, 14.4])
    y = bild_8.HALF_SPACING * np.array([1, 1, -1, -1, 1])
    z = np.array([0.075, 2.075, 2.075, 0.075, 0.075]) - bild_8.CENTROID
    stub = girder_on(Free(), Clamp(), l=1, z_O=z_O)

    def draw(section: Canvas, chart: Canvas, way: float, slope_z: float, slope_y: float) -> str:
        e_y, e_z = float(np.interp(way, corners, y)), float(np.interp(way, corners, z))
        values = {"V": V, SLOPE_Y: slope_y, SLOPE_Z: slope_z, "y_O": 0, "z_O": z_O}
        section.lines(bild_8.RINGS, "concrete", fill=0.25)
        section.glyph(0, 0, [[(-6, 0), (6, 0)], [(0, -6), (0, 6)]])
        section.text(0, 0, "S ", place="left")
        section.dots(0, z_O, "ink")
        section.text(0, z_O, "O", place="below")
        section.text(-4.2, -0.3, "left", "faint", place="centre")
        section.text(4.2, -0.3, "right", "faint", place="centre")
        place, push = np.array([-e_y, e_z]), np.array([slope_y, -slope_z])
        section.marker(-e_y, e_z, "tendon")
        section.handle("way", lambda at: (-np.interp(at, corners, y), np.interp(at, corners, z)))
        if push.any():
            foot = place + push * ((0, z_O) - place).dot(push) / push.dot(push)
            section.lines([[place, foot]], "faint")
            section.lines([[foot, (0, z_O)]], "limit", label="lever arm about O")
            section.arrow(place, place + 7 * push, "prestress", text="push")

        chart.line(corners, torque(e_y=y, e_z=z, **values), "prestress", label="prestress")
        for index, name in enumerate(("left", "deck", "right", "bottom")):
            chart.vline(corners[index + 1], "faint")
            chart.text(corners[index : index + 2].mean(), -3400, name, place="centre")
        lines = (Polyline((0, e), (1, e + k)) for e, k in ((e_z, slope_z), (e_y, slope_y)))
        here = values | {"e_y": e_y, "e_z": e_z}
        chart.marker(way, torque(**here), "prestress")
        chart.dots(way, stub.solve(Tendon(V, *lines)).T(0), label="solver")
        return (
            f"At e_y = {fmt(e_y, 2)} m, e_z = {fmt(e_z, 2)} m: T = {fmt(torque(**here), 0)} kNm. "
            f"Taken about S instead, it would be {fmt(torque(**here | {'z_O': 0}), 0)} kNm."
        )

    return Panel(
        draw,
        [
            [
                plots.drawing("Bild 8, looking along s", ylim=(-2.8, 2.2), width=1.15),
                plots.torsion(xlabel="way round the box [m]", ylim=(-3600, 3000)),
            ]
        ],
        {
            "way": Slider("way round the box", 0, 14.4, 1, step=0.1, unit="m"),
            "slope_z": Slider("slope e′_z", -0.15, 0.15, 0.15, step=0.01),
            "slope_y": Slider("slope e′_y", -0.15, 0.15, 0, step=0.01),
        },
        presets={
            "Over the shear centre": {"way": 4.6},
            "In the deck, sloping in plan": {"way": 3, "slope_z": 0, "slope_y": 0.15},
            "Parallel to the axis": {"slope_z": 0},
        },
        height=320,
    )
