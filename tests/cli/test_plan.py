"""Which settings the live book draws, and on which scales."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import bachmann as bm
from bachmann.cli.book.frames import numbered, planned, shared_ranges
from bachmann.cli.book.plan import plan
from tests.workbook import derived

quick = settings(max_examples=25, deadline=None, derandomize=True)


@pytest.mark.parametrize(
    ("slider", "most", "steps"),
    [
        (bm.Slider("x", -0.2, 0.2, 0, step=0.1), 9, [-0.2, -0.1, 0, 0.1, 0.2]),
        (bm.Slider("x", 25, 155, 40, step=1), 4, [25, 40, 80, 120, 155]),
        (bm.Slider("x", 0.01, 100, 1, step=0.1, log=True), 5, [0.01, 0.1, 1, 10, 100]),
        (bm.Slider("x", 0, 1, 0, step=0.3), 9, [0, 0.3, 0.6, 0.9]),
    ],
)
def test_fewer_steps_are_round_ones(slider, most, steps):
    assert slider.steps(most) == steps


@quick
@given(
    st.lists(st.integers(1, 100), min_size=1, max_size=4),
    st.lists(st.integers(2, 4), max_size=2),
    st.booleans(),
)
def test_a_plan_keeps_its_budget_and_has_every_step_through_the_start(highs, counts, turns):
    sliders = [bm.Slider("x", 0, high, high // 2, step=1) for high in highs]
    controls = [*sliders, *(bm.Choice("c", range(count)) for count in counts)]
    start = tuple(control.value for control in controls)
    preset = (*highs, *(1 for _ in counts))
    chosen = plan(controls, start, [preset], 1300, turns=turns)
    assert chosen[0] == (*start, 0)
    assert len(set(chosen)) == len(chosen) <= 1300
    for index, high in enumerate(highs):
        for anchor, values in ((start, range(high + 1)), (preset, (0, high))):
            assert {(*anchor[:index], x, *anchor[index + 1 :], 0) for x in values} <= set(chosen)


def test_a_small_panel_is_drawn_at_every_setting():
    controls = [bm.Slider("x", 0, 20, 3, step=1), bm.Slider("y", 0, 10, 3, step=1)]
    assert len(plan(controls, (3, 3), [], 1300, turns=False)) == 21 * 11


def test_a_scale_holds_along_a_sweep_until_the_curve_has_outgrown_it():
    needed = {(x,): (0, x) for x in (3, *range(1, 31))}
    shared = shared_ranges(needed, [False])
    assert [shared[(x,)] for x in range(1, 31)] == [(0, 10)] * 10 + [(0, 30)] * 20


def test_a_much_smaller_case_gets_a_scale_of_its_own():
    needed = {(0,): (0, 100), (1,): (0, 50), (2,): (0, 1)}
    assert list(shared_ranges(needed, [True]).values()) == [(0, 100), (0, 100), (0, 1)]


@quick
@given(st.lists(st.tuples(st.integers(-99, 99), st.integers(1, 99)), min_size=1, max_size=30))
def test_a_shared_scale_cuts_no_curve_off(extents):
    needed = {divmod(i, 4): (low, low + span) for i, (low, span) in enumerate(extents)}
    shared = shared_ranges(needed, [False, True])
    assert all(shared[at][0] <= low and high <= shared[at][1] for at, (low, high) in needed.items())


# What the lessons ask the reader to find, where no preset has it. The other controls keep their
# start. Each is read from the lesson's text.
SOUGHT = [
    ("140", {"degrees": 56}),
    ("160", {"b": 0.45, "place": "flanges"}),
    ("160", {"share": 150}),
    ("170", {"degrees": 15, "depths": 0.5}),
    ("170", {"k": 1, "j": 0.5}),
    ("180", {"k": 1.06, "zeta": 0.2}),
    ("180", {"step": "bending tendons", "friction": "none", "force": 100}),
    ("190", {"V": 15770, "alpha": 60}),
    ("190", {"V": 15770, "r": 5}),
    ("190", {"force": 90}),
    ("210", {"l": 25}),
    ("220", {"share": 50}),
    ("220", {"share": 50, "u": 200}),
    ("330", {"hinge_1": 7.5}),
    ("330", {"w": 67}),
    ("420", {"alpha": 60, "k": 1000}),
    ("430", {"years": 100, "shift": 0.52}),
    ("430", {"V": 13000, "tension": "none"}),
    ("510", {"stress": 620}),
    ("610", {"ratio": 2.5}),
    ("610", {"terms": 1}),
]


@pytest.mark.parametrize(("lesson", "state"), SOUGHT, ids=str)
def test_the_state_that_a_lesson_asks_for_is_drawn(lesson, state):
    panel = next(p for p in derived(lesson).shown if state.keys() <= p._controls.keys())
    assert (*numbered(panel, panel._start | state), 0) in planned(panel)[0]


def test_a_readout_shows_a_step_in_full():
    slider = bm.Slider("p", 0, 120, 0, step=0.125, unit="kN/m")
    assert [slider.readout(x) for x in (107.625, 3.0, 1 / 3)] == [
        "107.625 kN/m",
        "3 kN/m",
        "0.3333 kN/m",
    ]
