"""Reading results, above all on supports, hinges and jumps."""

import pickle
import subprocess
import sys
from dataclasses import replace

import numpy as np
import pytest

import bachmann as bm

TWO_SPANS = bm.Girder([bm.Span(10)] * 2, [bm.Fork()] * 3, 1e6, 1e6)
DEAD = TWO_SPANS.solve(bm.UniformLoad(8))


@pytest.mark.parametrize("support", [0, 1, 2, 3])
@pytest.mark.parametrize("miss", [0, 4e-16, -4e-16, 1e-13, -1e-13, 1e-10, -1e-10])
def test_loads_on_a_support_or_a_rounding_error_away(support, miss):
    girder = bm.Girder([bm.Span(x) for x in (0.1, 0.2, 0.3)], [bm.Clamp()] * 4, 1, 1)
    at = (0, 0.1, 0.3, 0.6)[support] + miss
    result = girder.solve(bm.PointLoad(5, at, eccentricity=2), bm.Couple(3, at), bm.Torque(1, at))
    expected = np.zeros((4, 3))
    expected[support] = 5, 11, 3
    assert np.array(result.reactions)[:, 1:] == pytest.approx(expected, abs=1e-5)
    assert result.M([0.05, 0.2, 0.45]) == pytest.approx(0, abs=1e-6)


def test_a_couple_on_a_pier_is_shared_by_both_spans():
    result = TWO_SPANS.solve(bm.Couple(12, 10))
    assert (result.M(10, "left"), result.M(10, "right")) == pytest.approx((-6, 6))


def test_either_side_of_a_support_and_the_inside_at_the_ends():
    for s in (10, np.nextafter(10, 0), np.nextafter(10, 20)):
        assert (DEAD.Q(s, side="left"), DEAD.Q(s)) == pytest.approx((-50, 50))
    assert DEAD.Q(10 - 1e-9) == pytest.approx(-50)
    for side in ("left", "right"):
        assert DEAD.Q([0, 20, 20 + 1e-12], side) == pytest.approx([30, -30, -30])


def test_a_load_on_a_free_tip_shows_inside():
    cantilever = bm.Girder([bm.Span(4)], [bm.Clamp(), bm.Free()], 1, 1)
    result = cantilever.solve(bm.PointLoad(3, 4), bm.Couple(5, 4))
    assert (result.Q(4), result.M(4)) == pytest.approx((3, -5))
    assert result.reactions == (pytest.approx((0, 3, 0, 17)), (4, 0, 0, 0))


def test_a_drop_in_span_hangs_on_its_two_hinges():
    girder = bm.Girder([bm.Span(20)] * 3, [bm.Fork()] * 4, 1e6, 1e6, hinges=[35, 25])
    result = girder.solve(bm.PointLoad(100, 27), bm.PointLoad(40, 35))
    assert result.Q([25, 35], side="left") == pytest.approx([80, -20])
    assert result.Q(35) == pytest.approx(-60)
    assert result.M([20, 25, 27, 35, 40]) == pytest.approx([-400, 0, 160, 0, -300])


def test_a_hinge_over_a_pier_makes_two_simple_spans():
    result = replace(TWO_SPANS, hinges=[10 + 1e-12]).solve(bm.UniformLoad(8))
    assert result.M([5, 10, 15]) == pytest.approx([100, 0, 100])


def test_numbers_give_floats_and_arrays_keep_their_shape():
    assert type(DEAD.M(3)) is float
    assert DEAD.w(np.ones((2, 3))).shape == (2, 3)
    assert DEAD.N([]).shape == (0,)
    assert str(DEAD.M(20)) == str(DEAD.T(3)) == "0.0"


def test_extremes_are_exact_and_the_first_of_equals():
    assert DEAD.extremes("M") == pytest.approx((-100, 10, 56.25, 3.75), rel=1e-12)
    assert DEAD.extremes("Q") == pytest.approx((-50, 10, 50, 10))
    assert DEAD.extremes("M").peak == pytest.approx(100)
    assert DEAD.extremes("w").max_at == pytest.approx(10 * (1 + 33**0.5) / 16)
    assert DEAD.extremes("T") == (0, 0, 0, 0)


def test_a_diagram_holds_each_kink_and_both_sides_of_each_jump():
    result = bm.Girder([bm.Span(10)], [bm.Fork()] * 2, 1, 1).solve(bm.PointLoad(10, 3))
    assert np.array(result.diagram("Q", points=3)) == pytest.approx(
        np.array([[0, 3, 3, 5, 10], [7, 7, -3, -3, -3]])
    )
    assert np.array(result.diagram("M", points=2)) == pytest.approx(
        np.array([[0, 3, 10], [0, 21, 0]])
    )


def test_results_add_and_scale():
    combined = sum([np.float64(1.35) * DEAD, DEAD * 2, -DEAD / 4]) - DEAD
    assert combined.M(10) == pytest.approx(-210)
    assert combined.reactions[1].force == pytest.approx(210)
    assert combined.girder is TWO_SPANS
    assert (DEAD + replace(TWO_SPANS).solve()).M(10) == DEAD.M(10)
    with pytest.raises(bm.InputError, match="different girders"):
        DEAD + replace(TWO_SPANS, EI=2e6).solve()
    assert "-100" in repr(pickle.loads(pickle.dumps(DEAD)))


def test_importing_the_solver_loads_no_heavy_package():
    code = "import sys, bachmann; print({'scipy', 'sympy', 'matplotlib'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"
