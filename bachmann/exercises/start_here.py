"""A first exercise, to show how they work."""

from bachmann.live.exercise import Exercise

__all__ = ["clamp_moment"]

clamp_moment = Exercise(
    "A cantilever of 6 m carries 20 kN/m. What is the bending moment at its clamp?",
    answer=-20 * 6**2 / 2,
    unit="kNm",
    hint="The load's resultant acts at half the length. Sagging is positive.",
    solution="$M = -pl^2/2 = -20 \\cdot 36/2 = -360$ kNm.",
)
