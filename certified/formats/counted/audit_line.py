"""A graph a line, as the audit sends and reports it: ``n m u1 v1 ... um vm``."""

from collections.abc import Iterator

from certified.formats.counted.rows import INTEGERS, Text, numbered
from certified.formats.input.source import Source
from certified.graphs.parsed import ParsedGraph
from certified.tables.rules import Rule


def read(source: Source) -> Iterator[ParsedGraph]:
    """Each graph on the vertices 0 to n − 1, with its edges in the order given."""
    text = Text(source, source.data(b"\n"), "audit-line")
    sizes: list[int] = []
    while text.more() or not sizes:
        row = text.expect(INTEGERS, expected := "'n m u1 v1 ... um vm', with 2m numbers after m")
        at, (n, *rest) = row.start(), map(int, row[0].split())
        if n < 0 or not rest or len(rest) != 2 * rest[0] + 1:
            raise text.unexpected(at, expected)
        text.declare(at, n, rest[0])
        sizes.append(rest[0])
        graph = numbered(range(n), text.vertices(at, rest[1:], range(n)))
        yield ParsedGraph(graph, text.name, text.line(at))
    if max(sizes) > 2 or len(set(sizes)) > 1 or sizes == [2]:
        source.note(Rule.CHECKS_OUT)
    else:  # A table of four or six columns may have 1 or 2 all down its second.
        source.note(Rule.FITS if sizes == [1] else Rule.UNCHECKED)
