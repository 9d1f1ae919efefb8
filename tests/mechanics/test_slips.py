"""Slips that Python would pass, or report without a cure."""

import inspect

import pytest

import bachmann as bm
from bachmann.concrete import Bar, GPa, Law, mm

STRAND = Law.elastic(195 * GPa)


@pytest.mark.parametrize(
    ("attempt", "message"),
    [
        (lambda: bm.UniformLoad(155, 1.2), r"value 1.2: its form is UniformLoad\(p, eccentricity="),
        (lambda: bm.Point(0.5), r"Point\(eccentricity=…, stiffness=…\)"),
        (lambda: bm.Settlement(0.01, 1), r"Settlement\(w, support=…\)"),
        (lambda: Bar(1e-3, STRAND, -0.2), r"Bar\(area, law, z=…"),
        (lambda: bm.thin_walled.LineLoad((0, 0), 20), r"value 20: its form is LineLoad"),
        (lambda: bm.Slider("p", 0, 9, 1, 0.5), "value, step=…"),
    ],
)
def test_a_value_that_needs_a_name_gets_the_form(attempt, message):
    with pytest.raises(TypeError, match=message):
        attempt()


def test_help_still_shows_the_arguments():
    assert list(inspect.signature(bm.Settlement).parameters) == ["w", "support"]


def test_two_lengths_in_one_span_are_explained():
    with pytest.raises(bm.InputError, match="second number is its radius"):
        bm.Girder([bm.Span(26, 18)], [bm.Fork()] * 3, 1e6, 1e6)


@pytest.mark.parametrize(
    ("attempt", "message"),
    [
        (lambda: bm.Skew(0.7), "radians, give degrees=40.1"),
        (lambda: Bar(1500 * mm**2, STRAND, z=0, force=1.95), "only 1.3 MPa: if that is in MN"),
    ],
)
def test_an_unlikely_value_is_taken_with_a_warning_at_the_students_line(attempt, message):
    with pytest.warns(UserWarning, match=message) as caught:
        attempt()
    assert caught[0].filename == __file__


@pytest.mark.filterwarnings("error")
def test_likely_values_pass_in_silence():
    assert bm.Skew(20).degrees == 20
    assert [Bar(1500 * mm**2, STRAND, z=0, force=V).force for V in (0, 1950)] == [0, 1950]
