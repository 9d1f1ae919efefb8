"""The game: lay both webs' tendons by hand, against the studio."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from bachmann.drawing import box, girders, plots
from bachmann.inputs.checks import Array
from bachmann.live.controls import Choice, Control, Slider
from bachmann.live.panel import Panel
from bachmann.mechanics import studio
from bachmann.mechanics.girder import (
    Fork,
    Girder,
    Parabola,
    Profile,
    Result,
    Skew,
    Span,
    UniformLoad,
)
from bachmann.mechanics.studio.box import anchor_margin, spare_curvature
from bachmann.plotting.canvas import Canvas
from bachmann.plotting.text import fmt

__all__ = ["curved_span", "skew_span", "two_spans"]

# All assumed.
BOX, EI, GK, DEAD_LOAD = studio.Box(3.3, 0.7, 1.4), 1.4e8, 1e8, 160.0
LEAST_RADIUS, MOST_MOMENT, STEP = 12.0, 0.2, 0.02
# Where a span beside a pier has its middle point, and how much of it the tendon hogs over.
LOW_POINT, HOGGING = 0.4, 0.08
WEBS = {"left": ("front", BOX.a), "right": ("rear", -BOX.a)}
HIDDEN, SHOWN = "hidden", "shown"


@dataclass(frozen=True)
class Level:
    """A bridge of one span, or of two equal ones whose tendons mirror each other."""

    girder: Girder
    eccentricity: float
    force: float

    @cached_property
    def rival(self) -> studio.Design:
        load = UniformLoad(DEAD_LOAD, eccentricity=self.eccentricity)
        options = {"force": self.force, "least_radius": LEAST_RADIUS, "friction": 0.0}
        return studio.design(self.girder, BOX, load, small_angle=False, **options)  # type: ignore[arg-type]

    @cached_property
    def points(self) -> dict[str, float]:
        """The name and the s of each point that the reader moves."""
        l = self.girder.spans[0].length
        if len(self.girder.spans) == 1:
            return {"start": 0.0, "middle": l / 2, "end": l}
        return {"ends": 0.0, "span": LOW_POINT * l, "pier": l}

    def profile(self, heights: list[float]) -> Profile:
        first, second, l = self.points.values()
        if len(self.girder.spans) == 1:
            return Parabola(*zip((first, second, l), heights, strict=True))
        # The sagging parabola's tangent at x meets the level of the pier halfway there.
        x = (1 - HOGGING) * l
        rows = [[0, 0, 1], [second**2, second, 1], [x * l, (x + l) / 2, 1]]
        turn = float(np.polyval(np.linalg.solve(np.array(rows), np.array(heights)), x))
        return Profile.join(
            Parabola((0, heights[0]), (second, heights[1]), (x, turn)),
            Parabola((x, turn), (l, heights[2]), (2 * l - x, turn)),
            Parabola((2 * l - x, turn), (2 * l - second, heights[1]), (2 * l, heights[0])),
        )

    def share_left(self, left: Result, name: str) -> float:
        return left.extremes(name).peak / self.rival.load.extremes(name).peak


def curved_span() -> Panel:
    return _game(Level(Girder([Span(30, radius=50)], [Fork()] * 2, EI, GK), 0.0, 7000))


def two_spans() -> Panel:
    return _game(Level(Girder([Span(30, radius=80)] * 2, [Fork()] * 3, EI, GK), -0.2, 6400))


def skew_span() -> Panel:
    return _game(Level(Girder([Span(30)], [Skew(degrees=55)] * 2, EI, GK), -2.0, 6600))


def _game(level: Level) -> Panel:
    girder, rival = level.girder, level.rival
    s = np.linspace(0, girder.length, 25 * len(girder.spans) + 1)

    def draw(
        left_web: Canvas, right_web: Canvas, space: Canvas, moment: Canvas, torsion: Canvas,
        studio: str, **heights: float,
    ) -> str:  # fmt: skip
        tendons, broken = [], set()
        for (web, (style, _)), side, model in zip(
            WEBS.items(), (left_web, right_web), rival.web_tendons, strict=True
        ):
            e_z = level.profile([heights[f"{web}_{point}"] for point in level.points])
            tendons.append(replace(model, e_z=e_z))
            girders.elevation(side, girder, b=BOX.b, c=BOX.c)
            broken |= _mark_faults(side, girder, e_z)
            if studio == SHOWN:
                side.line(s, model.e_z(s), "reference", label="the studio")  # type: ignore[operator]
            side.line(s, e_z(s), style)
            for point, at in level.points.items():
                side.handle(f"{web}_{point}", lambda e_z, at=at: (at, e_z))  # type: ignore[misc]
        left = rival.load + girder.solve(tendons)
        bridge = box.SpatialBox(space, girder, BOX.a, BOX.b, BOX.c)
        bridge.deform(left, 500)
        bridge.web_tendons(s, *(tendon.e_z(s) for tendon in tendons))  # type: ignore[operator]
        for canvas, name in ((moment, "M"), (torsion, "T")):
            canvas.diagram(*rival.load.diagram(name, points=len(s)), "load", label="load")
            canvas.diagram(*left.diagram(name, points=len(s)), "total", label="sum")
            if studio == SHOWN:
                canvas.line(*rival.residual.diagram(name, points=2), "reference")
        return _score(level, left, broken)

    space = plots.drawing("Under load and tendons")
    return Panel(
        draw,
        [
            [plots.elevation("Left web", height=1.1), plots.elevation("Right web")],
            [space, plots.moment()],
            [space, plots.torsion(xlabel=plots.ALONG)],
        ],
        _sliders(level) | {"studio": Choice("the studio's tendons", [HIDDEN, SHOWN])},
        height=440,
    )


def _sliders(level: Level) -> dict[str, Control]:
    """Each ends at the web's edge, or at the room that the anchors need."""
    sliders: dict[str, Control] = {}
    for web in WEBS:
        for point, at in level.points.items():
            margin = anchor_margin(level.force) if at in (0, level.girder.length) else 0.0
            top, bottom = (STEP * math.floor((x - margin) / STEP + 1e-9) for x in (BOX.b, BOX.c))
            ends = round(-bottom, 2), round(top, 2)
            start = -0.6 if point in ("middle", "span") else 0.0
            sliders[f"{web}_{point}"] = Slider(f"{web}, {point}", *ends, start, step=STEP, unit="m")
    return sliders


def _mark_faults(side: Canvas, girder: Girder, e_z: Profile) -> set[str]:
    """Mark where a tendon breaks a rule, and say which."""
    s: Array = np.linspace(0, girder.length, 100 * len(girder.spans) + 1)
    heights, broken = e_z(s), set()
    if heights.max() > BOX.b + 5e-4 or heights.min() < -BOX.c - 5e-4:
        box.mark_outside(side, s, heights, BOX.b, BOX.c)
        broken.add("a tendon leaves its web")
    middles = (s[1:] + s[:-1]) / 2
    is_sharp = np.abs(e_z.curvature(middles)) > spare_curvature(girder, BOX, s, LEAST_RADIUS)
    if is_sharp.any():
        box.mark(side, middles, e_z(middles), is_sharp, "too sharp")
        broken.add(f"a tendon bends below the least radius of {LEAST_RADIUS:g} m")
    return broken


def _score(level: Level, left: Result, broken: set[str]) -> str:
    M, T = (level.share_left(left, name) for name in "MT")
    if M > MOST_MOMENT:
        broken = broken | {f"{math.ceil(100 * M)} % of the moment is left, and a fifth is allowed"}
    twist = f"The girder twists by {fmt(1000 * left.extremes('twist').peak, 2)} mrad."
    if broken:
        return f"No score yet: {'; '.join(sorted(broken))}. {twist}"
    target = level.share_left(level.rival.residual, "T")
    verdict = "You beat it!" if round(T, 3) < round(target, 3) else "Go on."
    return (
        f"Score: {100 * T:.1f} % of the torsion is left. The studio leaves {100 * target:.1f} %. "
        f"{verdict} {twist}"
    )
