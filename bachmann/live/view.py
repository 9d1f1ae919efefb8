"""The widgets of a panel: controls, a tool bar, and the picture."""

import base64
import math
from collections.abc import Mapping, Sequence

import ipywidgets as widgets

from bachmann.live.controls import Control
from bachmann.live.picture import Picture
from bachmann.plotting.layout import PAGE_WIDTH
from bachmann.plotting.text import as_html

FORMATS = {"svg": "image/svg+xml", "pdf": "application/pdf", "png": "image/png"}

_STYLE = """<style>
.bachmann-panel { --jp-widgets-font-size: 15px; --jp-widgets-inline-height: 26px; }
.bachmann-panel .widget-readout { min-width: 58px; max-width: 58px; }
.bachmann-panel .noUi-handle:focus-visible { outline: 2px solid #0072b2; outline-offset: 1px; }
.bachmann-panel .slider-container { margin-left: 10px; }
.bachmann-panel .widget-dropdown > select { appearance: auto; background-image: none; }
.bachmann-panel .widget-html-content { white-space: nowrap; }
.bachmann-panel .bachmann-notice .widget-html-content { white-space: normal; line-height: 1.4; }
.bachmann-notice { pointer-events: none; z-index: 1; }
.bachmann-notice p { margin: 0; padding: 10px 16px; border: 2px solid #c85200; border-radius: 6px;
  background: #fff; color: #222; font-size: 17px; pointer-events: auto; }
.bachmann-panel a { text-decoration: underline; color: var(--jp-content-link-color, #0072b2); }
</style>"""


class View:
    """Holds and lays out the widgets. What they do is the panel's business."""

    def __init__(
        self, controls: Mapping[str, Control], presets: Sequence[str], height: int
    ) -> None:
        self.inputs = {name: control.widget() for name, control in controls.items()}
        self.reset = widgets.Button(description="Reset", tooltip="Back to the starting values")
        self.freeze = widgets.ToggleButton(
            description="Freeze", tooltip="Keep the present curves as a ghost to compare with"
        )
        self.preset = _menu("Presets…", [(name, name) for name in presets])
        self.save = _menu("Save as…", [(kind.upper(), kind) for kind in FORMATS])
        self.download = widgets.HTML()
        tools = [self.preset] if presets else []
        tools += [self.reset, self.freeze] if controls else [self.reset]
        tools += [self.save, self.download]
        for tool in tools:
            tool.layout = widgets.Layout(width="auto", max_width="330px", flex="0 1 auto")

        stacked = widgets.Layout(grid_area="1 / 1", width="100%", height="auto", margin="0")
        self.picture = Picture(layout=stacked)
        centred = widgets.Layout(
            grid_area="1 / 1", align_self="center", margin="0 auto", max_width="80%"
        )
        self.notice = widgets.HTML(layout=centred)
        self.notice.add_class("bachmann-notice")

        # The picture shrinks until it fits the window together with its controls.
        reserved = 120 + 30 * math.ceil(len(controls) / 3)
        fitting = f"max(560px, calc((100vh - {reserved}px) * {PAGE_WIDTH / height:.3f}))"
        stack = widgets.GridBox(
            [self.picture, self.notice],
            layout=widgets.Layout(
                width="100%", max_width=fitting, grid_template_columns="minmax(0, 1fr)"
            ),
        )
        grid = widgets.Layout(
            grid_template_columns="repeat(auto-fill, minmax(min(100%, 305px), 1fr))",
            grid_gap="0 10px",
        )
        rows = [_row(controls[name].caption, widget) for name, widget in self.inputs.items()]
        self.box = widgets.VBox(
            [
                widgets.HTML(_STYLE, layout=widgets.Layout(display="none")),
                widgets.GridBox(rows, layout=grid),
                widgets.HBox(tools, layout=widgets.Layout(flex_flow="row wrap")),
                stack,
            ],
            layout=widgets.Layout(width="100%", max_width="1240px"),
        )
        self.box.add_class("bachmann-panel")

    def notify(self, message: str) -> None:
        """Show a message over the picture, or none."""
        self.notice.value = (
            f'<p role="status">{as_html(message, plain=True)}</p>' if message else ""
        )

    def offer(self, kind: str, content: bytes) -> None:
        """Show a download link: the browser saves the file, so none is overwritten here."""
        address = f"data:{FORMATS[kind]};base64,{base64.b64encode(content).decode()}"
        self.download.value = (
            f'<a download="panel.{kind}" href="{address}">Download panel.{kind}</a>'
        )


def _menu(prompt: str, options: list[tuple[str, str]]) -> widgets.Dropdown:
    return widgets.Dropdown(options=[(prompt, ""), *options], value="")


def _row(caption: str, widget: widgets.ValueWidget) -> widgets.HBox:
    widget.tooltip = caption
    widget.layout = widgets.Layout(width="auto", flex="1 1 0", min_width="0")
    label = widgets.HTML(as_html(caption), layout=widgets.Layout(flex="0 0 auto", min_width="64px"))
    return widgets.HBox([label, widget], layout=widgets.Layout(overflow="visible"))
