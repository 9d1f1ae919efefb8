"""Mixed curved and skew girders against PyNite, extrapolated to chords of no length."""

import numpy as np
import pytest

import bachmann as bm
from tests.mechanics.girder.pynite_model import PyniteGirder

CASES = {
    "curved, straight and skew": (
        bm.Girder(
            [bm.Span(26.18, radius=50), bm.Span(29)],
            [bm.Fork(), bm.Point(), bm.Skew(degrees=40)],
            1.4e8,
            1e8,
        ),
        [bm.UniformLoad(155, eccentricity=0.25), bm.PointLoad(400, 13.09, eccentricity=-2)],
    ),
    "S-curve on skew piers": (
        bm.Girder(
            [bm.Span(24, radius=-60), bm.Span(32, radius=45), bm.Span(8, radius=45)],
            [bm.Skew(degrees=120), bm.Skew(degrees=55), bm.Point(eccentricity=1.5), bm.Free()],
            2e8,
            0.6e8,
        ),
        [
            bm.UniformLoad(100, eccentricity=-0.8, start=12, end=48),
            bm.Torque(900, 64),
            bm.Couple(-1500, 32),
            bm.Settlement(0.004, support=1),
        ],
    ),
    "hinge, clamp and stiff pier zone": (
        bm.Girder(
            [bm.Span(20, radius=40), bm.Span(24), bm.Span(16, radius=-70)],
            [bm.Clamp(), bm.Fork(), bm.Skew(degrees=65), bm.Fork()],
            lambda s: 2e8 if 15 < s < 26 else 1e8,
            lambda s: 1.2e8 if 15 < s < 26 else 0.8e8,
            hinges=[38],
        ),
        [bm.UniformLoad(120, eccentricity=0.5), bm.PointLoad(700, 38, eccentricity=1)],
    ),
    "curved and skew on springs": (
        bm.Girder(
            [bm.Span(30, radius=70), bm.Span(36, radius=70), bm.Span(24, radius=-90)],
            [
                bm.Skew(degrees=50, spacing=5, stiffness=4e5),
                bm.Point(eccentricity=-0.6, stiffness=9e5),
                bm.Fork(spacing=3, stiffness=2e5),
                bm.Skew(degrees=125, spacing=6, stiffness=1e6),
            ],
            1.4e8,
            1e8,
        ),
        [bm.UniformLoad(150, eccentricity=0.4), bm.PointLoad(600, 66, eccentricity=-2.5)],
    ),
    "springs beside rigid bearings and a hinge": (
        bm.Girder(
            [bm.Span(24, radius=-60), bm.Span(24)],
            [
                bm.Skew(degrees=-40, spacing=4),
                bm.Point(stiffness=3e4),
                bm.Fork(spacing=5, stiffness=1e5),
            ],
            2e8,
            0.6e8,
            hinges=[30],
        ),
        [bm.UniformLoad(90, eccentricity=-1), bm.Torque(700, 48), bm.Settlement(0.003, support=0)],
    ),
}


@pytest.mark.parametrize(("girder", "loads"), CASES.values(), ids=CASES)
def test_every_quantity_agrees(girder, loads):
    coarse, fine = PyniteGirder(girder, loads, 12), PyniteGirder(girder, loads, 24)
    result = girder.solve(*loads)
    for name in ("Q", "M", "T", "w", "twist", "rotation"):
        expected = (4 * getattr(fine, name)[::2] - getattr(coarse, name)) / 3
        # At a hinge PyNite's node turns with the member before it.
        ours = getattr(result, name)(coarse.s, "left" if name == "rotation" else "right")
        assert ours == pytest.approx(expected, abs=2e-5 * np.abs(expected).max()), name
    forces = (4 * fine.forces - coarse.forces) / 3
    assert [r.force for r in result.reactions] == pytest.approx(forces, abs=2e-5 * forces.max())
    if all(girder.bearing_positions):
        expected = (4 * fine.bearings - coarse.bearings) / 3
        ours = [force for reaction in result.reactions for force in reaction.bearings]
        assert ours == pytest.approx(expected, abs=2e-5 * expected.max())


@pytest.mark.parametrize("friction", [0, 0.2])
@pytest.mark.parametrize(
    "supports",
    [
        [bm.Fork()] * 3,
        [bm.Skew(degrees=60), bm.Point(eccentricity=0.5), bm.Fork(spacing=4, stiffness=5e5)],
    ],
    ids=["forks", "mixed"],
)
def test_a_tendon_on_its_true_curve_acts_like_a_polygon_in_space(supports, friction):
    girder = bm.Girder([bm.Span(24, radius=40), bm.Span(30, radius=40)], supports, 1.4e8, 1e8)
    shape = {
        "e_z": lambda s: -0.2 + 0.7 * np.cos(s / 4),
        "e_y": lambda s: 3 + 0.5 * np.sin(s / 9),
        "friction": friction,
        "wobble": 0.006,
    }
    tendon = bm.Tendon(9000, **shape, true_curve=True)
    coarse, fine = PyniteGirder(girder, [tendon], 24), PyniteGirder(girder, [tendon], 48)
    true, lecture = girder.solve(tendon), girder.solve(bm.Tendon(9000, **shape))
    for name in ("w", "twist", "rotation"):
        expected = (4 * getattr(fine, name)[::2] - getattr(coarse, name)) / 3
        size = np.abs(expected).max()
        assert getattr(true, name)(coarse.s) == pytest.approx(expected, abs=5e-4 * size), name
    forces = (4 * fine.forces - coarse.forces) / 3
    assert [r.force for r in true.reactions] == pytest.approx(forces, abs=0.05)
    assert np.abs(lecture.twist(coarse.s) - true.twist(coarse.s)).max() > 0.02 * fine.twist.max()
