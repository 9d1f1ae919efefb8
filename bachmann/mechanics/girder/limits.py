"""Sizes beyond any bridge. Past them, input is probably or plainly in other units."""

from typing import Any, NamedTuple

from bachmann.inputs.checks import InputError, number, warn

MAX_SPANS = 1000
MAX_STATIONS = 1_000_000
MAX_SPAN = 2000.0
MIN_SPAN = 1e-6
MAX_OFFSET = 50.0
MAX_SETTLEMENT = 2.0
MAX_ANCHOR_SET = 0.1
MAX_MAGNITUDE = 1e30


class Usual(NamedTuple):
    """The most that a quantity usually is, and the slip that would explain more."""

    most: float
    unit: str
    cure: str

    def check(self, value: float, name: str) -> float:
        """The value, with a warning if it is implausible."""
        if abs(value) > self.most:
            warn(f"{name} is above {self.most:g} {self.unit}, rare in a bridge: {self.cure}")
        return value


_IN_METRES = "if it is in centimetres or millimetres, give it in metres"
USUAL_OFFSET = Usual(15, "m", _IN_METRES)
USUAL_SPACING = Usual(30, "m", _IN_METRES)
USUAL_SETTLEMENT = Usual(1, "m", _IN_METRES)
USUAL_ANCHOR_SET = Usual(0.03, "m", _IN_METRES)
USUAL_LINE_LOAD = Usual(5000, "kN/m", "if it is in N/m, give it in kN/m")
USUAL_POINT_LOAD = Usual(50_000, "kN", "if it is in newtons, give it in kN")
USUAL_PRESTRESS = Usual(900_000, "kN", "if forces are in newtons, give them in kN")
USUAL_CURVATURE = Usual(0.01, "1/m", "for a temperature difference, give alpha_T · ΔT / depth")


def metres(value: Any, name: str, limit: float = MAX_OFFSET) -> float:
    """A length that is not plainly in millimetres."""
    result = number(value, name)
    if abs(result) > limit:
        raise InputError(
            f"{name} is {result:g} m, and the limit is {limit:g} m: "
            "if that is in millimetres or centimetres, give it in metres"
        )
    return result


def offset(value: Any, name: str) -> float:
    """A distance from the axis in m."""
    return USUAL_OFFSET.check(metres(value, name), name)


def magnitude(value: Any, name: str) -> float:
    """A force, moment or factor that cannot overflow on its way through the solver."""
    result = number(value, name)
    if abs(result) > MAX_MAGNITUDE:
        raise InputError(f"{name} is {result:g}, and the limit is {MAX_MAGNITUDE:g}: use kN and m")
    return result


def listed(items: Any, name: str, example: str) -> tuple[Any, ...]:
    try:
        if not isinstance(items, str):
            return tuple(items)
    except TypeError:
        pass
    raise InputError(f"{name} must be a list such as {example}, not {items!r:.60}")
