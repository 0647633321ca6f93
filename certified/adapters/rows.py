"""Iterables: of pairs, of sets of two, of edges with data, of records, or of a matrix's rows."""

from collections.abc import ItemsView, Iterable, Mapping
from collections.abc import Set as AbstractSet
from contextlib import suppress
from operator import itemgetter
from typing import Any, Final

from certified.adapters import triples
from certified.adapters.doubts import Call, refusal, warn
from certified.adapters.matrices import from_matrix, looks_like_matrix
from certified.adapters.tables import Cells, table_of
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
_AS_THEY_ARE: Final = "networkx.MultiGraph(list(data))", "if each item is an edge as it stands"


def from_rows(source: Iterable[Any], said: Said) -> Graph[object] | list[object]:
    """The pairs that the items stand for, or the graph of a matrix."""
    rows: list[Any] = list(source)
    is_series = is_a(source, "pandas", "Series")
    if is_series and rows and not is_collection(rows[0]):
        index = "list(data.index)", "if its index holds the edges"
        raise refusal(
            _not_a_pair(rows[0], 0), index, ("data.items()", "if its items are the edges")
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
        # Where every vertex has two neighbours, their lists look like edges.
        if types != {tuple} and len(rows) > 3 and (lists := triples.as_neighbour_lists(rows)):
            as_edges = "[tuple(row) for row in data]", "if they are edges"
            warn("these rows of two are read as edges", lists, as_edges)
        return rows
    if len(rows) >= 4 and looks_like_matrix(rows):
        return from_matrix(rows)
    if is_series and not isinstance(rows[0], tuple):
        raise refusal("this Series holds no pairs", ("data.to_dict()", "if it lists neighbours"))
    if triples.are_edges_with_data(rows):
        return _from_triples(rows)
    i = next(i for i, row in enumerate(rows) if len(row) != 2)
    raise refusal(_not_a_pair(rows[i], i), *_calls(rows))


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


def _calls(rows: list[Any]) -> list[Call]:
    lengths = set(map(len, rows))
    numbers = all(is_number(x) for row in rows for x in row)
    if lists := triples.as_neighbour_lists(rows):
        return [lists]
    are_columns = len(lengths) == 1 and min(lengths) > 1
    offers = (
        (
            len(rows) == 2 and all(map(is_edge, rows[1])),
            ("data[1]", "if it is vertices and edges"),
        ),
        (len(rows) == 2 and are_columns, triples.COLUMNS),
        (len(rows) == 3 and are_columns, ("zip(*list(data)[:2])", triples.COLUMNS[1])),
        (numbers and lengths == {len(rows)}, triples.MATRIX),
        (min(lengths) >= 2, triples.FIRST_TWO),
        (lengths == {3}, triples.LAST_TWO),
        (lengths == {3}, triples.TRIANGLES),
        (numbers, triples.LISTS),
        (min(lengths) >= 1, ("{u: rest for u, *rest in data}", "if a vertex leads its neighbours")),
    )
    return [call for applies, call in offers if applies]


def _from_triples(rows: list[Any]) -> list[object]:
    """The first two fields are the ends, with a warning if the judge of tables doubts it."""
    if set(map(len, rows)) == {3} and any(is_whole(row[2]) for row in rows):
        with suppress(InputError):  # What names no vertex is refused later; and None names one.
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


def _check_pairs(rows: list[Any], are_items: bool) -> None:
    """Tuples can name vertices; but here they may be edges with values, or lists of neighbours."""
    if not any(map(is_collection, rows[0])) or _sides_meet(rows[:: len(rows) // 256 + 1], rows):
        return
    firsts, seconds = [row[0] for row in rows], [row[1] for row in rows]
    if not all(map(is_hashable, firsts + seconds)):
        _refuse_unhashable(firsts, seconds)
        return
    if _sides_meet(rows, rows):
        return
    keys, values = set(firsts), set(seconds)
    if all(isinstance(v, tuple | frozenset | range) for v in values) and len(keys) == len(rows):
        members = {member for v in seconds for member in v}
        are_lists = not any(map(is_collection, keys)) and len(set(map(len, values))) > 1
        if len(rows) > 2 and (2 * len(members & keys) > len(members) or are_lists):
            second = [("[edge for _, edge in data]", "if each is a number and an edge")]
            calls = _NEIGHBOURS, *(second if all(map(is_edge, values)) else []), _AS_THEY_ARE
            raise refusal(f"{rows[0]!r:.60} looks like a vertex and its neighbours", *calls)
        if are_items and not any(map(is_collection, keys)):
            warn(f"{seconds[0]!r:.60} is read as one vertex", _NEIGHBOURS, _AS_THEY_ARE)
            return
    _check_edges_with_values(firsts, seconds, _FIRSTS[0], are_items)
    _check_edges_with_values(seconds, firsts, "[tuple(edge)[:2] for _, edge in data]", are_items)


def _sides_meet(some: list[Any], rows: list[Any]) -> bool:
    """Whether a first end in ``some`` is a second end in ``rows``, as in most graphs."""
    firsts = {row[0] for row in some if is_hashable(row[0])}
    return not firsts.isdisjoint(filter(is_hashable, map(itemgetter(1), rows)))


def _refuse_unhashable(firsts: list[Any], seconds: list[Any]) -> None:
    calls = []
    if all(map(is_collection, seconds)) and not any(isinstance(u, list) for u in firsts):
        calls.append(_NEIGHBOURS)
    if all(map(is_edge, firsts)):
        calls.append(_FIRSTS)
    if all(isinstance(x, list) for x in firsts + seconds):
        calls = [("[(tuple(u), tuple(v)) for u, v in data]", "if lists name the vertices")]
    if calls:
        cause = f"{(firsts[0], seconds[0])!r:.60} is no pair of vertices, as one is not hashable"
        raise refusal(cause, *calls)


def _check_edges_with_values(
    edges: list[Any], values: list[Any], call: str, are_items: bool
) -> None:
    """Read as they stand, edges with values are a forest of stars, whatever their own graph is."""
    if not all(map(is_edge, edges)) or any(map(is_collection, values)):
        return
    m, distinct = len(edges), len(set(edges))
    has_cycle = distinct > len({end for edge in edges for end in edge})
    are_numbers = all(map(is_number, values))
    if 2 * distinct <= m or not (has_cycle or are_numbers or are_items):
        return
    calls = (call, _FIRSTS[1]), _AS_THEY_ARE
    if distinct == m > 2 and (are_numbers or are_items):
        raise refusal(f"{edges[0]!r:.60} looks like an edge, beside {values[0]!r:.60}", *calls)
    warn(f"{edges[0]!r:.60} is read as one vertex", *calls)
