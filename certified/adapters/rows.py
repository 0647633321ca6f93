"""Iterables: of pairs, of sets of two, of edges with data, of records, or of a matrix's rows."""

from collections.abc import ItemsView, Iterable, Mapping
from collections.abc import Set as AbstractSet
from contextlib import suppress
from operator import itemgetter
from typing import Any, Final

from certified.adapters import triples
from certified.adapters.doubts import fitting, refusal, warn
from certified.adapters.matrices import from_matrix, looks_like_matrix
from certified.adapters.tables import Cells, has_headings, table_of
from certified.adapters.values import (
    is_a,
    is_collection,
    is_edge,
    is_hashable,
    is_number,
    is_sequence,
    is_whole,
    plain_list,
)
from certified.errors import InputError
from certified.graphs.graph import Graph
from certified.graphs.names import label
from certified.graphs.parsed import ParsedGraph
from certified.tables.judge import Said

_NEIGHBOURS: Final = "dict(data)", "if each item is a vertex and its neighbours"
_FIRSTS: Final = "[tuple(edge)[:2] for edge, _ in data]", "if each item is an edge and a value"
_SECONDS: Final = "[tuple(edge)[:2] for _, edge in data]", "if each is a value and an edge"
_AS_THEY_ARE: Final = "networkx.MultiGraph(list(data))", "if each item is an edge as it stands"
_BELOW: Final = "list(data)[1:]", "if the first row is headings"
_TUPLES: Final = tuple, frozenset, range
_NONE, _WEAK, _STRONG = range(3)


def from_rows(source: Iterable[Any], said: Said) -> Graph[object] | list[object]:
    """The pairs that the items stand for, or the graph of a matrix."""
    rows: list[Any] = list(source)
    if is_a(source, "pandas", "Series") and not all(map(_is_row_of_a_series, rows)):
        raise refusal(
            "this Series holds no pairs of vertices",
            ("list(data.index)", "if its index holds the edges"),
            ("data.items()", "if its items are the edges"),
            ("data.to_dict()", "if it lists neighbours"),
        )
    if not rows:
        return rows
    if all(isinstance(row, Mapping) for row in rows):
        return _from_records(rows, said)
    if isinstance(source, set | frozenset) and not all(map(_has_a_steady_hash, rows)):
        rows.sort(key=label)
    types = set(map(type, rows))
    if not types <= {tuple, list}:
        rows = [_fields(row, i) for i, row in enumerate(rows)]
    lengths = set(map(len, rows))
    if lengths != {2} and types != {tuple}:  # Such rows are read many times, and may change.
        rows = [[*row] if type(row) is list else row for row in rows]
        lengths = set(map(len, rows))
    if lengths == {2}:
        _check_pairs(rows, isinstance(source, ItemsView))
        _check_for_other_rows(rows, are_lists=types != {tuple})
        return rows
    if len(rows) >= 4 and looks_like_matrix(rows):
        return from_matrix(rows)
    if triples.are_edges_with_data(rows):
        return _from_triples(rows)
    i = next(i for i, row in enumerate(rows) if len(row) != 2)
    below = fitting((min(lengths) > 1 and has_headings(rows), _BELOW))
    raise refusal(_not_a_pair(rows[i], i), *below, *triples.other_readings(rows))


def _is_row_of_a_series(row: Any) -> bool:
    return isinstance(row, tuple | Mapping) or (is_collection(row) and len(row) == 2)


def _has_a_steady_hash(row: object) -> bool:
    return isinstance(row, tuple) and all(type(end) is int for end in row)


def _fields(row: Any, i: int) -> Any:
    if isinstance(row, tuple | list):
        return row
    if isinstance(row, ParsedGraph):
        raise refusal("these are graphs, not edges", ("list(data)[0]", "for the first of them"))
    if isinstance(row, AbstractSet) and not (isinstance(row, frozenset) and len(row) == 2):
        as_edges = "[frozenset(e) for e in data if len(e) == 2]", "if the sets of two are the edges"
        raise refusal(_not_a_pair(row, i), as_edges, triples.LISTS)
    if isinstance(row, frozenset):
        return sorted(row, key=lambda v: (0, v) if type(v) is int else (1, label(v)))
    if not is_sequence(row) or getattr(row, "ndim", 1) == 0:
        raise InputError(_not_a_pair(row, i))
    return list(row) if len(getattr(row, "shape", ())) != 1 or len(row) == 2 else plain_list(row)


def _not_a_pair(row: object, i: int) -> str:
    return f"edge {i} is {row!r:.60}, but should be a pair of vertices such as (u, v)"


def _from_triples(rows: list[Any]) -> list[object]:
    """The first two fields of each row, with a warning if other columns may be the ends."""
    if set(map(len, rows)) == {3} and any(is_whole(row[2]) for row in rows):
        with suppress(InputError):  # Bad names are refused later, and None is a valid name here.
            Cells((), [[row[i] for row in rows] for i in range(3)]).read(Said(is_edge_list=True))
    return [(row[0], row[1]) for row in rows]


def _from_records(rows: list[Any], said: Said) -> Graph[object]:
    call = triples.LISTS
    if len(rows[0]) == len(rows) and all(row.keys() == rows[0].keys() for row in rows):
        call = "[list(row.values()) for row in data]", triples.MATRIX[1]
    table = table_of(rows, call)
    if table.named and all(
        is_collection(u) != is_collection(v)
        for u, v in zip(*(table.columns[i] for i in table.named), strict=True)
    ):
        one, many = sorted(
            (list(rows[0])[i] for i in table.named), key=lambda key: is_collection(rows[0][key])
        )
        lists = f"{{row[{one!r}]: row[{many!r}] for row in data}}", _NEIGHBOURS[1]
        cause = f"{rows[0]!r:.60} looks like a vertex and its neighbours"
        raise refusal(cause, lists, *table.offers([table.named]))
    return table.read(said)[1]


def _check_for_other_rows(rows: list[Any], *, are_lists: bool) -> None:
    """Warn if the pairs may be adjacency lists of degree 2, or if the first may be a header."""
    if are_lists and len(rows) > 3 and (lists := triples.as_neighbour_lists(rows)):
        warn("these rows of two are read as edges", lists, _AS_THEY_ARE)
    elif has_headings(rows):
        warn(f"{rows[0]!r:.60} is read as an edge, not as headings", _BELOW, _AS_THEY_ARE)


def _check_pairs(rows: list[Any], are_items: bool) -> None:
    """Refuse or warn if the pairs may be (edge, value) or (vertex, neighbours), and not edges."""
    if not any(map(is_collection, rows[0])) or _sides_meet(rows[:: len(rows) // 256 + 1], rows):
        return
    firsts, seconds = [row[0] for row in rows], [row[1] for row in rows]
    calls = fitting(
        (all(map(is_collection, seconds)) and all(map(is_hashable, firsts)), _NEIGHBOURS),
        (all(map(is_edge, firsts)), _FIRSTS),
        (all(map(is_edge, seconds)), _SECONDS),
    )
    if not all(map(is_hashable, firsts + seconds)):
        if all(isinstance(end, list) for end in firsts + seconds):
            calls = [("[(tuple(u), tuple(v)) for u, v in data]", "if lists name the vertices")]
        if calls:
            cause = f"{rows[0]!r:.60} is no pair of vertices, as one is not hashable"
            raise refusal(cause, *calls)
    elif not _sides_meet(rows, rows):
        doubt = max(
            _doubt_of_neighbours(firsts, seconds, are_items),
            _doubt_of_values(firsts, seconds, are_items),
            _doubt_of_values(seconds, firsts, are_items),
        )
        cause = f"{rows[0]!r:.60} looks like an edge and a value, or a vertex and its neighbours"
        if doubt == _STRONG:
            raise refusal(cause, *calls, _AS_THEY_ARE)
        if doubt == _WEAK:
            warn(f"{cause}, but is read as two vertices", *calls, _AS_THEY_ARE)


def _sides_meet(some: list[Any], rows: list[Any]) -> bool:
    """Whether a first end in ``some`` is a second end in ``rows``, as in most graphs."""
    firsts = {row[0] for row in some if is_hashable(row[0])}
    return not firsts.isdisjoint(filter(is_hashable, map(itemgetter(1), rows)))


def _doubt_of_neighbours(keys: list[Any], lists: list[Any], are_items: bool) -> int:
    """How likely the pairs are (vertex, neighbours): lists mostly hold keys, or vary in length."""
    if len(set(keys)) < len(keys) or not all(isinstance(v, _TUPLES) for v in lists):
        return _NONE
    members, are_plain = {v for row in lists for v in row}, not any(map(is_collection, keys))
    are_uneven = are_plain and len(set(map(len, lists))) > 1
    if len(keys) > 2 and (2 * len(members.intersection(keys)) > len(members) or are_uneven):
        return _STRONG
    return _WEAK if are_items and are_plain else _NONE


def _doubt_of_values(edges: list[Any], values: list[Any], are_items: bool) -> int:
    """How likely the pairs are (edge, value). Misread as edges, those give a forest of stars."""
    if not all(map(is_edge, edges)) or any(map(is_collection, values)):
        return _NONE
    m, distinct = len(edges), len(set(edges))
    are_data = are_items or all(map(is_number, values))
    if are_data and distinct == m > 2:
        return _STRONG
    has_cycle = distinct > len({end for edge in edges for end in edge})
    return _WEAK if 2 * distinct > m and (has_cycle or are_data) else _NONE
