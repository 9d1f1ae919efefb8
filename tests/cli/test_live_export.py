"""`export --live` on a small notebook of a lecturer's own."""

import base64
import json
import re
import shutil
import signal
import zlib
from hashlib import sha256

import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell

from bachmann.cli.main import main
from tests.cli.processes import BACHMANN, PATIENCE, alive, started
from tests.cli.small_workbook import write_notebook
from tests.cli.test_export import contents

PANEL = """
import bachmann as bm

def draw(plot, x, shape):
    with open("calls.txt", "a") as calls:
        calls.write("x")
    if x == 0:
        raise bm.InputError("x must not be <b>zero</b>")
    plot.line([0, 1], [shape[0], x])

controls = {"x": bm.Slider("x", 0, 9, 2, step=1), "shape": bm.Choice("shape", [[0], [1]])}
bm.Panel(draw, bm.Plot("Line"), controls)
"""
EXERCISE = 'own = bm.Exercise("How many?", answer=4711.25, hint="Count.", solution="Zugzwang.")'
CELLS = [PANEL, EXERCISE, "own", "own.check(4711.25)", "import ipywidgets\nipywidgets.Text()"]


def write_lesson(folder, *sources):
    folder.mkdir(exist_ok=True)
    cells = [new_markdown_cell("# Own"), *map(new_code_cell, sources)]
    return write_notebook(folder / "own.ipynb", *cells).parent


def export(root, *more):
    return ["export", str(root / "Büch lein"), "--live", "--notebooks", str(root / "mine"), *more]


@pytest.fixture(scope="module")
def first_export(tmp_path_factory):
    """Over a folder as the first release left it."""
    root = tmp_path_factory.mktemp("live")
    old = {"index.html": b"old", "gone.html": b"old", "_static/book.css": b"old"}
    (root / "Büch lein" / "_static").mkdir(parents=True)
    for name, content in old.items():
        (root / "Büch lein" / name).write_bytes(content)
    record = {"sha256": {name: [sha256(content).hexdigest()] for name, content in old.items()}}
    (root / "Büch lein" / ".bachmann-export.json").write_text(json.dumps(record, indent=1))
    write_lesson(root / "mine", *CELLS)
    assert main(export(root)) == 0
    return root


@pytest.fixture
def root(first_export, tmp_path):
    return shutil.copytree(first_export, tmp_path / "root")


def unpacked(book):
    """Every file's content, with the frames as the page reads them."""
    found = contents(book)
    for path in book.glob("frames/*"):
        found[path] = zlib.decompress(base64.b64decode(found[path].split(b'"')[3]))
    return found


def files_with(pattern, book):
    own = {p: text for p, text in unpacked(book).items() if "tex-svg" not in p.name}
    return {path.name for path, text in own.items() if re.search(pattern, text)}


def test_the_first_releases_folder_is_taken_over(root):
    book = root / "Büch lein"
    assert not (book / "gone.html").exists()
    assert "api-reference.html" in (book / "index.html").read_text(encoding="utf-8")


def test_a_refused_setting_shows_its_cause_as_text(root):
    (frames,) = [text for p, text in unpacked(root / "Büch lein").items() if "frames" in p.parts]
    captions = json.loads(frames)["frames"]["caption"]
    assert len(captions) == 20
    assert sum("x must not be &lt;b&gt;zero" in caption for caption in captions) == 2


def test_a_widget_that_needs_a_kernel_says_so(root):
    assert files_with(b"This needs Python", root / "Büch lein") >= {"own.html"}


def test_the_reference_has_the_docstrings(root):
    page = (root / "Büch lein" / "api-reference.html").read_text(encoding="utf-8")
    for name in ("Girder.solve", "Panel", "studio.design", "slabs.check_field"):
        assert f'id="bachmann.{name}"' in page
    assert "A chain of straight and circular spans" in page
    assert 'class="problematic"' not in page


def test_no_solutions_leaves_no_answer_and_draws_nothing_again(root):
    book, calls, answer = root / "Büch lein", root / "mine" / "calls.txt", rb"(?i)zugzwang|4711\.25"
    assert files_with(answer, book) == {"own.html", "searchindex.js"}
    frames = contents(book / "frames")
    calls.unlink()
    assert main(export(root, "--no-solutions")) == 0
    assert files_with(answer, book) == set()
    assert "Count." in (book / "own.html").read_text(encoding="utf-8")
    assert contents(book / "frames") == frames
    assert calls.read_text() == "x"


def test_a_failing_notebook_leaves_the_book_whole_and_changed_code_is_drawn_anew(root, capsys):
    before, calls = contents(root / "Büch lein"), root / "mine" / "calls.txt"
    calls.unlink()
    write_lesson(root / "mine", PANEL.replace("x == 0", "x == 1"), "1 / 0")
    assert main(export(root)) == 1
    last_line = capsys.readouterr().err.splitlines()[-1]
    assert "own.ipynb fails in code cell 2 (ZeroDivisionError" in last_line
    assert contents(root / "Büch lein") == before
    assert len(calls.read_text()) == 1 + 20


def test_a_kernel_that_dies_is_named(root, capsys):
    write_lesson(root / "mine", "import os\nos._exit(1)")
    assert main(export(root)) == 1
    assert "own.ipynb died" in capsys.readouterr().err


def test_ctrl_c_leaves_the_book_whole_and_no_kernel(root, tmp_path):
    before = contents(root / "Büch lein")
    write_lesson(root / "mine", "open('begun', 'w').close()\nwhile True: pass")
    with started([*BACHMANN, *export(root)], tmp_path / "run") as command:
        command.wait_for((root / "mine" / "begun").exists, "the first cell")
        kernels = command.process.children(recursive=True)
        command.process.send_signal(signal.SIGINT)
        assert command.process.wait(PATIENCE) == 130
        assert kernels
        assert not alive(kernels)
        assert command.err.endswith("\nbachmann: stopped\n")
        assert "Traceback" not in command.err
    assert contents(root / "Büch lein") == before
