"""Run Jupyter's server in this process, on loopback, with JupyterLab or Voilà in front."""

import asyncio
import logging
import os
import signal
import warnings
from pathlib import Path
from types import FrameType
from typing import cast
from urllib.parse import quote

import zmq
from jupyter_server.serverapp import ServerApp
from tornado.netutil import bind_sockets
from tornado.platform.asyncio import BaseAsyncIOLoop
from traitlets.config import Config

from bachmann.cli.faults import SIGNALLED, Fault

SETTINGS = Path(__file__).with_name("settings")
LOOPBACK = "127.0.0.1"
USUAL_PORTS = range(8888, 8938)
STOP_SIGNALS = [s for s in signal.Signals if s.name in ("SIGINT", "SIGTERM", "SIGHUP")]


def free_port(wanted: int | None) -> int:
    """The port asked for (0: any), or without a wish the first free one from Jupyter's usual."""
    for port in [*USUAL_PORTS, 0] if wanted is None else [wanted]:
        try:
            (listener,) = bind_sockets(port, LOOPBACK)
        except OSError as error:
            reason = error.strerror
        else:
            with listener:
                return listener.getsockname()[1]
    raise Fault(f"cannot listen on port {port} ({reason}): choose another, or leave out --port")


def serve_lab(notebook: Path, *, port: int, browser: bool) -> None:
    """Open a notebook in JupyterLab, with its folder as the root."""
    config = Config()
    config.ServerApp.jpserver_extensions = {"jupyterlab": True}
    _serve(notebook, "/lab/tree/", config, port=port, browser=browser, other_extensions=True)


def serve_voila(notebook: Path, *, port: int, browser: bool) -> None:
    """Open a notebook in Voilà, with the other notebooks of its folder a link away."""
    config = Config()
    config.ServerApp.jpserver_extensions = {"voila.server_extension": True}
    config.VoilaConfiguration.show_tracebacks = True
    _serve(notebook, "/voila/render/", config, port=port, browser=browser, other_extensions=False)


def _put_first(variable: str, folder: Path) -> None:
    os.environ[variable] = os.pathsep.join(filter(None, [str(folder), os.environ.get(variable)]))


def _serve(
    notebook: Path, route: str, config: Config, *, port: int, browser: bool, other_extensions: bool
) -> None:
    page = route + quote(notebook.name)
    _put_first("JUPYTER_CONFIG_PATH", SETTINGS)
    # Voilà looks for templates on Jupyter's data path alone.
    _put_first("JUPYTER_PATH", Path(__file__).with_name("jupyter"))
    if zmq.has("curve"):
        # Each kernel that runs without would print a warning.
        config.MappingKernelManager.transport_encryption = "auto"
    app = ServerApp.instance(config=config)
    # Given as arguments, these win over the user's Jupyter configuration.
    arguments = [
        f"--ip={LOOPBACK}",
        f"--port={port}",
        "--port-retries=0",
        "--allow-root",
        f"--ServerApp.open_browser={browser}",
        "--Application.log_level=ERROR",
        "--ServerApp.base_url=/",
        f"--ServerApp.root_dir={notebook.absolute().parent}",
        f"--ServerApp.default_url={page}",
    ]
    # Importing Voilà turns on deprecation warnings that are meant for Jupyter's developers.
    with warnings.catch_warnings(record=True):
        app.initialize(arguments, find_extensions=other_extensions)
    loop = cast(BaseAsyncIOLoop, app.io_loop).asyncio_loop
    received: list[int] = []

    def stop(number: int, _: FrameType | None) -> None:
        received.append(number)
        if len(received) == 1:
            # Pages that are cut off in mid-request are no news to one who asked to stop.
            logging.disable()
            asyncio.run_coroutine_threadsafe(_stop(app), loop)

    def announce() -> None:
        app.log.disabled = False
        address = app.connection_url.rstrip("/") + page
        if token := app.identity_provider.token:
            address += f"?token={quote(token)}"
        print(f"Serving {app.root_dir}; Ctrl-C stops it. Open\n{address}", flush=True)

    for number in STOP_SIGNALS:
        if signal.getsignal(number) != signal.SIG_IGN:  # as under nohup
            signal.signal(number, stop)
    # One address stands in for the page of log lines with which Jupyter starts.
    app.log.disabled = True
    app.io_loop.add_callback(announce)
    app.start()
    # A page that was still loading holds a worker thread, for which Python would wait for ever.
    if unfinished := asyncio.all_tasks(loop):
        for task in unfinished:
            task.cancel()
        loop.run_until_complete(asyncio.wait(unfinished, timeout=5))
    if received:
        raise Fault("stopped, with all its kernels", SIGNALLED + received[0])


async def _stop(app: ServerApp) -> None:
    try:
        for kernel in map(app.kernel_manager.get_kernel, app.kernel_manager.list_kernel_ids()):
            # Asked politely, a kernel that is busy or starting lingers and prints a traceback.
            if kernel.provisioner:
                await kernel.provisioner.kill()
    finally:
        app.stop()
