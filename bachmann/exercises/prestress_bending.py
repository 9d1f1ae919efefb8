"""Exercises on prestressed sections in bending."""

import math

from bachmann.live.exercise import Exercise

__all__ = ["cracked_moment", "decompression", "steel_needed"]

decompression = Exercise(
    "**1.** A rectangle 0.9 m deep has a tendon 0.3 m below its centroid. At decompression the "
    "tendon holds 1400 kN. What is the moment?",
    answer=1400 * (0.3 + 0.9 / 6),
    unit="kNm",
    hint="The concrete's stress is a triangle over the whole depth. Where is its resultant?",
    solution="It lies $h/6$ above the centroid, so $M = 1400\\,(0.3 + 0.15) = 630$ kNm.",
)

_curvature = 0.006 * 60_000 / (30e6 * 0.075**2 / 2 - 0.095 * 60_000)
cracked_moment = Exercise(
    "**2.** Losses have lowered the prestrain of the slab strip to 6 ‰. With linear laws, what "
    "moment leaves a compression zone of 75 mm?",
    answer=30e6 * _curvature * 0.075**2 / 2 * (0.17 - 0.075 / 3),
    unit="kNm",
    hint="Find $\\chi$, then $V$, then $M$. The strip has $E_p A_p = 60\\,000$ kN.",
    solution="$\\chi = 0.006 \\cdot 60\\,000/(84\\,375 - 5700) = 4.576$ mrad/m, so "
    "$V = E_c b c^2 \\chi/2 = 386.1$ kN and $M = 386.1 \\cdot (0.17 - 0.025) = 56.0$ kNm.",
)

_block = 0.9 - math.sqrt(0.9**2 - 2 * 1425 / (0.4 * 24_600))
steel_needed = Exercise(
    "**3.** The beam of example 7.4 is to carry a live load of 10 kN/m besides its own 10 kN/m. "
    "With $f_{cd} = 24.6$ MPa, what area of tendon does its design need?",
    answer=_block * 400 * 1000 * 24.6 / 1320,
    unit="mm²",
    hint="Find the design moment. Then $M_{Rd}$ is a quadratic in the depth of the block.",
    solution="$M_d = (13.5 + 15) \\cdot 20^2/8 = 1425$ kNm. "
    "From $9840\\,a\\,(0.9 - a/2) = 1425$ the "
    "block is $a = 0.1786$ m deep. Its 1758 kN need $1758/1.32 = 1332$ mm², or nine strands.",
)
