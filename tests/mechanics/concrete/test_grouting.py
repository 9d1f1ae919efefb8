"""The prestrain of a tendon that is given by its force, in a stress block and in an open duct."""

import numpy as np
import pytest

from bachmann import InputError
from bachmann.concrete import Bar, GPa, Law, MPa, Polygon, Section, mm

BLOCK = Law.from_function(lambda eps: -20 * MPa if eps < -0.0007 else 0, [-0.0035, 0])
TENDON = Bar(1000 * mm**2, Law.steel(1400 * MPa, E=195 * GPa), z=-0.275, force=1200)
OUTLINE = Polygon.rectangle(0.35, 0.75, BLOCK)
SQUARE = np.array([(-0.5, -0.5), (0.5, -0.5), (0.5, 0.5), (-0.5, 0.5)])
IN_THE_STEEL = 1200 / 195_000


def test_a_stress_block_is_elastic_when_it_is_grouted():
    section = Section(OUTLINE, TENDON, E_at_grouting=32.7 * GPa, net=False)
    stress = 1200 / (0.35 * 0.75) + 1200 * 0.275**2 / (0.35 * 0.75**3 / 12)
    assert section.prestrains[0] == pytest.approx(IN_THE_STEEL + stress / (32.7 * GPa))
    assert section.prestrains[0] == pytest.approx(6.519e-3, abs=1e-6)


def test_without_a_modulus_a_stress_block_warns_and_errs_on_the_safe_side():
    with pytest.warns(UserWarning, match="E_at_grouting") as caught:
        section = Section(OUTLINE, TENDON)
    assert section.prestrains[0] == pytest.approx(IN_THE_STEEL)
    assert caught[0].filename == __file__


@pytest.mark.parametrize("net", [True, False])
def test_a_tendon_in_an_open_duct_presses_on_the_net_section(net):
    duct = 0.08 * SQUARE + (0, -0.275)
    holed = Polygon(OUTLINE.corners, Law.elastic(30 * GPa), holes=[duct])
    area = 0.35 * 0.75 - 0.08**2
    e = 0.275 * 0.35 * 0.75 / area
    inertia = (0.35 * 0.75**3 - 0.08**4) / 12 + 0.35 * 0.75 * (e - 0.275) ** 2 - 0.08**2 * e**2
    shortening = 1200 * (1 / area + e**2 / inertia) / (30 * GPa)
    section = Section(holed, TENDON, net=net)
    assert section.prestrains[0] == pytest.approx(IN_THE_STEEL + shortening)
    assert section.state().bar_forces == pytest.approx([1200])


def test_a_bar_in_the_cell_of_a_box_is_still_refused():
    with pytest.raises(InputError, match="in a hole"):
        Section(Polygon(SQUARE, Law.elastic(30 * GPa), holes=[0.7 * SQUARE]), TENDON)
