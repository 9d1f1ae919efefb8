"""The general rule of Bachmann 1.3.2 as it is applied by hand: bending tendons, then a shift."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from bachmann.inputs.checks import InputError, flag, number, positive
from bachmann.mechanics.girder import Parabola, Polyline, Profile, Skew, Span, Tendon
from bachmann.mechanics.practical_examples.example import Example

# Printed for all ten examples.
FRICTION, WOBBLE = 0.20, 0.006
# Assumed: the share of each span over which the tendons bend back over a pier.
ROUNDING = 0.05


@dataclass(frozen=True)
class HandDesign:
    """What `hand_rule` gives: one tendon in each web, anchored at the girder's ends.

    `height` is their mean e_z in m. The left (+y) tendon lies `shift` m above it at the anchors
    and the right one as far below; `shape` runs from 1 there to 0 at the middle of the end span.
    `force` is the same as `total_force`, whereas a studio `Design` counts one web.
    """

    example: Example
    friction: bool
    force: float
    height: Profile
    shape: Profile
    shift: float

    @property
    def total_force(self) -> float:
        """The force at the jacks of both tendons together, in kN, as the lecture prints it."""
        return self.force

    @property
    def force_per_web(self) -> float:
        """The force at the jack of each web's tendon, in kN."""
        return self.force / 2

    @property
    def bending(self) -> tuple[Tendon, Tendon]:
        """The left and the right tendon before the shift: the lecture's load case 2."""
        return self.tendons(shift=0)

    @property
    def shifted(self) -> tuple[Tendon, Tendon]:
        """The same after the shift: load case 3."""
        return self.tendons()

    def tendons(
        self, *, shift: float | None = None, force: float | None = None
    ) -> tuple[Tendon, Tendon]:
        """The two tendons, with another shift in m or another force of both in kN."""
        shift = self.shift if shift is None else number(shift, "The shift")
        force = self.force if force is None else positive(force, "The force")
        if abs(shift) > (room := min(self.example.b, self.example.c)) + 1e-9:
            raise InputError(f"A shift of {abs(shift):g} m leaves the web: {room:g} m is most")
        front, rear = (
            Tendon(
                force / 2,
                e_z=self.height + side * shift * self.shape,
                e_y=side * self.example.a,
                friction=FRICTION if self.friction else 0.0,
                wobble=WOBBLE,
                stressed_from=self.example.stressed_from,
            )
            for side in (1, -1)
        )
        return front, rear


Design = HandDesign  # its released name


def hand_rule(example: Example, *, friction: bool = True) -> HandDesign:
    """Design the tendons of an example by Bachmann 1.3.2, with his friction or with none.

    The force leaves the least ∫M² ds of the share `degree` of the load. The shift has the shape
    of base cases 4 to 9, the same at both ends, and cancels T at s = 0 as far as the web allows.
    A girder with skew supports and no torque on it gets no shift.
    """
    if not isinstance(example, Example):
        raise InputError(f'hand_rule takes an example such as EXAMPLES["a"], not {example!r:.60}')
    friction = flag(friction, "friction")
    girder, dead = example.girder, example.dead_load
    height, shape = _height(example), shift_shape(example)
    unit = HandDesign(example, friction, 1.0, height, shape, 0.0)
    bending = girder.solve(unit.bending)
    s = (np.arange(count := 200 * len(girder.spans)) + 0.5) / count * girder.length
    M = bending.M(s)
    force = -example.degree * float(dead.M(s) @ M / (M @ M))

    shift, room = 0.0, min(example.b, example.c)
    has_torque = example.eccentricity or any(span.curvature for span in girder.spans)
    if has_torque or not any(isinstance(support, Skew) for support in girder.supports):
        to_cancel = dead.T(0) / force + bending.T(0)
        if abs(to_cancel) > 1e-9:
            shift = math.copysign(room, -to_cancel)
            # Slopes and friction make T slightly nonlinear in the shift; two rounds settle it.
            for _ in range(2):
                gain = girder.solve(unit.tendons(shift=shift)).T(0) - bending.T(0)
                shift = float(np.clip(-to_cancel * shift / gain, -room, room))
    return HandDesign(example, friction, force, height, shape, shift)


def _height(example: Example) -> Profile:
    """Parabolas of one curvature, so of one uplift: at the centroid at the ends, b over piers."""
    joints, b, depth = example.girder.support_positions, example.b, example.depth
    lengths = np.diff(joints).tolist()
    if len(lengths) == 1:
        return Parabola((0, 0), (joints[1] / 2, -depth), (joints[1], 0))
    # In an end span that reaches the full depth, the low point lies this share from the anchor.
    half = depth * (1 - ROUNDING / 2)
    low = (math.sqrt(half**2 + b * depth * (1 - ROUNDING)) - half) / b
    bend = min(
        [depth / (low * l) ** 2 for l in (lengths[0], lengths[-1])]
        + [4 * (b + depth) / (l**2 * (1 - 2 * ROUNDING)) for l in lengths[1:-1]]
    )
    pieces = []
    for index, (start, l) in enumerate(zip(joints, lengths, strict=False)):
        back = ROUNDING * l
        first, last = index == 0, index == len(lengths) - 1
        from_anchor = (l * (l - back) - b / bend) / (2 * l - back)
        if (first or last) and from_anchor <= 0:
            raise InputError(f"The end span of {l:g} m is too short beside the others: lengthen it")
        from_pier = l - from_anchor if first or last else l / 2
        vertex = start + (from_anchor if first else from_pier)
        lowest = b - bend * from_pier * (from_pier - back)
        over_pier = -bend * (from_pier - back) / back
        left = start if first else start + back
        right = start + l if last else start + l - back
        if not first:
            pieces.append(_parabola(start, left, (start, b), over_pier))
        pieces.append(_parabola(left, right, (vertex, lowest), bend))
        if not last:
            pieces.append(_parabola(right, start + l, (start + l, b), over_pier))
    return Profile.join(*pieces)


def _parabola(start: float, end: float, vertex: tuple[float, float], bend: float) -> Profile:
    s = np.linspace(start, end, 3)
    return Parabola(np.column_stack((s, vertex[1] + bend * (s - vertex[0]) ** 2)))


def shift_shape(example: Example) -> Profile:
    """The integral of a single span's torsion, over the outer half of each end span."""
    girder = example.girder

    def half(span: Span, anchor: float, middle: float) -> Profile:
        def shape(s: Any) -> Any:
            u = (s - middle) / (anchor - middle)
            return (6 * u**2 - u**4) / 5 if span.curvature else u**2

        return Profile.of(shape, *sorted((anchor, middle)))

    first, last = girder.spans[0], girder.spans[-1]
    start, end = first.length / 2, girder.length - last.length / 2
    between = [Polyline((start, 0), (end, 0))] if len(girder.spans) > 1 else []
    return Profile.join(half(first, 0, start), *between, half(last, girder.length, end))
