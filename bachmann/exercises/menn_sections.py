"""Exercises on the cross-section of a curved girder."""

from bachmann.live.exercise import Exercise

__all__ = ["outer_rib", "tie_backs", "without_torque"]

outer_rib = Exercise(
    "**1.** A deck on two ribs 6 m apart has $R = 80$ m and a sagging moment of 12 000 kNm. "
    "How much load does the outer rib gain?",
    answer=12_000 / 80 / 6,
    unit="kN/m",
    hint="The two ribs answer $m_t$ with a couple.",
    solution="$m_t = 12\\,000/80 = 150$ kNm/m, and $150/6 = 25$ kN/m.",
)

without_torque = Exercise(
    "**2.** A box has $R = 60$ m and $M = 15\\,000$ kNm. A load of 100 kN/m stands on the inner "
    "web, 2.5 m from the axis, so the slice has no torque. Find $M_o + M_u$.",
    answer=(15_000 / 60 + 100 * 2.5) / 4,
    unit="kNm/m",
    hint="Take the horizontal and the vertical couple one at a time.",
    solution="Each couple has 250 kNm/m and gives a quarter of that. They add: 125 kNm/m.",
)

tie_backs = Exercise(
    "**3.** A tendon with $V = 3000$ kN follows the inner face of a web with $R = 40$ m. Stirrups "
    "every 0.25 m tie it back, at an allowable stress of 200 MPa. What area does each need?",
    answer=3000 / 40 * 0.25 * 1000 / 200,
    unit="mm²",
    hint="One stirrup takes the deviation force over one spacing.",
    solution="$V/R = 75$ kN/m gives 18.75 kN a stirrup, and $18\\,750/200 = 94$ mm². "
    "This is Menn's (34).",
)
