"""What a design is asked for, and a pair of web tendons that answers it."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from bachmann.inputs.checks import Array
from bachmann.mechanics.girder import Result, Tendon
from bachmann.mechanics.studio.box import Box
from bachmann.mechanics.studio.parabolas import Parabolas

Pair = tuple[Tendon, Tendon]


@dataclass(frozen=True, kw_only=True)
class Brief:
    """The checked options of `design`. `held` lists control points, and `tendon` makes a Tendon.

    `is_ideal` stands for the lecture's model: no friction, small slopes, and anchors of no size.
    """

    load: Result
    box: Box
    force: float | None
    extra_force: float
    depth: float
    degree: float
    least_radius: float
    held: list[int]
    tendon: Callable[..., Tendon]
    is_ideal: bool


@dataclass(frozen=True)
class Layout:
    """The jack force in each web, and a row of control points for the web at +y and that at -y."""

    brief: Brief
    shapes: Parabolas
    force: float
    heights: Array

    @cached_property
    def tendons(self) -> Pair:
        a, (left, right) = self.brief.box.a, map(self.shapes.profile, self.heights)
        return self.brief.tendon(self.force, left, a), self.brief.tendon(self.force, right, -a)

    @cached_property
    def prestress(self) -> list[Result]:
        return [self.brief.load.girder.solve(tendon) for tendon in self.tendons]

    @cached_property
    def residual(self) -> Result:
        return sum(self.prestress, self.brief.load)
