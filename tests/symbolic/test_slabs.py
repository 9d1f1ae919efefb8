import math

import numpy as np
import pytest
import sympy as sp
from hypothesis import given, settings
from hypothesis import strategies as st

from bachmann.inputs.checks import InputError
from bachmann.mechanics.slabs import Resistance
from bachmann.panels.plastic_slabs import gallery
from bachmann.panels.slab_equilibrium import field_map
from bachmann.symbolic.slabs import MomentField, check_field, x, y

m, l, a, b, q = sp.symbols("m l a b q", positive=True)
SQUARE = [(0, 0), (l, 0), (l, l), (0, l)]
CENTRED = [(1, -1), (1, 1), (-1, 1), (-1, -1)]
EMPTY = MomentField(0, 0, 0)
ONE_WAY = MomentField(q * x * (l - x) / 2, 0, 0)


def test_a_one_way_slab_is_a_beam():
    check = check_field(MomentField(q * x * (l - x) / 2, 0, 0).on(SQUARE))
    assert check.load == q
    assert [line.kind for line in check.lines.values()] == 2 * ["free", "simply supported"]
    assert check.lines["BC"].force == check.lines["DA"].force == -q * l / 2
    assert set(check.points.values()) == {0}


def test_a_cantilever_needs_a_clamped_edge():
    root = check_field(MomentField(-q * (l - x) ** 2 / 2, 0, 0).on(SQUARE)).lines["DA"]
    assert (root.kind, root.moment, root.force) == ("clamped", -q * l**2 / 2, -q * l)


def test_pure_twist_needs_four_corner_forces_in_either_order_of_corners():
    for corners in SQUARE, [SQUARE[0], *SQUARE[:0:-1]]:
        check = check_field(MomentField(0, 0, m).on(corners))
        forces = {check.places[name]: force for name, force in check.points.items()}
        assert forces == {(0, 0): -2 * m, (1, 0): 2 * m, (1, 1): -2 * m, (0, 1): 2 * m}


def test_a_kink_in_the_moment_is_a_line_load_even_where_three_regions_meet():
    left, right = MomentField(q * x, 0, 0), MomentField(q * (2 * l - x), 0, 0)
    check = check_field(
        left.on(SQUARE),
        right.on([(l, 0), (2 * l, 0), (2 * l, l / 3), (l, l / 3)]),
        right.on([(l, l / 3), (2 * l, l / 3), (2 * l, l), (l, l)]),
    )
    assert check.in_equilibrium
    inner = {name: line.force for name, line in check.lines.items() if line.inner}
    assert inner == {"BG": 2 * q, "GC": 2 * q, "FG": 0}


def test_a_jump_in_the_bending_moment_is_reported():
    check = check_field(
        MomentField(m * y, 0, 0).on(SQUARE), EMPTY.on([(l, 0), (2 * l, 0), (2 * l, l), (l, l)])
    )
    assert not check.in_equilibrium
    assert (check.lines["BC"].kind, check.lines["BC"].moment) == ("not in equilibrium", m * y)
    assert "jumps by m*y" in repr(check)


def along(check, line, expr):
    """Gauss points on a line, and the expression there times the length each stands for."""
    nodes, weights = np.polynomial.legendre.leggauss(6)
    start, end = (np.array(check.places[name]) for name in (line.start, line.end))
    at = start[:, None] + (end - start)[:, None] * (nodes + 1) / 2
    return at, sp.lambdify((x, y), expr)(*at) * weights * np.hypot(*(end - start)) / 2


MONOMIALS = [1, x, y, x * y, x**2, y**2, x**2 * y]
polynomials = st.lists(st.integers(-3, 3), min_size=7, max_size=7).map(
    lambda factors: sp.Add(*(f * monomial for f, monomial in zip(factors, MONOMIALS, strict=True)))
)


@settings(max_examples=5)
@given(polynomials, polynomials, polynomials, st.integers(-2, 4), st.booleans())
def test_the_forces_do_the_same_virtual_work_as_the_moments(mx, my, mxy, apex, mirror):
    region = MomentField(mx, my, mxy).on([(0, 1), (3, 1), (apex, 3)])
    check = check_field(region.mirrored() if mirror else region)
    if mirror:
        mx, my, mxy = mx.subs(y, -y), my.subs(y, -y), -mxy.subs(y, -y)
    w = 1 + x - 2 * y + x * y + x**2 - y**2 * x
    inner = -mx * w.diff(x, 2) - my * w.diff(y, 2) - 2 * mxy * w.diff(x, y)
    corners = np.array(list(check.places.values()))
    nodes, weights = np.polynomial.legendre.leggauss(6)
    s, t = np.meshgrid(*2 * [(nodes + 1) / 2])
    at = [p + s * (r - p + t * (v - r)) for p, r, v in corners.T]
    work = np.sum(sp.lambdify((x, y), check.load * w - inner)(*at) * s * np.outer(weights, weights))
    work *= 6 / 4  # twice the triangle's area, and Gauss weights for 0…1
    for name, force in check.points.items():
        work += float(force * w.subs(dict(zip((x, y), check.places[name], strict=True))))
    for line in check.lines.values():
        start, end = np.array(check.places[line.start]), np.array(check.places[line.end])
        normal = np.array([[0, 1], [-1, 0]]) @ (end - start) / np.hypot(*(end - start))
        normal *= np.sign(normal @ (start - corners.mean(axis=0)))
        tilt = normal[0] * w.diff(x) + normal[1] * w.diff(y)
        work += along(check, line, line.force * w - line.moment * tilt)[1].sum()
    assert work == pytest.approx(0, abs=1e-8)


def test_turned_and_mirrored_copies_equal_the_field_written_out():
    field = MomentField(x * y**2, x**3, x + y**3)
    _, turned, _, _ = field.on([(1, 0), (3, 1), (2, 2)]).around(4)
    # Turning by 90° and mirroring in the x axis takes (x, y) to (−y, −x).
    swap = {x: -y, y: -x}
    written = MomentField(
        field.my.xreplace(swap), field.mx.xreplace(swap), field.mxy.xreplace(swap)
    )
    copy = check_field(turned.mirrored())
    direct = check_field(written.on([(0, -1), (-2, -2), (-1, -3)]))
    assert sp.expand(copy.load - direct.load) == 0
    assert [copy.points[name] for name in "ACB"] == list(direct.points.values())
    for ours, theirs in ("AB", "CA"), ("BC", "BC"), ("CA", "AB"):
        one, other = copy.lines[ours], direct.lines[theirs]
        assert sp.expand(one.force - other.force) == sp.expand(one.moment - other.moment) == 0
        assert sp.expand(one.shear + other.shear) == 0
    found = copy.yield_map(Resistance(1, 2, 3, 4))
    expected = Resistance(1, 2, 3, 4).utilisation(
        *sp.lambdify((x, y), written.moments)(found.x, found.y)
    )
    np.testing.assert_allclose([found.bottom, found.top], expected, atol=1e-9)


@pytest.mark.parametrize("corners", [[(0, 0), (1, 0), (1, 1)], [(0, 0), (2, 0), (-1, 1)]])
def test_a_fan_gathers_its_ring_moment_times_its_angle(corners):
    check = check_field(MomentField.polar(0, m).on(corners))
    assert check.points["A"] == m * sp.atan2(*corners[2][::-1])


@pytest.mark.parametrize(
    ("mr", "force"),
    [(y**2 / (x**2 + y**2), 1 / 4 - np.pi / 8), (x / sp.sqrt(x**2 + y**2), -np.sin(np.pi / 4))],
)
def test_radial_moments_gather_their_integral_over_the_angle(mr, force):
    check = check_field(MomentField.polar(mr, 0).on([(0, 0), (1, 0), (1, 1)]))
    assert float(check.points["A"]) == pytest.approx(force)


def test_a_disc_reports_its_rim_and_its_centre():
    radius = sp.sqrt(x**2 + y**2)
    elastic = MomentField.polar(-m * sp.log(radius / a), m - m * sp.log(radius / a))
    check = check_field(elastic.on_disc(a))
    assert check.load == 0
    assert check.points["O"] == 4 * sp.pi * m == -2 * sp.pi * a * check.lines["rim"].force
    rim = check_field(MomentField(m, 0, 0).on_disc(a)).lines["rim"]
    (angle,) = rim.moment.free_symbols - {m}
    assert sp.simplify(rim.moment - m * sp.cos(angle) ** 2) == 0
    assert sp.simplify(rim.force + m * sp.cos(2 * angle) / a) == 0


def test_students_own_symbols_floats_and_arrays_are_taken():
    own_x, span = sp.symbols("x L")
    field = MomentField(0.5 * own_x * (span - own_x), np.float64(0), np.int64(0))
    check = check_field(
        field.on(span * np.array([[0, 0], [1, 0], [1, 1], [0, 1]])), values={"L": 4}
    )
    assert (check.load, check.lines["BC"].force) == (1, -span / 2)
    assert check.yield_map(span**2 / 8).peak == pytest.approx(1)


def test_fields_add_and_scale():
    assert 2 * MomentField(x, y, 1) - MomentField(x, 0, 1) / 2 == MomentField(1.5 * x, 2 * y, 1.5)


def test_a_symbols_name_stays_text_in_the_table():
    table = check_field(MomentField(sp.Symbol("$<b>|"), 0, 0).on(SQUARE))._repr_markdown_()
    assert "<b>" not in table
    assert {row.count("|") for row in table.splitlines()} == {5}


@pytest.mark.parametrize(
    ("attempt", "message"),
    [
        (lambda: MomentField("1,5", 0, 0), "without quotes"),
        (lambda: MomentField(lambda v: v, 0, 0), "sympy expression"),
        (lambda: MomentField(float("nan"), 0, 0), "finite"),
        (lambda: MomentField(abs(x), 0, 0), "kink"),
        (lambda: MomentField(x**1000, 0, 0), "too long"),
        (lambda: EMPTY * x, "cannot depend"),
        (lambda: EMPTY.on([(0, 0), (1, 1)]), "3 corners or more"),
        (lambda: EMPTY.on([0, 1, 2]), "no point"),
        (lambda: EMPTY.on(SQUARE).around(2.5), "whole number"),
        (lambda: check_field(EMPTY), "say where"),
        (lambda: check_field(), "1 to 64"),
        (lambda: check_field(EMPTY.on_disc(-1)), "greater than zero"),
        (lambda: check_field(EMPTY.on_disc(1), EMPTY.on(SQUARE)), "whole slab"),
        (lambda: check_field(EMPTY.on([(0, 0), (1, 1), (1, 0), (0, 1)])), "convex"),
        (lambda: check_field(EMPTY.on(SQUARE), EMPTY.on(CENTRED)), "overlap"),
        (lambda: check_field(EMPTY.on(SQUARE), EMPTY.on([(a, 0), (2, 0), (a, l)])), "by chance"),
        (lambda: check_field(EMPTY.on(SQUARE), values={b: 2}), "map symbols"),
        (lambda: check_field(MomentField(sp.Symbol("l"), 0, 0).on(SQUARE)), "called l"),
        (lambda: check_field(MomentField(sp.Function("f")(x), 0, 0).on(SQUARE)), "numerical"),
        (lambda: check_field(MomentField(0, y**2 / (x - 0.3) ** 2, 0).on(CENTRED)), "singular"),
        (lambda: check_field(MomentField(sp.sqrt(x), 0, 0).on(CENTRED)), "not real"),
        (lambda: check_field(MomentField(1 / x, 0, 0).on(SQUARE)), "singular"),
        (lambda: check_field(MomentField.polar(0, 1, centre=(0.1, 0.3)).on(CENTRED)), "singular"),
        (lambda: check_field(EMPTY.on(SQUARE)).yield_map(b), "symbols b"),
        (lambda: check_field(ONE_WAY.on(SQUARE)).yield_map(45), "depend on l"),
        (lambda: check_field(ONE_WAY.on(SQUARE), values={l: 6}).yield_map(45), "depend on q"),
        (lambda: check_field(EMPTY.on(SQUARE)).yield_map((1, 1, 0, 0)), "unequal bars"),
        (lambda: check_field(ONE_WAY.on(SQUARE), values={l: -6}), "defined as positive"),
        (lambda: check_field(EMPTY.on(SQUARE)).lines["BA"], "among AB, BC, CD, DA"),
        (lambda: check_field(MomentField.polar(sp.Symbol("r"), 1).on_disc(a)), "a constant"),
        (lambda: check_field(EMPTY.on([(0, 0), (6000, 0), (6000, 4), (0, 4)])), "lengths in m"),
        (lambda: check_field(EMPTY.on([(0, 0), (1, -0.577), (1, 0.577)]).around(6)), "to meet"),
        (lambda: EMPTY.on([(0, 0), (1, 0), (sp.cos(60), sp.sin(60))]), "radians"),
        (lambda: EMPTY / 0, "by zero"),
    ],
)
def test_bad_input_is_refused_with_its_cause(attempt, message):
    with pytest.raises(InputError, match=message):
        attempt()


def test_round_off_from_floats_clamps_no_edge():
    wave = MomentField(sp.sin(math.pi * x / 6), 0, 0)
    check = check_field(wave.on([(0, 0), (6, 0), (6, 4), (0, 4)]))
    assert [line.kind for line in check.lines.values()] == 2 * ["free", "simply supported"]
    assert float(check.lines["BC"].force) == pytest.approx(-math.pi / 6)
    assert "-0.5236" in repr(check)
    assert "0.27416*sin(0.5236*x)" in repr(check)


def test_a_pentagon_in_floats_is_simply_supported_and_a_small_real_moment_is_kept():
    turns = [2 * math.pi * k / 5 for k in range(5)]
    corners = [(math.cos(turn), math.sin(turn)) for turn in turns]
    field = MomentField.polar(m * (1 - (x**2 + y**2) / math.cos(math.pi / 5) ** 2), m)
    for extra, kind in (0, "simply supported"), (1e-6, "clamped"):
        check = check_field((field + MomentField(extra, extra, 0)).on(corners))
        assert {line.kind for line in check.lines.values()} == {kind}
    assert float(check.points["A"] / m) == pytest.approx(2 * math.tan(math.pi / 5))


def test_a_closed_outline_a_sum_of_fields_and_a_namesake_symbol_are_understood():
    check = check_field(sum([ONE_WAY, ONE_WAY]).on(SQUARE + SQUARE[:1]))
    assert check.load == 2 * q
    assert check.yield_map(sp.Symbol("q") * l**2 / 4).peak == pytest.approx(1)


def test_a_number_serves_as_resistance_if_no_unset_symbol_changes_the_moments():
    check = check_field(MomentField(180 * x * (l - x) / l**2, 0, 0).on(SQUARE))
    assert check.yield_map(45).peak == pytest.approx(1)


def test_no_arrow_is_shown_for_a_force_of_unknown_sign():
    assert "↓" not in repr(check_field(MomentField((m - q) * x**2, 0, 0).on(CENTRED)))


def test_a_field_out_of_equilibrium_is_never_called_safe():
    m_u = sp.Symbol("m_u", positive=True)
    beside = [(l, 0), (2 * l, 0), (2 * l, l), (l, l)]
    check = check_field(MomentField(m_u / 2, 0, 0).on(SQUARE), EMPTY.on(beside))
    assert "not in equilibrium" in repr(field_map(check, m_u))
    assert "Not safe" in repr(gallery({"jump": check}))
