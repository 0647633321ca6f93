"""``planar_subgraph``: which edges to give up."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from typing import SupportsFloat, TypeVar, cast, overload

from certified.adapters import plain_list
from certified.adapters.doubts import warn
from certified.adapters.weighted_matrices import weighted_matrix
from certified.adapters.weights import Weight, checked, named
from certified.api.arguments import numbered
from certified.api.changing_input import watching
from certified.api.protocols import (
    Adjacency,
    Columns,
    EdgeArray,
    IndexedGraph,
    NamedGraph,
    NetworkxGraph,
    Triples,
)
from certified.engine.faults import FAULTS, internal_error
from certified.engine.subgraph import greedy
from certified.errors import InputError
from certified.graphs.graph import Graph
from certified.graphs.numbering import declare
from certified.graphs.parsed import ParsedGraph
from certified.results.subgraph import PlanarSubgraph, ends_of, subgraph_of

V = TypeVar("V", bound=Hashable)


# The overloads are those of ``certify``, in its order.
@overload
def planar_subgraph(
    edges: ParsedGraph,
    weights: Iterable[SupportsFloat] | str | None = None,
    *,
    vertices: Iterable[int | str] = (),
    progress: Callable[[int, int], object] | None = None,
) -> PlanarSubgraph[int | str]: ...
@overload
def planar_subgraph(
    edges: IndexedGraph,
    weights: Iterable[SupportsFloat] | str | None = None,
    *,
    vertices: Iterable[int] = (),
    progress: Callable[[int, int], object] | None = None,
) -> PlanarSubgraph[int]: ...
@overload
def planar_subgraph(
    edges: NetworkxGraph[V],
    weights: Iterable[SupportsFloat] | str | None = None,
    *,
    vertices: Iterable[V] = (),
    progress: Callable[[int, int], object] | None = None,
) -> PlanarSubgraph[V]: ...
@overload
def planar_subgraph(
    edges: EdgeArray[V] | Adjacency[V],
    weights: Iterable[SupportsFloat] | str | None = None,
    *,
    vertices: Iterable[V] = (),
    columns: Columns | None = None,
    progress: Callable[[int, int], object] | None = None,
) -> PlanarSubgraph[V]: ...
@overload
def planar_subgraph(
    edges: Triples[V],
    weights: Iterable[SupportsFloat] | str | None = None,
    *,
    vertices: Iterable[V] = (),
    progress: Callable[[int, int], object] | None = None,
) -> PlanarSubgraph[V]: ...
@overload
def planar_subgraph(
    edges: NamedGraph[V],
    weights: Iterable[SupportsFloat] | str | None = None,
    *,
    vertices: Iterable[V] = (),
    columns: Columns | None = None,
    progress: Callable[[int, int], object] | None = None,
) -> PlanarSubgraph[V]: ...
def planar_subgraph(
    edges: NamedGraph[V] | Triples[V] | IndexedGraph | ParsedGraph,
    weights: Iterable[SupportsFloat] | str | None = None,
    *,
    vertices: Iterable[V] = (),
    columns: Columns | None = None,
    progress: Callable[[int, int], object] | None = None,
) -> PlanarSubgraph[V]:
    """Try each edge in turn, and keep it unless it would break planarity.

    The subgraph is maximal, not maximum: no dropped edge can be added, but another choice may keep
    more edges, or more weight. Of a correlation matrix it is the planar maximally filtered graph.

    Args:
        edges: a graph, as for ``certify``. A matrix supplies its own weights; its diagonal is
            ignored, and zero is no edge. No other input does, not even ``(u, v, weight)`` triples.
        weights: a real number for each edge, or the name of an attribute of the edges or of a
            column in a DataFrame or a file. Edges are tried heaviest first, with ties in input
            order; without weights, in input order.
        vertices: as for ``certify``.
        columns: as for ``certify``.
        progress: called now and then with the number of edges settled, and the number of all.

    >>> k5 = [(u, v) for u in range(5) for v in range(u)]
    >>> found = planar_subgraph(k5, weights=range(10))
    >>> found
    <PlanarSubgraph: 5 vertices, 9 edges kept, 1 dropped>
    >>> found.dropped, found.edges[0], found.obstruction(0).kind
    ((0,), (1, 0), 'K5')

    Raises:
        InputError: ``edges`` is no graph, or a weight or a cell is missing, NaN or no real number.
        InternalError: an oracle rejected the result, which would be a bug in leftright.

    Warns:
        InputWarning: as for ``certify``, or a matrix is not symmetric.
    """
    return subgraph_of_graph(*with_weights(edges, weights, vertices, columns=columns), progress)


def with_weights(
    edges: object,
    weights: Iterable[SupportsFloat] | str | None,
    vertices: Iterable[V] = (),
    remark: Callable[[str], None] = warn,
    columns: Columns | None = None,
) -> tuple[Graph[V], list[Weight] | None]:
    """The numbered graph that ``planar_subgraph`` works on, and its weights if it has any."""
    source = _repeatable(edges)
    with watching(source):
        matrix = weighted_matrix(source, remark) if columns is None else None
    if matrix:
        if isinstance(weights, str):
            raise InputError(f"a matrix supplies its own weights, and has none called {weights!r}")
        graph = cast("Graph[V]", declare(matrix[0], list(plain_list(vertices))))
    else:
        graph = numbered(source, vertices, columns, weights if isinstance(weights, str) else None)
    if weights is None:
        return graph, matrix[1] if matrix else None
    with watching(source):
        if isinstance(weights, str):
            return graph, checked(named(source, weights, graph, is_table=bool(columns)), graph)
    return graph, checked(weights, graph)


def subgraph_of_graph(
    graph: Graph[V],
    weights: Sequence[Weight] | None,
    progress: Callable[[int, int], object] | None = None,
) -> PlanarSubgraph[V]:
    """``planar_subgraph``, for numbered vertices and weights that are known to be in order."""
    order: Sequence[int] = range(graph.m)
    ends = graph.ends
    if weights is not None:
        order = sorted(order, key=weights.__getitem__, reverse=True)  # Ties keep their order.
        ends = ends_of(graph, order)
    is_reporting = False  # An exception from the caller's own function is no bug of ours.

    def report(settled: int) -> None:
        nonlocal is_reporting
        if progress is not None:
            is_reporting = True
            progress(settled, graph.m)
            is_reporting = False

    try:
        keeps = bytes(list(greedy(graph.n, ends, report)))
    except FAULTS as fault:
        if is_reporting:
            raise
        raise internal_error(fault, graph) from fault
    return subgraph_of(graph, None if weights is None else tuple(weights), order, keeps)


def _repeatable(edges: object) -> object:
    """The input in a form that can be read twice. Files are left for the adapters to refuse."""
    is_file = hasattr(edges, "readline") or getattr(edges, "__name__", "") == "read_graphs"
    return list(edges) if isinstance(edges, Iterator) and not is_file else edges
