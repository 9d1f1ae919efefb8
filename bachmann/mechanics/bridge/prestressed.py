"""A bridge with its tendons: losses, bearings, stresses and steel."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from bachmann.inputs.checks import Array, InputError, numbers
from bachmann.mechanics import studio
from bachmann.mechanics.bridge import losses, walls
from bachmann.mechanics.bridge.description import Bridge
from bachmann.mechanics.bridge.listing import Listing
from bachmann.mechanics.concrete import MPa, mm
from bachmann.mechanics.girder import Profile, Result, Tendon

_BARS = (10, 12, 14, 16, 18, 20, 22, 26)  # diameters of stirrups, in mm
_PITCH = 0.15  # m between them


class Bearings(NamedTuple):
    """For each bearing in kN, upward: the least force of each action, and their factored sum."""

    names: list[str]
    permanent: Array
    prestress: Array
    traffic: Array
    temperature: Array
    least: Array


class Check(NamedTuple):
    """What acts and what is allowed, both in `unit`."""

    name: str
    value: float
    limit: float
    unit: str

    @property
    def utilisation(self) -> float:
        """Above 1 the check fails. It is infinite where something acts and nothing is allowed."""
        return 0.0 if self.value <= 0 else self.value / self.limit if self.limit else math.inf


@dataclass(frozen=True, repr=False)
class Prestressed:
    """A `bridge` with two `tendons` from end to end, the left web's and then the right one's."""

    bridge: Bridge
    tendons: Sequence[Tendon]

    def __post_init__(self) -> None:
        if not isinstance(self.bridge, Bridge):
            raise InputError("Prestressed takes a Bridge and then its tendons, in this order")
        box, length = self.bridge.box, self.bridge.girder.length
        given = self.tendons if isinstance(self.tendons, list | tuple) else []
        if len(given) != 2 or not all(
            isinstance(x, Tendon)
            and x.force > 0
            and not callable(x.e_y)
            and np.allclose([x.e_y, x.start or 0, x.end or length], [y, 0, length], atol=1e-3)
            for x, y in zip(given, (box.a, -box.a), strict=True)
        ):
            raise InputError(
                f"Give two stressed tendons from end to end, at e_y = {box.a:g} m and then at "
                f"{-box.a:g} m, such as bridge.parabolas(…) or bridge.design().tendons"
            )
        heights = self._heights(self.bridge.stations)
        if heights.max() > box.b + 1e-3 or heights.min() < -box.c - 1e-3:
            raise InputError(f"A tendon leaves its web: keep e_z in {-box.c:.3f} to {box.b:.3f} m")

    def __repr__(self) -> str:
        forces = " and ".join(f"{tendon.force:.0f}" for tendon in self.tendons)
        return f"<Prestressed: {self.bridge.girder.length:g} m of bridge, tendons of {forces} kN>"

    @cached_property
    def permanent(self) -> Result:
        """The result of the permanent load alone."""
        return self.bridge.girder.solve(self.bridge.permanent)

    @cached_property
    def prestress(self) -> Result:
        """The result of the tendons alone, after friction, on the first day."""
        return self.bridge.girder.solve(list(self.tendons))

    def ageing(self, s: Any, days: Any = losses.LIFE) -> dict[str, Any]:
        """All that enters EN 1992-1-1 (5.46) at s, `days` after stressing, for both tendons."""
        if ((days := numbers(days, "days")[()]) < 0).any():
            raise InputError("days count from the stressing: give zero or more")
        section, materials = self.bridge.section, self.bridge.materials
        V, M = -self.prestress.N(s), self.permanent.M(s) + self.prestress.M(s)
        z = self.prestress.primary.M(s) / V
        A_p = sum(tendon.force for tendon in self.tendons) / (materials.jacking * materials.f_pk)
        h_0 = section.A / sum(wall.length for wall in section.walls)  # Both faces of a wall dry.
        return {
            "A": section.A,
            "I": section.I_y,
            "A_p": A_p,
            "z": z,
            "E_p": materials.E_p,
            "E_c": materials.E_cm,
            "phi": losses.creep(materials, h_0, days),
            "eps_cs": losses.shrinkage(materials, h_0, days),
            "sigma_r": losses.relaxation(materials, V / A_p, days),
            "sigma_c": V / section.A + M * z / section.I_y,
        }

    def loss(self, s: Any, days: Any = losses.LIFE) -> Any:
        """The share of the force at s that is gone after `days`, or after 100 years."""
        return losses.lost_force(**self.ageing(s, days)) / -self.prestress.N(s)

    @cached_property
    def kept(self) -> float:
        """The share of the prestress that stays: that at the greatest permanent moment."""
        return 1 - float(self.loss(self.permanent.extremes("M").max_at))

    @cached_property
    def bearings(self) -> Bearings:
        """A bearing whose `least` force is negative would lift."""
        bridge, code, traffic = self.bridge, self.bridge.code, self.bridge.traffic
        names = [
            f"{support}{side}"
            for support, places in enumerate(bridge.girder.bearing_positions)
            for side in ([" left", " right"] if len(places) == 2 else [""] * len(places))
        ]
        dead, first, *sun = (
            np.concatenate([reaction.bearings for reaction in result.reactions])
            for result in (self.permanent, self.prestress, *self._temperatures)
        )
        loads = {"P": traffic.vehicle, "p": traffic.lane}
        tracks = [
            studio.envelope(bridge.girder, "bearings", eccentricity=e, **loads).low  # type: ignore[arg-type]
            for e in (traffic.track, -traffic.track)
        ]
        parts = np.minimum(first, self.kept * first), np.min(tracks, axis=0), np.min(sun, axis=0)
        factors = code.gamma_P, code.gamma_Q, code.gamma_T * code.psi_T
        weight = np.minimum(code.gamma_hold * dead, code.gamma_lift * dead)
        return Bearings(names, dead, *parts, weight + np.dot(factors, parts))

    @cached_property
    def states(self) -> dict[str, tuple[Array, Array]]:
        """At "transfer" and in "service": the force V of both tendons at the stations, and two
        rows with the least and the greatest M beside their own V e_z."""
        bridge, along = self.bridge, self.bridge.along
        V, secondary = along(self.prestress, N=-1), along(self.prestress.secondary, M=1)
        young = along(bridge.girder.solve(bridge.self_weight), M=1) + secondary
        sun = np.sort([along(x, M=bridge.code.psi_T) for x in self._temperatures], axis=0)
        old = along(self.permanent, M=1) + self.kept * secondary + bridge.envelope(M=1) + sun
        return {"transfer": (V, np.array([young, young])), "service": (self.kept * V, old)}

    @cached_property
    def height(self) -> Array:
        """The e_z of both tendons' resultant at the stations."""
        along = self.bridge.along
        return along(self.prestress.primary, M=1) / along(self.prestress, N=-1)

    @property
    def limits(self) -> tuple[float, float]:
        """The least and the greatest stress allowed in the concrete, in kN/m²."""
        code, materials = self.bridge.code, self.bridge.materials
        return -code.compression * materials.f_ck, code.tension * materials.f_ctm

    def stresses(self, state: str) -> Array:
        """In kN/m², tension positive, by edge (top, bottom), M (least, greatest) and station."""
        if state not in self.states:
            raise InputError(f'There is no state {state!r:.60}: give "transfer" or "service"')
        (V, M), section = self.states[state], self.bridge.section
        bending = (M + V * self.height) / section.I_y
        return np.array([-V / section.A - bending * z for z in self.bridge.edges])

    @cached_property
    def zone(self) -> tuple[Array, Array]:
        """The lowest and the highest `height` that meet the limits, if the secondary M stays."""
        I, limits = self.bridge.section.I_y, np.reshape(self.limits, (2, 1, 1))
        moves = [
            np.sort((stress - limits) * I / (z * V), axis=0)
            for state, (V, _) in self.states.items()
            for z, stress in zip(self.bridge.edges, self.stresses(state), strict=True)
        ]
        down, up = np.concatenate(moves, axis=1)
        return self.height + down.max(axis=0), self.height + up.min(axis=0)

    @cached_property
    def forces(self) -> walls.Forces:
        """The factored `torsion`, each wall's `shear` and each web's transverse `moment`."""
        return walls.design_forces(
            self.bridge, self.tendons, self.permanent, self.prestress, self.kept
        )

    def steel(self, cot_theta: float | None = None) -> walls.Steel:
        """The `stirrups`, `struts`, `bars` and their `mass`, for the code's cot θ or another."""
        return walls.steel_for(self.bridge, self.forces, cot_theta)

    def checks(self) -> list[Check]:
        """Each at its worst place. A web gets the thinnest stirrups that do, with two legs."""
        bearings, steel, (least, most) = self.bearings, self.steel(), self.limits
        holding = self.bridge.code.gamma_hold * bearings.permanent.clip(0)
        uplift = [
            Check(f"uplift, bearing {name}", held - force, held, "kN")
            for name, held, force in zip(bearings.names, holding, bearings.least, strict=True)
        ]
        found = [max(uplift, key=lambda check: round(check.utilisation, 6))]
        for state in self.states:
            stress = self.stresses(state) / MPa
            found.append(Check(f"compression, {state}", -stress.min(), -least / MPa, "MPa"))
            found.append(Check(f"tension, {state}", stress.max(), most / MPa, "MPa"))
        worst = max(steel.struts, key=lambda wall: round(steel.struts[wall].max(), 6))
        row = steel.struts[worst].argmax()
        shear = self.forces.shear[worst][row]
        found.append(Check(f"struts, {worst}", shear, shear / steel.struts[worst][row], "kN"))
        areas = {bar: 2 * math.pi * bar**2 / 4 / _PITCH for bar in _BARS}
        for web in walls.WEBS:
            needed = steel.stirrups[web].max() / mm**2
            bar = next((bar for bar in _BARS if areas[bar] >= needed), _BARS[-1])
            name = f"stirrups Ø{bar} at {_PITCH / mm:.0f} mm, {web}"
            found.append(Check(name, needed, areas[bar], "mm²/m"))
        return [Check(name, float(x), float(limit), unit) for name, x, limit, unit in found]

    def ordinates(self) -> Listing:
        """At the stations: each tendon's height above the soffit, and its force after friction."""
        s, girder = np.unique(self.bridge.stations), self.bridge.girder
        heights = (self._heights(s) - self.bridge.edges[1]).round(3)
        forces = np.round([girder.tendon_force(tendon, s) for tendon in self.tendons])
        header = [f"{web} above soffit [m]" for web in ("left", "right")]
        rows = np.column_stack((s.round(3), *heights, *forces)).tolist()
        return Listing(["s [m]", *header, "left V [kN]", "right V [kN]"], rows)

    def _heights(self, s: Array) -> Array:
        return np.array([Profile.of(x.e_z, 0, self.bridge.girder.length)(s) for x in self.tendons])

    @cached_property
    def _temperatures(self) -> list[Result]:
        bridge, traffic = self.bridge, self.bridge.traffic
        per_kelvin = bridge.girder.solve(bridge.temperature(1))
        return [traffic.warmer * per_kelvin, -traffic.cooler * per_kelvin]
