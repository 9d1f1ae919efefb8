import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import bachmann as bm
from bachmann.mechanics.gerber import parts


def beam(spans, hinges):
    return bm.Girder([bm.Span(l) for l in spans], [bm.Fork()] * (len(spans) + 1), 1, 1, hinges)


@pytest.mark.parametrize(
    ("hinges", "expected"),
    [
        ([12, 18], [("cantilever", 0), ("suspended", 1), ("cantilever", 0)]),
        ([8, 22], [("trailing", 1), ("cantilever", 0), ("trailing", 1)]),
        ([8, 18], [("trailing", 2), ("coupling", 1), ("cantilever", 0)]),
        ([10, 20], [("simple", 0)] * 3),
        ([22], [("continuous", 0), ("trailing", 1)]),
    ],
)
def test_names_and_levels(hinges, expected):
    assert [(part.name, part.level) for part in parts(beam([10] * 3, hinges))] == expected


@settings(max_examples=30)
@given(st.lists(st.tuples(st.booleans(), st.integers(1, 4)), min_size=1, max_size=5), st.data())
def test_a_load_never_reaches_a_part_on_its_level_or_above(beside_piers, data):
    hinges = [10 * i + (d if right else -d) for i, (right, d) in enumerate(beside_piers, 1)]
    girder = beam([10] * (len(hinges) + 1), hinges)
    loaded, other = (data.draw(st.sampled_from(parts(girder))) for _ in range(2))
    assume(other != loaded and other.level >= loaded.level)
    result = girder.solve(bm.UniformLoad(1, start=loaded.start, end=loaded.end))
    assert result.M((other.start + other.end) / 2) == pytest.approx(0, abs=1e-8)


def test_other_girders_are_refused():
    with pytest.raises(bm.InputError, match="all Fork"):
        parts(bm.Girder([bm.Span(10)], [bm.Clamp(), bm.Free()], 1, 1))
    with pytest.raises(bm.InputError, match="takes a Girder"):
        parts([4, 7])
