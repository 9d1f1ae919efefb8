"""Three lessons as a live book: from disk and over HTTP, on a desktop and on a phone."""

import functools
import re
import shutil
import threading
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import numpy as np
import pytest
from nbformat.v4 import new_code_cell
from playwright.sync_api import expect

from bachmann.cli.main import main
from tests.browser.frames import assert_same_frame, number
from tests.cli.small_workbook import write_notebook
from tests.workbook import NOTEBOOKS, derived

AXE = Path(__file__).parents[2] / ".ci/javascript/node_modules/axe-core/axe.min.js"
START, LESSON, GAME = LESSONS = "000", "130", "405"
DESKTOP = {"viewport": {"width": 1280, "height": 900}}
PHONE = {"viewport": {"width": 390, "height": 844}, "has_touch": True, "is_mobile": True}
OWN = """
import bachmann as bm

def draw(plot, x):
    if x == 0:
        raise bm.InputError("x must not be <b>zero</b>")
    plot.line([0, 1], [0, x])

bm.Panel(draw, bm.Plot("Line"), {"x": bm.Slider("x", 0, 20, 2, step=1)})
"""


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    folder = tmp_path_factory.mktemp("live")
    for path in NOTEBOOKS:
        if path.name.startswith(LESSONS):
            shutil.copy(path, folder)
    write_notebook(folder / "own.ipynb", new_code_cell(OWN))
    assert main(["export", str(folder / "Büch lein"), "--live", "--notebooks", str(folder)]) == 0
    return folder / "Büch lein"


@pytest.fixture(scope="module")
def host(book):
    handler = functools.partial(SimpleHTTPRequestHandler, directory=book.parent)
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever).start()
        yield f"http://127.0.0.1:{server.server_port}/{book.name}"
        server.shutdown()


@pytest.fixture
def visit(book, host, new_page, outside):
    pages, errors = [], []

    def open_lesson(lesson, device=DESKTOP, *, served=False, place=""):
        pages.append(page := new_page(**device, reduced_motion="reduce"))
        page.on("pageerror", errors.append)
        (path,) = book.glob(f"{lesson}*.html")
        page.goto((f"{host}/{path.name}" if served else path.as_uri()) + place)
        page.evaluate("MathJax.startup.promise")
        return page

    yield open_lesson
    for page in pages:
        page.context.close()
    assert errors == outside == []


def loaded(page, number):
    panel = page.locator(f"#panel-{number}")
    panel.evaluate("panel => panel.scrollIntoView({behavior: 'instant'})")
    expect(panel).to_have_class(re.compile("loaded"))
    return panel


def on_show(panel, python):
    """The setting, as the reader reads it from the controls."""
    texts = panel.locator(".controls").locator(".readout, option:checked").all_text_contents()
    return {
        name: text if hasattr(control, "options") else number(text.split(" ")[0])
        for (name, control), text in zip(python._controls.items(), texts, strict=True)
    }


def checked_setting(panel, python, around=0):
    setting = on_show(panel, python)
    svg = panel.locator(".bachmann-picture > svg").evaluate("svg => svg.outerHTML")
    assert_same_frame(svg.replace("&nbsp;", "\xa0"), python, setting, around)
    return setting


def drag(page, device, start, end):
    """With the mouse, or on a phone with a finger."""
    way = np.linspace(start, end, 8).tolist()
    if device is PHONE:
        screen = page.context.new_cdp_session(page)
        kinds = ["touchStart", *["touchMove"] * 7]
        for kind, (x, y) in zip(kinds, way, strict=True):
            screen.send(
                "Input.dispatchTouchEvent", {"type": kind, "touchPoints": [{"x": x, "y": y}]}
            )
        screen.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    else:
        page.mouse.move(*start)
        page.mouse.down()
        for point in way:
            page.mouse.move(*point)
        page.mouse.up()
    page.evaluate("new Promise(requestAnimationFrame)")


def at(locator, across=0.5, down=0.5):
    box = locator.bounding_box()
    return box["x"] + across * box["width"], box["y"] + down * box["height"]


@pytest.mark.parametrize("served", [False, True], ids=["disk", "http"])
@pytest.mark.parametrize("device", [DESKTOP, PHONE], ids=["desktop", "phone"])
def test_each_control_shows_the_frame_that_python_draws(visit, device, served):
    page = visit(LESSON, device, served=served)
    panel, python = loaded(page, 3), derived(LESSON).shown[2]
    slider = panel.get_by_label("eccentricity")
    assert checked_setting(panel, python) == python._start

    slider.press("ArrowRight")
    assert checked_setting(panel, python)["eps"] == 0.62
    panel.get_by_label("design by").select_option("rule 1")
    assert checked_setting(panel, python) == python._start | {"eps": 0.62, "rule": "rule 1"}
    drag(page, device, at(slider, 0.33), at(slider, 1.1))
    assert checked_setting(panel, python)["eps"] == 2
    handle = panel.locator(".bachmann-handle").first
    drag(page, device, at(handle), at(panel.locator(".bachmann-turn"), 0.7, 0.9))
    assert checked_setting(panel, python)["eps"] < 2
    for name, preset in python._presets.items():
        panel.get_by_label("Presets").select_option(name)
        assert checked_setting(panel, python) == preset
    panel.get_by_role("button", name="Reset").click()
    assert checked_setting(panel, python) == python._start
    assert page.evaluate("document.documentElement.scrollWidth") == device["viewport"]["width"]


def test_the_first_panel_untwists_step_by_step_on_one_scale(visit):
    panel, python = loaded(visit(START), 1), derived(START).shown[0]
    slider, scales, captions = python._controls["shift"], set(), []
    for _ in range(steps := round(slider.high / slider.step)):
        panel.get_by_label("shift").press("ArrowRight")
        scales.add(tuple(panel.locator("svg > g[font-size]").all_text_contents()))
        captions.append(panel.locator(".caption-text").text_content())
    assert checked_setting(panel, python) == python._start | {"shift": slider.high}
    assert len(scales) == 1
    assert len(set(captions)) > steps / 2
    assert any(caption.endswith(": 0 kNm.") for caption in captions)


def test_the_girder_turns_and_a_slider_says_what_else_it_has_moved(visit):
    page = visit(START)
    panel, python = loaded(page, 1), derived(START).shown[0]
    area = panel.locator(".bachmann-turn")
    area.press("ArrowLeft")
    assert checked_setting(panel, python, around=-10) == python._start
    x, y = at(area, 0.1, 0.1)
    drag(page, DESKTOP, (x, y), (x + 100, y))
    assert checked_setting(panel, python, around=30) == python._start
    panel.get_by_label("shift").press("ArrowRight")
    expect(panel.get_by_role("status")).to_have_text("The nearest picture has the view = 45°.")
    assert checked_setting(panel, python, around=45)["shift"] > 0


def test_a_frozen_curve_keeps_its_values_on_a_new_scale(visit):
    panel = loaded(visit("own"), 1)
    curve, ghost = (
        panel.locator(".bachmann-picture > svg > g[transform] > path[stroke]").first,
        panel.locator(".bachmann-ghost path"),
    )

    def height_on_the_axis(path):
        ticks = panel.locator("g[font-size] > [text-anchor=end]")
        (y0, v0), (y1, v1) = [
            (float(t.get_attribute("y")), number(t.text_content())) for t in ticks.all()[:2]
        ]
        height = path.evaluate(
            """path => path.getBBox().height * path.getScreenCTM().d
                / path.closest('.bachmann-picture > svg').getScreenCTM().d"""
        )
        return height * abs((v1 - v0) / (y1 - y0)), v1 - v0

    _, first_step = height_on_the_axis(curve)
    panel.get_by_role("button", name="Freeze").click()
    panel.get_by_role("slider").press("End")
    seen, step = height_on_the_axis(ghost)
    assert step != first_step
    assert seen == pytest.approx(2, rel=0.01)
    assert height_on_the_axis(curve)[0] == pytest.approx(20, rel=0.01)
    expect(panel.get_by_role("status")).to_contain_text("frozen at x = 2")
    panel.get_by_role("slider").press("Home")
    expect(panel.get_by_role("alert")).to_have_text("x must not be <b>zero</b>")
    expect(curve).to_have_count(0)
    panel.get_by_role("button", name="Reset").click()
    expect(curve).to_have_count(1)
    expect(ghost).to_have_count(0)


def test_a_link_opens_a_panel_at_its_setting(visit):
    python = derived(LESSON).shown[2]
    panel = loaded(visit(LESSON), 3)
    panel.get_by_label("load", exact=True).select_option("end load P")
    panel.get_by_label("eccentricity").press("End")
    link = panel.get_by_role("link").get_attribute("href")
    for place, setting in [
        (link, {"eps": 2, "case": "end load P"}),
        ("#panel-3&eps=0.807&rule=<b>&case=&other=1", {"eps": 0.8}),
    ]:
        panel = visit(LESSON, PHONE, place=place).locator("#panel-3")
        expect(panel.locator(".readout")).to_have_text(str(setting["eps"]))
        expect(panel.get_by_role("slider")).to_be_in_viewport()
        assert checked_setting(panel, python) == python._start | setting


def test_frames_load_when_their_panel_comes_into_view(visit):
    page = visit(LESSON, PHONE, served=True)
    sizes = (
        "Object.fromEntries(performance.getEntries().map(e => [e.name, e.decodedBodySize ?? 0]))"
    )
    before = page.evaluate(sizes)
    assert not any("/frames/" in name for name in before)
    assert 1e5 < sum(size for name, size in before.items() if "tex-svg" not in name) < 1.5e6
    loaded(page, 2)
    assert sum("/frames/" in name for name in page.evaluate(sizes)) == 1


def test_without_its_frames_a_panel_has_no_sliders_and_says_why(visit):
    page = visit(LESSON, served=True)
    page.route("**/frames/*", lambda route: route.abort())
    panel = page.locator("#panel-2")
    panel.scroll_into_view_if_needed()
    expect(panel.get_by_role("status")).to_contain_text("could not be loaded")
    expect(panel.get_by_role("slider")).to_have_count(0)


def test_on_a_phone_a_picture_can_be_enlarged(visit):
    page = visit(LESSON, PHONE)
    panel = loaded(page, 3)
    panel.get_by_role("button", name="Enlarge").tap()
    assert panel.get_by_text("Elevation").bounding_box()["height"] > 12
    x, y = at(panel.locator(".viewport"), 0.9, 0.6)
    drag(page, PHONE, (x, y), (x - 250, y))
    assert panel.locator(".viewport").evaluate("box => box.scrollLeft") > 100
    assert page.evaluate("document.documentElement.scrollWidth") == 390


def test_the_game_is_a_described_picture_with_a_line_on_how_to_run_it(visit):
    panel = visit(GAME).locator("#panel-1")
    expect(panel.get_by_role("img")).to_have_accessible_name(re.compile("Left web.*Torsion.*kNm"))
    expect(panel).to_contain_text("bachmann lab")
    expect(panel.get_by_role("slider")).to_have_count(0)


@pytest.mark.parametrize("served", [False, True], ids=["disk", "http"])
def test_an_answer_is_marked_kept_and_counted(visit, served):
    page = visit(LESSON, served=served)
    expect(page.locator("article pre").first).to_be_hidden()
    box = page.locator(".bachmann-exercise").first
    for text, verdict in [("15 000 kN", "twice the answer"), ("<b>", "?"), ("7,5 MN", "Correct")]:
        box.get_by_role("textbox").fill(text)
        page.keyboard.press("Enter")
        expect(box.get_by_role("status")).to_contain_text(verdict)
    page.reload()
    expect(box.get_by_role("textbox")).to_have_value("7,5 MN")
    expect(box.get_by_role("status")).to_contain_text("Correct")
    page.locator(".sidebar-tree").get_by_role("link", name="start here").click()
    expect(page.locator(".bachmann-progress")).to_contain_text("1 of 3 solved")


@pytest.mark.parametrize(
    ("lesson", "device"),
    [(START, DESKTOP), (LESSON, PHONE), (GAME, DESKTOP | {"color_scheme": "dark"})],
    ids=["start", "phone", "dark"],
)
def test_axe_finds_no_barrier(visit, lesson, device):
    if not AXE.exists():
        pytest.skip("no axe-core: run `bash .ci/javascript/check`")
    page = visit(lesson, device, served=True)
    page.add_script_tag(path=AXE)
    # A table's corner may be empty.
    options = {"rules": {"empty-table-header": {"enabled": False}}, "resultTypes": ["violations"]}
    found = page.evaluate("options => axe.run(options)", options)["violations"]
    assert {each["id"]: each["nodes"][0]["html"] for each in found} == {}
