"""The same sections in concreteproperties, which meshes them and counts in N, mm and compression.

Its x is our y and its y our z. It does not add the elastic shortening to a strand's prestress, so
its prestress over the modulus is our prestrain.
"""

import numpy as np
import pytest
from concreteproperties import material
from concreteproperties import stress_strain_profile as profiles
from concreteproperties.concrete_section import ConcreteSection
from concreteproperties.pre import add_bar
from concreteproperties.prestressed_section import PrestressedSection
from sectionproperties.pre.geometry import Geometry
from shapely import Polygon as Outline

from bachmann.mechanics.concrete import Bar, GPa, Law, MPa, Polygon, Section, mm

CONCRETE = Law.from_points([-0.003, -0.0012, 0], [-36 * MPa, -36 * MPa, 0])
STEEL = Law.steel(500 * MPa, E=200 * GPa, rupture_strain=0.1)
STRAND = Law.steel(1500 * MPa, E=195 * GPa, strength=1770 * MPa, rupture_strain=0.05)

PEER_CONCRETE = material.Concrete(
    name="concrete",
    density=1,
    colour="grey",
    flexural_tensile_strength=0,
    stress_strain_profile=profiles.ConcreteLinearNoTension(30_000, 0.003, 36),
    ultimate_stress_strain_profile=profiles.BilinearStressStrain(36, 0.0012, 0.003),
)
PEER_STEEL = material.SteelBar("bar", 1, profiles.SteelElasticPlastic(500, 200_000, 0.1), "black")
PEER_STRAND = material.SteelStrand(
    "strand", 1, profiles.StrandHardening(1500, 195_000, 0.05, 1770), "red", 1170
)


def both(corners, bars, strands=(), holes=()):
    """Ours and theirs, from corners, holes and (area, y, z), all in mm."""
    outline = Geometry(Outline(corners, holes), material=PEER_CONCRETE)
    for group, steel in ((bars, PEER_STEEL), (strands, PEER_STRAND)):
        for area, y, z in group:
            outline = add_bar(outline, area, steel, y, z)
    ours = Section(
        Polygon(np.array(corners) * mm, CONCRETE, holes=np.array(holes) * mm),
        [Bar(a * mm**2, STEEL, y=y * mm, z=z * mm) for a, y, z in bars]
        + [Bar(a * mm**2, STRAND, y=y * mm, z=z * mm, prestrain=0.006) for a, y, z in strands],
    )
    kind = PrestressedSection if strands else ConcreteSection
    centroid = tuple(np.array(ours.centroid) / mm)
    return ours, kind(outline, moment_centroid=centroid, geometric_centroid_override=False)


@pytest.fixture(scope="module")
def tee():
    half = [(150, 0), (150, 750), (400, 750), (400, 900)]
    corners = half + [(-y, z) for y, z in half[::-1]]
    return both(corners, [(900, 0, 50), (600, 0, 850)], [(1500, 0, 200)])


@pytest.mark.parametrize(("N", "hogging"), [(0, False), (-2000, False), (0, True)])
def test_resistance_of_a_prestressed_tee(tee, N, hogging):
    ours, theirs = tee
    expected = theirs.ultimate_bending_capacity(positive=not hogging, n=-N * 1e3)
    curve = ours.moment_curvature(N=N, hogging=hogging)
    assert curve.resistance == pytest.approx(expected.m_x / 1e6, rel=1e-3)
    assert abs(curve.failure.curvature) == pytest.approx(3 / expected.d_n, rel=1e-3)


def test_moment_curvature_of_a_prestressed_tee(tee):
    ours, theirs = tee
    expected = theirs.moment_curvature_analysis(kappa_inc=2.5e-6, progress_bar=False)
    curve = ours.moment_curvature(points=400)
    curvatures, moments = np.array(expected.kappa) / mm, np.array(expected.m_x) / 1e6
    # It looks for crushing at Gauss points, not at the edge, so its curve runs on a little further.
    shared = curvatures <= curve.failure.curvature
    curvatures, moments = curvatures[shared], moments[shared]
    assert len(curvatures) > 5
    assert np.interp(curvatures, curve.curvature, curve.M) == pytest.approx(moments, abs=2)


@pytest.mark.parametrize(("degrees", "N"), [(0, 0), (25, -1500), (-40, 300)])
def test_biaxial_resistance_of_a_lopsided_box(degrees, N):
    ours, theirs = both(
        [(0, 0), (700, 0), (900, 800), (0, 800)],
        [(2000, 70, 70), (3000, 620, 70), (800, 70, 730), (500, 780, 730)],
        holes=[[(150, 150), (550, 150), (650, 650), (150, 650)]],
    )
    expected = theirs.ultimate_bending_capacity(theta=np.radians(degrees), n=-N * 1e3)
    failure = ours.moment_curvature(N=N, Mz=expected.m_y / 1e6).failure
    assert expected.m_x / 1e6 == pytest.approx(failure.M, rel=1e-3)
    neutral_axis = np.degrees(np.arctan2(-failure.curvature_z, failure.curvature))
    assert neutral_axis == pytest.approx(degrees, abs=0.1)
