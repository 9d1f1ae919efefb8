"""Laws that every girder obeys, on random ones."""

from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from scipy.integrate import fixed_quad

import bachmann as bm

shares = st.floats(0, 1)
offsets = st.floats(-3, 3)
radii = st.none() | st.floats(30, 500) | st.floats(-500, -30)
spans = st.builds(bm.Span, st.floats(8, 45), radii)
supports = st.sampled_from(
    [bm.Fork(), bm.Point(), bm.Point(eccentricity=1.5), bm.Clamp()]
) | st.builds(bm.Skew, st.floats(20, 160))


@st.composite
def girders(draw, spans=spans):
    chain = draw(st.lists(spans, min_size=1, max_size=4))
    held = [draw(supports) for _ in chain] + [draw(supports | st.just(bm.Free()))]
    held[0] = bm.Clamp() if isinstance(held[0], bm.Point) or len(held) == 2 else held[0]
    hinges = draw(st.sampled_from([[], [0.3 * chain[0].length]]))
    centre = draw(st.sampled_from([(0, 0), (0.4, -0.3)]))
    try:
        return bm.Girder(chain, held, 1e8, draw(st.floats(1e7, 1e9)), hinges, shear_centre=centre)
    except bm.MechanismError:
        assume(False)


def stations(girder):
    return np.linspace(0, girder.length, 23)


def wavy_tendon(girder, **options):
    k = 7 / girder.length
    return bm.Tendon(9000, lambda s: np.sin(k * s) - 0.2, lambda s: 2 * np.cos(k * s), **options)


def assert_same(first, second, s, names=("Q", "M", "T", "w", "twist"), sign=1, tolerance=1e-9):
    for name in names:
        size = max(first.extremes(name).peak, 1e-4 if name in ("w", "twist") else 1e3)
        expected = sign * getattr(first, name)(s)
        assert getattr(second, name)(s) == pytest.approx(expected, abs=tolerance * size), name


@given(girders(), shares, offsets)
def test_reactions_balance_the_loads(girder, share, e):
    at = share * girder.length
    result = girder.solve(
        bm.UniformLoad(100, eccentricity=e), bm.PointLoad(500, at), wavy_tendon(girder)
    )

    def place(s, y=0):
        X, Y = girder.plan(s, y)
        return X + 1j * Y

    joints = girder.support_positions
    lever = 500 * place(at) + 100 * sum(
        fixed_quad(place, a, b, args=(e,), n=12)[0] for a, b in pairwise(joints)
    )
    held = sum(
        r.force * place(r.s) + (r.moment + 1j * r.torque) * np.exp(1j * girder.heading(r.s))
        for r in result.reactions
    )
    assert sum(r.force for r in result.reactions) == pytest.approx(100 * girder.length + 500)
    assert held == pytest.approx(lever, rel=1e-9)


@given(girders(), shares, offsets)
def test_superposition(girder, share, e):
    loads = [
        bm.UniformLoad(80, eccentricity=e, start=0.2 * girder.length),
        bm.PointLoad(300, share * girder.length, eccentricity=-e),
        bm.Settlement(0.01, support=0),
        wavy_tendon(girder, friction=0.2),
        bm.Tendon(4000, 0.5, e, end=0.7 * girder.length),
    ]
    assert_same(girder.solve(*loads), sum(map(girder.solve, loads)), stations(girder))


@given(girders(), shares, shares, offsets, offsets)
def test_reciprocity(girder, first, second, e1, e2):
    def sinking(at, e, under, load_e):
        result = girder.solve(bm.PointLoad(1e4, under * girder.length, eccentricity=load_e))
        return result.w(at * girder.length) - e * result.twist(at * girder.length)

    assert sinking(first, e1, second, e2) == pytest.approx(sinking(second, e2, first, e1), abs=1e-9)


@given(girders(), offsets)
def test_a_mirror_image_turns_only_the_torsion(girder, e):
    def mirror(support):
        if isinstance(support, bm.Skew):
            return bm.Skew(180 - support.degrees)
        return (
            bm.Point(eccentricity=-support.eccentricity)
            if isinstance(support, bm.Point)
            else support
        )

    image = replace(
        girder,
        spans=[bm.Span(span.length, span.radius and -span.radius) for span in girder.spans],
        supports=[mirror(support) for support in girder.supports],
        shear_centre=(-girder.shear_centre[0], girder.shear_centre[1]),
    )
    tendon = wavy_tendon(girder, friction=0.2)
    result = girder.solve(bm.UniformLoad(100, eccentricity=e), tendon)
    mirrored = image.solve(
        bm.UniformLoad(100, eccentricity=-e), replace(tendon, e_y=lambda s: -tendon.e_y(s))
    )
    assert_same(result, mirrored, stations(girder), ("N", "Q", "M", "w"))
    assert_same(result, mirrored, stations(girder), ("T", "twist", "M_z", "Q_y"), sign=-1)


@given(girders(st.builds(bm.Span, st.floats(8, 45))), st.sampled_from([1e12, -1e15, 1e300]))
def test_an_endless_radius_is_a_straight_girder(girder, radius):
    arcs = replace(girder, spans=[bm.Span(span.length, radius) for span in girder.spans])
    loads = bm.UniformLoad(100, eccentricity=1), wavy_tendon(girder, friction=0.2)
    assert_same(girder.solve(*loads), arcs.solve(*loads), stations(girder), tolerance=1e-7)


@given(
    spans,
    spans,
    st.sampled_from(
        [
            [bm.Free(), bm.Free(), bm.Clamp()],
            [bm.Point(), bm.Fork(), bm.Free()],
            [bm.Skew(70), bm.Point(), bm.Free()],
        ]
    ),
)
def test_prestress_leaves_a_determinate_girder_without_reactions(first, second, held):
    girder = bm.Girder([first, second], held, 1.4e8, 1e8, shear_centre=(0.2, 0.3))
    result = girder.solve(wavy_tendon(girder, friction=0.2, wobble=0.006, start=3))
    assert np.array(result.reactions)[:, 1:] == pytest.approx(0, abs=1e-7)
    assert_same(result, result.primary, stations(girder))


@given(girders())
def test_a_hinge_carries_no_moment_under_a_tendon(girder):
    assume(girder.hinges)
    result = girder.solve(wavy_tendon(girder, friction=0.2), bm.UniformLoad(50))
    for side in ("left", "right"):
        assert result.M(girder.hinges[0], side) == pytest.approx(0, abs=1e-6)
