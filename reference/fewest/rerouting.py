"""Make a subdivision of K3,3 lighter, where edges have lengths.

Lift out one branch vertex with its three paths. What is left is a *theta*: two vertices p and q,
and three routes between them. Any vertex outside it, with disjoint legs to an inner vertex of each
route, makes a subdivision of K3,3 again:

        ╭── a ──╮
        p ─ b ─ q        and legs from a centre to a, b and c
        ╰── c ──╯

So search from each route, and take the centre with the least sum of distances. Its legs are
disjoint, for lengths are positive: were two to meet, that would be a better centre.
"""

from typing import Final, final

from librt.vecs import vec
from mypy_extensions import i32, mypyc_attr

from reference.arrays import NONE, filled, zeros
from reference.graph import Adjacency, Multigraph, adjacency
from reference.kuratowski.shortening import subdivision_among
from reference.kuratowski.subdivision import Subdivision


@final
@mypyc_attr(acyclic=True)
class Rerouter:
    """A simple graph whose edges have positive lengths, which sum to less than 2^29."""

    def __init__(self, graph: Multigraph, length: vec[i32]) -> None:
        self.graph: Final = graph
        self.lists: Final = adjacency(graph)
        self.length: Final = length
        self.searches: Final = [_Search(self.lists, length) for _ in range(3)]

    def lightened(self, edges: vec[i32]) -> vec[i32]:
        """A subdivision that no such move improves, from the edges of one. K5 stays as it is."""
        witness = subdivision_among(self.graph, edges, i32(len(edges)))
        i: i32 = 0
        failures: i32 = 0
        while witness.branch_count == 6 and failures < 6:
            moved = self._moved(witness, i)
            failures = failures + 1 if moved is None else 0
            witness = witness if moved is None else moved
            i = (i + 1) % 6
        return witness.edges

    def _moved(self, witness: Subdivision, i: i32) -> Subdivision | None:
        """The witness with a lighter star in place of branch vertex i, if there is one."""
        ends, edges, route = self.graph.ends, zeros(self.graph.m), filled(self.graph.n, NONE)
        own, other = i // 3 * 3, 3 - i // 3 * 3
        size: i32 = 0
        old: i32 = 0
        for j in range(witness.path_count):
            is_lifted = witness.ends_at(j, witness.branch[i])
            r = witness.index(witness.ends[2 * j])
            if r // 3 == i // 3:
                r = witness.index(witness.ends[2 * j + 1])
            for p in range(witness.first[j], witness.first[j + 1]):
                e = witness.edges[p]
                if is_lifted:
                    old += self.length[e]
                else:
                    route[ends[2 * e]] = r - other
                    route[ends[2 * e + 1]] = r - other
                    edges[size] = e
                    size += 1
        for j in range(own, own + 3):
            if j != i:
                route[witness.branch[j]] = 3  # p and q are on no one route.

        centre = self._centre(route, old)
        if centre == NONE:
            return None
        for search in self.searches:
            x = centre
            while route[x] == NONE:
                edges[size] = search.via[x] >> 1
                size += 1
                x = ends[search.via[x]]
        return subdivision_among(self.graph, edges, size)

    def _centre(self, route: vec[i32], least: i32) -> i32:
        """The vertex nearest to the three routes, unless its distances sum to ``least`` or more."""
        a, b, c = self.searches[0], self.searches[1], self.searches[2]
        a.run(route, 0, least)
        b.run(route, 1, least)
        c.run(route, 2, least)
        centre: i32 = NONE
        for x in range(self.graph.n):
            if route[x] == NONE and a.distance[x] + b.distance[x] + c.distance[x] < least:
                centre, least = x, a.distance[x] + b.distance[x] + c.distance[x]
        return centre


@final
@mypyc_attr(acyclic=True)
class _Search:
    """Shortest paths from one route, through vertices outside the theta: Bellman and Ford's queue.

    ``via[x]`` is the dart by which x was reached.
    """

    def __init__(self, lists: Adjacency, length: vec[i32]) -> None:
        self.lists: Final = lists
        self.length: Final = length
        self.distance: Final = zeros(lists.n)
        self.via: Final = zeros(lists.n)
        self.queue: Final = zeros(lists.n + 1)  # A ring, which holds no vertex twice.
        self.is_queued: Final = zeros(lists.n)

    def run(self, route: vec[i32], r: i32, far: i32) -> None:
        """Search from route r. ``far`` stands for every distance that is no less."""
        lists, distance, queue, is_queued = self.lists, self.distance, self.queue, self.is_queued
        head: i32 = 0
        tail: i32 = 0
        for x in range(lists.n):
            distance[x] = far
            if route[x] == r:
                distance[x], queue[tail] = 0, x
                tail += 1
        while head != tail:
            x = queue[head]
            head = head + 1 if head < lists.n else 0
            is_queued[x] = 0
            for p in range(lists.first[x], lists.first[x + 1]):
                y, reach = lists.neighbour[p], distance[x] + self.length[lists.dart[p] >> 1]
                if route[y] == NONE and reach < distance[y]:
                    distance[y], self.via[y] = reach, lists.dart[p]
                    if not is_queued[y]:
                        is_queued[y], queue[tail] = 1, y
                        tail = tail + 1 if tail < lists.n else 0
