"""OGDF through ogdf-py, which has no call for a witness or for the order around a vertex."""

from collections.abc import Sequence
from typing import Final

import ogdf

from certified.audit.drivers.subject import Reply

MOST_EDGES_WITH_TREE: Final = 2000
"""OGDF builds the tree recursively, and a stack overflow would lose the verdict too."""


def answer(n: int, edges: Sequence[tuple[int, int]]) -> Reply:
    """OGDF's graphs take every input. Its SPQR tree needs a block on three vertices or more."""
    graph = ogdf.Graph()
    nodes = [graph.new_node() for _ in range(n)]
    for u, v in edges:
        graph.new_edge(nodes[u], nodes[v])
    planar = ogdf.is_planar(graph)
    is_block = n >= 3 and all(u != v for u, v in edges) and ogdf.is_biconnected(graph)
    if not (planar and is_block and len(edges) <= MOST_EDGES_WITH_TREE):
        return {"planar": planar}
    nodes_by_kind = ogdf.spqr_tree_summary(graph)
    return {"planar": True, "spqr": {kind: nodes_by_kind[kind] for kind in "SPR"}}
