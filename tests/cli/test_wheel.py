"""The wheel, installed away from the checkout. `.ci/installs` tries whole new environments."""

import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[2]


def test_the_wheel_carries_the_notebooks_and_the_templates(tmp_path):
    def python(*arguments, cwd=tmp_path, **env):
        subprocess.run([sys.executable, *arguments], cwd=cwd, env=os.environ | env, check=True)

    python("-m", "hatchling", "build", "--target", "wheel", "--directory", tmp_path, cwd=ROOT)
    (wheel,) = tmp_path.glob("*.whl")
    site = tmp_path / "site"
    python("-m", "pip", "install", "--no-deps", "--no-index", "--no-compile", "-t", site, wheel)
    # A file that the checkout lacks shows which of the two is copied.
    (site / "bachmann" / "notebooks" / "marker").touch()
    python("-m", "bachmann", "copy", "Übung 1", PYTHONPATH=str(site))

    notebooks = {path.name for path in (ROOT / "notebooks").glob("*.ipynb")}
    assert {path.name for path in (tmp_path / "Übung 1").iterdir()} == notebooks | {"marker"}
    for name in ("book.css", "live.css", "page.js"):
        assert (site / "bachmann" / "cli" / "book" / name).is_file()
    assert (site / "bachmann" / "cli" / "settings" / "labconfig" / "page_config.json").is_file()
    for data_path in (site / "bachmann" / "cli" / "jupyter", site / "share" / "jupyter"):
        assert (data_path / "voila" / "templates" / "bachmann" / "index.html.j2").is_file()
