"""The plan and the yield map of a checked moment field, for all the slab notebooks."""

import re
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np
import sympy as sp

from bachmann.drawing import plots, slabs
from bachmann.inputs.checks import InputError
from bachmann.live.controls import Choice, Slider
from bachmann.live.panel import Panel
from bachmann.mechanics.slabs import YieldMap
from bachmann.plotting.canvas import Canvas
from bachmann.plotting.text import fmt
from bachmann.symbolic.slabs import FieldCheck

_KEY = "⊗ pushes down, ⊙ up."


def field_map(check: FieldCheck, resistance: Any) -> Panel:
    """What a field needs, and how much of a resistance in kNm/m it uses."""
    found = _checked(check).yield_map(resistance)
    values = ", ".join(f"{symbol} = {fmt(value)}" for symbol, value in check.values.items())
    values = re.sub(r"\bl\b", "ℓ", values)

    def draw(plan: Canvas, bottom: Canvas, top: Canvas) -> str:
        _paint(plan, bottom, top, check, found)
        centre = np.array([found.x.mean(), found.y.mean()])
        gap = 0.09 * max(np.ptp(found.x), np.ptp(found.y))
        for name, place in check.places.items():
            outward = place - centre if np.hypot(*(place - centre)) > gap else np.array([0, 1])
            x, y = place + gap * outward / np.hypot(*outward)
            plan.text(x, y, name, place="centre")
        caption = f"{_KEY} {_peaks(check, found)}"
        return f"{caption} Drawn for {values}." if values else caption

    return Panel(draw, _row(), height=280)


def gallery(checks: Mapping[str, FieldCheck]) -> Panel:
    """Named fields whose moments are multiples of m_u, which is also the bottom resistance."""
    maps = {name: _checked(check).yield_map(sp.Symbol("m_u")) for name, check in checks.items()}
    forces = {name: _forces(check) for name, check in checks.items()}

    def draw(plan: Canvas, bottom: Canvas, top: Canvas, name: str, ratio: float) -> str:
        check, found = checks[name], replace(maps[name], top=maps[name].top / ratio)
        _paint(plan, bottom, top, check, found)
        verdict = "Safe." if found.peak < 1.001 and check.in_equilibrium else "Not safe."
        return f"{_KEY} {forces[name]}\n{_peaks(check, found)} {verdict}"

    controls: dict[str, Any] = {
        "name": Choice("field", list(checks)),
        "ratio": Slider("top resistance / m_u", 0.1, 3.0, 1.0, step=0.05),
    }
    return Panel(draw, _row(), controls, height=280)


def _checked(check: Any) -> FieldCheck:
    if not isinstance(check, FieldCheck):
        raise InputError("give the result of check_field(field.on(corners))")
    return check


def _row() -> list[list[Any]]:
    return [[plots.drawing(title) for title in ("What the field needs", "Bottom bars", "Top bars")]]


def _forces(check: FieldCheck) -> str:
    """The distinct loads and point forces, as plain text."""
    loads = dict.fromkeys(map(str, check.loads.values()))
    text = re.sub(r"\bl\b", "ℓ", f"q = {', '.join(loads)}.").replace("**2", "²").replace("*", " ")
    points = dict.fromkeys(
        f" {'Corners' if any(check.places[name]) else 'Centre'}: {fmt(abs(size), 2)} m_u "
        f"{'down' if size > 0 else 'up'}."
        for name, force in check.points.items()
        if (size := float(force.xreplace(check.values)))
    )
    return text + "".join(points)


def _peaks(check: FieldCheck, found: YieldMap) -> str:
    if not check.in_equilibrium:
        return "The field is not in equilibrium: its bending moment jumps across a line."
    bottom, top = (
        f"{fmt(100 * peak, 0)} %" if np.isfinite(peak) else "a missing layer"
        for peak in (found.bottom.max(initial=0), found.top.max(initial=0))
    )
    return f"Highest use: {bottom} at the bottom, {top} at the top."


def _paint(plan: Canvas, bottom: Canvas, top: Canvas, check: FieldCheck, found: YieldMap) -> None:
    kinds: dict[str, list[Any]] = defaultdict(list)
    outline = []
    for line in check.lines.values():
        if line.start:
            points = np.array([check.places[line.start], check.places[line.end]])
        else:
            rim = found.x.max() * np.exp(2j * np.pi * np.linspace(0, 1, 73))
            points = np.column_stack([rim.real, rim.imag])
        kinds[line.kind].append(points)
        if not line.inner:
            outline.append(points)
    for canvas, values in (bottom, found.bottom), (top, found.top):
        slabs.utilisation(canvas, found, values)
        canvas.lines(outline, "faint")
    for kind, lines in kinds.items():
        slabs.edges(plan, kind, lines)
    for name, force in check.points.items():
        if force != 0:
            slabs.point_force(plan, *check.places[name], float(force.xreplace(check.values)))
