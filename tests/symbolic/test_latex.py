import re

import pytest
import sympy as sp
from hypothesis import given, settings
from hypothesis import strategies as st

from bachmann.symbolic.latex import latex

l, p, s = sp.symbols("l p s", positive=True)


@pytest.mark.parametrize(
    ("expression", "text"),
    [
        (s - l, "s - l"),
        (-p * s * (s - l) / 2, r"\frac{p s \left(l - s\right)}{2}"),
        (-(s - l) / p, r"\frac{l - s}{p}"),
        (-p * (l + s), r"- p \left(l + s\right)"),
        (-l - s, "- l - s"),
        (l - p * (s - l), r"l - p \left(s - l\right)"),
    ],
)
def test_a_positive_term_comes_first(expression, text):
    assert latex(expression) == text


def read_back(text):
    """The value of LaTeX that holds only fractions, brackets, powers and the three symbols."""
    text = text.replace(r"\left", "").replace(r"\right", "").replace(r"\cdot", "*")
    while r"\frac" in text or "^" in text:
        text = re.sub(r"\^\{(\d+)\}", r"**\1", text)
        text = re.sub(r"\\frac\{([^{}]*)\}\{([^{}]*)\}", r"((\1)/(\2))", text)
    text = re.sub(r"(?<=[\w)]) +(?=[\w(])", "*", text)
    return sp.sympify(text, {"l": l, "p": p, "s": s})


def grown(parts):
    return st.one_of(
        st.builds(lambda a, b: a - b, parts, parts),
        st.builds(lambda a, b: a + b, parts, parts),
        st.builds(lambda a, b: -a * b, parts, parts),
        st.builds(lambda a, b: a / b if sp.cancel(b) else a, parts, parts),
        st.builds(sp.factor, parts),
    )


@settings(max_examples=200)
@given(
    st.recursive(
        st.sampled_from([l, p, s, l - s, s - p, sp.S(-2), sp.S(2) / 3]), grown, max_leaves=8
    )
)
def test_tidying_never_changes_a_value(expression):
    assert sp.cancel(read_back(latex(expression)) - expression) == 0
