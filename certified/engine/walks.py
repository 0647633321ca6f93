"""Walks along accepted evidence: faces, the dual, the plane's regions, and a witness's paths."""

from librt.vecs import vec
from mypy_extensions import i32

from certified.engine.verdicts import Evidence, multigraph
from certified.graphs.graph import Graph, Rows, V, paired
from reference.arrays import NONE, prefix
from reference.embedding import Embedding
from reference.faces import clockwise_successors, left_faces, trace_faces
from reference.graph import Multigraph


def embedded(graph: Graph[V], evidence: Evidence) -> tuple[Multigraph, Embedding]:
    """The graph and its embedding as ``reference`` takes them, without copying."""
    return multigraph(graph.n, graph.ends), Embedding(evidence.first, evidence.items)


def face_walks(graph: Graph[V], evidence: Evidence) -> Rows:
    """The darts around each face."""
    faces = trace_faces(*embedded(graph, evidence))
    return Rows(prefix(faces.first, faces.count + 1), faces.darts)


def outer_walks(graph: Graph[V], evidence: Evidence) -> Rows:
    """The darts around each component of an outerplanar embedding, from its marked dart on."""
    numbered, embedding = embedded(graph, evidence)
    clockwise = clockwise_successors(numbered, embedding)
    first, darts = [0], []
    for start in evidence.outer:
        darts.append(start)
        while (dart := clockwise[darts[-1] ^ 1]) != start:
            darts.append(dart)
        first.append(len(darts))
    return Rows(vec[i32](first), vec[i32](darts))


def dual_edges(graph: Graph[V], evidence: Evidence) -> tuple[tuple[int, int], ...]:
    """For each edge, the walks on its left and on its right."""
    numbered, embedding = embedded(graph, evidence)
    return tuple(paired(left_faces(numbered, trace_faces(numbered, embedding))))


def regions(graph: Graph[V], evidence: Evidence, face_count: int) -> tuple[tuple[int, ...], ...]:
    """The unbounded region, then each walk that is not an outer one, with those just inside it."""
    enclosing = enclosing_walks(graph, evidence)
    found: dict[int, list[int]] = {NONE: []}
    found.update((f, [f]) for f in range(face_count) if f not in enclosing)
    for f, around in enclosing.items():
        found[around].append(f)
    return tuple(map(tuple, found.values()))


def enclosing_walks(graph: Graph[V], evidence: Evidence) -> dict[int, int]:
    """For each outer walk, the walk around it, or NONE: in the user's drawing, or else in ours."""
    from reference.drawing.outside import choose_outside
    from reference.drawing.straightening import straighten

    numbered, embedding = embedded(graph, evidence)
    if len(evidence.outer) > 0:
        left = left_faces(numbered, trace_faces(numbered, embedding))
        nesting = zip(evidence.outer, evidence.enclosing, strict=True)
        return {left[d]: NONE if e == NONE else left[e] for d, e in nesting}
    outside = choose_outside(numbered, embedding, straighten(numbered, embedding), NONE)
    return {int(f): NONE for f in outside.face if f != NONE}


def path_walks(graph: Graph[V], evidence: Evidence) -> list[list[int]]:
    """The paths of a subdivision, each as its vertices from one branch vertex to another."""
    ends, branch = graph.ends, set(evidence.branch)
    walks = []
    for edges in evidence.rows().lists():
        v = ends[2 * edges[0]]
        walk = [int(v if v in branch else ends[2 * edges[0] + 1])]
        for e in edges:
            walk.append(ends[2 * e + 1] if ends[2 * e] == walk[-1] else ends[2 * e])
        walks.append(walk)
    return walks
