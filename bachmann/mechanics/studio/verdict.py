"""Say when a design does more harm than good, and what to try instead."""

import numpy as np

from bachmann.mechanics.girder import Result
from bachmann.mechanics.studio.torsion import NEGLIGIBLE, negligible


def adds_torsion(load: Result, left: Result) -> bool:
    return left.extremes("T").peak > load.extremes("T").peak + negligible(load)


def jump_within_spans(result: Result, quantity: str) -> float:
    """The largest jump of "M" or "T" away from the supports, in kNm."""
    s, values = result.diagram(quantity, points=2)
    within = (s[1:] == s[:-1]) & ~np.isin(s[1:], result.girder.support_positions)
    return float(np.abs(np.diff(values)[within]).max(initial=0.0))


def warning(load: Result, left: Result, degree: float, *, settles: bool, has_flanges: bool) -> str:
    """The fault and its cure, if `left` has more torsion than the load or half its moment."""
    M_load, M_left = load.extremes("M").peak, left.extremes("M").peak
    is_bent = M_left > max(0.499 * M_load, NEGLIGIBLE * load.extremes("T").peak)
    is_twisted = adds_torsion(load, left)
    faults = ["more torsion than the load's own"] * is_twisted
    faults += ["half the load's moment or more"] * is_bent
    if not faults:
        return ""
    cures = []
    if is_bent and settles:
        cures.append("No tendon cancels the moment of a settlement: leave it out of the load.")
    elif is_bent and jump_within_spans(load, "M") > M_left:
        cures.append("No smooth tendon follows the jump under a couple: leave it out of the load.")
    elif is_bent and abs(1 - degree) * M_load > M_left / 2:
        cures.append(f"The degree is {degree:g}: bring it nearer to 1.")
    if is_twisted or not cures:
        flanges = "allow less torsion" if has_flanges else "add torsion tendons"
        cures.append(f"Try twice the force, or {flanges}.")
    return " ".join([f"This leaves {' and '.join(faults)}.", *cures])
