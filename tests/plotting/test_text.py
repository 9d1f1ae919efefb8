import pytest

from bachmann.plotting.text import fmt


@pytest.mark.parametrize(
    ("value", "decimals", "text"),
    [
        (-1e-13, 1, "0.0"),
        (-1e-13, None, "0"),
        (-14110.54, None, "−14\u202f111"),
        (0.0933333, None, "0.09333"),
        (2.5, None, "2.5"),
        (100, None, "100"),
    ],
)
def test_numbers_read_well(value, decimals, text):
    assert fmt(value, decimals) == text


def test_round_off_cannot_tip_a_tie():
    assert fmt(1337.5 - 1e-10, 0) == fmt(1337.5 + 1e-10, 0)
