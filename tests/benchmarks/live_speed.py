"""Time every panel in JupyterLab and Chromium, beside interact, ipympl and a bare slider.

python -m tests.benchmarks.live_speed [NOTEBOOK NUMBER ...]
"""

import itertools
import json
import math
import shutil
import statistics
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

from nbformat.v4 import new_code_cell
from playwright.sync_api import TimeoutError as NoPicture
from playwright.sync_api import expect, sync_playwright

from tests.browser.conftest import FLAGS, NAMES
from tests.browser.lesson import run_all
from tests.cli.processes import PATIENCE, serving
from tests.cli.small_workbook import write_notebook
from tests.workbook import NOTEBOOKS

WAYS = ("bare", "panel", "interact", "ipympl")
KEYS = ["ArrowRight", "ArrowLeft", "PageUp", "PageDown", "ArrowLeft", "ArrowRight"]
DRAG_SECONDS = 1.5
SOURCE = "from tests.benchmarks.stage import Stage\nstage = Stage()"
# A picture counts when the browser has loaded it and is about to paint its next frame.
WATCH = """() => {
    window.seen = {pictures: [], busy: [], key: 0, release: 0};
    const stamp = list => requestAnimationFrame(() => seen[list].push(performance.now()));
    const stage = document.querySelector(".stage");
    stage.addEventListener("load", () => stamp("pictures"), true);
    new MutationObserver(changes => changes.forEach(({target, addedNodes}) => {
        if (target.closest(".echo, .bachmann-overlay") && addedNodes.length) stamp("pictures");
        if (target.textContent.startsWith("Working")) stamp("busy");
    })).observe(stage, {childList: true, subtree: true});
    const drawImage = CanvasRenderingContext2D.prototype.drawImage;
    CanvasRenderingContext2D.prototype.drawImage = function (source, ...rest) {
        if (source instanceof HTMLImageElement) stamp("pictures");
        return drawImage.call(this, source, ...rest);
    };
    window.addEventListener("keydown", event => { seen.key = event.timeStamp; }, true);
    window.addEventListener("mouseup", event => { seen.release = event.timeStamp; }, true);
}"""


class Driver:
    def __init__(self, page):
        self._page, self._serial = page, itertools.count()
        self._handle = page.locator(".driven .noUi-handle")
        page.locator(".stage").wait_for(state="attached")
        page.evaluate(WATCH)

    def ask(self, command):
        serial, box = next(self._serial), self._page.locator(".command input")
        box.fill(f"{serial} {command}")
        box.press("Enter")
        answer = self._page.locator(".answer", has_text=f"{serial}=")
        return json.loads(answer.text_content().partition("=")[2])

    def measure(self, index, way, slow):
        self.ask(f"show {index} {way}")
        self._settle(0.6)
        presses = [seen for key in KEYS if (seen := self._press(key))]
        row = {"ms": statistics.median(seen["pictures"][0] - seen["key"] for seen in presses)}
        if not slow:
            row |= self._drag()
        elif way == "panel":
            row["busy"] = statistics.median(seen["busy"][0] - seen["key"] for seen in presses)
        if way == "panel":
            names = ("kernel", "kB", "rescaled", "frames")
            row |= dict(zip(names, self.ask("frames"), strict=True))
        return row

    def _settle(self, quiet):
        """Wait until no picture has come for a while; return what was seen, and forget it."""
        count = None
        while count != (count := self._page.evaluate("seen.pictures.length")):
            time.sleep(quiet)
        return self._page.evaluate("() => [{...seen}, seen.pictures = [], seen.busy = []][0]")

    def _press(self, key):
        self._handle.focus()
        self._page.keyboard.press(key)
        with suppress(NoPicture):  # The slider was at its end, or the setting is impossible.
            self._page.wait_for_function("seen.pictures.length", timeout=2500, polling=100)
            return self._settle(0.05)

    def _drag(self):
        mouse, track = self._page.mouse, self._page.locator(".driven .noUi-base").bounding_box()
        self._handle.hover()
        mouse.down()
        start = time.monotonic()
        while (elapsed := time.monotonic() - start) < DRAG_SECONDS:
            there_and_back = abs((2.5 * elapsed / DRAG_SECONDS) % 2 - 1)
            mouse.move(track["x"] + track["width"] * there_and_back, track["y"])
        mouse.up()
        seen = self._settle(0.6)
        during = sum(at <= seen["release"] for at in seen["pictures"])
        last = max(seen["pictures"], default=math.inf) - seen["release"]
        return {"fps": during / DRAG_SECONDS, "tail": max(last, 0)}


def summarise(rows):
    live = {name: ways for name, ways in rows.items() if "fps" in ways["panel"]}
    print(f"\n{len(live)} panels: median, and worst")
    for way in WAYS:
        ms, fps, tail = (
            [ways[way][key] for ways in live.values()] for key in ("ms", "fps", "tail")
        )
        print(
            f"{way:9} key to picture {statistics.median(ms):4.0f} {max(ms):4.0f} ms; "
            f"drag {statistics.median(fps):4.1f} {min(fps):4.1f} frames/s; "
            f"last frame {statistics.median(tail):4.0f} {max(tail):4.0f} ms after release"
        )
    for title, worst, measure in [
        ("times faster than interact", min, lambda w: w["interact"]["ms"] / w["panel"]["ms"]),
        ("share of the bare rate", min, lambda w: w["panel"]["fps"] / w["bare"]["fps"]),
        ("kernel ms", max, lambda w: w["panel"]["kernel"]),
        ("kB", max, lambda w: w["panel"]["kB"]),
    ]:
        values = {name: measure(ways) for name, ways in live.items()}
        name = worst(values, key=values.get)
        print(f"{title}: {statistics.median(values.values()):.2f}, {values[name]:.2f} ({name})")
    rescaled, frames = (
        sum(w["panel"][key] for w in live.values()) for key in ("rescaled", "frames")
    )
    print(f"{rescaled} of {frames} frames had a new scale")


def main(numbers):
    expect.set_options(timeout=PATIENCE * 1000)
    rows, root = {}, Path(__file__).parents[2]
    with tempfile.TemporaryDirectory() as scratch, sync_playwright() as playwright:
        folder = Path(scratch) / "lab"
        folder.mkdir()
        write_notebook(folder / "000_start_here.ipynb", new_code_cell(SOURCE))
        path = next(filter(None, map(shutil.which, NAMES)), None)
        browser = playwright.chromium.launch(executable_path=path, args=FLAGS)
        for number in numbers:
            # A new kernel and page for each notebook, as a reader has.
            with serving(
                "lab", folder, scratch=Path(scratch) / number, env={"PYTHONPATH": str(root)}
            ) as server:
                page = browser.new_page(viewport={"width": 1400, "height": 1000})
                page.goto(server.url)
                run_all(page)
                driver = Driver(page)
                for index, slow in enumerate(driver.ask(f"load {number}")):
                    name = f"{number}.{index + 1}"
                    rows[name] = {way: driver.measure(index, way, slow) for way in WAYS}
                    shown = {
                        way: {k: round(v) for k, v in row.items()}
                        for way, row in rows[name].items()
                    }
                    print(name, json.dumps(shown), flush=True)
                page.close()
        browser.close()
    summarise(rows)


if __name__ == "__main__":
    main(sys.argv[1:] or [path.name[:3] for path in NOTEBOOKS])
