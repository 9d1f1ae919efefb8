"""Read the numbers and arrows of a picture that has no axes. On a section, page x is -y."""

import re

import numpy as np

from bachmann.plotting.items import Arrows, Text
from bachmann.plotting.style import pen


def numbers(text):
    plain = re.sub(r"(?<=\d)\s(?=\d{3})", "", text).replace("−", "-")
    return [float(x) for x in re.findall(r"(?<![\w.])[-+]?\d+\.?\d*", plain)]


def values(plot):
    return [x for text in plot.texts for x in numbers(text)]


def value_near(plot, x, y):
    labels = [text for text in plot.of_kind(Text) if numbers(text.text)]
    return numbers(min(labels, key=lambda text: np.hypot(text.x - x, text.y - y)).text)[0]


def arrow_near(plot, style, x, y):
    """The signs (right, up) of the direction of the nearest arrow of a style."""
    found = []
    for group in plot.of_kind(Arrows):
        if group.style.colour == pen(style).colour:
            fixed = np.multiply(group.reach, 1 if group.pulling else -1)
            for tail, tip in zip(group.tails, group.tips, strict=True):
                found.append((np.hypot(*((tail + tip) / 2 - (x, y))), *(tip - tail + fixed)))
    return tuple(np.sign(np.round(min(found)[1:], 6)))


UP, DOWN, LEFT, RIGHT = (0, 1), (0, -1), (-1, 0), (1, 0)
