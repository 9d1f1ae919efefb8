"""Exercises on stresses and losses."""

from bachmann.live.exercise import Exercise
from bachmann.mechanics.bridge import MPa, mm
from bachmann.mechanics.bridge.losses import lost_force

__all__ = ["no_tension", "with_relaxation"]

no_tension = Exercise(
    "**1.** At midspan our box has $A = 5.36$ m² and $I = 4.20$ m⁴. Its bottom lies at $z = -1.45$ "
    "m, the tendons at $e = -1.20$ m, and the greatest moment is 38 600 kNm. Which force must both "
    "tendons keep together, so that the bottom has no tension?",
    answer=38_600 / (1.2 + 4.2 / (5.36 * 1.45)),
    unit="kN",
    hint="Set $\\sigma = 0$ and solve for $V$.",
    solution="$V = M/(1.20 + 4.20/(5.36 \\cdot 1.45)) = 22\\,180$ kN, after all losses.",
)

with_relaxation = Exercise(
    "**2.** The strands of the SOFiSTiK example also relax, by $\\sigma_r = 60$ MPa. How much "
    "force is lost now?",
    answer=lost_force(
        **{"A": 1, "I": 1 / 12, "A_p": 2850 * mm**2, "z": 0.39, "E_p": 195e6, "E_c": 34.08e6},
        **{"phi": 1.393, "eps_cs": 1.885e-4, "sigma_r": 60 * MPa, "sigma_c": 4.82 * MPa},
    ),
    unit="kN",
    hint="The denominator stays as it is. In MPa, the numerator was $36.8 + 38.4$.",
    solution="The numerator grows by $0.8 \\cdot 60 = 48$ to 123.2 MPa, so the loss grows to "
    "$195.2 \\cdot 123.2/75.2 = 320$ kN.",
)
