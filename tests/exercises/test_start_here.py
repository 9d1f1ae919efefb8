import bachmann as bm
from bachmann.exercises import start_here
from tests.exercises.solved import assert_solved


def test_solutions():
    girder = bm.Girder([bm.Span(6)], [bm.Free(), bm.Clamp()], EI=1e6, GK=1e6)
    assert_solved(start_here, clamp_moment=girder.solve(bm.UniformLoad(20)).M(6))
