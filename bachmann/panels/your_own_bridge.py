"""A student's own bridge: its data, its tendons to tune, and its sheet."""

import base64
from functools import partial
from io import BytesIO
from pathlib import Path
from typing import Any

import ipywidgets as widgets
import numpy as np

from bachmann.drawing import bridges, plots
from bachmann.inputs.checks import InputError
from bachmann.live.controls import Slider
from bachmann.live.name_box import Follower, NameBox
from bachmann.live.panel import Panel
from bachmann.live.tables import Table, table
from bachmann.mechanics.bridge import MPa, Prestressed, mm, own
from bachmann.mechanics.bridge.examples import fingerprint, tidy
from bachmann.mechanics.bridge.listing import write_new
from bachmann.mechanics.studio.box import anchor_margin
from bachmann.panels.shared import one_bridge
from bachmann.plotting.canvas import Canvas
from bachmann.plotting.text import fmt

__all__ = ["data", "name_box", "own_sheet", "sheet", "system", "tuning"]

_A4 = 1252  # the plots' height that, with legend and caption, gives a page of these proportions


def name_box() -> NameBox:
    def read(text: str) -> str:
        fingerprint(text)
        return tidy(text)

    return NameBox(read, "Ada Muster")


def system(name: str) -> Panel:
    return one_bridge.system(own(name).bridge)


def data(name: str) -> Table:
    span = own(name)
    bridge, terms = span.bridge, span.ageing(0)
    (arc,), deck, web = bridge.spans, bridge.wall("deck"), bridge.wall("left web")
    turn, e = "left" if bridge.girder.curvature(0) > 0 else "right", bridge.eccentricity
    place = f"{fmt(abs(e))} m to the {'left' if e > 0 else 'right'} of" if e else "on"
    anchors = " and ".join(fmt(x.e_z(0)) for x in span.tendons)  # type: ignore[operator]
    rows = {
        "Span": f"$l$ = {fmt(arc.length)} m, curving to the {turn} with $R$ = "
        f"{fmt(abs(arc.radius or 0))} m",
        "Bearings": f"two at each end, {fmt(2 * bridge.girder.bearing_positions[0][0].y)} m apart",
        "Centre lines": f"$b$ = {fmt(deck.length)} m between the webs, $h$ = {fmt(web.length)} m; "
        f"the whole deck is {fmt(2 * bridge.half_width)} m wide",
        "Thickness": f"deck {fmt(deck.t)} m, each web {fmt(web.t)} m, bottom slab "
        f"{fmt(bridge.wall('bottom slab').t)} m",
        "From the centroid": f"$I$ = {fmt(terms['I'])} m⁴; the bottom lies at $z$ = "
        f"{fmt(bridge.edges[1])} m",
        "Loads": f"concrete weighs 25 kN/m³; finishes of {fmt(bridge.finishes)} kN/m stand {place} "
        "the axis",
        "Materials": f"$f_{{ck}}$ = {fmt(bridge.materials.f_ck / MPa)} MPa, $E_c$ = "
        f"{fmt(terms['E_c'] / MPa, 0)} MPa, $E_p$ = {fmt(terms['E_p'] / MPa, 0)} MPa",
        "Tendons": f"{fmt(span.tendons[0].force)} kN at each jack; both together have $A_p$ = "
        f"{fmt(terms['A_p'] / mm**2, 0)} mm²",
        "Their heights": f"$e$ = {fmt(-bridge.box.c)} m at midspan; the left and right anchors at "
        f"{anchors} m",
        "In a web": f"ducts {fmt(bridge.ducts)} m wide; the stirrups' legs are "
        f"{fmt(web.t - 2 * bridge.bar_cover)} m apart",
    }
    return table(["Your bridge", ""], rows.items())


def tuning(name: str) -> Panel:
    """The force and the anchors' heights, against the checks and the mass of steel."""
    given = own(name)
    bridge, force = given.bridge, round(given.tendons[0].force)
    ends = np.array([-bridge.box.c, bridge.box.b]) + np.array([1, -1]) * anchor_margin(force)
    low, high = (np.trunc(20 * ends) / 20).tolist()

    def mass(span: Prestressed) -> float:
        return sum(span.steel().mass.values())

    def draw(side: Canvas, used: Canvas, V: float, left: float, right: float) -> str:
        span = Prestressed(bridge, bridge.parabolas(V, left=left, right=right))
        bridges.tendons(side, span)
        side.handle("left", lambda e: (0, e))
        side.handle("right", lambda e: (bridge.girder.length, e))
        bridges.checks(used, span)
        return (
            f"Stirrups and bars weigh {fmt(mass(span), 0)} kg, against {fmt(mass(given), 0)} kg at "
            f"the start. The strands are {fmt(100 * V / force, 0)} % of what they were."
        )

    controls = {
        "V": Slider("V in each web", 100 * (force // 160), force, force, step=100, unit="kN")
    }
    for web, tendon in zip(("left", "right"), given.tendons, strict=True):
        start = round(tendon.e_z(0), 2)  # type: ignore[operator]
        controls[web] = Slider(f"{web} anchors", low, high, start, step=0.05, unit="m")
    return Panel(
        draw, [plots.elevation(height=0.45), bridges.checks_plot(1.3)], controls, height=400
    )


class Sheet:
    """One page on a bridge. A running notebook offers it and the ordinates as downloads."""

    def __init__(self, span: Prestressed, title: str) -> None:
        self._span, rows = span, bridges.sheet_plots(title)
        self._panel = Panel(partial(bridges.sheet, span), rows, height=_A4)

    def pdf(self) -> bytes:
        buffer = BytesIO()
        self._panel.figure().savefig(buffer, format="pdf", facecolor="white")
        return buffer.getvalue()

    def save(self, path: str | Path) -> None:
        """Write a new PDF file. One that exists is never overwritten."""
        write_new(path, self.pdf())

    def __repr__(self) -> str:
        return repr(self._panel)

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        bundle, metadata = self._panel._repr_mimebundle_()
        files = {
            "bridge-sheet.pdf": ("application/pdf", self.pdf()),
            "ordinates.csv": ("text/csv", self._span.ordinates().csv().encode("utf-8-sig")),
        }
        links = " · ".join(
            f'<a download="{file}" href="data:{kind};base64,{base64.b64encode(content).decode()}" '
            f'style="text-decoration: underline">Download {file}</a>'
            for file, (kind, content) in files.items()
        )
        picture = widgets.Image(value=bundle["image/png"], layout={"max_width": "min(100%, 960px)"})
        box = widgets.VBox([widgets.HTML(links), picture])
        return dict(box._repr_mimebundle_()) | bundle, metadata


def sheet(span: Prestressed, title: str = "A prestressed bridge") -> Sheet:
    """The sheet of any bridge with its tendons."""
    if not isinstance(span, Prestressed):
        raise InputError("A sheet takes bm.bridge.Prestressed(bridge, tendons), and then its title")
    return Sheet(span, tidy(title))


def own_sheet(name: str, tuned: Follower) -> Sheet:
    """With the tendons as they now stand in the `tuning` panel."""
    bridge, setting = own(name).bridge, tuned.current.setting
    tendons = bridge.parabolas(setting["V"], left=setting["left"], right=setting["right"])
    return sheet(Prestressed(bridge, tendons), f"The bridge of {name}")
