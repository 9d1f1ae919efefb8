import pytest
import sympy as sp

import bachmann as bm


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
