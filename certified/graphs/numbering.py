"""From pairs of names to vertex numbers: declared vertices first, the rest as they appear.

On a large graph, hashing every name would cost more than the planarity test. Most large graphs
have small non-negative integers for names, and those are numbered through a plain table instead.

The list of pairs is not copied, which would take as long as reading it. If a signal handler or
another thread changes its length meanwhile, it no longer fits ``ends``, and is refused.
"""

from collections.abc import Iterable, Mapping
from collections.abc import Set as AbstractSet
from operator import ne  # compiled, `!=` would demand a bool, and NumPy has its own
from typing import Final, TypeVar, cast

from librt.vecs import vec
from mypy_extensions import i32, i64

from certified.errors import InputError
from certified.graphs.graph import Graph
from certified.graphs.limits import MOST_SIZE
from certified.interruptions import pass_on_interruption

V = TypeVar("V")

CHANGED: Final = "the input changed while it was read; pass a copy that nothing else writes to"

_WITH_GAPS: Final = ("decimal", "numpy", "pandas")


def number(pairs: list[object], declared: list[V]) -> Graph[V]:
    """The graph with these edges and, beside their ends, these vertices."""
    m = len(pairs)
    check_size(m + len(declared))
    limit = table_limit(m + len(declared))
    ends = vec[i32]([0] * (2 * m))
    size = _copy_small_integers(pairs, ends, limit)
    if size < 0 or not all(_is_below(name, limit) for name in declared):
        return _number_by_hashing(pairs, declared, ends)
    graph = number_by_table(ends, limit if declared else size, cast("list[int]", declared))
    return cast("Graph[V]", graph)


def number_by_table(ends: vec[i32], size: i64, declared: list[int]) -> Graph[int]:
    """``number``, for names below ``size`` that stand in ``ends`` and are replaced there."""
    index = vec[i32]([-1] * size)
    names: list[int] = []
    for name in declared:
        if index[name] < 0:
            index[name] = len(names)
            names.append(name)
    for d in range(len(ends)):
        x = i64(ends[d])
        if index[x] < 0:
            index[x] = len(names)
            names.append(x)
        ends[d] = index[x]
    return Graph(names, ends)


def number_anyhow(pairs: list[object]) -> Graph[object]:
    """The same graph up to isolated vertices and the order of vertices: enough for a verdict."""
    m = len(pairs)
    check_size(m)
    ends = vec[i32]([0] * (2 * m))
    size = _copy_small_integers(pairs, ends, table_limit(m))
    if size < 0:
        return _number_by_hashing(pairs, [], ends)
    return Graph(range(size), ends)


def declare(graph: Graph[object], declared: list[object]) -> Graph[object]:
    """The graph with these vertices first, whether or not it has them already."""
    if not declared:
        return graph
    check_size(graph.m + len(declared))
    index: dict[object, int] = {}
    for name in declared:
        number_of(name, index)
    check_names(index)
    moved = vec[i32]([number_of(name, index) for name in graph.vertices])
    return Graph(list(index), vec[i32]([moved[i64(v)] for v in graph.ends]))


def check_size(size: i64) -> None:
    """Refuse a graph with too many edges and vertices."""
    if size > MOST_SIZE:
        raise InputError(f"the graph has {size:,} edges and vertices; the most is {MOST_SIZE:,}")


def check_names(names: Iterable[object]) -> None:
    """Refuse a missing value. Each NaN would be a vertex of its own, and all NA would be one."""
    for name in names:
        if not isinstance(name, (str, int)) and is_missing(name):
            raise InputError(
                f"a vertex is called {name!r:.60}, but NaN or a missing value names no vertex: "
                "leave it out, with its edges"
            )


def is_missing(name: object) -> bool:
    """Whether this is NaN, NaT or pandas' NA, or a tuple with one of them in it."""
    if isinstance(name, tuple):
        return any(not isinstance(p, (str, int, tuple)) and is_missing(p) for p in name)
    kind = type(name)
    if isinstance(name, (float, complex)) or kind.__module__.partition(".")[0] in _WITH_GAPS:
        return kind.__name__ == "NAType" or (kind.__hash__ is not None and bool(ne(name, name)))
    return False


def table_limit(size: i64) -> i64:
    """Integer names below this leave a table indexed by them linear in the size of the input."""
    return min(2 * size + 64, MOST_SIZE)


def _is_below(name: object, limit: int) -> bool:
    return type(name) is int and 0 <= name < limit


def _copy_small_integers(pairs: list[object], ends: vec[i32], limit: i64) -> i64:
    """Copy the names as they are and return the greatest plus one; or -1 if one does not fit."""
    greatest: i64 = -1
    d: i64 = 0
    for pair in pairs:
        if d == len(ends):
            raise InputError(CHANGED)
        if isinstance(pair, tuple) and len(pair) == 2:  # The usual case, without a call.
            u, v = pair
        else:
            u, v = _ends_of(pair, d >> 1)
        a, b = small_integer(u), small_integer(v)
        if a < 0 or b < 0:
            return -1
        ends[d] = i32(a)
        ends[d + 1] = i32(b)
        greatest = max(greatest, a if a > b else b)
        d += 2
    if d < len(ends):
        raise InputError(CHANGED)
    return greatest + 1 if greatest < limit else -1


def small_integer(name: object) -> i64:
    """The name, or -1. True equals 1, but a result must give back the very name it was given."""
    if type(name) is int:
        value: int = name
        if 0 <= value < MOST_SIZE:
            return value
    return -1


def _number_by_hashing(pairs: list[object], declared: list[V], ends: vec[i32]) -> Graph[V]:
    index: dict[object, int] = {}
    for name in declared:
        number_of(name, index)
    d: i64 = 0
    for pair in pairs:
        if d == len(ends):
            raise InputError(CHANGED)
        u, v = _ends_of(pair, d >> 1)
        ends[d] = number_of(u, index)
        ends[d + 1] = number_of(v, index)
        d += 2
    if d < len(ends):
        raise InputError(CHANGED)
    check_names(index)
    return Graph(cast("list[V]", list(index)), ends)


def number_of(name: object, index: dict[object, int]) -> int:
    """The name's number in ``index``, where a new name is given the next one."""
    try:
        return index.setdefault(name, len(index))
    except TypeError as error:
        pass_on_interruption(error)
        raise InputError(f"{name!r:.60} cannot name a vertex, as it is not hashable") from None


def _ends_of(pair: object, i: i64) -> tuple[object, object]:
    if isinstance(pair, tuple) and len(pair) == 2:
        return pair[0], pair[1]
    if isinstance(pair, list):
        try:  # In one step, for a list may change between counting its items and taking them.
            u, v = pair
        except ValueError:
            pass
        else:
            return u, v
    # Two letters are more likely a name than an edge, and a set's order depends on the hash seed.
    if isinstance(pair, Iterable) and not isinstance(pair, str | bytes | AbstractSet | Mapping):
        items = list(pair)
        if len(items) == 2:
            return items[0], items[1]
    raise InputError(f"edge {i} is {pair!r:.60}, but should be a pair of vertices such as (u, v)")
