"""Catch slips in positional arguments, where Python would only count them."""

import functools
import inspect
from typing import Any, TypeVar

from bachmann.inputs.checks import warn

Class = TypeVar("Class", bound=type)


def names_its_keywords(cls: Class) -> Class:
    """With too many positional arguments, the class raises a TypeError that shows its form."""
    build = inspect.getattr_static(cls, "__init__")
    parameters = inspect.signature(cls).parameters.values()
    by_name = [f"{p.name}=…" for p in parameters if p.kind is p.KEYWORD_ONLY]
    in_order = [p.name for p in parameters if p.kind is not p.KEYWORD_ONLY]

    @functools.wraps(build)
    def checked(self: Any, /, *values: Any, **named: Any) -> None:
        if len(values) > len(in_order):
            raise TypeError(
                f"{cls.__name__} needs a name for the value {values[len(in_order)]!r:.40}: "
                f"its form is {cls.__name__}({', '.join(in_order + by_name)})"
            )
        build(self, *values, **named)

    cls.__init__ = checked  # type: ignore[misc]
    return cls


def doubts_a_decimal_comma(cls: Class) -> Class:
    """Span(26,18) warns: its radius is below its length, so 26.18 was probably meant."""
    build = inspect.getattr_static(cls, "__init__")

    @functools.wraps(build)
    def checked(self: Any, /, *values: Any, **named: Any) -> None:
        if len(values) == 2 and all(type(value) is int for value in values):
            length, radius = values
            if 0 < radius < length:
                warn(
                    f"Span({length}, {radius}) is {length} m long with a radius of {radius} m: "
                    f"for {length}.{radius} m use a decimal point, or else write radius={radius}"
                )
        build(self, *values, **named)

    cls.__init__ = checked  # type: ignore[misc]
    return cls
