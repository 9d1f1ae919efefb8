"""Exercises on shear, anchor zones and flat slabs."""

import math

from bachmann.live.exercise import Exercise

__all__ = ["bursting_steel", "column_strip", "stirrup_area"]

stirrup_area = Exercise(
    "**1.** A web with $d = 1.2$ m has a design shear of 1100 kN. Its tendon holds 3000 kN at a "
    "helpful slope of 7°. With struts at 30° and stirrups at 435 MPa, what area of stirrups does "
    "a metre of it need?",
    answer=(1100 - 3000 * math.sin(math.radians(7))) / (1.2 * math.sqrt(3)) / 0.435,
    unit="mm²/m",
    hint="Take the tendon's share off first, then use (7.33).",
    solution="$Q - V \\sin\\beta = 1100 - 366 = 734$ kN, over $1.2 \\cot 30° = 2.08$ m, is "
    "353 kN/m. At 435 MPa that is 812 mm²/m.",
)

bursting_steel = Exercise(
    "**2.** A tendon of 2200 kN is anchored on a plate 0.3 m wide, in the middle of a beam 1.2 m "
    "deep. What area of steel does the bursting force need?",
    answer=2200 / 4 * (1 - 0.3 / 1.2) / 0.25,
    unit="mm²",
    hint="The tie may have 250 MPa.",
    solution="$Z = 2200/4 \\cdot (1 - 0.3/1.2) = 412.5$ kN, which needs 1650 mm².",
)

column_strip = Exercise(
    "**3.** A flat slab has $l_x = 9$ m, $l_y = 7.5$ m and sags of 0.18 m, and is to lift "
    "7 kN/m². Of its $x$ tendons, 70 % lie in the column strips. What force does a column strip "
    "in the $y$ direction need?",
    answer=0.3 * 7 * 9 * 7.5**2 / (8 * 0.18),
    unit="kN",
    hint="It must lift what the distributed $x$ tendons bring to it.",
    solution="They lift 30 % of 7 kN/m² over 9 m, or 18.9 kN/m. So "
    "$V_y = 18.9 \\cdot 7.5^2/(8 \\cdot 0.18) = 738$ kN.",
)
