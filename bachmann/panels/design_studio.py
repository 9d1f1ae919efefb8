"""Panels for the design studio (Bachmann 1.3.2)."""

from functools import lru_cache
from typing import Any

import numpy as np

from bachmann.drawing import box, girders, plots
from bachmann.drawing.canvas import Canvas
from bachmann.drawing.text import fmt
from bachmann.live.controls import Choice, Slider
from bachmann.live.panel import Panel
from bachmann.mechanics import studio
from bachmann.mechanics.checks import InputError
from bachmann.mechanics.girder import (
    Clamp,
    Fork,
    Free,
    Girder,
    Point,
    Profile,
    Skew,
    Span,
    Tendon,
    UniformLoad,
)
from bachmann.mechanics.studio.verdict import adds_torsion
from bachmann.symbolic.formulas import formula

__all__ = ["drawing", "moving_load", "one_factor", "system", "workbench"]

# Assumed: a span of our own, well below the limit eccentricity.
SIZES = {"l": 40.0, "a": 3.0, "b": 0.9, "c": 1.5, "p": 100.0, "varepsilon": 0.25}
EI, GK, DEAD_LOAD = 1.4e8, 1e8, 160.0
STRAIGHT = 400
MIDDLE_SPAN = 1.2
# Each letter is a support: F a fork or a skew bearing line, P a point, C a clamp, O a free end.
SUPPORTS = {
    "1 span": "FF",
    "1 span, point and fork": "PF",
    "cantilever": "OC",
    "2 spans": "FFF",
    "2 spans, point pier": "FPF",
    "3 spans": "FFFF",
    "3 spans, point piers": "FPPF",
}
BENDING, SHIFT, FLAT, FLANGES = (
    "bending tendons",
    "shifted",
    "flatter, shifted",
    "+ torsion tendons",
)
FLAT_DEPTH, ALLOWED_SHARE = 0.6, 0.2
VEHICLE, LANE_LOAD = 600.0, 20.0
LANES = {"left, e = +3 m": 3.0, "on the axis": 0.0, "right, e = −3 m": -3.0}
BRIDGES = {
    "straight": ("3 spans", STRAIGHT, 90),
    "curved, forks": ("3 spans", 60, 90),
    "curved, point piers": ("3 spans, point piers", 60, 90),
    "straight, skew 45°": ("3 spans", STRAIGHT, 45),
}


def _girder(supports: str, span: float, radius: float, skew: float) -> Girder:
    line = Fork() if skew == 90 else Skew(degrees=skew)
    kinds = {"F": line, "P": Point(), "C": Clamp(), "O": Free()}
    letters = SUPPORTS[supports]
    lengths = [span, MIDDLE_SPAN * span, span] if len(letters) == 4 else [span] * (len(letters) - 1)
    spans = [Span(length, None if radius == STRAIGHT else radius) for length in lengths]
    return Girder(spans, [kinds[letter] for letter in letters], EI, GK)


def system() -> Panel:
    """The room that a tendon has: the box, and what is left of the web beside the bending line."""

    def draw(side: Canvas, section: Canvas) -> None:
        l, a, b, c = (SIZES[name] for name in "labc")
        s = np.linspace(0, l, 81)
        height = -4 * c * s * (l - s) / l**2
        room = np.minimum(b - height, c + height)
        girders.elevation(side, _girder("1 span", l, STRAIGHT, 90), b=b, c=c)
        band = np.append(s, s[::-1]), np.append(height + room, (height - room)[::-1])
        side.area(*band, "tendon", outline=False, label="room for the shift ±Δe")
        side.line(s, height, "tendon", label="bending tendons")
        girders.line_load(side, 0, l, 1, z=b, text="p")
        side.dimension((0, -c - 0.7), (l, -c - 0.7), "ℓ", place="below")
        box.cross_section(section, a, b, c)
        section.force(-0.6 * a, b, text="p")
        section.dimension((-0.6 * a, 0.45), (0, 0.45), "ε a", place="below")
        section.dimension((0, -1), (a, -1), "a", place="above")
        section.dimension((a + 0.5, 0), (a + 0.5, b), "b", place="right")
        section.dimension((a + 0.5, 0), (a + 0.5, -c), "c", place="right")

    row = [plots.elevation(width=1.5), plots.drawing("Section, looking along s", xlim=(-3, 4.2))]
    return Panel(draw, [row], height=220)


def one_factor(V: Any, height: Any, shift: Any, T_left: Any) -> Panel:
    """A shift of one shape, times the factor k, against the studio's free choice of shape."""
    force, e, delta, T = map(formula, (V, height, shift, T_left))
    l, a, b, c = (SIZES[name] for name in "labc")
    s, girder = np.linspace(0, l, 81), _girder("1 span", l, STRAIGHT, 90)
    load = UniformLoad(SIZES["p"], eccentricity=SIZES["varepsilon"] * a)
    dead = girder.solve(load)
    best = studio.design(girder, studio.Box(a, b, c), load, friction=0, held_anchor="end").residual
    line = Profile.of(lambda x: e(s=x, **SIZES), 0, l)

    def draw(side: Canvas, torsion: Canvas, k: float) -> str:
        values = SIZES | {"k": k}
        halves = [Profile.of(lambda x: delta(s=x, **values), x, x + l / 2) for x in (0, l / 2)]
        moved = Profile.join(*halves)
        girders.elevation(side, girder, b=b, c=c)
        box.web_tendons(side, s, line(s) + moved(s), line(s) - moved(s))
        left = T(s=s, **values)
        torsion.diagram(*dead.diagram("T", points=2), "load", label="load")
        torsion.diagram(s, left, "total", label="sum")
        torsion.line(*best.diagram("T", points=2), "reference", label="the studio")
        pair = [Tendon(force(**values), line + y * moved, y * a, small_angle=True) for y in (1, -1)]
        girders.solver_dots(torsion, dead + girder.solve(pair), "T")
        peaks = fmt(np.abs(left).max(), 0), fmt(best.extremes("T").peak, 0)
        return "Peak torsion left: {} kNm with this shape, {} kNm by the studio.".format(*peaks)

    return Panel(
        draw,
        [plots.elevation(height=0.7), plots.torsion(xlabel=plots.ALONG)],
        {"k": Slider("factor k", 0, 2.4, 1, step=1 / 30)},
        presets={"Base case 5": {"k": 4 / 3}},
        height=360,
    )


def drawing(design: studio.Design) -> Panel:
    """A design's tendons in elevation and plan, and the M and T that they leave."""
    if not isinstance(design, studio.Design):
        raise InputError(f"drawing takes what bm.studio.design gives, not {design!r:.60}")
    return Panel(lambda *canvases: _draw(canvases, design), _design_plots(), height=380)


def workbench() -> Panel:
    """The studio for a family of bridges, whose box grows with the span."""

    def draw(
        *canvases: Canvas,
        span: int, radius: int, skew: int, e: float, supports: str, tendons: str,
    ) -> str:  # fmt: skip
        design = _design(span, radius, skew, e, supports, SHIFT if tendons == BENDING else tendons)
        return _draw(canvases, design, shifted=tendons != BENDING)

    curved = {"span": 26, "radius": 50, "e": 0}
    return Panel(
        draw,
        _design_plots(),
        {
            "span": Slider("span ℓ", 20, 60, 40, step=1, unit="m"),
            "radius": Slider(
                f"R ({STRAIGHT}: straight)", 50, STRAIGHT, STRAIGHT, step=10, unit="m"
            ),
            "skew": Slider("skew (90: square)", 30, 150, 90, step=5, unit="°"),
            "e": Slider("eccentricity e", -3, 3, 1, step=0.05, unit="m"),
            "supports": Choice("supports", list(SUPPORTS)),
            "tendons": Choice("tendons", [BENDING, SHIFT, FLAT, FLANGES], SHIFT),
        },
        presets={
            "Past the limit eccentricity": {"e": 2.5},
            "Like example c": {"span": 60, "e": 0.25, "supports": "3 spans"},
            "Like example d": curved,
            "Like example f": curved | {"supports": "2 spans, point pier", "tendons": FLAT},
            "Like example g": curved | {"supports": "3 spans", "tendons": FLAT},
            "Like example i": {"span": 29, "skew": 35, "e": 0},
        },
        height=380,
        slow=True,
    )


@lru_cache(maxsize=16)
def _design(
    span: int, radius: int, skew: int, e: float, supports: str, tendons: str
) -> studio.Design:
    girder = _girder(supports, span / 2 if supports == "cantilever" else span, radius, skew)
    section = studio.Box(3.3, 0.022 * span, 0.044 * span)
    load = UniformLoad(DEAD_LOAD, eccentricity=e)
    options: dict[str, Any] = {}
    if tendons in (FLAT, FLANGES):
        options["depth"] = FLAT_DEPTH * section.c
    if tendons == FLANGES:
        options["allowed_torsion"] = ALLOWED_SHARE * girder.solve(load).extremes("T").peak
    return studio.design(girder, section, load, **options)


def _design_plots() -> Any:
    return [
        [plots.elevation(height=0.85), plots.drawing("Plan")],
        [plots.moment(xlabel=plots.ALONG), plots.torsion(xlabel=plots.ALONG)],
    ]


def _draw(canvases: tuple[Canvas, ...], design: studio.Design, *, shifted: bool = True) -> str:
    side, plan, moment, torsion = canvases
    girder, section = design.girder, design.box
    s = np.union1d(np.linspace(0, girder.length, 49), design.height.knots)
    shift = design.shift(s) * shifted
    girders.elevation(side, girder, b=section.b, c=section.c)
    box.web_tendons(side, s, design.height(s) + shift, design.height(s) - shift)
    girders.plan(plan, girder, section.a)
    for index, (name, style) in enumerate((("bottom", "torsion tendon"), ("top", "second"))):
        paths = []
        for pair in design.torsion_tendons:
            e_y: Any = pair[index].e_y
            at = np.linspace(e_y.start, e_y.end, 33)
            paths.append(np.column_stack(girders.in_plan(girder, at, e_y(at))))
        if paths:
            plan.lines(paths, style, label=f"{name} flange")
    left = design.residual if shifted else design.load + girder.solve(design.bending_tendons)
    for canvas, quantity in ((moment, "M"), (torsion, "T")):
        canvas.diagram(*design.load.diagram(quantity, points=61), "load", label="load")
        canvas.diagram(*left.diagram(quantity, points=31), "total", label="sum")

    caption = f"{fmt(round(design.force, -1), 0)} kN in each web"
    if design.torsion_tendons:
        most = max(bottom.force + top.force for bottom, top in design.torsion_tendons)
        caption += f", up to {fmt(round(most, -1), 0)} kN in the flanges"
    if not shifted:
        harm = " They leave more torsion than the load's own: shift them."
        return f"{caption}.{harm * adds_torsion(design.load, left)}"
    stopped = f" Stopped by {', '.join(design.limits)}." * bool(design.limits)
    return f"{caption}.{stopped} {design.warning}".rstrip()


def moving_load() -> Panel:
    """Influence lines of M and T at a section that moves, and the envelopes along the girder."""

    def draw(
        M_line: Canvas, T_line: Canvas, M_range: Canvas, T_range: Canvas,
        at: float, bridge: str, lane: str,
    ) -> str:  # fmt: skip
        girder, e, sizes = _bridge(bridge), LANES[lane], []
        for quantity, above, below in (("M", M_line, M_range), ("T", T_line, T_range)):
            line = studio.influence_line(girder, quantity, at, eccentricity=e)
            s, values = line.diagram()
            girders.elevation(above, girder)
            above.diagram(s, values, "first")
            stations, low, high = _envelope(bridge, quantity, e)
            below.diagram(stations, high, "load", label="greatest")
            below.diagram(stations, low, "second", label="least")
            above.vline(at)
            below.vline(at)
            worst = (values.min(), values.max())
            least, most = (
                VEHICLE * x + LANE_LOAD * A for x, A in zip(worst, line.areas, strict=True)
            )
            sizes.append(f"{quantity} from {fmt(least, 0)} to {fmt(most, 0)} kNm")
        return f"At the section: {' and '.join(sizes)}."

    return Panel(
        draw,
        [
            [
                plots.moment(title="Influence line of M", unit="m", ylim=(-4, 7)),
                plots.torsion(title="Influence line of T", unit="m", ylim=(-3, 3)),
            ],
            [
                plots.moment(title="Envelope of M", xlabel=plots.ALONG),
                plots.torsion(title="Envelope of T", xlabel=plots.ALONG, ylim=(-3000, 3000)),
            ],
        ],
        {
            "at": Slider("section at s", 0, 96, 12, step=0.5, unit="m"),
            "bridge": Choice("bridge", list(BRIDGES)),
            "lane": Choice("lane", list(LANES)),
        },
        height=400,
    )


@lru_cache(maxsize=len(BRIDGES))
def _bridge(name: str) -> Girder:
    supports, radius, skew = BRIDGES[name]
    return _girder(supports, 30, radius, skew)


@lru_cache(maxsize=2 * len(BRIDGES) * len(LANES))
def _envelope(bridge: str, quantity: str, e: float) -> studio.Envelope:
    return studio.envelope(
        _bridge(bridge), quantity, P=VEHICLE, p=LANE_LOAD, eccentricity=e, parts=12
    )
