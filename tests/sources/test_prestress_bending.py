"""Lecture notes "Vorspannung", 7.3: what notebook 510 derives, against what is printed."""

import numpy as np
import pytest
import sympy as sp
from scipy.integrate import cumulative_trapezoid

from tests.workbook import derived

b, h, c, r, E_c, E_p, A_p, V_0, e = sp.symbols("b h c r E_c E_p A_p V_0 e", positive=True)
M, e_z, sigma = sp.symbols("M e_z sigma")


@pytest.fixture(scope="module")
def lesson():
    return derived("510")


def floats(values):
    return [float(value) for value in values]


def test_equations_7_17_to_7_21(lesson):
    K, EA = 1 + r * (1 + 12 * e**2 / h**2), E_p * A_p
    curvature = V_0 * K / (b * c**2 * E_c / 2 - EA * (h / 2 + e - c))
    M_dec = V_0 * (e + h / 6) * (h**2 + r * (h**2 + 12 * e**2)) / (h**2 + r * (h**2 - 2 * e * h))
    for ours, printed in [
        (lesson.prestrain, V_0 * K / EA),
        (lesson.V_of_M, V_0 + M / (e * (1 + (1 + r) * h**2 / (12 * e**2 * r)))),
        (lesson.M_edge.subs(sigma, 0), M_dec),
        (lesson.cracked[0], curvature),
        (lesson.cracked[2], b * c**2 * curvature * E_c / 2 * (h / 2 + e - c / 3)),
    ]:
        assert sp.factor((ours - printed).subs(lesson.quick).subs(e_z, -e)) == 0


def test_slab_strip_uncracked(lesson):
    printed = [
        (0, 371.7, 2.05, -5.78, -1.30),
        (26.4, 377.1, -1.89, -1.89, 0),
        (39.2, 379.8, -3.79, 0, 0.63),
        (59.6, 384.0, -6.84, 3, 1.64),
    ]
    for (_, moment, _), row in zip(lesson.states, printed, strict=True):
        ours = floats(column.subs(M, moment) for column in lesson.columns)
        assert ours[:2] == pytest.approx(row[:2], abs=0.1)
        assert ours[2:] == pytest.approx(row[2:], abs=0.01)


def test_slab_strip_cracked(lesson):
    mended = lesson.printed_rows | {90: [3.26, 396.6, 55.5]}
    for depth, (curvature, *forces) in mended.items():
        ours = floats(lesson.by_depth(depth / 1000))
        assert ours[0] == pytest.approx(curvature, abs=0.005)
        assert ours[1:] == pytest.approx(forces, abs=0.11)


# The scan has c = 486 for 686 and P = 1572 for 1512.
@pytest.mark.parametrize(
    ("p", "depths", "forces", "deflections"),
    [
        (
            16,
            [1000, 917, 764, 686, 663],
            [1122, 1137, 1156, 1172, 1178],
            [4.3, 8.2, 11.3, 13.4, 14.1],
        ),
        (
            25,
            [736, 355, 286, 271, 268],
            [1129, 1255, 1418, 1512, 1542],
            [33.1, 64.8, 91.1, 108.1, 114],
        ),
    ],
)
def test_example_7_4(lesson, p, depths, forces, deflections):
    s = np.linspace(0, 10, 101)
    depth, curvature, force = lesson.along_beam(p, s, lesson.V_beam)
    turned = cumulative_trapezoid(curvature, s, initial=0)
    w = cumulative_trapezoid(turned[-1] - turned, s, initial=0)
    assert 1000 * depth[20::20] == pytest.approx(depths, abs=0.6)
    assert force[20::20] == pytest.approx(forces, abs=0.6)
    assert 1000 * w[20::20] == pytest.approx(deflections, rel=0.003, abs=0.05)
    assert lesson.midspan(p)[3] == pytest.approx(deflections[-1], rel=0.003)


def test_example_7_4_camber_and_decompression(lesson):
    assert lesson.midspan(0)[3] == pytest.approx(-15.2, abs=0.05)
    assert lesson.p_dec - 10 == pytest.approx(3.1, abs=0.05)
    assert lesson.midspan(lesson.p_dec)[1:3] == pytest.approx((0.158, 1157), rel=0.002)


def test_design_resistances(lesson):
    ours = [value for _, value, printed in lesson.design if printed]
    assert ours[:3] == pytest.approx([4717, 4877, 1150], abs=0.5)
    assert ours[3] == pytest.approx(6.3, abs=0.05)
    assert min(lesson.gained(**x) for x in (lesson.first, lesson.second)) > 1320 / 195
