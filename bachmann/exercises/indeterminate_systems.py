"""Exercises on indeterminate systems."""

from math import radians, tan

from bachmann.live.exercise import Exercise

__all__ = ["lifted_force", "secondary_moment", "torque_left"]

lifted_force = Exercise(
    "**1.** Two straight spans of 30 m carry $p = 200$ kN/m. The tendons may sink to $c = 1$ m "
    "and pass the pier at $h = 0.69$ m. What is the least total force for shape-true prestress?",
    answer=200 * 30**2 / (8 * 1.3225),
    unit="kN",
    hint="Find the largest sag first: `f_most.subs({c: 1, h: 0.69})`.",
    solution="$f = (2c + h + 2\\sqrt{c\\,(c + h)})/4 = 1.3225$ m, so $V = pl^2/(8f) = 17\\,013$ "
    "kN. For $h = 0$ it would be 22 500 kN.",
)

secondary_moment = Exercise(
    "**2.** What is the secondary moment of those tendons at the pier, with its sign?",
    answer=200 * 30**2 / 8 * (1 - 0.69 / 1.3225),
    unit="kNm",
    hint="Primary and secondary moment together cancel the load's $-pl^2/8$ at the pier.",
    solution="The primary moment is $Vh = 11\\,739$ kNm, and the load asks for 22 500 kNm. So "
    "$X_V = V (f - h) = +10\\,761$ kNm. The secondary moment does almost half of the work.",
)

torque_left = Exercise(
    "**3.** The girder is now curved, with $\\varphi_0 = 10°$ and $EI/GK = 1.4$. Its tendons have "
    "$Vh = 12\\,000$ kNm and the first shift only. What torque is left just before the pier?",
    answer=12_000 * (1 / radians(10) - 1 / tan(radians(10))),
    unit="kNm",
    hint="Take $X_p + X_V \\approx -Vh$, and find $T_1$ at $\\varphi = \\varphi_0$, in radians.",
    solution="$T_1(\\varphi_0) = \\cot\\varphi_0 - 1/\\varphi_0 = -0.0583$, so "
    "$T \\approx +700$ kNm. For small angles that is $Vh\\varphi_0/3$. The exact redundant is "
    "0.3 % smaller, and gives 698 kNm.",
)
