"""Exercises on stresses, losses and secondary moments."""

import math

import sympy as sp

from bachmann.live.exercise import Exercise

__all__ = ["concordant_tendon", "full_prestress", "plastic_duct"]

f = sp.Symbol("f", positive=True)

full_prestress = Exercise(
    "**1.** A simple beam with $l = 20$ m and $h = 1.2$ m carries 30 kN/m in all. Its tendon sags "
    "0.45 m. What force must it start with, so that midspan has no tension in the long term?",
    answer=30 * 20**2 / 8 / (0.45 + 1.2 / 6) / 0.85,
    unit="kN",
    hint="The line of thrust may rise to the top of the kern. Then allow for the loss of 15 %.",
    solution="$M = 30 \\cdot 20^2/8 = 1500$ kNm, on a lever of $0.45 + 1.2/6 = 0.65$ m, needs "
    "2308 kN in the long term. At the start that is $2308/0.85 = 2715$ kN.",
)

plastic_duct = Exercise(
    "**2.** A tendon of 60 m lies in a plastic duct and turns by 40° in all. The jack pulls with "
    "4000 kN. How much force has friction taken at the far end?",
    answer=4000 * (1 - math.exp(-0.14 * (math.radians(40) + 0.007 * 60))),
    unit="kN",
    hint="Use $\\mu = 0.14$ and $\\Delta\\varphi = 0.007$ rad/m. The angle must be in radians.",
    solution="The angle is $0.698 + 0.007 \\cdot 60 = 1.118$ rad, so the loss is "
    "$4000\\,(1 - e^{-0.14 \\cdot 1.118}) = 580$ kN.",
)

concordant_tendon = Exercise(
    "**3.** A tendon that causes no secondary moment is called *concordant*. Two equal spans have "
    "the sag `f`, and their anchors lie $f/2$ above the axis. At what height $e_1$ must a "
    "concordant tendon cross the middle support?",
    answer=3 * f / 4,
    hint="Put the data into `continuous[X_1]`, and solve for the height that makes it zero.",
    solution="With equal spans, $X_1 = V (f - e_1 - e_0/2)$. That is zero for $e_1 = 3f/4$.",
)
