"""What the panels of lesson 220 draw."""

import numpy as np
import pytest

from tests.panels.labels import DOWN, UP, arrow_near, numbers, values
from tests.panels.reading import Reading
from tests.workbook import derived


@pytest.fixture
def lesson():
    return derived("220")


def test_leaning_webs_stretch_the_deck_under_load_and_not_under_prestress(lesson):
    panel = lesson.panels.inclined_webs(lesson.N_prestress, lesson.N_load, lesson.N_end)
    # With c = a_o the flow adds nothing at mid-deck.
    prestress, load, end = (
        Reading(panel, case=case, c=3.5) for case in ("prestress", "load on top", "end element")
    )
    extra = 100 * np.tan(np.radians(30))
    assert numbers(prestress.caption)[0] == 0
    assert numbers(load.caption)[0] == pytest.approx(extra, abs=0.05)
    from_flow = numbers(prestress.caption)[1] / np.cos(np.radians(30))
    assert numbers(end.caption)[1] == pytest.approx(from_flow - extra, abs=0.15)
    assert [arrow_near(prestress[0], "prestress", x, 0.5) for x in (-3, 3)] == [(-1, 1), (1, 1)]
    assert arrow_near(load[0], "load", -3.5, 2) == DOWN


def test_a_shell_always_bends_and_most_under_a_low_tendon(lesson):
    panel = lesson.panels.curved_wall(lesson.M_round)
    load, tendon = Reading(panel, "Bild 94: load"), Reading(panel, "Bild 95: prestress")
    assert sorted(values(load[1])) == pytest.approx([-4.89, 3.11, 4.09], abs=0.02)
    assert numbers(load.caption) == pytest.approx([6 * 4.89 / 0.15**2 / 1000], abs=0.05)
    assert numbers(tendon.caption) > numbers(load.caption)
    assert arrow_near(load[0], "load", 2, 2) == DOWN
    assert arrow_near(tendon[0], "prestress", 1, 0) == UP


def test_two_cells_do_not_bend_if_each_web_is_balanced(lesson):
    panel = lesson.panels.two_cells(lesson.M_o)
    reading = Reading(panel, share=30)
    by_hand = -30 * 0.25**3 / (0.25**3 + 0.2**3) * 4 / 2  # the outer webs have 30 kN/m too much
    assert reading["M_o"]["rigid webs"]([30, 50]) == pytest.approx([by_hand, 0], abs=1e-6)
    assert numbers(reading.caption) == pytest.approx([by_hand, by_hand], rel=0.07)
    assert [arrow_near(reading[0], "total", x, 2) for x in (-4, 0, 4)] == [UP, DOWN, UP]
    assert numbers(Reading(panel, share=50).caption) == [0, 0]


@pytest.mark.parametrize(("u", "f", "opens"), [(50, 1, 1), (-50, 1, -1), (50, -1, -1)])
def test_prestress_opens_a_section_with_outward_flanges(lesson, u, f, opens):
    reading = Reading(lesson.panels.open_section(lesson.M_open), u=u, f=f)
    assert values(reading[1]) == pytest.approx([19.03 * opens], abs=0.05)
    assert np.sign(numbers(reading.caption)[0]) == opens
