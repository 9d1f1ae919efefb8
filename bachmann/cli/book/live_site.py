"""What the live book has beyond the plain one: fresh outputs, scripts and an API reference."""

import json
import re
from pathlib import Path
from types import ModuleType
from typing import Any

from nbformat import NotebookNode
from nbformat.v4 import new_output

import bachmann
from bachmann.cli.book import kernels, outputs
from bachmann.cli.pages import WIDGET, read_notebook
from bachmann.live import marking, picture

HERE = Path(__file__).parent
PREFACE = """The sliders and exercises in these pages work as they are, with no Python and no
network. The pictures were drawn in advance, so a slider stops at the nearest setting that has one.
To change a derivation or a bridge, open the workbook with `bachmann lab`."""
RULES = {name: getattr(marking, name) for name in ("EXACT", "CLOSE", "RIGHT", "NEARLY", "WRONG")}
RULES["SLIPS"] = list(marking.SLIPS.items())
_MODULE_SYNTAX = re.compile(r"^(import .*|export default .*|export )", re.MULTILINE)
_OUR_FORMS = re.compile('class="(bachmann-panel|solution)')
_TELLS_AN_ANSWER = re.compile(r"\bExercise\(|\.check\(")


def run_lessons(
    paths: list[Path], built: Path, earlier: Path, *, solutions: bool
) -> list[NotebookNode]:
    """The notebooks with the book's outputs, and their code folded. Frames go to `built`."""
    notebooks = {path: read_notebook(path) for path in paths}
    (built / outputs.FRAMES).mkdir(parents=True)
    arguments = (str(built), str(earlier.resolve()), solutions)
    kernels.run_all(notebooks, f"from {outputs.__name__} import install\ninstall{arguments}")
    for cell in (c for n in notebooks.values() for c in n.cells if c.cell_type == "code"):
        if not solutions and _TELLS_AN_ANSWER.search(cell.source):
            cell.source = ""
        is_needless = re.fullmatch(r"(exercises\.\w+)?", cell.source)
        fold = "remove-input" if is_needless else "hide-input"
        cell.metadata.tags = list({*cell.metadata.get("tags", []), fold})
        for output in list(cell.outputs):
            _explain(output.get("data", {}), cell)
    return list(notebooks.values())


def _explain(data: dict[str, Any], cell: NotebookNode) -> None:
    """Give a foreign picture its text as the alternative, and a foreign widget a line."""
    if "image/png" in data:
        cell.metadata.mystnb = {"image": {"alt": data.get("text/plain", "Figure").strip("<>")}}
    is_ours = _OUR_FORMS.search(data.get("text/html", "") + data.get("text/markdown", ""))
    if WIDGET in data and not is_ours:
        data["text/plain"] = ""
        cell.outputs.append(new_output("display_data", {"text/html": outputs.NEEDS_PYTHON}))


def add_to(source: Path, settings: dict[str, Any]) -> dict[str, Any]:
    """Write the live book's own files among Sphinx's sources. Returns the settings for them."""
    (source / "api-reference.rst").write_text(_reference(), encoding="utf-8")
    # A page on disk may not import modules, so they are joined into one classic script.
    modules = [picture.SCRIPT, *sorted(HERE.glob("*.js"))]
    code = _MODULE_SYNTAX.sub("", "\n".join(path.read_text(encoding="utf-8") for path in modules))
    script = source / "live.js"
    script.write_text(
        f'"use strict";\n{{\n{code}\nenliven({json.dumps(RULES)});\n}}\n', encoding="utf-8"
    )
    styles = [picture.STYLE, HERE / "live.css"]
    return settings | {
        "extensions": [*settings["extensions"], "sphinx.ext.autodoc"],
        "html_static_path": [*settings["html_static_path"], *map(str, [script, *styles])],
        "html_css_files": [*settings["html_css_files"], *(style.name for style in styles)],
        "html_js_files": [script.name],
        "nb_code_prompt_show": "Show the code",
        "nb_code_prompt_hide": "Hide the code",
        "html_domain_indices": False,
        "default_role": "code",
        "add_module_names": False,
        "autodoc_default_options": {"members": True, "undoc-members": True},
        "autodoc_member_order": "bysource",
        "python_use_unqualified_type_names": True,
        "toc_object_entries_show_parents": "hide",
    }


def _reference() -> str:
    """A section for the package and for each module that it exports, as reStructuredText."""
    members = [getattr(bachmann, name) for name in bachmann.__all__]
    text = "API reference\n=============\n\nAfter `import bachmann as bm`. Units are kN and m.\n"
    for module in [bachmann, *(member for member in members if isinstance(member, ModuleType))]:
        title = module.__name__.replace("bachmann", "bm")
        text += f"\n{title}\n{'-' * len(title)}\n\n.. automodule:: {module.__name__}\n"
    return text
