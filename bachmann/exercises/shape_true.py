"""Exercises on shape-true prestress."""

from bachmann.live.exercise import Exercise

__all__ = ["anchor_height", "full_prestress", "sideways_moment"]

anchor_height = Exercise(
    "**1.** A span of 30 m on forks has $a = 3$ m and $c = 1$ m. It carries $p = 160$ kN/m, "
    "0.9 m beside the axis toward the left web. For shape-true prestress, at what height $d_2$ "
    "above the centroid is the *right* tendon anchored?",
    answer=-0.9 / 3 * 1.0,
    unit="m",
    hint="The right web has less to lift, so its tendon needs less sag.",
    solution="$\\varepsilon = 0.9/3 = 0.3$ and $d_2 = -\\varepsilon c = -0.3$ m: below the "
    "centroid. The sags are 1.3 m on the left and 0.7 m on the right.",
)

sideways_moment = Exercise(
    "**2.** A colleague anchors both tendons of that girder at the centroid's height, and cancels "
    "$M$ and $T$ with unequal forces. What moment in plan, $M_z$, does that leave?",
    answer=160 * 30**2 / 8 * 0.9,
    unit="kNm",
    hint="Find $V_1 + V_2$ from the moment, and share it by the lever rule. "
    "$M_z = (V_1 - V_2)\\,a$.",
    solution="$V_1 + V_2 = pl^2/(8c) = 18\\,000$ kN, shared as 11 700 and 6300 kN. So "
    "$M_z = 5400 \\cdot 3 = 16\\,200$ kNm, nearly as much as the moment that was to be cancelled.",
)

full_prestress = Exercise(
    "**3.** The same girder has $A = 5$ m² and $W = 2.5$ m³. With full prestress and no tension "
    "allowed, what share of the load's deflection is left? Give a number between 0 and 1.",
    answer=1 - 1 / (1 + 2.5 / 5),
    hint="The deflection carries the factor $1 - \\lambda$, where "
    "$\\lambda = V_\\text{full}/V_\\text{shape-true}$.",
    solution="$\\lambda = c/(c + W/A) = 1/1.5$, so a third of the deflection is left.",
)
