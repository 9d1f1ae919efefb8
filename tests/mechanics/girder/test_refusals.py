"""What students type either works or gets a message that names the cause."""

import math
import pickle
from fractions import Fraction

import numpy as np
import pytest
import sympy as sp

import bachmann as bm
from bachmann import Clamp, Fork, Free, Point, Skew, Span


def girder(spans=(10,), supports=None, EI=1e6, GK=1e6, radius=None, **options):
    supports = [Fork()] * (len(spans) + 1) if supports is None else supports
    return bm.Girder([Span(x, radius=radius) for x in spans], supports, EI, GK, **options)


def solve(*loads, **options):
    return girder(**options).solve(*loads)


LINE = bm.Polyline((0, 0), (5, -1))
REFUSED = [
    (lambda: Span(0), "greater than zero"),
    (lambda: Span(-3), "greater than zero"),
    (lambda: Span(math.nan), "finite"),
    (lambda: Span("1,5"), "decimal point"),
    (lambda: Span(26180), "millimetres"),
    (lambda: Span(10, radius=0), "leave the radius out"),
    (lambda: Span(10, radius=math.nan), "finite"),
    (lambda: Span(50 * 30, radius=50), "full circle"),
    (lambda: Skew(degrees=0), "along the girder"),
    (lambda: Skew(degrees=180), "along the girder"),
    (lambda: Skew(degrees=math.radians(40)), "radians: give degrees=40"),
    (lambda: Skew(degrees=sp.pi / 2), "radians"),
    (lambda: Skew(degrees=0.785), "radians"),
    (lambda: Point(eccentricity=1500), "millimetres"),
    (lambda: girder(supports=[Fork()]), "needs 2 supports"),
    (lambda: girder(supports=[Fork, Fork]), "brackets"),
    (lambda: girder(spans=()), "1 to 1000"),
    (lambda: girder(spans=[10] * 1001), "1 to 1000"),
    (lambda: bm.Girder([10], [Fork()] * 2, 1, 1), "Span"),
    (lambda: bm.Girder(Span(10), [Fork()] * 2, 1, 1), "list"),
    (lambda: girder(EI=0), "EI is 0"),
    (lambda: girder(GK=-1), "GK is -1"),
    (lambda: girder(EI=math.nan), "EI is nan"),
    (lambda: girder(EI=1e-300), "between"),
    (lambda: girder(EI=sp.Symbol("EI")), "symbol EI"),
    (lambda: girder(GK=lambda s: 5 - s), "GK at s = 10 m.*greater than zero"),
    (lambda: girder(hinges=[10]), "end"),
    (lambda: girder(hinges=[12]), "off the girder"),
    (lambda: girder(hinges=5), "list"),
    (lambda: girder(supports=[Clamp()] * 2, hinges=[4, 4]), "two hinges"),
    (lambda: girder((10, 10), [Fork(), Skew(40), Fork()], hinges=[10]), "which side"),
    (lambda: girder(shear_centre=(0,)), "two numbers"),
    (lambda: girder(outline=[(0, 0), (1, 1)]), "three or more"),
    (lambda: girder().plan([1, 2], [1, 2, 3]), "one offset"),
    (lambda: bm.UniformLoad(5, eccentricity=250), "millimetres"),
    (lambda: bm.UniformLoad(5, start=6, end=4), "after its start"),
    (lambda: bm.UniformLoad(math.sin), "DistributedLoad"),
    (lambda: bm.PointLoad(1e300, 2), "limit"),
    (lambda: bm.Settlement(10, support=0), "millimetres"),
    (lambda: bm.Settlement(0.01, support=1.5), "index"),
    (lambda: solve(bm.Settlement(0.01, support=2)), "no support 2"),
    (lambda: solve(bm.Settlement(0.01, support=1), supports=[Clamp(), Free()]), "Free"),
    (lambda: solve(bm.PointLoad(1, 10.001)), "off the girder"),
    (lambda: solve(bm.PointLoad(1, 5000)), "millimetres"),
    (lambda: solve(bm.UniformLoad(1, start=-1)), "off the girder"),
    (lambda: solve(bm.UniformLoad(1, start=10)), "after its start"),
    (lambda: solve(bm.Couple(1, 4), supports=[Clamp()] * 2, hinges=[4]), "on a hinge"),
    (lambda: solve(bm.DistributedLoad(lambda s: "much")), "text"),
    (lambda: solve(bm.DistributedLoad(lambda s: None)), "real number"),
    (lambda: solve(bm.DistributedLoad(lambda s: 1 / (s - math.pi))), "without bound"),
    (lambda: solve(bm.DistributedLoad(lambda s: np.sin(1e9 * s * s))), "smoother"),
    (lambda: solve(155), "loads and tendons"),
    (lambda: solve().M(10.5), "off the girder"),
    (lambda: solve().M([1, math.nan]), "NaN"),
    (lambda: solve().M(1, side="up"), "left"),
    (lambda: solve().extremes("V"), "no quantity"),
    (lambda: solve().diagram("M", points=10**9), "whole number"),
    (lambda: solve() + bm.UniformLoad(1), "solve that first"),
    (lambda: bm.Tendon(-9000, 0), "zero or more"),
    (lambda: bm.Tendon(9000, 0, friction=20), "friction"),
    (lambda: bm.Tendon(9000, 0, wobble=0.3), "rad/m"),
    (lambda: bm.Tendon(9000, 0, stressed_from="left"), "start"),
    (lambda: bm.Tendon(9000, 0, anchor_set=6, axial_stiffness=1e6), "millimetres"),
    (lambda: bm.Tendon(9000, 0, anchor_set=0.006), "axial_stiffness"),
    (lambda: solve(bm.Tendon(9000, 0, anchor_set=0.006, axial_stiffness=1e9)), "slack"),
    (lambda: solve(bm.Tendon(9000, -850)), "millimetres"),
    (lambda: solve(bm.Tendon(9000, lambda s: np.sqrt(5 - s))), "e_z gives NaN"),
    (lambda: solve(bm.Tendon(9000, lambda s: math.sqrt(5 - s))), "e_z fails at s"),
    (lambda: solve(bm.Tendon(9000, lambda s: 0.5 if s < 4 else 0)), "jumps by 0.5 m at s = 4 m"),
    (lambda: solve(bm.Tendon(9000, LINE)), "a start and an end"),
    (lambda: solve(bm.Tendon(9000, -45)), "centimetres"),
    (lambda: solve(bm.Tendon(9000, 0, -9), radius=-8), "beyond the centre"),
    (lambda: solve(bm.UniformLoad(1, eccentricity=9), radius=8), "beyond the centre"),
    (lambda: solve(bm.PointLoad(1, 5, eccentricity=9), radius=8), "beyond the centre"),
    (lambda: bm.Tendon(9000, sp.Symbol("s") / 10), r"lambdify\(s"),
    (lambda: bm.Tendon(9000, [(0, 0), (5, -1), (10, 0)]), "Parabola"),
    (lambda: bm.Parabola((0, 0), (5, 1)), "three points"),
    (lambda: bm.Polyline((0, 0), (0, 1)), "rising s"),
    (lambda: bm.Polyline((0, 0), (1, math.nan)), "NaN"),
    (lambda: bm.Spline(0, 1, 2), "points"),
    (lambda: LINE + bm.Polyline((0, 0), (6, 0)), "lengthen"),
    (lambda: LINE(6), "off the profile"),
    (lambda: bm.Profile.join(LINE, LINE), "must start where"),
    (lambda: bm.Profile.join(LINE, bm.Polyline((5, 0), (9, 0))), "jumps"),
]


@pytest.mark.parametrize(("attempt", "cause"), REFUSED, ids=[cause for _, cause in REFUSED])
def test_the_message_names_the_cause(attempt, cause):
    with pytest.raises(bm.InputError, match=cause):
        attempt()


@pytest.mark.parametrize("degrees", [0.01, 0.5, 1, 1.5, 2, 3, 89.999, -40, 179.9])
@pytest.mark.filterwarnings("ignore:.*almost along the girder")
def test_a_real_sharp_or_slight_skew_is_taken(degrees):
    result = solve(bm.UniformLoad(1), supports=[Skew(degrees=degrees), Fork()])
    assert sum(r.force for r in result.reactions) == pytest.approx(10)


def test_any_kind_of_number_is_taken():
    x = sp.Symbol("x")
    beam = bm.Girder(
        (Span(sp.Rational(10), math.inf),), (Fork(), Fork()), np.int64(5), Fraction(7, 2)
    )
    result = beam.solve(
        bm.UniformLoad(sp.sqrt(4), eccentricity=np.float32(0.5)),
        bm.DistributedLoad(sp.Lambda(x, 2)),
        bm.DistributedLoad(lambda s: 4),
    )
    assert result.M((sp.Integer(5), 10)) == pytest.approx([100, 0])


MECHANISMS = {
    "free to fall": {"supports": [Free(), Free()]},
    "free to twist: no support holds torsion": {"spans": (10, 10), "supports": [Point()] * 3},
    "tip over its only support": {"supports": [Skew(40), Free()]},
    "line through its bearings": {"supports": [Point()] * 2, "radius": 30},
    "tip about the line": {"spans": (10 * math.pi,), "radius": 10},
    "from s = 0 to 10 m is free to fold at the hinge at s = 4 m": {"hinges": [4]},
    "from s = 0 to 6 m .* hinges at s = 3, 6 m": {"spans": (10, 10, 10), "hinges": [3, 6]},
    "from s = 12 to 14 m": {"spans": (10, 4), "supports": [Fork(), Fork(), Free()], "hinges": [12]},
}


@pytest.mark.parametrize(("words", "layout"), MECHANISMS.items(), ids=MECHANISMS)
@pytest.mark.parametrize("GK", [1, 1e12])
def test_a_mechanism_says_what_can_move(words, layout, GK):
    with pytest.raises(bm.MechanismError, match=words):
        girder(GK=GK, **layout)


def test_a_mechanism_carries_its_shape():
    with pytest.raises(bm.MechanismError) as caught:
        girder((10, 10), hinges=[4, 12])
    error = pickle.loads(pickle.dumps(caught.value))
    expected = np.interp(error.stations, [0, 4, 12, 20], [0, 1, -1 / 3, 0])
    assert error.w == pytest.approx(expected, abs=1e-12)
    assert error.twist == pytest.approx(0, abs=1e-12)
    with pytest.raises(bm.MechanismError) as caught:
        girder(supports=[Point()] * 2)
    assert caught.value.twist == pytest.approx(1)


def test_a_long_gerber_chain_is_no_mechanism():
    chain = girder([10] * 200, hinges=[10 * n + 0.5 for n in range(1, 200)])
    assert chain.solve(bm.UniformLoad(2)).reactions[-1].force == pytest.approx(9.5)
