"""Exercises on prestress as a load case."""

from bachmann.live.exercise import Exercise

__all__ = ["inside_the_curve", "lifting_force", "three_tendons"]

lifting_force = Exercise(
    "**1.** A simple beam of 24 m carries 50 kN/m. A parabolic tendon with the sag 0.8 m is "
    "anchored on the axis at both ends. What force $V$ makes it lift the whole load?",
    answer=50 * 24**2 / (8 * 0.8),
    unit="kN",
    hint="Set the deviation force $u$ equal to the load. Or cancel the moment at midspan.",
    solution="$u = 8Vf/l^2 = 50$ kN/m gives $V = 50 \\cdot 24^2/(8 \\cdot 0.8) = 4500$ kN.",
)

three_tendons = Exercise(
    "**2.** Three tendons of 2000 kN each pass the section of Bild 8, as in Bild 9. The one in the "
    "left web ($e_y = 2.6$ m) has $e_z' = 0.08$, and the one in the right web ($e_y = -2.6$ m) "
    "has $e_z' = 0.05$. The third lies in the deck ($e_z = 0.66$ m) and has $e_y' = 0.15$. "
    "What is their torque, with its sign, in the small-angle form?",
    answer=2000 * (-2.6 * 0.08 + 2.6 * 0.05 + (0.66 + 0.083) * 0.15),
    unit="kNm",
    hint="Add $T = V\\,[(e_z - z_O)\\,e_y' - e_y e_z']$ for the three, with $z_O = -0.083$ m.",
    solution="The webs give $-416$ and $+260$ kNm, and the deck "
    "$2000 \\cdot 0.743 \\cdot 0.15 = 222.9$ kNm. The sum is $+66.9$ kNm.",
)

inside_the_curve = Exercise(
    "**3.** A girder has $R = 40$ m, and a tendon lies in its inner web, at $e_y = 4$ m. By "
    "theorem 3 the tendon causes a torque of 900 kNm. What is the torque with the true slope?",
    answer=900 * 40 / (40 - 4),
    unit="kNm",
    hint="The torque is proportional to the slope. Is the inner web longer or shorter than the "
    "axis?",
    solution="It is shorter, so the tendon is steeper by $R/(R - e_y) = 40/36$: $T = 1000$ kNm.",
)
