import errno
import io
from pathlib import Path

import pytest

from bachmann.cli import workbook
from bachmann.cli.main import main
from bachmann.cli.workbook import OWN_COPY, START
from tests.cli.small_workbook import LESSON, write_small_workbook


def test_copy_writes_the_notebooks_but_no_checkpoints(shipped):
    (shipped / ".ipynb_checkpoints").mkdir()
    (shipped / ".ipynb_checkpoints" / START).touch()
    target = Path("Brücken", "Woche 1")
    assert main(["copy", str(target)]) == 0
    assert {path.name for path in target.iterdir()} == {START, LESSON, "exercise.md"}
    assert (target / LESSON).read_bytes() == (shipped / LESSON).read_bytes()


def test_copy_keeps_edits_and_restores_what_is_missing(shipped, capsys):
    main(["copy", "."])
    Path(LESSON).write_text("my work")
    Path(START).unlink()
    assert main(["copy", "."]) == 0
    assert Path(LESSON).read_text() == "my work"
    assert Path(START).exists()
    assert "Wrote 1 of 3 files" in capsys.readouterr().out


def test_a_full_disk_leaves_no_half_notebook(shipped, fault, monkeypatch):
    class FullDisk(io.FileIO):
        def write(self, content):
            super().write(content[:10])
            raise OSError(errno.ENOSPC, "No space left on device")

    real = Path.open
    monkeypatch.setattr(
        Path, "open", lambda p, mode, **k: FullDisk(p, "x") if mode == "xb" else real(p, mode, **k)
    )
    assert "cannot write to mine (No space left" in fault(1, "copy", "mine")
    assert not list(Path("mine").iterdir())


def test_lab_makes_a_copy_outside_a_checkout_and_finds_it_again(shipped, monkeypatch):
    folder = workbook.working_folder(None)
    assert folder == Path.cwd() / OWN_COPY
    assert (folder / START).exists()
    assert workbook.reading_folder(None) == folder
    monkeypatch.chdir(folder)
    assert workbook.working_folder(None) == folder


def test_lab_opens_a_checkout_as_it_is(shipped, monkeypatch):
    root = Path.cwd() / "clone"
    notebooks = write_small_workbook(root / "notebooks")
    (notebooks / LESSON).unlink()
    (root / "pyproject.toml").touch()
    (root / "docs").mkdir()
    assert workbook.working_folder(root) == workbook.working_folder(notebooks) == notebooks
    for place in (root, root / "docs", notebooks):
        monkeypatch.chdir(place)
        assert workbook.working_folder(None) == notebooks
    assert not (notebooks / LESSON).exists()


def test_without_a_copy_the_installed_notebooks_are_read(shipped):
    assert workbook.reading_folder(None) == shipped


@pytest.mark.parametrize(
    "name", ["130", "straight_cantilevers", "130_Straight_Cantilevers", LESSON, f"x/{LESSON}"]
)
def test_a_notebook_is_found_by_number_or_name(shipped, name):
    assert workbook.find_notebook(name, shipped) == shipped / LESSON


def test_a_file_of_ones_own_wins(shipped):
    Path(LESSON).touch()
    assert workbook.find_notebook(LESSON, shipped) == Path.cwd() / LESSON
