"""Exercises on slices of a web and of a box."""

from bachmann.live.exercise import Exercise

__all__ = ["corner_moment", "end_bottom_corner", "web_tension"]

web_tension = Exercise(
    "**1.** In a straight girder, a tendon with $V = 3000$ kN sags with a radius of 25 m. It lies "
    "at three quarters of a rectangular web's height. "
    "What vertical tension does it cause just below itself?",
    answer=3000 / 25 * (3 * 0.75**2 - 2 * 0.75**3),
    unit="kN/m",
    hint="The deviation force is $V$ over the radius. What share of the flow acts below it?",
    solution="$u = 3000/25 = 120$ kN/m and $F(0.75) = 0.844$, so $N = 101$ kN/m.",
)

corner_moment = Exercise(
    "**2.** A box has $b = 7$ m, $t_o = 0.26$ m, $t_u = 0.20$ m and rigid webs. A load of 30 kN/m "
    "stands over the left web. How large is the moment at a top corner?",
    answer=30 / 2 * 7 / 4 * 0.26**3 / (0.26**3 + 0.2**3),
    unit="kNm/m",
    hint="Only half of the load is a couple, and $I$ grows with $t^3$.",
    solution="$M_o + M_u = 15 \\cdot 7/4 = 26.25$ kNm/m. The deck takes "
    "$0.26^3/(0.26^3 + 0.20^3) = 0.687$ of it, 18.0 kNm/m.",
)

end_bottom_corner = Exercise(
    "**3.** The box of exercise 2 spans 40 m and has no diaphragms. "
    "How large is the total moment at a *bottom* corner of an end frame?",
    answer=30 * 40 * 7 / 4 / 4 * 0.2**3 / (0.26**3 + 0.2**3),
    unit="kNm",
    hint="The end frame takes the torque of half the span.",
    solution="$T_A = 30 \\cdot 40 \\cdot 7/4 = 2100$ kNm, so $M_o + M_u = 525$ kNm. "
    "The bottom slab takes 0.313 of it, 164 kNm.",
)
