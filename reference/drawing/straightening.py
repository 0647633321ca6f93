"""Step 1: reduce an embedding to what straight lines can show.

Pulled straight, a loop shrinks to its vertex and parallel edges fall onto one segment. The faces
inside loops and between parallel edges vanish, and all others remain.

Parallel edges that lie side by side, loops aside, are like the lanes of a road. Call the first lane
clockwise around a vertex its *leading* dart, wherever the rotation starts. The face on the left of
a leading dart is beside the road, not between two lanes, so it is still there in the simple graph:

        ╭── 0 ──╮
      v ─── 1 ─── w          lane 0 leads at v, and has the face above on its left
        ╰── 2 ──╯            lane 2 leads at w, and has the face below on its left

Parallel edges may also have other edges on both sides. Then no straight lines follow the rotation,
which the oracle notices.
"""

from typing import Final, final

from librt.vecs import vec
from mypy_extensions import i32, mypyc_attr

from reference.arrays import NONE, filled, zeros
from reference.embedding import Embedding
from reference.graph import Multigraph


@final
@mypyc_attr(acyclic=True)
class Straightened:
    """A simple graph and its embedding, with darts numbered afresh.

    ``dart[d]`` is the new number of the input's dart d if that is leading, and otherwise NONE.
    """

    def __init__(self, graph: Multigraph, embedding: Embedding, dart: vec[i32]) -> None:
        self.graph: Final = graph
        self.embedding: Final = embedding
        self.dart: Final = dart


def straighten(graph: Multigraph, embedding: Embedding) -> Straightened:
    """Drop the loops, and keep one of the edges between any two vertices. O(n + m)."""
    segment, ends, is_kept = filled(2 * graph.m, NONE), zeros(2 * graph.m), zeros(graph.m)
    latest = filled(graph.n, NONE)  # The newest segment that leads to each vertex.
    m: i32 = 0
    for v in range(graph.n):
        for p in range(embedding.first[v], embedding.first[v + 1]):
            d = embedding.darts[p]
            w = graph.ends[d ^ 1]
            if v < w:
                if latest[w] == NONE or ends[latest[w]] != v:
                    latest[w] = 2 * m
                    ends[2 * m] = v
                    ends[2 * m + 1] = w
                    is_kept[d >> 1] = 1
                    m += 1
                segment[d] = latest[w]
                segment[d ^ 1] = latest[w] + 1

    first, darts = zeros(graph.n + 1), zeros(2 * m)
    kept: i32 = 0
    for v in range(graph.n):
        for p in range(embedding.first[v], embedding.first[v + 1]):
            d = embedding.darts[p]
            if is_kept[d >> 1] != 0:
                darts[kept] = segment[d]
                kept += 1
        first[v + 1] = kept
    dart = _leading(graph, embedding, segment, first)
    return Straightened(Multigraph(graph.n, m, ends), Embedding(first, darts), dart)


def _leading(
    graph: Multigraph, embedding: Embedding, segment: vec[i32], first: vec[i32]
) -> vec[i32]:
    """The segment of each leading dart. Vertex v has ``first[v + 1] - first[v]`` segments."""
    dart = filled(2 * graph.m, NONE)
    for v in range(graph.n):
        before: i32 = NONE
        for p in range(embedding.first[v], embedding.first[v + 1]):
            if segment[embedding.darts[p]] != NONE:
                before = embedding.darts[p]
        last = before
        for p in range(embedding.first[v], embedding.first[v + 1]):
            d = embedding.darts[p]
            if segment[d] != NONE:
                w = graph.ends[d ^ 1]
                # A road that meets no other is taken to start where its lesser end's rotation does.
                is_alone = first[v + 1] - first[v] == 1 and first[w + 1] - first[w] == 1
                if segment[d] != segment[before] or (is_alone and v < w and before == last):
                    # The lane that is last around v is first around its other end.
                    dart[d] = segment[d]
                    dart[before ^ 1] = segment[before ^ 1]
                before = d
    return dart
