"""The girder in space shows the solver's shape and forces, and near walls cover far ones."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import bachmann as bm
from bachmann.plotting.items import Shape, Text, Turn
from bachmann.plotting.style import pen
from tests.panels.reading import Reading

EI, GK, BOX = 1.4e8, 1e8, bm.studio.Box(3, 1, 1.6)
STRAIGHT = bm.Girder([bm.Span(30)], [bm.Fork(), bm.Fork()], EI, GK)
PAIR = [bm.Tendon(1000, 0.2, 3), bm.Tendon(1000, -0.2, -3)]


def bridge(result, *tendons, **options):
    (found,) = Reading(bm.in_space(result, list(tendons), box=BOX, **options)).bridges
    return found


def motion(body, s, y, z):
    return (body.position(s, y, z) - body.position(s, y, z, moved=False)) / body.factor


def test_the_loaded_edge_sinks_by_the_closed_forms():
    body = bridge(STRAIGHT.solve(bm.UniformLoad(100, eccentricity=2)), factor=100)
    w, twist = 5 * 100 * 30**4 / (384 * EI), 200 * 30**2 / (8 * GK)
    assert motion(body, 15, [3, -3], 0)[:, 2] == pytest.approx([-w - 3 * twist, -w + 3 * twist])
    assert motion(body, 15, 0, 1)[1] > 0, "the deck leans toward the load"
    assert "displacements × 100" in [getattr(item, "text", "") for item in body.seen(Turn())]


@given(st.integers(30, 150), st.sampled_from([None, 60, -90]))
def test_a_girder_stays_on_its_rigid_bearings(degrees, radius):
    supports = [bm.Skew(degrees, spacing=5), bm.Point(eccentricity=1), bm.Fork()]
    girder = bm.Girder([bm.Span(30, radius)] * 2, supports, EI, GK)
    body = bridge(girder.solve(bm.UniformLoad(100, eccentricity=1)))
    assert len(body.bearings) == 5
    for bearing in body.bearings:
        assert motion(body, bearing.s, bearing.y, 0)[2] == pytest.approx(0, abs=1e-9)


def test_bearing_forces_follow_the_lever_rule_and_a_lifting_one_is_marked():
    body = bridge(STRAIGHT.solve(bm.UniformLoad(100, eccentricity=4.5)))
    assert [(b.y, round(b.force)) for b in body.bearings] == [(3, 1875), (-3, -375)] * 2
    texts = [item.text for item in body.seen(Turn()) if isinstance(item, Text)]
    assert texts == ["1\u202f875 kN", "lifts: −375 kN"] * 2


@pytest.mark.parametrize(("around", "near", "far"), [(0, "rear", "front"), (180, "front", "rear")])
def test_the_near_web_veils_the_far_tendon_and_the_deck_both(around, near, far):
    body = bridge(STRAIGHT.solve(PAIR), *PAIR)
    shapes = [item for item in body.seen(Turn(around, 15)) if isinstance(item, Shape)]
    walls = [index for index, shape in enumerate(shapes) if shape.fill]
    order = {name: [s.style for s in shapes].index(pen(name)) for name in (near, far)}
    *inside, web, deck = walls
    assert max(inside) < order[far] < web < order[near] < deck
    lowest = [min(part[:, 1].min() for part in shapes[index].parts) for index in (inside[-1], web)]
    assert lowest[1] < lowest[0], "seen from above, the nearer web stands lower on the page"


def test_a_hairpin_paints_its_far_half_first():
    girder = bm.Girder([bm.Span(30, radius=20)] * 2, [bm.Fork()] * 3, EI, GK)
    body = bridge(girder.solve(bm.UniformLoad(10)), factor=1)
    shapes = [item for item in body.seen(Turn(65, 20)) if isinstance(item, Shape)]
    far, near = (np.mean(s.parts, axis=(0, 1))[1] for s in shapes if s.fill_colour == "#f6f7f8")
    assert far > near


def test_the_factor_holds_until_the_shape_would_leave_the_picture():
    factors = [bridge(STRAIGHT.solve(bm.UniformLoad(p)), factor=200).factor for p in (1, 100, 2000)]
    assert factors[:2] == [200, 200]
    assert factors[2] < 200


def test_turning_solves_nothing_again():
    calls = []

    def draw(space, p):
        calls.append(p)
        bm.in_space(STRAIGHT.solve(bm.UniformLoad(p)), factor=100, canvas=space)

    panel = bm.Panel(draw, bm.Plot(axes=False, equal=True), {"p": bm.Slider("p", 0, 9, 5)})
    before = panel._view.picture.value
    panel._view.picture.turn = (40, 30)
    assert calls == [5]
    assert panel._view.picture.value != before


@pytest.mark.parametrize(
    ("build", "words"),
    [
        (lambda: bm.in_space(STRAIGHT), "girder.solve"),
        (lambda: bm.in_space(STRAIGHT.solve(), bm.UniformLoad(1)), "a Tendon or a list"),
        (lambda: bm.in_space(STRAIGHT.solve(), box=(3, 1, 1)), "Box"),
        (lambda: bm.in_space(STRAIGHT.solve(), factor=-1), "greater than zero"),
        (lambda: bm.Panel(lambda c: bm.in_space(STRAIGHT.solve(), canvas=c), bm.Plot()), "equal"),
    ],
)
def test_bad_input_names_its_cause(build, words):
    with pytest.raises(bm.InputError, match=words):
        build()
