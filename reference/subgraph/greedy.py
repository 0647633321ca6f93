"""The greedy loop, one block of the input at a time, with few tests.

Edges that fit are kept in *runs*: if the kept edges are planar together with the next k, then the
plain loop keeps all k. A run that fits is followed by one twice as long. In one that does not,
bisection finds the first edge to drop. Edges that ``rigidity`` forbids never enter a run.

    edges   + + + - + - + + + + ! + +        + fits    - is forbidden    ! fails its test
    runs    ╰╯╰──╯  ╰───────╯ ╰────────

Where tests keep failing, each should be cheap. So a *window*, a fraction of the edges, is settled
as a problem of its own, behind a stand-in for the kept edges (``shrinking``). That is mostly a few
times the window's size, and is divided in the same way, to a depth of O(log m).

Invariant: the edges before the current run or window are settled as the plain loop settles them.

Cost: linear for a planar graph, and O(m log² m) if stand-ins are small. If they are not, O(log m)
tests of the block for each dropped edge that rigidity did not foresee.
"""

from collections.abc import Callable
from typing import Final, final

from librt.vecs import vec
from mypy_extensions import i32, mypyc_attr

from reference.arrays import NONE, filled, zeros
from reference.graph import Multigraph, adjacency, simplify, subgraph
from reference.orientation import orient
from reference.planarity import is_planar
from reference.subgraph.blocks import Blocks
from reference.subgraph.rigidity import Rigidity
from reference.subgraph.shrinking import shrink

PATIENCE: Final = 6
"""Failed tests after which rigidity is found afresh: about what that costs, so it is never much
more than half of the work."""

WINDOWS: Final = 8
"""Into which a block's edges are divided. More of them mean more shrinking, but fewer levels."""

SMALLEST_WINDOW: Final = 8
"""Fewer edges are tested sooner than a stand-in is made for them."""

FEWEST_EDGES: Final = 9
"""Of a graph that is not planar: K3,3."""


def keep_greedily(graph: Multigraph, progress: Callable[[int], object]) -> vec[i32]:
    """For each edge, 1 if it is planar together with the kept edges before it, and else 0.

    ``progress`` is told how many edges are settled, after each run and at the end.
    """
    kept = _keep_after(graph, 0, progress, 0)
    progress(graph.m)
    return kept


def _keep_after(
    graph: Multigraph, given: i32, progress: Callable[[int], object], settled: i32
) -> vec[i32]:
    """The same if the first ``given`` edges are planar. Progress counts the rest on ``settled``."""
    blocks = Blocks(graph, orient(simplify(graph)))
    first, following = filled(blocks.count, NONE), zeros(graph.m)
    for e in range(graph.m - 1, i32(-1), -1):
        b = blocks.of_edge[e]
        if b != NONE:
            following[e] = first[b]
            first[b] = e

    kept, edges, number = filled(graph.m, 1), zeros(graph.m), filled(graph.n, NONE)
    for b in range(blocks.count):
        size: i32 = 0
        old: i32 = 0
        e = first[b]
        while e != NONE:
            edges[size] = e
            size += 1
            if e < given:
                old = size
            e = following[e]
        if size >= FEWEST_EDGES and size > old:
            loop = _Loop(_on_its_own(graph, edges, size, number), old)
            loop.settle(progress, settled - old)
            for j in range(size):
                kept[edges[j]] = loop.kept[j]
        settled += size - old
    _settle_copies(graph, kept)
    return kept


def _on_its_own(graph: Multigraph, edges: vec[i32], size: i32, number: vec[i32]) -> Multigraph:
    """``subgraph`` without the other vertices. ``number`` is all NONE before and after. O(size)."""
    ends, renumbered = subgraph(graph, edges, size).ends, zeros(2 * size)
    n: i32 = 0
    for d in range(2 * size):
        if number[ends[d]] == NONE:
            number[ends[d]] = n
            n += 1
        renumbered[d] = number[ends[d]]
    for d in range(2 * size):
        number[ends[d]] = NONE
    return Multigraph(n, size, renumbered)


def _settle_copies(graph: Multigraph, kept: vec[i32]) -> None:
    """Parallel edges share the fate of the first: they fit beside it, or fail as it did."""
    lists = adjacency(graph)
    last_seen_from, fate = filled(graph.n, NONE), zeros(graph.n)
    for v in range(graph.n):
        for p in range(lists.first[v], lists.first[v + 1]):
            w, e = lists.neighbour[p], lists.dart[p] >> 1
            if last_seen_from[w] != v:
                last_seen_from[w] = v
                fate[w] = kept[e]
            kept[e] = fate[w]


@final
@mypyc_attr(acyclic=True)
class _Loop:
    """The loop on a simple graph. ``edges`` lists the ``size`` kept edges, then those on trial."""

    def __init__(self, graph: Multigraph, given: i32) -> None:
        edges = zeros(graph.m)
        for e in range(given):
            edges[e] = e
        self.graph: Final = graph
        self.kept: Final = filled(graph.m, 1)  # Until it is known to be dropped.
        self.settled: i32 = given
        self.edges: Final = edges
        self.size: i32 = given
        self.run: i32 = graph.m
        self.window: Final[i32] = (graph.m - given + WINDOWS - 1) // WINDOWS
        # Rigidity speaks of the first ``rigid_size`` kept edges; tests have failed since.
        self.rigidity: Rigidity | None = None
        self.rigid_size: i32 = 0
        self.failures: i32 = 0

    def settle(self, progress: Callable[[int], object], offset: i32) -> None:
        """Settle all edges. Progress is counted from ``offset``."""
        while self.settled < self.graph.m:
            is_failing = self.failures >= PATIENCE
            if is_failing and self.size > self.rigid_size:
                self.rigidity = Rigidity(subgraph(self.graph, self.edges, self.size))
                self.rigid_size, self.failures = self.size, 0
            if is_failing and self.window >= SMALLEST_WINDOW:
                self.settle_a_window(progress, offset + self.settled)
            else:
                self.settle_a_run()
            progress(offset + self.settled)

    def settle_a_window(self, progress: Callable[[int], object], settled: i32) -> None:
        """Settle the next window behind a stand-in. Each edge that it drops is a failed test."""
        graph, start = self.graph, self.size
        end = self.gather(self.window)
        if end == start:
            return
        both = subgraph(graph, self.edges, end).ends
        is_terminal = zeros(graph.n)
        for d in range(2 * start, 2 * end):
            is_terminal[both[d]] = 1
        small = shrink(Multigraph(graph.n, start, both), is_terminal)
        saved = start - small.m
        ends = zeros(2 * (end - saved))
        for d in range(2 * (end - saved)):
            ends[d] = small.ends[d] if d < 2 * small.m else both[d + 2 * saved]
        kept = _keep_after(Multigraph(graph.n, end - saved, ends), small.m, progress, settled)
        for i in range(start, end):
            e = self.edges[i]
            if kept[i - saved] == 1:
                self.edges[self.size] = e
                self.size += 1
            else:
                self.kept[e] = 0
                self.failures += 1

    def settle_a_run(self) -> None:
        """Keep the next run, or else as much of it as fits, and drop the edge after that."""
        high = self.gather(self.run)
        if high == self.size or self.fits(high):
            self.size = high
            self.run = min(2 * self.run, self.graph.m)
            return
        low = self.size  # The first ``low`` edges are planar, and the first ``high`` are not.
        while high - low > 1:
            middle = (low + high) >> 1
            if self.fits(middle):
                low = middle
            else:
                high = middle
        self.kept[self.edges[low]] = 0
        self.settled = self.edges[low] + 1
        self.run = max(1, min(self.run >> 1, low - self.size))  # Drops tend to come in crowds.
        self.size = low

    def gather(self, count: i32) -> i32:
        """Put the next ``count`` edges that may fit after the kept ones. Return where they end."""
        ends, rigidity = self.graph.ends, self.rigidity
        e, end = self.settled, self.size
        while e < self.graph.m and end < self.size + count:
            if self.kept[e] == 1:
                if rigidity is not None and rigidity.forbids(ends[2 * e], ends[2 * e + 1]):
                    self.kept[e] = 0
                else:
                    self.edges[end] = e
                    end += 1
            e += 1
        self.settled = e
        return end

    def fits(self, size: i32) -> bool:
        """Whether the first ``size`` of ``edges`` are planar."""
        if is_planar(subgraph(self.graph, self.edges, size)):
            return True
        self.failures += 1
        return False
