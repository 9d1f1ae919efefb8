"""Panels for the design studio (Bachmann 1.3.2)."""

from functools import lru_cache
from typing import Any

import numpy as np

from bachmann.drawing import box, girders, plots
from bachmann.inputs.checks import InputError
from bachmann.live.controls import Choice, Slider
from bachmann.live.panel import Panel
from bachmann.mechanics import studio
from bachmann.mechanics.girder import (
    Clamp,
    Fork,
    Free,
    Girder,
    Point,
    Profile,
    Result,
    Skew,
    Span,
    Tendon,
    UniformLoad,
)
from bachmann.mechanics.studio.verdict import adds_torsion, faults
from bachmann.panels.shared.in_space import ordinates
from bachmann.plotting.canvas import Canvas, Plot
from bachmann.plotting.text import fmt
from bachmann.symbolic.formulas import formula

__all__ = ["drawing", "moving_load", "one_factor", "system", "trade", "workbench"]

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
EXTRA_FORCE, ALLOWED_SHARE, MAGNIFIED = 0.5, 0.2, 1000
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
    """A design's tendons in elevation and in space, and the M and T that they leave."""
    if not isinstance(design, studio.Design):
        raise InputError(f"drawing takes what bm.studio.design gives, not {design!r:.60}")

    def draw(*canvases: Canvas) -> str:
        stopped = f" Stopped by {', '.join(design.limits)}." if design.limits else ""
        return f"{_draw(canvases, design)}{stopped} {design.warning}".rstrip()

    return Panel(draw, _design_plots(), height=400)


def trade(girder: Girder, section: studio.Box, load: UniformLoad) -> Panel:
    """What each further fifth of steel buys, and where `extra_force` stops."""
    chosen = studio.design(girder, section, load, extra_force=1.2)
    shares = np.arange(0, 121, 20)
    forces = chosen.least_force * (1 + shares / 100)
    designs = [studio.design(girder, section, load, force=force) for force in forces]
    left = {name: [100 * _share_left(design, name) for design in designs] for name in "MT"}

    def draw(side: Canvas, chart: Canvas, torsion: Canvas, more: int) -> str:
        index = more // 20
        _draw_elevation(side, designs[index])
        _draw_left(torsion, designs[index].load, designs[index].residual, "T")
        for name, style in (("T", "first"), ("M", "second")):
            chart.line(shares, left[name], style, label=f"{name} left")
            chart.marker(more, left[name][index], style)
        chart.vline(100 * (chosen.force / chosen.least_force - 1), text="the studio stops")
        chart.handle("more", lambda more: (more, np.interp(more, shares, left["T"])))
        return (
            f"{fmt(round(forces[index], -1), 0)} kN in each web leave {left['T'][index]:.0f} % of "
            f"the peak torsion and {left['M'][index]:.0f} % of the peak moment."
        )

    chart = Plot("Peak left", unit="% of the load's", xlabel="steel above the least [%]")
    return Panel(
        draw,
        [[plots.elevation(), chart], [plots.torsion(xlabel=plots.ALONG), chart]],
        {"more": Slider("more steel", 0, 120, 0, step=20, unit="%")},
        height=340,
    )


def _share_left(design: studio.Design, name: str) -> float:
    return design.residual.extremes(name).peak / (design.load.extremes(name).peak or 1)


def workbench() -> Panel:
    """The studio for a family of bridges, whose box grows with the span."""

    def draw(
        *canvases: Canvas,
        span: int, radius: int, skew: int, e: float, supports: str, tendons: str,
    ) -> str:  # fmt: skip
        design = _design(span, radius, skew, e, supports, SHIFT if tendons == BENDING else tendons)
        caption = _draw(canvases, design, shifted=tendons != BENDING)
        if tendons != BENDING and (much := faults(design)):
            return f"{caption} This leaves {' and '.join(much.values())}."
        return caption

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
            "tendons": Choice("tendons", [BENDING, SHIFT, FLAT, FLANGES], FLAT),
        },
        presets={
            "Past the limit eccentricity": {"e": 2.5},
            "Jumps at the forks": {"e": 3, "supports": "3 spans", "tendons": FLANGES},
            "Like example c": {"span": 60, "e": 0.25, "supports": "3 spans"},
            "Like example d": curved,
            "Like example f": curved | {"supports": "2 spans, point pier"},
            "Like example g": curved | {"supports": "3 spans"},
            "Like example i": {"span": 29, "skew": 35, "e": 0},
        },
        height=400,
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
        options["extra_force"] = EXTRA_FORCE
    if tendons == FLANGES:
        options["allowed_torsion"] = ALLOWED_SHARE * girder.solve(load).extremes("T").peak
    return studio.design(girder, section, load, **options)


def _design_plots() -> Any:
    return [
        [plots.elevation(), plots.drawing("Under load and tendons")],
        [plots.moment(xlabel=plots.ALONG), plots.torsion(xlabel=plots.ALONG)],
    ]


def _draw(canvases: tuple[Canvas, ...], design: studio.Design, *, shifted: bool = True) -> str:
    side, space, moment, torsion = canvases
    girder, section = design.girder, design.box
    webs = design.web_tendons if shifted else design.bending_tendons
    left = design.residual if shifted else design.load + girder.solve(webs)
    _draw_elevation(side, design, shifted=shifted)
    bridge = box.SpatialBox(space, girder, section.a, section.b, section.c)
    bridge.deform(left, MAGNIFIED)
    for tendon, style in zip(webs, ("front", "rear"), strict=True):
        s, e_y, e_z = ordinates(girder, tendon)
        bridge.tendon(s, e_y, e_z, style)
    for index, pair in enumerate(design.torsion_tendons):
        kinds = zip(pair, ("bottom", "top"), ("torsion tendon", "second"), strict=True)
        for tendon, name, style in kinds:
            s, e_y, e_z = ordinates(girder, tendon, 8)
            bridge.tendon(s, e_y, e_z, style, label="" if index else f"{name} flange")
    _draw_left(moment, design.load, left, "M")
    _draw_left(torsion, design.load, left, "T")

    caption = f"{fmt(round(design.force, -1), 0)} kN in each web"
    if design.least_force and (more := round(100 * (design.force / design.least_force - 1))) > 0:
        caption += f", {more} % above the least"
    if design.torsion_tendons:
        most = max(bottom.force + top.force for bottom, top in design.torsion_tendons)
        caption += f", and up to {fmt(round(most, -1), 0)} kN in the flanges"
    if not shifted and adds_torsion(design.load, left):
        return f"{caption}. They leave more torsion than the load's own: shift them."
    return f"{caption}."


def _draw_elevation(side: Canvas, design: studio.Design, *, shifted: bool = True) -> None:
    s = np.union1d(np.linspace(0, design.girder.length, 49), design.height.knots)
    shift = design.shift(s) if shifted else 0.0
    girders.elevation(side, design.girder, b=design.box.b, c=design.box.c)
    box.web_tendons(side, s, design.height(s) + shift, design.height(s) - shift)


def _draw_left(canvas: Canvas, load: Result, left: Result, name: str) -> None:
    points = max(61, 12 * len(load.girder.spans) + 1)
    canvas.diagram(*load.diagram(name, points=points), "load", label="load")
    canvas.diagram(*left.diagram(name, points=31), "total", label="sum")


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
