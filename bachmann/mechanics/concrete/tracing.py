"""Bend a section until it fails, at constant N and Mz, and find the events on the way."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from bachmann.inputs.checks import Array, InputError
from bachmann.mechanics.concrete import equilibrium
from bachmann.mechanics.concrete.equilibrium import CURVATURE_HELD
from bachmann.mechanics.concrete.fibres import Fibres

# Events are placed this much strain early, so that the solver's probes stay on their near side.
MARGIN = 10 * equilibrium.PROBE
# The strain across the depth at which the first, coarse pass looks.
SURVEY = np.geomspace(1e-4, 1.0, 13)


@dataclass(frozen=True)
class Threshold:
    """An event happens when the first of the values `levers @ plane` reaches its `level`."""

    levers: Array
    levels: Array

    def passed(self, planes: Array) -> Array:
        return (planes @ self.levers.T - self.levels).max(axis=-1, initial=-np.inf)


def trace(
    fibres: Fibres, load: Array, start: Array, sense: float, points: int
) -> tuple[Array, dict[str, Array]]:
    """The planes from `start` to failure, sagging for sense = 1, and those of the events."""
    depth = np.ptp(fibres.gauges.levers[:, 1])
    guesses = start + np.outer(sense * SURVEY / depth, [0, 1, 0])
    guesses = equilibrium.elastic_planes(fibres, load, guesses, CURVATURE_HELD)
    survey, found = equilibrium.balance(fibres, load, guesses, CURVATURE_HELD)
    survey = np.vstack([start, survey[found]])
    thresholds = _thresholds(fibres, sense)
    failed = thresholds["failure"].passed(survey) > 0
    if not failed.any():
        raise InputError(
            "no material ever reaches a limit strain, so the curve has no end: "
            "add a bar, or use laws that fail, such as Law.concrete and Law.steel"
        )
    survey = survey[: max(int(failed.argmax()), 1) + 1]
    events = _events(fibres, load, thresholds, survey)
    if "failure" in events and thresholds["failure"].passed(events["failure"]) < -MARGIN:
        # A softening law let the survey leap to a failed state too early: creep on from here.
        survey = np.vstack([survey[:-1], _creep(fibres, load, events["failure"], sense / depth)])
        events = _events(fibres, load, thresholds, survey)
        events.setdefault("failure", survey[-1])
    end = sense * events.setdefault("failure", start)[1]
    events = {name: plane for name, plane in events.items() if sense * plane[1] <= end}
    planes = _fill(fibres, load, survey, np.array([start, *events.values()]), sense, points)
    return _with_peak(fibres, load, planes, sense), events


def _thresholds(fibres: Fibres, sense: float) -> dict[str, Threshold]:
    gauges = fibres.gauges
    levers, bars = gauges.levers, gauges.is_bar > 0
    stretched_side = ~bars & (sense * levers[:, 1] > 0)
    elastic = gauges.elastic_limits - gauges.prestrains - MARGIN
    low, high = gauges.limits.T - gauges.prestrains
    return {
        "decompression": Threshold(levers[stretched_side], np.array(-MARGIN)),
        "cracking": Threshold(levers[stretched_side], elastic[stretched_side]),
        "first_yield": Threshold(levers[bars], elastic[bars]),
        "failure": Threshold(np.vstack([-levers, levers]), np.concatenate([-low, high]) - MARGIN),
    }


def _events(
    fibres: Fibres, load: Array, thresholds: dict[str, Threshold], survey: Array
) -> dict[str, Array]:
    events = {}
    for name, threshold in thresholds.items():
        after = (threshold.passed(survey) > 0).argmax()
        if after > 0:
            events[name] = _locate(fibres, load, threshold, survey[after - 1], survey[after])
    return events


def _creep(fibres: Fibres, load: Array, plane: Array, per_depth: float) -> Array:
    """Planes in small steps of curvature, each found from the last, up to the first that fails."""
    planes = [plane]
    for step in np.geomspace(1e-5, 0.1, 60):
        guess = planes[-1] + [0, step * per_depth, 0]
        (plane,), (found,) = equilibrium.balance(fibres, load, guess[None], CURVATURE_HELD)
        if found:
            planes.append(plane)
        if not found or fibres.gauges.excess(plane).max() > 0:
            break
    return np.array(planes)


def _locate(fibres: Fibres, load: Array, threshold: Threshold, near: Array, far: Array) -> Array:
    """The plane of an event that lies between two planes in equilibrium."""
    for _ in range(40):
        plane = _aim(fibres, load, threshold, near, far)
        if plane is not None:
            return plane
        middle = equilibrium.balance(fibres, load, (near + far)[None] / 2, CURVATURE_HELD)[0][0]
        near, far = (near, middle) if threshold.passed(middle) > 0 else (middle, far)
    return near  # the section snaps past the threshold here


def _aim(
    fibres: Fibres, load: Array, threshold: Threshold, near: Array, far: Array
) -> Array | None:
    """Newton's method on N, Mz and the strain of the deciding fibre; None if it strays."""

    def advance(plane: Array, direction: Array) -> Array:
        rates = threshold.levers @ direction
        gaps = threshold.levels - threshold.levers @ plane
        distance = (gaps[rates > 0] / rates[rates > 0]).min(initial=np.inf)
        return plane + min(distance, 10.0) * direction

    free = equilibrium.unit_planes(fibres, CURVATURE_HELD)
    span = far[1] - near[1]
    bend = np.array([0, 1 / np.ptp(fibres.gauges.levers[:, 1]), 0])
    basis = np.vstack([free, bend])
    plane = advance(near, far - near)
    for _ in range(8):
        lack, tangent = (x[0] for x in equilibrium.linearise(fibres, load, plane[None], basis))
        if np.abs(lack[:2]).max() < equilibrium.TOLERANCE:
            inside = -1e-9 <= (plane[1] - near[1]) / span <= 1 + 1e-9
            return plane if inside and abs(threshold.passed(plane)) < MARGIN else None
        sides = np.column_stack([lack[:2], -tangent[:2, 2]])
        correction, drift = np.linalg.lstsq(tangent[:2, :2], sides, rcond=1e-9)[0].T @ free
        plane = advance(plane + correction, (bend + drift) * span / bend[1])
        if not -1 < (plane[1] - near[1]) / span < 2:
            break
    return None


def _fill(
    fibres: Fibres, load: Array, survey: Array, fixed: Array, sense: float, points: int
) -> Array:
    """Planes between the fixed ones, closest just after each, where the curve bends most."""
    fixed = fixed[np.unique(sense * fixed[:, 1], return_index=True)[1]]
    stops = sense * fixed[:, 1]
    if len(stops) == 1:
        return fixed
    weights = np.diff(stops) ** 0.3
    counts = np.diff(np.round(np.r_[0, weights.cumsum()] / weights.sum() * (points - len(stops))))
    between = np.concatenate(
        [
            a + (b - a) * (np.arange(1, count + 1) / (count + 1)) ** 2
            for (a, b), count in zip(pairwise(stops), counts, strict=True)
        ]
    )
    known = np.vstack([fixed, survey])
    known = known[np.argsort(sense * known[:, 1])]
    guesses = np.column_stack([np.interp(between, sense * known[:, 1], x) for x in known.T])
    planes, found = equilibrium.balance(fibres, load, guesses, CURVATURE_HELD)
    planes = np.vstack([fixed, planes[found]])
    return planes[np.argsort(sense * planes[:, 1])]


def _with_peak(fibres: Fibres, load: Array, planes: Array, sense: float) -> Array:
    """Add the top of a curve that falls again, which lies between two of its points."""
    moments = sense * fibres.forces(planes)[:, 1]
    top = int(moments.argmax())
    if moments[top] - moments[-1] <= 1e-9 * np.abs(moments).max():
        return planes
    peak, around = planes[top], planes[[max(top - 1, 0), top + 1]]
    for _ in range(3):
        guesses = np.vstack([np.linspace(around[0], peak, 5), np.linspace(peak, around[1], 5)[1:]])
        near, found = equilibrium.balance(fibres, load, guesses, CURVATURE_HELD)
        holds = found & (fibres.gauges.excess(near).max(axis=1) < 0)
        best = int(np.where(holds, sense * fibres.forces(near)[:, 1], -np.inf).argmax())
        peak, around = near[best], near[[max(best - 1, 0), min(best + 1, len(near) - 1)]]
    if np.isclose(peak[1], planes[:, 1], rtol=1e-9, atol=0).any():
        return planes
    return np.insert(planes, (sense * planes[:, 1]).searchsorted(sense * peak[1]), peak, axis=0)
