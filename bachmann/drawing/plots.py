"""The plots that many panels share, so that one thing has one name everywhere."""

from dataclasses import replace
from typing import Any

from bachmann.plotting.canvas import Plot

ALONG = "s [m]"


def moment(**changes: Any) -> Plot:
    """M, drawn on the tension side."""
    return replace(Plot("Bending moment M", unit="kNm", flip=True), **changes)


def torsion(**changes: Any) -> Plot:
    """T, positive downward like M."""
    return replace(Plot("Torsion T", unit="kNm", flip=True), **changes)


def shear(**changes: Any) -> Plot:
    """Q, positive downward like M."""
    return replace(Plot("Shear Q", unit="kN", flip=True), **changes)


def elevation(title: str = "Elevation", **changes: Any) -> Plot:
    """A side view without scales, which lines up with the diagrams under it."""
    return Plot(title, axes=False, **changes)


def drawing(title: str = "", **changes: Any) -> Plot:
    """A plan, a section or a spatial view, true to shape."""
    return Plot(title, axes=False, equal=True, **changes)


def section(**changes: Any) -> Plot:
    """A cross-section, with +y on the left of the page."""
    return drawing("Section, looking along s", **changes)


def in_the_box(**changes: Any) -> Plot:
    """The spatial view of the tendons."""
    return drawing("In the box", **changes)
