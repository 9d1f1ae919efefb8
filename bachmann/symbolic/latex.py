"""Expressions as an engineer writes them: l - s, where sympy has -(-l + s)."""

import re
from typing import Any

import sympy as sp
from sympy.printing.latex import LatexPrinter


class _Printer(LatexPrinter):  # type: ignore[misc]
    def _as_ordered_terms(self, expr: sp.Expr, order: Any = None) -> list[sp.Expr]:
        terms = super()._as_ordered_terms(expr, order)
        first = next((i for i, term in enumerate(terms) if not _is_negative(term)), 0)
        return [terms[first], *terms[:first], *terms[first + 1 :]]

    def _print_Mul(self, expr: sp.Expr) -> str:
        coefficient, factors = expr.as_coeff_mul()
        for index, factor in enumerate(factors if coefficient < 0 else ()):
            if factor.is_Add and 2 * sum(map(_is_negative, factor.args)) >= len(factor.args):
                others = factors[:index] + factors[index + 1 :]
                # Unevaluated, or sympy would multiply a lone bracket out.
                head = sp.Mul.make_args(sp.Mul(-coefficient, *others))
                expr = sp.Mul(*(part for part in head if part != 1), -factor, evaluate=False)
                return super()._print_Mul(expr) if expr.is_Mul else self._print(expr)
        return super()._print_Mul(expr)

    def _print_Add(self, expr: sp.Expr, order: Any = None) -> str:
        first, *rest = self._as_ordered_terms(expr, order)
        text = self._term(first)
        for term in rest:
            text += f" - {self._term(-term)}" if _is_negative(term) else f" + {self._term(term)}"
        return text

    def _term(self, term: sp.Expr) -> str:
        text = self._print(term)
        return rf"\left({text}\right)" if self._needs_add_brackets(term) else text


def latex(value: Any) -> str:
    """LaTeX with floats at four significant digits, so that it is the same on any machine."""
    expression = sp.sympify(value, strict=not hasattr(value, "dtype"))
    # Ten digits first, so that round-off cannot tip a tie.
    rounded = {f: sp.Float(f"{float(f):.10g}") for f in expression.atoms(sp.Float)}
    rounded = {f: sp.Float(v, max(4, len(str(abs(int(v)))))) for f, v in rounded.items()}
    text = _Printer({"min": -5, "max": 9}).doprint(expression.xreplace(rounded))
    return re.sub(r"(?<=\d)\.0(?!\d)", "", text)


def _is_negative(term: sp.Expr) -> bool:
    return bool(term.as_coeff_Mul()[0].is_negative)
