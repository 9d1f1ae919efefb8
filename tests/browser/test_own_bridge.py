"""Lesson 450 in real JupyterLab: a typed name changes the page, down to the files it offers."""

import shutil

from playwright.sync_api import expect

import bachmann as bm
from tests.browser.lesson import answer, drag_and_see_a_change, run_all
from tests.cli.processes import serving, wait_for
from tests.workbook import NOTEBOOKS

NAME = "Zoë <b>Müller</b>"


def test_from_the_name_to_the_ordinates(new_page, tmp_path):
    (lesson,) = [path for path in NOTEBOOKS if path.name.startswith("450")]
    (folder := tmp_path / "lessons").mkdir()
    shutil.copy(lesson, folder)
    with serving("lab", folder, scratch=tmp_path / "run") as server:
        page = new_page()
        page.set_viewport_size({"width": 1280, "height": 8000})  # Lab draws only what is in view.
        page.goto(server.link(f"lab/tree/{lesson.name}"))
        run_all(page)
        links = page.get_by_text("Download ordinates.csv")
        expect(links).to_have_count(2)
        page.get_by_placeholder("Your name").fill(NAME)
        page.get_by_placeholder("Your name").press("Enter")
        expect(page.get_by_text(f"This is the bridge of {NAME}.")).to_be_visible()

        span = bm.bridge.own(NAME)
        uplift = page.locator(".bachmann-exercise").nth(3)
        expect(uplift).to_contain_text(f"{-span.bearings.traffic.min():.0f} kN")
        expect(answer(uplift, f"{span.bearings.least.min():.0f} kN")).to_have_text("✓ Correct.")

        before, panel = links.first.get_attribute("href"), page.locator(".bachmann-panel")
        drag_and_see_a_change(panel)
        page.get_by_role("button", name="Draw it with my tuned tendons").click()
        wait_for(lambda: links.first.get_attribute("href") != before, "a new sheet")
        with page.expect_download() as download:
            links.first.click()
        last = download.value.path().read_text(encoding="utf-8").splitlines()[-1].split(",")
        assert float(last[0]) == span.bridge.girder.length
        assert float(last[-1]) == float(panel.locator(".widget-readout").first.inner_text())
        page.close()
