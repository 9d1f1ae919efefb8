"""What acts on a slice of girder one metre long."""

from dataclasses import KW_ONLY, dataclass
from typing import Any

from bachmann.inputs.checks import InputError, between, not_negative, store
from bachmann.inputs.keywords import names_its_keywords
from bachmann.mechanics.thin_walled.walls import Point, point

_MAX_FORCE = 1e12
_MAX_TENDON_FORCE = 1e6


def force(value: Any, name: str) -> float:
    """A force or a moment that is small enough to compute with."""
    return between(value, name, -_MAX_FORCE, _MAX_FORCE, "give kN and m, not a smaller unit")


def _as_floats(load: Any, *names: str) -> None:
    for name in names:
        store(load, **{name: force(getattr(load, name), f"{name} of a {type(load).__name__}")})


@names_its_keywords
@dataclass(frozen=True)
class LineLoad:
    """A load that runs along the girder, in kN/m, at the point (y, z) of the concrete, in m."""

    at: Point
    _: KW_ONLY
    down: float = 0.0
    left: float = 0.0

    def __post_init__(self) -> None:
        store(self, at=point(self.at, "the place of a LineLoad"))
        _as_floats(self, "down", "left")


@names_its_keywords
@dataclass(frozen=True)
class WallLoad:
    """A load spread evenly over the wall with this name, in kN per m² of the wall."""

    wall: str
    _: KW_ONLY
    down: float = 0.0
    left: float = 0.0

    def __post_init__(self) -> None:
        _as_floats(self, "down", "left")


@dataclass(frozen=True)
class SelfWeight:
    """The weight of all walls, for a unit weight in kN/m³."""

    unit_weight: float = 25.0

    def __post_init__(self) -> None:
        store(self, unit_weight=not_negative(self.unit_weight, "unit_weight"))
        between(self.unit_weight, "unit_weight", 0, 200, "give kN/m³, which is 25 for concrete")


@names_its_keywords
@dataclass(frozen=True)
class TendonForce:
    """A tendon with the force V (kN) that passes the point (y, z) of the concrete.

    `up` = V e_z'' and `left` = V e_y'' (kN/m) are the deviation forces of its own profile. In a
    curved girder the slice adds V/R at the tendon, and the opposite forces of the concrete that
    this tendon compresses (Bachmann 2.8).
    """

    at: Point
    V: float
    _: KW_ONLY
    up: float = 0.0
    left: float = 0.0

    def __post_init__(self) -> None:
        store(self, at=point(self.at, "the place of a TendonForce"))
        _as_floats(self, "V", "up", "left")
        if not_negative(self.V, "V of a TendonForce") >= _MAX_TENDON_FORCE:
            raise InputError(f"V of a TendonForce is {self.V:g}: give kN, not N")


@names_its_keywords
@dataclass(frozen=True)
class Bending:
    """The girder's M (kNm, sagging) and N (kN, tension) from loads and from restraint.

    Their stresses change direction in a curved girder and so load the slice (Bachmann 2.8, Menn
    (10) to (13)). Leave out -V and V e_z of a tendon that is given as a TendonForce.
    """

    M: float
    _: KW_ONLY
    N: float = 0.0

    def __post_init__(self) -> None:
        _as_floats(self, "M", "N")


Load = LineLoad | WallLoad | SelfWeight | TendonForce | Bending
