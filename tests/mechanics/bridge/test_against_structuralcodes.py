"""Materials, creep, shrinkage and resistances against an independent program, in N and mm."""

import math
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from structuralcodes.codes import ec2_2004 as ec2
from structuralcodes.codes import mc2010

from bachmann.bridge import Materials, MPa, Prestressed, example, mm
from bachmann.mechanics.bridge import losses


@settings(max_examples=60, derandomize=True, deadline=None)
@given(
    f_ck=st.floats(20, 50),
    humidity=st.floats(40, 99),
    age=st.floats(3, 365),
    h_0=st.floats(80, 900),
    days=st.floats(1, 40_000),
)
def test_concrete_creeps_and_shrinks(f_ck, humidity, age, h_0, days):
    ours, f_cm = Materials(f_ck=f_ck * MPa, humidity=humidity, age=age), ec2.fcm(f_ck)
    assert ours.E_cm / MPa == pytest.approx(ec2.Ecm(f_cm))
    assert ours.f_ctm / MPa == pytest.approx(ec2.fctm(f_ck))

    in_air = ec2.phi_RH(h_0, f_cm, humidity, ec2.alpha_1(f_cm), ec2.alpha_2(f_cm))
    final = ec2.phi_0(in_air, ec2.beta_fcm(f_cm), ec2.beta_t0(age))
    growth = ec2.beta_c(age, age + days, ec2.beta_H(h_0, f_cm, humidity, ec2.alpha_3(f_cm)))
    assert losses.creep(ours, h_0 * mm, days) == pytest.approx(ec2.phi(final, growth))

    basic = ec2.eps_cd_0(ec2.alpha_ds1("N"), ec2.alpha_ds2("N"), f_cm, ec2.beta_RH(humidity))
    before, after = (
        ec2.eps_cs(
            ec2.eps_cd(ec2.beta_ds(t, 0, h_0), ec2.k_h(h_0), basic),
            ec2.eps_ca(ec2.beta_as(t), ec2.eps_ca_inf(f_ck)),
        )
        for t in (age, age + days)
    )
    assert losses.shrinkage(ours, h_0 * mm, days) == pytest.approx(after - before)


@pytest.fixture(scope="module")
def span():
    return example()


@pytest.mark.parametrize("cot_theta", [1, 1.7, 2.49])
def test_struts_and_stirrups(span, cot_theta):
    steel, theta = span.steel(cot_theta), math.degrees(math.atan(1 / cot_theta))
    # The wall's length, its thickness less half the ducts, and the row of a station.
    for wall, z, b_w, row in [("right web", 2100, 300, 0), ("bottom slab", 5400, 200, 2)]:
        shear = 1000 * span.forces.shear[wall][row]
        resistance = ec2.VRdmax(b_w, z, 35, theta, NEd=0, Ac=1, fcd=35 / 1.5)
        assert steel.struts[wall][row] == pytest.approx(shear / resistance)
        moment = span.forces.moment[wall][row] if "web" in wall else 0
        for_bending = 2 * moment * 1e6 / (300 * 500 / 1.15)
        for_shear = steel.stirrups[wall][row] / mm**2 - for_bending
        assert ec2.VRds(for_shear, 1000, z, theta, 500) == pytest.approx(shear)


def test_the_slabs_carry_the_torsion_as_in_the_model_code(span):
    expected = mc2010.v_ed_ti(span.forces.torsion, 5.4 * 2.1, 5.4)
    assert span.forces.shear["deck"] == pytest.approx(expected)


def test_the_code_is_an_input(span):
    code = replace(span.bridge.code, gamma_c=1.2, cot_theta=1)
    other = Prestressed(replace(span.bridge, code=code), span.tendons)
    resistance = ec2.VRdmax(300, 2100, 35, 45, NEd=0, Ac=1, fcd=35 / 1.2)
    (struts,) = [check for check in other.checks() if check.name.startswith("struts")]
    assert 1000 * struts.limit == pytest.approx(resistance)
