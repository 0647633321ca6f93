"""Step 2: list the edges of each block twice, from the left and from the right.

A plane bipolar orientation can be drawn with all edges pointing up and the root edge on the far
right. Around each vertex, the outgoing edges then stand together, and so do the incoming ones.
Of two edges other than the root edge, either one is *below* the other, on a directed path with it,
or one is to the *left* of the other. Both lists put the lower edge first. The *left-first* order
puts the left edge first, and the *right-first* order the right one.

    ╭──────▶ t ◀───────╮
    │        ↑ g       │            left first     a b c d e f g
    b   ╭──▶ y ◀─╮     │            right first    d f e a c g b
    │   c    ↑ e │ f   │ root
    x ──╯    z ──╯     │            rank           3 6 4 0 2 1 5
    ↑ a      ↑ d       │
    ╰─────── s ────────╯

``rank[i]`` is where the i-th edge of the left-first order stands in the right-first order.

Take a part that does not hold the root edge, such as d e f. Paths enter it only at its lower pole
and leave it only at its upper one. So any other edge is below all of it, above all of it, or to one
side of all of it, and neither list puts that edge among those of the part. Conversely, edges that
stand together in both lists form a part. So the parts can be read from ``rank`` alone.

To find the left-first order, hang each vertex on its rightmost incoming edge. That makes a tree,
with the other edges as leaves. Walk round it from the right, and note each edge on the way back
down. By then all edges above it or to its right are noted, so this is the order backwards.
"""

from typing import Final, final

from librt.vecs import vec
from mypy_extensions import i32, mypyc_attr

from reference.arrays import NONE, filled, zeros
from reference.embedding import Embedding
from reference.graph import Multigraph
from reference.spqr.bipolar import Bipolar


@final
@mypyc_attr(acyclic=True)
class Orders:
    """The left-first orders of all blocks, end to end, and without their root edges.

    Block b owns the positions from ``first[b]`` up to ``first[b + 1]``. Position i holds the upward
    ``dart[i]`` of an edge, and ``rank`` permutes the positions of each block.
    """

    def __init__(self, first: vec[i32], dart: vec[i32], rank: vec[i32]) -> None:
        self.first: Final = first
        self.dart: Final = dart
        self.rank: Final = rank


def two_orders(graph: Multigraph, embedding: Embedding, bipolar: Bipolar) -> Orders:
    """Both orders of every block. O(n + m)."""
    first = zeros(bipolar.count + 1)
    for e in range(graph.m):
        if bipolar.block[e] != NONE:
            first[bipolar.block[e] + 1] += 1
    for b in range(bipolar.count):
        first[b + 1] += first[b] - 1

    rings = _Rings(graph, embedding, bipolar)
    left_first = _walk(bipolar, first, rings.anticlockwise)
    right_first = _walk(bipolar, first, rings.clockwise)
    size = first[bipolar.count]
    rank_of_edge, rank = zeros(graph.m), zeros(size)
    for i in range(size):
        rank_of_edge[right_first[i] >> 1] = i
    for i in range(size):
        rank[i] = rank_of_edge[left_first[i] >> 1]
    return Orders(first, left_first, rank)


@final
@mypyc_attr(acyclic=True)
class _Rings:
    """For each dart, the next one around its vertex that is in the same block, either way round."""

    def __init__(self, graph: Multigraph, embedding: Embedding, bipolar: Bipolar) -> None:
        clockwise, anticlockwise = zeros(2 * graph.m), zeros(2 * graph.m)
        # By block: the position in the embedding at which it was last met.
        last = filled(bipolar.count, NONE)
        for v in range(graph.n):
            for p in range(embedding.first[v], embedding.first[v + 1]):
                d = embedding.darts[p]
                b = bipolar.block[d >> 1]
                if b == NONE:
                    continue
                before = after = d
                if last[b] >= embedding.first[v]:  # The block has a ring at v already.
                    before = embedding.darts[last[b]]
                    after = clockwise[before]
                clockwise[before] = d
                anticlockwise[d] = before
                clockwise[d] = after
                anticlockwise[after] = d
                last[b] = p
        self.clockwise: Final = clockwise
        self.anticlockwise: Final = anticlockwise


def _walk(bipolar: Bipolar, first: vec[i32], turn: vec[i32]) -> vec[i32]:
    """The left-first order if ``turn`` is anticlockwise, and the right-first order if clockwise.

    Having come up an edge, we turn to the next dart at its head. That points up only if the edge
    is the outermost incoming one, so the walk keeps to the tree without marking anything.
    """
    size, up = first[bipolar.count], bipolar.up
    order, path = zeros(size), zeros(size)
    for b in range(bipolar.count):
        root, free = bipolar.root[b], first[b + 1]
        depth: i32 = 0
        d = turn[root]
        while d != root:  # Only at s can the walk come to the root dart, and then it is done.
            if up[d >> 1] == d:
                path[depth] = d
                depth += 1
                d = turn[d ^ 1]
            else:
                depth -= 1
                free -= 1
                order[free] = path[depth]
                d = turn[path[depth]]
    return order
