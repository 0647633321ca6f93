"""The answer of ``planar_subgraph``, and what that of ``largest_planar_subgraph`` shares."""

from bisect import bisect_left
from collections.abc import Callable, Sequence
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from itertools import compress
from operator import index
from typing import Generic, SupportsIndex, final

from librt.vecs import vec
from mypy_extensions import i32

from certified.engine import verdicts
from certified.engine.faults import FAULTS, internal_error
from certified.errors import InputError, InternalError
from certified.graphs.display import counted, size
from certified.graphs.graph import Graph, V
from certified.results.answers import NonPlanar, Planar
from certified.results.views import Immutable, wrap


class Selection(Immutable, Generic[V]):
    """A graph's edges, divided into those that were kept, with their embedding, and the rest."""

    _graph: Graph[V]
    _weights: tuple[float | Fraction | Decimal, ...] | None
    _kept: tuple[int, ...]
    _planar: Planar[V]

    @cached_property
    def edges(self) -> tuple[tuple[V, V], ...]:
        """All the input's edges. Those of a matrix are its cells above the diagonal, row by row."""
        return tuple(map(self._graph.edge, range(self._graph.m)))

    @property
    def weights(self) -> tuple[float | Fraction | Decimal, ...] | None:
        """The weight of each of ``edges``, or None if they have none."""
        return self._weights

    @property
    def kept(self) -> tuple[int, ...]:
        """The positions in ``edges`` of those that were kept, ascending."""
        return self._kept

    @cached_property
    def dropped(self) -> tuple[int, ...]:
        """The positions of the others, ascending."""
        return others(self._graph, self._kept)

    @property
    def planar(self) -> Planar[V]:
        """The checked embedding of the kept edges, in the order of ``kept``, on all vertices."""
        return self._planar

    def _counts(self) -> str:
        kept = len(self._kept)
        return f"{size(self._graph.n, kept)} kept, {self._graph.m - kept:,} dropped"


@final
class PlanarSubgraph(Selection[V]):
    """The edges that were kept, with their embedding, and those that were dropped.

    It is maximal, not maximum: no dropped edge can be added, but another choice may keep more.
    """

    _order: Sequence[int]  # the edges' positions, in the order of trying
    _keeps: bytes  # for each turn in that order, whether its edge was kept

    def __init__(self) -> None:
        raise TypeError("planar subgraphs are made by planar_subgraph(), which has them checked")

    def obstruction(self, i: SupportsIndex) -> NonPlanar[V]:
        """Why edge i was dropped: a checked subdivision in it and the edges kept before it.

        The result's graph has those edges in the order of trying, so edge i is last. Each call
        takes linear time.

        Raises:
            InputError: i is not one of ``dropped``.
            InternalError: there is no such subdivision, which would be a bug in leftright.
        """
        graph = self._graph
        if not isinstance(i, SupportsIndex) or not 0 <= (e := index(i)) < graph.m:
            edges = counted(graph.m, "edge")
            raise InputError(f"{i!r:.60} is not a position, from 0, among the {edges}")
        turn = self._turns[e]
        if self._keeps[turn]:
            raise InputError(f"edge {e} was kept; only a dropped edge has an obstruction")
        turns, ends = self._kept_in_turn
        before = ends[: 2 * bisect_left(turns, turn)]
        tried = Graph(graph.vertices, vec[i32]([*before, graph.ends[2 * e], graph.ends[2 * e + 1]]))
        evidence = _proved(tried)
        if evidence.is_embedding:
            raise InternalError(f"edge {e} was dropped, but is planar with those kept before it")
        return wrap(NonPlanar, tried, evidence)

    @cached_property
    def _turns(self) -> list[int]:
        return sorted(range(self._graph.m), key=self._order.__getitem__)

    @cached_property
    def _kept_in_turn(self) -> tuple[list[int], list[int]]:
        """The turns in which an edge was kept, and the ends of those edges."""
        turns = list(compress(range(self._graph.m), self._keeps))
        return turns, list(ends_of(self._graph, [self._order[turn] for turn in turns]))

    def _fields(self) -> tuple[object, ...]:
        names, ends = tuple(self._graph.vertices), tuple(self._graph.ends)
        return names, ends, self._weights, tuple(self._order), self._keeps

    def __repr__(self) -> str:
        return f"<PlanarSubgraph: {self._counts()}>"

    def __eq__(self, other: object) -> bool:
        """Subgraphs are equal if they make the same choice from the same graph and weights."""
        return isinstance(other, PlanarSubgraph) and self._fields() == other._fields()

    def __hash__(self) -> int:
        return hash(self._fields())

    def __reduce__(self) -> tuple[Callable[..., object], tuple[object, ...]]:
        return restore, self._fields()


def ends_of(graph: Graph[V], edges: Sequence[int]) -> vec[i32]:
    """The ends of some of a graph's edges."""
    ends = graph.ends
    return vec[i32]([ends[d] for e in edges for d in (2 * e, 2 * e + 1)])


def others(graph: Graph[V], edges: Sequence[int]) -> tuple[int, ...]:
    """The graph's edges without these, ascending."""
    known = set(edges)
    return tuple([e for e in range(graph.m) if e not in known])


def subgraph_of(
    graph: Graph[V],
    weights: tuple[float | Fraction | Decimal, ...] | None,
    order: Sequence[int],
    keeps: bytes,
) -> PlanarSubgraph[V]:
    """The result of a choice of edges, once an embedding of the kept ones has been accepted."""
    found: PlanarSubgraph[V] = object.__new__(PlanarSubgraph)
    vars(found).update(_graph=graph, _weights=weights, _order=order, _keeps=keeps)
    kept = tuple(sorted(compress(order, keeps)))
    vars(found).update(_kept=kept, _planar=embedded(graph, kept))
    return found


def embedded(graph: Graph[V], kept: Sequence[int]) -> Planar[V]:
    """A checked embedding of the edges that one of our searches has kept."""
    subgraph = Graph(graph.vertices, ends_of(graph, kept))
    evidence = _proved(subgraph)
    if not evidence.is_embedding:
        raise InternalError(f"the kept edges hold a subdivision of {evidence.kind}")
    return wrap(Planar, subgraph, evidence)


def restore(
    vertices: Sequence[V],
    ends: Sequence[i32],
    weights: tuple[float | Fraction | Decimal, ...] | None,
    order: Sequence[int],
    keeps: bytes,
) -> PlanarSubgraph[V]:
    """Stored pickles name this function, so its place and its parameters must stay."""
    return subgraph_of(Graph(vertices, vec[i32](ends)), weights, order, keeps)


def _proved(graph: Graph[V]) -> verdicts.Evidence:
    try:
        return verdicts.prove(graph.n, graph.ends)
    except FAULTS as fault:
        raise internal_error(fault, graph) from fault
