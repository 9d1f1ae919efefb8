import numpy as np
import pytest
import sympy as sp

import bachmann as bm

s, l, p, R, phi, V, EI = sp.symbols("s l p R phi V EI", positive=True)


def test_a_curved_cantilever_has_the_forces_of_bachmann_bild_41():
    Q, M, T = bm.section_forces(phi, p=p, R=R)
    assert -p * R * phi == Q
    assert sp.expand(M + p * R**2 * (1 - sp.cos(phi))) == 0
    assert sp.expand(T - p * R**2 * (phi - sp.sin(phi))) == 0


def test_curved_forces_meet_the_three_equations_and_their_starting_values():
    start = sp.symbols("Q0 M0 T0")
    Q, M, T = bm.section_forces(phi, p=p * phi, m=V, Q0=start[0], M0=start[1], T0=start[2], R=R)
    residuals = [
        Q.diff(phi) / R + p * phi,
        M.diff(phi) / R - Q - T / R,
        T.diff(phi) / R + M / R - V,
    ]
    assert [sp.simplify(r) for r in residuals] == [0, 0, 0]
    assert tuple(f.subs(phi, 0) for f in (Q, M, T)) == start


def test_the_work_integral_gives_a_cantilevers_tip_deflection():
    real, unit = bm.section_forces(s, p=p), bm.section_forces(s, Q0=-1)
    assert bm.work_integral(real.M, unit.M, EI, (s, 0, l)) == p * l**4 / (8 * EI)


def test_tendon_forces_have_the_solvers_signs():
    e_y, e_z = 1 + s / 20, s**2 / 200 - 1
    derived = bm.tendon_forces(s, (900, e_y, e_z))
    tendon = bm.Tendon(900, e_z=sp.lambdify(s, e_z), e_y=sp.lambdify(s, e_y), small_angle=True)
    solved = bm.Girder([bm.Span(20)], [bm.Free(), bm.Clamp()], EI=1e8, GK=1e8).solve(tendon)
    for name, expression in derived._asdict().items():
        assert getattr(solved, name)(7) == pytest.approx(float(expression.subs(s, 7))), name


def test_a_formula_takes_symbols_by_name_and_ignores_the_rest():
    assert bm.formula(p * sp.Symbol("lambda"))(p=2, l=9, **{"lambda": sp.Rational(1, 4)}) == 0.5
    assert bm.formula(p)(s=np.zeros(3), p=2).tolist() == [2, 2, 2]


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: bm.formula(p * l)(p=1), "needs a value for l"),
        (lambda: bm.formula(1 / p)(p=0), "divides by zero"),
        (lambda: bm.formula("p*2"), "without quotes"),
        (lambda: bm.formula(sp.Function("f")(s)), "closed form"),
        (lambda: bm.show("M"), "a dict"),
    ],
)
def test_bad_input_names_its_cause(call, words):
    with pytest.raises(bm.InputError, match=words):
        call()


def test_shown_floats_are_rounded():
    assert repr(bm.show({"x": 0.123456 * p, "M": np.float64(14110.54), "n": 3})).splitlines() == [
        "x = 0.1235 p",
        "M = 14111",
        "n = 3",
    ]
