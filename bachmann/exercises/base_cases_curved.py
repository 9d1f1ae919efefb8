"""Exercises on base cases 7 to 9."""

import math

import sympy as sp

from bachmann.live.exercise import Exercise

__all__ = ["anchor_rise", "balancing_eccentricity", "longest_end_span", "torsion_left"]

R, h = sp.symbols("R h", positive=True)

anchor_rise = Exercise(
    "**1.** A span on forks turns through 20° on a radius of 80 m. Its box has $a = 3$ m and "
    "$c = 1.4$ m. How far does the outer tendon rise at the supports, in case 7?",
    answer=5 / 48 * math.radians(20) ** 2 * 1.4 * 80 / 3,
    unit="m",
    hint="The first term of the series will do. It holds half the opening angle, in radians.",
    solution="$h = 0.1745$, so the rise is $5cRh^2/(12a) = 5 \\cdot 1.4 \\cdot 80 \\cdot "
    "0.03046/36 = 0.474$ m.",
)

longest_end_span = Exercise(
    "**2.** The same box, with $b = 0.7$ m, follows the same radius from a point support to a "
    "fork. How long may that span be in case 9?",
    answer=80 * math.sqrt(48 / 5 * 3 / 80 * 0.5 / 2),
    unit="m",
    hint="Find the limit angle of case 7 first. The shift is $\\lambda$ times as large, and grows "
    "with the square of the angle.",
    solution="$\\varphi_7^2 = 9.6 \\cdot 0.0375 \\cdot 0.5 = 0.18$. With $\\lambda = 2$, "
    "$\\varphi_9^2 = 0.09$, so $\\varphi_9 = 0.3$ and $l = 24$ m.",
)

torsion_left = Exercise(
    "**3.** That span of 24 m carries $p = 200$ kN/m. What torsion does the shift of case 9 leave "
    "at midspan? Mind the sign.",
    answer=-200 * 80**2 * (math.tan(0.15) - 0.15),
    unit="kNm",
    tolerance=0.015,
    hint="At midspan the shift has no slope, so the load's torsion is all there is.",
    solution="It is minus the support torsion of case 7: $-pR^2(\\tan h - h)$ with $h = 0.15$, "
    "or $-1453$ kNm. The first term of the series, $-pl^3/(24R)$, gives $-1440$ kNm.",
)

balancing_eccentricity = Exercise(
    "**4.** A curved span on forks needs no torque from its supports if the line of the load has "
    "its centre of gravity on the chord. How far inward of the axis must a uniform load stand for "
    "that? Give the first term of the series, in `R` and `h`.",
    answer=R * h**2 / 3,
    hint="At the first support, add the torsion of case 7 to that of the straight case 4.",
    solution="Case 7 gives $pR^2h^3/3$, and an inward eccentricity $e$ gives "
    "$-p e l/2 = -p e R h$. They cancel for $e = Rh^2/3$, two thirds of the arc's rise above its "
    "chord. So on a span an *inward* load helps; on a cantilever it was an outward one.",
)
