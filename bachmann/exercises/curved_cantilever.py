"""Exercises on the curved cantilever."""

import math

import sympy as sp

from bachmann.live.exercise import Exercise

__all__ = ["end_load", "longest_cantilever", "move_the_load", "shear_left"]

R, a = sp.symbols("R a", positive=True)

longest_cantilever = Exercise(
    "**1.** A box with $a = 2.5$ m follows a radius of 60 m and carries a central uniform load. "
    "How long may the cantilever be if shifting alone is to cancel its torsion?",
    answer=60 * math.sqrt(6 * 2.5 / 62.5),
    unit="m",
    hint="Find the limit angle in radians; the series will do. The length is $R \\varphi_0$.",
    solution="$\\varphi_0^2 = 6a/(R + a) = 15/62.5 = 0.24$, so $\\varphi_0 = 0.490$ or 28.1°, "
    "and $l = 29.4$ m. The exact root gives 29.6 m.",
)

shear_left = Exercise(
    "**2.** The lecture's cantilever ($R = 100$ m, $\\varphi_0 = 24°$) carries $p = 200$ kN/m on "
    "its axis. What shear do the unshifted bending tendons leave at the clamp? Mind the sign.",
    answer=-200 * 100 * (math.radians(24) - math.sin(math.radians(24))),
    unit="kN",
    hint="Theorem 5 gives it from the torsion. Carry five digits in $\\varphi - \\sin\\varphi$.",
    solution="$-T/R = -pR\\,(\\varphi_0 - \\sin\\varphi_0) = -20\\,000\\,(0.41888 - 0.40674) = "
    "-243$ kN. That is 2.9 % of the load's shear.",
)

move_the_load = Exercise(
    "**3.** With $a/R = 0.03$, a cantilever must turn through 30°. At which $\\varepsilon$ does "
    "the load have to stand for that to be the exact limit angle?",
    answer=(1 - math.pi / 3 / 1.03) / 0.03,
    tolerance=0.02,
    hint="Put $\\varphi_0 = \\pi/6$ into the condition for an eccentric load.",
    solution="$\\varphi_0/\\sin\\varphi_0 = 1.0472 = 1.03\\,(1 - 0.03\\,\\varepsilon)$ gives "
    "$\\varepsilon = -0.557$: a little more than halfway to the outer web.",
)

end_load = Exercise(
    "**4.** Replace the uniform load by a central point load $P$ at the free end. Derive "
    "$\\cos\\varphi_0$ at the limit angle, in terms of `R` and `a`.",
    answer=R / (R + a),
    hint="Start from `bm.section_forces(phi, Q0=-P, R=R)`. You need only the two slopes at the "
    "clamp, not the shift itself.",
    solution="$M = -PR\\sin\\varphi$ and $T = PR\\,(1 - \\cos\\varphi)$. The bending tendons have "
    "the slope $P\\cos\\varphi/(2V)$, and the shift has $T/(2Va)$. They are equal where "
    "$a\\cos\\varphi_0 = R\\,(1 - \\cos\\varphi_0)$, so $\\cos\\varphi_0 = R/(R + a)$. For "
    "$a/R = 0.03$ that is 13.9°, well below the uniform load's 24°.",
)
