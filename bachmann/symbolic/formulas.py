"""From a derived expression to the function that a slider drives."""

from collections.abc import Callable
from typing import Any

import numpy as np
import sympy as sp

from bachmann.inputs.checks import InputError, numbers


def formula(expression: Any) -> Callable[..., Any]:
    """Lambdify an expression into a function that takes its symbols by name: `M(s=s, p=20)`.

    Values that the expression does not need are ignored, so a panel keeps working when a reader
    edits a symbol out of a derivation. The result is a float, or an array in the shape of the
    arrays given, even where the expression is a constant.
    """
    expression = as_expression(expression, "the formula").doit()
    if expression.has(sp.Integral, sp.Derivative) or expression.atoms(
        sp.core.function.AppliedUndef
    ):
        raise InputError(f"{expression} is not in closed form: sympy left a part unevaluated")
    symbols = sorted(expression.free_symbols, key=str)
    function = sp.lambdify(symbols, expression, "numpy", cse=True, docstring_limit=0)
    names = [symbol.name for symbol in symbols]

    def evaluate(**values: Any) -> Any:
        if missing := [name for name in names if name not in values]:
            raise InputError(
                f"the formula needs a value for {', '.join(missing)}: put one in with .subs(), "
                f"or use only {', '.join(values) or 'numbers'}"
            )
        # [()] makes a lone number a numpy scalar, whose arithmetic is many times quicker.
        arguments = [numbers(values[name], name)[()] for name in names]
        with np.errstate(all="ignore"):  # Piecewise evaluates the branches that it drops, too.
            result = np.asarray(function(*arguments))
        if result.dtype.kind == "c" or not np.isfinite(result := result.astype(float)).all():
            raise InputError(
                "the formula has no real value here: it divides by zero or takes the root or "
                "logarithm of a negative number"
            )
        shapes = {np.shape(v) for v in values.values() if isinstance(v, (np.ndarray, list))}
        if shapes - {result.shape}:
            result = result + np.zeros(np.broadcast_shapes(*shapes))
        return result if result.ndim else float(result)

    return evaluate


def as_expression(value: Any, name: str) -> sp.Expr:
    """A sympy expression from a number or an expression. Text is refused: sympy would run it."""
    try:
        expression = sp.sympify(value, strict=True)
    except sp.SympifyError:
        expression = None
    if not isinstance(expression, sp.Expr) or expression.is_Matrix:
        raise InputError(
            f"{name} is {value!r:.60}: give one number or sympy expression, without quotes and "
            "with a decimal point"
        )
    return expression
