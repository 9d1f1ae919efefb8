"""How the parts of a Gerber beam carry each other (Krätzig et al. 5.2.1, Bild 5.5)."""

from itertools import pairwise
from typing import NamedTuple

from bachmann.inputs.checks import InputError
from bachmann.mechanics.girder import Fork, Girder


class Part(NamedTuple):
    """The beam from `start` to `end`, between hinges, with the s of each of its `supports`.

    At `level` 0 it stands alone; else it rests on a neighbour of a lower level.
    """

    start: float
    end: float
    supports: tuple[float, ...]
    level: int
    name: str


def parts(girder: Girder) -> list[Part]:
    """The parts of a straight girder on forks, from left to right. Solve the highest first."""
    if not isinstance(girder, Girder):
        raise InputError(f"parts takes a Girder with hinges, not {girder!r:.60}")
    if any(span.curvature for span in girder.spans) or set(girder.supports) != {Fork()}:
        raise InputError("parts takes a straight girder whose supports are all Fork()")
    stretches = list(pairwise((0.0, *girder.hinges, girder.length)))
    own = [
        tuple(s for s in girder.support_positions if start <= s <= end) for start, end in stretches
    ]
    # A part stands once two points of it are held: by supports, or by parts that stand.
    levels: dict[int, int] = {}
    for level in range(len(stretches)):
        standing = set(levels)
        for index, (start, end) in enumerate(stretches):
            resting = {
                s for s, other in ((start, index - 1), (end, index + 1)) if other in standing
            }
            if len({*own[index], *resting}) >= 2:
                levels.setdefault(index, level)
    return [
        Part(*stretch, own[index], levels[index], _name(stretch, own[index], girder.length))
        for index, stretch in enumerate(stretches)
    ]


def _name(stretch: tuple[float, float], supports: tuple[float, ...], length: float) -> str:
    match len(supports):
        case 0:
            return "suspended"
        case 1:
            return "trailing" if supports[0] in (0, length) else "coupling"
        case 2:
            return "simple" if supports == stretch else "cantilever"
    return "continuous"
