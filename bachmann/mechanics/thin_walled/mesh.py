"""The centre lines as a graph of pieces, with integration along them.

A point is the complex number y + iz. Every piece carries the same Chebyshev points, so that
integrals are exact on straight pieces and good to rounding on arcs.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.polynomial import chebyshev
from numpy.typing import NDArray

from bachmann.inputs.checks import Array

Points = NDArray[np.complex128]
Indices = NDArray[np.intp]
Field = NDArray[Any]  # real or complex; the last two axes are (piece, Chebyshev point)

_DEGREE = 24
STATIONS = (1 - np.cos(np.linspace(0, np.pi, _DEGREE + 1))) / 2
_TO_SERIES = np.linalg.inv(chebyshev.chebvander(2 * STATIONS - 1, _DEGREE))
_RUNNING = (
    chebyshev.chebvander(2 * STATIONS - 1, _DEGREE + 1)
    @ chebyshev.chebint(_TO_SERIES, lbnd=-1, scl=0.5)
).T


def interpolation(shares: Array) -> Array:
    """The rows that turn a piece's values into those at `shares` (0 to 1) of its length."""
    angles = np.arccos(np.clip(2 * shares - 1, -1, 1))
    return np.cos(angles[..., None] * np.arange(_DEGREE + 1)) @ _TO_SERIES


def cross(a: Any, b: Any) -> Any:
    """The moment about +s of the force `b` at the lever `a`."""
    return (np.conj(a) * b).imag


@dataclass(frozen=True, eq=False)
class Mesh:
    """Pieces of wall between nodes. The pieces of one wall follow each other in its direction."""

    nodes: Points
    ends: Indices  # (piece, 2): first and last node
    turn: Array
    t: Array
    wall: Indices
    span: Array  # (piece, 2): where the piece starts and ends, as shares of its wall

    @cached_property
    def chord(self) -> Points:
        return self.nodes[self.ends[:, 1]] - self.nodes[self.ends[:, 0]]

    @cached_property
    def length(self) -> Array:
        return np.abs(self.chord) / np.sinc(self.turn / (2 * np.pi))

    def place(self, shares: Array) -> Points:
        """The points at `shares` of every piece's length, as (piece, share)."""
        start, chord = self.nodes[self.ends[:, :1]], self.chord[:, None]
        if not self.turn.any():
            return start + chord * shares
        half = self.turn[:, None] / 2
        stretch = np.sinc(half * shares / np.pi) / np.sinc(half / np.pi)
        return start + chord * shares * stretch * np.exp(1j * half * (shares - 1))

    def direction(self, shares: Array) -> Points:
        """The unit tangents at `shares` of every piece's length, as (piece, share)."""
        along_chord = self.chord / np.abs(self.chord)
        return along_chord[:, None] * np.exp(1j * self.turn[:, None] * (shares - 0.5))

    @cached_property
    def points(self) -> Points:
        return self.place(STATIONS)

    @cached_property
    def tangents(self) -> Points:
        return self.direction(STATIONS)

    @cached_property
    def weights(self) -> Array:
        """The length of centre line that each Chebyshev point stands for."""
        return self.length[:, None] * _RUNNING[:, -1]

    def integral(self, values: Field) -> Field:
        """The integral over each piece."""
        return (values @ _RUNNING[:, -1]) * self.length

    def total(self, values: Field) -> Any:
        """The integral over all pieces."""
        return self.integral(values).sum(axis=-1)

    def running(self, values: Field) -> Field:
        """The integral from the start of each piece."""
        return (values @ _RUNNING) * self.length[:, None]

    def nearest(self, places: Points) -> tuple[Array, Array]:
        """Share of the nearest point, and its distance, as (piece, place)."""
        offset = places - self.nodes[self.ends[:, :1]]
        shares = (offset / self.chord[:, None]).real
        arcs = self.turn != 0
        if arcs.any():
            turn = self.turn[arcs, None]
            to_centre = 1j * self.tangents[arcs, :1] * self.length[arcs, None] / turn
            to_middle = -to_centre * np.exp(0.5j * turn)
            shares[arcs] = 0.5 + np.angle((offset[arcs] - to_centre) / to_middle) / turn
        shares = np.clip(shares, 0, 1)
        return shares, np.abs(self.place(shares) - places)

    def split(self, cuts: dict[int, list[tuple[float, int]]], nodes: Points) -> "Mesh":
        """The mesh on `nodes` in which each piece in `cuts` is cut at its (share, node) pairs."""
        if not cuts:
            return self
        parents, ends, shares = [], [], []
        for piece, (first, last) in enumerate(self.ends.tolist()):
            stops = [(0.0, first), *sorted(cuts.get(piece, ())), (1.0, last)]
            for index in range(len(stops) - 1):
                (low, start), (high, end) = stops[index : index + 2]
                parents.append(piece)
                ends.append((start, end))
                shares.append((low, high))
        span, part = self.span[parents], np.array(shares)
        return Mesh(
            nodes,
            np.array(ends),
            self.turn[parents] * (part[:, 1] - part[:, 0]),
            self.t[parents],
            self.wall[parents],
            span[:, :1] * (1 - part) + span[:, 1:] * part,
        )

    @cached_property
    def _graph(self) -> tuple[Array, Array]:
        incidence = np.zeros((len(self.nodes), len(self.ends)))
        pieces = np.arange(len(self.ends))
        incidence[self.ends[:, 0], pieces] = 1
        incidence[self.ends[:, 1], pieces] = -1
        left, values, right = np.linalg.svd(incidence)
        rank = len(self.nodes) - 1  # the graph is connected
        return (left[:, :rank] / values[:rank]) @ right[:rank], right[rank:]

    @property
    def loops(self) -> Array:
        """(cell, piece): independent flows that circle and leave every node in balance."""
        return self._graph[1]

    def carry(self, sources: Field, at_nodes: Field | float = 0.0) -> Field:
        """A flow v with dv/dx = -sources that balances `at_nodes`; any loop may be added to it."""
        lost = self.running(sources)
        arrives = self.ends[:, 1:] == np.arange(len(self.nodes))
        starts = -(at_nodes + lost[..., -1] @ arrives) @ self._graph[0]
        return starts[..., None] - lost

    def accumulate(self, slopes: Field) -> Field:
        """A continuous function with these slopes, whose integral round each cell is zero."""
        gained = self.running(slopes)
        at_nodes = -self._graph[0] @ gained[:, -1]
        return at_nodes[self.ends[:, :1]] + gained
