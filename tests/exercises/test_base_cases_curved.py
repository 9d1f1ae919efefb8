import math

import sympy as sp
from scipy.integrate import quad
from scipy.optimize import brentq

import bachmann as bm
from bachmann.exercises import base_cases_curved
from tests.exercises.solved import assert_solved


def solved(l, first_support, *, p=1, e=0):
    girder = bm.Girder([bm.Span(l, radius=80)], [first_support, bm.Fork()], EI=1e8, GK=1e8)
    return girder.solve(bm.UniformLoad(p, eccentricity=e))


def rise(l):
    result = solved(l, bm.Fork())
    return quad(result.T, 0, l / 2)[0] * 1.4 / (result.M(l / 2) * 3)


def rise_in_case_9(l):
    return rise(l) * solved(l, bm.Point()).T(l) / solved(l, bm.Fork()).T(l)


def test_solutions():
    R, h = sp.symbols("R h")
    balancing = brentq(lambda e: solved(8, bm.Fork(), e=e).T(0), 0, 1)
    assert_solved(
        base_cases_curved,
        anchor_rise=rise(80 * math.radians(20)),
        longest_end_span=brentq(lambda l: rise_in_case_9(l) - 0.7, 10, 40, xtol=1e-3),
        torsion_left=solved(24, bm.Point(), p=200).T(12),
        balancing_eccentricity=balancing / (80 * 0.05**2) * R * h**2,
    )
