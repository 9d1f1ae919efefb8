import numpy as np
import pytest

from bachmann.panels import start_here
from tests.panels.invariants import untruths
from tests.panels.reading import Reading


@pytest.mark.parametrize("e", [1.2, -1.2])
def test_the_tendon_under_the_load_is_raised_at_its_anchors_to_untwist_the_box(e):
    """Base case 4: the shift is c e / a, and T at the start is -p e l / 2 without it."""
    panel = start_here.first_look()
    plain, right, wrong = (Reading(panel, e=e, shift=k * 1.5 * e / 3) for k in (0, 1, -1))
    for reading, share in ((plain, 1), (right, 0), (wrong, 2)):
        assert reading["Torsion"]["sum"](0) == pytest.approx(-share * 150 * e * 20, abs=1)
        assert reading["Bending"]["sum"].peak < 1
        assert untruths(reading) == []
    assert right.caption == "Torsion left at the supports: 0 kNm."
    anchors = {np.sign(path.points[0, 1]): path.points[0, 2] for path in right.bridges[0].paths}
    assert anchors == pytest.approx({np.sign(e): 0.6, -np.sign(e): -0.6})
