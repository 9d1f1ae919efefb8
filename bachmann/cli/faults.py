"""What ends a command with one line and an exit status."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.util import find_spec
from pathlib import Path

FAILED = 1
WRONG_ARGUMENT = 2
SIGNALLED = 128  # plus the signal's number, as shells report it


class Fault(Exception):
    """A fault that the user can mend. The message names the cause and the cure."""

    def __init__(self, message: str, status: int = FAILED) -> None:
        super().__init__(message)
        self.status = status


def require(command: str, *modules: str) -> None:
    """Refuse to go on without the optional packages that hold these modules."""
    missing = " ".join(name.replace("_", "-") for name in modules if find_spec(name) is None)
    if missing:
        python = f'"{sys.executable}"' if " " in sys.executable else sys.executable
        raise Fault(f"{command} needs more packages: run {python} -m pip install {missing}")


@contextmanager
def writing_to(folder: Path) -> Iterator[None]:
    """Make the folder, and report whatever keeps files from being written there."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        yield
    except OSError as error:
        reason = "A file is in the way" if isinstance(error, FileExistsError) else error.strerror
        raise Fault(f"cannot write to {folder} ({reason or error}): name another folder") from None
