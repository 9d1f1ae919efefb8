"""What the panels of the section notebooks share: derived results along walls, and drawings."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from bachmann.drawing import plots
from bachmann.drawing.sections import SectionView
from bachmann.inputs.checks import Array
from bachmann.mechanics import thin_walled as tw
from bachmann.plotting.canvas import Canvas, Plot
from bachmann.symbolic.formulas import formula

# The centre lines of the lecture's Bild 8.
BILD_8 = {"b": 5.2, "h": 2.0, "c": 2.4, "t_o": 0.25, "t_s": 0.4, "t_u": 0.15}
FLOW = "Loads and differential shear flow"
MOMENT = "Transverse moment M [kNm/m]"

_NUDGE = 1e-9  # keeps a sample on its own side of a jump
_SHARES = np.linspace(_NUDGE, 1 - _NUDGE, 97)


def box(
    *, b: float, h: float, c: float, t_o: float, t_s: float, t_u: float, **_: Any
) -> tw.Section:
    """The box for the values of a notebook's symbols."""
    return tw.box(b, h, t_deck=t_o, t_web=t_s, t_bottom=t_u, cantilever=c)


def constants(section: tw.Section) -> dict[str, float]:
    """The values of the symbols that stand for a section's constants."""
    return {"A": section.A, "z_S": section.centroid[1], "I_y": section.I_y}


class OnWalls:
    """Expressions in y and z for straight walls. The key "web" serves every "… web"."""

    def __init__(self, expressions: Mapping[str, Any]) -> None:
        self._formulas = {key: formula(expression) for key, expression in expressions.items()}

    def __call__(
        self, section: tw.Section, values: Mapping[str, Any], *, cut: float | None = None
    ) -> dict[tuple[str, float, float], Array]:
        """The values for a SectionView. Walls that pass the height `cut` may jump there."""
        found = {}
        for wall in section.walls:
            key = next((key for key in self._formulas if wall.name.endswith(key)), None)
            if key is None:
                continue
            (y, z), (y_end, z_end) = wall.start, wall.end
            parts = [(0.0, 1.0)]
            if cut is not None and min(z, z_end) < cut < max(z, z_end):
                parts = [(0.0, share := (cut - z) / (z_end - z)), (share, 1.0)]
            for low, high in parts:
                shares = low + (high - low) * _SHARES
                places = {"y": y + (y_end - y) * shares, "z": z + (z_end - z) * shares}
                found[wall.name, low, high] = self._formulas[key](**values, **places)
        return found


def round_the_cell(expression: Any) -> OnWalls:
    """One expression for all four walls of a box."""
    return OnWalls(dict.fromkeys(("deck", "web", "bottom slab"), expression))


def section_plot(title: str, half_width: float, low: float, high: float, **changes: Any) -> Plot:
    """A drawing that keeps this much in view, so that it stands still while sliders move."""
    return plots.drawing(title, xlim=(-half_width, half_width), ylim=(low, high), **changes)


def show_loads(
    canvas: Canvas, result: tw.Slice, style: str, *, full: float = 0.0, unit: str = "kN/m"
) -> SectionView:
    """A slice with its line loads and the flow that balances them."""
    view = SectionView(canvas, result.section)
    view.flow(result.flow, full=full)
    view.forces(result.line_loads, style, unit=unit)
    return view


def show_tendons(canvas: Canvas, places: list[tuple[float, float]]) -> None:
    for y, z in places:
        canvas.marker(-y, z, "tendon")


def show_sizes(canvas: Canvas, texts: Mapping[str, str] | None = None) -> None:
    """The box of Bild 8 with its centre-line sizes as symbols, or as `texts`, and the axes."""
    SectionView(canvas, box(**BILD_8))
    a, h, tip = BILD_8["b"] / 2, BILD_8["h"], BILD_8["b"] / 2 + BILD_8["c"]
    text = {name: name for name in BILD_8} | dict(texts or {})
    canvas.dimension((-a, -0.5), (a, -0.5), text["b"], place="below")
    canvas.dimension((a, -0.5), (tip, -0.5), text["c"], place="below")
    canvas.dimension((a + 0.8, 0), (a + 0.8, h), text["h"], place="right")
    canvas.text(0, h + 0.12, text["t_o"], place="above")
    canvas.text(1.4, 0.08, text["t_u"], place="above")
    canvas.text(-a - 0.2, h / 2, text["t_s"], place="left")
    canvas.arrow([(0, 0), (0, 0)], [(-1.2, 0), (0, 1.2)])
    canvas.text(-1.2, 0.08, "y", place="above")
    canvas.text(0, 1.2, "z", place="right")


def show_moment(canvas: Canvas, at: complex, start: float, end: float, text: str) -> None:
    """A curved arrow round a point of the page, between two angles in degrees."""
    arc = at + 0.25 * np.exp(1j * np.radians(np.linspace(start, end, 9)))
    points = np.column_stack([arc.real, arc.imag])
    canvas.lines([points[:-1]], "ink")
    canvas.arrow(points[-2], points[-1], text=text)


def up_the_web(
    canvas: Canvas, N: Callable[..., Any], values: Mapping[str, Any], style: str, label: str = ""
) -> None:
    """A derived N across, against the height ζ, with its jump at ζ_0."""
    jump = values["zeta_0"] + np.array([-_NUDGE, _NUDGE])
    zeta = np.union1d(_SHARES[::3], jump.clip(_NUDGE, 1 - _NUDGE))
    canvas.line(N(zeta=zeta, **values), zeta, style, label=label)


def web_dots(canvas: Canvas, result: tw.Slice) -> None:
    """The solver's N in a rectangle, between the heights that a slider can give a tendon."""
    zeta = np.arange(0.075, 1, 0.1)
    canvas.dots(result.N.at("web", zeta), zeta, label="solver")
