"""`bachmann present` on a projector, with no network."""

import pytest
from playwright.sync_api import expect

from bachmann.live import progress
from tests.browser.lesson import (
    EXERCISE_NOTEBOOK,
    PANEL_NOTEBOOK,
    answer_both_exercises,
    drag,
    expect_typeset_lesson,
    wait_for_text,
)
from tests.cli.processes import serving, wait_for


@pytest.fixture(scope="module")
def server(workbook):
    with serving("present", "--notebooks", workbook, scratch=workbook.with_name("run")) as running:
        yield running


@pytest.fixture
def page(new_page, outside):
    page = new_page()
    yield page
    page.close()
    assert outside == []


def test_from_the_contents_to_a_lesson_and_back(server, page):
    page.goto(server.url)
    page.get_by_role("link", name="Cantilevers").click()
    expect(page.get_by_role("heading", name="Straight cantilevers")).to_be_visible()
    expect_typeset_lesson(page)
    assert "IPython.display" not in page.content()
    fonts = page.evaluate("document.fonts.ready.then(all => [...all].map(font => font.status))")
    assert "loaded" in fonts
    assert "error" not in fonts

    page.get_by_role("cell", name="4711").scroll_into_view_if_needed()
    expect(page.get_by_role("link", name="Contents")).to_be_in_viewport()
    page.get_by_role("link", name="Contents").click()
    expect(page.get_by_role("heading", name="Contents")).to_be_in_viewport()
    wait_for(lambda: len(server.api("kernels")) == 1, "the kernels of the pages left to end")


def test_a_panel_fits_the_screen_and_follows_a_drag(server, page):
    page.goto(server.link(f"voila/render/{PANEL_NOTEBOOK}"))
    panel = page.locator(".bachmann-panel")
    wait_for_text(panel, "moment 100 kNm")
    drag(panel)
    wait_for_text(panel, "moment 500 kNm")
    panel.scroll_into_view_if_needed()
    expect(panel).to_be_in_viewport(ratio=0.99)
    assert panel.locator(".bachmann-picture").bounding_box()["width"] > 960


def test_exercises_are_answered_and_no_students_file_is_read_or_written(server, page, workbook):
    progress.keep(workbook, progress.Attempt("gerber_beams", "lift_off", "7", False))
    before = (workbook / progress.FILE).read_bytes()
    page.goto(server.link(f"voila/render/{EXERCISE_NOTEBOOK}"))
    expect(page.locator(".bachmann-exercise").first.get_by_role("textbox")).to_be_empty()
    answer_both_exercises(page)
    assert (workbook / progress.FILE).read_bytes() == before
