"""networkx's left-right test: an embedding or a witness."""

from collections.abc import Sequence

import networkx as nx

from certified.audit.drivers.subject import Reply


def answer(n: int, edges: Sequence[tuple[int, int]]) -> Reply:
    """Only parallel edges call for a ``MultiGraph``; most users have a plain ``Graph``."""
    has_parallel_edges = len({frozenset(edge) for edge in edges}) < len(edges)
    graph = nx.MultiGraph() if has_parallel_edges else nx.Graph()
    graph.add_nodes_from(range(n))
    graph.add_edges_from(edges)
    planar, evidence = nx.check_planarity(graph, counterexample=True)
    if planar:
        rotation = [list(evidence.neighbors_cw_order(v)) for v in range(n)]
        return {"planar": True, "rotation": rotation}
    return {"planar": False, "kuratowski": [[u, v] for u, v in evidence.edges()]}
