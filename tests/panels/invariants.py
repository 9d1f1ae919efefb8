"""What holds for every picture of the workbook, at every setting."""

import numpy as np

import bachmann as bm
from bachmann.plotting.items import Glyph
from bachmann.plotting.style import pen
from tests.panels.reading import Curve, Reading
from tests.workbook import settings_to_try

# Panels whose lesson is the gap between an approximation and the solver.
APPROXIMATE = {
    "other_sections.two_cells",
    "menn_sections.distortion",
    "menn_curved_girders.hartenbach",
    "menn_prestress.secondary_moments",
    "resinger_skew_bridges.along_the_bridge",
    "prestress_bending.moment_curvature",
    "elastic_plates.rectangle",
}


def untruths(reading):
    found = []
    checks = [_wrong_sum] if reading.name in APPROXIMATE else [_wrong_sum, _dots_off_curves]
    for plot in reading.plots:
        for check in checks:
            found += [f"{fault} in {plot.title!r}" for fault in check(plot)]
    return found + list(_tendons_not_solved(reading))


def assert_dots_on_curves(panel):
    """Also that there are dots at all."""
    settings = [panel._start, *settings_to_try(panel, most_corners=2, random_count=2)]
    readings = [Reading(panel, **setting) for setting in settings]
    assert any(plot.labelled("solver") for reading in readings for plot in reading.plots)
    for reading in readings:
        assert untruths(reading) == [], f"{panel} at {reading.setting}"


def _dots_off_curves(plot):
    """Within 1 % of the plot's size, which allows for drawing curves as chords."""
    groups = [item.anchors for item in plot.labelled("solver") if isinstance(item, Glyph)]
    curves = [curve.points for curve in plot.curves() if len(curve.points) > 1]
    for dots in groups if curves else []:
        size = np.ptp(np.concatenate([dots, *curves]), axis=0) + 1e-6
        gaps = np.array([_distances(dots / size, curve / size) for curve in curves])
        # A graph has all its dots on one curve; a section has a curve for each wall.
        are_graphs = all(_is_graph_over(curve, dots) for curve in curves)
        gap = gaps.max(axis=1).min() if are_graphs else gaps.min(axis=0).max()
        if gap > 0.01:
            yield f"the solver's dots are {gap:.1%} off the curve"


def _is_graph_over(curve, dots):
    x = curve[:, 0]
    return (np.diff(x) >= 0).all() and np.ptp(x) >= 0.99 * np.ptp(dots[:, 0])


def _distances(points, polyline):
    starts, steps = polyline[:-1], np.diff(polyline, axis=0)
    offsets = points[:, None] - starts
    along = ((offsets * steps).sum(axis=2) / ((steps**2).sum(axis=1) + 1e-30)).clip(0, 1)
    return np.linalg.norm(offsets - along[..., None] * steps, axis=2).min(axis=1)


def _wrong_sum(plot):
    parts = [plot.curves(name) for name in ("load", "prestress", "sum")]
    if all(len(curves) == 1 for curves in parts) and not plot.curves("fourth"):
        (load,), (prestress,), (total,) = parts
        if (
            np.ptp(load.y)
            and np.array_equal(load.y, prestress.y)
            and np.array_equal(load.y, total.y)
        ):
            # Drawn over a height: turn it into a graph.
            load, prestress, total = (Curve(curve.points[:, ::-1]) for (curve,) in parts)
        x = load.x.min() + np.ptp(load.x) * (np.arange(7) + 0.37) / 7
        if np.abs(load(x) + prestress(x) - total(x)).max() > 0.02 * (load.peak + prestress.peak):
            yield "the sum is not load plus prestress"


def _tendons_not_solved(reading):
    """Each tendon in space, and each web's tendon in an elevation, is one that was solved."""
    solved = [load for load in reading.solved if isinstance(load, bm.Tendon)]
    if not solved:
        return
    for bridge in reading.bridges:
        for path in bridge.paths:
            s, e_y, e_z = path.points.T
            if not _is_solved(solved, s, e_z, lambda y, e_y=e_y: np.abs(y - e_y) < 2e-3):
                yield "a tendon in space is not the one solved"
            side = {pen("front"): 1, pen("rear"): -1}.get(path.style, 0)
            if len(bridge.paths) > 1 and np.ptp(e_y) == 0 and side * e_y[0] < 0:
                yield "a tendon in space has the other web's colour"
    for plot in reading.plots:
        for label, side in (("left tendon (+y)", 1), ("right tendon (−y)", -1)):
            for curve in plot.curves(label):
                if not _is_solved(solved, curve.x, curve.y, lambda y, side=side: side * y > 0):
                    yield f"the {label} in {plot.title!r} is not the one solved"


def _is_solved(tendons, s, e_z, is_in_place):
    """Whether some tendon passes through each point: a drawn one may be solved in pieces."""
    passes = np.zeros(len(s), bool)
    for tendon in tendons:
        start = getattr(tendon.e_z, "start", 0) if tendon.start is None else tendon.start
        end = getattr(tendon.e_z, "end", s.max()) if tendon.end is None else tendon.end
        at = s.clip(start, end)
        y, z = (e(at) if callable(e) else np.full_like(at, e) for e in (tendon.e_y, tendon.e_z))
        passes |= (np.abs(at - s) < 1e-6) & (np.abs(z - e_z) < 2e-3) & is_in_place(y)
    return passes.all()
