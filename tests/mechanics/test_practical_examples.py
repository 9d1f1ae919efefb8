"""The hand rule against closed forms, and the layouts that it makes against their box."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import bachmann as bm
from bachmann.mechanics.practical_examples import EXAMPLES, hand_rule


@pytest.mark.parametrize("letter", EXAMPLES)
def test_the_tendons_stay_in_the_web_and_have_no_kink(letter):
    example = EXAMPLES[letter]
    for tendon in hand_rule(example).shifted:
        heights = tendon.e_z(np.linspace(0, example.girder.length, 2001))
        assert -example.c - 1e-9 <= heights.min() < heights.max() <= example.b + 1e-9
        knots = tendon.e_z.knots
        assert tendon.e_z.slope(knots, "left") == pytest.approx(tendon.e_z.slope(knots), abs=1e-9)


@settings(max_examples=10)
@given(st.floats(50, 90), st.floats(0.01, 1.3), st.sampled_from([-1, 1]))
def test_a_single_span_gives_base_case_4(l, e, side):
    example = replace(EXAMPLES["a"], spans=[bm.Span(l)], eccentricity=side * e, degree=1)
    design = hand_rule(example, friction=False)
    # The closed forms neglect the tendons' slope, here at most 0.2.
    assert design.total_force == pytest.approx(214 * l**2 / (8 * 1.79), rel=0.01)
    assert design.force == design.total_force == 2 * design.force_per_web
    assert [tendon.force for tendon in design.shifted] == [design.force_per_web] * 2
    assert design.shift == pytest.approx(side * e / 2.75 * 1.79, rel=0.04)


def test_past_the_limit_eccentricity_the_shift_stops_at_the_top():
    example = replace(EXAMPLES["a"], eccentricity=2.0, degree=1)
    design = hand_rule(example, friction=False)
    assert design.shift == example.b
    left = example.girder.solve(example.load, design.shifted).T(0)
    assert left == pytest.approx(-214 * (2.0 - 1.40) * 25, rel=0.1)


def test_a_central_load_needs_no_shift():
    assert hand_rule(replace(EXAMPLES["b"], eccentricity=0)).shift == 0


@pytest.mark.parametrize("letter", "cgk")
def test_all_spans_get_the_same_uplift(letter):
    joints = np.array(EXAMPLES[letter].girder.support_positions)
    height = hand_rule(EXAMPLES[letter], friction=False).height
    curvatures = height.curvature((joints[1:] + joints[:-1]) / 2)
    assert curvatures == pytest.approx(curvatures[0])
    assert height(joints[1:-1]) == pytest.approx(EXAMPLES[letter].b)
    lowest = height(np.linspace(0, joints[-1], 4001)).min()
    assert lowest == pytest.approx(-EXAMPLES[letter].depth, abs=1e-4)


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"g": "1,5"}, "decimal point"),
        ({"b": 910}, "910"),
        ({"depth": 2.5}, "below the web"),
        ({"pier_zone": 12}, "share of the span"),
        ({"degree": 70}, "share of the load"),
        ({"supports": [bm.Clamp()] * 3}, "not Free or Clamp"),
        ({"spans": [bm.Span(10), bm.Span(60)]}, "too short"),
    ],
)
def test_bad_input_names_its_cause(changes, cause):
    with pytest.raises(bm.InputError, match=cause):
        hand_rule(replace(EXAMPLES["b"], **changes))


def test_bad_calls_name_their_cause():
    with pytest.raises(bm.InputError, match="EXAMPLES"):
        hand_rule("a")
    with pytest.raises(bm.InputError, match="True or False"):
        hand_rule(EXAMPLES["a"], friction=0.2)
    with pytest.raises(bm.InputError, match="leaves the web"):
        hand_rule(EXAMPLES["a"]).tendons(shift=1.0)
