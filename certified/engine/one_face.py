"""Vertices on one face, decided and judged. No evidence leaves this module unchecked."""

from collections.abc import Sequence

from librt.vecs import vec
from mypy_extensions import i32

from certified.engine.faults import FAULTS, internal_error
from certified.engine.verdicts import (
    Evidence,
    check_limit,
    decide,
    multigraph,
    nested_evidence,
    prove,
)
from certified.graphs.graph import Graph, V
from certified.graphs.names import label
from proofs_checks.homeomorphism import check_kuratowski
from proofs_checks.one_face import check_gadget, check_on_face
from reference.arrays import NONE
from reference.embedding import Embedding
from reference.one_face import outer_darts, rim_size, with_gadget, without_gadget


def prove_on_face(
    graph: Graph[V], boundary: Sequence[int], ordered: bool, short: bool
) -> tuple[Graph[V | str], Evidence, Evidence | None]:
    """The graph with its gadget, the evidence about that, and after a yes the graph's embedding.

    If the graph itself is not planar, the subdivision avoids the gadget.
    """
    n, ends, rim = graph.n, graph.ends, rim_size(len(boundary), ordered)
    check_limit(n + 1 + rim, graph.m + len(boundary) + 2 * rim)
    numbered, pins = multigraph(n, ends), vec[i32](list(boundary))
    names: list[V | str] = [*graph.vertices, *_gadget_names(graph.vertices, rim)]
    whole = Graph(names, with_gadget(numbered, pins, ordered).ends)
    try:
        check_gadget(n, ends, boundary, ordered, whole.n, whole.ends)
        proof = prove(whole.n, whole.ends, short)
        if not proof.is_embedding:
            if not decide(n, ends):
                proof = prove(n, ends, short)
                check_kuratowski(
                    whole.n, whole.ends, proof.kind, proof.branch, proof.first, proof.items
                )
            return whole, proof, None
        own = without_gadget(numbered, Embedding(proof.first, proof.items))
        outer = [int(d) for d in outer_darts(numbered, own, pins)]
        check_on_face(n, ends, own.first, own.darts, outer, boundary, ordered)
    except FAULTS as fault:
        raise internal_error(fault, whole) from fault
    return whole, proof, nested_evidence(own.first, own.darts, [(d, NONE) for d in outer])


def _gadget_names(vertices: Sequence[object], rim: int) -> list[str]:
    """``*hub``, ``*1``, ``*2``, ...: with more stars than begin any name of the user's."""
    texts = (v if isinstance(v, str) else label(v) for v in vertices if type(v) is not int)
    stars = max((len(text) - len(text.lstrip("*")) for text in texts), default=0)
    names = ["*" * stars + str(part) for part in ("hub", *range(1, rim + 1))]
    while True:  # An object of another class may still equal a string.
        names = [f"*{name}" for name in names]
        if set(names).isdisjoint(vertices):
            return names
