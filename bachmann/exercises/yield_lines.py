"""Exercises on yield lines."""

import sympy as sp

from bachmann.live.exercise import Exercise

__all__ = ["local_cone", "rectangle", "unequal_bars"]

m_xu, m_yu, m_u, l, lamda = sp.symbols("m_xu m_yu m_u l lamda", positive=True)

rectangle = Exercise(
    "**1.** A simply supported slab of 9 m by 6 m has $m_u = 40$ kNm/m. Yield lines run from its "
    "corners at 45° to a ridge, like a hipped roof. Which upper bound on $q$ do they give?",
    answer=400 / 21,
    unit="kN/m²",
    hint="If the ridge sinks by 1, all four parts turn by 1/3.",
    solution="$D = 40 \\cdot (9 + 9 + 6 + 6)/3 = 400$. The roof is a pyramid of $6 \\cdot 6/3$ and "
    "a prism of $3 \\cdot 6/2$, together 21. So $q = 19.05$ kN/m².",
)

unequal_bars = Exercise(
    "**2.** A simply supported square has different bars in its two directions. Which $q$ does "
    "the pyramid give, in terms of `m_xu`, `m_yu` and `l`?",
    answer=12 * (m_xu + m_yu) / l**2,
    hint="Use (8.54): two triangles turn about edges along $y$, and two about edges along $x$.",
    solution="Each triangle turns by $2/l$ over the length $l$, so $D = 4 (m_{xu} + m_{yu})$. "
    "With $W = q l^2/3$, $q = 12 (m_{xu} + m_{yu})/l^2$.",
)

local_cone = Exercise(
    "**3.** A point load stands far from the edges of a large slab, whose top bars resist "
    "$\\lambda m_u$. Under which load does a cone form around it? Use `m_u` and `lambda`.",
    answer=2 * sp.pi * (1 + lamda) * m_u,
    hint="The slab around the cone stays at rest, so the rim is a hogging yield line.",
    solution="The cone absorbs $2 \\pi m_u$. Its rim, of length $2 \\pi r$, turns by $1/r$ and "
    "absorbs $2 \\pi \\lambda m_u$. So $Q = 2 \\pi (1 + \\lambda)\\,m_u$ for any radius.",
)
