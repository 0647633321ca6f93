"""Step 4: a skeleton for each run, with its embedding; and the steps in a row.

A run is a part. Its first edge in the left-first order leaves its lower pole, and its last edge
enters its upper pole. Its skeleton has one edge for each child: the input's own edge for a leaf,
and otherwise a virtual edge between the child's poles. One more edge, on the far right, stands for
the rest of the block. That is the twin of the run's edge in its parent, or the root edge at the
top of the tree. For the example of ``orders``, with virtual edges dotted:

    ╭──────▶ t ◀─────╮
    b        ↑ g     │            y ◀┄╮            ╭─▶ y ◀┄╮
    │   ╭──▶ y       │ root       ┆   ┆            e   ↑ f ┆
    x ──╯c   ┆       │            z   ┆            ╰── z ┄┄╯
    ↑ a      ┆       │          d ↑   ┆
    ╰─────── s ──────╯            s ┄┄╯
             R                      S                  P

Each skeleton is the block with some parts shrunk to edges, so it is drawn as the block is, and
needs no planarity test. Clockwise around a vertex come its incoming edges from right to left, and
then its outgoing edges from left to right. The order of the children tells left from right.

Cost: every run but a leaf has two or more children. So a block of m edges has fewer than m
skeletons, and these have fewer than 3m edges in all.
"""

from typing import Final, final

from librt.vecs import vec
from mypy_extensions import i32, mypyc_attr

from reference.arrays import NONE, filled, prefix, zeros
from reference.embedding import Embedding
from reference.graph import Multigraph
from reference.spqr.bipolar import bipolar_orientation
from reference.spqr.orders import two_orders
from reference.spqr.runs import Q, Runs, RunSearch


@final
@mypyc_attr(acyclic=True)
class Forest:
    """All skeletons side by side, as one plane graph H. No array is longer than its content.

    Node i has the ``kind[i]`` Q, S, P or R (see ``runs``), and the vertices of H from
    ``node_first[i]`` up to ``node_first[i + 1]``. Vertex x stands for the input's ``origin[x]``.
    An isolated vertex is in no node.

    Dart d of H leaves ``skeleton_ends[d]``. Edges 0..m-1 are the input's, in the same direction.
    Edges m + 2j and m + 2j + 1 are twins, in the same direction as each other. ``first`` and
    ``darts`` are the rotations of H, as in an `Embedding`.
    """

    def __init__(
        self,
        kind: vec[i32],
        node_first: vec[i32],
        origin: vec[i32],
        skeleton_ends: vec[i32],
        embedding: Embedding,
    ) -> None:
        self.kind: Final = kind
        self.node_first: Final = node_first
        self.origin: Final = origin
        self.skeleton_ends: Final = skeleton_ends
        self.first: Final = embedding.first
        self.darts: Final = embedding.darts


def decompose(graph: Multigraph, embedding: Embedding) -> Forest:
    """The SPQR forest of a multigraph, from any planar embedding of it. O(n + m)."""
    bipolar = bipolar_orientation(graph, embedding)
    orders = two_orders(graph, embedding, bipolar)
    search = RunSearch(orders.first[bipolar.count], orders.rank)
    runs, whole = search.runs, zeros(bipolar.count)
    twins: i32 = 0
    for b in range(bipolar.count):
        before = runs.count
        whole[b] = search.scan(orders.first[b], orders.first[b + 1])
        twins += max(runs.count - before - 1, i32(0))  # One pair for each new run with a parent.

    skeletons = _Skeletons(graph, runs, orders.dart, twins)
    for b in range(bipolar.count):
        skeletons.add_block(bipolar.root[b], whole[b])
    for e in range(graph.m):
        if bipolar.block[e] == NONE:  # A loop is a block with nothing but its root edge.
            skeletons.add_block(2 * e, NONE)
    return skeletons.forest()


@final
@mypyc_attr(acyclic=True)
class _Skeletons:
    """H under construction, one node after another, and each from right to left."""

    def __init__(self, graph: Multigraph, runs: Runs, left_first: vec[i32], twins: i32) -> None:
        self.graph: Final = graph
        self.runs: Final = runs
        self.left_first: Final = left_first
        size = graph.m + 2 * twins
        # How many of each H has so far.
        self.nodes: i32 = 0
        self.vertices: i32 = 0
        self.edges: i32 = 0
        self.pairs: i32 = 0
        self.kind: Final = zeros(graph.m)
        self.node_first: Final = zeros(graph.m + 1)
        # Only the skeleton of a bridge has more vertices than edges, and there are under n bridges.
        self.origin: Final = zeros(size + graph.n)
        self.ends: Final = zeros(2 * size)
        # The upward darts of H, in the order in which they were added.
        self.added: Final = zeros(size)
        # By vertex of the input: the newest vertex of H that stands for it.
        self.copy: Final = filled(graph.n, NONE)
        # By pair of twins: the run that hangs on it.
        self.hanging: Final = zeros(twins)

    def add_block(self, root: i32, whole: i32) -> None:
        """Add the tree of one block. ``whole`` is the run of all its edges but the root edge."""
        j = self.pairs
        self.add_real_edge(root)
        if whole < self.runs.size:  # There is at most one other edge.
            if whole != NONE:
                self.add_real_edge(self.left_first[whole])
            self.close_node(Q)
            return
        self.add_children(whole)
        # ``hanging`` is a queue: each node adds its children's pairs at the end.
        while j < self.pairs:
            self.add_virtual_edge(self.graph.m + 2 * j + 1, self.hanging[j])
            self.add_children(self.hanging[j])
            j += 1

    def add_children(self, run: i32) -> None:
        """Finish the skeleton of a run, which has its rightmost edge already."""
        child = self.runs.last_child[run]
        while child != NONE:
            if child < self.runs.size:
                self.add_real_edge(self.left_first[child])
            else:
                self.add_virtual_edge(self.graph.m + 2 * self.pairs, child)
                self.hanging[self.pairs] = child
                self.pairs += 1
            child = self.runs.previous[child]
        self.close_node(self.runs.kind[run])

    def add_real_edge(self, d: i32) -> None:
        """Add the edge of the input whose upward dart is d."""
        self.add_edge(d, self.graph.ends[d], self.graph.ends[d ^ 1])

    def add_virtual_edge(self, e: i32, run: i32) -> None:
        """Add edge e of H, from the lower pole of a run to its upper pole."""
        first, last = self.left_first[self.runs.begin[run]], self.left_first[self.runs.end[run] - 1]
        self.add_edge(2 * e, self.graph.ends[first], self.graph.ends[last ^ 1])

    def add_edge(self, d: i32, lower: i32, upper: i32) -> None:
        """Let dart d of H lead up between the open node's copies of two vertices of the input."""
        self.ends[d] = self.copy_of(lower)
        self.ends[d ^ 1] = self.copy_of(upper)
        self.added[self.edges] = d
        self.edges += 1

    def copy_of(self, v: i32) -> i32:
        """The vertex of the open node that stands for v, made now if there is none."""
        if self.copy[v] < self.node_first[self.nodes]:
            self.copy[v] = self.vertices
            self.origin[self.vertices] = v
            self.vertices += 1
        return self.copy[v]

    def close_node(self, kind: i32) -> None:
        """Make a node of all that was added since the last one."""
        self.kind[self.nodes] = kind
        self.nodes += 1
        self.node_first[self.nodes] = self.vertices

    def forest(self) -> Forest:
        """The finished H."""
        return Forest(
            prefix(self.kind, self.nodes),
            prefix(self.node_first, self.nodes + 1),
            prefix(self.origin, self.vertices),
            self.ends,
            _rotations(Multigraph(self.vertices, self.edges, self.ends), self.added),
        )


def _rotations(graph: Multigraph, right_to_left: vec[i32]) -> Embedding:
    """Fill each rotation with the incoming edges from the front, and the outgoing from the back."""
    ends, first = graph.ends, zeros(graph.n + 1)
    for d in range(2 * graph.m):
        first[ends[d] + 1] += 1
    front, back = zeros(graph.n), zeros(graph.n)
    for x in range(graph.n):
        first[x + 1] += first[x]
        front[x], back[x] = first[x], first[x + 1]
    darts = zeros(2 * graph.m)
    for i in range(graph.m):
        d = right_to_left[i]
        lower, upper = ends[d], ends[d ^ 1]
        back[lower] -= 1
        darts[back[lower]] = d
        darts[front[upper]] = d ^ 1
        front[upper] += 1
    return Embedding(first, darts)
