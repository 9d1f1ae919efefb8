"""What the three notebooks on the practical examples share (Bachmann 1.3.4)."""

from functools import cache
from typing import Any, NamedTuple

import numpy as np

from bachmann.drawing import box, girders, plots
from bachmann.live.controls import Choice, Slider
from bachmann.live.panel import Panel
from bachmann.live.tables import Table, table
from bachmann.mechanics.girder import Result
from bachmann.mechanics.practical_examples import EXAMPLES, hand_rule, printed_tendons
from bachmann.mechanics.practical_examples.example import Example
from bachmann.mechanics.practical_examples.rebuilt import FORCES, PrintedDesign
from bachmann.mechanics.practical_examples.rule import HandDesign
from bachmann.panels.shared.spans import on_true_curve
from bachmann.plotting.canvas import Canvas, Plot
from bachmann.plotting.text import fmt

FRICTION = {"μ = 0.20": True, "none": False}
SLOPES = ("as in the lecture", "on the true curve")
LOAD, BENDING, SHIFTED, LEFT = "load", "bending tendons", "shifted tendons", "what is left"


class Solved(NamedTuple):
    design: HandDesign | PrintedDesign
    bending: Result
    shifted: Result


@cache
def solved(letter: str, friction: bool, true_curve: bool = False) -> Solved:
    """With the lecture's own tendons where they are rebuilt, and else by the hand rule."""
    design: HandDesign | PrintedDesign = (
        printed_tendons(letter, friction=friction)
        if letter in FORCES
        else hand_rule(EXAMPLES[letter], friction=friction)
    )
    cases = [on_true_curve(x) if true_curve else x for x in (design.bending, design.shifted)]
    return Solved(design, *map(design.example.girder.solve, cases))


def assumptions(letters: str) -> Table:
    """Each assumed input of some examples, with those that it applies to."""
    texts = dict.fromkeys(text for x in letters for text in EXAMPLES[x].assumed)
    rows = [(text, ", ".join(x for x in letters if text in EXAMPLES[x].assumed)) for text in texts]
    return table(["assumed", "in example"], rows)


def example_choice(letters: str) -> Choice:
    """The letter is each option's first character."""
    return Choice("example", [f"{letter}: {EXAMPLES[letter].title}" for letter in letters])


def steps(letters: str, *, shifts: bool = True, curved: bool = False) -> Panel:
    """The lecture's load cases for each of some examples, one after the other."""

    def draw(
        side: Canvas, pull: Canvas, moment: Canvas, torsion: Canvas,
        example: str, step: str, friction: str, force: int, slopes: str = SLOPES[0],
    ) -> str:  # fmt: skip
        design, bending, shifted = solved(example[0], FRICTION[friction], slopes == SLOPES[1])
        bridge = design.example
        girder, dead, factor = bridge.girder, bridge.dead_load, force / 100
        girders.elevation(side, girder, b=bridge.b, c=bridge.c)
        prestress = factor * (bending if step == BENDING else shifted)
        left, points = dead + prestress, 60 * len(girder.spans) + 1
        curves = {
            LOAD: [(dead, "load", "load")],
            LEFT: [(left, "total", "sum")],
        }.get(step, [(dead, "load", "load"), (prestress, "prestress", "prestress")])
        for canvas, quantity in ((moment, "M"), (torsion, "T")):
            for result, style, label in curves:
                canvas.diagram(*result.diagram(quantity, points=points), style, label=label)
            if step in (BENDING, SHIFTED):
                s, values = left.diagram(quantity, points=points)
                canvas.diagram(s, values, "total", label="sum", peaks=quantity == "T")
        if step == LOAD:
            girders.line_load(side, 0, girder.length, 1, z=bridge.b)
            pull.line([0, girder.length], 0, "faint")
            return f"Dead load g = {fmt(bridge.g)} kN/m, and no tendons yet."

        s, heights, forces = _tendons(example[0], FRICTION[friction], step == BENDING)
        if isinstance(design, PrintedDesign):
            # Heights count from the centroid, so where that sinks the top edge is drawn rising.
            side.area(s, bridge.b + design.drop(s), fill=0.12)
        box.web_tendons(side, s, *heights)
        pull.line(s, V := factor * forces, "prestress")
        for at in {0, int(np.round(V, 3).argmin()), int(np.round(V, 3).argmax())}:
            pull.text(s[at], V[at], f"{fmt(V[at], 0)} kN", "prestress")
        shares = (100 * left.extremes(q).peak / dead.extremes(q).peak for q in "MT")
        M, T = (fmt(share, 0) for share in shares)
        caption = f"Left over: {M} % of the load's peak M, {T} % of its peak T."
        if shifts and step != BENDING:
            caption += f" Shift {fmt(design.shift, 2, sign=True)} m."
        return caption

    force = Plot("Force V of both tendons", unit="kN", ylim=(0, 10_000), height=0.6)
    names = [LOAD, BENDING, SHIFTED, LEFT] if shifts else [LOAD, BENDING, LEFT]
    controls: dict[str, Any] = {
        "example": example_choice(letters),
        "step": Choice("step", names, names[-2]),
        "friction": Choice("friction", list(FRICTION)),
        "force": Slider("jack force", 50, 150, 100, step=1, unit="%"),
    }
    if curved:
        controls["slopes"] = Choice("slopes", list(SLOPES))
    rows = [
        [plots.elevation(height=0.65), force],
        [plots.moment(xlabel=plots.ALONG), plots.torsion(xlabel=plots.ALONG)],
    ]
    return Panel(draw, rows, controls, height=430)


@cache
def _tendons(letter: str, friction: bool, unshifted: bool) -> tuple[Any, Any, Any]:
    """Stations, the height of each tendon, and the force of both."""
    design = solved(letter, friction).design
    girder, tendons = design.example.girder, design.bending if unshifted else design.shifted
    joints = [x.start + side for x in tendons if x.start for side in (-1e-6, 1e-6)]
    # A count that keeps the stations off the joints, where two stretches would both be counted.
    s = np.union1d(np.linspace(0, girder.length, 98), [*joints, *girder.support_positions])
    shift = 0 if unshifted else design.shift * design.shape(s)
    heights = design.height(s) + shift, design.height(s) - shift
    return s, heights, sum(girder.tendon_force(tendon, s) for tendon in tendons)


def pier_zones(canvas: Canvas, example: Example) -> None:
    """The girder in elevation, with its stiffer zones dark."""
    girder = example.girder
    girders.elevation(canvas, girder, b=example.b, c=example.c)
    joints = np.array(girder.support_positions)
    zones = example.pier_zone * np.diff(joints)
    low, high = -example.c, example.b
    boxes = [
        [(start, low), (end, low), (end, high), (start, high), (start, low)]
        for start, end in zip(joints[1:-1] - zones[:-1], joints[1:-1] + zones[1:], strict=True)
    ]
    canvas.lines(boxes, "concrete", fill=0.6, label="stiffer zone")
    canvas.handle("zeta", lambda zeta: (joints[1] * (1 - zeta), 0))


def against_print(example: Example) -> str:
    """A caption that sets each printed value beside the computed one."""
    return "  ".join(
        f"{item.name}: {fmt(item.computed(example.dead_load), 0)} (printed {fmt(item.value)})."
        for item in example.printed
    )


def zone_slider() -> Slider:
    return Slider("zone ζ", 0.05, 0.4, 0.2, step=0.01, unit="ℓ")
