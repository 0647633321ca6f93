"""The entry point: pick a command and import that one alone, so that starting stays cheap.

A command is a module of `commands` with ``configure(parser)``, which declares its arguments, and
``run(options)``, which returns the exit status. To add one, add a line to `COMMANDS`. Between the
two, `output_checks` makes sure that no output destroys a file.
"""

import argparse
import atexit
import gc
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import TYPE_CHECKING, Final, NoReturn

from certified.cli import status
from certified.cli.streams import say
from certified.graphs.display import printable

if TYPE_CHECKING:
    from _typeshed import SupportsWrite

COMMANDS: Final = {
    "check": "say whether each graph is planar, with a proof that an oracle has accepted",
    "verify": "check stored certificates, without the algorithm that wrote them",
    "judge": "say whether someone else's embedding, drawing or Kuratowski subgraph is a proof",
    "faces": "list the faces of an embedding or a drawing, one a line",
    "embeddings": "count or list all embeddings of each graph, and outline its SPQR forest",
    "filter": "pass on the planar graphs of a stream, as nauty's planarg does",
    "subgraph": "write a planar subgraph as CSV: a greedy one, or the largest with its proof",
    "draw": "draw a graph without crossings, or show the subdivision that prevents it",
    "explain": "write a page that shows the algorithm on one graph, step by step",
    "audit": "test another planarity implementation, and say where it goes wrong",
    "census": "certify every graph on N vertices, and compare with the published totals",
    "prove": "have Z3 or Lean prove the theorems about the method and the checkers",
    "constraints": "export a graph's left-right constraints as SMT-LIB or DIMACS CNF",
    "reduce": "reduce each graph to maximum degree 3 by Krcal's method, keeping its verdict",
}

_EXIT_STATUS: Final = status.help_text(
    "every graph was answered, planar or not", "a check found a fault"
)


def _formatter(prog: str) -> argparse.HelpFormatter:
    """Left to find the width, argparse imports shutil, and three compressors with it."""
    said = os.environ.get("COLUMNS", "")
    try:
        columns = (int(said) if said.isdecimal() else 0) or os.get_terminal_size(1).columns
    except OSError:
        columns = 0
    return argparse.HelpFormatter(prog, width=(columns or 80) - 2)


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        """Arguments are users' text too, and argparse echoes some of them raw."""
        super().error(printable(message))

    def print_help(self, file: "SupportsWrite[str] | None" = None) -> None:
        """Help that was asked for is a result; argparse would hide a failure to write it."""
        if file is None:
            say(self.format_help().rstrip("\n"))
        else:
            super().print_help(file)


def main(argv: Sequence[str] | None = None) -> int:
    """Run one command line and return its exit status; bad input never gives a traceback."""
    if argv is None:  # A last collection of garbage would take a tenth of a small command's time.
        atexit.register(gc.freeze)
    arguments = list(sys.argv[1:] if argv is None else argv)
    return status.guarded(lambda: _dispatch(arguments))


def _dispatch(arguments: list[str]) -> int:
    if not arguments or arguments[0] not in COMMANDS:
        return _without_command(arguments)
    name, *rest = arguments
    command = import_module(f"certified.cli.commands.{name}")
    # Abbreviations are off: one that works today would break when a flag is added.
    parser = _Parser(
        prog=f"leftright {name}",
        description=f"{COMMANDS[name][0].upper()}{COMMANDS[name][1:]}.",
        epilog=_EXIT_STATUS,
        formatter_class=_formatter,
        allow_abbrev=False,
    )
    command.configure(parser)
    # Flags may stand between files, but argparse's way to allow that loses track of "--".
    is_mixed = "--" not in rest and any(word.startswith("-") for word in rest)
    options = parser.parse_intermixed_args(rest) if is_mixed else parser.parse_args(rest)
    from certified.cli.output_checks import named_files, require_harmless

    require_harmless(getattr(command, "used_files", named_files)(options))
    return int(command.run(options))


def _without_command(arguments: list[str]) -> int:
    """Answer ``--help`` and ``--version``; all else is a usage error."""
    parser = _Parser(
        prog="leftright",
        description="The left-right planarity test, with every answer independently checked.",
        epilog=_EXIT_STATUS,
        allow_abbrev=False,
    )
    parser.add_argument(
        "--version", action="store_true", help="show the version, and whether it is compiled"
    )
    commands = parser.add_subparsers(title="commands", metavar="COMMAND")
    for name, summary in COMMANDS.items():
        commands.add_parser(name, help=summary)
    if not parser.parse_args(arguments).version:
        parser.print_help(sys.stderr)
        return status.BAD_INPUT
    from certified import __version__
    from certified.engine import build

    say(f"leftright {__version__} ({build.describe()})")
    return status.OK
