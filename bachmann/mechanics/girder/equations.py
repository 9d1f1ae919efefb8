"""The banded equations that tie the elements together: six unknowns an element."""

from typing import Any

import numpy as np

from bachmann.mechanics.checks import Array, InputError
from bachmann.mechanics.girder.nodes import Nodes

_BAND = 8
# (Q, T, M) times these signs do work on (w, twist, slope).
_WORK_SIGNS = np.array([-1.0, -1.0, 1.0])
_SIX = np.arange(6)


class Equations:
    """At each node: three support conditions, then three of continuity.

    The unknowns are (Q, T, M, w, twist, slope) at each element's start, and `transfer` takes
    them to its end. The matrix is factorised once.
    """

    def __init__(self, nodes: Nodes, transfer: Array, units: Array) -> None:
        from scipy.linalg.lapack import dgbtrf

        count = len(transfer)
        held = (np.arange(3) < np.array([len(h) for h in nodes.held])[:, None])[..., None]
        after = np.zeros((count + 1, 6, 6))
        after[:, :3, 3:] = nodes.motions * held
        after[:, :3, :3] = nodes.motions * _WORK_SIGNS * ~held
        after[1:-1, _SIX[3:], _SIX[3:]] = 1.0
        before = -after
        before[:-1, :3, 3:] = 0.0
        before[-1, :3, 3:] *= -1
        # A hinge sets M and lets the slope jump.
        after[nodes.hinged, 5, 5] = before[nodes.hinged, 5, 5] = 0.0
        before[nodes.hinged, 5, 2] = 1.0
        # The two end nodes have their support conditions only, placed next to their neighbours'.
        after[0, 3:] = after[0, :3]

        blocks = np.zeros((count + 1, 6, 12))
        blocks[1:, :, :6] = before[1:] @ transfer * units
        blocks[:-1, :, 6:] = after[:-1] * units
        blocks[0, :3] = 0.0
        size = np.abs(blocks).max(axis=2)
        size[0, :3] = size[-1, 3:] = 1.0
        blocks /= size[..., None]

        banded = np.zeros((3 * _BAND + 1, count + 2, 6))
        band_rows = 2 * _BAND + _SIX[:, None] - _SIX
        banded[band_rows + 3, :-1, _SIX] = blocks[:, :, :6].transpose(1, 2, 0)
        banded[band_rows - 3, 1:, _SIX] = blocks[:, :, 6:].transpose(1, 2, 0)
        matrix = banded[:, 1:-1].reshape(3 * _BAND + 1, -1)
        self._factors, self._pivots, failed = dgbtrf(matrix, _BAND, _BAND)
        if failed:
            raise InputError("The girder's stiffnesses lie too far apart: check EI and GK")
        self._before, self._blocks, self._size = before[1:], blocks, size
        self.units = units

    def solve(self, loaded_ends: Array, settlements: Array, hinge_moments: Array) -> Array:
        """The state at each element's start, given that at its end under its loads alone."""
        known = np.zeros(self._size.shape)
        known[:, 0], known[:, 5] = settlements, hinge_moments
        known[0, 3] = settlements[0]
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
