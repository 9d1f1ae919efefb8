"""What was released keeps working: each name in the stored list, called in any way it could be.

The list is that of commit 34ec758. A class that users receive but never import, such as `Canvas`,
may move: then change its path in the list, and nothing else.
"""

import inspect
import pkgutil
from pathlib import Path

import pytest

from tools.list_public_names import commands, members

RELEASED = Path(__file__).with_name("released_names.txt").read_text(encoding="utf-8").splitlines()


def refused_calls(old, new):
    """The calls that fit the signature `old` but not `new`, or that reach another parameter."""
    given = old.parameters.values()
    positional = [p for p in given if p.kind in (p.POSITIONAL_ONLY, p.POSITIONAL_OR_KEYWORD)]
    named = [p for p in given if p.kind in (p.POSITIONAL_OR_KEYWORD, p.KEYWORD_ONLY)]
    calls = []
    for count in range(len(positional) + 1):
        rest = [p for p in named if p not in positional[:count]]
        for keywords in (rest, [p for p in rest if p.default is p.empty]):
            calls.append(([p.name for p in positional[:count]], {p.name: p.name for p in keywords}))
    calls += [([*arguments, "more"], keywords) for arguments, keywords in calls[-1:]]
    calls += [(arguments, keywords | {"other": "other"}) for arguments, keywords in calls[-2:]]

    def fits(signature, arguments, keywords):
        try:
            bound = signature.bind(*arguments, **keywords).arguments
        except TypeError:
            return False
        return all(
            value == name for name, value in bound.items() if value in [p.name for p in named]
        )

    return [call for call in calls if fits(old, *call) and not fits(new, *call)]


def signature_of(form):
    return inspect.signature(eval(f"lambda {form}: None"))


def fault(line):
    path, bracket, form = line.partition("(")
    try:
        thing = pkgutil.resolve_name(path)
    except (ImportError, AttributeError):
        owner, _, name = path.rpartition(".")
        is_field = ":" in owner and not bracket and name in members(pkgutil.resolve_name(owner))
        return None if is_field else "is gone"
    return bracket and refused_calls(signature_of(form[:-1]), inspect.signature(thing))


def test_each_released_name_takes_its_released_calls():
    names = [line for line in RELEASED if not line.startswith("$")]
    assert len(names) > 500
    assert {line: found for line in names if (found := fault(line))} == {}


def test_each_released_command_takes_its_released_arguments():
    released = {line for line in RELEASED if line.startswith("$")}
    assert "$ bachmann export --no-solutions" in released
    assert released - set(commands()) == set()


@pytest.mark.parametrize(
    ("old", "new", "breaks"),
    [
        ("a, b=...", "a, b=..., c=..., *, d=...", False),
        ("a, *, b", "a, b=...", False),
        ("a, b", "b, a", True),
        ("a, b", "a, c", True),
        ("a, b=...", "a, b", True),
        ("a, b=...", "a, *, b=...", True),
        ("a, b=...", "a, c=..., b=...", True),
        ("a", "a, *, b", True),
        ("a, *b", "a", True),
        ("a, **b", "a", True),
    ],
)
def test_the_check_tells_an_addition_from_a_break(old, new, breaks):
    assert bool(refused_calls(signature_of(old), signature_of(new))) == breaks
