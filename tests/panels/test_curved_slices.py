"""What the panels of lesson 230 draw."""

import numpy as np
import pytest

from tests.panels.labels import DOWN, LEFT, RIGHT, UP, arrow_near, numbers, value_near, values
from tests.panels.reading import Reading
from tests.workbook import derived


@pytest.fixture
def lesson():
    return derived("230")


def test_the_stirrups_hold_a_low_tendon_and_the_concrete_under_a_high_one(lesson):
    panel = lesson.panels.stirrups(lesson.N, lesson.Z)
    low, high = (Reading(panel, f"Bild 101: tendon at the {at}") for at in ("bottom", "top"))
    assert numbers(low.caption) == [100, 100, 100]
    assert numbers(high.caption) == [100, 0, 33.3]
    assert high[1]["prestress"].x.max() == pytest.approx(100 / 3, abs=0.1)
    assert low[2]["prestress"]([0, 0.5, 1]) == pytest.approx([1, 0.5, 0])
    assert arrow_near(low[0], "prestress", 0, 0) == DOWN
    assert arrow_near(low[0], "ink", 0, 0) == UP


def test_a_tendon_curved_in_plan_stretches_the_inner_face(lesson):
    panel = lesson.panels.web_in_plan(lesson.M_web)
    plain, flanged = Reading(panel, "Bild 105: rectangle"), Reading(panel, "Bild 107: wide flanges")
    assert values(plain[1]) == [-100 * 2 / 8]
    assert plain[1].curves()[-1].x.min() < -0.2
    assert values(flanged[1]) == pytest.approx([-200 * (2 - 0.25) / 8], abs=0.06)
    assert [plain[2][name](0.5) for name in ("rectangle", "flanges alone")] == pytest.approx(
        [1 / 8, 1 / 4]
    )
    assert [arrow_near(plain[0], style, 0, 1) for style in ("prestress", "ink")] == [LEFT, RIGHT]


def test_the_shift_doubles_the_distortion_of_a_slice_but_not_of_this_girder(lesson):
    panel = lesson.panels.curved_box(
        lesson.girder, lesson.box, lesson.loads_at, lesson.corners, lesson.in_girder
    )
    alone, whole = (
        Reading(panel, case="sum", model=x) for x in panel._controls["model"].options[::-1]
    )
    middle, load = lesson.length / 2, 16_120 / 50 / 4 * float(lesson.top)
    for name, times in ("load", 1), ("tendons, vertical", 1), ("sum", 2):
        assert alone["Top left"][name](middle) == pytest.approx(times * load, rel=0.01)
    assert numbers(alone.caption)[1] == 0
    assert numbers(Reading(panel).caption)[1] == 322.4
    chart = whole["Top left"]
    assert chart["sum"](middle) == pytest.approx(32, rel=0.3)  # the shell model's
    assert chart["load"](middle) == pytest.approx(
        load / (1 + (np.pi * lesson.reach / lesson.length) ** 4), rel=0.04
    )
    assert chart.markers("total")[0] == pytest.approx([middle, chart["sum"](middle)], rel=0.01)
    assert value_near(whole["Transverse"], -3, 1.5) == pytest.approx(chart["sum"](middle), rel=0.01)


def test_thin_webs_cannot_clamp_a_thick_slab(lesson):
    panel = lesson.panels.compression_slab(lesson.M_frame, lesson.clamped)
    thin, thick = Reading(panel)[1], Reading(panel, t_u=0.8, t_s=0.3)[1]
    assert thin["clamped strip"]([0, 2.6]) == pytest.approx([16.90, -33.80])
    assert thin["frame"]([0, 2.6]) == pytest.approx([17.34, -33.36], abs=0.01)
    assert 2.5 < thick["frame"](0) / thick["clamped strip"](0) < 3
    assert arrow_near(Reading(panel)[0], "ink", 0, 0) == UP
