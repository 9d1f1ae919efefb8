import numpy as np
import pytest

from bachmann.drawing import slabs
from bachmann.mechanics.slabs import YieldMap
from bachmann.plotting.canvas import Canvas, Plot
from bachmann.plotting.items import Glyph, LegendEntry, Shape

X, Y = np.meshgrid(*2 * [np.linspace(0, 1, 21)])


def areas(canvas):
    """The signed area of each named band."""
    found = {}
    for shape, entry in zip(canvas._items, canvas._items[1:], strict=False):
        if isinstance(shape, Shape) and isinstance(entry, LegendEntry):
            rings = [ring @ [1, 1j] for ring in shape.parts]
            found[entry.text] = sum((ring[:-1].conj() * ring[1:]).imag.sum() / 2 for ring in rings)
    return found


def test_a_band_keeps_its_hole():
    canvas = Canvas(Plot())
    slabs.band(canvas, X, Y, np.hypot(X - 0.5, Y - 0.5) - 0.4, "outside")
    assert abs(areas(canvas)["outside"]) == pytest.approx(1 - np.pi * 0.4**2, rel=0.01)


def test_signed_bands_name_the_values_they_cover():
    canvas = Canvas(Plot())
    slabs.signed_bands(canvas, X, Y, 40 * X - 5, 20)
    sizes = {name: abs(area) for name, area in areas(canvas).items()}
    assert sizes == pytest.approx({"−20…0": 0.125, "0…20": 0.5, "20…40": 0.375}, abs=1e-5)


def test_mirrored_grids_add_up_and_straight_borders_need_few_points():
    canvas, use = Canvas(Plot()), np.array([2 * X, np.full_like(X, np.inf)])
    slabs.utilisation(canvas, YieldMap(np.array([X, -X]), np.array([Y, Y]), use, use), use)
    assert abs(areas(canvas)["past yield"]) == pytest.approx(1.4975)
    shapes = [item for item in canvas._items if isinstance(item, Shape)]
    assert max(len(ring) for shape in shapes for ring in shape.parts) < 10


@pytest.mark.parametrize(("force", "strokes"), [(1, [1, 2]), (-1, [1, 1]), (0, [])])
def test_a_downward_force_is_a_cross_and_an_upward_one_a_dot(force, strokes):
    canvas = Canvas(Plot())
    slabs.point_force(canvas, 0, 0, force)
    assert [len(item.parts) for item in canvas._items if isinstance(item, Glyph)] == strokes
