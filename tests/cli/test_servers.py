import signal
import socket
import sys
from urllib.error import HTTPError

import psutil
import pytest
from nbformat.v4 import new_code_cell

from bachmann.cli import server as servers
from bachmann.cli.workbook import OWN_COPY, START
from tests.cli.processes import PATIENCE, alive, fetch, serving
from tests.cli.small_workbook import LESSON, write_notebook, write_small_workbook


@pytest.fixture(scope="module", params=["lab", "present"])
def server(request, tmp_path_factory):
    root = tmp_path_factory.mktemp(request.param)
    work = root / "Übung 1"
    write_small_workbook(work / OWN_COPY)
    # The user's own settings must not move the server.
    (root / "settings").mkdir()
    (root / "settings" / "jupyter_server_config.py").write_text(
        "c.ServerApp.ip = '127.0.0.2'\nc.ServerApp.base_url = '/elsewhere/'"
    )
    env = {"JUPYTER_CONFIG_PATH": str(root / "settings")}
    with serving(request.param, scratch=root / "run", cwd=work, env=env) as running:
        yield running


def test_it_opens_the_start_notebook_of_the_copy_at_hand(server):
    assert f"/{START}?token=" in server.url
    assert server.api(f"contents/{LESSON}")["content"]["cells"][0]["source"].startswith(
        "# Straight"
    )


def test_it_listens_on_loopback_only(server):
    listening = [c for c in server.process.net_connections() if c.status == psutil.CONN_LISTEN]
    assert {connection.laddr.ip for connection in listening} == {"127.0.0.1"}


@pytest.mark.parametrize("path", ["api/contents", f"voila/render/{LESSON}"])
def test_it_serves_nothing_without_the_token(server, path):
    try:
        with fetch(f"{server.origin}/{path}") as response:
            assert "/login" in response.url
    except HTTPError as error:
        with error:
            assert error.code == 403  # noqa: PT017
    assert server.api("kernels") == []


@pytest.mark.skipif(sys.platform == "win32", reason="Windows sends Ctrl-C to a whole console only")
def test_ctrl_c_gives_one_line_and_ends_the_kernels(server):
    # The last test of each server, which it ends.
    folder = server.folder.with_name("Übung 1") / OWN_COPY
    write_notebook(
        folder / "slow.ipynb", new_code_cell("open('runs', 'w').close()\nwhile True: ...")
    )
    with fetch(server.link("voila/render/slow.ipynb")):  # a page that is still loading
        server.wait_for((folder / "runs").exists, "a busy kernel")
        server.api("kernels", {})  # and a kernel that is still starting
        kernels = server.process.children(recursive=True)
        assert len(kernels) >= 2
        server.process.send_signal(signal.SIGINT)
        assert server.process.wait(PATIENCE) == 130
    assert server.err == "bachmann: stopped, with all its kernels\n"
    assert alive(kernels) == []


def test_without_a_wish_a_port_in_use_is_passed_over(monkeypatch):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        monkeypatch.setattr(servers, "USUAL_PORTS", [port])
        assert servers.free_port(None) not in (0, port)
