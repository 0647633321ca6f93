"""leftright itself: an embedding or a witness, and on small graphs its phases and decomposition."""

from collections.abc import Sequence
from typing import Final

from certified.api.certifying import certify_graph
from certified.audit.drivers.subject import Reply
from certified.engine import verdicts
from certified.engine.phases import orientation_claim
from certified.graphs.graph import Graph
from certified.graphs.numbering import number
from certified.results.answers import Planar
from reference.graph import simplify
from reference.orientation import orient
from reference.partition import Partition, partition

MOST_EDGES_WITH_PHASES: Final = 200
"""The phases' oracles work from the definitions, which takes far more than linear time."""

MOST_EDGES_WITH_COUNT: Final = 2000
"""Judging a count takes time that is quadratic in its digits."""


def answer(n: int, edges: Sequence[tuple[int, int]]) -> Reply:
    """The reply for one graph. Its darts include loops and parallel edges."""
    graph = number(list(edges), list(range(n)))
    result = certify_graph(graph)
    reply: dict[str, object] = {"planar": bool(result)}
    if isinstance(result, Planar):
        reply["darts"] = [list(result.darts[v]) for v in range(n)]
        if len(edges) <= MOST_EDGES_WITH_COUNT:
            space = result.embeddings()
            reply["embeddings"] = space.count
            reply["spqr"] = {k: sum(node.kind == k for node in space.nodes) for k in "SPR"}
    else:
        reply["kuratowski"] = [list(edge) for edge in result.edges]
    if len(edges) <= MOST_EDGES_WITH_PHASES:
        reply["phases"] = _phases(graph)
    return reply


def _phases(graph: Graph[int]) -> dict[str, object]:
    dfs = orient(simplify(verdicts.multigraph(graph.n, graph.ends)))
    claim = orientation_claim(dfs)
    phases: dict[str, object] = {
        "parent": claim.parent,
        "height": claim.height,
        "arcs": [list(arc) for arc in claim.arcs],
        "lowpt": claim.lowpt,
        "lowpt2": claim.lowpt2,
        "nesting_depth": claim.nesting_depth,
    }
    outcome = partition(dfs)
    if isinstance(outcome, Partition):
        phases["side"] = [outcome.side[e] for e in range(dfs.m)]
    return phases
