import math

import numpy as np
import pytest
import sympy as sp

from bachmann import InputError
from bachmann.mechanics.concrete import GPa, Law, MPa


def test_concrete_is_a_parabola_then_a_plateau():
    law = Law.concrete(40 * MPa, E=32 * GPa, tensile_strength=3.2 * MPa)
    ratio = np.linspace(0, 1, 7)
    assert law(-0.0025 * ratio) == pytest.approx(-40 * MPa * (2 * ratio - ratio**2))
    assert law([-0.003, 0.00005, 0.0001, 0.0002]) == pytest.approx([-40e3, 1600, 3200, 0])
    assert law.limits == (-0.003, math.inf)


def test_steel_hardens_alike_in_both_directions():
    law = Law.steel(1600 * MPa, E=200 * GPa, strength=1800 * MPa, rupture_strain=0.028)
    assert law([0.004, 0.018, -0.018]) == pytest.approx([800e3, 1700e3, -1700e3])
    assert law.limits == (-0.028, 0.028)


def test_elastic_laws_never_fail():
    assert Law.elastic(30 * GPa)([-0.1, 0.1]) == pytest.approx([-3e6, 3e6])
    assert Law.elastic(30 * GPa, tensile_strength=0)([-0.1, 0.1]) == pytest.approx([-3e6, 0])


def test_a_law_that_ends_at_zero_stress_carries_nothing_beyond():
    law = Law.from_points((-0.003, -0.001, 0), (-20_000, -20_000, sp.Integer(0)))
    assert law.limits == (-0.003, math.inf)
    assert law(0.01) == 0


def sargin(strain):
    ratio = -strain / 0.0022
    return -38 * MPa * (2.1 * ratio - ratio**2) / (1 + 0.1 * ratio)


def strand(strain):
    return 195 * GPa * strain * (0.02 + 0.98 / math.pow(1 + (118 * strain) ** 10, 0.1))


def block(strain):
    return -20 * MPa if strain < -0.00045 else 0


@pytest.mark.parametrize(
    ("function", "ends"), [(sargin, (-0.0035, 0)), (strand, (0, 0.035)), (block, (-0.003, 0))]
)
def test_a_function_of_scalars_is_followed_closely(function, ends):
    strains = np.linspace(*ends, 500)
    exact = np.array([function(strain) for strain in strains])
    fitted = Law.from_function(function, ends)(strains)
    assert fitted == pytest.approx(exact, abs=2e-4 * np.abs(exact).max())


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: Law.elastic(30_000), r"195 \* GPa"),
        (lambda: Law.elastic(30e9), "kN/m²"),
        (lambda: Law.elastic(30 * GPa, tensile_strength=3), r"30 \* MPa"),
        (lambda: Law.concrete(30), r"30 \* MPa"),
        (lambda: Law.concrete(-30 * MPa), "greater than zero"),
        (lambda: Law.concrete("1,5"), "decimal point"),
        (lambda: Law.concrete(30 * MPa, crushing_strain=3), "0.003 for 3 ‰"),
        (lambda: Law.concrete(60 * MPa, E=30 * GPa), "before it reaches its strength"),
        (lambda: Law.steel(1570, E=195 * GPa), "yield_strength is 1570 kN/m²"),
        (lambda: Law.steel(500 * MPa, E=205_000), "E is 205000 kN/m²"),
        (lambda: Law.steel(500 * MPa, E=205 * GPa, strength=400 * MPa), "outside 500"),
        (lambda: Law.steel(500 * MPa, E=205 * GPa, rupture_strain=0.001), "must exceed"),
        (lambda: Law.from_points([0, 0.008], [0, 1570]), "kN/m²"),
        (lambda: Law.from_points([-3, 0], [-20 * MPa, 0]), "plain ratios"),
        (lambda: Law.from_points([0, -0.002], [0, -20 * MPa]), "must rise"),
        (lambda: Law.from_points([-0.002, 0], [20 * MPa, 0]), "differ in sign"),
        (lambda: Law.from_points([-0.002, 0], [-20 * MPa, -MPa]), r"through \(0, 0\)"),
        (lambda: Law.from_points([-0.002, 0], [0, 0]), "greater than zero"),
        (lambda: Law.from_points([-0.002, 0], [0]), "give pairs"),
        (lambda: Law.from_function(3, [0, 0.01]), "must be a function"),
        (lambda: Law.from_function(lambda e: math.nan, [0, 0.01]), "finite"),
        (lambda: Law.from_function(lambda e: 1e8 * e * math.sin(1e7 * e), [0, 0.01]), "smoother"),
        (lambda: Law.concrete(30 * MPa)(-2), "fails outside"),
    ],
)
def test_bad_input_names_its_cause(make, message):
    with pytest.raises(InputError, match=message):
        make()
