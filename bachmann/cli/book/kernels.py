"""Run notebooks side by side, each in a kernel of its own, under a progress bar."""

import os
import re
import subprocess
from concurrent.futures import CancelledError, ThreadPoolExecutor, as_completed, wait
from pathlib import Path
from threading import Event
from typing import Any

from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import AsyncKernelManager
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError
from nbformat import NotebookNode
from nbformat.v4 import new_code_cell
from tqdm import tqdm

from bachmann.cli.faults import Fault

_COLOURS = re.compile(r"\x1b\[[\d;]*m")
_ONE_THREAD = {"OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1"}


def run_all(notebooks: dict[Path, NotebookNode], prelude: str) -> None:
    """Give each notebook new outputs, after the `prelude`. The first failure stops them all."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    cells = sum(len(notebook.cells) + 1 for notebook in notebooks.values())
    # With no other kernel to find, each is this Python's own.
    specs = KernelSpecManager(kernel_dirs=[])
    kernels = {path: AsyncKernelManager(kernel_spec_manager=specs) for path in notebooks}
    stopped = Event()
    with tqdm(desc="Running", total=cells, unit="cell", smoothing=0) as bar:

        def begin_cell(**_: Any) -> None:
            if stopped.is_set():
                raise CancelledError
            bar.update()

        pool = ThreadPoolExecutor(cores)
        runs = [
            pool.submit(_run, path, notebook, prelude, km=kernels[path], on_cell_start=begin_cell)
            for path, notebook in notebooks.items()
        ]
        try:
            for run in as_completed(runs):
                run.result()
        finally:
            stopped.set()
            running = [run for run in runs if not run.cancel()]
            while wait(running, timeout=0.1).not_done:
                for kernel in kernels.values():
                    if process := getattr(kernel.provisioner, "process", None):
                        process.kill()
            pool.shutdown()


def _run(path: Path, notebook: NotebookNode, prelude: str, **options: Any) -> None:
    notebook.cells.insert(0, new_code_cell(prelude))
    # A kernel that is told of a notebook would read that student's answers.
    environment = {k: v for k, v in os.environ.items() if k != "JPY_SESSION_NAME"} | _ONE_THREAD
    client = NotebookClient(notebook, record_timing=False, store_widget_state=False, **options)
    try:
        client.execute(cleanup_kc=True, cwd=path.parent, env=environment, stderr=subprocess.DEVNULL)
    except CellExecutionError as error:
        cause = " ".join(_COLOURS.sub("", f"{error.ename}: {error.evalue}").split())
        raise Fault(
            f"{path} fails in code cell {client.code_cells_executed - 1} ({cause:.200}): "
            "mend it or move it away"
        ) from None
    except RuntimeError:
        raise Fault(f"the kernel of {path} died: run it in JupyterLab to see where") from None
    del notebook.cells[0]
