"""Examples a to k, Bild 56 to 65. The lecture skips the letter j, and prints T without a sign."""

import math
from collections.abc import Mapping
from types import MappingProxyType
from typing import Any

from bachmann.mechanics.girder import Fork, Point, Skew, Span
from bachmann.mechanics.practical_examples.example import Example, Printed

_ARC = 50 * math.radians(30)
_SIDE, _MIDDLE = Span(_ARC, 50), Span(50 * math.radians(35.5), 50)

_ECCENTRIC: dict[str, Any] = {"g": 214, "eccentricity": 0.25, "a": 2.75, "b": 0.91, "c": 1.79}
_BOX: dict[str, Any] = {"a": 3.29, "b": 0.56, "c": 1.12}

_ECCENTRIC_BOX = (
    "c = 1.79 m, back-calculated from the tendons' force and moment in example a",
    "b = 0.91 m, back-calculated from the limit eccentricity of 1.40 m",
)
_STIFFNESS = "EI/GK = 1.4, back-calculated from the dead load of example i"
_CURVED_BOX = ("b = 0.56 m, back-calculated from the limit angle of 32° in example d", _STIFFNESS)
_CONTINUOUS = (
    "a constant section, where the lecture has a thicker bottom slab at the piers",
    "tendons that run through, stressed from both ends, where the lecture's overlap at the piers",
)
_ECCENTRIC_CONTINUOUS = (*_ECCENTRIC_BOX, *_CONTINUOUS, "a low point 1.75 m below the centroid")
_CURVED_CONTINUOUS = (
    _STIFFNESS,
    "b = 0.40 m and c = 0.82 m, from the highest and lowest tendon ordinates of g and h",
)


def _curved(
    title: str,
    piers: tuple[Fork | Point, ...],
    M_pier: float | None,
    M_span: float,
    left: float,
) -> Example:
    over_pier = () if M_pier is None else (Printed("M, pier", M_pier, "M", _ARC),)
    return Example(
        title=title,
        spans=(_SIDE, *[_MIDDLE] * (len(piers) - 1), _SIDE),
        supports=(Fork(), *piers, Fork()),
        g=155,
        a=3.29,
        b=0.40,
        c=0.82,
        depth=0.80,
        printed=(*over_pier, Printed("M, span", M_span, "M")),
        printed_torsion_left=left,
        assumed=_CURVED_CONTINUOUS,
    )


EXAMPLES: Mapping[str, Example] = MappingProxyType(
    {
        "a": Example(
            title="eccentric, one span",
            spans=(Span(50),),
            supports=(Fork(), Fork()),
            **_ECCENTRIC,
            depth=1.79,
            degree=45_700 / (45_700 + 21_200),
            stressed_from="start",
            printed=(Printed("M, midspan", 45_700 + 21_200, "M", 25),),
            printed_torsion_left=152,
            assumed=("a span of 50 m, back-calculated from the moments", *_ECCENTRIC_BOX),
        ),
        "b": Example(
            title="eccentric, two spans",
            spans=(Span(60), Span(60)),
            supports=(Fork(),) * 3,
            **_ECCENTRIC,
            depth=1.75,
            printed=(
                Printed("M, pier", -98_500, "M", 60),
                Printed("T, pier", 1619, "T", 60, "left"),
            ),
            printed_torsion_left=1087,
            assumed=_ECCENTRIC_CONTINUOUS,
        ),
        "c": Example(
            title="eccentric, three spans",
            spans=(Span(60), Span(70), Span(60)),
            supports=(Fork(),) * 4,
            **_ECCENTRIC,
            depth=1.75,
            printed=(Printed("T, end", -1590, "T", 0), Printed("T, inner span", -1873, "T", 60)),
            printed_torsion_left=1873,
            assumed=("spans of 60, 70 and 60 m, back-calculated from T", *_ECCENTRIC_CONTINUOUS),
        ),
        "d": Example(
            title="curved, one span",
            spans=(_SIDE,),
            supports=(Fork(), Fork()),
            g=160,
            **_BOX,
            depth=1.12,
            stressed_from="start",
            printed=(
                Printed("M, midspan", 14_110, "M", _ARC / 2),
                Printed("M, quarter point", 10_570, "M", _ARC / 4),
                Printed("T, end", 2460, "T", 0),
            ),
            printed_torsion_left=250,
            assumed=("g = 160 kN/m, back-calculated: the text reads 168", *_CURVED_BOX),
        ),
        "e": _curved("curved, two spans, fork at the pier", (Fork(),), -14_450, 7173, 430),
        "f": _curved("curved, two spans, point at the pier", (Point(),), None, 7173, 340),
        "g": _curved("curved, three spans, forks at the piers", (Fork(),) * 2, -13_664, 7479, 1093),
        "h": _curved(
            "curved, three spans, points at the piers", (Point(),) * 2, -13_463, 7558, 1006
        ),
        "i": Example(
            title="skew, one span",
            spans=(Span(29),),
            supports=(Skew(40), Skew(30)),
            g=168,
            **_BOX,
            depth=1.12,
            stressed_from="start",
            printed=(
                Printed("M, left end", -5760, "M", 0),
                Printed("M, ℓ/4", 6833, "M", 7.25),
                Printed("M, midspan", 10_595, "M", 14.5),
                Printed("M, 3ℓ/4", 5527, "M", 21.75),
                Printed("M, right end", -8372, "M", 29),
                Printed("T", -4834, "T", 0),
            ),
            printed_torsion_left=4848 - 4834,
            assumed=("skews of 40° and 30°, back-calculated from M/T at the ends", *_CURVED_BOX),
        ),
        "k": Example(
            title="skew, two spans",
            spans=(Span(23), Span(29)),
            supports=(Skew(60), Skew(45), Skew(30)),
            g=140,
            **_BOX,
            depth=1.12,
            printed=(
                Printed("M, left of the pier", -10_726, "M", 23, "left"),
                Printed("M, right of the pier", -12_621, "M", 23),
                Printed("M, span", 6782, "M"),
                Printed("M, right end", -3814, "M", 52),
                Printed("T, right span", -2201, "T", 52),
            ),
            printed_torsion_left=101,
            assumed=(
                "skews of 60°, 45° and 30°, fitted to the printed values",
                *_CURVED_BOX,
                *_CONTINUOUS,
            ),
        ),
    }
)
