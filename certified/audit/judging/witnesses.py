"""Judge a reply's Kuratowski witness, which is an unordered list of edges."""

from librt.vecs import vec
from mypy_extensions import i32

from certified.audit.cases.case import Case
from certified.audit.outcomes import Kind, Outcome
from certified.engine.subdivisions import accepted_witness
from certified.engine.surfaces import Pair
from proofs_checks.violation import Violation


def judge_witness(case: Case, pairs: list[Pair]) -> Outcome:
    """A subdivision passes. Extra edges are inexact; too few, or one not in the graph, invalid."""
    try:
        accepted_witness(case.n, vec[i32]([v for edge in case.edges for v in edge]), pairs)
    except Violation as fault:
        kind = Kind.INEXACT_WITNESS if fault.rule == "spare-edges" else Kind.INVALID_WITNESS
        return Outcome(kind, fault.rule, fault.describe(str))
    return Outcome(Kind.PASSED, "witness")
