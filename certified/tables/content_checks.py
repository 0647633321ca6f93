"""Signs in a table's cells that it is not a table of edges.

Almost any text splits into rows of two words. A reading explains a table only if every row is an
edge, every end is a name, and no other field looks like a vertex.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import chain, islice, product
from typing import Final

from certified.graphs.graph import Graph
from certified.tables.cells import column_kind, kind, series
from certified.tables.chooser import Finding
from certified.tables.columns import Pair, end_columns, is_attribute, possible_columns
from certified.tables.numbers import is_integer, is_number
from certified.tables.rules import Rule
from certified.tables.shape import lone_edges
from certified.tables.table import MOST_COLUMNS, SAMPLE, Table

_PUNCTUATION: Final = r"""[\s,;:|=@/()\[\]{}<>'"]+"""
_BITS: Final = {"0", "1"}  # the digits of an adjacency or incidence matrix
_FEWEST_ROWS: Final = 3  # Fewer show no pattern.


def left_over(
    table: Table, pair: Pair, graph: Graph[int] | Graph[str], *, is_picked: bool
) -> list[Finding]:
    """A finding for the first row, field or name that the reading cannot account for, if any.

    Under labels that name the ends, vertices in another column only bring a warning, and none if
    the user has picked the columns.
    """
    if graph.m > 1 and isinstance(graph.vertices[0], str) and (found := _stray_row(table, graph)):
        return [found]
    if not table.rows or (is_picked and table.labels):
        return []
    if table.named == pair:
        return [Finding(Rule.ASSUMED, f"though {c}") for c in islice(_skipped(table, pair), 1)]
    one, other = map(table.column, pair)
    if cause := next(_stray_fields(table, pair), ""):
        return [Finding(Rule.FIELD_LEFT_OVER, cause, table.line(0))]
    cause = next(chain(_stray_names(table, one, other), _stray_names(table, other, one)), "")
    return [Finding(Rule.NOT_A_NAME, cause, table.line(0))] if cause else []


def parts(cell: str) -> list[str]:
    """The words of a cell such as ``b,3``, ``b(3)`` or ``[b, c]``."""
    return [cell] if cell.isalnum() else [part for part in re.split(_PUNCTUATION, cell) if part]


def is_punctuated(name: str) -> bool:
    """Whether a name has an unpaired bracket, is only a mark such as ``->``, or ends a key."""
    is_unpaired = any(name.count(a) != name.count(b) for a, b in ("()", "[]", "{}"))
    return is_unpaired or not name.strip("-<>=|") or name.endswith(":")


def _stray_row(table: Table, graph: Graph[int] | Graph[str]) -> Finding | None:
    """A finding for an isolated edge that looks like a header, prose, or words among numbers."""
    first = [str(name) for name in graph.vertices[:SAMPLE]]
    edges = [graph.edge(i) for i in range(min(graph.m, SAMPLE))]
    are_numbers = 2 * sum(map(is_number, first)) > len(first)
    may_have_prose = graph.m > 2 * _FEWEST_ROWS and 2 * sum(map(_is_prose, edges)) < len(edges)
    for i in map(int, lone_edges(graph.ends, graph.n)[:SAMPLE]):
        names = [str(name) for name in graph.edge(i)]
        is_outer = min(i, graph.m - 1 - i) < _FEWEST_ROWS
        has_data = len(table.rows[-1]) != 2 and not names[1].isalpha()
        if i and (set(names) <= set(table.labels) or _are_labels(names)):
            cause = "looks like a header of a second table"
        elif are_numbers and not any(map(is_number, names)):
            cause = "has words where the others have numbers"
        elif may_have_prose and is_outer and _is_prose(names) and not has_data:
            cause = "looks like prose"
        else:
            continue
        row = f"the row with {names[0]!r:.40} and {names[1]!r:.40}"
        return Finding(Rule.ROW_LEFT_OVER, f"{row} {cause}", table.line(i))
    return None


def _is_prose(names: Sequence[object]) -> bool:
    """Whether two names read like the start of a sentence, as in ``The end`` or ``Total 17``."""
    word, _, rest = " ".join(map(str, names)).partition(" ")
    return len(word) > 1 and word.rstrip(":").isalpha() and word.istitle() and rest == rest.lower()


def _are_labels(names: Sequence[str]) -> bool:
    """Whether two names look like column labels. A series such as ``node1 node2`` does not."""
    if series(names[0]) == series(names[1]) or min(map(len, names)) < 2:
        return False
    return bool(end_columns(names) or possible_columns(names) or all(map(is_attribute, names)))


def _stray_names(table: Table, one: list[str], other: list[str]) -> Iterator[str]:
    """Signs that the cells of column ``one`` are not vertex names. ``other`` is the other end."""
    # As in `E = [|0,1|0,4|1,2|]`. If lists were vertex names, both columns would hold them.
    if not table.labels and all(map(str.isidentifier, other)) and len(set(other)) == len(other):
        lists = (name for name in one if name.startswith(("[", "{")) and parts(name)[3:])
        yield from (f"{name!r:.40} would be a vertex, but is a list" for name in lists)
    if len(one) < _FEWEST_ROWS:
        return
    if all(map(is_punctuated, one)):
        yield f"every name in one column, such as {one[0]!r:.40}, would hold stray punctuation"
    names = {*one, *other}
    if len(names) == 2 * len(one) > 6 and all(re.fullmatch(r"\w+-\w+", name) for name in names):
        firsts, seconds = map(set, zip(*(name.split("-") for name in names), strict=True))
        if len(firsts & seconds) > 1 and len(firsts | seconds) < len(names):
            yield f"no two edges would meet, and a name such as {one[0]!r:.40} may be an edge"
    several = [cell for cell in one if sum(map(is_integer, cell.split())) > 1]
    is_usual = len(several) > _FEWEST_ROWS and 4 * len(several) > 3 * len(one)
    if is_usual and all(map(is_integer, filter(None, other))):
        yield f"a name such as {several[0]!r:.40} would hold several numbers"
    is_weight = table.width > 2 and column_kind(one) == "fraction" != column_kind(other)
    if is_weight and set(one).isdisjoint(other):
        yield f"{one[0]!r:.40} would be a vertex, but looks like a weight"


def _stray_fields(table: Table, pair: Pair) -> Iterator[str]:
    """Signs that a row holds several edges, or none."""
    rows, widest = table.rows, max(map(len, table.rows))
    are_bits = widest > 4 and all(_BITS.issuperset(re.findall(r"\w+", " ".join(r))) for r in rows)
    if not table.labels and (are_bits or widest > 2 * max(len(rows), _FEWEST_ROWS)):
        yield f"{widest - 2:,} columns would be skipped, though they may hold edges too"
    if len(rows) < _FEWEST_ROWS:
        return
    if not table.labels and len(rows) > _FEWEST_ROWS:
        columns = enumerate(map(table.column, range(min(table.width, MOST_COLUMNS))))
        fixed = {i for i, cells in columns if len(set(cells)) == 1 and cells[0].isalpha()}
        if len(fixed) > 2 and fixed.intersection(pair):
            yield "the rows look like sentences, and a word that all of them have would be a vertex"
    if _are_lists(table) or (
        widest > 2 and _are_numbered_lists([*filter(None, [table.labels]), *rows])
    ):
        yield "the rows look like lists of neighbours"
    yield from _skipped(table, pair)


def _skipped(table: Table, pair: Pair) -> Iterator[str]:
    """Signs that another column holds vertices. Beside named ends, it may repeat one of them."""
    one, other = map(table.column, pair)
    names = {*one, *other} - {""}
    for i in sorted({*range(min(max(map(len, table.rows)), MOST_COLUMNS))} - {*pair}):
        rows = zip(table.column(i), one, other, strict=True)
        cells = [cell for cell, *ends in rows if cell and not (table.named and cell in ends)]
        # A small integer weight looks like a vertex, so numbers are no evidence.
        words = [cell for cell in cells if not is_number(cell)]
        alike = [cell for cell in words if cell in names or _is_weighted(cell, names, other)]
        if len(set(alike)) > 1 and 3 * len(alike) > 2 * len(cells):
            yield f"column {i + 1} also holds vertices, such as {alike[0]!r:.40}"


def _are_numbered_lists(rows: Sequence[Sequence[str]]) -> bool:
    """Whether row i may list the neighbours of vertex i, counting from 0 or from 1.

    Counts may stand on top, other fields before the neighbours, and a weight after each.
    """
    if len(rows) <= _FEWEST_ROWS:
        return False
    for top, first, start, step in product((0, 1), (0, 1), range(4), (1, 2)):
        lists = {str(i): row[start:MOST_COLUMNS:step] for i, row in enumerate(rows[top:], first)}
        are_mutual = all(u != v and u in lists.get(v, ()) for u in lists for v in lists[u])
        if are_mutual and sum(len(set(named)) for named in lists.values()) > len(rows):
            return True
    widths = set(map(len, rows))
    return len(widths) > 2 and max(widths) > 4 and all(map(is_integer, chain(*rows)))


def _are_lists(table: Table) -> bool:
    """Whether the rows look like adjacency lists: a distinct vertex, then several neighbours.

    The signs are rows that list each other, or several name-and-weight items in a row. With one
    neighbour a row, the table is an edge list.
    """
    if all(len(row) == 2 and row[0].isalnum() and row[1].isalnum() for row in table.rows):
        return False
    rows = [[p for cell in row[:MOST_COLUMNS] for p in parts(cell)] for row in table.rows]
    lists = {row[0]: set(row[1:]) - {row[0]} for row in rows if row}
    if len(lists) < len(rows):
        return False
    is_long = table.width > 6 and table.kind(1) == "mark"  # a -> b 5 c 7 d 1
    if is_long and all(is_number(weight) for row in table.rows for weight in row[3::2]):
        return True
    items = [parts(cell) for row in table.rows for cell in row[1:MOST_COLUMNS]]
    are_weighted = all(len(item) % 2 == 0 and all(map(is_number, item[1::2])) for item in items)
    if are_weighted and max(map(len, rows)) > 2 * _FEWEST_ROWS:
        return True
    mutual = [sum(u in lists.get(v, ()) for v in named) for u, named in lists.items()]
    return 4 * sum(count > 1 for count in mutual) >= 3 * len(rows) > 3 * _FEWEST_ROWS


def _is_weighted(cell: str, names: set[str], ends: Sequence[str]) -> bool:
    """Whether a cell is a weighted neighbour, such as ``b:3``."""
    words = parts(cell)
    if len(words) != 2 or not is_number(words[1]) or kind(cell) != "text":
        return False
    return words[0] in names or (len(parts(ends[0])) == 2 and is_number(parts(ends[0])[1]))
