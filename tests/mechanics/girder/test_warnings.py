"""Implausible numbers are solved as given, with a warning at the line that gave them."""

import math
import warnings

import pytest

import bachmann as bm

BEAM = bm.Girder([bm.Span(30)], [bm.Fork()] * 2, 1.4e8, 1e8)


def ring(degrees):
    return bm.Girder([bm.Span(math.radians(degrees) * 5, radius=20)] * 4, [bm.Fork()] * 5, 1, 1)


@pytest.mark.parametrize(
    ("attempt", "hint"),
    [
        (lambda: bm.Span(26, 18), r"for 26\.18 m use a decimal point"),
        (lambda: bm.Point(eccentricity=40), "centimetres"),
        (lambda: bm.PointLoad(100, 5, eccentricity=-25), "centimetres"),
        (lambda: bm.Fork(spacing=45), "centimetres"),
        (lambda: bm.Settlement(2, support=0), "centimetres"),
        (lambda: bm.UniformLoad(155_000), "N/m"),
        (lambda: BEAM.solve(bm.DistributedLoad(lambda s: 4000 * s)), "N/m"),
        (lambda: bm.PointLoad(300_000, 5), "newtons"),
        (lambda: bm.Tendon(9e6, -0.5), "newtons"),
        (lambda: bm.Tendon(9000, -0.5, anchor_set=0.06, axial_stiffness=1e6), "millimetres"),
        (lambda: BEAM.solve(bm.ImposedCurvature(15)), "temperature"),
        (lambda: bm.studio.envelope(BEAM, "M", P=300_000, parts=1), "newtons"),
        (lambda: bm.Girder([bm.Span(30)], [bm.Fork(), bm.Point(stiffness=500)], 1e8, 1e8), "kN/mm"),
        (lambda: ring(360), "cut at s = 0"),
    ],
)
def test_the_warning_names_the_likely_slip(attempt, hint):
    with pytest.warns(UserWarning, match=hint) as caught:
        assert attempt() is not None
    assert caught[0].filename == __file__


def test_usual_and_deliberate_numbers_pass_in_silence():
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert bm.Span(26, radius=18).radius == 18
        assert bm.Span(30, 50).radius == 50
        assert ring(350).solve(bm.UniformLoad(800, eccentricity=7), bm.Settlement(1, support=0))
