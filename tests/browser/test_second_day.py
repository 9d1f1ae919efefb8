"""A saved lesson reopens with its pictures and answers, under `bachmann lab` and Binder's files."""

import json
import os
import secrets
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import pytest
from nbformat.v4 import new_code_cell
from playwright.sync_api import expect

from bachmann.cli.pages import WIDGET, read_notebook
from tests.browser.lesson import (
    EXERCISE_NOTEBOOK,
    PANEL_NOTEBOOK,
    answer_both_exercises,
    expect_pictures_and_no_dead_widget,
    run_all,
    wait_for_text,
    write_lesson,
)
from tests.cli.processes import Server, environment, serving, started, unused_ports, wait_for
from tests.cli.small_workbook import LESSON, shown, write_notebook

ROOT = Path(__file__).parents[2]
VIEW = {"model_id": "0" * 32, "version_major": 2, "version_minor": 0}


@contextmanager
def lab(folder):
    with serving("lab", folder, scratch=folder.with_name("run")) as server:
        yield server


@contextmanager
def binder(folder):
    """Plain JupyterLab, in a home that Binder's postBuild has prepared."""
    home, token, (port,) = folder.with_name("home"), secrets.token_hex(), unused_ports(1)
    post_build = ["bash", "binder/postBuild"]
    subprocess.run(post_build, cwd=ROOT, env=os.environ | {"HOME": str(home)}, check=True)
    command = [sys.executable, "-m", "jupyterlab", "--allow-root", "--no-browser", f"--port={port}"]
    command += ["--ip=127.0.0.1", "--LabApp.extension_manager=readonly"]
    env = {
        "JUPYTER_CONFIG_DIR": str(home / ".jupyter"),
        "JUPYTER_PATH": str(ROOT / "bachmann" / "cli" / "jupyter"),  # pip installs it on Binder
        "JUPYTER_TOKEN": token,
    }
    with started(command, folder.with_name("run"), cwd=folder, env=env) as run:
        run.wait_for(lambda: "is running at" in run.err, "JupyterLab")
        yield Server(run.process, run.folder, f"http://127.0.0.1:{port}/?token={token}")


def write_as_the_first_release_saved(path):
    picture = read_notebook(path.with_name(LESSON)).cells[3].outputs[0].data["image/png"]
    data = {WIDGET: VIEW, "image/png": picture, "text/plain": "<Panel: M | q = 8 kN/m>"}
    write_notebook(path, shown("panel", data))
    # JupyterLab tries to show widgets only in a notebook that this user has saved.
    command = [sys.executable, "-m", "nbformat.sign", path]
    subprocess.run(command, env=environment(path.parent.with_name("run")), check=True)


@pytest.mark.parametrize("start", [lab, binder])
def test_a_lesson_reopens_with_its_pictures_and_answers(start, new_page, tmp_path):
    folder = write_lesson(tmp_path / "Übung 1")
    lesson, old = folder / EXERCISE_NOTEBOOK, folder / "saved_earlier.ipynb"
    own = new_code_cell("import ipywidgets\n\nipywidgets.IntSlider()")
    overview = new_code_cell("from bachmann.exercises import progress\n\nprogress()")
    write_notebook(lesson, *read_notebook(lesson).cells, overview, own)
    write_as_the_first_release_saved(old)
    old_bytes = old.read_bytes()

    with start(folder) as server:
        page = new_page()
        page.goto(server.link(f"lab/tree/{lesson.name}"))
        run_all(page)
        answer_both_exercises(page)
        page.locator("p", has_text="On we go").click()  # A text box keeps all keys to itself.
        page.keyboard.press("ControlOrMeta+s")
        wait_for(lambda: "IntSlider(value=0)" in lesson.read_text("utf-8"), "the saved lesson")
        page.close()
    cells = read_notebook(lesson).cells
    with_widget = [cell.source for cell in cells if WIDGET in json.dumps(cell)]
    assert with_widget == [own.source]
    write_notebook(lesson, *cells[:-1])

    with start(folder) as server:
        page = new_page()
        page.goto(server.link(f"lab/workspaces/earlier/tree/{old.name}"))
        expect_pictures_and_no_dead_widget(page)
        assert old.read_bytes() == old_bytes
        page.goto(server.link(f"lab/workspaces/today/tree/{lesson.name}"))
        expect_pictures_and_no_dead_widget(page)
        expect(page.get_by_text("does the beam lift off")).to_be_attached()
        run_all(page)
        exercise = page.locator(".bachmann-exercise").first
        expect(exercise.locator("input")).to_have_value("4,0 N/mm")
        expect(exercise.locator("[role=status]")).to_have_text("✓ Correct.")
        expect(page.locator("tr", has_text="330 gerber beams")).to_contain_text("2 of 3")
        page.close()


def test_on_binder_a_voila_page_ends_its_kernel_when_it_is_left(new_page, tmp_path):
    with binder(write_lesson(tmp_path / "Übung 1")) as server:
        page = new_page()
        for _ in range(2):
            page.goto(server.link(f"voila/render/{PANEL_NOTEBOOK}"))
            wait_for_text(page.locator(".bachmann-panel"), "moment 100 kNm")
        wait_for(lambda: len(server.api("kernels")) == 1, "the first page's kernel to end")
        page.close()
