"""The lecture notes "Platten", 8.3 and 8.4: the plate equation, circular plates, example 8.7."""

import numpy as np
import pytest
import sympy as sp

import bachmann as bm
from bachmann.mechanics.plates import circular_plate, rectangular_plate
from bachmann.symbolic.slabs import x, y
from tests.workbook import derived

E, h, D, nu, q, r, r_0 = sp.symbols("E h D nu q r r_0", positive=True)
rho = r / r_0


@pytest.fixture(scope="module")
def lesson():
    return derived("610")


def test_plate_equation_8_22_to_8_24(lesson):
    w, plate = lesson.w, lesson.plate
    assert sp.cancel(lesson.stiffness - E * h**3 / (12 * (1 - nu**2))) == 0
    assert sp.expand(plate.mx + D * (w.diff(x, 2) + nu * w.diff(y, 2))) == 0
    assert sp.expand(plate.mxy + D * (1 - nu) * w.diff(x, y)) == 0
    assert sp.expand(plate.load / D) == w.diff(x, 4) + 2 * w.diff(x, 2, y, 2) + w.diff(y, 4)


@pytest.mark.parametrize(
    ("rim", "printed"),
    [
        (
            "clamped",
            [(1 - rho**2) ** 2, 1 + nu - rho**2 * (3 + nu), 1 + nu - rho**2 * (1 + 3 * nu)],
        ),
        (
            "simple",
            [
                (1 - rho**2) * ((5 + nu) / (1 + nu) - rho**2),
                (3 + nu) * (1 - rho**2),
                3 + nu - rho**2 * (1 + 3 * nu),
            ],
        ),
    ],
)
def test_circular_plates_8_31_to_8_34(lesson, rim, printed):
    units = [q * r_0**4 / (64 * D), q * r_0**2 / 16, q * r_0**2 / 16]
    radii, *solved = circular_plate(3, 7, D=5, nu=0.3, clamped=rim == "clamped")
    for ours, shape, unit, numeric in zip(
        getattr(lesson, rim), printed, units, solved, strict=True
    ):
        assert sp.cancel(ours - shape * unit) == 0
        assert bm.formula(ours)(r=radii, r_0=3, q=7, D=5, nu=0.3) == pytest.approx(
            numeric, abs=1e-6
        )


def test_example_8_7(lesson):
    assert float(lesson.D_example) == pytest.approx(136_100, abs=50)
    assert float(3 * lesson.sag) == pytest.approx(0.0079, abs=0.00005)
    assert float(lesson.at_rim) == pytest.approx(-62.6, abs=0.05)
    assert lesson.clamped[0].subs(r, 0) / lesson.beam == sp.Rational(3, 8)


def test_the_fourier_series_meets_finite_differences(lesson):
    solved, odd = rectangular_plate(4, 6, 7, D=5, nu=0.2), np.arange(1, 80, 2)
    values = {"l_x": 4, "l_y": 6, "q": 7, "D": 5, "nu": 0.2, "j": odd[:, None], "k": odd}
    terms = lesson.wave, *lesson.moments_of(lesson.wave).moments
    for term, numeric in zip(terms, solved[2:], strict=True):
        series = bm.formula(term)(x=solved.x[10, 20], y=solved.y[10, 20], **values).sum()
        assert series == pytest.approx(numeric[10, 20], rel=2e-3)


@pytest.mark.parametrize(("ratio", "share"), [(1, 0.35), (2, 0.80), (2.5, 0.90)])
def test_the_shares_of_a_beams_moment_that_the_lesson_quotes(ratio, share):
    assert 8 * rectangular_plate(1, ratio, 1, D=1, nu=0.2).mx[30, 30] == pytest.approx(
        share, abs=0.005
    )
