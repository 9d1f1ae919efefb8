"""The kernel's side of the live benchmark: it shows one panel at a time, in one of several ways."""

import itertools
import json
import statistics
import time
from io import BytesIO

import ipywidgets as widgets
from ipympl.backend_nbagg import Canvas, FigureManager
from IPython.display import Image, display

import bachmann as bm
from tests.workbook import NOTEBOOKS, run_notebook


class Stage:
    """Takes commands from a text box, and answers in a label."""

    def __init__(self):
        self._command = widgets.Text(continuous_update=False).add_class("command")
        self._answer = widgets.Label().add_class("answer")
        self._stage = widgets.VBox().add_class("stage")
        self._panels, self._frames = [], []
        self._command.observe(self._obey, "value")
        display(widgets.HBox([self._command, self._answer]), self._stage)

    def _obey(self, change):
        serial, name, *arguments = change["new"].split()
        self._answer.value = f"{serial}={json.dumps(getattr(self, name)(*arguments))}"

    def load(self, number):
        """Run a notebook. For each live panel with a slider: whether it is a slow one."""
        (path,) = [path for path in NOTEBOOKS if path.name.startswith(number)]
        self._panels = [panel for panel in run_notebook(path)[2] if _sliders(panel)]
        return [panel._slow for panel in self._panels]

    def show(self, index, way):
        panel = self._panels[int(index)]
        # The slider with the most steps, so that a drag is never short of new values.
        name = max(_sliders(panel), key=lambda name: _steps(panel._view.inputs[name]))
        self._frames = []
        self._stage.children = getattr(self, f"_{way}")(panel, name)

    def frames(self):
        """What the kernel saw since the last `show`."""
        seconds, sizes, rescaled = zip(*self._frames or [(0, 0, False)], strict=True)
        return [1000 * statistics.median(seconds), max(sizes) / 1000, sum(rescaled), len(sizes)]

    def _panel(self, panel, name):
        panel._view.inputs[name].add_class("driven")

        def scales():
            return [(*scene.scale.factor, *scene.scale.origin) for scene in panel._frame.scenes]

        def timed():
            before, start = scales(), time.thread_time()
            bm.Panel._paint(panel)
            size = len(panel._view.picture.value.encode())
            self._frames.append((time.thread_time() - start, size, scales() != before))

        panel._paint = timed
        return [panel.widget]

    def _prepared(self, panel, name):
        """The panel, sending a finished frame: what no tuning of the kernel could beat."""
        view = panel._view
        view.inputs[name].add_class("driven")
        panel._move(panel._start)
        bm.Panel._paint(panel)
        # A widget sends only what has changed.
        turns = itertools.cycle(
            [view.picture.value.replace("<svg", "<svg lang='en'"), view.picture.value]
        )
        panel._paint = lambda: setattr(view.picture, "value", next(turns))
        return [panel.widget]

    def _bare(self, panel, name):
        slider, echo = _slider(panel, name), widgets.Label().add_class("echo")
        slider.observe(lambda change: setattr(echo, "value", str(change["new"])), "value")
        return [slider, echo]

    def _interact(self, panel, name, density=1):
        def show(value):
            # What the inline backend does with a figure.
            picture = BytesIO()
            figure = panel.figure(**{name: value})
            figure.savefig(picture, format="png", dpi=density * figure.dpi, bbox_inches="tight")
            display(Image(picture.getvalue(), retina=density == 2))

        return [widgets.interactive(show, value=_slider(panel, name))]

    def _retina(self, panel, name):
        return self._interact(panel, name, density=2)

    def _ipympl(self, panel, name):
        slider, canvas = _slider(panel, name), Canvas(panel.figure())
        FigureManager(canvas, 0)

        def redraw(change):
            canvas.figure = panel.figure(**{name: change["new"]})
            canvas.figure.set_canvas(canvas)
            canvas.draw_idle()

        slider.observe(redraw, "value")
        return [slider, canvas]


def _sliders(panel):
    return [name for name, control in panel._controls.items() if isinstance(control, bm.Slider)]


def _steps(widget):
    return (widget.max - widget.min) / widget.step


def _slider(panel, name):
    return panel._controls[name].widget().add_class("driven")
