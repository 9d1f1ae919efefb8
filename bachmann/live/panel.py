"""The live panel: controls, and a picture that follows them."""

import inspect
import math
from collections.abc import Callable, Mapping
from functools import cached_property, partial
from io import BytesIO
from typing import Any

import ipywidgets
from matplotlib.figure import Figure

from bachmann.inputs.checks import InputError, positive
from bachmann.live.controls import Choice, Control, Slider
from bachmann.live.pacing import Pacer
from bachmann.live.view import View
from bachmann.plotting import figure, svg
from bachmann.plotting.canvas import Canvas, DrawingError
from bachmann.plotting.footer import lines_needed
from bachmann.plotting.items import Turn
from bachmann.plotting.layout import PAGE_WIDTH, Rows, arrange
from bachmann.plotting.page import Page, Sketch

__all__ = ["Panel"]

_MAX_HEIGHT = 4000
_TRACK_PARTS = 8  # straight pieces of a handle's track


class Panel:
    """Calls `draw(*canvases, **setting)` whenever a control moves, and shows what it drew.

    `plots` is a Plot, or a list of rows, each a Plot or a list of Plots; a Plot named twice spans
    both cells. `draw` gets one canvas for each, in reading order, and one keyword for each of the
    `controls`. Text that it returns is the caption. `presets` names settings to jump to. `height`
    is that of the plots, on a page 960 wide. A `slow` panel says that it is busy, and draws when a
    slider is let go. Without controls a panel is a still picture, in which a view in space can
    still be turned.
    """

    def __init__(
        self,
        draw: Callable[..., str | None],
        plots: Rows,
        controls: Mapping[str, Control] | None = None,
        *,
        presets: Mapping[str, Mapping[str, Any]] | None = None,
        height: float = 420,
        slow: bool = False,
    ) -> None:
        if positive(height, "the panel's height") > _MAX_HEIGHT:
            raise InputError(f"the panel's height is {height}: give at most {_MAX_HEIGHT} pixels")
        self._draw, self._slots, self._slow = draw, arrange(plots, float(height)), slow
        self._controls = _checked(controls or {})
        self._start = {name: c.read(c.value) for name, c in self._controls.items()}
        self._presets = {
            name: self._start | self._reachable(values) for name, values in (presets or {}).items()
        }
        _check_arguments(draw, len(self._slots), list(self._controls))
        self._setting = dict(self._start)
        self._sketch = self._sketch_for(self._setting)
        # Live captions and a ghost's legend entry may need one more line than the first frame.
        lines = lines_needed(self._sketch.legend, self._sketch.caption)
        self._page = Page(self._slots, lines + 1 if self._controls and lines < 3 else lines)
        self._home = self._frame = self._page.frame(self._sketch)
        self._frozen: tuple[Sketch, dict[str, Any]] | None = None
        self._error: Exception | None = None
        self._pacer, self._is_moving = Pacer(lambda: self._paint()), False
        self._turn, self._needs_sketch = Turn(), False
        self._gripped: int | None = None

    @property
    def setting(self) -> dict[str, Any]:
        """The present value of each control."""
        return dict(self._setting)

    @property
    def widget(self) -> ipywidgets.Widget:
        """The panel as a widget, to place among others."""
        return self._view.box

    def set(self, /, **values: Any) -> None:
        """Move some controls, with one redraw."""
        self._move(values)
        self._pacer.now()

    def reset(self) -> None:
        """Go back to the starting values, scales and direction of view, without a ghost."""
        self._view.freeze.value = False
        self._view.picture.turn = Turn()
        self._frame = self._home
        self.set(**self._start)

    def figure(self, /, **values: Any) -> Figure:
        """The present picture as a matplotlib figure, or that of other values. Nothing moves."""
        if not values and self._error is None:
            return figure.figure(self._page, self._frame)
        setting = self._setting | {name: self._control(name).read(v) for name, v in values.items()}
        frame = self._page.frame(self._sketch_for(setting), self._home, self._turn)
        return figure.figure(self._page, frame)

    def __repr__(self) -> str:
        titles = "; ".join(slot.plot.title for slot in self._slots if slot.plot.title)
        state = self._describe(self._setting)
        return f"<Panel: {' | '.join(filter(None, [titles, state, self._sketch.caption]))}>"

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        """The widget, and a picture for readers without a kernel."""
        is_live = self._controls or any(scene.turns for scene in self._home.scenes)
        bundle = dict(self.widget._repr_mimebundle_()) if is_live else {}
        bundle["text/plain"] = repr(self)
        bundle["image/png"] = figure.png(figure.figure(self._page, self._frame), density=1.5)
        return bundle, {"image/png": {"width": PAGE_WIDTH}}

    @cached_property
    def _view(self) -> View:
        view = View(self._controls, list(self._presets), self._page.height)
        view.picture.value = svg.picture(self._page, self._frame)
        for name, widget in view.inputs.items():
            if widget.has_trait("continuous_update"):
                widget.continuous_update = not self._slow
            widget.observe(lambda change, name=name: self._moved(name, change["new"]), "value")
        view.picture.observe(lambda change: self._dragged(*change["new"][:4]), "grip")
        view.picture.observe(lambda change: self._turned(Turn(*change["new"])), "turn")
        view.reset.on_click(lambda _: self.reset())
        view.freeze.observe(lambda change: self._freeze(change["new"]), "value")
        view.preset.observe(lambda change: self._jump(change["new"]), "value")
        view.save.observe(lambda change: self._save(change["new"]), "value")
        return view

    def _control(self, name: str) -> Control:
        if name not in self._controls:
            raise InputError(f"the panel has no control {name!r}: it has {list(self._controls)}")
        return self._controls[name]

    def _reachable(self, values: Mapping[str, Any]) -> dict[str, Any]:
        return {name: self._control(name).within_range(value) for name, value in values.items()}

    def _describe(self, setting: Mapping[str, Any]) -> str:
        return ", ".join(self._controls[name].describe(value) for name, value in setting.items())

    def _sketch_for(self, setting: Mapping[str, Any]) -> Sketch:
        canvases = [Canvas(slot.plot, partial(self._travel, setting)) for slot in self._slots]
        caption = self._draw(*canvases, **setting)
        return Sketch([c._items for c in canvases], caption if isinstance(caption, str) else "")

    def _travel(self, setting: Mapping[str, Any], name: str) -> list[float]:
        if not isinstance(slider := self._controls.get(name), Slider):
            sliders = [key for key, c in self._controls.items() if isinstance(c, Slider)]
            raise DrawingError(f"a handle is tied to {name!r}: name one of the sliders {sliders}")
        return [setting[name], *(slider.along(i / _TRACK_PARTS) for i in range(_TRACK_PARTS + 1))]

    def _move(self, values: Mapping[str, Any]) -> None:
        self._setting |= self._reachable(values)
        self._is_moving = self._needs_sketch = True
        try:
            for name in values:
                self._view.inputs[name].value = self._controls[name].to_widget(self._setting[name])
        finally:
            self._is_moving = False

    def _dragged(self, name: str, share: float, plot: int, is_held: bool) -> None:
        slider = self._control(name)
        if not isinstance(slider, Slider) or (self._slow and is_held):
            return
        self._gripped = plot if is_held else None
        if (value := slider.nearest_step(share)) != self._setting[name]:
            self._move({name: value})
        elif is_held:
            return
        self._pacer.soon()

    def _turned(self, turn: Turn) -> None:
        self._turn = turn
        self._pacer.soon()

    def _moved(self, name: str, shown: Any) -> None:
        was, value = self._setting[name], self._controls[name].from_widget(shown)
        # The browser echoes a value that was set from here, now and then with round-off.
        is_slider = isinstance(self._controls[name], Slider)
        is_echo = math.isclose(value, was) if is_slider else value == was
        if not self._is_moving and not is_echo:
            self._setting[name], self._needs_sketch = value, True
            self._pacer.soon()

    def _freeze(self, on: bool) -> None:
        self._frozen = (self._sketch, self.setting) if on and self._error is None else None
        self._pacer.now()

    def _jump(self, preset: str) -> None:
        if preset and self._presets[preset] != self._setting:
            self.set(**self._presets[preset])

    def _save(self, kind: str) -> None:
        if kind and self._error is None:
            buffer = BytesIO()
            self.figure().savefig(buffer, format=kind, dpi=200, facecolor="white")
            self._view.offer(kind, buffer.getvalue())

    def _paint(self) -> None:
        view = self._view
        # A turn shows the same sketch from another side.
        is_new, self._needs_sketch = self._needs_sketch or self._error is not None, False
        setting = self.setting
        if self._slow and is_new:
            view.notify("Working…")
        try:
            sketch = self._sketch_for(setting) if is_new else self._sketch
            shown = self._with_ghost(sketch, setting)
            self._frame = self._page.frame(shown, self._frame, self._turn, self._gripped)
        except Exception as error:  # A reader's own function may raise anything.
            self._error = error
            frame, message = None, explained(error)
        else:
            self._sketch, self._error = sketch, None
            frame, message = self._frame, ""
        if self._pacer.is_stale:
            return
        view.picture.value = svg.picture(self._page, frame)
        view.notify(message)
        view.download.value = view.save.value = ""
        if self._presets.get(view.preset.value) != setting:
            view.preset.value = ""

    def _with_ghost(self, sketch: Sketch, setting: dict[str, Any]) -> Sketch:
        if self._frozen is None:
            return sketch
        frozen, was = self._frozen
        changed = self._describe({k: value for k, value in was.items() if value != setting[k]})
        return sketch.over_ghost_of(frozen, f"frozen at {changed}" if changed else "frozen")


def explained(error: Exception) -> str:
    """What a panel says in place of its picture."""
    return str(error) if isinstance(error, InputError) else f"{type(error).__name__}: {error}"


def _checked(controls: Mapping[str, Control]) -> dict[str, Control]:
    if not isinstance(controls, Mapping) or not all(
        isinstance(control, Slider | Choice) for control in controls.values()
    ):
        raise InputError('controls must be a dict such as {"p": Slider("p", 0, 50, 20)}')
    return dict(controls)


def _check_arguments(draw: Callable[..., Any], plots: int, names: list[str]) -> None:
    try:
        inspect.signature(draw).bind(*[None] * plots, **dict.fromkeys(names))
    except TypeError as error:
        canvases = "canvases" if plots > 1 else "canvas"
        raise InputError(
            f"the drawing function must take {plots} {canvases}, one for each "
            f"plot, and then {names} by name: {error}"
        ) from None
