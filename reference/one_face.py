r"""Vertices on one face: a gadget turns the question into one of planarity.

The *boundary* is a list of k distinct vertices. In any order, they can share a face exactly if the
graph stays planar with a new vertex, the *hub*, joined to each by a *leg*: put the hub in that
face; or delete it, and the faces around it become one.

The hub's legs can leave it in any order. To fix the order, the gadget is a wheel, whose *rim* has a
vertex for each leg::

    a --- 1 ----- 2 --- b
          | \   / |
          |  hub  |
          | /   \ |
    d --- 4 ----- 3 --- c

A wheel is 3-connected, so it has one embedding and its mirror image. A component with three legs or
more must lie beyond the rim, where the legs leave in order. One with fewer may lie in a triangle of
the wheel, but then its vertices are neighbours in the order, and it can be moved out. The rim must
be closed: a path would let a leg slip round its end. Three vertices have only one cyclic order and
its reverse, so they need no wheel.
"""

from typing import Final

from librt.vecs import vec
from mypy_extensions import i32

from reference.arrays import NONE, prefix, zeros
from reference.drawing.outside import choose_outside
from reference.drawing.straightening import straighten
from reference.embedding import Embedding
from reference.faces import trace_faces
from reference.graph import Multigraph

_LEAST_RIM: Final = 4


def rim_size(k: int, ordered: bool) -> int:
    """How many vertices the gadget has besides its hub. It has k edges, and two for each."""
    return k if ordered and k >= _LEAST_RIM else 0


def with_gadget(graph: Multigraph, boundary: vec[i32], ordered: bool) -> Multigraph:
    """The graph, then the hub as vertex n, then the rim. The graph's edges keep their numbers."""
    k = i32(len(boundary))
    hub, rim = graph.n, i32(rim_size(k, ordered))
    m = graph.m + k + 2 * rim
    ends = zeros(2 * m)
    for d in range(2 * graph.m):
        ends[d] = graph.ends[d]
    for i in range(k):
        leg = graph.m + i
        ends[2 * leg] = boundary[i]
        ends[2 * leg + 1] = hub + 1 + i if rim > 0 else hub
    for i in range(rim):
        spoke = graph.m + k + 2 * i
        ends[2 * spoke] = hub
        ends[2 * spoke + 1] = hub + 1 + i
        ends[2 * spoke + 2] = hub + 1 + i
        ends[2 * spoke + 3] = hub + 1 + (i + 1) % rim
    return Multigraph(hub + 1 + rim, m, ends)


def without_gadget(graph: Multigraph, whole: Embedding) -> Embedding:
    """The graph's part of an embedding with the gadget. O(n + m).

    Each rotation starts just after its leg, if it had one. So the face in which the gadget lay is
    on the left of a boundary vertex's first dart.
    """
    first, darts = zeros(graph.n + 1), zeros(2 * graph.m)
    size: i32 = 0
    for v in range(graph.n):
        start = whole.first[v]
        degree = whole.first[v + 1] - start
        turn: i32 = 0
        for i in range(degree):
            if whole.darts[start + i] >= 2 * graph.m:
                turn = i
        for i in range(degree):
            d = whole.darts[start + (turn + i) % degree]
            if d < 2 * graph.m:
                darts[size] = d
                size += 1
        first[v + 1] = size
    return Embedding(first, darts)


def outer_darts(graph: Multigraph, embedding: Embedding, boundary: vec[i32]) -> vec[i32]:
    """A dart of the outer walk of each component with an edge, after `without_gadget`. O(n + m).

    The gadget is connected, so it lay in one face of each component: that is the outer one. A
    component without a leg has the outer walk that any drawing would give it.
    """
    faces = trace_faces(graph, embedding)
    usual = choose_outside(graph, embedding, straighten(graph, embedding), NONE)
    reached, stack = zeros(graph.n), zeros(graph.n)
    outer = zeros(graph.n)
    count: i32 = 0
    for v in boundary:
        if not reached[v] and embedding.first[v] < embedding.first[v + 1]:
            _reach(graph, embedding, v, reached, stack)
            outer[count] = embedding.darts[embedding.first[v]]
            count += 1
    for c in range(usual.count):
        if not reached[usual.root[c]] and usual.face[c] != NONE:
            outer[count] = faces.darts[faces.first[usual.face[c]]]
            count += 1
    return prefix(outer, count)


def _reach(
    graph: Multigraph, embedding: Embedding, root: i32, reached: vec[i32], stack: vec[i32]
) -> None:
    """Mark the root's component."""
    reached[root] = 1
    stack[0] = root
    size: i32 = 1
    while size > 0:
        size -= 1
        v = stack[size]
        for p in range(embedding.first[v], embedding.first[v + 1]):
            w = graph.ends[embedding.darts[p] ^ 1]
            if not reached[w]:
                reached[w] = 1
                stack[size] = w
                size += 1
