"""The plain girders and tendons that many panels start from."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from bachmann.inputs.checks import Array
from bachmann.live.controls import Slider
from bachmann.mechanics.girder import Girder, Parabola, Span, Tendon
from bachmann.mechanics.girder.supports import Support

GK = 1e8  # kNm², assumed. Section forces depend on EI/GK at most.
EI_OVER_GK = 1.4
EI = EI_OVER_GK * GK
STIFFNESS_RATIO = Slider("EI/GK", 0.2, 5, EI_OVER_GK, step=0.1)


def girder_on(
    *supports: Support,
    l: float,
    R: float | None = None,
    ratio: float = EI_OVER_GK,
    z_O: float = 0.0,
) -> Girder:
    """Equal spans of length l and radius R between the supports, with EI = ratio · GK."""
    spans = [Span(l, radius=R)] * (len(supports) - 1)
    return Girder(spans, supports, EI=ratio * GK, GK=GK, shear_centre=(0.0, z_O))


def parabola(l: float, f: float) -> Parabola:
    """A tendon's height in one span: at the centroid at both ends, and f below it at midspan."""
    return Parabola((0, 0), (l / 2, -f), (l, 0))


def on_true_curve(tendons: Iterable[Tendon]) -> list[Tendon]:
    """The same tendons, with slopes along their own web instead of the girder's axis."""
    return [replace(tendon, true_curve=True) for tendon in tendons]


def mirrored(first_span: Array, sign: int = 1) -> Array:
    """Values along two equal spans, from those of the first. Torsion takes the sign -1."""
    return np.concatenate([first_span, sign * first_span[::-1]])
