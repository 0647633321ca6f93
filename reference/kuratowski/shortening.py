"""Shorten a subdivision until a person can read it.

Depth-first paths wander, so the first witness may take in a good part of a large graph. To pull it
tight, lift out one branch vertex with its paths, and put back the star of shortest paths that
reaches the same neighbours without touching the rest:

        a ╮  ╭──╮                      a
          ╰──╯  v ──╮  ╭── c            ╲
        b ──────╯   ╰──╯     becomes     x ── c
                                       b ╱

The new paths may overlap, but contracting the star gives the old graph again, so the whole is still
not planar and holds a subdivision. Edges of the input between its vertices often allow a smaller
one still. Rounds of this go on while they gain. The result is short, but need not be the shortest.
"""

from typing import Final, final

from librt.vecs import vec
from mypy_extensions import i32, mypyc_attr

from reference.arrays import NONE, filled, zeros
from reference.graph import Adjacency, Multigraph, simplify, subgraph
from reference.kuratowski.extraction import extract
from reference.kuratowski.subdivision import Subdivision
from reference.planarity import Halt, run_phases

_MOST_ROUNDS: Final = 40


@final
@mypyc_attr(acyclic=True)
class EdgeSet:
    """Some edges: ``items[0]``, …, ``items[size - 1]``, each once."""

    def __init__(self, m: i32) -> None:
        self.size: i32 = 0
        self.items: Final = zeros(m)
        self._has: Final = zeros(m)

    def add(self, e: i32) -> None:
        """Include e, unless it is included already."""
        if not self._has[e]:
            self._has[e] = 1
            self.items[self.size] = e
            self.size += 1


def shorten(graph: Multigraph, witness: Subdivision) -> Subdivision:
    """A subdivision with no more edges. Each of the few rounds takes some twenty searches."""
    lists = simplify(graph)
    for _ in range(_MOST_ROUNDS):
        before = witness.size()
        i: i32 = 0
        while i < witness.branch_count:
            edges = _with_new_star(graph, lists, witness, i)
            witness = subdivision_among(graph, edges.items, edges.size)
            edges = _induced(graph, lists, witness)
            other = subdivision_among(graph, edges.items, edges.size)
            if other.size() < witness.size():
                witness = other
            i += 1
        if witness.size() == before:
            break
    return witness


def _with_new_star(graph: Multigraph, lists: Adjacency, witness: Subdivision, i: i32) -> EdgeSet:
    """The witness's edges, with a shortest star in place of branch vertex i and its paths."""
    v = witness.branch[i]
    edges, taken = EdgeSet(graph.m), zeros(graph.n)
    old_length: i32 = 0
    for j in range(witness.path_count):
        if witness.ends_at(j, v):
            old_length += witness.length(j)
            continue
        for p in range(witness.first[j], witness.first[j + 1]):
            e = witness.edges[p]
            edges.add(e)
            taken[graph.ends[2 * e]] = 1
            taken[graph.ends[2 * e + 1]] = 1

    searches = [
        _ShortestPaths(lists, taken, witness.ends[d ^ 1], old_length)
        for d in range(2 * witness.path_count)
        if witness.ends[d] == v
    ]
    centre, least = v, old_length
    for x in range(graph.n):
        length: i32 = 0
        for search in searches:
            length += search.distance[x]
        if length < least and not taken[x]:
            centre, least = x, length
    for search in searches:
        x = centre
        while search.via[x] != NONE:
            edges.add(search.via[x] >> 1)
            x = graph.ends[search.via[x]]
    return edges


@final
@mypyc_attr(acyclic=True)
class _ShortestPaths:
    """Breadth-first search from ``start`` through vertices that are not taken.

    ``via[x]`` is the dart by which it reached x. ``far`` is the distance of all it did not reach.
    """

    def __init__(self, lists: Adjacency, taken: vec[i32], start: i32, far: i32) -> None:
        self.distance: Final = filled(lists.n, far)
        self.via: Final = filled(lists.n, NONE)
        distance, via, queue = self.distance, self.via, filled(lists.n, start)
        distance[start] = 0
        head: i32 = 0
        tail: i32 = 1
        while head < tail:
            x = queue[head]
            head += 1
            for p in range(lists.first[x], lists.first[x + 1]):
                y = lists.neighbour[p]
                if distance[x] + 1 < distance[y] and not taken[y]:
                    distance[y] = distance[x] + 1
                    via[y] = lists.dart[p]
                    queue[tail] = y
                    tail += 1


def _induced(graph: Multigraph, lists: Adjacency, witness: Subdivision) -> EdgeSet:
    """All edges between vertices of the witness."""
    inside = zeros(graph.n)
    for p in range(witness.size()):
        inside[graph.ends[2 * witness.edges[p]]] = 1
        inside[graph.ends[2 * witness.edges[p] + 1]] = 1
    edges = EdgeSet(graph.m)
    for v in range(graph.n):
        if inside[v]:
            for p in range(lists.first[v], lists.first[v + 1]):
                if inside[lists.neighbour[p]]:
                    edges.add(lists.dart[p] >> 1)
    return edges


def subdivision_among(graph: Multigraph, edges: vec[i32], size: i32) -> Subdivision:
    """A subdivision in the first ``size`` of these edges, which must not be planar. O(n + size)."""
    part = subgraph(graph, edges, size)
    halt = run_phases(part)
    if not isinstance(halt, Halt):
        raise RuntimeError("a graph with a Kuratowski minor passed the test")
    found = extract(part, halt.dfs, halt.conflict)
    for p in range(found.size()):
        found.edges[p] = edges[found.edges[p]]
    return found
