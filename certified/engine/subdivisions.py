"""Put someone else's heap of edges before the homeomorphism oracle, which wants paths."""

from collections.abc import Sequence

from librt.vecs import vec
from mypy_extensions import i32

from certified.engine import verdicts
from certified.engine.surfaces import Pair, about_edges, flat, own_work, unordered
from certified.engine.verdicts import Evidence, subdivision_evidence
from certified.graphs.display import counted
from certified.graphs.graph import paired
from proofs_checks.homeomorphism import check_kuratowski
from proofs_checks.violation import Violation


def accepted_witness(n: int, ends: vec[i32], pairs: list[Pair]) -> Evidence:
    """The subdivision that the pairs are. Raises `Violation` if they are less, or more.

    Only once they are rejected does the planarity test run, on them alone, to say which.
    """
    number = {unordered(edge): e for e, edge in reversed(list(enumerate(paired(ends))))}
    for pair in pairs:
        if unordered(pair) not in number:
            sentence = "the witness holds {0} - {1}, which is not an edge"
            raise Violation("not-an-edge", sentence, pair)
    if evidence := _subdivision_of(n, ends, [number[unordered(pair)] for pair in pairs]):
        return evidence

    with own_work():
        within = verdicts.prove(n, vec[i32]([v for pair in pairs for v in pair]))
    if within.is_embedding:
        raise Violation(
            "witness-planar", f"the witness, of {counted(len(pairs), 'edge')}, is planar"
        )
    needed = set(within.items)
    spare = [pair for e, pair in enumerate(pairs) if e not in needed]
    sentence = f"the witness is not planar, but is a subdivision of {within.kind} only without"
    if len(set(map(unordered, pairs))) < len(pairs):
        sentence = f"the witness repeats edges, and is a subdivision of {within.kind} only without"
    raise about_edges("spare-edges", sentence, ends, spare)


def _subdivision_of(n: int, ends: vec[i32], edges: Sequence[int]) -> Evidence | None:
    """Cut these edges into paths at the vertices whose degree is not 2, and ask the oracle."""
    leaving: dict[int, list[int]] = {}
    for e in edges:
        for d in (2 * e, 2 * e + 1):
            leaving.setdefault(ends[d], []).append(d)
    branch = [v for v, darts in leaving.items() if len(darts) != 2]
    if len(branch) not in (5, 6) or len(set(edges)) < len(edges):
        return None

    paths, opposite = [], set()
    for v in branch:
        for start in leaving[v]:
            walk = [start]
            while len(darts := leaving[ends[walk[-1] ^ 1]]) == 2:
                walk.append(darts[darts[0] == walk[-1] ^ 1])
            if start < walk[-1] ^ 1:  # Each path is walked from both ends.
                paths.append([d >> 1 for d in walk])
            if v == branch[0]:
                opposite.add(ends[walk[-1] ^ 1])
    branch.sort(key=opposite.__contains__)

    evidence = subdivision_evidence(
        "K5" if len(branch) == 5 else "K3,3", vec[i32](branch), *flat(paths)
    )
    try:
        check_kuratowski(n, ends, evidence.kind, evidence.branch, evidence.first, evidence.items)
    except Violation:
        return None
    return evidence if len(evidence.items) == len(edges) else None  # A cycle may stand apart.
