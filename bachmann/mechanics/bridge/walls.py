"""Shear and torsion as a force in each wall, and the steel for it (Vorspannung 7.4.1, 7.4.4)."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np
from scipy.integrate import trapezoid

from bachmann.inputs.checks import Array
from bachmann.mechanics import thin_walled as tw
from bachmann.mechanics.bridge.description import PARTS, WALLS, Bridge
from bachmann.mechanics.concrete import MPa
from bachmann.mechanics.girder import Profile, Result, Tendon

WEBS = ("left web", "right web")
_DENSITY = 7850  # kg/m³ of steel
_HEIGHTS = np.linspace(0, 1, 41)  # at which a web's transverse moment is read


@dataclass(frozen=True)
class Forces:
    """Factored sizes at the stations: T, each wall's shear, and each web's transverse moment."""

    torsion: Array
    shear: dict[str, Array]
    moment: dict[str, Array]


@dataclass(frozen=True)
class Steel:
    """At the stations: `stirrups` in m²/m, all legs of a wall together, the `struts`' stress over
    their limit, and the longitudinal `bars` for torsion in m². `mass` gives each part in kg."""

    stirrups: dict[str, Array]
    struts: dict[str, Array]
    bars: Array
    mass: dict[str, float]


def shares(bridge: Bridge, wall: str) -> dict[str, float]:
    """A wall's shear as factors on Q and T: downward in a web, and clockwise in a slab."""
    b, h = bridge.wall("deck").length, bridge.wall("left web").length
    if wall in WEBS:
        return {"Q": 0.5, "T": (-1 if wall == "left web" else 1) / (2 * b)}
    return {"T": 1 / (2 * h)}


def design_forces(
    bridge: Bridge, tendons: Sequence[Tendon], permanent: Result, prestress: Result, kept: float
) -> Forces:
    """The prestress counts as on its first day or with the share `kept`, whichever is worse."""

    def factored(**factors: float) -> Array:
        first = bridge.along(prestress, **factors)
        dead, traffic = bridge.along(permanent, **factors), bridge.envelope(**factors)
        return bridge.code.design_value(dead, [first, kept * first], traffic)

    dead, first, traffic = _transverse_moments(bridge, tendons, permanent, prestress)
    moments = bridge.code.design_value(dead, [first, kept * first], traffic).max(axis=-1).T
    shear = {wall: factored(**shares(bridge, wall)) for wall in WALLS}
    return Forces(factored(T=1), shear, dict(zip(WEBS, moments, strict=True)))


def steel_for(bridge: Bridge, forces: Forces, cot_theta: float | None) -> Steel:
    """A truss in each wall: (7.28) to (7.30), and EN 1992-1-1 (6.28) for the bars."""
    code = bridge.code if cot_theta is None else replace(bridge.code, cot_theta=cot_theta)
    f_ck, f_yk, cot = bridge.materials.f_ck, bridge.materials.f_yk, code.cot_theta
    f_yd = f_yk / code.gamma_s
    strength = code.nu * (1 - f_ck / (250 * MPa)) * f_ck / code.gamma_c
    least = code.least_stirrups * np.sqrt(f_ck * MPa) / f_yk
    stirrups, struts, volumes = {}, {}, {}
    for name, shear in forces.shear.items():
        wall = bridge.wall(name)
        needed, thickness = shear / (wall.length * cot * f_yd), wall.t
        if name in WEBS:  # Both legs are made as strong as the one that the moment stretches.
            needed = needed + 2 * forces.moment[name] / ((wall.t - 2 * bridge.bar_cover) * f_yd)
            thickness -= bridge.ducts / 2
        stirrups[name] = np.maximum(needed, least * wall.t)
        struts[name] = shear * (cot + 1 / cot) / (wall.length * thickness * strength)
        volumes[name] = stirrups[name] * wall.length
    b, h = bridge.wall("deck").length, bridge.wall("left web").length
    volumes["bars"] = bars = forces.torsion * (b + h) * cot / (b * h * f_yd)
    mass = {name: _DENSITY * float(trapezoid(x, bridge.stations)) for name, x in volumes.items()}
    return Steel(stirrups, struts, bars, mass)


def _transverse_moments(
    bridge: Bridge, tendons: Sequence[Tendon], permanent: Result, prestress: Result
) -> tuple[Array, Array, Array]:
    """Of permanent load, prestress and traffic, by station, web and height (Bachmann 2.3, 2.8)."""
    girder, section, traffic, a = bridge.girder, bridge.section, bridge.traffic, bridge.box.a
    top, centre = bridge.wall("deck").start[1], section.centroid[1]

    def in_webs(*loads: object, R: float | None = None) -> Array:
        M = tw.solve_slice(section, loads, R=R).M  # type: ignore[arg-type]
        return np.array([M.at(WALLS[web], _HEIGHTS) for web in WEBS])

    # What the girder's M does on a curve is proportional to M/R.
    radii = np.repeat([span.radius or np.inf for span in girder.spans], PARTS + 1)
    per_M = in_webs(tw.Bending(1000), R=1000) / radii[:, None, None]

    def of_bending(M: Array) -> Array:
        return M[..., None, None] * per_M

    paved = [wall.name for wall in section.walls if wall.start[1] == wall.end[1] == top]
    couple = bridge.finishes * bridge.eccentricity / (2 * a)
    dead = of_bending(bridge.along(permanent, M=1)) + in_webs(
        tw.SelfWeight(bridge.materials.unit_weight),
        *(tw.WallLoad(name, down=bridge.finishes / (2 * bridge.half_width)) for name in paved),
        *(tw.LineLoad((side * a, top), down=side * couple) for side in (1, -1)),
    )

    p = traffic.lane + traffic.vehicle / traffic.spread
    lanes = [in_webs(tw.LineLoad((y, top), down=p)) for y in (traffic.track, -traffic.track)]
    curving = of_bending(bridge.envelope(M=1))
    moving = [
        pick(curving, axis=0) + pick([*lanes, 0 * lanes[0]], axis=0) for pick in (np.min, np.max)
    ]

    first = of_bending(bridge.along(prestress.secondary, M=1))
    forces = [girder.tendon_force(tendon, bridge.stations) for tendon in tendons]
    for span, (start, end) in enumerate(pairwise(girder.support_positions)):
        profiles = [Profile.of(tendon.e_z, start, end) for tendon in tendons]
        # A diaphragm takes the sharp bend over a pier, so the span's middle half gives the push.
        middle = np.linspace(start, end, 5)[1::2]
        bends = [float(np.diff(e_z.slope(middle))[0]) * 2 / (end - start) for e_z in profiles]
        for row in range(span * (PARTS + 1), (span + 1) * (PARTS + 1)):
            pulls = [
                tw.TendonForce((y, centre + e_z(bridge.stations[row])), V[row], up=V[row] * bend)
                for y, e_z, V, bend in zip((a, -a), profiles, forces, bends, strict=True)
            ]
            first[row] += in_webs(*pulls, R=girder.spans[span].radius)
    return dead, first, np.array(moving)
