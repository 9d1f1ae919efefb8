"""Two small solvers for elastic plates, which share no formula with the closed forms they check.

D is the plate stiffness in kNm, (8.22) of the notes "Platten". The load q in kN/m² and the
deflection w in m are positive downward; moments in kNm/m are positive with tension at the bottom.
"""

from functools import cache
from typing import Any, NamedTuple

import numpy as np
from numpy.polynomial import Legendre, Polynomial

from bachmann.inputs.checks import Array, InputError, between, flag, number, positive

_STATIONS = np.linspace(0, 1, 41)
_CELLS = 60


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
    return between(nu, "nu", 0, 0.5, "Poisson's ratio lies between 0 and 0.5")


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
    nodes, ring, (w, radial, hoop), at_stations = _trial_shapes(flag(clamped, "clamped"))
    stiffness = ring * (radial + nu * hoop) @ radial.T + ring * (hoop + nu * radial) @ hoop.T
    share = np.linalg.solve(stiffness, w @ (ring * _sampled(q, radius * nodes)))
    w, radial, hoop = share @ at_stations * radius**2
    return CircularPlate(
        radius * _STATIONS, w * radius**2 / D, radial + nu * hoop, hoop + nu * radial
    )


@cache
def _trial_shapes(clamped: bool) -> tuple[Array, Array, Array, Array]:
    """Gauss radii, their ring areas, and (w, χr, χφ) of each shape there and at the stations."""
    # Each shape is level at the centre and zero at the rim of a unit disc. `tilts` are w'/r.
    r = Polynomial([0, 1])
    tilts = [
        Legendre.basis(k, [0, 1]).convert(kind=Polynomial) for k in range(10 if clamped else 11)
    ]
    tilts = [tilt * (1 - r) if clamped else tilt for tilt in tilts]
    shapes = [((r * tilt).integ(lbnd=1), -(r * tilt).deriv(), -tilt) for tilt in tilts]
    nodes, weights = np.polynomial.legendre.leggauss(200)
    nodes = (nodes + 1) / 2
    at_nodes, at_stations = (
        np.array([[shape[k](at) for shape in shapes] for k in range(3)])
        for at in (nodes, _STATIONS)
    )
    return nodes, weights * nodes, at_nodes, at_stations


@cache
def _second_difference() -> tuple[Array, Array]:
    """Eigenvalues and eigenvectors of the stencil (1, −2, 1), with which it is quickly inverted."""
    size = _CELLS - 1
    return np.linalg.eigh(np.eye(size, k=1) + np.eye(size, k=-1) - 2 * np.eye(size))


def rectangular_plate(lx: Any, ly: Any, q: Any, *, D: Any, nu: Any) -> RectangularPlate:
    """A plate simply supported on all sides, corners held, by finite differences on 60 × 60 cells.

    q is a number or a function of x and y in m, measured from a corner.
    """
    lx, ly, D, nu = positive(lx, "lx"), positive(ly, "ly"), positive(D, "D"), _poisson_ratio(nu)
    if not 0.1 <= lx / ly <= 10:
        raise InputError(
            f"the sides are {lx:g} and {ly:g}: give both in m; past 10 to 1, compute a beam strip"
        )
    dx, dy, share = lx / _CELLS, ly / _CELLS, np.linspace(0, 1, _CELLS + 1)
    x, y = np.meshgrid(lx * share, ly * share, indexing="ij")
    # w and Δw both vanish on a straight simple support, so ΔΔ is the five-point stencil twice.
    values, vectors = _second_difference()
    laplace = values[:, None] / dx**2 + values / dy**2
    load = vectors.T @ _sampled(q, x[1:-1, 1:-1], y[1:-1, 1:-1]) @ vectors
    w = np.pad(vectors @ (load / laplace**2) @ vectors.T / D, 1)
    wide = np.pad(w, 1, mode="reflect", reflect_type="odd")
    wxx = np.diff(wide[:, 1:-1], 2, axis=0) / dx**2
    wyy = np.diff(wide[1:-1], 2, axis=1) / dy**2
    wxy = (wide[2:, 2:] - wide[2:, :-2] - wide[:-2, 2:] + wide[:-2, :-2]) / (4 * dx * dy)
    return RectangularPlate(
        x, y, w, -D * (wxx + nu * wyy), -D * (wyy + nu * wxx), -D * (1 - nu) * wxy
    )
