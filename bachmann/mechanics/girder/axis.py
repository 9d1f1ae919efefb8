"""The girder's axis in plan: a chain of straight lines and circular arcs."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from bachmann.inputs.checks import Array, InputError, numbers, positive, store
from bachmann.inputs.keywords import doubts_a_decimal_comma
from bachmann.mechanics.girder.limits import MAX_SPAN, MAX_STATIONS, MIN_SPAN, metres
from bachmann.mechanics.girder.piecewise import Indices, reach, with_edges

# A position may overshoot an end by this share of the length and still count as that end.
OVERSHOOT = 1e-9


@doubts_a_decimal_comma
@dataclass(frozen=True)
class Span:
    """A span of `length` m along its axis: straight, or an arc of `radius` m.

    A positive radius has its centre on the +y side, so the girder turns left.
    """

    length: float
    radius: float | None = None

    def __post_init__(self) -> None:
        length = metres(positive(self.length, "The span's length"), "The span's length", MAX_SPAN)
        if length < MIN_SPAN:
            raise InputError(f"The span's length is {length:g} m: give at least {MIN_SPAN:g} m")
        radius = self.radius
        if radius is not None:
            endless = isinstance(radius, float) and math.isinf(radius)
            radius = None if endless else metres(radius, "The radius", math.inf)
        if radius == 0:
            raise InputError("The radius is 0: for a straight span, leave the radius out")
        if radius is not None and length > 2 * math.pi * abs(radius) * (1 + OVERSHOOT):
            raise InputError(
                f"A span of {length:g} m with a radius of {radius:g} m turns more than a full "
                "circle: give both in metres, the length as radius times the angle in radians"
            )
        store(self, length=length, radius=radius)

    @property
    def curvature(self) -> float:
        """1/R in 1/m, and 0 for a straight span."""
        return 0.0 if self.radius is None else 1 / self.radius


def chord(length: Array, curvature: Array) -> Any:
    """From an arc's start to its end, as along + i·left. It holds for a straight line too."""
    half_angle = length * curvature / 2
    return length * np.sinc(half_angle / np.pi) * np.exp(1j * half_angle)


def is_left(side: str) -> bool:
    if not isinstance(side, str) or side not in ("left", "right"):
        raise InputError(f'side is {side!r:.60}: give "left" or "right"')
    return side == "left"


def like_input(values: Array) -> Any:
    """A float where a number was asked for, else the array."""
    return values if values.ndim else float(values)


def stations(s: Any, start: float, end: float, name: str, where: str) -> Array:
    """Positions as an array, refused unless they lie between `start` and `end`."""
    result = numbers(s, name)
    if result.size > MAX_STATIONS:
        raise InputError(f"{result.size} stations are too many: the limit is {MAX_STATIONS}")
    if result.size:
        for value in (result.min(), result.max()):
            check_within(value, start, end, name, where)
    return result


def check_within(s: float, start: float, end: float, name: str, where: str) -> None:
    slack = OVERSHOOT * max(abs(start), abs(end))
    if not start - slack <= s <= end + slack:
        hint = ": if that is in millimetres, give it in metres" if s > 20 * end > 0 else ""
        raise InputError(
            f"{name} = {s:.10g} m lies off {where}, "
            f"which runs from s = {start:.10g} to {end:.10g} m{hint}"
        )


class Axis:
    """Positions, headings and curvatures along a chain of spans."""

    def __init__(self, spans: tuple[Span, ...]) -> None:
        self.lengths = np.array([span.length for span in spans])
        self.curvatures = np.array([span.curvature for span in spans])
        self.joints = np.concatenate(([0.0], self.lengths.cumsum()))
        self.length = float(self.joints[-1])
        self.tightest = max(abs(span.curvature) for span in spans)
        self.typical_span = self.length / len(spans)

    def stations(self, s: Any) -> Array:
        return stations(s, 0.0, self.length, "The station s", "the girder")

    def place(self, s: float, name: str) -> float:
        check_within(s, 0.0, self.length, name, "the girder")
        return min(max(s, 0.0), self.length)

    def stretch(self, start: float | None, end: float | None, name: str) -> Array:
        """The ends of a load or a tendon, and the supports between them."""
        if start is None and end is None:
            return self.joints
        first = 0.0 if start is None else self.place(start, f"{name}'s start")
        last = self.length if end is None else self.place(end, f"{name}'s end")
        if last - first <= 4 * reach(self.joints):
            raise InputError(
                f"{name} runs from s = {first:g} to {last:g} m: its end must lie after its start"
            )
        return with_edges(np.array([first, last]), self.joints)

    def check_offset(self, y: Array | float, s: Array, name: str) -> None:
        """Refuse something that lies y m left of the axis at s, past the centre of its curve."""
        past = y * self.curvature(s)
        if past.max() >= 1:
            raise InputError(
                f"{name} lies beyond the centre of the curve, whose radius is only "
                f"{1 / abs(self.curvature(s).flat[past.argmax()]):g} m: give both in metres"
            )

    @property
    def is_ring(self) -> bool:
        """Whether the axis ends where it starts."""
        return self.tightest * self.length > 6 and abs(self._corners[-1]) < 1e-3 * self.length

    def span_at(self, s: Array, left: bool = False) -> Indices:
        near = reach(self.joints)
        return self.joints[1:-1].searchsorted(s - near if left else s + near)

    def curvature(self, s: Array, left: bool = False) -> Array:
        return self.curvatures[self.span_at(s, left)]

    def heading(self, s: Array) -> Array:
        span = self.span_at(s)
        return self._headings[span] + (s - self.joints[span]) * self.curvatures[span]

    def position(self, s: Array) -> Any:
        """X + iY of the axis."""
        span = self.span_at(s)
        along = chord(s - self.joints[span], self.curvatures[span])
        return self._corners[span] + np.exp(1j * self._headings[span]) * along

    @cached_property
    def _headings(self) -> Array:
        return np.concatenate(([0.0], (self.lengths * self.curvatures).cumsum()))

    @cached_property
    def _corners(self) -> Any:
        chords = np.exp(1j * self._headings[:-1]) * chord(self.lengths, self.curvatures)
        return np.append(0.0, chords.cumsum())
