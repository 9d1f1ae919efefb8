"""The lecture notes "Platten", 8.6.2 and 8.7: mechanisms, and the fields set against them."""

import re

import pytest
import sympy as sp

from bachmann.panels import yield_lines as panels
from bachmann.symbolic.slabs import MomentField, check_field, x, y
from tests.workbook import derived

m, l, a, n, tau, alpha, beta = sp.symbols("m_u l a n tau alpha beta", positive=True)
UNIT = {m: 1, l: 1}


@pytest.fixture(scope="module")
def lesson():
    return derived("630")


def test_flow_rule_8_43_and_dissipation_8_54(lesson):
    assert sp.expand(lesson.chi_x * lesson.chi_y - lesson.chi_xy**2 + lesson.Y) == 0
    printed = sum(
        getattr(lesson, f"m_{i}u") * getattr(lesson, f"omega_{i}") * getattr(lesson, f"t_{j}")
        for i, j in ("xy", "yx")
    )
    assert lesson.in_a_fold.subs(lesson.projected) == printed


def test_complete_solutions(lesson):
    assert lesson.pyramid == 2 * n * m * tau
    assert lesson.pyramid / lesson.pyramid_volume == 6 * m / a**2
    assert lesson.one_fold / lesson.half_square * 4 * a**2 == 8 * m
    assert lesson.one_fold / lesson.half_disc * a**2 == 3 * m


def test_two_adjacent_edges(lesson):
    check, field = lesson.two_edges_check, lesson.two_edges
    assert check.load == 9 * m / (2 * l**2)
    assert [line.force for line in check.lines.values()] == [
        0,
        -3 * m / (2 * l),
        -3 * m / (2 * l),
        0,
    ]
    assert list(check.points.values()) == [0, -3 * m / 2, 3 * m / 2, -3 * m / 2]
    squares = (4 - 3 * (x + y)) ** 2 / 16 + 3 * (
        (x * (2 - 3 * y)) ** 2 + (y * (2 - 3 * x)) ** 2
    ) / 32
    assert sp.expand((field.mxy**2 - (m - field.mx) * (m - field.my)).subs(UNIT) + squares) == 0
    assert sp.expand(lesson.best_a - (sp.sqrt(10) - 1) * l / 3) == 0
    assert float(lesson.two_edges_best.subs(UNIT)) == pytest.approx(5.55, abs=0.005)


def test_clamped_square(lesson):
    check = lesson.clamped_check
    assert sp.expand(check.load.subs(UNIT)) == 32 + 8 * sp.sqrt(5) / 3
    assert check.yield_map(m).peak == pytest.approx(1)
    assert float(lesson.clamped_best) == pytest.approx(43.5, abs=0.05)
    # The printed 14.3° misses the minimum, though not by enough to show in the load.
    at_printed = lesson.clamped_upper.subs(lesson.unit).subs(lesson.phi, sp.rad(14.3))
    assert 0 < float(at_printed - lesson.clamped_best) < 0.005


def test_cantilevers(lesson):
    assert lesson.wide == sp.expand((2 + sp.pi - 4 * alpha) * m)
    assert sp.simplify(lesson.narrow - 2 * m * sp.cot(alpha)) == 0
    assert lesson.by_one_line == lesson.narrow
    assert sp.expand(lesson.by_fan.subs(beta, sp.pi / 4)) == lesson.wide.subs(alpha, 0)
    wide = lesson.cantilever_check
    assert wide.in_equilibrium
    assert sp.expand(wide.points["A"]) == lesson.wide.subs(alpha, sp.pi / 6)
    narrow = check_field(MomentField(-m, m / 4, 0).on([(0, 0), (l, -l / 2), (l, l / 2)]))
    assert [line.kind for line in narrow.lines.values()] == ["free", "clamped", "free"]
    assert narrow.points["A"] == lesson.narrow.subs(alpha, sp.atan(2))


@pytest.mark.parametrize(
    ("panel", "names", "settings"),
    [
        ("two_edges", "two_edges_upper two_edges_best", [{"a": 0.2}, {"a": 1}]),
        ("clamped_square", "clamped_upper clamped_lower", [{"phi": 0}, {"phi": 14, "share": 0.3}]),
        ("cantilever", "by_fan by_one_line cantilever_lower", [{"beta": 60}, {"kind": "one line"}]),
    ],
)
def test_the_drawn_mechanisms_give_the_derived_bounds(lesson, panel, names, settings):
    live = getattr(panels, panel)(*(getattr(lesson, name) for name in names.split()))
    for setting in settings:
        live.set(**setting)
        lower, upper, solved = map(float, re.findall(r"\d+\.\d\d", live._sketch.caption))
        assert lower <= upper == pytest.approx(solved, abs=0.021)
