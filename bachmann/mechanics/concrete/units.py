"""Factors to kN and m, and the checks that notice a forgotten one."""

from typing import Any

from bachmann.inputs.checks import InputError, between, positive

mm = 1e-3
MPa = 1e3
GPa = 1e6

LARGEST_STRAIN = 0.3
SOFTEST, STIFFEST = 1 * GPa, 1000 * GPa
STRESS_HINT = "stresses are in kN/m², so write for example 30 * MPa or 195 * GPa"
STRAIN_HINT = "strains are plain ratios, so write 0.003 for 3 ‰"


def stress_between(value: Any, name: str, lowest: float, highest: float) -> float:
    """A stress or modulus in kN/m², within the range that building materials have."""
    stress = positive(value, name)
    if not lowest <= stress <= highest:
        raise InputError(
            f"{name} is {stress:g} kN/m² = {stress / MPa:g} MPa, outside {lowest / MPa:g} to "
            f"{highest / MPa:.0f} MPa: {STRESS_HINT}"
        )
    return stress


def modulus(value: Any) -> float:
    """A modulus of elasticity in kN/m²."""
    return stress_between(value, "E", SOFTEST, STIFFEST)


def limit_strain(value: Any, name: str) -> float:
    """The size of a strain at which a material fails."""
    return between(positive(value, name), name, 0, LARGEST_STRAIN, STRAIN_HINT)
