"""Work out an expression at given points, in bounded time."""

import inspect
import sys
import time
from collections.abc import Callable, Mapping, Sequence
from types import FrameType

import sympy as sp

from bachmann.inputs.checks import InputError

MAX_SECONDS = 1.5
MAX_SIZE = 1e100
_DIGITS = 30
_SECONDS_TO_UNWIND = 0.2


class _OutOfTime(BaseException):
    """Not an Exception, which sympy would catch."""


def values(expression: sp.Expr, points: Sequence[Mapping[str, float]]) -> list[complex]:
    """The value at each point, which gives the symbols by name. Raises an InputError if none."""
    try:
        return _in_time(lambda: [complex(_value(expression, p).evalf(chop=1e-25)) for p in points])
    except InputError:
        raise
    except (_OutOfTime, RecursionError):
        raise InputError("That takes too long to work out. Give it in a simpler form") from None
    except Exception:  # sympy has no one error for what it cannot evaluate.
        raise _no_value() from None


def _value(expression: sp.Expr, point: Mapping[str, float]) -> sp.Expr:
    """From the leaves up, so that a tower of powers is stopped before it grows out of reach."""
    if expression.is_Symbol:
        return sp.Float(point[expression.name], _DIGITS)
    is_arithmetic = isinstance(expression, sp.Add | sp.Mul | sp.Pow | sp.Function)
    if is_arithmetic and all(isinstance(part, sp.Expr) for part in expression.args):
        result = expression.func(*(_value(part, point) for part in expression.args))
    else:
        result = expression.doit().subs({s: _value(s, point) for s in expression.free_symbols})
    result = result.evalf(_DIGITS)
    if not abs(complex(result)) < MAX_SIZE:
        raise _no_value()
    return result


def _no_value() -> InputError:
    return InputError(
        "That has no finite value. Look for a division by zero, a huge power or an unknown function"
    )


def _in_time(work: Callable[[], list[complex]]) -> list[complex]:
    """Stop at the first call after the limit. Unlike an alarm signal, this works on Windows too."""
    end, cpu_end = time.monotonic() + MAX_SECONDS, time.thread_time() + MAX_SECONDS

    def watch(frame: FrameType, *_: object) -> None:
        nonlocal cpu_end
        # The CPU time decides, so that a busy hub marks alike. The other clock is quicker to read.
        is_late = time.monotonic() > end and time.thread_time() > cpu_end
        # An error in a generator that is being closed would be dropped, with a warning.
        if is_late and not frame.f_code.co_flags & inspect.CO_GENERATOR:
            cpu_end = time.thread_time() + _SECONDS_TO_UNWIND
            sys.setprofile(watch_again)
            raise _OutOfTime

    def watch_again(*_: object) -> None:
        """Python ends a trace that raises, also where it drops the error, as in a finaliser."""
        sys.setprofile(None)
        sys.settrace(watch)

    before = sys.gettrace()
    sys.settrace(watch)
    try:
        return work()
    finally:
        sys.settrace(before)
