"""Exercises on the equilibrium of slabs."""

import sympy as sp

from bachmann.live.exercise import Exercise

__all__ = ["four_columns", "hold_down", "principal_moment"]

q, x, y = sp.symbols("q x y")

principal_moment = Exercise(
    "**1.** At a point of a slab $m_x = 40$, $m_y = 10$ and $m_{xy} = 30$ kNm/m. "
    "What is the lesser principal moment $m_2$?",
    answer=25 - (15**2 + 30**2) ** 0.5,
    unit="kNm/m",
    hint="Find the centre and the radius of Mohr's circle.",
    solution="The centre is 25 and the radius $\\sqrt{15^2 + 30^2} = 33.54$, so $m_2 = -8.54$ "
    "kNm/m. The point needs top bars, although $m_x$ and $m_y$ both sag.",
)

hold_down = Exercise(
    "**2.** A square slab of side 6 m rests on walls and carries $q = 12$ kN/m² by field 1. "
    "With what force must each corner be held down?",
    answer=2 * 12 * 6**2 / 24,
    unit="kN",
    hint="Find $m_u$ from the load first.",
    solution="$m_u = q l^2/24 = 18$ kNm/m, and the corner force is $2 m_u = 36$ kN.",
)

four_columns = Exercise(
    "**3.** A rectangle $2a \\times 2b$ about the origin stands on four corner columns and has "
    "$m_x = q (a^2 - x^2)/2$ and $m_y = q (b^2 - y^2)/2$. Which twisting moment, in terms of "
    "`q`, `x` and `y`, leaves its edges free?",
    answer=q * x * y / 2,
    hint="Try $m_{xy} = c\\,x\\,y$, and let `check_field` give the edge forces.",
    solution="On $x = a$ the edge force is $-q a + 2 c a$, so $c = q/2$, and the same frees the "
    "other edges. The load is then $q + q - q$: *each* direction bends under the whole load.",
)
