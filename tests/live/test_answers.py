"""Text as people type it, and answers that must neither run, raise nor hang."""

import contextlib
import math
import subprocess
import sys
import time
from contextlib import suppress

import pytest
import sympy as sp
from hypothesis import given, settings
from hypothesis import strategies as st

import bachmann as bm
from bachmann.live.answers.reading import read
from bachmann.live.answers.values import values

l, x, alpha = sp.symbols("l x alpha", positive=True)


def check(text, answer, unit=""):
    exercise = bm.Exercise("?", answer=answer, hint="", solution="", unit=unit, tolerance=1e-9)
    return exercise.check(text)


NUMBERS = {
    -1453.5: [
        *("−1453.5", "-1453,5", "–1'453.5", "-1’453,5", "-1,453.5", "-1.453,5", "-1\u00a0453,5"),
        *("-1\u202f453.5", "-1.4535E+03", "-1,4535·10³", "-1.4535 x 10^3", "－１４５３．５"),
        *("T = -1453.5.", "ca. -1453.5", "\u200e-1453.5 ", '"-1453.5"'),
    ],
    1234567: ["1,234,567", "1.234.567", "1 234 567", "1_234_567"],
    0.125: ["0,125", ",125", ".125", "12.5%", "12,5 per cent", "125‰", "⅛", "1:8", "2^-3", "2⁻³"],
    1.5: ["1½", "1 ½", "√2.25", "3 sin 30°", "3cos(π/3)", "3 sin²(pi/4)", "e^ln(1.5)", "6/2/2"],
    -4: ["-2^2", "-2²", "2*-2", "1-2-3", "-[1+3]"],
    512: ["2^3^2", "2**9"],
    60 * math.sqrt(0.24): ["60*sqrt(0.24)", "60·0.24^0.5", "60 sp.sqrt(0,24)"],
}


@pytest.mark.parametrize(("value", "text"), [(v, t) for v in NUMBERS for t in NUMBERS[v]])
def test_numbers(value, text):
    assert check(text, value)


@pytest.mark.parametrize(
    ("text", "value", "unit"),
    [
        ("2940cm", 29.4, "m"),
        ("29.4 [m]", 29.4, "m"),
        ("1/2 MN", 500, "kN"),
        ("5 kn", 5, "kN"),
        ("5000 Nm", 5, "kNm"),
        ("5e6 Nmm", 5, "kNm"),
        ("5 kN.m per m", 5, "kNm/m"),
        ("0.019 N/mm2", 19, "kN/m²"),
        ("8 cm² m⁻¹", 800, "mm²/m"),
        ("2/km", 0.002, "1/m"),
        ("π/6 rad", 30, "°"),
        ("30°", math.pi / 6, "rad"),
        ("6‰", 0.6, "%"),
        ("12 strands", 12, "strands"),
    ],
)
def test_units_are_converted(text, value, unit):
    assert check(text, value, unit)


@pytest.mark.parametrize(
    "text", ["1/(2*α)", "1/(2 alpha)", "β = 0,5/α", "(2α)⁻¹", r"$\frac{1}{2 \cdot \alpha}$"]
)
def test_formulas(text):
    assert check(text, 1 / (2 * alpha))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("1,200", "two ways. Write 1200 or 1.200"),
        ("1/2π", "two ways"),
        ("sin 2π", "two ways"),
        ("1.2.3", "not one number"),
        ("12 00", "is missing before 00"),
        ("1200-", "breaks off"),
        ("(1200", "not closed"),
        ("1200 kN", "that of a force, but the answer is a length"),
        ("1200 Schritt", "“Schritt” is no unit"),
        ("1 km 200 m", "one unit"),
        ("sqrt(-1)", "no real number"),
        ("1/0", "no finite value"),
        ("1+" * 100 + "1", "200 characters"),
        ("(" * 13 + "1" + ")" * 13, "12 deep"),
    ],
)
def test_what_cannot_be_read_for_sure_is_not_marked(text, words):
    message = check(text, 1200, "m").message
    assert message.startswith("?")
    assert words in message


def test_the_reading_is_typeset_as_it_was_typed():
    assert r"60 \cdot \sqrt{0.24} = 29.39388$ m" in check("60*sqrt(0.24)", 1, "m").reading
    assert check("2940 cm", 1, "m").reading == "Read as $29.4$ m"
    assert r"\frac{1}{2\,{\alpha}}" in check("1/(2α)", alpha).reading


@pytest.mark.parametrize("answer", [1, l])
def test_text_is_never_run(answer, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for code in ("open('made', 'w')", "__import__('os').mkdir('made')", "1 m*open('made', 'w')"):
        assert check(code, answer, "m").message.startswith("?")
    assert list(tmp_path.iterdir()) == []


class Unruly:
    def __float__(self):
        raise RuntimeError

    __str__ = _sympy_ = __float__


@pytest.mark.parametrize(
    "make",
    [
        lambda: sp.exp(sp.exp(sp.exp(12 * l))),
        lambda: sp.Integral(sp.Function("f")(x), (x, 0, l)),
        lambda: sp.Integral(sp.exp(sp.sin(x**3)) / sp.log(x + 2 + l), x),
        lambda: 10**5000,
        lambda: "9^9^9^9",
        lambda: "exp(exp(exp(12l)))",
        Unruly,
    ],
)
def test_no_answer_raises_or_hangs(make):
    answer, start = make(), time.thread_time()
    assert check(answer, l).message.startswith("?")
    assert time.thread_time() - start < 2.5


def test_the_time_limit_holds_where_its_first_stop_is_dropped():
    def spin():
        end = time.thread_time() + 6
        while time.thread_time() < end:
            (lambda: None)()

    class Deaf(sp.Integral):
        def doit(self):
            with contextlib.suppress(BaseException):
                spin()
            spin()

    hooks, start = (sys.gettrace(), sys.getprofile()), time.thread_time()
    assert "takes too long" in check(Deaf(x, (x, 0, l)), l).message
    assert time.thread_time() - start < 4
    assert (sys.gettrace(), sys.getprofile()) == hooks


def test_an_integral_that_has_a_value_counts():
    assert check(sp.Integral(2 * x, (x, 0, l)), l**2)


PIECES = [*"0129.,' +-*/^()²½%°√πlmeα_=<$", "kN", "sin", "exp", "1e99", "\\frac{", "}"]


@settings(max_examples=300)
@given(
    st.lists(st.sampled_from(PIECES) | st.characters(), max_size=9), st.sampled_from([[], ["l"]])
)
def test_any_text_has_a_value_or_a_refusal_with_its_cause(pieces, symbols):
    with suppress(bm.InputError):
        reading = read("".join(pieces), symbols, "m")
        assert not set(reading.latex) & set("<$")
        assert reading.latex.count("{") == reading.latex.count("}")


SUMS = st.recursive(
    st.integers(1, 9).map(str),
    lambda inner: (
        st.tuples(inner, st.sampled_from(["+", "-", "*", "/7*", "**2-", "*-"]), inner).map("".join)
        | inner.map("({})".format)
    ),
    max_leaves=6,
)


@settings(max_examples=100)
@given(SUMS)
def test_precedence_is_that_of_python(text):
    assert values(read(text, [], "").value, [{}]) == [pytest.approx(eval(text))]


def test_pint_loads_only_when_a_unit_has_to_be_converted():
    code = (
        "import sys; from bachmann.exercises.start_here import clamp_moment as e;"
        "assert e.check('-360 kNm') and 'pint' not in sys.modules;"
        "assert e.check('-0,36 MNm') and 'pint' in sys.modules"
    )
    subprocess.run([sys.executable, "-c", code], check=True)
