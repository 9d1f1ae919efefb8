"""What nbval cannot see: panels in motion, cells out of order, and the stored files' form."""

import gc
import os
import random
import re

import nbformat
import pytest

import bachmann as bm
from tests.panels.invariants import untruths
from tests.panels.reading import Reading
from tests.workbook import NOTEBOOKS, code_cells, faults, run_cell, run_notebook, settings_to_try
from tools.refresh_outputs import WIDGET_VIEW

THOROUGH = bool(os.environ.get("BACHMANN_THOROUGH"))
each_notebook = pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)


def check_sweep(panel):
    """Every setting draws cleanly and truly or is refused, and Reset undoes it all."""
    start = panel._view.picture.value
    corners, randoms = (4096, 100) if THOROUGH else (2, 1) if panel._slow else (16, 4)
    drawn = []
    for setting in settings_to_try(panel, most_corners=corners, random_count=randoms):
        panel.set(**setting)
        assert faults(panel) == [], f"{panel} at {setting}"
        assert panel._error is None or setting not in panel._presets.values(), panel._error
        if panel._error is None and not panel._slow:
            assert untruths(Reading(panel, **setting)) == [], f"{panel} at {setting}"
        drawn.append(panel._error is None)
    assert sum(drawn) > len(drawn) / 2, f"{panel} refuses most of its settings"
    panel.reset()
    assert panel._view.picture.value == start


def objects_held_after_dragging(panels):
    for panel in panels:
        for setting in settings_to_try(panel, most_corners=0, random_count=0):
            panel.set(**setting)
        panel.reset()
    gc.collect()
    return len(gc.get_objects())


def check_steps(panel):
    """The browser rounds a slider to its steps, which would move a preset's value."""
    for setting in (panel._start, *panel._presets.values()):
        for name, value in setting.items():
            control, widget = panel._controls[name], panel._view.inputs[name]
            if isinstance(control, bm.Slider) and not control.log:
                steps = (value - widget.min) / widget.step
                assert steps == pytest.approx(round(steps), abs=1e-6), (
                    f"{name} = {value} in {panel}"
                )


@each_notebook
@pytest.mark.filterwarnings("error")
def test_panels_survive_every_setting_and_cells_any_order(path):
    namespace, outputs, panels = run_notebook(path)
    cells = list(zip(code_cells(path), outputs, strict=True))
    for source, output in random.Random(0).sample(cells, len(cells)):
        assert repr(run_cell(source, namespace)) == output, source
    live = [panel for panel in panels if panel._controls]
    assert live
    for panel in live:
        check_steps(panel)
        check_sweep(panel)
    # The sweep has filled the caches, and one frame that stayed would hold hundreds of objects.
    quick = [panel for panel in live if not panel._slow]
    before = objects_held_after_dragging(quick)
    assert objects_held_after_dragging(quick) - before < 200


@each_notebook
def test_the_stored_notebook_reads_without_a_kernel(path):
    notebook = nbformat.read(path, as_version=4)
    code = [cell for cell in notebook.cells if cell.cell_type == "code"]
    outputs = [output for cell in code for output in cell.outputs]
    kinds = {kind for output in outputs for kind in output.get("data", {})}
    assert [cell.execution_count for cell in code] == list(range(1, len(code) + 1))
    assert "image/png" in kinds
    assert WIDGET_VIEW not in kinds
    assert "widgets" not in notebook.metadata
    assert not [o for o in outputs if o.output_type == "error" or o.get("name") == "stderr"]
    assert path.stat().st_size < 900_000


@each_notebook
def test_links_lead_somewhere_and_on_to_the_next_notebook(path):
    cells = nbformat.read(path, as_version=4).cells
    prose = "\n".join(cell.source for cell in cells if cell.cell_type == "markdown")
    links = re.findall(r"\]\((?!\w+:)([^)#\s]+)", prose)
    # Only the notebooks travel with `bachmann copy`.
    assert set(links) <= {notebook.name for notebook in NOTEBOOKS}
    following = NOTEBOOKS[NOTEBOOKS.index(path) + 1 :]
    expected = following if path == NOTEBOOKS[0] else following[:1]
    assert {notebook.name for notebook in expected} <= set(links)
