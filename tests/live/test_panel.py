import base64
import gc
import re
import threading
from io import BytesIO
from xml.etree import ElementTree

import matplotlib as mpl
import numpy as np
import pytest
import sympy as sp
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image

import bachmann as bm
from tests.workbook import faults

S = np.linspace(0, 20, 41)


def beam(calls=None, **options):
    def draw(moment, p, l):
        if calls is not None:
            calls.append((p, l))
        if l < 2:
            raise bm.InputError("the span is too short: give 2 m or more")
        s = np.linspace(0, l, 41)
        moment.diagram(s, p * s * (l - s) / 2, label="load")
        return f"p = {p:g}"

    controls = {
        "p": bm.Slider("p", -1000, 1000, 20, step=0.5, unit="kN/m"),
        "l": bm.Slider("l", 1, 50, 20, step=0.5, unit="m"),
    }
    return bm.Panel(draw, bm.Plot("M", unit="kNm", flip=True, xlabel="s"), controls, **options)


def texts(panel):
    svg = ElementTree.fromstring(panel._view.picture.value)
    return ["".join(t.itertext()) for t in svg.iter("{http://www.w3.org/2000/svg}text")]


def test_a_slider_redraws_during_the_drag():
    panel = beam()
    slider = panel._view.inputs["p"]
    assert slider.continuous_update
    assert "+1\u202f000 kNm" in texts(panel)
    slider.value = 10
    assert "+500 kNm" in texts(panel)


def test_panels_share_no_state_even_when_they_share_their_descriptions():
    plot, controls = bm.Plot(), {"p": bm.Slider("p", 0, 10, 1)}
    first, second = (bm.Panel(lambda c, p: c.line(S, p * S), plot, controls) for _ in range(2))
    before = second._view.picture.value
    first.set(p=9)
    assert (second.setting, second._view.picture.value) == ({"p": 1}, before)
    assert first._view.picture.value != before


def test_changes_during_a_frame_make_one_more_frame():
    started, go_on, calls = threading.Event(), threading.Event(), []

    def draw(canvas, p):
        calls.append(p)
        if p == 2:
            started.set()
            go_on.wait(10)
        canvas.text(0, 0, f"at {p}")

    panel = bm.Panel(draw, bm.Plot(), {"p": bm.Slider("p", 1, 9, 1, step=1)})
    shown = []
    panel._view.picture.observe(lambda _: shown.append(texts(panel)[-1]), "value")
    slow_frame = threading.Thread(target=panel.set, kwargs={"p": 2})
    slow_frame.start()
    started.wait(10)
    for p in (3, 4, 5):
        panel._view.inputs["p"].value = p
    go_on.set()
    slow_frame.join()
    assert (calls, shown) == ([1, 2, 5], ["at 5"])


def test_an_impossible_setting_shows_its_cause_and_the_next_one_recovers():
    panel = beam()
    panel.set(l=1)
    assert "too short" in panel._view.notice.value
    assert texts(panel) == ["M [kNm]", "s"]
    with pytest.raises(ValueError, match="too short"):
        panel.figure()
    panel.set(l=10)
    assert panel._view.notice.value == ""
    assert "+250 kNm" in texts(panel)


@pytest.mark.parametrize(
    ("curve", "words"), [(lambda p: 1 / p, "ZeroDivision"), (lambda p: p or np.nan, "NaN")]
)
def test_a_fault_in_a_readers_function_is_shown(curve, words):
    panel = bm.Panel(lambda c, p: c.line(S, curve(p)), bm.Plot(), {"p": bm.Slider("p", 0, 1, 1)})
    panel.set(p=0)
    assert words in panel._view.notice.value
    assert faults(panel)


@given(st.lists(st.floats(-1000, 1000), min_size=1, max_size=6))
def test_no_path_of_settings_clips_a_curve(loads):
    panel = beam()
    frame = panel._frame
    for p in loads:
        frame = panel._page.frame(panel._sketch_for({"p": p, "l": 20}), frame)
        (scene,) = frame.scenes
        _, peak = scene.scale.to_pixels(np.array([10, p * 20**2 / 8]))
        assert scene.slot.frame.top <= peak <= scene.slot.frame.bottom


def test_the_scale_holds_while_a_curve_shrinks_or_vanishes():
    panel = beam()
    factor = panel._frame.scenes[0].scale.factor[1]
    for p in (15, 10, 0):
        panel.set(p=p)
        assert panel._frame.scenes[0].scale.factor[1] == factor


def test_figure_is_plain_matplotlib_and_moves_nothing():
    panel = beam()
    (axes,) = panel.figure(p=sp.Integer(8), l=np.float32(10)).axes
    assert max(line.get_ydata().max() for line in axes.lines) == pytest.approx(8 * 10**2 / 8)
    assert axes.yaxis_inverted()
    assert panel.setting == {"p": 20, "l": 20}


def test_the_output_holds_widget_and_picture_whatever_the_readers_style():
    with mpl.rc_context({"figure.facecolor": "black", "savefig.bbox": "tight", "font.size": 30}):
        bundle, _ = beam()._repr_mimebundle_()
    assert "application/vnd.jupyter.widget-view+json" in bundle
    assert bundle["image/png"] == beam()._repr_mimebundle_()[0]["image/png"]
    assert Image.open(BytesIO(bundle["image/png"])).width == 1440


def test_presets_and_reset_draw_once():
    calls = []
    panel = beam(calls, presets={"Long": {"p": 5, "l": 40}})
    start = panel._view.picture.value
    panel._view.preset.value = "Long"
    assert panel._view.inputs["l"].value == 40
    panel._view.reset.click()
    assert calls == [(20, 20), (5, 40), (20, 20)]
    assert (panel._view.picture.value, panel._view.preset.value) == (start, "")


def test_a_ghost_stays_in_view_and_names_its_setting():
    panel = beam()
    panel._view.freeze.value = True
    panel.set(p=1)
    assert "frozen at p = 20 kN/m" in texts(panel)
    (axes,) = panel.figure().axes
    assert [line.get_ydata().max() for line in axes.lines] == pytest.approx([1000, 50])
    assert max(axes.get_ylim()) > 1000
    panel._view.freeze.value = False
    assert len(panel.figure().axes[0].lines) == 1


@pytest.mark.parametrize(
    ("kind", "start"), [("svg", b"<?xml"), ("pdf", b"%PDF"), ("png", b"\x89PNG")]
)
def test_saving_offers_a_download_until_the_picture_changes(kind, start):
    panel = beam()
    panel._view.save.value = kind
    (content,) = re.findall('base64,([^"]+)', panel._view.download.value)
    assert base64.b64decode(content).startswith(start)
    panel.set(p=3)
    assert panel._view.download.value == ""


def test_a_slow_panel_says_that_it_is_busy_before_it_works():
    calls = []
    panel = beam(calls, slow=True)
    panel._view.notice.observe(lambda change: calls.append("Working" in change["new"]), "value")
    panel.set(p=3)
    assert calls[1:] == [True, (3, 20), False]


def test_text_stays_text():
    words = "<b>&\"$x^$ '</text>\x00"

    def draw(canvas, p):
        if p:
            raise ValueError(words)
        canvas.line(S, S, label=words)
        canvas.text(1, 1, words)
        return words

    panel = bm.Panel(draw, bm.Plot(words, xlabel=words), {"p": bm.Slider(words, 0, 1, 0)})
    assert texts(panel).count(words.replace("\x00", " ")) == 5
    assert panel._repr_mimebundle_()[0]["image/png"]
    panel.set(p=1)
    assert "&lt;b&gt;" in panel._view.notice.value
    assert "&lt;b&gt;" in panel.widget.children[1].children[0].children[0].value


def test_dragging_leaks_no_memory():
    panel = beam()

    def held_after(frames):
        for index in range(frames):
            panel.set(p=index % 20)
        gc.collect()
        return len(gc.get_objects())

    warm = held_after(40)
    assert held_after(200) - warm < 100


@pytest.mark.parametrize(
    ("build", "words"),
    [
        (lambda: bm.Slider("p", 5, 1, 2), "swap"),
        (lambda: bm.Slider("p", 0, 1, 2), "runs from 0 to 1"),
        (lambda: bm.Slider("p", 0, "1,5", 1), "decimal point"),
        (lambda: bm.Slider("β", 0, 10, 1, log=True), "greater than zero"),
        (lambda: bm.Choice("rule", "abc"), "list of options"),
        (lambda: bm.Choice("rule", [1, 2], 3), "choose one of 1, 2"),
        (lambda: bm.Plot(ylim=(1, 0)), "low below high"),
        (lambda: bm.Panel(lambda: None, bm.Plot()), "must take 1 canvas"),
        (lambda: bm.Panel(print, "M"), "must be a Plot"),
        (lambda: bm.Panel(print, bm.Plot(), {"p": (0, 1)}), "Slider"),
        (lambda: bm.Panel(lambda c: c.line([1, 2], [1, 2, 3]), bm.Plot()), "2 x values for 3"),
        (lambda: bm.Panel(lambda c: c.line(S, S, "red"), bm.Plot()), "no style 'red'"),
        (lambda: beam().set(q=1), "no control 'q'"),
        (lambda: beam(presets={"Far": {"l": 99}}), "runs from 1 to 50"),
    ],
)
def test_bad_input_names_its_cause(build, words):
    with pytest.raises(bm.InputError, match=words):
        build()


def test_a_slider_that_starts_between_whole_numbers_shows_its_halves():
    assert bm.Slider("s", 0.5, 9.5, 2.5, step=1).widget().readout_format == ".1f"


def with_handle(slider, **options):
    def draw(canvas, x):
        canvas.handle("x", lambda x: (x, 0))

    return bm.Panel(draw, bm.Plot(), {"x": slider}, **options)


@pytest.mark.parametrize(
    ("slider", "share", "value"),
    [
        (bm.Slider("x", -1, 1, 0, step=0.1), 0.66, 0.3),
        (bm.Slider("x", 0, 10, 0, step=3), 1, 9),
        (bm.Slider("x", 1, 1e4, 1, log=True), 0.5, 100),
        (bm.Slider("x", 1e-8, 5e-8, 2e-8, step=5e-10), 0.51, 3.05e-8),
    ],
)
def test_a_dragged_handle_lands_on_the_sliders_steps(slider, share, value):
    panel = with_handle(slider)
    panel._view.picture.grip = ("x", share, 0, True)
    assert panel.setting == {"x": value}
    assert slider.from_widget(panel._view.inputs["x"].value) == value


def test_a_slow_panel_waits_until_its_handle_is_let_go():
    panel = with_handle(bm.Slider("x", 0, 10, 0, step=1), slow=True)
    for is_held, value in ((True, 0), (False, 5)):
        panel._view.picture.grip = ("x", 0.5, 0, is_held)
        assert panel.setting == {"x": value}


def test_a_handle_needs_a_slider_and_a_function():
    with pytest.raises(bm.InputError, match="name one of the sliders"):
        with_handle(bm.Choice("x", [1, 2]))
    with pytest.raises(bm.InputError, match="function of its value"):
        bm.Panel(lambda canvas: canvas.handle("x", (1, 2)), bm.Plot())


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("words", ["弯矩", "M_弯 矩", "🌉"])
def test_a_glyph_that_the_font_lacks_is_drawn_all_the_same(words):
    panel = bm.Panel(lambda canvas: canvas.text(0, 0, words), bm.Plot(words, xlabel=words))
    assert panel._repr_mimebundle_()[0]["image/png"]
    assert texts(panel).count(words.replace("_", "")) == 3
