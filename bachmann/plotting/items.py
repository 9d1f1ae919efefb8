"""What a canvas records, in its plot's own coordinates."""

from dataclasses import dataclass
from typing import NamedTuple

from bachmann.inputs.checks import Array
from bachmann.plotting.style import Style


@dataclass(frozen=True)
class Shape:
    """Polylines of (x, y) rows. With `fill`, an opacity, they are closed and filled.

    The filling has the pen's colour, unless it has a `fill_colour`.
    """

    parts: tuple[Array, ...]
    style: Style
    fill: float = 0.0
    outline: bool = True
    fill_colour: str | None = None


@dataclass(frozen=True)
class Glyph:
    """Polylines in pixels (x right, y up), repeated at each anchor: they keep their size."""

    anchors: Array
    parts: tuple[Array, ...]
    style: Style
    fill_colour: str | None = None


@dataclass(frozen=True)
class Arrows:
    """Arrows from tails to tips. Each tail is moved by `reach`, in pixels (x right, y up).

    If they are `pulling`, each tip is moved instead. They stop `gap` pixels short.
    """

    tails: Array
    tips: Array
    style: Style
    heads: int = 1
    reach: tuple[float, float] = (0.0, 0.0)
    pulling: bool = False
    gap: float = 0.0


@dataclass(frozen=True)
class Rule:
    """A line across the whole plot, at a value of x (axis 0) or of y (axis 1)."""

    axis: int
    value: float
    style: Style
    text: str


@dataclass(frozen=True)
class Text:
    """A label near a point, moved by `shift` in pixels (x right, y up).

    With `room`, a distance along y, it is left out where that is too small or already taken.
    """

    x: float
    y: float
    text: str
    colour: str
    place: str
    shift: tuple[float, float] = (0.0, 0.0)
    room: float | None = None


@dataclass(frozen=True)
class Note:
    """A remark in the plot's lower right corner."""

    text: str


@dataclass(frozen=True)
class LegendEntry:
    """A name for a pen. `sample` is "line", "dot" or "area"."""

    text: str
    style: Style
    sample: str = "line"
    fill: float = 0.0


@dataclass(frozen=True)
class Handle:
    """A point that the reader can drag along `track`, which spans a slider in equal shares."""

    control: str
    at: Array
    track: Array


class Turn(NamedTuple):
    """How the reader looks at things in space, in degrees.

    `around` is added to each picture's own direction, and `above` is the height of the eye.
    """

    around: float = 0.0
    above: float = 22.0


class Body:
    """Something in space, which becomes flat items once the direction of view is known."""

    def seen(self, turn: Turn) -> list["Item"]:
        raise NotImplementedError


Item = Shape | Glyph | Arrows | Rule | Text | Note | LegendEntry | Handle | Body
