"""A panel in real JupyterLab. Its caption gives q l²/8 for a span of 10 m."""

import pytest
from playwright.sync_api import expect

from tests.browser.lesson import (
    PANEL_NOTEBOOK,
    answer,
    drag,
    drag_and_see_a_change,
    picture,
    run_all,
    wait_for_text,
)
from tests.cli.processes import resident_megabytes, serving, wait_for


@pytest.fixture(scope="module")
def server(workbook):
    with serving("lab", workbook, scratch=workbook.with_name("run")) as running:
        yield running


@pytest.fixture(scope="module")
def live_panel(server, new_page):
    page = new_page()
    page.goto(server.link(f"lab/tree/{PANEL_NOTEBOOK}"))
    run_all(page)
    yield page.locator(".bachmann-panel")
    page.close()


@pytest.fixture
def panel(live_panel):
    live_panel.get_by_role("button", name="Reset").click()
    wait_for_text(live_panel, "moment 100 kNm")
    wait_for(lambda: "frozen" not in picture(live_panel), "the ghost to go")
    return live_panel


def choose(panel, option):
    panel.locator("select", has_text=option).select_option(label=option)


def test_the_picture_follows_while_the_slider_is_still_held(panel):
    before = panel.locator(".bachmann-picture").screenshot()
    drag(panel, release=False)
    wait_for_text(panel, "moment 500 kNm")
    panel.page.mouse.up()
    assert panel.locator(".bachmann-picture").screenshot() != before


def test_a_drag_asks_the_server_for_no_icon(panel):
    requested = []
    panel.page.on("request", lambda request: requested.append(request.url))
    drag(panel)
    wait_for_text(panel, "moment 500 kNm")
    assert not [url for url in requested if "favicon" in url]


def test_arrow_keys_move_a_step(panel):
    handle = panel.locator(".noUi-handle")
    handle.press("ArrowRight")
    wait_for_text(panel, "moment 125 kNm")
    handle.press("ArrowLeft")
    wait_for_text(panel, "moment 100 kNm")
    handle.press("ArrowLeft")
    wait_for_text(panel, "moment 75 kNm")


def test_a_preset_and_reset_move_slider_and_picture(panel):
    start = picture(panel)
    choose(panel, "Heavy")
    wait_for_text(panel, "moment 400 kNm")
    expect(panel.locator(".widget-readout")).to_have_text("32")
    panel.get_by_role("button", name="Reset").click()
    expect(panel.locator(".widget-readout")).to_have_text("8")
    wait_for(lambda: picture(panel) == start, "the first picture again")


def test_freeze_keeps_a_ghost(panel):
    panel.get_by_role("button", name="Freeze").click()
    choose(panel, "Heavy")
    wait_for_text(panel, "moment 400 kNm")
    assert "frozen at q = 8" in picture(panel)


@pytest.mark.parametrize(("kind", "mark"), [("SVG", b"<svg"), ("PDF", b"%PDF"), ("PNG", b"PNG")])
def test_the_picture_can_be_downloaded(panel, kind, mark):
    choose(panel, kind)
    with panel.page.expect_download() as download:
        panel.get_by_role("link", name=f".{kind.lower()}").click()
    assert download.value.suggested_filename.endswith(kind.lower())
    assert mark in download.value.path().read_bytes()[:400]


def test_one_click_brings_the_start_page_alive_and_keeps_the_place(new_page, tmp_path):
    with serving("lab", scratch=tmp_path) as server:
        page = new_page()
        page.goto(server.url)
        run_all(page)
        exercise = page.locator(".bachmann-exercise")
        expect(exercise).to_be_attached()
        expect(page.locator(".jp-InputPrompt", has_text="*")).to_have_count(0)
        expect(page.get_by_role("heading", level=1)).to_be_in_viewport()
        drag_and_see_a_change(page.locator(".bachmann-panel").first)
        exercise.scroll_into_view_if_needed()
        expect(answer(exercise, "−0,36 MNm")).to_have_text("✓ Correct.")
        expect(page.get_by_text("Jupyter news")).to_have_count(0)
        assert resident_megabytes(server.process) < 450, "Binder guarantees no more"
        page.close()
