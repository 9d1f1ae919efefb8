import os
import re
import shutil
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.browser.lesson import write_lesson
from tests.cli.processes import PATIENCE

# The headless shell comes first: it spends no time on a tool bar for each new page.
NAMES = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "chrome"]
FLAGS = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
OUTSIDE = re.compile(r"^https?://(?!127\.0\.0\.1:)")
PROJECTOR = {"width": 1280, "height": 720}


@pytest.fixture(scope="module")
def browser():
    # Not for the whole session: Playwright's event loop would be in the way of other tests.
    with sync_playwright() as playwright:
        candidates = [os.environ.get("BACHMANN_CHROMIUM"), *map(shutil.which, NAMES)]
        path = next(filter(None, candidates), playwright.chromium.executable_path)
        if not Path(path).exists():
            pytest.skip("no Chromium: run `playwright install chromium`, or set BACHMANN_CHROMIUM")
        expect.set_options(timeout=PATIENCE * 1000)
        chromium = playwright.chromium.launch(executable_path=path, args=FLAGS)
        yield chromium
        chromium.close()


@pytest.fixture(scope="module")
def outside():
    """The requests that pages made to other machines. All were blocked."""
    return []


@pytest.fixture(scope="module")
def new_page(browser, outside):
    """Opens a page of projector size, as a new user without cookies and without a network."""

    def block(route):
        outside.append(route.request.url)
        route.abort()

    def open_page(**device):
        context = browser.new_context(**{"viewport": PROJECTOR} | device)
        context.set_default_timeout(PATIENCE * 1000)
        context.route(OUTSIDE, block)
        return context.new_page()

    return open_page


@pytest.fixture(scope="module")
def workbook(tmp_path_factory):
    return write_lesson(tmp_path_factory.mktemp("browser") / "Übung 1")
