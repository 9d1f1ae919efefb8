import math

import pytest
import sympy as sp
from scipy.optimize import brentq

import bachmann as bm
from bachmann.exercises import curved_cantilever
from tests.exercises.solved import assert_solved


def cantilever(l, R):
    return bm.Girder([bm.Span(l, radius=R)], [bm.Free(), bm.Clamp()], EI=1e8, GK=1e8)


def outer_slope(l, R, a, load):
    """Of the shifted outer tendon at the clamp, times 2V."""
    result = cantilever(l, R).solve(load)
    return -(result.Q(l) + result.T(l) / R) - result.T(l) / a


def test_solutions():
    l = 100 * math.radians(24)
    girder, load = cantilever(l, 100), bm.UniformLoad(200)
    moment = girder.solve(load).M
    tendon = bm.Tendon(40_000, e_z=lambda s: -moment(s) / 40_000, small_angle=True)
    phi, R, a = sp.symbols("phi R a", positive=True)
    tip = bm.section_forces(phi, Q0=-1, R=R)
    assert_solved(
        curved_cantilever,
        longest_cantilever=brentq(outer_slope, 1, 60, (60, 2.5, bm.UniformLoad(1))),
        shear_left=girder.solve(load, tendon).Q(l),
        move_the_load=brentq(
            lambda eps: outer_slope(
                100 * math.pi / 6, 100, 3, bm.UniformLoad(1, eccentricity=3 * eps)
            ),
            -1,
            1,
        ),
        end_load=sp.solve(tip.M.diff(phi) / R + tip.T / a, sp.cos(phi))[0],
    )


def test_the_limit_angle_that_the_last_solution_quotes():
    length = brentq(outer_slope, 1, 60, (100, 3, bm.PointLoad(1, at=0)))
    assert math.degrees(length / 100) == pytest.approx(13.9, abs=0.05)
