"""The exact solver for straight, curved and skew girders under loads and prestress."""

from bachmann.mechanics.girder.axis import Span
from bachmann.mechanics.girder.loads import (
    Couple,
    DistributedLoad,
    DistributedTorque,
    ImposedCurvature,
    PointLoad,
    Settlement,
    Torque,
    UniformLoad,
)
from bachmann.mechanics.girder.mechanisms import MechanismError
from bachmann.mechanics.girder.model import Girder
from bachmann.mechanics.girder.profiles import Parabola, Polyline, Profile, Spline
from bachmann.mechanics.girder.result import Extremes, Reaction, Result
from bachmann.mechanics.girder.supports import Clamp, Fork, Free, Point, Skew, Support
from bachmann.mechanics.girder.tendons import Tendon

__all__ = [
    "Clamp",
    "Couple",
    "DistributedLoad",
    "DistributedTorque",
    "Extremes",
    "Fork",
    "Free",
    "Girder",
    "ImposedCurvature",
    "MechanismError",
    "Parabola",
    "Point",
    "PointLoad",
    "Polyline",
    "Profile",
    "Reaction",
    "Result",
    "Settlement",
    "Skew",
    "Span",
    "Spline",
    "Support",
    "Tendon",
    "Torque",
    "UniformLoad",
]
