"""Phase 3: turn sides into the clockwise order of edges around each vertex (Algorithm 6).

Those orders are the *rotations*, and together they are an *embedding*: they fix a drawing up to
stretching it on the sphere. Definition 7 gives them. Going clockwise around v from its parent edge,
come the left outgoing edges from innermost to outermost, then the right ones from outermost to
innermost. So the edges that reach lowest point straight up, and the others curl down inside them:

            L1   R1            L1, R1: the outermost left and right edge
        L2   ╲   ╱   R2        clockwise: parent, L2, L1, R1, R2
          ╲___╲ ╱___╱
               v               A back edge that ends at v came out of the subtree of one outgoing
               │               edge, and arrives directly to the left or to the right of that edge.
             parent

A third depth-first search follows the outgoing edges in that order, sweeping the drawing from left
to right. So each left back edge that it meets lies closer to the bottom of its target than the
ones before it, and each right one lies closer to the tree edge. Invariant: a vertex's rotation
holds the darts met so far in their final relative order. The edges met before e are those of the
tree path to e, and all that branch off that path to the left.
"""

from typing import Final, final

from librt.vecs import vec
from mypy_extensions import i32, mypyc_attr

from reference.arrays import NONE, filled, zeros
from reference.nesting import EdgeOrder
from reference.orientation import Orientation
from reference.partition import Partition
from reference.sides import RIGHT


@final
@mypyc_attr(acyclic=True)
class Embedding:
    """The input's darts clockwise around each vertex v: ``darts[first[v]:first[v + 1]]``."""

    def __init__(self, first: vec[i32], darts: vec[i32]) -> None:
        self.first: Final = first
        self.darts: Final = darts


def embed(dfs: Orientation, sides: Partition) -> Embedding:
    """The planar embedding of the simple graph that the partition describes (Lemma 8). O(n + m)."""
    search = _Search(dfs, sides)
    for s in range(dfs.n):
        if dfs.parent_edge[s] == NONE:
            search.explore(s)
    return search.rings.read_out(dfs)


def _left_to_right(dfs: Orientation, sides: Partition) -> EdgeOrder:
    """The outgoing edges in clockwise order.

    The paper sorts once more, by nesting depth times side. As the lists are in nesting order
    already, it is enough to deal each edge to the front if it is left, and to the back if not.
    """
    first, following = filled(dfs.n, NONE), filled(dfs.m, NONE)
    for v in range(dfs.n):
        front = back = sides.order.first[v]
        if front == NONE:
            continue
        e = sides.order.next[front]
        while e != NONE:
            if sides.side[e] == RIGHT:
                following[back] = e
                back = e
            else:
                following[e] = front
                front = e
            e = sides.order.next[e]
        first[v] = front
    return EdgeOrder(first, following)


@final
@mypyc_attr(acyclic=True)
class _Rings:
    """Rotations under construction, as doubly linked rings.

    Oriented edge e is node 2e in the ring of its source, and node 2e + 1 in that of its target.
    Each ring also has a marker node of its own, which is where it begins and ends.
    """

    def __init__(self, n: i32, m: i32) -> None:
        self.markers: Final = 2 * m
        self.after: Final = zeros(2 * m + n)
        self.before: Final = zeros(2 * m + n)
        for marker in range(2 * m, 2 * m + n):
            self.after[marker] = marker
            self.before[marker] = marker

    def append(self, v: i32, node: i32) -> None:
        """Place the node last in the ring of v."""
        self.insert_before(self.markers + v, node)

    def insert_before(self, place: i32, node: i32) -> None:
        """Place the node directly before one that is in a ring."""
        self._link(self.before[place], node, place)

    def insert_after(self, place: i32, node: i32) -> None:
        """Place the node directly after one that is in a ring."""
        self._link(place, node, self.after[place])

    def _link(self, previous: i32, node: i32, following: i32) -> None:
        self.after[previous] = node
        self.before[node] = previous
        self.after[node] = following
        self.before[following] = node

    def read_out(self, dfs: Orientation) -> Embedding:
        """The finished rings, translated to the vertices and darts of the input."""
        degree = zeros(dfs.n)
        for e in range(dfs.m):
            degree[dfs.source[e]] += 1
            degree[dfs.target[e]] += 1
        first, darts = zeros(dfs.n + 1), zeros(2 * dfs.m)
        for v in range(dfs.n):
            first[dfs.vertex[v] + 1] = degree[v]
        for x in range(dfs.n):
            first[x + 1] += first[x]

        for v in range(dfs.n):
            p, node = first[dfs.vertex[v]], self.after[self.markers + v]
            while node < self.markers:
                darts[p] = dfs.dart[node >> 1] ^ (node & 1)
                p += 1
                node = self.after[node]
        return Embedding(first, darts)


@final
@mypyc_attr(acyclic=True)
class _Search:
    """The paper's DFS3, with the variables of its Figure 8(c)."""

    def __init__(self, dfs: Orientation, sides: Partition) -> None:
        self.dfs: Final = dfs
        self.side: Final = sides.side
        self.order: Final = _left_to_right(dfs, sides)
        self.rings: Final = _Rings(dfs.n, dfs.m)
        # By height, for each edge of the current tree path: right_ref is that edge, and left_ref
        # the first of it and the back edges that have arrived beside it. The next left back edge
        # to arrive goes before left_ref, and the next right one after right_ref.
        self.left_ref: Final = zeros(dfs.n)
        self.right_ref: Final = zeros(dfs.n)

    def explore(self, root: i32) -> None:
        """Place both darts of every edge in the component of ``root``."""
        dfs, order, rings = self.dfs, self.order, self.rings
        v, e = root, order.first[root]
        while e != NONE or v != root:
            if e == NONE:  # v is finished: backtrack over its parent edge.
                e = dfs.parent_edge[v]
                v, e = dfs.source[e], order.next[e]
                continue
            rings.append(v, 2 * e)
            if dfs.is_tree_edge(e):
                self.left_ref[dfs.height[v]] = 2 * e
                self.right_ref[dfs.height[v]] = 2 * e
                v = dfs.target[e]
                rings.append(v, 2 * e + 1)
                e = order.first[v]
            else:
                self.place_back_edge(e)
                e = order.next[e]

    def place_back_edge(self, b: i32) -> None:
        """Let b arrive at its target, beside the tree edge by which the search left that vertex."""
        h = self.dfs.lowpt[b]
        if self.side[b] == RIGHT:
            self.rings.insert_after(self.right_ref[h], 2 * b + 1)
        else:
            self.rings.insert_before(self.left_ref[h], 2 * b + 1)
            self.left_ref[h] = 2 * b + 1
