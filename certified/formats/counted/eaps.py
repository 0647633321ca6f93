"""The adjacency lists of the Edge Addition Planarity Suite.

    N=3             N=3
    1: 2 0          0: 1 -1
    2: 1 3 0        1: 0 2 -1
    3: 2 0          2: 1 -1

The first list shows whether vertices count from 0 or 1, and a number below that ends each list.
An edge that is listed from one end only is directed, which we ignore.
"""

import re
from collections.abc import Iterator
from typing import Final

from certified.formats.counted.rows import COUNT, Neighbours, Text, whole_line
from certified.formats.input.source import Source
from certified.graphs.held import Held
from certified.graphs.parsed import ParsedGraph

_HEADER: Final = whole_line(rb"N[ \t]*+=[ \t]*+" + COUNT)
# A list may run over several lines, so a number before a colon belongs to the next.
_LIST: Final = whole_line(
    COUNT + rb"[ \t]*+:((?>\s*+[0-9]{1,18}+(?![0-9]|[ \t]*+:))*+)(\s*+-0*+[1-9][0-9]*+)?"
)
_EXTRA: Final = re.compile(rb"(?s)[ \t]*+<(\w++)>.*?</\1>[ \t]*+\n")  # Such as a drawing.


def read(source: Source) -> Iterator[ParsedGraph]:
    """One graph for each ``N=`` line."""
    text = Text(source, source.data(b"\n"), "eaps")
    header = text.expect(_HEADER, "the header 'N=VERTICES'")
    while True:
        yield _graph(text, header)
        while text.accept(_EXTRA):
            pass
        if not text.more():
            return
        header = text.expect(_HEADER, "the end of the graph")


def _graph(text: Text, header: re.Match[bytes]) -> ParsedGraph:
    n = int(header[1])
    text.declare(header.start(), n)
    row = text.accept(_LIST)
    names = range(n) if row and int(row[1]) == 0 else range(1, n + 1)
    neighbours = Neighbours(text, names)
    u, unended = names.start, None
    lists: list[bytes] = []
    while row:
        if u not in names:
            raise text.error(row.start(), f"this list is past the {n:,} that the header declares")
        if int(row[1]) != u:
            raise text.unexpected(row.start(), f"the list of vertex {u}")
        words = row[2].split()
        if not row[3]:
            if words and int(words[-1]) < names.start:
                words.pop()
            elif unended is None:
                unended = row.start()
        neighbours.take(row.start(), u, words)
        lists.append(b" ".join(words))
        u, row = u + 1, text.accept(_LIST)
    if u in names and text.more() and not _HEADER.match(text.data, text.at):
        raise text.unexpected(text.at, f"the list '{u}: NEIGHBOURS {names.start - 1}'")
    if unended is not None:
        text.doubt(unended, f"this list does not end in {names.start - 1}, so it may be cut short")
    text.compare(header.start(), n, u - names.start, "vertices")
    lists += [b""] * (n - len(lists))

    def held() -> Held:
        return Held(rotation=[list(map(int, around.split())) for around in lists])

    return ParsedGraph(neighbours.graph(), "eaps", text.line(header.start()), held=held)
