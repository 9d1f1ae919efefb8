"""A prestressed bridge: its plan, tendons and checks, and the sheet that holds them all."""

from collections.abc import Sequence

import numpy as np

from bachmann.drawing import box, girders, plots
from bachmann.drawing.sections import SectionView
from bachmann.mechanics.bridge import Bridge, MPa, Prestressed, mm
from bachmann.mechanics.girder import Profile
from bachmann.plotting.canvas import CIRCLE, Canvas, Plot
from bachmann.plotting.layout import Rows
from bachmann.plotting.style import INK
from bachmann.plotting.text import fmt

__all__ = ["bars", "checks", "checks_plot", "plan", "section", "sheet", "sheet_plots", "tendons"]


def plan(canvas: Canvas, bridge: Bridge, texts: Sequence[str] = ()) -> None:
    """The deck with its bearings at their true places, and a text for each."""
    girder = bridge.girder
    girders.plan(canvas, girder, bridge.half_width, bearings=False)
    chord = complex(*girder.plan(girder.length))
    places = [bearing for support in girder.bearing_positions for bearing in support]
    points = np.array([complex(x.X, x.Y) for x in places]) * abs(chord) / chord
    canvas.glyph(points.real, points.imag, [4.5 * CIRCLE], fill=INK)
    for point, text in zip(points, texts, strict=False):
        side = "right" if point.real < abs(chord) / 2 else "left"
        canvas.text(point.real, point.imag, f" {text} ", place=side)
    for start, span in zip(girder.support_positions, girder.spans, strict=False):
        radius = f", R = {fmt(span.radius)} m" if span.radius else ""
        girders.note(
            canvas, girder, start + span.length / 2, 0, f"{span.length:g} m{radius}", "above"
        )


def section(canvas: Canvas, bridge: Bridge) -> None:
    """The box, with the two places of the traffic."""
    SectionView(canvas, bridge.section).centres()
    a, top, track = bridge.box.a, bridge.wall("deck").start[1], bridge.traffic.track
    for y, text in ((-track, "traffic here"), (track, "or here")):
        canvas.force(y, top + bridge.wall("deck").t / 2, (0, -24), text=text)
    canvas.dimension((-a, -0.6), (a, -0.6), f"{fmt(2 * a)} m", place="below")
    canvas.dimension((a + 0.7, 0), (a + 0.7, top), f"{fmt(top)} m", place="right")
    canvas.text(-a - 0.3, top / 2, "left", "faint", place="left")


def tendons(canvas: Canvas, span: Prestressed) -> None:
    """Both webs' tendons in one elevation."""
    girder, (top, bottom) = span.bridge.girder, span.bridge.edges
    s = np.linspace(0, girder.length, 40 * len(girder.spans) + 1)
    girders.elevation(canvas, girder, b=top, c=-bottom)
    box.web_tendons(canvas, s, *(Profile.of(x.e_z, 0, girder.length)(s) for x in span.tendons))


def bars(canvas: Canvas, rows: Sequence[tuple[str, float, str, str]], names_at: float) -> None:
    """Level bars from the top down, each (name, length, style, text). Names end at `names_at`."""
    for row, (name, length, style, text) in enumerate(rows):
        canvas.area([0, length, length, 0], np.array([1, 1, -1, -1]) * 0.3 - row, style, fill=0.5)
        canvas.text(names_at, -row, f"{name} ", place="left")
        canvas.text(max(length, 0), -row, f" {text}", place="right")
    canvas.line(0, [0.5, 0.5 - len(rows)], "ink")


def checks(canvas: Canvas, span: Prestressed) -> None:
    """Each check's utilisation, with what acts and what is allowed."""
    rows = []
    for check in span.checks():
        used, places = check.utilisation, int(check.unit == "MPa")
        sizes = f"{fmt(check.value, places)} of {fmt(check.limit, places)} {check.unit}"
        share = f"{fmt(100 * used, 0)} %" if used < 10 else "over 1000 %"
        verdict, style = (f"{share}, fails", "alarm") if used > 1 else (share, "tendon")
        rows.append((f"{check.name}: {sizes}", min(used, 1.1), style, verdict))
    bars(canvas, rows, 0)


def checks_plot(room: float, **changes: float) -> Plot:
    """With `room` for the names, in units of a full bar."""
    return Plot("Utilisation", axes=False, xlim=(-room, 1.2 + room / 5), **changes)  # type: ignore[arg-type]


def sheet_plots(title: str) -> Rows:
    # A hair space after an underscore keeps it from starting a subscript.
    heading = plots.drawing(title.replace("_", "_\u200a"), height=0.1)
    return [
        heading,
        [
            plots.drawing("Plan, with the least design forces in the bearings", width=1.5),
            plots.section(),
        ],
        plots.elevation("Tendons", height=0.6),
        [plots.moment(title="Lasting moment M"), plots.torsion(title="Lasting torsion T")],
        [
            Plot("Stirrups needed, all legs", unit="mm²/m", xlabel=plots.ALONG, ylim=(0, 1000)),
            Plot("Longitudinal bars for torsion", unit="mm²", xlabel=plots.ALONG, ylim=(0, 1000)),
        ],
        checks_plot(1.3, height=1.3),
    ]


def sheet(span: Prestressed, *canvases: Canvas) -> str:
    """Draws on the canvases of `sheet_plots`, and gives the caption."""
    _, from_above, across, side, moment, torsion, stirrups, lengthwise, used = canvases
    bridge, steel, s = span.bridge, span.steel(), span.bridge.stations
    plan(from_above, bridge, [f"{fmt(force, 0)} kN" for force in span.bearings.least])
    section(across, bridge)
    tendons(side, span)
    for canvas, name in ((moment, "M"), (torsion, "T")):
        load = bridge.along(span.permanent, **{name: 1})
        girders.balance(canvas, s, load, bridge.along(span.prestress, **{name: span.kept}))
    styles = ("second", "third", "fourth", "reference")
    for (wall, needed), style in zip(steel.stirrups.items(), styles, strict=True):
        stirrups.line(s, needed / mm**2, style, label=wall)
    lengthwise.diagram(s, steel.bars / mm**2, "first")
    checks(used, span)
    walls = ", ".join(f"{wall} {fmt(bridge.wall(wall).t)} m" for wall in steel.stirrups)
    forces = " and ".join(fmt(tendon.force, 0) for tendon in span.tendons)
    return (
        f"Thickness: {walls}. f_ck = {fmt(bridge.materials.f_ck / MPa)} MPa. Permanent load "
        f"{fmt(bridge.permanent.p, 1)} kN/m. Jack forces {forces} kN; time takes "
        f"{fmt(100 - 100 * span.kept, 1)} % after friction. With cot θ = "
        f"{fmt(bridge.code.cot_theta)}, shear and torsion need {fmt(sum(steel.mass.values()), 0)} "
        "kg of steel.\nFor teaching only. Not checked: bending resistance, cracks, fatigue, anchor "
        "zones, diaphragms, and the slabs in transverse bending."
    )
