"""Exercises on Menn's approximation for curved girders."""

import math

import sympy as sp

from bachmann.live.exercise import Exercise

__all__ = ["error_check", "point_load", "three_points"]

l, R, P = sp.symbols("l R P", positive=True)

point_load = Exercise(
    "**1.** A curved span on forks carries a point load $P$ at midspan. Find the torsion at its "
    "first support by the first approximation, in terms of `P`, `l` and `R`.",
    answer=P * l**2 / (16 * R),
    hint="Take the triangle $M/R$ as a load on a simple beam, and find its first reaction.",
    solution="The triangle has the height $Pl/(4R)$ and the area $Pl^2/(8R)$. Each fork takes "
    "half: $T(0) = Pl^2/(16R)$.",
)

error_check = Exercise(
    "**2.** A span of 40 m on forks has a radius of 100 m and a uniform load. Make Menn's check: "
    "at midspan, how large is the added load $m_t/R$, in per cent of $p$?",
    answer=100 * 40**2 / (8 * 100**2),
    unit="%",
    hint="$m_t = M/R$, with the straight beam's moment.",
    solution="$m_t/R = pl^2/(8R^2) = 0.02\\,p$, so 2 %. The added load is less toward the "
    "supports, and the true moment is 1.7 % above the straight beam's.",
)

three_points = Exercise(
    "**3.** Two spans, each turning through 45° on a radius of 40 m, stand on three point "
    "supports and carry $p = 120$ kN/m. What does an end support carry?",
    answer=120 * 40 * (math.pi / 4 - math.sqrt(0.5)) / (1 - math.sqrt(0.5)),
    unit="kN",
    hint="Take moments about the tangent at the pier, where the torsion is zero by symmetry.",
    solution="$A = pR\\,(\\varphi_0 - \\sin\\varphi_0)/(1 - \\cos\\varphi_0) = 4800 \\cdot "
    "0.07829/0.29289 = 1283$ kN. The straight beam would give $3pl/8 = 1414$ kN.",
)
