"""The flags of ``leftright audit`` that choose its cases."""

import argparse
import sys
from collections.abc import Iterable
from pathlib import Path

from certified.audit.case_selection import case_named, listed_cases
from certified.audit.cases import suites, user_graphs
from certified.audit.cases.case import Case
from certified.audit.reports.replay import given_case
from certified.cli.options import add_format, choices_of, warner
from certified.errors import InputError
from certified.formats import SIZE_LIMIT
from certified.output.file_identity import descriptor_of


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Declare them, and the flags of reading that go with ``--graphs``."""
    add = parser.add_argument_group("which cases").add_argument
    only = f"only this suite; may be repeated: {', '.join(suites.SUITES)}"
    add("--suite", action="append", choices=list(suites.SUITES), metavar="NAME", help=only)
    add("--long", action="store_true", help="more and larger cases, and every graph on 8 vertices")
    alone = "a suite then runs only if --suite names it"
    add(
        "--graphs",
        action="append",
        metavar="FILE",
        help=f"the graphs of this file; may be repeated; {alone}",
    )
    add("--search", type=float, metavar="SECONDS", help=f"make new cases for this long; {alone}")
    add("--seed", type=int, default=0, metavar="N", help="the random cases' seed (default 0)")
    add("--case", metavar="NAME", help="only the case of this name")
    add(
        "--replay",
        metavar="GRAPH",
        help="only this graph: 'n m u1 v1 ...', graph6 or sparse6; - reads it from standard input",
    )
    add("--shrink", action="store_true", help="shrink the graph of --replay if it fails")
    add("--list", action="store_true", help="print the cases and why each exists; audit nothing")
    add("--export", metavar="FILE", help="write the cases as test vectors; audit nothing")
    add_format(parser)


def chosen(options: argparse.Namespace) -> Iterable[Case]:
    """The cases that the flags choose, those of a search aside."""
    if options.shrink and options.replay is None:
        raise InputError("--shrink needs --replay: every other failure is shrunk without it")
    if options.graphs is None and (idle := _reading(options)):
        raise InputError(f"{idle[0].partition('=')[0]} needs --graphs, whose files it is about")
    if options.replay == "-":
        return [given_case(sys.stdin.buffer.read().decode(errors="replace") if sys.stdin else "")]
    if options.replay is not None:
        return [given_case(options.replay)]
    graphs = None
    if options.graphs is not None:
        choices, warn, paths = choices_of(options), warner(options), dict.fromkeys(options.graphs)
        graphs = [
            c
            for path in paths
            for c in user_graphs.from_file(path, choices, warn, options.max_size)
        ]
    if options.case is not None:
        return [case_named(options.case, graphs or ())]
    searches = options.search is not None
    return listed_cases(
        graphs, options.suite, seed=options.seed, long=options.long, searches=searches
    )


def are_default(options: argparse.Namespace) -> bool:
    """Whether the choice of cases was left to us."""
    flags = (options.suite, options.graphs, options.search, options.case, options.replay)
    return not options.long and all(flag is None for flag in flags)


def files(options: argparse.Namespace) -> tuple[str, ...]:
    """The flags that read the user's graphs again, or none if one came through a pipe."""
    paths = options.graphs or ()
    if not paths or not all(_stays(path) for path in paths):
        return ()
    return (*(f"--graphs={path}" for path in paths), *_reading(options))


def _stays(path: str) -> bool:
    return path != "-" and descriptor_of(path) is None and Path(path).is_file()


def _reading(options: argparse.Namespace) -> list[str]:
    """The flags of reading that were given, each as one word."""
    flags = choices_of(options).flags()
    words = [flag if value is None else f"{flag}={value}" for flag, value in flags.items()]
    return words + [f"--max-size={options.max_size}"] * (options.max_size != SIZE_LIMIT)
