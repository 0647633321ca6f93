"""The mirror image and the dual of an accepted embedding. Neither leaves this module unchecked."""

from itertools import chain

from librt.vecs import vec
from mypy_extensions import i32

from certified.engine.faults import FAULTS, internal_error
from certified.engine.verdicts import Evidence, embedding_evidence, nested_evidence
from certified.engine.walks import embedded, face_walks
from certified.graphs.graph import Graph, V
from proofs_checks.euler import check_embedding
from reference.arrays import NONE, prefix
from reference.faces import left_faces, trace_faces


def mirrored(graph: Graph[V], evidence: Evidence) -> Evidence:
    """Every rotation reversed. What lay on the left of a dart then lies on the left of its twin."""
    darts = vec[i32](list(chain.from_iterable(map(reversed, evidence.rows().lists()))))
    image = _checked(graph, evidence.first, darts)
    if len(evidence.outer) == 0:
        return image
    least = {d ^ 1: walk[0] for walk in face_walks(graph, image).lists() for d in walk}
    least[NONE] = NONE
    nesting = zip(evidence.outer, evidence.enclosing, strict=True)
    return nested_evidence(image.first, darts, sorted((least[d], least[e]) for d, e in nesting))


def dual_of(graph: Graph[V], evidence: Evidence) -> tuple[Graph[int], Evidence]:
    """The embedding whose rotations are the face walks, and whose face walks are the rotations.

    A walk goes from dart d to the successor of d's twin. With that as the rotation, a walk goes
    from d to the successor of the twin of d's twin, so the second dual has the first rotations.
    """
    numbered, embedding = embedded(graph, evidence)
    faces = trace_faces(numbered, embedding)
    isolated = graph.n - len(set(graph.ends))
    first = vec[i32]([*prefix(faces.first, faces.count + 1), *[i32(2 * graph.m)] * isolated])
    dual = Graph(range(len(first) - 1), left_faces(numbered, faces))
    return dual, _checked(dual, first, faces.darts)


def _checked(graph: Graph[V], first: vec[i32], darts: vec[i32]) -> Evidence:
    try:
        check_embedding(graph.n, graph.ends, first, darts)
    except FAULTS as fault:
        raise internal_error(fault, graph) from fault
    return embedding_evidence(first, darts)
