"""Compare a frame of the live book with the one that the notebook's panel shows."""

import re
from xml.etree import ElementTree

import numpy as np

from bachmann.plotting.items import Shape, Turn


def number(text):
    return float(text.replace("−", "-").replace("\u202f", ""))


def points(path):
    """In pixels."""
    parts = [re.findall(r"-?\d+", part) for part in path.get("d").split("M")[1:]]
    return np.concatenate([np.array(p, int).reshape(-1, 2).cumsum(axis=0) for p in parts]) / 5


def read(svg):
    """Its paths, for each diagram the function from a height to the axis' value, and its words."""
    root = ElementTree.fromstring(svg)
    axes = []
    for grid in root.findall("{*}g[@font-size]"):
        ticks = [(float(t.get("y")) - 4.7, number(t.text)) for t in grid if t.get("text-anchor")]
        axes.append(np.poly1d(np.polyfit(*zip(*ticks, strict=True), 1)))
    words = ["".join(text.itertext()) for text in root.find("{*}g[@paint-order]")]
    return list(root.find("{*}g[@transform]")), axes, words


def assert_same_frame(shown, panel, setting, around=0):
    """Drawings must be equal. A diagram has its own scale, so its curves are read off its axis."""
    panel.reset()
    panel._view.picture.turn = Turn(around)
    panel.set(**setting)
    paths, axes, words = read(shown)
    own_paths, own_axes, _ = read(panel._view.picture.value)
    footer = [re.sub("[_{}]", "", label.text) for label in panel._frame.footer.labels]
    assert words[-len(footer) :] == footer
    pairs, scales = zip(paths, own_paths, strict=True), zip(axes, own_axes, strict=True)
    for scene, items in zip(panel._frame.scenes, panel._sketch.items, strict=True):
        curves = [item.style for item in items if isinstance(item, Shape)]
        value, own_value = next(scales) if scene.slot.plot.axes else (None, None)
        for stroke in (stroke for stroke in scene.layer.strokes if stroke.parts):
            path, own = next(pairs)
            assert path.get("stroke") == own.get("stroke")
            if value is None:
                assert path.attrib == own.attrib
            elif any(stroke.style is pen for pen in curves):
                (x, y), (own_x, own_y) = points(path).T, points(own).T
                pixel = abs(value[1]) + abs(own_value[1])
                gaps = np.hypot(x[:, None] - own_x, (value(y)[:, None] - own_value(own_y)) / pixel)
                # Where a curve is straight but for round-off, either may have more points.
                assert min(gaps.min(axis=0).max(), gaps.min(axis=1).max()) < 0.5
