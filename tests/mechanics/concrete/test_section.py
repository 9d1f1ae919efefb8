import numpy as np
import pytest
import sympy as sp
from hypothesis import given
from hypothesis import strategies as st

from bachmann import InputError
from bachmann.mechanics.concrete import Bar, GPa, Law, MPa, Polygon, ResistanceError, Section, mm

E = 30 * GPa
ELASTIC = Law.elastic(E)
CONCRETE = Law.concrete(30 * MPa, crushing_strain=0.0035)
STEEL = Law.steel(500 * MPa, E=200 * GPa)
STRAND = Law.steel(1500 * MPa, E=195 * GPa, strength=1770 * MPa, rupture_strain=0.03)
WEB = Polygon.rectangle(0.3, 0.6, CONCRETE)
BEAM = Section(WEB, Bar(1500 * mm**2, STEEL, z=-0.25))
ANGLE = np.array([(0, 0), (0.3, 0), (0.3, 0.8), (1.0, 0.8), (1.0, 1.0), (0, 1.0)])
SQUARE = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)]) / 2


def test_signs_and_navier_stresses():
    state = Section(Polygon.rectangle(0.3, 0.6, ELASTIC)).state(N=180, M=90, Mz=18)
    # N/A = 1 MPa; M/W = 5 MPa compresses the top; Mz/Wz = 2 MPa compresses +y.
    assert state.stress(y=[0.15, -0.15], z=[0.3, -0.3]) == pytest.approx([-6 * MPa, 8 * MPa])
    assert state.curvature == pytest.approx(90 / (E * 0.3 * 0.6**3 / 12))
    assert state.curvature_z == pytest.approx(18 / (E * 0.6 * 0.3**3 / 12))


def test_a_right_triangle_bends_askew():
    b, h = 0.6, 0.9
    section = Section(Polygon([(0, 0), (b, 0), (0, h)], ELASTIC))
    product = -(b**2) * h**2 / 72
    inertia = np.array([[b * h**3 / 36, product], [product, h * b**3 / 36]])
    state = section.state(M=100)
    assert section.centroid == pytest.approx((b / 3, h / 3))
    assert E * inertia @ [state.curvature, state.curvature_z] == pytest.approx([100, 0], abs=1e-6)
    assert state.stress(y=b, z=0) == pytest.approx(E * state.strain(y=b, z=0))


def test_a_hole_and_a_core_of_another_material():
    tube = Polygon(SQUARE, ELASTIC, holes=[SQUARE / 2])
    assert Section(tube).state(M=1).curvature == pytest.approx(12 / (E * (1 - 1 / 16)))
    filled = Section([tube, Polygon(SQUARE[::-1] / 2, Law.elastic(E / 3))]).state(N=-1000)
    assert filled.stress(z=[0.4, 0]) == pytest.approx([-1200, -400])


def test_cracked_elastic_rectangle():
    cracked = Law.elastic(E, tensile_strength=0)
    section = Section(Polygon.rectangle(0.3, 0.6, cracked), BEAM.bars)
    rho_n = 0.0015 / (0.3 * 0.55) * 200 / 30
    c = 0.55 * (np.sqrt(rho_n**2 + 2 * rho_n) - rho_n)
    state = section.state(M=150)
    assert state.strain(z=0.3 - c) == pytest.approx(0, abs=1e-10)
    assert state.bar_forces == pytest.approx([150 / (0.55 - c / 3)])


def test_resistance_with_the_parabola_and_rectangle():
    # The block of 2 ‰ and 3.5 ‰ fills 17/21 of its depth, with its resultant at 99/238.
    c = 750 / (17 / 21 * 0.3 * 30 * MPa)
    curve = BEAM.moment_curvature()
    assert curve.resistance == pytest.approx(750 * (0.55 - 99 / 238 * c))
    assert curve.failure.curvature == pytest.approx(0.0035 / c)
    assert curve.first_yield.bar_strains == pytest.approx([0.0025])
    assert (curve.cause, curve.decompression, curve.cracking) == ("concrete crushes", None, None)


def test_hogging_mirrors_sagging():
    hogging = Section(WEB, Bar(1500 * mm**2, STEEL, z=0.25)).moment_curvature(hogging=True)
    sagging = BEAM.moment_curvature()
    assert pytest.approx(sagging.M, abs=1e-4) == -hogging.M
    assert hogging.curvature_at(-200) == pytest.approx(-BEAM.state(M=200).curvature, rel=1e-3)


def test_a_light_bar_ruptures_below_the_cracking_moment():
    law = Law.elastic(E, tensile_strength=3 * MPa)
    section = Section(Polygon.rectangle(0.3, 0.6, law), Bar(20 * mm**2, STEEL, z=-0.25))
    curve = section.moment_curvature()
    assert curve.cause == "bar ruptures"
    assert curve.resistance == pytest.approx(3 * MPa * 0.3 * 0.6**2 / 6, rel=0.015)
    assert curve.failure.M < 10 * 0.55 * 1.02
    with pytest.raises(ResistanceError):
        section.state(M=56)


def test_a_softening_law_is_followed_over_its_peak():
    law = Law.from_points([-0.006, -0.002, 0], [-5 * MPa, -30 * MPa, 0])
    section = Section(Polygon.rectangle(0.3, 0.6, law), BEAM.bars)
    curve = section.moment_curvature(N=-1500)
    assert 0.9 * curve.resistance > curve.failure.M
    state = section.state(N=-1500, M=0.999 * curve.resistance)
    assert state.curvature < curve.curvature[curve.M.argmax()]
    with pytest.raises(ResistanceError):
        section.state(N=-1500, M=1.001 * curve.resistance)


@pytest.mark.parametrize("force", [1200, 1600])
def test_a_tendon_holds_its_force_under_the_moment_at_grouting(force):
    bars = [Bar(1000 * mm**2, STRAND, z=-0.2, force=force), Bar(400 * mm**2, STEEL, z=0.25)]
    section = Section(WEB, bars, M_at_grouting=150)
    assert section.state(M=150).bar_forces[0] == pytest.approx(force)


def test_a_pretensioned_strand_loses_force_as_the_concrete_shortens():
    strand = Bar(1000 * mm**2, STRAND, z=0, prestrain=0.006)
    section = Section(Polygon.rectangle(0.3, 0.3, ELASTIC), strand)
    assert section.state().bar_forces == pytest.approx([1170 / (1 + 6.5 * 0.001 / 0.089)])


def test_a_load_past_the_resistance_says_so():
    with pytest.raises(ResistanceError, match=r"past the resistance .* and 380\.3\d kNm"):
        BEAM.state(M=381)
    with pytest.raises(ResistanceError, match=r"past the resistance of 380\.3"):
        BEAM.moment_curvature().curvature_at([100, 381])
    for load in ({"N": 800}, {"N": -7000}, {"Mz": 500}, {"M": 150e6}, {"M": 1e300}):
        with pytest.raises(ResistanceError, match="past the resistance"):
            BEAM.state(**load)
    with pytest.raises(ResistanceError):
        Section(WEB).state(M=1)


def angle_section(points=ANGLE, tendon=(0.15, 0.3), bar=(0.1, 0.9)):
    return Section(
        Polygon(points, CONCRETE),
        [
            Bar(1500 * mm**2, STRAND, y=tendon[0], z=tendon[1], prestrain=0.006),
            Bar(2000 * mm**2, STEEL, y=bar[0], z=bar[1]),
        ],
    )


loads = st.tuples(st.floats(-3000, 300), st.floats(0, 1200), st.floats(-100, 100))


@given(loads)
def test_a_fine_grid_of_fibres_gives_the_load_back(load):
    section = angle_section()
    state = section.state(N=load[0], M=load[1], Mz=load[2])
    y, z = np.mgrid[0.00125:1:0.0025, 0.00125:1:0.0025]
    y, z = (x[(y < 0.3) | (z > 0.8)] for x in (y, z))
    areas = np.r_[np.full(y.size, 0.0025**2), -0.0015, -0.002]
    y, z = np.r_[y, 0.15, 0.1], np.r_[z, 0.3, 0.9]
    forces = areas * CONCRETE(state.strain(y=y, z=z))
    forces[-2:] += state.bar_forces
    y0, z0 = section.centroid
    assert (forces.sum(), forces @ (z0 - z), forces @ (y0 - y)) == pytest.approx(load, abs=0.3)


@given(loads, st.floats(-np.pi, np.pi))
def test_turning_and_moving_the_axes_changes_nothing(load, angle):
    turn = np.array([[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]])
    moved = angle_section(*(np.array(p) @ turn + (7, -3) for p in (ANGLE, (0.15, 0.3), (0.1, 0.9))))
    N, M, Mz = load
    turned_Mz, turned_M = np.array([Mz, M]) @ turn
    expected = angle_section().state(N=N, M=M, Mz=Mz).bar_forces
    assert moved.state(N=N, M=turned_M, Mz=turned_Mz).bar_forces == pytest.approx(
        expected, abs=1e-3
    )


@given(loads, st.booleans())
def test_the_curve_ends_where_the_section_stops_carrying(load, hogging):
    section, held = angle_section(), {"N": load[0], "Mz": load[2]}
    curve = section.moment_curvature(**held, hogging=hogging)
    assert (curve.failure.N, curve.failure.Mz) == pytest.approx((load[0], load[2]), abs=1e-3)
    assert section.state(**held, M=curve.M[30]).curvature == pytest.approx(
        curve.curvature[30], 1e-4
    )
    section.state(**held, M=0.9999 * curve.resistance)
    with pytest.raises(ResistanceError):
        section.state(**held, M=1.0001 * curve.resistance)


def test_numbers_of_every_kind_are_welcome():
    polygon = Polygon(((0, 0), [1, 0], (sp.Integer(1), np.float32(1)), (0, 1), (0, 0)), ELASTIC)
    state = Section((polygon,)).state(M=sp.Rational(1, 2), N=np.int64(1))
    assert state.stress(y=0.5, z=0) == pytest.approx(4)


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: Polygon.rectangle(1, 200, CONCRETE), r"200 \* mm"),
        (lambda: Polygon.rectangle("0,3", 0.6, CONCRETE), "decimal point"),
        (lambda: Polygon.rectangle(0.3, 0.6, 30 * MPa), "give a Law"),
        (lambda: Polygon(SQUARE[[0, 2, 1, 3]], CONCRETE), "crosses itself"),
        (lambda: Polygon([(0, 0), (1, 1), (2, 2)], CONCRETE), "area below"),
        (lambda: Polygon([(0, 0), (1, 1)], CONCRETE), "three or more"),
        (lambda: Polygon(SQUARE, CONCRETE, holes=[SQUARE / 2 + 0.4]), "not inside"),
        (lambda: Polygon(SQUARE, CONCRETE, holes=SQUARE / 2), "list of holes"),
        (lambda: Polygon(np.resize(SQUARE, (404, 2)), CONCRETE), "too many"),
        (lambda: Bar(150, STEEL, z=0), r"150 \* mm\*\*2"),
        (lambda: Bar(1e-3, STRAND, z=0, prestrain=6.2), "plain ratios"),
        (lambda: Bar(1e-3, STRAND, z=0, prestrain=0.006, force=900), "one of them"),
        (lambda: Section(WEB, Bar(150 * mm, STEEL, z=0)), r"150 \* mm\*\*2"),
        (lambda: Section(WEB, Bar(1e-3, STEEL, z=-250)), "outside the concrete"),
        (lambda: Section(WEB, Bar(1e-3, STRAND, z=0, force=1.2e6)), "tendon's resistance"),
        (lambda: Section(WEB, Bar(2e-3, STRAND, z=-0.28, force=2500)), "M_at_grouting"),
        (lambda: Section([WEB, WEB]), "overlap"),
        (lambda: Section([]), "no concrete"),
        (lambda: Section(SQUARE), "no Polygon"),
        (lambda: Section(WEB, [BEAM.bars[0]] * 1001), "too many"),
        (lambda: Section(Polygon(SQUARE, ELASTIC)).moment_curvature(), "has no end"),
        (lambda: BEAM.moment_curvature(points=10**6), "from 10 to 1000"),
        (lambda: BEAM.moment_curvature(N=-9000), "before any bending"),
        (lambda: BEAM.moment_curvature().curvature_at(-5), "hogging=True"),
        (lambda: BEAM.state(M=sp.Symbol("M")), "subs"),
        (lambda: BEAM.state(M=10).stress(z=0.31), "outside the concrete"),
        (lambda: BEAM.state(M=10).strain(y=[0, 0], z=[0, 0, 0]), "as many of each"),
    ],
)
def test_bad_input_names_its_cause(make, message):
    with pytest.raises(InputError, match=message):
        make()
