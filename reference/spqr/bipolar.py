"""Step 1: direct the edges of each block upwards, from one source to one sink.

An orientation of a block is *bipolar* if it has no directed cycle, one source s and one sink t.
Here s and t are the ends of the block's *root edge*, by which the search of phase 1 enters it.
(From here on, "up" is the direction from s to t, and not that of the search.)

The root edge points up. Every other edge e lies on a path that follows the search down to its
lowpoint w. The tree path left w either upwards or downwards, and e must lead back to w. So:

    the search travels e upwards exactly if it left lowpt(e) downwards.

        t ◀─────╮        The search goes s, t, a, b. It leaves s upwards, by the root edge.
        ↑ ╲     │        t a, a b and b s return to s, so it travels them downwards.
        │  a    │        b t returns to t, which it left downwards: so b t is travelled upwards.
        │   ╲   │
        s ── b ─╯        Upwards are s → t, s → b, b → a, a → t and b → t.

Invariant: the vertices met so far can be put in a row in which all their edges point one way, and
in which the descendants of a child are on the same side of its parent as the child. For put each
new vertex directly beside its parent, on the side of its lowpoint. So there is no cycle. And each
vertex but s and t is entered and left in the same direction, by its parent edge and by the edge
that leads on to the same lowpoint. So there is no other source or sink.

That row is the st-numbering of Tarjan, *Two streamlined depth-first search algorithms* (1986).
Only the directions are needed here, so it is never built.
"""

from typing import Final, final

from librt.vecs import vec
from mypy_extensions import i32, mypyc_attr

from reference.arrays import NONE, filled, zeros
from reference.embedding import Embedding
from reference.graph import Adjacency, Multigraph
from reference.orientation import Orientation, orient
from reference.subgraph.blocks import Blocks


@final
@mypyc_attr(acyclic=True)
class Bipolar:
    """A bipolar orientation of each of the blocks 0..count-1. Loops are left out."""

    def __init__(self, m: i32, blocks: Blocks) -> None:
        self.count: Final = blocks.count
        # By edge: its block, and its dart that points up. Both are NONE for a loop.
        self.block: Final = blocks.of_edge
        self.up: Final = filled(m, NONE)
        # By block: the dart from s to t.
        self.root: Final = zeros(blocks.count)


def bipolar_orientation(graph: Multigraph, embedding: Embedding) -> Bipolar:
    """Find the blocks and orient them. The embedding serves only as adjacency lists. O(n + m)."""
    darts, ends, neighbour = embedding.darts, graph.ends, zeros(2 * graph.m)
    for p in range(2 * graph.m):
        neighbour[p] = ends[darts[p] ^ 1]
    dfs = orient(Adjacency(graph.n, graph.m, embedding.first, darts, neighbour))
    bipolar = Bipolar(graph.m, Blocks(graph, dfs))
    _direct_edges(dfs, bipolar)
    if dfs.m < graph.m:
        _direct_copies(graph, dfs, bipolar)
    return bipolar


def _direct_edges(dfs: Orientation, bipolar: Bipolar) -> None:
    """Apply the rule to the edges in the order in which the search met them."""
    # By height, on the tree path: 1 if the search left that vertex upwards, and 0 if downwards.
    left_upwards = zeros(dfs.n)
    for e in range(dfs.m):
        d, h = dfs.dart[e], dfs.height[dfs.source[e]]
        upwards: i32 = 1
        if dfs.lowpt[e] == h:  # Nothing returns below its source, so e begins a block.
            bipolar.root[bipolar.block[d >> 1]] = d
        else:
            upwards = 1 - left_upwards[dfs.lowpt[e]]
        if dfs.is_tree_edge(e):
            left_upwards[h] = upwards
        bipolar.up[d >> 1] = d if upwards else d ^ 1


def _direct_copies(graph: Multigraph, dfs: Orientation, bipolar: Bipolar) -> None:
    """The search passes over the copies of a tree edge. Give them its block and its direction."""
    ends, up = graph.ends, bipolar.up
    entry = _entering_darts(dfs)
    for e in range(graph.m):
        u, v = ends[2 * e], ends[2 * e + 1]
        if up[e] == NONE and u != v:
            is_child = entry[u] != NONE and ends[entry[u]] == v
            tree_edge = entry[u if is_child else v] >> 1
            bipolar.block[e] = bipolar.block[tree_edge]
            up[e] = 2 * e if u == ends[up[tree_edge]] else 2 * e + 1


def _entering_darts(dfs: Orientation) -> vec[i32]:
    """By vertex of the input: the dart by which the search discovered it, or NONE for a root."""
    entry = filled(dfs.n, NONE)
    for v in range(dfs.n):
        if dfs.parent_edge[v] != NONE:
            entry[dfs.vertex[v]] = dfs.dart[dfs.parent_edge[v]]
    return entry
