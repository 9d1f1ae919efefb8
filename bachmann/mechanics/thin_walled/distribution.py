"""A quantity that varies along the walls: shear flow, a frame force, a displacement."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from bachmann.inputs.checks import Array, InputError, numbers, whole_number
from bachmann.mechanics.thin_walled.mesh import Indices, Mesh, interpolation
from bachmann.mechanics.thin_walled.walls import Wall, wall_index

_SAME_SHARE = 1e-9
_SEARCH = np.linspace(0, 1, 65)
_SEARCH_ROWS = interpolation(_SEARCH)


@dataclass(frozen=True, eq=False)
class Distribution:
    """Values along every wall of a section. Sections and slices return it; walls go by name."""

    _walls: tuple[Wall, ...] = field(repr=False)
    _mesh: Mesh = field(repr=False)
    _values: Array = field(repr=False)

    def __repr__(self) -> str:
        return f"Distribution(from {self.min():.4g} to {self.max():.4g}; read it with .at())"

    def at(self, wall: str, share: Any, *, before: bool = False) -> Any:
        """The value at `share` of the wall's length: 0 is its start, 1 its end.

        `share` is a number or an array. At a jump the value is that just after it, seen in the
        wall's direction, or with `before` that just before it.
        """
        pieces = self._pieces(wall)
        shares = numbers(share, "share")
        if (np.abs(shares - 0.5) > 0.5 + _SAME_SHARE).any():
            raise InputError(
                f"share must lie between 0 (the start of wall {wall!r}) and 1 (its end): "
                "divide a distance by the wall's length"
            )
        nudge = -_SAME_SHARE if before else _SAME_SHARE
        piece = pieces[np.searchsorted(self._mesh.span[pieces[1:], 0], shares + nudge)]
        low, high = self._mesh.span[piece, 0], self._mesh.span[piece, 1]
        values = (interpolation((shares - low) / (high - low)) * self._values[piece]).sum(axis=-1)
        return values if values.ndim else float(values)

    def integral(self, wall: str) -> float:
        """The integral along a wall. For shear flow in a straight wall, the wall's force."""
        return float(self._mesh.integral(self._values)[self._pieces(wall)].sum())

    def max(self, wall: str | None = None) -> float:
        """The largest value in one wall, or in all."""
        return self._peak(wall, 1.0)

    def min(self, wall: str | None = None) -> float:
        """The smallest value in one wall, or in all."""
        return -self._peak(wall, -1.0) + 0.0

    def sample(self, count: int = 17) -> tuple[Array, Array, Array]:
        """Points, unit tangents and values for drawing, evenly spaced on each smooth piece.

        The shapes are (piece, count, 2) for the first two, as (y, z), and (piece, count).
        """
        shares = np.linspace(0, 1, whole_number(count, "count", 2, 10_000))
        points, tangents = self._mesh.place(shares), self._mesh.direction(shares)
        return (
            np.stack([points.real, points.imag], axis=-1),
            np.stack([tangents.real, tangents.imag], axis=-1),
            self._values @ interpolation(shares).T,
        )

    def _pieces(self, wall: str) -> Indices:
        return np.flatnonzero(self._mesh.wall == wall_index(self._walls, wall))

    def _peak(self, wall: str | None, sign: float) -> float:
        values = sign * (self._values if wall is None else self._values[self._pieces(wall)])
        best = _SEARCH[(values @ _SEARCH_ROWS.T).argmax(axis=1)]
        # Three finer searches round each piece's best point find the peak to seven digits.
        for reach in (1 / 64, 1 / 512, 1 / 4096):
            shares = best[:, None] + (2 * _SEARCH[::4] - 1) * reach
            found = np.einsum("psk,pk->ps", interpolation(shares), values)
            best = shares[np.arange(len(best)), found.argmax(axis=1)]
        return float(found.max())
