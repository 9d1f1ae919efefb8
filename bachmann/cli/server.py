"""Run Jupyter's server in this process, on loopback, with JupyterLab or Voilà in front."""

import asyncio
import logging
import os
import signal
import warnings
from pathlib import Path
from types import FrameType
from typing import Any, cast
from urllib.parse import quote

import zmq
from jupyter_server.serverapp import ServerApp
from tornado.netutil import bind_sockets
from tornado.platform.asyncio import BaseAsyncIOLoop
from tornado.web import RequestHandler
from traitlets.config import Config

from bachmann.cli.faults import SIGNALLED, Fault
from bachmann.cli.websocket import NoDelayConnection

BUSY_ICON = "@jupyterlab/application-extension:faviconbusy"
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
    config.ServerApp.tornado_settings = {"page_config_hook": _without_busy_icon}
    _serve(notebook, "/lab/tree/", config, port=port, browser=browser, other_extensions=True)


def serve_voila(notebook: Path, *, port: int, browser: bool) -> None:
    """Open a notebook in Voilà, with the other notebooks of its folder a link away."""
    # Voilà looks for templates on Jupyter's data path alone.
    data_path = [str(Path(__file__).with_name("jupyter")), os.environ.get("JUPYTER_PATH")]
    os.environ["JUPYTER_PATH"] = os.pathsep.join(filter(None, data_path))
    config = Config()
    config.ServerApp.jpserver_extensions = {"voila.server_extension": True}
    config.VoilaConfiguration.template = "bachmann"
    config.VoilaConfiguration.show_tracebacks = True
    config.VoilaConfiguration.prelaunch_hook = _set_xsrf_cookie
    # For pages that were left before they had loaded. An open page keeps its kernel.
    config.MappingKernelManager.cull_idle_timeout = 3600
    _serve(notebook, "/voila/render/", config, port=port, browser=browser, other_extensions=False)


def _without_busy_icon(_: RequestHandler, page: dict[str, Any]) -> dict[str, Any]:
    """The browser tab's hourglass costs an HTTP request at every step of a slider."""
    return page | {"disabledExtensions": [*page.get("disabledExtensions", []), BUSY_ICON]}


def _set_xsrf_cookie(request: RequestHandler, **_: object) -> None:
    """Without this cookie a page may not end its kernel when it is left, and they pile up."""
    request.xsrf_token  # noqa: B018 - reading the property sets the cookie


def _serve(
    notebook: Path, route: str, config: Config, *, port: int, browser: bool, other_extensions: bool
) -> None:
    page = route + quote(notebook.name)
    config.ServerApp.kernel_websocket_connection_class = NoDelayConnection
    if zmq.has("curve"):
        # Each kernel that runs without would print a warning.
        config.MappingKernelManager.transport_encryption = "auto"
    app = ServerApp.instance(config=config)
    # Given as arguments, these win over the user's Jupyter configuration.
    arguments = [
        f"--ip={LOOPBACK}",
        f"--port={port}",
        "--port-retries=0",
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
        token = app.identity_provider.token
        address = app.connection_url.rstrip("/") + page + (f"?token={quote(token)}" * bool(token))
        print(f"Serving {app.root_dir}; Ctrl-C stops it. Open\n{address}", flush=True)
        if browser:
            app.launch_browser()

    for number in STOP_SIGNALS:
        if signal.getsignal(number) != signal.SIG_IGN:  # as under nohup
            signal.signal(number, stop)
    # ServerApp.start(), less its page of log lines.
    app.write_server_info_file()
    app.write_browser_open_files()
    app.io_loop.add_callback(announce)
    app.start_ioloop()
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
