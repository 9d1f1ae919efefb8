"""What the studio leaves on forty random bridges, with the least force and with more."""

import time

import numpy as np

import bachmann as bm
from tests.mechanics.studio.bridges import bridge, extra_reversals, left

COUNT = 40


def measure(seed, extra_force):
    start = time.process_time()
    design = bm.studio.design(*bridge(seed), extra_force=extra_force)
    seconds = time.process_time() - start
    steel = design.force / design.least_force
    return left(design, "T"), left(design, "M"), extra_reversals(design), steel, seconds


if __name__ == "__main__":
    for extra_force in (0, 0.5, 1):
        T, M, reversals, steel, seconds = np.array(
            [measure(i, extra_force) for i in range(COUNT)]
        ).T
        print(
            f"extra_force={extra_force}: T left {np.quantile(T, [0.5, 0.75, 1]).round(2)}, "
            f"M at most 0.15 in {(M <= 0.15).sum()}, calm in {(reversals <= 2).sum()}, "
            f"steel {np.median(steel):.2f}, {np.median(seconds):.2f} s"
        )
