"""The graph files of METIS and Chaco.

    % a path and an isolated vertex
    4 2
    2
    1 3
    2
    (a blank line)

After the header ``n m [fmt [ncon]]``, line i lists the neighbours of vertex i, from 1. The three
digits of ``fmt`` say whether a line starts with a size, whether ``ncon`` weights of the vertex
come next, and whether each neighbour is followed by the weight of its edge.

The 10th DIMACS challenge gave ``fmt`` 100 another meaning: a multigraph without sizes or weights,
whose m may count the entries of all lists. Sizes would make the numbers n + 2m, which tells the
two apart.
"""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice
from typing import Final

from certified.formats.counted.rows import GAP, NUMBER, PAIR, ROW, Neighbours, Text
from certified.formats.input.source import Source
from certified.graphs.parsed import ParsedGraph
from certified.tables.rules import Rule

_HEADER: Final = PAIR + rb"(?:[ \t]++0*([01]{1,3})(?:[ \t]++([0-9]{1,6}))?)?"


def read(source: Source) -> Iterator[ParsedGraph]:
    """The one graph of the file, on the vertices 1 to n."""
    text = Text(source, source.data(b"\n"), "metis")
    if source.extension == ".metis":
        source.note(Rule.MARK)
    header = text.expect(_HEADER, "the header 'VERTICES EDGES [FMT [NCON]]'")
    n, m, at = int(header[1]), int(header[2]), header.start()
    width = len(header[0].split())
    widths = Counter(filter(None, (len(r[0].split()) for r in ROW.finditer(text.data, text.at))))
    is_like_table = widths.keys() <= {width}
    # Any graph file may be called .graph, but even damaged METIS does not look like an edge list.
    is_regular = n > 2 and 2 * m in (2 * n, width * n)
    is_edges = list(widths.values()) == [m] and 1 not in widths
    if source.extension == ".graph" and (is_regular or not is_like_table) and not is_edges:
        source.note(Rule.MARK)
    text.declare(at, n, m)
    sizes, vertex_weights, edge_weights = (digit == "1" for digit in f"{int(header[3] or 0):03}")
    if (ncon := int(header[4] or 0)) and not vertex_weights:
        raise text.error(at, "NCON counts weights of vertices, but FMT gives them none")
    entries = _multigraph_entries(text, n, m) if header[3] == b"100" else 0
    lead = 0 if entries else sizes + (ncon or vertex_weights)
    neighbours = Neighbours(text, range(1, n + 1))
    rows = _read_rows(text, neighbours, n, lead, 1 + edge_weights)
    if text.more():
        cause = f"this row is past the {n:,} that the header declares (a blank line is a vertex)"
        raise text.error(text.at, f"{cause}; if this is an edge list, pass --format edgelist")
    graph, pair = neighbours.graph(), neighbours.one_sided()
    if rows >= n - (not lead) and m in (graph.m, entries) and not pair:
        is_tiny = is_like_table and (m < 3 or (width == 2 and n < 5))
        source.note(Rule.UNCHECKED if is_tiny else Rule.CHECKS_OUT)
    if rows == n - 1 and text.has_line_end and not lead and not pair:
        rows = n  # The last vertex is isolated, and its empty line has no line end.
    text.compare(at, n, rows, "vertices")
    if rows == n and pair:
        u, v = pair
        row = next(islice(ROW.finditer(text.data, header.end()), u - 1, None))
        text.doubt(row.start(), f"vertex {u} lists {v}, but {v} does not list {u} in return")
    if entries != m or not m:
        text.compare(at, m, graph.m, "edges")
    if source.extension == ".graph":
        source.note(Rule.MARK)
    yield ParsedGraph(graph, "metis", text.line(at))


def _multigraph_entries(text: Text, n: int, m: int) -> int:
    """How many numbers the rows hold if ``fmt`` 100 has the challenge's meaning, and else 0."""
    rows = numbers = loops = 0
    for rows, row in enumerate(ROW.finditer(text.data, text.at), 1):
        words = row[0].split()
        numbers += len(words)
        loops += words.count(b"%d" % rows)
    # A loop may be listed once. A file with sizes that was cut short has too few rows.
    fits = numbers in (m, 2 * m) or numbers + loops == 2 * m
    return numbers if fits and rows >= n - 1 else 0


def _read_rows(text: Text, neighbours: Neighbours, n: int, lead: int, step: int) -> int:
    """Read up to ``n`` rows, and count them. ``lead`` numbers precede the neighbours."""
    weight = GAP + NUMBER if step == 2 else b""
    shape = re.compile(
        rb"(?>[ \t]*+%b(?!\S)){%d}+(?>[ \t]*+\d{1,18}+%b(?!\S))*+[ \t]*+\n" % (NUMBER, lead, weight)
    )
    u = 0
    for u, row in enumerate(islice(ROW.finditer(text.data, text.at), n), 1):
        line, at = row[0], row.start()
        if not shape.match(line):
            before = f"{lead} for its size and weights, then " if lead else ""
            after = ", each with a weight" if weight else ""
            raise text.unexpected(at, f"numbers for vertex {u}: {before}its neighbours{after}")
        neighbours.take(at, u, line.split()[lead::step])
        text.at = row.end()
    return u
