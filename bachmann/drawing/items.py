"""What a canvas records, in its plot's own coordinates."""

from dataclasses import dataclass

from bachmann.drawing.style import Style
from bachmann.mechanics.checks import Array


@dataclass(frozen=True)
class Shape:
    """Polylines of (x, y) rows. With `fill`, an opacity, they are closed and filled."""

    parts: tuple[Array, ...]
    style: Style
    fill: float = 0.0
    outline: bool = True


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

    If they are `pulling`, each tip is moved instead.
    """

    tails: Array
    tips: Array
    style: Style
    heads: int = 1
    reach: tuple[float, float] = (0.0, 0.0)
    pulling: bool = False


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
class LegendEntry:
    """A name for a pen. `sample` is "line", "dot" or "area"."""

    text: str
    style: Style
    sample: str = "line"
    fill: float = 0.0


Item = Shape | Glyph | Arrows | Rule | Text | LegendEntry
