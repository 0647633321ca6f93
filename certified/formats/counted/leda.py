"""LEDA's native graph format.

    LEDA.GRAPH
    string          the type of a vertex's label
    int             the type of an edge's label
    -2              undirected, or -1 for directed; older files have no such line
    2               the number of vertices, then a label for each
    |{Bern}|
    |{Basel}|
    1               the number of edges, then the ends, reversal and label of each
    1 2 0 |{95}|

Labels need not differ, so vertices are named by their numbers. The oldest files write labels
without the brackets.
"""

from collections.abc import Iterator
from typing import Final

from certified.formats.counted.rows import COUNT, GAP, PAIR, Table, Text
from certified.formats.input.source import Source
from certified.graphs.parsed import ParsedGraph

_TYPE: Final = rb"[A-Za-z_].*+"
_LABEL: Final = rb"\|\{.*\}\|"
_BRACKETED: Final = _LABEL, rb"%b(?:%b[0-9]++)?(?:[ \t]*+%b)?" % (PAIR, GAP, _LABEL)
_BARE: Final = rb"(?!\|\{).++", PAIR + rb"(?:[ \t].*+)?"


def read(source: Source) -> Iterator[ParsedGraph]:
    """The one graph of the file, on the vertices 1 to n, with an edge for each line of one."""
    text = Text(source, source.data(b"\n"), "leda")
    line = text.line(text.expect(rb"LEDA\.GRAPH", "'LEDA.GRAPH'").start())
    for optional in (_TYPE, _TYPE, b"-[12]"):
        text.accept(optional)
    count = text.expect(COUNT, "the number of vertices")
    text.declare(count.start(), n := int(count[1]))
    text.more()
    label, edge = _BRACKETED if text.before(rb"\|\{") == text.at else _BARE
    for v in range(1, n + 1):
        text.expect(label, f"the label of vertex {v} of {n}")
    count = text.expect(COUNT, f"the number of edges, after {n} vertices")
    text.guard(count.start(), n + (m := int(count[1])))
    stop = text.before(rb"GraphWin\b")  # The editor's layout follows the graph.
    table = Table(text, edge, "an edge 'U V REVERSAL |{LABEL}|'", stop)
    yield ParsedGraph(table.graph(count.start(), n, m, lowest=1), "leda", line)
