"""Panels for Gerber beams (Krätzig et al., Tragwerke 1, section 5.2)."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from bachmann.drawing import girders, plots
from bachmann.live.controls import Slider
from bachmann.live.panel import Panel
from bachmann.mechanics.gerber import parts
from bachmann.mechanics.girder import (
    Couple,
    Fork,
    Girder,
    MechanismError,
    PointLoad,
    Settlement,
    Span,
    UniformLoad,
)
from bachmann.panels.shared.spans import mirrored
from bachmann.plotting.canvas import Canvas, Plot
from bachmann.plotting.text import fmt
from bachmann.symbolic.formulas import formula

__all__ = ["book_example", "five_spans", "settlement", "system"]

_TRIANGLE = [(0, 0), (-6, -10), (6, -10), (0, 0)]


def _beam(spans: Sequence[float], hinges: Sequence[float] = (), EI: float = 1.0) -> Girder:
    return Girder([Span(l) for l in spans], [Fork()] * (len(spans) + 1), EI, EI, hinges)


BOOK = _beam([3, 5, 3, 4], [4, 7, 12])


def system() -> Panel:
    """The book's example, and how its parts rest on each other."""

    def draw(side: Canvas, stack: Canvas) -> None:
        _loaded(side, 4, 2, 6, 9.5)
        for at, name in zip(BOOK.support_positions, "ABCDE", strict=True):
            side.text(at, -0.55, f"{name}: {fmt(at)}", place="below")
        for at in BOOK.hinges:
            side.text(at, -0.1, fmt(at), place="below")
        _stack(stack, BOOK, ["I: ", "II: ", "III: ", "IV: "])

    rows = [
        plots.elevation("The beam, with positions s in m", ylim=(-1, 1)),
        plots.elevation("Its parts", ylim=(-0.5, 1.6), height=0.9),
    ]
    return Panel(draw, rows, height=270)


def five_spans(overfull: Callable[[list[int]], Sequence[tuple[int, int]]]) -> Panel:
    """Four hinges in five spans of 10 m under 10 kN/m.

    `overfull` takes the number of hinges in each span, and gives the runs of spans (first, last),
    counted from 1, that hold too many.
    """
    spans, load = [10] * 5, UniformLoad(10)
    continuous = _beam(spans)
    reference = continuous.solve(load).diagram("M", points=101)

    def draw(stack: Canvas, moment: Canvas, **places: float) -> str:
        hinges = sorted(places.values())
        counts = np.bincount(np.array(hinges, int) // 10, minlength=5).tolist()
        runs = sorted(overfull(counts), key=lambda run: run[1] - run[0])
        layout = f"Hinges in each span: {', '.join(map(str, counts))}."
        if runs:
            first, last = runs[0]
            where = f"span {first}" if first == last else f"spans {first} to {last}"
            layout += f" Too many in {where}."
        for name in places:
            moment.handle(name, lambda at: (at, 0))
        moment.line(*reference, "reference", label="continuous beam")
        try:
            girder = _beam(spans, hinges)
        except MechanismError as error:
            _on_bearings(stack, continuous)
            stack.line(error.stations, 1.2 * -error.w, "third", label="how it moves")
            girders.hinges(stack, hinges, 1.2 * -np.interp(hinges, error.stations, error.w))
            moment.text(25, -220, "A mechanism carries no load.", place="centre")
            return f"{layout} {str(error).split('. ')[0]}."
        _stack(stack, girder)
        moment.diagram(*girder.solve(load).diagram("M", points=101), label="Gerber beam")
        girders.hinges(moment, hinges)
        return f"{layout} The solver finds it stable."

    ranges = [(0.5, 27.5, 12.5), (3.5, 37.5, 17.5), (12.5, 46.5, 32.5), (22.5, 49.5, 37.5)]
    layouts = {
        "A chain from the left": (12.5, 22.5, 32.5, 42.5),
        "Hinges in the end spans": (7.5, 22.5, 27.5, 42.5),
        "Two in an end span": (3.5, 7.5, 32.5, 37.5),
        "Three in an inner span": (12.5, 15.5, 17.5, 42.5),
        "Two beside two": (12.5, 17.5, 22.5, 27.5),
        "Passes the book's rules": (7.5, 17.5, 22.5, 27.5),
    }
    names = [f"hinge_{number}" for number in (1, 2, 3, 4)]
    return Panel(
        draw,
        [
            plots.elevation("The parts, or the mechanism", ylim=(-1.3, 2.2)),
            plots.moment(xlabel=plots.ALONG, ylim=(-250, 120)),
        ],
        {
            name: Slider(name.replace("_", " "), *limits, step=1, unit="m")
            for name, limits in zip(names, ranges, strict=True)
        },
        presets={title: dict(zip(names, at, strict=True)) for title, at in layouts.items()},
    )


def book_example(shear: Any, moment: Any) -> Panel:
    """Q and M of the book's beam, in terms of s, the loads P_1, q, P_2, M_0 and its place s_0."""
    Q, M = formula(shear), formula(moment)

    def draw(
        side: Canvas, Q_plot: Canvas, M_plot: Canvas, P_1: float, q: float, P_2: float, s_0: float
    ) -> None:
        _loaded(side, P_1, q, P_2, s_0)
        side.handle("s_0", lambda s_0: (s_0, 0))
        for at, name in ((1.5, "I"), (5.5, "II"), (9.5, "III"), (13.5, "IV")):
            side.text(at, -0.05, name, place="below")
        breaks = np.array([1.5, 3, 8, 11, 13.5, s_0])
        s = np.sort(
            [1e-9, *np.linspace(4, 7, 13), 12, *(breaks - 1e-9), *(breaks + 1e-9), 15 - 1e-9]
        )
        values = {"s": s, "P_1": P_1, "q": q, "P_2": P_2, "M_0": 3, "s_0": s_0}
        solved = BOOK.solve(
            PointLoad(P_1, 1.5),
            UniformLoad(q, start=4, end=7),
            PointLoad(P_2, 13.5),
            Couple(-3, s_0),
        )
        for canvas, curve, quantity in ((Q_plot, Q, "Q"), (M_plot, M, "M")):
            canvas.diagram(s, curve(**values), label="load")
            girders.solver_dots(canvas, solved, quantity, count=14)

    return Panel(
        draw,
        [
            plots.elevation(height=0.7, ylim=(-0.5, 1)),
            plots.shear(),
            plots.moment(xlabel=plots.ALONG),
        ],
        {
            "P_1": Slider("load P_1", 0, 10, 4, step=0.5, unit="kN"),
            "q": Slider("load q", 0, 5, 2, step=0.25, unit="kN/m"),
            "P_2": Slider("load P_2", 0, 10, 6, step=0.5, unit="kN"),
            "s_0": Slider("couple at s_0", 7.1, 11.9, 9.5, step=0.2, unit="m"),
        },
        presets={"Couple left of C": {"s_0": 7.5}, "Couple right of D": {"s_0": 11.5}},
    )


def settlement(hinged: Any, continuous: Any) -> Panel:
    """Two spans whose pier sinks by w. M of the left span is given with a hinge and without."""
    M_hinged, M_continuous = formula(hinged), formula(continuous)
    l, q, EI = 20.0, 100.0, 1e7
    s, plain = np.linspace(0, l, 41), _beam([l, l], EI=EI)
    both, overhangs = np.concatenate((s, l + s)), np.linspace(0.5, 8, 31)
    sunk = plain.solve(Settlement(0.001, support=1)).diagram("w", points=41)

    def draw(side: Canvas, chart: Canvas, moment: Canvas, x: float, w: int) -> str:
        values = {"l": l, "q": q, "EI": EI, "w": w / 1000}
        girder, sinking = _beam([l, l], [l - x], EI), Settlement(w / 1000, support=1)
        side.line(sunk[0], 1000 * w * sunk[1], "reference")
        stations, deflection = girder.solve(sinking).diagram("w", points=2)
        side.line(stations, 1000 * deflection, "load")
        side.glyph([0, l, 2 * l], [0, w, 0], [_TRIANGLE])
        girders.hinges(side, l - x, 1000 * np.interp(l - x, stations, deflection))
        side.handle("w", lambda w: (l, w))
        moment.handle("x", lambda x: (l - x, 0))

        M, M_plain = M_hinged(s=s, x=x, **values), M_continuous(s=s, **values)
        moment.line(both, mirrored(M_plain), "reference", label="continuous beam")
        moment.diagram(both, mirrored(M), label="Gerber beam")
        girders.solver_dots(moment, girder.solve(UniformLoad(q), sinking), "M")
        curves = M_hinged(s=s, x=overhangs[:, None], **values)
        for peaks, name, style in (
            (curves.max(axis=1), "span", "first"),
            (-curves[:, -1], "pier", "second"),
        ):
            chart.line(overhangs, peaks, style)
            chart.text(overhangs[-4], peaks[-4], name, style)
        chart.vline(x)
        return (
            f"M at the pier: {fmt(M[-1], 0)} kNm with the hinge, {fmt(M_plain[-1], 0)} kNm without."
        )

    chart = Plot("Peak |M|, Gerber beam", unit="kNm", xlabel="overhang x [m]", width=0.6)
    shape = Plot("Deflection by settlement", unit="mm", flip=True, ylim=(0, 100), height=0.6)
    return Panel(
        draw,
        [[shape, chart], [plots.moment(xlabel=plots.ALONG, ylim=(-6000, 5000)), chart]],
        {
            "x": Slider("overhang x", 0.5, 8, 5, step=0.01, unit="m"),
            "w": Slider("settlement w", 0, 80, 30, step=1, unit="mm"),
        },
        presets={"Like the continuous beam": {"w": 0}, "Equal moments": {"x": 3.43, "w": 0}},
    )


def _on_bearings(canvas: Canvas, girder: Girder) -> None:
    """A plane beam: the prongs of a fork would mean nothing here."""
    canvas.line([0, girder.length], 0, "ink")
    canvas.glyph(girder.support_positions, 0, [_TRIANGLE])


def _loaded(canvas: Canvas, P_1: float, q: float, P_2: float, couple_at: float) -> None:
    _on_bearings(canvas, BOOK)
    girders.hinges(canvas, BOOK.hinges)
    girders.point_load(canvas, 1.5, P_1, text=f"P_1 = {fmt(P_1)} kN")
    girders.line_load(canvas, 4, 7, q, text=f"q = {fmt(q)} kN/m")
    girders.point_load(canvas, 13.5, P_2, text=f"P_2 = {fmt(P_2)} kN")
    turn = np.linspace(-0.6, np.pi, 13)
    arc = 14 * np.column_stack((np.cos(turn), np.sin(turn)))
    canvas.glyph(couple_at, 0, [arc, [(-18, 7), (-14, 0), (-8, 6)]], "load")
    canvas.text(couple_at, 0.35, "M_0 = 3 kNm", "load", place="above")


def _stack(canvas: Canvas, girder: Girder, prefixes: Sequence[str] = ()) -> None:
    """Each part on its level, with a post down to whatever carries it."""
    pieces = parts(girder)
    canvas.lines([[(part.start, part.level), (part.end, part.level)] for part in pieces], "first")
    for index, part in enumerate(pieces):
        name = prefixes[index] + part.name if prefixes else part.name
        canvas.text((part.start + part.end) / 2, part.level, name, place="above")
    places, heights = np.array([(s, part.level) for part in pieces for s in part.supports]).T
    canvas.glyph(places, heights, [_TRIANGLE])
    levels = np.array([part.level for part in pieces])
    posts = zip(girder.hinges, levels, levels[1:], strict=False)
    canvas.lines([[(at, left), (at, right)] for at, left, right in posts], "faint")
    girders.hinges(canvas, girder.hinges, np.maximum(levels[:-1], levels[1:]))
