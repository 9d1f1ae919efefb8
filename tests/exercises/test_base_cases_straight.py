import sympy as sp
from scipy.integrate import quad
from scipy.optimize import minimize_scalar

import bachmann as bm
from bachmann.exercises import base_cases_straight
from tests.exercises.solved import assert_solved

L, A, B, C = 36, 2.5, 0.75, 1.25
GIRDER = bm.Girder([bm.Span(L)], [bm.Fork(), bm.Fork()], EI=1e8, GK=1e8)


def crossed(force, e):
    """The solver's result for tendons at ±e in the two webs."""
    pair = [bm.Tendon(force, e_z=side * e, e_y=side * A, small_angle=True) for side in (1, -1)]
    return GIRDER.solve(pair)


def rise(load, lowest):
    """Of the front anchor at s = 0, if the tendons are at the bottom at s = lowest."""
    result = GIRDER.solve(load)
    return quad(result.T, lowest, 0)[0] * C / (result.M(lowest) * A)


def test_solutions():
    excess = GIRDER.solve(bm.UniformLoad(180, eccentricity=2 - A * B / C))
    torsion_pair = crossed(1, bm.Parabola((0, B), (L / 2, -B), (L, B)))
    load = GIRDER.solve(bm.UniformLoad(1, eccentricity=1))
    one_sided = crossed(100, bm.Profile.of(lambda s: min(2 * s / L - 1, 0) ** 2, 0, L))
    peak = minimize_scalar(lambda k: (load + k * one_sided).extremes("T").peak, bounds=(0, 1)).fun
    l, a, c, p, eps = sp.symbols("l a c p varepsilon")
    assert_solved(
        base_cases_straight,
        anchor_height=-rise(bm.UniformLoad(180, eccentricity=1), L / 2),
        torsion_tendons=-excess.T(0) / torsion_pair.T(0),
        least_peak=peak / L * p * eps * a * l,
        off_centre_load=rise(bm.PointLoad(1, at=L / 4, eccentricity=A), L / 4) / C * eps * c,
    )
