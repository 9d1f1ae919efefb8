"""Exercises for the game against the studio."""

import sympy as sp

from bachmann.live.exercise import Exercise

__all__ = ["sag_of_the_loaded_web", "straight_tendon"]

a = sp.Symbol("a", positive=True)

sag_of_the_loaded_web = Exercise(
    "**1.** A straight span of 30 m on forks carries 160 kN/m, 1.1 m to the left of its axis. The "
    "webs stand at $a = 3.3$ m, and each has 8000 kN. Which sag does the left tendon need to "
    "cancel both the moment and the torsion?",
    answer=160 * (1 + 1.1 / 3.3) / 2 * 30**2 / (8 * 8000),
    unit="m",
    hint="The torque is $m = p\\,e$.",
    solution="The left web takes $(p + m/a)/2 = 106.7$ kN/m, so $f = 106.7 \\cdot 30^2/"
    "(8 \\cdot 8000) = 1.5$ m. The right tendon needs half of that.",
)

straight_tendon = Exercise(
    "**2.** At which eccentricity $e$ of the load does the *left* tendon of a straight span need "
    "no sag at all? Answer in terms of `a`.",
    answer=-a,
    hint="Set $f_\\text{left} = 0$. The eccentricity counts positive to the left.",
    solution="$p\\,a + m = 0$ with $m = p\\,e$ gives $e = -a$: the load stands over the right "
    "web, whose tendon then carries all of it.",
)
