"""Bachmann 1.1.1 to 1.1.3: what the notebook derives, against the print and the solver."""

import numpy as np
import pytest
import sympy as sp
from hypothesis import given, settings
from hypothesis import strategies as st

import bachmann as bm
from bachmann.panels.shared.second_reading import SecondReading
from tests.panels.invariants import assert_dots_on_curves
from tests.workbook import derived


@pytest.fixture(scope="module")
def lesson():
    return derived("100")


@pytest.fixture(scope="module")
def second_reading(lesson):
    return SecondReading(lesson.deviation, lesson.friction)


def test_theorem_1_in_symbols(lesson):
    assert lesson.u == 8 * lesson.V * lesson.f / lesson.l**2
    assert lesson.all_upward == lesson.gap == 0
    assert list(lesson.force_left) == list(lesson.moment_left) == [0, 0, 0]


@settings(max_examples=15, deadline=None)
@given(mu=st.floats(0, 0.4), sag=st.floats(0.5, 2), swing=st.floats(-2, 2))
def test_theorem_1_for_a_spatial_tendon_with_friction(second_reading, mu, sag, swing):
    e_y = bm.Spline((0, swing), (30, 0.3), slopes=(0.05, -0.02))
    e_z = bm.Parabola((0, 0.4), (15, -sag), (30, 0))
    s = np.linspace(0, 30, 401)
    _, parts = second_reading.along(s, e_y, e_z, 5000, mu)
    girder = bm.Girder([bm.Span(30)], [bm.Free(), bm.Clamp()], EI=1e8, GK=1e8)
    self_stress = girder.solve(bm.Tendon(5000, e_z, e_y, friction=mu))
    for name in ("N", "Q", "Q_y", "M", "M_z", "T"):
        summed = sum(part[name] for part in parts.values())
        assert summed == pytest.approx(getattr(self_stress, name)(s), abs=0.01), name


def test_general_tendon_against_the_printed_form_in_angles(lesson):
    plan, rise = 0.2, -0.3
    root = np.sqrt(1 + np.cos(plan) ** 2 * np.tan(rise) ** 2)
    V_x, V_y, V_z = np.array([np.cos(plan), np.sin(plan), np.cos(plan) * np.tan(rise)]) / root
    values = {"V": 1, "e_y": 2, "e_z": -1, "y_O": 0.3, "z_O": -0.2}
    values |= {"{e'}_y": np.tan(plan), "{e'}_z": np.tan(rise)}
    printed = {"N": V_x, "Q": V_z, "Q_y": V_y, "M": -V_x, "M_z": -2 * V_x}
    printed["T"] = V_z * (2 - 0.3) - V_y * (-1 + 0.2)
    for name, force in lesson.exact.items():
        sign = -1 if name in ("N", "T", "M_z") else 1
        assert bm.formula(force)(**values) == pytest.approx(sign * printed[name]), name


def test_small_angle_form(lesson):
    x = lesson
    assert x.small_angle["M"] == x.V * x.e_z
    printed = x.V * x.slope_z * (x.e_y - x.y_O) - x.V * x.slope_y * (x.e_z - x.z_O)
    assert sp.expand(x.small_angle["T"] + printed) == 0


def test_theorem_2(lesson):
    x, k = lesson, sp.Symbol("k")
    aimed = {x.slope_y: k * (x.e_y - x.y_O), x.slope_z: k * (x.e_z - x.z_O)}
    assert sp.expand(x.forces["T"].subs(aimed)) == 0
    assert x.forces["T"].subs({x.slope_y: 0, x.slope_z: 0}) == 0


def test_bild_8(lesson):
    assert (lesson.centroid, lesson.shear_centre) == pytest.approx((1.415, 1.332), abs=0.0005)


def test_theorem_3(lesson):
    x = lesson
    assert x.by_anchor[0] == -x.V * x.e_z * sp.sin(x.phi)
    assert list(x.curved) == [0, -x.V * x.e_z, x.V * x.e_y]


def test_the_neglected_factor(lesson):
    x = lesson
    assert sp.cancel(x.true_slope / x.slope_z - x.R / (x.R - x.e_y)) == 0
    assert sp.cancel(x.pair - 1 / (1 - x.a**2 / x.R**2)) == 0
    assert x.offset == x.a**2 / x.R


def test_the_panels_agree_with_the_solver(lesson):
    x, panels = lesson, lesson.panels
    assert_dots_on_curves(panels.two_readings(x.e, x.u, x.M_cut, x.M_anchor, x.M_deviation))
    assert_dots_on_curves(panels.with_friction(x.exact, x.deviation, x.friction))
    assert_dots_on_curves(panels.round_the_section(x.exact["T"]))
    assert_dots_on_curves(panels.curved_cantilever(x.load, x.small_angle, x.true_slope))


def test_theorems_2_and_3_need_a_determinate_girder():
    twisted, angle = derived("100").twisted, 26.18 / 50
    assert twisted["cantilever"] == 0
    # The force method, with a hinge over the pier and the unit state of a curved span on forks.
    phi = np.linspace(0, angle, 2001)
    M_1, T_1 = np.sin(phi) / np.sin(angle), np.cos(phi) / np.sin(angle) - 1 / angle
    X = 8000 * M_1.mean() / (M_1**2 + 1.4 * T_1**2).mean()
    assert twisted["two spans on forks"] == pytest.approx(X * abs(T_1[-1]), rel=1e-3)
