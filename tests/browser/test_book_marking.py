"""The live book marks every exercise of the workbook as Python does."""

import pytest

import bachmann as bm
from bachmann.cli.book import live_site, questions
from bachmann.live.answers.reading import read
from bachmann.live.answers.values import values
from tests.exercises.test_typed_answers import EXERCISES, ROWS

LOAD = """async code => {
    window.marking = await import(`data:text/javascript,${encodeURIComponent(code)}`);
}"""
ARITHMETIC = "? Work it out"


@pytest.fixture(scope="module")
def mark(new_page):
    page = new_page()
    page.evaluate(LOAD, (live_site.HERE / "marking.js").read_text(encoding="utf-8"))

    def in_the_page(exercise, *texts):
        script = "([texts, ...rest]) => texts.map(text => marking.mark(text, ...rest).message)"
        return page.evaluate(script, [list(texts), questions._marking(exercise), live_site.RULES])

    return in_the_page


def test_typed_numbers_get_pythons_verdict(mark):
    verdicts = [
        (text, message, EXERCISES[name].check(text).message)
        for name, *texts, _ in ROWS
        if not EXERCISES[name].answer.free_symbols
        for text, message in zip(texts, mark(EXERCISES[name], *texts), strict=True)
    ]
    marked = [row for row in verdicts if not row[1].startswith(ARITHMETIC)]
    assert [row for row in marked if row[1] != row[2]] == []
    assert len(marked) > 0.8 * len(verdicts)


def test_a_formula_is_told_from_its_usual_slip_by_its_value(mark):
    for name, right, slip, words in ROWS:
        exercise = EXERCISES[name]
        if exercise.answer.free_symbols and words != "two ways":
            _, point = questions._value_at_a_point(exercise)
            found = [values(read(text, point, "").value, [point])[0] for text in (right, slip)]
            good, bad = mark(exercise, *(f"{value.real:.3g}" for value in found))
            assert (good, bad[0]) == ("✓ Correct.", "✗"), name
            assert words in bad or words.startswith(("also depends", "not the result")), name


@pytest.mark.parametrize(
    ("answer", "unit", "texts"),
    [
        (-1234.5, "kNm", ["−1.234,5", "-1,234.5", "- 1’234,5 kN·m", "-1,2345e3", "M = –1.23 MNm."]),
        (
            1200,
            "kN",
            ["1,200", "1.200", "1.2.3", "1 200", "1,2·10³", "1\u202f200 KN", "1240", "12 m"],
        ),
        (0.75, "", ["¾", "3/4", "75 %", "75 per cent", ",75", "750‰", "43°", "43"]),
        (0, "mm", ["0", "0,0 cm", "1e-3"]),
    ],
)
def test_ways_of_writing_a_number(mark, answer, unit, texts):
    exercise = bm.Exercise("?", answer=answer, unit=unit, hint="", solution="")
    assert mark(exercise, *texts) == [exercise.check(text).message for text in texts]


def test_what_is_no_single_number_is_not_marked(mark):
    exercise = bm.Exercise("?", answer=2, unit="m", hint="", solution="")
    texts = ["2 + 1", "2x", "2 2", "two", "2/0", "1e999", "2 m m m", "-", "2½", "2^2"]
    assert [message[0] for message in mark(exercise, *texts)] == ["?"] * len(texts)
