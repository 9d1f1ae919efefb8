"""With the project's own settings, nbval notices a stored number that is not the computed one."""

import subprocess
import sys
from pathlib import Path

from tests.cli.small_workbook import shown, write_notebook

SETTINGS = Path(__file__).parents[1] / "pyproject.toml"
SOURCE = """
class Result:
    def _repr_mimebundle_(self, **_):
        return {{{kind!r}: f"M = {{20 * 10**2 / 8:.1f}} kNm"}}

Result()
"""
KINDS = ["text/plain", "text/latex", "text/markdown", "text/html"]


def cell(kind, moment):
    source = SOURCE.format(kind=kind).replace(
        "class Result:", "class Result:\n    __repr__ = lambda _: ''"
    )
    return shown(source, {"text/plain": "", kind: f"M = {moment} kNm"})


def test_a_changed_number_fails_and_the_true_one_passes(tmp_path):
    cells = [cell(kind, moment) for kind in KINDS for moment in ("250.0", "250.1")]
    notebook = write_notebook(tmp_path / "lesson.ipynb", *cells)
    command = ["-m", "pytest", "-c", SETTINGS, "--rootdir", tmp_path, "-rA", notebook]
    run = subprocess.run([sys.executable, *command], capture_output=True, text=True, cwd=tmp_path)
    verdicts = {
        int(line.split("Cell ")[1].split()[0]): line.split()[0]
        for line in run.stdout.splitlines()
        if line.startswith(("PASSED", "FAILED"))
    }
    assert [verdicts[i] for i in sorted(verdicts)] == ["PASSED", "FAILED"] * len(KINDS), run.stdout
    assert run.returncode == 1
