"""Find the wall in which each load or tendon acts, or refuse one outside the concrete."""

import math
from collections.abc import Sequence

import numpy as np

from bachmann.inputs.checks import InputError
from bachmann.mechanics.thin_walled.mesh import Mesh, Points, cross
from bachmann.mechanics.thin_walled.walls import Wall, spell

SAME_PLACE = 1e-7  # m
_SLACK = 1e-3  # m: a place on the concrete's face may be rounded to a millimetre


def cut_at(mesh: Mesh, walls: Sequence[Wall], places: Points) -> tuple[Mesh, list[int]]:
    """The mesh with a node on the centre line beside each place, and those nodes."""
    shares, distances = mesh.nearest(places)
    feet = mesh.place(shares)
    offsets = (places - feet) / mesh.direction(shares)  # along the wall + i across it
    beside = np.maximum(np.abs(offsets.imag) - mesh.t[:, None] / 2, 0)
    outside = np.hypot(offsets.real, beside)
    all_nodes, nodes = mesh.nodes.tolist(), []
    cuts: dict[int, list[tuple[float, int]]] = {}
    for column, place in enumerate(places.tolist()):
        inside = outside[:, column] <= _SLACK
        piece = int(np.where(inside, distances[:, column], np.inf).argmin())
        if not inside.any():
            piece = int(outside[:, column].argmin())
            if not _in_a_corner(mesh, place):
                raise InputError(
                    f"the load or tendon at {spell(place)} lies outside the concrete, "
                    f"{outside[piece, column]:.3g} m from wall {walls[mesh.wall[piece]].name!r}: "
                    "give (y, z) in the walls' coordinates, not from the centroid, with y to the "
                    "left; or add a wall that reaches it"
                )
        foot = feet[piece, column]
        known = [*mesh.ends[piece].tolist(), *(node for _, node in cuts.get(piece, ()))]
        node = next((node for node in known if abs(all_nodes[node] - foot) <= SAME_PLACE), None)
        if node is None:
            node = len(all_nodes)
            all_nodes.append(foot)
            cuts.setdefault(piece, []).append((shares[piece, column], node))
        nodes.append(node)
    return mesh.split(cuts, np.array(all_nodes)), nodes


def _in_a_corner(mesh: Mesh, place: complex) -> bool:
    """Whether the place is in the outer corner of a joint, where two walls would run on."""
    node = np.abs(mesh.nodes - place).argmin()
    pieces, ends = np.nonzero(mesh.ends == node)
    offset, t = place - mesh.nodes[node], mesh.t[pieces]
    across = np.abs(cross(mesh.direction(np.array([0.0, 1.0]))[pieces, ends], offset))
    t = np.sort(t[across <= t / 2 + _SLACK])
    return len(t) > 1 and abs(offset) <= math.hypot(*t[-2:]) / 2 + _SLACK
