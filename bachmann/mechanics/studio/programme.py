"""A sparse linear program, put together from named groups of unknowns."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse
from scipy.optimize import linprog

from bachmann.inputs.checks import Array, InputError

# For each group of unknowns, the matrix that multiplies it.
Terms = dict[str, Any]
# The first way is the fastest; the others now and then rescue a long or badly scaled girder.
_ATTEMPTS: tuple[dict[str, Any], ...] = (
    {"options": {"presolve": False}},
    {},
    {"method": "highs-ipm"},
)
# With more unknowns than this, the last way is the fastest.
_LARGE = 6000


class Programme:
    """Setting a name again replaces those bounds or rows, so a variant is quickly solved."""

    def __init__(self) -> None:
        self._bounds: dict[str, Array] = {}
        self._rows: dict[str, tuple[dict[str, Any], Array, bool]] = {}

    def unknowns(
        self, name: str, count: int, low: ArrayLike = -np.inf, high: ArrayLike = np.inf
    ) -> None:
        self._bounds[name] = np.empty((count, 2))
        self._bounds[name][:, 0], self._bounds[name][:, 1] = low, high

    def at_most(self, name: str, terms: Terms, limit: ArrayLike = 0.0) -> None:
        self._set(name, terms, limit, False)

    def equal(self, name: str, terms: Terms, value: ArrayLike = 0.0) -> None:
        self._set(name, terms, value, True)

    def within(
        self, name: str, terms: Terms, known: ArrayLike, size: Terms, more: ArrayLike = 0.0
    ) -> None:
        """|terms + known| ≤ size + more."""
        room = {key: -matrix for key, matrix in size.items()}
        self.at_most(f"{name} above", terms | room, np.subtract(more, known))
        negated = {key: -matrix for key, matrix in terms.items()}
        self.at_most(f"{name} below", negated | room, np.add(more, known))

    def split(self, name: str, terms: Terms, known: ArrayLike) -> list[str]:
        """Let terms + known = "name+" − "name-". A cost on both parts is one on its size."""
        count = next(iter(terms.values())).shape[0]
        parts = {f"{name}+": -sparse.identity(count), f"{name}-": sparse.identity(count)}
        for part in parts:
            self.unknowns(part, count, low=0.0)
        self.equal(name, terms | parts, np.negative(known))
        return list(parts)

    def minimise(self, costs: dict[str, Any]) -> dict[str, Array]:
        sizes = [len(bounds) for bounds in self._bounds.values()]
        first = dict(zip(self._bounds, np.cumsum([0, *sizes]).tolist(), strict=False))
        cost = [np.zeros(len(x)) + costs.get(name, 0.0) for name, x in self._bounds.items()]
        system = (*self._stack(first, sum(sizes), False), *self._stack(first, sum(sizes), True))
        bounds: Any = np.concatenate(list(self._bounds.values()))
        for attempt in _ATTEMPTS[::-1] if sum(sizes) > _LARGE else _ATTEMPTS:
            found = linprog(np.concatenate(cost), *system, bounds, **attempt)
            if found.success and found.x is not None:
                parts = np.split(found.x, np.cumsum(sizes)[:-1])
                return dict(zip(self._bounds, parts, strict=True))
        raise InputError(
            "The studio finds no layout for this girder: check that its spans, box and "
            "stiffnesses are in proportion, in m and kNm²"
        )

    def _set(self, name: str, terms: Terms, values: ArrayLike, is_equation: bool) -> None:
        matrices = {key: sparse.coo_array(matrix) for key, matrix in terms.items()}
        count = next(iter(matrices.values())).shape[0]
        self._rows[name] = matrices, np.zeros(count) + np.asarray(values), is_equation

    def _stack(self, first: dict[str, int], width: int, equations: bool) -> tuple[Any, Any]:
        entries, sides, height = [], [], 0
        for matrices, values, is_equation in self._rows.values():
            if is_equation == equations:
                entries += [(m.data, m.row + height, m.col + first[k]) for k, m in matrices.items()]
                sides.append(values)
                height += len(values)
        if not height:
            return None, None
        data, rows, columns = map(np.concatenate, zip(*entries, strict=True))
        return sparse.coo_array((data, (rows, columns)), (height, width)), np.concatenate(sides)
