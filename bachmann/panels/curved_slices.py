"""Panels for slices of curved girders (Bachmann 2.8 and 2.9)."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from bachmann.drawing import plots
from bachmann.drawing.sections import SectionView
from bachmann.live.controls import Choice, Slider
from bachmann.live.panel import Panel
from bachmann.mechanics import thin_walled as tw
from bachmann.mechanics.girder import Girder
from bachmann.panels.shared import slice_pictures
from bachmann.plotting.canvas import Canvas, Plot
from bachmann.plotting.text import fmt
from bachmann.symbolic.formulas import formula

__all__ = ["compression_slab", "curved_box", "stirrups", "system", "web_in_plan"]

HEIGHTS = np.linspace(0, 1, 41)
ALONE = "slice alone"
Loads = Sequence[Any]


def system() -> Panel:
    """The opposed deviation forces of a tendon and of the concrete that it compresses."""

    def draw(canvas: Canvas) -> None:
        angles = np.linspace(-0.42, 0.42, 41)

        def arc(radius: float, at: Any = angles) -> Any:
            return np.column_stack([radius * np.sin(at), radius * np.cos(at)])

        canvas.lines([np.concatenate([arc(19), arc(21.4)[::-1]])], "concrete", fill=0.2)
        canvas.lines([arc(19.8)], "tendon")
        canvas.arrow(arc(19.8, angles[2::4]), arc(18.3, angles[2::4]), "prestress")
        canvas.arrow(arc(20.5, angles[2::4]), arc(22, angles[2::4]), "ink")
        canvas.text(
            0, 17.2, "the tendon pulls toward the centre: u = V/R", "prestress", place="below"
        )
        canvas.text(0, 22.1, "the compressed concrete pushes away from it", place="above")

    return Panel(draw, plots.drawing("A curved girder, from the side or from above"), height=250)


def stirrups(N: Any, Z: Any) -> Panel:
    """The vertical force in a rectangle, in ζ, and its value just above the tendon, in ζ_0."""
    force, stirrup, section = formula(N), formula(Z), tw.rectangle(2, 0.4)

    def draw(picture: Canvas, across: Canvas, chart: Canvas, zeta_0: float, R: float) -> str:
        values = {"zeta_0": zeta_0, "R": R, "V": 3000.0}
        result = tw.solve_slice(section, tw.TendonForce((0, 2 * zeta_0), 3000), R_vertical=R)
        SectionView(picture, section).spread(result, "ink")
        slice_pictures.show_tendons(picture, [(0, 2 * zeta_0)])
        picture.handle("zeta_0", lambda zeta_0: (0, 2 * zeta_0))
        picture.force(0.35, 2 * zeta_0, (0, -24), "prestress", text="V/R", pulling=True)
        slice_pictures.up_the_web(across, force, values, "prestress", "prestress")
        across.vline(0, "faint")
        slice_pictures.web_dots(across, result)
        chart.line(HEIGHTS, stirrup(zeta_0=HEIGHTS, V=1, R=1), "prestress")
        chart.marker(zeta_0, stirrup(zeta_0=zeta_0, V=1, R=1), "prestress")
        return (
            f"V/R = {fmt(3000 / R, 1)} kN/m; Z = {fmt(stirrup(**values), 1)} kN/m; "
            f"largest tension anywhere: {fmt(result.N.max(), 1)} kN/m."
        )

    controls = {
        "zeta_0": Slider("tendon height ζ_0", 0, 1, 0.25, step=0.05),
        "R": Slider("radius R", 20, 100, 30, step=5, unit="m"),
    }
    row = [
        slice_pictures.section_plot("Slice", 0.6, -0.45, 2.3, width=0.55),
        Plot("Height ζ", xlabel="N [kN/m], tension positive", xlim=(-100, 100), width=1.3),
        Plot("Stirrup force Z, over V/R", xlabel="tendon height ζ_0"),
    ]
    presets: dict[str, dict[str, float]] = {
        "Bild 101: tendon at the bottom": {"zeta_0": 0},
        "Bild 101: tendon at the top": {"zeta_0": 1},
    }
    return Panel(draw, [row], controls, presets=presets, height=300)


def web_in_plan(M: Any) -> Panel:
    """M in the web of an I-section, in ζ, ζ_0 and the web's share ω of the area."""
    moment = formula(M)

    def draw(loads: Canvas, moments: Canvas, chart: Canvas, zeta_0: float, b: float) -> str:
        section = tw.i_section(b, 2, t_flange=0.3, t_web=0.25) if b else tw.rectangle(2, 0.25)
        result = tw.solve_slice(section, tw.TendonForce((0, 2 * zeta_0), 5000), R=50)
        view = SectionView(loads, section)
        view.spread(result, "ink")
        slice_pictures.show_tendons(loads, [(0, 2 * zeta_0)])
        loads.handle("zeta_0", lambda zeta_0: (0, 2 * zeta_0))
        loads.force(0, 2 * zeta_0, (-50, 0), "prestress", text="u", pulling=True)
        values = {"V": 5000, "R": 50, "h": 2, "zeta_0": zeta_0, "omega": 0.5 / section.A}
        parts = [(low, high) for low, high in ((0.0, zeta_0), (zeta_0, 1.0)) if low < high]
        view = SectionView(moments, section)
        along = {("web", *part): moment(zeta=np.linspace(*part, 49), **values) for part in parts}
        view.diagram(along, "prestress", full=30, peaks=2)
        view.dots(result.M)
        for omega, style, label in (
            (1, "reference", "rectangle"),
            (0, "limit", "flanges alone"),
            (values["omega"], "prestress", "this section"),
        ):
            sweep = values | {"omega": omega, "zeta_0": HEIGHTS, "zeta": HEIGHTS}
            chart.line(HEIGHTS, -moment(**sweep) / 200, style, label=label)
        chart.dots(zeta_0, -result.M.at("web", zeta_0) / 200)
        return f"u = 100 kN/m and h = 2 m. The web has ω = {fmt(values['omega'], 2)} of the area."

    controls = {
        "zeta_0": Slider("tendon height ζ_0", 0, 1, 0.5, step=0.05),
        "b": Slider("flange width", 0, 2.5, 1, step=0.25, unit="m"),
    }
    presets: dict[str, dict[str, float]] = {
        "Bild 105: rectangle": {"b": 0},
        "Bild 106: eccentric": {"b": 0, "zeta_0": 0.25},
        "Bild 107: wide flanges": {"b": 2.5},
    }
    row = [
        slice_pictures.section_plot("Deviation forces", 1.4, -0.2, 2.2),
        slice_pictures.section_plot("M [kNm/m]", 1.4, -0.2, 2.2),
        Plot("|M| at the tendon, over u h", xlabel="tendon height ζ_0", width=1.3),
    ]
    return Panel(draw, [row], controls, presets=presets, height=300)


def curved_box(
    girder: Girder,
    section: tw.Section,
    loads_at: Callable[[float], Mapping[str, Loads]],
    corners: Mapping[str, Any],
    with_ends: Mapping[str, Any] | None = None,
) -> Panel:
    """`loads_at(s)` names the load cases of a slice; `corners` has M_o in s for some of them.

    `with_ends` has M_o of the same cases in the girder, with its diaphragms and anchors.
    """
    R, s = girder.spans[0].radius, np.linspace(0, girder.length, 17)
    styles = dict(
        zip([*loads_at(0.0), "sum"], ("load", "prestress", "fourth", "total"), strict=True)
    )
    (a, h), (_, foot) = section.wall("front web").end, section.wall("front web").start

    def racking(force: float) -> list[tw.LineLoad]:
        """A pair of forces along a diagonal, which distorts the box and does nothing else."""
        down, left = force, -force * 2 * a / (h - foot)
        return [
            tw.LineLoad((a, h), down=down, left=left),
            tw.LineLoad((-a, foot), down=-down, left=-left),
        ]

    def solved(at: float, case: str, *more: tw.LineLoad) -> tw.Slice:
        cases = loads_at(at)
        loads = cases.get(case) or [x for part in cases.values() for x in part]
        return tw.solve_slice(section, [*loads, *more], R=R)

    along = {case: [solved(at, case).M for at in s] for case in styles}
    by_solver = {case: np.array([M.at("deck", 0) for M in along[case]]) for case in styles}
    largest = {case: max(M.max() for M in along[case][::2]) for case in styles}
    in_slice = by_solver | {case: formula(corner)(s=s) for case, corner in corners.items()}
    per_racking = tw.solve_slice(section, racking(1)).M.at("deck", 0)
    changes = {case: M - corners[case] for case, M in (with_ends or {}).items()}
    by_ends = {case: formula(changes.get(case, 0)) for case in styles}
    by_ends["sum"] = formula(sum(changes.values()))
    in_girder = {case: curve + by_ends[case](s=s) for case, curve in in_slice.items()}

    def draw(
        loads: Canvas, chart: Canvas, moments: Canvas, station: float, case: str, model: str = ALONE
    ) -> str:
        at = station * girder.length
        result = bent = solved(at, case)
        view = SectionView(loads, section)
        view.spread(result, "ink", full=30)
        view.forces(result.line_loads, styles[case], unit="")
        for name, curve in (in_slice if model == ALONE else in_girder).items():
            chart.line(s, curve, styles[name], label=name)
        if model == ALONE:
            for name in corners:
                chart.dots(s[1::2], by_solver[name][1::2], label="solver")
        else:
            chart.line(s, in_slice["sum"], "reference", label="sum in the slice alone")
            bent = solved(at, case, *racking(by_ends[case](s=at) / per_racking))
        SectionView(moments, section).diagram(bent.M, styles[case], full=largest[case])
        chart.vline(at, "faint")
        chart.marker(at, bent.M.at("deck", 0), styles[case])
        chart.handle("station", lambda station: (station * girder.length, 0))
        return (
            f"At s = {fmt(at, 1)} m the slice's torque is {fmt(result.m_t, 1)} kNm/m. "
            "The centre of curvature is on the left."
        )

    controls: dict[str, Any] = {
        "station": Slider("station s/ℓ", 0, 1, 0.5, step=0.025),
        "case": Choice("case", list(styles)),
    }
    presets = {"Bild 112": {}, "Bild 109": {"station": 0.125, "case": list(styles)[2]}}
    if with_ends:
        controls["model"] = Choice("model", ["girder with its ends", ALONE])
        presets["Bild 112"] = {"model": ALONE}
    chart = Plot("Top left corner M_o", unit="kNm/m", xlabel=plots.ALONG, width=0.85)
    rows = [
        [
            slice_pictures.section_plot("Forces [kN/m]; the concrete's in black", 5.8, -0.5, 2.7),
            chart,
        ],
        [slice_pictures.section_plot(slice_pictures.MOMENT, 5.8, -0.6, 3), chart],
    ]
    return Panel(draw, rows, controls, presets=presets, height=420)


def compression_slab(M: Mapping[str, Any], clamped: Any) -> Panel:
    """M in the frame's walls, and in a clamped strip, under a slab that arches with radius R."""
    frame, strip, y = slice_pictures.OnWalls(M), formula(clamped), np.linspace(-2.6, 2.6, 41)
    slab = formula(M["bottom slab"])

    def draw(moments: Canvas, chart: Canvas, R: float, t_u: float, t_s: float) -> str:
        values = slice_pictures.BILD_8 | {"c": 0.0, "t_u": t_u, "t_s": t_s, "R": R, "sigma_m": 10e3}
        section, p = slice_pictures.box(**values), 10e3 * t_u / R
        result = tw.solve_slice(section, tw.WallLoad("bottom slab", down=-p))
        view = SectionView(moments, section)
        view.diagram(frame(section, values), "load", full=40)
        view.dots(result.M)
        moments.force(np.linspace(-2, 2, 5), -0.1, (0, 20), "ink", text="p")
        chart.diagram(-y, slab(y=y, **values), "load", label="frame")
        chart.line(-y, strip(y=y, **values), "reference", label="clamped strip")
        return f"p = {fmt(p, 1)} kN/m² from a mean stress of 10 MPa."

    controls = {
        "R": Slider("radius R", 50, 400, 100, step=10, unit="m"),
        "t_u": Slider("bottom t_u", 0.15, 0.8, 0.15, step=0.05, unit="m"),
        "t_s": Slider("webs t_s", 0.3, 0.8, 0.4, step=0.05, unit="m"),
    }
    row = [
        slice_pictures.section_plot(slice_pictures.MOMENT, 3.7, -1, 2.5),
        Plot("M across the bottom slab", unit="kNm/m", xlabel="from the axis [m]"),
    ]
    return Panel(draw, [row], controls, height=300)
