"""rustworkx's left-right test, which gives the verdict alone."""

from collections.abc import Sequence

import rustworkx

from certified.audit.drivers.subject import Reply


def answer(n: int, edges: Sequence[tuple[int, int]]) -> Reply:
    """A ``PyGraph`` is a multigraph, so it takes every input as it is."""
    graph: rustworkx.PyGraph[int, None] = rustworkx.PyGraph()
    graph.add_nodes_from(range(n))
    graph.add_edges_from_no_data(edges)
    return {"planar": rustworkx.is_planar(graph)}
