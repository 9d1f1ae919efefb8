"""Exercises that the solver answers."""

from dataclasses import replace

from bachmann.live.exercise import Exercise
from bachmann.mechanics.bridge import example
from bachmann.mechanics.girder import PointLoad, Span

__all__ = ["tighter_curve", "twist_under_the_vehicle"]

_bridge = example().bridge
_tighter = replace(_bridge, spans=[Span(36, radius=70)]).girder.solve(_bridge.permanent)
_vehicle = _bridge.girder.solve(PointLoad(600, at=18, eccentricity=-3.3))

tighter_curve = Exercise(
    "**1.** Bend the bridge to $R = 70$ m. Which force does the left bearing at $s = 0$ then have "
    "under the permanent load?",
    answer=_tighter.reactions[0].bearings[0],
    unit="kN",
    hint="In the recipe *Change one thing*, put 70 in place of 60 and press Shift+Enter.",
    solution="The first of the two forces is then 384 kN.",
)

twist_under_the_vehicle = Exercise(
    "**2.** Back on $R = 120$ m, the vehicle of 600 kN stands alone at midspan, 3.3 m to the right "
    "of the axis. By how much does the girder twist there?",
    answer=1000 * _vehicle.twist(18),
    unit="mrad",
    hint="To the right is a negative `eccentricity`. The solver gives rad.",
    solution="`girder.solve(bm.PointLoad(600, at=18, eccentricity=-3.3)).twist(18)` gives "
    "0.000219 rad, or 0.219 mrad. The left side rises.",
)
