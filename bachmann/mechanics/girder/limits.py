"""Sizes far beyond any bridge. Past them, input is plainly in other units."""

from typing import Any

from bachmann.mechanics.checks import InputError, number

MAX_SPANS = 1000
MAX_STATIONS = 1_000_000
MAX_SPAN = 2000.0
MIN_SPAN = 1e-6
MAX_OFFSET = 50.0
MAX_SETTLEMENT = 2.0
MAX_ANCHOR_SET = 0.1
MAX_MAGNITUDE = 1e30


def metres(value: Any, name: str, limit: float = MAX_OFFSET) -> float:
    """A length that is not plainly in millimetres."""
    result = number(value, name)
    if abs(result) > limit:
        raise InputError(
            f"{name} is {result:g} m, and the limit is {limit:g} m: "
            "if that is in millimetres or centimetres, give it in metres"
        )
    return result


def magnitude(value: Any, name: str) -> float:
    """A force, moment or factor that cannot overflow on its way through the solver."""
    result = number(value, name)
    if abs(result) > MAX_MAGNITUDE:
        raise InputError(f"{name} is {result:g}, and the limit is {MAX_MAGNITUDE:g}: use kN and m")
    return result


def store(instance: object, **fields: object) -> None:
    """Put checked values into a frozen dataclass."""
    instance.__dict__.update(fields)


def listed(items: Any, name: str, example: str) -> tuple[Any, ...]:
    try:
        if not isinstance(items, str):
            return tuple(items)
    except TypeError:
        pass
    raise InputError(f"{name} must be a list such as {example}, not {items!r:.60}")
