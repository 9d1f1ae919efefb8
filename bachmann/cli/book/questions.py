"""An exercise as Markdown, with the data by which exercise.js marks an answer."""

import json
from hashlib import sha256
from html import escape
from typing import Any

from bachmann.inputs.checks import InputError
from bachmann.live import marking
from bachmann.live.answers.tokens import tidy
from bachmann.live.answers.units import conversion
from bachmann.live.answers.values import values
from bachmann.live.exercise import Exercise

# None is a simple multiple of another, so that a wrong formula shows. They fall, since in the
# alphabet a whole mostly comes before its part: R before a, and l before s.
_STATED = (4.7, 3.1, 1.9, 1.3, 0.7, 0.4, 0.9, 1.1, 2.3, 0.3)
_UNITS = (
    *("m", "cm", "mm", "m²", "cm²", "mm²", "cm²/m", "mm²/m", "N", "kN", "MN", "Nm", "kNm", "MNm"),
    *("kN/m", "MN/m", "kNm/m", "MNm/m", "kN/m²", "N/mm²", "kPa", "MPa", "%", "‰", "°", "rad"),
)


def question(exercise: Exercise, *, is_checked: bool) -> dict[str, str]:
    """Unless it `is_checked`, the exercise has no box: the page would have to know the answer."""
    box = ""
    if is_checked and (data := _marking(exercise)):
        box = f'<div class="bachmann-exercise" data-exercise="{escape(json.dumps(data))}"></div>'
    return {"text/markdown": f"{exercise.question}\n\n{box}\n\n{exercise._folded()}"}


def _marking(exercise: Exercise) -> dict[str, Any] | None:
    if not (found := _value_at_a_point(exercise)):
        return None
    answer, point = found
    request = exercise._request()
    if point:
        stated = ", ".join(f"{marking.listed([name])} = {value}" for name, value in point.items())
        request = f"To check your formula, give its value for {stated}, to three digits."
    return {
        "key": exercise.key or sha256(exercise.question.encode()).hexdigest()[:12],
        "request": request,
        "answer": answer,
        "tolerance": exercise.tolerance,
        "unit": exercise.unit,
        "units": {unit: _factor(unit, exercise.unit) for unit in (*_UNITS, exercise.unit) if unit},
    }


def _value_at_a_point(exercise: Exercise) -> tuple[float, dict[str, float]] | None:
    """The answer's value, with numbers for its symbols at which it is real and not zero."""
    names = sorted(symbol.name for symbol in exercise.answer.free_symbols)
    for first in range(len(_STATED)):
        point = dict(zip(names, _STATED[first:] + _STATED[:first], strict=False))
        try:
            (value,) = values(exercise.answer, [point])
        except InputError:
            continue
        if not value.imag and (value or not names):
            return value.real, point
    return None


def _factor(typed: str, wanted: str) -> float | str:
    """The factor into the exercise's unit, or why there is none."""
    try:
        return conversion(tidy(typed), wanted)
    except InputError as error:
        return str(error)
