"""Warnings about an edge list that parsed, but perhaps not as its author meant."""

import re
from collections.abc import Iterator
from itertools import islice
from typing import Final

from certified.formats.input.source import line_at, quote
from certified.formats.tables.dialects import BLANK, Row
from certified.formats.tables.layouts import Layout
from certified.graphs.graph import Graph
from certified.tables.cells import NUMERIC, kind
from certified.tables.columns import Pair
from certified.tables.doubts import doubts

LOST_ROW: Final = "skipped as a comment; quote names that start with # or %"

_MOST_COMMENTS: Final = 20_000


def lost_row(layout: Layout) -> int:
    """The line of the first comment that would pass for a row of the table, or 0."""
    dialect = layout.dialect
    if not dialect.comments or not (b"#" in dialect.data or b"%" in dialect.data):
        return 0
    cells = {cell for row in layout.body for cell in row.fields}
    has_text = not cells or any(kind(cell) not in NUMERIC for cell in cells)
    for start, line in islice(_comments(dialect.data), _MOST_COMMENTS):
        fields = dialect.split(line)
        if not layout.body and len(fields) < 2:  # No row has shown the separator.
            fields = re.split(r"[\s;|]+", line.decode())
        if len(fields) < 2 or (dialect.separator == BLANK and not fields[0].strip("#%")):
            continue
        is_labels = [fields[0].lstrip("#% "), *fields[1:]] == layout.labels
        is_tag = has_text and re.match(rb"[#%][^\s#%!]", line)
        fits = len(fields) == layout.width and any(
            cell in cells or kind(cell) in NUMERIC or cell.startswith(("#", "%"))
            for cell in fields[1:]
        )
        if (is_tag or fits) and not is_labels:
            return line_at(dialect.data, start)
    return 0


def _comments(data: bytes) -> Iterator[tuple[int, bytes]]:
    """Each comment with its offset. Searching for # and % is quicker than visiting each line."""
    for mark in (b"#", b"%"):
        at = data.find(mark)
        while at >= 0:
            start, stop = data.rfind(b"\n", 0, at) + 1, data.find(b"\n", at)
            if not data[start:at].strip(b" \t"):
                yield start, data[at:stop]
            at = data.find(mark, stop)


def may_be_cut(layout: Layout) -> bool:
    """Whether a name such as ``#tag`` may have been taken for a comment at the end of its row."""
    dialect = layout.dialect
    is_open = dialect.comments and dialect.separator == BLANK
    return is_open and re.search(rb"[#%](?<=[ \t].)\S", dialect.data) is not None


def of_reading(
    layout: Layout, columns: Pair, graph: Graph[int] | Graph[str]
) -> Iterator[tuple[int, str]]:
    """The line and the cause of each warning about the reading that was taken."""
    data = layout.dialect.data
    for title in layout.titles:
        yield line_at(data, title.start), f"skipped {quote(layout.dialect.text(title))} as a title"
    if (at := _second_table(layout, columns)) >= 0:
        yield line_at(data, at), "another table may start here, but all rows are read as one graph"
    last = graph.vertices[-1] if graph.m > 3 else None
    if last in (0, -1) and graph.edge(graph.m - 1) == (last, last):
        yield line_at(data, len(data.rstrip())), "read as a loop, though it may mark the end"
    if layout.body and layout.body[0].start:
        yield from _of_counts(data[: layout.body[0].start], graph)
    for name, cause in doubts(layout, columns, graph):
        spelt = re.escape(name.replace('"', '""').encode())
        found = name and re.search(rb'(?<![^\s",;])' + spelt + rb'(?![^\s",;])', data)
        line = line_at(data, found.start()) if found else layout.line_of_top
        yield line, f"{quote(name)} {cause}" if name else cause


def _second_table(layout: Layout, columns: Pair) -> int:
    """Where a second graph seems to start, after an empty line or a comment; or -1.

    One graph may be written in groups too, but those are mostly stars and repeat no edge.
    """
    groups: list[list[Row]] = []
    for row in (row for row in layout.body if len(row.fields) > max(columns)):
        if not groups or groups[-1][-1].stop < row.start:
            groups.append([])
        groups[-1].append(row)
    edges = [{frozenset(row.fields[i] for i in columns) for row in group} for group in groups]
    for above, below, rows in zip(edges, edges[1:], groups[1:], strict=False):
        old, new = frozenset().union(*above), frozenset().union(*below)
        have_cycles = len(above) >= len(old) > 2 and len(below) >= len(new) > 2
        if have_cycles and (above & below or 2 * len(old & new) > min(len(old), len(new))):
            return rows[0].start
    return -1


def _of_counts(top: bytes, graph: Graph[int] | Graph[str]) -> Iterator[tuple[int, str]]:
    """Warnings where SNAP's or KONECT's counts, in the comments at the ``top``, are wrong."""
    stated = b"Nodes" in top and re.search(rb"# Nodes: (\d{1,18}),? Edges: (\d{1,18})", top)
    if stated and (int(stated[1]) != graph.n or int(stated[2]) not in (graph.m, graph.m / 2)):
        cause = f"the comment says {int(stated[1])} vertices and {int(stated[2])} edges"
        yield line_at(top, stated.start()), f"{cause}; the file has {graph.n} and {graph.m}"
    stated = b"%" in top and re.match(rb"% ?(?:a?sym|bip)\s.*\n% ?(\d{1,18}) \d+ \d+\n", top)
    if stated and int(stated[1]) != graph.m:
        yield 2, f"the comment says {int(stated[1])} edges; the file has {graph.m}"
