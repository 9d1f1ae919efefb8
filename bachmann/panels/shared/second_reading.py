"""Add up a tendon's anchor, deviation and friction forces numerically (Bachmann 1.1.1)."""

from typing import Any

import numpy as np
import sympy as sp

from bachmann.inputs.checks import Array
from bachmann.mechanics.girder import Profile
from bachmann.symbolic.formulas import formula

# The braces let TeX square the symbol.
SLOPE_Y, SLOPE_Z = "{e'}_y", "{e'}_z"


class SecondReading:
    """From the vectors of deviation and friction force, in V(s), e_y(s) and e_z(s)."""

    def __init__(self, deviation: sp.Matrix, friction: sp.Matrix) -> None:
        self._deviation, self._friction = (
            [formula(_with_primes(part)) for part in vector] for vector in (deviation, friction)
        )

    def along(
        self, s: Array, e_y: Profile, e_z: Profile, jack_force: float, mu: float
    ) -> tuple[dict[str, Array], dict[str, dict[str, Array]]]:
        """The tendon's values by symbol name, and the section forces of each kind of force.

        The stations s start at the jack, and lie evenly and close together.
        """
        values = {}
        for name, profile in (("e_y", e_y), ("e_z", e_z)):
            for order, derivative in enumerate(
                (profile(s), profile.slope(s), profile.curvature(s))
            ):
                values[_primed(name, order)] = derivative
        turning = np.array([part(V=1, **values) for part in self._deviation])
        rate = mu * np.linalg.norm(turning, axis=0)
        V = jack_force * np.exp(-_summed(rate, s))
        values |= {"V": V, _primed("V", 1): -rate * V}

        place = np.array([s, values["e_y"], values["e_z"]])
        tangent = np.array([1, values[SLOPE_Y][0], values[SLOPE_Z][0]])
        anchor = np.outer(jack_force * tangent / np.linalg.norm(tangent), np.ones_like(s))
        parts = {"anchor": _in_section(s, anchor, np.cross(place[:, :1], anchor, axis=0))}
        friction = np.array([part(**values) for part in self._friction])
        for name, spread in (("deviation", V * turning), ("friction", friction)):
            moment = np.cross(place, spread, axis=0)
            parts[name] = _in_section(s, _summed(spread, s), _summed(moment, s))
        return values, parts


def _summed(rate: Array, s: Array) -> Array:
    from scipy.integrate import cumulative_simpson

    return np.asarray(cumulative_simpson(rate, dx=s[1] - s[0], initial=0))


def _in_section(s: Array, force: Array, moment: Array) -> dict[str, Array]:
    """The section forces that balance a force and its moment about the start of the axis."""
    return {
        "N": -force[0],
        "Q_y": force[1],
        "Q": force[2],
        "T": -moment[0],
        "M": moment[1] + s * force[2],
        "M_z": s * force[1] - moment[2],
    }


def _primed(name: str, order: int) -> str:
    letter, bar, index = name.partition("_")
    return "{" + letter + "'" * order + "}" + bar + index if order else name


def _with_primes(expression: sp.Expr) -> Any:
    """Functions and their derivatives become plain symbols: e_y, {e'}_y, {e''}_y."""
    plain = {f: sp.Symbol(f.name) for f in expression.atoms(sp.core.function.AppliedUndef)}
    primed = {
        d: sp.Symbol(_primed(d.expr.name, d.derivative_count))
        for d in expression.atoms(sp.Derivative)
    }
    return expression.xreplace(plain | primed)
