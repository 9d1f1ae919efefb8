import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from bachmann.mechanics import thin_walled as tw
from tests.mechanics.thin_walled.random_sections import resultants, sections

forces = st.floats(-1000, 1000)


def test_channel_has_its_shear_centre_behind_the_web():
    b, h, t = 1.0, 2.0, 0.05
    corners = [(b, h), (0, h), (0, 0), (b, 0)]
    channel = tw.Section([tw.Wall(corners[i], corners[i + 1], t) for i in range(3)])
    assert channel.shear_centre == pytest.approx((-3 * b**2 / (6 * b + h), h / 2))
    assert pytest.approx((2 * b + h) * t**3 / 3) == channel.K
    assert channel.cells == 0


def test_angle_has_its_shear_centre_in_the_corner_and_a_product_of_area():
    angle = tw.Section([tw.Wall((1, 2), (4, 2), 0.1), tw.Wall((1, 2), (1, 5), 0.1)])
    assert angle.shear_centre == pytest.approx((1, 2))
    assert (angle.I_y, angle.I_yz) == pytest.approx((5 * 27 * 0.1 / 24, -27 * 0.1 / 8))
    # Free to move sideways, it keeps 1 - (3/5)² of I_y.
    assert angle.stiffness(30e6)["EI"] == pytest.approx(30e6 * angle.I_y * 16 / 25)


@pytest.mark.parametrize("half_angle", [0.3, np.pi / 2, 3.1])
def test_open_arc(half_angle):
    r, sin, cos = 2.0, np.sin(half_angle), np.cos(half_angle)
    arc = tw.Section([tw.Wall((r * cos, r * sin), (r * cos, -r * sin), 0.01, through=(r, 0))])
    assert arc.centroid == pytest.approx((r * sin / half_angle, 0))
    expected = 2 * r * (sin - half_angle * cos) / (half_angle - sin * cos)
    assert arc.shear_centre == pytest.approx((expected, 0), rel=1e-9)


def test_points_on_a_wall():
    cell = tw.round_box(4, 2, t_deck=0.2, t_shell=0.2)
    assert cell.wall("deck").point(0.25) == pytest.approx((1, 2))
    assert cell.wall("shell").point(2 / 3) == pytest.approx((1, 2 - 3**0.5))


def test_ring_of_two_arcs():
    r, t = 1.5, 0.1
    ring = tw.Section([tw.Wall((0, r), (0, -r), t, through=(y, 0)) for y in (r, -r)])
    assert (ring.I_y, ring.K) == pytest.approx((np.pi * r**3 * t, 2 * np.pi * r**3 * t), rel=1e-12)
    assert ring.shear_flow(Q=10).max() == pytest.approx(10 / (np.pi * r))


def test_signs_of_the_flow_in_a_box():
    box = tw.box(4, 2, t_deck=0.2, t_web=0.4, t_bottom=0.2)
    assert box.shear_flow(T=160).at("deck", 0.3) == pytest.approx(10)
    assert box.shear_flow(Q=100).integral("rear web") == pytest.approx(50)  # it runs downward
    assert box.shear_flow(Q_y=100).integral("bottom slab") == pytest.approx(
        50
    )  # it runs to the left


def test_walls_join_in_the_middle_of_another_and_within_rounding():
    typed = tw.Section(
        [
            tw.Wall((5, 2), (-5, 2), 0.25),
            tw.Wall((2.6, 0), (2.6, 2.0004), 0.4),
            tw.Wall((-2.6, 0), (-2.6, 2), 0.4),
            tw.Wall((-2.6, 0), (2.6003, 0), 0.15),
        ]
    )
    assert typed.cells == 1
    assert pytest.approx(4 * 10.4**2 / (5.2 / 0.25 + 5.2 / 0.15 + 4 / 0.4), rel=1e-3) == typed.K
    flow = typed.shear_flow(T=20.8)
    assert flow.at("wall 1", 0.24, before=True) == pytest.approx(0, abs=1e-9)
    assert flow.at("wall 1", 0.25) == pytest.approx(1, rel=1e-3)


def test_stiffness_measures_the_shear_centre_from_the_centroid():
    tee = tw.i_section(2, 1, t_flange=0.1, t_web=0.2, b_bottom=0)
    stiffness = tee.stiffness(30e6, poisson=0.25)
    assert stiffness["shear_centre"] == pytest.approx((0, 0.25))
    assert stiffness["GK"] == pytest.approx(12e6 * (2 * 0.1**3 + 0.2**3) / 3)
    assert tw.rectangle(2, 0.3).stiffness(30e6)["EI"] == pytest.approx(30e6 * 0.2)


@given(sections(), forces, forces, forces)
def test_flow_has_the_resultants_it_was_asked_for(section, Q, Q_y, T):
    T = T if section.cells else 0
    force, torque = resultants(section, section.shear_flow(Q=Q, Q_y=Q_y, T=T), section.shear_centre)
    assert (force.real, force.imag, torque) == pytest.approx((Q_y, -Q, T), abs=1e-7)


@given(sections(least_cells=1), forces, forces)
def test_shear_does_no_work_on_twist_and_torque_stores_its_energy(section, Q, Q_y):
    x, weights = np.polynomial.legendre.leggauss(12)
    shear, twist = section.shear_flow(Q=Q, Q_y=Q_y), section.shear_flow(T=1)

    def work(first, second):
        return sum(
            (first.at(w.name, (x + 1) / 2) * second.at(w.name, (x + 1) / 2) @ weights)
            * w.length
            / (2 * w.t)
            for w in section.walls
        )

    assert work(shear, twist) == pytest.approx(0, abs=1e-8)
    assert work(twist, twist) == pytest.approx(1 / section.K)


@given(sections(), st.floats(0, 6.28), st.floats(-50, 50))
def test_constants_follow_a_rigid_motion(section, angle, shift):
    def moved(place):
        if place is None:
            return None
        new = complex(*place) * np.exp(1j * angle) + shift
        return new.real, new.imag

    other = tw.Section(
        [
            tw.Wall(moved(w.start), moved(w.end), w.t, through=moved(w.through))
            for w in section.walls
        ]
    )
    assert other.shear_centre == pytest.approx(moved(section.shear_centre), abs=1e-8)
    assert pytest.approx(section.K) == other.K
    assert other.I_y + other.I_z == pytest.approx(section.I_y + section.I_z)
