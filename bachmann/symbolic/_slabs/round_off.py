"""Floats such as math.pi leave round-off, which must not turn a free edge into a clamped one."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

import numpy as np
import sympy as sp

from bachmann.symbolic._slabs import plan
from bachmann.symbolic._slabs.fields import x
from bachmann.symbolic._slabs.findings import FieldCheck, Line
from bachmann.symbolic._slabs.statics import phi

_NOISE = 1e-11  # of the greatest moment


def holds_floats(exprs: Iterable[Any]) -> bool:
    """Whether a fraction has so many digits that it must have been a float."""
    return any(n.q > 10**9 for n in sp.Tuple(*exprs).atoms(sp.Rational))


def cleared(check: FieldCheck) -> FieldCheck:
    """The check with zero for every force and moment that is mere round-off."""
    # Moved values keep a term such as a − b from vanishing by chance.
    values = plan.nudged(check.values)
    samples = [piece.moments(values) for piece in check._pieces]
    moment = max(np.abs(sample[1:]).max() for sample in samples)
    size = max(np.abs(sample[0] - sample[0].mean()).max() for sample in samples)
    shares = plan.GAUSS_POINTS

    def clear(expr: sp.Expr, at: Any, scale: float) -> sp.Expr:
        found = plan.sampled([expr.xreplace({phi: x})], values, at)
        return sp.S.Zero if (np.abs(found) < _NOISE * scale).all() else expr

    def on_line(line: Line) -> Line:
        at = 2 * np.pi * shares
        if line.start:
            start, end = (complex(*check.places[name]) for name in (line.start, line.end))
            at = start + shares * (end - start)
        force = clear(line.force, at, moment / size)
        return replace(line, moment=clear(line.moment, at, moment), force=force)

    loads: dict[str, sp.Expr] = {}
    for (name, load), piece in zip(check.loads.items(), check._pieces, strict=True):
        at = piece.laid(piece.quadrature()[0])
        known = [sp.S.Zero, *loads.values()]
        loads[name] = next((k for k in known if clear(load - k, at, moment / size**2) == 0), load)
    points = {
        name: sp.S.Zero if abs(force.xreplace(values).evalf()) < _NOISE * moment else force
        for name, force in check.points.items()
    }
    lines = {name: on_line(line) for name, line in check.lines.items()}
    return replace(check, loads=loads, lines=lines, points=points)
