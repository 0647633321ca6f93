"""Darts that someone else placed: which surface they draw on, and the evidence that they make."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from itertools import accumulate, chain
from typing import Final

from librt.vecs import vec
from mypy_extensions import i32

from certified.engine.verdicts import Evidence, embedding_evidence
from certified.errors import InternalError
from certified.graphs.graph import paired
from proofs_checks.euler import check_embedding
from proofs_checks.violation import Violation
from reference.gluing.groups import compacted, components
from reference.gluing.shown import Shown, completed
from reference.graph import Multigraph

Pair = tuple[int, int]

_MOST_NAMED: Final = 50  # edges or components in one message


def flat(rows: list[list[int]]) -> tuple[vec[i32], vec[i32]]:
    """Where each row starts, and all their items: the form that the oracles take."""
    return vec[i32]([0, *accumulate(map(len, rows))]), vec[i32](list(chain.from_iterable(rows)))


@contextmanager
def own_work() -> Iterator[None]:
    """Within this, an oracle's rejection is a bug of ours, and not a fault of the evidence."""
    try:
        yield
    except Violation as fault:
        raise InternalError(f"{fault.rule}: {fault.describe(str)}") from fault


def first_accepted(readings: Iterable[Callable[[], Shown]]) -> Shown:
    """The darts of the first reading that raises no `Violation`. Else the first one's is raised."""
    faults = []
    for reading in readings:
        try:
            return reading()
        except Violation as fault:
            faults.append(fault)
    raise faults[0]


def ask_euler(shown: Shown) -> None:
    """Raise the oracle's `Violation` unless the darts are an embedding in the plane."""
    placed = compacted(shown.rows)
    check_embedding(int(shown.graph.n), shown.graph.ends, placed.first, placed.items)


def check_genus(shown: Shown) -> None:
    """The same, but the rejection gives the genus of each component that is not on a sphere."""
    try:
        ask_euler(shown)
    except Violation as fault:
        if fault.rule != "euler-formula":
            raise
        raise Violation(fault.rule, *_genera(shown)) from None


def _genera(shown: Shown) -> tuple[str, list[int]]:
    pairs = paired(shown.graph.ends)
    component: list[int] = list(components(shown.graph))
    vertices, edges = Counter(component), Counter(component[u] for u, _ in pairs)
    vertex_on = dict(zip(shown.face_of(), shown.graph.ends, strict=True))
    faces = Counter(component[v] for v in vertex_on.values())
    euler = {c: vertices[c] - edges[c] + faces[c] for c in sorted(edges)}
    bad = [c for c in euler if euler[c] != 2]
    clauses = [
        f"the component of {{{i}}} is embedded with genus {1 - euler[c] // 2}, not 0: "
        f"vertices - edges + faces is {vertices[c]} - {edges[c]} + {faces[c]} = {euler[c]}"
        for i, c in enumerate(bad[:_MOST_NAMED])
    ]
    if len(bad) > _MOST_NAMED:
        clauses.append(f"and {len(bad) - _MOST_NAMED:,} more")
    if len(set(map(unordered, pairs))) < len(pairs) or any(u == v for u, v in pairs):
        clauses.append("no other pairing of the ends of loops and parallel edges is planar")
    return "; ".join(clauses), bad[:_MOST_NAMED]


def evidence_of(graph: Multigraph, shown: Shown) -> Evidence:
    """The accepted embedding of the whole graph. The oracle must have accepted what is shown."""
    rows = completed(graph, shown)
    with own_work():
        check_embedding(int(graph.n), graph.ends, rows.first, rows.items)
    return embedding_evidence(rows.first, rows.items)


def unordered(edge: Pair) -> Pair:
    """The edge with its lesser end first."""
    return edge if edge[0] <= edge[1] else (edge[1], edge[0])


def edges_between(ends: vec[i32], pairs: Iterable[Pair]) -> list[int]:
    """The positions of all edges that join one of the pairs."""
    wanted = set(map(unordered, pairs))
    return [e for e, edge in enumerate(paired(ends)) if unordered(edge) in wanted]


def about_edges(rule: str, sentence: str, ends: vec[i32], pairs: Sequence[Pair]) -> Violation:
    """A rejection that ends in a list of the graph's edges."""
    named = pairs[:_MOST_NAMED]
    listing = ", ".join(f"{{{2 * i}}} - {{{2 * i + 1}}}" for i in range(len(named)))
    more = f" and {len(pairs) - len(named):,} more" if len(pairs) > len(named) else ""
    vertices = chain.from_iterable(named)
    return Violation(rule, f"{sentence} {listing}{more}", vertices, edges_between(ends, named))
