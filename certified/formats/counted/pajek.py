"""The networks and project files of Pajek (Batagelj and Mrvar, the Pajek manual).

    *Network a path
    *Vertices 3                 a second count says how many are of the first of two modes
    1 "Bern" 0.1 0.5            any vertex may have a label, then coordinates and a style
    2 "St. Gallen" 0.9 0.5
    *Edges                      or *Arcs, *Edgeslist, *Arcslist, *Matrix; any number of each
    1 2 0.5
    2 3

A project file holds several networks, among partitions and vectors with a ``*Vertices`` line each.
"""

import re
from array import array
from collections.abc import Iterator
from typing import Final

from certified.formats.counted.matrix import REAL
from certified.formats.counted.rows import COUNT, GAP, INTEGERS, NUMBER, Table, Text, numbered
from certified.formats.documents.named_graph import named_graph
from certified.formats.input.source import Source
from certified.graphs.held import Held, from_attributes
from certified.graphs.matrix import Edges
from certified.graphs.parsed import ParsedGraph

_COMMENT: Final = rb"(?:[ \t]*+%.*+)?"
_VERTICES: Final = rb"(?i:\*vertices)%b%b(?:%b%b)?" % (GAP, COUNT, GAP, COUNT) + _COMMENT
# A colon numbers one of several relations. All of them are read.
_LINKS: Final = rb"\*(?i:((?:edges|arcs)(?:list)?|matrix))(?:[ \t]*+:.*+|[ \t]++\d++)?" + _COMMENT
_OTHER_DATA: Final = rb"\*(?i:partition|vector|permutation|cluster|hierarchy|description)\b.*+"
_PROSE: Final = rb"(?![0-9]++[ \t]++[0-9]++\s|\*[A-Za-z]).++"  # neither an edge nor a section
_SECTION: Final = rb"\*"

# A quote ends a label only before a blank, since some writers escape none within it.
_LABEL: Final = rb'"((?>\\"(?=[^"\n]*+")|.)*?)"(?!\S)|([^"\s]\S*+)'
_POINT: Final = rb"((?>%b%b(?!\S)){2,3})?" % (GAP, NUMBER)
_VERTEX: Final = COUNT + rb"(?:%b(?>%b)%b.*+)?" % (GAP, _LABEL, _POINT)
_ESCAPE: Final = re.compile(r'\\"|&#34;')
# Pajek ignores the sign of an end.
_EDGE: Final = rb"(?:[0-9]++:[ \t]*+)?-?%b%b-?%b(?:[ \t].*+)?" % (COUNT, GAP, COUNT)


def read(source: Source) -> Iterator[ParsedGraph]:
    """One graph for each network: on its labels if every vertex has its own, and else on 1 to n."""
    text = Text(source, source.data(b"\n"), "pajek")
    if text.before(_SECTION) < len(text.data) and (prose := text.accept(_PROSE)):
        text.warn(prose.start(), "skipped the text above the first line that starts with '*'")
        while text.accept(_PROSE):
            pass
    _skip_other_data(text)
    return text.graphs(_network)


def _skip_other_data(text: Text) -> None:
    while text.accept(_OTHER_DATA):
        text.accept(_VERTICES)
        text.at = text.before(_SECTION)


def _rows(text: Text, row: bytes | re.Pattern[bytes], expected: str) -> Iterator[re.Match[bytes]]:
    stop = text.before(_SECTION)
    while text.more() and text.at < stop:
        yield text.expect(row, expected)


def _network(text: Text) -> ParsedGraph:
    line = text.line(text.at)
    text.accept(rb"(?i:\*network)\b.*+")
    header = text.expect(_VERTICES, "a network's line '*Vertices COUNT'")
    n, first_mode, at = int(header[1]), int(header[2] or 0), header.start()
    text.declare(at, n)
    if first_mode > n:
        raise text.error(at, "the first mode has more vertices than the network")
    names = range(1, n + 1)
    described: dict[int, tuple[int, str, bytes]] = {}  # the row's offset, the label and the point
    for row in _rows(text, _VERTEX, "a vertex 'NUMBER \"LABEL\"'"):
        [v] = text.vertices(row.start(), [row[1]], names)
        if v in described:
            raise text.error(row.start(), f"vertex {v} is described a second time")
        label = _ESCAPE.sub('"', (row[2] or row[3] or b"").decode())
        described[v] = row.start(), label, row[4] or b""
    if text.before(_LINKS) > text.at or not text.more():
        text.doubt(at, "no *Edges, *Arcs or *Matrix line follows, so the file may be cut short")
    ends = _links(text, names, first_mode)
    _skip_other_data(text)

    def held() -> Held:
        """The coordinates and labels. Fortran writes an exponent with a d."""
        return from_attributes(
            (text.line(start), {"pos": point.decode().lower().replace("d", "e"), "label": label})
            for start, label, point in (described.get(v, (at, "", b"")) for v in names)
        )

    if len({label for _, label, _ in described.values()} - {""}) < n:
        return ParsedGraph(numbered(names, ends), "pajek", line, held=held)
    graph = named_graph([described[v][1] for v in names], [v - 1 for v in ends])
    return ParsedGraph(graph, "pajek", line, held=held)


def _links(text: Text, names: range, first_mode: int) -> "array[int]":
    """The ends of the edges in all sections."""
    n, ends = len(names), array("i")
    while section := text.accept(_LINKS):
        if (kind := section[1].lower()) == b"matrix":
            edges = _matrix(text, section.start(), names, first_mode)
            ends.extend(v + 1 for v in edges.graph().ends)
        elif kind.endswith(b"list"):
            for row in _rows(text, INTEGERS, "a vertex and its neighbours, by number"):
                u, *others = text.vertices(row.start(), row[0].replace(b"-", b"").split(), names)
                ends.extend(end for v in others for end in (u, v))
                text.guard(row.start(), n + len(ends) // 2)
        else:
            table = Table(text, _EDGE, "an edge 'U V [WEIGHT]'", text.before(_SECTION))
            ends += table.edges(n, names)
        text.guard(text.at, n + len(ends) // 2)
    return ends


def _matrix(text: Text, at: int, names: range, first_mode: int) -> Edges:
    """With two modes, the rows are the first and the columns the second. Rows may wrap."""
    height, width = first_mode or len(names), len(names) - first_mode
    edges, found = Edges(names), 0
    for row in _rows(text, rb"(?>[ \t]*+%b(?!\S))++" % NUMBER, "a row of numbers"):
        zeros = re.findall(REAL, row[0])
        if found + len(zeros) > height * width:
            raise text.error(row.start(), f"this row is past the {height} by {width} entries")
        cells = (divmod(k, width) for k, is_zero in enumerate(zeros, found) if not is_zero)
        edges.add([(i + 1, first_mode + j + 1) for i, j in cells])
        found += len(zeros)
        text.guard(row.start(), edges.size())
    text.compare(at, height * width, found, "entries")
    return edges
