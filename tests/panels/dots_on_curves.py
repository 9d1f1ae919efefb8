"""Check that the solver's circles in a panel lie on a derived curve."""

from itertools import pairwise

import numpy as np

from bachmann.drawing.items import Glyph, LegendEntry, Shape
from tests.workbook import settings_to_try


def assert_dots_on_curves(panel):
    """To 1 % of the plot's largest value, which allows for drawing curves as chords."""
    checked = 0
    for setting in [panel._start, *settings_to_try(panel, most_corners=2, random_count=2)]:
        for items in panel._sketch_for(setting).items:
            curves = [part for item in items if isinstance(item, Shape) for part in item.parts]
            curves = [curve for curve in curves if (np.diff(curve[:, 0]) >= 0).all()]
            for dots, entry in pairwise(items):
                if isinstance(entry, LegendEntry) and entry.text == "solver":
                    assert isinstance(dots, Glyph)
                    x, y = dots.anchors.T
                    gap = min(np.abs(np.interp(x, *curve.T) - y).max() for curve in curves)
                    size = max(np.abs(curve[:, 1]).max() for curve in curves)
                    assert gap <= 0.01 * size + 1e-9, f"{panel} at {setting}"
                    checked += 1
    assert checked
