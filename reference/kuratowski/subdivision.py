"""Step 6: from a minor whose parts are rooted at their centres, to branch vertices and paths.

The *branch vertices* are the roots. A path goes down from one root to a link, crosses it, and goes
up to the other root.
"""

from typing import Final, final

from librt.vecs import vec
from mypy_extensions import i32, mypyc_attr

from reference.arrays import NONE, zeros
from reference.graph import Multigraph
from reference.kuratowski.contraction import Culprit
from reference.kuratowski.minor import Minor


@final
@mypyc_attr(acyclic=True)
class Subdivision:
    """A subdivision of K5 or K3,3, in the input's own vertices and edges. Linear in its size.

    Path j is ``edges[first[j]:first[j + 1]]``, in walking order from the vertex ``ends[2j]`` to
    the vertex ``ends[2j + 1]``. In K3,3 the first three branch vertices form one side.
    """

    def __init__(self, graph: Multigraph, H: Culprit, minor: Minor) -> None:
        self.branch_count: Final = minor.parts
        self.path_count: Final = i32(10 if minor.parts == 5 else 9)
        self.branch: Final = zeros(self.branch_count)
        self.ends: Final = zeros(2 * self.path_count)
        self.first: Final = zeros(self.path_count + 1)
        # The paths have fewer inner vertices than H has vertices.
        edges = zeros(H.n + self.path_count)
        j: i32 = 0
        for b in range(minor.parts):
            for a in range(b):
                if minor.joins(a, b):
                    link = minor.link(a, b)
                    middle = self.first[j] + _depth(H, minor, link ^ 1)
                    self.first[j + 1] = middle + _depth(H, minor, link) + 1
                    edges[middle] = H.input_dart(link) >> 1
                    start = _climb(H, minor, link ^ 1, edges, middle, -1)
                    stop = _climb(H, minor, link, edges, middle, 1)
                    self.branch[a], self.branch[b] = graph.ends[start], graph.ends[stop]
                    self.ends[2 * j], self.ends[2 * j + 1] = graph.ends[start], graph.ends[stop]
                    j += 1
        self.edges: Final = zeros(self.first[j])
        for p in range(self.first[j]):
            self.edges[p] = edges[p]

    def size(self) -> i32:
        """The number of edges on all paths."""
        return self.first[self.path_count]

    def length(self, j: i32) -> i32:
        """The number of edges on path j."""
        return self.first[j + 1] - self.first[j]

    def ends_at(self, j: i32, v: i32) -> bool:
        """Whether v is one of the two ends of path j."""
        return self.ends[2 * j] == v or self.ends[2 * j + 1] == v

    def index(self, v: i32) -> i32:
        """Where a branch vertex stands in ``branch``."""
        i: i32 = 0
        while self.branch[i] != v:
            i += 1
        return i

    def sort_branch_vertices(self) -> None:
        """List them for people to read: ascending, on each side of K3,3, and the least first."""
        if self.branch_count == 5:
            self._sort(0, 5)
        else:
            self._sort(0, 3)
            self._sort(3, 6)
            if self.branch[3] < self.branch[0]:
                self._exchange(0, 3)
                self._exchange(1, 4)
                self._exchange(2, 5)

    def _sort(self, start: i32, stop: i32) -> None:
        for i in range(start, stop):
            for j in range(start, i):
                if self.branch[i] < self.branch[j]:
                    self._exchange(i, j)

    def _exchange(self, i: i32, j: i32) -> None:
        v = self.branch[i]
        self.branch[i] = self.branch[j]
        self.branch[j] = v


def _depth(H: Culprit, minor: Minor, link: i32) -> i32:
    """The number of edges between the far end of a link and its root."""
    d = link
    depth: i32 = 0
    while minor.parent[H.ends[d ^ 1]] != NONE:
        d = minor.parent[H.ends[d ^ 1]]
        depth += 1
    return depth


def _climb(H: Culprit, minor: Minor, link: i32, edges: vec[i32], middle: i32, step: i32) -> i32:
    """Write those edges on one side of ``middle``. Return an input dart that leaves the root."""
    d, p = link, middle
    while minor.parent[H.ends[d ^ 1]] != NONE:
        d = minor.parent[H.ends[d ^ 1]]
        p += step
        edges[p] = H.input_dart(d) >> 1
    return H.input_dart(d ^ 1)
