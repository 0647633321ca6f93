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
        darts = zeros(H.n + self.path_count)
        j: i32 = 0
        for b in range(minor.parts):
            for a in range(b):
                if minor.joins(a, b):
                    stop = _write_path(H, minor, minor.link(a, b), darts, self.first[j])
                    self.branch[a] = graph.ends[H.input_dart(darts[self.first[j]])]
                    self.branch[b] = graph.ends[H.input_dart(darts[stop - 1] ^ 1)]
                    self.ends[2 * j], self.ends[2 * j + 1] = self.branch[a], self.branch[b]
                    j += 1
                    self.first[j] = stop
        self.edges: Final = zeros(self.first[j])
        for p in range(self.first[j]):
            self.edges[p] = H.input_dart(darts[p]) >> 1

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


def _write_path(H: Culprit, minor: Minor, link: i32, darts: vec[i32], start: i32) -> i32:
    """Write the darts of the path through a link, from ``start`` on. Return where they stop."""
    middle = start
    d = minor.parent[H.ends[link]]
    while d != NONE:
        middle += 1
        d = minor.parent[H.ends[d ^ 1]]
    darts[middle] = link
    for p in range(middle - 1, start - 1, -1):
        darts[p] = minor.parent[H.ends[darts[p + 1]]] ^ 1
    stop = middle + 1
    while minor.parent[H.ends[darts[stop - 1] ^ 1]] != NONE:
        darts[stop] = minor.parent[H.ends[darts[stop - 1] ^ 1]]
        stop += 1
    return stop
