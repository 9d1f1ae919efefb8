"""What an engineer asks of a design: that steel pays, that it can be built, and honest advice."""

import ast
import math
import re

import numpy as np
import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

import bachmann as bm
from bachmann.studio import Box, design
from tests.mechanics.studio.bridges import bridge, extra_reversals, left

seeded = settings(max_examples=4, phases=[Phase.generate])
seeds = st.integers(0, 10_000)


@seeded
@given(seeds)
def test_more_force_never_gives_a_worse_design(seed):
    case = bridge(seed, most_spans=3)
    least, spending = design(*case), design(*case, extra_force=0.5)
    assert least.force == least.least_force <= spending.force <= 1.5 * least.force
    stronger = [least, *(design(*case, force=k * least.force) for k in (1.5, 4))]
    for name in "MT":
        assert np.diff([left(x, name) for x in stronger]).max() < 0.01
        assert left(spending, name) < left(least, name) + 0.01


@seeded
@given(seeds)
def test_a_mirrored_bridge_gets_mirrored_tendons_that_can_be_built(seed):
    found, other = (design(*bridge(seed, 3, side), extra_force=0.5) for side in (1, -1))
    s = np.linspace(0, found.girder.length, 50)
    assert other.force == pytest.approx(found.force)
    assert other.height(s) == pytest.approx(found.height(s), abs=1e-4)
    assert other.shift(s) == pytest.approx(-found.shift(s), abs=1e-4)
    assert extra_reversals(found) <= 2
    # Vorspannung 7.11 to 7.13: half an anchor's spacing, less half a duct and the strands' offset.
    root = math.sqrt(found.force / 1.3e6)
    margin = 8 * root / 2 - 2 * root / 2 - 0.3 * root
    top, bottom = (size - min(margin, size / 2) + 1e-3 for size in (found.box.b, found.box.c))
    for tendon in found.web_tendons:
        assert tendon.true_curve
        assert all(-bottom <= height <= top for height in tendon.e_z(s[[0, -1]]))


def test_extra_force_is_spent_only_where_it_pays():
    span = bm.Girder([bm.Span(36)], [bm.Fork()] * 2, 1.4e8, 1e8)

    def force(e):
        load = bm.UniformLoad(150, eccentricity=e)
        return design(span, Box(3, 0.7, 1.6), load, friction=0, extra_force=2).force

    assert force(0.5) == pytest.approx(150 * 36**2 / (16 * 1.6))
    # The loaded web takes 125 kN/m, with a sag of b + c.
    assert force(2) == pytest.approx(125 * 36**2 / (8 * 2.3), rel=1e-3)


def test_spikes_at_many_forks_do_not_stop_the_shift():
    girder = bm.Girder([bm.Span(40)] * 10, [bm.Fork()] * 11, 1.4e8, 1e8)
    found = design(girder, Box(3.3, 0.7, 1.4), bm.UniformLoad(160, eccentricity=0.3), friction=0)
    s = np.linspace(0, 400, 999)
    assert np.abs(found.residual.T(s)).mean() < 0.5 * np.abs(found.load.T(s)).mean()


def test_the_profile_makes_up_for_friction_on_a_long_girder():
    girder = bm.Girder([bm.Span(45, 200)] * 5, [bm.Fork()] * 6, 1.4e8, 1e8)
    found = design(girder, Box(3, 0.7, 1.4), bm.UniformLoad(160), extra_force=0.5)
    assert girder.tendon_force(found.web_tendons[0], 112.5) < 0.75 * found.force
    assert left(found, "M") < 0.13


@pytest.mark.parametrize(
    ("supports", "radius", "e", "cause"),
    [
        ("FFF", 60, -0.3, "T jumps at s = 30 m"),
        ("FPPPF", 50, 0.3, "due to friction"),
        ("FFFFF", None, 1.5, "allowed_torsion"),
    ],
)
def test_a_poor_design_says_why_and_the_cure_that_it_names_works(supports, radius, e, cause):
    kinds = [bm.Fork() if letter == "F" else bm.Point() for letter in supports]
    girder = bm.Girder([bm.Span(30, radius)] * (len(kinds) - 1), kinds, 1.4e8, 1e8)
    case = girder, Box(3.3, 0.7, 1.4), bm.UniformLoad(160, eccentricity=e)
    poor = design(*case)
    assert cause in poor.warning
    assert poor.warning in repr(poor)
    named = re.findall(r"(\w+)=([\w.']+)", poor.warning.partition("Tried:")[2])
    assert named
    assert not design(*case, **{name: ast.literal_eval(value) for name, value in named}).warning


def test_flange_tendons_keep_to_sane_slopes_and_forces():
    girder = bm.Girder([bm.Span(30, 50)] * 2, [bm.Fork(), bm.Point(), bm.Fork()], 1.4e8, 1e8)
    load = bm.UniformLoad(160, eccentricity=-3)
    found = design(girder, Box(3.3, 0.7, 1.4), load, allowed_torsion=100)
    assert found.limits == ("the room in the flanges",)
    for bottom, top in found.torsion_tendons:
        assert bottom.force + top.force <= max(found.force, 10_000) * (1 + 1e-6)
        assert np.abs(bottom.e_y.slope(bottom.e_y.knots)).max() < math.tan(math.radians(20.1))
