"""Put loops and parallel edges back into the embedding of the underlying simple graph.

Parallel edges run side by side, like the lanes of a road. Looking out from either end, the lanes
appear in opposite orders, so that is how they enter the two rotations:

        ╭── 0 ──╮
      v ─── 1 ─── w          clockwise around v: 0, 1, 2
        ╰── 2 ──╯            clockwise around w: 2, 1, 0

The two darts of a loop go next to each other, so that it encloses nothing. Each edge put back adds
exactly one face, and so Euler's formula still holds.
"""

from mypy_extensions import i32

from reference.arrays import zeros
from reference.embedding import Embedding
from reference.graph import Multigraph, adjacency


def restore_multiedges(graph: Multigraph, simple: Embedding) -> Embedding:
    """Extend an embedding of ``simplify(graph)`` to all edges of the graph. O(n + m)."""
    if simple.first[graph.n] == 2 * graph.m:
        return simple
    lists = adjacency(graph)
    darts = zeros(2 * graph.m)
    # For the vertex v at hand: how many darts lead to w, and where the next of them goes.
    lanes, slot = zeros(graph.n), zeros(graph.n)
    for v in range(graph.n):
        begin, end = lists.first[v], lists.first[v + 1]
        for p in range(begin, end):
            lanes[lists.neighbour[p]] += 1

        # Reserve room for each neighbour, in the order of the simple embedding; loops come last.
        free: i32 = begin
        for p in range(simple.first[v], simple.first[v + 1]):
            w = graph.ends[simple.darts[p] ^ 1]
            slot[w] = free if v < w else free + lanes[w] - 1
            free += lanes[w]
        slot[v] = free

        # The lesser end fills its room forwards, and the greater end backwards.
        # Both ends list their lanes in the order of the edges' numbers, so they come out opposite.
        for p in range(begin, end):
            w = lists.neighbour[p]
            darts[slot[w]] = lists.dart[p]
            slot[w] += 1 if v <= w else -1
            lanes[w] = 0
    return Embedding(lists.first, darts)
