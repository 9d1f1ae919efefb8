import pytest
import sympy as sp

import bachmann as bm
from bachmann.drawing.text import fmt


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


def test_a_table_rounds_numbers_sets_maths_and_keeps_text_as_text():
    table = bm.table(
        ["", "x", "y"], [("<b>|", 1.26, sp.Symbol("a") / 2), ("$|x|$", None, True)], decimals=1
    )
    assert table._repr_markdown_().splitlines()[2:] == [
        r"| &lt;b>&#124; | 1.3 | $\displaystyle \frac{a}{2}$ |",
        r"| $\vert x\vert $ | – | yes |",
    ]


def test_a_table_refuses_a_short_row():
    with pytest.raises(bm.InputError, match="1 entries for 2 columns"):
        bm.table(["a", "b"], [[1]])
