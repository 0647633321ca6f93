"""The oracles of "these vertices can share a face", in any order or in a given cyclic one.

The claim is that the graph can be drawn in a disc, with the *boundary* vertices on its rim. A proof
is a planar embedding with an outer walk for each component. The components stand side by side, so
those walks bound one region, which also holds the isolated vertices. Each boundary vertex must be
on that region. If the order is given, then also:

- each outer walk passes its own boundary vertices in that order, where a vertex that it visits
  several times counts at any one visit, and all walks go the same way round;
- no two components alternate in the order, for a path in one would cross a path in the other.

A refutation is a Kuratowski subdivision in the graph with a gadget that could be drawn outside the
disc. `homeomorphism` checks the subdivision, and `check_gadget` that nothing else was added.
Darts, rotations and faces are as in `euler`.
"""

from bisect import bisect_right
from collections import Counter
from collections.abc import Sequence

from librt.vecs import vec
from mypy_extensions import i32

from proofs_checks.euler import check_embedding
from proofs_checks.violation import Violation


def check_on_face(
    n: int,
    ends: vec[i32],
    first: vec[i32],
    darts: vec[i32],
    outer: Sequence[int],
    boundary: Sequence[int],
    ordered: bool,
) -> None:
    """Raise `Violation` unless the embedding is planar and has the boundary outside.

    `outer` holds one dart of each component that has an edge. Takes O(n + m log m).
    """
    check_embedding(n, ends, first, darts)
    _check_boundary(n, boundary)
    rotation = [[darts[i] for i in range(first[v], first[v + 1])] for v in range(n)]
    component = _components(ends, rotation)
    walks = _outer_walks(ends, rotation, component, outer)
    visits: dict[int, list[int]] = {v: [] for v in boundary}
    for walk in walks.values():
        for time, v in enumerate(walk):
            if v in visits:
                visits[v].append(time)
    members: dict[int, list[int]] = {}
    for v in boundary:
        if rotation[v] and not visits[v]:
            raise Violation("vertex-not-outer", "no outer face visits {0}", (v,))
        members.setdefault(component[v], []).append(v)
    if not ordered:
        return
    _check_no_alternation(boundary, component)
    faults = []
    for way in (1, -1):
        faults += [
            own[0]
            for c, own in members.items()
            if c in walks and not _in_order([visits[v] for v in own[::way]], len(walks[c]))
        ][:1]
    if len(faults) == 2:
        raise Violation(
            "boundary-order",
            "the outer walk at {0} does not follow the order, nor that at {1} its reverse",
            faults,
        )


def check_gadget(
    n: int,
    ends: vec[i32],
    boundary: Sequence[int],
    ordered: bool,
    whole_n: int,
    whole_ends: vec[i32],
) -> None:
    """Raise `Violation` unless the whole is the graph, and then a gadget that fits round the disc.

    That is vertex n joined to the boundary; or, if the order is given, a wheel with hub n, whose
    rim is n + 1, n + 2, ... and is joined to the boundary in order.
    """
    _check_boundary(n, boundary)
    given, whole, rim = list(ends), list(whole_ends), range(n + 1, whole_n)
    if whole[: len(given)] != given:
        raise Violation("gadget-graph", "the edges do not start with those of the graph")
    if whole_n == n + 1:
        wanted = [(v, n) for v in boundary]
    elif ordered and len(rim) == len(boundary) >= 3:
        wanted = [*zip(boundary, rim, strict=True), *((n, r) for r in rim)]
        wanted += [(rim[i - 1], rim[i]) for i in range(len(rim))]
    else:
        raise Violation("gadget-size", f"no gadget for this boundary has {whole_n - n} vertices")
    added = [whole[d : d + 2] for d in range(len(given), len(whole), 2)]
    if Counter(map(frozenset, added)) != Counter(map(frozenset, wanted)):
        raise Violation("gadget-edges", "the added edges are not those of the gadget")


def _check_boundary(n: int, boundary: Sequence[int]) -> None:
    if len(set(boundary)) < len(boundary) or not all(0 <= v < n for v in boundary):
        raise Violation("boundary-vertices", "the boundary is not a list of distinct vertices")


def _components(ends: vec[i32], rotation: Sequence[Sequence[int]]) -> dict[int, int]:
    """For each vertex, the least one of its component."""
    component: dict[int, int] = {}
    for root in range(len(rotation)):
        waiting = [root]
        while waiting:
            v = waiting.pop()
            if v not in component:
                component[v] = root
                waiting += [ends[d ^ 1] for d in rotation[v]]
    return component


def _outer_walks(
    ends: vec[i32],
    rotation: Sequence[Sequence[int]],
    component: dict[int, int],
    outer: Sequence[int],
) -> dict[int, list[int]]:
    """For each component with an edge, the vertices along its outer walk."""
    step = {row[i - 1] ^ 1: d for row in rotation for i, d in enumerate(row)}
    walks: dict[int, list[int]] = {}
    for d in outer:
        if not 0 <= d < len(ends):
            raise Violation("outer-range", f"the outer dart {d} is not a dart")
        if component[ends[d]] in walks:
            raise Violation(
                "outer-repeated", "the component of {0} has two outer darts", (ends[d],)
            )
        walk = walks[component[ends[d]]] = []
        at = d
        while at in step:
            walk.append(ends[at])
            at = step.pop(at)
    for v in ends:
        if component[v] not in walks:
            raise Violation("outer-missing", "the component of {0} has no outer dart", (v,))
    return walks


def _check_no_alternation(boundary: Sequence[int], component: dict[int, int]) -> None:
    """Components must nest like brackets: when one recurs, all that began since have ended."""
    last = {component[v]: v for v in boundary}
    begun: set[int] = set()
    unfinished: list[int] = []
    for v in boundary:
        if component[v] not in begun:
            begun.add(component[v])
            unfinished.append(v)
        elif component[unfinished[-1]] != component[v]:
            raise Violation(
                "components-alternate",
                "the components of {0} and {1} alternate in the order",
                (v, unfinished[-1]),
            )
        if last[component[v]] == v:
            unfinished.pop()


def _in_order(visits: list[list[int]], length: int) -> bool:
    """Whether one lap of a closed walk can take a time from each list in turn.

    From a given start, the earliest time is always the best. The starts are those of the shortest
    list, so there are at most `length` steps in all.
    """
    i = min(range(len(visits)), key=lambda j: len(visits[j]))
    laps = [[*times, *(t + length for t in times)] for times in visits[i + 1 :] + visits[:i]]
    for start in visits[i]:
        now = start
        for times in laps:
            later = bisect_right(times, now)
            now = times[later] if later < len(times) else 2 * length
        if now < start + length:
            return True
    return False
