"""Draw a panel's frames ahead, and pack them into a script that panel.js reads."""

import base64
import json
import re
import zlib
from dataclasses import replace
from html import escape
from itertools import compress
from operator import ne
from typing import Any

from bachmann.cli.book.plan import Setting, plan
from bachmann.live.controls import Choice, Control, Slider
from bachmann.live.panel import Panel, explained
from bachmann.plotting import svg
from bachmann.plotting.items import Shape, Turn
from bachmann.plotting.page import Frame, Page, Sketch
from bachmann.plotting.scales import Range, fit
from bachmann.plotting.text import as_html, runs

MOST_FRAMES, MOST_BYTES = 1300, 1_000_000  # of one panel
_PACKED_SHARE = 0.3  # a frame's size among its neighbours, over that of the first one alone
_LEAST_FILL = 0.3  # of a shared scale


def described(page: Page, frame: Frame, caption: str) -> str:
    """The frame as SVG, with its titles, labels and caption as alternative text."""
    parts = []
    for scene in frame.scenes:
        labels = dict.fromkeys(label.text for label in scene.layer.labels)
        named = ", ".join(text for text in labels if text not in ("+", "−"))
        parts.append(": ".join(filter(None, [scene.slot.heading, named])))
    text = ". ".join(filter(None, [*parts, caption])) or "A drawing without labels"
    spoken = " ".join(" ".join(piece for piece, _ in runs(text)).split())
    return svg.picture(page, frame).replace(
        "<svg", f'<svg role="img" aria-label="{escape(spoken)}"', 1
    )


def script(panel: Panel, name: str) -> str:
    """All that the page needs to follow the panel's controls."""
    settings, values = planned(panel)
    sketches = {flat: _sketch(panel, flat) for flat in dict.fromkeys(s[:-1] for s in settings)}
    pages = _steady_pages(panel, {k: v for k, v in sketches.items() if isinstance(v, Sketch)})
    # In order, neighbours lie side by side and pack well.
    settings.sort()
    frames = [_frame(pages.get(s[:-1], panel._page), sketches[s[:-1]], s[-1]) for s in settings]
    # Most elements recur from frame to frame, and sorted, each differs little from the last.
    split = [re.split("(?=<)", frame["svg"]) for frame in frames]
    pieces = {piece: i for i, piece in enumerate(sorted({p for each in split for p in each}))}
    for frame, setting, own in zip(frames, settings, split, strict=True):
        frame["svg"] = [pieces[piece] for piece in own]
        frame["at"] = [axis.index(value) for axis, value in zip(values, setting, strict=True)]
    controls = panel._controls.values()
    data = {
        "stops": [*map(_stops, controls, values), [{"value": turn} for turn in values[-1]]],
        "boxes": [list(slot.frame) for slot in panel._slots],
        "pieces": list(pieces),
        "frames": {key: [frame[key] for frame in frames] for key in frames[0]},
    }
    packed = zlib.compress(json.dumps(data, ensure_ascii=False, separators=(",", ":")).encode(), 9)
    return f'bachmannFrames("{name}", "{base64.b64encode(packed).decode()}");\n'


def numbered(panel: Panel, setting: dict[str, Any]) -> Setting:
    """A setting with each option as its number, since an option may be any object."""
    return tuple(
        control.options.index(setting[name]) if isinstance(control, Choice) else setting[name]
        for name, control in panel._controls.items()
    )


def planned(panel: Panel) -> tuple[list[Setting], list[list[float]]]:
    """The settings to draw, and for each control the values that occur in them."""
    controls = [
        Choice(c.label, range(len(c.options))) if isinstance(c, Choice) else c
        for c in panel._controls.values()
    ]
    first = zlib.compress(svg.picture(panel._page, panel._frame).encode())
    budget = min(MOST_FRAMES, round(MOST_BYTES / (_PACKED_SHARE * len(first))))
    start, *presets = (numbered(panel, s) for s in (panel.setting, *panel._presets.values()))
    turns = any(scene.turns for scene in panel._frame.scenes)
    settings = plan(controls, start, presets, budget, turns=turns)
    return settings, [sorted(set(column)) for column in zip(*settings, strict=True)]


def _sketch(panel: Panel, flat: Setting) -> Sketch | Exception:
    setting = {
        name: control.options[value] if isinstance(control, Choice) else value
        for (name, control), value in zip(panel._controls.items(), flat, strict=True)
    }
    try:
        sketch = panel._sketch_for(setting)
        for slot, items in zip(panel._slots, sketch.items, strict=True):
            fit(slot, items, None)
    except Exception as error:  # As in the notebook, the panel shows the cause.
        return error
    return sketch


def _steady_pages(panel: Panel, sketches: dict[Setting, Sketch]) -> dict[Setting, Page]:
    """For each setting the page with limits on its diagrams, which many settings share."""
    choices = [isinstance(control, Choice) for control in panel._controls.values()]
    columns = []
    for index, slot in enumerate(panel._slots):
        slots = [slot] * len(sketches)
        if slot.plot.axes and not slot.plot.equal:
            needed = {at: fit(slot, s.items[index], None).held for at, s in sketches.items()}
            limits = shared_ranges(needed, choices)
            slots = [replace(slot, plot=replace(slot.plot, ylim=limits[at])) for at in sketches]
        columns.append(slots)
    rows = zip(sketches, *columns, strict=True)
    return {setting: replace(panel._page, slots=slots) for setting, *slots in rows}


def shared_ranges(needed: dict[Setting, Range], choices: list[bool]) -> dict[Setting, Range]:
    """The first setting's range grows to hold its sweeps, and serves all others that fit into it.

    So does the first that is left, and so on. `choices` tells which controls are choices.
    """
    shared: dict[Setting, Range] = {}
    for seed, (low, high) in needed.items():
        if seed in shared:
            continue
        widest = (high - low) / _LEAST_FILL
        left = {at: own for at, own in needed.items() if at not in shared}
        for at, (own_low, own_high) in left.items():
            joined = min(low, own_low), max(high, own_high)
            if sum(map(ne, at, seed)) == 1 and joined[1] - joined[0] <= widest:
                low, high = joined
        for at, (own_low, own_high) in left.items():
            # A slider may make a curve vanish, but another case must not be lost on this scale.
            is_other_case = any(compress(map(ne, at, seed), choices))
            is_lost = is_other_case and own_high - own_low < _LEAST_FILL**2 * (high - low)
            if low <= own_low and own_high <= high and not is_lost:
                shared[at] = low, high
    return shared


def _frame(page: Page, sketch: Sketch | Exception, around: float) -> dict[str, Any]:
    if isinstance(sketch, Exception):
        caption = as_html(explained(sketch), plain=True)
        return {"svg": svg.picture(page, None), "caption": caption, "plots": None}
    frame = page.frame(sketch, turn=Turn(around))
    # For Freeze: each plot's scale, and which of the picture's paths are its curves of results.
    plots, count = [], 0
    for scene, items in zip(frame.scenes, sketch.items, strict=True):
        pens = {id(item.style) for item in items if isinstance(item, Shape) and item.style.data}
        strokes = [stroke for stroke in scene.layer.strokes if stroke.parts]
        curves = [count + i for i, stroke in enumerate(strokes) if id(stroke.style) in pens]
        scale = [float(f"{x:.5g}") for x in (*scene.scale.origin, *scene.scale.factor)]
        plots.append([scale, curves] if curves and not scene.turns else None)
        count += len(strokes)
    picture = described(page, frame, sketch.caption)
    return {"svg": picture, "caption": as_html(sketch.caption), "plots": plots}


def _stops(control: Control, values: list[float]) -> list[dict[str, Any]]:
    if isinstance(control, Slider):
        return [{"value": value, "text": control.readout(value)} for value in values]
    return [{"value": value} for value in values]
