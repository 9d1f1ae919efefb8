"""Run the workbook's notebooks and store their outputs, fit for GitHub and for nbval.

python -m tools.refresh_outputs [NOTEBOOK ...]
"""

import os
import sys
from pathlib import Path

import nbformat
from nbclient import NotebookClient

from tests.workbook import NOTEBOOKS

WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"
METADATA = {
    "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
    "language_info": {"name": "python"},
}


def refresh(path):
    notebook = nbformat.read(path, as_version=4)
    NotebookClient(notebook, timeout=300, kernel_name="python3", record_timing=False).execute()
    # A stored widget has no kernel behind it and would open as "model not found".
    notebook.metadata = nbformat.from_dict(METADATA)
    for number, cell in enumerate(notebook.cells):
        cell.id = f"cell-{number}"
        cell.metadata = {"tags": cell.metadata.tags} if cell.metadata.get("tags") else {}
        for output in cell.get("outputs", []):
            output.get("data", {}).pop(WIDGET_VIEW, None)
    nbformat.write(notebook, path)


if __name__ == "__main__":
    # Started from a notebook, the kernels would take that one's answers for their own.
    os.environ.pop("JPY_SESSION_NAME", None)
    for notebook_path in [Path(name) for name in sys.argv[1:]] or NOTEBOOKS:
        refresh(notebook_path)
        print(notebook_path)
