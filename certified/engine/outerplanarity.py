"""Outerplanarity, decided and judged. No evidence leaves this module unchecked."""

from librt.vecs import vec
from mypy_extensions import i32

from certified.engine.verdicts import (
    Evidence,
    check_limit,
    multigraph,
    outerplanar_evidence,
    subdivision_evidence,
)
from proofs_checks.outerplanarity import check_outer_obstruction, check_outerplanar
from reference.arrays import prefix
from reference.outerplanarity import OuterObstruction, outer_walks, outerplanarity


def prove_outerplanarity(n: int, ends: vec[i32], short: bool) -> Evidence:
    """Raises ``Violation`` unless the outcome is a proof about the graph without its apex."""
    check_limit(n + 1, len(ends) // 2 + n)  # with the apex and its spokes
    graph = multigraph(n, ends)
    found = outerplanarity(graph, bool(short))
    if isinstance(found, OuterObstruction):
        kind = "K4" if found.branch_count == 4 else "K2,3"
        edges = prefix(found.edges, found.size())
        check_outer_obstruction(n, ends, kind, found.branch, found.first, edges)
        return subdivision_evidence(kind, found.branch, found.first, edges)

    walks = outer_walks(graph, found)
    outer = vec[i32]([walks.darts[p] for p in prefix(walks.first, walks.count)])
    check_outerplanar(n, ends, found.first, found.darts, outer)
    return outerplanar_evidence(found.first, found.darts, outer)
