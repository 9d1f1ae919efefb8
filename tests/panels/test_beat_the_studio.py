"""The game's score, its rules, and that the lesson's advice wins each level."""

import re

import numpy as np
import pytest

import bachmann as bm
from bachmann.panels import beat_the_studio as game
from tests.panels.reading import Reading

# The heights of the left tendon's points, then of the right one's.
WINNING = {
    game.curved_span: (-0.86, -1.22, -0.86, 0.5, -1.4, 0.5),
    game.two_spans: (-1.04, -0.96, 0.7, 0.5, -1.28, -0.1),
    game.skew_span: (-1.2, -1.02, -0.42, 0.5, -1.4, 0.5),
}


def played(level, heights, **more):
    panel = level()
    return Reading(panel, **dict(zip(panel._controls, heights, strict=False)), **more)


@pytest.mark.parametrize("level", WINNING)
def test_a_level_starts_without_a_score_and_can_be_won(level):
    assert "moment is left" in Reading(level()).caption
    won = played(level, WINNING[level])
    assert "You beat it!" in won.caption
    assert won["Bending"]["sum"].peak <= 0.2 * won["Bending"]["load"].peak
    swapped = WINNING[level][3:] + WINNING[level][:3]
    assert "You beat it!" not in played(level, swapped).caption


def test_the_score_is_the_torsion_that_the_dragged_tendons_leave():
    girder = bm.Girder([bm.Span(30, radius=50)], [bm.Fork()] * 2, 1.4e8, 1e8)
    load = girder.solve(bm.UniformLoad(160))
    left = load + girder.solve(
        bm.Tendon(7000, bm.Parabola((0, -0.3), (15, -1.3), (30, -0.2)), 3.3, true_curve=True),
        bm.Tendon(7000, bm.Parabola((0, 0.3), (15, -1.36), (30, 0.2)), -3.3, true_curve=True),
    )
    reading = played(game.curved_span, (-0.3, -1.3, -0.2, 0.3, -1.36, 0.2))
    score = float(re.search(r"Score: ([\d.]+)", reading.caption)[1])
    assert score == pytest.approx(100 * left.extremes("T").peak / load.T(0), abs=0.05)
    assert reading["Torsion"]["sum"](0) == pytest.approx(left.T(0))
    handles = np.array([handle.at for handle in reading["Left web"].handles])
    assert handles == pytest.approx(np.array([(0, -0.3), (15, -1.3), (30, -0.2)]))
    assert reading["Right web"]["rear"](0) == pytest.approx(0.3)


def test_a_tendon_over_a_pier_has_no_kink_and_passes_its_points():
    e_z = played(game.two_spans, (0.1, -1, 0.5, 0, -1, 0)).solved[0].e_z
    assert e_z(np.array([0, 12, 30, 48, 60])) == pytest.approx([0.1, -1, 0.5, -1, 0.1])
    for s in e_z.knots[1:-1]:
        assert e_z.slope(s, "left") == pytest.approx(e_z.slope(s), abs=1e-9)


@pytest.mark.parametrize(
    ("level", "heights", "rule", "mark"),
    [
        (game.curved_span, (0.5, -1.4, -1.2, 0, -1.3, 0), "leaves its web", "outside the web"),
        (game.two_spans, (0.5, -1.38, 0.7, 0, -0.9, 0.7), "least radius", "too sharp"),
    ],
)
def test_a_broken_rule_is_marked_and_gives_no_score(level, heights, rule, mark):
    reading = played(level, heights)
    assert reading.caption.startswith("No score yet")
    assert rule in reading.caption
    assert reading["Left web"].labelled(mark)
    assert not reading["Right web"].labelled(mark)


def test_the_studio_is_shown_only_on_request():
    panel = game.curved_span()
    assert not Reading(panel)["Left web"].labelled("the studio")
    shown = Reading(panel, studio="shown")
    assert shown["Right web"]["the studio"](0) > 0 > shown["Left web"]["the studio"](0)
