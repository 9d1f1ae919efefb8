"""Exercises on the skew bridges."""

import sympy as sp

from bachmann.live.exercise import Exercise

__all__ = ["partly_balanced", "skew_torque", "worst_angle"]

g, l, r = sp.symbols("g l r", positive=True)

skew_torque = Exercise(
    "**1.** A span of 24 m has both bearing lines at 45°, $EI/GK = 2$ and $g = 150$ kN/m. "
    "What is its torque, with its sign?",
    answer=-150 * 24**2 / (12 * 3),
    unit="kNm",
    hint="With equal angles, $M_1 = \\cot\\alpha$ all along the span.",
    solution="$T = -\\dfrac{g l^2}{12} \\dfrac{\\cot\\alpha}{\\cot^2\\alpha + r} = "
    "-7200/3 = -2400$ kNm.",
)

partly_balanced = Exercise(
    "**2.** That span gets a parabolic tendon with a sag of 0.9 m. What force, without friction, "
    "brings its torque down to −600 kNm?",
    answer=0.75 * 150 * 24**2 / (8 * 0.9),
    unit="kN",
    hint="The torque falls in proportion to the share of the load that the tendon lifts.",
    solution="A quarter of the torque may stay, so the tendon must lift three quarters of $g$: "
    "$V = 0.75 \\cdot 150 \\cdot 24^2/(8 \\cdot 0.9) = 9000$ kN.",
)

worst_angle = Exercise(
    "**3.** With parallel bearing lines, one angle gives the largest torque. How large is that "
    "$|T|$, in terms of `g`, `l` and `r` $= EI/GK$?",
    answer=g * l**2 / (24 * sp.sqrt(r)),
    hint="Put $\\beta = \\alpha$ in `T_g`, write $x$ for $\\cot\\alpha$, and differentiate.",
    solution="$|T| = \\dfrac{g l^2}{12} \\dfrac{x}{x^2 + r}$ is largest at $x = \\sqrt{r}$, where "
    "it is $g l^2/(24\\sqrt{r})$. For $r = 1.4$ that angle is 40°, so example i is close to the "
    "worst case.",
)
