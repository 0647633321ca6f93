"""Phase 2: send every edge to the left or to the right of the tree (Algorithms 3, 4 and 5).

A *fork* is a tree edge e = u → v with two different edges e1, e2 that leave v. The *return edges*
of an edge are the back edges by which it reaches its return points; a back edge is its own.

      b1 ╭── e1   e2 ──╮ b2       b1 ends above lowpt(e2). On the same side, e1 would have to nest
         │    ╲   ╱    │          inside e2. But b2 ends above lowpt(e1), so e2 would have to nest
         │      v      │          inside e1. Both cannot be, so b1 and b2 take different sides.
         │      ↑ e    │
         ╰────▶ u ◀────╯
                ↑
           lowpt(e1) = lowpt(e2)

Definition 4: a split of the back edges into left and right is an *LR partition* if, at every fork,
the return edges of e1 that end strictly above lowpt(e2) are all on one side, and those of e2 that
end strictly above lowpt(e1) are all on the other. Theorem 5: a graph is planar exactly when it has
an LR partition, whichever depth-first search oriented it.

The embedding needs two things more, and neither can make the problem unsolvable. The partition
must be *aligned*: the return edges of a tree edge that end at its lowpoint share a side (Lemma 6).
And each tree edge takes the side of a return edge that ends highest (Section 4.1).

A second depth-first search, in nesting order, gathers the constraints on a stack S of conflict
pairs (see ``conflict_pairs``). A back edge is pushed when it is met, merged with the edges that
constrain it at each fork on the way down, and trimmed off when the search is back at its target.

Partitioning invariant: when the search has backtracked over a tree edge e, the pairs above
``stack_bottom[e]`` hold its return edges, apart from those aligned with ``lowpt_edge[e]``. However
each pair is turned, they meet the constraints of all forks above e. Conversely, every LR partition
agrees with some way to turn them. So if a pair cannot be turned either way, there is none.

Ordering invariant: among those pairs, no edge ends lower than an edge of a pair beneath it, and
each interval is linked from high to low. So whatever ends highest is always at the top. (The paper
claims this of the whole stack, but it holds only above ``stack_bottom[e]``, which is enough.)
The lowest of these pairs holds ``lowpt_edge[e]`` alone, and all the other edges in them end
strictly higher. That is why the partition comes out aligned.

Cost: each turn of an inner loop, except its last, drops a pair or trims an edge off an interval.
A back edge is pushed once, and a merge or a trim pushes at most one pair, so the search takes
O(n + m) time.
"""

from collections.abc import Callable
from typing import Final, final

from librt.vecs import vec
from mypy_extensions import i32, mypyc_attr

from reference.arrays import NONE, filled, zeros
from reference.conflict_pairs import ConflictPair, ConflictStack, Interval
from reference.nesting import EdgeOrder, nesting_order
from reference.orientation import Orientation
from reference.sides import LEFT, OPPOSITE, RIGHT, resolve_sides

Watcher = Callable[[str, int, "PartitionSearch"], None]
"""Told of each step when it is done: its name, its edge, and the search as it then stands."""


@final
@mypyc_attr(acyclic=True)
class Partition:
    """An aligned LR partition: ``side[e]`` is LEFT or RIGHT, for tree edges too."""

    def __init__(self, order: EdgeOrder, side: vec[i32]) -> None:
        self.order: Final = order
        self.side: Final = side


@final
@mypyc_attr(acyclic=True)
class Conflict:
    """The place where the constraints became contradictory.

    Adding those of ``edge`` would have put both intervals of one conflict pair on the same side.
    ``left`` and ``right`` are the back edges that end highest in these two intervals.
    """

    def __init__(self, order: EdgeOrder, edge: i32, left: i32, right: i32) -> None:
        self.order: Final = order
        self.edge: Final = edge
        self.left: Final = left
        self.right: Final = right


def partition(dfs: Orientation, watcher: Watcher | None = None) -> Partition | Conflict:
    """Find an aligned LR partition, or the conflict that shows there is none. O(n + m)."""
    search = PartitionSearch(dfs, watcher)
    conflict = search.run()
    if conflict is not None:
        return conflict
    resolve_sides(dfs.m, search.side, search.ref)
    return Partition(search.order, search.side)


@final
@mypyc_attr(acyclic=True)
class PartitionSearch:
    """The paper's DFS2, with the variables of its Figure 8(b)."""

    def __init__(self, dfs: Orientation, watcher: Watcher | None = None) -> None:
        self.dfs: Final = dfs
        self.watcher: Final = watcher
        self.lowpt: Final = dfs.lowpt
        self.order: Final = nesting_order(dfs)
        # The side of e is side[e] relative to ref[e]; see ``sides``.
        self.ref: Final = filled(dfs.m, NONE)
        self.side: Final = filled(dfs.m, RIGHT)
        # The size that S had when the search entered e.
        self.stack_bottom: Final = zeros(dfs.m)
        # The first return edge of e that the search met. By the order, it ends at lowpt[e].
        self.lowpt_edge: Final = zeros(dfs.m)
        self.S: Final = ConflictStack()
        # P is the pair being built, and Q the pair being looked at. The steps take S, P and Q as
        # arguments, which compiled code borrows; for a local it would count a reference each time.
        self.P: Final = ConflictPair()
        self.Q: Final = ConflictPair()

    def run(self) -> Conflict | None:
        """Search every tree. The graph is planar exactly when no conflict turns up."""
        for s in range(self.dfs.n):
            if self.dfs.parent_edge[s] == NONE:
                e_i = self.explore(s)
                if e_i != NONE:
                    return Conflict(self.order, e_i, self.Q.L.high, self.Q.R.high)
        return None

    def explore(self, root: i32) -> i32:
        """Algorithm 3. Return the edge whose constraints could not be added, or NONE."""
        dfs, order, S, P, Q = self.dfs, self.order, self.S, self.P, self.Q
        stack_bottom, lowpt_edge = self.stack_bottom, self.lowpt_edge
        # We stand at v, at height h, and e_i is its next outgoing edge.
        v, e_i = root, order.first[root]
        h: i32 = 0
        while True:
            if e_i != NONE:
                stack_bottom[e_i] = S.size
                if dfs.is_tree_edge(e_i):
                    self.show("climb", e_i)
                    v, h = dfs.target[e_i], h + 1
                    e_i = order.first[v]
                    continue
                lowpt_edge[e_i] = e_i
                S.push_back_edge(e_i)
                self.show("push", e_i)
            elif v == root:
                return NONE
            else:  # v is finished: backtrack over its parent edge.
                e_i = dfs.parent_edge[v]
                v, h = dfs.source[e_i], h - 1
                self.trim_back_edges(e_i, h, S, Q)
                self.show("trim", e_i)

            # The return edges of e_i are on top of S. Join them to those of the edges before it.
            if self.lowpt[e_i] < h:
                e = dfs.parent_edge[v]  # Something lies below v, so v is not the root.
                if e_i == order.first[v]:
                    lowpt_edge[e] = lowpt_edge[e_i]
                    self.show("keep", e_i)
                elif self.add_constraints(e_i, e, S, P, Q):
                    self.show("merge", e_i)
                else:
                    self.show("conflict", e_i)
                    return e_i
            e_i = order.next[e_i]

    def show(self, step: str, e: i32) -> None:
        """Let a watcher see the search, to check its invariants or to picture it."""
        if self.watcher is not None:
            self.watcher(step, e, self)

    def add_constraints(
        self, e_i: i32, e: i32, S: ConflictStack, P: ConflictPair, Q: ConflictPair
    ) -> bool:
        """Algorithm 4: apply Definition 4 to the forks that e_i makes with e_1, …, e_(i-1).

        All edges that these forks constrain end up in a single pair. On failure, Q is left holding
        the pair whose two intervals would have had to share a side.
        """
        P.clear()
        if not (
            self.merge_return_edges(e_i, e, S, P, Q) and self.merge_conflicting_edges(e_i, S, P, Q)
        ):
            return False
        # P.R is empty only if e_i has one return point, and then it conflicts with nothing.
        if not P.R.is_empty():
            S.push(P)
        return True

    def merge_return_edges(
        self, e_i: i32, e: i32, S: ConflictStack, P: ConflictPair, Q: ConflictPair
    ) -> bool:
        """Gather the return edges of e_i in P.R.

        The first edge e_1 reaches down to lowpt[e]. So the fork of e_1 and e_i puts all return
        edges of e_i that end above that height on one side.
        """
        while S.size > self.stack_bottom[e_i]:
            S.top(Q)
            if not Q.L.is_empty():
                Q.swap()
            if not Q.L.is_empty():
                return False
            S.drop()
            if self.lowpt[Q.R.low] > self.lowpt[e]:
                P.R.extend(Q.R, self.ref)
            else:  # It ends at lowpt[e]: align it, and let lowpt_edge[e] stand for it from now on.
                self.ref[Q.R.low] = self.lowpt_edge[e]
        return True

    def merge_conflicting_edges(
        self, e_i: i32, S: ConflictStack, P: ConflictPair, Q: ConflictPair
    ) -> bool:
        """Gather in P.L the return edges of e_1, …, e_(i-1) that end above lowpt[e_i].

        They must lie opposite those of e_i, and by the ordering invariant they are at the top of
        S. The loop stops at the pair of ``lowpt_edge[e]`` at the latest, so S never runs empty.
        """
        while True:
            S.top(Q)
            if self.conflicting(Q.R, e_i):
                Q.swap()
            if not self.conflicting(Q.L, e_i):
                return True
            if self.conflicting(Q.R, e_i):
                return False
            S.drop()
            P.L.extend(Q.L, self.ref)
            P.R.extend(Q.R, self.ref)  # Opposite to what is opposite e_i: so with e_i.

    def conflicting(self, interval: Interval, b: i32) -> bool:
        """Whether some edge of the interval ends strictly above the lowpoint of b."""
        return not interval.is_empty() and self.lowpt[interval.high] > self.lowpt[b]

    def trim_back_edges(self, e: i32, h: i32, S: ConflictStack, Q: ConflictPair) -> None:
        """Algorithm 5: backtracking over e, retire the back edges that end at its source.

        That vertex is at height h. No fork further down can constrain these edges, and they end
        higher than all others, so they are at the top of S. What is left there gives e its side.
        """
        while S.size > self.stack_bottom[e]:
            S.top(Q)
            S.drop()
            if self.lowest(Q) < h:  # Part of this pair stays, and so does all that is beneath it.
                self.trim_interval(Q.L, Q.R, h)
                self.trim_interval(Q.R, Q.L, h)
                S.push(Q)
                self.ref[e] = self.highest_edge(Q)
                return
            # The whole pair goes, so its provisional sides become final. R is RIGHT by default.
            if not Q.L.is_empty():
                self.side[Q.L.low] = LEFT

    def trim_interval(self, interval: Interval, other: Interval, h: i32) -> None:
        """Take the edges that end at height h off the top of one interval of a pair.

        Each keeps its reference to the next lower edge, and so follows it to whichever side that
        ends up on. The lowest has no such edge, and is tied to the other interval instead.
        """
        while not interval.is_empty() and self.lowpt[interval.high] == h:
            if interval.high == interval.low:
                self.ref[interval.low] = other.low
                self.side[interval.low] = OPPOSITE
                interval.set(NONE, NONE)
            else:
                interval.high = self.ref[interval.high]

    def lowest(self, P: ConflictPair) -> i32:
        """The least height at which an edge of a non-empty pair ends."""
        if P.L.is_empty():
            return self.lowpt[P.R.low]
        if P.R.is_empty():
            return self.lowpt[P.L.low]
        return min(self.lowpt[P.L.low], self.lowpt[P.R.low])

    def highest_edge(self, P: ConflictPair) -> i32:
        """An edge of a non-empty pair that ends highest."""
        if P.L.is_empty():
            return P.R.high
        if P.R.is_empty() or self.lowpt[P.L.high] > self.lowpt[P.R.high]:
            return P.L.high
        return P.R.high
