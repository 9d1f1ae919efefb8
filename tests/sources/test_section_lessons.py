"""What notebooks 200 to 230 derive, against the print and against the section solver."""

import numpy as np
import pytest
import sympy as sp

import bachmann as bm
from bachmann.mechanics import thin_walled as tw
from bachmann.panels.shared.slice_pictures import OnWalls, constants
from tests.workbook import derived


def assert_along_walls(expressions, section, values, solved, cut=None):
    found = OnWalls(expressions)(section, values | constants(section), cut=cut)
    assert len(found) >= len(expressions)
    for (wall, low, high), along in found.items():
        shares = np.linspace(low, high, len(along))[1:-1]
        assert along[1:-1] == pytest.approx(solved.at(wall, shares), abs=1e-5), wall


def test_appendix():
    lesson = derived("200")
    assert lesson.solid_centroid == pytest.approx(1.415, abs=0.0005)
    slip = sp.Poly(lesson.slip.subs(lesson.bild_8), lesson.X).all_coeffs()
    assert list(map(float, slip)) == pytest.approx([32.733, -67.140], abs=0.001)
    assert float(lesson.z_O.subs(lesson.bild_8)) + 0.075 == pytest.approx(1.332, abs=0.0005)
    sizes = {"b": 7, "h": 3, "c": 1, "t_o": 0.3, "t_s": 0.5, "t_u": 0.2}
    box = tw.box(7, 3, t_deck=0.3, t_web=0.5, t_bottom=0.2, cantilever=1)
    assert_along_walls(lesson.closed, box, sizes, box.shear_flow(Q_y=box.I_z))


def test_boxes():
    lesson = derived("210")
    assert [lesson.peak.subs(lesson.zeta_0, at) for at in (0, 1)] == [0, 1]
    rigid = lesson.rigid.subs(lesson.P, lesson.p / 2), lesson.rigid.subs(lesson.P, lesson.bearing)
    found = [float(x.subs(lesson.example)) for x in (*rigid, lesson.T_A)]
    assert found == pytest.approx([11.25, 281.25, 1500])

    sizes = {"b": 7, "h": 3, "c": 1, "t_o": 0.3, "t_s": 0.5, "t_u": 0.2}
    box = tw.box(7, 3, t_deck=0.3, t_web=0.5, t_bottom=0.2, cantilever=1)
    lifted = tw.solve_slice(box, [tw.LineLoad((y, 1), down=-80) for y in (3.5, -3.5)])
    assert_along_walls(lesson.N_box, box, sizes | {"u": 80, "z_0": 1}, lifted.N, cut=1)
    twisted = tw.solve_slice(box, tw.LineLoad((3.5, 3), down=40))
    frame = dict.fromkeys(("deck", "web", "bottom slab"), lesson.M_frame)
    assert_along_walls(frame, box, sizes | {"P": 20}, twisted.M)


def test_inclined_webs_and_the_trend_of_bild_88():
    lesson = derived("220")
    box = tw.box(6, 2, t_deck=0.25, t_web=0.4, t_bottom=0.2, cantilever=2, b_bottom=4)
    values = {"a_o": 3, "h": 2, "c": 2, "t_o": 0.25, "t_s": 0.4, "t_u": 0.2, "z_0": 0.5}
    values |= {"beta": np.arctan(0.5), "u": np.hypot(50, 100), "p": 70, "B": 90}
    cases = [
        (lesson.N_prestress, 2.25, 0.5, -100, 50),
        (lesson.N_load, 3, 2, 70, 0),
        (lesson.N_end, 2, 0, -90, 0),
    ]
    for N, y, z, down, left in cases:
        pair = [tw.LineLoad((side * y, z), down=down, left=side * left) for side in (1, -1)]
        assert_along_walls(N, box, values, tw.solve_slice(box, pair).N, cut=z)
    upright = lesson.bottom_forces(0)[1]
    for degrees in 30, 45:
        _, by_hand, solved, without_lean = lesson.bottom_forces(degrees)
        assert by_hand == pytest.approx(solved)
        assert (without_lean - upright) / (solved - upright) == pytest.approx(1, abs=0.1)


@pytest.mark.parametrize("degrees", [25, 90])
def test_half_ring(degrees):
    ring = tw.round_box(6, 3, t_deck=0.25, t_shell=0.18)
    y, z = ring.wall("shell").point(0.5 + degrees / 180)
    solved = tw.solve_slice(ring, [tw.LineLoad((side * y, z), down=40) for side in (1, -1)])
    angles = np.linspace(0, np.pi / 2, 11)
    values = {"r": 3, "t_o": 0.25, "t_s": 0.18, "P": 40, "varphi_0": np.radians(degrees)}
    M = bm.formula(derived("220").M_round)(varphi=angles, **values, **constants(ring))
    assert pytest.approx(solved.M.at("shell", 0.5 + angles / np.pi)) == M


def test_two_cells_and_open_section():
    lesson = derived("220")
    values = lesson.two_cells | {lesson.n_a: 60, lesson.n_i: 180}
    found = [float(x.subs(values)) for x in (lesson.S_a, lesson.M_o)]
    assert found == pytest.approx([85.65, 33.93], abs=0.005)
    ribs = tw.ribbed_deck(4, 1.5, t_deck=0.2, t_web=0.25, flange=-0.8)
    solved = tw.solve_slice(ribs, [tw.LineLoad((y, 0), down=-50) for y in (2, -2)])
    assert_along_walls(lesson.M_open, ribs, {"h": 1.5, "t_s": 0.25, "u": 50, "f": -0.8}, solved.M)


def test_stirrups_tie_backs_and_webs():
    lesson = derived("230")
    u, h = lesson.V / lesson.R, lesson.h
    assert [lesson.Z.subs(lesson.zeta_0, at) for at in (0, 1)] == [u, 0]
    assert sp.simplify(lesson.tie_back - u * (1 - lesson.A_a / lesson.A)) == 0
    assert [lesson.centric.subs(lesson.omega, at) for at in (1, 0)] == [-u * h / 8, -u * h / 4]
    girder, zeta = tw.i_section(1.5, 2, t_flange=0.3, t_web=0.25), np.linspace(0, 1, 9)
    solved = tw.solve_slice(girder, tw.TendonForce((0, 0.6), 5000), R=50)
    M = bm.formula(lesson.M_web)(zeta=zeta, zeta_0=0.3, V=5000, R=50, h=2, omega=0.5 / girder.A)
    assert pytest.approx(solved.M.at("web", zeta), abs=1e-9) == M


def test_a_tendon_at_the_top_hangs_up_the_stretched_third():
    lesson = derived("230")
    # The stress runs from -4 V/A at the top to 2 V/A at the bottom: a triangle over h/3 pulls.
    assert lesson.hung_up == 2 * lesson.V * sp.Rational(1, 3) / 2 / lesson.R
    web, tendon = tw.rectangle(2, 0.4), tw.TendonForce((0, 2), 3000)
    assert tw.solve_slice(web, tendon, R_vertical=50).N.max() == pytest.approx(3000 / 150)
    loaded = tw.solve_slice(web, [tendon, tw.Bending(-3000)], R_vertical=50)
    assert loaded.N.max() == pytest.approx(0, abs=1e-9)


@pytest.mark.parametrize("s", [3.49, 13.96])
def test_shape_true_prestress_cancels_the_torque_and_doubles_the_distortion(s):
    lesson = derived("230")
    cases = lesson.loads_at(s)
    load, vertical, horizontal = (tw.solve_slice(lesson.box, case, R=50) for case in cases.values())
    slope = (lesson.loaded.T(s + 0.01) - lesson.loaded.T(s - 0.01)) / 0.02
    assert (load.m_t, vertical.m_t, horizontal.m_t) == pytest.approx((-slope, slope, 0), rel=1e-5)
    by_hand = [float(corner.subs(lesson.s, s)) for corner in lesson.corners.values()]
    assert by_hand[0] == pytest.approx(by_hand[1])
    assert vertical.M.at("deck", 0) == pytest.approx(by_hand[1], rel=1e-5)
    # By hand, the webs' share of the stresses is put into the slabs.
    assert load.M.at("deck", 0) == pytest.approx(by_hand[0], rel=0.01)
    total = sum(case.M.at("deck", 0) for case in (load, vertical, horizontal))
    assert total == pytest.approx(2 * by_hand[0], rel=0.03)


def test_compression_slab():
    box = tw.box(5.2, 2, t_deck=0.25, t_web=0.4, t_bottom=0.5)
    values = {"b": 5.2, "h": 2, "t_o": 0.25, "t_s": 0.4, "t_u": 0.5, "sigma_m": 1e4, "R": 100}
    solved = tw.solve_slice(box, tw.WallLoad("bottom slab", down=-50))
    assert_along_walls(derived("230").M_frame, box, values, solved.M)
    assert bm.formula(derived("230").clamped)(y=2.6, **values) == pytest.approx(-50 * 5.2**2 / 12)
