"""Section forces from equilibrium, and the work integral."""

from typing import Any, NamedTuple

import sympy as sp

from bachmann.symbolic.formulas import as_expression


class SectionForces(NamedTuple):
    """Shear in kN, bending moment and torque in kNm, as expressions."""

    Q: sp.Expr
    M: sp.Expr
    T: sp.Expr


class TendonForces(NamedTuple):
    """Q, M and T, then the normal force, and the shear and moment in plan."""

    Q: sp.Expr
    M: sp.Expr
    T: sp.Expr
    N: sp.Expr
    Q_y: sp.Expr
    M_z: sp.Expr


def section_forces(
    s: sp.Symbol, *, p: Any = 0, m: Any = 0, Q0: Any = 0, M0: Any = 0, T0: Any = 0, R: Any = None
) -> SectionForces:
    """Integrate dQ/ds = -p, dM/ds = Q + T/R, dT/ds = -M/R + m from the values Q0, M0, T0 at 0.

    These are the equations of Menn 3. Q is in kN, and M and T in kNm.
    p is a downward load in kN/m, and m a torque in kNm/m in the sense of p e; both may vary.
    With a radius R, the first argument is the angle s/R, and p and m are functions of that angle.
    Unknown reactions go in as symbols, to be solved for from the conditions at the far end.
    """
    given = {"p": p, "m": m, "Q0": Q0, "M0": M0, "T0": T0}
    p, m, Q0, M0, T0 = (as_expression(value, name) for name, value in given.items())

    def summed(rate: sp.Expr) -> sp.Expr:
        along = sp.Dummy("along", positive=True)
        terms = [term.as_independent(along, as_Add=False) for term in _terms(rate.subs(s, along))]
        return sp.Add(*(c * sp.integrate(f, (along, 0, s)) for c, f in terms))

    if R is None:
        Q = Q0 - summed(p)
        return SectionForces(*map(sp.expand, (Q, M0 + summed(Q), T0 + summed(m))))
    R = as_expression(R, "R")
    Q, cos, sin = Q0 - R * summed(p), sp.cos(s), sp.sin(s)
    # In fixed axes the moment vector is a plain sum; then it is turned into the section's axes.
    across = M0 + R * summed(Q * cos - m * sin)
    along = T0 + R * summed(Q * sin + m * cos)
    turned = (Q, across * cos + along * sin, along * cos - across * sin)
    return SectionForces(*(sp.expand(sp.expand(f).subs(sin**2, 1 - cos**2)) for f in turned))


def tendon_forces(s: sp.Symbol, *tendons: tuple[Any, Any, Any], R: Any = None) -> TendonForces:
    """What tendons (V, e_y, e_z), in kN and m, do to the concrete of a determinate girder.

    This is the small-angle form of Bachmann 1.1.2, with the shear centre at the centroid. With a
    radius R, the first argument is the angle s/R.
    """
    force, moment = sp.zeros(3, 1), sp.zeros(3, 1)
    for tendon in tendons:
        V, e_y, e_z = (as_expression(value, "a part of a tendon") for value in tendon)
        place = sp.Matrix([0, e_y, e_z])
        push = -V * (sp.Matrix([1, 0, 0]) + place.diff(s) / (1 if R is None else R))
        force, moment = force + push, moment + place.cross(push)
    return TendonForces(-force[2], -moment[1], moment[0], force[0], -force[1], moment[2])


def work_integral(first: Any, second: Any, stiffness: Any, limits: tuple[Any, Any, Any]) -> sp.Expr:
    """The integral of first * second / stiffness over (s, start, end).

    With the moments and EI, or the torques and GK, of a unit state and a real one, it is that
    part of the displacement at which the unit load does work.
    """
    integrand = as_expression(first, "the first state") * as_expression(second, "the second state")
    terms = [
        t.as_independent(limits[0], as_Add=False)
        for t in _terms(integrand / as_expression(stiffness, "EI"))
    ]
    return sp.expand(sp.Add(*(c * sp.integrate(f, limits) for c, f in terms)))


def _terms(expression: sp.Expr) -> tuple[sp.Expr, ...]:
    """Term by term, with constants set aside, sympy integrates many times faster."""
    return sp.Add.make_args(sp.expand(expression))
