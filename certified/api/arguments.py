"""The arguments that the API's functions share. Plain pairs load no adapter."""

from collections import defaultdict
from collections.abc import Iterable
from types import GeneratorType
from typing import Final, cast

from certified.api.changing_input import watching
from certified.errors import InputError
from certified.graphs.graph import Graph, V
from certified.graphs.numbering import check_names, declare, number, number_anyhow
from certified.graphs.parsed import ParsedGraph

_PLAIN_NAMES: Final = (int, str)


def numbered(
    edges: object, vertices: Iterable[V], columns: object = None, weight: str | None = None
) -> Graph[V]:
    """The graph that these arguments of ``certify`` describe. A table's ``weight`` is no end."""
    return cast("Graph[V]", _read(edges, _listed(vertices), columns, weight))


def numbered_anyhow(
    edges: object, vertices: Iterable[object], columns: object = None
) -> Graph[object]:
    """The same graph up to isolated vertices and the order of vertices: enough for a verdict."""
    if not isinstance(vertices, range):
        check_names(_listed(vertices))
    return _read(edges, None, columns)


def _read(
    edges: object, declared: list[object] | None, columns: object, weight: str | None = None
) -> Graph[object]:
    """The graph with the ``declared`` vertices first; or, for None, numbered anyhow."""
    if type(edges) is tuple or (type(edges) is GeneratorType and edges.__name__ != "read_graphs"):
        edges = _listed(edges)
    if type(edges) is list and columns is None and (not edges or _starts_plainly(edges)):
        try:
            return number_anyhow(edges) if declared is None else number(edges, declared)
        except InputError:
            pass  # Where a later item is no pair, or the list changed, an adapter takes a copy.
    from certified.adapters import convert
    from certified.tables.judge import Said

    if type(edges) is dict or type(edges) is defaultdict:
        edges = edges.copy()  # It is read several times, and may change.
    said = Said(None if columns is None else _two_columns(columns), weight=weight)
    with watching(edges):
        source = convert(edges, any_order=declared is None, said=said)
    if isinstance(source, list):
        return number_anyhow(source) if declared is None else number(source, declared)
    return declare(source, declared or [])


def _two_columns(columns: object) -> tuple[str, str]:
    """The argument as ``--columns`` spells it. pandas' first label is the integer 0."""
    match columns:
        case [str() | int() as a, str() | int() as b] if bool not in (type(a), type(b)):
            return str(a), str(b)
    raise InputError(
        "columns must be two names, or positions from 1, such as ('from', 'to') or (2, 3), "
        f"not {columns!r:.60}"
    )


def _starts_plainly(edges: list[object]) -> bool:
    """Whether the first item is a pair of plain names, and surely no row of headings."""
    first, last = edges[0], edges[-1]
    if not _is_plain_pair(first):
        return False
    u, v = cast("tuple[object, object]", first)
    if type(u) is not str or type(v) is not str:
        return True
    from certified.tables.columns import end_columns

    has_word_below = isinstance(last, tuple) and any(type(end) is str for end in last)
    return has_word_below and end_columns((u, v)) is None


def _is_plain_pair(edge: object) -> bool:
    if type(edge) is not tuple or len(edge) != 2:
        return False
    return type(edge[0]) in _PLAIN_NAMES and type(edge[1]) in _PLAIN_NAMES


def _listed(items: Iterable[object]) -> list[object]:
    if type(items) in (tuple, list, range):
        return list(items)
    if type(items) is GeneratorType:
        with watching(items):
            return list(items)
    from certified.adapters import plain_list

    with watching(items):
        return plain_list(items)


def with_source(result: V, edges: object) -> V:
    """The result, which remembers a file's graph for its labels, should a picture be asked for."""
    if isinstance(edges, ParsedGraph):
        vars(result)["_source"] = edges
    return result
