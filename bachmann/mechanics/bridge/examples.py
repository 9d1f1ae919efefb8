"""The bridge of the lessons, and one for each student."""

import math
import re
import unicodedata
from collections.abc import Iterable
from hashlib import sha256
from numbers import Real
from typing import Any

from bachmann.inputs.checks import InputError
from bachmann.mechanics import thin_walled
from bachmann.mechanics.bridge.assumptions import Materials, Traffic
from bachmann.mechanics.bridge.description import PARTS, Bridge
from bachmann.mechanics.bridge.listing import Listing
from bachmann.mechanics.bridge.prestressed import Prestressed
from bachmann.mechanics.concrete import MPa, mm
from bachmann.mechanics.girder import Fork, Span
from bachmann.mechanics.studio.box import anchor_margin

MAX_NAME = 80
# The chain of questions on a student's bridge, with the unit of each answer.
UNITS = {
    "load": "kN/m",
    "torque": "kNm",
    "bearing": "kN",
    "uplift": "kN",
    "stress": "MPa",
    "loss": "%",
    "shear": "kN",
    "struts": "%",
    "stirrups": "mm²/m",
}


def example() -> Prestressed:
    """The curved span of lessons 410 to 440, with shifted tendons. All its data are assumed."""
    section = thin_walled.box(5.4, 2.1, t_deck=0.26, t_web=0.4, t_bottom=0.2, cantilever=2.3)
    bridge = Bridge([Span(36, radius=120)], [Fork(spacing=4.2)] * 2, section, finishes=40)
    return Prestressed(bridge, bridge.parabolas(10_500, left=-0.7, right=0.3))


def own(name: str | int) -> Prestressed:
    """The curved span that belongs to a name or a matriculation number. It passes its checks."""
    return _drawn(fingerprint(name))


def answers(names: Iterable[str | int] | str) -> Listing:
    """Each student's answers to the questions of lesson 450. Text has one name a line."""
    if isinstance(names, str):
        names = names.splitlines()
    rows = [
        [tidy(name), *(round(value, 2) for value in solved(own(name)).values())]
        for name in (names if isinstance(names, Iterable) else [names])
        if tidy(name)
    ]
    return Listing(["name", *(f"{question} [{unit}]" for question, unit in UNITS.items())], rows)


def tidy(name: Any) -> str:
    """A name as it is shown: in one Unicode form, with single spaces and nothing invisible."""
    if isinstance(name, Real) and not isinstance(name, bool) and name % 1 == 0:
        name = str(math.floor(name))  # A spreadsheet hands a number over as a float.
    if not isinstance(name, str):
        raise InputError(f'The name is {name!r:.60}: give text, such as "Ada Muster", or a number')
    words = unicodedata.normalize("NFKC", name).split()
    return " ".join("".join(filter(str.isprintable, " ".join(words))).split())


def fingerprint(name: Any) -> bytes:
    """Alike for any case, punctuation and order of words, and for 07-123-456 and 7123456."""
    shown = tidy(name)
    if len(shown) > MAX_NAME:
        raise InputError(f"The name has {len(shown)} characters: give at most {MAX_NAME}")
    folded = unicodedata.normalize("NFKC", shown.casefold())
    spaced = "".join(c if unicodedata.category(c)[0] in "LMN" else " " for c in folded)
    words = re.sub(r"(?<=\d) +(?=\d)", "", spaced).split()
    if not words:
        raise InputError("A name needs a letter or a digit")
    return sha256(" ".join(sorted(word.lstrip("0") for word in words)).encode()).digest()


def _drawn(digest: bytes) -> Prestressed:
    """Plain rules, and neither a random generator nor an optimiser: those may change one day."""
    draws = iter(digest)

    def pick(low: float, high: float, step: float) -> float:
        return round(low + step * (next(draws) % (round((high - low) / step) + 1)), 2)

    l, b, inward = pick(30, 42, 0.5), pick(5, 6, 0.2), pick(-1, 1, 2)
    R, h = 5 * round(l * pick(3.2, 4.6, 0.1) / 5), round(l / pick(16, 18, 0.5), 1)
    walls = {"t_deck": pick(0.24, 0.3, 0.02), "t_web": pick(0.4, 0.5, 0.05), "t_bottom": 0.2}
    cantilever = pick(2, 2.6, 0.1)
    bridge = Bridge(
        [Span(l, radius=inward * R)],
        [Fork(spacing=round(b - pick(0, 0.4, 0.2), 1))] * 2,
        thin_walled.box(b, h, cantilever=cantilever, **walls),  # type: ignore[arg-type]
        finishes=pick(30, 48, 1),
        eccentricity=pick(-0.5, 0.5, 0.1),
        materials=Materials(f_ck=pick(35, 45, 5) * MPa, humidity=pick(60, 80, 5)),
        traffic=Traffic(track=round(b / 2 + cantilever - 1.7, 1)),
    )
    box, p = bridge.box, bridge.permanent.p
    force = 100 * round(pick(0.92, 1, 0.02) * p * l**2 / (16 * box.c) / 100)
    # The outer anchors go as high as they can, and the shift is that of a flat curve's end torque.
    outer = math.floor(20 * (box.b - anchor_margin(force))) / 20
    shift = p * l**3 / (24 * R) * l / (8 * force * box.a)
    inner = round(20 * max(outer - 2 * shift, -box.c / 2)) / 20
    left, right = (inner, outer) if inward > 0 else (outer, inner)
    return Prestressed(bridge, bridge.parabolas(force, left=left, right=right))


def sides(span: Prestressed) -> tuple[int, str]:
    """Of one curved span: the index of the inner bearing at its start, and the outer web."""
    return (0, "right web") if span.bridge.girder.curvature(0) > 0 else (1, "left web")


def solved(span: Prestressed) -> dict[str, float]:
    """The answers for one curved span, in UNITS."""
    (inner, web), steel = sides(span), span.steel()
    found = [
        span.bridge.permanent.p,
        abs(span.permanent.T(0)),
        span.bearings.permanent[inner],
        span.bearings.least[inner],
        span.stresses("transfer")[1, 0, PARTS // 2] / MPa,
        100 * (1 - span.kept),
        span.forces.shear[web][0],
        100 * steel.struts[web][0],
        steel.stirrups[web][0] / mm**2,
    ]
    return dict(zip(UNITS, map(float, found), strict=True))
