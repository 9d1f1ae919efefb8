"""Convert a typed unit into an exercise's own, with Pint."""

import functools
import re
from typing import Any

from bachmann.inputs.checks import InputError
from bachmann.live.answers.tokens import tidy

_FACTOR = re.compile(r" ?([*/]?) ?([^\W\d_]+|[%‰°])(?:\^?\(?(-?[1-9])\)?)?")
# Pint would take kn for a knot, and no bridge is loaded by millinewtons.
_ANY_CASE = {unit.lower(): unit for unit in ("kN", "kNm", "MN", "MNm", "kPa", "MPa", "GPa")}
_NAMES = {"%": "percent", "‰": "permille", "°": "degree"}
_KINDS = {
    "": "a pure number",
    "rad": "an angle",
    "m": "a length",
    "m^2": "an area",
    "m^3": "a volume",
    "1/m": "a curvature",
    "kg": "a mass",
    "s": "a time",
    "N": "a force",
    "N*m": "a moment",
    "N/m": "a force per length",
    "N/m^2": "a force per area",
    "N*m^2": "a stiffness",
}
_KINDS_AS_WRITTEN = {"Nm/m": "a moment per length", "m^(2)/m": "an area per length"}


def conversion(typed: str, wanted: str) -> float:
    """The factor from the `typed` unit to the `wanted` one. A wrong dimension is an InputError."""
    if typed == tidy(wanted):
        return 1.0
    (size, base), (wanted_size, wanted_base) = _in_base_units(typed), _in_base_units(tidy(wanted))
    if base != wanted_base and (str(base), wanted) != ("radian", ""):
        kind, wanted_kind = _kind(typed, base), _kind(tidy(wanted), wanted_base)
        raise InputError(f"Your unit is that of {kind}, but the answer is {wanted_kind}")
    return size / wanted_size


@functools.cache
def _registry() -> Any:
    # Loading Pint takes half a second, and most answers do without it.
    import pint

    registry: Any = pint.UnitRegistry(on_redefinition="ignore")
    registry.define("permille = 0.001")
    return registry


def _in_base_units(text: str) -> tuple[float, Any]:
    """Pint gets single names alone, since it would work out any arithmetic in the text."""
    text = re.sub(r"(?i)\b[kmg](nm?|pa)\b", lambda m: _ANY_CASE.get(m[0].lower(), m[0]), text)
    text = re.sub(r"(?<=N)[-.](?=[cm]?m)", "*", text).replace(" per ", "/").removesuffix("'")
    # Pint would take Nm for a count of yarn.
    text = re.sub(r"N(?=[cm]?m)", "N*", text).removeprefix("1")
    if _FACTOR.sub("", text):
        raise InputError("Give the number first, and then one unit")
    registry = _registry()
    unit = registry.dimensionless
    for sign, name, power in _FACTOR.findall(text):
        try:
            factor = registry.Unit(_NAMES.get(name, name)) ** int(power or 1)
        except (AttributeError, TypeError, ValueError):  # Pint's errors derive from these.
            raise InputError(f"“{name}” is no unit or function that is known here") from None
        unit = unit / factor if sign == "/" else unit * factor
    return registry.get_root_units(unit)


def _kind(text: str, base: Any) -> str:
    as_written = [kind for end, kind in _KINDS_AS_WRITTEN.items() if text.endswith(end)]
    by_base = [kind for unit, kind in _KINDS.items() if _in_base_units(unit)[1] == base]
    return [*as_written, *by_base, f"a quantity in {base:~P}"][0]
