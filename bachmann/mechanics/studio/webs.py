"""The tendons in the two webs: rounds of the linear program, until the friction has settled."""

from dataclasses import replace

import numpy as np

from bachmann.inputs.checks import Array, InputError
from bachmann.mechanics.girder import Result
from bachmann.mechanics.studio.bending import Bending, MomentLine
from bachmann.mechanics.studio.brief import Brief, Layout
from bachmann.mechanics.studio.optimum import Optimiser, Room
from bachmann.mechanics.studio.response import negligible

TOP, BOTTOM, RADIUS = "the top of the web", "the bottom of the web", "the least radius"
ANCHOR, JUMP, NO_FORCE = "a held anchor", "a jump in T", "the lack of bending tendons"
# Past this loss, the force at the jack says little about that in the girder.
_MOST_LOST = 0.8
_ROUNDS = 4
# Angles in rad, at the least force: a bend that is straightened out, and one that is round-off.
_SLIGHT_BEND, _STRAIGHT = 0.01, 1e-7
# A reversal within this share of the span from an anchor is a hook, and goes as well.
_HOOK = 0.15
# Rounds end once one changes the cost by less than this.
_SETTLED = 0.01


class WebTendons:
    """The best `layout` for a brief. `line` tells the least force, and where to start."""

    def __init__(self, brief: Brief, line: MomentLine) -> None:
        self._brief, radius = brief, brief.least_radius
        try:
            bending = line.tendons(radius)
        except InputError:  # Flatter tendons may still turn fast enough.
            bending = line.tendons(radius, 2 * (brief.force or 0))
        kept = self._kept(bending)
        self.least_force = least = bending.force / 2 / kept
        if brief.force is None:
            forces = (least, least * (1 + brief.extra_force))
        else:
            line.check_force(2 * brief.force * kept, brief.force, brief.box.c)
            forces = (brief.force, brief.force)
        plain = Layout(brief, bending.shapes, least or forces[0], np.tile(bending.points, (2, 1)))
        self._optimiser = Optimiser(plain)
        self.response = self._optimiser.response
        self._room = Room(forces, brief.box.b, brief.box.c, radius, brief.held)
        self.layout = plain
        if plain.force and brief.load.extremes("M").peak + brief.load.extremes("T").peak:
            self.layout, self._room = self._settled(self._room)

    def gentle(self) -> Layout:
        """Shifted for the least mean torsion instead: the peaks are left to torsion tendons."""
        if not self.layout.force:
            return self.layout
        return self._settled(replace(self._room, senses=0.0, is_gentle=True))[0]

    def limits(self) -> tuple[str, ...]:
        """Those limits that, eased a little and one at a time, would lower the peak torsion."""
        room, slack = self._room, negligible(self._brief.load)
        if self.layout.residual.extremes("T").peak <= 4 * slack:
            return ()
        if not self.layout.force:
            return (NO_FORCE,)
        more = 0.05 * (room.top + room.bottom)
        eased = {
            TOP: replace(room, top=room.top + more),
            BOTTOM: replace(room, bottom=room.bottom + more),
            RADIUS: replace(room, least_radius=room.least_radius / 2),
        } | ({ANCHOR: replace(room, held=[])} if room.held else {})
        peak, *peaks = (
            self._optimiser.improved(self.layout, x)[1] for x in (room, *eased.values())
        )
        gains = peak - np.array(peaks)
        worth = max(min(slack, gains.max() / 2), slack / 50)
        return tuple(np.array(list(eased))[gains > worth].tolist()) or (JUMP,)

    def _settled(self, room: Room) -> tuple[Layout, Room]:
        """The first round shows how the tendons want to bend, and the second what force pays."""
        layout, tried, is_ideal = self.layout, [], self._brief.is_ideal
        for count in range(_ROUNDS):
            layout, _ = self._optimiser.improved(layout, room)
            if count == 0:
                senses, were_kept = _senses(layout, self._optimiser.unit)
                room = replace(room, senses=senses)
                if not (were_kept and is_ideal):
                    continue
            room = replace(room, forces=(layout.force, layout.force))
            tried.append((self._optimiser.cost(layout, is_gentle=room.is_gentle), layout))
            if is_ideal or (count > 1 and abs(tried[-1][0] - tried[-2][0]) < _SETTLED):
                break
        return min(tried, key=lambda attempt: attempt[0])[1], room

    def _kept(self, bending: Bending) -> float:
        """The share of the jack force that acts along s, weighted as it counts for M."""
        shapes, girder = bending.shapes, self._brief.load.girder
        if girder.outline is not None:  # The tendon that stands for both lies in the box's void.
            girder = replace(girder, outline=None)
        unit = self._brief.tendon(1.0, shapes.profile(bending.points))
        N = girder.solve(unit).N(shapes.knots[:-1] + shapes.widths / 2)
        share = float(np.average(-N, weights=shapes.widths * (bending.points[1:-1] ** 2 + 1e-12)))
        if share < 1 - _MOST_LOST:
            raise InputError(
                f"Friction stops the design: tendons from end to end lose {100 - 100 * share:.0f} %"
                " of their force. Design a shorter part of the girder, or give friction=0"
            )
        return share


def _senses(layout: Layout, least_force: float) -> tuple[Array, bool]:
    """For each parabola of each tendon whether it is to sag, and whether they all do so now."""
    shapes, load = layout.shapes, layout.brief.load
    angles = (shapes.curvatures @ layout.heights.T).T * shapes.widths * layout.force / least_force
    hooks = _HOOK * np.array([load.girder.spans[end].length for end in (0, -1)])
    senses = np.array([_calmed(x, shapes.widths, _reversals(load) + 2, hooks) for x in angles])
    return senses, bool((senses * angles > -_STRAIGHT).all())


def _calmed(angles: Array, widths: Array, most_reversals: int, hooks: Array) -> Array:
    """The senses of one tendon, once its slightest bends have been turned round."""
    senses, slight = np.where(angles < -_STRAIGHT, -1.0, 1.0), _SLIGHT_BEND
    while (starts := np.flatnonzero(np.diff(senses, prepend=0))).size > 1:
        bends = np.add.reduceat((senses * angles).clip(0), starts)
        is_hook = np.add.reduceat(widths, starts)[[0, -1]] < hooks
        bends[[0, -1]] = np.where(is_hook, -np.inf, bends[[0, -1]])
        weakest = bends.argmin()
        if bends[weakest] > slight and len(starts) - 1 <= most_reversals:
            break
        # Its like goes too, so that a symmetric girder gets symmetric tendons.
        slight = max(slight, 1.05 * bends[weakest])
        senses[starts[weakest] : np.append(starts, len(angles))[weakest + 1]] *= -1
    return senses


def _reversals(load: Result) -> int:
    """How often the load's moment changes the sense of its curvature: twice at each pier."""
    steps = np.diff(load.diagram("Q")[1])
    senses = np.sign(steps[np.abs(steps) > 1e-6 * np.abs(steps).max()])
    return max(int(np.count_nonzero(np.diff(senses))), 2 * (len(load.girder.spans) - 1))
