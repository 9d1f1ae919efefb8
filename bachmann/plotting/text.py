"""Numbers as text, and labels with subscripts: `V_u` and `e_{z,v}`."""

import html
import math
import os
import re
from functools import lru_cache

from matplotlib.font_manager import findfont, fontManager, get_font

from bachmann.inputs.checks import number

FONT = "DejaVu Sans"
SUBSCRIPT_SCALE = 0.75
# A keyword such as extra_force=0.5 has no subscript.
_SUBSCRIPT = re.compile(r"_(?![a-z]{4,}=)(?:\{((?:[^\W_]|[,.+\- ])+)\}|([^\W_]+))")
_CONTROL_CHARACTERS = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")


def fmt(value: float, decimals: int | None = None, *, sign: bool = False) -> str:
    """A number for a reader, the same on any machine: never "-0", thousands set apart.

    Without `decimals`, whole numbers keep all their digits and others four significant ones;
    anything below 1e-9 is round-off and reads 0.
    """
    # Ten digits first, so that round-off cannot tip a tie such as 1337.5 either way.
    value = float(f"{number(value, 'a number to be shown'):.10g}")
    if decimals is None:
        value = value if abs(value) >= 1e-9 else 0.0
        text = f"{abs(value):,.{significant_decimals(value, 4)}f}"
        text = text.rstrip("0").rstrip(".") if "." in text else text
    else:
        text = f"{abs(value):,.{decimals}f}"
    prefix = "" if not text.strip("0.") else "−" if value < 0 else "+" if sign else ""
    return prefix + text.replace(",", "\u202f")


def significant_decimals(value: float, digits: int) -> int:
    """The decimals that show `digits` significant digits of a value."""
    return max(0, digits - 1 - math.floor(math.log10(abs(value)) + 1e-9)) if value else 0


def runs(text: str) -> list[tuple[str, bool]]:
    """The text in pieces, each with whether it is a subscript."""
    pieces = _SUBSCRIPT.split(_CONTROL_CHARACTERS.sub(" ", text))
    return [(piece, index % 3 != 0) for index, piece in enumerate(pieces) if piece]


def as_html(text: str, *, plain: bool = False) -> str:
    """Escaped HTML that MathJax leaves alone. A `plain` text has no subscripts."""
    pieces = [(text, False)] if plain else runs(text)
    body = "".join(f"<sub>{p}</sub>" if low else html.escape(p) for p, low in pieces)
    return f'<span class="tex2jax_ignore mathjax_ignore">{body}</span>'


def as_mathtext(text: str) -> str:
    """A matplotlib label in which only the subscripts are maths. A lacking glyph is a box."""
    # Text with maths in it is set in one font.
    is_plain = not _SUBSCRIPT.search(text)
    text = "".join(
        c if not c.isprintable() or _font_of(c) == FONT or (is_plain and _font_of(c)) else "□"
        for c in text
    )
    return "".join(
        r"$_{\mathregular{" + piece.replace(" ", r"\ ") + "}}$"
        if low
        else piece.replace("$", r"\$")
        for piece, low in runs(text)
    )


def fonts_for(text: str) -> list[str]:
    """Our font, and those of this computer that have the glyphs that it lacks."""
    return list(dict.fromkeys([FONT, *filter(None, map(_font_of, text))]))


@lru_cache(maxsize=512)
def _font_of(character: str) -> str | None:
    if get_font(findfont(FONT)).get_char_index(ord(character)):
        return FONT
    for entry in fontManager.ttflist:
        # matplotlib's last resort has a placeholder for every glyph.
        is_real = not entry.name.startswith("Last Resort") and os.path.exists(entry.fname)
        if is_real and get_font(entry.fname).get_char_index(ord(character)):
            return entry.name
    return None


@lru_cache(maxsize=512)
def _advance(character: str) -> float:
    """In font sizes. The browser takes a glyph that we lack from another font, at most so wide."""
    if _font_of(character) != FONT:
        return 1.0
    font = get_font(findfont(FONT))
    font.set_size(100, 72)
    return font.load_char(ord(character)).linearHoriAdvance / 65536 / 100


@lru_cache(maxsize=512)
def _width_in_em(text: str) -> float:
    return sum(
        sum(map(_advance, piece)) * (SUBSCRIPT_SCALE if low else 1) for piece, low in runs(text)
    )


def width(text: str, size: float) -> float:
    """The width of a label in pixels, at a font size in pixels."""
    return _width_in_em(text) * size
