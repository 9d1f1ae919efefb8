import sympy as sp

from bachmann.exercises import beat_the_studio
from tests.exercises.solved import assert_solved
from tests.workbook import derived


def test_solutions():
    x, e = derived("405"), sp.Symbol("e")
    sag = x.sags[x.f_l].subs(x.m, x.p * e)
    assert_solved(
        beat_the_studio,
        sag_of_the_loaded_web=float(sag.subs({x.p: 160, e: 1.1, x.a: 3.3, x.l: 30, x.V: 8000})),
        straight_tendon=sp.solve(sag, e)[0],
    )
