"""What a section analysis returns."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from bachmann.inputs.checks import Array, InputError, in_one_shape, numbers
from bachmann.mechanics.concrete.fibres import levers
from bachmann.mechanics.concrete.parts import LARGEST_SIZE, Polygon, hosts


class ResistanceError(InputError):
    """The load is more than the section can carry."""


@dataclass(frozen=True, eq=False)
class State:
    """A section in equilibrium. Forces are in kN and kNm, curvatures in 1/m.

    The strain is `axial_strain − curvature·z − curvature_z·y`, with y and z from the centroid.
    The arrays have one entry for each bar; a tendon's strain includes its prestrain.
    """

    N: float
    M: float
    Mz: float
    axial_strain: float
    curvature: float
    curvature_z: float
    bar_strains: Array
    bar_forces: Array
    _polygons: tuple[Polygon, ...] = field(repr=False)
    _centroid: tuple[float, float] = field(repr=False)

    def strain(self, *, z: Any, y: Any = 0.0) -> Any:
        """The strain of the plane at one point or at arrays of points, in m."""
        plane = [self.axial_strain, self.curvature, self.curvature_z]
        points, centroid = _points(y, z), np.array(self._centroid)
        if (np.abs(points - centroid) > LARGEST_SIZE).any():
            raise InputError("a point lies far outside the concrete: give y and z in m")
        return (levers(points, centroid) @ plane)[()]

    def stress(self, *, z: Any, y: Any = 0.0) -> Any:
        """The stress in kN/m² of the polygon in which each point lies."""
        points, strains = _points(y, z), np.asarray(self.strain(y=y, z=z))
        host = hosts(self._polygons, points.reshape(-1, 2), "the point").reshape(strains.shape)
        stresses = [polygon.law._stress(strains) for polygon in self._polygons]
        return np.take_along_axis(np.array(stresses), host[None], axis=0)[0][()]


@dataclass(frozen=True, eq=False)
class Curve:
    """M in kNm against `curvature` in 1/m, up to the first limit strain (Vorspannung 7.3).

    `resistance` is the greatest moment, and `bar_forces`, in kN, has a row for each point. Each
    event is a State at one of the points, or None if the section starts past it or fails before
    it. `cause` is "concrete crushes", "concrete tears", "bar ruptures" or "bar crushes".
    """

    curvature: Array = field(repr=False)
    M: Array = field(repr=False)
    bar_forces: Array = field(repr=False)
    decompression: State | None = field(repr=False)
    cracking: State | None = field(repr=False)
    first_yield: State | None = field(repr=False)
    failure: State = field(repr=False)
    resistance: float
    cause: str
    _planes: Array = field(repr=False)

    def curvature_at(self, M: Any) -> Any:
        """The curvature in 1/m at which a growing moment first reaches M kNm, interpolated."""
        sense = 1 if self.curvature[-1] >= self.curvature[0] else -1
        asked, moments = sense * numbers(M, "M"), sense * self.M
        slack = 1e-7 * np.abs(moments).max()
        if (asked > moments.max() + slack).any():
            raise ResistanceError(
                f"M = {sense * asked.max():.5g} kNm is past the resistance of "
                f"{self.resistance:.5g} kNm: lower the load or strengthen the section"
            )
        if (asked < moments[0] - slack).any():
            raise InputError(
                f"M = {sense * asked.min():.5g} kNm lies before the start of this curve: "
                f"take the one with hogging={sense > 0}"
            )
        asked = np.clip(asked, moments[0], moments.max())
        after = np.maximum.accumulate(moments).searchsorted(asked)
        before = np.maximum(after - 1, 0)
        share = (asked - moments[before]) / np.where(after, moments[after] - moments[before], 1)
        return ((1 - share) * self.curvature[before] + share * self.curvature[after])[()]


def _points(y: Any, z: Any) -> Array:
    return np.stack(in_one_shape(y=y, z=z), axis=-1)
