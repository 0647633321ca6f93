"""Phase 1: orient the graph by depth-first search (Algorithm 2).

The search directs every edge the way it first travels it. An edge that discovers a vertex is a
*tree edge*, written v → w. Any other is a *back edge*, v ↪ w, and its target w is always an
ancestor of v: had w been anywhere else, the search would have taken the edge from w's side first.
Trees grow upwards here, so the root is lowest and the *height* of a vertex is its distance from it.

    a ── b                  c ─╮
     ╲   │      becomes     ↑  │       tree edges  a → b, b → c
      ╲  │                  b  │       back edge   c ↪ a
        c                   ↑  │
                            a ◀╯

Each back edge closes one cycle with the tree, and drawing the graph amounts to choosing, for each
such cycle, whether it runs clockwise. To prepare that choice the search records how far down each
edge leads, as ``lowpoints`` explains.

Invariant: the lowpoints of a tree edge u → v take in every edge found so far that leaves v, except
the one on the tree path. That one is merged in when the search backtracks over it, and is final by
then. A vertex leaves the path only when its whole list is scanned, so a neighbour that has been
discovered is either on the path, or a descendant that has oriented their edge already.
"""

from typing import Final, final

from librt.vecs import vec
from mypy_extensions import i32, mypyc_attr

from reference.arrays import NONE, filled, zeros
from reference.graph import Adjacency
from reference.lowpoints import merge_lowpoints, nesting_depth_of


@final
@mypyc_attr(acyclic=True)
class Orientation:
    """A depth-first forest with its back edges and lowpoints.

    Vertices and edges are renumbered in the order in which the search meets them. So everything
    above a tree edge follows it in one run, and however the input was numbered, later phases find
    neighbours close together in memory.
    """

    def __init__(self, n: i32, room: i32, with_darts: bool) -> None:
        self.n: Final = n
        self.m: i32 = 0
        # The most back edges in one component. Each closes one independent cycle.
        self.most_cycles: i32 = 0
        # By vertex. vertex[v] is its number in the input. A root has height 0 and no parent edge.
        self.vertex: Final = zeros(n)
        self.height: Final = zeros(n)
        self.parent_edge: Final = zeros(n)
        # By edge. dart[e] is the dart of the input that leads from source[e] to target[e].
        self.source: Final = zeros(room)
        self.target: Final = zeros(room)
        self.dart: Final = zeros(room if with_darts else 0)
        self.lowpt: Final = zeros(room)
        self.lowpt2: Final = zeros(room)

    def is_tree_edge(self, e: i32) -> bool:
        """Whether e discovered its target. A back edge leads to a vertex that was met earlier."""
        return self.target[e] > self.source[e]

    def nesting_depth(self, e: i32) -> i32:
        """Twice the lowpoint of e, plus one if e is chordal. Less than 2n."""
        return nesting_depth_of(self.lowpt[e], self.lowpt2[e], self.height[self.source[e]])


def orient(graph: Adjacency) -> Orientation:
    """The paper's DFS1, on each component from its least vertex. O(n + m).

    It needs no stack, since parent edges show the way back. Loops and copies of tree edges are
    passed over; copies of a back edge are back edges too.
    """
    first, neighbour, with_darts = graph.first, graph.neighbour, len(graph.dart) > 0
    dfs = Orientation(graph.n, graph.m, with_darts)
    vertex, height, parent_edge = dfs.vertex, dfs.height, dfs.parent_edge
    source, target, dart, lowpt, lowpt2 = dfs.source, dfs.target, dfs.dart, dfs.lowpt, dfs.lowpt2
    # By vertex of the input: its number in the result, or NONE until it is discovered.
    number = filled(graph.n, NONE)
    # By height, on the tree path: where in its adjacency list the vertex goes on after a climb.
    resume = zeros(graph.n)
    # The numbers that the next vertex and the next edge will get.
    n: i32 = 0
    m: i32 = 0
    for s in range(graph.n):
        if number[s] != NONE:
            continue
        number[s], vertex[n], parent_edge[n] = n, s, NONE
        # We stand at v, at height h, and positions p up to end of its adjacency list are to come.
        h: i32 = 0
        v, p, end = n, first[s], first[s + 1]
        n += 1
        back_edges: i32 = 0
        while p < end or h > 0:
            if p == end:  # v is finished: backtrack over its parent edge.
                e = parent_edge[v]
                v, h = source[e], h - 1
                p, end = resume[h], first[vertex[v] + 1]
                if h > 0:
                    _update_lowpoints(lowpt, lowpt2, parent_edge[v], e)
                continue
            x = neighbour[p]
            w = number[x]
            # The parent, at h - 1, and all descendants have oriented their edge to v already.
            if w != NONE and height[w] >= h - 1:
                p += 1
                continue
            e, m = m, m + 1
            source[e] = v
            lowpt2[e] = h
            if with_darts:
                dart[e] = graph.dart[p]
            if w == NONE:  # A tree edge: climb it.
                target[e], lowpt[e] = n, h
                resume[h] = p + 1
                v, h, n = n, h + 1, n + 1
                number[x], vertex[v], height[v], parent_edge[v] = v, x, h, e
                p, end = first[x], first[x + 1]
            else:  # A back edge.
                target[e], lowpt[e] = w, height[w]
                _update_lowpoints(lowpt, lowpt2, parent_edge[v], e)
                back_edges += 1
                p += 1
        dfs.most_cycles = max(dfs.most_cycles, back_edges)
    dfs.m = m
    return dfs


def _update_lowpoints(lowpt: vec[i32], lowpt2: vec[i32], e: i32, e_i: i32) -> None:
    """Pass the return points of the finished edge e_i down to the tree edge e beneath it.

    Those at or above the source of e do not count for e. They drop out by themselves, because
    both lowpoints of e start at the height of its source and can only fall.
    """
    low, low2 = merge_lowpoints(lowpt[e], lowpt2[e], lowpt[e_i], lowpt2[e_i])
    lowpt[e] = low
    lowpt2[e] = low2
