"""Join walls into one mesh, or name the wall that does not fit."""

import heapq
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from bachmann.inputs.checks import InputError, warn
from bachmann.mechanics.thin_walled.mesh import Mesh, Points, cross
from bachmann.mechanics.thin_walled.walls import Wall, spell

MAX_DEPTH = 50.0
_CHORDS_PER_RADIAN = 8
_PARALLEL = 0.02  # radians
_FACING = 0.3  # radians
_ROUNDING = 1.5e-3  # m: the widest gap that coordinates rounded to a millimetre can leave


def join(walls: Sequence[Wall]) -> Mesh:
    """The mesh of walls that meet end to end, or with an end on another's centre line."""
    # Coordinates rounded to a millimetre still meet in a bridge section.
    reach = min(min(wall.t for wall in walls) / 100, max(wall.length for wall in walls) / 1000)
    tips = np.array([complex(*tip) for wall in walls for tip in (wall.start, wall.end)])
    gaps = np.abs(tips[:, None] - tips)
    near, facing = gaps <= reach, _facing(walls, tips, reach)
    slits = facing & (gaps > min(reach, _ROUNDING))
    mesh = _branch(_end_to_end(walls, tips, near & ~slits), reach)
    if len(_walk(mesh, 0)) < len(mesh.nodes):  # a gap that cuts a wall off was meant as a joint
        mesh = _branch(_end_to_end(walls, tips, near), reach)
    names = [repr(walls[index].name) for index in mesh.wall]
    _refuse_overlaps(mesh, names)
    _refuse_crossings(mesh, names, reach)
    _refuse_near_misses(mesh, names, tips[slits.any(axis=1)])
    _refuse_islands(mesh, names)
    _refuse_wrong_units(mesh, names)
    _refuse_filled_gaps(mesh, names)
    if (closed := facing & ~slits).any():
        tip, other = np.argwhere(closed)[0]
        warn(
            f"the gap of {1000 * gaps[tip, other]:.2g} mm at {spell(tips[tip])} is taken as "
            f"closed: give both ends the same point, or leave a slit of over "
            f"{1000 * min(reach, _ROUNDING):.2g} mm"
        )
    return mesh


def _facing(walls: Sequence[Wall], tips: Points, reach: float) -> NDArray[np.bool_]:
    """Which pairs of wall ends look at each other across a gap, with no third end at either."""
    half_turns = np.array([wall.turn / 2 for wall in walls])
    chords = tips[1::2] - tips[::2]
    outward = np.column_stack([-chords / np.exp(1j * half_turns), chords * np.exp(1j * half_turns)])
    across = tips - tips[:, None]
    looks = (np.abs(np.angle(across / outward.reshape(-1, 1))) < _FACING) & (np.abs(across) > 1e-6)
    facing = looks & looks.T
    alone = ((np.abs(across) <= reach) & ~facing).sum(axis=1) == 1
    return facing & alone & alone[:, None]


def _end_to_end(walls: Sequence[Wall], tips: Points, meet: NDArray[np.bool_]) -> Mesh:
    kept, node = np.unique(meet.argmax(axis=1), return_inverse=True)
    ends = node.reshape(-1, 2)
    for wall, (start, end) in zip(walls, ends.tolist(), strict=True):
        if start == end and abs(wall.turn) > np.pi:
            raise InputError(
                f"wall {wall.name!r} ends where it starts: make a closed ring of two arcs, "
                "or leave a wider slit"
            )
        if start == end:
            raise InputError(f"wall {wall.name!r} has next to no length: leave it out")
    return Mesh(
        tips[kept],
        ends,
        np.array([wall.turn for wall in walls]),
        np.array([wall.t for wall in walls]),
        np.arange(len(walls)),
        np.tile([0.0, 1.0], (len(walls), 1)),
    )


def _branch(mesh: Mesh, reach: float) -> Mesh:
    """Cut each wall where another ends on it."""
    shares, distances = mesh.nearest(mesh.nodes)
    cuts: dict[int, list[tuple[float, int]]] = {}
    for piece, node in np.argwhere((distances <= reach) & (shares > 0) & (shares < 1)).tolist():
        if node not in mesh.ends[piece].tolist():
            cuts.setdefault(piece, []).append((shares[piece, node], node))
    return mesh.split(cuts, mesh.nodes)


def _refuse_overlaps(mesh: Mesh, names: list[str]) -> None:
    seen: dict[tuple[int, int], list[tuple[int, float]]] = {}
    for piece, (start, end) in enumerate(mesh.ends.tolist()):
        turn = mesh.turn[piece] if start < end else -mesh.turn[piece]
        alongside = seen.setdefault((min(start, end), max(start, end)), [])
        for other, other_turn in alongside:
            if abs(turn - other_turn) < 1e-2:
                raise InputError(
                    f"walls {names[other]} and {names[piece]} lie on top of each other from "
                    f"{spell(mesh.nodes[start])} to {spell(mesh.nodes[end])}: give that part once"
                )
        alongside.append((piece, turn))


def _refuse_crossings(mesh: Mesh, names: list[str], reach: float) -> None:
    counts = np.maximum(np.ceil(np.abs(mesh.turn) * _CHORDS_PER_RADIAN), 1).astype(int)
    steps = np.arange(counts.max() + 1)
    corners = mesh.place(np.minimum(steps / counts[:, None], 1))
    used = steps[:-1] < counts[:, None]
    owner = np.nonzero(used)[0]
    starts, chords = corners[:, :-1][used], np.diff(corners)[used]
    block = 256  # rows at a time, which bounds the memory for many arcs
    for low in range(0, len(owner), block):
        rows = slice(low, low + block)
        gap = starts - starts[rows, None]
        skew = cross(chords[rows, None], chords)
        slanted = np.abs(skew) > 1e-9 * np.abs(chords[rows, None] * chords)
        skew = np.where(slanted, skew, 1.0)
        along, along_other = cross(gap, chords) / skew, cross(gap, chords[rows, None]) / skew
        within = np.maximum(np.abs(along - 0.5), np.abs(along_other - 0.5)) <= 0.5 + 1e-9
        row, column = np.nonzero(slanted & within & (owner[rows, None] < owner))
        places = starts[low + row] + along[row, column] * chords[low + row]
        apart = np.abs(places[:, None] - mesh.nodes[mesh.ends[owner[column]]]).min(axis=1) > reach
        if apart.any():
            hit = apart.argmax()
            raise InputError(
                f"walls {names[owner[low + row[hit]]]} and {names[owner[column[hit]]]} cross near "
                f"{spell(np.round(places[hit], 2))}: end one there, or split it in two at a joint"
            )


def _walk(mesh: Mesh, origin: int) -> dict[int, float]:
    """The distance along the walls from a node to each node that can be reached."""
    neighbours: dict[int, list[tuple[float, int]]] = {}
    for (start, end), length in zip(mesh.ends.tolist(), mesh.length.tolist(), strict=True):
        neighbours.setdefault(start, []).append((length, end))
        neighbours.setdefault(end, []).append((length, start))
    found: dict[int, float] = {}
    queue = [(0.0, origin)]
    while queue:
        distance, node = heapq.heappop(queue)
        if node not in found:
            found[node] = distance
            for length, other in neighbours[node]:
                heapq.heappush(queue, (distance + length, other))
    return found


def _refuse_near_misses(mesh: Mesh, names: list[str], at_slits: Points) -> None:
    """A wall typed up to the face of another would leave a cell open without a word."""
    free = np.flatnonzero(np.bincount(mesh.ends.ravel()) == 1)
    shares, distances = mesh.nearest(mesh.nodes[free])
    own = (mesh.ends[:, :, None] == free).any(axis=1)
    buried = (distances <= mesh.t[:, None] * (0.5 + 1e-6)) & ~own
    # Across a slit, the nearest point of the other wall is its own free end.
    nearest_end = np.where(shares == 0, mesh.ends[:, :1], mesh.ends[:, 1:])
    beside_slit = np.isin(mesh.nodes, at_slits)
    buried &= ~(np.isin(shares, (0, 1)) & beside_slit[nearest_end] & beside_slit[free])
    for column in np.flatnonzero(buried.any(axis=0)):
        walked = _walk(mesh, int(free[column]))
        for piece in np.flatnonzero(buried[:, column]):
            share, (start, end) = shares[piece, column], mesh.ends[piece]
            way_round = min(
                walked.get(start, np.inf) + share * mesh.length[piece],
                walked.get(end, np.inf) + (1 - share) * mesh.length[piece],
            )
            # A stub that is shorter than its neighbour is thick is joined, and is no miss.
            if way_round > 4 * mesh.t[piece]:
                raise InputError(
                    f"wall {names[own[:, column].argmax()]} ends at "
                    f"{spell(mesh.nodes[free[column]])}, inside wall {names[piece]} but "
                    f"{distances[piece, column]:.3g} m off its centre line, so they are not "
                    "connected: end it on the centre line, or leave a wider slit"
                )


def _refuse_islands(mesh: Mesh, names: list[str]) -> None:
    reached = _walk(mesh, 0)
    for piece, start in enumerate(mesh.ends[:, 0].tolist()):
        if start not in reached:
            raise InputError(
                f"wall {names[piece]} is not connected to wall {names[0]}: "
                "a wall must end on the centre line of another"
            )


def _refuse_filled_gaps(mesh: Mesh, names: list[str]) -> None:
    """Walls side by side whose concrete overlaps would count twice, and make a cell of nothing."""
    middle = np.array([0.5])
    shares, distances = mesh.nearest(mesh.place(middle)[:, 0])
    gaps = distances - (mesh.t[:, None] + mesh.t) / 2
    touch = (gaps < -1e-9) & (shares > 0) & (shares < 1)
    np.fill_diagonal(touch, False)
    if touch.any():
        touch &= np.abs(cross(mesh.direction(shares), mesh.direction(middle)[:, 0])) < _PARALLEL
    if touch.any():
        piece, other = np.argwhere(touch)[0]
        raise InputError(
            f"walls {names[piece]} and {names[other]} are {mesh.t[piece]:g} and "
            f"{mesh.t[other]:g} m thick but only {distances[piece, other]:.3g} m apart, which "
            "leaves no gap: make them thinner, or give them as one wall"
        )


def _refuse_wrong_units(mesh: Mesh, names: list[str]) -> None:
    depth = np.ptp(mesh.points.imag)
    if depth > MAX_DEPTH:
        raise InputError(
            f"the section is {depth:g} m deep, over {MAX_DEPTH:g} m: give all sizes in metres"
        )
    size = np.hypot(np.ptp(mesh.points.real), depth)
    piece = mesh.t.argmax()
    if mesh.t[piece] > size * (1 + 1e-9):
        raise InputError(
            f"wall {names[piece]} is {mesh.t[piece]:g} m thick in a section {size:.3g} m across, "
            "which is not thin-walled: give all sizes in metres"
        )
