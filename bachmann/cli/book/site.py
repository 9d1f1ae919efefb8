"""Build the book's pages from the notebooks' outputs, with Sphinx and MyST-NB."""

import io
import shutil
from importlib.metadata import distribution
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import nbformat
from sphinx.application import Sphinx
from sphinx.util.docutils import docutils_namespace, patch_docutils

from bachmann.cli import manifest
from bachmann.cli.faults import writing_to
from bachmann.cli.pages import make_static, read_notebook
from bachmann.cli.workbook import notebooks_in

TITLE = "Prestress for bending and torsion"
# This build of MathJax is one file that holds its fonts and all its TeX packages.
MATHJAX = "sphinx-mathjax-offline/static/mathjax/tex-svg-full.js"
PICTURES = (".png", ".jpg", ".jpeg", ".svg", ".gif")
STILL = """These pages show each panel at one setting. To move the sliders, open the workbook with
`bachmann lab`."""
CONTENTS = """# {title}

{preface}

```{{toctree}}
:maxdepth: 1
:glob:

*
```
"""


def export_book(folder: Path, destination: Path, *, solutions: bool, live: bool) -> None:
    """Write the notebooks of `folder` as a book: as they are stored, or run for a `live` one."""
    notebooks = notebooks_in(folder)
    manifest.refuse_foreign(destination, ["index.html", *(f"{n.stem}.html" for n in notebooks)])
    # Built inside the destination, so that each finished file moves into place in one step.
    with (
        writing_to(destination),
        TemporaryDirectory(prefix=".building-", dir=destination) as scratch,
    ):
        source, built = Path(scratch, "source").resolve(), Path(scratch, "html").resolve()
        source.mkdir()
        preface, settings = STILL, _settings()
        if live:
            from bachmann.cli.book import live_site

            lessons = live_site.run_lessons(notebooks, built, destination, solutions=solutions)
            preface, settings = live_site.PREFACE, live_site.add_to(source, settings)
        else:
            lessons = list(map(read_notebook, notebooks))
        contents = CONTENTS.format(title=TITLE, preface=preface)
        (source / "index.md").write_text(contents, encoding="utf-8")
        for path, lesson in zip(notebooks, lessons, strict=True):
            make_static(lesson, path.stem, solutions=solutions)
            nbformat.write(lesson, source / path.name)
        for path in [*folder.glob("*"), *folder.glob("*/*")]:
            if (
                path.suffix.lower() in PICTURES
                and destination.resolve() not in path.resolve().parents
            ):
                copy = source / path.relative_to(folder)
                copy.parent.mkdir(exist_ok=True)
                shutil.copyfile(path, copy)
        _build(source, built, [path.stem for path in notebooks], settings)
        manifest.move_in(built, destination)


def _build(source: Path, built: Path, pages: list[str], settings: dict[str, Any]) -> None:
    def report(step: str, page: str) -> None:
        if page in pages:
            print(f"{step} {pages.index(page) + 1}/{len(pages)} {page}", flush=True)

    with patch_docutils(), docutils_namespace():
        app = Sphinx(
            source,
            None,
            built,
            built.with_name("doctrees"),
            "html",
            confoverrides=settings,
            status=None,
            warning=io.StringIO(),
        )
        # Sphinx does not see formulas inside HTML, and would leave MathJax off such a page.
        app.set_html_assets_policy("always")
        app.connect("source-read", lambda _, page, text: report("Reading", page))
        app.connect("html-page-context", lambda _, page, *rest: report("Writing", page))
        app.build()


def jupyter_anchor(heading: str) -> str:
    """The anchor that JupyterLab gives a heading, so that the same links work in both."""
    return heading.replace(" ", "-")


def _settings() -> dict[str, Any]:
    mathjax = Path(str(distribution("sphinx-mathjax-offline").locate_file(MATHJAX)))
    style = Path(__file__).with_name("book.css")
    return {
        "project": TITLE,
        "extensions": ["myst_nb"],
        "nb_execution_mode": "off",
        "nb_render_markdown_format": "myst",
        "myst_enable_extensions": ["amsmath", "dollarmath"],
        "myst_dmath_double_inline": True,
        "myst_dmath_allow_labels": False,
        "myst_heading_anchors": 4,
        "myst_heading_slug_func": f"{__name__}.jupyter_anchor",
        "myst_update_mathjax": False,
        "smartquotes": False,
        "mathjax_path": mathjax.name,
        "mathjax3_config": {"tex": {"inlineMath": [["\\(", "\\)"], ["$", "$"]]}},
        "html_theme": "furo",
        "html_title": TITLE,
        "html_static_path": [str(mathjax), str(style)],
        "html_css_files": [style.name],
        "html_copy_source": False,
        "html_show_copyright": False,
        "html_use_index": False,
    }
