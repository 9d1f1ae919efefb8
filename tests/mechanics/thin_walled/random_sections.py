"""Random sections for the property tests: unsymmetric, open or with cells, some with an arc."""

import numpy as np
from hypothesis import strategies as st

from bachmann.mechanics import thin_walled as tw


def random_section(seed, cells):
    rng = np.random.default_rng(seed)
    webs = max(cells, 1) + 1
    top = np.column_stack([np.cumsum(rng.uniform(2, 4, webs)), rng.uniform(2, 3, webs)])
    bottom = np.column_stack([top[:, 0] + rng.uniform(-0.5, 0.5, webs), rng.uniform(0, 0.6, webs)])
    lines = [(top[i], bottom[i], None) for i in range(webs)]
    lines += [(top[i], top[i + 1], None) for i in range(webs - 1)]
    lines.append((top[0], top[0] - rng.uniform([0.8, -0.2], [3, 0.2]), None))
    for i in range(cells):
        belly = (bottom[i] + bottom[i + 1]) / 2 - (0, rng.uniform(0.05, 0.35))
        lines.append((bottom[i], bottom[i + 1], belly if rng.random() < 0.5 else None))
    walls = []
    for index in rng.permutation(len(lines)):
        start, end, through = lines[index]
        if rng.random() < 0.5:
            start, end = end, start
        walls.append(tw.Wall(start, end, rng.uniform(0.1, 0.5), through=through))
    return tw.Section(walls)


def sections(least_cells=0):
    return st.builds(random_section, st.integers(0, 2**32), st.integers(least_cells, 4))


def along(wall, shares):
    """Points and unit tangents of a wall as y + iz, worked out apart from the package."""
    start, end = complex(*wall.start), complex(*wall.end)
    if wall.through is None:
        return start + (end - start) * shares, (end - start) / abs(end - start) + 0 * shares
    middle = complex(*wall.through)
    ratio = (end - start) / (middle - start)
    centre = start + (middle - start) * (ratio - abs(ratio) ** 2) / (2j * ratio.imag)
    angle = np.angle((middle - centre) / (start - centre))
    angle += np.angle((end - centre) / (middle - centre))
    radii = (start - centre) * np.exp(1j * angle * shares)
    return centre + radii, 1j * np.sign(angle) * radii / abs(radii)


def resultants(section, flow, about):
    """The force y + iz of a flow and its torque about a point, by Gauss quadrature."""
    x, weights = np.polynomial.legendre.leggauss(12)
    force, torque = 0j, 0.0
    for wall in section.walls:
        places, tangents = along(wall, (x + 1) / 2)
        forces = flow.at(wall.name, (x + 1) / 2) * tangents * weights * wall.length / 2
        force += forces.sum()
        torque += (np.conj(places - complex(*about)) * forces).imag.sum()
    return force, torque
