"""Exercises on equilibrium and compatibility torsion."""

from bachmann.live.exercise import Exercise

__all__ = ["cracked_span", "needed_torque", "prop_force"]

prop_force = Exercise(
    "**1.** The propped cantilever of Bild 16 has $l = 10$ m and $c = 2$ m, and carries "
    "$P = 300$ kN. Cracks have brought $GK/EI$ down to 0.08. What force does the prop take?",
    answer=300 / (1 + 3 * 2**2 / (0.08 * 10**2)),
    unit="kN",
    hint="`B[0]` holds the formula. Put numbers in with `.subs({l: 10, ...})`.",
    solution="$B = P/(1 + 3c^2/(\\kappa l^2)) = 300/(1 + 12/8) = 120$ kN.",
)

cracked_span = Exercise(
    "**2.** A span of 24 m on two bearing lines at 45° carries $p = 200$ kN/m on its axis. Cracks "
    "lower $GK/EI$ from 1 to 0.25. By how much does the moment at midspan grow?",
    answer=200 * 24**2 / 12 * (1 / 2 - 0.25 / 1.25),
    unit="kNm",
    hint="The moment at midspan is $pl^2/8$ plus the end moment, and $k = 1$.",
    solution="The end moment is $-(pl^2/12)\\,\\kappa/(1 + \\kappa)$. It goes from $-4800$ to "
    "$-1920$ kNm, so the moment at midspan grows by 2880 kNm, from 9600 to 12 480.",
)

needed_torque = Exercise(
    "**3.** The same load now stands 1.5 m beside the axis. How large a torque must the girder "
    "carry at its ends, however soft it becomes? Give the size, without a sign.",
    answer=200 * 1.5 * 24 / 2,
    unit="kNm",
    hint="Which part of the torque is left as $GK \\to 0$?",
    solution="The equilibrium torsion $p e_y (s - l/2)$. At the ends its size is "
    "$200 \\cdot 1.5 \\cdot 12 = 3600$ kNm.",
)
