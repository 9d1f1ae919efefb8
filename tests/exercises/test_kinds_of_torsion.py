import bachmann as bm
from bachmann.exercises import kinds_of_torsion
from tests.exercises.solved import assert_solved


def skew(kappa, eccentricity=0):
    girder = bm.Girder([bm.Span(24)], [bm.Skew(45)] * 2, EI=1e8, GK=kappa * 1e8)
    return girder.solve(bm.UniformLoad(200, eccentricity=eccentricity))


def test_solutions():
    propped = bm.Girder([bm.Span(10)], [bm.Point(eccentricity=2), bm.Clamp()], EI=1e8, GK=8e6)
    assert_solved(
        kinds_of_torsion,
        prop_force=propped.solve(bm.PointLoad(300, at=0)).reactions[0].force,
        cracked_span=skew(0.25).M(12) - skew(1).M(12),
        needed_torque=skew(1e-6, 1.5).extremes("T").peak,
    )
