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

from certified.adapters.doubts import Call, refusal, warn
from certified.adapters.grid_checks import AS_IT_IS, ENOUGH, Lists, check_grid, has_gaps
from certified.adapters.values import is_collection, is_edge, is_hashable, is_number, spelling

_KEYS: Final = "[tuple(edge)[:2] for edge in data]", "if its keys are the edges"
_FEW: Final = 16
"""A list this short is searched sooner than a set is made of it."""
_SAMPLE: Final = 64


def is_ordinary(mapping: Mapping[Any, Any]) -> bool:
    """Whether a sample of a large mapping shows nothing but neighbours, so it needs no check."""
    n = len(mapping)
    if n < 4 * _SAMPLE or not set(map(type, mapping.values())) <= {list, tuple, set, dict}:
        return False
    sample = {u: mapping[u] for u in islice(mapping, 0, None, n // _SAMPLE)}
    rows = sample.values()
    if not any(rows) or any(2 * len(row) > n for row in rows) or has_gaps(sample):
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
        if all(u in sets[v] for u, row in lists.items() for v in row) and not has_gaps(mapping):
            return
    all_strange = len(strangers) == sum(map(len, lists.values()))
    if all_strange and lists and all(map(is_edge, lists)):
        _check_edges_as_keys(mapping, strangers)
    if strangers and (calls := _edge_lists(mapping)):
        raise refusal("this mapping looks like a table", *calls, AS_IT_IS)
    if strangers and all_strange:
        _check_weights(lists, strangers)
    check_grid(mapping, lists, len(strangers))
    _check_spellings(lists, strangers, all_strange)
    if calls := _edges_under_labels(mapping, lists, strangers, all_strange):
        as_pairs = "[(u, v) for u in data for v in data[u]]", AS_IT_IS[1]
        warn("read each key as a vertex, not as a label", *calls, as_pairs)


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
        as_vertices = "{u: list(data[u]) for u in data}", "if its keys are vertices"
        raise refusal("this mapping looks like edges and their data", _KEYS, as_vertices)
    is_incidence = all(v in tuple(key) for key, row in mapping.items() for v in row)
    if not is_incidence and not any(map(is_collection, strangers)):
        warn(f"the key {next(iter(mapping))!r:.60} is read as one vertex", _KEYS, AS_IT_IS)


def _edges_under_labels(
    mapping: Mapping[Any, Any], lists: Lists, strangers: list[Any], all_strange: bool
) -> list[Call]:
    """The call for a mapping whose values hold a whole graph, so that its keys may be labels."""
    values = mapping.values()
    if sum(map(is_edge, strangers)) >= ENOUGH and not any(map(is_collection, lists)):
        return [("[tuple(e)[:2] for key in data for e in data[key]]", "if the values list edges")]
    is_deep = all_strange and len(strangers) >= ENOUGH
    if all(isinstance(row, Mapping) for row in values):
        items = dict(item for row in values for item in row.items())
        below = [v for x in items.values() if isinstance(x, Mapping) for v in x]
        if is_deep and below and not _strangers([below], items):
            return [("next(iter(data.values()))", "for the graph under the first key")]
        chained = {x for x in items.values() if type(x) in (int, str) and x in items}
        if len(lists) >= ENOUGH and set(map(len, lists.values())) == {1} and len(chained) > 2:
            return [
                ("[e for row in data.values() for e in row.items()]", "if each item is an edge")
            ]
        return []
    rows = [r[:-1] if len(r) > 2 and isinstance(r[-1], Mapping) else r for r in lists.values()]
    if len(rows) >= ENOUGH and _have_the_width_of_edges(rows) and not all(map(is_edge, lists)):
        return [("[tuple(e)[:2] for e in data.values()]", "if each value is an edge")]
    if is_deep and all(isinstance(v, str) for v in strangers):
        words = [re.findall(r"\w+", v) for v in set(strangers)]
        if min(map(len, words)) > 1 and len({w for ws in words for w in ws}) <= len(words):
            warn(
                f"{strangers[0]!r:.60} is read as one vertex; if it is several, split it", AS_IT_IS
            )
    return []


def _check_spellings(lists: Lists, strangers: list[Any], all_strange: bool) -> None:
    """JSON turns keys into strings, and leaves the same names alone where they are values."""
    keys = {spelling(u): u for u in lists}
    for v in strangers:
        u = keys.get(spelling(v), v)
        if isinstance(u, str) == isinstance(v, str):
            continue
        text = "str(tuple(v))" if isinstance(v, list) else "str(v)"
        call = f"{{str(u): [{text} for v in data[u]] for u in data}}", "if they are one vertex"
        calls = (call, AS_IT_IS) if is_hashable(v) else (call,)
        # Numbering each side of a bipartite graph from 0 gives what would otherwise be loops.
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
                raise refusal(cause, call, AS_IT_IS)
