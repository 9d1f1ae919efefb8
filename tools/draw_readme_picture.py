"""Draw docs/untwisting.gif, the first panel of the workbook while its shift grows."""

from io import BytesIO
from pathlib import Path

from PIL import Image

from bachmann.panels.start_here import first_look
from bachmann.plotting.figure import png

if __name__ == "__main__":
    panel = first_look()
    figures = (panel.figure(shift=step / 20) for step in range(13))
    first, *others = (Image.open(BytesIO(png(x, density=1))).convert("RGB") for x in figures)
    target = Path(__file__).parents[1] / "docs" / "untwisting.gif"
    first.save(
        target, save_all=True, append_images=others, duration=[1500, *[150] * 11, 2500], loop=0
    )
