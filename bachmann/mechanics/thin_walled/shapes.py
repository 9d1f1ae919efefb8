"""The usual sections, from centre-line sizes in m.

y = 0 is the axis of symmetry and z = 0 the lowest point of the centre lines. Walls run clockwise
on the page: deck to the right, rear web down, bottom slab to the left, front web up. So a positive
moment stretches the inner face, and the underside of a cantilever.
"""

from itertools import pairwise

import numpy as np

from bachmann.inputs.checks import InputError, not_negative, number, positive, whole_number
from bachmann.mechanics.thin_walled.section import Section
from bachmann.mechanics.thin_walled.walls import Wall

MAX_CELLS = 50
_ROUND_OFF = 1e-9  # m: what a sweep through zero leaves of a cantilever or a flange


def rectangle(h: float, t: float) -> Section:
    """One wall, "web", of height h and thickness t in m; it runs upward."""
    return Section([Wall((0, 0), (0, positive(h, "h")), t, name="web")])


def box(
    b: float,
    h: float,
    *,
    t_deck: float,
    t_web: float,
    t_bottom: float,
    cantilever: float = 0.0,
    b_bottom: float | None = None,
    cells: int = 1,
) -> Section:
    """A box whose outer webs are b m apart at the deck and `b_bottom` (default b) at the bottom.

    All sizes are in m, of the centre lines. "Front" is left (+y), and "rear" is right.
    Walls: "deck", "rear web", "bottom slab", "front web", "front cantilever", "rear cantilever".
    Equal cells add "inner web 1", "inner web 2", … from the front; these run upward.
    `b_bottom=0` makes a triangle, which has no bottom slab.
    """
    a, h = positive(b, "b") / 2, positive(h, "h")
    a_bottom = a if b_bottom is None else not_negative(b_bottom, "b_bottom") / 2
    slab = [Wall((-a_bottom, 0), (a_bottom, 0), t_bottom, name="bottom slab")] if a_bottom else []
    inner = np.linspace(1, -1, whole_number(cells, "cells", 1, MAX_CELLS) + 1)[1:-1]
    return Section(
        [
            *_deck(a, h, t_deck, cantilever),
            Wall((-a, h), (-a_bottom, 0), t_web, name="rear web"),
            *slab,
            Wall((a_bottom, 0), (a, h), t_web, name="front web"),
            *(
                Wall((side * a_bottom, 0), (side * a, h), t_web, name=f"inner web {place}")
                for place, side in enumerate(inner, start=1)
            ),
        ]
    )


def round_box(
    b: float, h: float, *, t_deck: float, t_shell: float, cantilever: float = 0.0
) -> Section:
    """A "deck" over a circular "shell" with the chord b and the depth h; h = b/2 is a semicircle.

    Sizes are in m, of the centre lines. Cantilevers are named as in `box`.
    """
    a, h = positive(b, "b") / 2, positive(h, "h")
    shell = Wall((-a, h), (a, h), t_shell, through=(0, 0), name="shell")
    return Section([*_deck(a, h, t_deck, cantilever), shell])


def ribbed_deck(
    b: float,
    h: float,
    *,
    t_deck: float,
    t_web: float,
    cantilever: float = 0.0,
    flange: float = 0.0,
    t_flange: float | None = None,
) -> Section:
    """An open section: a deck on two webs b m apart and h m high, named as in `box`.

    "front flange" and "rear flange" reach from the webs' feet outward by `flange`, or inward if
    it is negative. They are as thick as the webs unless `t_flange` is given.
    """
    a, h, flange = positive(b, "b") / 2, positive(h, "h"), number(flange, "flange")
    if flange <= -a:
        raise InputError(f"flange is {flange:g}, so the two flanges meet: use box() for a cell")
    walls = [
        *_deck(a, h, t_deck, cantilever),
        Wall((-a, h), (-a, 0), t_web, name="rear web"),
        Wall((a, 0), (a, h), t_web, name="front web"),
    ]
    if abs(flange) > _ROUND_OFF:
        t = t_web if t_flange is None else t_flange
        walls.append(Wall((-a, 0), (-a - flange, 0), t, name="rear flange"))
        walls.append(Wall((a + flange, 0), (a, 0), t, name="front flange"))
    return Section(walls)


def i_section(
    b: float, h: float, *, t_flange: float, t_web: float, b_bottom: float | None = None
) -> Section:
    """A "web" that runs upward, a "top flange" b wide and a "bottom flange" `b_bottom` wide.

    Sizes are in m. The flanges run to the right. `b_bottom` is b by default; 0 makes a T.
    """
    a, h = positive(b, "b") / 2, positive(h, "h")
    a_bottom = a if b_bottom is None else not_negative(b_bottom, "b_bottom") / 2
    walls = [Wall((0, 0), (0, h), t_web, name="web")]
    for name, half, z in ("top flange", a, h), ("bottom flange", a_bottom, 0.0):
        if half:
            walls.append(Wall((half, z), (-half, z), t_flange, name=name))
    return Section(walls)


def _deck(a: float, h: float, t: float, cantilever: float) -> list[Wall]:
    tip = a + not_negative(cantilever, "cantilever")
    parts = zip(
        ("front cantilever", "deck", "rear cantilever"), pairwise((tip, a, -a, -tip)), strict=True
    )
    return [
        Wall((y, h), (y_end, h), t, name=name)
        for name, (y, y_end) in parts
        if y - y_end > _ROUND_OFF
    ]
