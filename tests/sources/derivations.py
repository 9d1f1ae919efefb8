"""Compare what a notebook derives with printed formulas, and hand its tendons to the solver."""

import random

import numpy as np
import sympy as sp

import bachmann as bm


def same(first, second):
    """Equal at seeded random points, to 25 digits. Symbols match by name."""
    difference, generator = sp.sympify(first - second), random.Random(0)
    names = sorted({symbol.name for symbol in difference.free_symbols})
    for _ in range(3):
        point = {name: sp.Float(generator.uniform(0.2, 1.2), 40) for name in names}
        if (
            abs(difference.xreplace({x: point[x.name] for x in difference.free_symbols}).n(40))
            > 1e-25
        ):
            return False
    return True


def tendons_for_solver(tendons):
    """A function that makes the solver's tendons from `values_at(s)`, the symbols' values."""
    formulas = [[bm.formula(part) for part in tendon] for tendon in tendons]

    def make(values_at):
        def along(f):
            return lambda s: f(**values_at(s))

        return [
            bm.Tendon(V(**values_at(0.0)), e_z=along(e_z), e_y=along(e_y), small_angle=True)
            for V, e_y, e_z in formulas
        ]

    return make


def torsion_at_ends_and_middle(result):
    return result.T(np.array([0, 0.5, 1]) * result.girder.length)
