"""Materials, traffic and code factors: each an input with its range and its source."""

from dataclasses import dataclass, field, fields
from typing import Any

import numpy as np

from bachmann.inputs.checks import Array, InputError, number
from bachmann.mechanics.concrete import MPa


def _input(value: float, low: float, high: float, unit: str, meaning: str) -> Any:
    scale = MPa if unit == "MPa" else 1
    return field(default=value * scale, metadata={"about": (low, high, unit, scale, meaning)})


@dataclass(frozen=True)
class _Inputs:
    def __post_init__(self) -> None:
        for each in fields(self):
            low, high, unit, scale, _ = each.metadata["about"]
            value = number(getattr(self, each.name), each.name)
            if not low <= value / scale <= high:
                cure = f", written as in {low:g} * MPa" if scale != 1 else ""
                allowed = f"{low:g} to {high:g} {unit}".strip()
                raise InputError(f"{each.name} is {value:g}: give {allowed}{cure}")
            object.__setattr__(self, each.name, value)

    def listing(self, *names: str) -> tuple[list[str], list[list[Any]]]:
        """The named inputs, or all, as `bm.table(*listing)` takes them."""
        about = {each.name: each.metadata["about"][2:] for each in fields(self)}
        rows = []
        for name in names or about:
            if name not in about:
                raise InputError(f"There is no input {name!r}: choose from {', '.join(about)}")
            unit, scale, meaning = about[name]
            rows.append([f"`{name}`", getattr(self, name) / scale, unit, meaning])
        return ["input", "value", "unit", "meaning and source"], rows


@dataclass(frozen=True, kw_only=True)
class Materials(_Inputs):
    """Concrete, bars and strands, and the climate in which they age. Clauses of EN 1992-1-1."""

    f_ck: float = _input(35, 20, 50, "MPa", "strength of the concrete, table 3.1")
    unit_weight: float = _input(25, 15, 30, "kN/m³", "of concrete, EN 1991-1-1 table A.1")
    alpha_T: float = _input(1e-5, 5e-6, 2e-5, "1/K", "thermal expansion, 3.1.3 (5)")
    f_yk: float = _input(500, 400, 600, "MPa", "yield stress of the bars, 3.2.2")
    f_pk: float = _input(1860, 1000, 2200, "MPa", "strength of the strands, 3.3.3")
    E_p: float = _input(195_000, 180_000, 210_000, "MPa", "modulus of the strands, 3.3.6 (3)")
    jacking: float = _input(0.7, 0.3, 0.8, "", "stress at the jack over f_pk, below 5.10.2.1")
    rho_1000: float = _input(2.5, 0, 8, "%", "relaxation in 1000 hours, class 2, 3.3.2 (6)")
    humidity: float = _input(70, 40, 99, "%", "relative humidity of the air, assumed")
    age: float = _input(28, 3, 365, "days", "age of the concrete when it is stressed, assumed")

    @property
    def f_cm(self) -> float:
        """The mean strength in kN/m² (table 3.1)."""
        return self.f_ck + 8 * MPa

    @property
    def E_cm(self) -> float:
        """The concrete's modulus in kN/m² (table 3.1)."""
        return 22_000 * MPa * (self.f_cm / (10 * MPa)) ** 0.3

    @property
    def f_ctm(self) -> float:
        """The mean tensile strength in kN/m² (table 3.1)."""
        return 0.3 * MPa * (self.f_ck / MPa) ** (2 / 3)


@dataclass(frozen=True, kw_only=True)
class Traffic(_Inputs):
    """One heavy lane, on the left or on the right of the deck, and the sun."""

    vehicle: float = _input(600, 1, 5000, "kN", "two axles as one load, EN 1991-2 table 4.2")
    lane: float = _input(27, 0, 200, "kN/m", "9 kN/m² on a lane of 3 m, EN 1991-2 table 4.2")
    track: float = _input(3.3, 0, 15, "m", "from the axis to the middle of the lane, assumed")
    spread: float = _input(10, 1, 50, "m", "length of box that shares the vehicle, assumed")
    warmer: float = _input(10, 0, 30, "K", "deck warmer than soffit, EN 1991-1-5 table 6.1")
    cooler: float = _input(5, 0, 30, "K", "deck cooler than soffit, EN 1991-1-5 table 6.1")


@dataclass(frozen=True, kw_only=True)
class Code(_Inputs):
    """Factors and limits. Tables A2 are those of EN 1990, and all else is from EN 1992-1-1."""

    gamma_G: float = _input(1.35, 1, 2, "", "on permanent load that harms, table A2.4(B)")
    gamma_G_inf: float = _input(1, 0.5, 1, "", "on permanent load that helps, table A2.4(B)")
    gamma_Q: float = _input(1.35, 1, 2, "", "on road traffic, tables A2.4(A) and (B)")
    gamma_P: float = _input(1, 0.5, 1.5, "", "on prestress, 2.4.2.2 (1)")
    gamma_hold: float = _input(0.95, 0.5, 1, "", "on weight that holds down, table A2.4(A)")
    gamma_lift: float = _input(1.05, 1, 2, "", "on weight that lifts, table A2.4(A)")
    gamma_T: float = _input(1.5, 0, 2, "", "on temperature, table A2.4(A)")
    psi_T: float = _input(0.6, 0, 1, "", "share of temperature beside traffic, table A2.1")
    compression: float = _input(0.6, 0.1, 1, "", "limit over f_ck, 5.10.2.2 (5) and 7.2 (2)")
    tension: float = _input(1, 0, 2, "", "limit over f_ctm, so as not to crack, 7.1 (2)")
    gamma_c: float = _input(1.5, 1, 2, "", "on concrete, table 2.1N")
    gamma_s: float = _input(1.15, 1, 2, "", "on bars, table 2.1N")
    cot_theta: float = _input(2, 1, 2.5, "", "flatness of the struts, (6.7N)")
    nu: float = _input(0.6, 0.3, 1, "", "struts bear nu (1 − f_ck/250 MPa) f_ck/gamma_c, (6.6N)")
    least_stirrups: float = _input(0.08, 0, 0.3, "", "times √f_ck/f_yk of a wall, (9.5N)")

    def design_value(self, permanent: Array, prestress: list[Array], traffic: Array) -> Array:
        """The greatest size of a factored force. `traffic` holds its least and greatest value."""
        parts = (
            np.array([self.gamma_G * permanent, self.gamma_G_inf * permanent]),
            self.gamma_P * np.array(prestress),
            self.gamma_Q * traffic,
        )
        return np.maximum(sum(x.max(axis=0) for x in parts), -sum(x.min(axis=0) for x in parts))
