"""The panel for a concrete section of the reader's own (Vorspannung 7.3)."""

import numpy as np

from bachmann.drawing import concrete_sections, plots
from bachmann.inputs.checks import InputError
from bachmann.live.controls import Slider
from bachmann.live.panel import Panel
from bachmann.mechanics.concrete import MPa, ResistanceError, Section
from bachmann.plotting.canvas import Canvas
from bachmann.plotting.text import fmt


def any_section(section: Section) -> Panel:
    """The compression zone and the bar forces of a section under N, M and Mz."""
    if not isinstance(section, Section):
        raise InputError("any_section takes a bm.concrete.Section")

    def draw(view: Canvas, N: float, M: float, Mz: float) -> str:
        try:
            state = section.state(N=N, M=M, Mz=Mz)
        except ResistanceError as error:
            for polygon in section.polygons:
                view.area(-polygon.corners[:, 0], polygon.corners[:, 1])
            return str(error).rsplit(":", 1)[0].replace(" (", "\n(") + "."
        concrete_sections.compression_zone(view, section, state)
        y, z = np.vstack([polygon.corners for polygon in section.polygons]).T
        compression = max(0, -state.stress(y=y, z=z).min() / MPa)
        return (
            f"Greatest compression: {fmt(compression, 1)} MPa. Curvature: "
            f"{fmt(1000 * state.curvature, 2)} mrad/m, in plan {fmt(1000 * state.curvature_z, 2)}."
        )

    # The sliders fit the section, which the reader may change.
    push, moment = 6 * MPa * section.area, _reach(section)
    controls = {
        "N": _slider("normal force N", "kN", push, -1, 0.2, 0),
        "M": _slider("moment M", "kNm", moment, 0, 1.1, 2 / 3),
        "Mz": _slider("in plan M_z", "kNm", moment / 2, -0.2, 0.8, 0),
    }
    return Panel(draw, plots.section(), controls, height=300)


def _reach(section: Section) -> float:
    """The sagging resistance, or a moment of that order if there is none."""
    usual = 1 * MPa * section.area**1.5
    try:
        return max(section.moment_curvature(points=10).resistance, usual / 10)
    except InputError:
        return usual


def _slider(label: str, unit: str, size: float, *shares: float) -> Slider:
    """From the shares of `size` that are its two ends and its start, on round steps."""
    step = float(f"{size / 100:.1g}")
    low, high, start = (step * round(share * size / step) for share in shares)
    return Slider(label, low, high, start, step=step, unit=unit)
