"""From planes of strain to section forces, (7.22) to (7.24), for many planes at once.

A plane is (ε0, χ, χz) and its forces are (N, M, Mz). A fibre at (y, z) from the centroid has the
lever (1, −z, −y): its strain is lever · plane, and its force adds force · lever to (N, M, Mz).
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from bachmann.inputs.checks import Array
from bachmann.mechanics.concrete.laws import Law

# Three Gauss points integrate a parabolic law over a straight edge exactly.
_NODES = 0.5 + np.sqrt(0.15) * np.array([-1.0, 0.0, 1.0])
_WEIGHTS = np.array([5.0, 8.0, 5.0]) / 18
_VALUES_AT_ONCE = 200_000


def levers(points: Array, centroid: Array) -> Array:
    """The levers of points (y, z), along the last axis."""
    return np.concatenate([np.ones_like(points[..., :1]), (centroid - points)[..., ::-1]], axis=-1)


class Region:
    """A polygon of one law. Green's theorem turns its integrals into ones along its edges."""

    def __init__(self, edges: Array, law: Law) -> None:
        """`edges` holds the levers of both ends of every edge."""
        self.edges, self.law = edges, law
        bounds = np.concatenate([[-np.inf], law._knots, [np.inf]])
        stressed = law._pieces[:, 1:].any(axis=1)
        self._bounds = np.stack([bounds[:-1], bounds[1:]])[:, stressed, None, None]
        self._pieces = law._pieces[stressed].T[:, :, None, None]

    def forces(self, planes: Array) -> Array:
        batch = max(1, _VALUES_AT_ONCE // (len(self.edges) * self._pieces.shape[1] * 3))
        if len(planes) > batch:
            return np.vstack(
                [self.forces(planes[i : i + batch]) for i in range(0, len(planes), batch)]
            )
        # v runs up the slope of the strain, and u along the neutral axis.
        angle = np.arctan2(planes[:, 2], planes[:, 1])
        cos, sin = np.cos(angle), np.sin(angle)
        start, step = self.edges[:, 0], self.edges[:, 1] - self.edges[:, 0]
        along_u, along_v = np.array([-sin, cos]), np.array([cos, sin])
        u0, du = start[:, 1:] @ along_u, step[:, 1:] @ along_u
        v0, dv = start[:, 1:] @ along_v, step[:, 1:] @ along_v
        strain0, rise = start @ planes.T, step @ planes.T
        # The stretch of each edge that lies in each piece of the law; axes (piece, edge, plane).
        shares = (self._bounds - strain0) / np.where(np.abs(rise) < 1e-200, 1e-200, rise)
        first, last = np.minimum(np.maximum(shares, 0), 1)
        share = first + _NODES[:, None, None, None] * (last - first)
        origin, a, b, c = self._pieces
        d = strain0 - origin + share * rise
        u = u0 + share * du
        strips = (a + d * (b + d * c)) * u * (np.abs(last - first) * dv)
        strips *= _WEIGHTS[:, None, None, None]
        strips, u, v = (x.reshape(-1, len(planes)) for x in (strips, u, v0 + share * dv))
        about_u, about_v = np.einsum("ij,ij->j", strips, v), np.einsum("ij,ij->j", strips, u) / 2
        return np.vstack([strips.sum(axis=0), along_v * about_u + along_u * about_v]).T

    def inertia(self) -> Array:
        """The integral of lever ⊗ lever over the area, by triangles from the centroid."""
        a, b = self.edges[:, 0], self.edges[:, 1]
        areas = (a[:, 2] * b[:, 1] - a[:, 1] * b[:, 2]) / 2
        apex = np.array([1.0, 0.0, 0.0])
        midpoints = np.stack([a + b, a + apex, b + apex]) / 2
        return np.einsum("e,mei,mej->ij", areas / 3, midpoints, midpoints)


@dataclass(frozen=True)
class Points:
    """Point fibres of one law. A negative area takes out the concrete that a bar displaces."""

    law: Law
    levers: Array
    areas: Array
    prestrains: Array

    def forces(self, planes: Array) -> Array:
        stresses = self.law._stress(planes @ self.levers.T + self.prestrains)
        return (stresses * self.areas) @ self.levers

    def inertia(self) -> Array:
        return (self.levers.T * self.areas) @ self.levers


@dataclass(frozen=True)
class Gauges:
    """The fibres whose strains decide cracking, yield and failure: all corners and all bars."""

    levers: Array
    prestrains: Array
    limits: Array
    elastic_limits: Array
    is_bar: Array

    def strains(self, planes: Array) -> Array:
        return planes @ self.levers.T + self.prestrains

    def excess(self, planes: Array) -> Array:
        """By how much each strain is past its limit; negative while the fibre holds."""
        strains = self.strains(planes)
        return np.maximum(self.limits[:, 0] - strains, strains - self.limits[:, 1])


@dataclass(frozen=True)
class Fibres:
    """A whole section, as the solver sees it."""

    regions: Sequence[Region]
    bars: Sequence[Points]
    displaced: Sequence[Points]

    def forces(self, planes: Array) -> Array:
        return np.add.reduce([part.forces(planes) for part in self._parts])

    @property
    def _parts(self) -> list[Region | Points]:
        return [*self.regions, *self.bars, *self.displaced]

    @cached_property
    def stiffness(self) -> Array:
        """The elastic, uncracked stiffness: forces = stiffness @ plane."""
        return np.add.reduce([part.law.E * part.inertia() for part in self._parts])

    @cached_property
    def gauges(self) -> Gauges:
        groups = [(r.law, r.edges[:, 0], np.zeros(len(r.edges)), 0.0) for r in self.regions]
        groups += [(b.law, b.levers, b.prestrains, 1.0) for b in self.bars]
        counts = [len(group[1]) for group in groups]
        return Gauges(
            np.vstack([group[1] for group in groups]),
            np.concatenate([group[2] for group in groups]),
            np.repeat([group[0].limits for group in groups], counts, axis=0),
            np.repeat([group[0]._elastic_limit for group in groups], counts),
            np.repeat([group[3] for group in groups], counts),
        )
