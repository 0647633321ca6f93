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

from certified.formats.counted import matrix
from certified.formats.counted.rows import (
    COUNT,
    GAP,
    INTEGERS,
    NUMBER,
    Table,
    Text,
    numbered,
    whole_line,
)
from certified.formats.documents.named_graph import named_graph
from certified.formats.input.source import Source
from certified.graphs.graph import Graph
from certified.graphs.held import Held, from_attributes
from certified.graphs.parsed import ParsedGraph

_TITLE: Final = whole_line(rb"(?i:\*network)\b.*+")
_COMMENT: Final = rb"(?:[ \t]*+%.*+)?"
_VERTICES: Final = whole_line(
    rb"(?i:\*vertices)%b%b(?:%b%b)?" % (GAP, COUNT, GAP, COUNT) + _COMMENT
)
# A colon numbers one of several relations. All of them are read.
_LINKS: Final = whole_line(
    rb"\*(?i:((?:edges|arcs)(?:list)?|matrix))(?:[ \t]*+:.*+|[ \t]++[0-9]++)?" + _COMMENT
)
_OTHER_DATA: Final = whole_line(
    rb"\*(?i:partition|vector|permutation|cluster|hierarchy|description)\b.*+"
)
_FIRST_SECTION: Final = re.compile(rb"(?mi)^[ \t]*+\*[a-z]")
_PROSE: Final = re.compile(rb"(?>(?![ \t]*+[0-9]++[ \t]++[0-9]++\s).*+\n)*+")  # no edges
_NEXT_SECTION: Final = re.compile(rb"\n[ \t]*+\*")

# A quote ends a label only before a blank, since some writers escape none within it.
_LABEL: Final = rb'"((?>\\"(?=[^"\n]*+")|.)*?)"(?!\S)|([^"\s]\S*+)'
_POINT: Final = rb"((?>%b%b(?!\S)){2,3})?" % (GAP, NUMBER)
_VERTEX: Final = whole_line(COUNT + rb"(?:%b(?>%b)%b.*+)?" % (GAP, _LABEL, _POINT))
_ESCAPE: Final = re.compile(r'\\"|&#34;')
# Pajek ignores the sign of an end.
_EDGE: Final = whole_line(rb"(?:[0-9]++:[ \t]*+)?-?%b%b-?%b(?:[ \t].*+)?" % (COUNT, GAP, COUNT))
_VALUES: Final = whole_line(rb"(?>[ \t]*+%b(?!\S))++" % NUMBER)
_VALUE: Final = re.compile(matrix.REAL)


def read(source: Source) -> Iterator[ParsedGraph]:
    """One graph for each network."""
    text = Text(source, source.data(b"\n"), "pajek")
    if text.more() and (first := _FIRST_SECTION.search(text.data)) and first.start() > text.at:
        if not _PROSE.fullmatch(text.data, text.at, first.start()):
            raise text.unexpected(text.at, "a network's line '*Vertices COUNT'")
        text.warn(text.at, "skipped the text above the first line that starts with '*'")
        text.at = first.start()
    _skip_other_data(text)
    while True:
        line = text.line(text.at)
        network = _Network(text)
        yield ParsedGraph(network.graph(), "pajek", line, held=network.held)
        _skip_other_data(text)
        if not text.more():
            return


def _section_end(text: Text) -> int:
    following = _NEXT_SECTION.search(text.data, text.at - 1)
    return following.start() + 1 if following else len(text.data)


def _skip_other_data(text: Text) -> None:
    while text.accept(_OTHER_DATA):
        text.accept(_VERTICES)
        text.at = _section_end(text)


class _Network:
    """The network at which ``text`` stands, with the ``labels`` that it gives."""

    def __init__(self, text: Text) -> None:
        self._text: Final = text
        text.accept(_TITLE)
        header = text.expect(_VERTICES, "a network's line '*Vertices COUNT'")
        n, self._first_mode = int(header[1]), int(header[2] or 0)
        text.declare(header.start(), n)
        if self._first_mode > n:
            raise text.error(header.start(), "the first mode has more vertices than the network")
        self.names: Final = range(1, n + 1)
        self.labels: Final[dict[int, str]] = {}
        self._start: Final = header.start()
        self._points: Final[dict[int, tuple[int, bytes]]] = {}  # with the offset of the row
        self.ends: Final = array("i")
        self._read_vertices()
        if not _LINKS.match(text.data, text.at):
            cause = "no *Edges, *Arcs or *Matrix line follows, so the file may be cut short"
            text.doubt(header.start(), cause)
        while section := text.accept(_LINKS):
            kind = section[1].lower()
            if kind == b"matrix":
                self._read_matrix(section.start())
            elif kind.endswith(b"list"):
                self._read_lists()
            else:
                table = Table(text, _EDGE, "an edge 'U V [WEIGHT]'", _section_end(text))
                self.ends.extend(table.edges(n, self.names))
            text.guard(text.at, n + len(self.ends) // 2)

    def graph(self) -> Graph[int] | Graph[str]:
        """The graph, on the labels if every vertex has one of its own, and else on 1 to n."""
        if len(set(self.labels.values()) - {""}) < len(self.names):
            return numbered(self.names, self.ends)
        return named_graph([self.labels[v] for v in self.names], [v - 1 for v in self.ends])

    def held(self) -> Held:
        """The coordinates and labels. Fortran writes an exponent with a d."""
        rows = ((v, *self._points.get(v, (self._start, b""))) for v in self.names)
        return from_attributes(
            (
                self._text.line(at),
                {"pos": point.decode().lower().replace("d", "e"), "label": self.labels.get(v, "")},
            )
            for v, at, point in rows
        )

    def _rows(self, pattern: re.Pattern[bytes], expected: str) -> Iterator[re.Match[bytes]]:
        text, stop = self._text, _section_end(self._text)
        while text.more() and text.at < stop:
            yield text.expect(pattern, expected)

    def _read_vertices(self) -> None:
        for row in self._rows(_VERTEX, "a vertex 'NUMBER \"LABEL\"'"):
            [v] = self._text.vertices(row.start(), [row[1]], self.names)
            if v in self.labels:
                raise self._text.error(row.start(), f"vertex {v} is described a second time")
            self.labels[v] = _ESCAPE.sub('"', (row[2] or row[3] or b"").decode())
            self._points[v] = row.start(), row[4] or b""

    def _read_lists(self) -> None:
        for row in self._rows(INTEGERS, "a vertex and its neighbours, by number"):
            words = row[0].replace(b"-", b"").split()  # A sign is that of the weight.
            u, *neighbours = self._text.vertices(row.start(), words, self.names)
            for v in neighbours:
                self.ends.extend((u, v))
            self._text.guard(row.start(), len(self.names) + len(self.ends) // 2)

    def _read_matrix(self, at: int) -> None:
        """With two modes, the rows are the first and the columns the second. Rows may wrap."""
        text, n, first = self._text, len(self.names), self._first_mode
        width = n - first
        declared, found = (first or n) * width, 0
        edges = matrix.Edges(self.names)
        for row in self._rows(_VALUES, "a row of numbers"):
            zeros = _VALUE.findall(row[0])
            if found + len(zeros) > declared:
                cause = f"this row is past the end of a {first or n} by {width} matrix"
                raise text.error(row.start(), cause)
            cells = (divmod(k, width) for k, is_zero in enumerate(zeros, found) if not is_zero)
            edges.add([(i + 1, first + j + 1) for i, j in cells])
            found += len(zeros)
            text.guard(row.start(), edges.size())
        text.compare(at, declared, found, "entries")
        self.ends.extend(v + 1 for v in edges.graph().ends)
