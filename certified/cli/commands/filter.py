"""``leftright filter``: nauty's ``planarg``, with its flags, its output and its summaries."""

import argparse
import time
from collections.abc import Callable
from contextlib import ExitStack
from typing import Final

from certified.cli import status
from certified.cli.options import add_limit, warner
from certified.cli.output_checks import READ, WRITTEN, Use
from certified.cli.streams import note, say_bytes
from certified.engine import stream_filter
from certified.errors import InputError, InternalError
from certified.formats.input.choices import Choices
from certified.formats.input.source import Source
from certified.formats.nauty import planar_code
from certified.formats.nauty.lines import CUT_SHORT, HEADERS, bare, require_stream
from proofs_checks.violation import Violation

_FLAGS: Final = {
    "v": "write the non-planar graphs instead of the planar ones",
    "u": "write no graphs, only count them",
    "p": "write the planar graphs with their embeddings, in planar_code",
    "k": "follow each non-planar graph with its obstruction, in sparse6; implies -v",
    "n": "do not have the oracles check the verdicts",
    "V": "report on every graph to standard error",
    "q": "leave out the >A and >Z lines on standard error",
}


def configure(parser: argparse.ArgumentParser) -> None:
    """Declare the command's arguments."""
    parser.usage = "%(prog)s [-v] [-nVq] [-p|-u] [-k] [--max-size N] [--fail-on-warning] [IN [OUT]]"
    add = parser.add_argument
    add("input", nargs="?", metavar="IN", help="graph6, sparse6 or digraph6; default - for stdin")
    add("output", nargs="?", metavar="OUT", help="may be IN; default - for standard output")
    for flag, effect in _FLAGS.items():
        add(f"-{flag}", action="store_true", help=effect)
    add_limit(parser)


def used_files(options: argparse.Namespace) -> list[Use]:
    """IN and OUT, named or not. Under ``-u`` nothing is written, wherever it would go."""
    source, target = _paths(options)
    read = Use("input", READ["input"], source, is_output=False)
    return [read] if options.u else [read, Use("output", WRITTEN["output"], target, is_output=True)]


def run(options: argparse.Namespace) -> int:
    """Copy the wanted graphs from IN to OUT."""
    wanted = _wanted(options)
    source_path, target = _paths(options)
    if not options.q:
        flags = "".join(flag for flag in "vupkn" if getattr(options, flag))
        given = [name for name in (options.input, options.output) if name is not None]
        note(" ".join([">A leftright filter", *([f"-{flags}"] if flags else []), *given]))
    start = time.process_time()
    with ExitStack() as stack:
        source = stack.enter_context(
            Source(source_path, Choices(), warner(options), options.max_size)
        )
        write = _discard if options.u else _writer(target, stack)
        report = _report if options.V else None
        loop = stream_filter.StreamFilter(
            wanted, write, checked=not options.n, reuse=True, limit=source.limit, report=report
        )
        try:
            _pump(source, loop, write, wanted)
        except Exception as error:
            if loop.suspect is None or isinstance(error, MemoryError):
                raise
            status.report(InternalError(str(error)) if isinstance(error, Violation) else error)
            status.print_graph(f"{source.name}:{loop.line}", loop.suspect.n, loop.suspect.ends)
            raise SystemExit(status.BUG) from None  # Returning would keep a part of OUT.
    seconds = time.process_time() - start
    if options.u:  # The counts are all that -u gives, so -q keeps them.
        note(f" {loop.graphs} graphs input")
        note(f" {loop.planar} graphs planar")
        note(f" cpu = {seconds:.2f} sec.")
    elif not options.q:
        written = loop.graphs - loop.planar if options.v or options.k else loop.planar
        note(
            f">Z  {loop.graphs} graphs read from {'stdin' if source_path == '-' else source_path}, "
            f"{written} written to {'stdout' if target == '-' else target}; {seconds:.2f} sec."
        )
    return status.OK


def _paths(options: argparse.Namespace) -> list[str]:
    given = [name for name in (options.input, options.output) if name is not None]
    return [*given, "-", "-"][:2]


def _wanted(options: argparse.Namespace) -> int:
    for flag in "kvu":
        if options.p and getattr(options, flag):
            raise InputError(f"-p cannot be combined with -{flag}")
    if options.u:
        return stream_filter.NOTHING
    if options.p:
        return stream_filter.EMBEDDINGS
    if options.k:
        return stream_filter.OBSTRUCTIONS
    return stream_filter.NONPLANAR if options.v else stream_filter.PLANAR


def _pump(
    source: Source, loop: stream_filter.StreamFilter, write: Callable[[bytes], object], wanted: int
) -> None:
    require_stream(source)
    if wanted == stream_filter.EMBEDDINGS:
        write(planar_code.HEADER)
    for number, block in source.blocks():
        if number == 1 and wanted != stream_filter.EMBEDDINGS:
            write(b"".join(filter(block.startswith, HEADERS)))
        if bare(block[block.rfind(b"\n") + 1 :]).startswith((b":", b";")):
            source.warn(number + block.count(b"\n"), CUT_SHORT)  # First, as it may be a refusal.
        try:
            loop.feed(number, block)
        except InputError as fault:
            raise source.error(loop.line, str(fault)) from None


def _writer(path: str, stack: ExitStack) -> Callable[[bytes], object]:
    if path == "-":
        return say_bytes
    from certified.cli.output import whole_file  # pathlib and shutil are slow to import.

    return stack.enter_context(whole_file(path)).write


def _discard(_: bytes) -> None:
    """Stand in for the output under ``-u``."""


def _report(position: int, n: int, m: int, planar: bool) -> None:
    note(f"graph {position}: n={n} ne={m} {'planar' if planar else 'non-planar'}")
