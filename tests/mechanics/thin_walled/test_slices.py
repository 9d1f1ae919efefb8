import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from bachmann.mechanics import thin_walled as tw
from tests.mechanics.thin_walled.random_sections import along, resultants, sections

forces = st.floats(-100, 100)


def cut(result, wall, share, before=False):
    """The force y + iz and the clockwise couple on the part of the wall before the cut."""
    N, Q, M = (f.at(wall.name, share, before=before) for f in (result.N, result.Q, result.M))
    return (N + 1j * Q) * along(wall, share)[1], -M


def spread_at(result, wall, shares):
    left, down = (part.at(wall.name, shares) for part in result.spread)
    return left - 1j * down + result.flow.at(wall.name, shares) * along(wall, shares)[1]


@given(sections(), forces, forces, st.floats(0.05, 0.95), st.floats(-0.04, 0.04))
def test_every_wall_and_every_joint_is_in_equilibrium(section, down, left, share, offset):
    loaded = section.walls[0]
    foot, tangent = along(loaded, share)
    # Near a joint a load off the centre line may belong to the next wall.
    place = foot + 1j * tangent * (offset if 0.3 < share < 0.7 else 0)
    at = (place.real, place.imag)
    loads = [tw.TendonForce(at, 2000, up=-down, left=left), tw.SelfWeight(), tw.Bending(900, N=50)]
    loads.append(tw.WallLoad(section.walls[1].name, down=left, left=down))
    point_force = complex(left, -down) + 2000 * complex(1 / 60, -1 / 300)
    at_joints = {}
    if not section.cells:
        # An open section gets one load, and a couple that takes its torque away.
        loads, point_force = [tw.LineLoad(at, down=down, left=left)], complex(left, -down)
        torque = (np.conj(place - complex(*section.shear_centre)) * point_force).imag
        start, end = complex(*loaded.start), complex(*loaded.end)
        pair = -1j * torque / np.conj(end - start)
        at_joints = {loaded.end: pair, loaded.start: -pair}
        loads += [tw.LineLoad(p, left=f.real, down=-f.imag) for p, f in at_joints.items()]
    result = tw.solve_slice(section, loads, R=60, R_vertical=300)

    x, weights = np.polynomial.legendre.leggauss(12)
    joints = {tip: np.array([force, 0]) for tip, force in at_joints.items()}
    for wall in section.walls:
        (first, first_couple), (last, last_couple) = cut(result, wall, 0), cut(result, wall, 1)
        places = np.array([*along(wall, (x + 1) / 2)[0], complex(*wall.start), complex(*wall.end)])
        acting = spread_at(result, wall, (x + 1) / 2) * weights * wall.length / 2
        acting = np.array([*acting, -first, last])
        if wall is loaded:
            places, acting = np.append(places, place), np.append(acting, point_force)
        assert acting.sum() == pytest.approx(0, abs=1e-7)
        assert (np.conj(places) * acting).imag.sum() == pytest.approx(
            first_couple - last_couple, abs=1e-6
        )
        joints[wall.start] = joints.get(wall.start, 0) + np.array([first, first_couple])
        joints[wall.end] = joints.get(wall.end, 0) - np.array([last, last_couple])
    assert np.array(list(joints.values())) == pytest.approx(0, abs=1e-6)


@given(sections(least_cells=1), forces, forces)
def test_flow_balances_the_loads(section, down, left):
    y, z = section.walls[0].start
    result = tw.solve_slice(section, tw.LineLoad((y, z), down=down, left=left))
    force, torque = resultants(section, result.flow, about=(y, z))
    assert (force.real, force.imag, torque) == pytest.approx((-left, down, 0), abs=1e-8)
    y_O, z_O = section.shear_centre
    assert result.m_t == pytest.approx(-down * (y - y_O) - left * (z - z_O), abs=1e-5)


@given(sections(least_cells=1))
def test_the_bent_walls_still_meet(section):
    left, down = tw.solve_slice(section, tw.LineLoad(section.walls[0].end, down=50)).displacements(
        30e6
    )
    seen = {}
    for wall in section.walls:
        for share, tip in enumerate((wall.start, wall.end)):
            moved = left.at(wall.name, share), down.at(wall.name, share)
            assert moved == pytest.approx(seen.setdefault(tip, moved), abs=1e-11)


@given(sections(), st.sampled_from([-40, 90]))
def test_a_level_tendon_does_not_twist_a_curved_girder(section, R):
    result = tw.solve_slice(section, tw.TendonForce(section.walls[0].start, 5000), R=R)
    assert result.m_t == 0
    assert (result.flow.min(), result.flow.max()) == pytest.approx((0, 0), abs=1e-9)


def test_unsymmetric_frame_against_pynite():
    from Pynite import FEModel3D

    nodes = {"a": (3, 2), "b": (0, 2.2), "c": (-4, 2), "d": (-3, 0), "e": (0.5, 0), "f": (2.5, 0.3)}
    thickness = {"ab": 0.25, "bc": 0.3, "cd": 0.4, "de": 0.15, "ef": 0.2, "fa": 0.35, "eb": 0.3}
    section = tw.Section(
        [tw.Wall(nodes[n[0]], nodes[n[1]], t, name=n) for n, t in thickness.items()]
    )
    pinch = {"a": (-60, -20), "d": (60, 20)}  # along the diagonal, so no flow is needed
    result = tw.solve_slice(
        section, [tw.LineLoad(nodes[n], left=y, down=-z) for n, (y, z) in pinch.items()]
    )

    model = FEModel3D()
    model.add_material("concrete", 30e6, 12e6, 0.2, 0)
    for name, (y, z) in nodes.items():
        model.add_node(name, y, z, 0)
        model.def_support(name, name == "d", name in "df", True, True, True, False)
    for name, t in thickness.items():
        model.add_section(name, 1e4, t**3 / 12, t**3 / 12, 1)
        model.add_member(name, name[0], name[1], "concrete", name)
    model.add_node_load("a", "FX", -60)
    model.add_node_load("a", "FY", -20)
    model.analyze_linear(check_stability=False)

    for wall in section.walls:
        on_start = model.members[wall.name].F().ravel()
        force, couple = cut(result, wall, 0)
        assert (-force.real, -force.imag, -couple) == pytest.approx(on_start[[0, 1, 5]], abs=2e-3)
    left, down = result.displacements(30e6)
    ours = [(left.at(w, 0), -down.at(w, 0)) for w in ("ab", "de")]
    theirs = model.nodes["a"].DX["Combo 1"], model.nodes["a"].DY["Combo 1"]
    assert np.subtract(*ours) @ (3, 1) == pytest.approx(np.dot(theirs, (3, 1)), rel=1e-4)


def test_pinched_ring():
    r, t, P, E = 2.0, 0.2, 10.0, 30e6
    ring = tw.Section(
        [tw.Wall((0, r), (0, -r), t, through=(-r, 0)), tw.Wall((0, -r), (0, r), t, through=(r, 0))]
    )
    result = tw.solve_slice(ring, [tw.LineLoad((0, r), down=P), tw.LineLoad((0, -r), down=-P)])
    assert result.M.at("wall 1", [0, 0.5]) == pytest.approx(
        [P * r / np.pi, P * r * (1 / np.pi - 0.5)]
    )
    down = result.displacements(E)[1]
    closing = down.at("wall 1", 0) - down.at("wall 1", 1)
    assert closing == pytest.approx((np.pi / 4 - 2 / np.pi) * P * r**3 / (E * t**3 / 12))


def test_braced_square_shares_its_load_like_a_truss():
    corners = [(1, 0), (0, 1), (-1, 0), (0, -1)]
    walls = [tw.Wall(corners[i - 1], corners[i], 0.1) for i in range(4)]
    walls += [tw.Wall((0, 0), corner, 0.1, name=f"spoke {i}") for i, corner in enumerate(corners)]
    pull = [tw.LineLoad((0, 1), down=-1), tw.LineLoad((0, -1), down=1)]
    result = tw.solve_slice(tw.Section(walls), pull)
    assert (result.M.min(), result.M.max()) == pytest.approx((0, 0), abs=1e-10)
    assert result.N.at("spoke 1", 0.5) == pytest.approx(1 / np.sqrt(2))
    assert result.N.at("spoke 0", 0.5) == pytest.approx(1 / np.sqrt(2) - 1)


def test_cantilever_hogs_and_shear_is_the_slope_of_the_moment():
    tee = tw.i_section(4, 1, t_flange=0.2, t_web=0.3, b_bottom=0)
    result = tw.solve_slice(tee, tw.WallLoad("top flange", down=10))
    assert result.M.min() == pytest.approx(-20)
    assert result.Q.at("top flange", 0.5, before=True) == pytest.approx(-20)
    assert result.Q.at("top flange", 0.5) == pytest.approx(20)


def test_loads_on_a_joint_a_rounding_error_away_and_in_the_outer_corner():
    box = tw.box(4, 2, t_deck=0.2, t_web=0.4, t_bottom=0.2)
    for at in (2, 2), (2, 2 - 1e-13), (2, 2 - 1e-6), (2 - 1e-6, 2), (2, 2.1):
        twice = [tw.LineLoad(at, down=20), tw.LineLoad(at, down=20)]
        assert tw.solve_slice(box, twice).M.max() == pytest.approx(80 / 8, rel=1e-5)
    assert tw.solve_slice(box, tw.LineLoad((2.2, 2.1), down=10)).m_t == pytest.approx(-22)


def test_no_loads_and_no_curvature_give_nothing():
    box = tw.box(4, 2, t_deck=0.2, t_web=0.4, t_bottom=0.2)
    assert tw.solve_slice(box, []).M.max() == 0
    assert tw.solve_slice(box, tw.Bending(1e4), R=np.inf).M.max() == 0
