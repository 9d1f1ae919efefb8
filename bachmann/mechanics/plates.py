"""Two small solvers for elastic plates, which share no formula with the closed forms they check.

D is the plate stiffness in kNm, (8.22) of the notes "Platten". The load q in kN/m² and the
deflection w in m are positive downward; moments in kNm/m are positive with tension at the bottom.
"""

from typing import Any, NamedTuple

import numpy as np
from numpy.polynomial import Legendre, Polynomial

from bachmann.mechanics.checks import Array, InputError, number, positive

__all__ = ["CircularPlate", "RectangularPlate", "circular_plate", "rectangular_plate"]


class CircularPlate(NamedTuple):
    """Deflection, radial moment and ring moment at 41 radii from the centre to the edge."""

    r: Array
    w: Array
    mr: Array
    mphi: Array


class RectangularPlate(NamedTuple):
    """Deflection and moments on a grid; the first index runs along x, from a corner."""

    x: Array
    y: Array
    w: Array
    mx: Array
    my: Array
    mxy: Array


def _poisson_ratio(nu: Any) -> float:
    ratio = number(nu, "nu")
    if not 0 <= ratio <= 0.5:
        raise InputError(f"nu is {ratio:g}: Poisson's ratio lies between 0 and 0.5")
    return ratio


def _sampled(q: Any, *places: Array) -> Array:
    if not callable(q):
        return np.full(places[0].shape, number(q, "q"))
    values = [number(q(*at), "q") for at in zip(*(p.ravel().tolist() for p in places), strict=True)]
    return np.reshape(values, places[0].shape)


def circular_plate(radius: Any, q: Any, *, D: Any, nu: Any, clamped: bool = False) -> CircularPlate:
    """A plate on a simply supported or clamped rim, by least potential energy (Ritz).

    q is a number or a function of r in m. The trial shapes are polynomials of degree 12.
    """
    radius, D, nu = positive(radius, "radius"), positive(D, "D"), _poisson_ratio(nu)
    if not isinstance(clamped, bool | np.bool_):
        raise InputError(f"clamped is {clamped!r}: give True or False")
    # Each shape is level at the centre and zero at the rim. `tilts` are w'/ρ, with ρ = r/radius.
    rho = Polynomial([0, 1])
    tilts = [Legendre.basis(k, [0, 1]).convert(kind=Polynomial) for k in range(11 - clamped)]
    tilts = [tilt * (1 - rho) if clamped else tilt for tilt in tilts]

    def shapes(at: Array) -> tuple[Array, Array, Array]:
        return (
            np.array([(rho * tilt).integ(lbnd=1)(at) for tilt in tilts]),
            np.array([-(rho * tilt).deriv()(at) for tilt in tilts]) / radius**2,
            np.array([-tilt(at) for tilt in tilts]) / radius**2,
        )

    nodes, weights = np.polynomial.legendre.leggauss(200)
    nodes = (nodes + 1) / 2
    ring = weights * nodes
    w, radial, hoop = shapes(nodes)
    stiffness = D * (ring * (radial + nu * hoop) @ radial.T + ring * (hoop + nu * radial) @ hoop.T)
    share = np.linalg.solve(stiffness, w @ (ring * _sampled(q, radius * nodes)))
    stations = np.linspace(0, 1, 41)
    w, radial, hoop = (share @ shape for shape in shapes(stations))
    return CircularPlate(radius * stations, w, D * (radial + nu * hoop), D * (hoop + nu * radial))


def rectangular_plate(lx: Any, ly: Any, q: Any, *, D: Any, nu: Any) -> RectangularPlate:
    """A plate simply supported on all sides, corners held, by finite differences on 60 × 60 cells.

    q is a number or a function of x and y in m, measured from a corner.
    """
    from scipy import sparse
    from scipy.sparse.linalg import splu

    lx, ly, D, nu = positive(lx, "lx"), positive(ly, "ly"), positive(D, "D"), _poisson_ratio(nu)
    if not 0.1 <= lx / ly <= 10:
        raise InputError(
            f"the sides are {lx:g} and {ly:g}: give both in m; past 10 to 1, compute a beam strip"
        )
    cells = 60
    dx, dy = lx / cells, ly / cells
    x, y = np.meshgrid(np.linspace(0, lx, cells + 1), np.linspace(0, ly, cells + 1), indexing="ij")
    inner = np.eye(cells - 1, k=1) + np.eye(cells - 1, k=-1) - 2 * np.eye(cells - 1)
    laplace = splu(sparse.kronsum(inner / dy**2, inner / dx**2, format="csc"))
    # w and Δw both vanish on a straight simple support, so ΔΔw = q/D is two Poisson problems.
    load = _sampled(q, x[1:-1, 1:-1], y[1:-1, 1:-1])
    w = np.pad(laplace.solve(laplace.solve(load.ravel() / D)).reshape(load.shape), 1)
    wide = np.pad(w, 1, mode="reflect", reflect_type="odd")
    wxx = np.diff(wide[:, 1:-1], 2, axis=0) / dx**2
    wyy = np.diff(wide[1:-1], 2, axis=1) / dy**2
    wxy = (wide[2:, 2:] - wide[2:, :-2] - wide[:-2, 2:] + wide[:-2, :-2]) / (4 * dx * dy)
    return RectangularPlate(
        x, y, w, -D * (wxx + nu * wyy), -D * (wyy + nu * wxx), -D * (1 - nu) * wxy
    )
