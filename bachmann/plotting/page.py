"""A page of plots: the part that never moves, and one frame of the part that does."""

from dataclasses import dataclass

from bachmann.plotting.footer import compose_footer
from bachmann.plotting.items import Item, LegendEntry, Turn
from bachmann.plotting.layout import LINE_HEIGHT, Slot
from bachmann.plotting.scene import Layer, Scene, compose, ghosts
from bachmann.plotting.style import GREY, Style

UNTURNED = Turn()


@dataclass(frozen=True)
class Sketch:
    """What one call of a drawing function gave: the items of each plot, and a caption."""

    items: list[list[Item]]
    caption: str

    @property
    def legend(self) -> list[LegendEntry]:
        entries = [item for plot in self.items for item in plot if isinstance(item, LegendEntry)]
        return list({entry.text: entry for entry in entries}.values())

    def over_ghost_of(self, frozen: "Sketch", name: str) -> "Sketch":
        """This sketch on top of the pale curves of an earlier one."""
        items = [ghosts(old) + new for old, new in zip(frozen.items, self.items, strict=True)]
        items[-1].append(LegendEntry(name, Style(GREY, 4.0, opacity=0.4)))
        return Sketch(items, self.caption)


@dataclass(frozen=True)
class Frame:
    """Everything that moves, in pixels."""

    scenes: list[Scene]
    footer: Layer


@dataclass(frozen=True)
class Page:
    """The plots' slots, with `footer_lines` lines of text under them."""

    slots: list[Slot]
    footer_lines: int

    @property
    def footer_top(self) -> float:
        return max(slot.cell.bottom for slot in self.slots) + 2

    @property
    def height(self) -> int:
        return round(self.footer_top + self.footer_lines * LINE_HEIGHT + 4)

    def frame(
        self,
        sketch: Sketch,
        previous: Frame | None = None,
        turn: Turn = UNTURNED,
        gripped: int | None = None,
    ) -> Frame:
        """Lay a sketch out, on the scales of the previous frame as far as they serve.

        The plot of the index `gripped`, in which a handle is being dragged, keeps its scale.
        """
        scenes = []
        for index, (slot, items) in enumerate(zip(self.slots, sketch.items, strict=True)):
            last = previous.scenes[index].scale if previous else None
            scenes.append(compose(slot, items, turn, last, keep=index == gripped))
        footer = compose_footer(sketch.legend, sketch.caption, self.footer_top, self.footer_lines)
        return Frame(scenes, footer)
