"""Signs, in the text of a table, that its rows belong to some other format."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby

from certified.formats.input.source import line_at, quote
from certified.formats.tables.dialects import BLANK, LINKS, Row
from certified.formats.tables.layouts import Layout
from certified.graphs.graph import Graph
from certified.tables.chooser import Finding
from certified.tables.columns import Pair, is_numbering
from certified.tables.leftovers import parts
from certified.tables.numbers import is_number
from certified.tables.rules import Rule


def about(layout: Layout, row: Row, rule: Rule, cause: str) -> Finding:
    """A finding that quotes a row."""
    dialect = layout.dialect
    cause = f"the row {quote(dialect.text(row))} {cause}"
    return Finding(rule, cause, line_at(dialect.data, row.start))


def doubt_of_top(layout: Layout, graph: Graph[int] | Graph[str]) -> str:
    """What else a first row of numbers may be, if anything."""
    fields = layout.body[0].fields
    if graph.m < 2 or not all(field.isdecimal() and len(field) < 16 for field in fields[:3]):
        return ""
    top = [int(field) for field in fields[:3]]
    # The counts may also be m n, or be followed by a number of something else.
    is_other_form = graph.m - 1 == max(top[:2]) > min(top[:2]) + 1 >= graph.n - 1
    is_other_form = is_other_form and graph.m - 1 > graph.n > 3
    if len(fields) <= 3 and (is_other_form or _are_counts(top, graph)):
        return "may be counts of vertices and edges"
    if layout.dialect.separator != BLANK and _are_column_numbers(layout):
        return "may be the numbers of the columns, as pandas writes them"
    return ""


def of_uneven_rows(layout: Layout, columns: Pair, first: Row) -> Iterator[Finding]:
    """What rows of several widths leave over. They may also just lack some optional data."""

    def skipped(row: Row) -> list[str]:
        return [
            part for i, field in enumerate(row.fields) if i not in columns for part in parts(field)
        ]

    rows = [row for row in layout.body if row.fields and row.start != first.start]
    rows = sorted([*rows, first], key=lambda row: row.start)
    widths = Counter(len(row.fields) for row in rows)
    usual = layout.width if layout.named and layout.width in widths else widths.most_common()[0][0]
    ends = Counter(row.fields[i] for row in rows for i in columns if i < len(row.fields))
    plain = {
        row.fields[i] for row in rows if len(row.fields) == usual > max(columns) for i in columns
    }
    runs = [list(run) for _, run in groupby(rows, key=lambda row: len(row.fields))]
    for row in (row for row in rows if len(row.fields) != usual and widths[usual] > 2):
        own = [field for i, field in enumerate(row.fields) if i in columns]
        if plain.isdisjoint(own) and not all(map(is_number, skipped(row) or own)):
            yield about(layout, row, Rule.ROW_LEFT_OVER, "is unlike the rows of edges")
    longer = [row for row in rows if skipped(row) and not layout.named]
    # A weight may be spelt like a vertex, but seldom in row after row.
    listing = [row for row in longer if any(name in ends for name in skipped(row))]
    are_words = any(not is_number(name) and name in ends for r in listing for name in skipped(r))
    if are_words or (len(listing) > 2 and 3 * len(listing) > 2 * len(longer)):
        yield about(
            layout, listing[0], Rule.FIELD_LEFT_OVER, "seems to hold more than two vertices"
        )
    if 1 < len(runs) <= sum(len(run) > 2 for run in runs) * 2 and len(runs) < 5:
        yield about(layout, runs[1][0], Rule.ROW_LEFT_OVER, "seems to start another table")


def of_top_row(layout: Layout, columns: Pair, *, is_header_said: bool) -> Iterator[Finding]:
    """What the first row shows, where no header names the ends."""
    table, top = layout.rows, layout.body[0]
    if layout.dialect.separator in LINKS and layout.width > 2:
        yield about(layout, top, Rule.AMBIGUOUS, "joins more than two names")
    for name in (top.fields[i] for i in columns if not layout.header):
        if name.isalnum() or f'"{name}"' in layout.dialect.text(top):
            continue
        is_unpaired = any(name.count(a) != name.count(b) for a, b in ("()", "[]", "{}"))
        if is_unpaired or not name.strip("-<>=|") or name.endswith(":"):
            yield about(layout, top, Rule.NOT_A_NAME, "has the punctuation of another format")
    if layout.header:
        if not is_header_said and list(layout.labels) == ["", *layout.column(0)]:
            yield about(layout, top, Rule.AMBIGUOUS, "may start an adjacency matrix")
    elif all(len(fields) == 3 for fields in table):
        if len(table) == 3 and _is_matrix(table):
            yield about(layout, top, Rule.AMBIGUOUS, "may start an adjacency matrix")
        are_numbers = all(field.isdecimal() for fields in table for field in fields[1:])
        if are_numbers and {fields[0] for fields in table} in ({"e"}, {"a"}, {"v", "e"}, {"v"}):
            yield about(layout, top, Rule.AMBIGUOUS, "may be DIMACS without its problem line")


def of_comments(data: bytes, graph: Graph[int] | Graph[str]) -> Iterator[Finding]:
    """What only the comments at the top give away."""
    opening = data[:4096]
    if opening.startswith(b"%") and re.match(rb"% ?bip\s", opening):
        ends = list(graph.ends)
        if not set(ends[::2]).isdisjoint(ends[1::2]):
            cause = "KONECT numbers both sides of a bipartite graph from 1, so they overlap"
            yield Finding(Rule.AMBIGUOUS, f"{cause}; rename one side", 1)
    if opening.startswith(b"# ") and re.match(rb"# \S+\n", opening):
        heads = re.findall(rb"(?m)^# (\S+)$", opening)
        listed = set(re.findall(rb"(?m)^[^\s#]+", opening))
        if 1 < len(heads) == opening.count(b"#") <= 2 * len(listed.intersection(heads)):
            yield Finding(Rule.AMBIGUOUS, "this looks like LGL, where '# NAME' starts a list", 1)


def _is_matrix(table: Sequence[Sequence[str]]) -> bool:
    try:
        matrix = [tuple(map(float, fields)) for fields in table]
    except ValueError:
        return False
    return (
        all(set(row) <= {0, 1} for row in matrix)
        or not any(row[i] for i, row in enumerate(matrix))
        or matrix == list(zip(*matrix, strict=True))
    )


def _are_counts(top: list[int], graph: Graph[int] | Graph[str]) -> bool:
    """Whether the first edge, ``n m`` or ``n n m``, counts the rest, even if wrongly."""
    n, m, rows = top[0], top[-1], graph.m - 1
    if len(top) == 3:
        is_square = top[1] == n and min(m, rows) > 2
        fits = m == rows or is_square or (n == rows and 2 * top[1] == 3 * n)
    else:
        is_apart = m > n + 1 and rows > 2 and n - 1 in graph.vertices
        fits = rows == m or is_apart or (rows == 2 * m and _is_listed_twice(graph))
    if not fits:
        return False
    # A matrix need not be square, and in METIS the second number is no bound.
    bounds = (n, top[1] if len(top) == 3 and m == rows else n)
    if 0 in bounds:
        return False
    extremes: set[tuple[int, bool]] = set()
    for d in range(2, len(graph.ends)):
        name, bound = str(graph.vertices[graph.ends[d]]), bounds[d % 2]
        if name.isdecimal() and len(name) < 16 and not 0 < int(name) < bound:
            extremes.add((bound, int(name) == 0))
            # Vertices are 0 to n - 1 or 1 to n, not both.
            if int(name) > bound or {(bound, True), (bound, False)} <= extremes:
                return False
    return True


def _is_listed_twice(graph: Graph[int] | Graph[str]) -> bool:
    arcs = {graph.edge(i) for i in range(1, graph.m)}
    return all((v, u) in arcs for u, v in arcs)


def _are_column_numbers(layout: Layout) -> bool:
    """Whether ``0,1`` is what pandas calls unnamed columns. Only the rows below can show it."""
    top, *below = [row.fields for row in layout.body]
    if not is_numbering(top):
        return False
    if len(top) > 3 or (len(top) == 3 and all("." in w for fields in below for w in fields[2:])):
        return True
    edges = [tuple(fields[:2]) for fields in [top, *below]]
    return edges.count(edges[0]) == 2 and len(set(edges)) == len(edges) - 1
