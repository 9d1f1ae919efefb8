"""Print what a release promises: `python -m tools.list_public_names > tests/released_names.txt`.

Run it on the released code only. Each line is a name with its call form, in which `...` stands for
any default, or a command with one of its arguments.
"""

import argparse
import importlib
import inspect
import pkgutil
import re
import typing
from collections.abc import Iterator
from typing import Any

import bachmann as bm
from bachmann.cli.main import _parser

# Besides each `__all__`: what the manual teaches by a longer path.
TAUGHT = {
    "bachmann.cli.websocket": ["NoDelayConnection"],
    "bachmann.drawing.sections": ["SectionView"],
    "bachmann.mechanics.practical_examples": ["EXAMPLES", "hand_rule"],
    "bachmann.mechanics.slabs": ["Resistance"],
    "bachmann.mechanics.yield_lines": ["Mechanism"],
    "bachmann.panels.design_studio": ["drawing"],
    "bachmann.panels.slab_equilibrium": ["field_map"],
}
# Classes that users receive, though no public function is annotated to return them.
RECEIVED = [
    "bachmann.mechanics.practical_examples.example:Example",
    "bachmann.mechanics.practical_examples.example:Printed",
    "bachmann.mechanics.yield_lines:YieldLine",
    "bachmann.plotting.canvas:Canvas",
]
OPERATOR = re.compile("__(call|r?add|r?sub|r?mul|truediv|neg)__")


def members(cls: type) -> set[str]:
    """The public methods, fields and attributes that the package gives a class."""
    names: set[str] = set()
    for base in filter(_is_own, cls.__mro__):
        names |= {*vars(base), *inspect.get_annotations(base)}
        if inspect.isfunction(init := vars(base).get("__init__")):
            names |= set(re.findall(r"\bself\.(\w+)", _source(init)))
    return {name for name in names if not name.startswith("_") or OPERATOR.fullmatch(name)}


def commands() -> Iterator[str]:
    """Each flag, and each positional argument with its place, of each sub-command."""
    parsers = {"bachmann": _parser()}
    for action in parsers["bachmann"]._actions:
        if isinstance(action, argparse._SubParsersAction):
            parsers |= {f"bachmann {name}": parser for name, parser in action.choices.items()}
    for command, parser in parsers.items():
        for action in parser._get_optional_actions():
            value = "" if action.nargs == 0 else " VALUE"
            yield from (f"$ {command} {flag}{value}" for flag in action.option_strings)
        for place, action in enumerate(parser._get_positional_actions(), 1):
            yield f"$ {command} ARGUMENT_{place}"
            if not action.required:
                yield f"$ {command} [ARGUMENT_{place}]"


def _is_own(thing: Any) -> bool:
    return str(getattr(thing, "__module__", "")).startswith("bachmann")


def _source(function: Any) -> str:
    try:
        return inspect.getsource(function)
    except OSError:  # written by dataclass
        return ""


def _call_form(thing: Any) -> str:
    if not (inspect.isfunction(thing) or inspect.isclass(thing) or inspect.ismethod(thing)):
        return ""
    try:
        given = inspect.signature(thing).parameters.values()
    except ValueError:  # a built-in constructor
        return ""
    if any(p.name.startswith("_") and p.default is p.empty for p in given):
        return ""  # a result that only the package can build
    bare = [
        p.replace(annotation=p.empty, default=p.empty if p.default is p.empty else ...)
        for p in given
    ]
    return str(inspect.Signature(bare)).replace("Ellipsis", "...")


def _handed_out(thing: Any) -> Iterator[type]:
    """The package's classes in the return annotation of a function or property."""
    function = getattr(thing, "fget", None) or getattr(thing, "func", thing)
    hints = [getattr(function, "__annotations__", {}).get("return")]
    for hint in hints:
        hints += typing.get_args(hint)
        if inspect.isclass(hint) and _is_own(hint):
            yield hint


def names() -> Iterator[str]:
    """The public names, then the members of their classes and of the classes that they return."""
    modules = ["bachmann", "bachmann.symbolic.slabs"]
    modules += [f"bachmann.{n}" for n in bm.__all__ if inspect.ismodule(getattr(bm, n))]
    for package in ("bachmann.panels", "bachmann.exercises"):
        found = pkgutil.iter_modules(importlib.import_module(package).__path__)
        modules += [f"{package}.{m.name}" for m in found if not (m.ispkg or m.name[0] == "_")]
    offered = [(module, importlib.import_module(module).__all__) for module in modules]
    classes: dict[type, str] = {}
    returned: list[type] = list(map(pkgutil.resolve_name, RECEIVED))
    for module, public in [*offered, *TAUGHT.items()]:
        for name in public:
            thing = getattr(importlib.import_module(module), name)
            yield f"{module}:{name}{_call_form(thing)}"
            returned += _handed_out(thing)
            if inspect.isclass(thing):
                classes.setdefault(thing, f"{module}:{name}")
    queue = [*classes, *returned]
    for cls in queue:
        path = classes.get(cls, f"{cls.__module__}:{cls.__name__}")
        for name in members(cls):
            member = getattr(cls, name, None)
            yield f"{path}.{name}{_call_form(member)}"
            queue += [new for new in _handed_out(member) if new not in queue]


if __name__ == "__main__":
    print("\n".join(sorted({*names(), *commands()})))
