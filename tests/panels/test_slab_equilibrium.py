"""What the panels of lesson 600 draw."""

from unittest import mock

import pytest

from bachmann.drawing import slabs
from tests.panels.labels import arrow_near, numbers, values
from tests.panels.reading import Reading
from tests.workbook import derived


@pytest.fixture
def lesson():
    return derived("600")


def test_pure_twist_is_sagging_and_hogging_on_the_diagonals(lesson):
    panel = lesson.panels.mohr(lesson.m_n, lesson.m_tn)
    for phi, point in (0, [0, 20]), (45, [20, 0]), (-45, [-20, 0]), (90, [0, -20]):
        reading = Reading(panel, "Pure twist", phi=phi)
        assert reading["m_tn"].markers("load")[0] == pytest.approx(point, abs=1e-9)
    assert arrow_near(Reading(panel, "Pure twist")[0], "load", 0, 0) == (1, 1)
    assert numbers(Reading(panel, "Example 8.8").caption)[2:] == [40, 26.6, -10]


@pytest.mark.parametrize(
    ("c", "q", "edge", "corner"), [(-1, 24, 8, 2), (0, 16, 4, 0), (1, 8, 0, -2)]
)
def test_twist_decides_what_holds_the_slab(lesson, c, q, edge, corner):
    panel = lesson.panels.twist(lesson.square, lesson.edge_force, lesson.corner_force)
    with mock.patch.object(slabs, "point_force") as drawn:
        reading = Reading(panel, c=c)
    assert [call.args[3] for call in drawn.call_args_list[-3:]] == pytest.approx([corner, -edge, q])
    assert values(reading["Forces"]) == [q, edge, abs(corner)]
    assert arrow_near(reading["Principal shear"], "load", 0.6, -0.2)[0] == 1


def test_field_1_uses_both_faces_fully(lesson):
    assert numbers(Reading(lesson.panels.field_map(lesson.my_check, lesson.m_u)).caption)[:2] == [
        100,
        100,
    ]


def test_mohrs_radius_starts_at_the_mean_moment(lesson):
    reading = Reading(lesson.panels.mohr(lesson.m_n, lesson.m_tn), "Example 8.8")
    centre, _ = reading["m_tn"]["load"].points
    assert centre == pytest.approx([(40 - 10) / 2, 0])
