"""Exercises on the shear centre."""

import sympy as sp

from bachmann.live.exercise import Exercise

__all__ = ["open_deck", "symmetric_box", "wind"]

b, h, t_s, t_u = sp.symbols("b h t_s t_u", positive=True)

wind = Exercise(
    "**1.** Wind of 15 kN/m strikes a noise wall on the box of Bild 8, 3.00 m above the soffit. "
    "How large is the torque per metre of girder?",
    answer=15 * (3 - 1.332),
    unit="kNm/m",
    hint="The lever arm ends at the shear centre, not at the centroid.",
    solution="$15 \\cdot (3.00 - 1.332) = 25.0$ kNm/m. The centroid would give 5 % less.",
)

symmetric_box = Exercise(
    "**2.** A box has no cantilevers, and both slabs are `t_u` thick. Find $X$ for "
    "$Q_y/I_z = 1$, in terms of `b`, `h`, `t_s` and `t_u`.",
    answer=t_u * b**2 / 8 + t_s * b * h / 4,
    hint="You need no slip. By symmetry, where in the web must the flow be zero?",
    solution="At mid-height. The slit box has $q = -t_u b^2/8 - t_s (b/2)(h/2)$ there, "
    "so $X = t_u b^2/8 + t_s b h/4$.",
)

open_deck = Exercise(
    "**3.** An open section is a deck ($b = 4$ m, $t_o = 0.20$ m, no cantilevers) on two webs "
    "($h = 1.5$ m, $t_s = 0.25$ m). How far above the deck's centre line is its shear centre?",
    answer=3 * 1.5**2 * 0.25 / (6 * 1.5 * 0.25 + 4 * 0.2),
    unit="m",
    hint="Take moments about the middle of the deck: only the two web forces count.",
    solution="For $Q_y/I_z = 1$ each web carries $t_s (b/2) h^2/2 = 0.5625$, and the pair has the "
    "lever arm $b$. With $I_z = t_o b^3/12 + 2 t_s h (b/2)^2 = 4.067$, the height is "
    "$0.5625 \\cdot 4/4.067 = 0.553$ m.",
)
