"""A bridge, described once: its girder, loads and room for tendons follow."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass, field
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np

from bachmann.inputs.checks import Array, InputError, not_negative, number
from bachmann.inputs.keywords import names_its_keywords
from bachmann.mechanics import studio
from bachmann.mechanics.bridge.assumptions import Code, Materials, Traffic
from bachmann.mechanics.girder import (
    Free,
    Girder,
    ImposedCurvature,
    Parabola,
    Result,
    Span,
    Tendon,
    UniformLoad,
)
from bachmann.mechanics.girder.result import QUANTITIES
from bachmann.mechanics.girder.supports import Support
from bachmann.mechanics.studio.box import anchor_margin
from bachmann.mechanics.thin_walled import Section, Wall

PARTS = 20  # of each span, between the stations
# The walls of the cell, by their names in a lesson and in a thin-walled section.
WALLS = {
    "left web": "front web",
    "right web": "rear web",
    "deck": "deck",
    "bottom slab": "bottom slab",
}
_BESIDE = 1e-4  # m: the vehicle stands this near to a section, on either side of the jump
_MOST_SPANS = 12
_AS_BUILT: dict[str, Any] = {
    "friction": 0.2,
    "wobble": 0.006,
    "stressed_from": "both",
    "true_curve": True,
}


@names_its_keywords
@dataclass(frozen=True)
class Bridge:
    """A box girder of one cell with upright webs, on bearings.

    `finishes`, in kN/m, is the permanent load beside the self-weight, `eccentricity` m left of the
    axis. In m: a web's tendon keeps its centre `tendon_cover` from the top and the bottom, its
    ducts are together `ducts` wide, and a stirrup's centre lies `bar_cover` inside the web's face.
    """

    spans: Sequence[Span]
    supports: Sequence[Support]
    section: Section
    _: KW_ONLY
    finishes: float = 0.0
    eccentricity: float = 0.0
    tendon_cover: float = 0.25
    ducts: float = 0.2
    bar_cover: float = 0.05
    materials: Materials = field(default_factory=Materials)
    traffic: Traffic = field(default_factory=Traffic)
    code: Code = field(default_factory=Code)

    def __post_init__(self) -> None:
        for name, kind in {"materials": Materials, "traffic": Traffic, "code": Code}.items():
            if not isinstance(given := getattr(self, name), kind):
                raise InputError(f"{name} is {given!r:.60}: give bm.bridge.{kind.__name__}(…)")
        for name in ("finishes", "tendon_cover", "ducts", "bar_cover"):
            object.__setattr__(self, name, not_negative(getattr(self, name), name))
        _check_box(self.section)
        thickness = self.wall("left web").t
        for name, most in (
            ("ducts", thickness),
            ("bar_cover", thickness / 2),
            ("tendon_cover", min(np.abs(self.edges))),
            ("eccentricity", self.half_width),
        ):
            if abs(size := number(getattr(self, name), name)) >= most:
                raise InputError(f"{name} is {size:g} m: this box has room for under {most:.3g} m")
        if self.traffic.track > self.half_width:
            raise InputError(
                f"The lane runs {self.traffic.track:g} m from the axis, and the deck ends at "
                f"{self.half_width:g} m: give traffic=Traffic(track=…)"
            )
        if len(self.girder.spans) > _MOST_SPANS:
            raise InputError(f"A Bridge has at most {_MOST_SPANS} spans: take a part of it")
        for support, places in zip(self.supports, self.girder.bearing_positions, strict=True):
            if not places and not isinstance(support, Free):
                raise InputError(
                    f"A Bridge stands on bearings, and {support} has none: "
                    "give Fork(spacing=…), Skew(degrees=…, spacing=…) or Point()"
                )

    def wall(self, name: str) -> Wall:
        """The "left web", "right web", "deck" or "bottom slab", with its `length` and `t`."""
        if name not in WALLS:
            raise InputError(f"There is no wall {name!r:.60}: choose from {', '.join(WALLS)}")
        return self.section.wall(WALLS[name])

    @cached_property
    def girder(self) -> Girder:
        """With the section's EI and GK, uncracked."""
        return Girder(self.spans, self.supports, **self.section.stiffness(self.materials.E_cm))

    @cached_property
    def edges(self) -> tuple[float, float]:
        """The z of the top and of the bottom face, from the centroid."""
        deck, slab, centre = self.wall("deck"), self.wall("bottom slab"), self.section.centroid[1]
        return deck.start[1] + deck.t / 2 - centre, slab.start[1] - slab.t / 2 - centre

    @property
    def half_width(self) -> float:
        """Of the deck, in m."""
        return max(end[0] for wall in self.section.walls for end in (wall.start, wall.end))

    @property
    def box(self) -> studio.Box:
        """The room for the tendons."""
        (top, bottom), cover = self.edges, self.tendon_cover
        return studio.Box(self.wall("deck").length / 2, top - cover, -bottom - cover)

    @property
    def self_weight(self) -> UniformLoad:
        return UniformLoad(self.materials.unit_weight * self.section.A)

    @property
    def permanent(self) -> UniformLoad:
        """The self-weight and the finishes, as one load."""
        p = self.self_weight.p + self.finishes
        return UniformLoad(p, eccentricity=self.finishes * self.eccentricity / p)

    def temperature(self, warmer: float) -> ImposedCurvature:
        """The load of a deck that is `warmer` K above the soffit."""
        top, bottom = self.edges
        return ImposedCurvature(-self.materials.alpha_T * number(warmer, "warmer") / (top - bottom))

    def design(self, **options: Any) -> studio.Design:
        """The studio's tendons for the permanent load, with the options of `studio.design`."""
        return studio.design(self.girder, self.box, self.permanent, **options)

    def parabolas(
        self, force: float, *, left: float = 0.0, right: float = 0.0, **options: Any
    ) -> tuple[Tendon, Tendon]:
        """For one span: a tendon of `force` kN in each web, which sinks to the bottom of its room.

        Its anchors lie `left` or `right` m above the centroid. The `options` are those of a Tendon,
        and by default the studio's: friction 0.2, wobble 0.006, two jacks and the true curve.
        """
        if len(self.spans) > 1:
            raise InputError("One parabola suits one span: for more, take design().tendons")
        box, l = self.box, self.girder.length

        def tendon(side: str, e: float, y: float) -> Tendon:
            found = Tendon(
                force, Parabola((0, e), (l / 2, -box.c), (l, e)), y, **_AS_BUILT | options
            )
            margin = anchor_margin(found.force)
            if not margin - box.c <= e <= box.b - margin:
                raise InputError(
                    f"The {side} anchors at {e:g} m are too near the edge: {found.force:g} kN "
                    f"have room from {margin - box.c:.3f} to {box.b - margin:.3f} m"
                )
            return found

        return tendon("left", left, box.a), tendon("right", right, -box.a)

    @cached_property
    def stations(self) -> Array:
        """The s at which stresses and steel are found. A pier comes twice: left, then right."""
        joints = self.girder.support_positions
        return np.concatenate([np.linspace(*ends, PARTS + 1) for ends in pairwise(joints)])

    def along(self, result: Result, **factors: float) -> Array:
        """A sum of section forces at the stations, as in along(result, Q=0.5, T=0.1)."""
        s, total = self.stations, np.zeros(len(self.stations))
        for name, factor in factors.items():
            if name not in QUANTITIES:
                raise InputError(f"There is no quantity {name!r}: give {', '.join(QUANTITIES)}")
            read = getattr(result, name)
            total += factor * np.where(self._sides == "left", read(s, "left"), read(s))
        return total

    def envelope(self, **factors: float) -> Array:
        """The least and the greatest of such a sum of M, Q and T under traffic, as two rows.

        The influence lines are added first, so the forces in the sum belong to one position.
        """
        if not factors or not set(factors) <= set("MQT"):
            raise InputError("Give factors on M, Q or T, as in envelope(Q=0.5, T=0.1)")
        x, lines = self._places, sum(k * self._lines(name) for name, k in factors.items())
        found = []
        for sign in (-1, 1):
            adding = np.maximum(sign * lines, 0)
            area = (adding[..., 1:] + adding[..., :-1]) @ np.diff(x) / 2
            effect = self.traffic.vehicle * adding.max(axis=-1) + self.traffic.lane * area
            found.append(sign * effect.max(axis=0))
        return np.array(found)

    @cached_property
    def _sides(self) -> Any:
        return np.tile(["right"] * PARTS + ["left"], len(self.spans))

    @cached_property
    def _places(self) -> Array:
        s, length = self.stations, self.girder.length
        between = np.linspace(s[:-1], s[1:], 5)[1:-1].ravel()
        return np.unique(np.concatenate([s - _BESIDE, s + _BESIDE, between]).clip(0, length))

    def _lines(self, name: str) -> Array:
        """The influence lines of a section force, by track, station and place of the load."""
        known = self.__dict__.setdefault("_known_lines", {})
        if name not in known:
            lines = [
                studio.influence_line(self.girder, name, s, eccentricity=e, side=str(side))
                for e in (self.traffic.track, -self.traffic.track)
                for s, side in zip(self.stations, self._sides, strict=True)
            ]
            values = [line(self._places) for line in lines]
            known[name] = np.reshape(values, (2, len(self.stations), -1))
        return known[name]


def _check_box(section: Section) -> None:
    names = {wall.name for wall in section.walls} if isinstance(section, Section) else set()
    if names - {"front cantilever", "rear cantilever"} == set(WALLS.values()):
        left, right, deck, slab = map(section.wall, WALLS.values())
        is_symmetric = left.t == right.t and abs(section.centroid[0]) < 1e-9
        if is_symmetric and abs(deck.length - slab.length) < 1e-9:
            return
    raise InputError(
        "A Bridge takes a symmetric box of one cell with upright webs: "
        "give bm.thin_walled.box(…), without b_bottom and cells"
    )
