import numpy as np
import pytest

import bachmann as bm
from bachmann.drawing import girders, plots


def scene(draw, plot):
    return bm.Panel(draw, plot)._frame.scenes[0]


@pytest.mark.parametrize("load", [5, -5])
@pytest.mark.parametrize(
    "draw", [lambda c, P: girders.point_load(c, 1, P), lambda c, p: girders.line_load(c, 0, 1, p)]
)
def test_arrows_point_the_way_the_load_acts(draw, load):
    shafts, heads = scene(lambda canvas: draw(canvas, load), plots.elevation()).layer.strokes
    tail, tip = shafts.parts[0][0], heads.parts[0][0]
    assert (tip[1] > tail[1]) == (load > 0)  # pixels run down the page


def test_a_sagging_moment_hangs_below_its_base_line():
    _, curve = scene(lambda c: c.diagram([0, 1, 2], [0, 5, 0]), plots.moment()).layer.strokes
    assert curve.parts[0][1, 1] > curve.parts[0][0, 1]


def test_a_positive_radius_has_its_centre_at_the_top_of_the_plan():
    girder = bm.Girder([bm.Span(30, radius=50)], [bm.Fork(), bm.Fork()], EI=1e8, GK=1e8)
    assert girders.in_plan(girder, 15)[1] == pytest.approx(-50 * (1 - np.cos(0.3)))
    assert girders.in_plan(girder, 15, 3)[1] == pytest.approx(3 - 50 * (1 - np.cos(0.3)))


def test_a_skew_line_is_drawn_at_its_angle_from_the_axis():
    girder = bm.Girder([bm.Span(30)], [bm.Skew(degrees=40), bm.Fork()], EI=1e8, GK=1e8)
    strokes = scene(lambda canvas: girders.plan(canvas, girder, 3), plots.drawing()).layer.strokes
    ((dx, dy),) = np.diff(strokes[2].parts[0], axis=0)
    assert np.degrees(np.arctan2(-dy, dx)) == pytest.approx(40)
