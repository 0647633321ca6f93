"""NetworKit's left-right test, which gives the verdict alone."""

from collections.abc import Sequence

import networkit

from certified.audit.drivers.subject import Reply


def answer(n: int, edges: Sequence[tuple[int, int]]) -> Reply:
    """Loops go in. Parallel edges do not: ``Graph.addEdge`` documents them as not supported."""
    if len({frozenset(edge) for edge in edges}) < len(edges):
        return {"unsupported": "parallel edges"}
    graph = networkit.Graph(n)
    for u, v in edges:
        graph.addEdge(u, v)
    graph.indexEdges()
    check = networkit.planarity.LeftRightPlanarityCheck(graph)
    check.run()
    return {"planar": check.isPlanar()}
