"""Prestress for bending and torsion: the package behind the workbook."""

from importlib import import_module
from typing import Any

from bachmann.mechanics.checks import InputError
from bachmann.mechanics.girder import (
    Clamp,
    Couple,
    DistributedLoad,
    DistributedTorque,
    Fork,
    Free,
    Girder,
    MechanismError,
    Parabola,
    Point,
    PointLoad,
    Polyline,
    Profile,
    Result,
    Settlement,
    Skew,
    Span,
    Spline,
    Tendon,
    Torque,
    UniformLoad,
)

# Loaded on first use, so that `import bachmann` needs neither sympy nor matplotlib.
_LAZY_NAMES = {
    "Choice": "live.controls",
    "Exercise": "live.exercise",
    "Panel": "live.panel",
    "Plot": "drawing.canvas",
    "Slider": "live.controls",
    "formula": "symbolic.formulas",
    "section_forces": "symbolic.statics",
    "show": "symbolic.equations",
    "table": "drawing.tables",
    "work_integral": "symbolic.statics",
}
_LAZY_MODULES = ("concrete", "resinger", "studio", "thin_walled")

__all__ = [
    "Clamp",
    "Couple",
    "DistributedLoad",
    "DistributedTorque",
    "Fork",
    "Free",
    "Girder",
    "InputError",
    "MechanismError",
    "Parabola",
    "Point",
    "PointLoad",
    "Polyline",
    "Profile",
    "Result",
    "Settlement",
    "Skew",
    "Span",
    "Spline",
    "Tendon",
    "Torque",
    "UniformLoad",
]


def __getattr__(name: str) -> Any:
    if name in _LAZY_NAMES:
        return getattr(import_module(f"bachmann.{_LAZY_NAMES[name]}"), name)
    if name in _LAZY_MODULES:
        return import_module(f"bachmann.mechanics.{name}")
    raise AttributeError(f"module 'bachmann' has no attribute {name!r}")


def __dir__() -> list[str]:
    return list(__all__)
