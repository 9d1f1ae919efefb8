"""Decide whether an answer is right, and if not, which usual slip would explain it."""

import math
import random
import re
from collections.abc import Iterable

import sympy as sp

from bachmann.live.answers.values import values

_SAMPLES = 6
# The rules are plain data, so that a page without Python can mark by them too.
EXACT = 1e-9  # the tolerance of a formula without rounded coefficients
CLOSE = 5  # a number within so many tolerances is called close
RIGHT = "Correct."
NEARLY = "That is close, but not close enough. Carry more digits, or check a small term."
WRONG = "That is not the result."
SLIPS = {
    -1.0: "The size is right, but the sign is not. Check the sign convention.",
    2.0: "That is twice the answer. Look for a lost factor 1/2: one web or both, half the span?",
    0.5: "That is half the answer. Look for a lost factor 2: one web or both, half the span?",
    -2.0: "The sign is wrong, and the size is too large by a factor 2.",
    -0.5: "The sign is wrong, and the size is too small by a factor 2.",
    180 / math.pi: "That is 180/π times the answer: degrees stand where radians are meant.",
    math.pi / 180: "That is π/180 times the answer: radians stand where degrees are meant.",
}
SLIPS |= {
    10.0**power: f"That is off by a factor {10 ** abs(power)}. Check the units."
    for power in (1, -1, 2, -2, 3, -3, 4, -4, 6, -6, 9, -9)
}


def fault(given: sp.Expr, answer: sp.Expr, tolerance: float) -> str | None:
    """What is wrong with an answer, or None. Symbols match by name, whatever their assumptions.

    Expressions are compared at seeded random points, which, unlike simplification, cannot fail to
    see that two forms are the same. The tolerance is relative and applies to numbers, and to
    expressions with rounded coefficients. An answer without a value raises an InputError.
    """
    wanted = {symbol.name for symbol in answer.free_symbols}
    names = sorted(wanted | {symbol.name for symbol in given.free_symbols})
    generator = random.Random(0)
    points = [
        {name: generator.uniform(0.1, 1.4) for name in names}
        for _ in range(_SAMPLES if names else 1)
    ]
    found, expected = values(given, points), values(answer, points)
    if wanted and not given.has(sp.Float) and not answer.has(sp.Float):
        tolerance = EXACT

    def is_multiple(factor: float) -> bool:
        floor = EXACT if not any(expected) else 0.0
        pairs = zip(found, expected, strict=True)
        return all(abs(f - factor * e) <= tolerance * abs(factor * e) + floor for f, e in pairs)

    if is_multiple(1):
        return None
    if extra := sorted(set(names) - wanted):
        allowed = f"only {listed(wanted)}" if wanted else "no symbols: it is a number"
        return f"Your answer depends on {listed(extra)}, but the result holds {allowed}."
    for factor, slip in SLIPS.items():
        if is_multiple(factor):
            return slip
    if wanted and (missing := wanted - {symbol.name for symbol in given.free_symbols}):
        return f"The result also depends on {listed(missing)}."
    if not wanted and abs(found[0] - expected[0]) <= CLOSE * tolerance * abs(expected[0]):
        return NEARLY
    return WRONG


def listed(names: Iterable[str]) -> str:
    """Symbols' names as a reader sees them: φ₀ for phi_0."""
    plain = (sp.Symbol(re.sub(r"\\|var(?=epsilon|phi|theta)", "", name)) for name in sorted(names))
    return ", ".join(sp.pretty(symbol, use_unicode=True) for symbol in plain)
