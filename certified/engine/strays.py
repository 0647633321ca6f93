"""Few edges whose removal leaves a planar graph, found quickly enough for a picture."""

from collections.abc import Sequence
from typing import Final

from certified.engine.faults import internal_error
from certified.engine.verdicts import Evidence, prove
from certified.errors import InternalError
from certified.graphs.graph import Graph, V
from proofs_checks.violation import Violation
from reference.fewest.search import strays

_ALLOWANCE: Final = 7_000_000  # In the vertices and edges that planarity tests are given.
_LEAST_TESTS: Final = 100  # However large the graph: enough to isolate a stray, and to trade it.


def few_strays(n: int, edges: Sequence[tuple[int, int]], hint: Sequence[float] | None) -> list[int]:
    """The numbers of the edges to drop from a simple graph. Unchecked: see `embedding_of_rest`."""
    allowance = max(_ALLOWANCE, _LEAST_TESTS * (n + len(edges)))
    return strays(n, edges, hint=hint, allowance=allowance)


def embedding_of_rest(rest: Graph[V]) -> Evidence:
    """The checked embedding of what is left without the strays."""
    try:
        evidence = prove(rest.n, rest.ends)
    except Violation as fault:
        raise internal_error(fault, rest) from fault
    if not evidence.is_embedding:
        raise InternalError("the edges that were kept as planar are not")
    return evidence
