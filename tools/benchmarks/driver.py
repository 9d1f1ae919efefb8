"""The browser's side of the live benchmark: it presses keys, drags, and watches for pictures."""

import itertools
import json
import math
import statistics
import time
from contextlib import suppress

import numpy as np
import psutil
from playwright.sync_api import TimeoutError as NoPicture

QUICK_WAYS = ("bare", "panel", "prepared")
KEYS = ["ArrowRight", "ArrowLeft", "PageUp", "PageDown", "ArrowLeft", "ArrowRight"]
DRAG_SECONDS = 1.5
# Each process is known by the first of these words in its command line.
ROLES = {"ipykernel": "kernel cpu", "-m bachmann": "server cpu", "chrom": "browser cpu"}
# A picture counts when the browser has loaded it and is about to paint its next frame.
WATCH = """() => {
    window.seen = {pictures: [], busy: [], key: 0, release: 0};
    const stamp = list => requestAnimationFrame(() => seen[list].push(performance.now()));
    const stage = document.querySelector(".stage");
    stage.addEventListener("load", () => stamp("pictures"), true);
    new MutationObserver(changes => {
        const targets = changes.map(({target}) => target.closest ? target : target.parentElement);
        if (targets.some(x => x?.closest(".echo, .bachmann-picture svg"))) stamp("pictures");
        if (targets.some(x => x?.textContent.startsWith("Working"))) stamp("busy");
    }).observe(stage, {childList: true, attributes: true, characterData: true, subtree: true});
    const drawImage = CanvasRenderingContext2D.prototype.drawImage;
    CanvasRenderingContext2D.prototype.drawImage = function (source, ...rest) {
        if (source instanceof HTMLImageElement) stamp("pictures");
        return drawImage.call(this, source, ...rest);
    };
    window.addEventListener("keydown", event => { seen.key = event.timeStamp; }, true);
    window.addEventListener("pointerup", event => { seen.release = event.timeStamp; }, true);
}"""


def cpu_ms():
    """The CPU time that kernel, server and browser have used so far."""
    used = dict.fromkeys(ROLES.values(), 0)
    for process in psutil.Process().children(recursive=True):
        with suppress(psutil.Error, StopIteration):
            command = " ".join(process.cmdline())
            role = next(role for word, role in ROLES.items() if word in command)
            used[role] += 1000 * sum(process.cpu_times()[:2])
    return used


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
        is_quick = way in QUICK_WAYS
        self.ask(f"show {index} {way}")
        self._settle(0.3 if is_quick else 0.5)
        presses = [seen for key in KEYS[: 6 if is_quick else 3] if (seen := self._press(key))]
        row = {"ms": statistics.median(seen["pictures"][0] - seen["key"] for seen in presses)}
        if not slow and (is_quick or (index == 0 and way != "retina")):
            track = self._page.locator(".driven .noUi-base").bounding_box()
            ends = [(track["x"] + share * track["width"], track["y"]) for share in (0, 1)]
            row |= self._drag(self._handle, ends, quiet=0.3 if is_quick else 0.8)
        if not slow and way == "panel":
            row |= self._drag_in_the_picture()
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

    def _drag_in_the_picture(self):
        """The rates of the handle with the longest track, and of turning, where there are such."""
        picture, rates = self._page.locator(".bachmann-picture > svg"), {}
        box, grips = picture.bounding_box(), json.loads(picture.get_attribute("data-grips") or "{}")
        scale = box["width"] / float(picture.get_attribute("width"))

        def on_screen(*points):
            return [(box["x"] + scale * x, box["y"] + scale * y) for x, y in points]

        if handles := grips.get("handles"):
            tracks = [on_screen(*handle["track"]) for handle in handles]
            index = np.argmax([sum(map(math.dist, track, track[1:])) for track in tracks]).item()
            knob = self._page.locator(".bachmann-handle").nth(index)
            rates["handle fps"] = self._drag(knob, tracks[index], quiet=0.3)["fps"]
        for left, top, right, _ in grips.get("turning", [])[:1]:
            area, ends = self._page.locator(".bachmann-turn"), on_screen((left, top), (right, top))
            rates["turn fps"] = self._drag(area.first, ends, quiet=0.3, at={"x": 5, "y": 5})["fps"]
        return rates

    def _drag(self, grip, track, quiet, at=None):
        mouse, shares = self._page.mouse, np.linspace(0, 1, len(track))
        grip.hover(position=at, force=True)
        mouse.down()
        before, start = cpu_ms(), time.monotonic()
        while (elapsed := time.monotonic() - start) < DRAG_SECONDS:
            there_and_back = abs((2.5 * elapsed / DRAG_SECONDS) % 2 - 1)
            mouse.move(*(float(np.interp(there_and_back, shares, x)) for x in np.transpose(track)))
        mouse.up()
        seen = self._settle(quiet)
        during = sum(at <= seen["release"] for at in seen["pictures"])
        last = max(seen["pictures"], default=math.inf) - seen["release"]
        frames = max(len(seen["pictures"]), 1)
        cost = {role: (used - before[role]) / frames for role, used in cpu_ms().items()}
        return {"fps": during / DRAG_SECONDS, "tail": max(last, 0)} | cost
