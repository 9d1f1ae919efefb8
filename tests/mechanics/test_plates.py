import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bachmann.inputs.checks import InputError
from bachmann.mechanics.plates import circular_plate, rectangular_plate


@settings(max_examples=5)
@given(st.floats(0.5, 20), st.floats(0, 0.5))
def test_a_clamped_disc_under_a_load_that_grows_with_the_radius(radius, nu):
    plate = circular_plate(radius, lambda r: math.fabs(r) / radius, D=2, nu=nu, clamped=True)
    rho = plate.r / radius
    assert plate.w * 2 / radius**4 == pytest.approx((2 * rho**5 - 5 * rho**2 + 3) / 450, abs=1e-10)
    assert plate.mr[-1] == pytest.approx(-(radius**2) / 15)


@settings(max_examples=5)
@given(st.floats(0.3, 3), st.floats(0, 0.5))
def test_a_rectangle_under_one_sine_wave(ly, nu):
    kx, ky = math.pi, math.pi / ly
    plate = rectangular_plate(1, ly, lambda x, y: math.sin(kx * x) * math.sin(ky * y), D=3, nu=nu)
    wave = np.sin(kx * plate.x) * np.sin(ky * plate.y) / (kx**2 + ky**2) ** 2
    for found, exact in [
        (plate.w, wave / 3),
        (plate.mx, (kx**2 + nu * ky**2) * wave),
        (plate.my, (ky**2 + nu * kx**2) * wave),
        (plate.mxy[0, 0], -(1 - nu) * kx * ky * wave.max()),
    ]:
        np.testing.assert_allclose(found, exact, rtol=2e-3, atol=1e-12)


def test_a_long_rectangle_is_a_beam_strip():
    plate = rectangular_plate(1, 8, 1, D=1, nu=0.2)
    centre = plate.w[30, 30], plate.mx[30, 30], plate.my[30, 30]
    assert centre == pytest.approx((5 / 384, 1 / 8, 0.2 / 8), rel=1e-3)


@pytest.mark.parametrize(
    ("attempt", "message"),
    [
        (lambda: circular_plate(1, 1, D=1, nu=20), "between 0 and 0.5"),
        (lambda: circular_plate(1, "1,5", D=1, nu=0), "decimal point"),
        (lambda: circular_plate(1, 1, D=1, nu=0, clamped="no"), "True or False"),
        (lambda: circular_plate(1, lambda r: math.nan, D=1, nu=0), "finite"),
        (lambda: rectangular_plate(6, 8000, 1, D=1, nu=0), "both in m"),
        (lambda: rectangular_plate(6, 8, 1, D=0, nu=0), "greater than zero"),
    ],
)
def test_bad_input_is_refused_with_its_cause(attempt, message):
    with pytest.raises(InputError, match=message):
        attempt()
