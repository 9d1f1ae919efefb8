"""The general section of (7.22) to (7.24): plane strain, any laws, rigid bond."""

from collections.abc import Iterator, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from typing import Any, TypeVar

import numpy as np
import shapely
from numpy.typing import NDArray

from bachmann.inputs.checks import Array, InputError, flag, number, store, warn, whole_number
from bachmann.inputs.keywords import names_its_keywords
from bachmann.mechanics.concrete import tracing, units
from bachmann.mechanics.concrete.equilibrium import ALL_FREE, CURVATURE_HELD, carry
from bachmann.mechanics.concrete.fibres import Fibres, Points, Region, levers
from bachmann.mechanics.concrete.laws import Law
from bachmann.mechanics.concrete.parts import (
    Bar,
    Polygon,
    check_corner_count,
    covers,
    hosts,
    joined,
)
from bachmann.mechanics.concrete.results import Curve, ResistanceError, State

MAX_BARS = 1000
MAX_POINTS = 1000
# A bar in a wider hole, such as the cell of a box, is more likely a slip than a tendon in its duct.
WIDEST_DUCT = 0.25
Part = TypeVar("Part")


@names_its_keywords
@dataclass(frozen=True, eq=False)
class Section:
    """Polygons with bonded bars and tendons, by (7.22) to (7.24) of Vorspannung.

    `area` in m² and `centroid`, (y, z) in m, are those of the polygons alone. N acts there and is
    positive in tension. M is positive sagging; a positive Mz compresses the +y side. The prestress
    is inside the section, so it is no part of N, M or Mz.

    Tendons given by their force hold it under `M_at_grouting` in kNm; `prestrains` has their Δε.
    With `E_at_grouting`, in kN/m², the polygons are then uncracked, whatever their laws.
    With `net=False` the bars displace no concrete, as in a hand calculation on the gross section.
    """

    polygons: Any
    bars: Any = ()
    _: KW_ONLY
    M_at_grouting: float = 0.0
    E_at_grouting: float | None = None
    net: bool = True
    area: float = field(init=False)
    centroid: tuple[float, float] = field(init=False)
    prestrains: tuple[float, ...] = field(init=False)
    _fibres: Fibres = field(init=False, repr=False)

    def __post_init__(self) -> None:
        store(self, polygons=_several(self.polygons, Polygon), bars=_several(self.bars, Bar))
        store(self, M_at_grouting=number(self.M_at_grouting, "M_at_grouting"))
        if self.E_at_grouting is not None:
            store(self, E_at_grouting=units.modulus(self.E_at_grouting))
        if not self.polygons:
            raise InputError("the section has no concrete: give at least one Polygon")
        if not any(p.law._stress(np.array(-1.0)) < 0 or p.law._knots[0] < 0 for p in self.polygons):
            raise InputError(
                "no polygon carries compression: in a law, compressive strains and stresses are "
                "both negative"
            )
        if len(self.bars) > MAX_BARS:
            raise InputError(f"{len(self.bars)} bars are too many: a section may have {MAX_BARS}")
        check_corner_count(sum(len(polygon._edges) for polygon in self.polygons))
        whole = joined(self.polygons)
        # Rounded, so that an axis of symmetry has a plain zero.
        centroid = shapely.get_coordinates(whole.centroid)[0].round(14) + 0.0
        store(self, area=whole.area, centroid=tuple(centroid.tolist()))
        areas = np.array([bar.area for bar in self.bars])
        if areas.sum() > 0.25 * self.area:
            raise InputError(
                f"the bars have {areas.sum():g} m², over a quarter of the section's "
                f"{self.area:g} m²: areas are in m², so write for example 150 * mm**2"
            )
        places = np.array([(bar.y, bar.z) for bar in self.bars]).reshape(-1, 2)
        embedded = ~self._in_ducts(places)
        laws = [self.polygons[i].law for i in hosts(self.polygons, places[embedded], "the bar")]
        arms = levers(places, centroid)
        regions = [Region(levers(p._edges, centroid), p.law) for p in self.polygons]
        taken = arms[embedded], -areas[embedded], np.zeros(len(laws))
        displaced = _grouped(laws, *taken) if self.net else []
        prestrains = self._grout(Fibres(regions, [], displaced), arms, areas)
        bars = _grouped([bar.law for bar in self.bars], arms, areas, prestrains)
        store(self, prestrains=tuple(prestrains.tolist()), _fibres=Fibres(regions, bars, displaced))

    def state(self, *, N: float = 0.0, M: float = 0.0, Mz: float = 0.0) -> State:
        """The strains and stresses under N (kN), M and Mz (kNm), or a `ResistanceError`."""
        load = np.array([number(N, "N"), number(M, "M"), number(Mz, "Mz")])
        plane = carry(self._fibres, load, ALL_FREE)
        if plane is None:
            plane = self._approach(load)
        return self._states(plane[None])[0]

    def moment_curvature(
        self, *, N: float = 0.0, Mz: float = 0.0, hogging: bool = False, points: int = 60
    ) -> Curve:
        """The curve from M = 0 to failure, while N (kN) and Mz (kNm) stay as given.

        If the section cannot stand at M = 0, the curve starts at zero curvature.
        """
        load = np.array([number(N, "N"), 0.0, number(Mz, "Mz")])
        count = whole_number(points, "points", 10, MAX_POINTS)
        sense = -1.0 if flag(hogging, "hogging") else 1.0
        start = carry(self._fibres, load, ALL_FREE)
        if start is None:
            start = carry(self._fibres, load, CURVATURE_HELD)
        if start is None:
            raise ResistanceError(
                f"N = {load[0]:.5g} kN with Mz = {load[2]:.5g} kNm is past the resistance before "
                "any bending: lower the load (in kN and kNm) or strengthen the section"
            )
        planes, events = tracing.trace(self._fibres, load, start, sense, count)
        moments = self._fibres.forces(planes)[:, 1]
        states = dict(zip(events, self._states(np.array([*events.values()])), strict=True))
        gauges = self._fibres.gauges
        worst = gauges.excess(events["failure"]).argmax()
        pulled = bool(gauges.strains(events["failure"])[worst] > 0)
        if gauges.is_bar[worst]:
            cause = "bar ruptures" if pulled else "bar crushes"
        else:
            cause = "concrete tears" if pulled else "concrete crushes"
        return Curve(
            curvature=planes[:, 1],
            M=moments,
            bar_forces=self._bar_strains_and_forces(planes)[1],
            decompression=states.get("decompression"),
            cracking=states.get("cracking"),
            first_yield=states.get("first_yield"),
            failure=states["failure"],
            resistance=float(sense * (sense * moments).max()),
            cause=cause,
            _planes=planes,
        )

    def _approach(self, load: Array) -> Array:
        """Follow the curve up to the load, in case the iteration leapt over a softening peak."""
        N, M, Mz = load
        try:
            curves = [self.moment_curvature(N=N, Mz=Mz, hogging=h) for h in (True, False)]
        except InputError:
            known = ""
        else:
            low, high = (curve.resistance for curve in curves)
            known = f" (with this N and Mz, M may lie between {low:z.2f} and {high:z.2f} kNm)"
            if low <= M <= high:
                curve, sense = (curves[1], 1) if curves[1].M[0] <= M else (curves[0], -1)
                below = max((sense * curve.M >= sense * M).argmax() - 1, 0)
                plane = carry(self._fibres, load, ALL_FREE, curve._planes[below])
                if plane is not None:
                    return plane
        if not load.any():
            raise ResistanceError(
                f"the prestress alone is past the resistance{known}: lower it or its eccentricity"
            )
        raise ResistanceError(
            f"N = {N:.5g} kN, M = {M:.5g} kNm, Mz = {Mz:.5g} kNm is past the resistance{known}: "
            "lower the load (in kN and kNm) or strengthen the section"
        )

    def _in_ducts(self, points: Array) -> NDArray[np.bool_]:
        """Which points lie in a small hole that no other polygon fills."""
        holes = [hole for polygon in self.polygons for hole in polygon.holes]
        ducts = [shapely.Polygon(h) for h in holes if np.ptp(h, axis=0).max() <= WIDEST_DUCT]
        filled = covers([polygon._shape for polygon in self.polygons], points).any(axis=0)
        return np.asarray(covers(ducts, points).any(axis=0) & ~filled)

    def _grout(self, concrete: Fibres, arms: Array, areas: Array) -> Array:
        """Δε = εp − εc of (7.14), from the state in which the ungrouted tendons act as loads."""
        prestrains = np.array([bar.prestrain for bar in self.bars])
        forces = np.array([bar.force or 0.0 for bar in self.bars])
        jacked = forces > 0
        if not jacked.any():
            return prestrains
        steel_strains = [_strain_at_force(bar) for bar in self.bars if bar.force]
        if self.E_at_grouting is not None:
            concrete = _made_elastic(concrete, self.E_at_grouting)
        elif not all(_is_stiff_from_the_start(polygon.law) for polygon in self.polygons):
            warn(
                "a stress block cannot tell how far the concrete shortens under the tendon, so "
                "the prestrain leaves that out and is a little low: give the section the "
                "concrete's modulus, as in E_at_grouting=33 * GPa"
            )
            prestrains[jacked] = steel_strains
            return prestrains
        laws = [bar.law for bar in self.bars if not bar.force]
        bonded = _grouped(laws, arms[~jacked], areas[~jacked], prestrains[~jacked])
        load = np.array([0, self.M_at_grouting, 0]) - forces @ arms
        plane = carry(Fibres(concrete.regions, bonded, concrete.displaced), load, ALL_FREE)
        if plane is None:
            raise ResistanceError(
                "the prestress alone is past the resistance: lower its force or eccentricity, "
                "or give the moment of the self-weight as M_at_grouting"
            )
        prestrains[jacked] = steel_strains - arms[jacked] @ plane
        return prestrains

    def _bar_strains_and_forces(self, planes: Array) -> tuple[Array, Array]:
        places = np.array([(bar.y, bar.z) for bar in self.bars]).reshape(-1, 2)
        strains = planes @ levers(places, np.array(self.centroid)).T + self.prestrains
        forces = np.empty_like(strains)
        for i, bar in enumerate(self.bars):
            forces[:, i] = bar.area * bar.law._stress(strains[:, i])
        return strains, forces

    def _states(self, planes: Array) -> list[State]:
        rows = np.hstack([self._fibres.forces(planes), planes]).tolist()
        bars = zip(*self._bar_strains_and_forces(planes), strict=True)
        concrete = self.polygons, self.centroid
        return [
            State(N, M, Mz, strain, curvature, curvature_z, strains, forces, *concrete)
            for (N, M, Mz, strain, curvature, curvature_z), (strains, forces) in zip(
                rows, bars, strict=True
            )
        ]


def _is_stiff_from_the_start(law: Law) -> bool:
    """False for a law that answers a small compression with next to no stress."""
    strain = -1e-5
    return bool(law._stress(np.array(strain)) / strain > 0.01 * law.E)


def _made_elastic(concrete: Fibres, E: float) -> Fibres:
    law = Law.elastic(E)
    regions = [Region(region.edges, law) for region in concrete.regions]
    return Fibres(regions, [], [replace(points, law=law) for points in concrete.displaced])


def _strain_at_force(bar: Bar) -> float:
    """The least strain at which a tendon holds its force."""
    law, stress = bar.law, (bar.force or 0.0) / bar.area
    end = min(law.limits[1], 0.05)
    if stress / law.E <= end and abs(law._stress(np.array(stress / law.E)) / stress - 1) < 1e-12:
        return stress / law.E
    strains = np.union1d([0.0, end], law._knots[(law._knots > 0) & (law._knots < end)])
    reached = law._stress(strains) >= stress
    if not reached.any():
        raise ResistanceError(
            f"force = {bar.force:g} kN is past the tendon's resistance of "
            f"{law._stress(strains).max() * bar.area:.5g} kN: lower it, or add area"
        )
    from scipy.optimize import brentq

    bracket = strains[reached.argmax() - 1], strains[reached.argmax()]
    return float(brentq(lambda e: float(law._stress(np.array(e))) - stress, *bracket, xtol=1e-15))


def _grouped(laws: Sequence[Law], arms: Array, areas: Array, prestrains: Array) -> list[Points]:
    masks = {law: np.array([other is law for other in laws]) for law in dict.fromkeys(laws)}
    return [Points(law, arms[m], areas[m], prestrains[m]) for law, m in masks.items()]


def _several(given: Any, kind: type[Part]) -> tuple[Part, ...]:
    items = tuple(given) if isinstance(given, list | tuple | Iterator) else (given,)
    for item in items:
        if not isinstance(item, kind):
            raise InputError(
                f"this {type(item).__name__} is no {kind.__name__}: write Section(polygons, bars), "
                "with one or a flat list of each"
            )
    return items
