import numpy as np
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


@pytest.mark.parametrize(
    ("header", "rows", "decimals", "message"),
    [
        (["a", "b"], [[1, 2], [1]], None, "row 2 has 1 entries for 2 columns"),
        (["a", "b"], [1, 2], None, "row 1 is 1: give a list"),
        (["a"], 5, None, "rows is 5: give a list"),
        (None, [[1]], None, "header is None"),
        (["a"], [[[1, 2]]], None, "row 1 under 'a' must be one real number"),
        (["a"], [[np.array([True, False])]], None, "row 1 under 'a' must be one real number"),
        (["a"], [[np.nan]], None, "row 1 under 'a' is nan"),
        (["a"], [[1]], -1, "whole number from 0"),
        (["a"], [[1]], 0.01, "whole number from 0"),
        (["a"], [[1]], 10**9, "whole number from 0"),
        (["a"], [[1]], "two", "decimals is the text"),
        (["a"], [[1]], {"a": 1}, "decimals must be one real number"),
        (["a"], [[1]], [1, 2], "decimals has 2 entries for 1 columns"),
    ],
)
def test_a_table_names_what_is_wrong(header, rows, decimals, message):
    with pytest.raises(bm.InputError, match=message):
        bm.table(header, rows, decimals=decimals)


def test_arrays_serve_as_rows_and_as_decimals():
    assert bm.table(["a", "b"], np.eye(2), decimals=np.array([0, 1.0])).rows[0] == ["1", "0.0"]
