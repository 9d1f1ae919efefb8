"""The curved box of notebook 230 as a PyNite shell: where the slice's doubling holds."""

from itertools import pairwise

import numpy as np
import pytest
from Pynite import FEModel3D

from bachmann.mechanics import thin_walled as tw
from tests.workbook import derived

R, ANGLE, B, H, V, P = 50, np.radians(32), 6.58, 1.9, 7070, 160


def place(phi, y, z):
    return np.array([(R - y) * np.sin(phi), R - (R - y) * np.cos(phi), z])


def shell(angles, across):
    """The box with a diaphragm and two bearings at each end, and its nodes by (station, y, z)."""
    model, ys, last = FEModel3D(), np.linspace(-B / 2, B / 2, across + 1), len(angles) - 1
    model.add_material("concrete", 30e6, 12.5e6, 0.2, 0)

    def node(i, y, z):
        name = f"{i} {y:.3f} {z:.3f}"
        if name not in model.nodes:
            model.add_node(name, *place(angles[i], y, z))
        return name

    def quad(corners, t):
        model.add_quad(str(len(model.quads)), *(node(*at) for at in corners), t, "concrete")

    walls = [
        ([(y, H) for y in (-B / 2 - 2.2, *ys, B / 2 + 2.2)], 0.25),
        ([(y, 0) for y in ys], 0.18),
        *(([(y, 0), (y, H)], 0.45) for y in (B / 2, -B / 2)),
    ]
    for i in range(last):
        for points, t in walls:
            for one, other in pairwise(points):
                quad([(i, *one), (i + 1, *one), (i + 1, *other), (i, *other)], t)
    for i in 0, last:
        for y, next_y in pairwise(ys):
            quad([(i, y, 0), (i, next_y, 0), (i, next_y, H), (i, y, H)], 0.6)
        model.def_support(node(i, B / 2, 0), i == 0, True, True)
        model.def_support(node(i, -B / 2, 0), False, False, True)
    return model, node


def tendon_forces(angles, y, heights):
    """The forces of a polygonal tendon at its kinks and anchors, on the web's top and foot."""
    chords = np.diff([place(phi, y, z) for phi, z in zip(angles, heights, strict=True)], axis=0)
    pulls = V * chords / np.linalg.norm(chords, axis=1)[:, None]
    forces = np.diff(np.pad(pulls, ((1, 1), (0, 0))), axis=0)
    top = heights[:, None] / H
    return np.array([forces * (1 - top), forces * top])


def racking_at_midspan(along=28, across=8):
    """The change of the corner angle: by the load, the shift, and a shift with level anchors."""
    angles = np.linspace(-ANGLE / 2, ANGLE / 2, along + 1)
    model, node = shell(angles, across)
    secant = 1 / np.cos(ANGLE / 2)
    mean = 1.21 - P * R**2 * (secant * np.cos(angles) - 1) / (2 * V)
    shift = P * R**3 * (secant * (np.cos(angles) - 1) + angles**2 / 2) / (V * B)
    weight = np.zeros((2, along + 1, 3))
    weight[1, :, 2] = -P / 2 * R * ANGLE / along * np.r_[0.5, np.ones(along - 1), 0.5]
    for side in 1, -1:
        y, cases = side * B / 2, {"load": weight}
        for case, moved in ("shift", shift), ("level anchors", shift - shift[0]):
            cases[case] = tendon_forces(angles, y, mean + side * moved)
            cases[case] -= tendon_forces(angles, y, mean)
        for case, forces in cases.items():
            for (level, i, axis), force in np.ndenumerate(forces):
                model.add_node_load(node(i, y, level * H), "F" + "XYZ"[axis], force, case)
    for case in cases:
        model.add_load_combo(case, {case: 1})
    model.analyze_linear(check_stability=False)
    corners = {
        (side, up): model.nodes[node(along // 2, side * B / 2, H * (up > 0))]
        for side in (1, -1)
        for up in (1, -1)
    }
    return [
        sum(up * n.DY[case] / H + side * n.DZ[case] / B for (side, up), n in corners.items()) / 2
        for case in cases
    ]


def test_the_shift_doubles_the_distortion_unless_its_anchors_take_it_back():
    load, shift, level_anchors = racking_at_midspan()
    # The slice gives 1 for both.
    assert level_anchors / load == pytest.approx(1, abs=0.2)
    assert shift / load == pytest.approx(0, abs=0.1)

    box = tw.box(B, H, t_deck=0.25, t_web=0.45, t_bottom=0.18, cantilever=2.2)
    left, down = tw.solve_slice(box, tw.Bending(16_120), R=R).displacements(30e6)
    sway, tilt = np.diff(left.at("front web", [0, 1])) / H, np.diff(down.at("deck", [0, 1])) / B
    assert load / (sway + tilt).item() == pytest.approx(0.6, abs=0.05)

    lesson = derived("230")
    in_slice, in_girder = (
        float(sum(x.values()).subs(lesson.s, lesson.length / 2))
        for x in (lesson.corners, lesson.in_girder)
    )
    in_shell = (load + shift) / (sway + tilt).item() * in_slice / 2
    assert in_shell == pytest.approx(32, abs=1)  # as the lesson quotes it
    assert in_shell < in_girder < 1.3 * in_shell
