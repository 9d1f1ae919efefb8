"""The workbook's colours and lines: one meaning each, in every notebook."""

import re
from dataclasses import dataclass

from matplotlib.colors import is_color_like, to_hex

from bachmann.inputs.checks import InputError, store

# The Okabe-Ito palette, which colour-blind readers can tell apart, darkened where it is text too.
VERMILION, BLUE, GREEN = "#c85200", "#0072b2", "#00805c"
PURPLE, AMBER, SKY = "#a8508a", "#b57c00", "#3c9fd6"
INK, GREY, BORDER, PALE, WHITE = "#222222", "#6f6f6f", "#b0b0b0", "#e4e4e4", "#ffffff"
_HEX_CODE = re.compile("#[0-9a-f]{6}")


@dataclass(frozen=True)
class Style:
    """A pen: a matplotlib colour, and the width and dash pattern in pixels.

    `data` marks pens for results, whose curves a panel can freeze as a ghost.
    """

    colour: str = INK
    width: float = 2.0
    dash: tuple[float, ...] = ()
    opacity: float = 1.0
    data: bool = True

    def __post_init__(self) -> None:
        if isinstance(self.colour, str) and _HEX_CODE.fullmatch(self.colour):
            return
        if not is_color_like(self.colour):
            raise InputError(f"{self.colour!r} is no colour: give a name or a code like '#0072b2'")
        store(self, colour=to_hex(self.colour))


STYLES = {
    "load": Style(VERMILION, 2.2),
    "prestress": Style(BLUE, 2.2, (8, 4)),
    "total": Style(GREEN, 3.2, (12, 3, 3, 3)),
    "solver": Style(INK, 1.2, data=False),
    "reference": Style(GREY, 1.6, (5, 4)),
    "limit": Style(PURPLE, 1.8, (2, 3)),
    "tendon": Style(BLUE, 2.6),
    "front": Style(BLUE, 2.6),
    "rear": Style(INK, 2.6, (4, 2.5)),
    "alarm": Style("#d7191c", 2.6, data=False),
    "torsion tendon": Style(PURPLE, 2.2),
    "first": Style(INK, 2.2),
    "second": Style(AMBER, 2.2, (8, 4)),
    "third": Style(PURPLE, 2.2, (10, 3, 2, 3)),
    "fourth": Style(SKY, 2.2, (3, 3)),
    "ink": Style(INK, 1.4, data=False),
    "faint": Style(GREY, 0.9, data=False),
    "axis": Style(GREY, 0.9, (10, 3, 2, 3), data=False),
    "concrete": Style("#8c8c8c", 1.2, data=False),
}


def pen(style: str | Style) -> Style:
    """The Style that a name stands for."""
    if isinstance(style, Style):
        return style
    if not isinstance(style, str) or style not in STYLES:
        raise InputError(f"there is no style {style!r}: choose one of {', '.join(STYLES)}")
    return STYLES[style]
