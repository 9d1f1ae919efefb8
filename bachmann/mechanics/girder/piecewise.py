"""Piecewise Chebyshev series: the one form in which every function of s is held."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.polynomial import chebyshev
from numpy.typing import ArrayLike, NDArray

from bachmann.inputs.checks import Array

Indices = NDArray[np.intp]

TERMS = 16
# Positions closer than this share of the largest s are one place.
SAME_PLACE = 1e-12

_ORDERS = np.arange(TERMS)
# The nodes lie inside a cell, so a jump on its edge is never sampled.
NODES = chebyshev.chebpts1(TERMS)
TO_SERIES = np.linalg.inv(chebyshev.chebvander(NODES, TERMS - 1)).T
_ANTIDERIVATIVE = chebyshev.chebint(np.eye(TERMS), lbnd=-1, axis=1)
_DERIVATIVE = np.pad(chebyshev.chebder(np.eye(TERMS), axis=1), ((0, 0), (0, 1)))
# Values at the nodes -> their integral from -1 to each node and, in the last column, to +1.
TO_INTEGRAL = TO_SERIES @ _ANTIDERIVATIVE @ chebyshev.chebvander(np.append(NODES, 1), TERMS).T


def basis(x: Array) -> Array:
    """The Chebyshev polynomials at x in [-1, 1], along a new last axis."""
    if x.size < 64:
        return np.cos(np.arccos(x)[..., None] * _ORDERS)
    # Faster for many x: T(n + k) = 2 T(n) T(k) - T(n - k) doubles the orders known.
    known = np.empty((TERMS + 1, x.size))
    known[0], known[1] = 1.0, x.ravel()
    for n in (1, 2, 4, 8):
        new = np.multiply(2 * known[n], known[1 : n + 1], out=known[n + 1 : 2 * n + 1])
        new -= known[n - 1 :: -1]
    return known[:TERMS].T.reshape(*x.shape, TERMS)


def nodes_between(starts: Array, ends: Array) -> Array:
    """The nodes of each cell, a row a cell."""
    return starts[:, None] + (ends - starts)[:, None] * ((NODES + 1) / 2)


def nodes_of(edges: Array) -> Array:
    return nodes_between(edges[:-1], edges[1:])


def reach(edges: Array) -> float:
    """The distance within which a position counts as lying on one of these edges."""
    return SAME_PLACE * max(abs(float(edges[0])), abs(float(edges[-1])))


def with_edges(edges: Array, *others: ArrayLike) -> Array:
    """`edges`, and those of `others` that lie between them and are new places."""
    if not others:
        return edges
    near = reach(edges)
    new = np.concatenate(others)
    new = new[(new > edges[0]) & (new < edges[-1])]
    if new.size:
        new = new[edges.searchsorted(new - near) == edges.searchsorted(new + near)]
    if not new.size:
        return edges
    new.sort()
    distinct = new[1:][new[1:] - new[:-1] > near]
    return np.sort(np.concatenate((edges, new[:1], distinct)))


def without_noise(series: Array, noise: Array | float) -> Array:
    """The series less its trailing terms below `noise`, which a derivative would magnify."""
    needed = np.logical_or.accumulate(np.abs(series[..., ::-1]) > noise, axis=-1)
    return series * needed[..., ::-1]


@dataclass(frozen=True, eq=False)
class Piecewise:
    """One function, or a stack of them: `series` has the shape (..., cells, TERMS)."""

    edges: Array
    series: Array

    @classmethod
    def through(cls, edges: Array, node_values: Array) -> "Piecewise":
        return cls(edges, node_values @ TO_SERIES)

    @classmethod
    def constant(cls, value: float, start: float, end: float) -> "Piecewise":
        series = np.zeros((1, TERMS))
        series[0, 0] = value
        return cls(np.array([start, end]), series)

    @classmethod
    def resolving(cls, smooth: Callable[[Array], Array], edges: Array) -> "Piecewise":
        """Halve the cells until functions that are smooth within each are met to round-off."""
        for _ in range(8):
            result = cls.through(edges, smooth(nodes_of(edges)))
            size = np.abs(result.series).reshape(-1, len(edges) - 1, TERMS)
            coarse = size[..., -2:].max(axis=(0, 2)) > 1e-12 * size.max()
            if not coarse.any():
                break
            edges = with_edges(edges, (edges[:-1] + edges[1:])[coarse] / 2)
        return result

    def __getitem__(self, row: int) -> "Piecewise":
        return Piecewise(self.edges, self.series[row])

    def __call__(self, s: Array, left: bool = False) -> Array:
        """Values at s; on an edge, those of the cell to its right or to its left."""
        return self.read(*self.locate(s, left))

    def locate(self, s: Array, left: bool) -> tuple[Indices, Array]:
        """The cell of each s and the polynomials there, good for all functions on these edges."""
        near = reach(self.edges)
        cell = self.edges[1:-1].searchsorted(s - near if left else s + near)
        return cell, self._polynomials(cell, s)

    def read(self, cell: Indices, polynomials: Array) -> Array:
        return np.einsum("...k,...k->...", self.series.take(cell, axis=-2), polynomials)

    def at(self, s: float) -> float:
        return float(self(np.asarray(s)))

    def _polynomials(self, cell: Indices, s: Array) -> Array:
        start = self.edges[cell]
        x = 2 * (s - start) / (self.edges[cell + 1] - start) - 1
        return basis(np.minimum(np.maximum(x, -1.0), 1.0))

    def on(self, nodes: Array) -> Array:
        """Values at the nodes of finer cells, and zero in cells beyond this function's ends."""
        middle = nodes[:, TERMS // 2, None]
        if len(self.edges) == 2 and not self.series[..., 1:].any():
            values = self.series[..., :1] + np.zeros(nodes.shape)
        else:
            cell = self.edges[1:-1].searchsorted(middle)
            values = self.read(cell, self._polynomials(cell, nodes))
        return values * ((middle > self.edges[0]) & (middle < self.edges[-1]))

    def recut(self, edges: Array) -> "Piecewise":
        """The same function in other cells, each of which lies within one of the present ones."""
        if len(edges) == len(self.edges) and (edges == self.edges).all():
            return self
        return Piecewise.through(edges, self.on(nodes_of(edges)))

    def at_cell_starts(self) -> Array:
        return self.series @ (-1.0) ** _ORDERS

    def at_cell_ends(self) -> Array:
        return self.series.sum(axis=-1)

    def derivative(self) -> "Piecewise":
        widths = self.edges[1:] - self.edges[:-1]
        return Piecewise(self.edges, self.series @ _DERIVATIVE * (2 / widths)[:, None])

    def integral(self, steps: Array | float = 0.0) -> "Piecewise":
        """The integral from the first edge, which also rises by `steps` at the inner edges."""
        widths = self.edges[1:] - self.edges[:-1]
        series = self.series @ _ANTIDERIVATIVE[:, :TERMS] * (widths / 2)[:, None]
        series[..., 1:, 0] += (series[..., :-1, :].sum(axis=-1) + steps).cumsum(axis=-1)
        return Piecewise(self.edges, series)

    def peaks(self) -> tuple[Array, Array]:
        """Place and value of the greatest value in each cell."""
        grid = np.linspace(-1, 1, 4 * TERMS + 1)
        sampled = self.series @ basis(grid).T
        noise = 1e-13 * np.abs(sampled).max()
        x = grid[(sampled >= sampled.max(axis=1, keepdims=True) - noise).argmax(axis=1)]
        low, high = np.maximum(x - 2 / TERMS, -1), np.minimum(x + 2 / TERMS, 1)
        slope = self.series @ _DERIVATIVE
        bend = slope @ _DERIVATIVE
        for _ in range(4):
            polynomials = basis(x)
            first, second = (slope * polynomials).sum(axis=1), (bend * polynomials).sum(axis=1)
            x = (x - first / np.where(second < -1e4 * noise, second, np.inf)).clip(low, high)
        places = (self.edges[:-1] * (1 - x) + self.edges[1:] * (1 + x)) / 2
        return places, (self.series * basis(x)).sum(axis=1)
