"""Exercises on bearing forces."""

import math

from bachmann.live.exercise import Exercise

__all__ = ["least_spacing", "offset_pair", "soft_pads"]

least_spacing = Exercise(
    "**1.** A span of 36 m with $R = 60$ m carries 174 kN/m on its axis. How far apart must the "
    "bearings stand, so that the inner ones just do not lift under this load, without factors?",
    answer=2 * 60 * (math.tan(0.3) - 0.3) / 0.3,
    unit="m",
    hint="Set $A_\\text{left} = 0$, with $h = 18/60$.",
    solution="$T = 174 \\cdot 60^2 (\\tan 0.3 - 0.3) = 5848$ kNm and $Q = 3132$ kN, so "
    "$b = 2\\,T/Q = 3.73$ m.",
)

offset_pair = Exercise(
    "**2.** On our bridge each end has $Q = 3132$ kN and $T = 2844$ kNm from the permanent load. "
    "How far outward must each *pair* of bearings move, so that its two forces become equal?",
    answer=2844 / 3132,
    unit="m",
    hint="The pair's middle must lie under the resultant of its two forces.",
    solution="The resultant lies $T/Q = 0.91$ m outside the axis, whatever the spacing.",
)

soft_pads = Exercise(
    "**3.** A straight span of 30 m has both ends at 45°, $b = 6$ m, $EI = 1.4 \\cdot 10^8$ kNm² "
    "and $GK = 10^8$ kNm². It carries 150 kN/m on its axis, and has no tendons. What is left in an "
    "acute bearing, if each is a pad of 500 kN/mm?",
    answer=1125 - 150 * 30**3 / 12 / 1.4e8 * 6 / (30 * 36 * (1 / 1.4e8 + 1 / 1e8) + 4 / 5e5),
    unit="kN",
    hint="$k = 5 \\cdot 10^5$ kN/m. Find $X$ first.",
    solution="$X = 0.01446/(1.851 \\cdot 10^{-5} + 0.8 \\cdot 10^{-5}) = 546$ kN, which leaves "
    "$1125 - 546 = 579$ kN. Rigid bearings would leave 344 kN.",
)
