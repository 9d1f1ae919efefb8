"""Time a key press in the live book, beside a bare ipywidgets slider and `interact` in JupyterLab.

python -m tools.benchmarks.book_speed BOOK [NOTEBOOK NUMBER ...]

BOOK is a folder that `bachmann export BOOK --live` has written. Of each notebook, the first panel
with a slider is timed.
"""

import shutil
import statistics
import sys
import tempfile
import time
from pathlib import Path

from nbformat.v4 import new_code_cell
from playwright.sync_api import expect, sync_playwright

from tests.browser.conftest import FLAGS, NAMES
from tests.browser.lesson import run_all
from tests.cli.processes import PATIENCE, serving
from tests.cli.small_workbook import write_notebook
from tools.benchmarks.driver import KEYS, WATCH, Driver
from tools.benchmarks.live_speed import SOURCE, spread

WINDOW = {"width": 1400, "height": 1000}


def book_ms(browser, path):
    """By the same clock as in JupyterLab. None for a lesson without a live slider."""
    with browser.new_page(viewport=WINDOW) as page:
        page.goto(path.resolve().as_uri())
        page.evaluate("MathJax.startup.promise")
        panel = page.locator(".bachmann-panel", has=page.get_by_role("slider")).first
        if not panel.count():
            return None
        panel.evaluate("p => [p.classList.add('stage'), p.scrollIntoView({behavior: 'instant'})]")
        page.locator(".stage.loaded").wait_for()
        page.evaluate(WATCH)
        panel.get_by_role("slider").first.focus()
        times = []
        for key in KEYS:
            page.evaluate("seen.pictures = []")
            time.sleep(0.3)
            page.keyboard.press(key)
            time.sleep(0.3)
            # At the end of its track a slider gives no new picture.
            times += page.evaluate("seen.pictures.slice(0, 1).map(at => at - seen.key)")
        return statistics.median(times)


def kernel_ms(driver, number):
    driver.ask(f"load {number}")
    # As for a slow panel, which is pressed and not dragged.
    return {way: driver.measure(0, way, slow=True)["ms"] for way in ("bare", "interact")}


def print_sizes(book):
    def megabytes(paths):
        return sum(path.stat().st_size for path in paths if path.is_file()) / 1e6

    frames = {path.name: megabytes([path]) for path in book.glob("frames/*")}
    pages = {path.name: megabytes([path]) for path in book.glob("[0-9]*.html")}
    shared = megabytes(path for path in book.glob("_static/**/*") if "tex-svg" not in path.name)
    print(f"the book: {megabytes(book.rglob('*')):.1f} MB; styles and scripts {shared:.2f} MB")
    print(f"{len(frames)} panels' frames, MB (median, nine in ten, worst): {spread(frames, max)}")
    print(f"{len(pages)} lessons' pages, MB: {spread(pages, max)}")


def main(book, numbers):
    print_sizes(book)
    expect.set_options(timeout=PATIENCE * 1000)
    rows, env = {}, {"PYTHONPATH": str(Path(__file__).parents[2])}
    with tempfile.TemporaryDirectory() as scratch, sync_playwright() as playwright:
        folder = Path(scratch) / "lab"
        folder.mkdir()
        write_notebook(folder / "000_start_here.ipynb", new_code_cell(SOURCE))
        path = next(filter(None, map(shutil.which, NAMES)), None)
        browser = playwright.chromium.launch(executable_path=path, args=FLAGS)
        with serving("lab", folder, scratch=Path(scratch) / "run", env=env) as server:
            page = browser.new_page(viewport=WINDOW)
            page.goto(server.url)
            run_all(page)
            driver = Driver(page)
            for lesson in sorted(book.glob("[0-9]*.html")):
                number = lesson.name[:3]
                if number in (numbers or [number]) and (ms := book_ms(browser, lesson)):
                    rows[number] = {"book": ms} | kernel_ms(driver, number)
                    print(number, {way: round(ms, 1) for way, ms in rows[number].items()})
        browser.close()
    print(f"\n{len(rows)} panels: median, nine in ten, worst")
    for way in ("book", "bare", "interact"):
        print(f"{way}, ms: {spread({name: row[way] for name, row in rows.items()}, max)}")
    for way in ("bare", "interact"):
        gains = {name: row[way] / row["book"] for name, row in rows.items()}
        print(f"the book, times faster than {way}: {spread(gains, min)}")


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2:])
