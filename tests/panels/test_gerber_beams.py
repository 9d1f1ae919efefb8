"""What the panels of lesson 330 draw."""

import pytest

from bachmann.plotting.items import Glyph
from tests.panels.labels import DOWN, arrow_near
from tests.panels.reading import Reading
from tests.workbook import derived


@pytest.fixture
def lesson():
    return derived("330")


def test_hinges_set_the_moments_or_make_a_mechanism(lesson):
    panel = lesson.panels.five_spans(lesson.overfull)
    M = Reading(panel)["Bending"]["Gerber beam"]
    assert M([12.5, 17.5, 32.5, 37.5]) == pytest.approx(0, abs=1e-6)
    assert M([10, 15]) == pytest.approx([-(25 * 2.5 + 10 * 2.5**2 / 2), 10 * 5**2 / 8])
    for preset in panel._presets:
        stands = preset in ("A chain from the left", "Hinges in the end spans")
        caption = Reading(panel, preset).caption
        assert ("finds it stable" in caption) == stands != ("Too many" in caption)


def test_the_books_beam_and_the_place_of_its_couple(lesson):
    panel = lesson.panels.book_example(lesson.Q_book, lesson.M_book)
    reading, moved = Reading(panel), Reading(panel, "Couple left of C")
    assert reading["Shear"]["load"]([1, 2, 14]) == pytest.approx([1, -3, -3])
    M = reading["Bending"]["load"]
    assert M([1.5, 3, 5.5, 13.5]) == pytest.approx([1.5, -3, 2.25, 4.5])
    assert M(9.5 + 1e-6) - M(9.5 - 1e-6) == pytest.approx(-3, abs=1e-4)
    assert moved["Bending"]["load"]([3, 9, 13.5]) - M([3, 9, 13.5]) == pytest.approx(
        [0, -3, 0], abs=1e-6
    )
    assert arrow_near(reading[0], "load", 1.5, 0) == DOWN


def test_only_the_continuous_beam_feels_a_settlement(lesson):
    panel = lesson.panels.settlement(lesson.M_hinged, lesson.M_continuous)
    reading = Reading(panel, w=67)
    assert reading["Bending"]["Gerber beam"](20) == pytest.approx(-100 * 20 * 5 / 2)
    assert reading["Bending"]["continuous beam"](20) == pytest.approx(-5000 + 3e7 * 0.067 / 400)
    assert reading["Deflection"]["load"]([15, 20]) == pytest.approx([67 * 1.25, 67])
    chart = Reading(panel, "Equal moments")["Peak"]
    assert [chart[x](3.43) for x in ("first", "second")] == pytest.approx([3431, 3431], rel=2e-3)


def test_the_hinges_move_with_the_mechanism(lesson):
    stack = Reading(lesson.panels.five_spans(lesson.overfull), "Three in an inner span")[0]
    hinges = stack.of_kind(Glyph)[-1].anchors
    assert abs(hinges[:, 1]).max() > 1
    assert stack["how it moves"](hinges[:, 0]) == pytest.approx(hinges[:, 1])
