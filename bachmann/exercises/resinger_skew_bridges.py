"""Exercises on skew bridges."""

import sympy as sp

from bachmann.live.exercise import Exercise
from bachmann.mechanics.resinger import f2

__all__ = ["corner_moment", "narrow_deck", "no_restraint"]

alpha = sp.Symbol("alpha", positive=True)

corner_moment = Exercise(
    "**1.** A skew span has $l = 40$ m, $a = 8$ m, $b = 4$ m and $EI/GK = 1.6$. What is the "
    "bending moment at the obtuse corner under $P = 600$ kN at midspan?",
    answer=f2(8 / 40, 1.6 * (4 / 8) ** 2) * 600 * 40 / 8,
    unit="kNm",
    hint="Find $\\alpha$ and $\\beta$, then $f_2$. Hogging is negative.",
    solution="$\\alpha = 0.2$ and $\\beta = 1.6 \\cdot 0.5^2 = 0.4$, so "
    "$f_2 = -0.84/(1.2 \\cdot 1.4) = -0.5$ and $M = -0.5 \\cdot 600 \\cdot 40/8 = -1500$ kNm. "
    "Only the acute bearing can cause this moment, so its force is $M/a = -187.5$ kN: it lifts, "
    "unless the bridge's weight or an anchor holds it down.",
)

no_restraint = Exercise(
    "**2.** At which $\\beta$ does a load at midspan cause no moment at the obtuse corners? "
    "Answer in terms of `alpha`.",
    answer=1 / (2 * alpha),
    hint="Only the numerator of $f_2$ matters.",
    solution="$1 - 2\\alpha\\beta = 0$ gives $\\beta = 1/(2\\alpha)$. At this value the acute "
    "bearings carry nothing.",
)

narrow_deck = Exercise(
    "**3.** A narrow box ($\\alpha = 0$) with $EI/GK = 1.5$ rests on bearing lines at 30° to its "
    "axis. What per cent of the fully clamped moment do its ends take?",
    answer=100 / (1 + 1.5 * sp.tan(sp.pi / 6) ** 2),
    unit="%",
    hint="$b/a$ is the tangent of that angle.",
    solution="$\\beta = 1.5 \\tan^2 30° = 0.5$. At $\\alpha = 0$, "
    "$f_1 = f_2 = -1/(1 + \\beta) = -2/3$: 66.7 %.",
)
