"""The general rule of Bachmann 1.3.2, in one call."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from bachmann.inputs.checks import InputError, not_negative, positive
from bachmann.mechanics.girder import Girder, Result, Tendon
from bachmann.mechanics.girder.limits import MAX_SPAN, metres
from bachmann.mechanics.girder.loads import Load
from bachmann.mechanics.studio.bending import MomentLine, square_girder
from bachmann.mechanics.studio.box import MIN_SIZE, Box, check_plan_radius
from bachmann.mechanics.studio.brief import Brief, Pair
from bachmann.mechanics.studio.flanges import with_torsion_tendons
from bachmann.mechanics.studio.outcome import Design
from bachmann.mechanics.studio.verdict import warning
from bachmann.mechanics.studio.webs import WebTendons

MAX_SPANS = 100
MAX_FORCE = 1e6
MAX_EXTRA = 9
_HELD = {None: [], "start": [0], "end": [-1], "both": [0, -1]}


def design(
    girder: Girder,
    box: Box,
    load: Load | Sequence[Load],
    *,
    force: float | None = None,
    extra_force: float = 0.0,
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

    They cancel the share `degree` of the load's moment, and its torsion, as far as they can within
    their webs and above `least_radius` m. The force is the least that fits the box. More leaves
    room for the shift and makes up for friction: `extra_force=0.5` allows up to half as much again,
    where it pays. `force`, in kN at each jack, fixes it, and so does a `depth` less than c, to
    which the bending tendons may sink. `held_anchor`, "start", "end" or "both", allows no shift
    there. Where more than `allowed_torsion` kNm is left, tendons are added in the flanges.

    `friction`, `wobble` and `stressed_from` are those of a Tendon. Like the lecture, the studio
    takes slopes as small where there is no friction and else exactly, unless `small_angle` says.
    Exact slopes are those of the tendons' true curve.
    """
    options = dict(locals())
    redo = partial(design, **options)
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
    if (extra_force := not_negative(extra_force, "The extra force")) > MAX_EXTRA:
        raise InputError(f"extra_force is {extra_force:g}: give a share of the least, such as 0.5")
    if force is not None and extra_force:
        raise InputError("force fixes the force, and extra_force frees it: give only one of them")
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
        true_curve=not small_angle,
    )
    is_ideal = not tendon(0, 0).friction and small_angle
    check_plan_radius(girder, box, least_radius)
    loaded = girder.solve(load)
    brief = Brief(
        load=loaded,
        box=box,
        force=force,
        extra_force=extra_force,
        depth=room.c,
        degree=degree,
        least_radius=least_radius,
        held=_HELD[held_anchor],
        tendon=tendon,
        is_ideal=is_ideal,
    )
    webs = WebTendons(brief, MomentLine(degree * square_girder(girder).solve(load), room))

    layout, flanges, left = webs.layout, tuple[Pair, ...](), webs.layout.residual
    stopped = None
    if allowed_torsion is not None:
        layout, flanges, left, stopped = with_torsion_tendons(webs, allowed_torsion)
    height = layout.heights.mean(axis=0)
    return Design(
        box=box,
        load=loaded,
        least_force=webs.least_force,
        height=layout.shapes.profile(height),
        shift=layout.shapes.profile(layout.heights[0] - height),
        bending_tendons=replace(layout, heights=np.array([height, height])).tendons,
        web_tendons=layout.tendons,
        torsion_tendons=flanges,
        residual=left,
        _degree=degree,
        _find_limits=lambda: webs.limits() if stopped is None else stopped,
        _judge=lambda found: warning(found, load, options, redo),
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
