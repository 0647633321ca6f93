"""Checks for a mapping whose values line up in a grid, as those of a table or a matrix do."""

from collections.abc import Mapping
from typing import Any, Final

from certified.adapters.doubts import refusal, warn
from certified.adapters.matrices import aligned, looks_like_matrix
from certified.adapters.tables import Cells
from certified.adapters.values import is_blank, is_number, is_sequence, is_whole, spelling
from certified.tables.columns import end_columns, is_numbering
from certified.tables.judge import judge
from certified.tables.rules import Rule
from certified.tables.table import MOST_COLUMNS

Lists = dict[Any, list[Any]]

AS_IT_IS: Final = (
    "{**data, **{v: [] for u in data for v in data[u] if v not in data}}",
    "if it does map vertices to their neighbours",
)
ENOUGH: Final = 6
"""Fewer edges than this are outerplanar however they are read, and too few to show a pattern."""


def check_grid(mapping: Mapping[Any, Any], lists: Lists, strangers: int) -> None:
    """Refuse the mapping, or warn of it. So many ``strangers`` are neighbours but no keys."""
    all_strange = strangers == sum(map(len, lists.values()))
    if all(map(is_sequence, mapping.values())):
        _check_rows_of_cells(lists)
        if strangers:
            _check_columns(lists, "data", all_strange)
    elif all(isinstance(row, Mapping) for row in mapping.values()):
        _check_nested_table(mapping)
        if has_gaps(mapping):
            _check_gaps(mapping, lists, all_strange)


def has_gaps(mapping: Mapping[Any, Any]) -> bool:
    """Whether its values map to numbers, of which some would be no edge in a matrix."""
    if not all(isinstance(row, Mapping) for row in mapping.values()):
        return False
    cells = [x for row in mapping.values() for x in row.values()]
    are_cells = all(is_blank(x) or is_number(x) for x in cells)
    return are_cells and any(map(is_number, cells)) and any(map(_is_gap, cells))


def _is_gap(cell: Any) -> bool:
    return is_blank(cell) or (is_number(cell) and not 0 < abs(cell) < float("inf"))


def _check_rows_of_cells(lists: Lists) -> None:
    rows = list(lists.values())
    if len(rows) < 3 or not looks_like_matrix(rows):
        return
    if any(len(set(row)) < len(row) for row in rows) or not any(r[i] for i, r in enumerate(rows)):
        call = "{u: [v for v, x in zip(data, data[u]) if x and x == x] for u in data}"
        as_it_is = "[(u, v) for u in data for v in data[u]]", "if each entry is an edge of its own"
        cause = "this mapping looks like the rows of a matrix"
        raise refusal(cause, (call, "if it is an adjacency matrix"), as_it_is)


def _check_columns(lists: Lists, data: str, all_strange: bool, *, are_cells: bool = False) -> None:
    """With more edges than vertices, each column repeats a name. Neighbours seldom do.

    ``data`` is the expression for the table. ``are_cells`` says that the lists are the values of
    inner mappings, which may be weights.
    """
    if len(lists) < 2 or not all(lists.values()):
        return
    labels, columns = list(map(spelling, lists)), list(lists.values())
    named, m = end_columns(labels), len(columns[0])
    is_sure = named is not None and len(labels[named[0]]) > 1  # `u` and `v` may well be vertices.
    if any(len(column) != m for column in columns):
        if is_sure and all_strange:
            raise refusal("this mapping looks like a table with uneven columns", AS_IT_IS)
        return
    width = max(MOST_COLUMNS, max(named or [0]) + 1)
    is_numbered = is_numbering(labels) and m >= ENOUGH and not all_strange  # as pandas labels them
    has_repeats = any(len(set(map(spelling, column))) < m for column in columns[:width])
    if not (has_repeats or is_numbered or (all_strange and (named or len(labels) == 2))):
        return
    table = Cells(labels[:width], columns[:width])
    choice = judge(table)
    offered = [r.way[1] for r in (choice.best, *choice.rivals)] if choice else [(0, 1)]
    one, other = (columns[i] for i in offered[0])
    pairs = list(zip(map(spelling, one), map(spelling, other), strict=True))
    repeats = any(len(set(end)) < m for end in zip(*pairs, strict=True))
    loops = sum(u == v for u, v in pairs)
    if loops == m or not (repeats or all_strange or is_numbered):
        return
    is_varied = 2 * loops < m and len(set(pairs)) >= ENOUGH
    is_named = is_sure or (named is not None and repeats)
    if are_cells and not is_named:  # Among many columns of weights, some two look like edges.
        is_chance = choice is not None and choice.best.has(Rule.NOT_FIRST)
        is_chance = is_chance and all(is_number(column[0]) for column in columns)
        if is_chance or not is_varied or any(is_number(x) and not is_whole(x) for x in one + other):
            return
    calls = *table.offers(offered, data), AS_IT_IS
    if is_named or (repeats and is_varied):
        raise refusal("this mapping looks like a table", *calls)
    if repeats or named or is_numbered or (len(labels) == 2 and m > 2 and not loops):
        warn(
            f"the keys, such as {next(iter(lists))!r:.60}, are read as vertices, not columns",
            *calls,
        )


def _check_nested_table(mapping: Mapping[Any, Any]) -> None:
    """Inner mappings with the same keys may be a table's columns, or its rows."""
    inner = list(next(iter(mapping.values())))
    if not inner or any(row.keys() != set(inner) for row in mapping.values()):
        return
    cells = [x for row in mapping.values() for x in row.values()]
    if aligned(list(mapping), inner) or any(isinstance(x, Mapping) for x in cells):
        return
    views = [
        ({u: [row[v] for v in inner] for u, row in mapping.items()}, "data"),
        ({v: [row[v] for row in mapping.values()] for v in inner}, "data.values()"),
    ]
    for columns, data in sorted(views, key=lambda view: len(view[0])):  # Most tables are tall.
        _check_columns(columns, data, True, are_cells=True)
    are_numbered = any(list(labels) == list(range(len(labels))) for labels in (inner, mapping))
    if not all(is_blank(x) or is_number(x) for x in cells) or (
        are_numbered and len({*cells} - {0}) > 1
    ):
        warn(
            f"the inner keys, such as {inner[0]!r:.60}, are read as neighbours",
            ("pandas.DataFrame(data)", "if it is a table, by columns"),
            ("pandas.DataFrame(data).T", "if it is a table, by rows"),
            AS_IT_IS,
        )


def _check_gaps(mapping: Mapping[Any, Any], lists: Lists, all_strange: bool) -> None:
    """Zero may be an edge's weight. Where every pair has a cell, it more likely says "no edge"."""
    n, rows = len(lists), list(lists.values())
    is_full = n > 1 and all(set(row) == set(rows[0]) for row in rows)
    pairs = {frozenset((u, v)) for u, row in lists.items() for v in row if u != v and v in lists}
    if not is_full and (n < 3 or all_strange or 2 * len(pairs) < n * (n - 1)):
        return
    is_square = is_full and aligned(list(lists), rows[0]) is not None
    u, v = ("str(u)", "str(v)") if is_square and all_strange else ("u", "v")
    has_na = any(type(x).__name__ == "NAType" for row in mapping.values() for x in row.values())
    test = "x is not pandas.NA and " * has_na + "x and abs(x) < math.inf"
    calls = (
        (
            f"{{{u}: [{v} for v, x in data[u].items() if {test}] for u in data}}",
            "if zeros and gaps are no edges",
        ),
        ("{u: list(data[u]) for u in data}", "if every inner key is a neighbour"),
    )
    are_flags = all(_is_gap(x) or x == 1 for row in mapping.values() for x in row.values())
    if are_flags or is_square:
        raise refusal("this mapping looks like a matrix with its zeros", *calls)
    warn("a zero or a gap in this mapping is read as an edge", *calls)
