"""The live picture must show what was drawn: read its paths back and compare."""

import re
from xml.etree import ElementTree

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

import bachmann as bm

SVG = "{http://www.w3.org/2000/svg}"
# On a coarse grid, points often repeat, turn back or lie in a row.
POINTS = st.tuples(st.integers(0, 4), st.integers(0, 4))
POLYLINES = st.lists(st.lists(POINTS, min_size=1, max_size=8), min_size=1, max_size=3)


def drawn_and_shown(groups):
    """The polylines in pixels, and those that the SVG holds."""

    def draw(canvas):
        for polylines in groups:
            canvas.lines(polylines)

    panel = bm.Panel(draw, bm.Plot(axes=False))
    strokes = panel._frame.scenes[0].layer.strokes
    paths = ElementTree.fromstring(panel._view.picture.value).iter(f"{SVG}path")
    shown = [
        np.array(re.findall(r"-?\d+", part), dtype=int).reshape(-1, 2).cumsum(axis=0) / 5
        for path in paths
        for part in path.get("d").split("M")[1:]
    ]
    return [part for stroke in strokes for part in stroke.parts], shown


def walked(polyline):
    return np.append(0, np.hypot(*np.diff(polyline, axis=0).T).cumsum())


@given(st.lists(POLYLINES, min_size=1, max_size=3))
def test_a_path_passes_every_point_in_order(groups):
    for drawn, shown in zip(*drawn_and_shown(groups), strict=True):
        passed = [np.interp(walked(drawn), walked(shown), column) for column in shown.T]
        np.testing.assert_allclose(np.transpose(passed), drawn, atol=2)
        np.testing.assert_allclose(shown[[0, -1]], drawn[[0, -1]], atol=0.101)


def test_a_straight_run_keeps_its_ends_and_a_gentle_curve_all_its_points():
    s = np.linspace(0, 1, 201)
    roof, parabola = np.column_stack([s, np.abs(s - 0.5)]), np.column_stack([s, 1e-3 * s**2])
    _, shown = drawn_and_shown([[roof, parabola]])
    assert list(map(len, shown)) == [3, 201]
