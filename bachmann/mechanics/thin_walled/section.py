"""A thin-walled section: its constants, shear flow and shear centre (Bachmann 2.1, appendix)."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import islice
from typing import Any

import numpy as np

from bachmann.inputs.checks import Array, InputError, between, store
from bachmann.mechanics.thin_walled import loads
from bachmann.mechanics.thin_walled.distribution import Distribution
from bachmann.mechanics.thin_walled.joining import join
from bachmann.mechanics.thin_walled.mesh import Mesh, Points, cross
from bachmann.mechanics.thin_walled.walls import Point, Wall, wall_index

MAX_WALLS = 300
_FLAT = 1e-10  # a smaller ratio of the principal second moments means walls on one line


def modulus(value: Any) -> float:
    """Young's modulus in kN/m²; a value that can only be meant in other units is refused."""
    return between(value, "E", 1e6, 1e9, "give it in kN/m², where 30 000 MPa is 30e6")


@dataclass(frozen=True, repr=False)
class Section:
    """Connected walls: open, with one cell or with several, of any shape (Bachmann 2.1).

    Walls join where one ends on another's centre line. A wall without a name is called "wall 1",
    "wall 2" and so on, after its place in the list. Constants are those of the centre lines.
    """

    walls: Sequence[Wall]
    _mesh: Mesh = field(init=False, compare=False)

    def __post_init__(self) -> None:
        given = list(islice(self.walls, MAX_WALLS + 1)) if isinstance(self.walls, Iterable) else []
        strangers = [wall for wall in given if not isinstance(wall, Wall)]
        if strangers or not given:
            instead = f", not {strangers[0]!r:.60}" if strangers else ""
            raise InputError(
                f"a section needs a list of walls{instead}: Section([Wall(start, end, t), …])"
            )
        if len(given) > MAX_WALLS:
            raise InputError(
                f"a section takes at most {MAX_WALLS} walls: give a curve as arcs, with `through`"
            )
        walls = tuple(
            wall if wall.name else replace(wall, name=f"wall {place}")
            for place, wall in enumerate(given, start=1)
        )
        name, uses = Counter(wall.name for wall in walls).most_common(1)[0]
        if uses > 1:
            raise InputError(f"{uses} walls are named {name!r}: give each a name of its own")
        store(self, walls=walls, _mesh=join(walls))

    def __repr__(self) -> str:
        names = ", ".join(repr(wall.name) for wall in self.walls)
        return f"Section({names}; cells={self.cells}, A={self.A:.4g} m²)"

    def wall(self, name: str) -> Wall:
        """The wall with this name."""
        return self.walls[wall_index(self.walls, name)]

    @property
    def cells(self) -> int:
        """The number of closed cells: 0 for an open section."""
        return len(self._mesh.ends) - len(self._mesh.nodes) + 1

    @cached_property
    def A(self) -> float:
        """The area, m²."""
        return float(self._mesh.length @ self._mesh.t)

    @cached_property
    def centroid(self) -> Point:
        """(y, z) of the centroid in m, in the walls' coordinates."""
        return self._tidy(self._mesh.integral(self._mesh.points) @ self._mesh.t / self.A)

    @property
    def I_y(self) -> float:
        """∫z² dA from the centroid, m⁴: for bending under vertical loads."""
        return float(self._second_moments[1, 1])

    @property
    def I_z(self) -> float:
        """∫y² dA from the centroid, m⁴."""
        return float(self._second_moments[0, 0])

    @property
    def I_yz(self) -> float:
        """∫yz dA from the centroid, m⁴."""
        return float(self._second_moments[0, 1])

    @cached_property
    def K(self) -> float:
        """The torsion constant, m⁴: Bredt's for the cells, or Σlt³/3 if there is no cell."""
        if not self.cells:
            return float(self._mesh.length @ self._mesh.t**3 / 3)
        swept = self._swept(self._mesh)
        return float(self._circling(self._mesh, swept) @ swept)

    @cached_property
    def shear_centre(self) -> Point:
        """(y, z) in m at which a shear force causes no twist (Bachmann, appendix)."""
        mesh = self._mesh
        if self._is_flat:
            # Across their common line the walls bend as plates, each with its own t³.
            return self._tidy(mesh.integral(mesh.points) @ mesh.t**3 / (mesh.length @ mesh.t**3))
        levers = cross(self._from_centroid(mesh), mesh.tangents)
        y, minus_z = (mesh.total(self._flow(mesh, force, 0.0) * levers) for force in (1j, 1 + 0j))
        return self._tidy(complex(*self.centroid) + complex(y, -minus_z))

    def stiffness(self, E: float, *, poisson: float = 0.2) -> dict[str, Any]:
        """`EI`, `GK` (kNm²) and `shear_centre` (m from the centroid) for a Girder; E in kN/m².

        An unsymmetric section is free to deflect sideways, which leaves I_y - I_yz²/I_z.
        """
        E, poisson = modulus(E), between(poisson, "poisson", 0, 0.5, "give a ratio from 0 to 0.5")
        inertia = self.I_y - self.I_yz**2 / self.I_z if self.I_yz else self.I_y
        self._refuse_stocky(inertia)
        offset = complex(*self.shear_centre) - complex(*self.centroid)
        return {
            "EI": E * inertia,
            "GK": E / (2 + 2 * poisson) * self.K,
            "shear_centre": self._tidy(offset),
        }

    def shear_flow(self, *, Q: float = 0.0, Q_y: float = 0.0, T: float = 0.0) -> Distribution:
        """The shear flow τt in kN/m on the face with normal +s, positive along each wall.

        On that face the girder's Q points down and Q_y to the left (kN, both through the shear
        centre), and T (kNm) turns clockwise on the page.
        """
        force, torque = complex(loads.force(Q_y, "Q_y"), -loads.force(Q, "Q")), loads.force(T, "T")
        if torque and not self.cells:
            raise InputError(
                "an open section has no shear flow that carries a torque: close a cell, or set T=0"
            )
        return self._distribution(self._mesh, self._flow(self._mesh, force, torque))

    def _refuse_stocky(self, inertia: float) -> None:
        """Centre lines give a slab far too little EI, and a block far too much GK."""
        mesh = self._mesh
        left_out = mesh.integral(mesh.tangents.real**2) @ mesh.t**3 / 12
        if left_out > inertia / 3 or (not self.cells and mesh.t.max() > mesh.length.sum() / 2):
            raise InputError(
                "the walls are too thick for the section's depth, so their centre lines misjudge "
                "its stiffness: give the girder the EI and GK of the solid section"
            )

    # What follows serves this package. It takes a mesh, because a slice cuts walls at its loads.

    def _distribution(self, mesh: Mesh, values: Array) -> Distribution:
        return Distribution(tuple(self.walls), mesh, values)

    def _from_centroid(self, mesh: Mesh) -> Points:
        return mesh.points - complex(*self.centroid)

    def _tidy(self, place: Any) -> Point:
        """Rounding noise on an axis of symmetry becomes a plain zero."""
        noise = 1e-13 * self._mesh.length.sum()
        y, z = (float(part) if abs(part) > noise else 0.0 for part in (place.real, place.imag))
        return y, z

    @cached_property
    def _second_moments(self) -> Array:
        places = self._from_centroid(self._mesh)
        both = np.array([places.real, places.imag])
        moments = self._mesh.integral(both[:, None] * both) @ self._mesh.t
        return np.where(np.abs(moments) > 1e-14 * moments.trace(), moments, 0.0)

    @cached_property
    def _is_flat(self) -> bool:
        return bool(self.I_y * self.I_z - self.I_yz**2 < _FLAT * (self.I_y + self.I_z) ** 2)

    def _gradient(self, moment: complex, *, noise: float = 0.0) -> complex:
        """a + ib of the stress ay + bz whose integral with y + iz over the area is `moment`."""
        y, z, I_y, I_z, I_yz = moment.real, moment.imag, self.I_y, self.I_z, self.I_yz
        if not self._is_flat:
            return complex(I_y * y - I_yz * z, I_z * z - I_yz * y) / (I_y * I_z - I_yz**2)
        along = complex(I_z * y + I_yz * z, I_yz * y + I_y * z) / (I_y + I_z)
        if abs(moment - along) > 1e-6 * abs(moment) + noise:
            raise InputError(
                "the walls lie on one line, so they carry no force or bending across that line: "
                "add a flange, or keep loads and tendons in the walls' plane"
            )
        return along / (I_y + I_z)

    def _linear(self, mesh: Mesh, moment: complex, *, noise: float = 0.0) -> Array:
        """That stress times the thickness, along the walls."""
        gradient = self._gradient(moment, noise=noise)
        return (self._from_centroid(mesh) * gradient.conjugate()).real * mesh.t[:, None]

    def _swept(self, mesh: Mesh) -> Array:
        """Twice the area that each piece sweeps, seen from the centroid."""
        return mesh.integral(cross(self._from_centroid(mesh), mesh.tangents))

    @staticmethod
    def _circling(mesh: Mesh, slip: Array) -> Array:
        """The flow round the cells for which ∮q/t ds equals the sum of `slip` in every cell."""
        flexibility = (mesh.loops * (mesh.length / mesh.t)) @ mesh.loops.T
        return np.linalg.solve(flexibility, mesh.loops @ slip) @ mesh.loops

    def _flow(self, mesh: Mesh, force: complex, torque: float, *, noise: float = 0.0) -> Array:
        """The flow whose resultants are `force` at the shear centre, and `torque`."""
        flow = mesh.carry(self._linear(mesh, force, noise=noise))
        if self.cells:
            slip = -mesh.integral(flow) / mesh.t
            if torque:
                slip += torque / self.K * self._swept(mesh)
            flow += self._circling(mesh, slip)[:, None]
        return flow
