"""What is drawn must agree with the computed signs. Page x is -y."""

import numpy as np
import pytest

from bachmann.drawing.sections import SectionView
from bachmann.mechanics import thin_walled as tw
from bachmann.plotting.canvas import Canvas, Plot
from bachmann.plotting.items import Arrows, Shape, Text

BOX = tw.box(4, 2, t_deck=0.2, t_web=0.4, t_bottom=0.2)


def drawn(kind, method, *arguments, section=BOX):
    canvas = Canvas(Plot(equal=True))
    view = SectionView(canvas, section)
    before = len(canvas._items) if method else 0
    if method:
        getattr(view, method)(*arguments)
    return [item for item in canvas._items[before:] if isinstance(item, kind)]


def test_concrete_reaches_the_outer_corners_and_the_front_is_on_the_left():
    concrete, _ = drawn(Shape, None)
    assert np.abs(np.concatenate(concrete.parts) - (-2.2, 2.1)).sum(axis=1).min() < 1e-12
    labels = {text.text: text.x for text in drawn(Text, "names")}
    assert labels["front web"] < 0 < labels["rear web"]


def test_arcs_follow_their_wall():
    ring = tw.round_box(4, 2, t_deck=0.2, t_shell=0.2)
    x, z = drawn(Shape, None, section=ring)[1].parts[-1].T
    assert np.hypot(x, z - 2) == pytest.approx(2)
    assert z.min() == pytest.approx(0)


def test_a_positive_torque_circles_clockwise_and_shear_points_down():
    (arrows,) = drawn(Arrows, "flow", BOX.shear_flow(T=100))
    (x, z), (dx, dz) = (arrows.tails - (0, 1)).T, (arrows.tips - arrows.tails).T
    assert (x * dz - z * dx < 0).all()
    (arrows,) = drawn(Arrows, "flow", BOX.shear_flow(Q=100))
    assert (arrows.tips - arrows.tails)[:, 1].max() < 1e-12


def test_moments_lie_on_the_tension_side_with_their_peaks():
    tee = tw.i_section(4, 1, t_flange=0.2, t_web=0.3, b_bottom=0)
    hogging = tw.solve_slice(tee, tw.WallLoad("top flange", down=10)).M
    curves = np.concatenate(drawn(Shape, "diagram", hogging, section=tee)[-1].parts)
    assert curves[:, 1].min() == pytest.approx(1)
    assert curves[:, 1].max() > 1.1
    assert [text.text for text in drawn(Text, "diagram", hogging, section=tee)] == ["−20.0"]


def test_a_sagging_moment_pushes_the_deck_outward():
    (arrows,) = drawn(Arrows, "spread", tw.solve_slice(BOX, tw.Bending(1e4), R=50))
    to_the_right = (arrows.tips - arrows.tails)[:, 0] > 0
    assert (to_the_right == (arrows.tails[:, 1] > 1)).all()


@pytest.mark.parametrize("at", [(2, 2), (2, 1), (2, 0)])
def test_a_downward_load_points_down_wherever_it_stands(at):
    (arrow,) = drawn(Arrows, "forces", [tw.LineLoad(at, down=5)])
    assert arrow.reach[1] * (1 if arrow.pulling else -1) < 0
    assert arrow.tips[0, 0] <= -2
