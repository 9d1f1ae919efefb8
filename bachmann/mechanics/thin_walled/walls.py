"""One wall of a section: a straight line or a circular arc with a thickness."""

import cmath
import math
from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Any

from bachmann.inputs.checks import InputError, between, number, positive, store
from bachmann.inputs.keywords import names_its_keywords

Point = tuple[float, float]

MAX_COORDINATE = 200.0
MAX_THICKNESS = 10.0
MIN_THICKNESS = 1e-4
# Below this angle an arc's centre is too far away to compute with, and the arc is a line.
_LEAST_TURN = 1e-6


def point(value: Any, name: str) -> Point:
    """A pair (y, z) of floats in metres."""
    try:
        if isinstance(value, str | bytes | set | dict):
            raise TypeError
        y, z = value
    except (TypeError, ValueError):
        raise InputError(
            f"{name} must be a point (y, z), with decimal points, not {value!r:.60}"
        ) from None
    result = number(y, f"y of {name}"), number(z, f"z of {name}")
    if max(map(abs, result)) > MAX_COORDINATE:
        raise InputError(
            f"{name} is {spell(complex(*result))}, over {MAX_COORDINATE:g} m from the origin: "
            "give metres, not millimetres"
        )
    return result


def spell(place: complex) -> str:
    """A point y + iz as it stands in a message."""
    return f"({round(place.real, 6) + 0:g}, {round(place.imag, 6) + 0:g})"


@names_its_keywords
@dataclass(frozen=True)
class Wall:
    """The centre line of a wall from `start` to `end`, and its thickness `t`, in m.

    With a third point `through`, the wall is the circular arc through the three. The direction
    fixes the wall's signs: shear flow is positive from start to end, and a moment is positive
    with tension on the right hand of someone who walks that way on the page.
    """

    start: Point
    end: Point
    t: float
    _: KW_ONLY
    through: Point | None = None
    name: str = ""

    def __post_init__(self) -> None:
        if not isinstance(self.name, str):
            raise InputError(f"a wall's name must be text in quotes, not {self.name!r:.60}")
        label = f"wall {self.name!r}" if self.name else "a wall"
        store(self, start=point(self.start, f"the start of {label}"))
        store(self, end=point(self.end, f"the end of {label}"))
        start, end = complex(*self.start), complex(*self.end)
        if not self.name:
            label = f"the wall from {spell(start)} to {spell(end)}"
        store(self, t=positive(self.t, f"the thickness of {label}"))
        if not MIN_THICKNESS <= self.t <= MAX_THICKNESS:
            raise InputError(
                f"{label} is {self.t:g} m thick: give metres, not millimetres, "
                f"from {MIN_THICKNESS:g} to {MAX_THICKNESS:g}"
            )
        if abs(end - start) < MIN_THICKNESS:
            raise InputError(
                f"{label} has no length: give two different ends, and make a ring of two arcs"
            )
        if self.through is not None:
            store(self, through=point(self.through, f"`through` of {label}"))
            middle = complex(*self.through)
            on_an_end = min(abs(middle - start), abs(middle - end)) < MIN_THICKNESS
            if on_an_end or self.length > 10 * MAX_COORDINATE:
                raise InputError(
                    f"no arc of {label} passes through {spell(middle)}: "
                    "give a point on the arc between its ends"
                )

    @property
    def turn(self) -> float:
        """The angle in radians through which the wall turns, positive clockwise on the page."""
        if self.through is None:
            return 0.0
        start, middle, end = complex(*self.start), complex(*self.through), complex(*self.end)
        angle = 2 * cmath.phase((end - middle) / (middle - start))
        return angle if abs(angle) > _LEAST_TURN else 0.0

    @property
    def length(self) -> float:
        """The length of the centre line, m."""
        half = self.turn / 2
        return math.dist(self.start, self.end) * (half / math.sin(half) if half else 1.0)

    def point(self, share: float) -> Point:
        """(y, z) of the centre line at `share` of its length: 0 is the start, 1 the end."""
        share = between(share, "share", 0, 1, "give 0 for the wall's start, up to 1 for its end")
        start, half = complex(*self.start), self.turn / 2
        part = math.sin(half * share) / math.sin(half) if half else share
        place = start + (complex(*self.end) - start) * cmath.rect(part, half * (share - 1))
        return place.real, place.imag


def wall_index(walls: Sequence[Wall], wall: Any) -> int:
    """The place in `walls` of the wall with this name."""
    names = [each.name for each in walls]
    if isinstance(wall, Wall):
        raise InputError(f"give the wall's name in quotes, such as {wall.name or names[0]!r}")
    if not isinstance(wall, str) or wall not in names:
        listed = ", ".join(map(repr, names[:20])) + (", …" if len(names) > 20 else "")
        raise InputError(f"the section has no wall named {wall!r:.60}: its walls are {listed}")
    return names.index(wall)
