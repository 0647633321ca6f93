"""Signs, in the text of a table, that its rows belong to some other format."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import groupby
from typing import Final

from certified.formats.input.choices import Choices
from certified.formats.input.source import line_at, quote
from certified.formats.tables.dialects import BLANK, LINKS, Row
from certified.formats.tables.layouts import Layout
from certified.graphs.graph import Graph
from certified.tables.chooser import Finding
from certified.tables.columns import Pair, is_numbering
from certified.tables.content_checks import is_punctuated, parts
from certified.tables.numbers import is_number, value_of
from certified.tables.rules import Rule
from certified.tables.shape import sides

_MORE_VERTICES: Final = "seems to hold more than two vertices"


def signs(
    layout: Layout, columns: Pair, graph: Graph[int] | Graph[str], choices: Choices, uneven: int
) -> Iterator[Finding]:
    """Findings that suggest another format, except those that the user's flags settle.

    ``uneven`` is the offset of a row of another width, or -1.
    """
    dialect, top, is_picked = layout.dialect, layout.body[0], choices.columns is not None
    if _has_rows_of_vertices(layout, graph):
        cause = "may be counts, above a row for each vertex and then the edges"
        yield _about(layout, layout.header or top, Rule.ROW_LEFT_OVER, cause)
    if choices.header is None and not layout.header and graph.m > 1:
        if _are_counts(top.fields, graph):
            yield _about(layout, top, Rule.MAY_BE_HEADER, "may be counts of vertices and edges")
        if dialect.separator != BLANK and _are_column_numbers(layout):
            cause = "may be the numbers of the columns, as pandas writes them"
            yield _about(layout, top, Rule.MAY_BE_HEADER, cause)
    if uneven >= 0:
        row = next(dialect.rows(uneven))
        yield from _of_uneven_rows(layout, columns, row)
        # Between blanks, a name of two words would shift the columns that the user has picked.
        if not is_picked or (dialect.separator == BLANK and max(columns) > 1):
            cause = f"this row has {len(row.fields)} fields and the first has {layout.width}"
            yield Finding(Rule.AMBIGUOUS, cause, line_at(dialect.data, uneven))
    if not layout.named and not layout.header:
        names = [top.fields[i] for i in columns if f'"{top.fields[i]}"' not in dialect.text(top)]
        if any(map(is_punctuated, names)):
            yield _about(layout, top, Rule.NOT_A_NAME, "has the punctuation of another format")
    if not is_picked and not layout.named and (cause := _lookalike(layout, choices)):
        yield _about(layout, top, Rule.AMBIGUOUS, cause)
    is_bipartite = not is_picked and konect_kind(dialect.data) == b"bip"
    if is_bipartite and sum(sides(graph.ends, graph.n)) > graph.n:
        cause = "KONECT numbers both sides of a bipartite graph from 1, so they overlap"
        yield Finding(Rule.AMBIGUOUS, f"{cause}; rename one side", 1)
    if not is_picked and dialect.data.startswith(b"# ") and _is_lgl(dialect.data[:4096]):
        yield Finding(Rule.AMBIGUOUS, "this looks like LGL, where '# NAME' starts a list", 1)


def konect_kind(data: bytes) -> bytes | None:
    """The kind of graph, if the text starts with KONECT's comment."""
    found = re.match(rb"% ?(a?sym|bip)\s", data) if data.startswith(b"%") else None
    return found[1] if found else None


def _about(layout: Layout, row: Row, rule: Rule, cause: str) -> Finding:
    cause = f"the row {quote(layout.dialect.text(row))} {cause}"
    return Finding(rule, cause, line_at(layout.dialect.data, row.start))


def _of_uneven_rows(layout: Layout, columns: Pair, first: Row) -> Iterator[Finding]:
    """Findings for rows of differing widths, unless they may only lack optional data."""
    rows = [row for row in layout.body if len(row.fields) > max(columns)]
    rows += [first] * (first.start > layout.body[-1].start)
    widths = Counter(len(row.fields) for row in rows)
    usual = layout.width if layout.named and layout.width in widths else widths.most_common()[0][0]
    names = {row.fields[i] for row in rows for i in columns}
    plain = {row.fields[i] for row in rows if len(row.fields) == usual for i in columns}
    longer, listing = 0, []
    for row in rows:
        ends = [row.fields[i] for i in columns]
        others = (field for i, field in enumerate(row.fields) if i not in columns)
        skipped = [part for field in others for part in parts(field)]
        is_apart = widths[usual] > 2 and plain.isdisjoint(ends)
        if is_apart and not all(map(is_number, skipped or ends)):
            yield _about(layout, row, Rule.ROW_LEFT_OVER, "is unlike the rows of edges")
        longer += bool(skipped)
        if (vertices := names.intersection(skipped)) and not layout.named:
            listing.append(row)
            # A weight may equal a vertex's name, but seldom in many rows.
            if not all(map(is_number, vertices)):
                yield _about(layout, row, Rule.FIELD_LEFT_OVER, _MORE_VERTICES)
    if len(listing) > 2 and 3 * len(listing) > 2 * longer:
        yield _about(layout, listing[0], Rule.FIELD_LEFT_OVER, _MORE_VERTICES)
    runs = [list(run) for _, run in groupby(rows, key=lambda row: len(row.fields))]
    if 1 < len(runs) <= sum(len(run) > 2 for run in runs) * 2 and len(runs) < 5:
        yield _about(layout, runs[1][0], Rule.ROW_LEFT_OVER, "seems to start another table")


def _lookalike(layout: Layout, choices: Choices) -> str:
    """What else the first row may be the start of, if anything."""
    rows = layout.rows
    if layout.dialect.separator in LINKS and layout.width > 2:
        return "joins more than two names"
    if layout.header:
        is_square = choices.header is None and list(layout.labels) == ["", *layout.column(0)]
        return "may start an adjacency matrix" if is_square else ""
    if any(len(row) != 3 for row in rows):
        return ""
    if len(rows) == 3 and _is_matrix([tuple(map(value_of, row)) for row in rows]):
        return "may start an adjacency matrix"
    has_keys = {*layout.column(0)} in ({"e"}, {"a"}, {"v", "e"}, {"v"})
    is_dimacs = has_keys and all((row[1] + row[2]).isdecimal() for row in rows)
    return "may be DIMACS without its problem line" if is_dimacs else ""


def _is_lgl(top: bytes) -> bool:
    heads, listed = re.findall(rb"(?m)^# (\S+)$", top), set(re.findall(rb"(?m)^[^\s#]+", top))
    return 1 < len(heads) == top.count(b"#") <= 2 * len(listed.intersection(heads))


def _is_matrix(rows: list[tuple[float | None, ...]]) -> bool:
    cells = {cell for row in rows for cell in row}
    is_hollow = not any(row[i] for i, row in enumerate(rows))
    is_symmetric = rows == list(zip(*rows, strict=True))
    return None not in cells and (cells <= {0, 1} or is_hollow or is_symmetric)


def _are_counts(fields: list[str], graph: Graph[int] | Graph[str]) -> bool:
    """Whether the first row may be counts, ``n m`` or ``m n`` or ``n n m``, even inexact ones."""
    if len(fields) > 3 or not all(field.isdecimal() and len(field) < 16 for field in fields):
        return False
    top, rows = list(map(int, fields)), graph.m - 1
    n, m = top[0], top[-1]
    if rows == max(top[:2]) > min(top[:2]) + 1 >= graph.n - 1 and rows > graph.n > 3:
        return True
    if len(top) == 3:
        is_square = top[1] == n and min(m, rows) > 2
        fits = m == rows or is_square or (n == rows and 2 * top[1] == 3 * n)
    else:
        is_apart = m > n + 1 and rows > 2 and n - 1 in graph.vertices
        fits = rows == m or is_apart or (rows == 2 * m and _is_listed_twice(graph))
    # A matrix need not be square, and in METIS the second number is no bound.
    bounds = (n, top[1] if len(top) == 3 and m == rows else n)
    return fits and 0 not in bounds and _are_within(bounds, graph)


def _has_rows_of_vertices(layout: Layout, graph: Graph[int] | Graph[str]) -> bool:
    """Whether ``n m`` stands above n + m rows, of which the last m join the numbers up to n."""
    top = (layout.header or layout.body[0]).fields
    n, m = (value_of(field) or 0 for field in top) if len(top) == 2 else (0, 0)
    if not 3 < n < m or n + m != graph.m - (not layout.header):
        return False
    names = {str(name) for i in range(graph.m - int(m), graph.m) for name in graph.edge(i)}
    return names <= set(map(str, range(int(n) + 1)))


def _are_within(bounds: tuple[int, int], graph: Graph[int] | Graph[str]) -> bool:
    """Whether each column's numbers, below the first row, are 0 to n - 1 or else 1 to n.

    A large edge list soon shows that they are not, so this looks no further than it must.
    """
    extremes: set[tuple[int, int]] = set()
    for d in range(2, len(graph.ends)):
        name, bound = str(graph.vertices[graph.ends[d]]), bounds[d % 2]
        if name.isdecimal() and len(name) < 16 and not 0 < int(name) < bound:
            extremes.add((bound, int(name)))
            if int(name) > bound or {(bound, 0), (bound, bound)} <= extremes:
                return False
    return True


def _is_listed_twice(graph: Graph[int] | Graph[str]) -> bool:
    arcs = {graph.edge(i) for i in range(1, graph.m)}
    return all((v, u) in arcs for u, v in arcs)


def _are_column_numbers(layout: Layout) -> bool:
    """Whether ``0,1`` is what pandas calls unnamed columns. Only the rows below can show it."""
    top, *below = layout.rows
    if not is_numbering(top):
        return False
    if len(top) > 3 or (len(top) == 3 and all("." in w for fields in below for w in fields[2:])):
        return True
    edges = [tuple(fields[:2]) for fields in layout.rows]
    return edges.count(edges[0]) == 2 and len(set(edges)) == len(edges) - 1
