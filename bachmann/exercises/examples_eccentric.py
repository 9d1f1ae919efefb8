"""Exercises on the eccentrically loaded bridges."""

import math

import sympy as sp

from bachmann.live.exercise import Exercise

__all__ = ["anchor_shift", "friction_loss", "rigid_pier_zone"]

g, e, l, zeta = sp.symbols("g e l zeta", positive=True)

anchor_shift = Exercise(
    "**1.** A single span of 40 m carries $g = 180$ kN/m at $e = 0.4$ m. Its webs stand at "
    "$a = 2.5$ m, and its two tendons have $V = 20\\,000$ kN together. How far must the left "
    "tendon rise at each anchor to cancel the torsion? Neglect friction.",
    answer=180 * 0.4 * 40**2 / (8 * 20_000 * 2.5),
    unit="m",
    hint="At the support the shift has the slope $4\\delta/l$, and the tendons' torque is $V a$ "
    "times that slope.",
    solution="$V a \\cdot 4\\delta/l = g e l/2$, so $\\delta = g e l^2/(8 V a) = "
    "180 \\cdot 0.4 \\cdot 1600/(8 \\cdot 20\\,000 \\cdot 2.5) = 0.288$ m.",
)

friction_loss = Exercise(
    "**2.** Before the shift, these tendons are parabolas with a sag of 1.5 m. They are jacked "
    "to 20 000 kN from one end, with $\\mu = 0.20$ and $\\Delta\\alpha = 0.006$ rad/m. "
    "How much force is *lost* by the far end?",
    answer=20_000 * (1 - math.exp(-0.2 * (8 * 1.5 / 40 + 0.006 * 40))),
    unit="kN",
    hint="A parabola of sag $c$ has the slope $4c/l$ at each end.",
    solution="The tendon turns through $8c/l = 0.30$ rad, and the wobble adds 0.24 rad. The loss "
    "is $20\\,000\\,(1 - \\exp(-0.2 \\cdot 0.54)) = 2047$ kN.",
)

rigid_pier_zone = Exercise(
    "**3.** How much torque can a stiff pier zone attract at most? Let the length $\\zeta l$ "
    "beside the pier be rigid in torsion, and find the dead load's $T$ at the pier, in terms of "
    "`g`, `e`, `l` and `zeta`.",
    answer=g * e * l * (1 + zeta) / 2,
    hint="Only the rest of the span twists, so the mean of $T$ over that part is zero.",
    solution="$T$ rises by $ge$ per metre, and is zero in the middle of the flexible part, at "
    "$s = (1 - \\zeta)\\,l/2$. From there to the pier is $(1 + \\zeta)\\,l/2$, so "
    "$T = gel\\,(1 + \\zeta)/2$. For $\\zeta = 0.2$ that is a fifth more than in a constant "
    "section.",
)
