"""Exercises on inclined webs, several cells and open sections."""

import math

from bachmann.live.exercise import Exercise

__all__ = ["closing", "equal_tendons", "over_the_bearings"]

over_the_bearings = Exercise(
    "**1.** A box with $\\beta = 30°$ spans 40 m and carries 90 kN/m on top of each web. How large "
    "is the extra compression that the webs' inclination causes in the bottom slab at a support?",
    answer=90 * 40 / 2 * math.tan(math.radians(30)),
    unit="kN",
    hint="Split the force of one bearing along the web and along the slab.",
    solution="$B = 90 \\cdot 40/2 = 1800$ kN, and $B \\tan 30° = 1039$ kN.",
)

equal_tendons = Exercise(
    "**2.** In the two-cell box of the panel, tendons lift each of the three webs by 100 kN/m. "
    "There is no load. Find $M_o$ for rigid webs, with its sign.",
    answer=(0.2855 * 300 - 100) * 0.25**3 / (0.25**3 + 0.2**3) * 4 / 2,
    unit="kNm/m",
    hint="The flow does not divide in thirds. Use the result for $\\Delta S_a$.",
    solution="$\\Delta S_a = 0.2855 \\cdot 300 = 85.65$ kN/m, so "
    "$M_o = (85.65 - 100) \\cdot 0.661 \\cdot 4/2 = -19.0$ kNm/m.",
)

closing = Exercise(
    "**3.** The open section has $f = 1$ m, $h = 1.5$ m, $t_s = 0.25$ m, $z_S = 0.860$ m and "
    "$I_y = 0.847$ m⁴. Each web carries a load of 80 kN/m and an uplift of 50 kN/m. "
    "Find the deck's transverse moment, with its sign.",
    answer=(50 - 80) * 0.25 * 0.860 / 0.847 * 1.5,
    unit="kNm/m",
    hint="Only the net force on a web makes a differential shear flow.",
    solution="$u = -30$ kN/m gives $H = -30 \\cdot 0.25 \\cdot 0.860/0.847 = -7.6$ kN/m. "
    "So $M = Hh = -11.4$ kNm/m: the section closes, with tension on top of the deck.",
)
