"""Creep, shrinkage and relaxation, and the force that they cost (EN 1992-1-1).

The concrete has cement of class N and dries from the day it is cast. `days` count from stressing,
and `h_0` is the notional size 2 A/u in m.
"""

from typing import Any

import numpy as np

from bachmann.mechanics.bridge.assumptions import Materials
from bachmann.mechanics.concrete import MPa, mm

LIFE = 36_500.0  # days
_LAST_HOUR = 500_000  # after which the strands relax no more, 3.3.2 (8)
_AGEING = 0.8  # both the ageing coefficient and the share of relaxation in (5.46)


def creep(materials: Materials, h_0: float, days: Any) -> Any:
    """The creep coefficient φ, (B.1) to (B.8)."""
    f_cm, humidity, size = materials.f_cm / MPa, materials.humidity, h_0 / mm
    strength = min(35 / f_cm, 1)
    drying = (1 + (1 - humidity / 100) / (0.1 * size ** (1 / 3)) * strength**0.7) * strength**0.2
    final = drying * 16.8 / f_cm**0.5 / (0.1 + materials.age**0.2)
    delay = 1.5 * (1 + (0.012 * humidity) ** 18) * size + 250 * strength**0.5
    return final * (days / (min(delay, 1500 * strength**0.5) + days)) ** 0.3


def shrinkage(materials: Materials, h_0: float, days: Any) -> Any:
    """The shortening since stressing, positive: (3.8) to (3.13), (B.11) and (B.12)."""
    size = h_0 / mm
    basic = 0.85 * (220 + 110 * 4) * 1e-6 * np.exp(-0.12 * materials.f_cm / (10 * MPa))
    drying = basic * 1.55 * (1 - (materials.humidity / 100) ** 3)
    drying *= np.interp(size, [100, 200, 300, 500], [1, 0.85, 0.75, 0.7])
    autogenous = 2.5e-6 * (materials.f_ck / MPa - 10)

    def at(age: Any) -> Any:
        return drying * age / (age + 0.04 * size**1.5) + autogenous * (1 - np.exp(-0.2 * age**0.5))

    return at(materials.age + days) - at(materials.age)


def relaxation(materials: Materials, stress: Any, days: Any) -> Any:
    """What strands of class 2 lose of `stress` at a constant length, in kN/m² (3.29)."""
    mu, hours = stress / materials.f_pk, np.minimum(24 * days, _LAST_HOUR)
    growth = (hours / 1000) ** (0.75 * (1 - mu))
    return stress * 0.66e-5 * materials.rho_1000 * np.exp(9.1 * mu) * growth


def lost_force(
    *, A: float, I: float, A_p: float, z: Any, E_p: float, E_c: float,
    phi: Any, eps_cs: Any, sigma_r: Any, sigma_c: Any,
) -> Any:  # fmt: skip
    """The loss in kN (5.46). sigma_c is the concrete's lasting compression at the tendon."""
    n = E_p / E_c
    unrestrained = eps_cs * E_p + _AGEING * sigma_r + n * phi * sigma_c
    return A_p * unrestrained / (1 + n * A_p * (1 / A + z**2 / I) * (1 + _AGEING * phi))
