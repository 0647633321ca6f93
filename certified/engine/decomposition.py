"""The SPQR forest of a planar graph, and the embeddings made from it. None leaves unchecked."""

from collections.abc import Sequence

from librt.vecs import vec
from mypy_extensions import i32

from certified.engine.faults import FAULTS, internal_error
from certified.engine.verdicts import Evidence, embedding_evidence, multigraph
from certified.engine.walks import embedded
from certified.graphs.graph import Graph, V
from proofs_checks.decomposition import check_decomposition
from proofs_checks.euler import check_embedding
from reference.embeddings import assembly
from reference.spqr.forest import Forest, decompose


def arrays_of(forest: Forest) -> tuple[vec[i32], vec[i32], vec[i32], vec[i32], vec[i32], vec[i32]]:
    """The forest as the oracle and the certificate take it."""
    nodes = forest.kind, forest.node_first
    return *nodes, forest.origin, forest.skeleton_ends, forest.first, forest.darts


def accepted_forest(graph: Graph[V], evidence: Evidence) -> Forest:
    """The forest of a graph with an accepted embedding."""
    try:
        forest = decompose(*embedded(graph, evidence))
        check_decomposition(graph.n, graph.ends, *arrays_of(forest))
    except FAULTS as fault:
        raise internal_error(fault, graph) from fault
    return forest


def radices(graph: Graph[V], forest: Forest) -> list[int]:
    """For each of the choices that make an embedding, the number of its options."""
    try:
        return list(assembly.radices(multigraph(graph.n, graph.ends), forest))
    except FAULTS as fault:
        raise internal_error(fault, graph) from fault


def chosen_embedding(graph: Graph[V], forest: Forest, digits: Sequence[int]) -> Evidence:
    """The embedding that these choices make."""
    try:
        made = assembly.assemble(multigraph(graph.n, graph.ends), forest, vec[i32](digits))
        check_embedding(graph.n, graph.ends, made.first, made.darts)
    except FAULTS as fault:
        raise internal_error(fault, graph) from fault
    return embedding_evidence(made.first, made.darts)
