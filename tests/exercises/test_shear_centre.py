import sympy as sp

from bachmann.exercises import shear_centre
from bachmann.mechanics import thin_walled as tw
from tests.exercises.solved import assert_solved


def test_solutions():
    box = tw.box(5.2, 2, t_deck=0.25, t_web=0.4, t_bottom=0.15, cantilever=2.4)
    b, h, t_s, t_u, x, X = sp.symbols("b h t_s t_u x X", positive=True)
    bottom = X - t_u * x**2 / 2
    web = bottom.subs(x, b / 2) - t_s * b / 2 * x
    deck = web.subs(x, h) - t_u * (b**2 / 4 - x**2) / 2
    slip = sp.integrate((bottom + deck) / t_u, (x, 0, b / 2)) + sp.integrate(web / t_s, (x, 0, h))
    assert_solved(
        shear_centre,
        wind=15 * (3 - 0.075 - box.shear_centre[1]),
        symmetric_box=sp.solve(slip, X)[0],
        open_deck=tw.ribbed_deck(4, 1.5, t_deck=0.2, t_web=0.25).shear_centre[1] - 1.5,
    )
