"""The girder: its spans, supports and stiffness, checked and ready to solve."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from bachmann.inputs.checks import InputError, number, numbers, store, warn
from bachmann.inputs.keywords import names_its_keywords
from bachmann.mechanics.girder.axis import Axis, Span, is_left, like_input
from bachmann.mechanics.girder.functions import Function, number_or_function
from bachmann.mechanics.girder.limits import MAX_SPANS, listed, offset
from bachmann.mechanics.girder.loads import Load
from bachmann.mechanics.girder.mechanisms import check_stable
from bachmann.mechanics.girder.nodes import Nodes
from bachmann.mechanics.girder.outline import checked_outline
from bachmann.mechanics.girder.piecewise import reach
from bachmann.mechanics.girder.result import Result
from bachmann.mechanics.girder.solver import Solver
from bachmann.mechanics.girder.supports import Bearing, Support
from bachmann.mechanics.girder.tendons import Tendon, force_of, path_of, primary_forces


@names_its_keywords
@dataclass(frozen=True)
class Girder:
    """A chain of straight and circular spans, with a support at each end of each.

    EI and GK, in kNm², are numbers or functions of s, which may jump. `hinges` are the positions
    s of bending hinges in m. The axis runs through the centroid, and every eccentricity counts
    from it; `shear_centre` is (y_O, z_O) in m. With an `outline`, the section's corners (y, z) in
    m, a tendon outside the concrete is refused. A girder that can move raises MechanismError.

    It solves dQ/ds = -p, dM/ds = Q + T/R and dT/ds = -M/R + p e on the true arc (Menn 3).
    """

    spans: Sequence[Span]
    supports: Sequence[Support]
    EI: float | Function
    GK: float | Function
    hinges: Sequence[float] = ()
    _: KW_ONLY
    shear_centre: tuple[float, float] = (0.0, 0.0)
    outline: Any = None

    if TYPE_CHECKING:

        @property
        def _axis(self) -> Axis: ...
        @property
        def _solver(self) -> Solver: ...

    def __post_init__(self) -> None:
        spans, supports = _checked_layout(self.spans, self.supports)
        hinges = listed(self.hinges, "hinges", "[12.5]")
        if len(hinges) > 2 * MAX_SPANS:
            raise InputError(f"{len(hinges)} hinges are too many: the limit is {2 * MAX_SPANS}")
        centre = listed(self.shear_centre, "The shear centre", "(0, -0.4)")
        if len(centre) != 2:
            raise InputError("The shear centre takes two numbers, (y_O, z_O) from the centroid")
        store(
            self,
            spans=spans,
            supports=supports,
            EI=number_or_function(self.EI, "EI"),
            GK=number_or_function(self.GK, "GK"),
            hinges=tuple(sorted(number(s, "The hinge's position") for s in hinges)),
            shear_centre=tuple(offset(x, "The shear centre's offset") for x in centre),
            outline=None if self.outline is None else checked_outline(self.outline),
        )
        axis = Axis(spans)
        nodes = Nodes(axis, supports, tuple(self.hinges))
        check_stable(axis, nodes)
        store(self, _axis=axis, _solver=Solver(axis, nodes, self.EI, self.GK, self.shear_centre[0]))
        if axis.is_ring:
            warn(
                "The girder ends where it starts, but its ends are not joined: it is solved as a "
                "ring that is cut at s = 0, and no force passes the cut"
            )
        if any(nodes.flexibilities):
            self._check_springs()

    def _check_springs(self) -> None:
        for support in self.supports:
            if support.stiffness and support.stiffness < self._solver.span_stiffness / 100:
                warn(
                    f"A bearing of {support.stiffness:g} kN/m is over 100 times softer than the "
                    "spans that it carries: if that is in kN/mm or MN/m, give it in kN/m"
                )

    @property
    def length(self) -> float:
        """The length along the axis in m."""
        return self._axis.length

    @property
    def support_positions(self) -> tuple[float, ...]:
        """The s of each support in m."""
        return tuple(self._axis.joints.tolist())

    @property
    def bearing_positions(self) -> tuple[tuple[Bearing, ...], ...]:
        """For each support its bearings (s, y, X, Y), in the order of `reaction.bearings`.

        A Clamp, a Free end, and a Fork or Skew without a spacing have none.
        """
        joints = self._axis.joints
        origins, tangents = self._axis.position(joints), np.exp(1j * self._axis.heading(joints))

        def placed(support: int, ahead: float, y: float) -> Bearing:
            point = complex(origins[support] + complex(ahead, y) * tangents[support])
            return Bearing(float(joints[support]) + ahead, y, point.real, point.imag)

        return tuple(
            tuple(placed(index, *bearing) for bearing in support._bearings())
            for index, support in enumerate(self.supports)
        )

    def plan(self, s: Any, y: Any = 0.0) -> tuple[Any, Any]:
        """(X, Y) in m of the point y m left of the axis, which leaves the origin heading +X."""
        at, left = self._axis.stations(s), numbers(y, "The offset y")
        try:
            np.broadcast_shapes(at.shape, left.shape)
        except ValueError:
            raise InputError("Give one offset y, or one for each station s") from None
        point = self._axis.position(at) + 1j * left * np.exp(1j * self._axis.heading(at))
        return like_input(point.real), like_input(point.imag)

    def heading(self, s: Any) -> Any:
        """The angle in rad from +X to the axis, anticlockwise seen from above."""
        return like_input(self._axis.heading(self._axis.stations(s)))

    def curvature(self, s: Any, side: str = "right") -> Any:
        """1/R in 1/m, positive where the girder turns left."""
        return like_input(self._axis.curvature(self._axis.stations(s), is_left(side)))

    def solve(self, *loads: Load | Tendon | Sequence[Load | Tendon]) -> Result:
        """The result of loads, settlements and tendons acting together. Lists are unpacked."""
        items = [x for item in loads for x in (item if isinstance(item, list | tuple) else [item])]
        for item in items:
            if not isinstance(item, Load | Tendon):
                raise InputError(
                    f"solve takes loads and tendons such as UniformLoad(155), not {item!r:.60}"
                )
        solutions = []
        if plain := [item for item in items if isinstance(item, Load)]:
            solutions.append(self._solver.for_loads(plain))
        if primaries := [
            primary_forces(item, self._axis, self.shear_centre, self.outline)
            for item in items
            if isinstance(item, Tendon)
        ]:
            solutions.append(self._solver.for_tendons(primaries))
        return Result(self, dict.fromkeys(solutions, (1.0, 1.0)))

    def tendon_force(self, tendon: Tendon, s: Any, side: str = "right") -> Any:
        """V(s) in kN after friction and anchor set: the inside value at an anchor, 0 beyond."""
        if not isinstance(tendon, Tendon):
            raise InputError(f"tendon_force takes a Tendon and then s, not {tendon!r:.60}")
        at = self._axis.stations(s).clip(0, self.length)
        force = force_of(tendon, path_of(tendon, self._axis, self.outline), self._axis)
        near = reach(self._axis.joints)
        along = (at >= force.edges[0] - near) & (at <= force.edges[-1] + near)
        return like_input(force(at, is_left(side)) * along)


def _checked_layout(spans: Any, supports: Any) -> tuple[tuple[Span, ...], tuple[Support, ...]]:
    spans = listed(spans, "spans", "[Span(30)]")
    supports = listed(supports, "supports", "[Fork(), Fork()]")
    if not 1 <= len(spans) <= MAX_SPANS:
        raise InputError(f"The girder has {len(spans)} spans: give 1 to {MAX_SPANS}")
    for span in spans:
        if not isinstance(span, Span):
            raise InputError(f"Each span must be a Span such as Span(30), not {span!r:.60}")
    for support in supports:
        if not isinstance(support, Support) or type(support) is Support:
            raise InputError(
                "Each support must be Fork(), Point(), Clamp(), Free() or Skew(degrees=…), "
                f"with its brackets, not {support!r:.60}"
            )
    if len(supports) != len(spans) + 1:
        cure = "put Free() where nothing holds it"
        if len(supports) > len(spans) + 1 and any(span.radius for span in spans):
            cure = "a Span's second number is its radius, so two spans are [Span(26), Span(18)]"
        raise InputError(
            f"The girder needs {len(spans) + 1} supports, one at each end of each span, and has "
            f"{len(supports)}: {cure}"
        )
    return spans, supports
