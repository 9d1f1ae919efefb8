"""What a class needs of a machine: `python -m tools.benchmarks.class_load [--every]`.

Ten kernels behind one real server each run a notebook, then all drag at once, over the websocket
protocol that a browser uses. `--every` instead runs each notebook alone and gives its memory.
"""

import argparse
import asyncio
import itertools
import math
import platform
import statistics
import time
from pathlib import Path
from tempfile import TemporaryDirectory

import nbformat
import psutil
from jupyter_client.session import Session
from jupyter_server.services.kernels.connection.base import (
    deserialize_msg_from_ws_v1,
    serialize_msg_to_ws_v1,
)
from tornado.httpclient import HTTPRequest
from tornado.websocket import websocket_connect

from bachmann.cli.workbook import notebooks_in, shipped_folder
from tests.cli.processes import PATIENCE, fetch, resident_megabytes, serving

KERNELS = 10
FRAMES = 150  # for each kernel
SLIDERS = ("FloatSliderModel", "FloatLogSliderModel", "IntSliderModel")

# Assumed, not measured.
OPEN_NOTEBOOKS = 2
SMOOTH_RATE = 15  # frames a second
SHARE_DRAGGING = 0.2


class Student:
    """One kernel, seen from the browser's side."""

    def __init__(self, notebook):
        self.notebook, self.session = notebook, Session()
        self.sliders, self.frames, self.received = {}, 0, 0

    async def run_notebook(self, server):
        self.id = (await asyncio.to_thread(server.api, "kernels", {}))["id"]
        url = server.link(f"api/kernels/{self.id}/channels").replace("http", "ws", 1)
        self.socket = await websocket_connect(
            HTTPRequest(url, connect_timeout=PATIENCE, request_timeout=PATIENCE),
            subprotocols=["v1.kernel.websocket.jupyter.org"],
        )
        for cell in nbformat.read(self.notebook, as_version=4).cells:
            if cell.cell_type == "code":
                await self.ask("execute_request", {"code": cell.source, "silent": False})
        self.frames = self.received = 0

    async def drag(self):
        """Sweep the sliders in turn. Like a browser, send a value when the last one is answered."""
        sliders = itertools.cycle(self.sliders.items())
        moves = ((comm, value) for comm, slider in sliders for value in sweep(slider))
        for comm, value in itertools.islice(moves, FRAMES):
            update = {"method": "update", "state": {"value": value}, "buffer_paths": []}
            await self.ask("comm_msg", {"comm_id": comm, "data": update})

    async def ask(self, kind, content):
        request = self.session.msg(kind, content)
        packed = serialize_msg_to_ws_v1(request, "shell", self.session.pack)
        await self.socket.write_message(packed, binary=True)
        while True:
            message = await asyncio.wait_for(self.socket.read_message(), PATIENCE)
            _, parts = deserialize_msg_from_ws_v1(message)
            header, parent, _, reply = map(self.session.unpack, parts[:4])
            assert header["msg_type"] != "error", (self.notebook.name, reply["evalue"])
            self.received += len(message)
            state = reply.get("data", {}).get("state", {})
            self.frames += str(state.get("value")).startswith("<svg")
            if state.get("_model_name") in SLIDERS and state["continuous_update"]:
                self.sliders[reply["comm_id"]] = state
            is_idle = reply.get("execution_state") == "idle"
            if is_idle and parent.get("msg_id") == request["msg_id"]:
                return


def sweep(slider):
    """Up to ten values on the slider's steps, and then its starting value again."""
    steps = round((slider["max"] - slider["min"]) / slider["step"])
    for step in sorted({round(steps * i / 9) for i in range(10)}):
        value = min(slider["min"] + step * slider["step"], slider["max"])
        yield slider["base"] ** value if "base" in slider else value
    yield slider["value"]


def cpu_seconds(processes):
    return sum(sum(process.cpu_times()[:2]) for process in processes)


def private_megabytes(process):
    return process.memory_full_info().uss / 1e6


async def ten_at_once(server, notebooks):
    students = [Student(notebooks[i * len(notebooks) // KERNELS]) for i in range(KERNELS)]
    await asyncio.gather(*(student.run_notebook(server) for student in students))
    kernels = server.process.children()
    assert len(kernels) == KERNELS
    run_all = cpu_seconds(kernels) / KERNELS

    everyone = [server.process, *kernels]
    cpu, clock = cpu_seconds(everyone), time.monotonic()
    await asyncio.gather(*(student.drag() for student in students))
    cpu, clock = cpu_seconds(everyone) - cpu, time.monotonic() - clock
    frames = sum(student.frames for student in students)
    kilobytes = sum(student.received for student in students) / frames / 1e3
    kernel_memory = statistics.mean(map(private_megabytes, kernels))
    # Its resident size: the private size of the only server would depend on what else runs here.
    server_memory = server.process.memory_info().rss / 1e6

    print("Notebooks", *(student.notebook.name[:3] for student in students), "\n")
    print("| Figure | Measured |\n|---|---|")
    print(f"| A server's memory | {server_memory:.0f} MB |")
    print(f"| A kernel's private memory, mean | {kernel_memory:.0f} MB |")
    print(f"| CPU time to start a kernel and run a notebook, mean | {run_all:.1f} s |")
    print(f"| Frames per second of CPU time, server included | {frames / cpu:.0f} |")
    print(f"| Sent for a frame | {kilobytes:.0f} kB |")
    print(
        f"\n{frames} frames; by the wall clock, all together got {frames / clock:.0f} a second.\n"
    )
    print_needs(server_memory + OPEN_NOTEBOOKS * kernel_memory, frames / cpu, kilobytes)


def print_needs(megabytes, frames_per_core, kilobytes):
    print("| Students | Memory | Cores, a fifth dragging | Cores, all dragging | Mbit/s, a fifth |")
    print("|---|---|---|---|---|")
    for students in (30, 100, 500):
        rate = students * SMOOTH_RATE
        needs = [
            students * megabytes / 1e3,
            SHARE_DRAGGING * rate / frames_per_core,
            rate / frames_per_core,
            SHARE_DRAGGING * rate * kilobytes * 8 / 1e3,
        ]
        print("| {} | {} GB | {} | {} | {} |".format(students, *map(math.ceil, needs)))


async def each_alone(server, notebooks):
    peaks = {}
    for notebook in notebooks:
        student, peak = Student(notebook), 0
        server.api(f"contents/{notebook.name}")
        running = asyncio.create_task(student.run_notebook(server))
        while not running.done():
            await asyncio.wait([running], timeout=0.1)
            peak = max(peak, resident_megabytes(server.process))
        running.result()
        student.socket.close()
        server.api(f"kernels/{student.id}", method="DELETE")
        peaks[notebook.stem] = peak
        print(f"{peak:4.0f} MB  {notebook.stem}", flush=True)
    print(f"Server and kernel: {min(peaks.values()):.0f} to {max(peaks.values()):.0f} MB")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--every", action="store_true", help="the memory of every notebook")
    measure = each_alone if parser.parse_args().every else ten_at_once
    print(platform.platform(), f"Python {platform.python_version()}", f"{psutil.cpu_count()} cores")
    with TemporaryDirectory() as scratch, serving("lab", scratch=Path(scratch)) as server:
        fetch(server.url).close()
        asyncio.run(measure(server, notebooks_in(shipped_folder())))


if __name__ == "__main__":
    main()
