"""The exported book, opened from disk with no network."""

import re

import pytest
from playwright.sync_api import expect

from bachmann.cli.main import main
from bachmann.cli.pages import read_notebook
from bachmann.cli.workbook import notebooks_in, shipped_folder
from tests.browser.lesson import expect_typeset_lesson


@pytest.fixture(scope="module")
def book(workbook):
    folder = workbook.with_name("Büch lein")
    assert main(["export", str(folder), "--notebooks", str(workbook)]) == 0
    return folder


@pytest.fixture
def page(book, new_page, outside):
    page = new_page()
    page.goto((book / "index.html").as_uri())
    yield page
    page.close()
    assert outside == []


@pytest.mark.parametrize("width", [1280, 800])
def test_from_the_contents_to_formulas_and_pictures(page, width):
    page.set_viewport_size({"width": width, "height": 720})
    text = page.locator("article")
    text.get_by_role("link", name="Start here").click()
    text.get_by_role("link", name="signs").click()
    page.wait_for_url("**/130_straight_cantilevers.html#signs")
    expect_typeset_lesson(page)
    expect(text.locator("img")).to_have_js_property("naturalWidth", 90)
    assert page.evaluate("document.documentElement.scrollWidth") <= width


def test_search(page):
    page.get_by_placeholder("Search").fill("torsion")
    page.keyboard.press("Enter")
    expect(page.locator("#search-results").get_by_text("Straight cantilevers")).to_be_visible()


def formulas(path):
    texts = []
    for cell in read_notebook(path).cells:
        if cell.cell_type == "markdown":
            texts.append(cell.source)
        for output in cell.get("outputs", []):
            texts += [output.get("data", {}).get(f"text/{k}", "") for k in ("latex", "markdown")]
    return {tex for text in texts for _, tex in re.findall(r"(\$\$?)(.+?)\1", text, re.DOTALL)}


def test_mathjax_understands_every_formula_of_the_real_workbook(page):
    page.evaluate("MathJax.startup.promise")
    # MathJax marks bad syntax as an error, and an unknown command in red.
    refused = "all => all.filter(tex => /<merror|mathcolor=.red/.test(MathJax.tex2mml(tex)))"
    assert page.evaluate(refused, ["x^2^3", r"\unknown", "x^2"]) == ["x^2^3", r"\unknown"]
    found = {path.name: sorted(formulas(path)) for path in notebooks_in(shipped_folder())}
    assert all(found.values())
    assert {name: bad for name, tex in found.items() if (bad := page.evaluate(refused, tex))} == {}
