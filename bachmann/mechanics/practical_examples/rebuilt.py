"""The lecture's own tendons in examples e to h, rebuilt from what is legible in Bild 60 to 63."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from bachmann.inputs.checks import InputError
from bachmann.mechanics.girder import Parabola, Polyline, Profile, Spline, Tendon
from bachmann.mechanics.practical_examples.data import EXAMPLES
from bachmann.mechanics.practical_examples.example import Example
from bachmann.mechanics.practical_examples.rule import FRICTION, WOBBLE, shift_shape

# Printed for g and h, in m below the top. The ordinates are those at the quarter points.
CENTROID = 0.48
END_SPAN, INNER_SPAN = (0.48, 1.16, 1.28, 0.80, 0.08), (0.08, 0.85, 1.30)
# Printed: the shift at the anchors, and the force at the jacks, over a pier and in the inner span.
# Example e is illegible, and takes the values of f.
SHIFTS = {"e": 0.40, "f": 0.40, "g": 0.40, "h": 0.38}
FORCES = {
    "e": (11_500, 18_900),
    "f": (11_500, 18_900),
    "g": (11_202, 14_402, 11_306),
    "h": (11_202, 14_086, 10_500),
}
# Back-calculated: the first from M(g) at the pier of e, the second from M(V) at those of f to h.
PIER_EI, CENTROID_DROP = 1.21, 0.14


@dataclass(frozen=True)
class PrintedDesign:
    """Like a `HandDesign`, but each web's tendon comes in stretches, which overlap at the piers.

    `example` has the stiffer pier zones. Heights count from the centroid, which lies lower there
    by `drop`.
    """

    example: Example
    height: Profile
    drop: Profile
    shape: Profile
    shift: float
    stretches: tuple[Tendon, ...]

    @property
    def bending(self) -> list[Tendon]:
        return self._in_both_webs(0)

    @property
    def shifted(self) -> list[Tendon]:
        return self._in_both_webs(self.shift)

    def _in_both_webs(self, shift: float) -> list[Tendon]:
        webs = [(self.height + y * shift * self.shape, y * self.example.a) for y in (1, -1)]
        return [replace(part, e_z=e_z, e_y=e_y) for part in self.stretches for e_z, e_y in webs]


def printed_tendons(letter: str, *, friction: bool = True) -> PrintedDesign:
    """The lecture's own tendons in example "e" to "h" (Bachmann, Bild 60 to 63).

    Without friction, an end span has its midspan force all along.
    """
    if not isinstance(letter, str) or letter not in FORCES:
        raise InputError(f'The tendons are rebuilt for "e", "f", "g" and "h", not {letter!r:.60}')
    example = replace(EXAMPLES[letter], pier_EI=PIER_EI)
    girder, (jack, pier, *inner) = example.girder, FORCES[letter]
    l, length = girder.spans[0].length, girder.length
    zone = example.pier_zone * l

    s, e_z = np.linspace(0, l, 5), CENTROID - np.array(END_SPAN)
    at_anchor = Parabola(np.column_stack((s, e_z))[:3]).slope(0)
    halves = [Spline(np.column_stack((s, e_z)), slopes=(at_anchor, 0))]
    if inner:
        s, e_z = np.linspace(l, length / 2, 3), CENTROID - np.array(INNER_SPAN)
        halves.append(Spline(np.column_stack((s, e_z)), slopes=(0, 0)))
    lowered = Polyline((0, 0), (l - zone, 0), (l, CENTROID_DROP), (l + zone, 0), (length, 0))
    drop = _mirrored(lowered, length)
    height = _mirrored(Profile.join(*halves), length) + drop

    first = Tendon(jack / 2, height, end=l - zone, friction=FRICTION, wobble=WOBBLE)
    if not friction:
        first = replace(first, force=float(girder.tendon_force(first, l / 2)), friction=0)
    last = replace(first, start=length - l + zone, end=length, stressed_from="end")
    piers = girder.support_positions[1:-1]
    between = [Tendon(pier / 2, height, start=at - zone, end=at + zone) for at in piers]
    between += [Tendon(V / 2, height, start=l + zone, end=length - l - zone) for V in inner]
    stretches = (first, *between, last)
    return PrintedDesign(example, height, drop, shift_shape(example), -SHIFTS[letter], stretches)


def _mirrored(half: Profile, length: float) -> Profile:
    """The profile of a symmetric girder, from that of its first half."""

    def folded(s: Any) -> Any:
        return half(np.clip(np.minimum(s, length - s), 0, half.end))

    return Profile.of(folded, 0, length)
