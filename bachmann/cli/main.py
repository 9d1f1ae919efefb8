"""The command line: read the arguments, run a command, report a fault in one line."""

import argparse
import io
import os
import signal
import sys
from collections.abc import Sequence
from importlib.metadata import version
from pathlib import Path
from typing import NoReturn

from bachmann.cli import workbook
from bachmann.cli.faults import FAILED, SIGNALLED, WRONG_ARGUMENT, Fault, require

# Each command imports its own tools, so that --help is quick and the extras stay optional.


def main(arguments: Sequence[str] | None = None) -> int:
    """Run the command and return its exit status."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        # A console's code page may lack a letter of a path.
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        options = _parser().parse_args(arguments)
        options.run(options)
    except Fault as fault:
        message, status = str(fault), fault.status
    except OSError as error:
        message, status = str(error), FAILED
    except KeyboardInterrupt:
        message, status = "stopped", SIGNALLED + signal.SIGINT
    else:
        return 0
    print(f"bachmann: {message}", file=sys.stderr)
    return status


def _copy(options: argparse.Namespace) -> None:
    written, kept = workbook.copy_workbook(options.folder)
    already = "; the others were there and are kept" if kept else ""
    print(f"Wrote {written} of {written + kept} files to {options.folder}{already}.")


def _lab(options: argparse.Namespace) -> None:
    from bachmann.cli import server

    port = server.free_port(options.port)
    folder = workbook.working_folder(options.folder)
    server.serve_lab(folder / workbook.START, port=port, browser=options.browser)


def _present(options: argparse.Namespace) -> None:
    require("present", "voila")
    folder = workbook.reading_folder(options.notebooks)
    if options.notebook is None:
        notebook = workbook.notebooks_in(folder)[0]
    else:
        notebook = workbook.find_notebook(options.notebook, folder)

    from bachmann.cli import pages, server

    pages.read_notebook(notebook)
    server.serve_voila(notebook, port=server.free_port(options.port), browser=options.browser)


def _export(options: argparse.Namespace) -> None:
    for_live = ["tqdm"] if options.live else []
    require("export", "myst_nb", "furo", "sphinx-mathjax-offline", *for_live)
    folder = workbook.reading_folder(options.notebooks)

    from bachmann.cli.book.site import export_book

    export_book(folder, options.folder, solutions=options.solutions, live=options.live)
    print(f"The book begins at {options.folder.absolute() / 'index.html'}")


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise Fault(f"{message}; see {self.prog} --help", WRONG_ARGUMENT)


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > 65535:
        raise argparse.ArgumentTypeError(f"{text!r} is not a number from 0 to 65535")
    return int(text)


def _folder(text: str) -> Path:
    # Windows' shells leave the ~ to the program.
    return Path(os.path.expanduser(text))


def _parser() -> argparse.ArgumentParser:
    parser = _Parser(prog="bachmann", description="A workbook on prestressed concrete girders.")
    parser.add_argument("--version", action="version", version=version("bachmann"))
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    lab = commands.add_parser("lab", help="open the workbook in JupyterLab")
    lab.set_defaults(run=_lab)
    lab.add_argument(
        "folder",
        nargs="?",
        type=_folder,
        metavar="DIR",
        help=f"your copy, made if missing (default: the workbook here, or ./{workbook.OWN_COPY})",
    )

    copy = commands.add_parser("copy", help="write out the notebooks, overwriting none")
    copy.set_defaults(run=_copy)
    copy.add_argument("folder", type=_folder, metavar="DIR", help="where to write them")

    present = commands.add_parser("present", help="show the workbook without code, in Voilà")
    present.set_defaults(run=_present)
    present.add_argument(
        "notebook",
        nargs="?",
        metavar="NOTEBOOK",
        help="a number (130), a name (straight_cantilevers) or a file (default: the contents)",
    )

    export = commands.add_parser("export", help="write the workbook as a static HTML book")
    export.set_defaults(run=_export)
    export.add_argument("folder", type=_folder, metavar="DIR", help="where to write it")
    export.add_argument(
        "--live",
        action="store_true",
        help="run the notebooks, so that sliders and exercises work in the book",
    )
    export.add_argument(
        "--no-solutions",
        dest="solutions",
        action="store_false",
        help="leave out the exercises' solutions",
    )

    for reader in (present, export):
        reader.add_argument(
            "--notebooks",
            type=_folder,
            metavar="DIR",
            help="the notebooks to read (default: the workbook here, or the installed one)",
        )
    for server in (lab, present):
        server.add_argument("--port", type=_port, help="default: the first free one from 8888")
        server.add_argument(
            "--no-browser", dest="browser", action="store_false", help="only print the address"
        )
    return parser
