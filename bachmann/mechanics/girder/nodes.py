"""Supports and hinges in order along the girder. Between two of them lies an element."""

import numpy as np

from bachmann.inputs.checks import InputError
from bachmann.mechanics.girder.axis import OVERSHOOT, Axis
from bachmann.mechanics.girder.supports import SLOPE, Free, Support


class Nodes:
    """Each node's place, what it holds and how softly, what is free, and whether it is a hinge."""

    def __init__(self, axis: Axis, supports: tuple[Support, ...], hinges: tuple[float, ...]):
        at = dict(zip(axis.joints.tolist(), supports, strict=True))
        slack = OVERSHOOT * axis.length
        hinge_places: list[float] = []
        for hinge in hinges:
            s = axis.place(hinge, "The hinge at s")
            joint = float(axis.joints[np.abs(axis.joints - s).argmin()])
            s = joint if abs(joint - s) <= slack else s
            if s in (0.0, axis.length):
                raise InputError(
                    f"The hinge at s = {s:g} m lies on the girder's end, where it joins nothing: "
                    "a Fork or a Point already lets the end rotate"
                )
            if hinge_places and s - hinge_places[-1] <= slack:
                raise InputError(f"There are two hinges at s = {s:g} m: give each once")
            if SLOPE not in at.setdefault(s, Free())._held_and_free()[1]:
                raise InputError(
                    f"The hinge at s = {s:g} m lies on a support that holds bending, and it is "
                    "open which side is held: move the hinge a little to the left or right"
                )
            hinge_places.append(s)
        places = sorted(at)
        motions = [at[s]._held_and_free() for s in places]
        hinged = set(hinge_places)
        self.s = np.array(places)
        self.held = [held for held, _ in motions]
        self.free = [free for _, free in motions]
        self.flexibilities = [at[s]._flexibilities() for s in places]
        self.hinged = np.array([s in hinged for s in places])
        self.of_supports = self.s.searchsorted(axis.joints)
        self.curvatures = axis.curvature(self.s[:-1]) if hinges else axis.curvatures
