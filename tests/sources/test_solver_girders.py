"""The solver against the girders of Bachmann 1.3.4, Menn and Krätzig.

"Recomputed" values come from an independent program with a constant section and are met to their
last digit. EI/GK = 1.4 and the skew angles are back-calculated from the lecture's dead-load
results, and the spans of examples a and c from its moments.
"""

import math

import numpy as np
import pytest

import bachmann as bm
from bachmann import Fork, Point, Skew


def arcs(*degrees):
    return [bm.Span(50 * math.radians(angle), radius=50) for angle in degrees]


def dead_load(spans, supports, g, e=0.0, ratio=1.4):
    return bm.Girder(spans, supports, ratio, 1).solve(bm.UniformLoad(g, eccentricity=e))


def recomputed(value, digit=0.1):
    return pytest.approx(value, abs=digit / 2 + 1e-6)


def test_eccentric_examples_a_to_c():
    a, b, c = (
        dead_load([bm.Span(l) for l in spans], [Fork()] * (len(spans) + 1), 214, 0.25)
        for spans in ([50], [60, 60], [60, 70, 60])
    )
    assert (a.M(25), a.T(50)) == recomputed((66_875, 1337.5))
    assert a.M(25) == pytest.approx(45_700 + 21_200, rel=1e-3)
    assert (b.M(60), b.T(0)) == recomputed((-96_300, -1605))
    assert (c.T(0), c.T(60)) == recomputed((-1605, -1872.5))
    assert c.M(60) == recomputed(-90_626, 1)


def test_curved_example_d():
    result = dead_load(arcs(30), [Fork()] * 2, 160)
    l = result.girder.length
    values = result.M(l / 2), result.M(l / 4), result.T(0)
    assert values == recomputed((14_110.5, 10_567.7, 2459.9))
    assert values == pytest.approx((14_110, 10_570, 2460), rel=1e-3)


@pytest.mark.parametrize(
    ("angles", "pier", "M_pier", "T_end"),
    [
        ((30, 30), Fork(), -13_688.2, 1149.2),
        ((30, 30), Point(), -13_656.5, 1106.9),
        ((30, 35.5, 30), Fork(), -13_016.9, 1209.7),
        ((30, 35.5, 30), Point(), -12_963.5, 1136.7),
    ],
    ids="efgh",
)
def test_curved_examples_e_to_h(angles, pier, M_pier, T_end):
    result = dead_load(arcs(*angles), [Fork(), *[pier] * (len(angles) - 1), Fork()], 155)
    assert (result.M(result.girder.support_positions[1]), result.T(0)) == recomputed(
        (M_pier, T_end)
    )


def test_skew_example_i_with_its_tendon():
    dead = dead_load([bm.Span(29)], [Skew(40), Skew(30)], 168)
    s = np.linspace(0, 29, 5)
    assert dead.M(s) == recomputed([-5759.7, 6833.3, 10_595.7, 5527.7, -8370.9])
    assert dead.M(s) == pytest.approx([-5760, 6833, 10_595, 5527, -8372], rel=1e-3)
    assert dead.T(s) == recomputed(-4832.9)
    profile = bm.Parabola((0, 0), (14.5, -1.12), (29, 0))
    tendon = bm.Tendon(16_660, profile, friction=0.2, wobble=0.006)
    prestress = dead.girder.solve(tendon)
    assert dead.girder.tendon_force(tendon, s[1:]) == recomputed(
        [16_266, 15_878, 15_500, 15_133], 1
    )
    assert prestress.M(s) == recomputed([5777.0, -7191.0, -10_697.2, -5240.0, 8396.1])
    assert prestress.M(s[::2]) == pytest.approx([5778, -10_697, 8398], rel=1e-3)
    assert prestress.T(s) == recomputed(4847.5)


def test_skew_example_k():
    result = dead_load([bm.Span(23), bm.Span(29)], [Skew(60), Skew(45), Skew(30)], 140)
    assert (result.M(23, "left"), result.M(23)) == recomputed((-10_147.7, -12_032.7))
    assert (result.M(52), result.T(52)) == recomputed((-3812.7, -2201.3))


@pytest.mark.parametrize(
    ("ratio", "expected"),
    [
        (0.5, (-7611.0, 3721.1, -20.3)),
        (1.4, (-7647.6, 3682.8, -31.6)),
        (4, (-7743.3, 3582.6, -61.2)),
    ],
)
def test_menn_clamped_span(ratio, expected):
    result = dead_load([bm.Span(30, radius=50)], [bm.Clamp()] * 2, 100, ratio=ratio)
    assert (result.M(0), result.M(15), result.T(0)) == recomputed(expected)


def test_menn_two_spans_on_point_supports():
    result = dead_load([bm.Span(30, radius=50)] * 2, [Point()] * 3, 100)
    assert (result.M(30), result.reactions[0].force) == recomputed((-15_090.8, 1012.2))


def test_kraetzig_gerber_beam():
    girder = bm.Girder([bm.Span(l) for l in (3, 5, 3, 4)], [Fork()] * 5, 1, 1, hinges=[4, 7, 12])
    result = girder.solve(
        bm.PointLoad(4, 1.5),
        bm.UniformLoad(2, start=4, end=7),
        bm.Couple(-3, 9),
        bm.PointLoad(6, 13.5),
    )
    assert [reaction.force for reaction in result.reactions] == pytest.approx([1, 6, 4, 2, 3])
