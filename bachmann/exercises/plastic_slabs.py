"""Exercises on the plastic design of slabs."""

from bachmann.live.exercise import Exercise

__all__ = ["best_band", "footing", "one_layer"]

one_layer = Exercise(
    "**1.** A point has $m_x = -30$, $m_y = 10$ and $m_{xy} = 15$ kNm/m. You want no bottom bars "
    "along $x$. What is the least resistance $m_{yu}$ of those along $y$?",
    answer=10 + 15**2 / 30,
    unit="kNm/m",
    hint="Choose $k$ so that the design moment along $x$ is just zero.",
    solution="$-30 + 15 k = 0$ gives $k = 2$, so $m_{yu} = 10 + 15/2 = 17.5$ kNm/m. "
    "With $k = 1$ it would be 25.",
)

best_band = Exercise(
    "**2.** Which band width $b/l$ gives field 4 the least moment volume?",
    answer=(3 - 3**0.5) / 6,
    hint="Differentiate `volume` with respect to `b`.",
    solution="$d\\mu/db = 0$ gives $6 b^2 - 6 b l + l^2 = 0$, so $b/l = (3 - \\sqrt 3)/6 = 0.211$. "
    "It saves only 0.6 % against $l/4$.",
)

footing = Exercise(
    "**3.** A square footing with $d = 0.5$ m carries $R_d = 3.2$ MN. With the strengths above, "
    "how much bottom steel does it need in each direction?",
    answer=1e6 * (1 - (1 - 2 * 400 / (0.5**2 * 20_000)) ** 0.5) * 0.5 * 20 / 435,
    unit="mm²/m",
    hint="$m = R_d/8 = \\omega (1 - \\omega/2)\\,d^2 f_{cd}$.",
    solution="$m = 400$ kNm/m gives $\\omega = 1 - \\sqrt{1 - 0.16} = 0.0835$, and "
    "$a_s = \\omega d f_{cd}/f_{sd} = 1919$ mm²/m.",
)
