"""The exercises of lessons 410 to 450, each solved another way."""

import math
import re

import numpy as np
import pytest
import sympy as sp
from scipy.optimize import brentq
from structuralcodes.codes import ec2_2004 as ec2

import bachmann as bm
from bachmann.exercises import (
    ask_the_solver,
    bearings,
    shear_and_torsion_steel,
    stresses_and_losses,
    your_own_bridge,
)
from bachmann.panels.your_own_bridge import data
from tests.exercises.solved import assert_solved
from tests.workbook import derived

BRIDGE = bm.bridge.example().bridge
THETA = math.degrees(math.atan(1 / 2))


def test_ask_the_solver():
    # Half of the span, from the start: the vehicle, and a unit torque that lifts the left side.
    phi, R, h = sp.Symbol("phi"), 120, 0.15
    torque = 300 * R * (1 - math.cos(h)) / math.cos(h) + 300 * 3.3 / math.cos(h)
    load = bm.section_forces(phi, Q0=300, T0=torque, R=R)
    unit = bm.section_forces(phi, T0=0.5 / math.cos(h), R=R)
    half = load.M * unit.M / BRIDGE.girder.EI + load.T * unit.T / BRIDGE.girder.GK
    assert_solved(
        ask_the_solver,
        tighter_curve=174 * 9 - 174 * 70**2 * (math.tan(18 / 70) - 18 / 70) / 4.2,
        twist_under_the_vehicle=2000 * R * sp.Integral(half, (phi, 0, h)).evalf(8),
    )


def test_bearings():
    def inner(spacing):
        girder = bm.Girder([bm.Span(36, radius=60)], [bm.Fork(spacing=spacing)] * 2, 1e8, 1e8)
        return girder.solve(bm.UniformLoad(174)).reactions[0].bearings[0]

    left, right = BRIDGE.girder.solve(BRIDGE.permanent).reactions[0].bearings
    skew = bm.Girder([bm.Span(30)], [bm.Skew(45, spacing=6, stiffness=5e5)] * 2, 1.4e8, 1e8)
    assert_solved(
        bearings,
        least_spacing=brentq(inner, 1, 9),
        offset_pair=2.1 * (right - left) / (left + right),
        soft_pads=skew.solve(bm.UniformLoad(150)).reactions[0].bearings[1],
    )


def test_stresses_and_losses():
    x = derived("430")
    bottom = x.sigma.subs({x.A: 5.36, x.I: 4.2, x.z: -1.45, x.e: -1.2, x.M: 38_600})
    assert_solved(
        stresses_and_losses,
        no_tension=sp.solve(bottom, x.V)[0],
        with_relaxation=bm.formula(x.loss)(**x.beam, **x.aged | {"sigma_r": 60_000}),
    )


def test_shear_and_torsion_steel():
    def web(T):
        return BRIDGE.section.shear_flow(Q=3000, T=T).integral("rear web")

    resistance = ec2.VRdmax(300, 2100, 35, THETA, NEd=0, Ac=1, fcd=35 / 1.5) / 1000
    assert_solved(
        shear_and_torsion_steel,
        worse_web=web(8100),
        web_stirrups=1000 * ec2.Asw_s_required(2.25e6, 2100, THETA, 435) + 2 * 90e6 / (300 * 435),
        crushing_torque=brentq(lambda T: web(T) - resistance, 0, 1e5),
    )


def numbers_in(text):
    """As a student reads them, but for the question's own number."""
    plain = re.sub(r"\*\*\d\.\*\*|\u202f", "", text).replace("−", "-")
    return [float(number) for number in re.findall(r"-?\d+(?:\.\d+)?", plain)]


@pytest.mark.parametrize("name", ["Ada Muster", "李 雷", *map(str, range(6))])
def test_a_calculator_and_what_the_page_shows_answer_the_whole_chain(name):
    table = dict(map(tuple, data(name).rows))
    given = {row: numbers_in(text) for row, text in table.items()}
    (l, R), (spacing,), (b, h, width), (t_deck, t_web, t_slab), (I, z) = list(given.values())[:5]
    (_, finishes, *off), (f_ck, E_c, E_p), (_, A_p), (e, *_), (ducts, legs) = list(given.values())[
        5:
    ]
    is_inside = ("left" in table["Loads"]) == ("left" in table["Span"])

    def asked(which):
        return numbers_in(your_own_bridge.question(name, which).question)

    A = width * t_deck + 2 * h * t_web + b * t_slab
    found = {"load": (p := 25 * A + finishes)}
    m, half = finishes * sum(off) * (1 if is_inside else -1), l / (2 * R)
    found["torque"] = T = p * R**2 * (math.tan(half) - half) - m * R * math.tan(half)
    found["bearing"] = p * l / 4 - T / spacing
    found["uplift"] = 0.95 * found["bearing"] - 1.35 * asked("uplift")[0]
    V, M = asked("stress")
    found["stress"] = (-V / A - (M + V * e) * z / I) / 1000
    _, phi, eps, sigma_r, sigma_c = asked("loss")
    free = eps / 1000 * E_p + 0.8 * sigma_r + E_p / E_c * phi * sigma_c
    lost = A_p * free / (1 + E_p / E_c * A_p / 1e6 * (1 / A + e**2 / I) * (1 + 0.8 * phi)) / 1000
    found["loss"] = 100 * lost / V
    _, traffic, tendons = asked("shear")
    found["shear"] = F = 1.35 * (p * l / 4 + T / (2 * b) + traffic) - (1 - lost / V) * tendons
    found["struts"] = F / ((t_web - ducts / 2) * h * 0.4) / (4 * (1 - f_ck / 250) * f_ck)
    found["stirrups"] = 1000 * (F / (2 * h) + 2 * asked("stirrups")[0] / legs) / 435

    (row,) = bm.bridge.answers([name]).rows
    assert np.allclose(row[1:], list(found.values()), rtol=3e-3)
    for which, answer in found.items():
        exercise = your_own_bridge.question(name, which)
        assert exercise.check(f"{answer:.4g} {exercise.unit}"), which
        assert not exercise.check(1.05 * answer), which


def test_answers_are_kept_by_the_bridge_and_not_by_the_spelling():
    names = "Ada Muster", "MUSTER, ada", "Ada Meier"
    same, alike, other = (your_own_bridge.question(name, "load").key for name in names)
    assert same == alike != other
