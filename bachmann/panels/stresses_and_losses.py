"""Edge stresses with the tendon's zone, and the loss of prestress in time."""

from dataclasses import replace
from typing import Any

import numpy as np

from bachmann.drawing import box, girders, plots
from bachmann.live.controls import Choice, Slider
from bachmann.live.panel import Panel
from bachmann.mechanics.bridge import MPa, Prestressed
from bachmann.panels.shared.one_bridge import shift_slider, shifted
from bachmann.plotting.canvas import Canvas, Plot
from bachmann.plotting.text import fmt
from bachmann.symbolic.formulas import formula

__all__ = ["in_time", "stresses"]

TENSION = {"f_ctm": 1.0, "none": 0.0}
CAUSES = {"shrinkage": "eps_cs", "creep": "sigma_c", "relaxation": "sigma_r"}


def stresses(span: Prestressed, sigma: Any, e_limit: Any) -> Panel:
    """`sigma` is an expression in V, e, M, A, I and z; `e_limit` has sigma_lim in place of e."""
    stress, bound, given = formula(sigma), formula(e_limit), span.bridge
    limited = {
        name: replace(given, code=replace(given.code, tension=x)) for name, x in TENSION.items()
    }
    s, (top, bottom) = given.stations, given.edges

    def draw(upper: Canvas, lower: Canvas, side: Canvas, V: float, e: float, tension: str) -> str:
        bridge = limited[tension]
        now = Prestressed(bridge, bridge.parabolas(V, left=e, right=e))
        bounds, peak = [], -np.inf
        for canvas, z in ((upper, top), (lower, bottom)):
            for (state, (force, M)), style in zip(
                now.states.items(), ("first", "second"), strict=True
            ):
                values = {
                    "V": force,
                    "M": M,
                    "z": z,
                    "A": bridge.section.A,
                    "I": bridge.section.I_y,
                }
                found = stress(e=now.height, **values) / MPa
                canvas.area([*s, *s[::-1]], [*found[0], *found[1, ::-1]], style, label=state)
                bounds.append(np.sort([bound(sigma_lim=x, **values) for x in now.limits], axis=0))
                peak = max(peak, found.max())
            canvas.hline(now.limits[1] / MPa, text="limit")
        lows, highs = np.concatenate(bounds, axis=1)
        low, high = lows.max(axis=0), highs.min(axis=0)
        girders.elevation(side, bridge.girder, b=top, c=-bottom)
        outline = np.clip([*low, *np.maximum(low, high)[::-1]], bottom, top)
        side.area([*s, *s[::-1]], outline, "total", label="zone", outline=False)
        box.mark(side, s, now.height, (now.height < low) | (now.height > high), "outside the zone")
        side.line(s, now.height, "tendon", label="tendons")
        side.handle("e", lambda e: (0, e))
        return f"The greatest stress is {fmt(peak, 1, sign=True)} MPa."

    edges = [
        Plot(f"Stress at the {edge}", unit="MPa", xlabel=plots.ALONG) for edge in ("top", "bottom")
    ]
    controls = {
        "V": Slider("V in each web", 6000, 16_000, 10_500, step=100, unit="kN"),
        "e": Slider("anchors", -0.85, 0.3, -0.2, step=0.05, unit="m"),
        "tension": Choice("tension allowed", list(TENSION)),
    }
    return Panel(draw, [edges, plots.elevation(height=0.7)], controls, height=400)  # type: ignore[arg-type]


def in_time(span: Prestressed, loss: Any) -> Panel:
    """`loss` is the lost force, as an expression in the terms of `Prestressed.ageing`."""
    lost, bridge = formula(loss), span.bridge
    times, s = np.linspace(0, 1, 41) ** 4 * 100, bridge.stations

    def draw(
        chart: Canvas, torsion: Canvas, years: float, shift: float, humidity: float, age: float
    ) -> str:
        materials = replace(bridge.materials, humidity=humidity, age=age)
        now = shifted(span, shift, replace(bridge, materials=materials))
        middle = bridge.girder.length / 2
        terms, V = now.ageing(middle, 365 * np.append(times, years)), -now.prestress.N(middle)
        for (cause, term), style in zip(CAUSES.items(), ("second", "third", "fourth"), strict=True):
            alone = terms | {other: 0 for other in CAUSES.values() if other != term}
            chart.line(times, 100 * lost(**alone)[:-1] / V, style, label=cause)
        *shares, share = 100 * lost(**terms) / V
        chart.line(times, shares, "first", label="all three")
        chart.hline(15, text="the lump sum")
        chart.marker(years, share)
        load, first = (bridge.along(result, T=1) for result in (now.permanent, now.prestress))
        later = load + (1 - share / 100) * first
        torsion.line(s, load + first, "reference", label="first day")
        torsion.diagram(s, later, "total", label="now")
        return (
            f"{fmt(share, 1)} % is lost. At s = 0 the load has {fmt(load[0], 0)} kNm. Left: "
            f"{fmt(load[0] + first[0], 0)} kNm on the first day, {fmt(later[0], 0)} kNm now."
        )

    chart = Plot("Loss at midspan", unit="%", xlabel="years after stressing", ylim=(0, 17))
    torsion = plots.torsion(title="Torsion left", xlabel=plots.ALONG)
    controls = {
        "years": Slider("years", 0, 100, 0, step=1),
        "shift": shift_slider(0.48),
        "humidity": Slider("humidity", 40, 95, 70, step=5, unit="%"),
        "age": Slider("stressed after", 3, 90, 28, step=1, unit="days"),
    }
    return Panel(
        draw, [[chart, torsion]], controls, presets={"After 100 years": {"years": 100}}, height=340
    )
