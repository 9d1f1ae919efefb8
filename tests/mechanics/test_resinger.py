import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import bachmann as bm

FUNCTIONS = [bm.resinger.f1, bm.resinger.f2, bm.resinger.f3, bm.resinger.f4]


def bar(l, a, b, stiffness_ratio):
    """Resinger's single span in the solver: bearings off the axis, and softer end parts."""
    return bm.Girder(
        [bm.Span(a), bm.Span(l), bm.Span(a)],
        [bm.Point(eccentricity=y * b / 2) for y in (1, -1, 1, -1)],
        EI=lambda s: 1e8 * stiffness_ratio / (1 if a < s < a + l else 1.5),
        GK=lambda s: 1e8 / (1 if a < s < a + l else 2),
    )


@pytest.mark.parametrize(
    ("alpha", "beta", "expected"),
    [
        (0, 0, (-1, -1, -1, -1)),
        (0, 1, (-0.5, -0.5, -0.2, -1.4)),
        (0.2, 2, (0.09333, -0.05556, 0.25133, -1.32861)),
        (0.5, 1, (0.25, 0, 0.46260, -1.23819)),
    ],
)
def test_known_values(alpha, beta, expected):
    assert [f(alpha, beta) for f in FUNCTIONS] == pytest.approx(expected, abs=5e-6)


@given(st.floats(0.02, 0.8), st.floats(0.05, 10))
def test_f2_is_the_solvers_corner_moment(alpha, beta):
    a = 30 * alpha
    moment = bar(30, a, a * (beta / 2) ** 0.5, 2).solve(bm.PointLoad(8, at=a + 15)).M(a)
    assert bm.resinger.f2(alpha, beta) == pytest.approx(moment / 30, abs=1e-8)


@given(st.floats(10, 80), st.floats(0.5, 4))
def test_at_alpha_zero_the_bar_is_a_girder_on_skew_lines(degrees, ratio):
    beta = ratio * np.tan(np.radians(degrees)) ** 2
    one, two = (
        bm.Girder(
            [bm.Span(20)] * n, [bm.Skew(degrees=degrees)] * (n + 1), EI=ratio * 1e8, GK=1e8
        ).solve(bm.UniformLoad(12 / 20**2))
        for n in (1, 2)
    )
    found = [f(0, beta) for f in (bm.resinger.f1, bm.resinger.f3, bm.resinger.f4)]
    assert found == pytest.approx([one.M(0), two.M(0), two.M(20)], abs=1e-8)


@pytest.mark.parametrize("f", FUNCTIONS)
def test_arrays_broadcast_and_bad_input_is_refused(f):
    assert f([[0.1], [0.2]], (1, 2, 3)).shape == (2, 3)
    assert type(f(0, 1)) is float
    for alpha, beta in [(-0.1, 1), (0.2, -1), (0.2, np.nan), ("0,2", 1), ([1, 2], [1, 2, 3])]:
        with pytest.raises(bm.InputError):
            f(alpha, beta)
