"""Say when a design does more harm than good, and what to try instead."""

from bachmann.mechanics.girder import Result
from bachmann.mechanics.studio.torsion import NEGLIGIBLE, negligible


def adds_torsion(load: Result, left: Result) -> bool:
    return left.extremes("T").peak > load.extremes("T").peak + negligible(load)


def warning(load: Result, left: Result, degree: float, *, settles: bool, has_flanges: bool) -> str:
    """Two sentences if `left` has more torsion than the load or half its moment, else none."""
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
    elif is_bent and abs(1 - degree) * M_load > M_left / 2:
        cures.append(f"The degree is {degree:g}: bring it nearer to 1.")
    if is_twisted or not cures:
        flanges = "allow less torsion" if has_flanges else "add torsion tendons"
        cures.append(f"Try twice the force, or {flanges}.")
    return " ".join([f"This leaves {' and '.join(faults)}.", *cures])
