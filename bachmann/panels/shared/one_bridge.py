"""What the lessons on one bridge share: its picture, and ways to vary it."""

from dataclasses import replace
from typing import Any

from bachmann.drawing import bridges, plots
from bachmann.drawing.space import SpatialBox
from bachmann.live.controls import Slider
from bachmann.live.panel import Panel
from bachmann.mechanics.bridge import Bridge, Prestressed
from bachmann.mechanics.girder import Result, Span
from bachmann.plotting.canvas import Canvas


def system(bridge: Bridge) -> Panel:
    """The plan and the section."""

    def draw(plan: Canvas, section: Canvas) -> None:
        bridges.plan(plan, bridge, ["left", "right"])
        bridges.section(section, bridge)

    return Panel(draw, [[plots.drawing("Plan", width=1.4), plots.section()]], height=210)


def shift_slider(value: float) -> Slider:
    return Slider("shift", 0, 0.58, value, step=0.01, unit="m")


def shifted(span: Prestressed, shift: float, bridge: Bridge | None = None) -> Prestressed:
    """The same force and mean height, with the right anchors `shift` m above that mean."""
    bridge, mean = bridge or span.bridge, sum(x.e_z(0) for x in span.tendons) / 2  # type: ignore[operator]
    force = span.tendons[0].force
    return Prestressed(bridge, bridge.parabolas(force, left=mean - shift, right=mean + shift))


def bent(bridge: Bridge, R: float | None, **changes: Any) -> Bridge:
    """One span of the same length, with another radius."""
    return replace(bridge, spans=[Span(bridge.girder.length, radius=R)], **changes)


def on_its_bearings(canvas: Canvas, bridge: Bridge, result: Result) -> SpatialBox:
    """The deformed bridge in space, with an arrow for each bearing's force."""
    room = bridge.box
    body = SpatialBox(canvas, bridge.girder, room.a, room.b, room.c)
    body.deform(result, 100)
    body.reactions(result)
    return body
