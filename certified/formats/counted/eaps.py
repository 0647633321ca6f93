"""The adjacency lists of the Edge Addition Planarity Suite.

    N=3             N=3
    1: 2 0          0: 1 -1
    2: 1 3 0        1: 0 2 -1
    3: 2 0          2: 1 -1

The first list shows whether vertices count from 0 or 1, and a number below that ends each list.
An edge that is listed from one end only is directed, which we ignore.
"""

from collections.abc import Iterator
from typing import Final

from certified.formats.counted.rows import COUNT, Neighbours, Text
from certified.formats.input.source import Source
from certified.graphs.held import Held
from certified.graphs.parsed import ParsedGraph

# A list may run over several lines, so a number before a colon belongs to the next.
_LIST: Final = COUNT + rb"[ \t]*+:((?>\s*+\d{1,18}+(?!\d|[ \t]*+:))*+)(\s*+-0*+[1-9]\d*+)?"
_EXTRA: Final = rb"(?s:<(\w++)>.*?</\1>)"  # Such as a drawing.


def read(source: Source) -> Iterator[ParsedGraph]:
    """One graph for each ``N=`` line."""
    return Text(source, source.data(b"\n"), "eaps").graphs(_graph)


def _graph(text: Text) -> ParsedGraph:
    expected = "the end of the graph" if text.at else "the header 'N=VERTICES'"
    header = text.expect(rb"N[ \t]*+=[ \t]*+" + COUNT, expected)
    text.declare(at := header.start(), n := int(header[1]))
    rows = list(iter(lambda: text.accept(_LIST), None))
    names = range(n) if rows and int(rows[0][1]) == 0 else range(1, n + 1)
    neighbours, end = Neighbours(text, names), names.start - 1
    lists, unended = [], []
    for u, row in enumerate(rows, names.start):
        if u not in names:
            raise text.error(row.start(), f"this list is past the {n:,} that the header declares")
        if int(row[1]) != u:
            raise text.unexpected(row.start(), f"the list of vertex {u}")
        words = row[2].split()
        if not row[3] and words and int(words[-1]) == end:
            words.pop()
        elif not row[3]:
            unended.append(row.start())
        neighbours.take(row.start(), u, words)
        lists.append(b" ".join(words))
    if len(rows) < n and text.before(b"N") > text.at:
        raise text.unexpected(text.at, f"the list '{names[len(rows)]}: NEIGHBOURS {end}'")
    if unended:
        text.doubt(unended[0], f"this list does not end in {end}, so it may be cut short")
    text.compare(at, n, len(rows), "vertices")
    lists += [b""] * (n - len(lists))
    while text.accept(_EXTRA):
        pass

    def held() -> Held:
        return Held(rotation=[list(map(int, around.split())) for around in lists])

    return ParsedGraph(neighbours.graph(), "eaps", text.line(at), held=held)
