"""Rows that are not pairs. They are read as weighted edges, unless they look like something else.

A third field of a different kind from the ends is not a vertex. But three integers may also be a
triangle of a mesh, a vertex's neighbours, a row of a matrix, or a weight and then an edge.
"""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any, Final

from certified.adapters.doubts import Call, fitting, refusal, warn
from certified.adapters.matrices import looks_like_matrix
from certified.adapters.values import is_edge, is_number, is_whole

Rows = Sequence[Sequence[Any]]

FIRST_TWO: Final = "[(u, v) for u, v, *_ in data]", "if each row starts with an edge's ends"
LAST_TWO: Final = "data, columns=(2, 3)", "if each row finishes with an edge's ends"
LISTS: Final = "dict(enumerate(data))", "if row i lists i's neighbours"
COLUMNS: Final = "zip(*list(data)[:2])", "if each row is a column of the edges"
TRIANGLES: Final = (
    "{frozenset(e) for a, b, c in data for e in [(a, b), (b, c), (c, a)]}",
    "if the rows are the triangles of a mesh",
)
MATRIX: Final = (
    "{i: [j for j, x in enumerate(row) if x] for i, row in enumerate(data)}",
    "if it is an adjacency matrix",
)


def are_edges_with_data(rows: Rows) -> bool:
    """Whether each row is two ends and perhaps a weight, or data, or a key and data.

    Raises:
        InputError: the rows are triples of numbers, and have the marks of another reading.
    """
    longer = [row for row in rows if len(row) != 2 and not _ends_in_data(row)]
    if not all(len(row) == 3 and (row[2] is None or is_number(row[2])) for row in longer):
        return False
    if not longer or not all(is_number(end) for row in rows for end in row[:2]):
        return True
    if not all(is_whole(end) for row in rows for end in row[:2]):
        return False  # points in space, or weights that come first
    if len(rows) == 3 and looks_like_matrix(rows):
        raise refusal("three rows of three numbers have two readings", MATRIX, FIRST_TWO)
    is_like_ends = any(isinstance(row[2], float) == isinstance(row[0], float) for row in longer)
    if is_like_ends and all(is_whole(row[2]) for row in longer):
        if len(longer) < len(rows):
            return False
        _check_whole_numbers(rows)
    return True


def other_readings(rows: Rows) -> list[Call]:
    """Suggested calls for what these rows may be, judged by their number and lengths."""
    if not rows:
        return []
    m, lengths = len(rows), set(map(len, rows))
    are_numbers = all(is_number(x) for row in rows for x in row)
    if lists := as_neighbour_lists(rows):
        return [lists, *fitting((lengths == {3}, FIRST_TWO), (lengths == {3}, TRIANGLES))]
    return fitting(
        (are_numbers and lengths == {m}, MATRIX),
        (m == 2 and all(map(is_edge, rows[1])), ("data[1]", "if it is vertices and edges")),
        (m in (2, 3) and len(lengths) == 1 and min(lengths) > 1, COLUMNS),
        (min(lengths) >= 2, FIRST_TWO),
        (lengths == {3}, LAST_TWO),
        (lengths == {3}, TRIANGLES),
        (are_numbers, LISTS),
        (min(lengths) >= 1, ("{u: rest for u, *rest in data}", "if a vertex leads its neighbours")),
    )


def as_neighbour_lists(rows: Rows) -> Call | None:
    """The call for rows in which, numbered from 0 or from 1, i lists j exactly when j lists i."""
    for start, call in enumerate([LISTS[0], "dict(enumerate(data, 1))"]):
        if all(
            is_whole(v) and u != v and 0 <= v - start < len(rows) and u in rows[int(v) - start]
            for u, row in enumerate(rows, start)
            for v in row
        ):
            return call, LISTS[1]
    return None


def _ends_in_data(row: Sequence[Any]) -> bool:
    return len(row) in (3, 4) and isinstance(row[-1], Mapping)


def _check_whole_numbers(rows: Rows) -> None:
    m, cause = len(rows), "these triples may not be weighted edges"
    ends, thirds = {end for row in rows for end in row[:2]}, {row[2] for row in rows}
    is_small = max(thirds) <= max(ends) + 2 if m == 2 else m == 3 and not isinstance(rows[0], tuple)
    if is_small or as_neighbour_lists(rows):
        raise refusal(cause, *other_readings(rows))
    assumption = "the third number of each row is read as a weight"
    if m > 1 and all(len(set(row)) == 3 for row in rows):
        sides = Counter(frozenset(e) for a, b, c in rows for e in ((a, b), (b, c), (c, a)))
        # The m triangles of a connected mesh meet in m - 1 sides or more, and only two in each.
        meet = 3 * m - len(sides) >= m - 1 and 2 * len(thirds & ends) >= len(thirds)
        is_surface = max(sides.values()) <= 2
        if meet and (is_surface or not _is_simple(rows, 0)):
            raise refusal(cause, TRIANGLES, FIRST_TWO)
        are_vertices = 2 * len(thirds & ends) > max(len(thirds), len(ends) // 2)
        if is_surface and (are_vertices or ends | thirds == set(range(3 * m))):
            warn(assumption, TRIANGLES, LAST_TWO, FIRST_TWO)
            return
    last_make_a_graph = m > len(thirds | {row[1] for row in rows}) and _is_simple(rows, 1)
    if last_make_a_graph and not _is_simple(rows, 0):
        warn(assumption, LAST_TWO, FIRST_TWO)


def _is_simple(rows: Rows, column: int) -> bool:
    """Whether this column and the next hold no loop, and no pair twice."""
    pairs = {(row[column], row[column + 1]) for row in rows}
    return len(pairs) == len(rows) and all(u != v for u, v in pairs)
