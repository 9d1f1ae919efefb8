"""Find the notebooks, and copy them."""

from difflib import get_close_matches
from pathlib import Path

from bachmann.cli.faults import WRONG_ARGUMENT, Fault, writing_to
from bachmann.live import progress

START = "000_start_here.ipynb"
OWN_COPY = "bachmann-workbook"


def shipped_folder() -> Path:
    """The notebooks inside an installed wheel, or beside the package in a checkout."""
    package = Path(__file__).resolve().parents[1]
    inside = package / "notebooks"
    return inside if inside.is_dir() else package.parent / "notebooks"


def checkout_folder(place: Path) -> Path | None:
    """The notebooks of the checkout whose root is `place`, if it is one."""
    is_checkout = (place / "pyproject.toml").is_file() and (place / "notebooks" / START).is_file()
    return place / "notebooks" if is_checkout else None


def nearby_folder() -> Path | None:
    """The workbook in or around the working directory: the user's own copy, or a checkout's."""
    here = Path.cwd()
    copies = (folder for folder in (here, here / OWN_COPY) if (folder / START).is_file())
    checkouts = filter(None, map(checkout_folder, (here, *here.parents)))
    return next(copies, None) or next(checkouts, None)


def working_folder(named: Path | None) -> Path:
    """The folder that `lab` opens: a checkout's as it is, any other with what it lacks put in."""
    folder = (named or nearby_folder() or Path(OWN_COPY)).absolute()
    folder = checkout_folder(folder) or folder
    if folder != checkout_folder(folder.parent):
        copy_workbook(folder)
    return folder


def reading_folder(named: Path | None) -> Path:
    """The folder that `present` and `export` read."""
    if named is None:
        return nearby_folder() or shipped_folder()
    folder = checkout_folder(named) or named
    if not notebooks_in(folder):
        raise Fault(f"there are no notebooks in {named}: name another folder", WRONG_ARGUMENT)
    return folder


def notebooks_in(folder: Path) -> list[Path]:
    """The notebooks of a folder, in reading order."""
    return sorted(path for path in folder.glob("*.ipynb") if not path.name.startswith("."))


def find_notebook(name: str, folder: Path) -> Path:
    """The notebook with this number or name, or this file."""
    if name.endswith(".ipynb") and Path(name).is_file():
        return Path(name).absolute()
    known = {
        spelling.lower(): path
        for path in notebooks_in(folder)
        for spelling in (path.stem, *path.stem.split("_", 1))
    }
    wanted = Path(name).name.lower().removesuffix(".ipynb")
    if wanted in known:
        return known[wanted]
    containing = [spelling for spelling in known if wanted in spelling]
    nearest = get_close_matches(wanted, containing or known, n=1, cutoff=0)
    advice = f"did you mean {known[nearest[0]].stem}?" if nearest else f"{folder} holds none"
    raise Fault(f"there is no notebook {name!r}: {advice}", WRONG_ARGUMENT)


def copy_workbook(destination: Path) -> tuple[int, int]:
    """Write the shipped files that `destination` lacks. Returns how many were written and kept."""
    source = shipped_folder()
    names = [path.relative_to(source) for path in sorted(source.rglob("*")) if path.is_file()]
    names = [name for name in names if not any(part.startswith(".") for part in name.parts)]
    # A checkout holds the answers of whoever has worked in it.
    names = [name for name in names if name.name != progress.FILE]
    with writing_to(destination):
        written = sum(_write_new(destination / n, (source / n).read_bytes()) for n in names)
    return written, len(names) - written


def _write_new(path: Path, content: bytes) -> bool:
    path.parent.mkdir(parents=True, exist_ok=True)
    try:
        file = path.open("xb")
    except FileExistsError:
        return False
    try:
        with file:
            file.write(content)
    except BaseException:
        # Half a notebook would later pass for the student's own, and never be mended.
        path.unlink()
        raise
    return True
