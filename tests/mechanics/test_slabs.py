import numpy as np
import pytest
import sympy as sp
from hypothesis import given
from hypothesis import strategies as st

from bachmann.inputs.checks import InputError
from bachmann.mechanics.slabs import Resistance, principal_moments, trajectories

moments = st.tuples(*3 * [st.floats(-100, 100)])
ANGLES = np.linspace(0, np.pi, 20001)


@given(moments)
def test_principal_moments_are_the_eigenvalues(state):
    mx, my, mxy = state
    m1, m2, angle = principal_moments(*state)
    tensor, direction = np.array([[mx, mxy], [mxy, my]]), np.array([np.cos(angle), np.sin(angle)])
    assert [m2, m1] == pytest.approx(np.linalg.eigvalsh(tensor), abs=1e-9)
    assert tensor @ direction == pytest.approx(m1 * direction, abs=1e-9)


@given(moments, st.tuples(*4 * [st.floats(5, 100)]))
def test_utilisation_is_the_worst_ratio_of_moment_to_resistance_over_all_sections(state, layers):
    (mx, my, mxy), cos2, sin2 = state, np.cos(ANGLES) ** 2, np.sin(ANGLES) ** 2
    mn = mx * cos2 + my * sin2 + mxy * np.sin(2 * ANGLES)
    bottom = max(-1, (mn / (layers[0] * cos2 + layers[1] * sin2)).max())
    top = max(-1, (-mn / (layers[2] * cos2 + layers[3] * sin2)).max())
    assert Resistance(*layers).utilisation(*state) == pytest.approx((bottom, top), abs=1e-4)


def test_a_missing_layer_fails_only_where_it_is_needed():
    bottom, top = Resistance(10, sp.Integer(10), 0, 0).utilisation([5, 5, 0], [-1e-15, -1, 0], 0)
    assert bottom == pytest.approx([0.5, 0.5, 0])
    assert top == pytest.approx([0, np.inf, 0], abs=1e-6)


def test_trajectories_follow_circles_and_rays():
    (circle,) = trajectories(lambda x, y: np.arctan2(y, x) % np.pi + np.pi / 2, [(0.6, 0)])
    assert np.hypot(*circle.T) == pytest.approx(0.6, abs=2e-3)
    assert circle[:, 0].min() < -0.59
    (ray,) = trajectories(lambda x, y: np.arctan2(y, x), [(0.5, 0.25)])
    assert ray[:, 1] == pytest.approx(ray[:, 0] / 2)
    assert ray[-1] == pytest.approx([1, 0.5])


@pytest.mark.parametrize(
    ("attempt", "message"),
    [
        (lambda: Resistance(1, 1, -1, 1), "top_x is -1"),
        (lambda: Resistance(0, 0, 0, 0), "reinforcement"),
        (lambda: principal_moments("1,5", 0, 0), "decimal point"),
        (lambda: principal_moments([1, 2], [1, 2, 3], 0), "as many of each"),
        (lambda: trajectories(np.arctan2, [(2, 0)]), "inside the square"),
        (lambda: trajectories(np.arctan2, [(0, 0)], steps=10**6), "1 to 1000"),
    ],
)
def test_bad_input_is_refused_with_its_cause(attempt, message):
    with pytest.raises(InputError, match=message):
        attempt()
