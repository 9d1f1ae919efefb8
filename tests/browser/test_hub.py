"""The example in docs/jupyterhub, as a real JupyterHub on loopback."""

import secrets
import shutil
import sys
from contextlib import contextmanager
from pathlib import Path

import pytest
from playwright.sync_api import expect

from bachmann.cli.workbook import START
from tests.browser.lesson import drag_and_see_a_change, expect_pictures_and_no_dead_widget, run_all
from tests.cli.processes import started, unused_ports, wait_for

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="JupyterHub needs a POSIX system")

EXAMPLE = Path(__file__).parents[2] / "docs" / "jupyterhub"
PASSWORD = secrets.token_hex()
STUDENTS = ["anna", "ben"]


@contextmanager
def hub(folder, students=STUDENTS):
    shutil.copytree(EXAMPLE, folder / "example", dirs_exist_ok=True)
    with (folder / "example" / "students.txt").open("a") as names:
        names.write("\n".join(students))
    ports = unused_ports(3)
    command = [sys.executable, "-m", "jupyterhub", "-f", Path(__file__).with_name("hub_config.py")]
    env = {"PASSWORD": PASSWORD, "PORTS": " ".join(map(str, ports))}
    with started(command, folder, env=env) as run:
        run.wait_for(lambda: "JupyterHub is now running" in run.err, "the hub")
        yield f"http://127.0.0.1:{ports[0]}"


def log_in(page, address, name, password=PASSWORD):
    page.goto(address)
    page.get_by_label("Username").fill(name)
    page.get_by_label("Password").fill(password)
    page.get_by_role("button", name="Sign in").click()
    return page


def expect_refusal(page):
    expect(page.get_by_text("Invalid username or password")).to_be_visible()


def test_nobody_gets_in_without_a_login(new_page, tmp_path):
    with hub(tmp_path) as address:
        page = new_page()
        page.goto(f"{address}/user/anna/lab")
        assert "/hub/login" in page.url
        expect_refusal(log_in(page, address, "anna", "wrong"))
        expect_refusal(log_in(page, address, "visitor"))
    assert not (tmp_path / "home").exists()


def test_two_students_drag_in_their_own_copies_which_outlast_their_place_on_the_list(
    new_page, tmp_path
):
    def saved(name):
        return (tmp_path / "home" / name / "workbook" / START).read_text(encoding="utf-8")

    with hub(tmp_path) as address:
        pages = {name: log_in(new_page(), address, name) for name in STUDENTS}
        for name, page in pages.items():
            run_all(page)
            assert page.url.startswith(f"{address}/user/{name}/lab")
            drag_and_see_a_change(page.locator(".bachmann-panel").first)
            page.locator(".jp-CodeCell .cm-content").first.click()
            page.keyboard.press("End")
            page.keyboard.insert_text(f"  # a note by {name}")
            page.keyboard.press("ControlOrMeta+s")
            wait_for(lambda name=name: f"a note by {name}" in saved(name), "the notebook on disk")
        assert pages["ben"].request.get(f"{address}/user/anna/api/contents").status == 403
        for page in pages.values():
            page.goto("about:blank")

    anna, ben = pages.values()
    with hub(tmp_path, ["anna"]) as address:
        # Both still hold the cookies of their last login.
        for page in (anna, ben):
            page.goto(f"{address}/hub/home")
        assert anna.url == f"{address}/hub/home"
        assert "/hub/login" in ben.url
        expect_refusal(log_in(ben, address, "ben"))
        anna.close()

    with hub(tmp_path) as address:
        note = log_in(ben, address, "ben").locator(".jp-CodeCell").get_by_text("a note by")
        expect(note).to_have_text("# a note by ben")
        expect_pictures_and_no_dead_widget(ben)
        ben.close()
