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

import psutil
from nbformat.v4 import new_code_cell
from playwright.sync_api import TimeoutError as NoPicture
from playwright.sync_api import expect, sync_playwright

from tests.browser.conftest import FLAGS, NAMES
from tests.browser.lesson import run_all
from tests.cli.processes import PATIENCE, serving
from tests.cli.small_workbook import write_notebook
from tests.workbook import NOTEBOOKS

WAYS = ("bare", "panel", "prepared", "interact", "retina", "ipympl")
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
        if (target.closest(".echo, .bachmann-picture") && addedNodes.length) stamp("pictures");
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
        is_quick = way in WAYS[:3]
        self.ask(f"show {index} {way}")
        self._settle(0.3 if is_quick else 0.5)
        presses = [seen for key in KEYS[: 6 if is_quick else 3] if (seen := self._press(key))]
        row = {"ms": statistics.median(seen["pictures"][0] - seen["key"] for seen in presses)}
        if not slow and (is_quick or (index == 0 and way != "retina")):
            row |= self._drag(quiet=0.3 if is_quick else 0.8)
        if slow and way == "panel":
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
            return self._settle(0.2)

    def _drag(self, quiet):
        mouse, track = self._page.mouse, self._page.locator(".driven .noUi-base").bounding_box()
        self._handle.hover()
        mouse.down()
        start = time.monotonic()
        while (elapsed := time.monotonic() - start) < DRAG_SECONDS:
            there_and_back = abs((2.5 * elapsed / DRAG_SECONDS) % 2 - 1)
            mouse.move(track["x"] + track["width"] * there_and_back, track["y"])
        mouse.up()
        seen = self._settle(quiet)
        during = sum(at <= seen["release"] for at in seen["pictures"])
        last = max(seen["pictures"], default=math.inf) - seen["release"]
        return {"fps": during / DRAG_SECONDS, "tail": max(last, 0)}


def spread(values, worst):
    """The median, the value that nine in ten reach, and the worst with its panel."""
    name = worst(values, key=values.get)
    ranked = sorted(values.values(), reverse=worst is min)
    most = ranked[math.ceil(0.9 * len(ranked)) - 1]
    return f"{statistics.median(ranked):.2f}, {most:.2f}, {values[name]:.2f} ({name})"


def summarise(rows):
    live = {name: ways for name, ways in rows.items() if "fps" in ways["panel"]}
    print(f"\n{len(live)} panels: median, nine in ten, worst")
    figures = {"ms": max, "fps": min, "tail": max, "kernel": max, "kB": max}
    for way, (key, worst) in itertools.product(WAYS, figures.items()):
        if values := {name: w[way][key] for name, w in live.items() if key in w.get(way, {})}:
            print(f"{way} {key}: {spread(values, worst)}")
    for way, slower in itertools.product(WAYS[:3], ["interact", "retina"]):
        gains = {name: w[slower]["ms"] / w[way]["ms"] for name, w in live.items() if slower in w}
        print(f"{way}, times faster than {slower}: {spread(gains, min)}")
    for way in "panel", "prepared":
        shares = {name: w[way]["fps"] / w["bare"]["fps"] for name, w in live.items()}
        print(f"{way}, share of the bare rate: {spread(shares, min)}")
    rescaled, frames = (sum(w["panel"][k] for w in live.values()) for k in ("rescaled", "frames"))
    print(f"{rescaled} of {frames} frames had a new scale")


def measure_notebook(driver, number):
    for index, slow in enumerate(driver.ask(f"load {number}")):
        # The other ways take long, so only a notebook's first panel goes through all of them.
        ways = {way: driver.measure(index, way, slow) for way in WAYS[: 4 if index else None]}
        rounded = {way: {k: round(v, 1) for k, v in row.items()} for way, row in ways.items()}
        print(f"{number}.{index + 1}", json.dumps(rounded), flush=True)
        yield f"{number}.{index + 1}", ways


def main(numbers):
    expect.set_options(timeout=PATIENCE * 1000)
    before = psutil.cpu_times()
    rows, env = {}, {"PYTHONPATH": str(Path(__file__).parents[2])}
    with tempfile.TemporaryDirectory() as scratch, sync_playwright() as playwright:
        folder = Path(scratch) / "lab"
        folder.mkdir()
        write_notebook(folder / "000_start_here.ipynb", new_code_cell(SOURCE))
        path = next(filter(None, map(shutil.which, NAMES)), None)
        browser = playwright.chromium.launch(executable_path=path, args=FLAGS)
        with serving("lab", folder, scratch=Path(scratch) / "run", env=env) as server:
            page = browser.new_page(viewport={"width": 1400, "height": 1000})
            page.goto(server.url)
            run_all(page)
            driver = Driver(page)
            for number in numbers:
                rows.update(measure_notebook(driver, number))
        browser.close()
    summarise(rows)
    spent = {name: t - getattr(before, name) for name, t in psutil.cpu_times()._asdict().items()}
    stolen = spent.get("steal", 0)
    print(
        f"the host withheld {stolen / (sum(spent.values()) - spent['idle']):.0%} of the busy time"
    )


if __name__ == "__main__":
    main(sys.argv[1:] or [path.name[:3] for path in NOTEBOOKS])
