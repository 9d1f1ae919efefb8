"""The banded equations that tie the elements together: six unknowns an element."""

from functools import lru_cache
from typing import Any

import numpy as np

from bachmann.inputs.checks import Array, InputError
from bachmann.mechanics.girder.nodes import Nodes
from bachmann.mechanics.girder.supports import Motions

_BAND = 8
# (Q, T, M) times these signs do work on (w, twist, slope).
_WORK_SIGNS = np.array([-1.0, -1.0, 1.0])
_SIX = np.arange(6)
# Where LAPACK's band storage holds a node's blocks for the element before it and after it.
_BAND_ROWS = [2 * _BAND + _SIX[:, None] - _SIX + offset for offset in (3, -3)]


@lru_cache(maxsize=256)
def _conditions(
    held: Motions, free: Motions, flexibilities: tuple[float, ...], hinged: bool, place: str
) -> Array:
    """The factors on the state just before a node and on that just after it."""
    before, after = both = np.zeros((2, 6, 6))
    motions = np.array(held + free)
    (before if place == "last" else after)[: len(held), 3:] = motions[: len(held)]
    after[len(held) : 3, :3] = motions[len(held) :] * _WORK_SIGNS
    for row, flexibility in enumerate(flexibilities):  # A spring gives way to its reaction.
        after[row, :3] = flexibility * motions[row] * _WORK_SIGNS
    before[:, :3] = -after[:, :3]
    if place == "inner":
        before[3:, 3:], after[3:, 3:] = -np.eye(3), np.eye(3)
    if hinged:  # A hinge sets M and lets the slope jump.
        before[5], after[5] = np.eye(6)[2], 0.0
    if place == "first":  # An end has only three conditions, which go next to its neighbour's.
        after[:] = np.roll(after, 3, axis=0)
    return both


class Equations:
    """At each node: three support conditions, then three of continuity.

    The unknowns are (Q, T, M, w, twist, slope) at each element's start, and `transfer` takes
    them to its end. The matrix is factorised once.
    """

    def __init__(self, nodes: Nodes, transfer: Array, units: Array) -> None:
        from scipy.linalg import lapack

        count = len(transfer)
        places = ["first"] + ["inner"] * (count - 1) + ["last"]
        kinds = (nodes.held, nodes.free, nodes.flexibilities, nodes.hinged.tolist(), places)
        conditions = list(map(_conditions, *kinds))
        before, after = np.array(conditions).swapaxes(0, 1)

        blocks = np.zeros((count + 1, 6, 12))
        blocks[1:, :, :6], blocks[:-1, :, 6:] = before[1:] @ transfer * units, after[:-1] * units
        size = np.abs(blocks).max(axis=2)
        size[0, :3] = size[-1, 3:] = 1.0
        blocks /= size[..., None]

        banded = np.zeros((3 * _BAND + 1, count + 2, 6))
        banded[_BAND_ROWS[0], :-1, _SIX] = blocks[:, :, :6].transpose(1, 2, 0)
        banded[_BAND_ROWS[1], 1:, _SIX] = blocks[:, :, 6:].transpose(1, 2, 0)
        matrix = banded[:, 1:-1].reshape(3 * _BAND + 1, -1)
        self._factors, self._pivots, failed = lapack.dgbtrf(matrix, _BAND, _BAND)
        if failed:
            raise InputError("The girder's stiffnesses lie too far apart: check EI and GK")
        self._before, self._blocks, self._size = before[1:], blocks, size
        self.units = units

    def solve(self, loaded_ends: Array, settlements: Array, hinge_moments: Array | float) -> Array:
        """The state at each element's start, given that at its end under its loads alone.

        `settlements` has a row for each node, with what is imposed on each of its held motions.
        """
        known = np.zeros(self._size.shape)
        known[:, :3], known[:, 5] = settlements, hinge_moments
        known[0, 3:] = settlements[0]
        known[1:] -= (self._before @ loaded_ends[..., None])[..., 0]
        known /= self._size
        padded = np.zeros((len(known) + 1, 6))
        padded[1:-1] = self._substitute(known)
        # One correction restores the digits that very unequal stiffnesses cost.
        pairs = np.concatenate((padded[:-1], padded[1:]), axis=1)
        left_over = known - (self._blocks @ pairs[..., None])[..., 0]
        return (padded[1:-1] + self._substitute(left_over)) * self.units

    def as_matrices(self) -> tuple[Any, Any]:
        """Sparse A and B, for which A · (starts / units) + B · (ends under loads alone) = 0."""
        from scipy import sparse

        count = len(self._before)
        node, row, column = np.indices(self._blocks.shape).reshape(3, -1)
        places = (6 * node + row, 6 * node + column)
        starts = sparse.csr_array((self._blocks.ravel(), places))[3:-3, 6:-6]
        scaled = self._before / self._size[1:, :, None]
        ends = sparse.bsr_array((scaled, np.arange(count), np.r_[0, np.arange(count + 1)]))
        starts.eliminate_zeros()
        return starts, ends.tocsr()[3:-3]

    def _substitute(self, known: Array) -> Array:
        from scipy.linalg.lapack import dgbtrs

        solution, _ = dgbtrs(self._factors, _BAND, _BAND, known.ravel()[3:-3], self._pivots)
        return solution.reshape(-1, 6)
