"""The decomposition oracle: a claim must be the SPQR forest of this planar multigraph.

A *block* is a loop, a bridge or a maximal 2-connected subgraph. A block of one or two edges is one
node of kind Q. Any other has an *SPQR tree*. Each node has a small graph, its *skeleton*: a cycle
(S), three or more parallel edges (P), or a simple 3-connected graph (R). A skeleton's edge is
*real*, an edge of the input, or *virtual*, with a *twin* in a neighbouring node. Gluing every pair
of twins together and deleting both gives the block. Tutte proved that there is exactly one such
tree in which no two S and no two P are neighbours. So we check this definition and nothing else.

The claim is one plane graph, the disjoint union of the skeletons:

    kind[i]          of node i, as a position in `KINDS`
    node_first       node i has the skeleton vertices node_first[i] to node_first[i + 1] - 1
    origin[x]        the input's vertex for which x stands
    skeleton_ends    the input's m edges, then the twins m + 2j and m + 2j + 1, directions kept
    first, darts     the rotations, as for `euler.check_embedding`

Why the rules are enough:

1. `skeletons` finds each skeleton to be of its kind. So all but a Q are 2-connected and loopless.
2. The twins link the nodes into trees, and gluing 2-connected graphs along a tree gives a
   2-connected graph. Gluing joins only vertices of one origin, and leaves just the real edges.
3. Join each tree to the origin of each vertex of its glued graph. The result must be a forest.
   Then no two of these vertices have one origin, so the glued graph is a subgraph of the input.
   And no cycle of the input passes through two trees, so that subgraph is a whole block.

Every number from outside is checked against both bounds before it is used as an index.
"""

from typing import Final

from librt.vecs import vec
from mypy_extensions import i32, i64

from proofs_checks.euler import check_embedding, check_graph
from proofs_checks.skeletons import P, Q, R, S, check_skeletons
from proofs_checks.violation import Violation

KINDS: Final = "QSPR"
_MOST: Final = 2_147_483_647
_NONE: Final = -1
_STUCK: Final = -2


def check_decomposition(
    n: i64,
    ends: vec[i32],
    kind: vec[i32],
    node_first: vec[i32],
    origin: vec[i32],
    skeleton_ends: vec[i32],
    first: vec[i32],
    darts: vec[i32],
) -> None:
    """Raise `Violation` unless this is the multigraph's SPQR forest, with plane skeletons.

    Takes linear time, and changes no argument. A violation's vertices and edges are the input's.
    """
    check_graph(n, ends)
    if n + len(kind) > _MOST or 2 * len(origin) > _MOST:
        raise Violation("graph-size", "the skeletons have too many vertices to number in 32 bits")
    _check_nodes(kind, node_first, len(origin))
    node_of = _node_of_each_vertex(n, node_first, origin)
    try:
        check_embedding(len(origin), skeleton_ends, first, darts)
    except Violation as fault:
        sentence = "in the skeletons, " + fault.describe("skeleton vertex {}".format)
        raise Violation(fault.rule, sentence) from None
    _check_edges(ends, node_of, origin, skeleton_ends)
    check_skeletons(kind, node_first, origin, first, darts)
    links = _links(len(ends), kind, node_of, origin, skeleton_ends)
    _check_blocks(n, len(kind), links, node_of, origin, skeleton_ends)


def _check_nodes(kind: vec[i32], node_first: vec[i32], size: i64) -> None:
    """Require that each node has a kind, and a run of skeleton vertices of its own."""
    nodes: i64 = len(kind)
    if len(node_first) != nodes + 1:
        sentence = f"there are {nodes} kinds for {max(len(node_first) - 1, 0)} nodes"
        raise Violation("node-count", sentence)
    if node_first[0] != 0 or i64(node_first[nodes]) != size:
        raise Violation("node-offsets", f"the nodes do not span the {size} skeleton vertices")
    for i in range(nodes):
        if node_first[i] >= node_first[i + 1]:
            raise Violation("node-offsets", f"node {i} has no vertex")
        if kind[i] < Q or kind[i] > R:
            raise Violation("node-kind", f"node {i} is of kind {kind[i]}, which is not 0 to 3")


def _node_of_each_vertex(n: i64, node_first: vec[i32], origin: vec[i32]) -> vec[i32]:
    """Require that the vertices of one skeleton stand for distinct vertices of the input."""
    node_of = vec[i32]([0] * len(origin))
    last_node = vec[i32]([_NONE] * n)
    for i in range(i64(len(node_first) - 1)):
        for x in range(i64(node_first[i]), i64(node_first[i + 1])):
            v = i64(origin[x])
            if v < 0 or v >= n:
                raise Violation("origin-range", f"node {i} holds {v}, which is not a vertex")
            if i64(last_node[v]) == i:
                raise Violation("origin-repeated", f"node {i} holds {{0}} twice", (v,))
            last_node[v] = i32(i)
            node_of[x] = i32(i)
    return node_of


def _check_edges(
    ends: vec[i32], node_of: vec[i32], origin: vec[i32], skeleton_ends: vec[i32]
) -> None:
    """Require the input's edges and then whole pairs, each edge within one skeleton."""
    real: i64 = len(ends)
    size: i64 = len(skeleton_ends)
    if size < real or (size - real) % 4 != 0:
        sentence = f"{size >> 1} skeleton edges are not {real >> 1} real ones and pairs of twins"
        raise Violation("edge-count", sentence)
    for e in range(size >> 1):
        x, y = i64(skeleton_ends[2 * e]), i64(skeleton_ends[2 * e + 1])
        if node_of[x] != node_of[y]:
            sentence = f"skeleton edge {e} runs from node {node_of[x]} to node {node_of[y]}"
            raise Violation("edge-between-nodes", sentence)
        if 2 * e < real and (origin[x] != ends[2 * e] or origin[y] != ends[2 * e + 1]):
            sentence = f"edge {e} runs from {{0}} to {{1}}, but in its skeleton from {{2}} to {{3}}"
            named = (ends[2 * e], ends[2 * e + 1], origin[x], origin[y])
            raise Violation("real-ends", sentence, named, (e,))


def _links(
    real: i64, kind: vec[i32], node_of: vec[i32], origin: vec[i32], skeleton_ends: vec[i32]
) -> vec[i32]:
    """Require that twins fit together. Pair j links the nodes at 2j and 2j + 1 of the result."""
    pairs: i64 = (len(skeleton_ends) - real) >> 2
    links = vec[i32]([0] * (2 * pairs))
    for j in range(pairs):
        d = real + 4 * j
        x, y = i64(skeleton_ends[d]), i64(skeleton_ends[d + 1])
        twin_x, twin_y = i64(skeleton_ends[d + 2]), i64(skeleton_ends[d + 3])
        if origin[x] != origin[twin_x] or origin[y] != origin[twin_y]:
            sentence = (
                f"skeleton edge {d >> 1} runs from {{0}} to {{1}}, its twin from {{2}} to {{3}}"
            )
            named = (origin[x], origin[y], origin[twin_x], origin[twin_y])
            raise Violation("twin-ends", sentence, named)
        a, b = i64(node_of[x]), i64(node_of[twin_x])
        if kind[a] == Q or kind[b] == Q or (kind[a] == kind[b] and kind[a] in (S, P)):
            sentence = (
                f"node {a}, of kind {KINDS[kind[a]]}, and node {b}, of kind {KINDS[kind[b]]}, "
                "have twins at {0} and {1}"
            )
            raise Violation("twin-kinds", sentence, (origin[x], origin[y]))
        links[2 * j] = i32(a)
        links[2 * j + 1] = i32(b)
    return links


def _check_blocks(
    n: i64,
    nodes: i64,
    links: vec[i32],
    node_of: vec[i32],
    origin: vec[i32],
    skeleton_ends: vec[i32],
) -> None:
    """Require that the links form trees, and that these form a forest with the input's vertices.

    Root each tree. Of the skeleton vertices that are glued into one, all but the highest are ends
    of their node's virtual edge to its parent. The highest joins its node to its origin.
    """
    size: i64 = len(origin)
    real: i64 = len(skeleton_ends) - 2 * len(links)
    upward = _rooted(nodes, links)
    glued = vec[i32]([0] * size)
    for i in range(nodes):
        if upward[i] == _STUCK:
            sentence = f"the twins link nodes in a cycle, in the component of node {i}"
            raise Violation("twin-cycle", sentence)
        if upward[i] != _NONE:
            d = real + 2 * i64(upward[i])
            glued[i64(skeleton_ends[d])] = 1
            glued[i64(skeleton_ends[d + 1])] = 1

    # Here node i is n + i. Each link is one edge, and has glued two vertices, which get none.
    joins = vec[i32]([0] * (2 * size - len(links)))
    filled: i64 = len(links)
    for d in range(filled):
        joins[d] = i32(n + i64(links[d]))
    for x in range(size):
        if glued[x] == 0:
            joins[filled] = origin[x]
            joins[filled + 1] = i32(n + i64(node_of[x]))
            filled += 2
    upward = _rooted(n + nodes, joins)
    for v in range(n):
        if upward[v] == _STUCK:
            sentence = (
                "in the component of {0}, a block is split between trees, "
                "or a tree holds a vertex in two places that no twins connect"
            )
            raise Violation("tree-not-block", sentence, (v,))


def _rooted(n: i64, ends: vec[i32]) -> vec[i32]:
    """For each vertex the dart to its parent, `_NONE` at a root, or `_STUCK`.

    Leaves are plucked until none is left. That sticks at the vertices of cycles and of paths
    between them, so nowhere in a forest. The XOR of a leaf's remaining darts is its only dart.
    """
    degree = vec[i32]([0] * n)
    remaining = vec[i32]([0] * n)
    for d in range(i64(len(ends))):
        degree[i64(ends[d])] += 1
        remaining[i64(ends[d])] ^= i32(d)
    upward = vec[i32]([_NONE] * n)
    for start in range(n):
        v = start
        while degree[v] == 1:
            dart = remaining[v]
            upward[v] = dart
            degree[v] = 0
            v = i64(ends[i64(dart) ^ 1])
            degree[v] -= 1
            remaining[v] ^= dart ^ 1
    for v in range(n):
        if degree[v] != 0:
            upward[v] = _STUCK
    return upward
