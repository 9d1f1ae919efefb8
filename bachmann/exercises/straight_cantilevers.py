"""Exercises on straight cantilevers."""

import sympy as sp

from bachmann.live.exercise import Exercise

__all__ = ["bending_force", "past_the_limit", "triangular_load"]

s, l, b, eps = sp.symbols("s l b varepsilon", positive=True)

bending_force = Exercise(
    "**1.** A cantilever with $l = 15$ m and $b = 0.9$ m carries $p = 120$ kN/m. "
    "What force does the bending tendon in *one* web need?",
    answer=120 * 15**2 / (4 * 0.9),
    unit="kN",
    hint="At the clamp both tendons lie at $e_z = b$, and together they cancel the load's moment.",
    solution="$2 V_M b = p l^2/2$, so $V_M = 120 \\cdot 15^2/(4 \\cdot 0.9) = 7500$ kN.",
)

past_the_limit = Exercise(
    "**2.** The same cantilever has $a = 2.5$ m, and its load stands 3.5 m from the axis. "
    "By rule 2, what force does the added torsion tendon in *one* web need?",
    answer=120 * (3.5 / 2.5 - 1) * 15**2 / (8 * 0.9),
    unit="kN",
    hint="Find $\\varepsilon$. The shift deals with the first $\\varepsilon = 1$ of it.",
    solution="$\\varepsilon = 3.5/2.5 = 1.4$, so 0.4 is left for the torsion tendons: "
    "$V_T = p \\cdot 0.4 \\cdot l^2/(8b) = 120 \\cdot 0.4 \\cdot 225/7.2 = 1500$ kN.",
)

triangular_load = Exercise(
    "**3.** An eccentric load grows linearly from zero at the free end to $p$ at the clamp. "
    "Derive the shift of the left tendon, in terms of `s`, `l`, `b` and `eps`.",
    answer=-eps * b * (1 - s**3 / l**3),
    hint="Table 1 tells you which order to expect. To let sympy do the steps, set "
    "`line_load = p * s / l` and `end_load = 0` above, and run the cells again.",
    solution="$M = -p s^3/(6l)$ gives $V_M = p l^2/(12 b)$. With $T = p \\varepsilon a s^2/(2l)$, "
    "the slope of the shift is $T/(2 V_M a) = 3 \\varepsilon b s^2/l^3$. Integrated, and zero at "
    "the clamp: $\\Delta e = -\\varepsilon b\\,(1 - s^3/l^3)$.",
)
