"""Turn what a student types into floats, or say why that cannot be done."""

import inspect
import math
import warnings
from numbers import Integral
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]


class InputError(ValueError):
    """Input that describes no structure. The message names the cause and the cure."""


def warn(message: str) -> None:
    """Doubt input that can be solved all the same, and point at the user's line that gave it."""
    frame, level = inspect.currentframe(), 1
    while frame and frame.f_globals.get("__name__", "").startswith("bachmann."):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, stacklevel=level)


def number(value: Any, name: str) -> float:
    """A finite float from an int, a float, or a numpy or sympy number."""
    if isinstance(value, float) and math.isfinite(value):  # by far the commonest
        return float(value)
    if isinstance(value, str | bytes):
        raise InputError(
            f"{name} is the text {value!r}: give a number, without quotes and with a decimal point"
        )
    if getattr(value, "free_symbols", None):
        symbols = ", ".join(sorted(map(str, value.free_symbols)))
        raise InputError(f"{name} still holds the symbols {symbols}: put in numbers with .subs()")
    try:
        if isinstance(value, bool | np.complexfloating) or getattr(value, "ndim", 0) > 0:
            raise TypeError
        result = float(value)
    except (TypeError, ValueError, OverflowError):
        raise InputError(f"{name} must be one real number, not {value!r:.60}") from None
    if not math.isfinite(result):
        raise InputError(f"{name} is {result}: give a finite number")
    return result


def positive(value: Any, name: str) -> float:
    """A finite float above zero."""
    result = number(value, name)
    if result <= 0:
        raise InputError(f"{name} is {result:g}: it must be greater than zero")
    return result


def not_negative(value: Any, name: str) -> float:
    """A finite float of zero or more."""
    result = number(value, name)
    if result < 0:
        raise InputError(f"{name} is {result:g}: it must be zero or more")
    return result


def between(value: Any, name: str, low: float, high: float, cure: str) -> float:
    """A float from `low` to `high`. The `cure` ends the message for any other."""
    result = number(value, name)
    if not low <= result <= high:
        raise InputError(f"{name} is {result:g}: {cure}")
    return result


def whole_number(value: Any, name: str, low: int, high: int) -> int:
    """An int from `low` to `high`."""
    result = number(value, name)
    if result % 1 or not low <= result <= high:
        raise InputError(f"{name} is {result:.10g}: give a whole number from {low} to {high}")
    return int(result)


def flag(value: Any, name: str) -> bool:
    """True or False. Text such as "no" would count as true."""
    if not isinstance(value, bool | np.bool_):
        raise InputError(f"{name} is {value!r:.60}: give True or False")
    return bool(value)


def index(value: Any, count: int, name: str) -> int:
    """The place of one of `count` things, from 0; negative numbers count from the end."""
    if (
        isinstance(value, bool)
        or not isinstance(value, Integral)
        or not -count <= int(value) < count
    ):
        raise InputError(f"There is no {name} {value!r:.60}: they count from 0 to {count - 1}")
    return int(value) % count


def numbers(values: Any, name: str) -> Array:
    """An array of finite floats, in the shape of the number, list, tuple or array given."""
    if isinstance(values, float) and math.isfinite(values):  # by far the commonest
        return np.array(values)
    try:
        given = np.asarray(values)
    except ValueError:
        raise InputError(f"{name} has rows of unequal length: give a regular array") from None
    if given.dtype.kind not in "fiu":
        return np.array([number(v, name) for v in given.ravel().tolist()]).reshape(given.shape)
    result = given.astype(float, copy=False)
    if given.dtype.kind == "f" and np.count_nonzero(np.isfinite(result)) < result.size:
        raise InputError(f"{name} holds NaN or infinity: give finite numbers")
    return result


def in_one_shape(**named: Any) -> tuple[Array, ...]:
    """Numbers or arrays, broadcast against each other."""
    arrays = [numbers(values, name) for name, values in named.items()]
    try:
        return tuple(np.broadcast_arrays(*arrays))
    except ValueError:
        shapes = " and ".join(str(array.shape) for array in arrays)
        raise InputError(
            f"{' and '.join(named)} have the shapes {shapes}: "
            "give as many of each, or a grid from numpy.meshgrid"
        ) from None


def store(instance: object, **fields: object) -> None:
    """Put checked values into a frozen dataclass."""
    instance.__dict__.update(fields)
