"""What nauty's listg and showg print: any number of graphs, as lists, matrices or edges.

    Graph 1, order 3.       Graph 1, order 3.       Graph 1, order 3.
      0 : 1;                010                     3 2
      1 : 0 2;              101                     0 1  1 2
      2 : 1;                010

With ``-q`` the heading is just the order, or is left out above edges. With ``-d`` it is a command
to dreadnaut, and with ``-W`` one to Maple. Lists and edges run on over lines, and ``-t`` leaves out
the lower triangle.
"""

import re
from array import array
from collections.abc import Iterator
from itertools import islice
from typing import Final

from certified.formats.counted.rows import COUNT, PAIR, Neighbours, Text, any_lines, numbered
from certified.formats.input.signatures import SAMPLE
from certified.formats.input.source import Source
from certified.graphs.graph import Graph
from certified.graphs.matrix import Edges
from certified.graphs.parsed import ParsedGraph
from certified.tables.rules import Rule

_COUNTS: Final = PAIR + rb"(?: 1)?"
_MAPLE: Final = rb"f\d++ := Matrix\((\d++),\1,\["
_WITHOUT_HEADINGS: Final = re.compile(
    # A vertex count above lists or a matrix, or two edges in a row.
    rb"(?m)(?>[#%%].*\n)*+(?:0\n|1\n0\n)*(?:%b|\d+\n(?:\d+ : |[01](?: ?[01])+\n)"
    rb"|\d+ \d+(?: 1)?\n(?s:.*?)^\d+ \d+  \d+ \d+)" % _MAPLE
)


def read(source: Source) -> Iterator[ParsedGraph]:
    """A graph for each heading."""
    lines = list(map(bytes.strip, source.data(b"\n").split(b"\n")))
    data, matrices = re.subn(_MAPLE, rb"\1", b"\n".join(lines))
    if matrices:
        data = data.translate(None, b"[],);")
    text = Text(source, data, "listg", any_lines(rb"[#%!].*+|\$\$"))
    n = 0
    while text.more():
        line = text.line(text.at)
        # A last 0 or 1 may end the input, or name a vertex.
        if n > 1 and source.format is None and text.accept(rb"[01](?=\s*+\Z)"):
            source.warn(line, "skipped this last number; --format listg reads it as a graph")
            break
        order = text.accept(rb"(?:Graph \d++, order |n=)?%b(?:\.| \$=\d++ (?:d )?g)?" % COUNT)
        n = int(order[1]) if order else 0
        text.guard(text.at, n)
        # Below an order, such a row may also start a matrix.
        if size := text.accept((rb"(?=%d[ \t])(?!0 1\n)" % n if order else b"") + _COUNTS):
            graph = _edges(text, size)
        elif not order:
            raise text.unexpected(text.at, "'Graph NUMBER, order VERTICES.'")
        elif b":" in text.data[text.at : text.data.find(b"\n", text.at)]:
            graph = _lists(text, n)
        else:
            graph = _matrix(text, n)
        if order and order[0] == b"0\n" and line > 1 and not (source.format or text.more()):
            cause = "read this 0 as a graph without vertices; if it only marks the end, remove it"
            source.warn(line, cause)
        yield ParsedGraph(graph, "listg", line)
    if _WITHOUT_HEADINGS.match(b"\n".join(islice(filter(None, lines), SAMPLE))):
        source.note(Rule.CHECKS_OUT)


def _lists(text: Text, n: int) -> Graph[int]:
    first = re.compile(rb"\d{1,8}+").match(text.data, text.at)
    start = int(first[0]) if first else 0
    neighbours = Neighbours(text, range(start, start + n))
    for u in range(start, start + n):
        expected = f"the list '{u} : NEIGHBOURS;'"
        row = text.expect(COUNT + rb"[ \t]*+:((?>\s*+\d{1,18}+(?!\d))*+)\s*+;", expected)
        if int(row[1]) != u:
            raise text.unexpected(row.start(), expected)
        neighbours.take(row.start(), u, row[2].split())
    return neighbours.graph()


def _matrix(text: Text, n: int) -> Graph[int]:
    edges = Edges(range(n))
    # For one vertex, -t prints nothing; and with -q, a 1 there is the next heading.
    is_triangle = n == 1 and not text.data.startswith((b"0\n", b"1\n\n"), text.at)
    for u in range(n):
        if is_triangle and u == n - 1:
            break
        row = text.expect(b"[01][01 ]*+", expected := f"row {u + 1} of {n}, in zeros and ones")
        cells = row[0].strip().replace(b" ", b"")
        is_triangle |= u == 0 and len(cells) == n - 1
        start = u + 1 if is_triangle else 0
        if len(cells) != n - start:
            raise text.unexpected(row.start(), expected)
        edges.add([(u, start + one.start()) for one in re.finditer(b"1", cells)])
        text.guard(row.start(), edges.size())
    return edges.graph()


def _edges(text: Text, size: re.Match[bytes]) -> Graph[int]:
    n, m = int(size[1]), int(size[2])
    text.guard(size.start(), n + m)
    pairs = rb"(?>[0-9]{1,9}+ ++[0-9]{1,9}+ *+)++"
    ends = array("i")
    while len(ends) < 2 * m:
        ends.extend(map(int, text.expect(pairs, f"{m:,} edges in all")[0].split()))
    first = max(0, max(ends, default=0) - n + 1)  # Only this reveals the first vertex that -o set.
    if len(ends) > 2 * m or min(ends, default=first) < first:
        raise text.error(size.start(), f"the edges below are not {m:,} among {n:,} vertices")
    return numbered(range(first, first + n), ends)
