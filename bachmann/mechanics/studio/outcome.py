"""A finished design: its tendons, their ordinates, and what they leave."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from numbers import Integral
from typing import NamedTuple

import numpy as np

from bachmann.inputs.checks import InputError
from bachmann.mechanics.girder import Girder, Profile, Result, Tendon
from bachmann.mechanics.studio.box import Box

MAX_PARTS = 1000


class Ordinates(NamedTuple):
    """Column names and rows, as `bm.table(*ordinates)` takes them. None is no tendon."""

    header: list[str]
    rows: list[list[float | None]]


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class Design:
    """What `design` gives. Pairs of tendons are (front, rear) in the webs, and else (bottom, top).

    The front tendon lies at `height + shift` and the rear one at `height - shift`.
    `bending_tendons` are the same two before the shift. `load` is the result of the load alone,
    and `residual` that of the load and all tendons. `least_force` is the force in each web, in kN,
    that the moment alone needs. `force` is the same as `force_per_web`.
    """

    box: Box
    load: Result
    least_force: float
    height: Profile
    shift: Profile
    bending_tendons: tuple[Tendon, Tendon]
    web_tendons: tuple[Tendon, Tendon]
    torsion_tendons: tuple[tuple[Tendon, Tendon], ...]
    residual: Result
    _degree: float
    _find_limits: Callable[[], tuple[str, ...]]
    _judge: Callable[["Design"], str]

    @cached_property
    def warning(self) -> str:
        """Empty, unless much is left. Then it says so, and names a cure that it has tried."""
        return self._judge(self)

    @cached_property
    def limits(self) -> tuple[str, ...]:
        """What keeps the torsion from falling further: nothing, if it is cancelled or allowed."""
        return self._find_limits()

    @property
    def girder(self) -> Girder:
        return self.load.girder

    @property
    def force_per_web(self) -> float:
        """The force at the jack of each web's tendon, in kN."""
        return self.web_tendons[0].force

    force = force_per_web

    @property
    def tendons(self) -> tuple[Tendon, ...]:
        """All tendons, ready for `girder.solve`."""
        return (*self.web_tendons, *(tendon for pair in self.torsion_tendons for tendon in pair))

    def ordinates(self, *, parts: int = 4) -> Ordinates:
        """Positions in m and forces in kN, at the ends of `parts` equal parts of each span.

        With torsion tendons, which end at the supports, each pier has two rows.
        """
        if not isinstance(parts, Integral) or not 1 <= parts <= MAX_PARTS:
            raise InputError(f"parts is {parts!r:.60}: give a whole number, 1 to {MAX_PARTS}")
        header = ["s [m]", "front e_z [m]", "rear e_z [m]", "front V [kN]", "rear V [kN]"]
        spans = [np.linspace(*ends, parts + 1) for ends in pairwise(self.girder.support_positions)]
        s = np.concatenate(spans)
        height, shift = self.height(s), self.shift(s)
        forces = [self.girder.tendon_force(tendon, s) for tendon in self.web_tendons]
        rows = np.column_stack((s, height + shift, height - shift, *forces)).tolist()
        if not self.torsion_tendons:
            return Ordinates(header, [r for i, r in enumerate(rows) if not i or i % (parts + 1)])
        header += ["bottom e_y [m]", "top e_y [m]", "bottom V [kN]", "top V [kN]"]
        pairs = {pair[0].start: pair for pair in self.torsion_tendons}
        added: list[list[float | None]] = []
        for at in spans:
            if pair := pairs.get(at[0]):
                places = [Profile.of(tendon.e_y, at[0], at[-1])(at) for tendon in pair]
                forces = [self.girder.tendon_force(tendon, at) for tendon in pair]
                added += np.column_stack((*places, *forces)).tolist()
            else:
                added += [[None] * 4] * len(at)
        return Ordinates(header, [web + flange for web, flange in zip(rows, added, strict=True)])

    def __repr__(self) -> str:
        left = " and ".join(
            f"|{name}| from {self.load.extremes(name).peak:.0f} to "
            f"{self.residual.extremes(name).peak:.0f} kNm"
            for name in "MT"
        )
        count = len(self.torsion_tendons)
        spans = "1 span" if count == 1 else f"{count} spans"
        flanges = f" and torsion tendons in {spans}" if count else ""
        stopped = f"; stopped by {', '.join(self.limits)}" if self.limits else ""
        warning = f". {self.warning}" if self.warning else ""
        return f"<Design: {self.force:.0f} kN in each web{flanges} bring {left}{stopped}{warning}>"
