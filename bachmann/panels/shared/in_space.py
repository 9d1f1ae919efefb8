"""The picture in space of any solved girder."""

from collections.abc import Sequence

import numpy as np

from bachmann.drawing import plots
from bachmann.drawing.space import SpatialBox
from bachmann.inputs.checks import InputError
from bachmann.live.panel import Panel
from bachmann.mechanics.girder import Girder, Result, Tendon
from bachmann.mechanics.studio import Box
from bachmann.plotting.canvas import Canvas
from bachmann.plotting.text import fmt

__all__ = ["in_space"]


def in_space(
    result: Result,
    tendons: Tendon | Sequence[Tendon] = (),
    *,
    box: Box | None = None,
    factor: float | None = None,
    canvas: Canvas | None = None,
) -> Panel | None:
    """The deformed girder with its bearing forces, as a picture that can be turned.

    `tendons` are drawn inside; solve them with the loads to see their effect. `box` is a
    `studio.Box`; without it a section is assumed. Displacements are drawn `factor` times too
    large. With a `canvas`, whose Plot has `axes=False, equal=True`, it draws there for a panel of
    your own: give a factor then, so that it holds while the sliders move.
    """
    if not isinstance(result, Result):
        raise InputError(f"in_space takes what girder.solve(…) gives, not {result!r:.60}")
    listed = list(tendons) if isinstance(tendons, list | tuple) else [tendons]
    if not all(isinstance(tendon, Tendon) for tendon in listed):
        raise InputError(f"in_space takes a Tendon or a list of them, not {tendons!r:.60}")
    if box is not None and not isinstance(box, Box):
        raise InputError(f"box is {box!r:.60}: give bm.studio.Box(a, b, c)")
    girder = result.girder
    paths = [ordinates(girder, tendon) for tendon in listed]  # type: ignore[arg-type]
    section = box or _assumed_box(girder, paths)

    def draw(space: Canvas) -> str:
        bridge = SpatialBox(space, girder, section.a, section.b, section.c)
        bridge.deform(result, factor)
        bridge.reactions(result)
        for s, e_y, e_z in paths:
            bridge.tendon(s, e_y, e_z, "rear" if e_y.mean() < -section.a / 2 else "front")
        w, twist = (fmt(1000 * result.extremes(name).peak) for name in ("w", "twist"))
        assumed = "" if box else " The section is assumed."
        return f"The axis moves by up to {w} mm and twists by up to {twist} mrad.{assumed}"

    if canvas is None:
        return Panel(draw, plots.drawing("The girder in space"), height=340)
    if not isinstance(canvas, Canvas) or canvas.plot.axes or not canvas.plot.equal:
        raise InputError("in_space needs the canvas of a bm.Plot(axes=False, equal=True)")
    draw(canvas)
    return None


def ordinates(girder: Girder, tendon: Tendon, points: int = 20) -> np.ndarray:
    """The rows s, e_y and e_z of a tendon, with `points` for each span of the girder."""
    end = girder.length if tendon.end is None else tendon.end
    s = np.linspace(tendon.start or 0, end, points * len(girder.spans) + 1)
    paths = (np.vectorize(e)(s) if callable(e) else e for e in (tendon.e_y, tendon.e_z))
    return np.array(np.broadcast_arrays(s, *paths), float)


def _assumed_box(girder: Girder, paths: list[np.ndarray]) -> Box:
    """As slender as a usual bridge, and large enough for the tendons."""
    span = max(span.length for span in girder.spans)
    _, e_y, e_z = np.hstack([np.zeros((3, 1)), *paths])
    a = np.abs(e_y).max() if np.abs(e_y).max() > span / 30 else min(span / 10, 3.0)
    return Box(a, max(e_z.max(), span / 50), max(-e_z.min(), span / 30))
