"""Road bridges of usual proportions, drawn at random, and what a design leaves of their load."""

import numpy as np

import bachmann as bm


def bridge(seed, most_spans=5, mirror=1):
    """(girder, box, load). `mirror=-1` gives the same bridge with y turned into -y."""
    draw = np.random.default_rng(seed)
    count, main = draw.integers(1, most_spans + 1), draw.uniform(30, 50)
    lengths = main * draw.uniform(0.75, 1, count)
    radius = mirror * draw.choice([-1, 1]) * np.exp(draw.uniform(np.log(70), np.log(900)))
    plan = draw.choice(["straight", "curve", "curve", "S"])
    radii = {
        "straight": [None] * count,
        "curve": [radius] * count,
        "S": [radius if 2 * i < count else -radius for i in range(count)],
    }[plan]
    skew = bm.Skew(degrees=90 + mirror * draw.uniform(-40, 40))
    end = [bm.Fork(), skew][draw.integers(2)]
    piers = [[end, bm.Fork(), bm.Point()][draw.integers(3)] for _ in range(count - 1)]
    depth, a = main / draw.uniform(18, 22), draw.uniform(2.2, 3.3)
    EI = 8e6 * a * depth**2.2
    girder = bm.Girder(list(map(bm.Span, lengths, radii)), [end, *piers, end], EI, 0.9 * EI)
    load = bm.UniformLoad(60 * a + 15 * depth, eccentricity=mirror * draw.uniform(-0.4, 0.4))
    return girder, bm.studio.Box(a, 0.38 * depth - 0.2, 0.62 * depth - 0.2), load


def left(design, name):
    """The peak of "M" or "T" that is left, over the load's."""
    return design.residual.extremes(name).peak / design.load.extremes(name).peak


def extra_reversals(design):
    """How often the more restless tendon reverses its curvature, beyond twice at each pier."""
    s, counts = np.linspace(0, design.girder.length, 2001), []
    for tendon in design.web_tendons:
        bends = tendon.e_z.curvature(s)
        counts.append(np.count_nonzero(np.diff(np.sign(bends[np.abs(bends) > 1e-6]))))
    return max(counts) - 2 * (len(design.girder.spans) - 1)
