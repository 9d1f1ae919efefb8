"""Time every panel in JupyterLab and Chromium, beside interact, ipympl and a bare slider.

python -m tools.benchmarks.live_speed [--quick] [NOTEBOOK NUMBER ...]

--quick leaves out interact and ipympl.
"""

import itertools
import json
import math
import shutil
import statistics
import sys
import tempfile
from pathlib import Path

import psutil
from nbformat.v4 import new_code_cell
from playwright.sync_api import expect, sync_playwright

from tests.browser.conftest import FLAGS, NAMES
from tests.browser.lesson import run_all
from tests.cli.processes import PATIENCE, serving
from tests.cli.small_workbook import write_notebook
from tests.workbook import NOTEBOOKS
from tools.benchmarks.driver import QUICK_WAYS, ROLES, Driver

WAYS = (*QUICK_WAYS, "interact", "retina", "ipympl")
SOURCE = "from tools.benchmarks.stage import Stage\nstage = Stage()"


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
    figures |= dict.fromkeys(ROLES.values(), max)
    for way, (key, worst) in itertools.product(WAYS, figures.items()):
        if values := {name: w[way][key] for name, w in live.items() if key in w.get(way, {})}:
            print(f"{way} {key}: {spread(values, worst)}")
    for way, slower in itertools.product(QUICK_WAYS, ["interact", "retina"]):
        gains = {name: w[slower]["ms"] / w[way]["ms"] for name, w in live.items() if slower in w}
        if gains:
            print(f"{way}, times faster than {slower}: {spread(gains, min)}")
    for way, key in itertools.product(QUICK_WAYS[1:], ["ms", "fps", "handle fps", "turn fps"]):
        bare, worst = ("ms", max) if key == "ms" else ("fps", min)
        if shares := {n: w[way][key] / w["bare"][bare] for n, w in live.items() if key in w[way]}:
            print(f"{way} {key}, over the bare slider's: {spread(shares, worst)}")
    rescaled, frames = (sum(w["panel"][k] for w in live.values()) for k in ("rescaled", "frames"))
    print(f"{rescaled} of {frames} frames had a new scale")


def measure_notebook(driver, number, quick):
    for index, slow in enumerate(driver.ask(f"load {number}")):
        # The other ways take long, so only a notebook's first panel goes through all of them.
        chosen = QUICK_WAYS if quick else WAYS[: 4 if index else None]
        ways = {way: driver.measure(index, way, slow) for way in chosen}
        rounded = {way: {k: round(v, 1) for k, v in row.items()} for way, row in ways.items()}
        print(f"{number}.{index + 1}", json.dumps(rounded), flush=True)
        yield f"{number}.{index + 1}", ways


def main(numbers, quick):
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
                rows.update(measure_notebook(driver, number, quick))
        browser.close()
    summarise(rows)
    spent = {name: t - getattr(before, name) for name, t in psutil.cpu_times()._asdict().items()}
    stolen = spent.get("steal", 0)
    print(
        f"the host withheld {stolen / (sum(spent.values()) - spent['idle']):.0%} of the busy time"
    )


if __name__ == "__main__":
    given = [word for word in sys.argv[1:] if word != "--quick"]
    main(given or [path.name[:3] for path in NOTEBOOKS], "--quick" in sys.argv)
