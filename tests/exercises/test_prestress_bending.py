from scipy.optimize import brentq

from bachmann.exercises import prestress_bending
from bachmann.mechanics.concrete import Bar, GPa, Law, MPa, Polygon, Section, mm
from tests.exercises.solved import assert_solved


def test_solutions():
    plain = Section(Polygon.rectangle(0.4, 0.9, Law.elastic(30 * GPa)))
    strip = Section(
        Polygon.rectangle(1, 0.2, Law.elastic(30 * GPa, tensile_strength=0)),
        Bar(300 * mm**2, Law.elastic(200 * GPa), z=-0.07, prestrain=0.006),
    )
    block = Law.from_points([-0.003, -0.000451, -0.00045, 0], [-24.6 * MPa, -24.6 * MPa, 0, 0])

    def resistance(area):
        tendon = Bar(area * mm**2, Law.steel(1320 * MPa, E=195 * GPa), z=-0.4, prestrain=0.005)
        return Section(Polygon.rectangle(0.4, 1, block), tendon).moment_curvature().resistance

    assert_solved(
        prestress_bending,
        decompression=brentq(lambda M: plain.state(N=-1400, M=M - 420).stress(z=-0.45), 0, 900),
        cracked_moment=brentq(lambda M: strip.state(M=M).strain(z=0.025), 40, 70, xtol=1e-4),
        steel_needed=brentq(lambda A: resistance(A) - 28.5 * 20**2 / 8, 1000, 1500, xtol=1e-3),
    )
