"""Time the girder solver beside PyNite and PyCBA, and on ever more spans.

python -m tools.benchmarks.solver_speed
"""

import statistics
import time
import tracemalloc
from functools import partial

import numpy as np
import pycba

import bachmann as bm
from tests.mechanics.girder.pynite_model import PyniteGirder

LOAD, EI, GK = 155.0, 1.4e8, 1e8
LENGTHS = [26.18, 30.98, 26.18]


def solve(lengths, radius, stations):
    """All that a user waits for: build, solve, and read M, Q, T and w."""
    spans = [bm.Span(length, radius=radius) for length in lengths]
    girder = bm.Girder(spans, [bm.Fork()] * (len(spans) + 1), EI=EI, GK=GK)
    result = girder.solve(bm.UniformLoad(LOAD))
    s = np.linspace(0, girder.length, stations)
    return result, [f(s) for f in (result.M, result.Q, result.T, result.w)]


def side_by_side(*calls, rounds):
    """Median CPU milliseconds of each call, taken in turns."""
    times = [[] for _ in calls]
    for _ in range(rounds):
        for call, taken in zip(calls, times, strict=True):
            start = time.process_time()
            call()
            taken.append(1000 * (time.process_time() - start))
    return [statistics.median(taken) for taken in times]


def against_pynite():
    exact, _ = solve(LENGTHS, 50, 2)
    for chords in (8, 16, 32, 64, 128):
        frame = partial(PyniteGirder, exact.girder, [bm.UniformLoad(LOAD)], chords)
        model = frame()
        pairs = [(getattr(model, name), getattr(exact, name)(model.s)) for name in "MTw"]
        error = max(np.abs(theirs - ours).max() / np.abs(ours).max() for theirs, ours in pairs)
        (theirs,) = side_by_side(frame, rounds=3)
        (ours,) = side_by_side(partial(solve, LENGTHS, 50, len(model.s)), rounds=200)
        print(
            f"PyNite, {chords:3} chords a span: error {error:.0e}, {theirs:6.0f} ms; "
            f"ours {ours:.2f} ms, {theirs / ours:.0f} times faster"
        )


def against_pycba():
    def beam():
        loads = [[span, 1, LOAD] for span in (1, 2, 3)]
        analysis = pycba.BeamAnalysis(LENGTHS, EI, [-1, 0] * 4, loads)
        analysis.analyze(npts=100)
        return analysis.beam_results

    reactions = [reaction.force for reaction in solve(LENGTHS, None, 2)[0].reactions]
    np.testing.assert_allclose(reactions, beam().R, rtol=1e-9)
    theirs, ours = side_by_side(beam, lambda: solve(LENGTHS, None, 301), rounds=500)
    print(f"PyCBA, 100 stations a span: {theirs:.2f} ms; ours {ours:.2f} ms")


def with_more_spans():
    for count in (3, 30, 300):

        def run(count=count):
            return solve([30.0] * count, None, 100 * count + 1)[0]

        (taken,) = side_by_side(run, rounds=15)
        tracemalloc.start()
        result = run()
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        # The three-moment equation of equal spans has this closed form.
        root, index = np.sqrt(3) - 2, np.arange(count + 1)
        exact = (
            -LOAD * 30**2 / 12 * (1 - (root**index + root ** (count - index)) / (1 + root**count))
        )
        error = np.abs(result.M(30.0 * index) - exact).max() / np.abs(exact).max()
        print(f"{count:3} spans: {taken:5.1f} ms, {peak / 1e6:5.2f} MB, error {error:.0e}")


if __name__ == "__main__":
    against_pynite()
    against_pycba()
    with_more_spans()
