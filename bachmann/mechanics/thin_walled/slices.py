"""Transverse N, Q and M in a slice of girder, by the three steps of Bachmann 2.1."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

import numpy as np

from bachmann.inputs.checks import InputError, number
from bachmann.mechanics.thin_walled.distribution import Distribution
from bachmann.mechanics.thin_walled.frame import frame_displacements, frame_forces
from bachmann.mechanics.thin_walled.loads import (
    Bending,
    LineLoad,
    Load,
    SelfWeight,
    TendonForce,
    WallLoad,
)
from bachmann.mechanics.thin_walled.mesh import Mesh, Points, cross
from bachmann.mechanics.thin_walled.placing import SAME_PLACE, cut_at
from bachmann.mechanics.thin_walled.section import Section, modulus
from bachmann.mechanics.thin_walled.walls import spell, wall_index

MAX_LOADS = 300


@dataclass(frozen=True, eq=False)
class Slice:
    """A solved slice, one metre long.

    `N` (tension) and `Q` = dM/dx are in kN/m. `M` is in kNm/m, positive with tension on a wall's
    right-hand face, which is the inner face of a built shape. `flow` is the differential shear
    flow in kN/m², positive along each wall. `m_t` is the loads' torque about the shear centre in
    kNm/m, clockwise on the page, so the girder has dT/ds = -m_t. `line_loads` and `spread` (to the
    left and downward, kN/m²) are all that acts on the slice beside the flow.
    """

    section: Section
    N: Distribution
    Q: Distribution
    M: Distribution
    flow: Distribution
    m_t: float
    line_loads: tuple[LineLoad, ...] = field(repr=False)
    spread: tuple[Distribution, Distribution] = field(repr=False)

    def displacements(self, E: float) -> tuple[Distribution, Distribution]:
        """How far the walls move to the left and downward as they bend, in m; E in kN/m²."""
        mesh = self.M._mesh
        return _left_and_down(
            self.section, mesh, frame_displacements(mesh, self.M._values, modulus(E))
        )


def solve_slice(
    section: Section,
    loads: Load | Iterable[Load],
    *,
    R: float | None = None,
    R_vertical: float | None = None,
) -> Slice:
    """Balance the loads with the differential shear flow, and solve the slice as a frame.

    These are the steps of Bachmann 2.1, and for a curve of 2.8. `R` is the girder's radius in plan
    in m, positive with the centre on the left (+y). `R_vertical` is its radius in elevation,
    positive with the crown up. None or infinity means straight.
    """
    if not isinstance(section, Section):
        raise InputError(f"solve_slice needs a Section first, not {section!r:.60}")
    given = _listed(loads)
    to_centre = complex(_curvature(section, R, "R"), -_curvature(section, R_vertical, "R_vertical"))
    line_loads = tuple(
        _deviation(load, to_centre) for load in given if isinstance(load, LineLoad | TendonForce)
    )
    places = np.array([complex(*load.at) for load in line_loads], dtype=complex)
    forces = np.array([complex(load.left, -load.down) for load in line_loads], dtype=complex)
    mesh, nodes = cut_at(section._mesh, section.walls, places)
    spread = _spread(section, mesh, given, to_centre)

    centre = complex(*section.shear_centre)
    resultant = forces.sum() + mesh.total(spread)
    m_t = cross(places - centre, forces).sum() + mesh.total(cross(mesh.points - centre, spread))
    noise = 1e-9 * (np.abs(forces).sum() + mesh.total(np.abs(spread)))
    m_t = float(m_t) if abs(m_t) > noise * mesh.length.sum() else 0.0
    flow = section._flow(mesh, -resultant, -m_t, noise=noise)
    if m_t and not section.cells:
        raise InputError(
            f"the section is open, and the loads twist it with {m_t:.4g} kNm/m about its shear "
            f"centre {spell(centre)}. Only a closed cell has a shear flow against that: close "
            "one, or add the opposite forces with which the webs carry the torque in bending, "
            "without rounding them"
        )

    node_forces, node_couples = np.zeros(len(mesh.nodes), complex), np.zeros(len(mesh.nodes))
    np.add.at(node_forces, nodes, forces)
    np.add.at(node_couples, nodes, cross(places - mesh.nodes[nodes], forces))
    frame = frame_forces(mesh, spread + flow * mesh.tangents, node_forces, node_couples)
    N, Q, M, q = (section._distribution(mesh, values) for values in (*frame, flow))
    return Slice(section, N, Q, M, q, m_t, line_loads, _left_and_down(section, mesh, spread))


def _left_and_down(
    section: Section, mesh: Mesh, vectors: Points
) -> tuple[Distribution, Distribution]:
    return section._distribution(mesh, vectors.real), section._distribution(mesh, -vectors.imag)


def _listed(loads: Any) -> list[Load]:
    several = isinstance(loads, Iterable) and not isinstance(loads, str | dict)
    given = list(islice(loads, MAX_LOADS + 1)) if several else [loads]
    if len(given) > MAX_LOADS:
        raise InputError(f"a slice takes at most {MAX_LOADS} loads: use a WallLoad for a row")
    for load in given:
        if isinstance(load, type) and issubclass(load, Load):
            raise InputError(f"{load.__name__} lacks its brackets: write {load.__name__}(…)")
        if not isinstance(load, Load):
            raise InputError(
                f"{load!r:.60} is no load on a slice: give one flat list of thin_walled's "
                "LineLoad, WallLoad, SelfWeight, TendonForce or Bending"
            )
    return given


def _curvature(section: Section, radius: Any, name: str) -> float:
    if radius is None or (not isinstance(radius, Iterable) and radius in (math.inf, -math.inf)):
        return 0.0
    radius = number(radius, name)
    places = section._from_centroid(section._mesh)
    extent = np.abs(places.real if name == "R" else places.imag).max() + section._mesh.t.min() / 2
    if abs(radius) <= extent:
        raise InputError(
            f"{name} is {radius:g} m, so the centre of curvature lies within the section's reach: "
            f"give the radius, not the curvature, or leave {name} out for a straight girder"
        )
    return 1 / radius


def _deviation(load: LineLoad | TendonForce, to_centre: complex) -> LineLoad:
    if isinstance(load, LineLoad):
        return load
    force = complex(load.left, load.up) + load.V * to_centre
    return LineLoad(load.at, down=-force.imag, left=force.real)


def _spread(section: Section, mesh: Mesh, loads: list[Load], to_centre: complex) -> Points:
    """The load per m² of wall. A fibre in tension pulls toward the centre of curvature."""
    spread = np.zeros(mesh.points.shape, complex)
    N, moment, noise = 0.0, 0j, 0.0
    for load in loads:
        if isinstance(load, WallLoad):
            pieces = mesh.wall == wall_index(section.walls, load.wall)
            spread[pieces] += complex(load.left, -load.down)
        elif isinstance(load, SelfWeight):
            spread -= 1j * load.unit_weight * mesh.t[:, None]
        elif isinstance(load, Bending):
            N, moment = N + load.N, moment - 1j * load.M
        elif isinstance(load, TendonForce):
            N -= load.V
            moment -= load.V * (complex(*load.at) - complex(*section.centroid))
            noise += SAME_PLACE * load.V
    if to_centre:
        tension = N / section.A * mesh.t[:, None] + section._linear(mesh, moment, noise=noise)
        spread += tension * to_centre
    return spread
