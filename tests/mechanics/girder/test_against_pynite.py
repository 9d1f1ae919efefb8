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
}


@pytest.mark.parametrize(("girder", "loads"), CASES.values(), ids=CASES)
def test_every_quantity_agrees(girder, loads):
    coarse, fine = PyniteGirder(girder, loads, 12), PyniteGirder(girder, loads, 24)
    result = girder.solve(*loads)
    for name in ("Q", "M", "T", "w", "twist"):
        expected = (4 * getattr(fine, name)[::2] - getattr(coarse, name)) / 3
        ours = getattr(result, name)(coarse.s)
        assert ours == pytest.approx(expected, abs=2e-5 * np.abs(expected).max()), name
    forces = (4 * fine.forces - coarse.forces) / 3
    assert [r.force for r in result.reactions] == pytest.approx(forces, abs=2e-5 * forces.max())
