"""Exercises on torsion from prestress in curved girders."""

import sympy as sp

from bachmann.live.exercise import Exercise

__all__ = ["middle_span", "slab_force", "stronger_outer_web"]

l, R, a = sp.symbols("l R a", positive=True)

slab_force = Exercise(
    "**1.** A span of 36 m on forks has $R = 120$ m and carries $p = 200$ kN/m. Its slabs are "
    "2.2 m apart and leave room for a sag of 4.5 m. What force must each of two slab tendons have "
    "to cancel the torsion at the supports? Use the first approximation.",
    answer=200 * 36**3 / (24 * 120) * 36 / (4 * 4.5 * 2.2),
    unit="kN",
    tolerance=0.015,
    hint="The load gives $T = pl^3/(24R)$ at the support.",
    solution="$T = 200 \\cdot 36^3/2880 = 3240$ kNm, and "
    "$V = Tl/(4fh) = 3240 \\cdot 36/39.6 = 2945$ kN.",
)

middle_span = Exercise(
    "**2.** In the middle span of three, on forks, the secondary moment is $+6000$ kNm from pier "
    "to pier. The span is 40 m long, with $R = 150$ m. What torsion does that cause at the span's "
    "start? Mind the sign.",
    answer=6000 / 150 * 40 / 2,
    unit="kNm",
    hint="Take $\\Delta M/R$ as a load on a simple beam. $T$ is its shear.",
    solution="$m_t = 6000/150 = 40$ kNm/m, so $T = m_t\\,l/2 = +800$ kNm at the start.",
)

stronger_outer_web = Exercise(
    "**3.** Both web tendons of a span on forks follow the same parabola, and together they lift "
    "the uniform load $p$. The outer one has the force $(1 + \\delta)V$ and the inner one "
    "$(1 - \\delta)V$. Which $\\delta$ cancels the torsion at the supports, by the first "
    "approximation? Use `l`, `R` and `a`.",
    answer=l**2 / (12 * R * a),
    hint="At the support the tendons' vertical components sum to $pl/2$. By route 2, only their "
    "difference twists, with the lever $a$.",
    solution="The difference is $\\delta\\,pl/2$, so the torsion is $-\\delta\\,a\\,pl/2$. That "
    "cancels $pl^3/(24R)$ for $\\delta = l^2/(12Ra)$. For $l = 30$ m, $R = 50$ m and $a = 3$ m it "
    "is 0.5. The unequal forces also bend the girder in plan.",
)
