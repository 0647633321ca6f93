"""The formats of the DIMACS and PACE challenges.

    c a path            c the same path
    p edge 3 2          p tw 3 2
    e 1 2               1 2
    e 2 3               2 3

The problem line gives a kind and the counts. Flow and shortest-path problems write arcs as
``a u v`` and then numbers. Vertices are 1 to n, though many files count from 0.
"""

from collections.abc import Iterator
from typing import Final

from certified.formats.counted.rows import COUNT, GAP, NUMBER, PAIR, Table, Text, any_lines
from certified.formats.input.source import Source, quote
from certified.graphs.parsed import ParsedGraph

_PROBLEM: Final = rb"p%b([A-Za-z][\w-]*+)%b%b" % (GAP, GAP, PAIR) + 2 * (
    b"(?:%b%b)?" % (GAP, COUNT)
)
# Comments, then vertex data (n, v), dimensions, parameters, titles and fixed colours.
_NO_EDGE: Final = rb"[c#%].*+|[nvdxtf][ \t].*+"
_EDGE: Final = rb"(?:[ea]%b%%b)%b(?>%b%b)*+" % (GAP, PAIR, GAP, NUMBER)
_OR_BARE: Final = rb"|(?=[0-9]++[ \t]++[0-9]++[ \t]*+\n)"
_WITH_BARE_PAIRS: Final = b"tw td tdp tww ds vc cep ocr edge edges col".split()
_NOT_GRAPHS: Final = b"cnf wcnf dnf sat hs htd".split()  # Formulas and hypergraphs.


def read(source: Source) -> Iterator[ParsedGraph]:
    """One graph for each problem line, and an edge for each line that gives one."""
    return Text(source, source.data(b"\n"), "dimacs", any_lines(_NO_EDGE)).graphs(_graph)


def _graph(text: Text) -> ParsedGraph:
    problem = text.expect(_PROBLEM, "a problem line such as 'p edge VERTICES EDGES'")
    kind, at = problem[1].lower(), problem.start()
    n, m, *more = (int(count) for count in problem.groups()[1:] if count)
    if kind in _NOT_GRAPHS:
        raise text.error(at, f"a {quote(kind.decode())} problem is not a graph")
    has_order = kind == b"ocr" and len(more) == 2  # If a cutwidth is given, a vertex order follows.
    text.skip = any_lines(_NO_EDGE + rb"|[0-9]++" * has_order)
    if kind == b"ocr" and more:  # The two sides have separate counts.
        n, m = n + m, more[0]
    elif more:
        text.doubt(at, "the problem line has more counts than those of vertices and edges")
    text.declare(at, n, m)
    if kind in _WITH_BARE_PAIRS or text.source.format is not None:
        row, expected = _EDGE % _OR_BARE, "an edge, 'e U V' or 'U V'"
    else:
        row, expected = _EDGE % b"", "'e U V' or 'a U V', or with --format dimacs 'U V'"
    table = Table(text, row, expected, text.before(rb"p[ \t]"))
    return ParsedGraph(table.graph(at, n, m), "dimacs", text.line(at))
