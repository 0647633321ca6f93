"""The formats of the DIMACS and PACE challenges.

    c a path            c the same path
    p edge 3 2          p tw 3 2
    e 1 2               1 2
    e 2 3               2 3

The problem line gives a kind and the counts. Flow and shortest-path problems write arcs as
``a u v`` and then numbers. Vertices are 1 to n, though many files count from 0.
"""

import re
from collections.abc import Iterator
from typing import Final

from certified.formats.counted.rows import (
    COUNT,
    GAP,
    NUMBER,
    PAIR,
    Table,
    Text,
    any_lines,
    whole_line,
)
from certified.formats.input.source import Source, quote
from certified.graphs.graph import Graph
from certified.graphs.parsed import ParsedGraph

_PROBLEM: Final = whole_line(
    rb"p" + GAP + rb"([A-Za-z][\w-]*+)" + GAP + PAIR + 2 * (rb"(?:" + GAP + COUNT + rb")?")
)
_NEXT_PROBLEM: Final = re.compile(rb"\n[ \t]*+p[ \t]")
# Comments, then vertex data (n, v), dimensions, parameters, titles and fixed colours.
_NO_EDGE: Final = rb"[c#%].*+|[nvdxtf][ \t].*+"
_SKIPPED: Final = any_lines(_NO_EDGE)
_SKIPPED_WITH_ORDER: Final = any_lines(_NO_EDGE + rb"|[0-9]++")
_WEIGHTS: Final = rb"(?>" + GAP + NUMBER + rb")*+"
_MARKED: Final = whole_line(rb"[ea]" + GAP + PAIR + _WEIGHTS)
_MARKED_OR_BARE: Final = whole_line(
    rb"(?:[ea]" + GAP + rb"|(?=[0-9]++[ \t]++[0-9]++[ \t]*+\n))" + PAIR + _WEIGHTS
)
_WITH_BARE_PAIRS: Final = b"tw td tdp tww ds vc cep ocr edge edges col".split()
_NOT_GRAPHS: Final = b"cnf wcnf dnf sat hs htd".split()  # Formulas and hypergraphs.


def read(source: Source) -> Iterator[ParsedGraph]:
    """One graph for each problem line, and an edge for each line that gives one."""
    text = Text(source, source.data(b"\n"), "dimacs", _SKIPPED)
    while True:
        problem = text.expect(_PROBLEM, "a problem line such as 'p edge VERTICES EDGES'")
        line = text.line(problem.start())
        yield ParsedGraph(_graph(text, problem), "dimacs", line)
        if not text.more():
            return


def _graph(text: Text, problem: re.Match[bytes]) -> Graph[int]:
    kind, at = problem[1].lower(), problem.start()
    counts = [int(count) for count in problem.groups()[1:] if count]
    if kind in _NOT_GRAPHS:
        raise text.error(at, f"a {quote(kind.decode())} problem is not a graph")
    text.skip = _SKIPPED
    if kind == b"ocr" and len(counts) > 2:  # Two sides; with a cutwidth, a vertex order follows.
        n, m = counts[0] + counts[1], counts[2]
        if len(counts) == 4:
            text.skip = _SKIPPED_WITH_ORDER
    else:
        n, m = counts[:2]
        if len(counts) > 2:
            text.doubt(at, "the problem line has more counts than those of vertices and edges")
    text.declare(at, n, m)

    following = _NEXT_PROBLEM.search(text.data, text.at - 1)
    stop = following.start() + 1 if following else None
    if kind in _WITH_BARE_PAIRS or text.source.format is not None:
        table = Table(text, _MARKED_OR_BARE, "an edge, 'e U V' or 'U V'", stop)
    else:
        table = Table(text, _MARKED, "'e U V' or 'a U V', or with --format dimacs 'U V'", stop)
    graph = table.graph(n)
    text.compare(at, m, table.count, "edges")
    return graph
