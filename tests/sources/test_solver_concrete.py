"""Lecture notes "Vorspannung", 7.2 and 7.3: the section solver against the printed numbers."""

import numpy as np
import pytest
from scipy.integrate import simpson
from scipy.optimize import brentq

from bachmann.mechanics.concrete import Bar, GPa, Law, MPa, Polygon, Section, mm

STRAND = Law.steel(1570 * MPa, E=200 * GPa)


def design_resistance(width, height, f_cd, area, z):
    block = Law.from_points([-0.003, -0.000451, -0.00045, 0], [-f_cd, -f_cd, 0, 0])
    tendon = Bar(area, Law.steel(1320 * MPa, E=195 * GPa), z=z, prestrain=0.005)
    return Section(Polygon.rectangle(width, height, block), tendon).moment_curvature().resistance


def test_example_7_1_stresses():
    concrete = Section(Polygon.rectangle(1.75, 1.5, Law.elastic(30 * GPa)))
    P0 = 0.7 * 1770 * MPa * 2850 * mm**2
    for P, load, printed in ((P0, 65.625, [-1.32, -1.37]), (0.85 * P0, 107.625, [-3.65, 1.36])):
        state = concrete.state(N=-P, M=load * 16**2 / 8 - P * 0.6)
        assert state.stress(z=[0.75, -0.75]) / MPa == pytest.approx(printed, abs=0.005)


def test_example_7_1_resistance():
    assert design_resistance(1.75, 1.5, 20 * MPa, 2850 * mm**2, -0.6) == pytest.approx(
        4877, abs=0.5
    )


@pytest.fixture(scope="module")
def strip():
    concrete = Polygon.rectangle(1, 0.2, Law.elastic(30 * GPa, tensile_strength=3 * MPa))
    return Section(concrete, Bar(300 * mm**2, STRAND, z=-0.07, force=371.7))


def test_slab_strip_at_stressing(strip):
    state = strip.state()
    assert state.stress(z=[0.1, -0.1]) / MPa == pytest.approx([2.05, -5.78], abs=0.005)
    assert state.strain(z=-0.07) == pytest.approx(-0.154e-3, abs=0.5e-6)
    assert state.curvature == pytest.approx(-1.30e-3, abs=0.01e-3)
    assert strip.prestrains == pytest.approx([(6.195 + 0.154) * 1e-3], abs=0.5e-6)


def test_slab_strip_uncracked(strip):
    curve = strip.moment_curvature()
    printed = [
        (strip.state(M=26.4), 26.4, 377.1, -1.89, 0),
        (curve.decompression, 39.2, 379.8, -3.79, 0.63),
        (curve.cracking, 59.6, 384.0, -6.84, 1.64),
    ]
    for state, m, P, top, curvature in printed:
        assert (state.M, *state.bar_forces) == pytest.approx((m, P), abs=0.1)
        assert (state.stress(z=0.1) / MPa, state.curvature * 1e3) == pytest.approx(
            (top, curvature), abs=0.01
        )


# c in mm, χ in mrad/m, T in kN, m in kNm. The scan has 2.26 for 3.26, against its own ε = 0.294 ‰.
@pytest.mark.parametrize(
    ("c", "curvature", "T", "m"),
    [
        (200, 0.63, 379.8, 39.2),
        (170, 0.88, 380.9, 43.2),
        (150, 1.13, 382.3, 45.9),
        (120, 1.79, 386.3, 50.2),
        (90, 3.26, 396.6, 55.5),
        (60, 8.04, 434.0, 65.1),
        (50, 12.57, 471.5, 72.3),
    ],
)
def test_slab_strip_cracked(strip, c, curvature, T, m):
    concrete = Polygon.rectangle(1, 0.2, Law.elastic(30 * GPa, tensile_strength=0))
    tendon = Bar(300 * mm**2, Law.elastic(200 * GPa), z=-0.07, prestrain=strip.prestrains[0])
    section = Section(concrete, tendon, net=False)
    M = brentq(lambda M: section.state(M=M).strain(z=0.1 - c * mm), 35, 80, xtol=1e-3)
    state = section.state(M=M)
    assert (state.M, *state.bar_forces) == pytest.approx((m, T), abs=0.11)
    assert state.curvature * 1e3 == pytest.approx(curvature, abs=0.006)


def beam_section(x, tensile_strength=0):
    """Example 7.4 at x. The notes take Δε from an uncracked section at M = 0."""
    steel, E, z = Law.elastic(195 * GPa), 10 * 49 ** (1 / 3) * GPa, -1.6 * x * (20 - x) / 400
    stressed = Bar(1050 * mm**2, steel, z=z, force=0.6 * 1770 * 1.05)
    uncracked = Section(Polygon.rectangle(0.4, 1, Law.elastic(E)), stressed, net=False)
    concrete = Polygon.rectangle(0.4, 1, Law.elastic(E, tensile_strength=tensile_strength))
    tendon = Bar(1050 * mm**2, steel, z=z, prestrain=uncracked.prestrains[0])
    return Section(concrete, tendon, net=False)


def midspan_deflection(x, curvatures):
    return simpson(x * np.array(curvatures), x=x)


# The scan has c = 486 for 686 and P = 1572 for 1512; its own χ in those columns needs the latter.
@pytest.mark.parametrize(
    ("load", "depths", "curvatures", "forces", "w"),
    [
        (
            16,
            [1000, 917, 764, 686, 663],
            [104, 185, 271, 340, 366],
            [1122, 1137, 1156, 1172, 1178],
            14.1,
        ),
        (
            25,
            [736, 355, 286, 271, 268],
            [285, 1360, 2364, 2816, 2943],
            [1129, 1255, 1418, 1512, 1542],
            114.0,
        ),
    ],
)
def test_example_7_4_table(load, depths, curvatures, forces, w):
    x = np.linspace(0, 10, 21)
    states = [beam_section(at).state(M=load * at * (20 - at) / 2) for at in x]
    printed = states[4::4]
    assert [min(-s.strain(z=0.5) / s.curvature, 1) / mm for s in printed] == pytest.approx(
        depths, abs=1
    )
    assert [s.curvature * 1e6 for s in printed] == pytest.approx(curvatures, abs=1.5)
    assert [s.bar_forces[0] for s in printed] == pytest.approx(forces, abs=1)
    assert midspan_deflection(x, [s.curvature for s in states]) / mm == pytest.approx(w, rel=0.003)


def test_example_7_4_camber_and_decompression():
    x = np.linspace(0, 10, 3)
    camber = [beam_section(at, tensile_strength=None).state().curvature for at in x]
    assert midspan_deflection(x, camber) / mm == pytest.approx(-15.2, abs=0.05)
    state = beam_section(10).state(M=656)
    assert state.strain(z=-0.5) == pytest.approx(0, abs=3e-7)
    assert (state.bar_forces[0], state.curvature * 1e6) == pytest.approx((1157, 158), abs=0.6)


def test_example_7_4_resistance():
    f_cd = (30 * 41**2) ** (1 / 3) / 1.5 * MPa
    resistance = design_resistance(0.4, 1, f_cd, 1050 * mm**2, -0.4)
    assert resistance == pytest.approx(1150, abs=0.5)
    assert (8 * resistance / 20**2 - 1.35 * 10) / 1.5 == pytest.approx(6.3, abs=0.05)
