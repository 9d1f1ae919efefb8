"""Start servers on loopback, away from the user's own Jupyter settings, and always stop them."""

import json
import os
import signal
import socket
import subprocess
import sys
import time
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import urlsplit
from urllib.request import ProxyHandler, Request, build_opener

import psutil

# Generous, for machines that run other tests beside these. No test waits for it when all is well.
PATIENCE = 120
BACHMANN = [sys.executable, "-m", "bachmann"]


def environment(scratch):
    """The environment, with Jupyter's files in `scratch` and its calls to the internet off."""
    config = scratch / "config"
    config.mkdir(parents=True, exist_ok=True)
    (config / "jupyter_server_config.json").write_text(
        json.dumps(
            {
                "LabApp": {"extension_manager": "readonly"},
                "LanguageServerManager": {"autodetect": False},
            }
        )
    )
    inherited = {k: v for k, v in os.environ.items() if not k.startswith("JUPYTER")}
    return inherited | {
        "JUPYTER_CONFIG_DIR": str(config),
        "JUPYTER_DATA_DIR": str(scratch / "data"),
        "JUPYTER_RUNTIME_DIR": str(scratch / "runtime"),
        "IPYTHONDIR": str(scratch / "ipython"),
        "OPENBLAS_NUM_THREADS": "1",
        "PYTHONUTF8": "1",
    }


def unused_ports(count):
    with ExitStack() as held:
        sockets = [held.enter_context(socket.create_server(("127.0.0.1", 0))) for _ in range(count)]
        return [listener.getsockname()[1] for listener in sockets]


def wait_for(condition, what):
    """Poll until `condition()` is true, and return its value."""
    deadline = time.monotonic() + PATIENCE
    while not (result := condition()):
        assert time.monotonic() < deadline, f"waited in vain for {what}"
        time.sleep(0.05)
    return result


def alive(processes):
    living = []
    for process in processes:
        with suppress(psutil.NoSuchProcess):
            if process.is_running() and process.status() != psutil.STATUS_ZOMBIE:
                living.append(process)
    return living


def resident_megabytes(process):
    """The memory of a process and of all that it started, with shared pages counted in each."""
    return sum(p.memory_info().rss for p in [process, *process.children(recursive=True)]) / 1e6


@dataclass
class Started:
    process: psutil.Popen
    folder: Path

    @property
    def out(self):
        return (self.folder / "stdout").read_text(encoding="utf-8")

    @property
    def err(self):
        return (self.folder / "stderr").read_text(encoding="utf-8")

    def wait_for(self, condition, what):
        def met():
            assert self.process.poll() is None, f"it ended before {what}:\n{self.err}"
            return condition()

        return wait_for(met, what)


def heed_ctrl_c():
    """A shell starts a background job with SIGINT ignored, and its children inherit that."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)


@contextmanager
def started(command, scratch, *, cwd=None, env=None):
    """Run a command for the length of a `with` block. Nothing that it started lives on."""
    scratch.mkdir(parents=True, exist_ok=True)
    with (scratch / "stdout").open("w") as out, (scratch / "stderr").open("w") as err:
        process = psutil.Popen(
            [str(word) for word in command],
            cwd=cwd or scratch,
            env=environment(scratch) | (env or {}),
            stdin=subprocess.DEVNULL,
            stdout=out,
            stderr=err,
            preexec_fn=None if sys.platform == "win32" else heed_ctrl_c,
        )
    try:
        yield Started(process, scratch)
    finally:
        if process.poll() is None:
            family = [process, *process.children(recursive=True)]
            process.terminate()
            with suppress(psutil.TimeoutExpired):
                process.wait(30)
            for member in alive(family):
                with suppress(psutil.NoSuchProcess):
                    member.kill()


@dataclass
class Server(Started):
    url: str

    @property
    def origin(self):
        return f"http://{urlsplit(self.url).netloc}"

    @property
    def token(self):
        return self.url.partition("token=")[2]

    def link(self, path):
        return f"{self.origin}/{path}?token={self.token}"

    def api(self, path, body=None, method=None):
        data = None if body is None else json.dumps(body).encode()
        with fetch(Request(self.link(f"api/{path}"), data, method=method)) as response:
            return json.loads(response.read() or "null")


def fetch(request):
    return build_opener(ProxyHandler({})).open(request, timeout=PATIENCE)


@contextmanager
def serving(*arguments, scratch, cwd=None, env=None):
    """Run `bachmann lab` or `bachmann present` until the `with` block ends."""
    command = [*BACHMANN, *arguments, "--no-browser", "--port=0"]
    with started(command, scratch, cwd=cwd, env=env) as run:
        run.wait_for(lambda: "http://" in run.out and run.out.endswith("\n"), "its address")
        yield Server(run.process, run.folder, run.out.split()[-1])
