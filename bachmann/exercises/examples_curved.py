"""Exercises on the curved bridges."""

import math

import sympy as sp

from bachmann.live.exercise import Exercise

__all__ = ["friction_in_space", "harmless_sag", "tightest_radius"]

b = sp.Symbol("b", positive=True)

tightest_radius = Exercise(
    "**1.** A single curved span of 30 m has $a = 3$ m, $b = 0.6$ m and tendons with a sag of "
    "1.2 m. What is the least radius at which a shift can still cancel its torsion? Use the "
    "approximation for a gentle curve, without friction.",
    answer=5 * 1.2 * 30**2 / (48 * 3 * 0.6),
    unit="m",
    tolerance=0.02,
    hint="The anchor must stay in the web: set the shift of the single span equal to $b$.",
    solution="$\\delta = 5 f l^2/(48 R a) = b$ gives "
    "$R = 5 \\cdot 1.2 \\cdot 900/(48 \\cdot 3 \\cdot 0.6) = 62.5$ m. The load does not matter, "
    "because the tendons' force grows with it.",
)

friction_in_space = Exercise(
    "**2.** That span is built with $R = 75$ m. By what percentage has the force of an unshifted "
    "tendon fallen at the far end? Take $\\mu = 0.20$ and a wobble of 0.006 rad/m.",
    answer=100 * (1 - math.exp(-0.2 * (math.hypot(8 * 1.2 / 30, 30 / 75) + 0.006 * 30))),
    unit="%",
    tolerance=0.02,
    hint="The tendon curves in elevation and in plan at once. The two curvatures stand at right "
    "angles to each other.",
    solution="It turns through $8f/l = 0.32$ rad in elevation and $l/R = 0.40$ rad in plan, so "
    "$\\sqrt{0.32^2 + 0.40^2} = 0.512$ rad in space. With 0.18 rad of wobble, the loss is "
    "$1 - \\exp(-0.2 \\cdot 0.692) = 12.9$ %.",
)

harmless_sag = Exercise(
    "**3.** Two equal spans have a point support at the pier. For which sag $f$, in terms of `b`, "
    "do the bending tendons leave no torque at the end supports, without any shift?",
    answer=3 * b / 4,
    hint="$T$ is zero at the pier and $T' = V e/R$. What must the mean height of the tendons be?",
    solution="$T(0) = -(V/R)\\int e\\,ds$, and $\\int e\\,ds = (b/2 - 2f/3)\\,l$ is zero for "
    "$f = 3b/4$. It is a costly cure: with $b = 0.40$ m the sag is 0.30 m, and the force is more "
    "than three times that for $f = 1$ m.",
)
