"""Exercises for the design studio."""

import sympy as sp

from bachmann.live.exercise import Exercise

__all__ = ["force_for_the_shift", "limit_at_the_best_factor", "torsion_envelope"]

b, c = sp.symbols("b c", positive=True)

limit_at_the_best_factor = Exercise(
    "**1.** The factor $k = 2$ leaves less torsion than the lecture's $4/3$, but needs more room. "
    "Up to which $\\varepsilon$ does it fit a web with $b < c$? Answer in terms of `b` and `c`.",
    answer=b / (2 * c),
    hint="The shift is greatest at $s = 0$, where the bending tendons lie at the centroid.",
    solution="There $\\Delta e = k \\varepsilon c$, and the left tendon can rise $b$. With "
    "$k = 2$ this gives $\\varepsilon = b/(2c)$, against $3b/(4c)$ for the lecture's factor.",
)

force_for_the_shift = Exercise(
    "**2.** A straight span of 36 m on forks, with `Box(3, 0.7, 1.6)`, carries 150 kN/m at "
    "$e = 2$ m, past the limit eccentricity. Without friction, what is the least force in *one* "
    "web at which the shift cancels all torsion? Try `bm.studio.design` with `force=` to check.",
    answer=150 * 36**2 / 16 * (2 / 3 + 1) / (0.7 + 1.6),
    unit="kN",
    hint="More force makes the tendons flatter, so they can be shifted at midspan too, the other "
    "way. Follow the left tendon: from $+b$ at the supports it can sink to $-c$.",
    solution="By the lever rule the left web takes $p\\,(1 + e/a)/2 = 125$ kN/m. Its tendon must "
    "lift that with a sag of at most $b + c = 2.3$ m: $V = 125 \\cdot 36^2/(8 \\cdot 2.3) = 8804$ "
    "kN. The right tendon then runs from $-0.7$ m down to $-1.16$ m, so it fits as well.",
)

torsion_envelope = Exercise(
    "**3.** A vehicle of 600 kN and a lane load of 20 kN/m, both 3 m beside the axis, cross a "
    "straight span of 30 m on forks. What is the greatest torsion at *midspan*?",
    answer=600 * 3 / 2 + 20 * 3 / 2 * 15 / 2,
    unit="kNm",
    hint="The influence line of T at midspan is two triangles, of height $\\pm e/2$. The lane "
    "load lies on one of them only.",
    solution="The vehicle gives $600 \\cdot 1.5 = 900$ kNm, and the lane load on half the span "
    "$20 \\cdot 1.5 \\cdot 15/2 = 225$ kNm: together 1125 kNm, of either sign.",
)
