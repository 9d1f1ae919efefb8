"""Carry a notebook's derivation into a panel: as curves, and as input for the solver."""

from collections.abc import Callable, Sequence
from typing import Any

import sympy as sp

from bachmann.inputs.checks import Array
from bachmann.mechanics.girder import Tendon
from bachmann.symbolic.formulas import formula
from bachmann.symbolic.statics import tendon_forces

SymbolicTendon = tuple[Any, Any, Any]
Tendons = Sequence[SymbolicTendon]


def symbol_in(expressions: Any, name: str) -> sp.Symbol:
    """The notebook's own symbol of this name, with whatever assumptions it was given."""
    found = (x for x in sp.Tuple(*sp.flatten([expressions])).free_symbols if x.name == name)
    return next(found, sp.Symbol(name))


class DerivedTendon:
    """A tendon (V, e_y, e_z) of expressions, each lambdified."""

    def __init__(self, tendon: SymbolicTendon) -> None:
        self.V, self.e_y, self.e_z = map(formula, tendon)


class Layout:
    """Derived tendons, with their primary Q, M and T and their total force, each lambdified.

    The expressions are in s, or, on a girder of radius R, in the angle of the name `along`.
    """

    def __init__(self, tendons: Tendons, *, along: str = "s", R: Any = None) -> None:
        forces = tendon_forces(symbol_in(tendons, along), *tendons, R=R)
        self._along = along
        self.tendons = [DerivedTendon(tendon) for tendon in tendons]
        self.Q, self.M, self.T, self.total = map(formula, (forces.Q, forces.M, forces.T, -forces.N))

    def heights(self, **values: Any) -> list[Array]:
        """The e_z of each tendon."""
        return [tendon.e_z(**values) for tendon in self.tendons]

    def for_solver(
        self, values: dict[str, Any], position: Callable[[Any], Any] = lambda s: s
    ) -> list[Tendon]:
        """The solver's tendons, in the lecture's small-angle form, but for those without force.

        On a curved girder, `position(s)` gives the angle `along` at the solver's stations s.
        """

        def values_at(s: Any) -> dict[str, Any]:
            return values | {self._along: position(s)}

        def profile(ordinate: Callable[..., Any]) -> Callable[[Any], Any]:
            return lambda s: ordinate(**values_at(s))

        return [
            Tendon(force, e_z=profile(tendon.e_z), e_y=profile(tendon.e_y), small_angle=True)
            for tendon in self.tendons
            if (force := tendon.V(**values_at(0.0))) > 0
        ]
