import numpy as np
import sympy as sp
from scipy.optimize import brentq, minimize_scalar

from bachmann.exercises import elastic_plates, plastic_slabs, slab_equilibrium, yield_lines
from bachmann.mechanics.plates import circular_plate, rectangular_plate
from bachmann.mechanics.slabs import Resistance
from bachmann.mechanics.yield_lines import Mechanism
from bachmann.symbolic.slabs import MomentField, check_field, x, y
from tests.exercises.solved import assert_solved

a, b, c, q, l, Q, r_0, D = sp.symbols("a b c q l Q r_0 D", positive=True)
m_u, m_xu, m_yu, lamda = sp.symbols("m_u m_xu m_yu lamda", positive=True)


def test_slab_equilibrium():
    rectangle = [(a, -b), (a, b), (-a, b), (-a, -b)]
    field = MomentField(q * (a**2 - x**2) / 2, q * (b**2 - y**2) / 2, c * x * y)
    check = check_field(field.on(rectangle))
    twist = sp.solve([line.force for line in check.lines.values()], c)[c]
    square = {a: 3, b: 3, c: -q / 2}
    assert_solved(
        slab_equilibrium,
        principal_moment=np.linalg.eigvalsh([[40, 30], [30, 10]])[0],
        hold_down=(12 * check.points["A"] / check.load).subs(square),
        four_columns=twist * x * y,
    )


def test_elastic_plates():
    # A unit load on a small patch stands in for the point load.
    patch = circular_plate(
        1, lambda r: 2000 / np.pi * np.exp(-2000 * r**2), D=1, nu=0.2, clamped=True
    )
    stiffness = 33.6e6 * 0.2**3 / (12 * (1 - 0.2**2))
    assert_solved(
        elastic_plates,
        without_the_clamp=circular_plate(6.75, 11, D=1, nu=0.2).mr[0],
        square_deflection=1000 * rectangular_plate(6, 6, 10, D=stiffness, nu=0.2).w.max(),
        point_load=patch.w[0] * Q * r_0**2 / D,
    )


def strip_volume(band):
    """By virtual work a load p at s adds p·s(1 − s)/2 to the area of a strip's moment diagram."""
    s = (np.arange(2000) + 0.5) / 2000
    near = np.clip((band - np.minimum(s, 1 - s)) * 2000 + 0.5, 0, 1)
    return 2 * np.mean((0.5 + (near - near.mean()) / 2) * s * (1 - s) / 2)


def test_plastic_slabs():
    assert_solved(
        plastic_slabs,
        one_layer=brentq(lambda m: Resistance(0, m, 1, 1).utilisation(-30, 10, 15)[0] - 1, 5, 50),
        best_band=minimize_scalar(strip_volume, bounds=(0, 0.5), method="bounded").x,
        footing=brentq(lambda s: 0.435 * s * (0.5 - 0.435 * s / 20_000 / 2) - 3200 / 8, 0, 5000),
    )


def test_yield_lines():
    points = [(0, 0, 0), (9, 0, 0), (9, 6, 0), (0, 6, 0), (3, 3, 1), (6, 3, 1)]
    roof = Mechanism(points, [(0, 1, 5, 4), (1, 2, 5), (2, 3, 4, 5), (3, 0, 4)])

    def cone(corners):
        rim = np.exp(2j * np.pi * (np.arange(corners) + 0.5) / corners) / 2**0.5
        sides = [(k, (k + 1) % corners) for k in range(corners)]
        points = [*np.column_stack([rim.real, rim.imag, np.zeros(corners)]), (0, 0, 1)]
        return Mechanism(points, [(*side, corners) for side in sides], clamped=sides)

    square, circle = cone(4), cone(100)
    along_x, along_y = (square.dissipation(Resistance(*layers, 0, 0)) for layers in np.eye(2))
    bottom, top = (circle.dissipation(Resistance(s, s, 1 - s, 1 - s)) for s in (1, 0))
    assert_solved(
        yield_lines,
        rectangle=roof.dissipation(40) / roof.volume,
        unequal_bars=(along_x * m_xu + along_y * m_yu) / (square.volume * l**2),
        local_cone=(bottom + lamda * top) * m_u,
    )
