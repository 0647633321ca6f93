"""The input graph, and the simple graph on which the test runs.

An edge has two *darts*, one leaving each end: edge i has darts 2i and 2i + 1. So ``d >> 1`` is the
edge of dart d, and ``d ^ 1`` is its twin, which points the other way. Darts tell parallel edges
apart, and the two ends of a loop, which pairs of vertices cannot.

    edge 0 = (a, b)        a ──0──▶   ◀──1── b

Loops and parallel edges never decide planarity: a loop fits into any corner, and a second copy of
an edge can run beside the first. They are set aside here, and ``multiedges`` puts them back.
"""

from typing import Final, final

from librt.vecs import vec
from mypy_extensions import i32, mypyc_attr

from reference.arrays import NONE, filled, zeros


@final
@mypyc_attr(acyclic=True)
class Multigraph:
    """Vertices 0..n-1 and edges 0..m-1, where dart d leaves the vertex ``ends[d]``."""

    def __init__(self, n: i32, m: i32, ends: vec[i32]) -> None:
        self.n: Final = n
        self.m: Final = m
        self.ends: Final = ends


@final
@mypyc_attr(acyclic=True)
class Adjacency:
    """The adjacency lists of a graph with n vertices and m edges, laid end to end.

    Vertex v owns the positions from ``first[v]`` up to ``first[v + 1]``. Position p holds one
    ``dart[p]`` that leaves v, and the ``neighbour[p]`` to which it leads. Only darts tie
    the lists to the input's edges, so a verdict can do without them: ``dart`` is then empty.
    """

    def __init__(
        self, n: i32, m: i32, first: vec[i32], dart: vec[i32], neighbour: vec[i32]
    ) -> None:
        self.n: Final = n
        self.m: Final = m
        self.first: Final = first
        self.dart: Final = dart
        self.neighbour: Final = neighbour

    def degree(self, v: i32) -> i32:
        """The number of darts that leave v."""
        return self.first[v + 1] - self.first[v]


def subgraph(graph: Multigraph, edges: vec[i32], size: i32) -> Multigraph:
    """All vertices, and the first ``size`` of ``edges``: its edge j is ``edges[j]``. O(size)."""
    ends = zeros(2 * size)
    for d in range(2 * size):
        ends[d] = graph.ends[2 * edges[d >> 1] + (d & 1)]
    return Multigraph(graph.n, size, ends)


def adjacency(graph: Multigraph, with_darts: bool = True) -> Adjacency:
    """Group all darts by the vertex they leave, keeping their order: a counting sort, O(n + m)."""
    n, darts, ends = graph.n, 2 * graph.m, graph.ends
    first = zeros(n + 1)
    for d in range(darts):
        first[ends[d]] += 1
    for v in range(n):
        first[v + 1] += first[v]

    # first[v] is now where the list of v ends. Filling backwards moves it to where the list begins.
    dart, neighbour = zeros(darts if with_darts else 0), zeros(darts)
    for d in range(darts - 1, i32(-1), -1):
        v = ends[d]
        p = first[v] - 1
        first[v] = p
        neighbour[p] = ends[d ^ 1]
        if with_darts:
            dart[p] = d
    return Adjacency(n, graph.m, first, dart, neighbour)


def simplify(graph: Multigraph) -> Adjacency:
    """The underlying simple graph: no loops, and of parallel edges only the first. O(n + m).

    Darts keep their numbers, so whatever is found in the simple graph speaks of the input. Every
    list is in input order, and therefore both ends of an edge agree on which copy is the first.
    """
    lists = adjacency(graph)
    n, first, dart, neighbour = graph.n, lists.first, lists.dart, lists.neighbour
    last_seen_from = filled(n, NONE)
    # The lists shrink in place: kept never passes p, so nothing is overwritten before it is read.
    kept: i32 = 0
    for v in range(n):
        begin, end = first[v], first[v + 1]
        first[v] = kept
        for p in range(begin, end):
            w = neighbour[p]
            if w != v and last_seen_from[w] != v:
                last_seen_from[w] = v
                if kept < p:  # Close the gap that dropped darts have left.
                    dart[kept] = dart[p]
                    neighbour[kept] = w
                kept += 1
    first[n] = kept
    return Adjacency(n, kept >> 1, first, dart, neighbour)
