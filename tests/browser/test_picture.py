"""Handles, turning and typed numbers in real JupyterLab, with real pointer events."""

import re

import pytest
from nbformat.v4 import new_code_cell
from playwright.sync_api import expect

from tests.browser.lesson import picture, run_all, wait_for_text
from tests.cli.processes import serving, wait_for
from tests.cli.small_workbook import write_notebook

SOURCE = """
import bachmann as bm

girder = bm.Girder([bm.Span(30, radius=60)], [bm.Fork(), bm.Fork()], EI=1.4e8, GK=1e8)

def draw(side, space, x, P, t):
    # The line grows with x, so the scale would change if it were not held.
    side.line([0, 10 + x], 0)
    side.handle("x", lambda x: (x, 0))
    bm.in_space(girder.solve(bm.PointLoad(P, at=15)), factor=100, canvas=space)
    return f"x = {x:g}, P = {P:g}, t = {t:g}."

bm.Panel(
    draw,
    [[bm.Plot("Side", xlabel="x"), bm.Plot("Space", axes=False, equal=True)]],
    {
        "x": bm.Slider("x", -2, 8, 2, step=0.1),
        "P": bm.Slider("P", 100, 2000, 500, step=100),
        "t": bm.Slider("t", 1e-8, 5e-8, 2e-8, step=5e-10),
    },
    height=240,
)
"""


@pytest.fixture(scope="module")
def live_panel(tmp_path_factory, browser):
    folder = tmp_path_factory.mktemp("picture") / "lab"
    folder.mkdir()
    write_notebook(folder / "000_start_here.ipynb", new_code_cell(SOURCE))
    with serving("lab", folder, scratch=folder.with_name("run")) as server:
        page = browser.new_page(viewport={"width": 1280, "height": 1100}, has_touch=True)
        page.goto(server.url)
        run_all(page)
        expect(page.locator(".bachmann-handle")).to_be_visible()
        yield page.locator(".bachmann-panel")
        page.close()


@pytest.fixture
def panel(live_panel):
    live_panel.get_by_role("button", name="Reset").click()
    wait_for_text(live_panel, "x = 2, P = 500, t = 2e-08.")
    return live_panel


def centre(locator):
    box = locator.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def tick(panel, number):
    """Where a number of the x axis stands on the screen."""
    label = panel.locator("svg text:not([text-anchor])", has_text=re.compile(f"^{number}$"))
    return centre(label)[0]


def test_a_handle_moves_its_slider_and_the_scale_holds_until_it_is_let_go(panel):
    mouse, (x, y) = panel.page.mouse, centre(panel.locator(".bachmann-handle"))
    five = tick(panel, 5)
    mouse.move(x, y)
    mouse.down()
    mouse.move(five, y + 30, steps=6)
    wait_for_text(panel, "x = 5,")
    expect(panel.locator(".widget-readout").first).to_have_text("5.0")
    assert tick(panel, 5) == five
    assert centre(panel.locator(".bachmann-handle")) == pytest.approx((five, y), abs=1)
    mouse.up()
    wait_for(lambda: tick(panel, 5) < five - 5, "the scale to take in the longer line")


def test_a_slider_moves_its_handle(panel):
    type_number(panel, 0, "0")
    wait_for_text(panel, "x = 0,")
    assert centre(panel.locator(".bachmann-handle"))[0] == pytest.approx(tick(panel, 0), abs=1)


def test_a_finger_drags_a_handle_to_its_end(panel):
    x, y = centre(panel.locator(".bachmann-handle"))
    swipe(panel.page, x, y, 400)
    wait_for_text(panel, "x = 8,")


def swipe(page, x, y, distance):
    screen = page.context.new_cdp_session(page)
    moves = [("touchMove", [{"x": x + distance * i / 8, "y": y}]) for i in range(1, 9)]
    for kind, points in [("touchStart", [{"x": x, "y": y}]), *moves, ("touchEnd", [])]:
        screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})


@pytest.mark.parametrize("way", ["mouse", "finger", "keys"])
def test_the_girder_turns_and_reset_turns_it_back(panel, way):
    page, area = panel.page, panel.locator(".bachmann-turn")
    (x, y), before = centre(area), picture(panel)
    if way == "mouse":
        page.mouse.move(x, y)
        page.mouse.down()
        page.mouse.move(x + 80, y + 30, steps=4)
        page.mouse.up()
    elif way == "finger":
        swipe(page, x, y, 80)
    else:
        area.press("ArrowDown")
    wait_for(lambda: picture(panel) != before, "the girder to turn")
    if way == "keys":
        expect(area).to_be_focused()
    panel.get_by_role("button", name="Reset").click()
    wait_for(lambda: picture(panel) == before, "the first view again")


def type_number(panel, index, text, key="Enter"):
    readout = panel.locator(".widget-readout").nth(index)
    readout.fill(text)
    readout.press(key)


@pytest.mark.parametrize(
    ("index", "typed", "key", "read"),
    [
        (0, "0,6", "Enter", "x = 0.6,"),
        (0, "−1,5 m", "Tab", "x = -1.5,"),
        (0, "1,200", "Enter", "x = 1.2,"),
        (1, "1,200", "Enter", "P = 1200,"),
        (1, "1'300", "Enter", "P = 1300,"),
    ],
)
def test_a_number_may_be_typed_as_people_write_it(panel, index, typed, key, read):
    type_number(panel, index, typed, key)
    wait_for_text(panel, read)


def test_a_tiny_step_is_one_step(panel):
    panel.locator(".noUi-handle").nth(2).press("ArrowRight")
    wait_for_text(panel, "t = 2.05e-08.")
    expect(panel.get_by_text("t [10⁻⁹]")).to_be_visible()


def test_the_picture_says_so_when_its_kernel_is_gone(panel):
    page = panel.page
    page.wait_for_timeout(4000)
    expect(panel.get_by_role("alert")).to_be_hidden()
    page.get_by_role("menuitem", name="Kernel", exact=True).click()
    page.locator(".lm-Menu").get_by_text("Shut Down Kernel", exact=True).click()
    panel.locator(".noUi-handle").first.press("ArrowRight")
    expect(panel.get_by_role("alert")).to_contain_text("kernel")
