"""The lecture notes "Platten", 8.5 and 8.6: the yield condition and the moment fields."""

import numpy as np
import pytest
import sympy as sp

import bachmann as bm
from bachmann.mechanics.slabs import Resistance
from bachmann.symbolic.slabs import x, y
from tests.workbook import derived

m, l, q, a, b, n, tau = sp.symbols("m_u l q a b n tau", positive=True)


@pytest.fixture(scope="module")
def lesson():
    return derived("620")


def test_yield_condition_8_40_and_8_41(lesson):
    mx, my, mxy, k = (getattr(lesson, name) for name in ("m_x", "m_y", "m_xy", "k"))
    assert lesson.needed == [mx + k * mxy, my + mxy / k]
    assert lesson.product == mxy**2


def test_example_8_8(lesson):
    # The printed answer is a lost figure: these follow from (8.41), and must just satisfy (8.40).
    bottom = [bm.formula(f)(m_x=30, m_y=0, m_xy=20, k=1) for f in lesson.needed]
    top = [bm.formula(f)(m_x=-30, m_y=0, m_xy=20, k=1.5) for f in lesson.needed]
    assert bottom + top == pytest.approx([50, 20, 0, 40 / 3])
    assert Resistance(*bottom, *top).utilisation(30, 0, 20) == pytest.approx((1, 1))


def test_fields_1_and_2_yield_everywhere_and_field_3_needs_no_top_bars(lesson):
    one, two, three = (lesson.checks[name].yield_map(m) for name in lesson.fields)
    for found in one, two:
        np.testing.assert_allclose(found.bottom, 1)
        np.testing.assert_allclose(found.top, 4 * (found.x**2 + found.y**2) - 1, atol=1e-12)
    assert three.top.max() == pytest.approx(0)


def test_moment_volumes_of_fields_3_and_4(lesson):
    assert lesson.volume.subs(b, 0) == q * l**4 / 12
    assert lesson.volume.subs(b, l / 4) == 13 * q * l**4 / 192
    check = lesson.with_bands
    assert check.load == 64 * m / (5 * l**2)
    assert {line.kind for line in check.lines.values()} == {"simply supported", "in equilibrium"}


def test_field_5(lesson):
    check, field = lesson.on_column, lesson.field_5
    printed = 0, m * (y**2 / x**2 - 1), m * y / x * (1 - x**2 / a**2)
    assert [sp.cancel(u - v) for u, v in zip(field.moments, printed, strict=True)] == [0, 0, 0]
    assert check.load * (2 * a) ** 2 == -check.points["A"] == 8 * m
    assert {line.kind for line in check.lines.values()} == {"free", "in equilibrium"}
    assert check.yield_map(m).peak == pytest.approx(1)


def test_fields_6_7_and_12(lesson):
    six, seven, twelve = lesson.parts.values()
    assert (six.load, six.points["A"], six.lines["BC"].force) == (0, 2 * m * tau, -2 * m / a)
    assert six.points["B"] + six.points["C"] == 2 * m * tau
    assert seven.load == 6 * m / a**2
    assert (
        sp.simplify(twelve.points["A"].subs(tau, sp.tan(sp.pi / n)) - m * sp.sin(2 * sp.pi / n))
        == 0
    )
    checks = lesson.checks
    assert all(check.in_equilibrium for check in checks.values())
    assert checks["6, point load, triangle"].points["A"] == 6 * m * sp.tan(sp.pi / 3)
    assert checks["6, point load, triangle"].yield_map(m).top.max() == pytest.approx(3)


def test_circular_slabs(lesson):
    assert lesson.checks["circle, point load"].points["O"] == 2 * sp.pi * m
    column = lesson.disc_on_column
    assert column.load * sp.pi * a**2 == -column.points["O"] == 3 * sp.pi * m
    assert column.lines["rim"].kind == "free"


def test_footing(lesson):
    # The column load of 5 MN is worked back from these printed results.
    omega, bars = float(lesson.omega_needed), float(lesson.bars)
    assert omega == pytest.approx(0.0909, abs=5e-5)
    assert (1e6 * omega * 0.6 * 20 / 435, 1e6 * bars) == pytest.approx((2509, 2655), abs=0.5)
    chosen = lesson.resistance.subs(lesson.omega, bars * 435 / (0.6 * 20))
    assert float(chosen) == pytest.approx(659.5, abs=0.05)


def test_equivalent_frame(lesson):
    assert lesson.over_column == -q * l**3 / 12
