"""A small lesson with a real panel, and what a reader does with it."""

from nbformat.v4 import new_code_cell, new_markdown_cell
from playwright.sync_api import expect

from tests.cli.processes import wait_for
from tests.cli.small_workbook import write_notebook, write_small_workbook

PANEL_NOTEBOOK = "140_panel.ipynb"
PANEL = """
import numpy as np
import bachmann as bm

def draw(moment, q):
    s = np.linspace(0, 10, 41)
    moment.line(s, q * s * (10 - s) / 2)
    return f"Largest moment {q * 10**2 / 8:g} kNm"

bm.Panel(
    draw,
    bm.Plot("M"),
    {"q": bm.Slider("q", 0, 40, 8, step=2, unit="kN/m")},
    presets={"Heavy": {"q": 32}},
)
"""
EXERCISE_NOTEBOOK = "330_gerber_beams.ipynb"
EXERCISES = [
    "from bachmann.exercises import gerber_beams as exercises\n\nexercises.lift_off",
    "exercises.inner_span.check(...)",  # as in the first release's notebooks
]
FOLD = "<details><summary><b>Why</b></summary>\n\n- It is $q l^2/8$.\n\n</details>\n\nOn we go."


def write_lesson(folder):
    write_small_workbook(folder)
    write_notebook(folder / PANEL_NOTEBOOK, new_markdown_cell("# A panel"), new_code_cell(PANEL))
    cells = [new_code_cell(PANEL), new_markdown_cell(FOLD), *map(new_code_cell, EXERCISES)]
    write_notebook(folder / EXERCISE_NOTEBOOK, new_markdown_cell("# Exercises"), *cells)
    return folder


def run_all(page):
    """Run the notebook that is open in JupyterLab, as its first lines say."""
    expect(page.locator("#jp-main-statusbar").get_by_text("| Idle")).to_be_visible()
    page.get_by_text("Run lesson", exact=True).and_(page.locator(".jp-Toolbar *:visible")).click()


def answer(exercise, text):
    """Type into an exercise's box and press Enter. Returns where the verdict stands."""
    exercise.get_by_role("textbox").fill(text)
    exercise.get_by_role("textbox").press("Enter")
    return exercise.get_by_role("status")


def answer_both_exercises(page):
    """Unfold an explanation, then answer with a slip, with code, and rightly."""
    expect(page.locator(".bachmann-exercise")).to_have_count(2)
    explanation = page.locator("details li", has_text="It is").locator("mjx-container")
    expect(explanation).to_be_hidden()
    page.get_by_text("Why", exact=True).click()
    expect(explanation).to_be_visible()

    number, formula = page.locator(".bachmann-exercise").all()
    verdict = answer(number, "−4 kN/m")
    expect(verdict).to_contain_text("✗ The size is right")
    expect(verdict).to_have_css("border-top-style", "dashed")
    expect(number.get_by_text("does the beam lift off")).to_be_visible()
    expect(answer(number, "4 <b>kN</b>")).to_contain_text("? “<” cannot stand there")
    expect(answer(number, "4,0 N/mm")).to_have_text("✓ Correct.")
    expect(verdict).to_have_css("border-top-style", "solid")
    expect(answer(formula, "(2 − √2) l/4")).to_have_text("✓ Correct.")
    expect(formula.locator("p", has_text="Read as").locator("mjx-msqrt")).to_be_visible()


def expect_pictures_and_no_dead_widget(page):
    expect(page.locator(".jp-OutputArea img").first).to_be_visible()
    expect(page.get_by_text("Error displaying widget")).to_have_count(0)


def picture(panel):
    """The SVG that the browser shows."""
    return panel.locator(".bachmann-picture svg").inner_html()


def wait_for_text(panel, text):
    wait_for(lambda: text in picture(panel), f"{text!r} in the picture")


def drag(panel, *, release=True):
    """Drag the first slider to the end that is farther away."""
    handle, mouse = panel.locator(".noUi-handle").first, panel.page.mouse
    handle.hover()
    grip, track = handle.bounding_box(), panel.locator(".noUi-base").first.bounding_box()
    rightwards = grip["x"] < track["x"] + track["width"] / 2
    mouse.down()
    mouse.move(track["x"] + (track["width"] + 9 if rightwards else -9), grip["y"] + 5, steps=8)
    if release:
        mouse.up()


def drag_and_see_a_change(panel):
    before = wait_for(lambda: picture(panel), "the first picture")
    drag(panel)
    wait_for(lambda: picture(panel) not in ("", before), "a new picture")


def expect_typeset_lesson(page):
    """The small workbook's formulas and tables: in prose, in a LaTeX output and in a solution."""
    page.get_by_text("Hint", exact=True).click()
    page.get_by_text("Solution", exact=True).click()
    solution = page.locator("details.solution")
    expect(solution.get_by_role("cell", name="4711")).to_be_visible()
    expect(solution.locator("mjx-container")).to_have_count(2)
    expect(page.get_by_role("cell", name="torsion")).to_be_visible()
    expect(page.locator("mjx-container:visible")).to_have_count(4 + 1 + 4)
    assert page.locator("mjx-merror, [data-mjx-error]").count() == 0
    assert "$" not in page.locator("p:visible").evaluate_all(
        "all => all.map(p => p.innerText) + ''"
    )
