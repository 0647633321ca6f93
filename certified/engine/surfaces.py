"""Darts that someone else placed: which surface they draw on, and the evidence that they make."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from itertools import accumulate
from typing import Final, NamedTuple

from librt.vecs import vec
from mypy_extensions import i32

from certified.engine.verdicts import Evidence, embedding_evidence
from certified.errors import InternalError
from certified.graphs.graph import paired
from proofs_checks.euler import check_embedding
from proofs_checks.violation import Violation

Pair = tuple[int, int]

_MOST_NAMED: Final = 50  # edges or components in one message


class Darts(NamedTuple):
    """The edges that some evidence shows, numbered in its own way, and the darts at each vertex.

    A negative entry of a row holds the place of a loop's end that has no dart.
    """

    ends: list[int]
    rows: list[list[int]]

    def placed(self) -> list[list[int]]:
        """The rows without those entries."""
        return [[d for d in row if d >= 0] for row in self.rows]

    def face_of(self) -> dict[int, int]:
        """For each dart, one fixed dart of the face that it is on."""
        following: dict[int, int] = {}
        for row in self.placed():
            following.update(zip(row, row[1:] + row[:1], strict=True))
        face: dict[int, int] = {}
        for start in following:
            d = start
            while d not in face:
                face[d] = start
                d = following[d ^ 1]
        return face


def flat(rows: list[list[int]]) -> tuple[vec[i32], vec[i32]]:
    """Where each row starts, and all their items: the form that the oracles take."""
    return vec[i32]([0, *accumulate(map(len, rows))]), vec[i32]([x for row in rows for x in row])


@contextmanager
def own_work() -> Iterator[None]:
    """Within this, an oracle's rejection is a bug of ours, and not a fault of the evidence."""
    try:
        yield
    except Violation as fault:
        raise InternalError(f"{fault.rule}: {fault.describe(str)}") from fault


def first_accepted(readings: Iterable[Callable[[], Darts]]) -> Darts:
    """The darts of the first reading that raises no `Violation`. Else the first one's is raised."""
    faults = []
    for reading in readings:
        try:
            return reading()
        except Violation as fault:
            faults.append(fault)
    raise faults[0]


def ask_euler(darts: Darts) -> None:
    """Raise the oracle's `Violation` unless the darts are an embedding in the plane."""
    check_embedding(len(darts.rows), vec[i32](darts.ends), *flat(darts.placed()))


def check_genus(darts: Darts) -> None:
    """The same, but the rejection gives the genus of each component that is not on a sphere."""
    try:
        ask_euler(darts)
    except Violation as fault:
        if fault.rule != "euler-formula":
            raise
        raise Violation(fault.rule, *_genera(darts)) from None


def _genera(darts: Darts) -> tuple[str, list[int]]:
    pairs = paired(darts.ends)
    component = components(len(darts.rows), pairs)
    vertices, edges = Counter(component), Counter(component[u] for u, _ in pairs)
    faces = Counter(component[darts.ends[d]] for d in set(darts.face_of().values()))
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


def completed(ends: vec[i32], darts: Darts) -> Evidence:
    """The accepted embedding of the whole graph, in its own edge numbers.

    A parallel edge that is not shown runs beside its fellow, and such a loop encloses nothing, so
    neither changes the genus. The oracle must have accepted ``darts``.
    """
    unused: dict[Pair, list[int]] = defaultdict(list)  # darts, from the lesser end
    for e, (u, v) in reversed(list(enumerate(paired(ends)))):
        unused[unordered((u, v))].append(2 * e + (u > v))
    shown = paired(darts.ends)
    own = [unused[unordered((u, v))].pop() ^ (u > v) for u, v in shown]

    beside: dict[int, list[int]] = {}
    for e, (u, v) in enumerate(shown):
        if u != v and unused[unordered((u, v))]:
            fellows = [own[e], *[d ^ (u > v) for d in unused.pop(unordered((u, v)))]]
            beside[2 * e], beside[2 * e + 1] = fellows, [d ^ 1 for d in reversed(fellows)]

    rows = []
    for v, given in enumerate(darts.rows):
        row: list[int] = []
        loops = unused.get((v, v), [])
        for d in given:
            if d < 0:
                row += (loops[-1], loops.pop() ^ 1)
            else:
                row += beside.get(d) or (own[d >> 1] ^ (d & 1),)
        rows.append(row + [end for d in loops for end in (d, d ^ 1)])
    first, items = flat(rows)
    with own_work():
        check_embedding(len(rows), ends, first, items)
    return embedding_evidence(first, items)


def components(n: int, pairs: Iterable[Pair]) -> list[int]:
    """For each of 0 to n - 1, the least number that the pairs connect it with."""
    neighbours: list[list[int]] = [[] for _ in range(n)]
    for u, v in pairs:
        neighbours[u].append(v)
        neighbours[v].append(u)
    least = [-1] * n
    for root in range(n):
        waiting = [root]
        while waiting:
            if least[v := waiting.pop()] < 0:
                least[v] = root
                waiting += neighbours[v]
    return least


def unordered(edge: Pair) -> Pair:
    """The edge with its lesser end first."""
    return edge if edge[0] <= edge[1] else (edge[1], edge[0])


def about_edges(rule: str, sentence: str, edges: Sequence[Pair]) -> Violation:
    """A rejection that ends in a list of edges."""
    named = edges[:_MOST_NAMED]
    listing = ", ".join(f"{{{2 * i}}} - {{{2 * i + 1}}}" for i in range(len(named)))
    more = f" and {len(edges) - len(named):,} more" if len(edges) > len(named) else ""
    return Violation(rule, f"{sentence} {listing}{more}", [v for edge in named for v in edge])
