"""Say when a design leaves much, why, and which cure has been found to work."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from typing import Any

from bachmann.inputs.checks import InputError
from bachmann.mechanics.girder import Result, Settlement
from bachmann.mechanics.studio.outcome import Design
from bachmann.mechanics.studio.response import NEGLIGIBLE, jump_within_spans, jumps, negligible

# The shares of the load's peaks above which a design is poor.
_MUCH = {"M": 0.15, "T": 0.5}
# The share of the load's torsion that the cure by torsion tendons allows.
_FAIR_TORSION = 0.25


def adds_torsion(load: Result, left: Result) -> bool:
    return left.extremes("T").peak > load.extremes("T").peak + negligible(load)


def faults(design: Design) -> dict[str, str]:
    """For "M" and "T", where too much of it is left: how much, in words."""
    found, shares = {}, _shares(design)
    if adds_torsion(design.load, design.residual):
        found["T"] = "more torsion than the load's own"
    elif shares["T"] > _MUCH["T"]:
        found["T"] = f"{100 * shares['T']:.0f} % of the load's torsion"
    if shares["M"] > 0.499:
        found["M"] = "half the load's moment or more"
    elif shares["M"] > _MUCH["M"] + abs(1 - design._degree):
        found["M"] = f"{100 * shares['M']:.0f} % of the load's moment"
    return found


def warning(
    design: Design, loads: Any, options: dict[str, Any], redo: Callable[..., Design]
) -> str:
    """The faults, their cause where it is known, and a cure. `redo(**changes)` designs anew."""
    if not (found := faults(design)):
        return ""
    words = [f"This leaves {' and '.join(found.values())}."]
    if "M" in found and (hopeless := _beyond_tendons(design, loads)):
        words.append(hopeless)
        del found["M"]
    if "M" in found and options["friction"] and (lost := _lost_by_friction(design)) > 0.2:
        with suppress(InputError):
            smooth = redo(friction=0, small_angle=False, force=design.force, extra_force=0)
            if "M" not in faults(smooth):
                words.append(
                    f"The moment is due to friction, which takes up to {100 * lost:.0f} %."
                )
    s, steps = jumps(design.residual, "T")
    if "T" in found and steps.max(initial=0.0) > 1.6 * design.residual.extremes("T").peak:
        words.append(
            f"T jumps at s = {s[steps.argmax()]:.0f} m, and no smooth tendon follows that."
        )
    if found:
        words.append(_cure(design, options, redo))
    return " ".join(words)


def _cure(design: Design, options: dict[str, Any], redo: Callable[..., Design]) -> str:
    best, least = "", 0.8 * _excess(design)
    for changes in _changes_to_try(design, options):
        with suppress(InputError):
            other = redo(**changes)
            named = ", ".join(f"{name}={value!r}" for name, value in changes.items())
            M, T = (100 * share for share in _shares(other).values())
            outcome = f"{named} leaves {T:.0f} % of the torsion and {M:.0f} % of the moment."
            if not faults(other):
                return f"Tried: {outcome}"
            if _excess(other) < least:
                best, least = f"The best that was tried: {outcome}", _excess(other)
    return best or "More force and torsion tendons were tried, and help little."


def _changes_to_try(design: Design, options: dict[str, Any]) -> Iterator[dict[str, Any]]:
    """The cheapest first. Each keeps those before it, but for the force."""
    changes: dict[str, Any] = {}
    if options["held_anchor"]:
        changes["held_anchor"] = None
        yield dict(changes)
    if "M" in faults(design) and options["friction"] and options["stressed_from"] != "both":
        changes["stressed_from"] = "both"
        yield dict(changes)
    if options["force"] is None:
        stronger = [{"extra_force": x} for x in (0.5, 1.0) if x > options["extra_force"]]
    else:
        stronger = [{"force": round(2 * design.force)}]
    yield from (changes | more for more in stronger if design.force)
    allowed = round(_FAIR_TORSION * design.load.extremes("T").peak)
    for more in stronger if stronger and design.force else [{}]:
        yield changes | more | {"allowed_torsion": allowed}


def _beyond_tendons(design: Design, loads: Any) -> str:
    load, left = design.load, design.residual.extremes("M").peak
    if any(isinstance(x, Settlement) for x in (loads if isinstance(loads, Sequence) else [loads])):
        return "No tendon cancels the moment of a settlement: leave it out of the load."
    if jump_within_spans(load, "M") > left:
        return "No smooth tendon follows the jump under a couple: leave it out of the load."
    if abs(1 - design._degree) * load.extremes("M").peak > 0.7 * left:
        return f"The degree is {design._degree:g}: bring it nearer to 1."
    return ""


def _shares(design: Design) -> dict[str, float]:
    """The peaks left, over the load's. What is negligible beside the other moment counts as 0."""
    M, T = (design.load.extremes(name).peak for name in "MT")
    floors = {"M": NEGLIGIBLE * T, "T": negligible(design.load)}
    left = {name: design.residual.extremes(name).peak for name in "MT"}
    return {
        name: left[name] / max(peak, floors[name]) if left[name] > floors[name] else 0.0
        for name, peak in (("M", M), ("T", T))
    }


def _excess(design: Design) -> float:
    return max(share / _MUCH[name] for name, share in _shares(design).items())


def _lost_by_friction(design: Design) -> float:
    forces = design.girder.tendon_force(design.web_tendons[0], design.height.knots)
    return 1 - forces.min() / design.force if design.force else 0.0
