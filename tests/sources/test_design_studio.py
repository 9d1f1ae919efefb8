"""The studio against the base cases of Bachmann 1.3.3 and the hand rule of 1.3.4."""

import math

import numpy as np
import pytest
import sympy as sp

import bachmann as bm
from bachmann.mechanics.studio import Box, design
from tests.workbook import derived

a, b, c, p, l, R = 3.29, 0.56, 1.12, 160.0, 40.0, 50.0
BOX = Box(a, b, c)
xi = np.linspace(0, 1, 41)


def beam(first, span):
    return bm.Girder([span], [first, bm.Fork()], 1.4e8, 1e8)


def peak(result):
    return result.extremes("T").peak


def case_7(degrees):
    """The force in a web, and the front tendon's shift as a function of s."""
    h = math.radians(degrees) / 2
    V = p * R**2 * (1 - math.cos(h)) / (2 * c * math.cos(h))

    def shift(s):
        x = s / R - h
        return p * R**3 / (2 * V * a) * (x**2 / 2 + (np.cos(x) - 1) / math.cos(h))

    return bm.Span(2 * h * R, R), V, shift


def test_base_case_1_in_the_flanges():
    found = design(
        beam(bm.Fork(), bm.Span(l)), BOX, bm.DistributedTorque(50), friction=0, allowed_torsion=0
    )
    ((bottom, top),) = found.torsion_tendons
    V_u = 50 * l**2 / (16 * a * (b + c))
    assert (bottom.force, top.force) == pytest.approx((V_u, V_u * c / b), rel=1e-4)


@pytest.mark.parametrize("eps", [-0.3, 0.05, 0.5])
def test_rediscovers_base_case_4(eps):
    load = bm.UniformLoad(p, eccentricity=eps * a)
    found = design(beam(bm.Fork(), bm.Span(l)), BOX, load, friction=0)
    assert found.force == pytest.approx(p * l**2 / (16 * c))
    assert found.shift(xi * l) == pytest.approx(
        eps * c * (1 - 2 * xi) ** 2, abs=1e-5 * abs(eps) * c
    )
    assert found.limits == ()


@pytest.mark.parametrize("degrees", [3, 15, 30, 32])
def test_rediscovers_base_case_7(degrees):
    span, V, shift = case_7(degrees)
    found = design(beam(bm.Fork(), span), BOX, bm.UniformLoad(p), friction=0, least_radius=0.5)
    s = xi * span.length
    assert found.force == pytest.approx(V, rel=1e-5)
    assert found.shift(s) == pytest.approx(shift(s), abs=0.01 * abs(shift(0)))
    assert found.limits == ()


@pytest.mark.parametrize("share_of_limit", [0.4, 0.99])
@pytest.mark.parametrize("case", [5, 6, 8, 9])
def test_leaves_no_more_than_the_one_sided_base_cases(case, share_of_limit):
    factor = {5: 4 / 3, 6: 2, 8: 16 / 11, 9: 2}[case]
    if case in (5, 6):
        eps = share_of_limit * b / c / factor
        span, V, e = bm.Span(l), p * l**2 / (16 * c), eps * a
        shift = bm.Parabola((0, eps * c), (l / 2, 0), (l, eps * c))
    else:
        span, V, function = case_7(32.2 * math.sqrt(share_of_limit / factor))
        shift, e = bm.Profile.of(function, 0, span.length), 0
    girder = beam(bm.Fork() if case in (5, 8) else bm.Point(), span)
    load, middle = bm.UniformLoad(p, eccentricity=e), span.length / 2
    first, second = (factor * shift, 0) if case in (5, 8) else (0, factor * shift)
    one_sided = bm.Profile.join(
        bm.Profile.of(first, 0, middle), bm.Profile.of(second, middle, span.length)
    )
    dead = girder.solve(load)
    height = bm.Profile.of(lambda s: -dead.M(s) / (2 * V), 0, span.length)
    lecture = dead + girder.solve(
        [bm.Tendon(V, height + k * one_sided, k * a, small_angle=True) for k in (1, -1)]
    )
    held = "end" if case in (5, 8) else "start"
    found = design(girder, BOX, load, friction=0, held_anchor=held)
    assert found.shift(span.length if held == "end" else 0) == pytest.approx(0, abs=1e-12)
    assert peak(found.residual) <= peak(lecture) * (1 + 1e-4)


def test_the_notebook_derives_base_case_5_and_its_best_factor():
    lesson = derived("400")
    assert lesson.k_lecture == sp.Rational(4, 3)
    left = [
        lesson.share_left.subs({lesson.k: lesson.k_lecture, lesson.s: x * lesson.l})
        for x in (0, sp.S.Half, 1)
    ]
    assert [sp.simplify(value) for value in left] == [0, -sp.Rational(1, 6), sp.Rational(1, 3)]


def test_gains_over_the_hand_rule_with_the_same_steel():
    rows = derived("400").comparison
    assert [row[0] for row in rows] == list("abcdefgh")
    for _, _, _, by_hand, studio, _, _ in rows:
        assert studio < 0.8 * by_hand
