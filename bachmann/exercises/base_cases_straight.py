"""Exercises on base cases 1 to 6."""

import sympy as sp

from bachmann.live.exercise import Exercise

__all__ = ["anchor_height", "least_peak", "off_centre_load", "torsion_tendons"]

l, a, c, p, eps = sp.symbols("l a c p varepsilon", positive=True)

anchor_height = Exercise(
    "**1.** A span of 36 m on forks has $a = 2.5$ m, $b = 0.75$ m and $c = 1.25$ m. It carries "
    "$p = 180$ kN/m at 1 m from the axis, toward the left web. At what height above the centroid "
    "is the *right* tendon anchored, in case 4?",
    answer=-1 / 2.5 * 1.25,
    unit="m",
    hint="At the supports the bending tendons pass through the centroid, so only the shift counts.",
    solution="$\\varepsilon = 0.4$, which is below $b/c = 0.6$. The left anchor rises by "
    "$\\varepsilon c = 0.5$ m, and the right one sinks to $-0.5$ m.",
)

torsion_tendons = Exercise(
    "**2.** The same load moves out to 2 m from the axis. What force does the torsion tendon in "
    "*one* web need, once the shift has done all it can?",
    answer=180 * (2 - 0.6 * 2.5) * 36**2 / (32 * 2.5 * 0.75),
    unit="kN",
    hint="What lies beyond the limit eccentricity is a uniform torque, so case 1.",
    solution="The limit is $0.6 \\cdot 2.5 = 1.5$ m, which leaves $m = 180 \\cdot 0.5 = 90$ kNm/m. "
    "Then $V = ml^2/(32ab) = 90 \\cdot 1296/60 = 1944$ kN.",
)

least_peak = Exercise(
    "**3.** In case 5, choose $\\lambda$ so that the peak of the torsion left is least. How large "
    "is that peak, in terms of `p`, `eps`, `a` and `l`?",
    answer=p * eps * a * l / 4,
    hint="Write down `left[5]` at $s = 0$, $l/2$ and $l$. As $\\lambda$ grows, the value at $l$ "
    "falls, and that at midspan grows in size.",
    solution="In units of $p \\varepsilon a l$ the three values are $3\\lambda/8 - 1/2$, "
    "$-\\lambda/8$ and $1/2 - \\lambda/8$. At $\\lambda = 2$ all have the size $1/4$. The price is "
    "a limit eccentricity of $b/(2c)$ in place of $3b/(4c)$.",
)

off_centre_load = Exercise(
    "**4.** Move the point load of case 3 to $s = l/4$, and design by the general rule. By how "
    "much does the left tendon rise at $s = 0$, in terms of `eps` and `c`?",
    answer=eps * c,
    hint="On two forks a point torque divides by the lever rule, just as the load does. The "
    "tendons reach $-c$ under the load.",
    solution="$M = 3Pl/16$ under the load gives $V_M = 3Pl/(32c)$. Before it "
    "$T = -3P\\varepsilon a/4$, so the shift has the slope $T/(2V_M a) = -4\\varepsilon c/l$, over "
    "the length $l/4$. The rise is $\\varepsilon c$ again: wherever $T = -\\varepsilon a Q$, the "
    "shift is a copy of the bending tendon, and the limit is $b/c$.",
)
