"""Replace the files of an earlier export, and no others."""

import json
from collections.abc import Iterable
from hashlib import sha256
from pathlib import Path

from bachmann.cli.faults import Fault

NAME = ".bachmann-export.json"

Digests = dict[str, list[str]]


def refuse_foreign(destination: Path, names: Iterable[str]) -> None:
    """Raise if one of these names is taken by something that no export left there."""
    own = _own_files(destination)
    for name in names:
        path = destination / name
        in_the_way = [p for p in path.parents if p.is_file()]
        if name not in own and (path.exists() or path.is_symlink()):
            in_the_way.append(path)
        if in_the_way:
            raise _foreign(in_the_way[0])


def move_in(built: Path, destination: Path) -> None:
    """Move a finished book into place, and remove what is left of the one before."""
    files = (path for path in sorted(built.rglob("*")) if path.is_file())
    new = {path.relative_to(built).as_posix(): [_digest(path)] for path in files}
    refuse_foreign(destination, new)
    old = _own_files(destination)
    # Until the last file has moved both books count as ours, so an interrupted run can be repeated.
    _record({name: old.get(name, []) + new.get(name, []) for name in old | new}, built, destination)
    for name in old.keys() - new.keys():
        (destination / name).unlink()
    for name in new:
        (destination / name).parent.mkdir(parents=True, exist_ok=True)
        (built / name).replace(destination / name)
    _record(new, built, destination)


def _own_files(destination: Path) -> Digests:
    """The files that an export wrote and nobody has changed since."""
    record = destination / NAME
    if not record.exists():
        return {}
    try:
        listed = json.loads(record.read_bytes())["sha256"]
        present = {name: _digest(destination / name) for name in listed if _in(destination, name)}
        return {name: [digest] for name, digest in present.items() if digest in listed[name]}
    except (ValueError, KeyError, TypeError):
        raise _foreign(record) from None


def _in(destination: Path, name: str) -> bool:
    path = destination / name
    return path.is_file() and path.resolve().is_relative_to(destination.resolve())


def _record(digests: Digests, built: Path, destination: Path) -> None:
    (built / NAME).write_text(json.dumps({"sha256": digests}, indent=1), encoding="utf-8")
    (built / NAME).replace(destination / NAME)


def _digest(path: Path) -> str:
    return sha256(path.read_bytes()).hexdigest()


def _foreign(path: Path) -> Fault:
    return Fault(f"{path} is not as an export left it: move it away, or name another folder")
