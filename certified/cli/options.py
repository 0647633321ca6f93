"""Arguments that several commands share."""

import argparse
from collections.abc import Callable, Iterator
from typing import Final

from certified.cli import streams
from certified.errors import InputError
from certified.formats import FORMAT_NAMES, SIZE_LIMIT, Choices, ParsedGraph, read_graphs

VERDICTS: Final = ("planar", "nonplanar", "outerplanar", "nonouterplanar")
"""What ``--expect`` takes."""

# Each graph of these is read alone, and may be answered before the next has arrived.
_STREAMED: Final = ("graph6", "sparse6", "digraph6", "planar_code")


def add_format(parser: argparse.ArgumentParser, limit: int = SIZE_LIMIT) -> None:
    """Declare the flags of a command that reads graphs."""
    parser.add_argument(
        "--format",
        choices=FORMAT_NAMES,
        metavar="F",
        help=f"read graphs as F instead of detecting the format: {', '.join(FORMAT_NAMES)}",
    )
    add_limit(parser, limit)
    table = parser.add_argument_group("tables")
    table.add_argument(
        "--columns",
        type=_two_columns,
        metavar="A,B",
        help="the two ends of an edge, by header name or by position from 1",
    )
    table.add_argument("--separator", metavar="S", help="between fields: any text, tab or blank")
    table.add_argument(
        "--header",
        action=argparse.BooleanOptionalAction,
        help="whether the first row names the columns",
    )
    table.add_argument(
        "--no-comments",
        dest="comments",
        action="store_false",
        help="rows that start with # or %% are data",
    )
    table.add_argument("--sheet", metavar="NAME", help="the sheet of a workbook")
    parser.add_argument_group("matrices").add_argument(
        "--no-edge",
        metavar="VALUE",
        help="the number that stands for no edge besides zero, such as 9999 or -1",
    )


def _two_columns(text: str) -> tuple[str, str]:
    first, comma, second = text.partition(",")
    if not comma or "," in second:
        raise argparse.ArgumentTypeError(
            f"{text!r:.40} is not two columns, such as from,to or 2,3; "
            "give a column whose name has a comma by its position"
        )
    return first, second


def graphs_in(
    path: str, options: argparse.Namespace, warn: Callable[[str], None]
) -> Iterator[ParsedGraph]:
    """The graphs of a file, read as the flags of `add_format` say."""
    if options.fail_on_warning:
        return _undoubted(path, options)
    return read_graphs(path, choices_of(options), warn=warn, limit=options.max_size)


def _undoubted(path: str, options: argparse.Namespace) -> Iterator[ParsedGraph]:
    """The graphs, each once no warning about it can come any more.

    The refusal is not raised inside a reader, which might take it for a reason to try another way.
    """
    doubts: list[str] = []
    held: list[ParsedGraph] = []
    for parsed in read_graphs(
        path, choices_of(options), warn=doubts.append, limit=options.max_size
    ):
        if doubts:
            break
        if parsed.format in _STREAMED:
            yield parsed
        else:
            held.append(parsed)
    if doubts:
        _refuse("\n  ".join(doubts))
    yield from held


def marked_alone(graphs: Iterator[ParsedGraph]) -> Iterator[tuple[ParsedGraph, bool]]:
    """Each graph, with whether it is its file's only one. Looking ahead loses none to an error."""
    first = next(graphs, None)
    if first is None:
        return
    try:
        second = next(graphs, None)
    except InputError:
        yield first, False
        raise
    yield first, second is None
    if second is not None:
        yield second, False
        yield from ((parsed, False) for parsed in graphs)


def choices_of(options: argparse.Namespace) -> Choices:
    """What the flags of `add_format` say."""
    given = (getattr(options, flag, None) for flag in Choices._fields)
    # Before Python 3.13, argparse makes an empty list of the value in `--separator=--`.
    return Choices._make("--" if value == [] else value for value in given)


def add_limit(parser: argparse.ArgumentParser, limit: int = SIZE_LIMIT) -> None:
    """Declare ``--max-size`` and ``--fail-on-warning``: what the reader must refuse."""
    parser.add_argument(
        "--max-size",
        type=positive,
        default=limit,
        metavar="N",
        help=f"refuse a graph of more than N vertices plus edges (default: {limit:,})",
    )
    parser.add_argument(
        "--fail-on-warning",
        action="store_true",
        help="refuse input that would be read with a warning: status 2, and no answer",
    )


def warner(
    options: argparse.Namespace, warn: Callable[[str], None] = streams.warn
) -> Callable[[str], None]:
    """What to do with a doubt about the input: ``warn``, or with ``--fail-on-warning`` raise."""
    return _refuse if options.fail_on_warning else warn


def _refuse(doubt: str) -> None:
    raise InputError(f"{doubt}\n  refused because of --fail-on-warning")


def positive(text: str) -> int:
    """A count, which may be written as our messages write it: 1,000,000."""
    digits = text.replace(",", "").replace("_", "")
    if not (digits.isascii() and digits.isdigit() and len(digits) < 30 and int(digits)):
        raise argparse.ArgumentTypeError(f"{text!r:.40} is not a whole number above 0")
    return int(digits)
