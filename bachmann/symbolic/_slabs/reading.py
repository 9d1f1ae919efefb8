"""Read what was given to `check_field`: its regions, and the numbers for their symbols."""

from collections.abc import Iterable, Mapping
from itertools import pairwise
from typing import Any

import sympy as sp

from bachmann.inputs.checks import InputError
from bachmann.symbolic._slabs.fields import MAX_REGIONS, Region, constant, x, y

_LIKE_COORDINATES = {"X", "Y", "r", "rho"}


def expressions(regions: list[Region]) -> list[Any]:
    return [(*r.moment_field.moments, *sum(r.corners, ()), r.radius or 0) for r in regions]


def refuse_coordinates(regions: list[Region], unset: Iterable[sp.Symbol]) -> None:
    sizes = sp.Tuple(*((*sum(r.corners, ()), r.radius or 0) for r in regions)).free_symbols
    for symbol in unset:
        if symbol.name in _LIKE_COORDINATES and symbol not in sizes:
            raise InputError(
                f"{symbol} would count as a constant: write the field in x and y, with "
                f"sp.sqrt(x**2 + y**2) for the radius, or give {symbol} a number in values="
            )


def regions_in(given: Iterable[Any]) -> list[Region]:
    regions = [r for item in given for r in (item if isinstance(item, list | tuple) else [item])]
    if not all(isinstance(region, Region) for region in regions):
        raise InputError(
            "say where each field acts: give field.on(corners) or field.on_disc(r), "
            "and any numbers by name, as values={l: 6}"
        )
    if not 1 <= len(regions) <= MAX_REGIONS:
        raise InputError(f"give 1 to {MAX_REGIONS} regions, not {len(regions)}")
    if sum(len(region.corners) for region in regions) > 8 * MAX_REGIONS:
        raise InputError(f"the regions have over {8 * MAX_REGIONS} corners in all: use fewer")
    return regions


def values_for(regions: list[Region], values: Mapping[Any, Any]) -> dict[sp.Symbol, sp.Expr]:
    if not isinstance(values, Mapping):
        raise InputError("values must map symbols to numbers, as in values={l: 6}")
    symbols = sorted(sp.Tuple(*expressions(regions)).free_symbols - {x, y}, key=str)
    names = [symbol.name for symbol in symbols]
    if twice := [name for name, following in pairwise(names) if name == following]:
        raise InputError(f"two different symbols are called {twice[0]}: define it only once")
    chosen = {str(key): constant(value, f"the value of {key}") for key, value in values.items()}
    for name, value in chosen.items():
        if name not in names or value.free_symbols:
            raise InputError(f"values gives {name} = {value}: map symbols among {names} to numbers")
        if symbols[names.index(name)].is_positive and not value.is_positive:
            raise InputError(f"values gives {name} = {value}, but {name} was defined as positive")
    return {symbol: chosen.get(symbol.name, sp.S.One) for symbol in symbols}
