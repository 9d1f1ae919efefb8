"""The lecture notes "Platten", 8.2: examples 8.1 to 8.6 and field 11."""

import pytest
import sympy as sp

from bachmann.symbolic.slabs import x, y
from tests.workbook import derived

m, l, a, b, Q = sp.symbols("m_u l a b Q", positive=True)
c = sp.Symbol("c", real=True)


@pytest.fixture(scope="module")
def lesson():
    return derived("600")


def identical(ours, printed):
    """By algebra, as undefined functions have no values to compare."""
    return sp.simplify(ours - printed) == 0


def test_equilibrium_equations_8_5_and_8_6(lesson):
    mx, my, mxy = lesson.mx, lesson.my, lesson.mxy
    assert identical(lesson.shears[lesson.vx], mx.diff(x) + mxy.diff(y))
    assert identical(lesson.any_load, -mx.diff(x, 2) - 2 * mxy.diff(x, y) - my.diff(y, 2))


@pytest.mark.parametrize(
    ("twist", "name", "load"), [(-1, "one", 24), (1, "two", 8), (0, "three", 16)]
)
def test_example_8_1(lesson, twist, name, load):
    assert lesson.square.load.subs(c, twist) == getattr(lesson, name).load == load * m / l**2


def test_example_8_2(lesson):
    assert [v.subs(c, 1) for v in lesson.square.shear] == [-4 * m * x / l**2, -4 * m * y / l**2]


def test_transformation_8_13_to_8_15(lesson):
    mx, my, mxy, phi = (getattr(lesson, name) for name in ("m_x", "m_y", "m_xy", "phi"))
    assert identical(
        lesson.m_n, mx * sp.cos(phi) ** 2 + my * sp.sin(phi) ** 2 + mxy * sp.sin(2 * phi)
    )
    assert identical(lesson.m_tn, (my - mx) * sp.sin(phi) * sp.cos(phi) + mxy * sp.cos(2 * phi))
    assert identical(lesson.radius**2, ((mx - my) / 2) ** 2 + mxy**2)
    assert identical(lesson.tan_2phi, 2 * mxy / (mx - my))


def test_example_8_3(lesson):
    assert identical(lesson.tan_2phi.subs(lesson.of_square).subs(c, 1), 2 * x * y / (y**2 - x**2))


def test_example_8_4(lesson):
    assert lesson.edge_shear.subs(c, 1) == lesson.two.lines["AB"].shear == -m * y / (l / 2)


@pytest.mark.parametrize(
    ("twist", "name", "edge", "corner"), [(-1, "one", -8, 2), (1, "two", 0, -2)]
)
def test_examples_8_5_and_8_6(lesson, twist, name, edge, corner):
    edges = {line.force for line in getattr(lesson, name).lines.values()}
    assert edges == {lesson.edge_force.subs(c, twist)} == {edge * m / l}
    corners = set(getattr(lesson, name).points.values())
    assert corners == {lesson.corner_force.subs(c, twist)} == {corner * m}
    assert lesson.total == 0


def test_field_11(lesson):
    assert list(lesson.found.values()) == [Q / 4 * b / a, Q / 4 * a / b]
    assert lesson.in_diagonal == -Q / 4
