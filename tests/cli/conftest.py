import pytest

from bachmann.cli import workbook
from bachmann.cli.main import main
from tests.cli.small_workbook import write_small_workbook


@pytest.fixture
def shipped(tmp_path, monkeypatch):
    """A small workbook as the installed one, and an empty working directory."""
    folder = write_small_workbook(tmp_path / "installed")
    monkeypatch.setattr(workbook, "shipped_folder", lambda: folder)
    (tmp_path / "Übung 1").mkdir()
    monkeypatch.chdir(tmp_path / "Übung 1")
    return folder


@pytest.fixture
def fault(capsys):
    """Run a command that must fail with the status given and one line. Returns the line."""

    def run(status, *arguments):
        assert main([str(argument) for argument in arguments]) == status
        (line,) = capsys.readouterr().err.splitlines()
        assert line.startswith("bachmann: ")
        return line

    return run
