"""Show the steps of a derivation as equations."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from bachmann.inputs.checks import InputError
from bachmann.symbolic.latex import latex


@dataclass(frozen=True)
class Equations:
    """Lines of LaTeX, each a name and what it equals."""

    lines: list[tuple[str, str]]

    def _repr_latex_(self) -> str:
        body = r" \\[6pt] ".join(f"{name} &= {value}" for name, value in self.lines)
        return rf"$\displaystyle \begin{{aligned}} {body} \end{{aligned}}$"

    def __repr__(self) -> str:
        return "\n".join(f"{name} = {value}" for name, value in self.lines)


def show(equations: Mapping[Any, Any]) -> Equations:
    """`show({"M(s)": M, "T(s)": T})` displays one equation a line.

    Names and values are LaTeX, numbers, sympy expressions or lists of them. Floats are shown to
    four significant digits.
    """
    if not isinstance(equations, Mapping) or not equations:
        raise InputError('give a dict of names and values, as in show({"M": M, "T": T})')
    return Equations([(_side(name), _side(value)) for name, value in equations.items()])


def _side(value: Any) -> str:
    if isinstance(value, list | tuple):
        return r",\quad ".join(map(_side, value))
    return value if isinstance(value, str) else latex(value)
