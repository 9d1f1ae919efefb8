"""Draw every panel of a notebook with its controls at the start and at both ends.

python -m tools.look notebooks/130_straight_cantilevers.ipynb FOLDER
"""

import argparse
import statistics
import time
from io import BytesIO
from pathlib import Path

from PIL import Image

import bachmann as bm
from bachmann.plotting.figure import png
from tests.workbook import ends, faults, run_notebook, settings_to_try


def contact_sheet(panel):
    """The start, all sliders low, all sliders high, and each further option of a choice."""
    settings = [{}]
    if sliders := {n: c for n, c in panel._controls.items() if isinstance(c, bm.Slider)}:
        settings += [{n: ends(c)[end] for n, c in sliders.items()} for end in (0, 1)]
    for name, control in panel._controls.items():
        if name not in sliders:
            settings += [{name: option} for option in control.options if option != control.value]
    pictures = []
    for setting in settings:
        try:
            pictures.append(Image.open(BytesIO(png(panel.figure(**setting), density=1))))
        except bm.InputError as error:
            print(f"    refused at {setting}: {error}")
    (width, height), columns = pictures[0].size, min(len(pictures), 2)
    rows = -(-len(pictures) // columns)
    sheet = Image.new("RGB", ((width + 4) * columns, (height + 4) * rows), "black")
    for index, picture in enumerate(pictures):
        sheet.paste(picture, (index % columns * (width + 4), index // columns * (height + 4)))
    return sheet


def report(panel):
    times, sizes, refused, found = [], [], 0, {}
    for setting in settings_to_try(panel, most_corners=8 if panel._slow else 64, random_count=12):
        assert panel.widget
        start = time.process_time()
        panel.set(**setting)
        times.append(1000 * (time.process_time() - start))
        sizes.append(len(panel._view.picture.value.encode()))
        refused += panel._error is not None
        found |= dict.fromkeys(faults(panel), setting)
    print(
        f"    median {statistics.median(times):.1f} ms, at most {max(sizes) / 1000:.0f} kB,",
        end=" ",
    )
    print(f"{refused} of {len(times)} settings refused")
    for fault, setting in list(found.items())[:6]:
        print(f"    FAULT {fault} at {setting}")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("notebook", type=Path)
    parser.add_argument("folder", type=Path)
    parser.add_argument("numbers", type=int, nargs="*", help="only these panels, counted from 1")
    arguments = parser.parse_args()
    arguments.folder.mkdir(parents=True, exist_ok=True)
    start = time.process_time()
    _, _, panels = run_notebook(arguments.notebook)
    print(f"the cells take {time.process_time() - start:.1f} s, without their pictures")
    for number, panel in enumerate(panels, 1):
        if number in (arguments.numbers or [number]):
            target = arguments.folder / f"{arguments.notebook.name[:3]}_{number}.png"
            print(target)
            contact_sheet(panel).save(target)
            if panel._controls:
                report(panel)


if __name__ == "__main__":
    main()
