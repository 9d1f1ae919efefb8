"""Exercises on elastic plates."""

import sympy as sp

from bachmann.live.exercise import Exercise

__all__ = ["point_load", "square_deflection", "without_the_clamp"]

Q, r_0, D = sp.symbols("Q r_0 D", positive=True)

without_the_clamp = Exercise(
    "**1.** The slab of example 8.7 is built on a simple support instead. "
    "What is the moment at its centre?",
    answer=3.2 * 11 * 6.75**2 / 16,
    unit="kNm/m",
    hint="Put $\\rho = 0$ into (8.34).",
    solution="$m_r = (3 + \\nu)\\,q r_0^2/16 = 3.2 \\cdot 11 \\cdot 6.75^2/16 = 100.2$ kNm/m. "
    "That is well above the cracking moment of 62.6, so the elastic deflection would not hold.",
)

square_deflection = Exercise(
    "**2.** A simply supported square slab has $l = 6$ m, $h = 0.2$ m, $E = 33.6$ GPa and "
    "$\\nu = 0.2$. How far does its centre sink at once under $q = 10$ kN/m²?",
    answer=1000 * 0.00406 * 10 * 6**4 / (33.6e6 * 0.2**3 / (12 * 0.96)),
    unit="mm",
    hint="Read the coefficient under the rectangle's panel, and work out $D$ in kNm.",
    solution="$D = 33.6 \\cdot 10^6 \\cdot 0.2^3/(12 \\cdot 0.96) = 23\\,333$ kNm, so "
    "$w = 0.00406 \\cdot 10 \\cdot 6^4/D = 2.26$ mm.",
)

point_load = Exercise(
    "**3.** A clamped circular plate carries only a point load at its centre. Derive the "
    "deflection there, in terms of `r_0`, `D` and the load `Q`.",
    answer=Q * r_0**2 / (16 * sp.pi * D),
    hint="Set $q = 0$ and keep the term in $r^2 \\ln r$. Every ring carries the load: "
    "$2 \\pi r\\,v_r = -Q$.",
    solution="$w = C r^2 \\ln(r/r_0)$ has $v_r = -4 D C/r$, so $C = Q/(8 \\pi D)$. Adding "
    "$C (r_0^2 - r^2)/2$ levels the rim and leaves $w(0) = Q r_0^2/(16 \\pi D)$: four times as "
    "much as under the same load spread evenly.",
)
