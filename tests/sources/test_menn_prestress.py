"""Menn 6, torsion from prestress: the notebook against the print and the solver."""

import numpy as np
import pytest
import sympy as sp
from hypothesis import given, settings
from hypothesis import strategies as st

import bachmann as bm
from tests.sources.derivations import same, tendons_for_solver
from tests.workbook import derived

l, V, f, h = sp.symbols("l V f h")
S = np.linspace(0, 30, 13)
offsets = st.integers(-20, 20).map(lambda tenths: tenths / 10)


@pytest.fixture(scope="module")
def lesson():
    return derived("310")


@pytest.fixture(scope="module")
def routes(lesson):
    return [bm.formula(route) for route in (lesson.route_1, lesson.route_2)]


def on_forks(spans, R, z_O=0):
    arcs, forks = [bm.Span(30, radius=R)] * spans, [bm.Fork()] * (spans + 1)
    return bm.Girder(arcs, forks, EI=1.4e8, GK=1e8, shear_centre=(0, z_O))


@settings(max_examples=20, deadline=None)
@given(y_e=offsets, y_m=offsets, z_r=offsets, z_O=offsets, R=st.floats(25, 500))
def test_both_routes_give_the_solvers_torsion(routes, y_e, y_m, z_r, z_O, R):
    e_y, e_z = bm.Parabola((0, y_e), (15, y_m), (30, y_e)), bm.Parabola((0, 0), (15, -1), (30, z_r))
    result = on_forks(1, R, z_O).solve(bm.Tendon(5000, e_z, e_y, small_angle=True))
    for route in routes:
        found = route(s=S, l=30, V=5000, R=R, f=1, y_e=y_e, y_m=y_m, z_r=z_r, z_O=z_O)
        assert found == pytest.approx(result.T(S), abs=1e-6)


def test_symmetric_prestress_has_no_torque(lesson):
    assert lesson.mismatch == 0
    mirrored = [lesson.torques(side * lesson.any_y, lesson.any_z) for side in (1, -1)]
    assert sp.expand(sum(map(sum, mirrored))) == 0
    assert sp.expand(sum(lesson.torques(0, lesson.any_z))) == 0


@pytest.mark.parametrize(("e_m", "e_p"), [(-1, 0.6), (-1, 0), (-0.3, 0.6)])
def test_torsion_from_secondary_moments(lesson, e_m, e_p):
    first = bm.Parabola((0, 0), (15, e_m), (30, e_p))
    profile = bm.Profile.join(first, bm.Parabola((30, e_p), (45, e_m), (60, 0)))
    result = on_forks(2, 1000).solve(bm.Tendon(15_000, profile, small_angle=True))
    values = {"s": S, "l": 30, "R": 1000, "V": 15_000, "e_m": e_m, "e_p": e_p}
    assert bm.formula(lesson.secondary)(**values) == pytest.approx(result.secondary.M(S), abs=5)
    assert bm.formula(lesson.T_secondary)(**values) == pytest.approx(result.T(S, "left"), abs=0.1)


def test_secondary_torsion_adds_to_the_dead_loads_at_the_end_support(lesson):
    found = bm.formula(lesson.T_secondary)(s=0, l=30, R=60, V=15_000, e_m=-1, e_p=0.6)
    assert found * on_forks(2, 60).solve(bm.UniformLoad(160)).T(0) > 0


def test_slab_tendons(lesson):
    torque, *torsions = lesson.found
    assert same(torque, -8 * f * V * h / l**2)
    assert all(same(T, -4 * f * V * h / l) for T in torsions)

    force = float(lesson.V_needed.subs(lesson.example))
    values = {"l": 30, "f": 5, "b": 0.8, "c": 1.2, "V": force}
    tendons = tendons_for_solver(lesson.slabs)(lambda s: values | {"s": s})
    girder = on_forks(1, 50, z_O=-0.2)
    load, prestress = girder.solve(bm.UniformLoad(160)), girder.solve(tendons)
    assert prestress.T(0) == pytest.approx(-load.T(0))
    left = [(load + k * prestress).extremes("T").peak / load.T(0) for k in (1, 9 / 8)]
    assert left == pytest.approx([1 / 5, 1 / 8], abs=0.01)
    inclined = girder.solve([bm.Tendon(force, tendon.e_z, tendon.e_y) for tendon in tendons])
    assert inclined.T(0) / prestress.T(0) == pytest.approx(0.83, abs=0.005)
