"""Decide whether an answer is right, and if not, which usual slip would explain it."""

import math
import random
import re
from collections.abc import Iterable

import sympy as sp

_SAMPLES = 6
_EXACT = 1e-9
_SLIPS = {
    -1.0: "The size is right, but the sign is not. Check the sign convention.",
    2.0: "That is twice the answer. Look for a lost factor 1/2: one web or both, half the span?",
    0.5: "That is half the answer. Look for a lost factor 2: one web or both, half the span?",
    -2.0: "The sign is wrong, and the size is too large by a factor 2.",
    -0.5: "The sign is wrong, and the size is too small by a factor 2.",
    180 / math.pi: "That is 180/π times the answer: degrees stand where radians are meant.",
    math.pi / 180: "That is π/180 times the answer: radians stand where degrees are meant.",
}
_SLIPS |= {
    10.0**power: f"That is off by a factor {10 ** abs(power)}. Check the units."
    for power in (1, -1, 2, -2, 3, -3, 4, -4, 6, -6, 9, -9)
}


def fault(given: sp.Expr, answer: sp.Expr, tolerance: float) -> str | None:
    """What is wrong with an answer, or None. Symbols match by name, whatever their assumptions.

    Expressions are compared at seeded random points, which, unlike simplification, cannot fail to
    see that two forms are the same. The tolerance is relative and applies to numbers, and to
    expressions with rounded coefficients.
    """
    wanted = {symbol.name for symbol in answer.free_symbols}
    names = sorted(wanted | {symbol.name for symbol in given.free_symbols})
    generator = random.Random(0)
    points = [
        {name: generator.uniform(0.1, 1.4) for name in names}
        for _ in range(_SAMPLES if names else 1)
    ]
    expected, found = _values(answer, points), _values(given, points)
    if found is None or expected is None:
        return "That has no finite value. Look for a division by zero or an unknown function."
    if wanted and not given.has(sp.Float) and not answer.has(sp.Float):
        tolerance = _EXACT

    def is_multiple(factor: float) -> bool:
        floor = _EXACT if not any(expected) else 0.0
        pairs = zip(found, expected, strict=True)
        return all(abs(f - factor * e) <= tolerance * abs(factor * e) + floor for f, e in pairs)

    if is_multiple(1):
        return None
    if extra := sorted(set(names) - wanted):
        allowed = f"only {listed(wanted)}" if wanted else "no symbols: it is a number"
        return f"Your answer depends on {listed(extra)}, but the result holds {allowed}."
    for factor, slip in _SLIPS.items():
        if is_multiple(factor):
            return slip
    if wanted and (missing := wanted - {symbol.name for symbol in given.free_symbols}):
        return f"The result also depends on {listed(missing)}."
    if not wanted and abs(found[0] - expected[0]) <= 5 * tolerance * abs(expected[0]):
        return "That is close, but not close enough. Carry more digits, or check a small term."
    return "That is not the result."


def listed(names: Iterable[str]) -> str:
    """Symbols' names as a reader sees them: φ₀ for phi_0."""
    plain = (sp.Symbol(re.sub(r"\\|var(?=epsilon|phi|theta)", "", name)) for name in sorted(names))
    return ", ".join(sp.pretty(symbol, use_unicode=True) for symbol in plain)


def _values(expression: sp.Expr, points: list[dict[str, float]]) -> list[complex] | None:
    expression, values = expression.doit(), []
    for point in points:
        numbers = {symbol: sp.Float(point[symbol.name], 30) for symbol in expression.free_symbols}
        try:
            values.append(complex(expression.xreplace(numbers).evalf(30, chop=1e-25)))
        except TypeError:
            return None
    return values if all(math.isfinite(abs(value)) for value in values) else None
