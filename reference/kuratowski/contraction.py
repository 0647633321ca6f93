"""Step 1: a non-planar part of the graph that contraction turns planar.

Phase 2 halted at a vertex v while it added the outgoing edge e_i. Let p_0, …, p_k = v be the tree
path from the root. H consists of that path, the edges e_1, …, e_i, and everything above them. H_h
is H with p_0, …, p_h contracted into a single vertex, the *apex*.

      subtrees of e_1 … e_i   ╮
              ╲ │ ╱           │ F
              p_k = v         │
                ⋮             ╯
               p_h = u        ╮
                ⋮  ╮ r        │ the apex of H_h
               p_0 ╯          ╯

H_0 = H is not planar, since the test fails on it. H_k is planar: each subtree passed the test on
its own, and now they meet only in the apex. Contracting an edge keeps a graph planar, so there is
exactly one h for which H_h is planar and H_(h-1) is not.

For that h, call the vertex p_h ``u``, the path beneath it ``r``, and the rest of H ``F``. The graph
can be drawn with u and r as one point, but not with them apart. A vertex of F carries the *mark* u
if it is adjacent to u, and the mark r if it is adjacent to r.
"""

from typing import Final, final

from mypy_extensions import i32, mypyc_attr

from reference.arrays import NONE, filled, zeros
from reference.graph import Multigraph
from reference.orientation import Orientation
from reference.partition import Conflict

_EARLIER: Final = 1
_LAST: Final = 2


@final
@mypyc_attr(acyclic=True)
class Culprit:
    """The graph H, with vertices and edges numbered afresh.

    Vertex j is p_j for j ≤ k, so there a vertex's number is its height, and edge j < k is the tree
    edge p_j → p_(j+1). Edge j leads from ``ends[2j]`` to ``ends[2j + 1]``, as it was oriented, and
    ``dart[j]`` is the dart of the input that does so.
    """

    def __init__(self, k: i32, room: i32) -> None:
        self.k: Final = k
        self.n: i32 = k + 1
        self.m: i32 = k
        self.ends: Final = zeros(2 * room)
        self.dart: Final = zeros(room)
        # How many outgoing edges of v belong to H, and the highest return point of the last.
        self.i: i32 = 1
        self.highest_return: i32 = 0

    def set_edge(self, j: i32, source: i32, target: i32, dart: i32) -> None:
        """Let edge j stand for this dart of the input."""
        self.ends[2 * j] = source
        self.ends[2 * j + 1] = target
        self.dart[j] = dart

    def input_dart(self, d: i32) -> i32:
        """The dart of the input for which dart d of H stands."""
        return self.dart[d >> 1] ^ (d & 1)


def culprit(dfs: Orientation, conflict: Conflict) -> Culprit:
    """The graph H of the conflict at which phase 2 halted. O(n + m)."""
    v = dfs.source[conflict.edge]
    H = Culprit(dfs.height[v], dfs.m)

    # By vertex of the search: its number in H, or NONE.
    number = filled(dfs.n, NONE)
    number[v] = H.k
    x = v
    for j in range(H.k - 1, i32(-1), -1):
        parent = dfs.parent_edge[x]
        x = dfs.source[parent]
        number[x] = j
        H.set_edge(j, j, j + 1, dfs.dart[parent])

    # By edge of the search: whether it is one of e_1, …, e_(i-1), or e_i, or else 0.
    chosen = zeros(dfs.m)
    e_j = conflict.order.first[v]
    while e_j != conflict.edge:
        chosen[e_j] = _EARLIER
        e_j = conflict.order.next[e_j]
        H.i += 1
    chosen[e_j] = _LAST

    # By vertex: the same, of the edge out of v that it lies above. Parents come before children.
    above = zeros(dfs.n)
    for w in range(dfs.n):
        parent = dfs.parent_edge[w]
        if parent != NONE:
            above[w] = max(chosen[parent], above[dfs.source[parent]])
            if above[w] != 0:
                number[w] = H.n
                H.n += 1

    for e in range(dfs.m):
        branch = max(chosen[e], above[dfs.source[e]])
        if branch != 0:
            target = number[dfs.target[e]]
            if branch == _LAST and target < H.k:
                H.highest_return = max(H.highest_return, target)
            H.set_edge(H.m, number[dfs.source[e]], target, dfs.dart[e])
            H.m += 1
    return H


def contract(H: Culprit, h: i32) -> Multigraph:
    """H_h, with the numbers of H. The apex is vertex h, and those below it are left isolated."""
    ends = zeros(2 * H.m)
    for d in range(2 * H.m):
        ends[d] = max(H.ends[d], h)
    return Multigraph(H.n, H.m, ends)
