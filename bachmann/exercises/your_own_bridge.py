"""The chain of questions on a student's own bridge. Each is made from the name."""

from functools import lru_cache

from bachmann.live.exercise import Exercise
from bachmann.mechanics.bridge import MPa, own
from bachmann.mechanics.bridge.examples import UNITS, fingerprint, sides, solved
from bachmann.plotting.text import fmt

__all__ = ["question"]


def question(name: str, which: str) -> Exercise:
    """One of the questions in `UNITS`."""
    return _chain(name)[which]


@lru_cache(maxsize=4)
def _chain(name: str) -> dict[str, Exercise]:
    span = own(name)
    bridge, found, (inner, web) = span.bridge, solved(span), sides(span)
    l, b, h = bridge.girder.length, bridge.wall("deck").length, bridge.wall(web).length
    terms, sense = span.ageing(l / 2), 1 - 2 * inner
    V, Q, T = -span.prestress.N(l / 2), span.permanent.Q(0), found["torque"]
    traffic = bridge.envelope(Q=0.5, T=sense / (2 * b))[1, 0]
    tendons = span.prestress.Q(0) / 2 + sense * span.prestress.T(0) / (2 * b)
    f_ck, thickness = bridge.materials.f_ck / MPa, bridge.wall(web).t
    shear, moment = found["shear"], span.forces.moment[web][0]
    # The question, the hint, and the way to the answer.
    texts = {
        "load": (
            "What is the permanent load $p$, of self-weight and finishes?",
            "Add length times thickness for the deck with its cantilevers, the webs and the slab.",
            f"$A$ = {fmt(terms['A'])} m², and $p = 25\\,A$ + {fmt(bridge.finishes)} kN/m",
        ),
        "torque": (
            "How large is the torque $T$ that this load causes at each end? Give its size.",
            "[Lesson 420](420_bearings.ipynb) has the formula, with the half angle $l/(2R)$. Take "
            "$R$ as positive, and $e$ as positive toward the inside. Only the finishes are off "
            "the axis.",
            f"The whole load stands $e$ = {fmt(sense * bridge.permanent.eccentricity)} m inside "
            "the axis, and $p R^2 (\\tan\\frac{l}{2R} - \\frac{l}{2R}) "
            "- p\\,e R \\tan\\frac{l}{2R}$",
        ),
        "bearing": (
            "Which force does each inner bearing have under the permanent load and the prestress?",
            "Does a symmetric pair of tendons change the bearing forces of this span?",
            f"The tendons change nothing. With $Q$ = {fmt(Q, 0)} kN, $Q/2 - T/\\text{{spacing}}$",
        ),
        "uplift": (
            f"Traffic lifts that bearing by up to {fmt(-span.bearings.traffic[inner], 0)} kN. What "
            "is its least design force?",
            "Weight that holds down counts with 0.95, and traffic with 1.35.",
            f"0.95 · {fmt(found['bearing'], 0)} − 1.35 · {fmt(-span.bearings.traffic[inner], 0)}",
        ),
        "stress": (
            f"At midspan, friction leaves $V$ = {fmt(V, 0)} kN in both tendons together, and the "
            f"self-weight alone causes {fmt(span.states['transfer'][1][0].max(), 0)} kNm. What is "
            "the stress at the bottom there, at transfer? Tension is positive.",
            "See [lesson 430](430_stresses_and_losses.ipynb). Both $e$ and $z$ are negative.",
            "$-V/A - (M + V e)\\,z/I$, with $e$ and $z$ from the table,",
        ),
        "loss": (
            f"After 100 years $\\varphi$ = {fmt(terms['phi'])}, $\\varepsilon_{{cs}}$ = "
            f"{fmt(1000 * terms['eps_cs'])} ‰ and $\\sigma_r$ = {fmt(terms['sigma_r'] / MPa)} MPa. "
            f"The lasting compression at $e$ is $\\sigma_c$ = {fmt(terms['sigma_c'] / MPa)} "
            "MPa. Which share of that $V$ is lost?",
            "Use (5.46) from [lesson 430](430_stresses_and_losses.ipynb), with $e$ for its $z$.",
            f"(5.46) gives $\\Delta V$ = {fmt(found['loss'] * V / 100, 0)} kN, and $\\Delta V/V$",
        ),
        "shear": (
            f"At $s = 0$, traffic adds up to {fmt(traffic, 0)} kN to the shear in the outer web. "
            f"The tendons take {fmt(-tendons, 0)} kN off on their first day, and lose the share "
            "that you just found. With the permanent load, what is that web's design shear?",
            "The permanent load gives $Q/2 + T/(2b)$, where $b$ is between the webs. It and the "
            "traffic count with 1.35, and the prestress with 1.",
            f"1.35 · ({fmt(Q / 2, 0)} + {fmt(T / (2 * b), 0)} + {fmt(traffic, 0)}) − "
            f"{fmt(span.kept, 3)} · {fmt(-tendons, 0)}",
        ),
        "struts": (
            "With $\\cot\\theta = 2$, which share of their strength do the struts use there?",
            "They bear $0.6\\,(1 - f_{ck}/250)\\,f_{ck}/1.5$. Half of the ducts comes off the web.",
            f"The struts bear {fmt(0.4 * (1 - f_ck / 250) * f_ck)} MPa, and have {fmt(shear, 0)} kN"
            f"/({fmt(thickness - bridge.ducts / 2)} m · {fmt(h)} m · 0.4). So their share",
        ),
        "stirrups": (
            f"That web's design transverse moment is {fmt(moment, 1)} kNm/m. How much stirrup "
            "steel does it need there, in both legs together?",
            "See [lesson 440](440_shear_and_torsion_steel.ipynb), with $f_{yd} = 435$ MPa.",
            f"({fmt(shear, 0)}/({fmt(h)} · 2) + 2 · {fmt(moment, 1)}/"
            f"{fmt(thickness - 2 * bridge.bar_cover)}) kN/m over 435 MPa",
        ),
    }
    return {
        which: Exercise(
            f"**{number}.** {asked}",
            answer=found[which],
            unit=UNITS[which],
            hint=hint,
            solution=f"{way} comes to {fmt(found[which])} {UNITS[which]}.",
            key=f"bridge {fingerprint(name).hex()[:8]}: {which}",
        )
        for number, (which, (asked, hint, way)) in enumerate(texts.items(), 1)
    }
