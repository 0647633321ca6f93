"""``certify``, ``is_planar`` and ``certify_outerplanar``."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from typing import TypeVar, overload

from certified.api.arguments import numbered, numbered_anyhow, with_source
from certified.api.certifying import certify_graph, certify_outerplanar_graph
from certified.api.protocols import (
    Adjacency,
    Columns,
    EdgeArray,
    IndexedGraph,
    NamedGraph,
    NetworkxGraph,
    Triples,
)
from certified.engine import verdicts
from certified.graphs.parsed import ParsedGraph
from certified.results.answers import NonPlanar, NotOuterplanar, Outerplanar, Planar

V = TypeVar("V", bound=Hashable)


# A graph or a mapping whose vertices are tuples is also an iterable of pairs, so pairs come last.
# There they stand in a union, which such an input fits in two ways and therefore not at all.
# Only those overloads take ``columns`` whose vertex type covers every cell of a table.
@overload
def certify(
    edges: ParsedGraph,
    vertices: Iterable[int | str] = (),
    *,
    phases: bool = False,
    short: bool = False,
) -> Planar[int | str] | NonPlanar[int | str]: ...
@overload
def certify(
    edges: IndexedGraph, vertices: Iterable[int] = (), *, phases: bool = False, short: bool = False
) -> Planar[int] | NonPlanar[int]: ...
@overload
def certify(
    edges: NetworkxGraph[V],
    vertices: Iterable[V] = (),
    *,
    phases: bool = False,
    short: bool = False,
) -> Planar[V] | NonPlanar[V]: ...
@overload
def certify(
    edges: EdgeArray[V] | Adjacency[V],
    vertices: Iterable[V] = (),
    *,
    columns: Columns | None = None,
    phases: bool = False,
    short: bool = False,
) -> Planar[V] | NonPlanar[V]: ...
@overload
def certify(
    edges: Triples[V], vertices: Iterable[V] = (), *, phases: bool = False, short: bool = False
) -> Planar[V] | NonPlanar[V]: ...
@overload
def certify(
    edges: NamedGraph[V],
    vertices: Iterable[V] = (),
    *,
    columns: Columns | None = None,
    phases: bool = False,
    short: bool = False,
) -> Planar[V] | NonPlanar[V]: ...
def certify(
    edges: NamedGraph[V] | Triples[V] | IndexedGraph | ParsedGraph,
    vertices: Iterable[V] = (),
    *,
    columns: Columns | None = None,
    phases: bool = False,
    short: bool = False,
) -> Planar[V] | NonPlanar[V]:
    """Return an embedding or a Kuratowski subdivision that an independent oracle has accepted.

    ``edges`` is an iterable of pairs, of weighted triples or of records with a source and a target,
    a mapping from vertices to their neighbours, an (m, 2) NumPy array, a square matrix, a
    DataFrame, a graph of networkx, rustworkx, igraph or NetworKit, or one that ``read_graphs``
    gave. It is never changed. ``columns`` says that it is a table (a DataFrame, records, rows or
    a mapping of columns), and which two columns are the ends: by name, or by position from 1.

    Direction is ignored; loops and parallel edges are welcome. ``vertices`` adds vertices that may
    have no edge, and comes first in the result's order. With ``phases``, the depth-first search and
    the left-right partition are put before their oracles as well, which takes far longer. With
    ``short``, a subdivision is pulled tight, at several times the cost; a shorter one may exist.

    >>> certify([("a", "b"), ("b", "c")], vertices=["z"]).vertices
    ('z', 'a', 'b', 'c')
    >>> certify([(house, well) for house in "abc" for well in "xyz"]).kind
    'K3,3'
    >>> certify({"a": ["b"], "b": ["a"], "c": []})
    <Planar: 3 vertices, 1 edge>
    >>> certify([{"rent": 90, "tenant": "ann", "flat": "2b"}], columns=("tenant", "flat")).vertices
    ('ann', '2b')

    Raises:
        InputError: ``edges`` is none of these or has several readings, or a vertex is NaN or is
            not hashable.
        RefusalError: with ``phases``, the graph is more than Z3's oracle takes on.
        InternalError: an oracle rejected the result, which would be a bug in leftright.

    Warns:
        InputWarning: ``edges`` was read in the likeliest way, but there is another.
    """
    graph = numbered(edges, vertices, columns)
    return with_source(certify_graph(graph, phases=phases, short=short), edges)


def is_planar(
    edges: NamedGraph[object] | IndexedGraph | ParsedGraph,
    vertices: Iterable[Hashable] = (),
    *,
    columns: Columns | None = None,
) -> bool:
    """Return the verdict alone. This is the fastest way to ask, and nothing checks the answer.

    It takes the arguments of ``certify``, though vertices without edges cannot change the verdict.

    >>> is_planar([(u, v) for u in range(4) for v in range(u)])
    True
    """
    graph = numbered_anyhow(edges, vertices, columns)
    return verdicts.decide(graph.n, graph.ends)


# The overloads are those of ``certify``, and in its order for the same reason.
@overload
def certify_outerplanar(
    edges: ParsedGraph, vertices: Iterable[int | str] = (), *, short: bool = False
) -> Outerplanar[int | str] | NotOuterplanar[int | str]: ...
@overload
def certify_outerplanar(
    edges: IndexedGraph, vertices: Iterable[int] = (), *, short: bool = False
) -> Outerplanar[int] | NotOuterplanar[int]: ...
@overload
def certify_outerplanar(
    edges: NetworkxGraph[V], vertices: Iterable[V] = (), *, short: bool = False
) -> Outerplanar[V] | NotOuterplanar[V]: ...
@overload
def certify_outerplanar(
    edges: EdgeArray[V] | Adjacency[V],
    vertices: Iterable[V] = (),
    *,
    columns: Columns | None = None,
    short: bool = False,
) -> Outerplanar[V] | NotOuterplanar[V]: ...
@overload
def certify_outerplanar(
    edges: Triples[V], vertices: Iterable[V] = (), *, short: bool = False
) -> Outerplanar[V] | NotOuterplanar[V]: ...
@overload
def certify_outerplanar(
    edges: NamedGraph[V],
    vertices: Iterable[V] = (),
    *,
    columns: Columns | None = None,
    short: bool = False,
) -> Outerplanar[V] | NotOuterplanar[V]: ...
def certify_outerplanar(
    edges: NamedGraph[V] | Triples[V] | IndexedGraph | ParsedGraph,
    vertices: Iterable[V] = (),
    *,
    columns: Columns | None = None,
    short: bool = False,
) -> Outerplanar[V] | NotOuterplanar[V]:
    """Return an embedding with every vertex on the outer face, or a subdivision of K4 or K2,3.

    An independent checker has accepted it. The arguments are those of ``certify``.

    >>> certify_outerplanar([("a", "b"), ("b", "c")]).outer_walks
    (('a', 'b', 'c', 'b'),)
    >>> certify_outerplanar([(house, well) for house in "ab" for well in "xyz"]).kind
    'K2,3'

    Raises:
        InputError: ``edges`` is not a graph that ``certify`` takes.
        InternalError: an oracle rejected the result, which would be a bug in leftright.
    """
    return certify_outerplanar_graph(numbered(edges, vertices, columns), short=short)
