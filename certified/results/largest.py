"""The answer of ``largest_planar_subgraph``."""

from collections.abc import Callable, Sequence
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from typing import cast, final

from certified.adapters.integer_weights import IntegerWeights, kind_of, total_as
from certified.adapters.weights import Weight
from certified.certificates.largest import Largest, largest_json
from certified.certificates.verification import proven_claim
from certified.engine.verdicts import embedding_evidence
from certified.graphs.graph import Graph, Rows, V
from certified.results.answers import Planar
from certified.results.subgraph import Selection, embedded, ends_of, others
from certified.results.views import wrap
from proofs_checks.largest import Proof


@final
class LargestPlanarSubgraph(Selection[V]):
    """The best planar subgraph that was found, and a proved bound on how good any can be."""

    _claim: Largest[V]  # which the oracle has accepted

    def __init__(self) -> None:
        raise TypeError("these are made by largest_planar_subgraph(), which has them checked")

    @cached_property
    def dropped_weight(self) -> float | Fraction | Decimal:
        """The total weight of ``dropped``, as the same kind of number as ``bound``."""
        return self._total(self._claim.dropped_weight)

    @cached_property
    def bound(self) -> float | Fraction | Decimal:
        """Proved: no planar subgraph drops less weight. Without weights, each edge weighs 1.

        It is the same kind of number as the weights. It is exact, but a float is rounded down.
        """
        return self._total(self._claim.bound)

    @property
    def optimal(self) -> bool:
        """Whether the dropped weight equals the bound, exactly."""
        return self._claim.optimal

    def to_json(self) -> str:
        """The certificate of the embedding and of the bound, on one line, for ``verify``."""
        return largest_json(self._claim)

    def _total(self, units: int) -> Weight:
        return total_as(kind_of(self._weights), units, self._claim.denominator)

    def _fields(self) -> tuple[object, ...]:
        names, ends = tuple(self._graph.vertices), tuple(self._graph.ends)
        bound = Fraction(self._claim.bound, self._claim.denominator)
        return names, ends, self._weights, self._kept, bound

    def __repr__(self) -> str:
        state = "optimal" if self.optimal else "not proved optimal"
        return f"<LargestPlanarSubgraph: {self._counts()}, {state}>"

    def __eq__(self, other: object) -> bool:
        """They are equal if graph, weights, choice and bound are. The proofs may differ."""
        return isinstance(other, LargestPlanarSubgraph) and self._fields() == other._fields()

    def __hash__(self) -> int:
        return hash(self._fields())

    def __reduce__(self) -> tuple[Callable[..., object], tuple[object, ...]]:
        """A pickle holds the certificate, on numbered vertices. Loading it checks that again."""
        numbered = cast("Graph[V]", Graph(range(self._graph.n), self._graph.ends))
        certificate = largest_json(self._claim._replace(graph=numbered))
        return restore, (tuple(self._graph.vertices), self._weights, certificate)


def largest_of(
    graph: Graph[V], weights: IntegerWeights, dropped: Sequence[int], bound: int, proof: Proof
) -> LargestPlanarSubgraph[V]:
    """The result of a search, once the oracle has accepted both halves. Else `Violation`."""
    embedding = embedded(graph, others(graph, dropped))._evidence
    rotation = Rows(embedding.first, embedding.items)
    integers = None if weights.given is None else weights.integers
    claim = Largest(graph, integers, weights.denominator, dropped, rotation, bound, proof)
    claim.check()
    return _result(claim, weights.given)


def held_by(claim: Largest[V]) -> LargestPlanarSubgraph[V]:
    """The result of an accepted certificate. Its weights are integers, or else fractions."""
    if claim.weights is None:
        return _result(claim, None)
    kind = int if claim.denominator == 1 else Fraction
    return _result(claim, tuple([total_as(kind, w, claim.denominator) for w in claim.weights]))


def restore(
    vertices: Sequence[V], weights: tuple[Weight, ...] | None, certificate: str
) -> LargestPlanarSubgraph[V]:
    """Stored pickles name this function, so its place and its parameters must stay."""
    claim = cast("Largest[V]", proven_claim(certificate))
    return _result(claim._replace(graph=Graph(vertices, claim.graph.ends)), weights)


def _result(claim: Largest[V], weights: tuple[Weight, ...] | None) -> LargestPlanarSubgraph[V]:
    graph = claim.graph
    kept = others(graph, claim.dropped)
    evidence = embedding_evidence(claim.rotation.first, claim.rotation.items)
    planar = wrap(Planar, Graph(graph.vertices, ends_of(graph, kept)), evidence)
    found: LargestPlanarSubgraph[V] = object.__new__(LargestPlanarSubgraph)
    vars(found).update(_graph=graph, _weights=weights, _kept=kept, _planar=planar, _claim=claim)
    return found
