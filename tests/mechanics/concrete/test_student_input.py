import math

import pytest

from bachmann import InputError
from bachmann.concrete import Bar, GPa, Law, MPa, Polygon, Section, mm
from bachmann.panels.prestress_bending import any_section

CONCRETE = Law.concrete(30 * MPa)
STEEL = Law.steel(500 * MPa, E=200 * GPa)
WEB = Polygon.rectangle(0.3, 0.6, CONCRETE)
BAR = Bar(1500 * mm**2, STEEL, z=-0.25)
BEAM = Section(WEB, BAR)
ANGLE = Polygon([(0, 0), (0.3, 0), (0.3, 0.8), (1, 0.8), (1, 1), (0, 1)], CONCRETE)
COMPRESSION_POSITIVE = Law.from_points([0, 0.002, 0.0035], [0, 30 * MPa, 30 * MPa])
TOO_STRONG = Bar(0.01, Law.elastic(195 * GPa), z=-0.25, prestrain=0.02)


@pytest.mark.parametrize(
    ("attempt", "message"),
    [
        (lambda: Polygon.rectangle(30, 60, CONCRETE), "not cm or mm"),
        (lambda: Section(Polygon.rectangle(0.3, 0.6, COMPRESSION_POSITIVE), BAR), "both negative"),
        (lambda: Law.from_points([0, -0.002], [0, -30 * MPa]), "begin with the greatest"),
        (lambda: Law.from_function(lambda e: math.sqrt(-e), [-0.003, 0.001]), "fails at the"),
        (lambda: Law.concrete(20 * MPa, tensile_strength=30 * MPa), "not below strength"),
        (lambda: Section(ANGLE, Bar(1e-3, STEEL, y=0.7, z=0.1)), "beside a web"),
        (lambda: Section([WEB, BAR]), "this Bar is no Polygon"),
        (lambda: Section(WEB, TOO_STRONG).state(), "prestress alone"),
        (lambda: BEAM.moment_curvature(hogging="no"), "True or False"),
        (lambda: BEAM.state(M=100).strain(z=300), "in m"),
    ],
)
def test_a_slip_is_named(attempt, message):
    with pytest.raises(InputError, match=message):
        attempt()


def test_rings_may_touch_but_the_least_overlap_is_refused():
    square = [(0, 0), (1, 0), (1, 1), (0, 1)]
    notch = [(0.4, 0.5), (0.6, 0.5), (0.6, 1), (0.4, 1)]
    keyhole = [*square, (0, 0), (0.2, 0.2), (0.2, 0.7), (0.7, 0.7), (0.7, 0.2), (0.2, 0.2)]
    notched = Polygon(square, CONCRETE, holes=[notch])
    assert Section(notched).area == pytest.approx(0.9)
    assert Section([notched, Polygon(notch, CONCRETE)]).centroid == pytest.approx((0.5, 0.5))
    assert Section(Polygon(keyhole, CONCRETE)).area == pytest.approx(0.75)
    wedges = [(0.3, 0.3), (0.7, 0.7), (0.4, 0.3)], [(0.6, 0.7), (0.4, 0.7), (0.7, 0.6)]
    with pytest.raises(InputError, match="overlap"):
        Section([Polygon(corners, CONCRETE) for corners in wedges])


def test_generators_and_a_tendon_without_force_give_the_plain_beam():
    outline = Polygon(zip([-0.15, 0.15, 0.15, -0.15], [0, 0, 0.6, 0.6], strict=True), CONCRETE)
    bars = (Bar(750 * mm**2, STEEL, y=y, z=0.05, force=0) for y in (-0.1, 0.1))
    # The parabola and plateau fill 7/9 of their box, with the centroid 17/42 of the way down.
    by_hand = 750 * (0.55 - 17 / 42 * 750 / (7 / 9 * 0.3 * 30 * MPa))
    assert Section(outline, bars).moment_curvature().resistance == pytest.approx(by_hand, rel=1e-4)


@pytest.mark.parametrize(
    "section", [BEAM, Section(WEB), Section(Polygon.rectangle(1, 0.2, Law.elastic(30 * GPa)))]
)
def test_the_panel_takes_a_section_of_any_strength(section):
    panel = any_section(section)
    panel.set(M=panel._view.inputs["M"].max)
    assert panel._error is None
    assert ("past the resistance" in repr(panel)) == (section.polygons == (WEB,))
