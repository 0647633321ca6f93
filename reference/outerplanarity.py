"""Outerplanarity, by one run of the planarity test.

A graph is *outerplanar* if it can be drawn without crossings and with every vertex on the outer
face. Add an *apex*: a new vertex, joined to each old one by a *spoke*. If the graph is outerplanar,
the apex can stand in the outer face and reach them all, so the whole is planar. If the whole is
planar, deleting the apex merges the faces around it into one that touches every vertex, and on the
sphere any face can be called the outer one.

          apex
         ╱  │  ╲                                      The corner that a spoke leaves behind
        a ─ b ─ c       becomes       a ─ b ─ c       belongs to the outer face.
        ╰───────╯                     ╰───────╯

If the whole is not planar, it holds a subdivision of K5 or K3,3. Without any one branch vertex and
its paths, that is a subdivision of K4 or K2,3, and the vertex can be chosen to take the apex with
it. Neither of the two is outerplanar, since an apex makes K5 of the first and puts K3,3 into the
second. So this also proves the theorem of Chartrand and Harary (1967): a graph is outerplanar
exactly when it holds no subdivision of K4 or K2,3.
"""

from typing import Final, final

from librt.vecs import vec
from mypy_extensions import i32, mypyc_attr

from reference.arrays import NONE, zeros
from reference.embedding import Embedding
from reference.faces import Faces, clockwise_successors
from reference.graph import Multigraph
from reference.kuratowski.extraction import extract
from reference.kuratowski.shortening import shorten
from reference.kuratowski.subdivision import Subdivision
from reference.planarity import run_phases

_PATHS: Final = 6  # K4 and K2,3 have six edges each.


@final
@mypyc_attr(acyclic=True)
class OuterObstruction:
    """A subdivision of K4 or K2,3, whose path j is ``edges[first[j]:first[j + 1]]``.

    It has four or five branch vertices. In K2,3 the first two of them form one side.
    """

    def __init__(
        self, branch_count: i32, branch: vec[i32], first: vec[i32], edges: vec[i32]
    ) -> None:
        self.branch_count: Final = branch_count
        self.branch: Final = branch
        self.first: Final = first
        self.edges: Final = edges

    def size(self) -> i32:
        """The number of edges on all paths."""
        return self.first[_PATHS]


def outerplanarity(graph: Multigraph, short: bool) -> Embedding | OuterObstruction:
    """An embedding whose rotations all start on the outer face, or the reason why there is none.

    Beyond the test on the graph with its apex, and ``shorten`` if it is asked for, O(n + m).
    """
    whole = with_apex(graph)
    outcome = run_phases(whole)
    if isinstance(outcome, Embedding):
        return embedding_without_apex(graph, outcome)
    witness = extract(whole, outcome.dfs, outcome.conflict)
    found = obstruction_without_apex(graph, witness)
    if short:
        # All that a shorter witness has saved may lie in the paths that are then deleted.
        other = obstruction_without_apex(graph, shorten(whole, witness))
        if other.size() < found.size():
            return other
    return found


def with_apex(graph: Multigraph) -> Multigraph:
    """The graph with the apex as vertex n, and the spoke of v as edge m + v. O(n + m).

    Old vertices and edges keep their numbers, so what is found in the whole speaks of the graph.
    """
    n, m = graph.n, graph.m
    ends = zeros(2 * (m + n))
    for d in range(2 * m):
        ends[d] = graph.ends[d]
    for v in range(n):
        ends[2 * (m + v)] = v
        ends[2 * (m + v) + 1] = n
    return Multigraph(n + 1, m + n, ends)


def embedding_without_apex(graph: Multigraph, whole: Embedding) -> Embedding:
    """Delete the spokes, and start each rotation where its spoke was. O(n + m).

    A face walk leaves a corner by the dart that comes clockwise after it. So the first dart of
    each rotation is now on the outer walk of its component. Loops and parallel edges need no care,
    provided that they are in ``whole`` already: no edge of a planar embedding cuts off a spoke.
    """
    first, darts = zeros(graph.n + 1), zeros(2 * graph.m)
    length: i32 = 0
    for v in range(graph.n):
        begin, end = whole.first[v], whole.first[v + 1]
        p: i32 = begin
        while whole.darts[p] < 2 * graph.m:
            p += 1
        for _ in range(end - begin - 1):
            p = p + 1 if p + 1 < end else begin
            darts[length] = whole.darts[p]
            length += 1
        first[v + 1] = length
    return Embedding(first, darts)


def outer_walks(graph: Multigraph, embedding: Embedding) -> Faces:
    """The outer walk of each component with an edge, if the rotations start on it. O(n + m).

    A walk visits its whole component, so the least vertex not yet visited belongs to a new one.
    """
    clockwise = clockwise_successors(graph, embedding)
    first, darts, visited = zeros(graph.n + 1), zeros(2 * graph.m), zeros(graph.n)
    count: i32 = 0
    length: i32 = 0
    for v in range(graph.n):
        if visited[v] or embedding.first[v] == embedding.first[v + 1]:
            continue
        start = embedding.darts[embedding.first[v]]
        d: i32 = start
        while d != start or length == first[count]:
            visited[graph.ends[d]] = 1
            darts[length] = d
            length += 1
            d = clockwise[d ^ 1]
        count += 1
        first[count] = length
    return Faces(count, first, darts)


def obstruction_without_apex(graph: Multigraph, witness: Subdivision) -> OuterObstruction:
    """What is left of K5 or K3,3 when one branch vertex goes, and the apex with it. O(size)."""
    gone = _vertex_to_delete(graph, witness)
    # In K3,3 start with the side that loses a vertex, which becomes the side of two.
    start: i32 = 3 if witness.branch_count == 6 and witness.index(gone) >= 3 else 0
    branch = zeros(witness.branch_count - 1)
    count: i32 = 0
    for i in range(witness.branch_count):
        v = witness.branch[(start + i) % witness.branch_count]
        if v != gone:
            branch[count] = v
            count += 1

    first, edges = zeros(_PATHS + 1), zeros(witness.size())
    kept: i32 = 0
    length: i32 = 0
    for j in range(witness.path_count):
        if not witness.ends_at(j, gone):
            for p in range(witness.first[j], witness.first[j + 1]):
                edges[length] = witness.edges[p]
                length += 1
            kept += 1
            first[kept] = length
    return OuterObstruction(count, branch, first, edges)


def _vertex_to_delete(graph: Multigraph, witness: Subdivision) -> i32:
    """Of the branch vertices whose paths hold all the spokes, the one whose paths are longest.

    If the apex is a branch vertex, it is the only one, for its paths lead to different vertices.
    If it lies inside a path, either end of that path will do. If it is absent, any will.
    """
    best: i32 = NONE
    most: i32 = 0
    for i in range(witness.branch_count):
        v = witness.branch[i]
        deleted: i32 = 0
        spokes_left: i32 = 0
        for j in range(witness.path_count):
            if witness.ends_at(j, v):
                deleted += witness.length(j)
                continue
            for p in range(witness.first[j], witness.first[j + 1]):
                if witness.edges[p] >= graph.m:
                    spokes_left += 1
        if spokes_left == 0 and deleted > most:
            best, most = v, deleted
    return best
