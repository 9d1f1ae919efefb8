"""Run a notebook's cells in this process, and drive the panels that they make."""

import ast
import functools
import itertools
import math
import random
import types
from pathlib import Path
from unittest import mock

import nbformat

import bachmann as bm
from bachmann.plotting.canvas import DrawingError

NOTEBOOKS = sorted((Path(__file__).parents[1] / "notebooks").glob("*.ipynb"))


def code_cells(path):
    cells = nbformat.read(path, as_version=4).cells
    return [cell.source for cell in cells if cell.cell_type == "code"]


def run_cell(source, namespace):
    """The value of the cell's last expression, if it ends in one."""
    tree = ast.parse(source)
    last = tree.body.pop() if tree.body and isinstance(tree.body[-1], ast.Expr) else None
    exec(compile(tree, "<cell>", "exec"), namespace)
    return eval(compile(ast.Expression(last.value), "<cell>", "eval"), namespace) if last else None


def run_notebook(path):
    """The notebook's names, the text of each cell's output, and every panel that it made."""
    panels, build = [], bm.Panel.__init__

    def record(panel, *arguments, **keywords):
        build(panel, *arguments, **keywords)
        panels.append(panel)

    namespace = {"__name__": "__main__"}
    with mock.patch.object(bm.Panel, "__init__", record):
        outputs = [repr(run_cell(source, namespace)) for source in code_cells(path)]
    return namespace, outputs, panels


def ends(control):
    return list(control.options) if isinstance(control, bm.Choice) else [control.low, control.high]


def random_value(control, generator):
    """A value that a reader can reach, so on the slider's steps."""
    if isinstance(control, bm.Choice):
        return generator.choice(control.options)
    widget = control.widget()
    steps = math.floor((widget.max - widget.min) / widget.step + 1e-9)
    position = widget.min + widget.step * generator.randint(0, steps)
    widget.close()
    value = 10**position if control.log else round(position, 10)
    return min(max(value, control.low), control.high)


def settings_to_try(panel, *, most_corners, random_count):
    """Each control alone at its ends, the presets, corners of the ranges, and random settings."""
    controls, generator = panel._controls, random.Random(0)
    for name, control in controls.items():
        yield from (panel._start | {name: value} for value in ends(control))
    yield from panel._presets.values()
    corners = list(itertools.product(*map(ends, controls.values())))
    for corner in generator.sample(corners, min(len(corners), most_corners)):
        yield dict(zip(controls, corner, strict=True))
    for _ in range(random_count):
        yield {name: random_value(control, generator) for name, control in controls.items()}


def faults(panel):
    """What is wrong with the frame on show. Refusing an impossible structure is no fault."""
    if (error := panel._error) is not None:
        refusal = isinstance(error, bm.InputError) and not isinstance(error, DrawingError)
        return [] if refusal and "formula" not in str(error) else [repr(error)]
    found = []
    if (size := len(panel._view.picture.value.encode())) > 40_000:
        found.append(f"the frame has {size} bytes")
    for scene in panel._frame.scenes:
        cell, labels = scene.slot.cell, scene.layer.labels
        for part in (part for stroke in scene.layer.strokes for part in stroke.parts):
            if (part < [cell.left - 1, cell.top - 1]).any() or (
                part > [cell.right + 1, cell.bottom + 1]
            ).any():
                found.append(f"a line leaves the plot {scene.slot.plot.title!r}")
        found += [
            f"{label.text!r} is wider than its plot"
            for label in labels
            if label.box.left < cell.left
        ]
        for first, second in itertools.combinations(labels, 2):
            a, b = first.box, second.box
            if (
                min(a.right, b.right) - max(a.left, b.left) > 1
                and min(a.bottom, b.bottom) - max(a.top, b.top) > 3
            ):
                found.append(f"{first.text!r} overlaps {second.text!r}")
    return found


@functools.cache
def derived(number):
    """The names that a notebook, such as "130", has defined by its end, and its panels, `shown`."""
    (path,) = [path for path in NOTEBOOKS if path.name.startswith(number)]
    names, _, panels = run_notebook(path)
    return types.SimpleNamespace(**names | {"shown": panels})
