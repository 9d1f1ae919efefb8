"""From typed text to a value in the exercise's unit."""

from collections.abc import Collection
from typing import NamedTuple

import sympy as sp

from bachmann.inputs.checks import InputError
from bachmann.live.answers.parser import parse
from bachmann.live.answers.tokens import Token, tidy, tokens
from bachmann.live.answers.units import conversion

MAX_LENGTH = 200


class Reading(NamedTuple):
    """What the text is worth, and the formula as it was typed, without its unit."""

    value: sp.Expr
    latex: str
    is_converted: bool


def read(text: str, symbols: Collection[str], unit: str) -> Reading:
    """Read a formula in `symbols`, or without any a number, which may end in a unit."""
    if len(text) > MAX_LENGTH:
        raise InputError(f"An answer may have {MAX_LENGTH} characters at most")
    text = tidy(text)
    found = tokens(text, symbols)
    if symbols or (count := _tokens_before_the_unit(found)) is None:
        term = parse(found)
        return Reading(term.value, term.bare, False)
    term = parse([*found[:count], found[-1]])
    typed = text[found[count].start :]
    factor = conversion(typed[1:-1] if typed.startswith("(") else typed, unit)
    return Reading(sp.Mul(term.value, factor, evaluate=False), term.bare, factor != 1)


def _tokens_before_the_unit(found: list[Token]) -> int | None:
    kinds = [token.kind for token in found]
    if "symbol" in kinds:
        count = kinds.index("symbol")
        is_bracketed = kinds[count - 1] == "(" and kinds[-2] == ")"
        if count > 1 and (kinds[count - 1] == "/" or is_bracketed):  # as in 0.002/m or 3 [m]
            count -= 1
        return count if count and kinds[count - 1] in ("number", ")", "constant", "°") else None
    last = kinds[-2] if len(kinds) > 2 else ""
    # The degrees in "tan 30°" are the angle's, and not the answer's.
    is_unit = last in ("%", "‰") or (last == "°" and "function" not in kinds)
    if is_unit and kinds.count(last) > 1:
        raise InputError("Give the number first, and then one unit")
    return len(kinds) - 2 if is_unit else None
