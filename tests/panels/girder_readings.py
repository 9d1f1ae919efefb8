"""Shorthands for the pictures of girders with a tendon in each web."""

import numpy as np
import pytest

from bachmann.plotting.items import Arrows, Glyph, Text
from bachmann.plotting.style import pen
from tests.panels.invariants import untruths
from tests.panels.reading import Reading
from tests.workbook import derived

LEFT, RIGHT = "left tendon (+y)", "right tendon (−y)"


def read(lesson, number, preset=None, /, **values):
    """A lesson's panel, counted from 0, which must hold nothing untrue."""
    reading = Reading(derived(lesson).shown[number], preset, **values)
    assert untruths(reading) == []
    return reading


def near(expected, share=0.005):
    """Within a share of the largest value, which allows for drawing curves as chords."""
    return pytest.approx(expected, abs=share * np.abs(expected).max() + 1e-6)


def webs(reading, s):
    """The left and the right tendon's height at s, on which elevation and box must agree."""
    side = next(plot for plot in reading.plots if plot.curves(LEFT))
    heights = [side[name](s) for name in (LEFT, RIGHT)]
    for bridge in reading.bridges:
        for path, height, sign in zip(bridge.paths, heights, (1, -1), strict=False):
            along, y, z = path.points.T
            assert (sign * y > 0).all()
            assert np.interp(s, along, z) == pytest.approx(height, abs=1e-6)
    return heights


def load_in_space(reading):
    """The y of the load's arrows on the girder in space."""
    ((points, _),) = reading.bridges[0]._loads
    return points[0, 1]


def load_on_page(plot):
    """Where the load's arrows end. In a section, the left web is at negative x."""
    arrows = (x for x in plot.of_kind(Arrows) if x.style.colour == pen("load").colour)
    return next(arrows).tips[0]


def place_of(plot, text):
    return next((x.x, x.y) for x in plot.of_kind(Text) if x.text == text)


def solver(plot):
    """The (x, y) of the solver's first group of circles."""
    return next(x for x in plot.labelled("solver") if isinstance(x, Glyph)).anchors


def grips(reading):
    """Each handle's present place, by its slider's name."""
    flat = {x.control: tuple(x.at) for plot in reading.plots for x in plot.handles}
    spatial = [handle for bridge in reading.bridges for handle in bridge._handles]
    return flat | {name: tuple(place(reading.setting[name])) for name, place in spatial}
