"""Thin sections against plane finite elements, which know nothing of centre lines."""

import numpy as np
import pytest
from sectionproperties.analysis import Section
from sectionproperties.pre import Geometry
from shapely import LineString, unary_union

from bachmann.mechanics import thin_walled as tw
from tests.mechanics.thin_walled.random_sections import along

SECTIONS = {
    "open and unsymmetric": [
        tw.Wall((1.5, 2), (-0.5, 2), 0.04),
        tw.Wall((0, 2), (0.4, 0), 0.05),
        tw.Wall((0.4, 0), (-0.6, 0), 0.03),
    ],
    "two unequal cells": [
        tw.Wall((4, 2), (-2, 2), 0.05),
        tw.Wall((-2, 2), (-1.5, 0), 0.04),
        tw.Wall((-1.5, 0), (2.5, 0.4), 0.04),
        tw.Wall((2.5, 0.4), (3, 2), 0.07),
        tw.Wall((-0.5, 0.1), (-0.5, 2), 0.05),
    ],
    "curved wall": [
        tw.Wall((3, 2), (-2, 2), 0.06),
        tw.Wall((-2, 2), (2, 2), 0.04, through=(0, 0.5)),
    ],
}


@pytest.mark.parametrize("name", SECTIONS)
def test_constants_and_shear_centre(name):
    ours = tw.Section(SECTIONS[name])
    strips = []
    for wall in ours.walls:
        places, _ = along(wall, np.linspace(0, 1, 41 if wall.through else 2))
        line = LineString(np.column_stack([places.real, places.imag]))
        strips.append(line.buffer(wall.t / 2, cap_style="flat", join_style="mitre"))
    solid = Section(Geometry(unary_union(strips).simplify(1e-6)).create_mesh(mesh_sizes=0))
    solid.calculate_geometric_properties()
    solid.calculate_warping_properties()

    # The two models differ by terms of the order t/h, which is 2 to 3 % here.
    assert pytest.approx(solid.get_area(), rel=0.02) == ours.A
    assert ours.centroid == pytest.approx(solid.get_c(), abs=0.01)
    assert (ours.I_y, ours.I_z, ours.I_yz) == pytest.approx(solid.get_ic(), rel=0.03)
    assert pytest.approx(solid.get_j(), rel=0.03) == ours.K
    assert ours.shear_centre == pytest.approx(solid.get_sc(), abs=0.01)
