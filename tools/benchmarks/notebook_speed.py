"""Time Run All of each notebook in a new kernel, from its first cell to its last picture.

python -m tools.benchmarks.notebook_speed
"""

import statistics
import time

import nbformat
from nbclient import NotebookClient

from tests.workbook import NOTEBOOKS


def seconds(path):
    moments = []

    def note(**_):
        moments.append(time.monotonic())

    notebook = nbformat.read(path, as_version=4)
    NotebookClient(notebook, on_cell_execute=note, on_cell_executed=note).execute()
    return moments[-1] - moments[0]


if __name__ == "__main__":
    times = []
    for notebook_path in NOTEBOOKS:
        times.append(seconds(notebook_path))
        print(f"{times[-1]:5.1f} s  {notebook_path.stem}", flush=True)
    print(f"median {statistics.median(times):.1f} s, slowest {max(times):.1f} s")
