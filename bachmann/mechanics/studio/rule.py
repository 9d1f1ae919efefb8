"""The general rule of Bachmann 1.3.2, in one call."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial

from bachmann.mechanics.checks import InputError, not_negative, positive
from bachmann.mechanics.girder import Girder, Result, Settlement, Tendon
from bachmann.mechanics.girder.limits import MAX_SPAN, metres
from bachmann.mechanics.girder.loads import Load
from bachmann.mechanics.studio.bending import MomentLine, square_girder
from bachmann.mechanics.studio.box import MIN_SIZE, Box, check_plan_radius
from bachmann.mechanics.studio.flanges import torsion_tendons
from bachmann.mechanics.studio.outcome import Design
from bachmann.mechanics.studio.shifts import JUMP, RADIUS
from bachmann.mechanics.studio.torsion import negligible
from bachmann.mechanics.studio.verdict import jump_within_spans, warning
from bachmann.mechanics.studio.webs import Brief, Pair, WebTendons

MAX_SPANS = 100
MAX_FORCE = 1e6
_HELD = {None: [], "start": [0], "end": [-1], "both": [0, -1]}
# Where the square girder's tendons leave more than this share, the skew girder's are tried too.
_POOR = 0.2


def design(
    girder: Girder,
    box: Box,
    load: Load | Sequence[Load],
    *,
    force: float | None = None,
    depth: float | None = None,
    degree: float = 1.0,
    least_radius: float = 6.0,
    held_anchor: str | None = None,
    allowed_torsion: float | None = None,
    friction: float = 0.2,
    wobble: float = 0.006,
    stressed_from: str = "both",
    small_angle: bool | None = None,
) -> Design:
    """Tendons that cancel a load, or a list of loads: one in each web, from end to end.

    They cancel the share `degree` of the load's moment with the least force that fits the box. A
    larger `force`, in kN at each jack, or a `depth` less than c makes them flatter and leaves more
    room for the shift. Then they are shifted for the least peak torsion, within their webs and
    above `least_radius` m. `held_anchor`, "start", "end" or "both", allows no shift there. Where
    more than `allowed_torsion` kNm is left, tendons are added in the flanges.

    `friction`, `wobble` and `stressed_from` are those of a Tendon. Like the lecture, the studio
    takes slopes as small where there is no friction and else exactly, unless `small_angle` says.
    """
    if not isinstance(girder, Girder) or not isinstance(box, Box):
        raise InputError("design takes a Girder, a Box(a, b, c) and then the load, in this order")
    if len(girder.spans) > MAX_SPANS:
        raise InputError(f"The studio designs up to {MAX_SPANS} spans: take a part of the girder")
    if isinstance(load, Result):
        raise InputError("design takes the load itself, such as UniformLoad(155), not its result")
    if not isinstance(held_anchor, str | None) or held_anchor not in _HELD:
        raise InputError(f'held_anchor is {held_anchor!r:.60}: give "start", "end", "both" or None')
    if (degree := positive(degree, "The degree")) > 2:
        raise InputError(f"The degree is {degree:g}: give a share of the load, such as 0.7")
    least_radius = metres(positive(least_radius, "The least radius"), "The least radius", MAX_SPAN)
    least_radius = max(least_radius, 1e-3)
    if force is not None and (force := positive(force, "The force")) > MAX_FORCE:
        raise InputError(
            f"The force is {force:g} kN, and the limit is {MAX_FORCE:g} kN in a web: "
            "if that is in newtons, give it in kN"
        )
    room = box if depth is None else _down_to(depth, box)
    if allowed_torsion is not None:
        allowed_torsion = not_negative(allowed_torsion, "The allowed torsion")
    if small_angle is None:
        small_angle = not not_negative(friction, "The friction coefficient")
    tendon = partial(
        Tendon,
        friction=friction,
        wobble=wobble,
        stressed_from=stressed_from,
        small_angle=small_angle,
    )
    is_linear = not tendon(0, 0).friction and small_angle
    check_plan_radius(girder, box, least_radius)
    loaded = girder.solve(load)
    brief = Brief(loaded, box, force, least_radius, _HELD[held_anchor], tendon, is_linear)

    def following(moments: Result) -> WebTendons:
        return WebTendons(brief, MomentLine(degree * moments, room))

    square = square_girder(girder)
    webs = following(square.solve(load))
    if square != girder and _size(webs.left) > _POOR * _size(loaded):
        with suppress(InputError):
            webs = min(webs, following(loaded), key=lambda option: _size(option.left))

    left = webs.left
    flanges: tuple[Pair, ...] = ()
    limits: Callable[[], tuple[str, ...]] = webs.limits
    if allowed_torsion is not None:
        slack = negligible(loaded)
        if left.extremes("T").peak > allowed_torsion + slack / 5:
            gentle = webs.gentle()
            added = torsion_tendons(brief, gentle, allowed_torsion)
            with_added = gentle.left + girder.solve(*added)
            if with_added.extremes("T").peak < left.extremes("T").peak:
                webs, flanges, left = gentle, added, with_added
        limits = partial(_limits_of_flanges, left, allowed_torsion, slack)
    shapes = webs.bending.shapes
    loads = load if isinstance(load, Sequence) else [load]
    settles = any(isinstance(item, Settlement) for item in loads)
    return Design(
        box=box,
        load=loaded,
        height=shapes.profile(webs.bending.points),
        shift=shapes.profile(webs.shift),
        bending_tendons=webs.pair(0 * webs.shift),
        web_tendons=webs.pair(webs.shift),
        torsion_tendons=flanges,
        residual=left,
        warning=warning(loaded, left, degree, settles=settles, has_flanges=bool(flanges)),
        _find_limits=limits,
    )


def _down_to(depth: float, box: Box) -> Box:
    """The part of the box that the bending tendons may use."""
    depth = metres(positive(depth, "The depth"), "The depth")
    if not MIN_SIZE <= depth <= box.c * (1 + 1e-6):
        raise InputError(
            f"The depth is {depth:g} m: give one between {MIN_SIZE:g} m and the bottom of the web, "
            f"c = {box.c:g} m"
        )
    return Box(box.a, box.b, min(depth, box.c))


def _size(result: Result) -> float:
    return result.extremes("M").peak + result.extremes("T").peak


def _limits_of_flanges(left: Result, allowed: float, slack: float) -> tuple[str, ...]:
    if left.extremes("T").peak <= allowed + 4 * slack:
        return ()
    return (JUMP if jump_within_spans(left, "T") > 2 * allowed + slack else RADIUS,)
