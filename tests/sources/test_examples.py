"""Bachmann 1.3.4 and 1.3.5: the three notebooks' results against what is printed.

Back-calculated inputs are listed in each example's `assumed`. Where the lecture's tendons are
lost, only the pattern of what they leave is compared.
"""

from dataclasses import replace

import numpy as np
import pytest
import sympy as sp

import bachmann as bm
from bachmann.mechanics.practical_examples import EXAMPLES, hand_rule, printed_tendons
from tests.workbook import derived

approx = pytest.approx
s, l, g, e, a, b, c, R = sp.symbols("s l g e a b c R", positive=True)


def gaps(example):
    return [abs(p.computed(example.dead_load) / p.value - 1) for p in example.printed]


@pytest.mark.parametrize("letter", "adi")
def test_dead_load_of_the_single_spans(letter):
    assert max(gaps(EXAMPLES[letter])) < 1e-3


def test_example_a():
    lesson = derived("180")
    assert lesson.e_limit == a * b / c
    assert lesson.remains["both ends (base case 4)"] == [0, 0, 0]
    computed = [row[2] for row in lesson.tendons_a]
    assert computed[:3] == approx([27_000, 24_200, -45_700], rel=0.005)
    assert computed[3:] == approx([1352, -1231, 661], rel=0.04)


def test_example_b():
    lesson = derived("180")
    assert lesson.remains["one end (base case 5)"] == [0, -g * e * l / 6, g * e * l / 3]
    prestress = EXAMPLES["b"].girder.solve(lesson.designs["b"].shifted)
    assert prestress.T([0, 60], "left") == approx([1614, -532], rel=0.04)
    assert lesson.totals["b"].T(60, "left") == approx(1087, rel=0.04)


def test_example_c():
    lesson = derived("180")
    total = lesson.totals["c"]
    assert (total.T(60, "left"), total.T(60)) == approx((1089, -1873), rel=0.04)
    assert max(gaps(lesson.stiffer)) < 1e-3


def test_flange_tendons_clear_the_inner_span_of_example_c():
    lesson, example = derived("180"), EXAMPLES["c"]
    values = lesson.box | {g: 214, e: 0.25, l: 70}
    V_u, V_o, y_o = (lesson.added[x].subs(values) for x in (lesson.V_u, lesson.V_o, lesson.y_o))
    swing = bm.Parabola((60, -1), (95, 1), (130, -1))
    added = example.girder.solve(
        bm.Tendon(V_u, -example.c, -example.a * swing, start=60, end=130, small_angle=True),
        bm.Tendon(V_o, example.b, y_o * swing, start=60, end=130, small_angle=True),
    )
    inside = np.linspace(61, 129, 9)
    assert (example.dead_load + added).T(inside) == approx(0, abs=1e-6)
    assert added.M(inside) == approx(0, abs=1e-6)


def test_the_derived_pier_zone_is_the_solvers():
    lesson = derived("180")
    stiffer = replace(EXAMPLES["b"], pier_EI=1.7, pier_GK=1.7, pier_zone=0.3).dead_load
    values = {l: 60, g: 214, e: 0.25, lesson.k: 1.7, lesson.zeta: 0.3}
    assert float(lesson.M_pier.subs(values)) == approx(stiffer.M(60))
    assert float(lesson.T_pier.subs(values)) == approx(stiffer.T(60, "left"))


def test_example_d():
    lesson, girder = derived("185"), EXAMPLES["d"].girder
    assert [float(160 * x) for x in lesson.values_d] == approx([14_110, 10_570, 2460], rel=1e-3)
    design = lesson.designs["d"]
    assert -design.shift == approx((1.22 - 0.26) / 2, abs=0.01)
    far_end = sum(girder.tendon_force(tendon, girder.length) for tendon in design.shifted)
    assert far_end == approx(11_600, rel=0.005)
    assert girder.solve(design.shifted).T(girder.length) == approx(2210, rel=0.01)
    assert lesson.evened.extremes("T").peak < 0.01 * 2460
    shear = 160 * girder.length / 2
    assert lesson.evened_true.extremes("T").peak == approx(shear * 3.29**2 / 50, rel=0.02)


def test_the_derived_shifts_are_those_of_base_cases_7_and_8():
    lesson = derived("185")
    single, one_sided = (lesson.needed[name].subs(b, 0) for name in ("single span", "fork"))
    limit_angle_squared = sp.solve(single.subs(lesson.f, c) - b, l)[0] ** 2 / R**2
    assert sp.simplify(limit_angle_squared - sp.Rational(48, 5) * a / R * b / c) == 0
    assert single / one_sided == sp.Rational(11, 16)


@pytest.mark.parametrize("pier", ["fork", "point"])
def test_the_torsion_left_on_a_gentle_curve_is_the_solvers(pier):
    lesson = derived("185")
    values = {"l": 26, "R": 1000, "a": 3.29, "b": 0.56, "f": 0.95, "g": 155, "delta": 0.01}
    height, shift = bm.formula(lesson.height), bm.formula(lesson.shift)

    def tendon(y):
        def e_z(x):
            return height(s=26 - abs(x - 26), **values) + y * shift(s=26 - abs(x - 26), **values)

        return bm.Tendon(155 * 26**2 / (16 * 0.95), e_z, y * 3.29, small_angle=True)

    supports = [bm.Fork(), bm.Fork() if pier == "fork" else bm.Point(), bm.Fork()]
    girder, x = bm.Girder([bm.Span(26, 1000)] * 2, supports, 1.4, 1), np.linspace(0, 25, 7)
    exact = girder.solve(bm.UniformLoad(155), tendon(1), tendon(-1)).T(x)
    assert bm.formula(lesson.shifted[pier])(s=x, **values) == approx(exact, abs=0.1)


@pytest.mark.parametrize("letter", "efgh")
def test_examples_e_to_h(letter):
    lesson = derived("185")
    assert 0.02 < max(gaps(EXAMPLES[letter])) < 0.06
    assert max(gaps(lesson.stiffer[letter])) < 0.01
    load, unshifted, shifted, true = lesson.peaks[letter]
    assert unshifted > max(load, shifted)
    assert 75 < shifted - EXAMPLES[letter].printed_torsion_left < 165
    assert true > max(0.99 * load, shifted + 400)


def test_the_rebuilt_tendons_give_the_printed_forces_and_moments():
    lesson, girder = derived("185"), EXAMPLES["g"].girder
    for name, printed, computed in lesson.tendon_moments:
        assert computed == approx(printed, rel=0.02), name
    inner, outer, *_ = printed_tendons("g").bending
    quarters = np.array([0.25, 0.5]) * lesson.end
    force = girder.tendon_force(inner, quarters) + girder.tendon_force(outer, quarters)
    assert force == approx([10_759, 10_360], rel=0.005)
    midspan = [(lesson.loaded[x] + lesson.moved[x]).T(lesson.end / 2) for x in "ef"]
    assert midspan == approx([330, 340], abs=1.5)
    with pytest.raises(bm.InputError, match="rebuilt for"):
        printed_tendons("a")


def test_the_two_kinds_of_torsion_in_e_to_g():
    kinds = derived("185").kinds
    assert kinds["g"][:2] == approx((2380, -1248), rel=0.025)
    for equilibrium, of_load, of_tendons in kinds.values():
        assert -of_load > equilibrium / 2
        assert 0 < of_tendons < -of_load


@pytest.mark.parametrize("letter", "defgh")
def test_the_shift_relieves_the_concrete_and_not_the_bearings(letter):
    lesson = derived("185")
    concrete, bearings, concrete_after, bearings_after = lesson.at_the_end[letter]
    assert bearings == approx(concrete)
    assert concrete_after < concrete < bearings_after
    assert (bearings_after > 2 * bearings) == (letter in "fh")
    # The anchors make up the difference: V e_y sin α of each.
    pair = lesson.designs[letter].shifted[:2]
    anchors = sum(x.force * x.e_y * np.sin(np.arctan(x.e_z.slope(0))) for x in pair)
    assert bearings_after - concrete_after == approx(anchors)


def test_example_i():
    lesson = derived("190")
    assert lesson.dead == approx([-5760, 6833, 10_595, 5527, -8372], rel=1e-3)
    assert lesson.forces[1:] == approx([16_264, 15_880, 15_500, 15_133], rel=1e-3)
    assert lesson.moments == approx([5778, -6863, -10_697, -5550, 8398], rel=1e-3)
    assert lesson.T_real == approx(4848, rel=1e-3)
    for _, _, by_hand, solver in lesson.torques:
        assert by_hand == approx(solver, abs=0.01)


def test_theorem_6_holds_for_any_skew():
    lesson = derived("190")
    assert sp.simplify((lesson.T_g + lesson.T_V).subs(lesson.V, g * l**2 / (8 * c))) == 0


def test_example_k():
    example = EXAMPLES["k"]
    assert 0.04 < max(gaps(example)[:2]) < 0.06
    assert max(gaps(derived("190").stiffer)[:2]) < 0.011
    assert example.girder.solve(example.load, hand_rule(example).shifted).extremes("T").peak < 101


def test_the_conclusions():
    """The percentages that the notebook's prose quotes, with friction and without."""
    ends, inner = derived("190").end_spans, derived("190").inner_span
    for letter in "ad":
        assert ends[letter][:2] == approx([11, 1.5], abs=1)
    assert ends["b"] == approx([200 / 3] * 3, abs=1)
    assert ends["e"][:2] + ends["f"][:2] == approx([50] * 4, abs=5)
    assert max(ends["c"] + ends["g"][:2]) < 200 / 3 < ends["h"][0] < 100
    load, unshifted, _, _ = derived("185").peaks["h"]
    assert ends["h"][0] / 100 * load < 0.4 * unshifted
    assert 25 < ends["d"][2] < 30
    assert [ends[x][2] for x in "efgh"] == approx([100] * 4, abs=27)
    assert inner["c"] == approx([100] * 3, abs=0.01)
    assert min(inner["g"] + inner["h"]) > 100
    assert max(ends["i"] + ends["k"]) < 4.5


@pytest.mark.parametrize("letter", "abc")
def test_the_end_bearings_of_the_straight_bridges_keep_their_torque(letter):
    total = derived("180").totals[letter]
    assert total.T(0) == approx(0, abs=1)
    assert total.reactions[0].torque > 0.98 * 214 * 0.25 * EXAMPLES[letter].spans[0].length / 2
