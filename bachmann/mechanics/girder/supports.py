"""Supports, each given by the motions that it holds and those that it leaves free."""

import math
from dataclasses import KW_ONLY, dataclass
from typing import NamedTuple

from bachmann.inputs.checks import InputError, between, number, positive, store, warn
from bachmann.inputs.keywords import names_its_keywords
from bachmann.mechanics.girder.limits import MAX_MAGNITUDE, USUAL_SPACING, metres, offset

# A section moves by (w, twist, slope): down, right-handed about +s, and right-handed about +y.
Motion = tuple[float, float, float]
Motions = tuple[Motion, ...]
SINK: Motion = (1.0, 0.0, 0.0)
TWIST: Motion = (0.0, 1.0, 0.0)
SLOPE: Motion = (0.0, 0.0, 1.0)


class Bearing(NamedTuple):
    """Where a bearing stands, in m: at (s, y) on the girder, and at (X, Y) in plan.

    On a skew line s is measured along the tangent at the support, and may lie past an end.
    """

    s: float
    y: float
    X: float
    Y: float


class Support:
    """What Fork, Point, Clamp, Free and Skew have in common."""

    stiffness: float | None = None

    def _bearings(self) -> tuple[tuple[float, float], ...]:
        """How far each bearing stands ahead of the support and to its left, the +y one first."""
        return ()

    def _shares(self) -> Motions:
        """Each bearing's force, as factors on the reaction's force, torque and moment."""
        bearings = self._bearings()
        if len(bearings) == 2:
            return tuple((0.5, 0.5 / y, 0.0) for _, y in bearings)
        if bearings:
            return ((1.0, 0.0, 0.0),)
        if isinstance(self, Free):
            return ()
        if isinstance(self, Clamp):
            raise InputError("A Clamp has no single bearings: read its force, torque and moment")
        raise InputError(
            "The bearings' forces depend on how far apart they stand: give the support a spacing "
            "in m, as in Fork(spacing=4.5) or Skew(degrees=45, spacing=6)"
        )

    def _flexibilities(self) -> tuple[float, ...]:
        """How far each held motion gives under a unit reaction; nothing for a rigid support."""
        if self.stiffness is None:
            return ()
        flexibilities = []
        for w, twist, slope in self._held_and_free()[0]:
            squeezes = sum((w - y * twist + x * slope) ** 2 for x, y in self._bearings())
            flexibilities.append((w**2 + twist**2 + slope**2) / (self.stiffness * squeezes))
        return tuple(flexibilities)

    def _held_and_free(self) -> tuple[Motions, Motions]:
        """Three motions at right angles to each other. A settlement acts on the first held."""
        raise NotImplementedError

    def __repr__(self) -> str:
        given = (f"{name}={value!r}" for name, value in vars(self).items() if value is not None)
        return f"{type(self).__name__}({', '.join(given)})"


@names_its_keywords
@dataclass(frozen=True, repr=False)
class Fork(Support):
    """Holds deflection and twist, and lets the girder rotate in bending (Gabellager).

    With a `spacing` it is two bearings, that many m apart; each is rigid, or a spring of
    `stiffness` kN/m.
    """

    _: KW_ONLY
    spacing: float | None = None
    stiffness: float | None = None

    def __post_init__(self) -> None:
        _check_pair(self)

    def _bearings(self) -> tuple[tuple[float, float], ...]:
        return () if self.spacing is None else ((0.0, self.spacing / 2), (0.0, -self.spacing / 2))

    def _held_and_free(self) -> tuple[Motions, Motions]:
        return (SINK, TWIST), (SLOPE,)


@names_its_keywords
@dataclass(frozen=True, repr=False)
class Point(Support):
    """One bearing, `eccentricity` m to the left of the axis. It holds deflection only.

    It is rigid, or a spring of `stiffness` kN/m.
    """

    _: KW_ONLY
    eccentricity: float = 0.0
    stiffness: float | None = None

    def __post_init__(self) -> None:
        store(self, eccentricity=offset(self.eccentricity, "The bearing's eccentricity"))
        _check_stiffness(self)

    def _bearings(self) -> tuple[tuple[float, float], ...]:
        return ((0.0, self.eccentricity),)

    def _held_and_free(self) -> tuple[Motions, Motions]:
        return ((1.0, -self.eccentricity, 0.0),), ((self.eccentricity, 1.0, 0.0), SLOPE)


@dataclass(frozen=True)
class Clamp(Support):
    """Holds deflection, twist and bending rotation."""

    def _held_and_free(self) -> tuple[Motions, Motions]:
        return (SINK, TWIST, SLOPE), ()


@dataclass(frozen=True)
class Free(Support):
    """Holds nothing: a cantilever's tip, or an unsupported joint between two arcs."""

    def _held_and_free(self) -> tuple[Motions, Motions]:
        return (), (SINK, TWIST, SLOPE)


@names_its_keywords
@dataclass(frozen=True, repr=False)
class Skew(Support):
    """A bearing line at `degrees` to the axis, from +s toward +y. 90 is a fork (Bachmann 1.1.4).

    With a `spacing` it is two bearings, that many m apart square to the axis; each is rigid, or
    a spring of `stiffness` kN/m. The cross-beam between them is rigid.
    """

    degrees: float
    _: KW_ONLY
    spacing: float | None = None
    stiffness: float | None = None

    def __post_init__(self) -> None:
        degrees = number(self.degrees, "The skew angle")
        if not 1e-9 < abs(degrees) < 180 - 1e-9:
            raise InputError(
                f"The skew angle is {degrees:g}°: give the angle between the axis and the bearing "
                "line, above 0° and below 180°. At 0° the line would lie along the girder, and "
                "90° is a square support"
            )
        if _plainly_radians(abs(degrees)):
            raise InputError(
                f"The skew angle {degrees:.4g} looks like radians: "
                f"give degrees={round(math.degrees(degrees), 1):g}"
            )
        if abs(degrees) < math.pi:
            warn(
                f"At {degrees:g}° the bearing line lies almost along the girder: if that is in "
                f"radians, give degrees={math.degrees(degrees):.1f}; a square support has 90°"
            )
        store(self, degrees=degrees)
        _check_pair(self)

    def _bearings(self) -> tuple[tuple[float, float], ...]:
        if self.spacing is None:
            return ()
        y = self.spacing / 2
        ahead = y * math.tan(math.radians(90 - self.degrees % 180))
        return (ahead, y), (-ahead, -y)

    def _held_and_free(self) -> tuple[Motions, Motions]:
        off_square = math.radians(90 - self.degrees % 180)
        cos, sin = math.sin(off_square), math.cos(off_square)
        return (SINK, (0.0, sin, -cos)), ((0.0, cos, sin),)


def _check_pair(support: Fork | Skew) -> None:
    if support.spacing is not None:
        name = "The bearings' spacing"
        spacing = USUAL_SPACING.check(metres(positive(support.spacing, name), name), name)
        if spacing < 1e-3:
            raise InputError(f"{name} is {spacing:g} m: for a single bearing, use Point()")
        store(support, spacing=spacing)
    elif support.stiffness is not None:
        raise InputError(
            "Two elastic bearings resist twist by their distance: with the stiffness, "
            "give their spacing in m, such as spacing=4.5"
        )
    _check_stiffness(support)


def _check_stiffness(support: Support) -> None:
    if support.stiffness is not None:
        name, limits = "The bearing's stiffness", (1 / MAX_MAGNITUDE, MAX_MAGNITUDE)
        cure = (
            "give it in kN/m, above zero, such as 5e5. "
            "Leave it out for a rigid bearing, and use Free() for none"
        )
        store(support, stiffness=between(support.stiffness, name, *limits, cure))


def _plainly_radians(angle: float) -> bool:
    """Whether the number is a round angle in radians, exactly or as it would be typed."""
    degrees = math.degrees(angle)
    if not 4.9 < degrees < 176:
        return False
    typed = math.radians(5 * round(degrees / 5))
    as_typed = angle != round(angle, 2) and any(angle == round(typed, n) for n in range(3, 10))
    return abs(degrees - round(degrees, 1)) < 1e-9 or as_typed or angle == 1.57
