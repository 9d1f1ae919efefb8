"""What the studio's pictures draw, and what its lesson says of them."""

import numpy as np
import pytest

import bachmann as bm
from bachmann.panels import design_studio as panels
from tests.panels.reading import Reading
from tests.workbook import derived


def test_one_factor_leaves_three_equal_peaks_at_two():
    x = derived("400")
    reading = Reading(panels.one_factor(x.V_M, x.e_M, x.shift, x.T_left), k=2)
    quarter = 100 * 0.75 * 40 / 4
    assert reading["Torsion"]["sum"]([0, 20, 40]) == pytest.approx([quarter, -quarter, quarter])
    assert reading["Elevation"]["left tendon (+y)"](0) == pytest.approx(2 * 0.25 * 1.5)


def test_steel_pays_until_the_torsion_is_gone():
    x = derived("400")
    reading = Reading(panels.trade(x.bridge, x.box, x.dead_load), more=40)
    T, M = (reading["Peak left"][f"{name} left"] for name in "TM")
    assert (np.diff(T.y[:5]) < -8).all()
    assert T.y[4:].max() < 2
    assert M.y[3] > 12 > 6 > M.y[-1]
    torsion = reading["Torsion"]
    assert 100 * torsion["sum"].peak / torsion["load"].peak == pytest.approx(T(40), abs=0.5)


def test_the_workbench_shows_what_the_lesson_says():
    bench = panels.workbench()

    def torsion(preset=None, **values):
        drawn = Reading(bench, preset, **values)["Torsion"]
        return drawn["load"].peak, drawn["sum"].peak

    assert torsion(radius=100, e=0.5)[0] < torsion(radius=100, e=0)[0]
    load, left = torsion("Like example g", tendons="bending tendons")
    assert left > load > 10 * torsion("Like example g")[1]
    load, left = torsion("Like example i", tendons="bending tendons")
    assert left < 0.05 * load
    load, left = torsion("Like example i", tendons="bending tendons", e=1)
    assert left > 0.25 * load
    start = Reading(bench)
    assert start["Elevation"]["left tendon (+y)"](0) == pytest.approx(1.76 / 3.3, rel=0.05)
    (left_web, right_web) = start.bridges[0].paths
    assert (left_web.points[0, 1:] * right_web.points[0, 1:] < 0).all()
    assert left_web.style == start["Elevation"].labelled("left tendon (+y)")[0].style
    assert len(Reading(bench, "Jumps at the forks").bridges[0].paths) > 2


def test_a_higher_tendon_over_the_pier_has_less_secondary_moment_and_adds_less_torsion():
    girder = bm.Girder([bm.Span(30, radius=50)] * 2, [bm.Fork()] * 3, 1.4e8, 1e8)

    def prestress(top):
        first = bm.Parabola((0, 0), (15, top / 2 - 1), (30, top))
        second = bm.Parabola((30, top), (45, top / 2 - 1), (60, 0))
        return girder.solve(bm.Tendon(10_000, bm.Profile.join(first, second), small_angle=True))

    low, high = prestress(0.0), prestress(0.6)
    assert low.M(30) > high.M(30) - 6000 > 0
    assert low.extremes("T").peak > high.extremes("T").peak > 0


def test_a_long_girder_is_drawn_without_a_zigzag():
    girder = bm.Girder([bm.Span(40)] * 12, [bm.Fork()] * 13, 1.4e8, 1e8)
    design = bm.studio.design(girder, bm.studio.Box(3, 0.7, 1.4), bm.UniformLoad(160), friction=0)
    drawn, s = Reading(panels.drawing(design))["Bending"]["load"], np.linspace(0, 480, 999)
    assert drawn(s) == pytest.approx(design.load.M(s), abs=0.015 * drawn.peak)


def test_influence_lines_and_envelopes_have_their_signs():
    reading = Reading(panels.moving_load())
    assert reading["Influence line of T"]["first"]([11.9, 12.1]) == pytest.approx(
        [3 * 11.9 / 30, -3 * 17.9 / 30], rel=1e-3
    )
    assert reading["Envelope of T"]["least"](0) == pytest.approx(-600 * 3 - 20 * 3 * 15)
