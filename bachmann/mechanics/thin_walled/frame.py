"""The slice as a plane frame that deforms in bending alone, by the force method."""

import numpy as np

from bachmann.inputs.checks import Array
from bachmann.mechanics.thin_walled.mesh import Mesh, Points, cross


def frame_forces(
    mesh: Mesh, spread: Points, node_forces: Points, node_couples: Array
) -> tuple[Array, Array, Array]:
    """N, Q and M under loads in equilibrium: `spread` along the walls, and those at the nodes."""
    middle = mesh.nodes.mean()
    levers = mesh.points - middle
    # A cut passes on a force and its moment about one fixed point, and both flow like a liquid.
    force = mesh.carry(spread, node_forces)
    moment = mesh.carry(
        cross(levers, spread), node_couples + cross(mesh.nodes - middle, node_forces)
    )
    M = cross(levers, force) - moment
    if len(mesh.loops):
        # Three redundants circle each cell: a force to the left, one upward, and a couple.
        size = np.abs(levers).max()
        unit_forces = np.array([1, 1j, 0])
        unit_M = np.array([-levers.imag, levers.real, np.full(M.shape, size)])
        unit_N = (unit_forces[:, None, None] * mesh.tangents.conj()).real
        redundants = _redundants(mesh, unit_M, M, unit_N, (force * mesh.tangents.conj()).real)
        force = force + (redundants @ unit_forces)[:, None]
        M = M + np.einsum("pa,apk->pk", redundants, unit_M)
    local = force * mesh.tangents.conj()
    return local.real, local.imag, M


def _redundants(mesh: Mesh, unit_M: Array, M: Array, unit_N: Array, N: Array) -> Array:
    """(piece, 3): the redundants that close all cuts, summed over the cells at each piece."""
    loops, count = mesh.loops, 3 * len(mesh.loops)

    def flexibility(unit: Array, stiffness: Array) -> Array:
        work = mesh.integral(unit[:, None] * unit) / stiffness
        return ((loops * work[:, :, None]) @ loops.T).transpose(2, 0, 3, 1).reshape(count, count)

    def gaps(unit: Array, actual: Array, stiffness: Array) -> Array:
        return (loops @ (mesh.integral(unit * actual) / stiffness).T).ravel()

    delta, delta_0 = flexibility(unit_M, mesh.t**3), gaps(unit_M, M, mesh.t**3)
    values, states = np.linalg.eigh(flexibility(unit_M, np.ones_like(mesh.t)))
    bends = values > 1e-13 * values[-1]
    bending, truss = states[:, bends], states[:, ~bends]
    X = -bending @ np.linalg.solve(bending.T @ delta @ bending, bending.T @ delta_0)
    if truss.size:
        # Triangles can hold forces that bend nothing. The walls' stretching settles those.
        delta, delta_0 = flexibility(unit_N, mesh.t), gaps(unit_N, N, mesh.t)
        X -= truss @ np.linalg.solve(truss.T @ delta @ truss, truss.T @ (delta_0 + delta @ X))
    return loops.T @ X.reshape(-1, 3)


def frame_displacements(mesh: Mesh, M: Array, E: float) -> Points:
    """The displacements y + iz that M causes, less the mean shift and the mean rotation."""
    rotation = mesh.accumulate(-12 * M / (E * mesh.t[:, None] ** 3))
    moved = mesh.accumulate(1j * mesh.tangents * rotation)
    areas = mesh.weights * mesh.t[:, None]
    levers = mesh.points - np.average(mesh.points, weights=areas)
    moved -= np.average(moved, weights=areas)
    spin = (areas * cross(levers, moved)).sum() / (areas * np.abs(levers) ** 2).sum()
    return moved - 1j * spin * levers
