"""Which settings of a panel are drawn ahead, within a budget of frames. See docs/book.md."""

from collections.abc import Iterable, Sequence
from itertools import combinations, product
from math import prod
from typing import Any

from bachmann.live.controls import Choice, Control, Slider

# One value for each control, in their order.
Setting = tuple[Any, ...]

# How many values a slider may get. A fine sweep has one for every two pixels of its track.
_COUNTS, _FINE = (300, 130, 100, 70, 50, 35, 25, 18, 13, 11, 9, 7, 6, 5, 4), 130
_SWEEP_SHARE, _TURNED_SHARE = 0.65, 0.3
_TURN = Slider("turn", -180, 180, 0, step=10)
_VIEWS = Choice("turn", range(-180, 181, 45))


def plan(
    controls: Sequence[Control],
    start: Setting,
    presets: Sequence[Setting],
    budget: int,
    *,
    turns: bool,
) -> list[Setting]:
    """The settings, the start first. Each ends in one more value: the turn of the view."""
    chosen = _flat_plan(controls, start, presets, budget * (1 - _TURNED_SHARE if turns else 1))
    settings = [(*setting, 0) for setting in chosen]
    if turns:
        settings += [(*start, turn) for turn in _TURN.steps(_FINE)]
        settings += [(*anchor, turn) for anchor in presets for turn in _VIEWS.options]
        settings += _grid([*controls, _VIEWS], (*start, 0), budget - len(settings))
    return list(dict.fromkeys(settings))


def _flat_plan(
    controls: Sequence[Control], start: Setting, presets: Sequence[Setting], budget: float
) -> list[Setting]:
    choices = _of_kind(controls, Choice)
    options = _axes(controls, start, _FINE)
    cases = _varied(start, [choices], options)[: int(budget)]
    others = [*presets, *_varied(start, combinations(choices, 1), options)]
    for count in _COUNTS[_COUNTS.index(_FINE) :]:
        sweeps = [*_sweeps(controls, start, _FINE), *cases]
        sweeps += [setting for anchor in others for setting in _sweeps(controls, anchor, count)]
        if (used := len(set(sweeps))) <= _SWEEP_SHARE * budget:
            break
    return list(dict.fromkeys([start, *sweeps, *_grid(controls, start, budget - used)]))


def _sweeps(controls: Sequence[Control], anchor: Setting, count: int) -> list[Setting]:
    """Each control alone, from end to end."""
    return _varied(anchor, combinations(range(len(controls)), 1), _axes(controls, anchor, count))


def _grid(controls: Sequence[Control], start: Setting, budget: float) -> list[Setting]:
    """The finest grid that fits: over all controls, or else over a few of them at a time."""
    sliders, choices = _of_kind(controls, Slider), _of_kind(controls, Choice)
    kinds = [
        [[*some, *choices] for some in combinations(sliders, size)] for size in (len(sliders), 2, 1)
    ]
    pairs = [list(pair) for pair in combinations(range(len(controls)), 2)]
    for groups in filter(None, [*kinds, pairs]):
        for count in _COUNTS:
            axes = _axes(controls, start, count)
            if sum(prod(len(axes[i]) for i in group) for group in groups) <= budget:
                return _varied(start, groups, axes)
    return []


def _of_kind(controls: Sequence[Control], kind: type) -> list[int]:
    return [index for index, control in enumerate(controls) if isinstance(control, kind)]


def _axes(controls: Sequence[Control], anchor: Setting, count: int) -> list[Sequence[Any]]:
    return [
        sorted({value, *control.steps(count)}) if isinstance(control, Slider) else control.options
        for control, value in zip(controls, anchor, strict=True)
    ]


def _varied(
    anchor: Setting, groups: Iterable[Sequence[int]], axes: list[Sequence[Any]]
) -> list[Setting]:
    """All combinations within each group of controls, with the others at the anchor."""
    return [
        setting
        for group in groups
        for setting in product(*(axes[i] if i in group else [at] for i, at in enumerate(anchor)))
    ]
