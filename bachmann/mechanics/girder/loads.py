"""Loads and imposed deformations. Every load is positive where it presses the girder down."""

from dataclasses import KW_ONLY, dataclass
from numbers import Integral

from bachmann.inputs.checks import InputError, number, store
from bachmann.inputs.keywords import names_its_keywords
from bachmann.mechanics.girder.functions import Function, is_function, number_or_function
from bachmann.mechanics.girder.limits import (
    MAX_SETTLEMENT,
    USUAL_LINE_LOAD,
    USUAL_POINT_LOAD,
    USUAL_SETTLEMENT,
    magnitude,
    metres,
    offset,
)

_ECCENTRICITY = "The load's eccentricity"


def checked_stretch(start: float | None, end: float | None, name: str) -> dict[str, float | None]:
    start = None if start is None else number(start, f"{name}'s start")
    end = None if end is None else number(end, f"{name}'s end")
    if start is not None and end is not None and end <= start:
        raise InputError(
            f"{name} runs from s = {start:g} to {end:g} m: its end must lie after its start"
        )
    return {"start": start, "end": end}


@names_its_keywords
@dataclass(frozen=True)
class UniformLoad:
    """p kN per metre of axis, `eccentricity` m to its left, from `start` to `end` or all along."""

    p: float
    _: KW_ONLY
    eccentricity: float = 0.0
    start: float | None = None
    end: float | None = None

    def __post_init__(self) -> None:
        if is_function(self.p):
            raise InputError("A UniformLoad takes a number: for a function, use DistributedLoad")
        store(
            self,
            p=USUAL_LINE_LOAD.check(magnitude(self.p, "The load p"), "The load p"),
            eccentricity=offset(self.eccentricity, _ECCENTRICITY),
            **checked_stretch(self.start, self.end, "The load"),
        )


@names_its_keywords
@dataclass(frozen=True)
class DistributedLoad:
    """p(s) kN per metre of axis, `eccentricity` m to its left: numbers or functions of s."""

    p: float | Function
    _: KW_ONLY
    eccentricity: float | Function = 0.0
    start: float | None = None
    end: float | None = None

    def __post_init__(self) -> None:
        store(
            self,
            p=number_or_function(self.p, "The load p"),
            eccentricity=number_or_function(self.eccentricity, _ECCENTRICITY),
            **checked_stretch(self.start, self.end, "The load"),
        )


@names_its_keywords
@dataclass(frozen=True)
class DistributedTorque:
    """m kNm/m, a number or a function of s. Positive presses the +y side down, as p·e does."""

    m: float | Function
    _: KW_ONLY
    start: float | None = None
    end: float | None = None

    def __post_init__(self) -> None:
        store(
            self,
            m=number_or_function(self.m, "The torque m"),
            **checked_stretch(self.start, self.end, "The load"),
        )


@names_its_keywords
@dataclass(frozen=True)
class PointLoad:
    """P kN at s = `at`, `eccentricity` m to the left of the axis."""

    P: float
    at: float
    _: KW_ONLY
    eccentricity: float = 0.0

    def __post_init__(self) -> None:
        store(
            self,
            P=USUAL_POINT_LOAD.check(magnitude(self.P, "The load P"), "The load P"),
            at=number(self.at, "The load's position"),
            eccentricity=offset(self.eccentricity, _ECCENTRICITY),
        )


@dataclass(frozen=True)
class Couple:
    """M kNm at s = `at`. Positive presses the +s side down, and M(s) jumps up by it.

    That is clockwise in an elevation with s to the right.
    """

    M: float
    at: float

    def __post_init__(self) -> None:
        store(self, M=magnitude(self.M, "The couple M"), at=number(self.at, "The load's position"))


@dataclass(frozen=True)
class Torque:
    """T kNm at s = `at`. Positive presses the +y side down, and T(s) jumps up by it."""

    T: float
    at: float

    def __post_init__(self) -> None:
        store(self, T=magnitude(self.T, "The torque T"), at=number(self.at, "The load's position"))


@names_its_keywords
@dataclass(frozen=True)
class Settlement:
    """The support with the index `support` (0 is the first) sinks by w metres."""

    w: float
    _: KW_ONLY
    support: int

    def __post_init__(self) -> None:
        if isinstance(self.support, bool) or not isinstance(self.support, Integral):
            raise InputError(
                f"support is {self.support!r:.60}: give the support's index, 0 for the first"
            )
        store(self, w=metres(self.w, "The settlement", MAX_SETTLEMENT), support=int(self.support))
        USUAL_SETTLEMENT.check(self.w, "The settlement")


@names_its_keywords
@dataclass(frozen=True)
class ImposedCurvature:
    """A curvature in 1/m that needs no moment, sagging positive: a number or a function of s.

    A soffit that is ΔT warmer than the deck gives alpha_T · ΔT / depth; a warmer deck, minus that.
    """

    curvature: float | Function
    _: KW_ONLY
    start: float | None = None
    end: float | None = None

    def __post_init__(self) -> None:
        store(
            self,
            curvature=number_or_function(self.curvature, "The imposed curvature"),
            **checked_stretch(self.start, self.end, "The imposed curvature"),
        )


SpreadLoad = UniformLoad | DistributedLoad | DistributedTorque
LocalLoad = PointLoad | Couple | Torque
Load = SpreadLoad | LocalLoad | Settlement | ImposedCurvature
