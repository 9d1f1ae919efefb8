"""Read what a panel draws, in its plots' own units, and what it hands to the solver."""

from itertools import pairwise
from unittest import mock

import numpy as np

import bachmann as bm
from bachmann.drawing.space import SpatialBox
from bachmann.plotting.items import Arrows, Glyph, Handle, LegendEntry, Shape, Text
from bachmann.plotting.style import pen


class Curve:
    """A polyline. Called with x, it gives y."""

    def __init__(self, points):
        self.points = points
        self.x, self.y = points.T

    def __call__(self, x):
        order = np.argsort(self.x, kind="stable")
        return np.interp(x, self.x[order], self.y[order])

    @property
    def peak(self):
        return np.abs(self.y).max()


class Drawn:
    """One plot. `drawn["load"]` is its only curve of that style or legend label."""

    def __init__(self, title, items):
        self.title, self.items = title, items

    def of_kind(self, kind):
        return [item for item in self.items if isinstance(item, kind)]

    def labelled(self, label):
        return [
            item
            for item, entry in pairwise(self.items)
            if isinstance(entry, LegendEntry) and entry.text == label
        ]

    def curves(self, name=None):
        """The lines of a style or a legend label, or all of them."""
        shapes = [shape for shape in self.of_kind(Shape) if shape.outline]
        if name is not None:
            labelled = [item for item in self.labelled(name) if isinstance(item, Shape)]
            shapes = labelled or [shape for shape in shapes if _has_style(shape, name)]
        return [Curve(part) for shape in shapes for part in shape.parts]

    def __getitem__(self, name):
        (curve,) = self.curves(name)
        return curve

    def markers(self, style="ink"):
        """The (x, y) of the solid dots."""
        colour = pen(style).colour
        return [g.anchors[0] for g in self.of_kind(Glyph) if g.fill_colour == colour]

    def arrows(self, style):
        """The direction (right, up) of each group of arrows of a style."""
        return [
            np.multiply(group.reach, 1 if group.pulling else -1)
            if any(group.reach)
            else (group.tips - group.tails).mean(axis=0)
            for group in self.of_kind(Arrows)
            if group.style.colour == pen(style).colour
        ]

    @property
    def texts(self):
        return [text.text for text in self.of_kind(Text)]

    @property
    def handles(self):
        return self.of_kind(Handle)


class Reading:
    """A panel at a preset, or at its start, with some values changed.

    `reading["Torsion"]` is the plot whose title starts so, and `reading[0]` the first.
    """

    def __init__(self, panel, preset=None, /, **values):
        self.setting = (panel._presets[preset] if preset else panel._start) | values
        module, function = (
            panel._draw.__module__.split(".")[-1],
            panel._draw.__qualname__.split(".")[0],
        )
        self.name = f"{module}.{function}"
        self.solved, solve = [], bm.Girder.solve

        def record(girder, *loads):
            listed = [x for y in loads for x in (y if isinstance(y, list | tuple) else [y])]
            self.solved += listed
            return solve(girder, *loads)

        with mock.patch.object(bm.Girder, "solve", record):
            sketch = panel._sketch_for(self.setting)
        self.caption = sketch.caption
        self.plots = [
            Drawn(slot.plot.title, items)
            for slot, items in zip(panel._slots, sketch.items, strict=True)
        ]

    def __getitem__(self, key):
        if isinstance(key, int):
            return self.plots[key]
        return next(plot for plot in self.plots if plot.title.startswith(key))

    @property
    def bridges(self):
        return [body for plot in self.plots for body in plot.of_kind(SpatialBox)]


def _has_style(shape, name):
    try:
        return shape.style == pen(name)
    except bm.InputError:
        return False
