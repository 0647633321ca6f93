"""A small stand-in for a planar graph, which takes the same new edges between a few *terminals*.

Invariant: whichever edges are added between terminals, the shrunk graph stays planar exactly when
the given one does. Such a stand-in is a *compressed certificate* (Eppstein, Galil, Italiano and
Spencer, 1996). Theirs is made from the SPQR tree; three local steps do nearly as well.

A vertex that is no terminal goes if it is a leaf, and is smoothed away if it has degree 2. And an
edge a, b goes if every embedding of the rest has room for it, whatever has been added:

          ╭─── S ───╮
          x ─────── y         P is the path a, x, y, b, and has no terminal inside.
         ╱     P     ╲        Q is another path from a to b, so the two make a cycle.
        a ─ ─ ─ ─ ─ ─ b       S is connected, avoids that cycle, and takes all other edges of x, y.
         ╰──── Q ────╯

S lies on one side of the cycle, so nothing leaves P on the other, and the edge can run along there.
If at most one edge leaves the inside of P, that is so without Q and S.

One embedding suggests where to look: P and Q are the rest of the two faces beside the edge, and S
runs around the faces behind P. A long search gives up, which leaves the stand-in larger but never
wrong, and keeps the time linear.
"""

from typing import Final, final

from librt.vecs import vec
from mypy_extensions import i32, i64, mypyc_attr

from reference.arrays import NONE, filled, zeros
from reference.faces import clockwise_successors
from reference.graph import Multigraph, subgraph
from reference.planarity import simple_embedding

FIRST_LIMIT: Final = 32
"""Steps along P, Q and S together, for one edge."""

LEAST_GAIN: Final = 16
"""A sweep over the edges is repeated as it is only if one in so many went."""

MOST_WASTE: Final = 64
"""Otherwise the limit is raised, unless searches that gave up took so many steps for each edge of
the given graph."""


def shrink(graph: Multigraph, is_terminal: vec[i32]) -> Multigraph:
    """The stand-in for a simple planar graph: same vertices, and perhaps parallel edges."""
    plane = _PlaneGraph(graph, is_terminal)
    for v in range(graph.n):
        plane.tidy(v)
    while True:
        size = plane.size
        plane.sweep()
        if size - plane.size <= size // LEAST_GAIN:
            if not 0 < plane.wasted <= MOST_WASTE * i64(graph.m):
                return subgraph(Multigraph(graph.n, graph.m, plane.ends), plane.edges, plane.size)
            plane.limit *= 4


@final
@mypyc_attr(acyclic=True)
class _PlaneGraph:
    """An embedding without loops, from which edges can be taken.

    The darts that leave v are a ring, linked by ``after`` and ``before``; ``some_dart[v]`` is one.
    On its face, dart d is followed by ``after[d ^ 1]``. ``edges`` lists the ``size`` edges that the
    last sweep left.
    """

    def __init__(self, graph: Multigraph, is_terminal: vec[i32]) -> None:
        embedding = simple_embedding(graph)
        if embedding is None:
            raise ValueError("only a planar graph can be shrunk")
        after = clockwise_successors(graph, embedding)
        ends, before = zeros(2 * graph.m), zeros(2 * graph.m)
        degree, some_dart = zeros(graph.n), filled(graph.n, NONE)
        for d in range(2 * graph.m):
            v = graph.ends[d]
            ends[d] = v
            before[after[d]] = d
            degree[v] += 1
            some_dart[v] = d
        edges = zeros(graph.m)
        for e in range(graph.m):
            edges[e] = e
        self.edges: Final = edges
        self.size: i32 = graph.m
        self.is_terminal: Final = is_terminal
        self.ends: Final = ends
        self.after: Final = after
        self.before: Final = before
        self.degree: Final = degree
        self.some_dart: Final = some_dart
        # In the current search, the inside of P is marked ``now``, and all of Q ``now + 1``.
        self.mark: Final = zeros(graph.n)
        self.now: i32 = 0
        self.steps: i64 = 0
        self.limit: i64 = FIRST_LIMIT
        self.wasted: i64 = 0  # Steps of the searches that gave up in the last sweep.

    def sweep(self) -> None:
        """Take away each edge that is found to have room, with what is then left hanging."""
        self.wasted = 0
        for i in range(self.size):
            d = 2 * self.edges[i]
            if self.has(d) and (self.has_room(d) or self.has_room(d + 1)):
                self.remove(d)
                self.tidy(self.ends[d])
                self.tidy(self.ends[d + 1])
        left: i32 = 0
        for i in range(self.size):
            if self.has(2 * self.edges[i]):
                self.edges[left] = self.edges[i]
                left += 1
        self.size = left

    def has(self, d: i32) -> bool:
        """Whether the edge of d is still there."""
        return self.after[d] != NONE

    def remove(self, d: i32) -> None:
        """Take away the edge of d."""
        self._unlink(d)
        self._unlink(d ^ 1)

    def _unlink(self, d: i32) -> None:
        v, following, previous = self.ends[d], self.after[d], self.before[d]
        self.after[previous] = following
        self.before[following] = previous
        self.after[d] = NONE
        self.some_dart[v] = following
        self.degree[v] -= 1

    def tidy(self, v: i32) -> None:
        """Take v away if it has degree 1 or 2 and is no terminal, and so on with its neighbour."""
        while self.is_terminal[v] == 0 and 0 < self.degree[v] <= 2:
            d = self.some_dart[v]
            other = self.after[d]
            w = self.ends[d ^ 1]
            if w != self.ends[other ^ 1]:
                self._slide(other, d ^ 1)
                self.remove(d)
                return
            self.remove(d)
            if other == d:
                v = w

    def _slide(self, d: i32, place: i32) -> None:
        """Let d leave the vertex of ``place``, just after it."""
        self._unlink(d)
        v, following = self.ends[place], self.after[place]
        self.ends[d] = v
        self.degree[v] += 1
        self.after[place] = d
        self.before[d] = place
        self.after[d] = following
        self.before[following] = d

    def has_room(self, d: i32) -> bool:
        """True only if the edge of d can always run along P, the rest of the face of d."""
        a, b = self.ends[d], self.ends[d ^ 1]
        if self.degree[b] == 1:
            return False
        self.now += 2
        self.steps = 0
        self.mark[b] = self.now + 1
        exits: i32 = 0  # Darts that leave the inside of P.
        first_exit: i32 = NONE
        back = self.after[d ^ 1] ^ 1
        while self.ends[back] != a:
            x = self.ends[back]
            if self.is_terminal[x] != 0 or self.mark[x] >= self.now or self._gives_up():
                return False
            self.mark[x] = self.now
            if exits == 0:
                first_exit = self.before[back]
            exits += self.degree[x] - 2
            back = self.after[back] ^ 1
        return exits <= 1 or (self._marks_other_path(d) and self._are_joined(first_exit, exits))

    def _marks_other_path(self, d: i32) -> bool:
        """Mark Q, the rest of the face on the other side of d. False if it meets P on the way."""
        t = self.after[d]
        while self.ends[t] != self.ends[d ^ 1]:
            if self.mark[self.ends[t]] == self.now or self._gives_up():
                return False
            self.mark[self.ends[t]] = self.now + 1
            t = self.after[t ^ 1]
        return True

    def _are_joined(self, first_exit: i32, exits: i32) -> bool:
        """Whether S exists: the face of each exit but the last returns by the next, and avoids Q.

        No two exits return by the same one, so none comes up twice before the first does.
        """
        t = first_exit
        while exits > 1:
            mark = self.mark[self.ends[t ^ 1]]
            if mark == self.now + 1 or self._gives_up():
                return False
            if mark == self.now:
                t ^= 1
                if t == first_exit:
                    return False
                exits -= 1
            else:
                t = self.after[t ^ 1]
        return True

    def _gives_up(self) -> bool:
        """Count a step, and tell whether it is one too many."""
        self.steps += 1
        if self.steps < self.limit:
            return False
        self.wasted += self.steps
        return True
