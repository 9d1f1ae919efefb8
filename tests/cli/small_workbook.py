"""Two notebooks with stored outputs of every kind that the workbook uses."""

import base64
import io

import nbformat
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output
from PIL import Image

from bachmann.cli.pages import WIDGET
from bachmann.cli.workbook import START

LESSON = "130_straight_cantilevers.ipynb"
KERNEL = {"kernelspec": {"name": "python3", "display_name": "Python 3", "language": "python"}}
EQUATION = r"$\displaystyle M = \frac{q l^{2}}{8}$"
EXERCISE = r"""**Exercise.** Find the moment $M_0$.

<details><summary>Hint</summary>

Cut at $l/2$.

<details class="solution"><summary>Solution</summary>

Zugzwang: $M_0 = \frac{q l^2}{8}$.

| Load | Moment |
|---|---|
| $q$ | 4711 |

</details>

</details>
"""
PROSE = r"""## Signs

The span $l_1$ and the span $l_2$ carry

$$\begin{aligned} T &= \int_0^l \boldsymbol{m}_t \, ds \end{aligned}$$

| Symbol | Meaning |
|---|---|
| $T$ | torsion |

Back to the [start](000_start_here.ipynb).
"""


def write_notebook(path, *cells, **metadata):
    nbformat.write(new_notebook(cells=list(cells), metadata=KERNEL | metadata), path)
    return path


def shown(source, data):
    output = new_output("execute_result", data, execution_count=1)
    return new_code_cell(source, execution_count=1, outputs=[output])


def write_small_workbook(folder):
    folder.mkdir(parents=True)
    picture = io.BytesIO()
    Image.new("RGB", (90, 50), "teal").save(picture, "png")
    contents = f"# Start here\n\n## Contents\n\n[Cantilevers]({LESSON}), [signs]({LESSON}#Signs)"
    write_notebook(folder / START, new_markdown_cell(contents))
    write_notebook(
        folder / LESSON,
        new_markdown_cell("# Straight cantilevers"),
        new_markdown_cell(PROSE),
        shown(
            f"from IPython.display import Latex\nLatex({EQUATION!r})",
            {"text/latex": EQUATION, "text/plain": "M = q*l**2/8"},
        ),
        shown(
            "from ipywidgets import IntSlider\nIntSlider()",
            {
                "image/png": base64.b64encode(picture.getvalue()).decode(),
                WIDGET: {"model_id": "0", "version_major": 2, "version_minor": 0},
            },
        ),
        shown(
            "from IPython.display import Markdown\nMarkdown(filename='exercise.md')",
            {"text/markdown": EXERCISE, "text/plain": EXERCISE},
        ),
    )
    # As in the workbook, the solution is in the output and not in the cell.
    (folder / "exercise.md").write_text(EXERCISE, encoding="utf-8")
    return folder
