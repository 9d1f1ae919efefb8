"""A bridge with its dead load, its box, and what the lecture prints about it."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from bachmann.inputs.checks import InputError, between, positive, store
from bachmann.mechanics.girder import Clamp, Free, Girder, Result, Span, UniformLoad
from bachmann.mechanics.girder.functions import Function
from bachmann.mechanics.girder.limits import metres
from bachmann.mechanics.girder.supports import Support

# In kNm². Only ratios of stiffness act on the section forces.
_GK = 1e8


class Printed(NamedTuple):
    """A printed dead-load value of "M" or "T" in kNm, at s = `at`, or the greatest if None."""

    name: str
    value: float
    quantity: str
    at: float | None = None
    side: str = "right"

    def computed(self, result: Result) -> float:
        """The same value in a result of the solver."""
        if self.at is None:
            return result.extremes(self.quantity).max
        return float(getattr(result, self.quantity)(self.at, self.side))


@dataclass(frozen=True, kw_only=True)
class Example:
    """A box girder under g kN/m, `eccentricity` m left of the axis. Vary it with `replace`.

    As in Bachmann 1.3.4, the webs stand at y = ±a m; a tendon can rise b m above the centroid and
    sink c m below it.

    The bending tendons use `depth` of that c, and cancel the share `degree` of the load's moment.
    Within `pier_zone` times the span of each pier, EI and GK grow by `pier_EI` and `pier_GK`.
    `printed_torsion_left` is the largest legible |T| of load and tendons together, in kNm.
    """

    title: str
    spans: Sequence[Span]
    supports: Sequence[Support]
    g: float
    eccentricity: float = 0.0
    a: float
    b: float
    c: float
    depth: float
    degree: float = 1.0
    stressed_from: str = "both"
    EI_over_GK: float = 1.4
    pier_EI: float = 1.0
    pier_GK: float = 1.0
    pier_zone: float = 0.2
    printed: Sequence[Printed] = ()
    printed_torsion_left: float | None = None
    assumed: Sequence[str] = ()

    def __post_init__(self) -> None:
        for name in ("g", "degree", "EI_over_GK", "pier_EI", "pier_GK", "pier_zone"):
            store(self, **{name: positive(getattr(self, name), name)})
        for name in ("a", "b", "c", "depth"):
            store(self, **{name: metres(positive(getattr(self, name), name), name)})
        store(self, eccentricity=self.load.eccentricity)
        if self.depth > self.c:
            raise InputError(f"depth is {self.depth:g} m, below the web: c = {self.c:g} m is most")
        between(self.pier_zone, "pier_zone", 0, 0.5, "give a share of the span, to 0.5")
        between(self.degree, "degree", 0, 2, "give a share of the load, such as 0.7")

    @property
    def load(self) -> UniformLoad:
        return UniformLoad(self.g, eccentricity=self.eccentricity)

    @cached_property
    def girder(self) -> Girder:
        plain = Girder(self.spans, self.supports, self.EI_over_GK * _GK, _GK)
        if any(isinstance(support, Free | Clamp) for support in plain.supports):
            raise InputError("An example rests on Fork, Point or Skew supports, not Free or Clamp")
        if self.pier_EI == self.pier_GK == 1 or len(plain.spans) == 1:
            return plain
        joints = np.array(plain.support_positions)
        zones = self.pier_zone * np.diff(joints)
        edges = np.column_stack((joints[1:-1] - zones[:-1], joints[1:-1] + zones[1:])).ravel()

        def stepped(stiffness: float, factor: float) -> float | Function:
            def at(s: Any) -> Any:
                return stiffness * np.where(np.searchsorted(edges, s) % 2, factor, 1.0)

            return stiffness if factor == 1 else at

        EI, GK = stepped(self.EI_over_GK * _GK, self.pier_EI), stepped(_GK, self.pier_GK)
        return Girder(self.spans, self.supports, EI, GK)

    @cached_property
    def dead_load(self) -> Result:
        """The section forces of g alone: the lecture's load case 1."""
        return self.girder.solve(self.load)
