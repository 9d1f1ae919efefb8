"""The manual's examples run, and what it points to exists."""

import re
import subprocess
import sys
from pathlib import Path

import pytest

import bachmann as bm

ROOT = Path(__file__).parents[1]
PAGES = {
    path: path.read_text(encoding="utf-8")
    for path in [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
}
EXAMPLE = re.compile(r"^```python\n(.*?)^```", re.DOTALL | re.MULTILINE)


@pytest.mark.parametrize(
    "page", [p for p in PAGES if EXAMPLE.search(PAGES[p])], ids=lambda p: p.name
)
def test_examples_run_with_their_assertions(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    namespace = {}
    for example in EXAMPLE.findall(PAGES[page]):
        exec(compile(example, page.name, "exec"), namespace)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_and_named_tests_exist(page):
    for link in re.findall(r"\]\((?!\w+:)([^)#\s]+)", PAGES[page]):
        assert (page.parent / link).exists(), link
    for file, name in re.findall(r"`(tests/[\w/]+\.py)(?:::(\w+))?", PAGES[page]):
        assert f"def {name}" in (ROOT / file).read_text(encoding="utf-8"), (file, name)


def test_the_api_page_names_everything_public():
    page = PAGES[ROOT / "docs" / "api.md"]
    assert [name for name in bm.__all__ if not re.search(rf"`{name}\b", page)] == []
    assert all(hasattr(bm, name) for name in bm.__all__)


def test_importing_the_package_loads_neither_sympy_nor_matplotlib():
    code = "import sys, bachmann; print({'sympy', 'matplotlib', 'ipywidgets'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"
