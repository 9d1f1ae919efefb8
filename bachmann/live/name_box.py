"""A box for the reader's name, and outputs that are made anew whenever it changes."""

import base64
import contextlib
from collections.abc import Callable
from typing import Any

import ipywidgets as widgets
from IPython.core.formatters import format_display_data

from bachmann.inputs.checks import InputError
from bachmann.live import progress
from bachmann.live.exercise import Bundle
from bachmann.plotting.text import as_html

_WIDGET = "application/vnd.jupyter.widget-view+json"
# By this mark the server knows a widget that it may drop from a saved notebook.
_OURS = {"bachmann": {"exercise": True}}


class Follower:
    """Shows `current`, the latest that was made. A `button` of that title makes it anew."""

    def __init__(self, make: Callable[[], Any], button: str) -> None:
        self._make, self._button, self.current = make, button, make()
        self._output: widgets.Output | None = None

    def follow(self) -> None:
        self.current = self._make()
        if self._output is not None:
            self._paint()

    def __repr__(self) -> str:
        return repr(self.current)

    def _repr_mimebundle_(self, **_: Any) -> Bundle:
        data, metadata = self._paint()
        parts: list[Any] = [self._output]
        if self._button:
            parts.insert(0, widgets.Button(description=self._button, layout={"width": "20em"}))
            parts[0].on_click(lambda _: self.follow())
        return data | {_WIDGET: widgets.VBox(parts)._repr_mimebundle_()[_WIDGET]}, metadata | _OURS

    def _paint(self) -> Bundle:
        data, metadata = format_display_data(self.current)
        # A widget's state is JSON, which has no bytes.
        data = {
            k: base64.b64encode(x).decode() if isinstance(x, bytes) else x for k, x in data.items()
        }
        self._output = self._output or widgets.Output()
        self._output.outputs = (
            {"output_type": "display_data", "data": data, "metadata": metadata},
        )
        return data, metadata


class NameBox:
    """`read` tidies a typed name, or raises an InputError. The name is kept with the answers."""

    def __init__(self, read: Callable[[str], str], example: str) -> None:
        self._read, self._example, self.name = read, example, example
        self._followers: dict[Any, Follower] = {}
        self._field = widgets.Text(placeholder="Your name, then Enter", continuous_update=False)
        self._status = widgets.HTML()
        self._notebook = progress.open_notebook()
        kept = progress.attempts(self._notebook.parent) if self._notebook else []
        self._field.value = next((x.answer for x in reversed(kept) if x[:2] == progress.NAME), "")
        self._take(self._field.value)
        self._field.observe(lambda change: self._typed(change["new"]), "value")

    def show(self, make: Callable[..., Any], *more: Any, button: str = "") -> Follower:
        """An output that is `make(name, *more)`, now and for every later name."""
        # A cell that is run again replaces its earlier output.
        key = (make, *(x for x in more if isinstance(x, str)))
        self._followers[key] = Follower(lambda: make(self.name, *more), button)
        return self._followers[key]

    def __repr__(self) -> str:
        return "<A box for your name>"

    def _repr_mimebundle_(self, **_: Any) -> Bundle:
        bundle = dict(widgets.VBox([self._field, self._status])._repr_mimebundle_())
        still = "*Once the lesson runs, a box for your name stands here.*"
        return bundle | {"text/plain": repr(self), "text/markdown": still}, _OURS

    def _typed(self, text: str) -> None:
        if self._take(text) and self._notebook:
            with contextlib.suppress(OSError):  # Then the name must be typed again next time.
                progress.keep(self._notebook.parent, progress.Attempt(*progress.NAME, text, False))

    def _take(self, text: str) -> bool:
        try:
            name = self._read(text) if text.strip() else self._example
        except InputError as error:
            self._say(f"{error}. This is still the bridge of {self.name}.")
            return False
        self._say("Working…")
        self.name = name
        for follower in self._followers.values():
            follower.follow()
        self._say(f"This is the bridge of {name}{'' if text.strip() else ', an example'}.")
        return True

    def _say(self, message: str) -> None:
        self._status.value = f'<b role="status">{as_html(message, plain=True)}</b>'
