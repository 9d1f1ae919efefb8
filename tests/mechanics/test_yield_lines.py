import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from bachmann.inputs.checks import InputError
from bachmann.mechanics.slabs import Resistance
from bachmann.mechanics.yield_lines import Mechanism

CORNERS = [(0, 0, 0), (1, 0, 0), (1, 1, 0), (0, 1, 0)]
PYRAMID = [*CORNERS, (0.5, 0.5, 1)]
FACES = [(0, 1, 4), (1, 2, 4), (2, 3, 4), (3, 0, 4)]
SIDES = [face[:2] for face in FACES]


@pytest.mark.parametrize(("clamped", "load"), [((), 24), (SIDES, 48)])
def test_the_pyramid_of_a_square_slab(clamped, load):
    mechanism = Mechanism(PYRAMID, FACES, clamped=clamped)
    assert mechanism.dissipation(1) / mechanism.volume == pytest.approx(load)
    assert sum(line.rotation > 0 for line in mechanism.lines) == 4


@given(st.floats(0.05, 0.95), st.floats(0.05, 0.95), st.tuples(*4 * [st.floats(1, 9)]))
def test_each_layer_works_with_the_rotation_across_its_bars(x, y, layers):
    faces = [face[::-1] for face in FACES[:2]] + FACES[2:]
    mechanism = Mechanism([*CORNERS, (x, y, 1)], faces, clamped=SIDES)
    expected = np.dot(layers, 2 * [1 / x + 1 / (1 - x), 1 / y + 1 / (1 - y)])
    assert mechanism.dissipation(Resistance(*layers)) == pytest.approx(expected)
    assert mechanism.volume == pytest.approx(1 / 3)


def test_a_cone_dissipates_two_pi_m():
    angles = np.linspace(0, 2 * np.pi, 200, endpoint=False)
    points = [*np.column_stack([7 * np.cos(angles), 7 * np.sin(angles), 0 * angles]), (0, 0, 1)]
    cone = Mechanism(points, [(k, (k + 1) % 200, 200) for k in range(200)])
    assert cone.dissipation(3) == pytest.approx(2 * np.pi * 3, rel=1e-4)


@pytest.mark.parametrize(
    ("points", "parts", "clamped", "message"),
    [
        ([(0, 0), (1, 0), (1, 1)], FACES, (), "rows"),
        (CORNERS, [(0, 1, 2)], (), "every w is zero"),
        (PYRAMID, [], (), "empty"),
        (PYRAMID, [0, 1, 4], (), "list of lists"),
        (PYRAMID, [(1, 2, 5)], (), "from 0 to 4"),
        (PYRAMID, [(0, 1)], (), "three corners"),
        (PYRAMID, [(0, 4, 2)], (), "no area"),
        (PYRAMID, [(0, 1, 2, 4)], (), "not plane"),
        (PYRAMID, [(0, 1, 4), (0, 1, 2)], (), "overlap"),
        (PYRAMID, [(0, 1, 2), (2, 3, 4), (3, 0, 4)], (), "same points"),
        ([*PYRAMID, PYRAMID[4]], [(0, 1, 4), (1, 2, 5)], (), "same points"),
        (PYRAMID, FACES, [(0, 4)], "no outer side"),
        (PYRAMID, FACES[:1], [(0, 4)], "moves"),
    ],
)
def test_bad_input_is_refused_with_its_cause(points, parts, clamped, message):
    with pytest.raises(InputError, match=message):
        Mechanism(points, parts, clamped=clamped)


def flap(w):
    """A trapezoid that turns about its clamped side x = 0; its third corner has w = 0.35/1.2."""
    points = [(0, 0, 0), (1.2, 0, 1), (0.35, 2, w), (0, 2, 0)]
    return Mechanism(points, [(0, 1, 2, 3)], clamped=[(3, 0)])


@pytest.mark.parametrize("w", [0.29167, 0.292])
def test_a_rounded_deflection_is_plane_enough(w):
    assert flap(w).dissipation(1) == pytest.approx(2 / 1.2, rel=1e-3)


def test_a_wrong_deflection_is_named_with_its_right_value():
    with pytest.raises(InputError, match=r"point 2 has w = 0\.35, but .* at 0\.291667"):
        flap(0.35)


def test_a_rounded_point_on_the_side_of_another_part_does_not_fold_for_free():
    points = [(0, 0, 0), (3, 0, 0), (3, 1, 1), (0, 1, 0), (1, 0.33333, 0.33333)]
    with pytest.raises(InputError, match="point 4 lies on the side"):
        Mechanism(points, [(0, 1, 2), (0, 4, 2, 3)])
