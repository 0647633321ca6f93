"""Checks that a mapping goes from vertices to their neighbours, and is not something else.

It may also be a table, a matrix, edges with their data, or edges under labels. If every neighbour
lists its vertex back, it is none of these. Otherwise the usual sign is a *stranger*: a neighbour
that is no key. A bipartite graph listed from one side has strangers too, so only a strong sign
refuses the mapping and a weak one warns. Each message offers a call that settles the question.
"""

import re
from collections.abc import Collection, Iterable, Mapping
from itertools import islice
from typing import Any, Final

from certified.adapters.doubts import Call, fitting, refusal, warn
from certified.adapters.matrices import aligned, looks_like_matrix
from certified.adapters.tables import Cells
from certified.adapters.values import (
    is_blank,
    is_collection,
    is_edge,
    is_hashable,
    is_number,
    is_sequence,
    is_whole,
    spelling,
)
from certified.tables.columns import end_columns, is_numbering
from certified.tables.judge import judge
from certified.tables.rules import Rule
from certified.tables.table import MOST_COLUMNS

Lists = dict[Any, list[Any]]

_AS_IT_IS: Final = (
    "{**data, **{v: [] for u in data for v in data[u] if v not in data}}",
    "if it does map vertices to their neighbours",
)
_ENOUGH: Final = 6
"""Fewer edges than this are outerplanar however they are read, and too few to show a pattern."""
_INNER: Final = "{u: list(data[u]) for u in data}", "if every inner key is a neighbour"
_EACH: Final = "[(u, v) for u in data for v in data[u]]", "if each entry is an edge of its own"
_FIRST: Final = "next(iter(data.values()))", "for the graph under the first key"
_ITEMS: Final = "[e for row in data.values() for e in row.items()]", "if each item is an edge"
_VALUES: Final = "[tuple(e)[:2] for e in data.values()]", "if each value is an edge"
_KEYS: Final = "[tuple(edge)[:2] for edge in data]", "if its keys are the edges"
_FEW: Final = 16
"""Searching a list shorter than this is quicker than making a set of it."""
_SAMPLE: Final = 64


def is_ordinary(mapping: Mapping[Any, Any]) -> bool:
    """Whether a sample of a large mapping holds only neighbours, so `check` can be skipped."""
    n = len(mapping)
    if n < 4 * _SAMPLE or not set(map(type, mapping.values())) <= {list, tuple, set, dict}:
        return False
    sample = {u: mapping[u] for u in islice(mapping, 0, None, n // _SAMPLE)}
    rows = sample.values()
    if not any(rows) or any(2 * len(row) > n for row in rows) or _has_gaps(sample):
        return False
    if _strangers(rows, mapping):
        return False
    if _have_the_width_of_edges(rows) or any(isinstance(row, dict) for row in rows):
        return all(u in mapping[v] for u, row in sample.items() for v in islice(row, _FEW))
    return True


def require_collections(mapping: Mapping[Any, Any]) -> None:
    """Refuse a mapping in which some value is no list of neighbours at all."""
    if set(mapping) - {"index_names", "column_names"} == {"index", "columns", "data"}:
        call = "pandas.DataFrame(data['data'], data['index'], data['columns'])"
        raise refusal("this mapping looks like a table", (call, "for the table itself"))
    for name, value in mapping.items():
        if not is_collection(value):
            calls = _edge_lists(mapping) or [("data.items()", "if each key has one neighbour")]
            raise refusal(
                f"vertex {name!r:.60} maps to {value!r:.60}, "
                "but should map to its neighbours, such as [u, v]",
                *([_KEYS] if all(map(is_edge, mapping)) else calls),
            )


def check(mapping: Mapping[Any, Any], lists: Lists) -> None:
    """Refuse the mapping, or warn of it, if another reading fits. ``lists`` has its values."""
    strangers = _strangers(lists.values(), lists)
    if not strangers and any(lists.values()):
        sets = {u: row if len(row) < _FEW else set(row) for u, row in lists.items()}
        if all(u in sets[v] for u, row in lists.items() for v in row) and not _has_gaps(mapping):
            return
    all_strange = len(strangers) == sum(map(len, lists.values()))
    if all_strange and lists and all(map(is_edge, lists)):
        _check_edges_as_keys(mapping, strangers)
    if strangers and (calls := _edge_lists(mapping)):
        raise refusal("this mapping looks like a table", *calls, _AS_IT_IS)
    if strangers and all_strange:
        _check_weights(lists, strangers)
    if all(map(is_sequence, mapping.values())):
        _check_rows_of_cells(lists)
        if strangers:
            _check_columns(lists, "data", all_strange)
    elif all(isinstance(row, Mapping) for row in mapping.values()):
        _check_nested_table(mapping)
        _check_gaps(mapping, lists, all_strange)
    _check_spellings(lists, strangers, all_strange)
    if calls := _edges_under_labels(mapping, lists, strangers, all_strange):
        warn("read each key as a vertex, not as a label", *calls, _EACH)
    elif all_strange and len(strangers) >= _ENOUGH and _are_lists_of_words(strangers):
        warn(f"{strangers[0]!r:.60} is read as one vertex; if it is several, split it", _AS_IT_IS)


def _strangers(rows: Iterable[Iterable[Any]], keys: Mapping[Any, Any]) -> list[Any]:
    return [v for row in rows for v in row if not (is_hashable(v) and v in keys)]


def _have_the_width_of_edges(rows: Iterable[Collection[Any]]) -> bool:
    return set(map(len, rows)) in ({2}, {3})


def _edge_lists(mapping: Mapping[Any, Any]) -> list[Call]:
    """The call for a mapping that holds a list of edges under that name."""
    has_vertices = "nodes" in mapping or "vertices" in mapping
    return [
        (f"data[{key!r}]", "for its edges")
        for key in ("edges", "links")
        if is_collection(mapping.get(key))
        and (has_vertices or any(map(is_collection, mapping[key])))
    ]


def _check_edges_as_keys(mapping: Mapping[Any, Any], strangers: list[Any]) -> None:
    """Keys such as ``(u, v)`` may be the edges, and the values their data."""
    if all(
        isinstance(data, Mapping)
        and all(isinstance(k, str) and not isinstance(x, Mapping) for k, x in data.items())
        for data in mapping.values()
    ):
        raise refusal("this mapping looks like edges and their data", _KEYS, _INNER)
    is_incidence = all(v in tuple(key) for key, row in mapping.items() for v in row)
    if not is_incidence and not any(map(is_collection, strangers)):
        warn(f"the key {next(iter(mapping))!r:.60} is read as one vertex", _KEYS, _AS_IT_IS)


def _edges_under_labels(
    mapping: Mapping[Any, Any], lists: Lists, strangers: list[Any], all_strange: bool
) -> list[Call]:
    """Suggested calls, if the values seem to hold a whole graph and the keys to be labels."""
    if sum(map(is_edge, strangers)) >= _ENOUGH and not any(map(is_collection, lists)):
        return [("[tuple(e)[:2] for key in data for e in data[key]]", "if the values list edges")]
    if all(isinstance(row, Mapping) for row in mapping.values()):
        items = dict(item for row in mapping.values() for item in row.items())
        below = [v for x in items.values() if isinstance(x, Mapping) for v in x]
        is_graph = all_strange and len(strangers) >= _ENOUGH and not _strangers([below], items)
        chained = {x for x in items.values() if type(x) in (int, str) and x in items}
        are_edges = len(lists) >= _ENOUGH and set(map(len, lists.values())) == {1}
        return fitting((below and is_graph, _FIRST), (are_edges and len(chained) > 2, _ITEMS))
    rows = [r[:-1] if len(r) > 2 and isinstance(r[-1], Mapping) else r for r in lists.values()]
    are_edges = len(rows) >= _ENOUGH and _have_the_width_of_edges(rows)
    return fitting((are_edges and not all(map(is_edge, lists)), _VALUES))


def _are_lists_of_words(names: list[Any]) -> bool:
    """Whether each name is several words, and there are no more words than names."""
    if not all(isinstance(name, str) for name in names):
        return False
    words = [re.findall(r"\w+", name) for name in set(names)]
    return min(map(len, words)) > 1 and len({w for ws in words for w in ws}) <= len(words)


def _check_spellings(lists: Lists, strangers: list[Any], all_strange: bool) -> None:
    """Catch a key "1" beside a neighbour 1: JSON turns keys into strings, but not values."""
    keys = {spelling(u): u for u in lists}
    for v in strangers:
        u = keys.get(spelling(v), v)
        if isinstance(u, str) == isinstance(v, str):
            continue
        text = "str(tuple(v))" if isinstance(v, list) else "str(v)"
        call = f"{{str(u): [{text} for v in data[u]] for u in data}}", "if they are one vertex"
        calls = (call, _AS_IT_IS) if is_hashable(v) else (call,)
        # Many apparent loops suggest a bipartite graph whose sides are both numbered from 0.
        loops = sum(spelling(w) in map(spelling, row) for w, row in lists.items())
        if all_strange and 2 * loops <= len(lists):
            raise refusal(f"the key {u!r:.60} looks like the neighbour {v!r:.60}", *calls)
        warn(f"{u!r:.60} and {v!r:.60} are read as two vertices", *calls)
        return


def _check_weights(lists: Lists, strangers: list[Any]) -> None:
    """Refuse lists of pairs in which one member is a number, and the other may be a key."""
    if all(isinstance(v, tuple | list) and len(v) == 2 for v in strangers):
        for end, pair in enumerate(("v, _", "_, v")):
            has_key = any(is_hashable(p[end]) and p[end] in lists for p in strangers)
            if has_key and all(is_number(p[1 - end]) for p in strangers):
                call = f"{{u: [v for {pair} in data[u]] for u in data}}", "to leave the weights out"
                cause = f"{strangers[0]!r:.60} looks like a neighbour and a weight"
                raise refusal(cause, call, _AS_IT_IS)


def _has_gaps(mapping: Mapping[Any, Any]) -> bool:
    """Whether the values map to numbers, some of them zero, missing or infinite."""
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
        cause = "this mapping looks like the rows of a matrix"
        raise refusal(cause, (call, "if it is an adjacency matrix"), _EACH)


def _check_columns(lists: Lists, data: str, all_strange: bool, *, are_cells: bool = False) -> None:
    """Refuse or warn if the lists look like a table's columns, which often repeat a name.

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
            raise refusal("this mapping looks like a table with uneven columns", _AS_IT_IS)
        return
    width = max(MOST_COLUMNS, max(named or [0]) + 1)
    is_numbered = m > len(labels) and (is_numbering(labels) or is_numbering(["0", *labels]))
    is_numbered = is_numbered and not are_cells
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
    is_varied = 2 * loops < m and len(set(pairs)) >= _ENOUGH
    is_named = is_sure or (named is not None and repeats)
    if are_cells and not is_named:  # Among many columns of weights, some two look like edges.
        is_chance = choice is not None and choice.best.has(Rule.NOT_FIRST)
        is_chance = is_chance and all(is_number(column[0]) for column in columns)
        if is_chance or not is_varied or any(is_number(x) and not is_whole(x) for x in one + other):
            return
    calls = *table.offers(offered, data), _AS_IT_IS
    if is_named or (repeats and is_varied):
        raise refusal("this mapping looks like a table", *calls)
    if repeats or named or is_numbered or (len(labels) == 2 and m > 2 and not loops):
        warn(f"the keys, such as {labels[0]!r:.60}, are read as vertices, not columns", *calls)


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
            _AS_IT_IS,
        )


def _check_gaps(mapping: Mapping[Any, Any], lists: Lists, all_strange: bool) -> None:
    """Refuse or warn if every pair has a cell and some are zero, which probably means no edge."""
    n, rows = len(lists), list(lists.values())
    is_full = n > 1 and all(set(row) == set(rows[0]) for row in rows)
    pairs = {frozenset((u, v)) for u, row in lists.items() for v in row if u != v and v in lists}
    is_complete = n > 2 and not all_strange and 2 * len(pairs) >= n * (n - 1)
    if not (is_full or is_complete) or not _has_gaps(mapping):
        return
    is_square = is_full and aligned(list(lists), rows[0]) is not None
    u, v = ("str(u)", "str(v)") if is_square and all_strange else ("u", "v")
    has_na = any(type(x).__name__ == "NAType" for row in mapping.values() for x in row.values())
    test = "x is not pandas.NA and " * has_na + "x and abs(x) < math.inf"
    sparse = f"{{{u}: [{v} for v, x in data[u].items() if {test}] for u in data}}"
    calls = (sparse, "if zeros and gaps are no edges"), _INNER
    are_flags = all(_is_gap(x) or x == 1 for row in mapping.values() for x in row.values())
    if are_flags or is_square:
        raise refusal("this mapping looks like a matrix with its zeros", *calls)
    warn("a zero or a gap in this mapping is read as an edge", *calls)
