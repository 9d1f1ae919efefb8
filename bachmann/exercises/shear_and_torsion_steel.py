"""Exercises on the walls of a box."""

from bachmann.live.exercise import Exercise

__all__ = ["crushing_torque", "web_stirrups", "worse_web"]

worse_web = Exercise(
    "**1.** Our box, with $b = 5.4$ m and $h = 2.1$ m, has the design forces $Q = 3000$ kN and "
    "$T = 8100$ kNm. What is the shear in the web that carries more?",
    answer=3000 / 2 + 8100 / (2 * 5.4),
    unit="kN",
    hint="The webs carry only half of the torque; the slabs carry the rest.",
    solution="$Q/2 + T/(2\\,b) = 1500 + 750 = 2250$ kN, in the right web.",
)

web_stirrups = Exercise(
    "**2.** That web also has a transverse moment of 90 kNm/m, and its two legs are 0.30 m apart. "
    "Which area do both legs need, with $\\cot\\theta = 2$ and $f_{yd} = 435$ MPa?",
    answer=1000 * (2250 / (2.1 * 2) + 2 * 90 / 0.3) / 435,
    unit="mm²/m",
    hint="Add the two forces per metre first, then divide by $f_{yd}$.",
    solution="$2250/(2.1 \\cdot 2) + 2 \\cdot 90/0.30 = 1136$ kN/m, which needs 2611 mm²/m.",
)

crushing_torque = Exercise(
    "**3.** The web is 0.40 m thick with 0.20 m of ducts, and its struts bear 12.04 MPa. With $Q$ "
    "and $\\cot\\theta$ as before, at which torque do they fail?",
    answer=2 * 5.4 * (12_040 * 0.3 * 2.1 * 0.4 - 1500),
    unit="kNm",
    hint="Half of the ducts comes off the thickness, and $\\sin\\theta \\cos\\theta = 0.4$.",
    solution="The web bears $12\\,040 \\cdot 0.30 \\cdot 2.1 \\cdot 0.4 = 3034$ kN. $Q$ uses "
    "1500 kN of that, so $T = 2 \\cdot 5.4 \\cdot 1534 = 16\\,570$ kNm.",
)
