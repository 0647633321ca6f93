"""The embedding that a user's own drawing shows, and which of its components lie in which faces.

The evidence is that of any embedding, with an ``outer`` and an ``enclosing`` dart for each
component that has an edge. Each is the least dart of its walk.
"""

from itertools import accumulate, chain

from librt.vecs import vec
from mypy_extensions import i32

from certified.engine.faults import FAULTS, internal_error
from certified.engine.verdicts import Evidence, embedding_evidence, nested_evidence
from certified.engine.walks import embedded
from certified.graphs.graph import Graph, V
from certified.graphs.rejection import rejection
from proofs_checks.drawing import check_positions
from proofs_checks.euler import check_embedding
from proofs_checks.sweep import Rational
from proofs_checks.violation import Violation
from reference.arrays import NONE
from reference.faces import left_faces, trace_faces


def read_drawing(graph: Graph[V], points: list[tuple[Rational, Rational]]) -> Evidence:
    """The evidence in a straight-line drawing. Raises ``CertificateError`` if it is not plane."""
    try:
        order, rotations, below = check_positions(graph.ends, points)
    except Violation as fault:
        raise rejection(fault, graph.vertices) from None
    rows = [rotations[i] for i in sorted(range(graph.n), key=order.__getitem__)]
    first = vec[i32](list(accumulate(map(len, rows), initial=0)))
    darts = vec[i32](list(chain.from_iterable(rows)))
    try:
        check_embedding(graph.n, graph.ends, first, darts)
    except FAULTS as fault:
        raise internal_error(fault, graph) from fault
    nesting = _nesting(graph, embedding_evidence(first, darts), rotations, below)
    return nested_evidence(first, darts, nesting)


def _nesting(
    graph: Graph[V], evidence: Evidence, rotations: list[list[int]], below: list[int]
) -> list[tuple[int, int]]:
    """The two darts for each component, from what the sweep saw at each vertex in turn.

    A walk is first met at its leftmost vertex. If it is on the left of the first dart there, its
    face reaches further left than the walk does, so it is an outer walk. It then shares a region
    with the walk that passes just below, which was met before.
    """
    numbered, embedding = embedded(graph, evidence)
    faces = trace_faces(numbered, embedding)
    left = list(left_faces(numbered, faces))
    region: dict[int, int] = {}  # for each walk met, the dart that names its region
    outer: list[tuple[int, int]] = []
    for darts, under in zip(rotations, below, strict=True):
        for d in darts:
            f = left[d]
            if f not in region:
                region[f] = least = faces.darts[faces.first[f]]
                if d == darts[0]:
                    region[f] = NONE if under == NONE else region[left[under]]
                    outer.append((least, region[f]))
    return sorted(outer)
