"""The same girder as a PyNite frame of straight chords. It shares no formula with the solver.

Bearing lines and off-axis bearings are stiff outriggers on point supports. The error falls with
the square of the chord length. Hinges and the ends of loads must lie on nodes.
"""

import math

import numpy as np
from Pynite import FEModel3D

import bachmann as bm

RIGID = 1e6
COMBO = "Combo 1"


class PyniteGirder:
    """Builds and solves the frame for UniformLoad, PointLoad, Torque, Couple and Settlement.

    A Tendon is a polygon in space with a corner at each node, and acts by its corner forces.

    `s`, `w`, `twist` and `rotation` are arrays over the nodes. `Q`, `M` and `T` hold the values
    just right of each node, and just left of the last. `forces` are the upward reactions, and
    `bearings` those of the single bearings.
    """

    def __init__(self, girder, loads, chords_per_span):
        self.girder, self.model = girder, FEModel3D()
        self._lay_out(chords_per_span)
        self._add_members()
        self._bearings = [
            self._add_support(support, index * chords_per_span)
            for index, support in enumerate(girder.supports)
        ]
        for load in loads:
            self._add_load(load)
        self.model.analyze_linear(check_stability=False)
        self._read_results()

    def _lay_out(self, count):
        s, points, headings = [0.0], [0j], [0.0]
        for span in self.girder.spans:
            step = span.length / count
            turn = step / span.radius if span.radius else 0.0
            chord = 2 * span.radius * math.sin(turn / 2) if span.radius else step
            for _ in range(count):
                points.append(points[-1] + chord * np.exp(1j * (headings[-1] + turn / 2)))
                headings.append(headings[-1] + turn)
                s.append(s[-1] + step)
        self.s, self._points = np.array(s), np.array(points)
        self._tangents = np.exp(1j * np.array(headings))
        for index, point in enumerate(points):
            self._add_node(f"N{index}", point)

    def _add_node(self, name, point):
        self.model.add_node(name, point.real, point.imag, 0.0)
        self._hold(name)

    def _hold(self, name, *, down=False, rotations=False):
        self.model.def_support(name, True, True, down, rotations, rotations, True)

    def _rest(self, name, stiffness):
        if stiffness:
            self.model.def_support_spring(name, "DZ", stiffness)
        else:
            self._hold(name, down=True)

    def _node_at(self, s):
        index = int(np.abs(self.s - s).argmin())
        assert abs(self.s[index] - s) < 1e-6, f"no node at s = {s}"
        return index

    def _add_members(self):
        self.model.add_material("unit", 1.0, 1.0, 0.2, 0.0)
        stiffest = 0.0
        for index, middle in enumerate((self.s[:-1] + self.s[1:]) / 2):
            EI, GK = (k(middle) if callable(k) else k for k in (self.girder.EI, self.girder.GK))
            stiffest = max(stiffest, EI, GK)
            self.model.add_section(f"S{index}", 1.0, EI, EI, GK)
            self.model.add_member(f"M{index}", f"N{index}", f"N{index + 1}", "unit", f"S{index}")
        self.model.add_section("rigid", 1.0, RIGID * stiffest, RIGID * stiffest, stiffest)
        for hinge in self.girder.hinges:
            self.model.def_releases(f"M{self._node_at(hinge)}", Ryi=True, Rzi=True)

    def _add_support(self, support, index):
        node = f"N{index}"
        if isinstance(support, bm.Free):
            return []
        if isinstance(support, bm.Clamp):
            self._hold(node, down=True, rotations=True)
            return [node]
        if isinstance(support, bm.Point) and not support.eccentricity:
            self._rest(node, support.stiffness)
            return [node]
        if isinstance(support, bm.Point):
            arms = [1j * support.eccentricity]
        else:
            line = np.exp(1j * math.radians(getattr(support, "degrees", 90)))
            arm = line / line.imag * support.spacing / 2 if support.spacing else line
            arms = [arm, -arm]
        names = [f"B{index}_{number}" for number in range(len(arms))]
        for name, arm in zip(names, arms, strict=True):
            self._add_node(name, self._points[index] + arm * self._tangents[index])
            self._rest(name, support.stiffness)
            self.model.add_member(f"O{name}", node, name, "unit", "rigid")
        return names

    def _add_at_node(self, index, down=0.0, torque=0.0, couple=0.0):
        moment = (-torque + 1j * couple) * self._tangents[index]
        for direction, value in (("FZ", -down), ("MX", moment.real), ("MY", moment.imag)):
            if value:
                self.model.add_node_load(f"N{index}", direction, value)

    def _add_load(self, load):
        if isinstance(load, bm.UniformLoad):
            first = self._node_at(load.start or 0.0)
            for index in range(first, self._node_at(load.end or self.s[-1])):
                arc = self.s[index + 1] - self.s[index]
                p = load.p * arc / abs(self._points[index + 1] - self._points[index])
                self.model.add_member_dist_load(f"M{index}", "FZ", -p, -p)
                if load.eccentricity:
                    middle = abs(self._points[index + 1] - self._points[index]) / 2
                    torque = -load.p * load.eccentricity * arc
                    self.model.add_member_pt_load(f"M{index}", "Mx", torque, middle)
        elif isinstance(load, bm.PointLoad):
            self._add_at_node(self._node_at(load.at), load.P, load.P * load.eccentricity)
        elif isinstance(load, bm.Torque):
            self._add_at_node(self._node_at(load.at), torque=load.T)
        elif isinstance(load, bm.Couple):
            self._add_at_node(self._node_at(load.at), couple=load.M)
        elif isinstance(load, bm.Tendon):
            self._add_tendon(load)
        else:
            for name in self._bearings[load.support]:
                self.model.def_node_disp(name, "DZ", -load.w)

    def _add_tendon(self, tendon):
        e_y, e_z = (e(self.s) if callable(e) else e + 0 * self.s for e in (tendon.e_y, tendon.e_z))
        beside = 1j * e_y * self._tangents
        arms = np.column_stack((beside.real, beside.imag, e_z))
        sides = np.diff(
            arms + np.column_stack((self._points.real, self._points.imag, 0 * e_z)), axis=0
        )
        lengths = np.linalg.norm(sides, axis=1)
        directions = sides / lengths[:, None]
        corners = 2 * np.arcsin(np.linalg.norm(np.diff(directions, axis=0), axis=1) / 2)
        turned = np.append(0, corners.cumsum()) + (3 * corners[0] - corners[1]) / 4
        turned += tendon.wobble * (lengths.cumsum() - lengths / 2)
        pulls = directions * (tendon.force * np.exp(-tendon.friction * turned))[:, None]
        forces = np.diff(np.pad(pulls, ((1, 1), (0, 0))), axis=0)
        for index, (force, moment) in enumerate(zip(forces, np.cross(arms, forces), strict=True)):
            for direction, value in (("FZ", force[2]), ("MX", moment[0]), ("MY", moment[1])):
                self.model.add_node_load(f"N{index}", direction, value)

    def _read_results(self):
        nodes = [self.model.nodes[f"N{index}"] for index in range(len(self.s))]
        self.w = -np.array([node.DZ[COMBO] for node in nodes])
        rotations = np.array([complex(node.RX[COMBO], node.RY[COMBO]) for node in nodes])
        self.twist = (rotations / self._tangents).real
        self.rotation = (rotations / self._tangents).imag
        ends = [self.model.members[f"M{i}"].F(COMBO).ravel() for i in range(len(self.s) - 1)]
        faces = np.array([-end[:6] for end in ends] + [ends[-1][6:]])
        moments = (faces[:, 3] + 1j * faces[:, 4]) / self._tangents
        self.Q, self.T, self.M = -faces[:, 2], moments.real, -moments.imag
        pairs = [[self.model.nodes[name].RxnFZ[COMBO] for name in n] for n in self._bearings]
        self.forces = np.array([sum(pair) for pair in pairs])
        self.bearings = np.array([force for pair in pairs for force in pair])
