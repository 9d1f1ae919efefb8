"""The iteration that (7.24) calls for: the planes of strain that carry given forces."""

import numpy as np
from numpy.typing import NDArray

from bachmann.inputs.checks import Array
from bachmann.mechanics.concrete.fibres import Fibres

ALL_FREE = [0, 1, 2]
CURVATURE_HELD = [0, 2]
# All three are strains. A force counts as the strain that it would cause in the elastic section.
PROBE = 1e-11
TOLERANCE = 1e-12
RUNAWAY = 100.0
MAX_STEPS = 200


def unit_planes(fibres: Fibres, free: list[int]) -> Array:
    """Rows that span the free unknowns, such that the elastic stiffness is EA times identity."""
    stiffness = fibres.stiffness[np.ix_(free, free)] / fibres.stiffness[0, 0]
    basis = np.zeros((len(free), 3))
    basis[:, free] = np.linalg.inv(np.linalg.cholesky(stiffness))
    return basis


def elastic_planes(fibres: Fibres, load: Array, planes: Array, free: list[int]) -> Array:
    """The given planes, with their free unknowns set as if nothing cracked or yielded."""
    basis = unit_planes(fibres, free)
    lack = load - fibres.forces(np.zeros((1, 3))) - planes @ fibres.stiffness
    return planes + lack @ basis.T @ basis / fibres.stiffness[0, 0]


def linearise(fibres: Fibres, load: Array, planes: Array, basis: Array) -> tuple[Array, Array]:
    """The forces still lacking and the tangent stiffness, both in the basis and divided by EA."""
    probes = planes + PROBE * np.vstack([np.zeros(3), basis])[:, None]
    forces = fibres.forces(probes.reshape(-1, 3)).reshape(probes.shape)
    scaled = basis.T / fibres.stiffness[0, 0]
    tangent = (forces[1:] - forces[0]) @ scaled / PROBE
    return (load - forces[0]) @ scaled, tangent.transpose(1, 2, 0)


def balance(
    fibres: Fibres, load: Array, guesses: Array, free: list[int]
) -> tuple[Array, NDArray[np.bool_]]:
    """Planes in equilibrium with the load in the free directions, and which of them were found.

    Newton's method, kept downhill in energy so that it ends in a stable state: a tangent that
    cracking has made negative counts as positive, and a step that overshoots is shortened.
    """
    basis = unit_planes(fibres, free)
    planes, found = guesses.copy(), np.zeros(len(guesses), dtype=bool)
    steps, slopes = np.zeros((len(planes), len(free))), np.zeros(len(planes))
    todo = np.arange(len(planes))
    for _ in range(MAX_STEPS):
        trial = planes[todo] + steps[todo] @ basis
        lack, tangent = linearise(fibres, load, trial, basis)
        size = np.abs(trial @ fibres.gauges.levers.T).max(axis=1)
        done = np.abs(lack).max(axis=1) < TOLERANCE * (1 + 100 * size)
        slope = (lack * steps[todo]).sum(axis=1)
        overshot = (slope < -0.5 * slopes[todo]) & ~done
        if overshot.any():
            back = todo[overshot]
            share = np.clip(slopes[back] / (slopes[back] - slope[overshot]), 0.2, 0.6)
            steps[back] *= share[:, None]
            slopes[back] *= share
        planes[todo[~overshot]] = trial[~overshot]
        found[todo[done]] = True
        going = ~done & (size < RUNAWAY)
        if not going.any():
            break
        onward = going & ~overshot
        step = _downhill_step(lack[onward], tangent[onward], 1e-4 + size[onward])
        steps[todo[onward]], slopes[todo[onward]] = step, (step * lack[onward]).sum(axis=1)
        todo = todo[going]
    return planes, found


def _downhill_step(lack: Array, tangent: Array, longest: Array) -> Array:
    stiffnesses, modes = np.linalg.eigh(tangent + tangent.transpose(0, 2, 1))
    amounts = 2 * (lack[:, None] @ modes)[:, 0] / np.maximum(np.abs(stiffnesses), 1e-8)
    amounts = np.minimum(np.maximum(amounts, -longest[:, None]), longest[:, None])
    return (modes @ amounts[:, :, None])[:, :, 0]


def carry(fibres: Fibres, load: Array, free: list[int], guess: Array | None = None) -> Array | None:
    """The plane that carries the load within every limit strain, if there is one."""
    if np.abs(load).max() > 1e15:
        return None
    if guess is None:
        guess = elastic_planes(fibres, load, np.zeros(3), free)
    (plane,), (found,) = balance(fibres, load, guess.reshape(1, 3), free)
    holds = fibres.gauges.excess(plane).max() < 1e-8
    return plane if found and holds and np.abs(fibres.gauges.strains(plane)).max() < 1 else None
