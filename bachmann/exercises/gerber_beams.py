"""Exercises on Gerber beams."""

import sympy as sp

from bachmann.live.exercise import Exercise

__all__ = ["hinge_drop", "inner_span", "lift_off"]

l = sp.Symbol("l", positive=True)

lift_off = Exercise(
    "**1.** In the book's beam, $q$ grows while the other loads stay. At what $q$ does the beam "
    "lift off support A?",
    answer=4,
    unit="kN/m",
    hint="Only part I matters. It carries $P_1$ and the hinge force $G_1$.",
    solution="Moments about B give $3A = 1.5 P_1 - 1 \\cdot G_1$, with $G_1 = 1.5 q$. "
    "So $A = 0$ at $q = P_1 = 4$ kN/m.",
)

hinge_drop = Exercise(
    "**2.** Support C of the book's beam sinks by 30 mm. How far does the hinge at $s = 12$ m "
    "move? Count downward as positive.",
    answer=-10,
    unit="mm",
    hint="No part bends. Part III turns about D as a rigid body.",
    solution="C lies 3 m left of D and the hinge 1 m right of it, so the hinge rises by "
    "$30/3$ mm: the answer is −10 mm.",
)

inner_span = Exercise(
    "**3.** An inner span `l` under a uniform load $q$ has two hinges, each at the distance $x$ "
    "from its pier. For which $x$ are the moments over the piers and at midspan equal in size?",
    answer=(2 - sp.sqrt(2)) / 4 * l,
    hint="The two moments together are $q l^2/8$. The suspended beam spans $l - 2x$.",
    solution="Each is $q l^2/16$, so $q (l - 2x)^2/8 = q l^2/16$ and "
    "$x = (2 - \\sqrt{2})\\,l/4 = 0.146\\,l$.",
)
