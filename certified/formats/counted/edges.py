"""The counts ``n m`` on one line or two, and then m rows ``u v``, which may go on with weights."""

from collections.abc import Iterator
from functools import partial
from itertools import islice
from typing import Final

from certified.formats.counted.rows import COUNT, GAP, NUMBER, PAIR, Table, Text, whole_line
from certified.formats.counted.series import series
from certified.formats.input.source import Source, quote
from certified.graphs.parsed import ParsedGraph
from certified.tables.columns import end_columns
from certified.tables.rules import Rule

_HEADER: Final = rb"%b(?:%b|\s++(?=[0-9]++[ \t]*+\n))%b(?:%b%b)?" % (COUNT, GAP, COUNT, GAP, COUNT)
_ANY_ROW: Final = whole_line(rb"[^\s#%].*+")
_FEW: Final = 8  # With fewer edges, an edge list's first row may match the counts by chance.


def read(source: Source) -> Iterator[ParsedGraph]:
    """One graph for each header, on the vertices 1 to n, or 0 to n − 1 if an edge uses 0."""
    text = Text(source, source.data(b"\n"), "counted-edges")
    if title := text.accept(rb"[A-Za-z].*+"):
        text.warn(title.start(), f"skipped {quote(title[0].strip().decode())} as a title")
    found, is_counted = series(text, partial(_graph, top=text.at))
    graphs = [parsed._graph for parsed, _, _ in found]
    # Many a tree, given as child and parent, parses as several graphs that are far from connected.
    credible = [graph.m for graph in graphs if graph.m >= max(3, graph.n - 1)]
    is_long = len(credible) == len(graphs) > 1 and sum(credible) >= _FEW
    is_set_apart = len(found) > 1 and all(has_gap for _, _, has_gap in found[1:])
    is_framed = (is_counted or is_set_apart) and (credible or min(g.m for g in graphs) > 1)
    is_labelled = title and end_columns(title[0].decode().split())
    if not is_labelled and (is_long or is_framed or any(is_plain for _, is_plain, _ in found)):
        source.note(Rule.CHECKS_OUT)
    elif title:  # It is as likely the header of a table.
        source.note(Rule.UNCHECKED)
    elif len(graphs) == 1 and graphs[0].m and not is_counted:
        source.note(Rule.FITS)
    else:
        source.note(Rule.UNCHECKED)
        if credible or is_counted:
            source.note(Rule.FITS)
    return (parsed for parsed, _, _ in found)


def _graph(text: Text, top: int) -> tuple[ParsedGraph, bool, bool]:
    """The next graph, whether its header cannot be an edge, and whether a gap is above it."""
    is_first = text.at == top
    header = text.expect(_HEADER, "the counts 'VERTICES EDGES'")
    n, m, at = int(header[1]), int(header[2]), header.start()
    if header[3] and m <= n + 1 and text.source.format is None:  # It may be an edge and its weight.
        raise text.unexpected(at, "the counts 'VERTICES EDGES'")
    if header[3] and is_first:
        cause = "this row may be the counts of vertices and edges, but has a third number"
        text.source.note(Rule.AMBIGUOUS, cause, text.line(at))
    text.declare(at, n, m)
    first: list[bytes] = []
    stop = text.at
    for row in islice(_ANY_ROW.finditer(text.data, text.at), m):
        first, stop = first or row[0].split(), row.end()
    width = max(2, len(first))
    edge = PAIR + rb"(?>%b%b){%d}" % (GAP, NUMBER, width - 2)
    table = Table(text, edge, "an edge 'U V', with as many weights as the first", stop)
    graph = table.graph(at, n, m)
    # In an edge list, such a row starts a path that counts down.
    is_alone = is_first and not text.more() and graph.m >= _FEW and int(first[0]) not in (n, m)
    # A first column that counts the rows may number the edges, or start lists of neighbours.
    # Exactly n rows of n numbers may be a matrix.
    is_wide = width > 2 and not width == n == m > 3 and list(graph.ends[::2]) != list(range(m))
    is_plain = m > n + 1 or is_wide or (is_alone and width == 2) or b"\n" in header[0].strip()
    has_gap = text.data.endswith(b"\n\n", 0, at)
    return ParsedGraph(graph, text.name, text.line(at)), is_plain, has_gap
