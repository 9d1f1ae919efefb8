"""Exercises on slices of curved girders."""

from bachmann.live.exercise import Exercise

__all__ = ["arched_slab", "stirrup_force", "web_moment"]

stirrup_force = Exercise(
    "**1.** A rectangular girder arches upward with $R = 25$ m. Its tendon, with $V = 4000$ kN, "
    "lies at a third of the height. What force must the stirrups carry just above it?",
    answer=4000 / 25 * 4 / 9,
    unit="kN/m",
    hint="The tendon is on the edge of the kern, so the stress is a triangle. What part of that "
    "triangle lies above the tendon?",
    solution="The part above is $(2/3)^2 = 4/9$ of the compression, so "
    "$Z = 4/9 \\cdot 4000/25 = 71.1$ kN/m.",
)

web_moment = Exercise(
    "**2.** An I-girder with $h = 2.4$ m is curved in plan with $R = 60$ m. Its web has 40 % of "
    "the area and a centric tendon with $V = 6000$ kN. How large is the web's moment?",
    answer=6000 / 60 * 2.4 / 4 * (1 - 0.4 / 2),
    unit="kNm/m",
    hint="It lies between $uh/8$ and $uh/4$, and is linear in $\\omega$.",
    solution="$u = 100$ kN/m, and $uh(2 - \\omega)/8 = 100 \\cdot 2.4 \\cdot 1.6/8 = 48$ kNm/m.",
)

arched_slab = Exercise(
    "**3.** A bottom slab 0.40 m thick spans 6 m between rigid webs. It arches with $R = 150$ m "
    "under a mean stress of 12 MPa. How large is the moment that it hands to each web?",
    answer=12_000 * 0.4 / 150 * 6**2 / 12,
    unit="kNm/m",
    hint="1 MPa is 1000 kN/m².",
    solution="$p = 12\\,000 \\cdot 0.40/150 = 32$ kN/m², three times the slab's weight. "
    "So $pb^2/12 = 96$ kNm/m.",
)
