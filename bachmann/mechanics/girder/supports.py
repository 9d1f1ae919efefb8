"""Supports, each given by the motions that it holds and those that it leaves free."""

import math
import warnings
from dataclasses import KW_ONLY, dataclass

from bachmann.mechanics.checks import InputError, number
from bachmann.mechanics.girder.limits import metres, store
from bachmann.mechanics.keywords import names_its_keywords

# A section moves by (w, twist, slope): down, right-handed about +s, and right-handed about +y.
Motion = tuple[float, float, float]
Motions = tuple[Motion, ...]
SINK: Motion = (1.0, 0.0, 0.0)
TWIST: Motion = (0.0, 1.0, 0.0)
SLOPE: Motion = (0.0, 0.0, 1.0)


class Support:
    """What Fork, Point, Clamp, Free and Skew have in common."""

    def _held_and_free(self) -> tuple[Motions, Motions]:
        """Three motions at right angles to each other. A settlement acts on the first held."""
        raise NotImplementedError


@dataclass(frozen=True)
class Fork(Support):
    """Holds deflection and twist, and lets the girder rotate in bending (Gabellager)."""

    def _held_and_free(self) -> tuple[Motions, Motions]:
        return (SINK, TWIST), (SLOPE,)


@names_its_keywords
@dataclass(frozen=True)
class Point(Support):
    """One bearing, `eccentricity` m to the left of the axis. It holds deflection only."""

    _: KW_ONLY
    eccentricity: float = 0.0

    def __post_init__(self) -> None:
        store(self, eccentricity=metres(self.eccentricity, "The bearing's eccentricity"))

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


@dataclass(frozen=True)
class Skew(Support):
    """A rigid bearing line at `degrees` to the axis, from +s toward +y. 90 is a fork."""

    degrees: float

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
            warnings.warn(
                f"At {degrees:g}° the bearing line lies almost along the girder: if that is in "
                f"radians, give degrees={math.degrees(degrees):.1f}; a square support has 90°",
                stacklevel=3,
            )
        store(self, degrees=degrees)

    def _held_and_free(self) -> tuple[Motions, Motions]:
        off_square = math.radians(90 - self.degrees % 180)
        cos, sin = math.sin(off_square), math.cos(off_square)
        return (SINK, (0.0, sin, -cos)), ((0.0, cos, sin),)


def _plainly_radians(angle: float) -> bool:
    """Whether the number is a round angle in radians, exactly or as it would be typed."""
    degrees = math.degrees(angle)
    if not 4.9 < degrees < 176:
        return False
    typed = math.radians(5 * round(degrees / 5))
    as_typed = angle != round(angle, 2) and any(angle == round(typed, n) for n in range(3, 10))
    return abs(degrees - round(degrees, 1)) < 1e-9 or as_typed or angle == 1.57
