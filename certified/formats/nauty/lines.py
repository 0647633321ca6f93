"""A stream of graph6, sparse6 and digraph6 lines. Each shows its own format, so they may mix."""

from collections.abc import Iterator
from typing import Final

from certified.errors import InputError
from certified.formats.input.source import Source
from certified.formats.nauty import contradicting_line, digraph6, graph6, sparse6
from certified.graphs.graph import Graph
from certified.graphs.parsed import ParsedGraph

HEADERS: Final = (b">>graph6<<", b">>sparse6<<", b">>digraph6<<")
CUT_SHORT: Final = "the line has no line end; if it was cut short, edges are missing"


def read(source: Source) -> Iterator[ParsedGraph]:
    """One graph a line. Blank lines are skipped, and so are headers, which joined files repeat."""
    graph: Graph[int] | None = None
    limit = source.limit
    if source.format is None:
        require_stream(source)
    for number, whole in source.lines():
        if not (line := bare(whole)):
            continue
        try:
            graph, name = decode(line, graph, limit)
        except InputError as fault:
            raise source.error(number, str(fault)) from None
        if name == "sparse6" and not whole.endswith(b"\n"):
            source.warn(number, CUT_SHORT)
        yield ParsedGraph(graph, name, number)
    if graph is None:
        source.warn(1, "there is no graph in this input")


def require_stream(source: Source) -> None:
    """Refuse rows of names at once, before a title above them can be answered as a graph."""
    if source.first_line() and (line := contradicting_line(source)) > 1:
        raise source.error(line, "this is a row of names, not graph6, sparse6 or digraph6")


def bare(line: bytes) -> bytes:
    """The line without white space and headers. A file with no graph leaves its header behind."""
    line = line.strip()
    at = 0
    while line.startswith((b">>", b"\xef"), at):
        marks = [mark for mark in (*HEADERS, b"\xef\xbb\xbf") if line.startswith(mark, at)]
        if not marks:
            break
        at += len(marks[0])
    return line[at:]


def decode(line: bytes, previous: Graph[int] | None, limit: int) -> tuple[Graph[int], str]:
    """The graph of a `bare` line that is not empty, and the name of its format."""
    if line[0] not in b":;&+":
        return graph6.decode(line, limit), "graph6"
    if line.startswith(b":"):
        return sparse6.decode(line, limit), "sparse6"
    if not line.startswith(b";"):
        return digraph6.decode(line, limit), "digraph6"
    if previous is None:
        raise InputError("an incremental sparse6 line needs a graph before it")
    return sparse6.decode_incremental(line, previous, limit), "sparse6"
