"""Boyer's Edge Addition Planarity Suite, through ``planarity``: an embedding or a witness.

It calls the package's full ``Graph`` interface, because the older ``PGraph`` shows no embedding.
"""

from collections.abc import Iterator, Sequence

import planarity

from certified.audit.drivers.subject import Reply


def answer(n: int, edges: Sequence[tuple[int, int]]) -> Reply:
    """``gp_Embed`` leaves in the graph either its embedding or nothing but the witness."""
    graph = planarity.Graph()
    graph.gp_EnsureVertexCapacity(n)
    first = graph.gp_LowerBoundVertices()
    dart: dict[int, int] = {}  # by the library's number for it
    for i, (u, v) in enumerate(edges):
        graph.gp_DynamicAddEdge(first + u, 0, first + v, 0)
        e = graph.gp_GetFirstEdge(first + u)  # The link 0 has put it first.
        dart[e], dart[graph.gp_GetTwin(e)] = 2 * i, 2 * i + 1
    planar = graph.gp_Embed(planarity.EMBEDFLAGS_PLANAR) == planarity.OK
    graph.gp_SortVertices()  # from the order of the search back to that of the input
    rows = [list(_leaving(graph, first + v)) for v in range(n)]
    if planar and sum(map(len, rows)) == len(dart):
        return {"planar": True, "darts": [[dart[e] for e in row] for row in rows]}
    around = [[graph.gp_GetNeighbor(e) - first for e in row] for row in rows]
    if planar:  # It dropped loops or parallel edges, so reply with neighbours, which may omit them.
        return {"planar": True, "rotation": around}
    return {"planar": False, "kuratowski": [[v, w] for v in range(n) for w in around[v] if v <= w]}


def _leaving(graph: planarity.Graph, v: int) -> Iterator[int]:
    e = graph.gp_GetFirstEdge(v)
    while graph.gp_IsEdge(e):
        yield e
        e = graph.gp_GetNextEdge(e)
