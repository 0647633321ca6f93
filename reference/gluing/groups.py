"""Things that belong together: by a key, by their ends, or by a path."""

from typing import Final, final

from librt.vecs import vec
from mypy_extensions import i32, mypyc_attr

from reference.arrays import NONE, filled, prefix, zeros
from reference.graph import Multigraph, adjacency


@final
@mypyc_attr(acyclic=True)
class Groups:
    """Group g is ``items[first[g]:first[g + 1]]``."""

    def __init__(self, first: vec[i32], items: vec[i32]) -> None:
        self.count: Final = i32(len(first) - 1)
        self.first: Final = first
        self.items: Final = items

    def size(self, g: i32) -> i32:
        """The number of items in group g."""
        return self.first[g + 1] - self.first[g]

    def item(self, g: i32, i: i32) -> i32:
        """Item i of group g."""
        return self.items[self.first[g] + i]


def tally(keys: vec[i32], count: i32) -> vec[i32]:
    """How often each number below ``count`` is a key. NONE is not counted."""
    times = zeros(count)
    for i in range(i32(len(keys))):
        if keys[i] != NONE:
            times[keys[i]] += 1
    return times


def grouped(keys: vec[i32], count: i32) -> Groups:
    """For each number below ``count``, where it stands among the keys: a counting sort."""
    first = tally(keys, count + 1)
    for g in range(count):
        first[g + 1] += first[g]
    items = zeros(first[count])
    for i in range(i32(len(keys)) - 1, i32(-1), -1):
        if keys[i] != NONE:
            first[keys[i]] -= 1
            items[first[keys[i]]] = i
    return Groups(first, items)


def compacted(rows: Groups) -> Groups:
    """The same rows without the entries that are NONE."""
    first, items = zeros(rows.count + 1), zeros(i32(len(rows.items)))
    kept: i32 = 0
    for g in range(rows.count):
        for p in range(rows.first[g], rows.first[g + 1]):
            if rows.items[p] != NONE:
                items[kept] = rows.items[p]
                kept += 1
        first[g + 1] = kept
    return Groups(first, prefix(items, kept))


@final
@mypyc_attr(acyclic=True)
class Bundles:
    """The edges with the same two ends are a *bundle*, and the first of them is its name.

    Edge e is in the bundle ``name[e]``.
    """

    def __init__(self, graph: Multigraph) -> None:
        lists, name = adjacency(graph), zeros(graph.m)
        seen_from, edge_to = filled(graph.n, NONE), zeros(graph.n)
        for v in range(graph.n):
            for p in range(lists.first[v], lists.first[v + 1]):
                w, e = lists.neighbour[p], lists.dart[p] >> 1
                if w < v:  # The edge was named at its lesser end.
                    continue
                if seen_from[w] != v:
                    seen_from[w], edge_to[w] = v, e
                name[e] = edge_to[w]
        self.lists: Final = lists
        self.name: Final = name

    def under(self, steps: Multigraph) -> vec[i32]:
        """For each edge of ``steps``, the bundle with the same ends, or NONE. O(n + m + steps)."""
        lists, tails = self.lists, zeros(steps.m)
        for s in range(steps.m):
            tails[s] = steps.ends[2 * s]
        leaving = grouped(tails, steps.n)
        bundle, edge_to = filled(steps.m, NONE), filled(steps.n, NONE)
        for v in range(lists.n):
            for p in range(lists.first[v + 1] - 1, lists.first[v] - 1, -1):
                edge_to[lists.neighbour[p]] = lists.dart[p] >> 1
            for p in range(leaving.first[v], leaving.first[v + 1]):
                s = leaving.items[p]
                bundle[s] = edge_to[steps.ends[2 * s + 1]]
            for p in range(lists.first[v], lists.first[v + 1]):
                edge_to[lists.neighbour[p]] = NONE
        return bundle


def is_loop(graph: Multigraph, e: i32) -> bool:
    """Whether edge e has the same vertex at both ends."""
    return graph.ends[2 * e] == graph.ends[2 * e + 1]


def dart_from(graph: Multigraph, e: i32, v: i32) -> i32:
    """The dart of edge e that leaves v."""
    return 2 * e if graph.ends[2 * e] == v else 2 * e + 1


def loops_at(graph: Multigraph) -> vec[i32]:
    """For each vertex, the number of its loops."""
    loops = zeros(graph.n)
    for e in range(graph.m):
        if is_loop(graph, e):
            loops[graph.ends[2 * e]] += 1
    return loops


def components(graph: Multigraph) -> vec[i32]:
    """For each vertex, the least vertex of its component."""
    lists = adjacency(graph, with_darts=False)
    least, waiting = filled(graph.n, NONE), zeros(graph.n)
    for root in range(graph.n):
        if least[root] != NONE:
            continue
        least[root] = root
        waiting[0] = root
        top: i32 = 1
        while top > 0:
            top -= 1
            v = waiting[top]
            for p in range(lists.first[v], lists.first[v + 1]):
                w = lists.neighbour[p]
                if least[w] == NONE:
                    least[w] = root
                    waiting[top] = w
                    top += 1
    return least
