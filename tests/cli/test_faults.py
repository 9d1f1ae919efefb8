"""Each fault gives one line and an exit status."""

import errno
import socket
import sys
from pathlib import Path

import pytest


@pytest.mark.parametrize("command", ["lab", "present"])
def test_port_in_use(shipped, fault, command):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert f"cannot listen on port {port}" in fault(1, command, "--port", port)
    assert not list(Path().iterdir())


@pytest.mark.parametrize("command", ["copy", "lab", "export"])
def test_a_file_in_place_of_the_folder(shipped, fault, command):
    Path("taken").write_text("mine")
    assert "name another folder" in fault(1, command, "taken")
    assert Path("taken").read_text() == "mine"


@pytest.mark.parametrize("command", ["copy", "lab", "export"])
def test_a_folder_without_permission(shipped, fault, monkeypatch, command):
    # Permissions do not bind root, as which containers run the tests.
    def refuse(*_, **__):
        raise PermissionError(errno.EACCES, "Permission denied")

    monkeypatch.setattr(Path, "mkdir", refuse)
    assert "locked (Permission denied)" in fault(1, command, "locked")


@pytest.mark.parametrize(
    ("name", "nearest"),
    [
        ("strait_cantilever", "130_straight_cantilevers"),
        ("131", "130_straight_cantilevers"),
        ("start", "000_start_here"),
    ],
)
def test_unknown_notebook(shipped, fault, name, nearest):
    assert f"did you mean {nearest}?" in fault(2, "present", name)


@pytest.mark.parametrize(
    ("arguments", "module", "package"),
    [(["present"], "voila", "voila"), (["export", "book"], "myst_nb", "myst-nb")],
)
def test_missing_optional_package(shipped, fault, monkeypatch, arguments, module, package):
    monkeypatch.setitem(sys.modules, module, None)
    assert fault(1, *arguments).endswith(f"-m pip install {package}")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ([], "COMMAND"),
        (["labs"], "invalid choice"),
        (["copy"], "DIR"),
        (["lab", "--port", "70000"], "0 to 65535"),
        (["present", "--notebooks", "nowhere"], "no notebooks in nowhere"),
    ],
)
def test_wrong_arguments(shipped, fault, arguments, cause):
    assert cause in fault(2, *arguments)


@pytest.mark.parametrize("content", ["<<<<<<< HEAD", "[]", '{"nbformat": 4}'])
@pytest.mark.parametrize("command", [["export", "book"], ["present", "200"]])
def test_a_broken_notebook(shipped, fault, content, command):
    (shipped / "200_broken.ipynb").write_text(content)
    assert "200_broken.ipynb is not a readable notebook" in fault(1, *command)
