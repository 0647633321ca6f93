"""Put someone else's lists of neighbours before the Euler oracle, which wants darts.

In a simple graph a neighbour names a dart. With parallel edges or loops it does not say which end
belongs to which, and the lists are right if some pairing is planar. This module finds the
one pairing that can be, so that no right answer is rejected; only the oracle accepts anything.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from functools import partial

from certified.engine.surfaces import Darts, Pair, first_accepted
from proofs_checks.violation import Violation


def darts_of_rotation(
    n: int, edges: Sequence[Pair], rotation: list[list[int]], check: Callable[[Darts], object]
) -> Darts:
    """The lists as darts that ``check`` has accepted. Raises `Violation` if there are none.

    They may name parallel edges all or once, and loops twice each, once each or not at all.
    """
    if len(rotation) != n:
        sentence = f"there are {len(rotation)} rotations for {n} vertices"
        raise Violation("rotation-count", sentence)
    places: dict[Pair, list[int]] = defaultdict(list)  # where w stands in the rotation of v
    for v, around in enumerate(rotation):
        for i, w in enumerate(around):
            places[v, w].append(i)
    _check_neighbours(edges, places)
    conventions = _check_loops(edges, places)

    darts = [[-1] * len(around) for around in rotation]
    ends: list[int] = []
    for v, i, w, j in _pair_edges(rotation, places):
        darts[v][i], darts[w][j] = len(ends), len(ends) + 1
        ends += (v, w)
    check(Darts(ends, darts))
    return first_accepted(partial(_with_loops, Darts(ends, darts), k, check) for k in conventions)


def _with_loops(darts: Darts, ends_shown: int, check: Callable[[Darts], object]) -> Darts:
    """Pair the ends of loops if both are shown, since they might cross."""
    if ends_shown < 2:
        return darts
    ends, rows = list(darts.ends), [list(row) for row in darts.rows]
    for v, i, j in _pair_loops(darts.rows):
        rows[v][i], rows[v][j] = len(ends), len(ends) + 1
        ends += (v, v)
    check(Darts(ends, rows))
    return Darts(ends, rows)


def _check_neighbours(edges: Sequence[Pair], places: dict[Pair, list[int]]) -> None:
    """Require each neighbour once an edge, or else every one exactly once."""
    arcs = Counter(dart for u, v in edges if u != v for dart in ((u, v), (v, u)))
    for v, w in places:
        if v != w and (v, w) not in arcs:
            sentence = "the rotation of {0} holds {1}, but no edge does"
            raise Violation("not-a-neighbour", sentence, (v, w))
    is_simple = all(len(at) == 1 for (v, w), at in places.items() if v != w)
    for (v, w), copies in arcs.items():
        listed = len(places.get((v, w), ()))
        if listed == 0:
            one_sided = ", though that of {1} holds {0}" if (w, v) in places else ""
            raise Violation(
                "neighbour-missing", "the rotation of {0} lacks {1}" + one_sided, (v, w)
            )
        if listed != copies and not is_simple:
            sentence = f"in the rotation of {{0}}, the count of {{1}} is {listed}, not {copies}"
            raise Violation("neighbour-count", sentence, (v, w))


def _check_loops(edges: Sequence[Pair], places: dict[Pair, list[int]]) -> list[int]:
    """Require one convention for all loops. For each that fits, the ends that it shows of each."""
    loops = Counter(u for u, v in edges if u == v)
    listed = {v: len(at) for (v, w), at in places.items() if v == w}
    if not listed:
        return [0]
    if fitting := [
        ends
        for ends in (2, 1)
        if listed in ({v: ends * k for v, k in loops.items()}, dict.fromkeys(loops, ends))
    ]:
        return fitting
    v = min(v for v in {*loops, *listed} if listed.get(v, 0) != 2 * loops[v])
    sentence = f"the rotation of {{0}} has {listed.get(v, 0)} ends of loops, not {2 * loops[v]}"
    raise Violation("loop-count", sentence, (v,))


def _pair_edges(
    rotation: list[list[int]], places: dict[Pair, list[int]]
) -> list[tuple[int, int, int, int]]:
    """Each edge as (v, its place at v, w, its place at w).

    Parallel edges cut the plane into lenses, and pass their two ends in opposite cyclic orders. A
    detour from v to w stays within one lens, which fixes where the two orders meet. Without a
    detour, every choice is as good as another.
    """
    has_parallels = any(len(at) > 1 for (v, w), at in places.items() if v != w)
    detour = detours(rotation) if has_parallels else {}

    def after_detour(v: int, w: int) -> list[int]:
        at = places[v, w]
        if (v, w) not in detour:
            return at
        start = places[v, detour[v, w]][0]
        return [i for i in at if i > start] + [i for i in at if i < start]

    return [
        (v, i, w, j)
        for v, w in places
        if v < w
        for i, j in zip(after_detour(v, w), reversed(after_detour(w, v)), strict=True)
    ]


def detours(neighbours: list[list[int]]) -> dict[Pair, int]:
    """For each edge v - w on a cycle, the other neighbour of v on one such cycle; likewise for w.

    A back edge of a depth-first search closes a cycle of its own. A tree edge lies on that of the
    back edge which reaches lowest from above it, unless it is a bridge.
    """
    detour: dict[Pair, int] = {}
    height: dict[int, int] = {}
    lowest: dict[int, tuple[int, int, int]] = {}  # v: (height reached, from where, first step)
    for root, around in enumerate(neighbours):
        if root in height:
            continue
        path, rest = [root], [iter(around)]
        height[root], lowest[root] = 0, (0, root, root)
        while path:
            v, w = path[-1], next(rest[-1], None)
            if w is None:
                del path[-1], rest[-1]
                reached, source, step = lowest[v]
                if reached < height[v]:
                    u = path[-1]
                    detour[v, u], detour[u, v] = step, source if reached == height[u] else path[-2]
                    lowest[u] = min(lowest[u], (reached, source, v))
            elif w not in height:
                height[w], lowest[w] = len(path), (len(path), w, w)
                path.append(w)
                rest.append(iter(neighbours[w]))
            elif height[w] < height[v] - 1:
                detour[v, w], detour[w, v] = path[-2], path[height[w] + 1]
                lowest[v] = min(lowest[v], (height[w], v, w))
    return detour


def _pair_loops(darts: list[list[int]]) -> list[tuple[int, int, int]]:
    """Each loop as (v, one place, the other), for the places that hold no dart yet.

    A loop stays within one face of the rest, so ends are paired face by face. Any that are left
    over cannot be drawn; they are paired all the same, for the oracle to reject.
    """
    face = Darts([], darts).face_of()  # The corner that follows d is on the face of its twin.
    loops = []
    for v, row in enumerate(darts):
        before = next((d ^ 1 for d in reversed(row) if d >= 0), -1)
        waiting: dict[int | None, int] = {}
        for i, d in enumerate(row):
            if d >= 0:
                before = d ^ 1
            elif face.get(before) in waiting:
                loops.append((v, waiting.pop(face.get(before)), i))
            else:
                waiting[face.get(before)] = i
        odd = list(waiting.values())
        loops += [(v, i, j) for i, j in zip(odd[::2], odd[1::2], strict=True)]
    return loops
