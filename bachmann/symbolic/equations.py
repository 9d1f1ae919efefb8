"""Show the steps of a derivation as equations."""

import re
from dataclasses import dataclass
from typing import Any

import sympy as sp

from bachmann.mechanics.checks import InputError

__all__ = ["show"]


@dataclass(frozen=True)
class Equations:
    """Lines of LaTeX, each a name and what it equals."""

    lines: list[tuple[str, str]]

    def _repr_latex_(self) -> str:
        body = r" \\[6pt] ".join(f"{name} &= {value}" for name, value in self.lines)
        return rf"$\displaystyle \begin{{aligned}} {body} \end{{aligned}}$"

    def __repr__(self) -> str:
        return "\n".join(f"{name} = {value}" for name, value in self.lines)


def show(*names_and_values: Any) -> Equations:
    """`show("M(s)", M, "T(s)", T)` displays one equation a line.

    A name is LaTeX or a sympy expression. Floats are shown to four significant digits, so that
    the output is the same on any machine.
    """
    if len(names_and_values) == 1 and isinstance(names_and_values[0], dict):
        names_and_values = tuple(x for pair in names_and_values[0].items() for x in pair)
    if not names_and_values or len(names_and_values) % 2:
        raise InputError('give names and values in turn, as in show("M", M, "T", T)')
    texts = [item if isinstance(item, str) else _latex(item) for item in names_and_values]
    return Equations(list(zip(texts[::2], texts[1::2], strict=True)))


def _latex(value: Any) -> str:
    if isinstance(value, list | tuple):
        return r",\quad ".join(map(_latex, value))
    expression = sp.sympify(value, strict=not hasattr(value, "dtype"))
    rounded = {f: sp.Float(f"{float(f):.10g}") for f in expression.atoms(sp.Float)}
    rounded = {f: sp.Float(v, max(4, len(str(abs(int(v)))))) for f, v in rounded.items()}
    text = sp.latex(expression.xreplace(rounded), min=-5, max=9)
    return re.sub(r"(?<=\d)\.0(?!\d)", "", text)
