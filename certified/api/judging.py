"""``judge``: someone else's evidence goes before the checkers that ours goes before."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from typing import Final, TypeAlias, TypeVar, overload

from certified.api.arguments import numbered, with_source
from certified.api.changing_input import watching
from certified.api.evidence import Names
from certified.api.protocols import (
    Adjacency,
    Columns,
    EdgeArray,
    IndexedGraph,
    NamedGraph,
    NetworkxGraph,
    Triples,
)
from certified.engine.darts import accepted_darts
from certified.engine.faces import darts_of_faces
from certified.engine.rotations import darts_of_rotation
from certified.engine.subdivisions import accepted_witness
from certified.engine.surfaces import check_genus, evidence_of
from certified.engine.verdicts import embedding_evidence, multigraph
from certified.graphs.graph import Graph
from certified.graphs.parsed import ParsedGraph
from certified.graphs.rejection import rejection
from certified.results.answers import NonPlanar, Planar, result_of
from proofs_checks.violation import Violation

V = TypeVar("V", bound=Hashable)
AnyGraph: TypeAlias = NamedGraph[object] | Triples[object] | IndexedGraph | ParsedGraph
ByVertex: TypeAlias = Iterable[object]
Walks: TypeAlias = Iterable[Iterable[object]]

KINDS: Final = ("rotation", "faces", "positions", "kuratowski", "darts")


# The overloads are those of ``certify``, in its order, once for each kind of evidence. That kind is
# required, and the others can only be None. Evidence of planarity may have an optional type.
# fmt: off
@overload
def judge(
    graph: ParsedGraph, vertices: Iterable[int | str] = (), *,
    rotation: ByVertex | None, faces: None = None, positions: None = None, kuratowski: None = None,
    darts: None = None
) -> Planar[int | str]: ...
@overload
def judge(
    graph: ParsedGraph, vertices: Iterable[int | str] = (), *,
    darts: ByVertex | None, faces: None = None, positions: None = None, kuratowski: None = None,
    rotation: None = None
) -> Planar[int | str]: ...
@overload
def judge(
    graph: ParsedGraph, vertices: Iterable[int | str] = (), *,
    faces: Walks | None, rotation: None = None, positions: None = None, kuratowski: None = None,
    darts: None = None
) -> Planar[int | str]: ...
@overload
def judge(
    graph: ParsedGraph, vertices: Iterable[int | str] = (), *,
    positions: ByVertex | None, rotation: None = None, faces: None = None, kuratowski: None = None,
    darts: None = None
) -> Planar[int | str]: ...
@overload
def judge(
    graph: ParsedGraph, vertices: Iterable[int | str] = (), *,
    kuratowski: AnyGraph, rotation: None = None, faces: None = None, positions: None = None,
    darts: None = None
) -> NonPlanar[int | str]: ...
@overload
def judge(
    graph: IndexedGraph, vertices: Iterable[int] = (), *,
    rotation: ByVertex | None, faces: None = None, positions: None = None, kuratowski: None = None,
    darts: None = None
) -> Planar[int]: ...
@overload
def judge(
    graph: IndexedGraph, vertices: Iterable[int] = (), *,
    darts: ByVertex | None, faces: None = None, positions: None = None, kuratowski: None = None,
    rotation: None = None
) -> Planar[int]: ...
@overload
def judge(
    graph: IndexedGraph, vertices: Iterable[int] = (), *,
    faces: Walks | None, rotation: None = None, positions: None = None, kuratowski: None = None,
    darts: None = None
) -> Planar[int]: ...
@overload
def judge(
    graph: IndexedGraph, vertices: Iterable[int] = (), *,
    positions: ByVertex | None, rotation: None = None, faces: None = None, kuratowski: None = None,
    darts: None = None
) -> Planar[int]: ...
@overload
def judge(
    graph: IndexedGraph, vertices: Iterable[int] = (), *,
    kuratowski: AnyGraph, rotation: None = None, faces: None = None, positions: None = None,
    darts: None = None
) -> NonPlanar[int]: ...
@overload
def judge(
    graph: NetworkxGraph[V], vertices: Iterable[V] = (), *,
    rotation: ByVertex | None, faces: None = None, positions: None = None, kuratowski: None = None,
    darts: None = None
) -> Planar[V]: ...
@overload
def judge(
    graph: NetworkxGraph[V], vertices: Iterable[V] = (), *,
    darts: ByVertex | None, faces: None = None, positions: None = None, kuratowski: None = None,
    rotation: None = None
) -> Planar[V]: ...
@overload
def judge(
    graph: NetworkxGraph[V], vertices: Iterable[V] = (), *,
    faces: Walks | None, rotation: None = None, positions: None = None, kuratowski: None = None,
    darts: None = None
) -> Planar[V]: ...
@overload
def judge(
    graph: NetworkxGraph[V], vertices: Iterable[V] = (), *,
    positions: ByVertex | None, rotation: None = None, faces: None = None, kuratowski: None = None,
    darts: None = None
) -> Planar[V]: ...
@overload
def judge(
    graph: NetworkxGraph[V], vertices: Iterable[V] = (), *,
    kuratowski: AnyGraph, rotation: None = None, faces: None = None, positions: None = None,
    darts: None = None
) -> NonPlanar[V]: ...
@overload
def judge(
    graph: EdgeArray[V] | Adjacency[V], vertices: Iterable[V] = (), *,
    columns: Columns | None = None,
    rotation: ByVertex | None, faces: None = None, positions: None = None, kuratowski: None = None,
    darts: None = None
) -> Planar[V]: ...
@overload
def judge(
    graph: EdgeArray[V] | Adjacency[V], vertices: Iterable[V] = (), *,
    columns: Columns | None = None,
    darts: ByVertex | None, faces: None = None, positions: None = None, kuratowski: None = None,
    rotation: None = None
) -> Planar[V]: ...
@overload
def judge(
    graph: EdgeArray[V] | Adjacency[V], vertices: Iterable[V] = (), *,
    columns: Columns | None = None,
    faces: Walks | None, rotation: None = None, positions: None = None, kuratowski: None = None,
    darts: None = None
) -> Planar[V]: ...
@overload
def judge(
    graph: EdgeArray[V] | Adjacency[V], vertices: Iterable[V] = (), *,
    columns: Columns | None = None,
    positions: ByVertex | None, rotation: None = None, faces: None = None, kuratowski: None = None,
    darts: None = None
) -> Planar[V]: ...
@overload
def judge(
    graph: EdgeArray[V] | Adjacency[V], vertices: Iterable[V] = (), *,
    columns: Columns | None = None,
    kuratowski: AnyGraph, rotation: None = None, faces: None = None, positions: None = None,
    darts: None = None
) -> NonPlanar[V]: ...
@overload
def judge(
    graph: Triples[V], vertices: Iterable[V] = (), *,
    rotation: ByVertex | None, faces: None = None, positions: None = None, kuratowski: None = None,
    darts: None = None
) -> Planar[V]: ...
@overload
def judge(
    graph: Triples[V], vertices: Iterable[V] = (), *,
    darts: ByVertex | None, faces: None = None, positions: None = None, kuratowski: None = None,
    rotation: None = None
) -> Planar[V]: ...
@overload
def judge(
    graph: Triples[V], vertices: Iterable[V] = (), *,
    faces: Walks | None, rotation: None = None, positions: None = None, kuratowski: None = None,
    darts: None = None
) -> Planar[V]: ...
@overload
def judge(
    graph: Triples[V], vertices: Iterable[V] = (), *,
    positions: ByVertex | None, rotation: None = None, faces: None = None, kuratowski: None = None,
    darts: None = None
) -> Planar[V]: ...
@overload
def judge(
    graph: Triples[V], vertices: Iterable[V] = (), *,
    kuratowski: AnyGraph, rotation: None = None, faces: None = None, positions: None = None,
    darts: None = None
) -> NonPlanar[V]: ...
@overload
def judge(
    graph: NamedGraph[V], vertices: Iterable[V] = (), *, columns: Columns | None = None,
    rotation: ByVertex | None, faces: None = None, positions: None = None, kuratowski: None = None,
    darts: None = None
) -> Planar[V]: ...
@overload
def judge(
    graph: NamedGraph[V], vertices: Iterable[V] = (), *, columns: Columns | None = None,
    darts: ByVertex | None, faces: None = None, positions: None = None, kuratowski: None = None,
    rotation: None = None
) -> Planar[V]: ...
@overload
def judge(
    graph: NamedGraph[V], vertices: Iterable[V] = (), *, columns: Columns | None = None,
    faces: Walks | None, rotation: None = None, positions: None = None, kuratowski: None = None,
    darts: None = None
) -> Planar[V]: ...
@overload
def judge(
    graph: NamedGraph[V], vertices: Iterable[V] = (), *, columns: Columns | None = None,
    positions: ByVertex | None, rotation: None = None, faces: None = None, kuratowski: None = None,
    darts: None = None
) -> Planar[V]: ...
@overload
def judge(
    graph: NamedGraph[V], vertices: Iterable[V] = (), *, columns: Columns | None = None,
    kuratowski: AnyGraph, rotation: None = None, faces: None = None, positions: None = None,
    darts: None = None
) -> NonPlanar[V]: ...
# fmt: on
def judge(
    graph: NamedGraph[V] | Triples[V] | IndexedGraph | ParsedGraph,
    vertices: Iterable[V] = (),
    *,
    columns: Columns | None = None,
    rotation: Iterable[object] | None = None,
    faces: Iterable[Iterable[object]] | None = None,
    positions: Iterable[object] | None = None,
    kuratowski: AnyGraph | None = None,
    darts: Iterable[object] | None = None,
) -> Planar[V] | NonPlanar[V]:
    """Check evidence that you already have, and return it as a result. Give exactly one kind.

    ``graph``, ``vertices`` and ``columns`` are as for ``certify``. The result holds your evidence,
    and no planarity test is run to accept it.

    - ``rotation``: each vertex's neighbours in cyclic order, as a mapping, a list indexed by
      vertex, or a networkx ``PlanarEmbedding``.
    - ``darts``: the same with darts, which tell parallel edges apart. Dart 2i runs along edge i of
      the input, and dart 2i + 1 against it.
    - ``faces``: closed walks, each in either direction. The outer one may be left out.
    - ``positions``: a point (x, y) for each vertex, with straight edges between them.
    - ``kuratowski``: the edges of a subdivision of K5 or K3,3, in any form that ``certify`` takes.

    >>> judge([("a", "b"), ("b", "c"), ("c", "a")], faces=[["a", "b", "c"]]).faces()
    (('a', 'b', 'c'), ('b', 'a', 'c'))
    >>> k5 = [(u, v) for u in range(5) for v in range(u)]
    >>> judge(k5, kuratowski=k5).kind
    'K5'

    Raises:
        CertificateError: the evidence is malformed or is no proof; ``rule`` says in which way.
        InputError: ``graph`` is not a graph that ``certify`` takes.
        RefusalError: a coordinate is a ``Decimal`` with an exponent beyond 100,000 either way.
        TypeError: no kind of evidence is given, or several are.
    """
    offered = zip(KINDS, (rotation, faces, positions, kuratowski, darts), strict=True)
    given = [(kind, evidence) for kind, evidence in offered if evidence is not None]
    if len(given) != 1:
        got = " and ".join(kind for kind, _ in given) or "none"
        raise TypeError(f"judge() takes exactly one of {', '.join(KINDS)}, but got {got}")
    read, (kind, evidence) = numbered(graph, vertices, columns), given[0]
    with watching(evidence):
        return with_source(judge_graph(read, kind, evidence), graph)


def judge_graph(graph: Graph[V], kind: str, evidence: object) -> Planar[V] | NonPlanar[V]:
    """``judge``, for a graph whose vertices are numbered already.

    ``kind`` is one of `KINDS`, or "mesh" for faces that may leave out any number of walks.
    """
    names = Names(graph.vertices)
    if kind == "positions":
        from certified.api.positions import judge_positions

        return judge_positions(graph, names.points(evidence))
    n, whole = graph.n, multigraph(graph.n, graph.ends)
    try:
        if kind == "kuratowski":
            return result_of(graph, accepted_witness(n, graph.ends, names.edges(evidence)))
        if kind == "darts":
            rows = accepted_darts(n, graph.ends, names.darts(evidence))
            return result_of(graph, embedding_evidence(*rows))
        if kind in ("faces", "mesh"):
            shown = darts_of_faces(whole, names.walks(evidence), holes=kind == "mesh")
        else:
            shown = darts_of_rotation(whole, names.rotation(evidence), check_genus)
        return result_of(graph, evidence_of(whole, shown))
    except Violation as fault:
        raise rejection(fault, graph.vertices) from None
