"""Panels for torsion from prestress in curved girders (Menn 6)."""

from typing import Any

import numpy as np

from bachmann.drawing import box, girders, plots
from bachmann.live.controls import Slider
from bachmann.live.panel import Panel
from bachmann.mechanics.girder import Fork, Profile, Tendon, UniformLoad
from bachmann.panels.shared.derived import Layout, SymbolicTendon, Tendons
from bachmann.panels.shared.spans import STIFFNESS_RATIO, girder_on, mirrored
from bachmann.plotting.canvas import Canvas, Plot
from bachmann.plotting.text import fmt
from bachmann.symbolic.formulas import formula

__all__ = ["secondary_moments", "slab_tendons", "system", "two_routes"]

# Assumed: Menn gives no numbers.
L, A, B, C, Z_O = 30.0, 3.0, 0.8, 1.2, -0.2
SIZES = {"l": L, "b": B, "c": C, "p": 160.0}
S = np.linspace(0, L, 41)
ANGLE = Slider("opening angle ℓ/R", 0.1, 1, 0.6, step=0.02, unit="rad")


def system() -> Panel:
    """A tendon in the section, and the forces per metre that act on a slice of concrete."""

    def draw(place: Canvas, forces: Canvas) -> None:
        x, z, centre = -1.9, -0.9, -0.45
        for section in (place, forces):
            section.area([-A, A, A, -A], [-1.5, -1.5, 1, 1], fill=0.08)
            section.lines([[(-A, 0), (A, 0)], [(0, -1.5), (0, 1)]], "axis")
            section.text(-A, -1.5, "left (inner)", "faint", place="below")
            section.text(A, -1.5, "right (outer)", "faint", place="below")
            section.dots(0, [0, centre], "ink")
            section.marker(x, z, "tendon")
        place.text(0.1, 0.2, "centroid", place="right")
        place.text(0.1, centre, "shear centre, at z_O", place="right")
        place.dimension((x, 0.3), (0, 0.3), "e_y", place="above")
        place.dimension((x - 0.3, 0), (x - 0.3, z), "−e_z", place="left")
        forces.force(x, z, (-45, 0), "prestress", text="q_y", pulling=True)
        forces.force(x, z, (0, 40), "prestress", text="q_z", pulling=True)
        forces.force(0, 0, (45, 0), "first", pulling=True)
        forces.text(0.7, 0.1, "V/R", place="above")

    titles = ("Section, looking along s", "Deviation forces on the concrete")
    row = [plots.drawing(title, xlim=(-A - 0.6, A + 0.6)) for title in titles]
    return Panel(draw, [row], height=220)


def two_routes(tendon: SymbolicTendon, torques: tuple[Any, Any], summed: Any, direct: Any) -> Panel:
    """One tendon between forks: the torques of concrete and tendon, and T by either route."""
    layout = Layout([tendon])
    concrete, steel, summed, direct = map(formula, (*torques, summed, direct))

    def draw(
        space: Canvas, torque: Canvas, section: Canvas, torsion: Canvas,
        ends: float, middle: float, right: float, angle: float,
    ) -> str:  # fmt: skip
        values = {"l": L, "V": 5000.0, "f": 1.0, "z_O": Z_O, "R": L / angle}
        values |= {"y_e": ends, "y_m": middle, "z_r": right}
        girder = girder_on(Fork(), Fork(), l=L, R=L / angle, z_O=Z_O)
        e_y, e_z = (f(s=S, **values) for f in (layout.tendons[0].e_y, layout.tendons[0].e_z))
        bridge = box.SpatialBox(space, girder, A, B, C)
        bridge.tendon(S, e_y, e_z, "tendon")
        bridge.handle("ends", lambda y: (0, y, 0))
        bridge.handle("middle", lambda y: (L / 2, y, -1))
        bridge.handle("right", lambda z: (L, ends, z))
        box.cross_section(section, A, B, C)
        section.line(-e_y, e_z, "tendon")
        section.dots(-e_y[[0, -1]], e_z[[0, -1]], "tendon")
        section.marker(0, Z_O, text="O")

        parts = concrete(s=S, **values), steel(s=S, **values)
        torque.line(S, parts[0], "second", label="concrete")
        torque.line(S, parts[1], "fourth", label="tendon")
        torque.diagram(S, parts[0] + parts[1], "first", label="their sum")
        by_sum, own = summed(s=S, **values), direct(s=S, **values)
        torsion.diagram(S, by_sum, "prestress", label="route 1")
        torsion.line(S, own, "third", label="route 2, before X is added")
        solved = girder.solve(*layout.for_solver(values))
        girders.solver_dots(torsion, solved, "T")
        return f"The routes differ by the restraint torque X = {fmt(by_sum[0] - own[0], 0)} kNm."

    controls = {
        "ends": Slider("e_y at the anchors", -A, A, 2, step=0.1, unit="m"),
        "middle": Slider("e_y at midspan", -A, A, 2, step=0.1, unit="m"),
        "right": Slider("e_z at the far anchor", -0.8, B, 0.4, step=0.05, unit="m"),
        "angle": ANGLE,
    }
    presets: dict[str, dict[str, Any]] = {
        "In the plane of symmetry": {"ends": 0, "middle": 0},
        "In the outer web": {"ends": -A, "middle": -A, "right": 0},
        "Sweeping across the box": {"ends": 2, "middle": -2},
    }
    rows = [
        [
            plots.in_the_box(width=0.7),
            Plot("Torque m_t", unit="kNm/m", flip=True, ylim=(-100, 100)),
        ],
        [
            plots.section(width=0.7, xlim=(-A - 0.5, A + 0.5)),
            plots.torsion(xlabel=plots.ALONG, ylim=(-1500, 1500)),
        ],
    ]
    return Panel(draw, rows, controls, presets=presets, height=400)


def secondary_moments(height: Any, moment: Any, torsion: Any) -> Panel:
    """Two spans on forks. In the first: a central tendon, its secondary moment, and their T."""
    height, M, T = map(formula, (height, moment, torsion))
    both_spans, V = np.concatenate([S, L + S]), 15_000.0

    def draw(
        side: Canvas, bending: Canvas, twisting: Canvas,
        pier: float, span: float, angle: float, ratio: float,
    ) -> str:  # fmt: skip
        values = {"s": S, "l": L, "V": V, "R": L / angle, "e_p": pier, "e_m": span}
        girder = girder_on(Fork(), Fork(), Fork(), l=L, R=L / angle, ratio=ratio)
        e_z, secondary, torque = height(**values), M(**values), T(**values)
        girders.elevation(side, girder, b=B, c=C)
        side.line(both_spans, mirrored(e_z), "tendon", label="tendon")
        side.handle("pier", lambda e: (L, e))
        side.handle("span", lambda e: (L / 2, e))
        bending.diagram(both_spans, mirrored(secondary), "prestress", label="Menn")
        twisting.diagram(both_spans, mirrored(torque, -1), "prestress")
        first = Profile.of(lambda s: height(**values | {"s": s}), 0, L)
        second = Profile.of(lambda s: height(**values | {"s": 2 * L - s}), L, 2 * L)
        solved = girder.solve(Tendon(V, e_z=Profile.join(first, second), small_angle=True))
        girders.solver_dots(bending, solved.secondary, "M", count=14)
        girders.solver_dots(twisting, solved, "T", count=14)
        return (
            f"Just before the pier, T is {fmt(torque[-1], 0)} kNm by Menn and "
            f"{fmt(solved.T(L, 'left'), 0)} kNm by the solver."
        )

    controls = {
        "pier": Slider("e_p over the pier", 0, B, 0.6, step=0.05, unit="m"),
        "span": Slider("e_m at midspan", -1.1, 0, -1, step=0.05, unit="m"),
        "angle": Slider("opening angle ℓ/R", 0.1, 1, 0.5, step=0.02, unit="rad"),
        "ratio": STIFFNESS_RATIO,
    }
    presets: dict[str, dict[str, Any]] = {
        "No secondary moment": {"span": -0.3},
        "Through the centroid at the pier": {"pier": 0},
    }
    rows = [
        plots.elevation("Elevation, unrolled", height=0.8),
        plots.moment(title="Secondary moment ΔM", ylim=(0, 12_000)),
        plots.torsion(xlabel=plots.ALONG, ylim=(-2000, 2000), height=1.3),
    ]
    return Panel(draw, rows, controls, presets=presets, height=470)


def slab_tendons(tendons: Tendons, load_torsion: Any) -> Panel:
    """The top and the bottom slab's tendon, against the torsion of a uniform load."""
    layout, T = Layout(tendons), formula(load_torsion)

    def draw(plan: Canvas, space: Canvas, torsion: Canvas, V: int, f: float, angle: float) -> str:
        values = SIZES | {"V": V, "f": f, "R": L / angle}
        girder = girder_on(Fork(), Fork(), l=L, R=L / angle)
        girders.plan(plan, girder, A)
        glass = box.SpatialBox(space, girder, A, B, C)
        pens = (("rear", "top slab"), ("front", "bottom slab"))
        for tendon, (pen, label) in zip(layout.tendons, pens, strict=True):
            e_y = tendon.e_y(s=S, **values)
            plan.line(*girders.in_plan(girder, S, e_y), pen, label=label)
            glass.tendon(S, e_y, tendon.e_z(s=S, **values), pen)
        load, prestress = T(s=S, **values), layout.T(s=S, **values)
        girders.balance(torsion, S, load, prestress)
        solved = girder.solve(UniformLoad(SIZES["p"]), *layout.for_solver(values))
        girders.solver_dots(torsion, solved, "T")
        share = np.abs(load + prestress).max() / np.abs(load).max()
        return f"{fmt(100 * share, 0)} % of the load's peak torsion is left."

    controls = {
        "V": Slider("force V of each", 0, 6000, 1500, step=50, unit="kN"),
        "f": Slider("sag f in plan", 0, 2 * A, 5, step=0.1, unit="m"),
        "angle": ANGLE,
    }
    rows = [
        [plots.drawing("Plan"), plots.in_the_box()],
        [plots.torsion(xlabel=plots.ALONG, height=1.2)],
    ]
    presets = {"No torsion at the forks": {"V": 2800}}
    return Panel(draw, rows, controls, presets=presets, height=420)
