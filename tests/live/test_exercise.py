import math

import numpy as np
import pytest
import sympy as sp

import bachmann as bm

p, l, phi = sp.symbols("p l phi", positive=True)


def exercise(answer, **options):
    return bm.Exercise("Question", answer=answer, hint="A hint", solution="The way", **options)


@pytest.mark.parametrize("answer", [24, 24.1, np.float32(24), np.int64(24), sp.sqrt(576)])
def test_any_kind_of_number_passes(answer):
    assert exercise(24.058).check(answer)


@pytest.mark.parametrize(
    ("answer", "words"),
    [
        (-24, "sign"),
        (48, "factor 1/2"),
        (12, "factor 2"),
        (math.radians(24), "radians stand where degrees"),
        (math.degrees(24), "degrees stand where radians"),
        (24_000, "factor 1000. Check the units"),
        (24.6, "close"),
        (31, "not the result"),
        ([24], "one number"),
        (math.nan, "no finite value"),
        (24 * p, "it is a number"),
    ],
)
def test_slips_are_named(answer, words):
    verdict = exercise(24).check(answer)
    assert not verdict
    assert words in verdict.message


def test_a_decimal_comma_is_named():
    assert "comma" in exercise(1.5).check(1, 5).message


def test_expressions_match_by_value_and_symbols_by_name():
    moment = exercise(p * l**2 * (1 - sp.cos(phi)))
    plain = sp.Symbol("l")
    assert moment.check(2 * p * plain**2 * sp.sin(phi / 2) ** 2)
    assert not moment.check(p * l**2 * (phi**2 / 2 - phi**4 / 24 + phi**6 / 720))
    assert "also depends on l" in moment.check(p * (1 - sp.cos(phi))).message
    assert "sign" in moment.check(p * l**2 * (sp.cos(phi) - 1)).message


def test_zero_is_an_answer():
    assert exercise(0).check(1e-13)
    assert not exercise(0).check(0.01)


def test_no_answer_stops_nothing_and_the_solution_is_folded_inside_the_hint():
    page = exercise(3, unit="kN").check(...)._repr_markdown_()
    order = ["Question", "a number in kN", "<details>", "A hint", 'class="solution"', "The way"]
    assert sorted(order, key=page.index) == order


def test_an_answer_stays_text():
    assert "<img" not in exercise(3).check("<img src=x>")._repr_markdown_()
