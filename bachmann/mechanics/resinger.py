"""Resinger's restraint moments of a skew bridge, from his printed coefficients.

F. Resinger, IABSE Congress Report 7, 1964, section 2. l is the span between the obtuse corners,
a the offset along the bridge between the acute and the obtuse bearing, b their distance across
it: alpha = a/l and beta = EI b²/(GK a²). Sagging is positive. Both arguments may be arrays.
"""

from numpy.typing import ArrayLike

from bachmann.inputs.checks import Array, InputError, in_one_shape
from bachmann.mechanics.girder.axis import like_input

__all__ = ["f1", "f2", "f3", "f4"]

_LARGEST = 1e30


def f1(alpha: ArrayLike, beta: ArrayLike) -> Array | float:
    """One span under a uniform load p: the moment at the obtuse corner is f1 p l²/12.

    alpha = a/l and beta = EI b²/(GK a²) have no unit, as in Resinger 2. Sagging is positive.
    """
    alpha, beta = _checked(alpha, beta)
    return like_input(-_uniform_load_gap(alpha, beta) / ((1 + alpha) * (1 + beta)))


def f2(alpha: ArrayLike, beta: ArrayLike) -> Array | float:
    """One span with P at its middle: the moment at the obtuse corner is f2 P l/8 (Resinger 2)."""
    alpha, beta = _checked(alpha, beta)
    return like_input(-(1 - 2 * alpha * beta) / ((1 + alpha) * (1 + beta)))


def f3(alpha: ArrayLike, beta: ArrayLike) -> Array | float:
    """Two spans under p: the moment at an abutment's obtuse corner is f3 p l²/12 (Resinger 2)."""
    return like_input(_two_spans(*_checked(alpha, beta))[0])


def f4(alpha: ArrayLike, beta: ArrayLike) -> Array | float:
    """Two spans under p: the moment at the pier's bearings is f4 p l²/12 (Resinger 2)."""
    X1, X2 = _two_spans(*_checked(alpha, beta))
    return like_input(X1 + X2)


def _uniform_load_gap(alpha: Array, beta: Array) -> Array:
    return 1 + alpha**3 - alpha * beta * (1 + alpha) * (3 - alpha)


def _two_spans(alpha: Array, beta: Array) -> tuple[Array, Array]:
    delta_11 = 2 * (1 + alpha) * (1 + beta)
    delta_12 = (1 + alpha) * (1 - alpha * beta)
    delta_22 = 2 / 3 + alpha + alpha**2 * beta * (1 / 2 + alpha)
    delta_10 = 2 * _uniform_load_gap(alpha, beta)
    delta_20 = 1 + alpha**3 + alpha**2 * beta * (1 + alpha) * (3 - alpha)
    determinant = delta_11 * delta_22 - delta_12**2
    return (
        (delta_12 * delta_20 - delta_22 * delta_10) / determinant,
        (delta_12 * delta_10 - delta_11 * delta_20) / determinant,
    )


def _checked(alpha: ArrayLike, beta: ArrayLike) -> tuple[Array, Array]:
    alpha, beta = in_one_shape(alpha=alpha, beta=beta)
    for name, values in (("alpha = a/l", alpha), ("beta = EI b²/(GK a²)", beta)):
        if ((values < 0) | (values > _LARGEST)).any():
            raise InputError(f"{name} must lie between 0 and {_LARGEST:g}: check its parts")
    return alpha, beta
