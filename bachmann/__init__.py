"""Prestress for bending and torsion: the package behind the workbook."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from bachmann.inputs.checks import InputError
from bachmann.mechanics.girder import (
    Clamp,
    Couple,
    DistributedLoad,
    DistributedTorque,
    Fork,
    Free,
    Girder,
    ImposedCurvature,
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

if TYPE_CHECKING:
    from bachmann import bridge, concrete, resinger, slabs, studio, thin_walled
    from bachmann.live.controls import Choice, Slider
    from bachmann.live.exercise import Exercise
    from bachmann.live.panel import Panel
    from bachmann.live.tables import table
    from bachmann.panels.shared.in_space import in_space
    from bachmann.plotting.canvas import Plot
    from bachmann.symbolic.equations import show
    from bachmann.symbolic.formulas import formula
    from bachmann.symbolic.statics import section_forces, tendon_forces, work_integral

# Loaded on first use, so that `import bachmann` needs neither sympy nor matplotlib.
_LAZY_NAMES = {
    "Choice": "live.controls",
    "Exercise": "live.exercise",
    "Panel": "live.panel",
    "Plot": "plotting.canvas",
    "Slider": "live.controls",
    "formula": "symbolic.formulas",
    "in_space": "panels.shared.in_space",
    "section_forces": "symbolic.statics",
    "show": "symbolic.equations",
    "table": "live.tables",
    "tendon_forces": "symbolic.statics",
    "work_integral": "symbolic.statics",
}
_LAZY_MODULES = ("bridge", "concrete", "resinger", "slabs", "studio", "thin_walled")

__all__ = [
    "Choice",
    "Clamp",
    "Couple",
    "DistributedLoad",
    "DistributedTorque",
    "Exercise",
    "Fork",
    "Free",
    "Girder",
    "ImposedCurvature",
    "InputError",
    "MechanismError",
    "Panel",
    "Parabola",
    "Plot",
    "Point",
    "PointLoad",
    "Polyline",
    "Profile",
    "Result",
    "Settlement",
    "Skew",
    "Slider",
    "Span",
    "Spline",
    "Tendon",
    "Torque",
    "UniformLoad",
    "bridge",
    "concrete",
    "formula",
    "in_space",
    "resinger",
    "section_forces",
    "show",
    "slabs",
    "studio",
    "table",
    "tendon_forces",
    "thin_walled",
    "work_integral",
]


def __getattr__(name: str) -> Any:
    if name in _LAZY_NAMES:
        return getattr(import_module(f"bachmann.{_LAZY_NAMES[name]}"), name)
    if name in _LAZY_MODULES:
        return import_module(f"bachmann.{name}")
    raise AttributeError(f"module 'bachmann' has no attribute {name!r}")


def __dir__() -> list[str]:
    return list(__all__)
