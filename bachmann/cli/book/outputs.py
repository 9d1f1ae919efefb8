"""Inside a notebook's kernel: show panels and exercises as the live book's HTML."""

import json
import shutil
import sys
from functools import partial
from hashlib import sha256
from html import escape
from importlib.metadata import version
from pathlib import Path
from typing import Any

from IPython.core.getipython import get_ipython
from IPython.display import Markdown

import bachmann
from bachmann.cli.book import frames
from bachmann.cli.book.questions import question
from bachmann.exercises import progress
from bachmann.live.controls import Choice, Control
from bachmann.live.exercise import Exercise, Verdict
from bachmann.live.panel import Panel
from bachmann.plotting.text import as_html

MOST_CONTROLS = 6
FRAMES = "frames"
NEEDS_PYTHON = (
    '<p class="needs-python">This needs Python, and stands still in the book. To work it, '
    "open the lesson with <code>bachmann lab</code> and click <b>Run lesson</b>.</p>"
)


def install(built: str, earlier: str, solutions: bool) -> None:
    """Frames go to the book in the folder `built`, and are taken from the `earlier` if there."""
    shell: Any = get_ipython()
    show = shell.display_formatter.mimebundle_formatter.for_type
    show(
        Panel, partial(_panel, cells=shell.user_ns["In"], built=Path(built), earlier=Path(earlier))
    )
    show(Exercise, lambda exercise: question(exercise, is_checked=solutions))
    show(Verdict, lambda verdict: question(verdict.exercise, is_checked=solutions))
    show(Markdown, _overview)


def _overview(text: Markdown) -> dict[str, str] | None:
    is_overview = text.data == progress().data
    return {"text/markdown": '<div class="bachmann-progress"></div>'} if is_overview else None


def _panel(panel: Panel, cells: list[str], built: Path, earlier: Path) -> dict[str, str]:
    picture = frames.described(panel._page, panel._frame, panel._sketch.caption)
    is_too_much = panel._slow or len(panel._controls) > MOST_CONTROLS
    data: dict[str, Any] = {"caption": as_html(panel._sketch.caption)}
    if not is_too_much and (panel._controls or any(s.turns for s in panel._frame.scenes)):
        presets = panel._presets.items()
        data |= {
            "controls": [_control(*named, panel) for named in panel._controls.items()],
            "presets": [[name, frames.numbered(panel, setting)] for name, setting in presets],
        }
        # The history begins with an empty entry and with the call of `install`.
        name = _fingerprint([*cells[2:], picture, json.dumps(data)])
        data["frames"] = file = f"{FRAMES}/{name}.js"
        if (earlier / file).is_file():
            shutil.copyfile(earlier / file, built / file)
        else:
            (built / file).write_text(frames.script(panel, file), encoding="ascii")
    note = NEEDS_PYTHON if is_too_much else ""
    opening = f'<div class="bachmann-panel mathjax_ignore" data-panel="{escape(json.dumps(data))}">'
    return {"text/html": f"{opening}{picture}{note}</div>"}


def _control(name: str, control: Control, panel: Panel) -> dict[str, Any]:
    value, common = panel.setting[name], {"name": name, "label": as_html(control.label)}
    if isinstance(control, Choice):
        options = control.options
        return common | {"options": list(map(str, options)), "value": options.index(value)}
    ends = {"low": float(control.low), "high": float(control.high), "log": control.log}
    return common | ends | {"value": value, "text": control.readout(value)}


def _fingerprint(texts: list[str]) -> str:
    """Of the texts, of the package's and the notebook's modules in use, and of the libraries."""
    package, here = Path(bachmann.__file__).parent, Path.cwd()
    paths = {Path(vars(module).get("__file__") or "/") for module in list(sys.modules.values())}
    own = [p for p in sorted(paths) if p.is_file() and (package in p.parents or p.parent == here)]
    libraries = map(version, ["matplotlib", "numpy", "scipy", "sympy"])
    parts = [*texts, *libraries, *(path.read_bytes() for path in own)]
    return sha256(repr(parts).encode()).hexdigest()[:20]
