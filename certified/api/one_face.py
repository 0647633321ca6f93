"""``certify_on_face``: whether given vertices can share a face."""

from __future__ import annotations

from collections.abc import Iterable
from typing import overload

from certified.api.arguments import numbered, with_source
from certified.api.protocols import (
    Adjacency,
    Columns,
    EdgeArray,
    IndexedGraph,
    NamedGraph,
    NetworkxGraph,
    Triples,
)
from certified.engine.one_face import prove_on_face
from certified.errors import InputError
from certified.graphs.display import shown
from certified.graphs.graph import Graph, V
from certified.graphs.parsed import ParsedGraph
from certified.results.answers import Planar, result_of
from certified.results.one_face import OnFace
from certified.results.views import wrap


# The overloads are those of ``certify``, and in its order for the same reason.
@overload
def certify_on_face(
    graph: ParsedGraph,
    boundary: Iterable[int | str],
    ordered: bool = False,
    *,
    vertices: Iterable[int | str] = (),
    short: bool = False,
) -> OnFace[int | str]: ...
@overload
def certify_on_face(
    graph: IndexedGraph,
    boundary: Iterable[int],
    ordered: bool = False,
    *,
    vertices: Iterable[int] = (),
    short: bool = False,
) -> OnFace[int]: ...
@overload
def certify_on_face(
    graph: NetworkxGraph[V],
    boundary: Iterable[V],
    ordered: bool = False,
    *,
    vertices: Iterable[V] = (),
    short: bool = False,
) -> OnFace[V]: ...
@overload
def certify_on_face(
    graph: EdgeArray[V] | Adjacency[V],
    boundary: Iterable[V],
    ordered: bool = False,
    *,
    vertices: Iterable[V] = (),
    columns: Columns | None = None,
    short: bool = False,
) -> OnFace[V]: ...
@overload
def certify_on_face(
    graph: Triples[V],
    boundary: Iterable[V],
    ordered: bool = False,
    *,
    vertices: Iterable[V] = (),
    short: bool = False,
) -> OnFace[V]: ...
@overload
def certify_on_face(
    graph: NamedGraph[V],
    boundary: Iterable[V],
    ordered: bool = False,
    *,
    vertices: Iterable[V] = (),
    columns: Columns | None = None,
    short: bool = False,
) -> OnFace[V]: ...
def certify_on_face(
    graph: NamedGraph[V] | Triples[V] | IndexedGraph | ParsedGraph,
    boundary: Iterable[V],
    ordered: bool = False,
    *,
    vertices: Iterable[V] = (),
    columns: Columns | None = None,
    short: bool = False,
) -> OnFace[V]:
    """Say whether the graph can be drawn without crossings and with the boundary on one face.

    If ``ordered``, the boundary must go round that face in its order, in either direction.
    Independent oracles have accepted the answer. The other arguments are those of ``certify``.

    >>> square = [("a", "b"), ("b", "c"), ("c", "d"), ("d", "a")]
    >>> certify_on_face(square, ["a", "c", "b", "d"])
    <OnFace: yes, 4 vertices>
    >>> certify_on_face(square, ["a", "c", "b", "d"], ordered=True).planar is None
    True

    Raises:
        InputError: ``graph`` is not one that ``certify`` takes; or the boundary has an unknown or
            repeated vertex, is a string, or is a set although ``ordered``.
        InternalError: an oracle rejected the result, which would be a bug in leftright.
    """
    found = certify_graph_on_face(numbered(graph, vertices, columns), boundary, ordered, short)
    with_source(found.proof, graph)
    if found.planar is not None:
        with_source(found.planar, graph)
    return found


def certify_graph_on_face(
    graph: Graph[V], boundary: Iterable[V], ordered: bool, short: bool
) -> OnFace[V]:
    """``certify_on_face``, for a graph whose vertices are numbered already."""
    ordered = bool(ordered)
    numbers = _numbers(graph, boundary, ordered)
    whole, proof, own = prove_on_face(graph, numbers, ordered, bool(short))
    found: OnFace[V] = object.__new__(OnFace)
    vars(found).update(
        boundary=tuple(graph.vertices[v] for v in numbers),
        ordered=ordered,
        planar=None if own is None else wrap(Planar, graph, own, ("one face",)),
        proof=result_of(whole, proof, ("gadget",)),
        gadget=tuple(whole.vertices[graph.n :]),
    )
    return found


def _numbers(graph: Graph[V], boundary: Iterable[V], ordered: bool) -> list[int]:
    kind = type(boundary).__name__
    if isinstance(boundary, str | bytes | bytearray) or not isinstance(boundary, Iterable):
        raise InputError(f"the boundary must be a list of vertices, not one {kind}")
    if ordered and isinstance(boundary, set | frozenset):
        raise InputError(f"a {kind} has no order; with ordered=True, give the boundary as a list")
    number = {name: v for v, name in enumerate(graph.vertices)}
    found: dict[int, None] = {}  # an ordered set
    for name in boundary:
        try:
            v = number[name]
        except (KeyError, TypeError):
            raise InputError(
                f"the boundary has the {type(name).__name__} {shown(name)}, which is not a vertex"
            ) from None
        if v in found:
            raise InputError(f"the boundary has vertex {shown(name)} twice")
        found[v] = None
    return list(found)
