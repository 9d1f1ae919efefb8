"""Build a formula from tokens: as sympy, unevaluated, and as LaTeX in the order of typing."""

from typing import NamedTuple

import sympy as sp

from bachmann.inputs.checks import InputError
from bachmann.live.answers.tokens import FUNCTIONS, Token

MAX_NESTING = 12

_OPERANDS = ("number", "symbol", "constant", "function", "(")
_CONSTANTS = {"π": sp.pi, "e": sp.E}
_SUFFIXES = {
    "°": (sp.pi / 180, r"^\circ"),
    "%": (sp.Rational(1, 100), r"\,\%"),
    "‰": (sp.Rational(1, 1000), r"\,\text{‰}"),
}


class Term(NamedTuple):
    """Nothing is worked out here, because 9^9^9 would take minutes."""

    value: sp.Expr
    bare: str
    has_brackets: bool = False

    @property
    def latex(self) -> str:
        return rf"\left({self.bare}\right)" if self.has_brackets else self.bare


def parse(tokens: list[Token]) -> Term:
    """The formula that the tokens spell. Raises an InputError that says what is amiss."""
    parser = _Parser(tokens)
    term = parser.sum()
    parser.expect("end")
    return term


class _Parser:
    """Recursive descent, with one method for each level of precedence."""

    def __init__(self, tokens: list[Token]) -> None:
        self._left, self._depth = tokens[::-1], 0

    @property
    def _next(self) -> str:
        return self._left[-1].kind

    def _take(self, *kinds: str) -> Token | None:
        return self._left.pop() if self._next in kinds else None

    def expect(self, *kinds: str) -> Token:
        if token := self._take(*kinds):
            return token
        if self._next == "end":
            raise InputError("A bracket is not closed" if ")" in kinds else "The answer breaks off")
        raise InputError(
            f"“{self._left[-1].text}” cannot stand there. Give one number or formula, "
            "with + - * / ^ and brackets"
        )

    def sum(self) -> Term:
        term = self._product()
        while self._next in ("+", "-"):
            other = self._product()
            term = Term(sp.Add(term.value, other.value, evaluate=False), term.latex + other.latex)
        return term

    def _product(self) -> Term:
        if sign := self._take("+", "-"):
            return _signed(sign, self._product())
        term = self._power()
        while self._next in ("*", "/", *_OPERANDS):
            if self._take("/"):
                term = self._quotient(term)
            elif self._next == "number":
                raise InputError(f"A sign such as * is missing before {self._left[-1].text}")
            else:
                gap = r" \cdot " if self._take("*") else r"\,"
                other = self._power()
                term = Term(_times(term.value, other.value), term.latex + gap + other.latex)
        return term

    def _quotient(self, above: Term) -> Term:
        below = self._power()
        if self._next in _OPERANDS and self._next != "number":
            raise InputError(
                "A product after / can be read in two ways. Use brackets, as in 1/(2a) or (1/2)a"
            )
        value = _times(above.value, sp.Pow(below.value, -1, evaluate=False))
        return Term(value, rf"\frac{{{above.bare}}}{{{below.bare}}}")

    def _power(self) -> Term:
        self._depth += 1
        if self._depth > MAX_NESTING:
            raise InputError(f"Brackets and powers may nest {MAX_NESTING} deep at most")
        if sign := self._take("+", "-"):
            term = _signed(sign, self._power())._replace(has_brackets=True)
        else:
            term = self._operand()
            if suffix := self._take(*_SUFFIXES):
                factor, latex = _SUFFIXES[suffix.kind]
                term = Term(_times(term.value, factor), f"{{{term.latex}}}{latex}")
            if self._take("^"):
                term = _raised(term, self._power())
        self._depth -= 1
        return term

    def _operand(self) -> Term:
        token = self.expect(*_OPERANDS)
        if token.kind == "number":
            digits, _, power = token.text.partition("e")
            value = sp.Integer(digits) if token.text.isdigit() else sp.Float(token.text, 30)
            if power:
                return Term(value, rf"{digits} \cdot 10^{{{int(power)}}}", has_brackets=True)
            return Term(value, digits)
        if token.kind == "function":
            return self._call(token.text)
        if token.kind == "(":
            term = self.sum()
            self.expect(")")
            return term._replace(has_brackets=True)
        value = _CONSTANTS[token.text] if token.kind == "constant" else sp.Symbol(token.text)
        return Term(value, f"{{{sp.latex(value)}}}")

    def _call(self, name: str) -> Term:
        exponent = self._operand() if self._take("^") else None  # as in sin²φ
        if exponent and not exponent.value.is_Integer:
            raise InputError(
                f"Write a power of {name} as {name}(x)^2, and its inverse as arc{name}"
            )
        first = self._next
        argument = self._operand() if first == "(" else self._power()
        if name != "sqrt" and first == "number" and self._next in ("symbol", "constant"):
            raise InputError(f"That can be read in two ways. Use brackets, as in {name}(2a)")
        if name == "sqrt":
            latex = rf"\sqrt{{{argument.bare}}}"
        else:
            latex = rf"\operatorname{{{name.replace('log', 'ln')}}}\left({argument.bare}\right)"
        term = Term(FUNCTIONS[name](argument.value, evaluate=False), latex)
        return _raised(term, exponent) if exponent else term


def _times(first: sp.Expr, second: sp.Expr) -> sp.Expr:
    return sp.Mul(*sp.Mul.make_args(first), second, evaluate=False)


def _signed(sign: Token, term: Term) -> Term:
    value = _times(term.value, sp.Integer(-1)) if sign.kind == "-" else term.value
    return Term(value, sign.text + term.latex)


def _raised(base: Term, exponent: Term) -> Term:
    value = sp.Pow(base.value, exponent.value, evaluate=False)
    return Term(value, f"{{{base.latex}}}^{{{exponent.bare}}}")
