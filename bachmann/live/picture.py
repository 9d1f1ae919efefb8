"""The widget that shows a panel's frames and reports what the pointer does to them."""

from pathlib import Path
from typing import Any

import anywidget
import traitlets

from bachmann.plotting.items import Turn

SCRIPT, STYLE = (Path(__file__).with_suffix(suffix) for suffix in (".js", ".css"))


class Picture(anywidget.AnyWidget):
    """`value` is the frame as SVG, and `turn` the direction of view in degrees.

    `grip` tells of a handle: its slider's name, the share of its track, the index of its plot,
    whether it is still held, and the time, so that the same drag twice is a change too.
    """

    # As text, because anywidget would start a thread to watch a path in an editable install.
    _esm = SCRIPT.read_text(encoding="utf-8")
    _css = STYLE.read_text(encoding="utf-8")

    value = traitlets.Unicode().tag(sync=True)
    turn = traitlets.Tuple(default_value=tuple(Turn())).tag(sync=True, echo_update=False)
    grip = traitlets.Tuple().tag(sync=True, echo_update=False)

    def __init__(self, **traits: Any) -> None:
        super().__init__(**traits)
        self.on_msg(_answer)


def _answer(picture: Picture, content: Any, buffers: Any) -> None:
    """The browser asks whether the kernel is there when a frame is overdue."""
    picture.send("here")
