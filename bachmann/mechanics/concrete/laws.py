"""Stress–strain laws: continuous chains of straight and parabolic pieces. Tension is positive."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from bachmann.inputs.checks import Array, InputError, not_negative, number, numbers
from bachmann.mechanics.concrete import units
from bachmann.mechanics.concrete.units import MPa

MAX_POINTS = 200
# A crack sheds its stress over this share of the cracking strain, which keeps the law continuous.
CRACK_RAMP = 0.01
# Past its limit a law goes on at this share of E. Every load then has an equilibrium, whose
# strains tell whether the section has failed.
SLOPE_PAST_LIMIT = 0.05
FIT_TOLERANCE = 1e-4


@dataclass(frozen=True, eq=False)
class Law:
    """Stress in kN/m² as a function of strain. Make one with a class method, then call it.

    `E` is the stiffest secant from the origin, and `limits` are the strains at which the material
    fails in compression and in tension (infinite where it does not).
    """

    E: float
    limits: tuple[float, float]
    _knots: Array = field(repr=False)
    # One row (origin, a, b, c) a piece, the unbounded ends included: a + b d + c d², d = ε − origin
    _pieces: Array = field(repr=False)
    # Where the first straight piece in tension ends: concrete cracks there, and steel yields.
    _elastic_limit: float = field(repr=False)

    @classmethod
    def elastic(cls, E: float, *, tensile_strength: float | None = None) -> "Law":
        """Hooke's law in kN/m². It never fails, but cracks at a `tensile_strength`, even of 0."""
        E = units.modulus(E)
        if tensile_strength is None:
            return _chain([0.0], [0.0], E, end_slopes=(E, E))
        strains, stresses = _tension_branch(E, tensile_strength)
        return _chain(strains, stresses, E, end_slopes=(E, None))

    @classmethod
    def concrete(
        cls,
        strength: float,
        *,
        E: float | None = None,
        tensile_strength: float = 0.0,
        crushing_strain: float = 0.003,
    ) -> "Law":
        """A parabola that starts at the slope E, then a plateau up to the crushing strain.

        The parabola ends at the strain 2·strength/E, which is 2 ‰ if E is left out. In tension the
        law is straight up to `tensile_strength`, then carries nothing. Give positive values,
        stresses and E in kN/m². The shape and the defaults are assumed, and no design code's.
        """
        strength = units.stress_between(strength, "strength", 1 * MPa, 300 * MPa)
        E = strength / 0.001 if E is None else units.modulus(E)
        crushing = units.limit_strain(crushing_strain, "crushing_strain")
        peak = 2 * strength / E
        if peak > crushing * (1 + 1e-9):
            raise InputError(
                f"the concrete would crush at {crushing:g}, before it reaches its strength at "
                f"2·strength/E = {peak:.3g}: raise E or crushing_strain"
            )
        if number(tensile_strength, "tensile_strength") >= strength:
            raise InputError("tensile_strength is not below strength: it is about a tenth of it")
        plateau = [-crushing] if peak < crushing * (1 - 1e-9) else []
        strains, stresses = _tension_branch(E, tensile_strength)
        return _chain(
            [*plateau, -peak, *strains],
            [-strength] * (len(plateau) + 1) + stresses,
            E,
            bulges={len(plateau): -strength / 4},
        )

    @classmethod
    def steel(
        cls,
        yield_strength: float,
        *,
        E: float,
        strength: float | None = None,
        rupture_strain: float = 0.05,
    ) -> "Law":
        """Straight to yield, then level or rising to `strength`; alike in compression. In kN/m²."""
        E = units.modulus(E)
        f_y = units.stress_between(yield_strength, "yield_strength", 50 * MPa, 5000 * MPa)
        f_u = f_y
        if strength is not None:
            f_u = units.stress_between(strength, "strength", f_y, 5000 * MPa)
        rupture = units.limit_strain(rupture_strain, "rupture_strain")
        if rupture <= f_u / E:
            raise InputError(f"rupture_strain is {rupture:g}: it must exceed {f_u / E:.3g}")
        return _chain([-rupture, -f_y / E, 0, f_y / E, rupture], [-f_u, -f_y, 0, f_y, f_u], E)

    @classmethod
    def from_points(cls, strains: Any, stresses: Any) -> "Law":
        """Straight lines through the points, in order of rising strain, with stresses in kN/m².

        The material fails past an end point, unless the stress there is zero: then it carries
        nothing beyond, like cracked concrete.
        """
        strains, stresses = _checked_strains(strains), numbers(stresses, "stresses")
        if stresses.shape != strains.shape:
            raise InputError(f"{strains.size} strains but {stresses.size} stresses: give pairs")
        if abs(np.interp(0, strains, stresses)) > 1e-9 * np.abs(stresses).max():
            raise InputError("the law has a stress at zero strain: let it pass through (0, 0)")
        return _chain(strains, stresses, _secant_modulus(strains, stresses))

    @classmethod
    def from_function(cls, stress: Callable[[float], Any], strains: Any) -> "Law":
        """Parabolas fitted to `stress(strain)` within 0.01 % of its peak; ends as in `from_points`.

        `strains` holds the two ends of the law, and any kinks between them that you know of.
        """
        if not callable(stress):
            raise InputError("stress must be a function of the strain, such as lambda eps: E * eps")

        def sample(strain: float) -> float:
            try:
                value = stress(float(strain))
            except (ArithmeticError, ValueError, TypeError) as error:
                raise InputError(
                    f"the function fails at the strain {strain:g} ({error}): it must take one "
                    "strain, negative in compression, anywhere between the ends in strains"
                ) from error
            return number(value, f"the stress at the strain {strain:g}")

        knots = np.union1d(_checked_strains(strains), [0.0]).tolist()
        peak = max(abs(sample(e)) for e in np.linspace(knots[0], knots[-1], 33))
        values, bulges = [sample(e) for e in knots], dict[int, float]()
        while (i := len(bulges)) < len(knots) - 1:
            share = np.array([0.1, 0.3, 0.5, 0.7, 0.9])
            inner = knots[i] + share * (knots[i + 1] - knots[i])
            excess = [sample(e) for e in inner] - (values[i] + share * (values[i + 1] - values[i]))
            if np.abs(excess - 4 * excess[2] * share * (1 - share)).max() <= FIT_TOLERANCE * peak:
                bulges[i] = excess[2] if abs(excess[2]) > 1e-12 * peak else 0.0
            elif inner[4] - inner[0] < 1e-7:  # a jump becomes a steep line
                bulges[i] = 0.0
            elif len(knots) < MAX_POINTS:
                knots.insert(i + 1, inner[2])
                values.insert(i + 1, sample(inner[2]))
            else:
                raise InputError(f"the law needs over {MAX_POINTS} pieces: give a smoother one")
        return _chain(knots, values, cls.from_points(knots, values).E, bulges=bulges)

    def __call__(self, strain: Any) -> Any:
        """The stress in kN/m² at a strain or an array of strains, within the limits."""
        strains = numbers(strain, "strain")
        low, high = self.limits
        if ((strains < low - 1e-9) | (strains > high + 1e-9)).any():
            raise InputError(
                f"the material fails outside the strains {low:g} to {high:g}: {units.STRAIN_HINT}"
            )
        return self._stress(strains)[()]

    def _stress(self, strains: Array) -> Array:
        origin, a, b, c = self._pieces.T[:, self._knots.searchsorted(strains)]
        d = strains - origin
        return a + d * (b + d * c)


def _chain(
    strains: Any,
    stresses: Any,
    E: float,
    *,
    bulges: dict[int, float] | None = None,
    end_slopes: tuple[float | None, float | None] = (None, None),
) -> Law:
    """Join the points. A bulge is a piece's stress at mid-length less that of its chord."""
    knots, values = np.array(strains, dtype=float), np.array(stresses, dtype=float)
    widths = np.diff(knots)
    bulge = np.array([(bulges or {}).get(i, 0.0) for i in range(len(widths))])
    slopes = (np.diff(values) + 4 * bulge) / widths
    inner = np.column_stack([knots[:-1], values[:-1], slopes, -4 * bulge / widths**2])
    ends, limits = [], []
    for end, side, slope in zip((0, -1), (-1, 1), end_slopes, strict=True):
        fails = slope is None and abs(values[end]) > 1e-9 * np.abs(values).max()
        limits.append(float(knots[end]) if fails else side * math.inf)
        ends.append([knots[end], values[end], SLOPE_PAST_LIMIT * E if fails else slope or 0, 0])
    pieces = np.vstack([ends[0], inner, ends[1]])
    return Law(E, (limits[0], limits[1]), knots, pieces, _elastic_limit(knots, values, bulge))


def _elastic_limit(knots: Array, values: Array, bulge: Array) -> float:
    """The strain at which a law that starts straight in tension leaves that line, else infinity."""
    pulled = np.flatnonzero(knots > 0)
    if not pulled.size or values[pulled[0]] <= 0:
        return math.inf
    secants = values[pulled] / knots[pulled]
    straight = np.isclose(secants, secants[0], rtol=1e-6) & (bulge[pulled - 1] == 0)
    if straight.all() or not straight[0]:
        return math.inf
    return float(knots[pulled[straight.argmin() - 1]])


def _tension_branch(E: float, tensile_strength: Any) -> tuple[list[float], list[float]]:
    if not_negative(tensile_strength, "tensile_strength") == 0:
        return [0.0], [0.0]
    f_ct = units.stress_between(tensile_strength, "tensile_strength", 0.05 * MPa, 50 * MPa)
    return [0.0, f_ct / E, (1 + CRACK_RAMP) * f_ct / E], [0.0, f_ct, 0.0]


def _checked_strains(given: Any) -> Array:
    strains = numbers(given, "strains")
    if strains.ndim != 1 or not 2 <= strains.size <= MAX_POINTS:
        raise InputError(f"strains must be a list of 2 to {MAX_POINTS} numbers")
    if np.abs(strains).max() > units.LARGEST_STRAIN:
        raise InputError(f"a strain is {np.abs(strains).max():g}: {units.STRAIN_HINT}")
    if np.diff(strains).min() < 1e-9:
        raise InputError(
            "strains must rise from point to point: begin with the greatest compression, which is "
            "negative, and draw a jump as a steep line"
        )
    if strains[0] > 0 or strains[-1] < 0:
        raise InputError("the strains must include zero: let the law pass through (0, 0)")
    return strains


def _secant_modulus(strains: Array, stresses: Array) -> float:
    loaded = np.abs(strains) > 1e-12
    secants = stresses[loaded] / strains[loaded]
    if secants.min() < -1e-9 * np.abs(secants).max():
        raise InputError("a stress and its strain differ in sign: compression is negative in both")
    name = "the law's stiffest secant"
    return units.stress_between(secants.max(), name, units.SOFTEST, units.STIFFEST)
