"""The widgets of an exercise: its question, a box to type in, and the verdict."""

import html

import ipywidgets as widgets

_STYLE = """<style>
.bachmann-exercise { --jp-widgets-font-size: var(--jp-content-font-size1, 15px);
  --jp-widgets-inline-height: calc(2.1 * var(--jp-widgets-font-size)); }
.bachmann-exercise .jp-OutputArea-prompt { display: none; }
.bachmann-exercise .widget-html-content { line-height: 1.4; }
.bachmann-verdict { margin: 2px 0; padding: 4px 10px; border-radius: 4px; }
.bachmann-verdict.right { border: 2px solid #00785a; background: #00785a; color: #fff;
  font-weight: bold; }
.bachmann-verdict.wrong { border: 2px dashed #c85200; }
.bachmann-verdict.unread { border: 2px dotted #888; }
</style>"""
_LOOKS = {"✓": "right", "✗": "wrong", "?": "unread"}


class AnswerBox:
    """Holds and lays out the widgets. What they do is the exercise's business."""

    def __init__(self, question: str, folded: str, *, text: str, unit: str) -> None:
        self.field = widgets.Text(
            text,
            placeholder="Your answer, then Enter",
            continuous_update=False,
            layout=widgets.Layout(width="auto", flex="0 1 22em"),
        )
        self.button = widgets.Button(description="Check", layout=widgets.Layout(width="auto"))
        self._verdict, self._reading = widgets.HTML(), widgets.Output()
        self.widget = widgets.VBox(
            [
                widgets.HTML(_STYLE, layout=widgets.Layout(display="none")),
                widgets.Output(outputs=_markdown(question)),
                widgets.HBox([self.field, widgets.Label(unit), self.button]),
                self._verdict,
                self._reading,
                widgets.Output(outputs=_markdown(folded)),
            ]
        )
        self.widget.add_class("bachmann-exercise")

    def show(self, message: str, reading: str = "") -> None:
        """Show plain text, whose first sign sets its look, and under it Markdown."""
        look = _LOOKS.get(message[0], "open")
        self._verdict.value = (
            f'<div role="status" class="bachmann-verdict {look}">{html.escape(message)}</div>'
        )
        self._reading.outputs = _markdown(reading) if reading else ()


def _markdown(text: str) -> tuple[dict[str, object]]:
    # Set as state: what is displayed into an Output widget, nbval takes for the cell's own output.
    return ({"output_type": "display_data", "data": {"text/markdown": text}, "metadata": {}},)
