import shutil
import zlib
from pathlib import Path

import pytest

from bachmann.cli import manifest
from bachmann.cli.book import site
from bachmann.cli.main import main
from bachmann.cli.pages import without_solutions
from tests.cli.small_workbook import LESSON, write_small_workbook

PAGE = LESSON.replace(".ipynb", ".html")


@pytest.fixture(scope="module")
def first_export(tmp_path_factory):
    root = tmp_path_factory.mktemp("export")
    notebooks = write_small_workbook(root / "Übung [1]")
    assert main(["export", str(root / "Büch lein"), "--notebooks", str(notebooks)]) == 0
    return root / "Büch lein"


@pytest.fixture
def exported(first_export, shipped):
    return shutil.copytree(first_export, Path("book"))


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def files_with(word, folder):
    found = contents(folder)
    found[folder / "objects.inv"] = zlib.decompress(
        found[folder / "objects.inv"].split(b"\n", 4)[4]
    )
    return {path.name for path, content in found.items() if word in content.lower()}


def test_no_trace_of_a_solution_is_left_even_over_an_export_with_them(exported, capsys):
    assert files_with(b"zugzwang", exported) == {PAGE, "searchindex.js"}
    assert main(["export", "book", "--no-solutions"]) == 0
    assert files_with(b"zugzwang", exported) == set()
    assert "Cut at" in (exported / PAGE).read_text(encoding="utf-8")
    assert "Writing 2/2 130_straight_cantilevers" in capsys.readouterr().out


def test_a_page_that_is_gone_is_removed_and_other_files_stay(exported, shipped):
    (exported / "notes.txt").write_text("mine")
    (shipped / LESSON).unlink()
    assert main(["export", "book"]) == 0
    assert not (exported / PAGE).exists()
    assert (exported / "notes.txt").read_text() == "mine"


@pytest.mark.parametrize("name", [PAGE, "_static/book.css", manifest.NAME])
def test_a_file_that_was_edited_stops_the_export(exported, fault, name):
    (exported / name).write_text("mine")
    before = contents(exported)
    assert Path(name).name in fault(1, "export", "book")
    assert contents(exported) == before


def test_a_page_of_ones_own_is_not_overwritten(shipped, fault):
    Path("index.html").write_text("mine")
    assert "index.html" in fault(1, "export", ".")
    assert contents(Path()) == {Path("index.html"): b"mine"}


def test_ctrl_c_leaves_the_old_book_whole(exported, fault, monkeypatch):
    def press_ctrl_c(*_, **__):
        raise KeyboardInterrupt

    monkeypatch.setattr(site, "print", press_ctrl_c, raising=False)
    before = contents(exported)
    assert fault(130, "export", "book") == "bachmann: stopped"
    assert contents(exported) == before


def test_a_move_that_was_interrupted_can_be_repeated(tmp_path, monkeypatch):
    def built(text):
        folder = tmp_path / text
        folder.mkdir()
        for name in "ab":
            (folder / name).write_text(text)
        return folder

    def replace_up_to_b(path, target, replace=Path.replace):
        if path.name == "b":
            raise KeyboardInterrupt
        return replace(path, target)

    target = tmp_path / "book"
    target.mkdir()
    manifest.move_in(built("first"), target)
    with monkeypatch.context() as patch:
        patch.setattr(Path, "replace", replace_up_to_b)
        with pytest.raises(KeyboardInterrupt):
            manifest.move_in(built("second"), target)
    manifest.move_in(built("third"), target)
    assert [(target / name).read_text() for name in "ab"] == ["third", "third"]


@pytest.mark.parametrize(
    ("text", "left"),
    [
        ('a<details class="solution">x<details>y</details>z</details>b', "ab"),
        ("<details>h<details open class='solution'>x</details></details>", "<details>h</details>"),
        ('<details class="solution">x</details>a<details class="solution">y</details>', "a"),
        ('a<details class="solution">never closed', "a"),
    ],
)
def test_solutions_are_cut_out_whole(text, left):
    assert without_solutions(text) == left
