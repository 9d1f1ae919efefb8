"""Textbook closed forms, met to 1e-10 of each diagram's peak unless stated."""

import math

import numpy as np
import pytest
from scipy.integrate import quad

import bachmann as bm

l, p, P, EI, GK = 30.0, 100.0, 400.0, 1.4e8, 1e8
FORKS = [bm.Fork(), bm.Fork()]
s = np.linspace(0, l, 31)


def close(expected, share=1e-10):
    return pytest.approx(expected, abs=share * np.abs(expected).max())


def beam(supports=FORKS, radius=None, **options):
    return bm.Girder([bm.Span(l, radius)], supports, **({"EI": EI, "GK": GK} | options))


def test_eccentric_uniform_load_on_forks():
    result = beam().solve(bm.UniformLoad(p, eccentricity=0.5))
    assert result.M(s) == close(p * s * (l - s) / 2)
    assert result.Q(s) == close(p * (l / 2 - s))
    assert result.T(s) == close(p * 0.5 * (s - l / 2))
    assert result.w(s) == close(p * s * (l**3 - 2 * l * s**2 + s**3) / (24 * EI))
    assert result.twist(s) == close(-p * 0.5 * s * (l - s) / (2 * GK))
    assert result.reactions[1] == pytest.approx((l, p * l / 2, p * 0.5 * l / 2, 0))


def test_part_load_and_triangular_load():
    part = beam().solve(bm.UniformLoad(p, start=0, end=12))
    assert part.reactions[1].force == pytest.approx(p * 12 * 6 / l, rel=1e-12)
    triangle = beam().solve(bm.DistributedLoad(lambda x: p * x / l, eccentricity=lambda x: x / l))
    assert triangle.M(s) == close(p * s * (l**2 - s**2) / (6 * l))
    assert triangle.T(s) == close(p * (s**3 / (3 * l**2) - l / 12))
    peak = triangle.extremes("M")
    assert (peak.max, peak.max_at) == pytest.approx((p * l**2 / 27**0.5 / 3, l / 3**0.5), rel=1e-10)


def test_sine_torque_from_a_scalar_function():
    result = beam().solve(bm.DistributedTorque(lambda x: 50 * math.sin(math.pi * x / l)))
    assert result.T(s) == close(-50 * l / np.pi * np.cos(np.pi * s / l))


def test_couple_and_torque_raise_their_diagrams():
    result = beam().solve(bm.Couple(90, 10), bm.Torque(60, 10))
    assert (result.M(10, "left"), result.M(10)) == pytest.approx((-30, 60))
    assert (result.T(10, "left"), result.T(10)) == pytest.approx((-40, 20))


@pytest.mark.parametrize("degrees", [1, 30, 170, 360])
@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.filterwarnings("ignore:The girder ends where it starts")
def test_curved_cantilever(degrees, sign):
    R = l / math.radians(degrees)
    girder = beam([bm.Free(), bm.Clamp()], sign * R)
    result, phi = girder.solve(bm.UniformLoad(p)), s / R
    assert result.M(s) == close(-p * R**2 * (1 - np.cos(phi)))
    assert result.T(s) == close(sign * p * R**2 * (phi - np.sin(phi)))
    a = phi[-1]
    bending, twisting = a / 2 - math.sin(2 * a) / 4, quad(lambda x: (1 - math.cos(x)) ** 2, 0, a)[0]
    tip = girder.solve(bm.PointLoad(P, 0)).w(0)
    assert tip == pytest.approx(P * R**3 * (bending / EI + twisting / GK), rel=1e-10)


@pytest.mark.parametrize("ratio", [1e-6, 1e-3, 1, 1e3, 1e6])
def test_arc_on_forks_for_any_stiffness_ratio(ratio):
    R, h = 50, l / 100
    result, phi = beam(radius=R, GK=EI / ratio).solve(bm.UniformLoad(p)), s / R
    assert result.M(s) == close(p * R**2 * (math.tan(h) * np.sin(phi) - 1 + np.cos(phi)))
    assert result.T(s) == close(
        p * R**2 * (math.tan(h) * np.cos(phi) + phi - np.sin(phi) - h), 1e-8
    )


@pytest.mark.parametrize("ratio", [1e-6, 1.4, 1e6])
@pytest.mark.parametrize("degrees", [0.5, 30, 89.9999999, 90, 135, 179.5])
@pytest.mark.filterwarnings("ignore:.*almost along the girder")
def test_parallel_skew_bearing_lines(ratio, degrees):
    result = beam([bm.Skew(degrees)] * 2, GK=EI / ratio).solve(bm.UniformLoad(p))
    cot = math.tan(math.radians(90 - degrees))
    torsion = -p * l**2 / 12 * cot / (cot**2 + ratio)
    assert result.M(s) == close(torsion * cot + p * s * (l - s) / 2)
    assert result.T(7) == pytest.approx(torsion, rel=1e-8, abs=1e-8)


def test_settlement_of_the_middle_support():
    girder = bm.Girder([bm.Span(l)] * 2, [bm.Fork()] * 3, EI, GK)
    result = girder.solve(bm.Settlement(0.02, support=1))
    assert (result.M(l), result.w(l)) == pytest.approx((3 * EI * 0.02 / l**2, 0.02), rel=1e-12)


def test_settlement_leaves_a_gerber_beam_unstrained():
    girder = bm.Girder([bm.Span(l)] * 2, [bm.Fork()] * 3, EI, GK, hinges=[36])
    result = girder.solve(bm.Settlement(0.02, support=1))
    assert result.extremes("M").peak == 0
    assert result.w(36) == pytest.approx(0.024)


@pytest.mark.parametrize(
    ("stiffness", "breaks"),
    [
        (lambda x: 2.5 * EI if x < 4.321 else EI, [4.321]),
        (
            lambda x: np.where(abs(x - math.e * 4) < 0.2, EI / 50, EI),
            [4 * math.e + d for d in (-0.2, 0.2)],
        ),
        (lambda x: 3 * EI if x < 1e-3 else EI, [1e-3]),
        (lambda x: EI * (1 + max(0, 1 - x / 7.7)) ** 3, [7.7]),
        (lambda x: EI * (1 + math.sqrt(x)), None),
    ],
    ids=["step", "narrow notch", "step by the support", "haunch", "root"],
)
def test_propped_cantilever_of_varying_stiffness(stiffness, breaks):
    def work(f):
        return quad(lambda x: f(x) / stiffness(x), 0, l, points=breaks, epsabs=0, epsrel=1e-12)[0]

    clamping = -work(lambda x: p * x * (l - x) / 2 * (1 - x / l)) / work(lambda x: (1 - x / l) ** 2)
    result = beam([bm.Clamp(), bm.Fork()], EI=stiffness).solve(bm.UniformLoad(p))
    assert result.M(0) == pytest.approx(clamping, rel=1e-10)


def test_a_load_through_the_shear_centre_does_not_twist():
    girder = beam(shear_centre=(0.7, -0.2))
    through = girder.solve(bm.UniformLoad(p, eccentricity=0.7))
    assert through.extremes("T").peak == 0
    assert through.twist(s) == pytest.approx(0, abs=1e-15)
    centric = girder.solve(bm.UniformLoad(p))
    assert centric.T(s) == close(-p * 0.7 * (s - l / 2))
    assert centric.w(s) == close(through.w(s) + 0.7 * centric.twist(s))


def test_an_off_axis_bearing_twists_by_its_reaction():
    result = beam([bm.Point(eccentricity=2), bm.Fork()]).solve(bm.UniformLoad(p))
    assert result.T(s) == close(np.full(31, -p * l / 2 * 2))
    assert result.w(0) == pytest.approx(2 * result.twist(0))


def test_300_spans_keep_their_accuracy():
    count = 300
    straight = bm.Girder([bm.Span(l)] * count, [bm.Fork()] * (count + 1), EI, GK)
    piers = np.arange(100)
    decay = (3**0.5 - 2) ** piers
    assert straight.solve(bm.UniformLoad(p)).M(l * piers) == close(-p * l**2 / 12 * (1 - decay))
    # Far from the ends, each span of a ring on point supports acts as if cut out by symmetry.
    R, h = 50, l / 100
    ring = bm.Girder([bm.Span(l, R)] * count, [bm.Fork()] * (count + 1), EI, GK)
    clamped = beam([bm.Clamp()] * 2, R).solve(bm.UniformLoad(p))
    assert ring.solve(bm.UniformLoad(p)).M(150 * l + s) == close(clamped.M(s))
    points = bm.Girder([bm.Span(l, R)] * count, [bm.Point()] * (count + 1), EI, GK)
    assert points.solve(bm.UniformLoad(p)).M(150 * l) == pytest.approx(
        -p * R**2 * (1 - h / math.tan(h)), rel=1e-10
    )


def test_plan_of_a_quarter_circle_and_a_straight():
    spans = [bm.Span(10 * math.pi, radius=20), bm.Span(5), bm.Span(5 * math.pi, radius=-10)]
    girder = bm.Girder(spans, [bm.Fork()] * 4, EI, GK)
    X, Y = girder.plan(girder.support_positions)
    assert pytest.approx([0, 20 + 20j, 20 + 25j, 30 + 35j]) == X + 1j * Y
    assert girder.plan(10 * math.pi, y=2) == pytest.approx((18, 20))
    assert girder.heading([0, 33, girder.length]) == pytest.approx([0, math.pi / 2, 0])
    assert list(girder.curvature([0, 33, girder.length])) == [0.05, 0, -0.1]
    assert girder.curvature(10 * math.pi, side="left") == 0.05
